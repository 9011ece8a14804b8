import type { ReactiveController } from 'lit';
import { isParsing } from '../../../browser/parsing.js';
import { setAttributes } from '../../../dom/elements.js';
import type { Context } from '../context.js';
import { findOwn } from '../find/boxes.js';
import { hasContent, isDisplayed, shows } from '../find/content.js';
import { hasBody, type Section } from '../find/outline.js';
import { beforePaint } from '../frame.js';

const NOT_STUCK = { position: '', top: '', left: '', width: '', alignSelf: '' };

/** If a theme sticks or fixes `wrapper`, the styles that do the same to the tabber, and so to its strip. */
function stickingOf(wrapper: HTMLElement): typeof NOT_STUCK | undefined {
  const style = getComputedStyle(wrapper);
  const { position } = style;
  if (position === 'sticky') return { ...NOT_STUCK, position, top: style.top, alignSelf: 'start' };
  if (position === 'fixed')
    return { ...NOT_STUCK, position, top: style.top, left: style.left, width: style.width };
}

const isFolded = (section: Section): boolean =>
  !hasBody(section, shows) &&
  (hasBody(section, hasContent) || !!section.widget.querySelector('[hidden],[style*=none]'));

/** Finds out what markup cannot tell: what the theme's CSS hides, draws, folds or sticks. */
export function rendering(context: Context): ReactiveController {
  const { host, selection, reader, folded, listen } = context;
  const resizes = new ResizeObserver(() => ask());
  // Dark mode and a theme's layouts are attributes on the root or the body.
  const restyles = new MutationObserver(() => ask());
  let watched = context.outline;
  let closed: Element[] = [];
  let stuck = false;
  let isSeen = false;

  function ask(): void {
    beforePaint('style', letGo);
    context.remeasure();
  }

  /** While the tabber has this attribute, page.css sets no `display`. Most themes set one for `[hidden]`. */
  const setAsking = (isAsking: boolean) =>
    reader.unobserved(() => {
      host.toggleAttribute('data-sc-asking', isAsking);
      for (const element of closed) setAttributes(element, { hidden: isAsking ? null : 'until-found' });
    });

  const isInSight = (element: Element | null): boolean =>
    element === host || (!!element && isDisplayed(element) && isInSight(element.parentElement));

  function letGo() {
    if (!host.isConnected) return;
    closed = findOwn(host, '[data-sc~=closed]');
    setAsking(true);
    return read;
  }

  function read() {
    const { boxes, wrappers, sections } = context.outline;
    const misjudged = boxes.flatMap(({ element, title }) =>
      (isInSight(element) && (!!title || shows(element))) === hasContent(element) ? [] : element,
    );
    const { size } = folded;
    // The first tab with a body in sight is the one to start on. Those after it are asked about when they open.
    const start = sections.findIndex((each) => hasBody(each, shows));
    for (const section of [...sections.slice(0, Math.max(start, 0)), selection.open]) {
      if (section && isFolded(section)) folded.add(section.widget);
    }
    const sticking = wrappers
      .filter((wrapper) => sections.every(({ widget }) => wrapper.contains(widget)))
      .map(stickingOf)
      .find(Boolean);

    return () => {
      setAsking(false);
      if (sticking || stuck) Object.assign(host.style, sticking ?? NOT_STUCK);
      stuck = !!sticking;
      context.isFirstLook = !isSeen;
      if (reader.correct(misjudged) || folded.size > size) context.render();
      context.isFirstLook = false;
      isSeen ||= !!selection.open && !isParsing();
    };
  }

  return {
    hostConnected() {
      for (const element of [document.documentElement, document.body]) {
        if (element) restyles.observe(element, { attributes: true });
      }
      listen(window, 'resize', ask);
    },

    hostDisconnected() {
      resizes.disconnect();
      restyles.disconnect();
    },

    hostUpdated() {
      if (!host.isConnected) return;
      ask();
      if (watched === context.outline) return;
      watched = context.outline;
      resizes.disconnect();
      resizes.observe(host);
      for (const { element } of watched.boxes) resizes.observe(element);
    },
  };
}
