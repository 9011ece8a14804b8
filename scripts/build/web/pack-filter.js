// Fills the Bloom filter that src/loader/name-filter.ts reads.
import { runnerImport } from 'vite';

/** With this many bits for each name, about one other name in 120 passes for a pack's. */
const BITS = 10;

/** @returns The filter in Base64. */
export async function filterOf(names) {
  const { bitsOf, stemOf } = (await runnerImport('./src/loader/name-filter.ts')).module;
  const unstemmed = names.find((name) => stemOf(name).endsWith('*'));
  if (unstemmed) throw new Error(`The prefix ${unstemmed} of a pack must have a _ or a - in it.`);
  const bytes = Buffer.alloc(Math.ceil((new Set(names.map(stemOf)).size * BITS) / 8) || 1);
  for (const bit of names.flatMap((name) => bitsOf(name, bytes.length * 8)))
    bytes[bit >> 3] |= 1 << (bit & 7);
  return bytes.toString('base64');
}
