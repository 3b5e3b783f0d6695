import { runInContext } from 'node:vm';
import { createBareRealm } from '../../tools/bare-realm.js';
import { chromium, firefox, runOnChromium, runOnFirefox } from '../../tools/browsers.js';
import { compileForEs5, duktape, runOnDuktape } from '../../tools/duktape.js';
import { compileForHermes, hasHermes, runOnHermes } from '../../tools/hermes.js';
import { runOnQuickJs } from '../../tools/quickjs.js';
import { javaScriptCore, spiderMonkey } from '../../tools/shells.js';

/** A program that is not installed skips its tests, except under .ci/run, where they run and fail. */
export const skipsWithout = (program) => !program && !process.env.ANYINTL_REQUIRE_ENGINES;

function runInRealm(script) {
  let output = '';
  const print = (line) => {
    output += `${line}\n`;
  };
  runInContext(script, createBareRealm({ print }));
  return output;
}

/** `run` takes a classic script and gives what it printed. */
export const engines = {
  'V8 without Intl': { run: runInRealm },
  Hermes: { isSkipped: skipsWithout(hasHermes), run: (script) => runOnHermes(compileForHermes(script)) },
  QuickJS: { run: runOnQuickJs },
  Duktape: { isSkipped: skipsWithout(duktape), run: async (script) => runOnDuktape(await compileForEs5(script)) },
  JavaScriptCore: { isSkipped: skipsWithout(javaScriptCore.program), run: javaScriptCore.run },
  SpiderMonkey: { isSkipped: skipsWithout(spiderMonkey.program), run: spiderMonkey.run },
  Chromium: { isSkipped: skipsWithout(chromium), run: runOnChromium },
  Firefox: { isSkipped: skipsWithout(firefox), run: runOnFirefox },
};
