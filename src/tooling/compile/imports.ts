export const RUNTIME = 'anyintl/translate/compiled';

/** Gathers the names to import by their modules. */
export class Imports {
  private readonly names = new Map<string, Set<string>>();

  /** Returns the name, for the code that uses it. */
  add(name: string, from = RUNTIME): string {
    this.names.set(from, (this.names.get(from) ?? new Set<string>()).add(name));
    return name;
  }

  toString(): string {
    return [...this.names]
      .map(([from, names]) => `import { ${[...names].sort().join(', ')} } from "${from}";\n`)
      .join('');
  }
}
