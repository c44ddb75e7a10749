// The dialects that the user chose for files. The server forgets one when its file is closed, so they are kept here.
import { workspace, type Disposable, type Memento, type TextDocument } from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";
import { SET_DIALECT_COMMAND, type SetDialectArgument } from "../language-server/protocol.js";

const keyOf = (document: TextDocument): string => `dialect:${document.uri.toString()}`;

export class DialectChoices implements Disposable {
  private readonly listener: Disposable;

  constructor(
    private readonly client: LanguageClient,
    private readonly state: Memento,
  ) {
    this.listener = workspace.onDidCloseTextDocument((document) => {
      // The next untitled document gets the same name. A change of language fires this event too, without closing.
      if (document.isUntitled && document.isClosed) void state.update(keyOf(document), undefined);
    });
  }

  get(document: TextDocument): string | undefined {
    return this.state.get<string>(keyOf(document));
  }

  /** Without a dialect, the choice is taken back. */
  async set(document: TextDocument, dialect: string | undefined): Promise<void> {
    await this.state.update(keyOf(document), dialect);
    await this.send(document, dialect);
  }

  /** Tells the server of the choice for a document that it has just been sent. */
  async restore(document: TextDocument): Promise<void> {
    const dialect = this.get(document);
    if (dialect !== undefined) await this.send(document, dialect);
  }

  dispose(): void {
    this.listener.dispose();
  }

  private async send(document: TextDocument, dialect: string | undefined): Promise<void> {
    const argument: SetDialectArgument = { uri: document.uri.toString(), dialect: dialect ?? null };
    await this.client.sendRequest(ExecuteCommandRequest.type, { command: SET_DIALECT_COMMAND, arguments: [argument] });
  }
}
