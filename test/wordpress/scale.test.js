// Long texts in a small heap. Nothing is timed: at these lengths a quadratic scan would not end.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';

/** Runs `job(wp)` in a process of its own, and gives what it returns. */
function inHeapOf(megabytes, job) {
  const program = `import * as wp from 'sidecode/wordpress'; console.log(JSON.stringify((${job})(wp)));`;
  const flags = [`--max-old-space-size=${megabytes}`, '--input-type=module'];
  return JSON.parse(execFileSync(process.execPath, flags, { input: program, encoding: 'utf8' }));
}

test('30 MB of posts expand in a heap of 200 MB', () => {
  const isRight = inHeapOf(200, (wp) => {
    wp.addShortcode('home', () => '/');
    wp.addShortcode('box', ({ title }, content) => `<b>${title}</b>${wp.doShortcode(content)}`);
    const prose = '<p>A paragraph of plain words.</p>\n'.repeat(10);
    const post = `${prose}[box title="Hi"][home][/box]<a href="[home]">`;
    const count = Math.ceil(30e6 / post.length);
    return wp.doShortcode(post.repeat(count)) === `${prose}<b>Hi</b>/<a href="/">`.repeat(count);
  });
  assert.equal(isRight, true);
});

test('texts made to slow a scanner down', () => {
  const lengths = inHeapOf(200, (wp) => {
    const many = (unit) => unit.repeat(200_000);
    wp.addShortcode('a', () => '');
    return [
      many('[a][/b]'),
      `${many('[a ')}]`,
      `${many('[')}a]`,
      `[a ${many('b=" ')}]`,
      `[a]${many('<!--')}`,
      `<p ${many('[a] ')}>`,
      `<p [a]${many(' ')}/ b>`,
      `<a href="${many('[a]')}">`,
      `<p style="color:${many('[a]')}">`,
    ].map((text) => wp.doShortcode(text).length);
  });
  assert.deepEqual(lengths, [800_000, 0, 199_999, 0, 800_000, 200_004, 200_010, 11, 18]);
});

test('a loop of next over lone tags', () => {
  const count = inHeapOf(200, ({ next }) => {
    const text = '[a] '.repeat(200_000);
    let count = 0;
    for (let match = next('a', text); match; match = next('a', text, match.index + 1)) count++;
    return count;
  });
  assert.equal(count, 200_000);
});
