import { ListFormat } from 'anyintl';
import { expect, test } from 'vitest';

test.each([
  ['en', {}, [], ''],
  ['en', {}, new Set(['a', 'b', 'c', 'd']), 'a, b, c, and d'],
  ['en', { type: 'disjunction' }, ['{1}', '$&'], '{1} or $&'],
  ['en', { type: 'unit', style: 'narrow' }, ['1', '2', '3'], '1 2 3'],
  ['es', {}, ['padres', 'hijos'], 'padres e hijos'],
  ['es', {}, ['agua', 'hielo'], 'agua y hielo'],
  ['es-MX', { type: 'disjunction' }, ['7', '9', '11'], '7, 9 u 11'],
  ['es', { type: 'disjunction' }, ['7', '110'], '7 o 110'],
  ['he', {}, ['א', 'ב'], 'א וב'],
  ['he', {}, ['א', 'B'], 'א ו-B'],
])('%s %j joins %j as %s', (locale, options, items, expected) => {
  expect(new ListFormat(locale, options).format(items)).toBe(expected);
});

test('an empty item is a part', () => {
  expect(new ListFormat('en').formatToParts(['', 'a']).map(Object.values)).toEqual([
    ['element', ''],
    ['literal', ' and '],
    ['element', 'a'],
  ]);
});
