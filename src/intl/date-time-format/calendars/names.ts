/** AvailableCalendars: the canonical calendar types, sorted. */
export function availableCalendars(): string[] {
  return [
    'buddhist',
    'chinese',
    'coptic',
    'dangi',
    'ethioaa',
    'ethiopic',
    'gregory',
    'hebrew',
    'indian',
    'islamic-civil',
    'islamic-tbla',
    'islamic-umalqura',
    'iso8601',
    'japanese',
    'persian',
    'roc',
  ];
}
