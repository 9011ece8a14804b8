// Nothing that ships may need more than the oldest browsers have, by MDN's compatibility data.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { FALLBACKS } from './fallbacks.js';
import { inBuilt } from './in-built.js';
import { inCss } from './in-css.js';
import { inSource } from './in-source.js';
import { judge } from './judge.js';

/** The command line runs in Node. */
const NOT_FOR_BROWSERS = /\bcommand[/.]/;

const filesIn = (folder, suffix) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith(suffix) && !NOT_FOR_BROWSERS.test(file));
const read = (file) => fs.readFileSync(file, 'utf8');

const { unexcused, unused } = judge(
  [
    ...inSource(filesIn('src', '.ts')),
    ...inBuilt(Object.fromEntries(filesIn('dist', '.js').map((file) => [file, read(file)]))),
    ...filesIn('dist', '.css').flatMap((file) => inCss(read(file)).map((finding) => ({ ...finding, file }))),
  ],
  FALLBACKS,
);

test('whatever is newer is inside @supports, or has its fallback in fallbacks.js', () =>
  assert.deepEqual(unexcused, []));

test('fallbacks.js lists nothing that is no longer used', () => assert.deepEqual(unused, []));
