import { partsOf } from '../../project/parts.js';
import { PLAIN_OPTION } from '../../translate/bindings/plain-numbers.js';
import * as shipped from '../../translate/compiled-features.js';
import type { FormatService } from '../../translate/message/formatters.js';
import type { Format, Message, Part } from '../../translate/message/model.js';
import type { Feature } from '../../translate/message/scope.js';

export type Service = FormatService | 'PlainNumberFormat';

const SERVICES: Readonly<Record<string, FormatService>> = {
  number: 'NumberFormat',
  date: 'DateTimeFormat',
  relative: 'RelativeTimeFormat',
  list: 'ListFormat',
};

function formatsOf(part: Part): Format[] {
  const formats = typeof part !== 'string' && 'formats' in part ? (part.formats ?? []) : [];
  return formats.flatMap((format) => (format.otherwise ? [format, format.otherwise] : [format]));
}

/** The services that show the values of some messages. Plural rules need no data, so they are not among them. */
export function servicesFor(messages: Iterable<Message>): Set<Service> {
  const services = new Set<Service>();
  for (const message of messages) {
    for (const part of partsOf(message)) {
      if (typeof part === 'string') continue;
      if (part.kind === 'count') services.add('PlainNumberFormat');
      // A call may give an adjustable format any option at all.
      const isFixed = part.kind === 'value' && !part.isAdjustable;
      for (const { type, options = {} } of formatsOf(part)) {
        const isPlain = type === 'number' && isFixed && Object.keys(options).every((name) => name === PLAIN_OPTION);
        if (Object.hasOwn(SERVICES, type)) services.add(isPlain ? 'PlainNumberFormat' : SERVICES[type]);
      }
    }
  }
  return services;
}

/** Whether the evaluator can meet one of the messages only with this feature. */
export function usage(messages: Iterable<Message>): (feature: Feature) => boolean {
  const kinds = new Set<string>();
  const types = new Set<string>();
  let hasMarkup = false;
  for (const message of messages) {
    for (const part of partsOf(message)) {
      if (typeof part === 'string') hasMarkup ||= part.includes('<');
      else kinds.add(part.kind);
      for (const { type } of formatsOf(part)) types.add(type);
    }
  }
  return ({ parts = {}, formats = {}, joinHtml }) =>
    Object.keys(parts).some((kind) => kinds.has(kind)) ||
    Object.keys(formats).some((type) => types.has(type)) ||
    (joinHtml !== undefined && hasMarkup);
}

/** Those that `anyintl/translate/compiled` exports, by name. */
export const SHIPPED_FEATURES: ReadonlyMap<Feature, string> = new Map(
  Object.entries(shipped).map(([name, feature]) => [feature, name]),
);
