import type { ReactiveController } from 'lit';
import { adoptStyles } from '../../../dom/adopt-styles.js';
import type { Context } from '../context.js';
import { setAttributes } from '../../../dom/elements.js';
import { findOwn } from '../find/boxes.js';
import type { Outline, Section } from '../find/outline.js';
import styles from '../page.css?inline';

/** The words of `data-sc`. page.css says what each does. */
type Mark = 'wrapper' | 'idle' | 'widget' | 'panel' | 'closed' | 'unused' | 'title' | 'lead';

/** A title that is, or holds, something to use stays in sight. */
const IN_USE = 'a[href],button,:has(a[href],button),sc-widget[collapsible] *';

function planMarks(outline: Outline, open?: Section): Map<Element, Mark[]> {
  const plan = new Map<Element, Mark[]>();
  const add = (elements: readonly Element[], ...added: Mark[]) => {
    for (const element of elements) plan.set(element, [...(plan.get(element) ?? []), ...added]);
  };
  const shown = [...(open?.members ?? []), ...outline.lead, ...outline.others];
  const isIdle = (wrapper: Element) => !shown.some((element) => wrapper.contains(element));

  add(outline.wrappers, 'wrapper');
  add(outline.wrappers.filter(isIdle), 'idle');
  add(outline.widgets, 'widget');
  add(outline.lead, 'lead');
  add(outline.unused, 'unused');
  for (const section of outline.sections) {
    const { members, title, link } = section;
    if (link) add(members, 'panel');
    if (section !== open) add(members, 'closed');

    if (title && !title.bar.matches(IN_USE)) add([title.bar], 'title');
  }
  return plan;
}

/** Sets or clears one of the page's own attributes, and leaves any other value of it alone. */
function toggleValue(element: Element, name: string, value: string, on: boolean): void {
  if (on || element.getAttribute(name) === value) setAttributes(element, { [name]: on ? value : null });
}

function write(element: Element, marks: readonly Mark[] = [], printedLabel?: string): void {
  setAttributes(element, { 'data-sc': marks.join(' ') || null, 'data-sc-label': printedLabel });
  toggleValue(element, 'hidden', 'until-found', marks.includes('closed'));
  toggleValue(element, 'slot', 'sc-lead', marks.includes('lead') && element.matches('sc-tabber>*'));
}

/** Hides closed widgets and moved titles where they are, with attributes that page.css acts on. */
export function marks(context: Context): ReactiveController {
  const { host, selection } = context;
  let plan = new Map<Element, Mark[]>();

  return {
    hostConnected: () => adoptStyles(host, styles),

    // The widgets may outlive the tabber.
    hostDisconnected: () => plan.forEach((_, element) => write(element)),

    hostUpdated() {
      if (!host.isConnected) return;
      const { sections, open } = selection;
      // A clone brings its original's marks, and a widget that left for another tabber has that one's.
      const left = [...plan.keys()].filter((element) => !element.parentElement?.closest('sc-tabber'));
      plan = planMarks(context.outline, open);
      for (const element of [...left, ...findOwn(host, '[data-sc]')]) if (!plan.has(element)) write(element);

      const untitled = sections.filter(
        ({ title, link, widget }) => !title && (link ?? widget.dataset.tabTitle),
      );
      const printedLabels = new Map<Element, string>(untitled.map(({ widget, label }) => [widget, label]));
      for (const [element, marks] of plan) write(element, marks, printedLabels.get(element));

      // The open one goes last, since details that share a name close each other.
      for (const section of [...sections, open]) {
        const details = section?.title?.bar.closest('summary')?.parentElement;
        if (details && host.contains(details)) details.toggleAttribute('open', true);
      }
    },
  };
}
