import { html } from '../../markup/index.js';
import { defineShortcode } from '../../shortcode/index.js';
import type { Media } from '../../sources/source.js';
import { say } from '../../words/words.js';
import { inRange } from '../checks.js';
import { onFollow } from '../dom.js';
import { styles } from './styles.js';
import { UPLOAD_ATTRS, uploads } from './uploads.js';

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

function figure(file: Media, size: string, link: string, captionId: string) {
  const { url, width = 0, height = 0 } = (Object.hasOwn(file.sizes ?? {}, size) && file.sizes![size]) || file;
  const image = html`<img
    class="attachment-${size} size-${size}"
    src=${url}
    alt=${file.alt || file.title || file.caption || say('Image')}
    width=${width || null}
    height=${height || null}
    aria-describedby=${file.caption ? captionId : null}
    loading="lazy"
  />`;
  const href = (link !== 'file' && file.pageUrl) || file.url;
  return html`<figure class="gallery-item">
    <div class="gallery-icon ${height > width ? 'portrait' : 'landscape'}">
      ${link === 'none' ? image : html`<a href=${href} data-src=${file.url}>${image}</a>`}
    </div>
    ${file.caption && html`<figcaption class="wp-caption-text gallery-caption" id=${captionId}>${file.caption}</figcaption>`}
  </figure>`;
}

const lightbox = () =>
  html`<dialog class="sc-lightbox" aria-label=${say('Image')}>
    <p aria-live="polite"></p>
    <div class="sc-links">
      ${['Previous', 'Next', 'Close'].map(
        (word) => html`<button class="sc-button sc-fill" type="button">${say(word)}</button>`,
      )}
    </div>
  </dialog>`;

function openInDialog(element: HTMLElement): void {
  const dialog = element.querySelector('dialog');
  if (!dialog) return;
  const links = [...element.querySelectorAll('a')];
  const [previous, next, close] = dialog.querySelectorAll('button');
  const image = new Image();
  let current = 0;

  const show = (index: number) => {
    current = (index + links.length) % links.length;
    const link = links[current]!;
    image.src = link.dataset.src!;
    image.alt = link.querySelector('img')!.alt;
    dialog.prepend(image);
    dialog.querySelector('p')!.textContent =
      `${current + 1}/${links.length} ${link.closest('figure')!.textContent}`;
  };
  onFollow(links, (index) => {
    show(index);
    dialog.showModal();
  });
  dialog.addEventListener('click', ({ target }) => {
    if (target === previous) show(current - 1);
    if (target === next) show(current + 1);
    // A click on the backdrop has the dialog as its target.
    if (target === close || target === dialog) dialog.close();
  });
  dialog.addEventListener('keydown', ({ key }) => {
    if (STEPS[key]) show(current + STEPS[key] * (dialog.matches(':dir(rtl)') ? -1 : 1));
  });
}

export const gallery = defineShortcode({
  description: 'Images that open on a click.',
  example: '[gallery ids="201, 202, 203"]',
  attrs: {
    ...UPLOAD_ATTRS,
    columns: { type: 'number', default: 3 },
    size: { type: 'token', default: 'thumbnail' },
    link: { options: ['post', 'attachment', 'file', 'none'], default: 'post' },
  },
  styles,
  render(attrs, _, call) {
    const { size, link } = attrs;
    const columns = Math.floor(inRange('columns', attrs.columns, 0, 99)) || 1;
    return uploads(attrs, call, 'image').then(
      (files) =>
        html`<div
          class="sc-gallery gallery gallery-columns-${columns} gallery-size-${size}"
          style="--_sc-columns:${columns}"
        >
          ${files.map((file, index) => figure(file, size, link, `${call.id}-${index}`))}${link !== 'none' && lightbox()}
        </div>`,
    );
  },
  setup: openInDialog,
});
