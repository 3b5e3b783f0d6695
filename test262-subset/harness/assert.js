function assert(condition, message) {
  if (condition !== true) throw new Test262Error(message);
}

assert.sameValue = (actual, expected, message = '') => {
  if (!Object.is(actual, expected)) assert(false, `${message}: expected ${String(expected)}, got ${String(actual)}`);
};

assert.compareArray = (actual, expected, message = '') => {
  assert.sameValue(JSON.stringify(actual), JSON.stringify(expected), message);
};

assert.throws = (type, action, message = String(action)) => {
  try {
    action();
  } catch (error) {
    assert(error.constructor === type, `${message}: expected a ${type.name}, got ${error}`);
    return;
  }
  assert(false, `${message}: expected a ${type.name}`);
};

/** Checks the given fields of a property's descriptor. */
assert.property = (object, key, expected) => {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  assert(descriptor !== undefined, `${String(key)} is missing`);
  for (const field of Object.keys(expected)) {
    assert.sameValue(descriptor[field], expected[field], `${field} of ${String(key)}`);
  }
};

/** Checks the names and the order of the options that `construct` reads. */
assert.readsOptions = (construct, expected, values = {}) => {
  const names = [];
  const get = (_, name) => {
    names.push(name);
    return values[name];
  };
  construct(new Proxy({}, { get }));
  assert.compareArray(names, expected, 'options read');
};
