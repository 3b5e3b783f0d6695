import { parseLanguageTag, printLanguageId } from '../../intl/abstract/language-tag.js';
import { attempt } from '../../locale-data/attempt.js';
import { app, systemLocale } from '../device.js';
import { notIncluded, WRONG_TYPE } from '../errors.js';
import { RESOLVED } from '../keys.js';
import { Configuration } from './configuration.js';
import type { Resource, ResourceFolder } from './reference.js';
import { type Argument, byId, byName, invalidInput, keyOfId, type Request, Texts } from './texts.js';

/** Unlike an error that is thrown, one that is handed on has its `code` as a number. */
export type AsyncCallback<Value> = (error: (Error & { code: number }) | undefined, data: Value) => void;

/** The getters of colours, numbers, media and files. Each throws, and none is declared. */
const NOT_INCLUDED =
  'addResource closeRawFd closeRawFdSync closeRawFileDescriptor getBoolean getBooleanByName getColor ' +
  'getColorByName getColorByNameSync getColorSync getDeviceCapability getDeviceCapabilitySync getDouble ' +
  'getDoubleByName getDrawableDescriptor getDrawableDescriptorByName getInt getIntByName getMedia getMediaBase64 ' +
  'getMediaBase64ByName getMediaBase64ByNameSync getMediaByName getMediaByNameSync getMediaContent ' +
  'getMediaContentBase64 getMediaContentBase64Sync getMediaContentSync getNumber getNumberByName getRawFd ' +
  'getRawFdSync getRawFile getRawFileContent getRawFileContentSync getRawFileDescriptor getRawFileList ' +
  'getRawFileListSync getSymbol getSymbolByName isRawDir removeResource';

const TEXTS = /* @__PURE__ */ Symbol('texts');

interface State {
  readonly folders: readonly ResourceFolder[];
  /** Set in a manager that does not follow the phone. */
  ownLocale: string | undefined;
  texts?: Texts;
}

/** Gives the result to the callback if there is one, or else as a promise. An argument's type is checked at once. */
export function later<Value>(read: () => Value, callback?: AsyncCallback<Value>): Promise<Value> | undefined {
  let result: Promise<Value>;
  try {
    result = Promise.resolve(read());
  } catch (thrown) {
    const error = thrown as Error & { code?: string };
    if (error.code === undefined || Number(error.code) === WRONG_TYPE) throw error;
    result = Promise.reject(Object.assign(error, { code: Number(error.code) }));
  }
  if (typeof callback !== 'function') return result;
  result.then(
    (value) => callback(undefined, value),
    (error) => callback(error, undefined as Value),
  );
  return undefined;
}

function formatted(texts: Texts, request: Request, values: readonly Argument[]): string {
  return texts.format(texts.string(request), values, request);
}

function whole(count: number): number {
  return typeof count === 'number' ? Math.trunc(count) : count;
}

function plural(texts: Texts, request: Request, count: number, values: readonly Argument[]): string {
  if (typeof count !== 'number') throw invalidInput();
  return texts.format(texts.plural(request, count), values, request);
}

/** The locale that a configuration states, in which the platform writes `zh_Hans_CN`. */
function localeIn(configuration: Configuration | undefined): string | undefined {
  if (configuration !== undefined && (typeof configuration !== 'object' || configuration === null))
    throw invalidInput();
  if (!configuration?.locale) return undefined;
  const tag = attempt(() => parseLanguageTag(configuration.locale.split('_').join('-')));
  if (!tag) throw invalidInput();
  return printLanguageId(tag);
}

export class ResourceManager {
  /** @internal */
  private readonly [RESOLVED]: State;

  /** @internal */
  constructor(folders: readonly ResourceFolder[], ownLocale?: string) {
    this[RESOLVED] = { folders, ownLocale };
    for (const name of NOT_INCLUDED.split(' ')) {
      const value = (): never => {
        throw notIncluded(`ResourceManager.${name}`);
      };
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    }
  }

  /** @internal */
  private [TEXTS](): Texts {
    const state = this[RESOLVED];
    const locale = state.ownLocale ?? app.language ?? systemLocale();
    if (state.texts?.locale !== locale) state.texts = new Texts(state.folders, locale);
    return state.texts;
  }

  getStringSync(resource: number | Resource, ...args: Argument[]): string {
    return formatted(this[TEXTS](), byId('string', resource), args);
  }

  getStringByNameSync(name: string, ...args: Argument[]): string {
    return formatted(this[TEXTS](), byName('string', name), args);
  }

  getStringValue(resource: number | Resource): Promise<string>;
  getStringValue(resource: number | Resource, callback: AsyncCallback<string>): void;
  getStringValue(resource: number | Resource, callback?: AsyncCallback<string>): Promise<string> | undefined {
    return later(() => this[TEXTS]().string(byId('string', resource)), callback);
  }

  getString(resource: number | Resource): Promise<string>;
  getString(resource: number | Resource, callback: AsyncCallback<string>): void;
  getString(resource: number | Resource, callback?: AsyncCallback<string>): Promise<string> | undefined {
    return later(() => this[TEXTS]().string(byId('string', resource)), callback);
  }

