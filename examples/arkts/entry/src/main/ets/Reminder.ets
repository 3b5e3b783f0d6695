import { i18n, intl, resourceManager } from '@kit.LocalizationKit';

export class Reminder {
  private resources: resourceManager.ResourceManager;

  constructor(resources: resourceManager.ResourceManager) {
    this.resources = resources;
  }

  describe(title: string, start: Date): string {
    const locale: string = i18n.System.getSystemLocale();
    const time: string = new intl.DateTimeFormat(locale, { hour: 'numeric', minute: 'numeric' }).format(start);
    return this.resources.getStringSync($r('app.string.starts_at').id, title, time);
  }

  countDown(now: Date, start: Date): string {
    const calendar: i18n.Calendar = i18n.getCalendar(i18n.System.getSystemLocale());
    calendar.setTime(now);
    const days: number = calendar.compareDays(start);
    return this.resources.getIntPluralStringValueSync($r('app.plural.days_left').id, days, days);
  }

  repeatChoices(): string[] {
    return this.resources.getStringArrayValueSync($r('app.strarray.repeat').id);
  }
}
