// Reads Bedrock's rawtext, or any other string as text with `§` codes.
import { run } from "../../../grammars/combinators/run.js";
import { jsonDocument } from "../../../grammars/json.js";
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import { MessageNotes } from "../../core/message-notes.js";
import { Notebook } from "../../core/notes.js";
import { RunningStyleNotes } from "../../core/running-style-notes.js";
import type { SyntaxNode } from "../../core/syntax.js";
import { BARE, sideBySide, type Component } from "../../model/component.js";
import { Field } from "../game/field.js";
import { dataFromObject } from "../game/objects.js";
import { jsonSyntax } from "../json/read.js";
import { CodeReader, codeTokens } from "./read-codes.js";

export const isRawText = (input: string): boolean => /^\s*\{\s*"rawtext"/.test(input);

/** Of several in one node, the first counts. */
const NODE_KEYS = ["rawtext", "text", "translate", "selector", "score"] as const;

/** Bedrock's `%%s` and `%%1` become Java's `%s` and `%1$s`, and any other `%` is escaped. */
function javaTemplate(key: string): string {
  return key.replace(/%%(?:s|([1-9]))|%/g, (found, position?: string) => {
    if (found === "%") return "%%";
    return position ? `%${position}$s` : "%s";
  });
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
    else this.codes.addContent(this.translationOf(value, field.get("with"), depth));
    field.finish();
  }

  private translationOf(key: Field, given: Field | undefined, depth: number): Component {
    const args = given ? this.argumentsOf(given, depth) : [];
    return { type: "translatable", key: args.length > 0 ? javaTemplate(key.string()) : key.string(), args, ...BARE };
  }

  /** Arguments are a list of strings, or the nodes of a rawtext. */
  private argumentsOf(field: Field, depth: number): Component[] {
    const strings = field.items();
    if (strings) return strings.map((item) => readCodes(item.string(), this.call));
    const nodes = field.require("rawtext").items() ?? field.fail("expected a list under rawtext");
    return nodes.map((node) => {
      const reader = new RawTextReader(this.call);
      reader.readNode(node, depth + 1);
      return reader.finish();
    });
  }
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
