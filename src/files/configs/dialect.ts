// A format, as the messages of one file are read in it.
import { markupOf } from "../../api/detect.js";
import type { AnyOptions } from "../../api/format-types.js";
import { BUILT_IN } from "../../api/formats.js";
import { readAnalysis, type Analysis } from "../../core/analyze.js";
import { checkObject, invalidOption } from "../../core/context.js";
import { can, type FormatTable, type FormatWith } from "../../core/format-table.js";
import type { MarkupWord } from "../../core/format.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import { readFilled } from "../../core/template.js";
import { hasMarkup, isOnlyCodes, isTagWord } from "../../core/vocabulary.js";
import type { Component } from "../../model/component.js";
import { InksacError } from "../../model/error.js";
import { isUnstyled, type Style } from "../../model/style.js";
import type { FileOptions } from "../options.js";

/** One reading of a message. */
export interface Reading extends Omit<Analysis, "tree"> {
  readonly dialect: Dialect;
  readonly text: string;
  /** The top level of its tree. */
  readonly nodes: readonly AnalyzedNode[];
}

export class Dialect {
  readonly words: readonly MarkupWord[];
  readonly hasTags: boolean;
  /** It has codes and nothing else. Such text is what servers read themselves, and it has no escapes. */
  readonly isLegacy: boolean;
  readonly hasAmpersandCodes: boolean;
  readonly hasSectionCodes: boolean;

  constructor(
    readonly format: FormatWith<"read">,
    readonly options: AnyOptions,
  ) {
    this.words = format.vocabulary?.(options) ?? [];
    this.hasTags = this.words.some(isTagWord);
    this.isLegacy = isOnlyCodes(this.words);
    this.hasAmpersandCodes = this.hasMarkup("&c");
    this.hasSectionCodes = this.hasMarkup("§c");
  }

  /** It tells apart the dialects that the messages of one file are read in. */
  get id(): string {
    return this.options.mixed ? `${this.format.name} with tags` : this.format.name;
  }

  with(options: AnyOptions): Dialect {
    return new Dialect(this.format, { ...this.options, ...options });
  }

  hasMarkup(markup: string): boolean {
    return hasMarkup(this.words, markup);
  }

  read(text: string): Component {
    return readFilled(this.format, text, this.options);
  }

  /** It throws only for a message that is past a limit. */
  analyze(text: string): Reading {
    const { format, options } = this;
    const { component, tree, diagnostics } = readAnalysis(format, text, options);
    const limit = diagnostics.find(({ code }) => code.startsWith("limit/"));
    if (limit) throw new InksacError(limit.code, limit.message, { span: limit.span });
    const nodes = can(format, "tokenize") ? tree.children! : markupOf(text, format, options);
    return { dialect: this, text, component, nodes, diagnostics };
  }
}

/** The style that some markup leaves in force, if it does nothing else. */
function styleLeftBy(markup: unknown, dialect: Dialect): Style | undefined {
  const nodes = typeof markup === "string" ? dialect.analyze(markup).nodes : [];
  const style = nodes.at(-1)?.style;
  return style && !isUnstyled(style) && nodes.every(({ effect }) => effect === "style") ? style : undefined;
}

/** The style of a tag's markup in the first built-in dialect that reads it as one. */
export function styleInAnyDialect(markup: unknown): Style | undefined {
  for (const format of BUILT_IN.having("read")) {
    const dialect = new Dialect(format, { mixed: true });
    const style = dialect.hasTags ? styleLeftBy(markup, dialect) : undefined;
    if (style) return style;
  }
  return undefined;
}

/** A plugin's own tags, from the markup that each stands for. */
function customTagsOf(tags: NonNullable<FileOptions["tags"]>, dialect: Dialect): AnyOptions["customTags"] {
  checkObject("tags", tags);
  const entries = Object.entries(tags).map(([name, markup]): [string, () => Style] => {
    const style =
      styleLeftBy(markup, dialect) ??
      // One project file serves files of several dialects.
      styleInAnyDialect(markup) ??
      invalidOption(`the tag ${name}`, markup, "markup that sets one style, such as <gold>");
    return [name.replace(/^<|>$/g, "").toLowerCase(), () => style];
  });
  return Object.fromEntries(entries);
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
export function dialectOf(format: FormatWith<"read">, { limits, tags }: FileOptions): Dialect {
  const plain = new Dialect(format, { limits });
  const dialect = plain.with({ keepLinks: true, pluginColors: true, bothMarkers: plain.hasAmpersandCodes });
  if (tags === undefined) return dialect;
  const withTags = plain.with({ mixed: true });
  return withTags.hasTags ? dialect.with({ customTags: customTagsOf(tags, withTags) }) : dialect;
}
