// The library's completions as the protocol's items.
import { CompletionItemKind, type Command, type CompletionItem, type CompletionList } from "vscode-languageserver";
import type { Completion } from "../../../entries/editor.js";
import { hexColor, rgbOf } from "../../../model/color.js";
import type { Client } from "../client.js";
import type { Document } from "../document.js";
import { asPosition, membersOf } from "../params.js";

export const TRIGGER_CHARACTERS = ["<", "/", ":", "&", "§", "%", "{", "(", "=", ",", " "];

/** The last characters of a label after which an argument is typed. */
const BEFORE_ARGUMENT = /[:={ ]$/;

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

function commandAfter({ label }: Completion, { completionCommand }: Client): Command | undefined {
  if (completionCommand === undefined || !BEFORE_ARGUMENT.test(label)) return undefined;
  return { title: "Complete the argument", command: completionCommand };
}

export function completions(document: Document, params: unknown, client: Client): CompletionList | null {
  const offset = document.offsetAt(asPosition(membersOf(params).position, "position"));
  const found = document.editor?.completions(offset) ?? [];
  // Each space in prose asks, and an empty list that is incomplete would tell the client to keep asking.
  if (found.length === 0) return null;
  const digits = `${found.length}`.length;
  const items = found.map((completion, index) => ({
    ...itemOf(completion, document),
    sortText: `${index}`.padStart(digits, "0"),
    command: commandAfter(completion, client),
  }));
  // What is offered, and what it replaces, changes with each character, so the client must not filter an old list.
  return { isIncomplete: true, items };
}
