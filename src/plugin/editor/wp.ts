// The little that is used of the block editor's globals.
import type { ComponentType, createElement, Fragment, ReactNode } from 'react';

export interface RichValue {
  readonly text: string;
  readonly start?: number;
  readonly end?: number;
}

export interface FormatProps {
  readonly value: RichValue;
  readonly onChange: (value: RichValue) => void;
  readonly onFocus?: () => void;
}

export interface BlockProps {
  readonly name: string;
  readonly clientId: string;
  readonly attributes: { readonly text?: string };
  readonly setAttributes: (attributes: { text: string }) => void;
}

interface Globals {
  readonly wp: {
    readonly element: { createElement: typeof createElement; Fragment: typeof Fragment };
    readonly blockEditor: { BlockControls: ComponentType<{ group: string; children?: ReactNode }> };
    readonly components: {
      ToolbarButton: ComponentType<{ icon: ReactNode; label: string; onClick: () => void }>;
    };
    readonly richText: {
      registerFormatType(name: string, settings: object): void;
      insert(value: RichValue, text: string, start: number, end: number): RichValue;
    };
    readonly hooks: {
      addFilter(
        hook: 'editor.BlockEdit',
        namespace: string,
        wrap: (edit: ComponentType<BlockProps>) => ComponentType<BlockProps>,
      ): void;
    };
    readonly data: { dispatch(store: string): { __unstableMarkLastChangeAsPersistent?: () => void } };
  };
  /** From includes/Admin/Editors.php. */
  readonly sidecodeEditor: { readonly insert: string };
}

export const { wp, sidecodeEditor: labels } = globalThis as unknown as Globals;

/** Keeps the next change apart from the typing before it, so that Undo takes back only that. */
export const startUndoStep = (): void =>
  wp.data.dispatch('core/block-editor').__unstableMarkLastChangeAsPersistent?.();
