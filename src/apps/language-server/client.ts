// What a client can do, as it says when it connects.
import { MarkupKind, type InitializeParams } from "vscode-languageserver";
import type { InitializationOptions } from "./protocol.js";

export interface Client {
  readonly showsMarkdown: boolean;
  readonly showsPictures: boolean;
  readonly appliesEdits: boolean;
  readonly takesVersionedEdits: boolean;
  /** An older client takes only commands as code actions. */
  readonly takesActionLiterals: boolean;
  readonly completionCommand: string | undefined;
}

export function clientOf({ capabilities, initializationOptions }: InitializeParams): Client {
  const { textDocument, workspace } = capabilities;
  const options = initializationOptions as InitializationOptions | null | undefined;
  return {
    showsMarkdown: textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) === true,
    showsPictures: options?.pictures === true,
    appliesEdits: workspace?.applyEdit === true,
    takesVersionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    takesActionLiterals: textDocument?.codeAction?.codeActionLiteralSupport !== undefined,
    completionCommand: typeof options?.completionCommand === "string" ? options.completionCommand : undefined,
  };
}
