import { enforceLimit, Fault } from '../../message/error.js';
import { MAX_EXPRESSION_LENGTH } from '../../message/limits.js';
import type { Format, Message } from '../../message/model.js';
import { pairTags, pushText, type Token } from '../markup.js';
import type { Specification } from './formats.js';

const FIELD = /^([^.[!:]*)((?:\.\w+|\[[^\]]+\])*)(?:!([rs]))?(?::(.*))?$/;
const SPECIFICATION = /^(?:(.)?([<>=^]))?([-+ ])?(#)?(0)?(\d+)?([,_])?(?:\.(\d+))?([bdeEfFgGosxX%])?$/;

function formatsOf(text: string, isRepr: boolean, offset: number): Format[] | undefined {
  if (!text && !isRepr) return undefined;
  const [all, fill, align, sign, base, zeros, width, separator, precision, conversion] = SPECIFICATION.exec(text) || [];
  // Python also groups the zeros that it pads with.
  if (all === undefined || (separator && (zeros || fill === '0')))
    throw new Fault(`The format '${text.slice(0, 20)}' is not read`, offset);
  enforceLimit(Number(width), MAX_EXPRESSION_LENGTH, 'characters of width', offset);
  if (conversion !== 's') enforceLimit(Number(precision), 20, 'digits of precision', offset);
  const options: Specification = {
    isRepr: isRepr || undefined,
    fill,
    align,
    sign,
    hasBase: base ? true : undefined,
    padsWithZeros: zeros ? true : undefined,
    width: width ? Number(width) : undefined,
    separator,
    precision: precision ? Number(precision) : undefined,
    conversion,
  };
  return [{ type: 'python', options }];
}

/** Python's `str.format`. In the form of a plural, the first value by position may also be given as `count`. */
export function parseBraceFormat(text: string, isForm: boolean): Message {
  const braces = /\{\{|\}\}|\{([^{}]*)\}|[{}]/g;
  const tokens: Token[] = [];
  let next = 0;
  let done = 0;
  for (let match = braces.exec(text); match; match = braces.exec(text)) {
    const { 0: source, 1: field, index: offset } = match;
    pushText(tokens, text.slice(done, offset));
    done = braces.lastIndex;
    if (source === '{{' || source === '}}') {
      tokens.push(source[0]);
      continue;
    }
    const [all, first, path, conversion, specification = ''] = (field !== undefined && FIELD.exec(field)) || [];
    if (all === undefined) throw new Fault('Expected a field such as {name} or {0:.2f}: write a brace twice', offset);
    const name = (first || String(next++)) + path.replace(/\[([^\]]+)\]/g, '.$1');
    const formats = formatsOf(specification, conversion === 'r', offset);
    tokens.push({ kind: 'value', name, alias: isForm && name === '0' ? 'count' : undefined, source, offset, formats });
  }
  pushText(tokens, text.slice(done));
  return pairTags(tokens);
}
