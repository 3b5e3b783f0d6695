import { dictionaries, locales } from 'playground:loaders';
import * as anyintl from 'anyintl';
import { Catalog } from 'anyintl/translate';
import { Catalog as HostCatalog } from 'anyintl/translate/host';
import { readOptions } from './fields.js';
import { literal } from './literal.js';
import type { Answer, Implementation, Request, Service } from './model.js';
import type { State } from './state.js';

export type Outcome = Answer | Error;

export interface Comparison {
  readonly own: Outcome;
  readonly host: Outcome;
  readonly code: string;
  /** The name of the locale in English and in itself, or why it has none. */
  readonly about: string;
  readonly language: string;
  readonly direction: string;
}

const OWN: Implementation = { ...anyintl.Intl, Catalog };
const HOST: Implementation = Object.assign(Object.create(globalThis.Intl ?? null), { Catalog: HostCatalog });

function attempt<Result>(action: () => Result): Result | Error {
  try {
    return action();
  } catch (error) {
    return error as Error;
  }
}

/** The longest start of a tag that `anyintl/locale/` has. */
function entryFor(tag: string): string | undefined {
  if (Object.hasOwn(locales, tag)) return tag;
  return tag.includes('-') ? entryFor(tag.slice(0, tag.lastIndexOf('-'))) : undefined;
}

function describe(tag: string, entry: string | undefined): string {
  if (entry === undefined) return 'No data for this language';
  const nameIn = (locale: string): string | undefined => new anyintl.DisplayNames(locale, { type: 'language' }).of(tag);
  return [...new Set([nameIn('en'), nameIn(entry)])].map((name) => `\u2068${name}\u2069`).join(' · ');
}

function codeOf(service: Service, request: Request, entry: string | undefined): string {
  const { name, dataPath } = service;
  const needsData = dataPath !== undefined && entry !== undefined && entry !== 'en' && entry !== 'en-US';
  const imports = [
    `import { ${name} } from '${name === 'Catalog' ? 'anyintl/translate' : 'anyintl'}';`,
    ...(needsData ? [`import 'anyintl/locale/${entry}${dataPath}';`] : []),
    ...(service.dictionaries?.(request) ?? []).map((dictionary) => `import 'anyintl/dictionary/${dictionary}';`),
  ];
  const options = Object.keys(request.options).length > 0 ? `, ${literal(request.options)}` : '';
  const statements = attempt(() => service.code(`new ${name}(${literal(request.locale)}${options})`, request));
  return `${imports.join('\n')}\n\n${statements instanceof Error ? `// ${statements.message}` : statements}`;
}

/** Fetches the data that the state needs, and asks both sides. */
export async function compare({ service, locale, values }: State): Promise<Comparison> {
  const request: Request = { locale, options: readOptions(service.options, values), inputs: values };
  const parsed = attempt(() => new anyintl.Locale(locale));
  const valid = parsed instanceof Error ? undefined : parsed;
  const entry = valid && entryFor(valid.baseName);
  const loaders = (service.dictionaries?.(request) ?? []).map((name) => dictionaries[name]);
  if (entry) loaders.push(locales[entry]);
  const failure = await Promise.all(loaders.map((load) => load())).then(
    () => undefined,
    () => new Error('The data could not be fetched. Check the connection, and reload the page.'),
  );
  return {
    own: failure ?? attempt(() => service.answer(OWN, request)),
    host: HOST[service.name]
      ? attempt(() => service.answer(HOST, request))
      : new Error(`This browser has no Intl.${service.name}`),
    code: codeOf(service, request, entry),
    about: valid
      ? describe(valid.baseName, failure ? undefined : entry)
      : 'Not a language tag. Try de, pt-BR or ar-EG.',
    language: valid?.baseName ?? 'en',
    direction: valid?.getTextInfo().direction ?? 'ltr',
  };
}
