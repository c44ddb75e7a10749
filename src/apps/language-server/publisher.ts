// Sends the results of a document's check to the client.
import type { Connection } from "vscode-languageserver";
import type { DocumentDialect } from "../../entries/editor.js";
import type { Document } from "./document.js";
import { DIALECT_NOTIFICATION, STYLES_NOTIFICATION, type DialectParams, type StylesParams } from "./protocol.js";
import type { Results } from "./results.js";

const isEmpty = ({ diagnostics, styles, dialect }: Results): boolean =>
  diagnostics.length === 0 && styles.length === 0 && dialect === null;

const isSameDialect = (a: DocumentDialect | null, b: DocumentDialect | null): boolean =>
  a?.name === b?.name && a?.isGuessed === b?.isGuessed;

export class Publisher {
  /** The URIs for which the client holds results, each with the dialect that it was told. */
  private readonly published = new Map<string, DocumentDialect | null>();

  constructor(private readonly connection: Connection) {}

  /** Empty results are sent only to clear earlier ones, so a file without Minecraft text gets nothing. */
  publish({ uri, version }: Document, results: Results): void {
    if (isEmpty(results) && !this.published.has(uri)) return;
    const { connection } = this;
    const { diagnostics, styles, dialect } = results;
    if (!isSameDialect(dialect, this.published.get(uri) ?? null))
      void connection.sendNotification(DIALECT_NOTIFICATION, { uri, dialect } satisfies DialectParams);
    void connection.sendDiagnostics({ uri, version, diagnostics });
    void connection.sendNotification(STYLES_NOTIFICATION, { uri, version, styles } satisfies StylesParams);
    if (isEmpty(results)) this.published.delete(uri);
    else this.published.set(uri, dialect);
  }
}
