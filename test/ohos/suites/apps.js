// Runs files of OpenHarmony's own apps as they are. What they import for other ends, such as a logger, is mocked.
import { resourceManager } from '@kit.LocalizationKit';
import { configureDevice } from 'anyintl/ohos';
import { beforeEach, expect, test, vi } from 'vitest';

vi.mock('@ohos/settings.common/src/main/ets/utils/LogUtil', () => ({ LogUtil: { info() {}, warn() {}, error() {} } }));
vi.mock('@ohos/settings.common/src/main/ets/utils/StringUtil', () => ({ StringUtil: { isEmpty: (text) => !text } }));
vi.mock('@calendar/common/src/main/ets/templates/SingleInstanceHelper', () => ({}));
vi.mock('@ohos.settings', () => ({ default: { date: {} } }));

const NEW_YEAR = new Date('2026-02-17T06:05Z');
const resources = await resourceManager.getResourceManager();
vi.stubGlobal('AppStorage', { get: (key) => (key === 'pageContext' ? { resourceManager: resources } : undefined) });

beforeEach(() => configureDevice({ locale: 'zh-Hans-CN', timeZone: 'Asia/Shanghai', is24HourClock: true }));

test('Calendar: LunarDate.ets', async () => {
  const { LunarDate } = await import('@calendar/common/src/main/ets/date/LunarDate');
  const date = new LunarDate();
  date.setTime(NEW_YEAR.getTime());
  expect([date.getEra(), date.getYear(), date.getMonth(), date.getDate()]).toEqual([78, 43, 0, 1]);
  date.setMonth(7);
  date.setDate(15);
  expect(new Date(date.getTimeInMills())).toEqual(new Date('2026-09-25T06:05Z'));
});

test('Calendar: DateFormatter.ets', async () => {
  const { DateFormatter } = await import('@calendar/common/src/main/ets/date/DateFormatter');
  expect(new DateFormatter().format(NEW_YEAR, { dateStyle: 'full' }, 'zh-Hans')).toBe('2026年2月17日星期二');
});

test('Clock: TimeZoneUtil.ets', async () => {
  const { TimeZoneUtil } = await import('@clock/feature/worldclock/src/main/ets/pages/TimeZoneUtil');
  expect(TimeZoneUtil.getCityLocalDisplayName('Tokyo')).toBe('东京 (日本)');
  expect(TimeZoneUtil.getTimezoneFromCity('Salt Lake City').getID()).toBe('America/Denver');
});

test('Settings: LanguageUtils.ets', async () => {
  const { LanguageUtils } = await import('@ohos/settings.common/src/main/ets/utils/LanguageUtils');
  expect([LanguageUtils.isChinaArea(), LanguageUtils.isLtrDirection()]).toEqual([true, true]);
  configureDevice({ locale: 'zh-Hant-MO' });
  expect([LanguageUtils.isChinaArea(), LanguageUtils.getSystemLanguage()]).toEqual([false, 'zh-HK']);
});

test('Settings: TimeUtil.ets', async () => {
  const { TimeUtil } = await import('@ohos/settings.common/src/main/ets/utils/TimeUtil');
  const time = () => TimeUtil.formatTime(NEW_YEAR, { hour: 'numeric', minute: 'numeric' });
  expect(time()).toBe('14:05');
  configureDevice({ is24HourClock: false });
  expect(time()).toBe('下午2:05');
});

test('Settings: StorageSizeUtil.ets', async () => {
  const { StorageSizeUtil } = await import('@settings/feature/storage/src/main/ets/utils/StorageSizeUtil');
  expect(StorageSizeUtil.formatData(2_500_000, 1)).toBe('2.5 MB');
  configureDevice({ locale: 'ug-Arab-CN' });
  expect(StorageSizeUtil.formatData(2_500_000, 1)).toBe('2.5MB');
});

test('Settings: TimeZoneTaskPoolManager.ets, with the resources of the app', async () => {
  const { default: manager } = await import(
    '@settings/product/phone/src/main/ets/pages/datetime/controller/TimeZoneTaskPoolManager'
  );
  const { keyArray, titleArray, settingSummary } = manager.getTimeZoneInfo();
  const index = keyArray.indexOf('Shanghai');
  expect([titleArray[index], settingSummary[index]]).toEqual(['上海 (中国)', 'GMT+8:00']);
  expect(manager.getStringSync($r('app.string.cancel'))).toBe('取消');
});
