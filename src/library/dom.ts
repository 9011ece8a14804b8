// What the built-ins' `setup` functions share.

/** Calls `handle` in place of following one of `links`, unless the visitor asks for a new tab or window. */
export function onFollow(links: readonly HTMLElement[], handle: (index: number) => void): void {
  links.forEach((link, index) =>
    link.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      handle(index);
    }),
  );
}

export const markCurrent = (links: readonly Element[], current: number): void =>
  links.forEach((link, index) =>
    index === current ? link.setAttribute('aria-current', 'true') : link.removeAttribute('aria-current'),
  );
