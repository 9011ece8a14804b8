/** Has the sample tabs show what the form says, before it is saved. */
export function followWithPreview(form: HTMLFormElement): void {
  const tabber = form.querySelector<HTMLElement>('.sidecode-preview sc-tabber')!;
  const field = (name: string) => form.elements.namedItem(`sidecode[${name}]`) as HTMLInputElement | null;
  function show(): void {
    tabber.setAttribute('variant', field('look')!.value);
    if (field('keep_search')?.checked) tabber.setAttribute('except', '.widget_search');
    else tabber.removeAttribute('except');
    tabber.style.setProperty('--sc-accent', field('has_color')!.checked ? field('color')!.value : '');
  }
  // Whoever picks a colour means to use it.
  field('color')!.addEventListener('input', () => (field('has_color')!.checked = true));
  form.addEventListener('input', show);
  show();
}
