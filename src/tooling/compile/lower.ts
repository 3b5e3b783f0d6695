import type { FolderBundle } from '../../project/folder-bundle.js';
import type { Project } from '../../project/project.js';
import { errorIn } from '../../translate/catalog/reading.js';
import { Fault, type TranslationError, toFault } from '../../translate/message/error.js';
import type { Message, Part } from '../../translate/message/model.js';
import { bindFormats } from '../../translate/message/parts/value.js';
import type { Formatting } from '../../translate/message/scope.js';
import { Memory } from './memory.js';

export type Messages = ReadonlyMap<string, Message>;

/** Makes one message ready to be written out. What is broken in it is noted, and left out as a loaded catalog would. */
class Lowering {
  readonly faults: Fault[] = [];
  /** The key of the plural form that is being read. */
  private form?: string;

  constructor(private readonly formatting: Formatting) {}

  /** Null for a broken one. */
  attempt(read: () => Message): Message | null {
    try {
      return this.message(read());
    } catch (thrown) {
      this.note(toFault(thrown));
      return null;
    }
  }

  private note(fault: Fault): void {
    this.faults.push(Object.assign(fault, { key: this.form }));
  }

  /** Without what only locates faults, and with adjacent texts joined. Throws for what would fail when it is shown. */
  private message(message: Message): Message {
    const parts: Part[] = [];
    for (const part of message.flatMap((written) => this.parts(written))) {
      if (typeof part === 'string' && typeof parts.at(-1) === 'string') parts[parts.length - 1] += part;
      else if (part !== '') parts.push(part);
    }
    return parts;
  }

  /** One broken form leaves the others whole. */
  private case(message: Message | null): Message | null {
    const [first] = message ?? [];
    if (typeof first !== 'object' || first.kind !== 'form') return message && this.message(message);
    this.form = first.key;
    const lowered = this.attempt(() => first.message);
    this.form = undefined;
    return lowered;
  }

  private parts(part: Part): Message {
    if (typeof part === 'string') return [part];
    switch (part.kind) {
      case 'flaw':
        if (part.breaks) throw new Fault(part.reason, part.offset, part.breaks);
        this.note(new Fault(part.reason, part.offset));
        return [];
      case 'form':
        this.form = part.key;
        return this.message(part.message);
      case 'opaque':
        return [part];
      case 'tag':
        return [{ ...part, children: this.message(part.children) }];
      case 'reference': {
        const values = part.values.map((value) => ({
          ...value,
          message: value.message && this.message(value.message),
        }));
        return [{ ...part, key: this.message(part.key), values, offset: undefined }];
      }
      case 'value':
        try {
          // The app's own formats are not known here.
          if (part.formats?.[0].type !== 'custom' || part.isAdjustable) bindFormats(part, this.formatting);
        } catch (thrown) {
          throw new Fault(toFault(thrown).reason, part.offset);
        }
        return [{ ...part, offset: undefined }];
    }
    if (!('cases' in part)) return [{ ...part, offset: undefined }];
    const cases = part.cases.map(([keyword, message]) => [keyword, this.case(message)] as const);
    return [{ ...part, cases, absent: part.absent && this.case(part.absent), offset: undefined }];
  }
}

/** A locale's messages as they are written out, and an error for each thing that had to be left out. */
function lowerBundle(bundle: FolderBundle, { setup, formatters }: Project): [Messages, TranslationError[]] {
  const formatting: Formatting = { reader: 'en', settings: {}, formatters, features: setup.features };
  const messages = new Map<string, Message>();
  // One form may be a case of several choices.
  const errors = new Map<string, TranslationError>();
  for (const key of bundle.keys()) {
    const lowering = new Lowering(formatting);
    const message = lowering.attempt(() => bundle.message(key, formatters));
    if (message) messages.set(key, message);
    for (const error of lowering.faults.map((fault) => errorIn(bundle, key, fault))) errors.set(error.message, error);
  }
  return [messages, [...errors.values()]];
}

export interface LoweredProject {
  messages: Map<FolderBundle, Messages>;
  errors: TranslationError[];
  /** The broken translations that were left out. */
  skipped: TranslationError[];
}

/** A broken file or source message is an error even with `skipBroken`, since nothing could stand in for it. */
export function lowerProject(project: Project, skipBroken: boolean, memory = new Memory()): LoweredProject {
  const lowered: LoweredProject = { messages: new Map(), errors: [...project.errors], skipped: [] };
  for (const bundle of project.setup.bundles) {
    // A locale may inherit its plural rule.
    const chain = bundle.inherit ? [bundle, ...project.setup.chainFor(bundle.inherit)] : [bundle];
    const inputs = [project.syntax, ...chain.flatMap(({ documents }) => documents.map(({ origin }) => origin))];
    const [messages, errors] = memory.recall(`lowered ${bundle.locale}`, inputs, () => lowerBundle(bundle, project));
    lowered.messages.set(bundle, messages);
    const list = skipBroken && !project.source.includes(bundle) ? lowered.skipped : lowered.errors;
    for (const error of errors) list.push(error);
  }
  return lowered;
}
