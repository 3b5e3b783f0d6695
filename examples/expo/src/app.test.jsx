import { fireEvent, render, screen } from '@testing-library/react-native';
import { App } from './app';

jest.mock('expo-localization', () => ({
  getLocales: () => [{ languageTag: 'is-IS' }, { languageTag: 'en-AU' }],
  getCalendars: () => [{ uses24hourClock: true }],
}));

test("starts in the first of the phone's languages that it has, with that region's dates and the phone's clock", async () => {
  await render(<App />);
  expect(screen.getByText('Delivery on 15 March 2027, 16:30')).toBeOnTheScreen();
});

test('changes its language', async () => {
  await render(<App />);
  await fireEvent.press(screen.getByText('Polski'));
  await fireEvent.press(await screen.findByText('Dodaj'));
  expect(screen.getByText('2 rowery')).toBeOnTheScreen();
  expect(screen.getByText('Razem: 2499,00 €')).toBeOnTheScreen();
  await fireEvent.press(screen.getByText('العربية'));
  expect(screen.getByTestId('cart')).toHaveStyle({ direction: 'rtl' });
});
