/** Made by build.ts. */
declare module 'playground:loaders' {
  export const locales: Record<string, () => Promise<unknown>>;
  export const dictionaries: Record<string, () => Promise<unknown>>;
}
