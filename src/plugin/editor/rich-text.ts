// The button in any rich text. Only a format type is told the text and its selection, so it is one that formats nothing.
import { escapeText, unescapeText, type Editor } from '../../elements/builder/editors/editor.js';
import { insertButton } from './button.js';
import { labels, startUndoStep, wp, type FormatProps } from './wp.js';

function editorOf({ value, onChange }: FormatProps, close: () => void): Editor {
  const { text, start = text.length, end = start } = value;
  const html = escapeText(text);
  const inHtml = (offset: number) => escapeText(text.slice(0, offset)).length;
  const inText = (offset: number) => unescapeText(html.slice(0, offset)).length;
  return {
    isRich: true,
    isReadOnly: false,
    read: () => ({ html, start: inHtml(start), end: inHtml(end) }),
    write({ changes, caretBack }) {
      const changed = changes.reduceRight(
        (result, change) => wp.richText.insert(result, change.text, inText(change.start), inText(change.end)),
        value,
      );
      const caret = changed.text.length - (text.length - inText(changes.at(-1)!.end)) - caretBack;
      close();
      startUndoStep();
      onChange({ ...changed, start: caret, end: caret });
    },
  };
}

export function addToRichText(): void {
  wp.richText.registerFormatType('sidecode/insert', {
    title: labels.insert,
    tagName: 'span',
    className: 'sidecode-insert',
    edit: (props: FormatProps) =>
      insertButton(
        (close) => editorOf(props, close),
        () => props.onFocus?.(),
      ),
  });
}
