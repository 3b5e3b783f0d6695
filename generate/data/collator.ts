import { COLLATION_TYPES, Setting } from '../../src/intl/collator/layout.js';
import { allLocales } from '../cldr.js';
import { collationParentOf, inheritedFiles, rulesOf } from '../collation/cldr-collations.js';
import { packTable } from '../collation/pack-table.js';
import { compileReordering } from '../collation/reordering.js';
import { readRootOrder } from '../collation/root-order.js';
import { parseRules, type Rule } from '../collation/rule-parser.js';
import { compileRules } from '../collation/tailoring.js';
import { indexRootMinors } from '../collation/weights.js';
import type { Output } from '../output.js';
import { packFiles } from '../packs/pack-files.js';

function withImports(source: string): Rule[] {
  return parseRules(source).flatMap((rule) => {
    if (rule.kind !== 'setting' || rule.name !== 'import') return rule;
    const [tag, type = 'standard'] = rule.value.split('-u-co-');
    const imported = rulesOf(tag, type);
    if (imported === undefined) throw new Error(`Cannot import the collation ${rule.value}`);
    return withImports(imported);
  });
}

export default async function generate(): Promise<Output> {
  const root = readRootOrder();
  const rootMinors = indexRootMinors(root);

  const compile = async (source: string): Promise<string[]> => {
    const rules = withImports(source);
    const settings = new Map(rules.flatMap((rule) => (rule.kind === 'setting' ? [[rule.name, rule.value]] : [])));
    const reordering = await compileReordering(settings.get('reorder')?.split(' ') ?? [], root);
    const letters = [
      settings.get('caseFirst') === 'upper' ? Setting.upperFirst : '',
      settings.get('alternate') === 'shifted' ? Setting.ignorePunctuation : '',
      settings.get('backwards') === '2' ? Setting.backwardAccents : '',
    ];
    return [letters.join(''), packTable(compileRules(rules, root, rootMinors), 1, reordering)];
  };

  const sourcesOf = (tag: string): string[] => COLLATION_TYPES.map((type) => rulesOf(tag, type) ?? '');
  const sections = new Map<string, string[]>();
  for (const source of new Set(['und', ...allLocales].flatMap(sourcesOf))) sections.set(source, await compile(source));

  return packFiles({
    kind: 'collator',
    parentOf: collationParentOf,
    sectionsOf: (tag) => [
      ...sourcesOf(tag).map((source) => sections.get(source) as string[]),
      [inheritedFiles(tag).find((file) => file.defaultType)?.defaultType as string],
    ],
  });
}
