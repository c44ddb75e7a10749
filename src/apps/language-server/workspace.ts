// The open documents, and what keeps their results current.
import { inspect } from "node:util";
import type { Connection } from "vscode-languageserver";
import type { TextDocument, TextDocumentContentChangeEvent } from "vscode-languageserver-textdocument";
import { CheckQueue } from "./check-queue.js";
import { Document } from "./document.js";
import { Poller } from "./poller.js";
import { ProjectErrors } from "./project-errors.js";
import { Publisher } from "./publisher.js";
import { NO_RESULTS, resultsOf } from "./results.js";
import { Surroundings } from "./surroundings.js";

export class Workspace {
  /** By URI. */
  private readonly documents = new Map<string, Document>();
  private readonly surroundings = new Surroundings();
  private readonly checks = new CheckQueue<Document>((document) => this.check(document));
  private readonly poller = new Poller(() => this.followDisk().catch((error) => this.logError("the disk", error)));
  private readonly publisher: Publisher;
  private readonly projectErrors: ProjectErrors;

  constructor(private readonly connection: Connection) {
    this.publisher = new Publisher(connection);
    this.projectErrors = new ProjectErrors(connection);
  }

  get(uri: string): Document | undefined {
    return this.documents.get(uri);
  }

  open(text: TextDocument): void {
    this.close(text.uri);
    const document = new Document(text, this.surroundings);
    this.documents.set(document.uri, document);
    this.reportProjectErrors();
    this.checks.add(document);
  }

  change(document: Document, changes: TextDocumentContentChangeEvent[], version: number): void {
    document.change(changes, version);
    this.checks.addEdited(document);
  }

  chooseDialect(document: Document, name: string | undefined): void {
    document.chooseDialect(name);
    this.checks.add(document);
  }

  close(uri: string): void {
    const document = this.documents.get(uri);
    if (!document) return;
    this.documents.delete(uri);
    this.checks.remove(document);
    this.surroundings.forget(document.location);
    this.publisher.publish(document, NO_RESULTS);
    this.reportProjectErrors();
  }

  closeAll(): void {
    for (const uri of this.documents.keys()) this.close(uri);
  }

  lookAtDisk(): void {
    this.poller.lookSoon();
  }

  /** Waits for a document's pending check. It returns false if the document was edited or closed meanwhile. */
  async isUnchangedAfterCheck(document: Document): Promise<boolean> {
    const { uri, version } = document;
    await this.checks.whenChecked(document);
    return this.documents.get(uri) === document && document.version === version;
  }

  logError(subject: string, error: unknown): void {
    this.connection.console.error(`Unexpected error with ${subject}: ${inspect(error)}`);
  }

  private check(document: Document): void {
    let results = NO_RESULTS;
    try {
      results = resultsOf(document);
    } catch (error) {
      this.logError(document.uri, error);
    }
    this.publisher.publish(document, results);
    this.reportProjectErrors();
  }

  private reportProjectErrors(): void {
    const documents = [...this.documents.values()];
    const errors = documents.flatMap(({ projectError }) => projectError ?? []);
    const openPaths = documents.flatMap(({ location }) => (location.isOnDisk ? location.path : []));
    this.projectErrors.update(errors, new Set(openPaths));
  }

  private async followDisk(): Promise<void> {
    const outdated = await this.surroundings.forgetOutdated();
    for (const document of this.documents.values()) {
      if (outdated.has(document.location)) this.checks.add(document);
    }
  }
}
