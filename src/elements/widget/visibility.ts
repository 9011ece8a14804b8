const NEAR = '300px';

/**
 * Tells `onChange` whether `target` is in or near the viewport with nothing `hidden` round its `host`, and
 * tells it again when the page comes back on screen. Returns its clean-up.
 */
export function watchVisibility(
  target: Element,
  host: Element,
  onChange: (visible: boolean) => void,
): () => void {
  let isNear = false;
  const unhiding = new MutationObserver(check);
  function check() {
    // A hidden element can still have a box: `until-found` keeps one, and so does a theme's `display`.
    const hidden = isNear && host.closest('[hidden]');
    unhiding.disconnect();
    if (hidden) unhiding.observe(hidden, { attributeFilter: ['hidden'] });
    onChange(isNear && !hidden);
  }
  const nearing = new IntersectionObserver(
    (entries) => {
      isNear = entries.at(-1)!.isIntersecting;
      check();
    },
    { rootMargin: NEAR },
  );
  nearing.observe(target);
  document.addEventListener('visibilitychange', check);
  return () => {
    nearing.disconnect();
    unhiding.disconnect();
    document.removeEventListener('visibilitychange', check);
  };
}
