import { BLOCK } from '../../../markup/elements.js';

/** Makes paragraphs of loose text, as WordPress does: a blank line ends one, and any other line has a break. */
export function inParagraphs(nodes: DocumentFragment): DocumentFragment {
  const result = new DocumentFragment();
  let paragraph: HTMLElement | undefined;
  let isBreakDue = false;

  function addInline(node: Node | string): void {
    if (paragraph && isBreakDue) paragraph.append(document.createElement('br'), '\n');
    isBreakDue = false;
    (paragraph ??= result.appendChild(document.createElement('p'))).append(node);
  }

  function addText(text: string): void {
    for (const [index, line] of text.split('\n').entries()) {
      if (index && isBreakDue) paragraph = undefined;
      isBreakDue ||= index > 0;
      if (line.trim() || (paragraph && !isBreakDue)) addInline(line);
    }
  }

  for (const node of [...nodes.childNodes]) {
    if (node instanceof Text) addText(node.data);
    else if (BLOCK.has((node as Element).localName)) {
      paragraph = undefined;
      result.append(node);
    } else addInline(node);
  }
  result.normalize();
  return result;
}
