export { nodesToString } from './children.js';
export {
  getDefaults,
  getI18n,
  I18nContext,
  I18nextProvider,
  initReactI18next,
  setDefaults,
  setI18n,
} from './context.js';
export {
  IcuTrans,
  IcuTransWithoutContext,
  replacedByMacro as date,
  replacedByMacro as number,
  replacedByMacro as plural,
  replacedByMacro as select,
  replacedByMacro as selectOrdinal,
  replacedByMacro as time,
} from './icu-trans.js';
export { Trans, TransWithoutContext } from './trans.js';
export { useTranslation } from './use-translation.js';
export { composeInitialProps, getInitialProps, Translation, useSSR, withSSR, withTranslation } from './wrappers.js';
