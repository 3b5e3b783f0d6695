// Named as upstream's harness is, so that one runner serves both.
globalThis.Test262Error = class Test262Error extends Error {};
