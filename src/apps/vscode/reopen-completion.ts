// Opens the completion menu again after an item such as `<click:`.
import { commands, window } from "vscode";
import { CompletionRequest, type LanguageClient } from "vscode-languageclient/node";

export const REOPEN_COMPLETION_COMMAND = "inksac.reopenCompletion";

/** It asks the server first. Where the argument is free text, VS Code would offer the words of the file. */
export async function reopenCompletion(client: LanguageClient): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor) return;
  const params = client.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active);
  if (await client.sendRequest(CompletionRequest.type, params))
    await commands.executeCommand("editor.action.triggerSuggest");
}
