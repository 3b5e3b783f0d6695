import { ownBinding } from '../translate/bindings/all-services.js';
import type { Report } from '../translate/catalog/bundle.js';
import { TextSetup } from '../translate/catalog/text-setup.js';
import { withFeature } from '../translate/message/features.js';
import { BUILT_IN_SYNTAXES } from '../translate/syntaxes/built-in.js';
import type { Folder } from './folder.js';
import { FolderBundle } from './folder-bundle.js';

/** Replaces a setup's messages with those of a folder. */
export function fillSetup(setup: TextSetup, { documents, syntax }: Folder, report: Report): void {
  const bundles = new Map<string, FolderBundle>();
  for (const document of documents) {
    const { locale } = document;
    const bundle = bundles.get(locale) ?? new FolderBundle(locale, report, (tag) => setup.chainFor(tag));
    bundles.set(locale, bundle);
    bundle.noteDocument(document);
  }
  setup.useSyntax(syntax);
  setup.bundles = [...bundles.values()];
  for (const document of documents) setup.add(document.locale, document, report);
  setup.features = [...new Set(documents.flatMap(({ features = [] }) => features))].reduce(withFeature, setup.features);
}

/** The locales of a folder and nothing else. Each indexes its keys when it is first asked for one. */
export class FolderSetup extends TextSetup {
  declare bundles: FolderBundle[];

  constructor(folder: Folder) {
    super(ownBinding, BUILT_IN_SYNTAXES);
    // Reading the folder has already listed whatever indexing its keys would report.
    fillSetup(this, folder, () => undefined);
  }

  override chainFor(tag: string): FolderBundle[] {
    return super.chainFor(tag) as FolderBundle[];
  }
}
