import type { Edit, Editor, Snapshot } from '../editors/editor.js';
import type { FlatHtml } from '../editors/flat-html.js';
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
  readonly #body: HTMLElement;
  readonly #formatted: FormattedText;
  readonly #selection: Range;
  readonly #leaveDialog: () => void;

  /** @param leaveDialog Closes the dialog, behind which the editor can take no focus. */
  constructor(editor: MceEditor, formatted: FormattedText, leaveDialog: () => void) {
    this.#editor = editor;
    this.#body = editor.getBody();
    this.#formatted = formatted;
    this.#leaveDialog = leaveDialog;
    editor.focus();
    this.#selection = editor.selection.getRng().cloneRange();
  }

  get isReadOnly(): boolean {
    return !!this.#editor.readonly;
  }

  read(): Snapshot {
    return this.#flatten().snapshot(this.#selection);
  }

  write(edit: Edit): void {
    const editor = this.#editor;
    // The text changes before the focus does, at which TinyMCE adds marks of its own that would shift the offsets.
    editor.undoManager.transact(() => {
      const caret = this.#change(edit);
      this.#leaveDialog();
      editor.focus();
      editor.selection.setRng(caret);
    });
    editor.nodeChanged();
  }

  #flatten(): FlatHtml {
    return this.#formatted.flatten(this.#body);
  }

  /** Gives the place for the caret. */
  #change({ changes, caretBack }: Edit): Range {
    const body = this.#body;
    const fromEnd = this.#flatten().html.length - changes.at(-1)!.end + caretBack;
    this.#formatted.toShortcodes(body);
    for (const change of changes.toReversed()) {
      const range = this.#flatten().rangeOf(change);
      range.deleteContents();
      range.insertNode(withBreaks(change.text, body.ownerDocument));
    }
    this.#formatted.toElements(body);
    const flat = this.#flatten();
    const caret = flat.html.length - fromEnd;
    return flat.rangeOf({ start: caret, end: caret });
  }
}
