import { isString } from './options.js';
import type { Options } from './types.js';

declare const console: Record<Level, (...args: unknown[]) => void> | undefined;

export type Listener = (...args: never[]) => void;

/** `names` are separated by spaces. A listener to `*` hears every event, and gets its name first. */
export interface Emitter {
  observers: Record<string, Listener[] | undefined>;
  on(names: string, listener: Listener): this;
  once(names: string, listener: Listener): this;
  off(names: string, listener?: Listener): void;
  emit(name: string, ...args: unknown[]): void;
}

/** A list of listeners is replaced and never changed, so one that is being called may add and remove others. */
export function withEvents<Members extends object>(members: Members): Members & Emitter {
  const observers: Emitter['observers'] = {};
  const call = (name: string, args: unknown[]): void => {
    for (const listener of observers[name] || []) listener(...(args as never[]));
  };
  const emitter: Members & Emitter = Object.assign(members, {
    observers,
    on(names: string, listener: Listener) {
      for (const name of names.split(' ')) observers[name] = (observers[name] || []).concat(listener);
      return emitter;
    },
    once(names: string, listener: Listener) {
      const single: Listener = (...args) => {
        emitter.off(names, single);
        listener(...args);
      };
      return emitter.on(names, single);
    },
    off(names: string, listener?: Listener) {
      for (const name of String(names).split(' '))
        observers[name] = listener && observers[name]?.filter((own) => own !== listener);
    },
    emit(name: string, ...args: unknown[]) {
      call(name, args);
      call('*', [name, ...args]);
    },
  });
  return emitter;
}

type Level = 'log' | 'warn' | 'error';
export interface Logger extends Record<Level, (...args: unknown[]) => void> {
  /** Plugins ask for a logger of their own. */
  create(): Logger;
}

export type LoggerPlugin = Record<Level, (args: unknown[]) => void>;

/** Only errors are shown without the option `debug`. */
export function createLogger(options: Partial<Options> = {}, plugin?: LoggerPlugin): Logger {
  const writer =
    (level: Level) =>
    (...given: unknown[]): void => {
      if (level !== 'error' && !options.debug) return;
      // A key or a language may come from a request, and must not forge a line of the log.
      const args = given.map((arg, i) =>
        isString(arg) ? (i ? '' : 'i18next: ') + arg.replace(/[^ -~\x80-\uffff]/g, ' ') : arg,
      );
      if (plugin) plugin[level](args);
      else if (typeof console !== 'undefined') console[level](...args);
    };
  const logger: Logger = { log: writer('log'), warn: writer('warn'), error: writer('error'), create: () => logger };
  return logger;
}
