/**
 * A `setup` that runs once for each element. Output with behaviour names its tag in `sc-output`, by which the script
 * finds it in HTML that was expanded as a string. Another pack's tag may then set up the same element.
 */
export function once(setup: (element: HTMLElement) => unknown): (element: HTMLElement) => unknown {
  const done = new WeakSet<HTMLElement>();
  return (element) => !done.has(element) && done.add(element) && setup(element);
}
