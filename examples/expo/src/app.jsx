import { CatalogProvider, useLocale, useTranslator } from 'anyintl/react';
import { useState } from 'react';
import { Button, StyleSheet, Text, View } from 'react-native';
import { createCatalog } from './i18n/index.js';
import { phoneLocales, withClock } from './phone';

const LANGUAGES = { en: 'English', pl: 'Polski', ar: 'العربية' };
const PRICE = 1249.5;
const DELIVERY = new Date(2027, 2, 15, 16, 30);

function LanguageSwitch() {
  const [, setLocale] = useLocale();
  return (
    <View style={styles.row}>
      {Object.entries(LANGUAGES).map(([code, name]) => (
        <Button key={code} title={name} onPress={() => setLocale(withClock(code))} />
      ))}
    </View>
  );
}

function Cart() {
  const t = useTranslator('cart');
  const [count, setCount] = useState(1);
  return (
    <View testID="cart" style={[styles.screen, { direction: t.dir }]}>
      <LanguageSwitch />
      <View style={styles.row}>
        <Text>{t('items', { count })}</Text>
        <Button title={t('add')} onPress={() => setCount(count + 1)} />
      </View>
      <Text>{t('total', { total: count * PRICE })}</Text>
      <Text>{t('delivery', { at: DELIVERY })}</Text>
    </View>
  );
}

export function App() {
  const [catalog] = useState(() => createCatalog({ locale: phoneLocales() }));
  return (
    <CatalogProvider catalog={catalog}>
      <Cart />
    </CatalogProvider>
  );
}

const styles = StyleSheet.create({
  screen: { flex: 1, alignItems: 'flex-start', justifyContent: 'center', gap: 16, padding: 24 },
  row: { flexDirection: 'row', alignItems: 'center', gap: 12 },
});
