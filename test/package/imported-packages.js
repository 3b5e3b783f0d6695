import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';

/** `require`, `require.resolve`, `import.meta.resolve`, and what `createRequire` or a bundler makes of them. */
const LOADER = /^((_*require\d*|createRequire\(.*\))(\.resolve)?|import\.meta\.resolve)$/;

function specifierOf(node, source) {
  if (node.type === 'TSImportType') return node.argument;
  if (node.type === 'TSExternalModuleReference') return node.expression;
  if (node.type !== 'CallExpression') return node.source;
  return LOADER.test(source.slice(node.callee.start, node.callee.end)) ? node.arguments[0] : undefined;
}

/** The names of the packages that a module or a declaration file refers to. A path out of the package is given whole. */
export function importedPackages(path, source) {
  const plugins = path.endsWith('ts') ? [['typescript', { dts: true }]] : [];
  const file = parse(source, { sourceType: 'unambiguous', plugins, createImportExpressions: true });
  const specifiers = file.comments.flatMap(({ value }) => /^\/ <reference types="(.+?)"/.exec(value)?.[1] ?? []);
  traverseFast(file, (node) => {
    const specifier = specifierOf(node, source);
    // Of a template, the text before the first value names the package.
    const text = specifier?.type === 'TemplateLiteral' ? specifier.quasis[0].value.cooked : specifier?.value;
    if (text) specifiers.push(text);
  });
  return specifiers.flatMap((specifier) => {
    if (isBuiltin(specifier) || specifier.startsWith('#')) return [];
    if (!/^[./]/.test(specifier)) return /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
    const isOutside =
      specifier.startsWith('/') || /^(\.\.|node_modules)\//.test(posix.join(posix.dirname(path), specifier));
    return isOutside ? specifier : [];
  });
}
