// A document that the client has open: its text, its positions, and the library's view of it.
import type { Position, Range, TextEdit } from "vscode-languageserver";
import { TextDocument, type TextDocumentContentChangeEvent } from "vscode-languageserver-textdocument";
import type { TextEdit as SpanEdit } from "../../core/options.js";
import { openDocument, type Conversion, type EditorDocument } from "../../entries/editor.js";
import type { InputFile } from "../../files/options.js";
import { ProjectFileError } from "../../files/project/error.js";
import type { Span } from "../../model/source.js";
import { locationOf, type Location } from "./location.js";
import type { Surroundings } from "./surroundings.js";

/** The text as the library opened it with one list of files, or the error of a project file among them. */
interface Opened {
  readonly files: readonly InputFile[];
  readonly editor?: EditorDocument;
  readonly projectError?: ProjectFileError;
}

export class Document {
  readonly location: Location;
  private chosenDialect: string | undefined;
  private opened: Opened | undefined;

  constructor(
    private readonly text: TextDocument,
    private readonly surroundings: Surroundings,
  ) {
    this.location = locationOf(text.uri, text.languageId);
  }

  get uri(): string {
    return this.text.uri;
  }

  get version(): number {
    return this.text.version;
  }

  /** There is none while its project file is broken, since that may say to leave the document alone. */
  get editor(): EditorDocument | undefined {
    return this.openedWithCurrentFiles().editor;
  }

  get projectError(): ProjectFileError | undefined {
    return this.opened?.projectError;
  }

  change(changes: TextDocumentContentChangeEvent[], version: number): void {
    TextDocument.update(this.text, changes, version);
    this.opened?.editor?.update(this.text.getText());
  }

  chooseDialect(name: string | undefined): void {
    this.chosenDialect = name;
    this.opened = undefined;
  }

  /** It opens the text once more with the jars, so that the library warns of a plugin that cannot read the target. */
  convert(to: string, span: Span | undefined): Conversion | ProjectFileError {
    const { surroundings, location } = this;
    const opened = this.open(surroundings.filesAround(location).concat(surroundings.jarsAround(location)));
    return opened.projectError ?? opened.editor!.convert(to, span);
  }

  offsetAt(position: Position): number {
    return this.text.offsetAt(position);
  }

  spanOf(range: Range): Span {
    const start = this.offsetAt(range.start);
    const end = this.offsetAt(range.end);
    return { start: Math.min(start, end), end: Math.max(start, end) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.text.positionAt(start), end: this.text.positionAt(end) };
  }

  editOf(edit: SpanEdit): TextEdit {
    return { range: this.rangeOf(edit), newText: edit.text };
  }

  private openedWithCurrentFiles(): Opened {
    const files = this.surroundings.filesAround(this.location);
    if (this.opened?.files !== files) this.opened = this.open(files);
    return this.opened;
  }

  private open(files: readonly InputFile[]): Opened {
    try {
      const options = { path: this.location.path, files, from: this.chosenDialect };
      return { files, editor: openDocument(this.text.getText(), options) };
    } catch (error) {
      if (error instanceof ProjectFileError) return { files, projectError: error };
      throw error;
    }
  }
}
