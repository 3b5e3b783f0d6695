import { calendarSections, SkeletonList } from '../dates/calendar-sections.js';
import { CalendarXml } from '../dates/calendar-xml.js';
import { commonSection } from '../dates/common-section.js';
import { readZoneNames, zoneSections } from '../dates/zone-sections.js';
import { parentOf } from '../cldr.js';
import { type Output, tableModule } from '../output.js';
import { packFiles } from '../packs/pack-files.js';

/** Like V8, and for the same reason: too much code expects a plain space before AM and PM. */
function withPlainSpaces(sections: readonly string[][]): string[][] {
  return sections.map((entries) => entries.map((entry) => entry.replaceAll('\u202f', ' ')));
}

export default function dateTimeFormat(): Output {
  const skeletons = new SkeletonList();
  const calendarsByLocale = new Map<string, string[][]>();

  /** Most regional locales have no calendar data of their own. */
  function calendarsOf(tag: string): string[][] {
    const xml = new CalendarXml(tag);
    const sections =
      calendarsByLocale.get(tag) ?? (xml.isEmpty ? calendarsOf(parentOf(tag)) : calendarSections(xml, skeletons));
    calendarsByLocale.set(tag, sections);
    return sections;
  }

  const packs = packFiles({
    kind: 'date-time-format',
    sectionsOf(tag) {
      const zoneNames = readZoneNames(tag);
      const common = commonSection(tag, new CalendarXml(tag), zoneNames);
      return withPlainSpaces([common, ...zoneSections(tag, zoneNames), ...calendarsOf(tag)]);
    },
  });
  return { ...packs, ...tableModule('date-time-skeletons', { skeletonList: skeletons.toString() }) };
}
