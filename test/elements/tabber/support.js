// What the tabber's tests share. Nothing here needs Node, or a particular browser.
export const TREES = ['Ash', 'Birch', 'Cedar'];
export const MANY = [
  'Archives',
  'Categories',
  'Comments',
  'Calendar',
  'Newsletter',
  'Sponsors',
  'Links',
  'Elsewhere',
];

export const widget = (title, body = `<p>All about ${title}.</p>`, attributes = '') =>
  `<section class="widget" id="${title.toLowerCase()}" ${attributes}><h2>${title}</h2>${body}</section>`;

export const widgets = (titles = TREES) => titles.map((title) => widget(title)).join('');

export const tabber = (attributes = '', content = widgets()) =>
  `<sc-tabber ${attributes}>${content}</sc-tabber>`;

export const part = (host, name) => host.shadowRoot.querySelector(`[part~=${name}]`);
export const tabsOf = (host) => [...host.shadowRoot.querySelectorAll('[part~=tab]')];
export const labelsOf = (host) => tabsOf(host).map((tab) => tab.textContent);
export const openLabel = (host) => part(host, 'selected')?.textContent;
