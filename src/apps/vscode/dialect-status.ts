// The active file's dialect in the status bar.
import { Disposable, StatusBarAlignment, window, workspace } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import type { DocumentDialect } from "../../editor/types.js";
import { DIALECT_NOTIFICATION, type DialectParams } from "../language-server/protocol.js";
import { CHANGE_DIALECT_COMMAND } from "./dialect-commands.js";

/** Just right of VS Code's own item for the language mode, which has 100.1. */
const PRIORITY = 100;

export function showDialects(client: LanguageClient): Disposable {
  const dialects = new Map<string, DocumentDialect>();
  const item = window.createStatusBarItem("dialect", StatusBarAlignment.Right, PRIORITY);
  item.name = "inksac Dialect";
  item.tooltip = "The dialect of this file's Minecraft text. Click to change it.";
  item.command = CHANGE_DIALECT_COMMAND;

  function update(): void {
    const uri = window.activeTextEditor?.document.uri.toString();
    const dialect = uri === undefined ? undefined : dialects.get(uri);
    if (!dialect) return item.hide();
    item.text = dialect.isGuessed ? `${dialect.name} (guessed)` : dialect.name;
    item.show();
  }

  return Disposable.from(
    item,
    window.onDidChangeActiveTextEditor(update),
    client.onNotification(DIALECT_NOTIFICATION, ({ uri, dialect }: DialectParams) => {
      if (dialect) dialects.set(uri, dialect);
      else dialects.delete(uri);
      update();
    }),
    client.onDidChangeState(() => {
      dialects.clear();
      update();
    }),
    workspace.onDidCloseTextDocument(({ uri }) => {
      dialects.delete(uri.toString());
      update();
    }),
  );
}
