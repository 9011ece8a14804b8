// Writes dist/sidecode-wordpress.zip. It reads dist/modules/ and dist/sidecode-builder.js, so those come first.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { zipSync } from 'fflate';
import { build } from 'vite';
import { planParts } from '../web/plan.js';
import { writeWeb } from '../web/write.js';
import { factsFor } from './facts.js';

const withoutMapLink = (code) => `${code}`.replace(/\n?\/\/# sourceMappingURL=.*\s*$/, '');

/** The files of a folder, by their paths in it with `prefix` before them. */
const filesIn = (folder, prefix = '') =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => fs.statSync(path.join(folder, file)).isFile() && !file.endsWith('.map'))
      .sort()
      .map((file) => [prefix + file.replaceAll('\\', '/'), fs.readFileSync(path.join(folder, file), 'utf8')]),
  );

async function loaderAndParts() {
  const plan = await planParts();
  const files = { ...plan.files, loader: 'src/entries/plugin-loader.ts', saved: 'src/plugin/page/saved.ts' };
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sidecode-plugin-'));
  try {
    const parts = await writeWeb(folder, { ...plan, files });
    return { parts, files: filesIn(folder, 'assets/web/') };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const adminScript = async (name) => (await build({ mode: `plugin-${name}` })).output[0].code;

export async function writePlugin() {
  const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  const web = await loaderAndParts();
  const assets = {
    ...web.files,
    'assets/builder.js': fs.readFileSync('dist/sidecode-builder.js', 'utf8'),
    'assets/editor.js': await adminScript('editor'),
    'assets/settings.js': await adminScript('settings'),
    'assets/settings.css': fs.readFileSync('src/plugin/settings/settings.css', 'utf8'),
  };
  const stamp = createHash('sha256').update(JSON.stringify(assets)).digest('hex').slice(0, 8);
  const own = filesIn('src/plugin/php');
  for (const file of ['sidecode.php', 'readme.txt']) own[file] = own[file].replace('{version}', version);
  const files = {
    ...own,
    ...assets,
    'build.php': await factsFor(web.parts, stamp),
    'license.txt': fs.readFileSync('LICENSE', 'utf8'),
  };
  const entries = Object.entries(files).map(([file, text]) => [
    `sidecode/${file}`,
    Buffer.from(withoutMapLink(text)),
  ]);
  // With a fixed time, the same source gives the same zip.
  const zip = zipSync(Object.fromEntries(entries), { level: 9, mtime: '2020-01-01T12:00' });
  fs.writeFileSync('dist/sidecode-wordpress.zip', zip);
}
