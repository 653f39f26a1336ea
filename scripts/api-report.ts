// Compares every entry point's types with its committed report in packages/<id>/api/. `--update` rewrites the reports.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { type Package, publishedPackages, ROOT } from './workspace.js';

const update = process.argv.includes('--update');
const reportTempFolder = mkdtempSync(join(tmpdir(), 'divconq-api-'));
const declarationsOf = ({ folder }: Package, file: string): string => join(folder, 'dist', `${file}.d.ts`);

function configFor(target: Package, file: string): ExtractorConfig {
  const reportFolder = join(target.folder, 'api');
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  mkdirSync(reportFolder, { recursive: true });
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(target.folder, 'package.json'),
    configObject: {
      projectFolder: target.folder,
      mainEntryPointFilePath: declarationsOf(target, file),
      compiler: { overrideTsconfig: { extends: join(ROOT, 'tsconfig.base.json'), include: ['dist/*.d.ts'] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: file.replaceAll('/', '-'),
        reportFolder,
        reportTempFolder,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

for (const target of publishedPackages()) {
  // Packages are released apart, so an older one must still find the internals that it was built on.
  const entries = [...target.entries, ...target.internals];
  const additionalEntryPoints = entries.map(({ file }) => declarationsOf(target, file));
  const compilerState = CompilerState.create(configFor(target, 'index'), { additionalEntryPoints });
  for (const { specifier, file } of entries) {
    const { apiReportChanged } = Extractor.invoke(configFor(target, file), {
      compilerState,
      localBuild: update,
      messageCallback: (message) => void (message.handled = true),
    });
    if (!apiReportChanged) continue;
    console.log(
      `${specifier}: ${update ? 'report updated' : 'the API differs from its report. If that is meant, and breaks no program, run `npm run api-report`.'}`,
    );
    if (!update) process.exitCode = 1;
  }
}
rmSync(reportTempFolder, { recursive: true });
