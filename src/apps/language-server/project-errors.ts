// Tells the user of each broken project file, once.
import { pathToFileURL } from "node:url";
import { DiagnosticSeverity, MessageType, Range, type Connection, type Diagnostic } from "vscode-languageserver";
import type { ProjectFileError } from "../../files/project/error.js";
import { SOURCE } from "./diagnostics.js";
import { showMessage } from "./show-message.js";

function diagnosticOf({ code, reason, line = 1, column = 1, span }: ProjectFileError): Diagnostic {
  // If the mistake runs over several lines, the client cuts this range at the end of the first.
  const length = span ? span.end - span.start : 0;
  const range = Range.create(line - 1, column - 1, line - 1, column - 1 + length);
  return { range, severity: DiagnosticSeverity.Error, source: SOURCE, code, message: reason };
}

export class ProjectErrors {
  /** By the path of the project file. */
  private told = new Map<string, ProjectFileError>();

  constructor(private readonly connection: Connection) {}

  /** Takes the errors that the open documents have now. */
  update(errors: readonly ProjectFileError[]): void {
    const current = new Map(errors.map((error) => [error.file, error]));
    for (const file of this.told.keys()) {
      if (!current.has(file)) this.publish(file, []);
    }
    for (const [file, error] of current) {
      const earlier = this.told.get(file);
      if (earlier?.message !== error.message) this.publish(file, [diagnosticOf(error)]);
      if (!earlier) this.announce(error);
    }
    this.told = current;
  }

  private publish(file: string, diagnostics: Diagnostic[]): void {
    void this.connection.sendDiagnostics({ uri: pathToFileURL(file).href, diagnostics });
  }

  private announce({ message }: ProjectFileError): void {
    showMessage(this.connection, MessageType.Error, `${message}. Its files are not checked until this is mended.`);
  }
}
