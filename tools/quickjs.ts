import { getQuickJS } from 'quickjs-emscripten';

/** Runs a script in a new QuickJS, which has neither Intl nor a console. Returns what it gave to `print`. */
export async function runOnQuickJs(script: string): Promise<string> {
  const context = (await getQuickJS()).newContext();
  let output = '';
  try {
    context
      .newFunction('print', (line) => {
        output += `${context.getString(line)}\n`;
      })
      .consume((print) => context.setProp(context.global, 'print', print));
    context.unwrapResult(context.evalCode(script, 'app.js', { type: 'global' })).dispose();
    context.runtime.executePendingJobs().unwrap();
    return output;
  } finally {
    context.dispose();
  }
}
