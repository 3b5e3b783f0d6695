import type { Project } from '../../project/project.js';
import { Analysis } from '../check/analysis.js';
import { declareMessages } from './declarations.js';

/** What shows that a file holds nothing of the user's own. A formatter may have put lines before it. */
export const TYPES_MARK = /^\ufeff?\/\/ Written by `anyintl types`/m;

export function typesModule(project: Project): string {
  if (project.errors.length) throw project.errors[0];
  return `// Written by \`anyintl types\`. Do not edit.\n\n${declareMessages(new Analysis(project, project.source))}`;
}
