import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { findProgram, requireProgram } from './programs.js';

export const chromium = findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']);
export const firefox = findProgram('FIREFOX', ['firefox-esr', 'firefox']);

/** They keep Chromium from reaching for anything but the page. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const TIME_LIMIT = 240_000;

const PAGE = `<!doctype html><meta charset="utf-8">
<script>
  var printed = '', failure = '';
  function print(line) { printed += line + '\\n'; }
  onerror = (message) => { failure += message; };
  onload = () => fetch(failure ? '/failure' : '/output', { method: 'POST', body: failure || printed });
</script>
<script src="/app.js"></script>`;

/** A command line that opens `url` with the empty profile folder. */
type Launch = (url: URL, profile: string) => string[];

/** Returns what the script gave to `print`. */
export function runOnChromium(script: string): Promise<string> {
  return runInBrowser(script, (url, profile) => [
    requireProgram(chromium, 'Chromium'),
    '--headless',
    ...CHROMIUM_FLAGS,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--user-data-dir=${profile}`,
    url.href,
  ]);
}

/** Returns what the script gave to `print`. */
export function runOnFirefox(script: string): Promise<string> {
  return runInBrowser(script, (url, profile) => {
    const lines = Object.entries(offlinePreferences(url)).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    writeFileSync(join(profile, 'user.js'), lines.join(''));
    return [requireProgram(firefox, 'Firefox'), '--headless', '--no-remote', '--profile', profile, url.href];
  });
}

/** Firefox has no switch for its background requests, so those that remain go to the page's server, which drops them. */
function offlinePreferences({ hostname, port }: URL): Record<string, string | number | boolean> {
  return {
    'network.proxy.type': 1,
    'network.proxy.http': hostname,
    'network.proxy.http_port': Number(port),
    'network.proxy.ssl': hostname,
    'network.proxy.ssl_port': Number(port),
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'browser.shell.checkDefaultBrowser': false,
    'browser.startup.homepage_override.mstone': 'ignore',
    'dom.max_script_run_time': 0,
  };
}

async function runInBrowser(script: string, launch: Launch): Promise<string> {
  const server = createServer(async (request, response) => {
    if (request.url === '/') response.setHeader('content-type', 'text/html').end(PAGE);
    else if (request.url === '/app.js') response.setHeader('content-type', 'text/javascript').end(script);
    else {
      if (request.url === '/output') server.emit('output', await text(request));
      if (request.url === '/failure') server.emit('error', new Error(await text(request)));
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const profile = mkdtempSync(join(tmpdir(), 'anyintl-browser-'));
  try {
    const [program, ...flags] = launch(new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`), profile);
    const browser = spawn(program, flags, { stdio: ['ignore', 'ignore', 'pipe'], timeout: TIME_LIMIT });
    const log = text(browser.stderr);
    const exited = once(browser, 'exit');
    try {
      const noAnswer = exited.then(async () => {
        throw new Error(`${program} ended before the page answered:\n${await Promise.race([log, pause()])}`);
      });
      const [output] = await Promise.race([once(server, 'output'), noAnswer]);
      return output;
    } finally {
      browser.kill('SIGKILL');
      await exited;
      // The log ends when the last helper process has gone, and so has stopped writing to the profile.
      await Promise.race([log, pause()]);
    }
  } finally {
    server.closeAllConnections();
    server.close();
    await rm(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}

const pause = (): Promise<string> => setTimeout(5000, '', { ref: false });
