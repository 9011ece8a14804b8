import fc from 'fast-check';
import { assert, openPage } from '../support/kit.js';
import { failsWith, rss, rssItem } from '../support/widgets.js';

const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf16le = (text) =>
  latin1(
    text.replace(/[^]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) & 255, unit.charCodeAt(0) >> 8)),
  );
const utf16be = (text) => utf16le(text).map((_, index, bytes) => bytes[index ^ 1]);

/** Opens a page, and gives a function from a feed's bytes to its posts, or to the message of its failure. */
async function reader() {
  let next;
  let count = 0;
  const route = (_, response) => response.setHeader('content-type', next.type).end(next.body);
  const page = await openPage('', { routes: { '/feeds/a.xml': route } });
  await page.api();
  return async (body, type = 'text/xml') => {
    next = { body, type };
    const read = (url) =>
      Sidecode.createSource(url)
        .posts({ number: 9 })
        .then(JSON.stringify, (error) => JSON.stringify(error.message));
    return JSON.parse((await page.evaluate(read, `/feeds/a.xml?${count++}`)).replaceAll(page.origin, ''));
  };
}

it('each format gives the same post', async () => {
  const read = await reader();
  const expected = [
    {
      title: 'Tides & <times>',
      url: '/news/1',
      date: '2025-06-10',
      excerpt: 'Low water. At six.',
      author: 'Wren',
    },
  ];
  for (const feed of [
    rss(`<item xml:base="/news/"><title>Tides &amp;amp; &amp;lt;times></title><link> 1 </link>
      <pubDate>Tue, 10 Jun 2025 23:30:00 -0800</pubDate><author>wren@example.com (Wren)</author>
      <description><![CDATA[<p>Low <img src=x>water.</p><p>At six.</p><script>go()</script>]]></description></item>`),
    `<rdf:RDF xmlns:rdf="urn:rdf" xmlns:dc="urn:dc" xmlns="http://purl.org/rss/1.0/"><channel><title>N</title></channel>
      <item><title>Tides &amp; &amp;lt;times></title><link>../news/1</link><dc:date>2025-06-10T01:00:00Z</dc:date>
      <dc:creator>Wren</dc:creator><description>Low water. At six.</description></item></rdf:RDF>`,
    `<feed xmlns="http://www.w3.org/2005/Atom" xml:base="/news/x/"><author><name>Wren</name></author><entry xml:base="../">
      <title>Tides &amp; &lt;times></title><link rel="edit" href="no"/><link href="1"/><updated>2025-06-10T01:00:00Z</updated>
      <content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p>Low water.</p><p>At six.</p></div></content></entry></feed>`,
    JSON.stringify({
      version: 'https://jsonfeed.org/version/1.1',
      authors: [{ name: 'Wren' }],
      items: [
        {
          title: 'Tides & <times>',
          url: '../news/1',
          date_published: '2025-06-10T01:00:00Z',
          content_html: '<p>Low water.<p>At six.',
        },
      ],
    }),
  ]) {
    assert.deepEqual(await read(feed), expected);
  }
});

it('a feed reads the same however it was saved', async () => {
  const read = await reader();
  const feed = rss(rssItem('Café crème'));
  const declaring = (encoding) => feed.replace('UTF-8', encoding);
  for (const [body, type] of [
    [`\ufeff\r\n  ${feed}`],
    [`<b>Warning</b>: headers already sent<br>\n${feed}\n<p>0.2 seconds</p>`],
    [latin1(declaring('ISO-8859-1')), 'text/xml; charset=utf-8'],
    [latin1(feed)],
    [feed, 'text/xml; charset=iso-8859-1'],
    [declaring('utf-16')],
    [utf16le(`\ufeff${declaring('UTF-16')}`)],
    [utf16be(declaring('UTF-16'))],
    [rss(rssItem('Caf&eacute;\v cr&#232;me'))],
    [feed.replace('<rss', '<!-- A <feed> for readers --><!DOCTYPE rss><rss')],
  ]) {
    assert.equal((await read(body, type))[0].title, 'Café crème', `${body}`);
  }
  const cyrillic = latin1(rss(rssItem('\xcc\xee\xf0\xe5')).replace(/<\?.*?>/, ''));
  assert.equal((await read(cyrillic, 'text/xml; charset=windows-1251'))[0].title, 'Море');
});

it('dated items come newest first', async () => {
  const dated = (day) => rssItem(`${day}`, `<pubDate>${day} Jun 2025 04:00 GMT</pubDate>`);
  const posts = await (await reader())(rss([2, 11, 5].map(dated).join('')));
  assert.deepEqual(
    posts.map(({ title }) => title),
    ['11', '5', '2'],
  );
});

it('what is no feed says why', async () => {
  const read = await reader();
  assert.match(
    await read(rss('<item><title>Open</item>')),
    /a\.xml.* not well-formed XML: .*line (number )?1\b/i,
  );
  assert.match(await read('<!doctype html><p>Hello'), /HTML where/);
  assert.match(await read('{"posts": []}'), /neither a feed nor a JSON source/);
  assert.match(await read(''), /not valid JSON or a feed/);
});

it('any title survives an Atom feed', async () => {
  const read = await reader();
  const pieces = fc.constantFrom(
    'a',
    'é',
    '海',
    '🌊',
    '<',
    '>',
    '&',
    '&amp;',
    ']]>',
    '<rss>',
    '</feed>',
    '"',
    '{',
  );
  const escape = (text) => text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
  const property = fc.asyncProperty(fc.string({ unit: pieces, minLength: 1 }), async (title) => {
    const [post] = await read(
      `<feed xmlns="http://www.w3.org/2005/Atom"><entry><title>${escape(title)}</title></entry></feed>`,
    );
    assert.equal(post.title, title);
  });
  await fc.assert(property, { seed: 5, numRuns: 30 });
});

it('a widget that a feed cannot serve says so', async () => {
  const page = await openPage('<sc-widget type="archives" source="/feed.xml"></sc-widget>');
  await failsWith(page, /"archives".*cannot serve/);
});
