import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { template } from 'sidecode/shortcode';
import { sampleRegistry } from '../support/registry.js';

const nested = (depth, tag = 'em', inside = 'x') =>
  `[${tag}]`.repeat(depth) + inside + `[/${tag}]`.repeat(depth);

describe('limits', () => {
  it('allow 64 levels and refuse 65', () => {
    const codes = sampleRegistry();
    assert.equal(codes.expand(nested(64, 'bare', '[say v=1]')), '1');
    for (const method of ['expand', 'parse', 'strip'])
      assert.throws(() => codes[method](nested(65)), /\[em\].*64/);
    assert.throws(() => codes.expand(nested(20_000)), /64/);
  });

  it('do not count unclosed tags as depth', () => {
    assert.equal(sampleRegistry().expand('[say v=1]'.repeat(200)), '1'.repeat(200));
  });

  it('refuse more than a million calls', () => {
    assert.throws(() => sampleRegistry().expand('[em]'.repeat(1_000_001)), /1,000,000/);
  });

  it('refuse more than 32 MiB', async () => {
    const text = 'a'.repeat(32 * 2 ** 20 + 1);
    assert.throws(() => sampleRegistry().expand(text), /32 MiB/);
    await assert.rejects(sampleRegistry().expandAsync(`[em]${text}`), /32 MiB/);
  });

  it('refuse an alias or template that reaches itself', () => {
    const codes = sampleRegistry();
    codes.alias('ping', 'pong');
    codes.alias('pong', 'ping');
    codes.alias('echo', 'em', { content: '[echo]' });
    codes.add('a', template('[em][b][/em]'));
    codes.add('b', template('[a]'));
    assert.throws(
      () => codes.expand('[ping]'),
      /\[ping\] reaches itself: \[ping\] uses \[pong\] uses \[ping\]/,
    );
    assert.throws(() => codes.expand('[echo]'), /\[echo\] reaches itself/);
    assert.throws(() => codes.expand('[a]'), /\[a\] uses \[b\] uses \[a\]/);
  });

  it('refuse output that multiplies, by the name of the call', () => {
    const codes = sampleRegistry();
    assert.throws(() => codes.expand(nested(40, 'twice', 'x'.repeat(10_000))), /\[twice\].*32 MiB/);
    for (let level = 0; level < 12; level++) codes.add(`t${level}`, template(`[t${level + 1}]`.repeat(10)));
    codes.add('t12', () => '');
    assert.throws(() => codes.expand('[t0]'), /\[t0\].*1,000,000/);
  });
});
