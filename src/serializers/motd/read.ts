// Reads the `motd=` line of server.properties: a Java properties value that holds legacy text.
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import { MessageNotes } from "../../core/message-notes.js";
import { Notebook } from "../../core/notes.js";
import { RunningStyleNotes } from "../../core/running-style-notes.js";
import type { SyntaxNode } from "../../core/syntax.js";
import { FORMATTING_BY_CODE, isDecoration, type Formatting } from "../../model/codes.js";
import { colorFrom, type Color } from "../../model/color.js";
import { sideBySide, textOf, type Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { NO_STYLE, STYLE_FIELDS, type Style } from "../../model/style.js";
import { placesIn, propertiesNamed, unescaped } from "./properties.js";

const CODE_OR_TEXT = /§(?:#[\da-f]{6}|x(?:§[\da-f]){6}|[^]?)|[^§]+/gi;
/** The group is a code. Anything else is an escape. */
const TOKEN = /((?:§|\\u00a7)[\da-fk-orx])|\\(?:u[\da-f]{4}|[^])/gi;

/** The tokens of the whole file, whichever line they are on. */
function noteTokens(input: string, notebook: Notebook): void {
  for (const { key } of propertiesNamed("motd", input)) notebook.add({ kind: "key", ...key });
  for (const { 0: token, 1: code, index: start } of input.matchAll(TOKEN))
    notebook.add({ kind: code ? "tag" : "escape", start, end: start + token.length });
}

export function motdSyntax(input: string, _: unknown, call: Call): SyntaxNode[] {
  const notebook = new Notebook(call.limits);
  noteTokens(input, notebook);
  return notebook.nodes;
}

/** Of two lines, the last counts. */
function findValue(input: string): Span | undefined {
  let last: Span | undefined;
  for (const { value } of propertiesNamed("motd", input)) last = value;
  return last;
}

/** Notes a value's text and codes. All spans are in the unescaped value. */
class ValueNotes {
  private readonly codes: RunningStyleNotes;
  private readonly places: readonly number[];
  /** The tokens of the codes, by their start. A code whose letter is itself an escape has none. */
  private readonly tags = new Map<number, Span>();

  constructor(notebook: Notebook, input: string, value: Span) {
    this.codes = new RunningStyleNotes(new MessageNotes(notebook, new Excerpt(input)));
    this.places = placesIn(input, value);
    for (const node of notebook.nodes) if (node.kind === "tag") this.tags.set(node.start, node);
  }

  text(start: number, end: number): void {
    this.codes.message.text({ start: this.places[start]!, end: this.places[end]! }, end - start);
  }

  code(start: number, name: Formatting | Color, style: Style): void {
    const tag = this.tags.get(this.places[start]!);
    if (!tag) return;
    if (name === "reset") this.codes.code(tag, { name, effect: "reset", style }, STYLE_FIELDS);
    else if (isDecoration(name)) this.codes.code(tag, { name, effect: "style", sets: { [name]: true }, style }, []);
    else this.codes.code(tag, { name, effect: "style", sets: style, style }, STYLE_FIELDS);
  }

  finish(component: Component): void {
    this.codes.message.finish(component);
  }
}

function formattingOf(code: string): Formatting | Color | undefined {
  const isHex = code.length > 2;
  return isHex ? colorFrom(`#${code.slice(2).replaceAll("§", "")}`) : FORMATTING_BY_CODE.get(code.slice(1));
}

function styleAfter(formatting: Formatting | Color, before: Style): Style {
  if (formatting === "reset") return NO_STYLE;
  return isDecoration(formatting) ? { ...before, [formatting]: true } : { color: formatting };
}

function readCodes(text: string, notes: ValueNotes | undefined): Component {
  const runs: Component[] = [];
  let style = NO_STYLE;
  for (const { 0: piece, index } of text.matchAll(CODE_OR_TEXT)) {
    if (!piece.startsWith("§")) {
      runs.push(textOf(piece, style));
      notes?.text(index, index + piece.length);
      continue;
    }
    const formatting = formattingOf(piece);
    if (!formatting) continue;
    style = styleAfter(formatting, style);
    notes?.code(index, formatting, style);
  }
  const component = sideBySide(runs);
  notes?.finish(component);
  return component;
}

/** It takes the line or the whole file. */
export function readMotd(input: string, _: unknown, call: Call): Component {
  if (call.notes) noteTokens(input, call.notes);
  const value = findValue(input) ?? call.fail("motd/missing", "there is no line that starts with motd=");
  const text = unescaped(input.slice(value.start, value.end));
  return readCodes(text, call.notes && new ValueNotes(call.notes, input, value));
}
