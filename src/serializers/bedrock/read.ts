// Reads Bedrock's rawtext, or any other string as text with `§` codes.
import { run } from "../../../grammars/combinators/run.js";
import { jsonDocument } from "../../../grammars/json.js";
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import { MessageNotes } from "../../core/message-notes.js";
import { Notebook } from "../../core/notes.js";
import { RunningStyleNotes } from "../../core/running-style-notes.js";
import type { SyntaxNode } from "../../core/syntax.js";
import { BARE, restyled, sideBySide, textOf, type Component } from "../../model/component.js";
import { COMPONENT_COST } from "../../model/limits.js";
import { Field } from "../game/field.js";
import { dataFromObject } from "../game/objects.js";
import { jsonSyntax } from "../json/read.js";
import { hasKeyReference, isKeyReference, KEY_REFERENCE } from "./keys.js";
import { CodeReader, codeTokens } from "./read-codes.js";

export const isRawText = (input: string): boolean => /^\s*\{\s*"rawtext"/.test(input);

/** Of several in one node, the first counts. */
const NODE_KEYS = ["rawtext", "text", "translate", "selector", "score"] as const;

const SLOT = /%%(?:s|([1-9]))/;
/** The groups are a slot's position and a key. */
const PERCENT_SIGN = new RegExp(`${SLOT.source}|${KEY_REFERENCE.source}|%`, "g");

const translation = (key: string, args: readonly Component[] = []): Component => ({
  type: "translatable",
  key,
  args,
  ...BARE,
});

/** How many arguments the slots of a template ask for. */
function slotCountOf(template: string): number {
  let unnumbered = 0;
  let highestPosition = 0;
  for (const [, position] of template.matchAll(new RegExp(SLOT, "g"))) {
    if (position === undefined) unnumbered++;
    else highestPosition = Math.max(highestPosition, Number(position));
  }
  return Math.max(unnumbered, highestPosition);
}

/** Bedrock's `%%s` and `%%1` become Java's `%s` and `%1$s`, `%key` becomes one more argument, and any other `%` is escaped. */
function filledTemplate(template: string, given: readonly Component[]): Component {
  const args = [...given];
  const slotCount = slotCountOf(template);
  const key = template.replace(PERCENT_SIGN, (found, position?: string, innerKey?: string) => {
    if (found === "%") return "%%";
    if (innerKey === undefined) return position ? `%${position}$s` : "%s";
    // A slot without an argument must stay empty, and not take this one.
    while (args.length < slotCount) args.push(textOf(""));
    args.push(translation(innerKey));
    return `%${args.length}$s`;
  });
  return translation(key, args);
}

function scoreOf(field: Field): Component {
  const name = field.require("name").string();
  const objective = field.require("objective").string();
  return { type: "score", name, objective, ...BARE };
}

class RawTextReader {
  private readonly codes: CodeReader;

  constructor(private readonly call: Call) {
    this.codes = new CodeReader(call);
  }

  finish(): Component {
    return sideBySide(this.codes.runs);
  }

  readList(field: Field, depth: number): void {
    const nodes = field.items() ?? field.fail(`expected a list, found ${field.describe()}`);
    for (const node of nodes) this.readNode(node, depth + 1);
  }

  private readNode(field: Field, depth: number): void {
    this.call.checkDepth(depth, field.span);
    const key =
      NODE_KEYS.find((name) => field.peek(name)) ??
      field.fail("a node needs one of text, translate, selector, score and rawtext");
    const value = field.require(key);
    if (key === "rawtext") this.readList(value, depth);
    else if (key === "text") this.codes.addText(value.string());
    else if (key === "selector") this.codes.addContent({ type: "selector", pattern: value.string(), ...BARE });
    else if (key === "score") this.codes.addContent(scoreOf(value));
    else this.addTranslation(value.string(), this.argumentsOf(field.get("with"), depth));
    field.finish();
  }

  private addTranslation(key: string, args: readonly Component[]): void {
    const hasOwnSlots = args.length > 0 && SLOT.test(key);
    if (hasKeyReference(key) && !hasOwnSlots) return this.addReferences(key, args);
    this.codes.addContent(args.length > 0 ? filledTemplate(key, args) : translation(key));
  }

  /** Adds a key such as `§e%multiplayer.player.left`. Only the language knows which `%key` has slots, so each gets the arguments. */
  private addReferences(key: string, args: readonly Component[]): void {
    const { call, codes } = this;
    // Text and keys take turns here, with text at both ends.
    for (const [index, piece] of key.split(KEY_REFERENCE).entries()) {
      if (index % 2 === 0) {
        codes.addText(piece);
        continue;
      }
      const content = translation(piece, args);
      const repeatsArguments = index > 1 && args.length > 0;
      if (repeatsArguments) call.chargeExpansion(call.validateComponent(content) * COMPONENT_COST);
      codes.addContent(content);
    }
  }

  /** Arguments are a list of strings, or the nodes of a rawtext. */
  private argumentsOf(field: Field | undefined, depth: number): Component[] {
    if (!field) return [];
    const strings = field.items();
    if (strings) return strings.map((item) => withReference(readCodes(item.string(), this.call)));
    const nodes = field.require("rawtext").items() ?? field.fail("expected a list under rawtext");
    return nodes.map((node) => {
      const reader = new RawTextReader(this.call);
      reader.readNode(node, depth + 1);
      return withReference(reader.finish());
    });
  }
}

/** An argument that is nothing but `%key` is that translation. */
function withReference(argument: Component): Component {
  if (argument.type !== "text" || argument.children.length > 0 || !isKeyReference(argument.text)) return argument;
  return restyled(translation(argument.text.slice(1)), argument.style);
}

function readCodes(text: string, call: Call, notes?: MessageNotes): Component {
  const reader = new CodeReader(call, notes && new RunningStyleNotes(notes));
  reader.addText(text);
  const component = sideBySide(reader.runs);
  notes?.finish(component);
  return component;
}

function readRawText(input: unknown, call: Call): Component {
  const reader = new RawTextReader(call);
  try {
    const node =
      typeof input === "string"
        ? run(jsonDocument, input, { maxDepth: 2 * call.limits.depth + 4 })
        : dataFromObject(input, false, call);
    const root = new Field(node, { call, strict: true, json: true });
    reader.readList(root.require("rawtext"), 0);
    root.finish();
  } catch (error) {
    call.rethrow(error, "json/syntax");
  }
  return reader.finish();
}

export function readBedrock(input: unknown, _: unknown, call: Call): Component {
  if (typeof input !== "string") return readRawText(input, call);
  const { notes } = call;
  if (!isRawText(input)) return readCodes(input, call, notes && new MessageNotes(notes, new Excerpt(input)));
  // Rawtext is data, so its nodes have no meaning beyond their syntax.
  if (notes) for (const node of bedrockSyntax(input, undefined, call)) notes.add(node);
  return readRawText(input, call);
}

export function bedrockSyntax(input: string, _: unknown, call: Call): SyntaxNode[] {
  const notebook = new Notebook(call.limits);
  if (isRawText(input)) for (const node of jsonSyntax(input, undefined, call)) notebook.add(node);
  for (const token of codeTokens(input)) notebook.add(token);
  return notebook.nodes;
}
