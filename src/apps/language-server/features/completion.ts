// The library's completions as the protocol's items.
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import type { Completion } from "../../../entries/editor.js";
import { hexColor, rgbOf } from "../../../model/color.js";
import type { Document } from "../document.js";
import { asPosition, membersOf } from "../params.js";

export const TRIGGER_CHARACTERS = ["<", "/", ":", "&", "§", "%", "{", "(", "[", "=", ","];

const KINDS: Record<Completion["kind"], CompletionItemKind> = {
  tag: CompletionItemKind.Keyword,
  closer: CompletionItemKind.Keyword,
  code: CompletionItemKind.Keyword,
  argument: CompletionItemKind.Value,
  placeholder: CompletionItemKind.Variable,
};

function itemOf({ label, kind, detail, color, edit }: Completion, document: Document): CompletionItem {
  const item = { label, kind: KINDS[kind], detail, textEdit: document.editOf(edit) };
  // Clients take the colour of the swatch from the documentation.
  return color ? { ...item, kind: CompletionItemKind.Color, documentation: hexColor(rgbOf(color)) } : item;
}

export function completions(document: Document, params: unknown): CompletionItem[] {
  const offset = document.offsetAt(asPosition(membersOf(params).position, "position"));
  const found = document.editor?.completions(offset) ?? [];
  const digits = `${found.length}`.length;
  return found.map((completion, index) => ({
    ...itemOf(completion, document),
    sortText: `${index}`.padStart(digits, "0"),
  }));
}
