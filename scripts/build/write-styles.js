import fs from 'node:fs';
import path from 'node:path';
import { lowerCss } from './browsers.js';

const FOLDER = 'src/library';
const SHARED = 'family.css';

/** Writes the styles of all the built-ins, for HTML that was expanded as a string. It stays readable, to copy from. */
export function writeStyles() {
  const others = fs
    .readdirSync(FOLDER, { recursive: true })
    .filter((file) => file.endsWith('.css') && file !== SHARED);
  const sheets = [SHARED, ...others.sort()].map((file) => fs.readFileSync(path.join(FOLDER, file), 'utf8'));
  fs.mkdirSync('dist', { recursive: true });
  fs.writeFileSync('dist/sidecode.css', lowerCss(sheets.join('\n'), 'sidecode.css'));
}
