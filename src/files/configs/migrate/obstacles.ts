// Why a message cannot be converted from the file alone.
import type { AnyFormat } from "../../../core/format.js";
import type { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import type { SyntaxNode } from "../../../core/syntax.js";
import { show } from "../../../model/error.js";
import { warning } from "../../diagnostics.js";
import { tagNameOf } from "../placeholders.js";

/** A reader's warning, if it shows that a plugin completes the markup at run time. */
export function runTimeHazard(
  found: Diagnostic,
  masked: string,
  format: AnyFormat,
  mask: Mask,
): Diagnostic | undefined {
  const { code, tag, span } = found;
  if (!span) return undefined;
  if (tag === undefined || !format.tags?.knows(tag)) return undefined;
  if (code.endsWith("/unmatched-close"))
    return warning("loss/run-time", "this tag may close one that another message opens", span);
  return mask.occursIn(masked.slice(span.start, span.end))
    ? warning("loss/run-time", "a placeholder completes this tag", span)
    : undefined;
}

/** `&%color%` and `&#{hex}`. */
export function* completedCodes(masked: string, mask: Mask): Generator<Diagnostic> {
  if (!/[&§]#?[\ue000-\uf8ff]/.test(masked)) return;
  for (const { start, end, original } of mask.find(masked)) {
    if (/^[%{$]/.test(original) && /(?<!&)[&§]#?$/.test(masked.slice(Math.max(0, start - 3), start)))
      yield warning("loss/run-time", "a placeholder completes this code", { start, end });
  }
}

const STYLE_WORD =
  /^(?:primary|secondary|tertiary|accent|highlight|orange|pink|purple|cyan|lime|magenta|brown|silver|teal|violet|light_?(?:blue|green|red|gr[ae]y))\d?$/i;

const LAYOUT_WORD = /^(?:cent(?:er|re)|left|right)$/i;

/** A tag that the dialect does not have, and that its name or its closing tag shows to be a style. */
export function unmappedStyle(text: string, nodes: readonly SyntaxNode[]): Diagnostic | undefined {
  for (const { kind, start, end } of nodes) {
    const name = kind === "placeholder" ? tagNameOf(text.slice(start, end)) : "";
    if (name && (STYLE_WORD.test(name) || (text.includes(`</${name}>`, end) && !LAYOUT_WORD.test(name)))) {
      const message = `<${name}> is a style of the plugin's own; say what it stands for, as in --tag '${name}=<gold>'`;
      return warning("migrate/unmapped-tag", message, { start, end });
    }
  }
  return undefined;
}

export const foreignMarkup = (format: AnyFormat, from: AnyFormat): Diagnostic =>
  warning(
    "migrate/unread",
    `this has ${format.name} markup, which ${from.name} does not read; try --from ${format.name}`,
  );

export const wordLikeTag = (text: string, { start, end }: SyntaxNode): Diagnostic =>
  warning("migrate/doubt", `${show(text.slice(start, end))} may be a word or a tag; --include takes it for a word`, {
    start,
    end,
  });

/** Whether the `</#B>` that ends what reads as TAB's gradient has a `<#B>` before it, and so is a closing tag. */
export function closesEarlierTag(text: string, { kind, start, end }: SyntaxNode): boolean {
  const color = kind === "gradient" ? /<\/(#\w{6})>$/.exec(text.slice(start, end))?.[1] : undefined;
  return color !== undefined && text.slice(0, end).toLowerCase().includes(`<${color.toLowerCase()}>`);
}

/** A plugin's gradient that may be tags, or that would paint the two characters of a code apart. */
export function doubtfulGradient(
  text: string,
  nodes: readonly SyntaxNode[],
  readsAmpersand: boolean,
): Diagnostic | undefined {
  for (const node of nodes) {
    if (node.kind !== "gradient") continue;
    const written = text.slice(node.start, node.end);
    const mayBeTags = closesEarlierTag(text, node) && !/^<(#\w{6})>.*<\/\1>$/is.test(written);
    const why = mayBeTags
      ? "this may be a gradient or two tags"
      : !readsAmpersand && /&[\da-fk-or]/i.test(written) && 'this gradient holds an "&" code';
    if (why)
      return warning("migrate/doubt", `${why}; --include converts it as a gradient`, {
        start: node.start,
        end: node.end,
      });
  }
  return undefined;
}
