import type { FileScan } from '../file-scan.js';
import type { Expression } from '../names.js';
import type { Call, Element } from '../shapes.js';
import type { Method, Translator, Translators } from '../translator.js';

/** What one library's calls look like. */
export interface Library {
  name: string;
  /** Matches the text of a file that imports it. */
  importedIn?: RegExp;
  /** Whether `extract` has to parse a file. It must hold for every text that can bring a default. */
  mayBringDefault?(text: string): boolean;
  /** The methods of its translators. */
  methods?: ReadonlyMap<string, Method>;
  /** The translator that a call returns. */
  madeBy?(call: Call, translators: Translators): Translator | undefined;
  /** The translator that an object holds under `name`. */
  memberOf?(holder: Expression, name: string, translators: Translators): Translator | undefined;
  /** Returns whether the call is one of its own, which no other library is then shown. */
  readCall?(call: Call, scan: FileScan): boolean;
  /** The same for an element, in JSX or in a template. */
  readElement?(element: Element, scan: FileScan): boolean;
  /** Sees every node, for what is neither a call nor an element. */
  readNode?(expression: Expression, scan: FileScan): void;
}
