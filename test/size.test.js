import { expect, test } from 'vitest';
import { APPS, kilobytesOf } from '../bench/size.js';

test.each(APPS)('$name is within $budget KB, and half of FormatJS', async (app) => {
  const kilobytes = await kilobytesOf(app, 'anyintl');
  expect(kilobytes).toBeLessThanOrEqual(app.budget);
  expect(kilobytes).toBeLessThanOrEqual((await kilobytesOf(app, 'FormatJS')) / 2);
});
