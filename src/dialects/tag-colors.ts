// The colours that are written in a tag in angle brackets.
import type { AnalyzedNode } from "../core/syntax.js";
import type { WrittenColor } from "../core/written-color.js";
import type { Color } from "../model/color.js";
import type { Span } from "../model/source.js";

/** How one dialect writes colours in its tags. */
export interface TagColorSyntax {
  /** The colour that a tag's name stands for. */
  colorOfName(name: string): Color | undefined;
  /** The colour that an argument stands for. `tag` is the tag's name as it is written. */
  colorOfArgument(text: string, tag: string): Color | undefined;
  /** `written` is the name or the argument that is replaced. */
  spell(written: string, color: Color, isName: boolean): readonly string[];
}

function withoutQuotes({ start, end }: Span, input: string): Span {
  const isQuoted = end - start > 1 && "'\"`".includes(input[start]!) && input[end - 1] === input[start];
  return isQuoted ? { start: start + 1, end: end - 1 } : { start, end };
}

export function colorsInTag(node: AnalyzedNode, input: string, syntax: TagColorSyntax): WrittenColor[] {
  const { kind, name, effect, children = [] } = node;
  if (name === undefined || !effect || (kind !== "open" && kind !== "close")) return [];

  const named = syntax.colorOfName(name);
  if (named) {
    const start = node.start + (kind === "open" ? "<" : "</").length;
    // QuickText allows escapes in a name, which then has another length than it is written with.
    if (!input.startsWith(name, start)) return [];
    return [{ start, end: start + name.length, color: named, spell: (color) => syntax.spell(name, color, true) }];
  }
  return children
    .filter((child) => child.kind === "string")
    .flatMap((argument): WrittenColor[] => {
      const span = withoutQuotes(argument, input);
      const written = input.slice(span.start, span.end);
      const color = syntax.colorOfArgument(written, name);
      return color ? [{ ...span, color, spell: (other) => syntax.spell(written, other, false) }] : [];
    });
}
