// The commands in the palette. Each lets the user pick a dialect for the active file.
import { window, type QuickPickItem, type TextDocument } from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";
import {
  CONVERT_COMMAND,
  DIALECTS_REQUEST,
  type ConvertArgument,
  type DialectChoice,
} from "../language-server/protocol.js";
import type { DialectChoices } from "./dialect-choices.js";
import { isSentToServer } from "./documents.js";

export const CHANGE_DIALECT_COMMAND = "inksac.changeDialect";
export const CONVERT_FILE_COMMAND = "inksac.convert";

const AUTOMATIC: QuickPickItem = { label: "Automatic", description: "From inksac.yml, or else from the messages" };

/** The active document, if it is one that the server gets. Otherwise the user is told why nothing happens. */
function activeDocument(): TextDocument | undefined {
  const document = window.activeTextEditor?.document;
  if (document && isSentToServer(document)) return document;
  void window.showInformationMessage("inksac does not read this kind of file.");
  return undefined;
}

async function dialectItems(client: LanguageClient): Promise<QuickPickItem[]> {
  const dialects = await client.sendRequest<DialectChoice[]>(DIALECTS_REQUEST);
  return dialects.map(({ name, description }) => ({ label: name, description }));
}

export async function changeDialect(client: LanguageClient, choices: DialectChoices): Promise<void> {
  const document = activeDocument();
  if (!document) return;
  const picked = await window.showQuickPick([AUTOMATIC, ...(await dialectItems(client))], {
    placeHolder: `Read this file's messages as (now: ${choices.get(document) ?? "automatic"})`,
    matchOnDescription: true,
  });
  if (picked) await choices.set(document, picked === AUTOMATIC ? undefined : picked.label);
}

export async function convertFile(client: LanguageClient): Promise<void> {
  const document = activeDocument();
  if (!document) return;
  const picked = await window.showQuickPick(dialectItems(client), {
    placeHolder: "Convert this file's messages to",
    matchOnDescription: true,
  });
  if (!picked) return;
  const argument: ConvertArgument = { uri: document.uri.toString(), to: picked.label };
  await client.sendRequest(ExecuteCommandRequest.type, { command: CONVERT_COMMAND, arguments: [argument] });
}
