import { type Output, tableModule } from '../output.js';
import { packCodePointMap, packRanges } from '../unicode/pack-numbers.js';
import { codePointsWith, readUnicode } from '../unicode/properties.js';

/** The full mappings that hold in every language and context. */
async function packMappings(target: 'Lowercase' | 'Uppercase'): Promise<string> {
  const simple = await readUnicode<Map<number, number>>(`Simple_Case_Mapping/${target}/code-points`);
  const special = await readUnicode<Map<number, number[]>>(`Special_Casing/${target}/code-points`);
  const all = new Map([...simple, ...special].map(([codePoint, mapped]) => [codePoint, [mapped].flat()]));
  return packCodePointMap(new Map([...all].filter(([codePoint, mapped]) => mapped.join() !== `${codePoint}`)));
}

export default async function generate(): Promise<Output> {
  return tableModule('case-mapping', {
    lowercase: await packMappings('Lowercase'),
    uppercase: await packMappings('Uppercase'),
    cased: packRanges(await codePointsWith('Binary_Property/Cased')),
    caseIgnorable: packRanges(await codePointsWith('Binary_Property/Case_Ignorable')),
    softDotted: packRanges(await codePointsWith('Binary_Property/Soft_Dotted')),
  });
}
