import type { Bundle, Entry } from './bundle.js';
import { badValue, type Compiled, compile, type Mode, type Output } from './compile.js';
import { enforceLimit, Fault, TranslationError, toFault } from './error.js';
import { MAX_EXPANSION, MAX_NESTING } from './limits.js';
import { chooseBySuffix, otherSpellings, referredKey } from './lookup.js';
import type { Values } from './model.js';
import type { Negotiated } from './negotiate.js';
import type { Store } from './store.js';
import { parseMessage } from './syntaxes/parse.js';
import { escapeHtml, read, toNumber } from './values.js';

interface Prepared {
  compiled: Compiled | TranslationError;
  hasReferences: boolean;
}

/** Finds, compiles and renders messages for one reader, in one mode. */
export class Renderer {
  /** For the translator's short cut: the keys whose message is the same whatever the values, and stands alone. */
  readonly ready = new Map<string, Compiled>();
  private readonly prepared = new Map<Entry, Prepared>();
  private depth = 0;
  private expansion = 0;
  private longestArgument = 0;

  constructor(
    private readonly store: Store,
    private readonly view: Negotiated,
    private readonly mode: Mode,
  ) {}

  render(key: string, values: Values): Output {
    const { chain, locale } = this.view;
    let broken = false;
    for (let i = 0; i < chain.length; i++) {
      const bundle = chain[i];
      let entry: Entry | undefined;
      try {
        entry = this.choose(bundle, key, values);
        if (!entry) for (const spelling of otherSpellings(key)) entry ||= this.choose(bundle, spelling, values);
        if (entry?.forms) entry = this.chooseForm(bundle, entry, values);
        if (!entry) continue;
        const { compiled, hasReferences } = this.prepare(bundle, entry);
        if (this.depth) this.spend(entry.text);
        else this.expansion = this.longestArgument = 0;
        if (!(compiled instanceof TranslationError)) {
          if (!broken && !hasReferences && this.isFixed(key, entry, i)) this.ready.set(key, compiled);
          return typeof compiled === 'string' ? compiled : compiled(values);
        }
        this.store.report(compiled);
      } catch (thrown) {
        // Only the outermost message moves on to the next locale: at every level, the tries would multiply.
        if (this.depth || this.store.isStrict(thrown)) throw thrown;
        const fault = toFault(thrown, 'invalid-value');
        this.store.report(
          entry ? bundle.errorIn(entry, fault) : new TranslationError(fault.code, fault.reason, { locale, key }),
        );
      }
      broken = true;
    }
    if (this.depth) this.spend('');
    if (!broken) this.store.report(new TranslationError('missing-key', 'No such message', { locale, key }));
    return this.mode === 'html' ? escapeHtml(key) : key;
  }

  /** Each placeholder may show the longest argument. A short message costs time too, so there is a least price. */
  private spend(text: string): void {
    this.expansion += 100 + text.length + (this.longestArgument && this.longestArgument * text.split('{').length);
    enforceLimit(this.expansion, MAX_EXPANSION, 'characters of nested messages');
  }

  /** Whether other values would have found the same entry. */
  private isFixed(key: string, entry: Entry, index: number): boolean {
    const varies = (bundle: Bundle, i: number): unknown =>
      i <= index && (bundle.hasSuffixes || bundle.entries.get(key)?.forms);
    return entry.key === key && !this.view.chain.some(varies);
  }

  private choose(bundle: Bundle, key: string, values: Values): Entry | undefined {
    const entry = bundle.entries.get(key);
    if (entry ? entry.source.syntax !== 'i18next' : !bundle.hasSuffixes) return entry;
    const chosen = chooseBySuffix(bundle, key, values, this.store.formatters);
    if (chosen && !entry && chosen.key.endsWith('_other') && values.context !== 'other')
      this.requireCount(bundle, chosen, values.count);
    return chosen;
  }

  /** Without a count, the last form of the array. */
  private chooseForm(bundle: Bundle, { key, forms }: Entry, values: Values): Entry | undefined {
    const count = toNumber(read(values, '.n'));
    const index = Number.isNaN(count) ? forms : this.store.formChooser(bundle)(count, forms);
    if (!(index >= 1 && index <= forms))
      throw new Fault(`The plural rule chooses none of the ${forms} forms for ${count}`);
    const form = bundle.entries.get(`${key}.${index - 1}`);
    if (form) this.requireCount(bundle, form, read(values, '.n'));
    return form?.text ? form : undefined;
  }

  /** A form that shows a missing count reports it by itself. */
  private requireCount(bundle: Bundle, form: Entry, count: unknown): void {
    if (!Number.isNaN(toNumber(count)) || (count === undefined && /\{\s*(count|\.n)\b/.test(form.text))) return;
    this.store.report(bundle.errorIn(form, badValue('count', count, 0)));
  }

  private prepare(bundle: Bundle, entry: Entry): Prepared {
    const known = this.prepared.get(entry);
    if (known) return known;
    const { store, view, mode } = this;
    const prepared: Prepared = { compiled: '', hasReferences: false };
    try {
      prepared.compiled = compile(parseMessage(entry.text, entry.source.syntax), {
        mode,
        formatters: store.formatters,
        reader: view.reader,
        language: bundle.locale,
        report: (fault) => store.report(bundle.errorIn(entry, fault)),
        link: () => {
          prepared.hasReferences = true;
          return (key, values, longestArgument) => {
            this.longestArgument = Math.max(this.longestArgument, longestArgument);
            try {
              enforceLimit(++this.depth, MAX_NESTING, 'nested messages: is there a cycle?');
              return this.render(referredKey(view.chain, entry, key), values);
            } finally {
              this.depth--;
            }
          };
        },
      });
    } catch (thrown) {
      prepared.compiled = bundle.errorIn(entry, toFault(thrown));
    }
    this.prepared.set(entry, prepared);
    return prepared;
  }
}
