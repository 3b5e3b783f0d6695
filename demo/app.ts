import 'anyintl/locale/ar-EG/number-format';
import 'anyintl/locale/pl/number-format';
import { Catalog } from 'anyintl/translate';
import ar from './locales/ar.json' with { type: 'json' };
import en from './locales/en.json' with { type: 'json' };
import pl from './locales/pl.json' with { type: 'json' };

declare function print(line: string): void;

const PRICE = 649.9;
const catalog = new Catalog({ messages: { en, pl, ar } });

print(`On this engine, Intl is ${typeof Intl}.`);
for (const locale of ['en', 'pl', 'ar-EG']) {
  const t = catalog.translator(locale);
  print(`\n${t('greeting', { name: 'Kim' })}`);
  for (const count of [1, 2, 5, 22]) {
    print(`  ${t('cart.items', { count })}. ${t('cart.total', { total: count * PRICE })}`);
  }
}
