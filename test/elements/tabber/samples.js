// Sidebars in the structures that site systems print, with the tabs that a person would expect (model-labelled).
const links = '<ul><li><a href="/one">Rye loaf</a></li><li><a href="/two">Spelt rolls</a></li></ul>';
const search = '<form role="search"><input type="search" aria-label="Find"><button>Go</button></form>';
const text = '<p>We bake at dawn.</p>';
const picture = '<img alt="" width="20" height="20" src="data:,">';
const TITLES = ['Recipes', 'Flours', 'About'];
const each = (make) => TITLES.map(make).join('\n');
const teasers = (make) => ['Rye', 'Spelt'].map((name) => make(`<a href="/${name}">${name}</a>`)).join('');

/** Each is `[name, markup, tabs, words that show under every tab]`. */
export const SAMPLES = [
  [
    'classic widgets',
    each((title) => `<section class="widget"><h2 class="widget-title">${title}</h2>${links}</section>`),
    TITLES,
  ],
  [
    'list items with no class, in several lists',
    `<ul><li>${search}</li></ul><ul><li><h2>Recipes</h2>${links}</li><li><h2>Flours</h2>${links}</li></ul><ul><li><h2>About</h2>${text}</li></ul>`,
    ['Search', ...TITLES],
  ],
  [
    'columns',
    `<div class="row"><div class="col"><div><h4>Recipes</h4>${links}</div><div><h4>Flours</h4>${links}</div></div><div class="col"><div><h4>About</h4>${text}</div></div></div>`,
    TITLES,
  ],
  [
    'Drupal blocks',
    `<div class="region region-sidebar-first">
      <div class="search-block-form block block-search" role="search">${search}</div>
      <nav class="block block-menu" aria-labelledby="tools"><h2 id="tools" class="visually-hidden">Tools</h2>${links}</nav>
      <div class="block block-views"><h2 class="block__title">Recipes</h2><div class="content"><div class="view">
        ${teasers((link) => `<div class="views-row"><div class="views-field views-field-title"><h3>${link}</h3></div></div>`)}</div></div></div>
      <div class="block block-views"><div class="content">
        ${teasers((link) => `<div class="views-row"><div class="views-field views-field-title">${link}</div></div>`)}</div></div>
    </div>`,
    ['Search', 'Tools', 'Recipes', 'Tab 4'],
  ],
  ['boxes with a head', each((title) => `<div><div class="box-head">${title}</div>${links}</div>`), TITLES],
  [
    'headings with a permalink sign',
    each((title) => `<h2 id="${title}">${title}<a href="#${title}">¶</a></h2>${text}`),
    TITLES,
  ],
  [
    'zero-width spaces, and a search form known only by its field',
    `<div><form><input name="s" aria-label="Find"></form></div><p>&#8203;</p><div><h2>&#8203;About</h2>${text}</div><div><h2>Flours</h2>${links}</div>`,
    ['Search', 'About', 'Flours'],
  ],
  [
    'Joomla modules',
    `<div class="moduletable_menu"><h3>Recipes</h3>${links}</div>
     <div class="sidebar-right card"><h3 class="card-header">Flours</h3><div class="card-body">${teasers((link) => `<div><h4 class="newsflash-title">${link}</h4>${text}</div>`)}</div></div>
     <div class="well"><h3 class="page-header">About</h3><div class="custom">${text}</div></div>`,
    TITLES,
  ],
  [
    'Ghost sections',
    `<section class="gh-section"><h2 class="gh-section-title">About</h2><div class="gh-about">${picture}<section><h3 class="gh-about-title">The Bakery</h3>${text}</section></div></section>
     <section class="gh-section"><h3 class="gh-section-title">Featured</h3><div class="gh-feed">${teasers((link) => `<article class="gh-card"><header class="gh-card-header"><h2>${link}</h2></header></article>`)}</div></section>
     <section class="gh-section"><h3 class="gh-section-title">Topics</h3><div class="gh-topic">${teasers((link) => `<div><h3 class="gh-topic-name">${link}</h3></div>`)}</div></section>`,
    ['About', 'Featured', 'Topics'],
  ],
  [
    'Blogger gadgets',
    `<div class="section">${each((title) => `<div class="widget HTML"><h2 class="title">${title}</h2><div class="widget-content">${links}</div><div class="clear"></div></div>`)}
     <div class="widget HTML"><h2 class="title"> </h2><div class="widget-content">${text}</div></div></div>`,
    [...TITLES, 'Tab 4'],
  ],
  [
    'titles in closed details',
    each(
      (title) =>
        `<div class="widget"><details><summary><div><h3>${title}</h3><svg width="9" height="9"></svg></div></summary>${links}</details></div>`,
    ),
    TITLES,
  ],
  [
    'details that share a name',
    each((title) => `<details name="one"><summary>${title}</summary>${links}</details>`),
    TITLES,
  ],
  [
    'Hugo widgets with BEM names',
    `<div class="widget-search widget">${search}</div>` +
      each(
        (title) =>
          `<div class="widget-recent widget"><h4 class="widget__title">${title}</h4><div class="widget__content"><ul class="widget__list"><li class="widget__item"><a class="widget__link" href="/">Rye</a></li></ul></div></div>`,
      ),
    ['Search', ...TITLES],
  ],
  [
    'BEM names with no class on the widget itself',
    each(
      (title) =>
        `<div><h4 class="widget__title">${title}</h4><ul class="widget__list"><li class="widget__item">Rye</li></ul><p class="widget__more">More</p></div>`,
    ),
    TITLES,
  ],
  [
    'an icon above the title',
    each(
      (title) =>
        `<section class="widget"><div class="widget-icon"><svg width="9" height="9"></svg></div><h2>${title}</h2>${links}</section>`,
    ),
    TITLES,
  ],
  [
    'Jekyll panels',
    each((title) => `<section><h2 class="panel-heading">${title}</h2>${links}</section>`),
    TITLES,
  ],
  [
    'titles that are spans in list items',
    `<nav class="nav__list"><ul>${each((title) => `<li><span class="nav__sub-title">${title}</span>${links}</li>`)}</ul></nav>`,
    TITLES,
  ],
  [
    'MediaWiki portlets',
    `<h2>Navigation menu</h2><div id="panel">${each((title) => `<nav class="mw-portlet vector-menu"><h3 class="vector-menu-heading"><span class="vector-menu-heading-label">${title}</span></h3><div class="vector-menu-content">${links}</div></nav>`)}</div>`,
    TITLES,
    'Navigation menu',
  ],
  [
    'MediaWiki menus titled by a div',
    each(
      (title) =>
        `<div class="vector-menu"><div class="vector-menu-heading">${title}</div><div>${links}</div></div>`,
    ),
    TITLES,
  ],
  [
    'cards with a header and a title',
    each(
      (title) =>
        `<div class="card"><div class="card-header">${title}</div><div class="card-body"><h5 class="card-title">Fresh</h5>${text}</div></div>`,
    ),
    TITLES,
  ],
  [
    'cards with a picture first',
    each(
      (title) =>
        `<div class="card">${picture}<div class="card-body"><h5 class="card-title">${title}</h5><h6 class="card-subtitle">Fresh</h6>${text}</div></div>`,
    ),
    TITLES,
  ],
  [
    'a title outside the widget',
    each(
      (title) =>
        `<div class="widget-wrap"><h3 class="widget-title">${title}</h3><div class="widget">${links}</div></div>`,
    ),
    TITLES,
  ],
  [
    'titles and widgets in turn',
    each((title) => `<h3>${title}</h3><div class="widget">${links}</div>`),
    TITLES,
  ],
  [
    'a heading that names the sidebar',
    `<h2>Side column</h2><section class="widget widget_search">${search}</section>` +
      each(
        (title) =>
          `<section class="widget"><div class="widget-wrap"><h3 class="widgettitle">${title}</h3>${links}</div></section>`,
      ),
    ['Search', ...TITLES],
    'Side column',
  ],
  [
    'page builder elements',
    `<div class="elementor-widget-wrap">${each(
      (
        title,
      ) => `<div class="elementor-widget elementor-widget-heading"><div class="elementor-widget-container"><h2>${title}</h2></div></div>
        <div class="elementor-widget elementor-widget-divider"><div><span class="elementor-divider-separator"></span></div></div>
        <div class="elementor-widget elementor-widget-posts"><div>${teasers((link) => `<article><h3>${link}</h3></article>`)}</div></div>`,
    )}</div>`,
    TITLES,
  ],
  [
    'block groups, separators and spacers',
    `<div class="wp-block-group">${each((title) => `<div class="wp-block-group"><div class="wp-block-group"><h2 class="wp-block-heading">${title}</h2></div>${links}</div><hr>`)}<div class="wp-block-spacer"></div></div>`,
    TITLES,
  ],
  [
    'flat blocks with a query',
    each(
      (title) =>
        `<h2>${title}</h2><div class="wp-block-query"><ul>${teasers((link) => `<li><h2 class="wp-block-post-title">${link}</h2></li>`)}</ul></div>`,
    ),
    TITLES,
  ],
  [
    'flat headings over articles',
    each((title) => `<h2>${title}</h2>${teasers((link) => `<article><h2>${link}</h2></article>`)}`),
    TITLES,
  ],
  [
    'flat headings over teasers',
    each((title) => `<h2>${title}</h2><div>${teasers((link) => `<div><h3>${link}</h3></div>`)}</div>`),
    TITLES,
  ],
  [
    'Sphinx',
    `<div class="sphinxsidebarwrapper"><h3><a href="/">Contents</a></h3>${links}<div><h4>Previous topic</h4>${text}</div>
      <div role="note" aria-label="source link"><h3>This Page</h3>${links}</div>
      <search><h3>Quick search</h3><div>${search}</div></search><script>void 0</script></div>`,
    ['Contents', 'Previous topic', 'This Page', 'Quick search'],
  ],
  [
    'Sphinx captions',
    each(
      (title) =>
        `<p class="caption" role="heading" aria-level="2"><span class="caption-text">${title}</span></p>${links}`,
    ),
    TITLES,
  ],
  [
    'Squarespace blocks',
    `<div class="sqs-layout"><div class="row"><div class="col">${each(
      (
        title,
      ) => `<div class="sqs-block html-block"><div class="sqs-block-content"><h3>${title}</h3></div></div>
        <div class="sqs-block archive-block"><div class="sqs-block-content">${links}</div></div>
        <div class="sqs-block horizontalrule-block"><div class="sqs-block-content"><hr></div></div>`,
    )}</div></div></div>`,
    TITLES,
  ],
  [
    'lesser headings further down',
    each((title) => `<div><h2>${title}</h2>${text}<h3>Hours</h3>${text}<h3>Prices</h3>${text}</div>`),
    TITLES,
  ],
  [
    'flat headings in columns',
    `<div><h3>Recipes</h3>${links}<h3>Flours</h3>${links}</div><div><h3>About</h3>${text}<h3>Hours</h3>${text}</div>`,
    [...TITLES, 'Hours'],
  ],
  [
    'a class that only mentions a title',
    `<div class="widget has-title"><h3>Recipes</h3>${links}</div><div class="widget no-title">${text}</div><div class="widget widget-untitled">${text}</div>`,
    ['Recipes', 'Tab 2', 'Tab 3'],
  ],
  [
    'untitled widgets',
    `<div class="widget" data-tab-title="Given">${text}</div><div class="widget" aria-label="Named">${text}</div>
     <div class="widget widget_calendar"><table><caption>May 2026</caption><tr><td>1</td></tr></table></div>
     <div class="widget widget_search"><input aria-label="Find"></div><div class="widget widget_nav_menu">${links}</div>
     <div class="widget widget_text">${text}<h3>Further down</h3></div>`,
    ['Given', 'Named', 'May 2026', 'Search', 'Menu', 'Tab 6'],
  ],
  [
    'things that make no tab',
    `<div class="widget"> </div><div class="widget"><h2>Recipes</h2>${links}</div><hr>&nbsp;<br><div class="widget"><script>void 0</script><p></p></div>
     <div class="widget" hidden><h2>Draft</h2>${text}</div><style>b{}</style><div class="widget"><h2>About</h2>${text}</div>`,
    ['Recipes', 'About'],
  ],
  [
    'an empty body, which takes nothing',
    `<div class="widget"><h2>Map</h2><div id="map"></div></div><div class="widget widget_search">${search}</div>`,
    ['Map', 'Search'],
  ],
  [
    'a title that is a picture',
    `<div><h2><img alt="Sponsors" src="data:,"></h2>${text}</div><div><h2>About</h2>${text}</div>`,
    ['Sponsors', 'About'],
  ],
  [
    'one box that happens to be called a widget',
    `<section><h2>Recipes</h2>${links}</section><section class="signup-widget"><h2>About</h2>${text}</section>`,
    ['Recipes', 'About'],
  ],
  [
    'declared widgets',
    `<div data-tab-title="Monday"><h3>Morning</h3>${text}<h3>Evening</h3>${text}</div><div data-tab-title="Tuesday"></div>`,
    ['Monday', 'Tuesday'],
  ],
  [
    'stray white space in titles',
    each((title) => `<div><h2>\uFEFF\r\n ${title}&nbsp;</h2>${text}</div>`),
    TITLES,
  ],
];
