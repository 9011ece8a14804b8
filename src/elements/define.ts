/** Defines a custom element, unless another copy of the script did, or there is no DOM. */
export function define(name: string, element: CustomElementConstructor): void {
  if (typeof document !== 'undefined' && !customElements.get(name)) customElements.define(name, element);
}
