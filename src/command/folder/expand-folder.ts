import fs from 'node:fs';
import path from 'node:path';
import { BadInput, withFile } from '../bad-input.js';
import type { Expander } from '../expander.js';
import type { Progress } from '../print/progress.js';
import type { Staged } from '../staged.js';
import { expandFile, inputOf } from './expand-file.js';
import { walk, type Entry } from './walk.js';

/** Their files are copied, but are no posts. */
const TOOLS = /(?:^|[\\/])(?:\.git|node_modules)[\\/]/;

export const isPost = ({ relative, kind }: Entry): boolean =>
  kind === 'file' && !!inputOf(relative) && !TOOLS.test(relative);

/** All that a folder holds. Throws if none of it is a post. */
export function listFolder(root: string): Entry[] {
  const entries = [...walk(root)];
  if (entries.some(isPost)) return entries;
  const xml = entries.find(({ relative }) => /\.xml$/i.test(relative));
  const hint = xml ? ` For an export, name the file itself: ${path.join(root, xml.relative)}.` : '';
  throw new BadInput(`${root} has no .md, .markdown or .html file.${hint}`);
}

/** Expands each post. All else goes to `out`, if there is one, as it is. */
export async function expandFolder(
  root: string,
  entries: readonly Entry[],
  expander: Expander,
  progress: Progress,
  out?: Staged,
): Promise<void> {
  for (const [index, entry] of entries.entries()) {
    const { relative, kind } = entry;
    const name = path.join(root, relative);
    const bytes = isPost(entry) ? await expandFile(name, expander) : undefined;
    out?.add(relative, kind === 'folder', (draft) => {
      if (kind === 'folder') return fs.mkdirSync(draft);
      if (kind === 'link') return fs.symlinkSync(fs.readlinkSync(name), draft);
      if (bytes) return fs.writeFileSync(draft, bytes, { mode: fs.statSync(name).mode });
      withFile(name, 'read', () => fs.accessSync(name, fs.constants.R_OK));
      fs.copyFileSync(name, draft, fs.constants.COPYFILE_FICLONE);
    });
    if (progress.isDue) await progress.show(`Expanding ${root}`, index / entries.length);
  }
}
