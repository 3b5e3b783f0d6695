import { extname } from 'node:path';
import type { Scan } from '../file-scan.js';
import { scanProgram } from '../scan.js';
import type { Parse } from '../tree.js';
import type { Component } from './nodes.js';
import { searchText } from './search.js';
import { loadSvelte } from './svelte.js';
import { loadVue } from './vue.js';

type Compile = (text: string) => Component;

/** The compilers are optional peers. */
const COMPILERS = new Map<string, { needs: string; load(parse: Parse): Compile | undefined }>([
  ['.vue', { needs: 'vue (3 or later) or @vue/compiler-sfc', load: loadVue }],
  ['.svelte', { needs: 'svelte', load: loadSvelte }],
]);

/** Reads the files that mix code with markup. One that no compiler takes is searched for quoted text instead. */
export class Components {
  readonly notes: string[] = [];
  private readonly loaded = new Map<string, Compile | undefined>();

  constructor(private readonly parse: Parse) {}

  scan(file: string, text: string): Scan {
    const searched = searchText(file, text);
    const component = this.compile(file, text);
    if (!component) return searched;
    const scan = scanProgram(file, component.program);
    const uses = component.hasOwnMessages ? scan.uses.map((use) => ({ ...use, isProbe: true })) : scan.uses;
    const mentions = [...scan.mentions, ...searchText(file, component.unparsed ?? '').mentions];
    // A computed key may get to a translator that no library knows.
    return { ...scan, mentions, uses: [...uses, ...searched.uses] };
  }

  private compile(file: string, text: string): Component | undefined {
    const compile = this.compilerFor(extname(file));
    try {
      return compile?.(text);
    } catch (thrown) {
      const [cause] = (thrown as Error).message.split('\n');
      this.notes.push(`${file} was only searched for quoted keys, since it cannot be parsed: ${cause}`);
      return undefined;
    }
  }

  private compilerFor(extension: string): Compile | undefined {
    const compiler = COMPILERS.get(extension);
    if (compiler && !this.loaded.has(extension)) {
      this.loaded.set(extension, compiler.load(this.parse));
      if (!this.loaded.get(extension))
        this.notes.push(
          `The ${extension} files were only searched for quoted keys: to parse them, install ${compiler.needs}`,
        );
    }
    return this.loaded.get(extension);
  }
}
