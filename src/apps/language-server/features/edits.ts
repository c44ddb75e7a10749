// The library's edits as one that a client can make.
import type { WorkspaceEdit } from "vscode-languageserver";
import type { TextEdit } from "../../../core/options.js";
import type { Client } from "../client.js";
import type { Document } from "../document.js";

export function workspaceEditOf(spanEdits: readonly TextEdit[], document: Document, client: Client): WorkspaceEdit {
  const { uri, version } = document;
  const edits = spanEdits.map((edit) => document.editOf(edit));
  if (!client.takesVersionedEdits) return { changes: { [uri]: edits } };
  return { documentChanges: [{ textDocument: { uri, version }, edits }] };
}
