// Symbols keep state from `Object.keys`, JSON and subclasses, and work through the proxies of UI frameworks.

/** Under this a catalog keeps its state. */
export const STATE = /* @__PURE__ */ Symbol('state');
/** Under this a catalog tells what it has yet to fetch. */
export const MISSING = /* @__PURE__ */ Symbol('missing');
/** Under this a translator gives its view of the catalog. */
export const VIEW = /* @__PURE__ */ Symbol('view');
