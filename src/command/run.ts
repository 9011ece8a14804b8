// One run over an export, a folder or a file. `scan` is the same run as `expand`, with nowhere to write.
import fs from 'node:fs';
import { withFile } from './bad-input.js';
import { Expander } from './expander.js';
import { expandExport } from './export/expand-export.js';
import { exportSource } from './export/export-source.js';
import { SiteExport } from './export/site-export.js';
import { expandFile, inputOf } from './folder/expand-file.js';
import { expandFolder, isPost, listFolder } from './folder/expand-folder.js';
import type { Options } from './options.js';
import { loadPack } from './own-packs.js';
import { counted } from './print/printable.js';
import type { Progress } from './print/progress.js';
import { Staged } from './staged.js';
import type { Tally } from './tally.js';

/** Gives back what it has read, such as "12 files". */
export async function run(options: Options, tally: Tally, progress: Progress): Promise<string> {
  const { input, media, use } = options;
  const isFolder = withFile(input, 'read', () => fs.statSync(input)).isDirectory();
  const entries = isFolder ? listFolder(input) : undefined;
  const ownPacks = await Promise.all(use.map(loadPack));
  const sites = media ? [await SiteExport.open(media, progress)] : [];
  const inputs = [input, ...use, ...(media ? [media] : [])];
  const out = options.out ? new Staged(options.out, isFolder, inputs) : undefined;
  try {
    const site = isFolder || inputOf(input) ? undefined : await SiteExport.open(input, progress);
    if (site) sites.unshift(site);
    const expander = new Expander(options, ownPacks, sites[0] && exportSource(sites), tally);
    if (site) await expandExport(site, expander, progress, out);
    else if (entries) await expandFolder(input, entries, expander, progress, out);
    else {
      const bytes = await expandFile(input, expander);
      out?.append(bytes ?? fs.readFileSync(input));
    }
    out?.finish();
    return site ? counted(site.itemCount, 'item') : counted(entries?.filter(isPost).length ?? 1, 'post');
  } finally {
    out?.discard();
    for (const { file } of sites) file.close();
  }
}
