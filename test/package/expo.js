// npm run test:expo. It downloads Expo, about a thousand packages, so `npm test` leaves it out.
import { deepStrictEqual, match, ok, strictEqual } from 'node:assert';
import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { delimiter, dirname, join, sep } from 'node:path';
import { chromium as playwright } from 'playwright-core';
import { serveSite } from '../../playground/serve.js';
import { CHROMIUM_FLAGS, chromium } from '../../tools/browsers.js';
import { oracleNode, projectRoot } from '../../tools/paths.js';
import { requireProgram } from '../../tools/programs.js';
import { createProject, execute } from './project.js';

/** Expo needs a newer Node than this package does. */
const ENVIRONMENT = {
  PATH: dirname(requireProgram(oracleNode, 'Node 26')) + delimiter + process.env.PATH,
  CI: '1',
  EXPO_OFFLINE: '1',
  EXPO_NO_TELEMETRY: '1',
};

const project = await createProject();
const app = join(project.folder, 'expo');
const output = join(app, 'dist');

const npm = (...args) => execute('npm', args, app, ENVIRONMENT);

async function succeeds(...args) {
  const { status, stdout, stderr } = await npm(...args);
  strictEqual(status, 0, stdout + stderr);
}

const exported = () =>
  readdirSync(output, { recursive: true })
    .filter((file) => statSync(join(output, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'));

async function install() {
  const isSource = (path) => !/[\\/](node_modules|dist|i18n|package-lock\.json)$/.test(path);
  cpSync(join(projectRoot, 'examples/expo'), app, { recursive: true, filter: isSource });
  await succeeds('pkg', 'set', `dependencies.anyintl=file:${project.tarball.path}`);
  await succeeds('install', '--ignore-scripts', '--no-audit');
}

async function checkExport() {
  await succeeds('run', 'export');
  for (const platform of ['android', 'ios']) {
    const file = exported().find((name) => name.includes(`/${platform}/`) && name.endsWith('.hbc'));
    const bytecode = readFileSync(join(output, file));
    ok(bytecode.includes(' rowery'), `${file} lacks the Polish messages`);
    console.log(`${platform}: ${Math.round(bytecode.length / 1000)} KB of bytecode, with React Native`);
  }
}

async function checkJest() {
  await succeeds('test');
  // Without --eager, a locale loads with an import() that Jest refuses. The manual quotes this advice.
  await succeeds('exec', '--', 'anyintl', 'compile', 'locales', '--out', 'src/i18n', '--regions');
  const { stdout, stderr } = await npm('exec', '--', 'jest');
  match(stdout + stderr, /compile with --eager/);
  console.log('Jest: passes, and without --eager names that flag');
}

async function checkWeb() {
  const { server, url } = await serveSite(
    new Map(exported().map((file) => [file, readFileSync(join(output, file))])),
    0,
  );
  const browser = await playwright.launch({
    executablePath: requireProgram(chromium, 'Chromium'),
    args: CHROMIUM_FLAGS,
  });
  try {
    const page = await browser.newPage({ locale: 'en-AU' });
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.text().includes('anyintl') && faults.push(message.text()));
    const shows = (text) => page.getByText(text, { exact: true }).waitFor({ timeout: 10_000 });
    const press = (name) => page.getByRole('button', { name }).click();
    await page.goto(url);
    await shows('Delivery on 15 March 2027, 4:30 pm');
    await press('Polski');
    await press('Dodaj');
    await shows('2 rowery');
    await shows('Razem: 2499,00 €');
    await press('العربية');
    await shows('دراجتان');
    const leftOf = async (name) => (await page.getByRole('button', { name }).boundingBox()).x;
    ok((await leftOf('English')) > (await leftOf('Polski')), 'the buttons do not run from right to left');
    deepStrictEqual(faults, []);
    console.log('web: changes its language in Chromium');
  } finally {
    await browser.close();
    server.close();
  }
}

try {
  await install();
  await checkExport();
  await checkWeb();
  await checkJest();
} finally {
  rmSync(project.folder, { recursive: true });
}
