import fs from 'node:fs';
import path from 'node:path';
import { withFile } from '../bad-input.js';

export interface Entry {
  /** From the folder that was walked. */
  readonly relative: string;
  /** A link is one that leads nowhere, or back to a folder that it is in. Any other is followed. */
  readonly kind: 'file' | 'folder' | 'link';
}

/** All that a folder holds, by name, each folder before what is in it. */
export function* walk(root: string, inside = '', ancestors: readonly string[] = []): Generator<Entry, void> {
  const folder = path.join(root, inside);
  const names = withFile(folder, 'read', () => fs.readdirSync(folder));
  const above = [...ancestors, fs.realpathSync(folder)];
  for (const name of names.sort()) {
    const relative = path.join(inside, name);
    const place = path.join(root, relative);
    const isLink = withFile(place, 'read', () => fs.lstatSync(place)).isSymbolicLink();
    const leadsNowhere = isLink && !fs.existsSync(place);
    const target = isLink && !leadsNowhere ? path.join(fs.realpathSync(place), path.sep) : undefined;
    if (leadsNowhere || (target && above.some((each) => (each + path.sep).startsWith(target)))) {
      yield { relative, kind: 'link' };
      continue;
    }
    const stats = fs.statSync(place);
    if (stats.isFile()) yield { relative, kind: 'file' };
    if (!stats.isDirectory()) continue;
    yield { relative, kind: 'folder' };
    yield* walk(root, relative, above);
  }
}
