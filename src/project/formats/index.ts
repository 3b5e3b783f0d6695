import type { FileKind } from './format.js';

/** The first comes before the others in a folder that has several. */
export const FILE_KINDS: readonly FileKind[] = [
  {
    name: 'JSON',
    extension: /\.jsonc?$/i,
    blank: '{}\n',
    formats: [
      () => import('./translated/index.js'),
      () => import('./harmony/index.js'),
      () => import('./inlang/index.js'),
      () => import('./extension/index.js'),
      () => import('./described/index.js'),
      () => import('./json/index.js'),
    ],
  },
  {
    name: 'YAML',
    extension: /\.ya?ml$/i,
    blank: '{}\n',
    formats: [() => import('./rails/index.js'), () => import('./yaml/index.js')],
  },
  {
    name: 'PO',
    extension: /\.po$/i,
    blank: 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n',
    formats: [() => import('./po/index.js')],
  },
  { name: 'ARB', extension: /\.arb$/i, blank: '{}\n', formats: [() => import('./arb/index.js')] },
];

export const kindOf = (path: string): FileKind | undefined => FILE_KINDS.find(({ extension }) => extension.test(path));
