import type { Edit, Editor, Snapshot, Span } from '../editors/editor.js';
import type { FormattedText } from './formatted-text.js';
import type { MceEditor } from './types.js';

function withBreaks(text: string, owner: Document): DocumentFragment {
  const fragment = owner.createDocumentFragment();
  for (const [index, line] of text.split('\n').entries())
    fragment.append(index ? owner.createElement('br') : '', line);
  fragment.normalize();
  return fragment;
}

/** TinyMCE's text, for as long as the builder's dialog is open over it. */
export class MceText implements Editor {
  readonly isRich = true;
  readonly #editor: MceEditor;
  readonly #formatted: FormattedText;
  readonly #snapshot: Snapshot;
  readonly #beforeWrite: () => void;

  /** @param beforeWrite Closes the dialog, behind which the editor can take no focus. */
  constructor(editor: MceEditor, formatted: FormattedText, beforeWrite: () => void) {
    this.#editor = editor;
    this.#formatted = formatted;
    this.#beforeWrite = beforeWrite;
    editor.focus();
    this.#snapshot = formatted.flatten(editor.getBody()).snapshot(editor.selection.getRng());
  }

  get isReadOnly(): boolean {
    return !!this.#editor.readonly;
  }

  read(): Snapshot {
    return this.#snapshot;
  }

  write({ changes, caretBack }: Edit): void {
    const editor = this.#editor;
    const body = editor.getBody();
    const flatten = () => this.#formatted.flatten(body);
    this.#beforeWrite();
    editor.focus();
    editor.undoManager.transact(() => {
      const fromEnd = this.#snapshot.html.length - changes.at(-1)!.end + caretBack;
      this.#formatted.toShortcodes(body);
      for (const change of changes.toReversed()) {
        const range = flatten().rangeOf(change);
        range.deleteContents();
        range.insertNode(withBreaks(change.text, body.ownerDocument));
      }
      body.normalize();
      this.#formatted.toElements(body);
      const flat = flatten();
      const caret: Span = { start: flat.html.length - fromEnd, end: flat.html.length - fromEnd };
      editor.selection.setRng(flat.rangeOf(caret));
    });
    editor.nodeChanged();
  }
}
