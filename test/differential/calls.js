// A call as data, so that an excuse can put a slightly different one to the oracle.

/** Takes apart `new Intl.Service(locale, options).member(values)`, and what follows it. */
export function partsOfCall(expression) {
  const match = /^new Intl\.(\w+)\((.*?)\)\.(\w+)(?:\((.*?)\))?(.*)$/.exec(expression);
  if (!match) return undefined;
  const [, service, made, member, given, rest] = match;
  const [[locale, options = {}], values] = new Function(`return [[${made}], [${given ?? ''}]]`)();
  return { service, locale, options, member, values, rest };
}

export function askHost({ service, locale, options, member, values }) {
  const instance = new Intl[service](locale, options);
  return typeof instance[member] === 'function' ? instance[member](...values) : instance[member];
}

export const withOptions = (call, options) => ({ ...call, options: { ...call.options, ...options } });

/** The same call, for its result in parts. */
export const inParts = (call) => ({ ...call, member: call.member.replace(/(ToParts)?$/, 'ToParts') });

export const textOf = (result) => (Array.isArray(result) ? result.map((part) => part.value).join('') : result);

/** The parts, or their text, whichever the call asks for. */
export const asAskedBy = (call, parts) => (call.member.endsWith('ToParts') ? parts : textOf(parts));

/** Changes a text, or that of each part. */
export function mapText(result, change) {
  if (!Array.isArray(result)) return change(result);
  return result.map((part) => ({ ...part, value: change(part.value) })).filter(({ value }) => value !== '');
}

export const valueOfPart = (parts, type) => parts.find((part) => part.type === type)?.value;
