// The VS Code extension. It is activated for any language, because VS Code takes many of our files for plain text or
// for another extension's language. The server starts only when one of them is shown.
import { CancellationError, commands, window, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import type { InitializationOptions } from "../language-server/protocol.js";
import { DialectChoices } from "./dialect-choices.js";
import { CHANGE_DIALECT_COMMAND, changeDialect, CONVERT_FILE_COMMAND, convertFile } from "./dialect-commands.js";
import { showDialects } from "./dialect-status.js";
import { isSentToServer, SELECTOR } from "./documents.js";
import { Painter } from "./painter.js";
import { REOPEN_COMPLETION_COMMAND, reopenCompletion } from "./reopen-completion.js";

let activeClient: LanguageClient | undefined;

export function activate(context: ExtensionContext): void {
  const server = { module: context.asAbsolutePath("server.cjs"), transport: TransportKind.stdio };
  const client = new LanguageClient("inksac", "inksac", server, {
    documentSelector: SELECTOR,
    initializationOptions: {
      pictures: true,
      completionCommand: REOPEN_COMPLETION_COMMAND,
    } satisfies InitializationOptions,
    middleware: {
      // A restarted server is sent every open document again, so this covers a restart too.
      async didOpen(document, next) {
        await next(document);
        await choices.restore(document);
      },
      // Any answer, even an empty one, turns off VS Code's own swatches. So with no colours, the request is cancelled.
      async provideDocumentColors(document, token, next) {
        const colors = await next(document, token);
        if (!colors?.length) throw new CancellationError();
        return colors;
      },
    },
  });
  activeClient = client;
  const choices: DialectChoices = new DialectChoices(client, context.workspaceState);

  const startListener = window.onDidChangeVisibleTextEditors(startIfNeeded);
  function startIfNeeded(): void {
    if (!window.visibleTextEditors.some(({ document }) => isSentToServer(document))) return;
    startListener.dispose();
    // The client itself tells the user if the server does not start.
    client.start().catch(() => {});
  }

  context.subscriptions.push(
    startListener,
    choices,
    showDialects(client),
    new Painter(client),
    commands.registerCommand(CHANGE_DIALECT_COMMAND, () => changeDialect(client, choices)),
    commands.registerCommand(CONVERT_FILE_COMMAND, () => convertFile(client)),
    commands.registerCommand(REOPEN_COMPLETION_COMMAND, () => reopenCompletion(client)),
  );
  startIfNeeded();
}

export async function deactivate(): Promise<void> {
  if (activeClient?.isRunning()) await activeClient.stop();
}
