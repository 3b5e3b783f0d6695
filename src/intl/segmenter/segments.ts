import { toNumber } from '../abstract/options.js';
import { defineConstant, defineMethod, wrongReceiver } from '../abstract/service.js';
import { type Boundaries, findBoundaries, locate } from './boundaries.js';
import type { Plan } from './plan.js';

export interface SegmentData {
  segment: string;
  index: number;
  input: string;
  /** Only for the granularity `word`. */
  isWordLike?: boolean;
}

/** Like an array's, it has the iterator helpers wherever the engine has them. */
export type SegmentIterator = ReturnType<SegmentData[][typeof Symbol.iterator]>;

export interface Segments {
  containing(index?: number): SegmentData | undefined;
  [Symbol.iterator](): SegmentIterator;
}

interface SegmentsSlots {
  readonly plan: Plan;
  readonly text: string;
  known: Boundaries;
}

interface IteratorSlots extends SegmentsSlots {
  /** The place in `known` of the next segment's end. */
  place: number;
  start: number;
}

/** An iterator finds boundaries this many code units at a time: few calls, yet little waste if it is left early. */
const BATCH = 256;

// Not `createSlots`, which would keep the latest text alive.
const segmentsSlots = /* @__PURE__ */ new WeakMap<object, SegmentsSlots>();
const iteratorSlots = /* @__PURE__ */ new WeakMap<object, IteratorSlots>();

function slotsOf(segments: object, member: string): SegmentsSlots {
  const own = segmentsSlots.get(segments);
  if (own === undefined) throw wrongReceiver('Segments', member, segments);
  return own;
}

const segmentsMethods = {
  containing(index: unknown): SegmentData | undefined {
    const { plan, text, known } = slotsOf(this, 'containing');
    const position = Math.trunc(toNumber(index)) || 0;
    if (position < 0 || position >= text.length) return undefined;
    const place = locate(plan, text, position, known);
    return segmentData(plan, text, known[place - 1] >> 1, known[place]);
  },
  iterate(): SegmentIterator {
    const { plan, text } = slotsOf(this, '[Symbol.iterator]');
    const iterator = Object.create(prototypes().iterator);
    iteratorSlots.set(iterator, { plan, text, known: [], place: 0, start: 0 });
    return iterator;
  },
};

const iteratorMethods = {
  next(): IteratorResult<SegmentData> {
    const own = iteratorSlots.get(this);
    if (own === undefined) throw wrongReceiver('SegmentIterator', 'next', this);
    const { plan, text, start } = own;
    if (start >= text.length) return { value: undefined, done: true };
    if (own.place === own.known.length) {
      own.known = [];
      own.place = 0;
      findBoundaries(plan, text, start, start + BATCH, own.known);
    }
    const boundary = own.known[own.place++];
    own.start = boundary >> 1;
    return { value: segmentData(plan, text, start, boundary), done: false };
  },
};

function segmentData(plan: Plan, input: string, index: number, boundary: number): SegmentData {
  const end = boundary >> 1;
  const segment = end === index + 1 ? input[index] : input.slice(index, end);
  return plan.granularity === 'word'
    ? { segment, index, input, isWordLike: (boundary & 1) === 1 }
    : { segment, index, input };
}

let created: { segments: object; iterator: object } | undefined;

function prototypes(): { segments: object; iterator: object } {
  if (created === undefined) {
    const segments = {};
    defineMethod(segments, 'containing', segmentsMethods.containing);
    defineMethod(segments, Symbol.iterator, segmentsMethods.iterate);
    defineConstant(segmentsMethods.iterate, 'name', '[Symbol.iterator]');
    const iterator = Object.create(Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())));
    defineMethod(iterator, 'next', iteratorMethods.next);
    defineConstant(iterator, Symbol.toStringTag, 'Segmenter String Iterator');
    created = { segments, iterator };
  }
  return created;
}

export function createSegments(plan: Plan, text: string): Segments {
  const segments = Object.create(prototypes().segments);
  segmentsSlots.set(segments, { plan, text, known: [] });
  return segments;
}
