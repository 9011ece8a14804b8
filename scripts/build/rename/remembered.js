import { createHash } from 'node:crypto';
import fs from 'node:fs';

const FOLDER = 'node_modules/.cache/sidecode-renamed';
const SOURCE = 'scripts/build/rename';

/** What `work` gives for `code`. An earlier build's answer serves while this folder's own code is unchanged. */
export function remembered(code, work) {
  const hash = createHash('sha256').update(code);
  for (const file of fs.readdirSync(SOURCE).sort()) hash.update(fs.readFileSync(`${SOURCE}/${file}`));
  const file = `${FOLDER}/${hash.digest('hex')}`;
  const known = fs.existsSync(file) && fs.readFileSync(file, 'latin1');
  if (known?.length === code.length) return known;
  const result = work();
  fs.mkdirSync(FOLDER, { recursive: true });
  fs.writeFileSync(file, result, 'latin1');
  return result;
}
