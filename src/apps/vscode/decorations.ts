// The decoration types of one editor.
import { DecorationRangeBehavior, Range, window, type TextEditor, type TextEditorDecorationType } from "vscode";
import type { Layer } from "./layers.js";

interface ShownLayer {
  readonly type: TextEditorDecorationType;
  /** The version of the document and the ranges in it, as they were last sent to the editor. */
  lastSent?: string;
}

function createType(look: Layer["look"]): TextEditorDecorationType {
  // Text that is typed at the end of a range has its look until the server answers.
  return window.createTextEditorDecorationType({ ...look, rangeBehavior: DecorationRangeBehavior.ClosedOpen });
}

export class Decorations {
  private readonly shown = new Map<string, ShownLayer>();

  constructor(private readonly editor: TextEditor) {}

  /** Shows these layers and no others. The old ones go last, so that no text is bare in between. */
  show(layers: ReadonlyMap<string, Layer>): void {
    for (const [key, layer] of layers) this.showLayer(key, layer);
    for (const [key, { type }] of this.shown) {
      if (layers.has(key)) continue;
      type.dispose();
      this.shown.delete(key);
    }
  }

  clear(): void {
    this.show(new Map());
  }

  private showLayer(key: string, { look, ranges }: Layer): void {
    const shown = this.shown.get(key) ?? { type: createType(look) };
    this.shown.set(key, shown);
    // The version counts because VS Code moves the ranges that it has with each edit.
    const state = JSON.stringify([this.editor.document.version, ranges]);
    if (state === shown.lastSent) return;
    shown.lastSent = state;
    this.editor.setDecorations(
      shown.type,
      ranges.map(({ start, end }) => new Range(start.line, start.character, end.line, end.character)),
    );
  }
}
