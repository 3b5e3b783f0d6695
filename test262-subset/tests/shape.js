// What the standard says of every constructor, prototype and function of Intl.
const hidden = { writable: true, enumerable: false, configurable: true };
const constant = { writable: false, enumerable: false, configurable: true };
const requiredArguments = { Locale: ['en'], DisplayNames: ['en', { type: 'region' }] };
const callableWithoutNew = ['Collator', 'DateTimeFormat', 'NumberFormat'];

function checkFunction(method, name) {
  assert.property(method, 'name', { value: name, ...constant });
  assert.property(method, 'length', constant);
  assert.sameValue(Object.hasOwn(method, 'prototype'), false, `${name} has a prototype`);
  assert.throws(TypeError, () => Reflect.construct(Object, [], method), `${name} is a constructor`);
}

assert.property(globalThis, 'Intl', hidden);
assert.property(Intl, Symbol.toStringTag, { value: 'Intl', ...constant });

for (const name of Object.getOwnPropertyNames(Intl)) {
  assert.property(Intl, name, hidden);
  const Service = Intl[name];
  if (name[0] !== name[0].toUpperCase()) {
    checkFunction(Service, name);
    continue;
  }
  const parameters = requiredArguments[name] ?? [];
  assert.property(Service, 'name', { value: name, ...constant });
  assert.property(Service, 'length', { value: parameters.length, ...constant });
  assert.property(Service, 'prototype', { writable: false, enumerable: false, configurable: false });
  assert.property(Service.prototype, 'constructor', { value: Service, ...hidden });
  assert.property(Service.prototype, Symbol.toStringTag, { value: `Intl.${name}`, ...constant });
  assert.compareArray(Reflect.ownKeys(new Service(...parameters)), [], `own keys of a ${name}`);

  if (callableWithoutNew.includes(name)) assert(Service() instanceof Service, `${name} without new`);
  else assert.throws(TypeError, () => Service(...parameters), `${name} without new`);

  class Subclass extends Service {}
  assert.sameValue(Object.getPrototypeOf(new Subclass(...parameters)), Subclass.prototype, `subclass of ${name}`);

  if (name !== 'Locale') {
    checkFunction(Service.supportedLocalesOf, 'supportedLocalesOf');
    assert.compareArray(Service.supportedLocalesOf(['DE-at', 'zxx', 'de-AT']), ['de-AT'], name);
    assert.throws(RangeError, () => Service.supportedLocalesOf('de', { localeMatcher: 'nearest' }));
    assert.throws(RangeError, () => new Service('de_AT', parameters[1]));
    assert.throws(TypeError, () => new Service('de', null));
    assert.throws(TypeError, () => new Service([5], parameters[1]));
  }

  for (const key of Object.getOwnPropertyNames(Service.prototype).filter((key) => key !== 'constructor')) {
    const { get, value } = Object.getOwnPropertyDescriptor(Service.prototype, key);
    assert.property(Service.prototype, key, get ? { set: undefined, enumerable: false, configurable: true } : hidden);
    checkFunction(get ?? value, get ? `get ${key}` : key);
    for (const receiver of [undefined, null, 1, 'en', {}, Service.prototype]) {
      assert.throws(
        TypeError,
        () => (get ?? value).call(receiver, 1, 2),
        `${name}.prototype.${key} on ${typeof receiver}`,
      );
    }
  }
}
