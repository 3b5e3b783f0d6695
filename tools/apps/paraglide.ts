import { compileCatalog } from '@inlang/paraglide-js';
import plugin from '@inlang/plugin-message-format';
import { build } from 'esbuild';

type Catalog = Parameters<typeof compileCatalog>[0]['catalog'];
type Imported = Record<'bundles' | 'messages' | 'variants', Record<string, string>[]>;

export type ParaglideMessages = Record<string, (values: object) => string>;

/** One file's messages, as inlang's plugin reads them and Paraglide compiles them. */
export async function compileWithParaglide(json: string, locale: string): Promise<ParaglideMessages> {
  const importFiles = plugin.importFiles as unknown as (options: object) => Promise<Imported>;
  const { bundles, messages, variants } = await importFiles({ files: [{ locale, content: Buffer.from(json) }] });
  const nested = bundles.map((bundle, i) => ({
    ...bundle,
    messages: [{ ...messages[i], variants: variants.filter(({ messageBundleId }) => messageBundleId === bundle.id) }],
  }));
  const files = await compileCatalog({
    catalog: { settings: { baseLocale: locale, locales: [locale] }, bundles: nested } as unknown as Catalog,
    compilerOptions: { strategy: ['baseLocale'], outputStructure: 'locale-modules' },
  });
  const { outputFiles } = await build({
    entryPoints: ['./messages.js'],
    bundle: true,
    write: false,
    format: 'esm',
    logLevel: 'silent',
    plugins: [
      {
        name: 'in-memory',
        setup(bundler) {
          bundler.onResolve({ filter: /^\./ }, ({ path, importer }) => ({
            path: new URL(path, `file:///${importer}`).pathname.slice(1),
            namespace: 'paraglide',
          }));
          bundler.onLoad({ filter: /./, namespace: 'paraglide' }, ({ path }) => ({ contents: files[path] }));
        },
      },
    ],
  });
  return (await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`)).m;
}
