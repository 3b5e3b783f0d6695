import { execFileSync } from 'node:child_process';
import { bundleApp, importsOf } from '../../tools/bundle.js';

/** The methods that come and go with a service. */
export const BUILT_INS = {
  Collator: ['String#localeCompare', 'String#toLocaleLowerCase', 'String#toLocaleUpperCase'],
  DateTimeFormat: ['Date#toLocaleDateString', 'Date#toLocaleString', 'Date#toLocaleTimeString'],
  NumberFormat: ['BigInt#toLocaleString', 'Number#toLocaleString'],
};
export const ARRAY_BUILT_INS = ['Array#toLocaleString', 'Uint8Array#toLocaleString'];

export const MEMBERS = `Collator DateTimeFormat DisplayNames DurationFormat ListFormat Locale NumberFormat PluralRules
  RelativeTimeFormat Segmenter getCanonicalLocales supportedValuesOf`.split(/\s+/);

export const withBuiltIns = (members) => members.flatMap((name) => [name, ...(BUILT_INS[name] ?? [])]).sort();

const bundles = new Map();

function bundleOf(entries) {
  const source = importsOf([...entries, 'locale/de', 'locale/sv'].map((entry) => `anyintl/${entry}`));
  if (!bundles.has(source)) bundles.set(source, bundleApp(source));
  return bundles.get(source);
}

/**
 * A classic script that runs `damage` on its host and then imports `entries`. It prints what they `replaced`, their
 * `warnings`, and the outcome of the expression `call` `before` and `after` them.
 */
export async function surveyScript({ damage = '', entries = ['polyfill'], call = 'null' }) {
  return `(() => {
    const attempt = (read) => { try { return read(); } catch (error) { return error.name; } };
    const names = ${JSON.stringify([...withBuiltIns(MEMBERS), ...ARRAY_BUILT_INS].sort())};
    const valueOf = (name) => attempt(() => {
      const [owner, method] = name.split('#');
      return method ? globalThis[owner].prototype[method] : Intl[owner];
    });
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    { ${damage} }
    const originals = names.map(valueOf);
    const before = attempt(() => ${call});
    ${await bundleOf(entries)}
    const replaced = names.filter((name, index) => valueOf(name) !== originals[index]);
    const after = attempt(() => ${call});
    (globalThis.print ?? console.log)(JSON.stringify({ replaced, warnings, before, after }));
  })();`;
}

export async function surveyNode(node, host) {
  const env = { ...process.env, LC_ALL: 'en_US.UTF-8', TZ: 'UTC' };
  return JSON.parse(execFileSync(node, { input: await surveyScript(host), encoding: 'utf8', env }));
}