  getStringByName(name: string): Promise<string>;
  getStringByName(name: string, callback: AsyncCallback<string>): void;
  getStringByName(name: string, callback?: AsyncCallback<string>): Promise<string> | undefined {
    return later(() => this[TEXTS]().string(byName('string', name)), callback);
  }

  getStringArrayValueSync(resource: number | Resource): string[] {
    return this[TEXTS]().array(byId('strarray', resource));
  }

  getStringArrayByNameSync(name: string): string[] {
    return this[TEXTS]().array(byName('strarray', name));
  }

  getStringArrayValue(resource: number | Resource): Promise<string[]>;
  getStringArrayValue(resource: number | Resource, callback: AsyncCallback<string[]>): void;
  getStringArrayValue(resource: number | Resource, callback?: AsyncCallback<string[]>): Promise<string[]> | undefined {
    return later(() => this.getStringArrayValueSync(resource), callback);
  }

  getStringArray(resource: number | Resource): Promise<string[]>;
  getStringArray(resource: number | Resource, callback: AsyncCallback<string[]>): void;
  getStringArray(resource: number | Resource, callback?: AsyncCallback<string[]>): Promise<string[]> | undefined {
    return later(() => this.getStringArrayValueSync(resource), callback);
  }

  getStringArrayByName(name: string): Promise<string[]>;
  getStringArrayByName(name: string, callback: AsyncCallback<string[]>): void;
  getStringArrayByName(name: string, callback?: AsyncCallback<string[]>): Promise<string[]> | undefined {
    return later(() => this.getStringArrayByNameSync(name), callback);
  }

  getIntPluralStringValueSync(resource: number | Resource, num: number, ...args: Argument[]): string {
    return plural(this[TEXTS](), byId('plural', resource), whole(num), args);
  }

  getIntPluralStringByNameSync(name: string, num: number, ...args: Argument[]): string {
    return plural(this[TEXTS](), byName('plural', name), whole(num), args);
  }

  getDoublePluralStringValueSync(resource: number | Resource, num: number, ...args: Argument[]): string {
    return plural(this[TEXTS](), byId('plural', resource), num, args);
  }

  getDoublePluralStringByNameSync(name: string, num: number, ...args: Argument[]): string {
    return plural(this[TEXTS](), byName('plural', name), num, args);
  }

  getPluralStringValueSync(resource: number | Resource, num: number): string {
    return this.getIntPluralStringValueSync(resource, num, num);
  }

  getPluralStringByNameSync(name: string, num: number): string {
    return this.getIntPluralStringByNameSync(name, num, num);
  }

  getPluralStringValue(resource: number | Resource, num: number): Promise<string>;
  getPluralStringValue(resource: number | Resource, num: number, callback: AsyncCallback<string>): void;
  getPluralStringValue(
    resource: number | Resource,
    num: number,
    callback?: AsyncCallback<string>,
  ): Promise<string> | undefined {
    return later(() => this.getPluralStringValueSync(resource, num), callback);
  }

  getPluralString(resource: number | Resource, num: number): Promise<string>;
  getPluralString(resource: number | Resource, num: number, callback: AsyncCallback<string>): void;
  getPluralString(
    resource: number | Resource,
    num: number,
    callback?: AsyncCallback<string>,
  ): Promise<string> | undefined {
    return later(() => this.getPluralStringValueSync(resource, num), callback);
  }

  getPluralStringByName(name: string, num: number): Promise<string>;
  getPluralStringByName(name: string, num: number, callback: AsyncCallback<string>): void;
  getPluralStringByName(name: string, num: number, callback?: AsyncCallback<string>): Promise<string> | undefined {
    return later(() => this.getPluralStringByNameSync(name, num), callback);
  }

  getResourceName(id: number): string {
    if (typeof id !== 'number') throw invalidInput();
    return keyOfId(id).split('.')[1];
  }

  getLocales(includeSystem?: boolean): string[] {
    if (includeSystem) throw notIncluded("The system's list of locales");
    return Array.from(new Set(this[RESOLVED].folders.map(({ locale }) => locale)))
      .filter(Boolean)
      .sort();
  }

  getConfigurationSync(): Configuration {
    return Object.assign(new Configuration(), { locale: this[TEXTS]().locale.split('-').join('_') });
  }

  getConfiguration(): Promise<Configuration>;
  getConfiguration(callback: AsyncCallback<Configuration>): void;
  getConfiguration(callback?: AsyncCallback<Configuration>): Promise<Configuration> | undefined {
    return later(() => this.getConfigurationSync(), callback);
  }

  getOverrideConfiguration(): Configuration {
    return this.getConfigurationSync();
  }

  /** Only the configuration's locale counts. */
  getOverrideResourceManager(configuration?: Configuration): ResourceManager {
    return new ResourceManager(this[RESOLVED].folders, localeIn(configuration) ?? this[TEXTS]().locale);
  }

  /** It changes only a manager that `getOverrideResourceManager` made. */
  updateOverrideConfiguration(configuration: Configuration): void {
    const state = this[RESOLVED];
    state.ownLocale &&= localeIn(configuration) ?? state.ownLocale;
  }

  /** It holds nothing that needs releasing. */
  release(): void {}
}
