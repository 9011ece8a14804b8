import { create, setAttributes } from '../../dom/elements.js';
import { elementById } from './ids.js';

/** A copy of a title's icon that works in a shadow root, and adds nothing to the tab's name. */
export function copyIcon(icon: Element): HTMLElement {
  const copy = icon.cloneNode(true) as Element;
  // A reference to a sprite does not cross the shadow boundary, so the sprite comes along.
  for (const use of copy.querySelectorAll('use')) {
    const sprite = elementById(document, use.href.baseVal.replace(/^#/, ''));
    if (sprite) use.before(sprite.cloneNode(true));
  }
  setAttributes(copy, { id: null });
  return create('span', { class: 'icon', 'aria-hidden': true }, copy);
}

/** Reads how the page's CSS draws an icon. What it returns draws the copy in the same way. */
export function readIconStyle(icon: Element, copy: HTMLElement): () => void {
  const { content, fontFamily, fontWeight } = getComputedStyle(icon, '::before');
  const { fill, stroke, color } = getComputedStyle(icon);
  const paint = (value: string) => (value === color ? 'currentColor' : value);
  return () => {
    Object.assign(copy.style, { fontFamily, fontWeight, fill: paint(fill), stroke: paint(stroke) });
    copy.style.setProperty('--_sc-glyph', content);
  };
}
