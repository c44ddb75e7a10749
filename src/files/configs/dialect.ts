// A format, as the messages of one file are read in it.
import { markupOf } from "../../api/detect.js";
import type { AnyOptions } from "../../api/format-types.js";
import { write } from "../../core/call.js";
import { checkObject, invalidOption } from "../../core/context.js";
import { FormatTable, type FormatWith } from "../../core/format-table.js";
import { memoized } from "../../core/memoized.js";
import type { Diagnostic } from "../../core/options.js";
import { tryOrUndefined } from "../../core/catch-error.js";
import { readSyntax } from "../../core/analyze.js";
import type { SyntaxNode } from "../../core/syntax.js";
import { readFilled } from "../../core/template.js";
import { textOf, type Component } from "../../model/component.js";
import { runsOf } from "../../model/runs.js";
import { isUnstyled, type Style } from "../../model/style.js";
import type { FileOptions } from "../options.js";

/** What a piece of markup does to the text after it. */
export type Effect = "color" | "paint" | "reset" | "style" | "none";

export class Dialect {
  constructor(
    readonly format: FormatWith<"read">,
    readonly options: AnyOptions,
  ) {}

  with(options: AnyOptions): Dialect {
    return new Dialect(this.format, { ...this.options, ...options });
  }

  read(text: string, onDiagnostic?: (found: Diagnostic) => void): Component {
    return readFilled(this.format, text, onDiagnostic ? { ...this.options, onDiagnostic } : this.options);
  }

  /** The top level of the syntax tree. */
  nodesOf(text: string): readonly SyntaxNode[] {
    const { format, options } = this;
    return (format.syntax ?? format.takesNotes)
      ? readSyntax(format, text, options).children!
      : markupOf(text, format, options);
  }

  /** It is found by trying the markup, so that it needs no knowledge of the dialect. */
  readonly effectOf = memoized((markup: string): Effect => {
    const [before, last] = this.stylesAfter(markup).slice(-2);
    if (last && before?.color !== last.color && before?.color && last.color) return "paint";
    const style = last ?? before;
    if (style && !isUnstyled(style)) return style.color ? "color" : "style";
    const after = this.red && this.stylesAfter(this.red + markup).at(-1);
    return after && !after.color ? "reset" : "none";
  });

  /** The markup that leaves a colour open. */
  private get red(): string | undefined {
    const { write: writer } = this.format;
    return writer && (write(writer, textOf("x", { color: "red" }), {}) as string).split("x")[0];
  }

  private stylesAfter(markup: string): Style[] {
    return runsOf(tryOrUndefined(() => this.read(`${markup}xy`)) ?? textOf("")).map(({ style }) => style);
  }
}

/** A plugin's own tags, from the markup that each stands for. */
function customTagsOf({ tags }: FileOptions, format: FormatWith<"read">): AnyOptions["customTags"] {
  if (tags === undefined) return undefined;
  checkObject("tags", tags);
  const reader = new Dialect(format, { mixed: true });
  const styles = Object.entries(tags).map(([name, markup]): [string, () => Style] => {
    const runs =
      typeof markup === "string" ? runsOf(tryOrUndefined(() => reader.read(`${markup}xy`)) ?? textOf("")) : [];
    const [run] = runs;
    if (runs.length !== 1 || run?.type !== "text" || run.text !== "xy" || isUnstyled(run.style))
      invalidOption(`the tag ${name}`, markup, "markup that sets one style, such as <gold>");
    return [name.replace(/^<|>$/g, "").toLowerCase(), () => run.style];
  });
  return Object.fromEntries(styles);
}

/** The format of a name, which must be one of text. */
export function textFormat<Can extends "read" | "write">(
  table: FormatTable,
  option: string,
  name: string | undefined,
  ability: Can,
): FormatWith<Can> {
  const format = name === undefined ? undefined : table.get(name, ability);
  return format && !format.binary ? format : invalidOption(option, name, "a text format");
}

/** How the messages of a config are read. A server that translates `&` passes `§` on to the client, so both are codes. */
export function dialectOf(format: FormatWith<"read">, options: FileOptions, more?: AnyOptions): Dialect {
  const legacy = format.marker && { keepLinks: true, pluginColors: true, bothMarkers: format.marker === "&" };
  const customTags = (format.tags ?? format.mixesWith) ? customTagsOf(options, format) : undefined;
  return new Dialect(format, { limits: options.limits, ...legacy, ...(customTags && { customTags }), ...more });
}
