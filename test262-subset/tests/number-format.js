const numberFormat = new Intl.NumberFormat('en');
assert.sameValue(numberFormat.format, numberFormat.format, 'the bound function is kept');
assert.property(numberFormat.format, 'name', { value: '' });
assert.property(numberFormat.format, 'length', { value: 1 });
assert.sameValue(numberFormat.format({ valueOf: () => '1.0005' }), '1.001');
assert.throws(TypeError, () => numberFormat.format(Symbol()));

const legacy = Object.create(Intl.NumberFormat.prototype);
assert.sameValue(Intl.NumberFormat.call(legacy, 'de'), legacy);
assert.sameValue(legacy.format(0.5), '0,5');

assert.sameValue((1234.5).toLocaleString('de'), '1.234,5');
assert.sameValue((10n ** 20n + 1n).toLocaleString('en'), '100,000,000,000,000,000,001');
assert.throws(TypeError, () => Number.prototype.toLocaleString.call('1'));
assert.throws(TypeError, () => BigInt.prototype.toLocaleString.call(1));
assert.sameValue([0.5, null, [1000]].toLocaleString('de', { style: 'percent' }), '50\u00a0%,,100.000\u00a0%');
assert.sameValue(new Uint16Array([1000, 2]).toLocaleString('de'), '1.000,2');
