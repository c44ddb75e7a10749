// A document that the client has open: its text, its positions, and the library's view of it.
import type { Position, Range, TextEdit } from "vscode-languageserver";
import { TextDocument, type TextDocumentContentChangeEvent } from "vscode-languageserver-textdocument";
import type { TextEdit as SpanEdit } from "../../core/options.js";
import { openDocument, type EditorDocument } from "../../entries/editor.js";
import type { InputFile } from "../../files/options.js";
import { ProjectFileError } from "../../files/project/error.js";
import type { Span } from "../../model/source.js";
import { locationOf, type Location } from "./location.js";
import type { Surroundings } from "./surroundings.js";

/** What came of opening the text with one list of files. */
interface Opening {
  readonly files: readonly InputFile[];
  readonly editor?: EditorDocument;
  readonly projectError?: ProjectFileError;
}

export class Document {
  readonly location: Location;
  private chosenDialect: string | undefined;
  private opening: Opening | undefined;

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
    return this.currentOpening().editor;
  }

  get projectError(): ProjectFileError | undefined {
    return this.opening?.projectError;
  }

  change(changes: TextDocumentContentChangeEvent[], version: number): void {
    TextDocument.update(this.text, changes, version);
    this.opening?.editor?.update(this.text.getText());
  }

  chooseDialect(name: string | undefined): void {
    this.chosenDialect = name;
    this.opening = undefined;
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

  private currentOpening(): Opening {
    const files = this.surroundings.filesAround(this.location);
    if (this.opening?.files !== files) this.opening = this.open(files);
    return this.opening;
  }

  private open(files: readonly InputFile[]): Opening {
    try {
      const options = { path: this.location.path, files, from: this.chosenDialect };
      return { files, editor: openDocument(this.text.getText(), options) };
    } catch (error) {
      if (error instanceof ProjectFileError) return { files, projectError: error };
      throw error;
    }
  }
}
