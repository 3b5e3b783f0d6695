import { i18n, resourceManager } from '@kit.LocalizationKit';
import { configureDevice } from 'anyintl/ohos';
import { beforeEach, expect, test } from 'vitest';
import { Reminder } from '../entry/src/main/ets/Reminder';

const reminder = new Reminder(await resourceManager.getResourceManager());
const start = new Date('2026-03-05T07:30Z');

beforeEach(() => configureDevice({ locale: 'zh-Hans-CN', timeZone: 'Asia/Shanghai', is24HourClock: true }));

test('on a phone in China', () => {
  expect(reminder.describe('会议', start)).toBe('会议将于15:30开始');
  expect(reminder.countDown(new Date('2026-03-02T07:30Z'), start)).toBe('还有3天');
  expect(reminder.repeatChoices()).toEqual(['不重复', '每天']);
});

test('after its owner chooses English and a 12-hour clock', () => {
  i18n.System.setSystemLanguage('en-Latn-US');
  i18n.System.set24HourClock(false);
  expect(reminder.describe('Lunch', start)).toBe('Lunch starts at 3:30\u202fPM');
  expect(reminder.countDown(new Date('2026-03-04T07:30Z'), start)).toBe('1 day left');
});
