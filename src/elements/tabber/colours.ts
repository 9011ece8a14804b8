/** The nearest background colour at or behind `element`. */
export function backgroundOf(element: Element | null): string {
  if (!element) return 'rgb(255, 255, 255)';
  const colour = getComputedStyle(element).backgroundColor;
  return /^rgba.*, 0\)$/.test(colour) ? backgroundOf(element.parentElement) : colour;
}

/** From 0 to 255, for a computed colour on a background this bright. It is `NaN` unless written as `rgb()`. */
export function brightnessOf(colour: string, behind = 255): number {
  const [red, green, blue, alpha = 1] = colour
    .replace(/^rgba?\(/, '')
    .split(',')
    .map(parseFloat);
  return (0.3 * red! + 0.6 * green! + 0.1 * blue!) * alpha + behind * (1 - alpha);
}
