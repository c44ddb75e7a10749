// Keeps every visible editor painted with the server's latest styles.
import { Disposable, window, workspace, type TextEditor } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { STYLES_NOTIFICATION, type StylesParams } from "../language-server/protocol.js";
import { Decorations } from "./decorations.js";
import { layersOf } from "./layers.js";

/** Scrolling and selecting fire an event for each frame. They are painted once in this many milliseconds. */
const INTERVAL = 50;

export class Painter implements Disposable {
  private readonly stylesByUri = new Map<string, StylesParams>();
  private readonly decorations = new Map<TextEditor, Decorations>();
  private readonly listeners: Disposable;
  private timer: NodeJS.Timeout | undefined;

  constructor(client: LanguageClient) {
    this.listeners = Disposable.from(
      client.onNotification(STYLES_NOTIFICATION, (params: StylesParams) => this.receive(params)),
      // The styles of a server that has stopped would never be updated.
      client.onDidChangeState(() => this.forgetAll()),
      workspace.onDidCloseTextDocument(({ uri }) => this.forget(uri.toString())),
      workspace.onDidChangeConfiguration(() => this.paintSoon()),
      window.onDidChangeVisibleTextEditors(() => this.paint()),
      window.onDidChangeTextEditorVisibleRanges(() => this.paintSoon()),
      window.onDidChangeTextEditorSelection(() => this.paintSoon()),
    );
  }

  dispose(): void {
    this.listeners.dispose();
    clearTimeout(this.timer);
    this.forgetAll();
  }

  /** It paints again because VS Code also closes a document to change its language, and that editor stays open. */
  private forget(uri: string): void {
    if (this.stylesByUri.delete(uri)) this.paintSoon();
  }

  private forgetAll(): void {
    this.stylesByUri.clear();
    this.paint();
  }

  private receive(params: StylesParams): void {
    // Styles can arrive after their document was closed, and a reopened document counts its versions anew.
    if (!workspace.textDocuments.some(({ uri }) => uri.toString() === params.uri)) return;
    this.stylesByUri.set(params.uri, params);
    this.paint();
  }

  private paintSoon(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.paint();
    }, INTERVAL);
  }

  private paint(): void {
    for (const editor of window.visibleTextEditors) this.paintEditor(editor);
    // A tab that comes back is a new editor, so nothing is kept for a hidden one.
    for (const editor of this.decorations.keys()) {
      if (!window.visibleTextEditors.includes(editor)) this.clearEditor(editor);
    }
  }

  private paintEditor(editor: TextEditor): void {
    const { document } = editor;
    const latest = this.stylesByUri.get(document.uri.toString());
    if (!latest || !workspace.getConfiguration("inksac", document).get("paint")) return this.clearEditor(editor);
    // Until the styles of this version arrive, VS Code moves the old decorations along with the text.
    if (latest.version !== document.version) return;
    const decorations = this.decorations.get(editor) ?? new Decorations(editor);
    this.decorations.set(editor, decorations);
    decorations.show(layersOf(latest.styles, editor));
  }

  private clearEditor(editor: TextEditor): void {
    this.decorations.get(editor)?.clear();
    this.decorations.delete(editor);
  }
}
