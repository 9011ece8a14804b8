import { stringify } from '../../../shortcode/grammar/stringify.js';
import type { ParsedCall } from '../../../shortcode/index.js';
import { FlatHtml, type Spelling } from '../editors/flat-html.js';
import { contentSpan } from '../model/place.js';
import { callsIn, withInner } from '../runtime.js';
import { MARK, type Format } from './formats.js';

/** Turns the formats' shortcodes into elements and back. Read with `flatten`, the two are the same text. */
export class FormattedText {
  readonly #formats: readonly Format[];

  constructor(formats: readonly Format[]) {
    this.#formats = formats;
  }

  readonly #spell: Spelling = (element) => {
    const format = this.#formats.find(({ name }) => name === element.getAttribute(MARK));
    return format && [stringify(format.tag, format.attrs), `[/${format.tag}]`];
  };

  flatten(root: Element): FlatHtml {
    return new FlatHtml(root, this.#spell);
  }

  toShortcodes(root: Element): void {
    for (const element of root.querySelectorAll(`[${MARK}]`)) {
      const tags = this.#spell(element);
      if (!tags) continue;
      // A format that was switched on and never typed in holds only the editor's marks for the caret.
      const isEmpty = !element.textContent.replaceAll('\ufeff', '') && !element.querySelector('img');
      const [opener, closer] = isEmpty ? ['', ''] : tags;
      element.replaceWith(opener, ...element.childNodes, closer);
    }
  }

  /** Gives whether it found any. One with other attributes, or across paragraphs, stays text. */
  toElements(root: Element): boolean {
    const flat = this.flatten(root);
    // Ranges follow the changes that are made before their turn, and the inner calls come first.
    const found = withInner(callsIn(flat.html)).flatMap((call) => {
      const format = this.#formatOf(call);
      if (!format) return [];
      const { start, end } = contentSpan(flat.html, call);
      const opener = flat.rangeOf({ start: call.start, end: start });
      const closer = flat.rangeOf({ start: end, end: call.end });
      const isTyped = [opener, closer].every(
        (tag) => tag.startContainer === tag.endContainer && tag.toString()[0] === '[',
      );
      const isInOneElement = opener.startContainer.parentNode === closer.startContainer.parentNode;
      return isTyped && isInOneElement ? { format, opener, closer } : [];
    });
    for (const { format, opener, closer } of found.reverse()) {
      const element = root.ownerDocument.createElement(format.element);
      for (const [name, value] of Object.entries(format.attributes)) element.setAttribute(name, value);
      const content = opener.cloneRange();
      content.setEnd(closer.startContainer, closer.startOffset);
      content.setStart(opener.endContainer, opener.endOffset);
      closer.deleteContents();
      element.append(content.extractContents());
      opener.deleteContents();
      opener.insertNode(element);
    }
    return found.length > 0;
  }

  #formatOf({ tag, attrs, content }: ParsedCall): Format | undefined {
    if (!content?.trim()) return undefined;
    return this.#formats.find(
      (format) => format.tag === tag && JSON.stringify(format.attrs) === JSON.stringify(attrs),
    );
  }
}
