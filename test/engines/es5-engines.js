import { muJs, rhino } from '../../tools/shells.js';

/** The engine's own conversion of a string knows no `0b` or `0o`. */
const BINARY_TEXT = /'0b11'/;

/** `faults` match the calls in which the engine itself goes wrong, before anyintl has the value or its digits. */
export const es5Engines = {
  MuJS: {
    shell: muJs,
    faults: [
      BINARY_TEXT,
      /Float64Array/,
      // It reads and prints the 16th and 17th digits of a double inexactly.
      /Number\.MIN_VALUE|^new Intl\.NumberFormat.*[( -](0\.0*)?(\d\.?){16}/,
    ],
  },
  // It prints the least double as Java does, 4.9e-324.
  Rhino: { shell: rhino, faults: [BINARY_TEXT, /Number\.MIN_VALUE/] },
};
