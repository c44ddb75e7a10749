import { jsonDocument } from "../../../grammars/json.js";
import { run } from "../../../grammars/combinators/run.js";
import type { Call } from "../../core/context.js";
import type { SyntaxNode } from "../../core/syntax.js";
import { BARE, restyled, sideBySide, textOf, type Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import { NO_STYLE, type Style } from "../../model/style.js";
import { Field } from "../game/field.js";
import { dataFromObject } from "../game/objects.js";
import { jsonSyntax } from "../json/read.js";
import { BEDROCK_COLORS, FORMATS } from "./codes.js";

/** Any other string is text with `§` codes. */
export const isRawText = (input: string): boolean => /^\s*\{\s*"rawtext"/.test(input);

/** A colour clears no format here. */
const CODES = new Map<string, Style>([
  ...BEDROCK_COLORS.map(({ code, color }) => [code, { color }] as const),
  ...FORMATS.map(([code, name]) => [code, { [name]: true }] as const),
]);

const javaTemplate = (key: string): string =>
  key.replace(/%%(?:s|([1-9]))|%/g, (found, position?: string) =>
    found === "%" ? "%%" : position ? `%${position}$s` : "%s",
  );

/** The style carries on from each node into the next. */
class Reader {
  readonly runs: Component[] = [];
  private style = NO_STYLE;

  constructor(private readonly call: Call) {}

  text(text: string): void {
    for (const [piece] of text.matchAll(/§[^]?|[^§]+/g)) {
      const code = piece.slice(1).toLowerCase();
      if (!piece.startsWith("§")) this.runs.push(textOf(piece, this.style));
      else if (code === "r") this.style = NO_STYLE;
      else if (CODES.has(code)) this.style = { ...this.style, ...CODES.get(code) };
      else this.call.warn("bedrock/unknown-code", `${show(piece)} does nothing, and is hidden`);
    }
  }

  list(field: Field, depth: number): void {
    for (const item of field.items() ?? field.fail(`expected a list, found ${field.describe()}`))
      this.node(item, depth + 1);
  }

  node(field: Field, depth: number): void {
    this.call.checkDepth(depth, field.span);
    const key = ["rawtext", "text", "translate", "selector", "score"].find((name) => field.peek(name));
    const value = field.require(key ?? field.fail("a node needs one of text, translate, selector, score and rawtext"));
    if (key === "rawtext") this.list(value, depth);
    else if (key === "text") this.text(value.string());
    else if (key === "selector") this.add({ type: "selector", pattern: value.string(), ...BARE });
    else if (key === "score")
      this.add({
        type: "score",
        name: value.require("name").string(),
        objective: value.require("objective").string(),
        ...BARE,
      });
    else {
      const args = this.argumentsOf(field.get("with"), depth);
      this.add({
        type: "translatable",
        key: args.length > 0 ? javaTemplate(value.string()) : value.string(),
        args,
        ...BARE,
      });
    }
    field.finish();
  }

  private add(content: Component): void {
    this.runs.push(restyled(content, this.style));
  }

  private argumentsOf(field: Field | undefined, depth: number): Component[] {
    const strings = field?.items();
    const nodes =
      strings ?? (field && (field.require("rawtext").items() ?? field.fail("expected a list under rawtext"))) ?? [];
    return nodes.map((item) => {
      const reader = new Reader(this.call);
      if (strings) reader.text(item.string());
      else reader.node(item, depth + 1);
      return sideBySide(reader.runs);
    });
  }
}

export function readBedrock(input: unknown, _: unknown, call: Call): Component {
  const reader = new Reader(call);
  try {
    if (typeof input === "string" && !isRawText(input)) reader.text(input);
    else {
      const node =
        typeof input === "string"
          ? run(jsonDocument, input, { maxDepth: 2 * call.limits.depth + 4 })
          : dataFromObject(input, false, call);
      const root = new Field(node, { call, strict: true, json: true });
      reader.list(root.require("rawtext"), 0);
      root.finish();
    }
  } catch (error) {
    call.rethrow(error, "json/syntax");
  }
  return sideBySide(reader.runs);
}

export function bedrockSyntax(input: string, _: unknown, call: Call): SyntaxNode[] {
  const codes = Array.from(input.matchAll(/§[^"\\]?/g), ({ 0: found, index }) => {
    const works = CODES.has(found.slice(1).toLowerCase()) || /r/i.test(found);
    return { kind: works ? "tag" : "invalid", start: index, end: index + found.length };
  });
  return isRawText(input) ? jsonSyntax(input, undefined, call).concat(codes) : codes;
}
