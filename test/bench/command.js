// The command on a large export.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { exportOf, item } from '../command/support.js';
import { post } from './posts.js';

const MEGABYTES = 500;
const SAYS_PEAK =
  'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

function writeExport(file) {
  const content = post(10)
    .replace(/(?<=\[\/?)tag\d+/g, 'su_highlight')
    .replaceAll('large"]', 'large"]a map[/su_highlight]');
  const batch = item({ content }).repeat(100);
  const [start, end] = exportOf('|').split('|');
  fs.writeFileSync(file, start);
  for (let size = 0; size < MEGABYTES * 1e6; size += batch.length) fs.appendFileSync(file, batch);
  fs.appendFileSync(file, end);
}

export function* command() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sidecode-bench-'));
  try {
    const [input, output] = ['in.xml', 'out.xml'].map((name) => path.join(folder, name));
    writeExport(input);
    const started = performance.now();
    const args = ['--import', SAYS_PEAK, 'dist/modules/entries/command.js', 'expand', input, '--out', output];
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    const seconds = (performance.now() - started) / 1000;
    const peak = Math.round(stderr / 1024);
    yield {
      work: `The command: an export of ${MEGABYTES} MB`,
      ours: `${seconds.toFixed(1)} s`,
      theirs: '',
      result: `${(MEGABYTES / seconds).toFixed(1)} MB a second, in ${peak} MB`,
      target: 'under 400 MB',
      isMet: peak < 400,
    };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
