import type { MenuItem } from './source.js';
import { absolute, tidy } from './values.js';

/** The links inside `root`, nested as their lists are. */
export function menuIn(root: Element, base: string): MenuItem[] {
  const itemOf = (label: Element): MenuItem => ({
    title: tidy(label.textContent) || tidy(label.getAttribute('aria-label')),
    url: absolute(label.getAttribute('href'), base),
  });
  return [...root.children].flatMap((child) => {
    if (child.matches('a')) return itemOf(child);
    const sublist = child.matches('li') && child.querySelector('ul, ol');
    if (!sublist) return menuIn(child, base);
    // An item that only opens a submenu has a button or a span in place of a link.
    const labels = [...child.querySelectorAll('a, button, span, summary')];
    const label = labels.find((each) => !sublist.contains(each) && itemOf(each).title);
    const children = menuIn(sublist, base);
    return label ? { ...itemOf(label), children } : children;
  });
}
