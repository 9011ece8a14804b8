// Each heavy text, in a process of its own with a heap of 512 MB, at a tenth of its size and at all of it.
import { spawnSync } from 'node:child_process';
import { HEAVY_TEXTS } from './heavy-texts.js';

/** What `weigh.js` found, or nothing if the process died. */
export function weigh(name, share, heap = 512) {
  const flags = [`--max-old-space-size=${heap}`, 'test/bench/weigh.js', name, String(share)];
  const { status, stdout } = spawnSync(process.execPath, flags, { encoding: 'utf8' });
  return status === 0 ? JSON.parse(stdout) : undefined;
}

const cost = (run) =>
  run ? `${(run.milliseconds / 1000).toFixed(1)} s, ${Math.round(run.megabytes)} MB` : 'died';

export function* memory() {
  for (const name of Object.keys(HEAVY_TEXTS)) {
    const [tenth, whole] = [weigh(name, 0.1), weigh(name, 1)];
    yield {
      work: `Heavy text: ${name}, beside a tenth of it`,
      ours: cost(whole),
      theirs: cost(tenth),
      result: whole?.refusal ?? (whole ? 'done' : 'died'),
      target: 'done or refused',
      isMet: !!whole && !!tenth,
    };
  }
}
