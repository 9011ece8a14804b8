// Writes dist/. Name parts to write only those: `node scripts/build.js modules sidecode-tabs`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'vite';
import { writeWeb } from './build/web/write.js';
import { writeManifest } from './build/write-manifest.js';
import { writeStyles } from './build/write-styles.js';

const scripts = fs.readdirSync('src/entries').flatMap((file) => file.match(/^(.+)\.script\.ts$/)?.[1] ?? []);
const bundle = (mode) => [mode, () => build({ mode })];

const steps = Object.fromEntries([
  ...['modules', ...scripts].map(bundle),
  ['web', writeWeb],
  ['styles', writeStyles],
  ['manifest', writeManifest],
  [
    'types',
    () => {
      const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
      const flags = ['--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types'];
      execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
    },
  ],
]);

const named = process.argv.slice(2);
if (!named.length) fs.rmSync('dist', { recursive: true, force: true });
for (const name of named.length ? named : Object.keys(steps)) {
  if (!steps[name])
    throw new Error(`There is no part "${name}". The parts: ${Object.keys(steps).join(', ')}.`);
  await steps[name]();
}
