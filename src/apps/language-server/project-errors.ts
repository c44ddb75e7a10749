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
  /** The paths of the project files that a message was shown about. */
  private announced = new Set<string>();
  /** The errors that the client holds as diagnostics, by the path of the project file. */
  private published = new Map<string, ProjectFileError>();

  constructor(private readonly connection: Connection) {}

  /** Takes the errors that the open documents have now. An open project file gets its diagnostics from its own check. */
  update(errors: readonly ProjectFileError[], openPaths: ReadonlySet<string>): void {
    const byFile = new Map(errors.map((error) => [error.file, error]));
    this.publishAll(new Map([...byFile].filter(([file]) => !openPaths.has(file))));
    for (const [file, error] of byFile) {
      if (!this.announced.has(file)) this.announce(error);
    }
    this.announced = new Set(byFile.keys());
  }

  private publishAll(byFile: Map<string, ProjectFileError>): void {
    for (const file of this.published.keys()) {
      if (!byFile.has(file)) this.publish(file, []);
    }
    for (const [file, error] of byFile) {
      if (this.published.get(file)?.message !== error.message) this.publish(file, [diagnosticOf(error)]);
    }
    this.published = byFile;
  }

  private publish(file: string, diagnostics: Diagnostic[]): void {
    void this.connection.sendDiagnostics({ uri: pathToFileURL(file).href, diagnostics });
  }

  private announce({ message }: ProjectFileError): void {
    showMessage(this.connection, MessageType.Error, `${message}. Its files are not checked until this is mended.`);
  }
}
