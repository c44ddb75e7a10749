// What a check of a document gives, in the protocol's terms.
import type { Diagnostic } from "vscode-languageserver";
import type { DocumentDialect } from "../../entries/editor.js";
import { diagnosticsOf } from "./diagnostics.js";
import type { Document } from "./document.js";
import type { StylesParams } from "./protocol.js";

export interface Results {
  readonly diagnostics: Diagnostic[];
  readonly styles: StylesParams["styles"];
  readonly dialect: DocumentDialect | null;
}

export const NO_RESULTS: Results = { diagnostics: [], styles: [], dialect: null };

export function resultsOf(document: Document): Results {
  const { editor } = document;
  if (!editor) return NO_RESULTS;
  return {
    diagnostics: editor.findings().flatMap((finding) => diagnosticsOf(finding, document)),
    styles: editor.styles().map(({ start, end, ...style }) => ({ range: document.rangeOf({ start, end }), ...style })),
    dialect: editor.dialect() ?? null,
  };
}
