import { defaultLocale } from '../intl/abstract/default-locale.js';
import { Locale as StandardLocale } from '../intl/locale/locale.js';
import { createLeniently, optionValues, usableLocales } from './arguments.js';
import { STANDARD } from './keys.js';

export interface LocaleOptions {
  calendar?: string;
  collation?: string;
  hourCycle?: string;
  numberingSystem?: string;
  numeric?: boolean;
  caseFirst?: string;
}

/** An attribute that the locale does not state is an empty string. */
export class Locale {
  language: string;
  script: string;
  region: string;
  baseName: string;
  caseFirst: string;
  calendar: string;
  collation: string;
  hourCycle: string;
  numberingSystem: string;
  numeric: boolean;
  /** @internal */
  private readonly [STANDARD]: StandardLocale;

  constructor(locale?: string, options?: LocaleOptions) {
    const tag = usableLocales(locale)[0] ?? defaultLocale();
    const values = optionValues(options);
    const standard = createLeniently((given) => new StandardLocale(tag, given), values);
    this.language = standard.language;
    this.script = standard.script ?? '';
    this.region = standard.region ?? '';
    this.baseName = standard.baseName;
    this.caseFirst = standard.caseFirst ?? '';
    // The platform keeps an older name, such as `islamicc`.
    this.calendar = String(values.calendar ?? standard.calendar ?? '');
    this.collation = standard.collation ?? '';
    this.hourCycle = standard.hourCycle ?? '';
    this.numberingSystem = standard.numberingSystem ?? '';
    this.numeric = standard.numeric;
    this[STANDARD] = standard;
  }

  toString(): string {
    return this[STANDARD].toString();
  }

  maximize(): Locale {
    return new Locale(this[STANDARD].maximize().toString());
  }

  minimize(): Locale {
    return new Locale(this[STANDARD].minimize().toString());
  }
}
