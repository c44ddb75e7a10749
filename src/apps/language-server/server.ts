// Connects each message of the protocol to what handles it.
import { ErrorCodes, LSPErrorCodes, ResponseError, TextDocumentSyncKind } from "vscode-languageserver";
import type { Connection, ServerCapabilities } from "vscode-languageserver";
import { TextDocument, type TextDocumentContentChangeEvent } from "vscode-languageserver-textdocument";
import { clientOf, type Client } from "./client.js";
import type { Document } from "./document.js";
import { CODE_ACTION_KINDS, codeActions } from "./features/code-actions.js";
import { colorPresentations, documentColors } from "./features/colors.js";
import { Commands, COMMANDS, dialectChoices } from "./features/commands.js";
import { completions, TRIGGER_CHARACTERS } from "./features/completion.js";
import { hover } from "./features/hover.js";
import { asInteger, asList, asRange, asString, membersOf, uriIn } from "./params.js";
import { DIALECTS_REQUEST } from "./protocol.js";
import { Workspace } from "./workspace.js";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
  codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS },
  colorProvider: true,
  completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
  executeCommandProvider: { commands: COMMANDS },
  hoverProvider: true,
};

type Feature<Result> = (document: Document, params: unknown, client: Client) => Result | Promise<Result>;

function asChange(value: unknown): TextDocumentContentChangeEvent {
  const { range, text } = membersOf(value);
  const change = { text: asString(text, "text") };
  return range === undefined || range === null ? change : { ...change, range: asRange(range) };
}

export class Server {
  isShutDown = false;
  private client: Client | undefined;
  private readonly workspace: Workspace;

  constructor(private readonly connection: Connection) {
    this.workspace = new Workspace(connection);
  }

  listen(): void {
    const { connection, workspace } = this;
    connection.onInitialize((params) => {
      this.client = clientOf(params);
      workspace.lookAtDisk();
      return { capabilities: CAPABILITIES, serverInfo: { name: "inksac" } };
    });
    connection.onShutdown(() => {
      this.isShutDown = true;
      workspace.closeAll();
    });

    connection.onDidOpenTextDocument((params) => this.open(params));
    connection.onDidChangeTextDocument((params) => this.change(params));
    connection.onDidCloseTextDocument((params) => workspace.close(uriIn(params)));
    connection.onDidSaveTextDocument(() => workspace.lookAtDisk());
    connection.onDidChangeWatchedFiles(() => workspace.lookAtDisk());

    connection.onCompletion((params) => this.answer(params, completions));
    connection.onHover((params) => this.answer(params, hover));
    connection.onColorPresentation(async (params) => (await this.answer(params, colorPresentations)) ?? []);
    connection.onDocumentColor(async (params) => (await this.answer(params, this.afterCheck(documentColors))) ?? []);
    connection.onCodeAction((params) => this.answer(params, this.afterCheck(codeActions)));
    connection.onExecuteCommand((params) => new Commands(connection, workspace, this.activeClient()).execute(params));
    connection.onRequest(DIALECTS_REQUEST, dialectChoices);
    connection.listen();
  }

  /** It refuses a request that comes before `initialize` or after `shutdown`. */
  private activeClient(): Client {
    if (this.isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "the server is shut down");
    if (!this.client) throw new ResponseError(ErrorCodes.ServerNotInitialized, "the server is not initialized");
    return this.client;
  }

  private open(params: unknown): void {
    if (!this.client || this.isShutDown) return;
    const { languageId, version, text } = membersOf(membersOf(params).textDocument);
    const language = typeof languageId === "string" ? languageId : "";
    this.workspace.open(
      TextDocument.create(uriIn(params), language, asInteger(version, "version"), asString(text, "text")),
    );
  }

  private change(params: unknown): void {
    const document = this.workspace.get(uriIn(params));
    if (!document) return;
    const { textDocument, contentChanges } = membersOf(params);
    const changes = asList(contentChanges, "contentChanges").map(asChange);
    this.workspace.change(document, changes, asInteger(membersOf(textDocument).version, "version"));
  }

  /** Delays a feature that reads the whole file until typing pauses, so that it does not hold up completion. */
  private afterCheck<Result>(feature: Feature<Result>): Feature<Result> {
    return async (document, params, client) => {
      if (await this.workspace.isUnchangedAfterCheck(document)) return feature(document, params, client);
      throw new ResponseError(LSPErrorCodes.ContentModified, "the document has changed");
    };
  }

  private async answer<Result>(params: unknown, feature: Feature<Result>): Promise<Result | null> {
    const client = this.activeClient();
    const document = this.workspace.get(uriIn(params));
    if (!document) return null;
    try {
      return await feature(document, params, client);
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      // A client shows each failed request to the user, and would do so at every move of the cursor.
      this.workspace.logError(document.uri, error);
      return null;
    }
  }
}
