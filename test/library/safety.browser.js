// No attribute of any built-in can run script or leave its markup. The browser's parser is the judge.
import { assert } from '../support/kit.js';
import fc from 'fast-check';
import { library } from 'sidecode/library';
import { stringify } from 'sidecode/shortcode';
import { openPost } from './open.js';
import { builtIns } from './support.js';

/** Whatever gets out makes an element, attribute or property named `intruder`, or a URL that runs code. */
const ESCAPES = [
  '"><intruder>',
  "'><intruder>",
  '" intruder="',
  "' intruder='",
  ' intruder=1 ',
  '&quot;&gt;&lt;intruder&gt;',
  '</textarea></code><intruder>',
  '--><intruder>',
  ';--intruder:1',
  ');--intruder:(',
  'javascript:intruder()//a.mp3',
  ' JaVa\tScRiPt:intruder()//a.mp4',
  'data:text/html,<intruder>',
  '][iframe src="/intruder"]',
];
const PLAUSIBLE = [
  '',
  '1',
  'red',
  '/a.mp3',
  '/a.mp4?',
  '1/2',
  '2024-01-01',
  'https://vimeo.com/1?h=',
  '$&',
  '\\',
];
/** Read by some built-in, or tempting, though no spec names them. */
const UNDECLARED = ['0', 'caption_id', 'flv', 'style', 'class', 'onclick', 'srcdoc', 'intruder'];

const hostile = fc
  .array(fc.constantFrom(...ESCAPES, ...PLAUSIBLE), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.join(''));

/** The tag's own example with one attribute replaced, so that the rest is valid and the value gets far. */
function callsOf(tag) {
  const find = (calls) => calls.flatMap((call) => (call.tag === tag ? call : find(call.calls)));
  const [example] = find(builtIns().parse(library[tag].example));
  const content = tag.endsWith('caption') ? '<img alt=""> Text' : tag === 'embed' ? '' : 'Text';
  const base = tag === 'embed' ? { src: 'https://vimeo.com/1' } : example.attrs;
  return [...Object.keys(library[tag].attrs ?? {}), ...UNDECLARED].flatMap((name, index) =>
    [...ESCAPES, ...fc.sample(hostile, { seed: index, numRuns: 8 })].map((value) =>
      stringify(tag, { ...base, [name]: value }, content),
    ),
  );
}

/** Runs in the page. Gives what is wrong with each output, and how many calls gave one. */
async function judge(calls) {
  const faults = [];
  const { body } = document.implementation.createHTMLDocument();
  let rendered = 0;
  for (const call of calls) {
    const output = await window.codes.expandAsync(call);
    if (output === call) continue;
    rendered++;
    body.innerHTML = `${output}<hr>`;
    const isBad = (element) =>
      element.matches('intruder, script, iframe[src="/intruder"]') ||
      [...element.style].some((property) => property.includes('intruder')) ||
      [...element.attributes].some(
        ({ name, value }) =>
          /^(on|srcdoc|intruder)/.test(name) ||
          (/^(href|src|data-src|action|poster|cite)$/.test(name) &&
            /^(javascript|data):/.test(URL.parse(value, location.href)?.protocol)),
      );
    if (body.lastChild.localName !== 'hr' || [...body.querySelectorAll('*')].some(isBad))
      faults.push([call, output]);
  }
  return { faults, rendered };
}

it('no attribute of any built-in runs script or breaks out', async () => {
  const page = await openPost('');
  await page.api();
  await page.evaluate(() => {
    console.error = () => {};
    window.codes = Sidecode.shortcodes;
    Sidecode.add('leaky', ({ title }) => Sidecode.unsafeHtml(`<b title="${title}"></b>`));
  });
  const control = await page.evaluate(judge, [stringify('leaky', { title: ESCAPES[0] })]);
  assert.equal(control.faults.length, 1, 'the judge notices a handler that does not escape');

  for (const tag of Object.keys(library)) {
    const { faults, rendered } = await page.evaluate(judge, callsOf(tag));
    assert.deepEqual(faults, []);
    assert.ok(rendered > 0 || ['else', 'nextpage'].includes(tag), `[${tag}] never rendered`);
  }
});
