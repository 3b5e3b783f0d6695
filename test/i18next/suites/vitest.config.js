// Runs the tests of a checkout of i18next or react-i18next, with the stand-ins in the place of its sources.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = process.env.CHECKOUT;
const isReact = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).name === 'react-i18next';
const entry = (name) => fileURLToPath(new URL(`../../../dist/entries/${name}.js`, import.meta.url));

/** The modules of the checkout's `src/` whose exports the package offers. The others are its internals. */
const PUBLIC = isReact
  ? /^[./]*\/src(?!\/(utils|unescape|IcuTransUtils))(\/|$)/
  : /^[./]*\/src\/(i18next|index)(\.js)?$/;

const usesPublicApi = (file) =>
  [...readFileSync(join(root, file), 'utf8').matchAll(/from '([^']+)'/g)].some(
    ([, path]) => PUBLIC.test(path) || path.endsWith('i18nInstance.js'),
  );

const include = readdirSync(join(root, 'test'), { recursive: true })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter((file) => /\.(test|spec)\.jsx?$/.test(file) && !file.includes('/typescript/') && usesPublicApi(file));

const WITHOUT_CONTEXT = '\0without-context';

const standIns = {
  name: 'stand-ins',
  enforce: 'pre',
  resolveId(path) {
    if (path.endsWith('src/TransWithoutContext')) return WITHOUT_CONTEXT;
    if (PUBLIC.test(path)) return entry(isReact ? 'react-i18next' : 'i18next');
    return path === 'i18next' ? entry(path) : undefined;
  },
  load: (id) =>
    id === WITHOUT_CONTEXT
      ? `export { TransWithoutContext as Trans } from ${JSON.stringify(entry('react-i18next'))};`
      : undefined,
};

export default {
  root,
  plugins: [standIns],
  resolve: { dedupe: ['react'] },
  test: {
    include,
    maxWorkers: 1,
    // This group, in a file of public tests, calls only the checkout's own logger.
    testNamePattern: /^(?!security: log injection)/,
    server: { deps: { inline: [/\/dist\/(entries|(react-)?i18next)\//] } },
    ...(isReact && { environment: 'happy-dom', setupFiles: ['./test/setup'] }),
  },
};
