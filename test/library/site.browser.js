import { assert, becomes, openPage, scriptTag, visibleText } from '../support/kit.js';
import { openWithSite } from '../support/open-with-site.js';
import { failsWith, links, texts } from '../support/widgets.js';

const inPost = (text, options) => openWithSite(`<main><p>${text}</p></main>`, options);
const attributesOf = (widget) =>
  Object.fromEntries([...widget.attributes].map(({ name, value }) => [name, value]));

it('[widget] passes on declared attributes and options, and nothing else', async () => {
  const page = await inPost(
    '[widget type=”WP_Widget_Archives” title=”Past posts” count scheme=DARK onclick="go()" style="top:0" source="/x" dropdown=0]',
  );
  await becomes(() => texts(page, 'h2, li:first-child'), ['Past posts', 'May 2024 (1)']);
  assert.deepEqual(await page.$eval('main > sc-widget', attributesOf), {
    type: 'WP_Widget_Archives',
    heading: 'Past posts',
    count: 'true',
    scheme: 'dark',
    class: 'widget widget_archive',
    'data-sc-fit': 'plain',
  });
});

it('[widget] has each form of the element', async () => {
  const page = await inPost(
    `[widget title=Hours collapsible]Nine to five[/widget] [widget type=text]Own [post id=1 field=title][/widget]
    [widget src="/other#a"/] [widget from="#b"/] [widget type=late size=3/]</p><p id="b">Twice</p>
    <script>Sidecode.widgets.add('late', { options: { size: {} }, render: ({ size }) => 'Size ' + size })</script><p>`,
    { routes: { '/other': '<p id="a">Other</p>' } },
  );
  await page.getByRole('button', { name: 'Hours', expanded: true }).waitFor();
  await becomes(() => texts(page, 'sc-widget'), ['HoursNine to five', 'Own Ebb', 'Other', 'Twice', 'Size 3']);
  assert.equal(await page.locator('.widget_text > .textwidget').count(), 1);
});

it('[recent-posts], [menu] and [sitemap] take enclosed text as their heading', async () => {
  const page = await inPost(
    '[recent-posts posts=1]New[/recent-posts] [menu name=main]Go[/menu] [sitemap title=All depth=1]',
  );
  await becomes(() => texts(page, 'h2, a'), ['New', 'Neap', 'Go', 'Home', 'Crew', 'All', 'Visit', 'About']);
});

it('[post] gives a link or one field, also in an attribute', async () => {
  const page = await inPost(
    '[post id=1/] [post slug=About]Us[/post] <a href="[post id=3 field=url]">[post id=2 field=excerpt]</a>',
  );
  await becomes(() => links(page, 'main'), ['Ebb > /ebb/', 'Us > /about/', 'Café closed. > /neap/']);
});

it('a wrong call stays as typed, and names the cause', async () => {
  const faults = {
    '[widget]': /needs a type, src or from/,
    '[widget type=calender]': /"calender".*"calendar"/,
    '[widget type=rss items=all]': /items must be a number/,
    '[recent-posts posts=0]': /whole number from 1/,
    '[sidebar]': /needs the attribute id/,
    '[menu]': /needs the attribute name/,
    '[post]': /needs an id or a slug/,
    '[post id=99]': /no post or page "99"/,
  };
  const typed = Object.keys(faults).join(' ');
  const page = await inPost(typed);
  for (const pattern of Object.values(faults)) await failsWith(page, pattern);
  await becomes(async () => (await visibleText(page)).trim(), typed);
});

it('[sidebar] copies a tabbed area whole, or as tabs of its own', async () => {
  const area =
    '<aside id="side"><section class="widget"><h2>Ash</h2>Grey</section><section class="widget"><h2>Elm</h2>Green</section></aside>';
  const page = await openPage(
    `<main><div id="a">[sidebar id=side]</div><div id="b">[sidebar id="#side" tabs]</div></main>${area}`,
    {
      head: scriptTag('data-tabs="#side" data-shortcodes="main"'),
    },
  );
  await becomes(
    async () => (await page.locator('#a').first().innerText()).split(/\s+/),
    ['Ash', 'Grey', 'Elm', 'Green'],
  );
  await page.locator('#b').getByRole('tab', { name: 'Elm' }).click();
  await becomes(() => page.getByRole('tab', { selected: true }).allInnerTexts(), ['Elm', 'Ash']);
});
