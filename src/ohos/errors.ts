/** The platform declares `code` as a number. What it throws has the digits as a string. */
export function businessError(code: number, message: string): Error {
  return Object.assign(new Error(message), { code: String(code) });
}

export const WRONG_TYPE = 401;
const INVALID_VALUE = 890001;

/** The code of `invalidParameter` in what the platform added from API version 20. */
export const NEW_INVALID_VALUE = 8900001;

/** The platform's own code for what a device cannot do. */
const NOT_SUPPORTED = 801;

export function invalidParameter(name: string, expected: string, code = INVALID_VALUE): Error {
  return businessError(code, `Invalid parameter, the ${name} must be ${expected}.`);
}

export function wrongType(name: string, type: string): Error {
  return businessError(WRONG_TYPE, `Parameter error, the type of ${name} must be ${type}.`);
}

/** Where two arguments are needed, the platform names both, as in `country or locale`. */
export function requireGiven(name: string, value: unknown): void {
  if (value === undefined) throw businessError(WRONG_TYPE, `Parameter error, the ${name} cannot be empty.`);
}

export function requireType(name: string, value: unknown, type: 'string' | 'number' | 'boolean'): void {
  requireGiven(name, value);
  if (typeof value !== type) throw wrongType(name, type);
}

/** The time of a `Date` of any realm. */
export function requireDate(date: Date): number {
  requireGiven('date', date);
  if (Object.prototype.toString.call(date) !== '[object Date]') throw wrongType('date', 'Date');
  return date.getTime();
}

export function notIncluded(member: string): Error {
  return businessError(NOT_SUPPORTED, `${member} is not included in anyintl/ohos.`);
}
