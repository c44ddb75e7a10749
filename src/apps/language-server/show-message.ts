// Shows a message to the user.
import { ShowMessageNotification, type Connection, type MessageType } from "vscode-languageserver";
import { printable } from "../../model/source.js";

/** A message may quote a file, and VS Code would make `[text](command:…)` in it a link. It has no escape for that. */
export const withoutLinks = (text: string): string => printable(text).replaceAll("](", "] (");

/** The connection's own `showInformationMessage` is a request, at which Neovim asks the user to choose. */
export function showMessage(connection: Connection, type: MessageType, text: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message: withoutLinks(text) });
}
