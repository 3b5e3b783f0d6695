/** For `hasWord`: the locales that a bundle lacks, of the languages that it has. Each bundle gets its own. */
export const leftOutVarieties: string = '';
