import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { type PackFamily, packPath } from '../../../locale-data/pack.js';
import { DIST, filterFamily, filterPackModule, pathInDist, type SectionFilter } from '../packs.js';
import { type Trim, tableModule } from './trim.js';

/** Applies trims as esbuild reads the package's modules. */
export function trimPlugin(trims: readonly Trim[], isEnglishOnly: boolean): Plugin {
  const modules = new Map(trims.flatMap((trim) => Object.entries(trim.modules ?? {})));
  for (const path of modules.keys()) {
    if (!existsSync(join(DIST, path))) throw new Error(`A trim names ${path}, which the package does not have`);
  }
  const filters = new Map<PackFamily, SectionFilter>();
  for (const [family, filter] of trims.flatMap((trim) => trim.packs ?? [])) {
    const earlier = filters.get(family);
    filters.set(family, earlier ? (entries, section) => filter(earlier(entries, section), section) : filter);
  }

  async function sourceOf(path: string): Promise<string | undefined> {
    for (const [family, filter] of filters) {
      if (path === `generated/${family.kind}-packs.js`) {
        return tableModule({ family: filterFamily(family, filter, isEnglishOnly) });
      }
      const tag = path.split(/[/.]/)[family.isShared ? 2 : 1];
      if (tag !== 'en' && path === packPath(family, tag)) {
        return filterPackModule(readFileSync(join(DIST, path), 'utf8'), family, tag, filter);
      }
    }
    if (isEnglishOnly && /^generated\/.*-packs\.js$/.test(path)) {
      const { family }: { family: PackFamily } = await import(pathToFileURL(join(DIST, path)).href);
      return tableModule({ family: filterFamily(family, (entries) => entries, true) });
    }
    return modules.get(path);
  }

  return {
    name: 'trim',
    setup(build) {
      build.onLoad({ filter: /\.js$/ }, async ({ path }) => {
        const contents = await sourceOf(pathInDist(path));
        return contents === undefined ? undefined : { contents };
      });
    },
  };
}
