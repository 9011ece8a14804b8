// The script tags of the page. A part that comes later reads the attributes that are its concern.

export const scripts: HTMLScriptElement[] = [];

const readers: ((script: HTMLScriptElement) => void)[] = [];

/** Calls `read` with each script tag, so far and later. */
export function onScript(read: (script: HTMLScriptElement) => void): void {
  readers.push(read);
  scripts.forEach(read);
}

export function addScript(script: HTMLScriptElement): void {
  scripts.push(script);
  for (const read of readers) read(script);
}

/** What `data-prefix` puts before the built-in tags. */
export const prefix = (): string => scripts[0]?.dataset.prefix?.trim() ?? '';
