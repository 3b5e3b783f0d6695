/** Spells out, from CLDR's rule-based formats, the few traditional numerals that date styles ask for. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { readJson } from '../cldr.js';

type RuleSets = Map<string, { base: number; text: string }[]>;

function readRuleSets(file: string): RuleSets {
  const sets: RuleSets = new Map();
  let rules: { base: number; text: string }[] = [];
  const source = readFileSync(createRequire(import.meta.url).resolve(`cldr-rbnf/rbnf/${file}.txt`), 'utf8');
  for (const line of source.split('\n')) {
    const [, name, base, text] = /^(?:(%.*):|(\d+): (.*);)$/.exec(line.trim()) ?? [];
    if (base) rules.push({ base: Number(base), text });
    if (!name) continue;
    rules = [];
    sets.set(name, rules);
  }
  return sets;
}

function spell(sets: RuleSets, name: string, value: number): string {
  const rule = sets.get(name)?.findLast(({ base }) => base <= value);
  if (!rule) throw new Error(`No rule in ${name} for ${value}`);
  const divisor = 10 ** (String(rule.base).length - 1);
  const operands: Record<string, number> = { '<': Math.floor(value / divisor), '>': value % divisor, '=': value };
  return rule.text
    .replace(/\[(.*)\]/, value % divisor ? '$1' : '')
    .replace(/([<>=])(%[%\w-]+)?\1/g, (_, sign: string, set = name) => spell(sets, set, operands[sign]));
}

function spellUpTo(last: number, file: string, name: string): string[] {
  const sets = readRuleSets(file);
  return Array.from({ length: last + 1 }, (_, value) => (value === 0 ? '' : spell(sets, name, value)));
}

function decimalUpTo(last: number, system: string): string[] {
  const { numberingSystems } = readJson<{ supplemental: { numberingSystems: Record<string, { _digits: string }> } }>(
    'cldr-core/supplemental/numberingSystems.json',
  ).supplemental;
  const digits = [...numberingSystems[system]._digits];
  return Array.from({ length: last + 1 }, (_, value) => String(value).replace(/\d/g, (digit) => digits[Number(digit)]));
}

/** By value, the numerals for a pattern's `numbers` attribute, and the letters of the fields that use them. */
export function traditionalNumerals(attribute: string): { letters: string; numerals: string[] } {
  switch (attribute) {
    case 'hebr':
      return { letters: 'yd', numerals: spellUpTo(999, 'root-NumberingSystemRules', '%hebrew') };
    case 'M=romanlow':
      return { letters: 'M', numerals: spellUpTo(13, 'root-NumberingSystemRules', '%roman-lower') };
    case 'd=hanidays':
      return { letters: 'd', numerals: spellUpTo(30, 'zh-SpelloutRules', '%spellout-numbering-days') };
    case 'hanidec':
      return { letters: 'd', numerals: decimalUpTo(30, attribute) };
    case 'y=jpanyear':
      return { letters: 'y', numerals: spellUpTo(1, 'ja-SpelloutRules', '%spellout-numbering-year-latn') };
    default:
      throw new Error(`A date pattern asks for unknown numerals: ${attribute}`);
  }
}
