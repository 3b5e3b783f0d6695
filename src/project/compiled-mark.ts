/** The first line of what `anyintl compile` writes. It names the file, so that a copy under another name is the user's. */
export const markOf = (name: string): string => `// ${name} was written by \`anyintl compile\`. Do not edit.`;

export const isCompiled = (name: string, text: string): boolean => text.replace(/^\ufeff/, '').startsWith(markOf(name));
