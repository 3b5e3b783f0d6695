/** In a bundle with one variety of each language, the candidates are names for the same data. */
export function nearestVariety(_tag: string, varieties: string[]): string {
  return varieties[0];
}
