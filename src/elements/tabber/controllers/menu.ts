import { say } from '../../../words/words.js';
import type { Context, Controller } from '../controller.js';
import { create } from '../../../dom/elements.js';

/** Which tabs do not fit in `room`. The `kept` ones always do, and the others go in order. */
function spill(widths: readonly number[], room: number, kept: readonly number[]): boolean[] {
  widths.forEach((width, index) => kept.includes(index) && (room -= width));
  return widths.map((width, index) => !kept.includes(index) && (room -= width) < 0);
}

/** `overflow="menu"`: the tabs that do not fit go into a menu under a "More" button. */
export function menu({ selection, view }: Context): Controller {
  const { frame, bar, track, tablist, tabs } = view;
  const list = create('div', {
    part: 'menu',
    role: 'menu',
    id: 'menu',
    popover: '',
    'aria-labelledby': 'more',
  });
  const button = create('button', {
    part: 'menu-button',
    id: 'more',
    class: 'spilled',
    popovertarget: 'menu',
    'aria-haspopup': 'menu',
    'aria-expanded': false,
  });

  const enabledItems = () => [...list.querySelectorAll<HTMLElement>(':enabled')];

  function createItem(index: number): HTMLElement {
    const { label, disabled } = selection.sections[index]!;
    const item = create('button', { role: 'menuitem', tabindex: -1, disabled: disabled ? '' : null }, label);
    item.addEventListener('click', () => {
      list.hidePopover();
      if (!selection.choose(index)) return;
      tabs[index]?.classList.remove('spilled');
      tabs[index]?.focus({ preventScroll: true });
    });
    return item;
  }

  list.addEventListener('beforetoggle', ({ newState }) => {
    button.ariaExpanded = `${newState === 'open'}`;
    if (newState !== 'open') return;
    list.replaceChildren(...tabs.flatMap((tab, index) => (tab.matches('.spilled') ? createItem(index) : [])));
    enabledItems()[0]?.toggleAttribute('autofocus');
  });

  list.addEventListener('keydown', (event) => {
    const items = enabledItems();
    const from = items.indexOf(event.target as HTMLElement);
    const moves: Record<string, number> = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: -1 };
    const to = moves[event.key];
    if (event.key === 'Tab' || event.key === 'Escape') {
      button.focus();
      list.hidePopover();
    }
    if (to === undefined) return;
    event.preventDefault();
    items.at(to % items.length)?.focus();
  });

  button.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    button.click();
  });

  return {
    render() {
      button.textContent = say('More');
      if (frame.matches('.menu')) {
        if (!button.parentNode) track.after(button, list);
      } else if (button.parentNode) {
        button.remove();
        list.remove();
      }
    },

    measure() {
      if (button.parentNode !== bar) return;
      const gap = parseFloat(getComputedStyle(tablist).columnGap) || 0;
      const widths = tabs.map((tab) => tab.getBoundingClientRect().width + gap);
      const buttonWidth = button.offsetWidth;
      const room = track.offsetWidth + gap + (button.matches('.spilled') ? 0 : buttonWidth);
      const fits = widths.reduce((sum, width) => sum + width, 0) <= room + 1;
      const kept = [selection.index, tabs.findIndex((tab) => tab.matches(':focus'))];
      const spilled = spill(widths, fits ? Infinity : room - buttonWidth, kept);
      return () => {
        tabs.forEach((tab, index) => tab.classList.toggle('spilled', spilled[index]));
        button.classList.toggle('spilled', !spilled.includes(true));
      };
    },
  };
}
