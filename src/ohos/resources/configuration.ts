export enum Direction {
  DIRECTION_VERTICAL = 0,
  DIRECTION_HORIZONTAL = 1,
}

export enum DeviceType {
  DEVICE_TYPE_PHONE = 0,
  DEVICE_TYPE_TABLET = 1,
  DEVICE_TYPE_CAR = 2,
  DEVICE_TYPE_PC = 3,
  DEVICE_TYPE_TV = 4,
  DEVICE_TYPE_WEARABLE = 6,
  DEVICE_TYPE_2IN1 = 7,
}

export enum ScreenDensity {
  SCREEN_SDPI = 120,
  SCREEN_MDPI = 160,
  SCREEN_LDPI = 240,
  SCREEN_XLDPI = 320,
  SCREEN_XXLDPI = 480,
  SCREEN_XXXLDPI = 640,
}

export enum ColorMode {
  DARK = 0,
  LIGHT = 1,
}

export interface DeviceCapability {
  screenDensity: ScreenDensity;
  deviceType: DeviceType;
}

/** The phone that is imitated is upright, in light colours, and has no network. */
export class Configuration {
  direction = Direction.DIRECTION_VERTICAL;
  locale = '';
  deviceType = DeviceType.DEVICE_TYPE_PHONE;
  screenDensity = ScreenDensity.SCREEN_XXLDPI;
  colorMode = ColorMode.LIGHT;
  mcc = 0;
  mnc = 0;
}
