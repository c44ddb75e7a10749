// Quick fixes, upgrades, and the offers to convert.
import { CodeActionKind, CodeActionTriggerKind } from "vscode-languageserver";
import type { CodeAction, Command, Range } from "vscode-languageserver";
import type { Action, EditorDocument } from "../../../entries/editor.js";
import { touches } from "../../../model/source.js";
import type { Client } from "../client.js";
import { diagnosticsOf } from "../diagnostics.js";
import type { Document } from "../document.js";
import { asList, asRange, asString, membersOf } from "../params.js";
import { CONVERT_COMMAND, type ConvertArgument } from "../protocol.js";
import { workspaceEditOf } from "./edits.js";

const { QuickFix, RefactorRewrite, Source } = CodeActionKind;
const CONVERT_FILE = `${Source}.convert`;

export const CODE_ACTION_KINDS = [QuickFix, RefactorRewrite, CONVERT_FILE];

type KindFilter = (kind: string) => boolean;

/** A kind in `only` stands for those under it too. */
function kindFilter(only: unknown): KindFilter {
  if (only === undefined || only === null) return () => true;
  const kinds = asList(only, "context.only").map((kind) => asString(kind, "a kind"));
  return (kind) => kinds.some((wanted) => wanted === CodeActionKind.Empty || `${kind}.`.startsWith(`${wanted}.`));
}

function codeActionOf({ title, edits, findings }: Action, document: Document, client: Client): CodeAction {
  return {
    title,
    kind: findings.length > 0 ? QuickFix : RefactorRewrite,
    diagnostics: findings.flatMap((finding) => diagnosticsOf(finding, document)),
    edit: workspaceEditOf(edits, document, client),
  };
}

/** It is a command, so that nothing is converted until the user chooses it. */
function offer(subject: string, kind: string, argument: ConvertArgument): CodeAction {
  const title = `Convert ${subject} to ${argument.to}`;
  return { title, kind, command: { title, command: CONVERT_COMMAND, arguments: [argument] } };
}

function conversions(document: Document, editor: EditorDocument, range: Range): CodeAction[] {
  const current = editor.dialect()?.name;
  if (current === undefined) return [];
  const { uri } = document;
  const targets = editor.dialects().filter((name) => name !== current);
  const ofFile = targets.map((to) => offer("the file", CONVERT_FILE, { uri, to }));

  const span = document.spanOf(range);
  const touched = editor.messages().filter((message) => touches(message, span)).length;
  if (touched === 0) return ofFile;
  const subject = touched === 1 ? "this value" : "these values";
  return [...targets.map((to) => offer(subject, RefactorRewrite, { uri, to, range })), ...ofFile];
}

export function codeActions(document: Document, params: unknown, client: Client): (CodeAction | Command)[] {
  const range = asRange(membersOf(params).range);
  const { only, triggerKind } = membersOf(membersOf(params).context);
  const isWanted = kindFilter(only);
  const { editor } = document;
  if (!editor || !CODE_ACTION_KINDS.some(isWanted)) return [];

  const fixes = editor.actions(document.spanOf(range)).map((action) => codeActionOf(action, document, client));
  // A client also asks at each move of the cursor. Offers there would show its light bulb on every line.
  const offers = triggerKind === CodeActionTriggerKind.Automatic ? [] : conversions(document, editor, range);
  const actions = [...fixes, ...offers].filter(({ kind }) => isWanted(kind!));
  return client.takesActionLiterals ? actions : actions.flatMap(({ command }) => command ?? []);
}
