import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { expand, html, shortcodes } from 'sidecode';
import { EXPANSIONS } from '../support/expansions.js';
import { addSamples, seeded } from '../support/registry.js';
import { PACK_EXPANSIONS, SAMPLE_PACK } from '../support/sample-pack.js';

shortcodes.clear();
addSamples(shortcodes, html);

const parsed = (markup) => Object.assign(document.createElement('div'), { innerHTML: markup });
const madeOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 16, size: 'max' });

async function onPage(markup) {
  const scope = document.body.appendChild(parsed(markup));
  await expand(scope);
  scope.remove();
  // A page marks the brackets that are literal, for when it is copied.
  for (const span of scope.querySelectorAll('span[data-shortcodes=off]'))
    span.replaceWith(...span.childNodes);
  for (const element of scope.querySelectorAll('*'))
    for (const mark of ['data-shortcodes', 'sc-literal']) element.removeAttribute(mark);
  return scope.innerHTML;
}

// Failures are expected here, and tested elsewhere.
const { error } = console;
before(() => (console.error = () => {}));
after(() => (console.error = error));

for (const [group, cases] of Object.entries(EXPANSIONS)) {
  describe(`pages: ${group}`, () => {
    for (const [input, output] of cases) {
      it(input, async () => expect(await onPage(input)).to.equal(parsed(output ?? input).innerHTML));
    }
  });
}

describe('pages: a pack', () => {
  before(() => shortcodes.use(SAMPLE_PACK));
  after(() => shortcodes.remove(Object.keys(SAMPLE_PACK)));

  for (const [input, output] of Object.values(PACK_EXPANSIONS).flat())
    it(input, async () => expect(await onPage(input)).to.equal(parsed(output ?? input).innerHTML));

  it('ends a post after the calls that wait, and reports as sc-error', async () => {
    const messages = [];
    document.addEventListener('sc-error', ({ detail }) => messages.push(detail.message), { once: true });
    shortcodes.add('slow', async (_, content, call) => (call.report('is slow'), content));
    expect(await onPage('[note]a[/note] [slow][note]b[/note][/slow]')).to.equal(
      '1 2<aside><p>a</p><p>b</p></aside>',
    );
    expect(messages).to.deep.equal(['[slow] is slow']);
  });
});

describe('a string and a page', () => {
  it('give the same calls', async () => {
    let calls;
    shortcodes.add(['a', 'b'], (attrs, content, { tag, parent }) => {
      calls.push([tag, attrs, content?.text, parent?.tag]);
      return content;
    });
    const text = madeOf(
      ...[
        '[a',
        '[b ',
        '[a]',
        '[/a]',
        '[/b]',
        ']',
        ' x=',
        '"',
        '”',
        "'",
        'v',
        ' ',
        '/',
        '[',
        '&amp;',
        '&nbsp;',
        '\n',
      ],
      ...['<br>', '</p><p>', '<i>', '</i>', '<code>]</code>', '<!--[a]-->', '<img alt="[b]">'],
    );
    const property = fc.asyncProperty(text, async (typed) => {
      const markup = parsed(`<p>${typed}</p>`).innerHTML;
      const onString = (calls = []);
      shortcodes.expand(markup);
      calls = [];
      await onPage(markup);
      expect(calls).to.deep.equal(onString);
    });
    await fc.assert(property, seeded(600));
  });

  it('give the same paragraphs', async () => {
    const { text } = fc.letrec((tie) => ({
      text: fc.array(tie('part'), { maxLength: 5 }).map((parts) => parts.join('')),
      part: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('A', 'B', '[rule]', '[say v=1]', '<br>', '</p><p>'),
        fc
          .tuple(fc.constantFrom('card', 'em'), tie('text'))
          .map(([tag, inside]) => `[${tag}]${inside}[/${tag}]`),
      ),
    }));
    const property = fc.asyncProperty(text, async (typed) => {
      const markup = `<p>${typed}</p>`;
      expect(await onPage(markup)).to.equal(parsed(shortcodes.expand(markup)).innerHTML);
    });
    await fc.assert(property, { ...seeded(600), includeErrorInReport: true });
  });
});

describe('html', () => {
  it('lets no value out of its place', () => {
    const value = madeOf(...'<>"\'`=&;/\\ \n\t-!', '</p>', '</textarea>', '-->', '&quot;', ' id=', 'x');
    const property = fc.property(value, (given) => {
      const template = ['<p title="', `" lang='`, `' dir=`, '>a', '</p><textarea>a', '</textarea>'];
      const [paragraph, field, ...others] = parsed(
        String(html(template, ...Array(5).fill(given))),
      ).childNodes;
      expect([...paragraph.attributes].map((each) => each.value)).to.deep.equal([given, given, given]);
      expect([paragraph.textContent, field.value]).to.deep.equal([`a${given}`, `a${given}`]);
      expect([...paragraph.children, ...others]).to.deep.equal([]);
    });
    fc.assert(property, seeded(2000));
  });

  it('lets no value add or swallow a declaration', () => {
    const value = madeOf(...';:(){}[]"\'\\/* \n!', 'red', 'top:0', 'url', '&#59;');
    const property = fc.property(value, (given) => {
      let markup;
      try {
        markup = html(['<p style="--a:', ';left:0">'], given);
      } catch (error) {
        return void expect(error.message).to.include('in a style');
      }
      expect([...parsed(String(markup)).firstChild.style].filter((name) => name !== '--a')).to.deep.equal([
        'left',
      ]);
    });
    fc.assert(property, seeded(5000));
  });
});
