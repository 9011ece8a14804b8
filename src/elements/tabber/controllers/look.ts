import type { ReactiveController } from 'lit';
import type { Context } from '../context.js';

const INHERITED = ['color', 'font-family', 'font-size'];

/** Where `element`'s content begins and ends, across the window. */
function contentEdges(element: Element): [left: number, right: number] {
  const { left, right } = element.getBoundingClientRect();
  const style = getComputedStyle(element);
  return [
    left + parseFloat(style.paddingLeft) + parseFloat(style.borderLeftWidth),
    right - parseFloat(style.paddingRight) - parseFloat(style.borderRightWidth),
  ];
}

/** The nearest background colour at or behind `element`, inside `host`. */
function backgroundOf(element: Element, host: Element): string {
  if (element === host) return '';
  const colour = getComputedStyle(element).backgroundColor;
  return /^rgba.*, 0\)$/.test(colour) ? backgroundOf(element.parentElement!, host) : colour;
}

/** Gives the strip the font, colours and indent that the theme gives widgets, which it cannot inherit. */
export function look(context: Context): ReactiveController {
  const { host, view, remeasure, listen } = context;
  const { frame, panel } = view;
  const resizes = new ResizeObserver(remeasure);
  const restyles = new MutationObserver(remeasure);

  context.onMeasure(() => {
    const { widgets, sections } = context.outline;
    const model =
      widgets.find((widget) => !widget.matches('[data-sc~=title]')) ?? sections[0]?.widget.parentElement;
    if (!model?.offsetWidth) return;
    const sample = model === host ? panel : model;
    const [theirs, ours] = [getComputedStyle(sample), getComputedStyle(panel)];
    const [[left, right], [panelLeft, panelRight]] = [contentEdges(sample), contentEdges(panel)];
    // More than this is a narrow widget, not an indent.
    const indent = (pixels: number) => (pixels > 0 && pixels < panel.offsetWidth / 4 ? `${pixels}px` : '');
    const background = backgroundOf(model, host);
    const properties = [
      ...INHERITED.map((name) => {
        const value = theirs.getPropertyValue(name);
        return [name, value === ours.getPropertyValue(name) ? '' : value] as const;
      }),
      ['background', background],
      // Over a widget with a background of its own, the strip joins it as one card.
      ['space', background && '0'],
      ['left', indent(left - panelLeft)],
      ['right', indent(panelRight - right)],
    ] as const;
    return () => {
      // Left unset, a nested tabber would inherit the outer one's.
      for (const [name, value] of properties)
        frame.style.setProperty(`--_sc-widget-${name}`, value || 'initial');
    };
  });

  return {
    hostConnected() {
      resizes.observe(host);
      // Dark mode is a media query, or an attribute on one of these, and may fade in.
      for (const element of [document.documentElement, document.body]) {
        if (element) restyles.observe(element, { attributes: true });
      }
      listen(matchMedia('(prefers-color-scheme:dark)'), 'change', remeasure);
      listen(host, 'transitionend', remeasure);
      listen(document.fonts, 'loadingdone', remeasure);
    },

    hostDisconnected() {
      resizes.disconnect();
      restyles.disconnect();
    },
  };
}
