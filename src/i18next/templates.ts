/** Lowers a text into the message model, under the app's own delimiters, and has the evaluator compile it. */
import { Cache } from '../locale-data/cache.js';
import { compile, toRender } from '../translate/message/evaluate.js';
import type { Message, Part, Placeholder, Reference, Values } from '../translate/message/model.js';
import type { Compiled, Extras, Render, Scope } from '../translate/message/scope.js';
import { type Path, toPath } from './keys.js';
import type { Interpolation } from './types.js';

export interface Variable extends Placeholder {
  readonly source: string;
  /** What stands between the delimiters. */
  readonly body: string;
  readonly path: Path;
  readonly format?: string;
  /** `{{- name}}` is not escaped. */
  readonly isRaw: boolean;
  /** Whether it stands among the options of a reference. */
  readonly isInJson: boolean;
}

/** What one call brings to a template. Every option that a call can change is read there, so instances share templates. */
export interface Filling extends Extras {
  show(variable: Variable, values: Values): string;
  /** Gets what stands within `$t(…)`, with its values filled in. */
  refer(body: string): string;
}

export interface Template {
  readonly render: Compiled;
  readonly hasReferences: boolean;
}

/** Without `withReferences`, a `$t(…)` stays text. */
export type TemplateOf = (text: string, withReferences: boolean) => Template;

const SCOPE = {
  reading: {
    mode: 'text',
    features: {
      parts: {
        value:
          (variable: Variable): Render =>
          (values, filling) =>
            (filling as Filling).show(variable, values),
        reference({ key }: Reference, scope: Scope): Render {
          const body = toRender(compile(key, scope));
          return (values, filling) => (filling as Filling).refer(body(values, filling) as string);
        },
      },
    },
  },
} as unknown as Scope;

const quoted = (text = ''): string => text.replace(/[^\w\s]/g, '\\$&');

/** A reference ends at the first suffix that is not within quotes or a pair of brackets. */
const IN_REFERENCE = `[^()"']|"[^"]*"|'[^']*'`;

function createTemplates([start, end, open, close, rawStart, rawEnd, comma]: string[]): TemplateOf {
  const placeholder = new RegExp(`(${start}.+?${end})`);
  const inside = new RegExp(`^${start}(?:${rawStart}(.+)${rawEnd}|(.+))${end}$`);
  const reference = new RegExp(`${open}((?:${IN_REFERENCE}|\\((?:${IN_REFERENCE})*\\))*?)${close}`);
  const anyStart = new RegExp(`${start}|${open}`);
  const caches = [new Cache<string, Template>(2000), new Cache<string, Template>(10_000)];

  function toVariable(source: string, isInJson: boolean): Variable {
    const [, raw, body = raw] = inside.exec(source) as string[];
    const [head, ...formats] = body.split(comma);
    const name = head.trim();
    const format = formats.length ? formats.join(comma).trim() : undefined;
    return { kind: 'value', name, source, body, path: toPath(name, '.'), format, isRaw: !!raw, isInJson };
  }

  function parseValues(text: string, isReference?: boolean): Message {
    let isInJson = false;
    return text.split(placeholder).map((piece, i) => {
      if (i % 2) return toVariable(piece, isInJson);
      if (isReference && piece.includes('{')) isInJson = true;
      return piece;
    });
  }

  function build(text: string, withReferences: boolean): Template {
    const pieces = withReferences ? text.split(reference) : [text];
    const parts = pieces.map((piece, i): Message | Part =>
      i % 2 ? { kind: 'reference', key: parseValues(piece, true), prefixes: [], values: [] } : parseValues(piece),
    );
    return { render: compile(([] as Part[]).concat(...parts), SCOPE), hasReferences: pieces.length > 1 };
  }

  return (text, withReferences) => {
    const cache = caches[withReferences ? 1 : 0];
    return (
      cache.get(text) ||
      cache.set(text, anyStart.test(text) ? build(text, withReferences) : { render: text, hasReferences: false })
    );
  };
}

const dialects = /* @__PURE__ */ new Cache<string, TemplateOf>(10);

export function templatesFor(settings: Interpolation): TemplateOf {
  const { unescapeSuffix } = settings;
  const patterns = [
    quoted(settings.prefix) || settings.prefixEscaped || '\\{\\{',
    quoted(settings.suffix) || settings.suffixEscaped || '\\}\\}',
    quoted(settings.nestingPrefix) || settings.nestingPrefixEscaped || '\\$t\\(',
    quoted(settings.nestingSuffix) || settings.nestingSuffixEscaped || '\\)',
    unescapeSuffix ? '' : quoted(settings.unescapePrefix) || '-',
    quoted(unescapeSuffix),
    settings.formatSeparator || ',',
  ];
  const id = patterns.join('\n');
  return dialects.get(id) || dialects.set(id, createTemplates(patterns));
}
