import { Cache } from '../locale-data/cache.js';
import { hostBinding } from '../translate/bindings/host.js';
import { type FormatService, type Formatter, shareFormatters } from '../translate/message/formatters.js';
import type { Values } from '../translate/message/model.js';
import { property } from '../translate/message/values.js';
import type { Logger } from './events.js';
import { copyOf } from './options.js';
import type { FormatterPlugin } from './types.js';

type Show = (value: unknown, language: string | undefined, options: Values) => unknown;

/** i18next's `services.formatter`. */
export interface Formats extends FormatterPlugin {
  add(name: string, show: Show): void;
  addCached(name: string, make: (language: string | undefined, options: Values) => (value: unknown) => unknown): void;
}

/** One format of a placeholder, such as `number(minimumFractionDigits: 2)`. */
interface Step {
  readonly name: string;
  readonly options: Values;
  /** The last formatter for which the call added no options. */
  language?: unknown;
  formatter?: Formatter;
}

const SERVICES: Readonly<Record<string, FormatService>> = {
  number: 'NumberFormat',
  currency: 'NumberFormat',
  datetime: 'DateTimeFormat',
  relativetime: 'RelativeTimeFormat',
  list: 'ListFormat',
};

/** Any of a call's values is also an option for `Intl`, if it has the name of one. */
const INTL_OPTION =
  /(Digits|Display|Style|System|Matcher)$|^(rounding|timeZone|currency|hour|day)|^(style|unit|notation|useGrouping|calendar|weekday|era|year|month|minute|second|numeric|type)$/;

function parseStep(written: string): Step {
  const [head, settings = ''] = written.split(/\(|\)\s*$/);
  const name = head.trim().toLowerCase();
  const options: Record<string, unknown> = {};
  const shorthand = name === 'currency' ? name : name === 'relativetime' && 'range';
  for (const setting of settings.split(';')) {
    const [option, ...rest] = setting.split(':');
    const value = rest
      .join(':')
      .trim()
      .replace(/^'+|'+$/g, '');
    if (shorthand && option && !rest.length) options[shorthand] = option.trim();
    else if (option.trim())
      options[option.trim()] =
        value === 'true' || (value !== 'false' && (Number.isNaN(+value) ? value : parseInt(value, 10)));
  }
  return { name, options };
}

/** A separator within brackets does not end a format. */
function parseSteps(text: string, separator: string): Step[] {
  const written: string[] = [];
  for (const piece of text.split(separator))
    written.push(/\([^)]*$/.test(written[written.length - 1]) ? written.pop() + separator + piece : piece);
  return written.map(parseStep);
}

const toTag = (language?: string): string => language?.replace(/_/g, '-') as string;

export function createFormats(separator: string, logger: Logger): Formats {
  const added = new Map<string, Show>();
  const stepLists = new Cache<string, Step[]>(500);
  const optionNames = new Cache<string, boolean>(500);
  const formatters = shareFormatters(hostBinding);

  function intlOptionsIn(values?: Values): Values | undefined {
    let options: Record<string, unknown> | undefined;
    for (const name in values) {
      if (!(optionNames.get(name) ?? optionNames.set(name, INTL_OPTION.test(name)))) continue;
      options ||= {};
      options[name] = values[name];
    }
    return options;
  }

  function builtIn(step: Step, language: string | undefined, call: Values, params?: Values): Formatter {
    const more = intlOptionsIn(call);
    const isPlain = !more && !params;
    if (isPlain && step.formatter && step.language === language) return step.formatter;
    const { name } = step;
    const service = property(SERVICES, name) as FormatService;
    if (!service) throw new Error(`There is no format '${name}'`);
    const options = copyOf(step.options, more, intlOptionsIn(params), name === 'currency' && { style: name });
    const formatter = formatters(service, toTag(language), options as Values);
    if (isPlain) Object.assign(step, { language, formatter });
    return formatter;
  }

  const add: Formats['add'] = (name, show) => void added.set(name.trim().toLowerCase(), show);

  return {
    add,
    addCached(name, make) {
      const made = new Cache<string, (value: unknown) => unknown>(200);
      add(name, (value, language, options) => {
        let id: string;
        try {
          const own = options.interpolationkey as string;
          id = language + JSON.stringify(copyOf(options, property(options.formatParams, own) && { [own]: 0 }));
        } catch {
          // The values hold a circle or a BigInt.
          return make(toTag(language), options)(value);
        }
        return (made.get(id) || made.set(id, make(toTag(language), options)))(value);
      });
    },
    format(value, format, language, call = {}) {
      if (!format || value == null) return value;
      const steps = stepLists.get(format) || stepLists.set(format, parseSteps(format, separator));
      const params = call.formatParams?.[call.interpolationkey as string];
      const locale = ((params && (params.locale || params.lng)) || call.locale || call.lng || language) as string;
      for (let i = 0; i < steps.length; i++) {
        const step = steps[i];
        const show = added.get(step.name);
        try {
          const unit = step.name === 'relativetime' && (copyOf(step.options, call, params).range || 'day');
          value = show
            ? show(value, locale, copyOf(step.options, call, params))
            : builtIn(step, locale, call, params)(value, unit);
        } catch (error) {
          // The value goes on unformatted.
          logger.warn(error);
        }
      }
      return value;
    },
  };
}
