let source;

/** The WCAG A and AA rules that the page breaks, each with the elements that break it. */
export async function axeViolations(page) {
  source ??= await (await fetch('/node_modules/axe-core/axe.min.js')).text();
  if (!page.window.axe) await page.evaluate(`function () { ${source}\n}`);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'],
      resultTypes: ['violations'],
      iframes: false,
      preload: false,
    });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`);
  });
}
