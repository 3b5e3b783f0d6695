/** Each library reads an app's file by itself, so that a key which anyintl misses shows as a difference too. */
import { setupI18n } from '@lingui/core';
import { formatter } from '@lingui/format-po';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { I18n } from 'i18n-js';
import { createInstance } from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { load } from 'js-yaml';
import { createI18n } from 'vue-i18n';
import { compileWithParaglide } from './paraglide.js';

export type Values = Record<string, unknown>;

export interface AppFile {
  path: string;
  content: string;
  locale: string;
  namespace?: string;
}

/** One message of a library. `text` holds the names of its values. */
export interface Sample {
  key: string;
  text: string;
  context?: string;
  render(values: Values): string;
}

/** Takes all the files of one locale, and those of the source, which a link may fall back to. */
type Library = (files: readonly AppFile[], locale: string, source: readonly AppFile[]) => Sample[] | Promise<Sample[]>;

const isGroup = (value: unknown): value is Values => typeof value === 'object' && value !== null;

const parse = ({ path, content }: AppFile): Values =>
  (/\.ya?ml$/.test(path) ? load(content) : JSON.parse(content.replace(/^\ufeff/, ''))) as Values;

/** The texts that are not empty, by dotted key. */
function flatten(tree: Values, prefix = ''): [key: string, text: string][] {
  return Object.entries(tree).flatMap(([name, value]): [string, string][] => {
    if (isGroup(value)) return flatten(value, `${prefix}${name}.`);
    return typeof value === 'string' && value && name !== '$schema' ? [[prefix + name, value]] : [];
  });
}

const treeOf = (files: readonly AppFile[]): Values =>
  Object.assign({}, ...files.map((file) => (file.namespace ? { [file.namespace]: parse(file) } : parse(file))));

const icu: Library = (files, locale) =>
  flatten(treeOf(files))
    .filter(([key]) => !/\.description$/.test(key))
    .map(([key, text]) => ({
      key: key.replace(/\.defaultMessage$/, ''),
      text,
      render: (values) => String(new IntlMessageFormat(text, locale, undefined, { ignoreTag: true }).format(values)),
    }));

const i18next: Library = async (files, lng) => {
  const instance = createInstance();
  const namespaces = Object.fromEntries(files.map((file) => [file.namespace ?? 'translation', parse(file)]));
  await instance.init({
    lng,
    fallbackLng: false,
    resources: { [lng]: namespaces },
    interpolation: { escapeValue: false },
  });
  return files.flatMap((file) =>
    flatten(parse(file)).map(([written, text]) => {
      const key = (file.namespace ? `${file.namespace}:` : '') + written.replace(/_(zero|one|two|few|many|other)$/, '');
      const render = (values: Values): string => {
        const options = { ...values, ...(!file.namespace && { nsSeparator: false as const }) };
        const shown = String(instance.t(key, options));
        if (!shown || !instance.exists(key, options)) throw new Error('Untranslated');
        return shown;
      };
      return { key, text, render };
    }),
  );
};

const vue: Library = (files, locale, source) => {
  const tree = treeOf(files);
  const fallbackLocale = source.map((file) => file.locale);
  const fallbacks = fallbackLocale.map((own) => [own, treeOf(source.filter((file) => file.locale === own))]);
  const messages = { ...Object.fromEntries(fallbacks), [locale]: tree };
  const options = {
    legacy: false,
    locale,
    fallbackLocale,
    messages,
    warnHtmlMessage: false,
    missingWarn: false,
    fallbackWarn: false,
  };
  const { t } = createI18n(options as never).global as unknown as {
    t(key: string, values: object, count: unknown): string;
  };
  // It takes values either by name or by position.
  const given = (text: string, values: Values): object =>
    /\{\d+\}/.test(text) ? Object.assign([], values) : { ...values };
  return flatten(tree).map(([key, text]) => ({
    key,
    text,
    render: (values) => t(key, given(text, values), values.count),
  }));
};

const lingui: Library = async (files, locale) => {
  const i18n = setupI18n({ locale, messages: { [locale]: {} } }).setMessagesCompiler(compileMessageOrThrow);
  const samples: Sample[] = [];
  for (const file of files) {
    const prefix = files.length > 1 && file.namespace ? `${file.namespace}:` : '';
    const catalog = file.path.endsWith('.po')
      ? await formatter().parse(file.content, { locale, sourceLocale: 'en', filename: file.path })
      : Object.fromEntries(
          Object.entries(parse(file)).map(([id, own]) => [id, { translation: isGroup(own) ? own.translation : own }]),
        );
    for (const [id, entry] of Object.entries(catalog) as [string, Record<string, string | undefined>][]) {
      const { message = id, translation: text, context = undefined } = entry;
      if (text && !entry.obsolete)
        samples.push({
          key: prefix + message,
          text,
          context,
          render: (values) => i18n._(id, values, { message: text }),
        });
    }
  }
  return samples;
};

const rails: Library = (files, locale) => {
  const i18n = new I18n({}, { locale, defaultLocale: locale });
  for (const tree of files.map(parse)) {
    const [only, ...others] = Object.values(tree);
    i18n.store({ [locale]: others.length || !isGroup(only) ? tree : only });
  }
  const rules = new Intl.PluralRules([locale, 'en']);
  i18n.pluralization.register(locale, (_, count) => [...(count ? [] : ['zero']), rules.select(count), 'other']);
  i18n.missingTranslation.register('message', () => {
    throw new Error('Untranslated');
  });
  const texts = flatten(i18n.translations[locale] ?? {});
  const stems = new Set(texts.flatMap(([key]) => /^(.*)\.other$/.exec(key)?.[1] ?? []));
  return texts.map(([written, text]) => {
    const stem = written.replace(/\.(zero|one|two|few|many|other)$/, '');
    const key = stems.has(stem) ? stem : written;
    return { key, text, render: (values) => i18n.t(key, values) };
  });
};

const paraglide: Library = async (files, locale) => {
  const tree = treeOf(files);
  const messages = await compileWithParaglide(JSON.stringify(tree), locale);
  return flatten(tree).map(([written, text]) => {
    const key = written.replace(/\.0\.(match|declarations|selectors)\..*/, '');
    return { key, text, render: (values) => messages[key](values) };
  });
};

/** By the syntax that `init` chose. */
export const LIBRARIES: Readonly<Record<string, Library>> = { icu, i18next, vue, lingui, rails, paraglide };
