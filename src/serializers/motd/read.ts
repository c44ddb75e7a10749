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

const LINE = /^[ \t\f]*motd(?:[ \t\f]*[=:]|[ \t\f])[ \t\f]*((?:[^\\\r\n]+|\\\r\n|\\[^])*)/gm;
/** A UTF-16 unit, a line that goes on, or a single character. */
const ESCAPE = /\\(?:u([\da-fA-F]{4})|(?:\r\n?|\n)[ \t\f]*|([^]))/g;
const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t", f: "\f" };

const CODE_OR_TEXT = /§(?:#[\da-f]{6}|x(?:§[\da-f]){6}|[^]?)|[^§]+/gi;
/** The groups are the key and a code. Anything else is an escape. */
const TOKEN = /(^motd *[=:])|((?:§|\\u00a7)[\da-fk-orx])|\\(?:u[\da-f]{4}|[^])/gim;

/** The tokens of the whole file, whichever line they are on. */
function noteTokens(input: string, notebook: Notebook): void {
  for (const { 0: token, 1: key, 2: code, index: start } of input.matchAll(TOKEN)) {
    const end = start + token.length;
    // The pattern ignores case, but the server does not.
    if (key?.startsWith("motd")) notebook.add({ kind: "key", start, end });
    else notebook.add({ kind: code ? "tag" : "escape", start, end });
  }
}

export function motdSyntax(input: string, _: unknown, call: Call): SyntaxNode[] {
  const notebook = new Notebook(call.limits);
  noteTokens(input, notebook);
  return notebook.nodes;
}

/** Of two lines, the last counts. */
function findValue(input: string): Span | undefined {
  let value: Span | undefined;
  for (const { 0: line, 1: written, index } of input.matchAll(LINE)) {
    const end = index + line.length;
    value = { start: end - written!.length, end };
  }
  return value;
}

function unescapeOne(unit: string | undefined, character = ""): string {
  return unit ? String.fromCharCode(parseInt(unit, 16)) : (CONTROLS[character] ?? character);
}

/** For each offset in the unescaped value, and for its end, the offset in the input. */
function placesIn(input: string, { start, end }: Span): number[] {
  const places: number[] = [];
  let at = start;
  for (const { 0: escape, 1: unit, 2: character, index } of input.slice(start, end).matchAll(ESCAPE)) {
    while (at < start + index) places.push(at++);
    if (unescapeOne(unit, character) !== "") places.push(at);
    at += escape.length;
  }
  while (at <= end) places.push(at++);
  return places;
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
  const written = input.slice(value.start, value.end);
  const text = written.replace(ESCAPE, (_, unit?: string, character?: string) => unescapeOne(unit, character));
  return readCodes(text, call.notes && new ValueNotes(call.notes, input, value));
}
