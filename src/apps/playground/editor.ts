import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { StateEffect, StateField, EditorState } from "@codemirror/state";
import { Decoration, EditorView, keymap, type DecorationSet } from "@codemirror/view";
import type { Diagnostic, Span, Token } from "inksac";

const setTokens = StateEffect.define<readonly Token[]>();

const highlighting = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const tokens = effects.find((effect) => effect.is(setTokens))?.value;
    if (!tokens) return marks.map(changes);
    const markup = tokens.filter(({ kind }) => kind !== "text");
    return Decoration.set(
      markup.map(({ kind, start, end }) => Decoration.mark({ class: `token-${kind}` }).range(start, end)),
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

interface Listeners {
  readonly onEdit: () => void;
  /** Called after `onEdit`. */
  readonly onPaste: () => void;
  readonly complete: CompletionSource;
}

export class Editor {
  private readonly view: EditorView;

  /** Tab is left to the browser, so that the keyboard is never trapped here. */
  constructor(parent: HTMLElement, { onEdit, onPaste, complete }: Listeners) {
    this.view = new EditorView({
      parent,
      extensions: [
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        highlighting,
        autocompletion({ override: [complete], icons: false }),
        // A carriage return stays a character, so that offsets in the text are offsets in the editor.
        EditorState.lineSeparator.of("\n"),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Message" }),
        EditorView.updateListener.of(({ docChanged, transactions }) => {
          if (docChanged) queueMicrotask(onEdit);
          if (transactions.some((made) => made.isUserEvent("input.paste"))) queueMicrotask(onPaste);
        }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  get selection(): Span {
    const { from, to } = this.view.state.selection.main;
    return { start: from, end: to };
  }

  /** One step that can be undone. */
  rewrite(insert: string, { start, end }: Span): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert },
      selection: { anchor: start, head: end },
      annotations: isolateHistory.of("full"),
    });
  }

  focus(): void {
    this.view.focus();
  }

  mark(tokens: readonly Token[], diagnostics: readonly Diagnostic[]): void {
    const placed = diagnostics.flatMap(({ span, severity, message }) =>
      span ? [{ from: span.start, to: span.end, severity, message }] : [],
    );
    this.view.dispatch(setDiagnostics(this.view.state, placed), { effects: setTokens.of(tokens) });
  }
}
