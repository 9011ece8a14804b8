/** Resolves when the page is parsed and its deferred scripts, which may add types or set a source, have run. */
export function pageReady(): Promise<unknown> {
  if (typeof document === 'undefined' || document.readyState === 'complete') return Promise.resolve();
  // `readyState` is "interactive" both before and after those scripts.
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (navigation?.domContentLoadedEventStart) return Promise.resolve();
  return new Promise((resolve) => {
    for (const event of ['DOMContentLoaded', 'load']) addEventListener(event, resolve, { once: true });
  });
}
