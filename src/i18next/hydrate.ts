import type { Instance } from './api.js';
import { addOnce } from './options.js';
import type { Resources } from './types.js';

/** Takes over what a server has rendered with. Only the first resources and the first language count. */
export function hydrate(instance: Instance, resources?: Resources, language?: string): void {
  const { options, services } = instance;
  if (options.isClone) return;
  if (resources && !instance.initializedStoreOnce) {
    services.resourceStore.data = resources;
    for (const code of Object.keys(resources))
      for (const namespace of Object.keys(resources[code])) addOnce(options.ns, namespace);
    instance.initializedStoreOnce = instance.isInitialized = true;
  }
  if (language && !instance.initializedLanguageOnce) {
    instance.changeLanguage(language);
    instance.initializedLanguageOnce = true;
  }
}
