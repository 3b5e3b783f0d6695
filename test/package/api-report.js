import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { projectRoot } from '../../tools/paths.js';

/** For each of the declaration files, what it exports and every type that this reaches, without comments. */
export function reportTypes(files, scratchFolder) {
  const configs = files.map((file, index) =>
    ExtractorConfig.prepare({
      configObject: {
        projectFolder: projectRoot,
        mainEntryPointFilePath: join(projectRoot, file),
        compiler: {
          overrideTsconfig: {
            files,
            compilerOptions: { module: 'nodenext', lib: ['es2022'], types: ['node'], skipLibCheck: true },
          },
        },
        apiReport: {
          enabled: true,
          includeForgottenExports: true,
          reportFileName: String(index),
          reportFolder: scratchFolder,
          reportTempFolder: scratchFolder,
        },
        newlineKind: 'lf',
      },
      packageJsonFullPath: join(projectRoot, 'package.json'),
    }),
  );
  const compilerState = CompilerState.create(configs[0], {
    additionalEntryPoints: files.map((file) => join(projectRoot, file)),
  });
  const messageCallback = (message) => {
    message.handled = true;
  };
  return configs.map((config, index) => {
    Extractor.invoke(config, { compilerState, localBuild: true, messageCallback });
    const report = readFileSync(join(scratchFolder, `${index}.api.md`), 'utf8');
    return `${report
      .split('```')[1]
      .slice('ts'.length)
      .replace(/^ *\/\/.*\n/gm, '')
      .trim()}\n`;
  });
}
