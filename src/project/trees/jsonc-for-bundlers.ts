// Node cannot load this build of the library, and bundlers cannot follow the requires inside the other. `#jsonc-parser`
// chooses between two modules of our own, since Metro refuses all of `imports` if one of them names another package.
export { findNodeAtLocation, parseTree, printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
