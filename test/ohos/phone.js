import { configure } from 'anyintl';
import { configureDevice } from 'anyintl/ohos';
import { afterAll, beforeEach, vi } from 'vitest';

/** Gives each test of the file the settings of a phone in China. Returns the spy on warnings. */
export function useChinesePhone() {
  beforeEach(() => configure({ locale: 'zh-Hans-CN', timeZone: 'Asia/Shanghai' }));
  afterAll(() => configure({ locale: undefined, timeZone: undefined }));
  return vi.spyOn(console, 'warn').mockImplementation(() => {});
}

/** The same with all of the phone's settings, which `i18n` can change. */
export function useDevice() {
  const unset = { is24HourClock: undefined, preferredLanguages: undefined };
  beforeEach(() => configureDevice({ ...unset, locale: 'zh-Hans-CN', timeZone: 'Asia/Shanghai' }));
  afterAll(() => configureDevice({ ...unset, locale: undefined, timeZone: undefined }));
  return vi.spyOn(console, 'warn').mockImplementation(() => {});
}

/** The code and the message of what a call throws. */
export function failureOf(call) {
  try {
    return `returned ${call()}`;
  } catch (error) {
    return `${error.code} ${error.message}`;
  }
}
