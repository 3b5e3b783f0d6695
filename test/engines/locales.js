/** What the suite imports: many scripts, digits and plural systems, and several varieties of some languages. */
export const LOCALES =
  `am ar ar-EG bn bn-BD cs de de-AT de-CH de-DE el en en-GB en-IN en-US es es-419 es-MX es-US fa fi fr
  fr-CA he hi hu ja ja-JP ko lt my pl pt pt-PT ru sr sr-Latn sv th tr vi zh zh-Hant zh-TW`.split(/\s+/);
