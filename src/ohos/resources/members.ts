// Exactly the members of the ArkTS `resourceManager` namespace.

import { notIncluded } from '../errors.js';
import { type AsyncCallback, later, ResourceManager as Manager } from './manager.js';
import { registry } from './reference.js';

export {
  ColorMode,
  Configuration,
  type DeviceCapability,
  DeviceType,
  Direction,
  ScreenDensity,
} from './configuration.js';
export type { AsyncCallback, ResourceManager } from './manager.js';
export type { Resource } from './reference.js';

export interface RawFileDescriptor {
  fd: number;
  offset: number;
  length: number;
}

/** The manager of the folder that the Vite plugin was given. There is one app, so a bundle's name is passed over. */
export function getResourceManager(bundleName?: string): Promise<Manager>;
export function getResourceManager(callback: AsyncCallback<Manager>): void;
export function getResourceManager(bundleName: string, callback: AsyncCallback<Manager>): void;
export function getResourceManager(
  first?: string | AsyncCallback<Manager>,
  second?: AsyncCallback<Manager>,
): Promise<Manager> | undefined {
  const { folders } = registry();
  if (!folders) {
    throw new Error(
      'getResourceManager needs the option `resources` of anyintl/ohos/vite. Or use loadResourceManager.',
    );
  }
  return later(() => new Manager(folders), typeof first === 'function' ? first : second);
}

export function getSystemResourceManager(): Manager {
  throw notIncluded('resourceManager.getSystemResourceManager');
}

export function getSysResourceManager(): Manager {
  throw notIncluded('resourceManager.getSysResourceManager');
}
