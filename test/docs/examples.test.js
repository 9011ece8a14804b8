// Runs each `js` block of the manual that imports only modules without a DOM, and checks every
//   expression; // => value
// in it. The value is JavaScript on one line, which may be the line below the expression.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'node:test';
import ts from 'typescript';

const WITHOUT_DOM = ['sidecode/shortcode', 'sidecode/library', 'sidecode/packs', 'sidecode/wordpress'];
const MARK = /\/\/ =>/g;
const EXPECTATION = /^\s*\/\/ =>(.*)/;

/** Goes in front of an example, on its first line. */
const PRELUDE = `
  import { deepStrictEqual as __equal } from 'node:assert';
  globalThis.fetch = (url) => Promise.reject(new Error('An example asked the network for ' + url));
  const __checked = new Set();
  const __check = (id, actual, expected) => (__equal(actual, expected), __checked.add(id));
`.replaceAll('\n', '');

function examplesIn(markdown) {
  const text = markdown.replaceAll('\r\n', '\n');
  return [...text.matchAll(/^( *)```(?:js|javascript)\n([^]*?)^\1```/gm)]
    .map((block) => ({ code: block[2], line: text.slice(0, block.index).split('\n').length }))
    .filter(({ code }) => {
      const imports = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
      const ours = imports.filter((name) => name.split('/')[0] === 'sidecode');
      return ours.length > 0 && ours.every((name) => WITHOUT_DOM.includes(name));
    });
}

/** The example as a program that fails unless each of its marks is reached and true. */
function withChecks(code) {
  let program = '';
  let copied = 0;
  let checks = 0;
  (function visit(node) {
    const expected = ts.isExpressionStatement(node) && EXPECTATION.exec(code.slice(node.end))?.[1];
    if (!expected) return ts.forEachChild(node, visit);
    program += code.slice(copied, node.getStart());
    program += `__check(${checks++}, (${node.expression.getText()}), (${expected}));`;
    copied = node.end;
  })(ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true));

  assert.equal(
    checks,
    code.match(MARK)?.length ?? 0,
    'Each "// =>" needs an expression before it and a value behind it.',
  );
  const allReached = `__equal(__checked.size, ${checks}, 'A "// =>" was never reached.');`;
  return `${PRELUDE}${program}${code.slice(copied)}\n${allReached}`;
}

/** In a process of its own, since `sidecode/wordpress` has one registry for the whole program. */
function run(code) {
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    input: withChecks(code),
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
}

const pages = ['README.md', ...fs.readdirSync('docs').map((file) => `docs/${file}`)];
const examples = pages
  .filter((page) => page.endsWith('.md') && fs.existsSync(page))
  .flatMap((page) => examplesIn(fs.readFileSync(page, 'utf8')).map((example) => ({ page, ...example })));

for (const { page, line, code } of examples) test(`${page}:${line}`, () => run(code));

test('the guide to migrating has examples that are checked', () => {
  assert.ok(examples.some(({ page, code }) => page === 'docs/migrating.md' && code.includes('// =>')));
});

test('a wrong, misplaced or unreached value fails', () => {
  assert.throws(() => run('[1,\n2].length;\n// => 3'), /2 !== 3/);
  assert.throws(() => run('const sum = 1 + 1; // => 2'), /needs an expression/);
  assert.throws(() => run('() => {\n1; // => 1\n};'), /never reached/);
});
