import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { sampleRegistry } from '../support/registry.js';

function read(spec, typed) {
  const codes = sampleRegistry();
  let given;
  codes.add('t', (attrs) => void (given = attrs), { attrs: { my_attr: spec } });
  const output = codes.expand(`[t ${typed}]`);
  return { value: given?.my_attr, given, output, errors: codes.errors };
}

describe('a spec', () => {
  for (const [spec, typed, value] of [
    [{}, 'my-attr=" a – b "', ' a – b '],
    [{ default: 'd' }, '', 'd'],
    [{ default: 'd' }, 'my_attr=""', ''],
    [{ type: 'number' }, 'MY_ATTR=" −1.5 "', -1.5],
    [{ type: 'number', default: 3 }, 'my_attr=""', 3],
    [{ type: 'number' }, 'my_attr=""', undefined],
    [{ type: 'number', options: [1, 2] }, 'my_attr=2', 2],
    [{ type: 'boolean' }, 'my-attr', true],
    [{ type: 'boolean' }, 'my_attr=YES', true],
    [{ type: 'boolean' }, 'my_attr="My_Attr"', true],
    [{ type: 'boolean', default: true }, 'my_attr=off', false],
    [{ type: 'list' }, 'my_attr="1 ,2,, 3,"', ['1', '2', '3']],
    [{ type: 'list', default: 'a, b' }, '', ['a', 'b']],
    [{ type: 'list', options: ['a', 'b'] }, 'my_attr="B,a"', ['b', 'a']],
    [{ options: ['Left', 'right'] }, 'my_attr=" LEFT"', 'Left'],
    [{ type: 'token' }, 'my_attr="a–b—c – d — 3×2… ‘e’"', "a--b---c - d -- 3x2... 'e'"],
    [{ type: 'url' }, 'my_attr=" /a-300×200.png "', '/a-300x200.png'],
    [{ type: 'color' }, 'my_attr="rgb(0 0 0 / 50%)"', 'rgb(0 0 0 / 50%)'],
    [{ type: 'color' }, 'my_attr="var(–accent)"', 'var(--accent)'],
  ]) {
    it(`${JSON.stringify(spec)} reads ${typed}`, () => {
      const result = read(spec, typed);
      assert.deepEqual([result.value, result.errors], [value, []]);
    });
  }

  for (const [spec, typed, message] of [
    [{ required: true }, '', /needs the attribute my_attr/],
    [{ required: true }, 'my_attr=" "', /needs the attribute my_attr/],
    [{ type: 'number' }, 'my_attr=0x10', /my_attr must be a number, not "0x10"/],
    [{ type: 'number' }, 'my_attr=1e999', /a number/],
    [{ type: 'boolean' }, 'my_attr=maybe', /yes or no, not "maybe"/],
    [{ type: 'url' }, 'my_attr="java&#10;script:go()"', /a URL that runs no code/],
    [{ type: 'color' }, 'my_attr="red;top:0"', /a colour/],
    [{ type: 'color' }, 'my_attr=#12345', /a colour/],
    [{ options: ['a', 'b'] }, 'my_attr=c', /one of a, b, not "c"/],
    [{ type: 'date' }, 'my_attr=c', /"date", which is none of text/],
  ]) {
    it(`${JSON.stringify(spec)} refuses ${typed}`, () => {
      const { output, errors } = read(spec, typed);
      assert.equal(output, `[t ${typed}]`);
      assert.match(errors.join(), /^\[t\] failed/);
      assert.match(errors.join(), message);
    });
  }

  it('passes other attributes through as text', () => {
    assert.deepEqual(read({ type: 'number' }, 'my_attr=1 other=2 x').given, {
      my_attr: 1,
      other: '2',
      0: 'x',
    });
  });

  it('gives each call its own copy of a default list', () => {
    const codes = sampleRegistry();
    codes.add('t', ({ ids }) => ids.push('x'), { attrs: { ids: { type: 'list', default: [] } } });
    assert.equal(codes.expand('[t][t]'), '11');
  });
});
