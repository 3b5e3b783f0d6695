/** What a German reader downloads for Frigate's login page, as Chromium fetches it from a build by Vite. */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { compile as compileParaglide } from '@inlang/paraglide-js';
import { type Browser, chromium as playwright } from 'playwright-core';
import { build } from 'vite';
import { writeFile } from '../generate/run-generators.js';
import { serveSite } from '../playground/serve.js';
import { CHROMIUM_FLAGS, chromium } from '../tools/browsers.js';
import { projectRoot } from '../tools/paths.js';
import { requireProgram } from '../tools/programs.js';
import { figure, printTable } from './table.js';

const NAMESPACES = ['common', 'components/auth'];
/** What each page must come to show, which is `form.login` of `components/auth`. */
const show = (text: string): string => `document.title = ${text};`;

/** Prepares an app in `folder`, and gives the code of its page. */
type App = (folder: string, locales: string) => Promise<string>;

const anyintl =
  (...flags: string[]): App =>
  async (folder, locales) => {
    const args = ['compile', locales, '--out', join(folder, 'i18n'), '--syntax', 'i18next', ...flags];
    execFileSync(process.execPath, [join(projectRoot, 'dist/cli/main.js'), ...args]);
    return `import { createCatalog } from './i18n/index.js';
      createCatalog().use('de', ${JSON.stringify(NAMESPACES)}).then((t) => { ${show("t('components/auth:form.login')")} });`;
  };

/** With the least backend that fetches a namespace, where Frigate has i18next-http-backend. */
const i18next: App = async (folder, locales) => {
  for (const locale of ['de', 'en']) cpSync(join(locales, locale), join(folder, 'public', locale), { recursive: true });
  return `import i18next from 'i18next';
    const read = (locale, name, done) => fetch('/' + locale + '/' + name + '.json').then((file) => file.json()).then((texts) => done(null, texts));
    i18next.use({ type: 'backend', init() {}, read }).init({ lng: 'de', fallbackLng: 'en', ns: ${JSON.stringify(NAMESPACES)} })
      .then((t) => { ${show("t('components/auth:form.login')")} });`;
};

/** Flat, with names that can be those of functions, and with Paraglide's placeholders. A plural's forms stay apart. */
function forParaglide(value: unknown, name: string): [string, string][] {
  if (typeof value === 'object' && value)
    return Object.entries(value).flatMap(([key, inner]) => forParaglide(inner, `${name}_${key}`));
  const pieces = String(value).split(/\{\{\s*(\w+)\s*\}\}/);
  const text = pieces.map((piece, i) => (i % 2 ? `{${piece}}` : piece.replace(/[{}\\]/g, '\\$&'))).join('');
  return value ? [[name.replace(/\W/g, '_').toLowerCase(), text]] : [];
}

const paraglide =
  (namespaces: readonly string[]): App =>
  async (folder, locales) => {
    const tags = readdirSync(locales).filter((tag) => statSync(join(locales, tag)).isDirectory());
    for (const tag of tags) {
      const files = namespaces.map((name) => [name, join(locales, tag, `${name}.json`)]);
      const messages = files
        .filter(([, path]) => statSync(path, { throwIfNoEntry: false }))
        .flatMap(([name, path]) => forParaglide(JSON.parse(readFileSync(path, 'utf8')), name));
      writeFile(join(folder, `messages/${tag}.json`), JSON.stringify(Object.fromEntries(messages)));
    }
    const project = join(folder, 'project.inlang');
    const settings = {
      baseLocale: 'en',
      locales: tags,
      modules: ['../../node_modules/@inlang/plugin-message-format/dist/index.js'],
      'plugin.inlang.messageFormat': { pathPattern: './messages/{locale}.json' },
    };
    writeFile(join(project, 'settings.json'), JSON.stringify(settings));
    await compileParaglide({ project, outdir: join(folder, 'paraglide'), strategy: ['globalVariable', 'baseLocale'] });
    const english = Object.keys(JSON.parse(readFileSync(join(folder, 'messages/en.json'), 'utf8')));
    return `import { ${english.join()} } from './paraglide/messages.js';
      window.used = [${english.join()}];
      ${show("components_auth_form_login({}, { locale: 'de' })")}`;
  };

const APPS: Record<string, App> = {
  'anyintl, `--split --intl host`': anyintl('--split', '--intl', 'host'),
  'anyintl, `--split`': anyintl('--split'),
  'anyintl, `--intl host`': anyintl('--intl', 'host'),
  'i18next, with lazy namespaces': i18next,
  'Paraglide, using every message of the two': paraglide(NAMESPACES),
  'Paraglide, using only those of `components/auth`': paraglide(NAMESPACES.slice(1)),
};

async function fetchedBy(app: App, locales: string, browser: Browser): Promise<number[]> {
  // Inside the project, where the package finds itself by its name.
  const folder = mkdtempSync(join(projectRoot, 'bench/.compiled-'));
  try {
    mkdirSync(join(folder, 'public'));
    writeFile(join(folder, 'main.js'), await app(folder, locales));
    writeFile(join(folder, 'index.html'), '<script type="module" src="/main.js"></script>');
    await build({
      root: folder,
      configFile: false,
      logLevel: 'error',
      build: { modulePreload: { polyfill: false }, chunkSizeWarningLimit: Infinity },
    });
    const names = readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' }).filter((name) =>
      /\.(js|json|html)$/.test(name),
    );
    const site = new Map(names.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, 'dist', name))]));
    const { server, url } = await serveSite(site, 0);
    const page = await browser.newPage();
    const fetched = new Set<string>();
    page.on('request', (request) => fetched.add(request.url().slice(url.length)));
    await page.goto(url);
    const { form } = JSON.parse(readFileSync(join(locales, 'de/components/auth.json'), 'utf8'));
    await page
      .waitForFunction(`document.title === ${JSON.stringify(form.login)}`)
      .finally(() => page.close().then(() => server.close()));
    return [...fetched].flatMap((name) => site.get(name) ?? []).map((file) => gzipSync(file, { level: 9 }).length);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function comparePageSize(): Promise<void> {
  const checkout = process.env.FRIGATE_DIR;
  if (!checkout)
    return console.log('\nFor the size of a page, set FRIGATE_DIR to a checkout of blakeblackshear/frigate.');
  const browser = await playwright.launch({
    executablePath: requireProgram(chromium, 'Chromium'),
    args: CHROMIUM_FLAGS,
  });
  const rows: string[][] = [];
  try {
    for (const [name, app] of Object.entries(APPS)) {
      const sizes = await fetchedBy(app, join(checkout, 'web/public/locales'), browser);
      rows.push([name, figure(sizes.reduce((sum, size) => sum + size) / 1000), String(sizes.length)]);
    }
  } finally {
    await browser.close();
  }
  printTable("Frigate's login page in German, in KB, minified and gzipped", ['Library', 'KB', 'Files'], rows);
}
