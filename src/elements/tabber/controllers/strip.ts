import type { ReactiveController } from 'lit';
import type { Context } from '../context.js';
import { create, setAttributes } from '../../../dom/elements.js';
import type { Section } from '../find/outline.js';
import { copyIcon, readIconStyle } from '../icons.js';

const FOCUSABLE = 'a[href],button,input,select,textarea,iframe';

/** Draws a button for each section: as tabs in the strip, or as an accordion's headers round the panel. */
export function strip(context: Context): ReactiveController {
  const { host, selection, view } = context;
  const { frame, bar, track, tablist, panel, tabs } = view;
  let drawn: readonly Section[] = [];
  let arrangement = '';
  let headers: Element[] = [];

  /** An accordion's headers are headings, of the level that the widgets' titles have. */
  const level = () => /\d/.exec(drawn.find(({ title }) => title)?.title!.heading.localName ?? '')?.[0] ?? 2;

  function labelTabs(): void {
    const { sections } = selection;
    for (const tab of tabs.splice(sections.length)) tab.remove();
    sections.forEach(({ label, icon }, index) => {
      const tab = (tabs[index] ??= create('button', { id: `tab-${index}`, 'aria-controls': 'panel' }));
      if (drawn[index]?.label !== label || drawn[index].icon !== icon)
        tab.replaceChildren(icon ? copyIcon(icon) : '', label);
    });
    drawn = sections;
  }

  /** Moves buttons only when it must, because a move spoils a click that is under way. */
  function arrange(): void {
    const wanted = `${tabs.length} ${context.collapsed && selection.index}`;
    if (wanted === arrangement) return;
    arrangement = wanted;
    const former = headers;
    headers = context.collapsed
      ? tabs.map((tab) => create('div', { role: 'heading', 'aria-level': level() }, tab))
      : [];
    panel.before(...headers.slice(0, selection.index + 1));
    panel.after(...headers.slice(selection.index + 1));
    if (!context.collapsed) tablist.append(...tabs);
    for (const header of former) header.remove();
  }

  context.onMeasure(() => {
    const writes = selection.sections.map(
      ({ icon }, index) => icon && readIconStyle(icon, tabs[index]!.firstElementChild as HTMLElement),
    );
    return () => writes.forEach((write) => write?.());
  });

  return {
    hostUpdated() {
      const { collapsed } = context;
      const { index, open, sections } = selection;
      const focused = drawn[tabs.indexOf(host.shadowRoot!.activeElement as HTMLButtonElement)];
      const vertical = !collapsed && ['start', 'end'].includes(host.placement);
      labelTabs();
      arrange();

      tabs.forEach((tab, each) =>
        setAttributes(tab, {
          part: each === index ? 'tab selected' : 'tab',
          role: collapsed ? null : 'tab',
          tabindex: collapsed && !sections[each]!.disabled ? 0 : each === index ? 0 : -1,
          'aria-selected': collapsed ? null : each === index,
          'aria-expanded': collapsed ? each === index : null,
          'aria-disabled': sections[each]!.disabled || null,
        }),
      );

      const overflow = host.overflow === 'wrap' ? 'wrap' : context.hasMenu ? 'menu' : 'scroll';
      const layout = collapsed ? 'accordion' : vertical ? 'side' : `row ${overflow}`;
      frame.className = tabs.length ? `frame ${layout} ${host.placement} ${host.variant}` : '';
      const lead = context.outline.lead.at(-1);
      frame.classList.toggle('inlaid', frame.matches('.row.top') && !!lead && lead.parentNode !== host);
      bar.hidden = !tabs.length;
      track.hidden = collapsed;
      setAttributes(tablist, {
        'aria-label': host.label || null,
        'aria-orientation': vertical ? 'vertical' : 'horizontal',
      });
      setAttributes(panel, {
        part: tabs.length ? 'panel' : null,
        role: open && (collapsed ? 'region' : 'tabpanel'),
        'aria-labelledby': open && `tab-${index}`,
        // A panel with nothing to focus is a tab stop itself, so that a keyboard can reach its text.
        // One that has the focus stays so, or it would drop the focus when its widget arrives.
        tabindex:
          panel.matches(':focus') || open?.members.every((member) => !member.querySelector(FOCUSABLE))
            ? 0
            : null,
      });
      // Buttons are reused by position, so the focus follows its widget.
      if (focused) (tabs[selection.holding(focused.widget)] ?? tabs[index])?.focus({ preventScroll: true });
    },
  };
}
