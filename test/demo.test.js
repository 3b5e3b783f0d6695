import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the demo prints plurals and prices in three languages on QuickJS', () => {
  const output = execFileSync(process.execPath, ['--import', 'tsx', 'demo/run.ts'], { encoding: 'utf8' });
  expect(output).toContain('Intl is undefined');
  expect(output).toContain('1 item in your cart. Total: $649.90');
  expect(output).toContain('22 produkty w koszyku. Razem: 14\u00a0297,80\u00a0zł');
  expect(output).toContain('٥ منتجات في سلتك');
});
