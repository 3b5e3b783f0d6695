// The types of `anyintl/locale/…` and `anyintl/dictionary/…`, which register data and export nothing.
export {};
