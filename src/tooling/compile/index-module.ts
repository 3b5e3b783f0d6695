import { createHash } from 'node:crypto';
import type { KeySpelling } from '../../translate/catalog/key-spellings.js';
import { isRightToLeft } from '../../translate/catalog/lineage.js';
import type { TextSetup } from '../../translate/catalog/text-setup.js';
import type { Message } from '../../translate/message/model.js';
import { literal, propertyName } from './literal.js';
import { type Service, SHIPPED_FEATURES, usage } from './needs.js';
import { needsRespelling, routesOf } from './routes.js';

export interface IndexPlan {
  setup: TextSetup;
  spellings: readonly KeySpelling[];
  messages: readonly Message[];
  source: string;
  defaultNamespace?: string;
  /** The locales that are imported at once. */
  eager: ReadonlySet<string>;
  services: readonly Service[];
  usesHost: boolean;
}

const RUNTIME = 'anyintl/translate/compiled';

/** Gathers the names to import by their modules. */
class Imports {
  private readonly names = new Map<string, Set<string>>();

  /** Returns the name, for the code that uses it. */
  add(name: string, from = RUNTIME): string {
    this.names.set(from, (this.names.get(from) ?? new Set<string>()).add(name));
    return name;
  }

  toString(): string {
    return [...this.names]
      .map(([from, names]) => `import { ${[...names].sort().join(', ')} } from "${from}";\n`)
      .join('');
  }
}

/** A syntax's own feature comes with that syntax's import, unless the runtime has it. */
function featuresOf({ setup, messages }: IndexPlan, imports: Imports): string[] {
  const isUsed = usage(messages);
  const syntaxes = new Set(setup.bundles.flatMap(({ sources }) => sources.map(({ syntax }) => syntax)));
  const own = [...syntaxes].flatMap(({ name, feature }) => {
    if (!feature || !(feature.translate || isUsed(feature))) return [];
    const shipped = SHIPPED_FEATURES.get(feature);
    return shipped ? imports.add(shipped) : `${imports.add(name, `anyintl/translate/${name}`)}.feature`;
  });
  const used = [...SHIPPED_FEATURES].filter(([feature]) => isUsed(feature)).map(([, name]) => imports.add(name));
  return [...new Set([...used, ...own])];
}

function bindingOf({ services, usesHost }: IndexPlan, imports: Imports): string {
  if (usesHost) return imports.add('hostIntl');
  const classes = services.map((name) =>
    name === 'PlainNumberFormat' ? `NumberFormat: ${imports.add(name)}` : imports.add(name, 'anyintl'),
  );
  return `${imports.add('ownIntl')}({${classes.length ? ` ${classes.join(', ')} ` : ''}})`;
}

export function indexModule(plan: IndexPlan): string {
  const { setup, source, eager, services, spellings } = plan;
  const imports = new Imports();
  const locales = setup.bundles.map(({ locale }) => locale);
  const nameOf = (locale: string): string => `${locale.replaceAll('-', '_')}Messages`;
  const loaders = locales.map(
    (locale) =>
      `      ${propertyName(locale)}: ${eager.has(locale) ? nameOf(locale) : `() => import("./${locale}.js")`},\n`,
  );
  // A platform's name for a locale may also carry the hour cycle and the calendar.
  const respells = needsRespelling(locales) || services.includes('DateTimeFormat');
  const members = [
    `binding: ${bindingOf(plan, imports)}`,
    `features: [${featuresOf(plan, imports).join(', ')}]`,
    ...(respells ? [imports.add('respell')] : []),
    ...(spellings.length ? [`find: ${imports.add('spelledAs')}(${literal(spellings)})`] : []),
    `routes: ${literal(routesOf(setup))}`,
    `rightToLeft: ${literal(locales.filter(isRightToLeft))}`,
    `fallbackLocale: ${literal(source)}`,
    ...(plan.defaultNamespace ? [`defaultNamespace: ${literal(plan.defaultNamespace)}`] : []),
    `messages: {\n${loaders.join('')}    }`,
  ];
  const call = `${imports.add('openCatalog')}({\n${members.map((member) => `    ${member},\n`).join('')}  }, options)`;
  const eagerImports = [...eager].map((locale) => `import ${nameOf(locale)} from "./${locale}.js";\n`);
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
