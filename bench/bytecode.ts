import { hasHermes } from '../tools/hermes.js';
import { MetroProject } from '../tools/metro.js';
import { addCatalogs, NATIVE_APPS } from './native-apps.js';
import { figure, printTable } from './table.js';

export async function compareBytecode(): Promise<void> {
  if (!hasHermes) return;
  const project = new MetroProject();
  try {
    addCatalogs(project);
    const rows: string[][] = [];
    for (const { name, source, formatJs } of NATIVE_APPS) {
      const bundle = await project.bundle(source);
      const ours = project.bytecodeSize(bundle) / 1000;
      const theirs = formatJs === undefined ? undefined : project.bytecodeSize(await project.bundle(formatJs)) / 1000;
      const share = theirs === undefined ? '–' : `${Math.round((100 * ours) / theirs)}%`;
      rows.push([name, String(bundle.modules), figure(ours), figure(theirs), share]);
    }
    printTable("Hermes's bytecode in KB, built by Metro", ['App', 'modules', 'anyintl', 'FormatJS', 'share'], rows);
  } finally {
    project.remove();
  }
}
