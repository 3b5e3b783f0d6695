import { createHash } from 'node:crypto';
import type { Project } from '../../project/project.js';
import type { CompiledIndex } from '../../translate/catalog/compiled-format.js';
import type { KeySpelling } from '../../translate/catalog/key-spellings.js';
import { isRightToLeft } from '../../translate/catalog/lineage.js';
import type { Feature } from '../../translate/message/scope.js';
import { Imports, RUNTIME } from './imports.js';
import { literal, propertyName } from './literal.js';
import { PACKS } from './locale-data.js';
import { type Needs, type Service, SHIPPED_FEATURES } from './needs.js';
import { needsRespelling } from './routes.js';

export interface IndexPlan {
  needs: readonly Needs[];
  services: readonly Service[];
  routes: CompiledIndex['routes'];
  fallback: string;
  /** The locales that are imported at once. */
  eager: readonly string[];
  /** In a split catalog: each group, with those that it refers to. */
  groups?: ReadonlyMap<string, readonly string[]>;
}

/** What a default message may hold beyond plain placeholders, by its syntax. The runtime knows ICU's. */
const SIGNS: Readonly<Record<string, RegExp | undefined>> = {
  icu: undefined,
  i18next: /<\w|\$t\(|(^|[^{])\{\w+\}/,
  vue: /<\w|\||@[.:]|\{\{/,
  plain: /<\w|\{\{/,
  printf: /<\w|[%{]/,
};
const ANY_SIGN = /<\w|%|\{\{|'['{]|\\/;

/** A syntax's own feature comes with that syntax's import, unless the runtime has it. */
function featuresOf({ documents }: Project, { needs }: IndexPlan, imports: Imports): string[] {
  const isUsed = (feature: Feature): boolean => needs.some((own) => own.uses(feature));
  const syntaxes = new Set(documents.map(({ syntax }) => syntax));
  const own = [...syntaxes].flatMap(({ name, feature }) => {
    if (!feature || !(feature.translate || isUsed(feature))) return [];
    const shipped = SHIPPED_FEATURES.get(feature);
    return shipped ? imports.add(shipped) : `${imports.add(name, `anyintl/translate/${name}`)}.feature`;
  });
  // One that reads calls belongs to its syntax, whichever parts it has.
  const used = [...SHIPPED_FEATURES]
    .filter(([feature]) => !feature.translate && isUsed(feature))
    .map(([, name]) => imports.add(name));
  return [...new Set([...used, ...own])];
}

function bindingOf({ config }: Project, { services }: IndexPlan, imports: Imports): string {
  if (config.compile?.intl === 'host') return imports.add('hostIntl');
  const classes = services.map((name) =>
    name === 'PlainNumberFormat' ? `NumberFormat: ${imports.add(name)}` : imports.add(name, `anyintl/${PACKS[name]}`),
  );
  return `${imports.add('ownIntl')}({${classes.length ? ` ${classes.join(', ')} ` : ''}})`;
}

function spellingsIn({ documents }: Project): KeySpelling[] {
  return [
    ...new Map(documents.flatMap(({ spelling }) => (spelling ? [[JSON.stringify(spelling), spelling]] : []))).values(),
  ];
}

export function indexModule(project: Project, plan: IndexPlan): string {
  const { setup, syntax, config } = project;
  const { eager, services, groups } = plan;
  const imports = new Imports();
  const locales = setup.bundles.map(({ locale }) => locale);
  const nameOf = (locale: string): string => `${locale.replaceAll('-', '_')}Messages`;
  const loaders = locales.map(
    (locale) =>
      `      ${propertyName(locale)}: ${eager.includes(locale) ? nameOf(locale) : `() => import("./${locale}.js")`},\n`,
  );
  // A platform's name for a locale may also carry the hour cycle and the calendar.
  const respells = needsRespelling(locales) || services.includes('DateTimeFormat');
  const spellings = spellingsIn(project);
  const implied = groups ? spellings.flatMap(({ impliedPrefix }) => impliedPrefix ?? []) : [];
  const signs = Object.hasOwn(SIGNS, syntax.name) ? SIGNS[syntax.name] : ANY_SIGN;
  const members = [
    `binding: ${bindingOf(project, plan, imports)}`,
    `features: [${featuresOf(project, plan, imports).join(', ')}]`,
    respells && imports.add('respell'),
    spellings.length && `find: ${imports.add('spelledAs')}(${literal(spellings)})`,
    signs && `signs: ${signs}`,
    `routes: ${literal(plan.routes)}`,
    `rightToLeft: ${literal(locales.filter(isRightToLeft))}`,
    `fallbackLocale: ${literal(plan.fallback)}`,
    config.defaultNamespace && `defaultNamespace: ${literal(config.defaultNamespace)}`,
    groups && `groups: ${literal(Object.fromEntries(groups))}`,
    implied.length && `impliedPrefixes: ${literal(implied)}`,
    `messages: {\n${loaders.join('')}    }`,
  ].filter(Boolean);
  const open = imports.add(groups ? 'openSplitCatalog' : 'openCatalog');
  const call = `${open}({\n${members.map((member) => `    ${member},\n`).join('')}  }, options)`;
  const eagerImports = eager.map((locale) => `import ${nameOf(locale)} from "./${locale}.js";\n`);
  return `${imports}${eagerImports.join('')}\nexport function createCatalog(options) {\n  return ${call};\n}\n`;
}

/** `messages` declares the interface `Messages`. Its hash keeps two catalogs of one app apart. */
export function indexDeclarations(messages: string): string {
  const name = `catalog${createHash('sha256').update(messages).digest('hex').slice(0, 8)}`;
  return `import type { CompiledCatalog, CompiledOptions } from "${RUNTIME}";

${messages}
export declare function createCatalog(options?: CompiledOptions): CompiledCatalog<Messages>;

declare global {
  interface AnyintlCatalogs {
    ${name}: Messages;
  }
}
`;
}
