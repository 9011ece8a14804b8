// The button in the Shortcode block, whose text is in a plain field.
import { merged, type Editor } from '../../elements/builder/editors/editor.js';
import { insertButton } from './button.js';
import { startUndoStep, wp, type BlockProps } from './wp.js';

function fieldOf({ clientId }: BlockProps): HTMLTextAreaElement | null {
  const canvas = document.querySelector<HTMLIFrameElement>('iframe[name=editor-canvas]')?.contentDocument;
  return (canvas ?? document).querySelector(`[data-block="${clientId}"] textarea`);
}

function editorOf(block: BlockProps, close: () => void): Editor {
  const html = block.attributes.text ?? '';
  const field = fieldOf(block);
  const start = field?.selectionStart ?? html.length;
  const end = field?.selectionEnd ?? start;
  return {
    isRich: false,
    isReadOnly: false,
    read: () => ({ html, start, end }),
    write({ changes, caretBack }) {
      const change = merged(changes, (span) => html.slice(span.start, span.end));
      const caret = change.start + change.text.length - caretBack;
      close();
      startUndoStep();
      block.setAttributes({ text: html.slice(0, change.start) + change.text + html.slice(change.end) });
      // The field has the new text only after the editor has rendered.
      requestAnimationFrame(() => field?.setSelectionRange(caret, caret));
    },
  };
}

export function addToShortcodeBlock(): void {
  const { createElement, Fragment } = wp.element;
  wp.hooks.addFilter('editor.BlockEdit', 'sidecode/insert', (edit) => (block) => {
    const own = createElement(edit, block);
    if (block.name !== 'core/shortcode') return own;
    const button = insertButton(
      (close) => editorOf(block, close),
      () => fieldOf(block)?.focus(),
    );
    return createElement(Fragment, null, own, button);
  });
}
