// Groups a sidebar's boxes into sections, one for each tab.
import { DECLARED_WIDGET, findBoxes, findOwn, isBareTitle, WIDGET_CLASS, type Box } from './boxes.js';
import { hasContent, ICON, isSeparator, wordsOf } from './content.js';
import { givenLabel, guessLabel } from './labels.js';
import { findLinkList } from './link-list.js';
import type { Title } from './titles.js';

const RUNNING_TEXT = 'p,span,a,b,i,em,strong,small,code,img';

export interface Section {
  /** The first of `members`. Its id and `data-tab-*` attributes are the tab's. */
  readonly widget: HTMLElement;
  /** What shows while the tab is open. */
  readonly members: readonly HTMLElement[];
  readonly label: string;
  readonly icon?: Element | null;
  /** The title that the tab stands in for. */
  readonly title?: Title;
  /** The link that named it, in a list of links to panels. */
  readonly link?: Element;
  readonly disabled: boolean;
}

export interface Outline {
  readonly sections: readonly Section[];
  readonly wrappers: readonly HTMLElement[];
  /** Members that the theme lays out as boxes, as opposed to running content. */
  readonly widgets: readonly HTMLElement[];
  /** What comes before the widgets, and stays as it is. */
  readonly lead: readonly HTMLElement[];
  /** What the owner's selector left out further down. It stays as it is too. */
  readonly others: readonly HTMLElement[];
  /** Separators, empty widgets and a list of links that became the strip. */
  readonly unused: readonly HTMLElement[];
}

export const NO_OUTLINE: Outline = {
  sections: [],
  wrappers: [],
  widgets: [],
  lead: [],
  others: [],
  unused: [],
};

type Group = [Box, ...Box[]];

const isTitled = (box: Box): boolean => !!box.title || box.element.matches(DECLARED_WIDGET);
const isRunningText = (box: Box): boolean => !box.marked && box.element.matches(RUNNING_TEXT);

/** How many boxes come before the widgets. */
function leadLength(boxes: readonly Box[]): number {
  const firstMarked = boxes.findIndex((box) => box.marked);
  const before = boxes[firstMarked - 1];
  // An <sc-widget> gives itself such a class, which says nothing of how the page marks its widgets.
  const byClass = boxes.filter(
    (box) => box.marked && box.element.matches(`:is(${WIDGET_CLASS}):not(sc-widget)`),
  );
  const titledBefore = boxes.slice(0, firstMarked).filter((box) => box.title && !isBareTitle(box));
  // One box that happens to have such a class does not turn the widgets above it into a preface.
  if (byClass.length > titledBefore.length) {
    // In a run of title, widget, title, widget, the first title is not the sidebar's.
    const alternates =
      before &&
      isBareTitle(before) &&
      boxes.slice(firstMarked).some((box) => !box.marked && isBareTitle(box));
    return firstMarked - (alternates && !isTitled(boxes[firstMarked]!) ? 1 : 0);
  }
  // A heading straight above a titled widget names the sidebar.
  const [first, second] = boxes;
  return first && second?.title && isBareTitle(first) && !isBareTitle(second) ? 1 : 0;
}

function group(boxes: readonly Box[]): Group[] {
  const groups: Group[] = [];
  let separators: Box[] = [];
  for (const box of boxes) {
    const last = groups.at(-1);
    const continues = last && (isBareTitle(last[0]) || (isRunningText(last[0]) && isRunningText(box)));
    if (isSeparator(box.element)) {
      separators.push(box);
      continue;
    }
    if (continues && !isTitled(box)) {
      // A separator shows only between two parts of a body.
      if (last.length > 1 || !last[0].title) last.push(...separators);
      if (!box.marked || hasContent(box.element)) last.push(box);
    } else if (hasContent(box.element)) groups.push([box]);
    separators = [];
  }
  return groups;
}

function toSection(boxes: Group, index: number, link?: Element): Section {
  const [{ element: widget, title }] = boxes;
  const words = wordsOf(title?.heading);
  const label = givenLabel(widget) || wordsOf(link) || words || guessLabel(widget, index);
  return {
    widget,
    members: boxes.map((box) => box.element),
    label,
    icon: (link ?? title?.heading)?.querySelector(ICON),
    // A heading that says something other than the tab is content.
    title: words === label ? title : undefined,
    link,
    disabled: (widget.getAttribute('data-tab-disabled') ?? 'false') !== 'false',
  };
}

/** Finds the tabs in `host`. The selectors, which must be valid, override the rules. */
export function findOutline(host: HTMLElement, widgets?: string | null, titles?: string | null): Outline {
  const linked = widgets ? undefined : findLinkList(host);
  const panels = linked && [...linked.links.keys()];
  const chosen = {
    widgets: widgets ? findOwn(host, widgets) : panels,
    titles: titles ? findOwn(host, titles) : undefined,
  };
  const { boxes, wrappers } = findBoxes(host, chosen);
  const lead = boxes.splice(0, chosen.widgets ? boxes.findIndex((box) => box.marked) : leadLength(boxes));
  const candidates = chosen.widgets ? boxes.filter((box) => box.marked) : boxes;
  const groups = panels
    ? candidates
        .sort((a, b) => panels.indexOf(a.element) - panels.indexOf(b.element))
        .map((box): Group => [box])
    : group(candidates);

  const [first, second] = groups;
  // Round nothing but another tabber, a strip of one tab would only be in the way.
  if (!first || (!second && !isTitled(first[0]) && first[0].element.matches('sc-tabber,:has(sc-tabber)'))) {
    return NO_OUTLINE;
  }
  const used = new Set(groups.flat());
  const elementsOf = (some: readonly Box[]) => some.map((box) => box.element);
  return {
    sections: groups.map((each, index) => toSection(each, index, linked?.links.get(each[0].element))),
    wrappers,
    widgets: elementsOf(
      groups.flatMap((each) => each.filter((box) => box.marked || (each.length < 2 && !isRunningText(box)))),
    ),
    lead: elementsOf(lead),
    others: chosen.widgets ? elementsOf(boxes.filter((box) => !box.marked)) : [],
    unused: linked ? [linked.list] : elementsOf(candidates.filter((box) => !used.has(box))),
  };
}
