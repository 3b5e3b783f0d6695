import { toRender } from '../translate/message/evaluate.js';
import type { Values } from '../translate/message/model.js';
import { isObject, NO_VALUES } from '../translate/message/values.js';
import type { Logger } from './events.js';
import { lookUp, toPath } from './keys.js';
import { copyOf, isString } from './options.js';
import { type Filling, type TemplateOf, templatesFor, type Variable } from './templates.js';
import type { Call, Interpolation, Options } from './types.js';

/** Translates the key of a `$t(…)`. */
export type Follow = (key: string, call: Call) => unknown;

/** i18next's `services.interpolator`, which backends also use for their paths. */
export interface Interpolator {
  escape(value: unknown): unknown;
  init(options: Partial<Options>): void;
  reset(): void;
  interpolate(text: string, values: Values, language?: string, call?: Call): string;
  nest(text: string, follow: Follow, call?: Call): unknown;
  /** Both of those, under the call's `own` option `interpolation`. */
  fill(
    text: string,
    values: Values,
    language: string | undefined,
    call: Call,
    own?: Interpolation,
    follow?: Follow,
  ): unknown;
}

const ENTITIES: Values = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": '#39', '/': '#x2F' };
const UNSAFE = /[&<>"'/]/;

export function escapeText(value: unknown): unknown {
  return isString(value) && UNSAFE.test(value) ? value.replace(/[&<>"'/]/g, (sign) => `&${ENTITIES[sign]};`) : value;
}

const toJsonEscape = (sign: string): string => '\\u' + (0x10000 + sign.charCodeAt(0)).toString(16).slice(1);

const toText = (value: unknown): string => (value == null ? '' : String(value));

interface Dialect {
  readonly settings: Interpolation;
  readonly templateOf: TemplateOf;
  readonly options: Options;
  readonly logger: Logger;
}

/** One text as it is filled in. */
class TextFilling implements Filling {
  declare readonly tags: undefined;
  replaced = 0;
  /** Whether values are watched for a `$t(`, and whether one had it. */
  isWatching = false;
  hasSeenReference = false;

  constructor(
    private readonly dialect: Dialect,
    private readonly text: string,
    private readonly language: string | undefined,
    private readonly call: Call,
    private readonly follow?: Follow,
  ) {}

  show(variable: Variable, values: Values): string {
    const { settings, options } = this.dialect;
    if (this.replaced >= (settings.maxReplaces || 1000)) return variable.source;
    const { name, path, format } = variable;
    let value = lookUp(values, path, true);
    if (value === undefined) value = lookUp(values, toPath(name, options.keySeparator), true);
    if (value === undefined) value = lookUp(options.interpolation.defaultVariables, path, true);
    if (format !== undefined || settings.alwaysFormat) {
      const { call } = this;
      const defaults = options.interpolation.defaultVariables;
      const all: Call = Object.assign({ interpolationkey: name }, call);
      if (defaults || values !== call) Object.assign(all, defaults, values);
      value = options.interpolation.format?.(value, format, this.language, all);
    }
    if (value === undefined) value = this.replaceMissing(variable);
    if (value === undefined) return variable.source;
    const isEscaped = settings.escapeValue !== false && (!variable.isRaw || settings.escapesRaw);
    if (typeof value !== 'string' && !settings.useRawValueToEscape) value = toText(value);
    if (isEscaped) value = (settings.escape || escapeText)(value);
    const text = typeof value === 'string' ? value : toText(value);
    if (this.isWatching && text.includes(settings.nestingPrefix as string)) this.hasSeenReference = true;
    this.replaced++;
    // A value must not end its string, and so add options of its own.
    return variable.isInJson && !variable.isRaw ? text.replace(/["'\\\n]/g, toJsonEscape) : text;
  }

  private replaceMissing({ source, body, name }: Variable): string | undefined {
    const { call, text, dialect } = this;
    const handler = call.missingInterpolationHandler || dialect.options.missingInterpolationHandler;
    if (handler) {
      const given = handler(text, [source, body], call);
      return isString(given) ? given : '';
    }
    if (Object.prototype.hasOwnProperty.call(call, body.trim())) return '';
    dialect.logger.warn(`No value for '${name}' in: ${text}`);
    return dialect.settings.skipOnVariables ? undefined : '';
  }

  /** `key`, `key, format` or `key, { "option": 1 }, format`. */
  refer(body: string): string {
    const { call, language } = this;
    const { settings, options, logger } = this.dialect;
    const comma = settings.formatSeparator || ',';
    const start = body.indexOf('{');
    const jsonEnd = start < 0 ? 0 : body.lastIndexOf('}') + 1;
    const end = jsonEnd || (body + comma).indexOf(comma);
    let key = body.slice(0, end).trim();
    const inherited: Call = isObject(call.replace) ? copyOf(call.replace) : Object.assign({ lng: language }, call);
    inherited.applyPostProcessor = false;
    if (inherited.defaultValue !== undefined) inherited.defaultValue = undefined;
    if (inherited.returnDetails ?? options.returnDetails) inherited.returnDetails = false;
    const head = jsonEnd ? body.slice(0, start).trim() : '';
    const separator = settings.nestingOptionsSeparator || ',';
    if (head.endsWith(separator)) {
      const json = body.slice(start, end);
      try {
        Object.assign(inherited, JSON.parse(json.includes('"') ? json : json.replace(/'/g, '"')));
        key = head.slice(0, -separator.length);
      } catch (error) {
        logger.warn(`The options of $t(${body}) are no JSON`, error);
      }
    }
    let value: unknown = (this.follow as Follow)(key, inherited) ?? '';
    if (end < body.length && isString(value)) {
      const format = body.slice(body.indexOf(comma, end) + comma.length).trim();
      if (body.includes(comma, end))
        value = options.interpolation.format?.(value.trim(), format, language, copyOf(call, { interpolationkey: key }));
    }
    // A group that is the whole of a text is handed on as it is.
    return value ? (value as string) : toText(value);
  }
}

function fillValues(filling: Filling, templateOf: TemplateOf, text: string, values: Values): string {
  return toRender(templateOf(text, false).render)(values, filling) as string;
}

function fillText(dialect: Dialect, text: string, values: Values, language?: string, call?: Call, follow?: Follow) {
  const { templateOf, settings } = dialect;
  let template = templateOf(text, !!follow);
  if (typeof template.render === 'string') return text;
  const filling = new TextFilling(dialect, text, language, call || NO_VALUES, follow);
  if (settings.skipOnVariables) filling.isWatching = template.hasReferences;
  else {
    // The app has asked that values be read as messages too.
    for (let before = ''; before !== text; text = fillValues(filling, templateOf, text, values)) before = text;
    template = templateOf(text, !!follow);
  }
  const filled = typeof template.render === 'string' ? text : template.render(values, filling);
  // As in i18next, a value that looks like a reference turns off all of them.
  return filling.hasSeenReference ? fillValues(filling, templateOf, text, values) : filled;
}

export function createInterpolator(options: Options, logger: Logger): Interpolator {
  let own: Dialect;
  const dialectOf = (settings: Interpolation): Dialect => ({
    // An option that is there is read sooner than one that is absent.
    settings: copyOf({ escape: escapeText, alwaysFormat: false, useRawValueToEscape: false }, settings),
    templateOf: templatesFor(settings),
    options,
    logger,
  });
  const interpolator: Interpolator = {
    escape: escapeText,
    init({ interpolation = options.interpolation }) {
      own = dialectOf(interpolation);
      interpolator.escape = interpolation.escape || escapeText;
    },
    reset: () => interpolator.init(options),
    interpolate: (text, values, language, call) =>
      isString(text) ? (fillText(own, text, values, language, call) as string) : text,
    nest: (text, follow, call = {}) => fillText(own, text, call, call.lng, call, follow),
    fill: (text, values, language, call, given, follow) =>
      fillText(given ? dialectOf(copyOf(own.settings, given)) : own, text, values, language, call, follow),
  };
  interpolator.reset();
  return interpolator;
}
