import { Fault, shorten } from '../../message/error.js';
import type { Choice, Format } from '../../message/model.js';
import { merged } from '../../message/values.js';

type Options = Record<string, unknown>;

/** `local name = input: annotation option=value` */
export interface Local {
  input: string;
  annotation: string;
  options: Options;
}

const DATE_FIELD = /Style$|^(weekday|era|year|month|day|dayPeriod|hour|minute|second|fractional.*|timeZoneName)$/;
const DEFAULT_STYLES: Readonly<Record<string, Options>> = {
  date: { dateStyle: 'medium' },
  time: { timeStyle: 'medium' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
};

export function localsOf(declarations: readonly unknown[]): Map<string, Local> {
  const locals = new Map<string, Local>();
  for (const declaration of declarations.map(String)) {
    if (declaration.startsWith('input')) continue;
    const [, name, input, annotation, rest] = /^local (\w+) = (\w+): (\w+)(.*)/.exec(declaration) || [];
    if (!name) throw new Fault(`Expected 'input count' or 'local n = count: plural', not '${shorten(declaration)}'`);
    if (locals.has(input)) throw new Fault(`A local that is made of another, as '${name}' is, is not read`);
    const options: Options = Object.create(null);
    for (const written of rest.replace(/ ?= ?/g, '=').split(/\s+/)) {
      const [, option, value] = /^(\w+)=(.+)/.exec(written) || [];
      if (option) options[option] = /^(true|false|0|[1-9]\d*)$/.test(value) ? JSON.parse(value) : value;
    }
    locals.set(name, { input, annotation, options });
  }
  return locals;
}

function fixedFormat({ annotation, options }: Local): Format {
  const { style, unit } = options;
  if (annotation === 'number') {
    const whole = merged({ maximumFractionDigits: 0 }, options, { style: undefined });
    return { type: 'number', options: style === 'integer' ? whole : options };
  }
  if (annotation === 'relativetime')
    return { type: 'relative', options: merged(options, { unit: undefined, range: unit }) };
  if (!/^(date|time|datetime)$/.test(annotation)) throw new Fault(`A value cannot be shown as '${annotation}'`);
  const styled = merged(
    options,
    style && annotation !== 'datetime' && { style: undefined, [annotation + 'Style']: style },
  );
  const hasFields = Object.keys(styled).some((option) => DATE_FIELD.test(option));
  return { type: 'date', options: hasFields ? styled : merged(DEFAULT_STYLES[annotation], styled) };
}

export function formatOf(local: Local): Format {
  const format = fixedFormat(local);
  const { options = {} } = format;
  const variable = Object.keys(options).filter((option) => /^\$./.test(options[option] as string));
  if (!variable.length) return format;
  const names: Options = {};
  for (const option of variable) names[option] = (options[option] as string).slice(1);
  return { type: 'variable', options: names, otherwise: format };
}

/** How a local chooses among variants. */
export function selectorOf({ input, annotation, options }: Local): Pick<Choice, 'kind' | 'name' | 'subtract'> {
  const { type = 'cardinal', offset } = options;
  const isRead = annotation === 'plural' && Object.keys(options).every((option) => /^(type|offset)$/.test(option));
  if (!isRead || (type !== 'cardinal' && type !== 'ordinal') || typeof offset === 'string')
    throw new Fault('Only an input, or a plural with a fixed type and offset, is read as a selector');
  return { kind: type, name: input, subtract: offset as number | undefined };
}
