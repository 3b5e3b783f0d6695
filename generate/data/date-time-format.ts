import { COMMON_SECTION, calendarSection } from '../../src/intl/date-time-format/layout.js';
import { calendarSections, SkeletonList } from '../dates/calendar-sections.js';
import { CalendarXml } from '../dates/calendar-xml.js';
import { commonSection } from '../dates/common-section.js';
import { readZoneNames, zoneSections } from '../dates/zone-sections.js';
import { type Output, tableModule } from '../output.js';
import { packFiles } from '../packs/pack-files.js';

/** Like V8, and for the same reason: too much code expects a plain space before AM and PM. */
function withPlainSpaces(sections: readonly string[][]): string[][] {
  return sections.map((entries) => entries.map((entry) => entry.replaceAll('\u202f', ' ')));
}

export default function dateTimeFormat(): Output {
  const skeletons = new SkeletonList();
  const calendarsByFingerprint = new Map<string, string[][]>();

  /** Most regional locales have no calendar data of their own. */
  function calendarsOf(xml: CalendarXml): string[][] {
    const fingerprint = xml.fingerprint();
    const sections = calendarsByFingerprint.get(fingerprint) ?? withPlainSpaces(calendarSections(xml, skeletons));
    calendarsByFingerprint.set(fingerprint, sections);
    return sections;
  }

  const packs = packFiles({
    kind: 'date-time-format',
    plainSections: [COMMON_SECTION, calendarSection('gregory')],
    sectionsOf(tag) {
      const zoneNames = readZoneNames(tag);
      const xml = new CalendarXml(tag);
      return [
        ...withPlainSpaces([commonSection(tag, xml, zoneNames), ...zoneSections(tag, zoneNames)]),
        ...calendarsOf(xml),
      ];
    },
  });
  return { ...packs, ...tableModule('date-time-skeletons', { skeletonList: skeletons.toString() }) };
}
