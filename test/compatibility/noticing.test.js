// The check of compatibility must be able to fail.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { inBuilt } from './in-built.js';
import { inCss } from './in-css.js';
import { inSource } from './in-source.js';
import { judge } from './judge.js';

const namesOf = (findings) => [...new Set(findings.map(({ name }) => name))];

for (const [css, ...names] of [
  ['a { text-wrap: balance }', 'text-wrap'],
  ['a { color: light-dark(red, blue) }', 'light-dark()'],
  ['a { --ink: oklch(from red l c h) }', 'relative colours'],
  ['a { width: stretch }', 'width: stretch'],
  ['a { height: 2cap }', 'cap'],
  ['a { user-select: none }', 'user-select'],
  ['a { -webkit-user-select: none; user-select: none }'],
  ['a:popover-open {}', 'popover-open'],
  ['a { b { top: 0 } }', 'nesting'],
  ['@starting-style { a { top: 0 } }', '@starting-style'],
  ['@media (scripting: none) { a { top: 0 } }', '@media scripting'],
  ['@supports (text-wrap: balance) { a { text-wrap: balance } }'],
  ['@supports not (text-wrap: balance) { a { text-wrap: balance } }', 'text-wrap'],
  ['@supports (display: grid) { a { text-wrap: balance } }', 'text-wrap'],
  ['a:has(b) { cursor: pointer; color: color-mix(in srgb, red, blue); content: "round(1cap)" }'],
]) {
  test(`in CSS: ${css}`, () => assert.deepEqual(namesOf(inCss(css)), names));
}

for (const [code, name] of [
  ['/a/v', /^syntax/],
  ['RegExp("(?i:a)")', /^syntax/],
  ['new RegExp(`${a}`, "v")', /^syntax/],
  ['a.checkVisibility()', /^checkVisibility$/],
  ['a.style.anchorName = b', /^anchorName$/],
  ['a("b{field-sizing:content}")', /^field-sizing$/],
  ['a`<p style="text-wrap:${b}">`', /^text-wrap$/],
  ['a`<div id=${b} popover>`', /^popover$/],
  ['a`<details name="b">`', /^<details name>$/],
  ['a`<search>`', /^<search>$/],
  ['a.setAttribute("popover", "")', /^popover$/],
  ['a("div", { popover: "manual" })', /^popover$/],
  ['a.matches(":popover-open")', /^popover-open$/],
  ['a.addEventListener("beforematch", b)', /^beforematch$/],
  ['class A { #b; static { this.c ??= /(?<=a)b/d.exec(d.at(-1)) } }', /^$/],
]) {
  test(`in a built script: ${code}`, () => assert.match(namesOf(inBuilt({ 'a.js': code })).join(), name));
}

test('in TypeScript, a name counts by whose member it is', (t) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sidecode-compatibility-'));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  const file = path.join(folder, 'sample.ts');
  fs.writeFileSync(
    file,
    `JSON.parse('1'); [1].filter(Boolean); ({ any: 1 }).any; Promise.any([]); let unused: Highlight;
    URL.parse('/'); new Set().values().map(String); AbortSignal.any([]); requestIdleCallback(() => {});
    const { groupBy } = Object;
    class Own extends HTMLElement { act() { this.ariaControlsElements; this.style.zoom; this.focus({ focusVisible: true }); } }
    export {};`,
  );
  assert.deepEqual(
    inSource([file]).map(({ name }) => name),
    ['parse', 'map', 'any', 'requestIdleCallback', 'groupBy', 'ariaControlsElements', 'zoom', 'focusVisible'],
  );
});

test('a fallback excuses its feature only in its own folders, and must be in use', () => {
  const found = (file) => ({ name: 'popover', browsers: ['safari 16.4'], file });
  const fallbacks = [{ features: ['popover', 'gone'], in: ['elements/tabber'] }];
  const files = [
    'src/elements/tabber/a.ts',
    'dist/modules/elements/tabber/a.js',
    'dist/a.js',
    'src/page/a.ts',
  ];
  assert.deepEqual(judge(files.map(found), fallbacks), {
    unexcused: ['src/page/a.ts: popover is not in safari 16.4'],
    unused: ['gone'],
  });
});
