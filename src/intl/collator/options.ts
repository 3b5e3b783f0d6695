import { canonicalizeLocaleList } from '../abstract/locale-list.js';
import { coerceOptionsToObject, getBooleanOption, getStringOption, getTypeOption } from '../abstract/options.js';
import {
  type LocaleMatcher,
  type LocaleMatcherOptions,
  matchLocale,
  readLocaleMatcher,
  resolveKeyword,
} from '../abstract/resolve-locale.js';
import { collationsOfLocale } from './collation-types.js';
import { availableLocales, type Tailoring, tailoringOf } from './data.js';

type Usage = 'sort' | 'search';
export type Sensitivity = 'base' | 'accent' | 'case' | 'variant';
export type CaseFirst = 'upper' | 'lower' | 'false';

export interface CollatorOptions extends LocaleMatcherOptions {
  usage?: Usage | undefined;
  collation?: string | undefined;
  numeric?: boolean | undefined;
  caseFirst?: CaseFirst | undefined;
  sensitivity?: Sensitivity | undefined;
  ignorePunctuation?: boolean | undefined;
}

export interface ResolvedCollatorOptions {
  locale: string;
  usage: Usage;
  sensitivity: Sensitivity;
  ignorePunctuation: boolean;
  collation: string;
  numeric: boolean;
  caseFirst: CaseFirst;
}

/** A constructor's arguments, read and checked. Nothing that follows can be observed. */
export interface CollatorRequest {
  readonly locales: readonly string[];
  readonly usage: Usage;
  readonly matcher: LocaleMatcher;
  readonly collation: string | undefined;
  readonly numeric: boolean | undefined;
  readonly caseFirst: CaseFirst | undefined;
  readonly sensitivity: Sensitivity;
  readonly ignorePunctuation: boolean | undefined;
}

export interface ResolvedRequest {
  readonly resolved: Readonly<ResolvedCollatorOptions>;
  readonly tailoring: Tailoring;
}

const USAGES: readonly Usage[] = ['sort', 'search'];
const SENSITIVITIES: readonly Sensitivity[] = ['base', 'accent', 'case', 'variant'];
const CASE_FIRSTS: readonly CaseFirst[] = ['upper', 'lower', 'false'];

const isBoolean = (value: string): boolean => value === 'true' || value === 'false';
const isCaseFirst = (value: string): boolean => CASE_FIRSTS.indexOf(value as CaseFirst) >= 0;

export function readRequest(localesArgument: unknown, optionsArgument: unknown): CollatorRequest {
  const locales = canonicalizeLocaleList(localesArgument);
  const options = coerceOptionsToObject(optionsArgument);
  return {
    locales,
    usage: getStringOption(options, 'usage', USAGES, 'sort'),
    matcher: readLocaleMatcher(options),
    collation: getTypeOption(options, 'collation'),
    numeric: getBooleanOption(options, 'numeric'),
    caseFirst: getStringOption(options, 'caseFirst', CASE_FIRSTS, undefined),
    sensitivity: getStringOption(options, 'sensitivity', SENSITIVITIES, 'variant'),
    ignorePunctuation: getBooleanOption(options, 'ignorePunctuation'),
  };
}

export function resolveRequest(request: CollatorRequest): ResolvedRequest {
  const { usage, sensitivity } = request;
  const resolution = matchLocale(availableLocales, request.locales, request.matcher);
  const { dataLocale } = resolution;
  // A search collation is a type of its own, so it leaves no other to choose.
  const hasType = (type: string): boolean => usage === 'sort' && collationsOfLocale(dataLocale).indexOf(type) >= 0;
  const collation = resolveKeyword(resolution, 'co', request.collation, hasType) ?? 'default';
  const caseFirst = resolveKeyword(resolution, 'kf', request.caseFirst, isCaseFirst) as CaseFirst | undefined;
  const numeric = resolveKeyword(resolution, 'kn', request.numeric?.toString(), isBoolean) === 'true';
  const tailoring = tailoringOf(dataLocale, usage === 'search' ? usage : collation);
  return {
    tailoring,
    resolved: {
      locale: resolution.locale,
      usage,
      sensitivity,
      ignorePunctuation: request.ignorePunctuation ?? tailoring.ignorePunctuation,
      collation,
      numeric,
      caseFirst: caseFirst ?? (tailoring.upperFirst ? 'upper' : 'false'),
    },
  };
}
