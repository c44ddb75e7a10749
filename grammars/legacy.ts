import { byFirstCharacter, either, repeat, token } from "./primitives.js";
import type { Parser, Span } from "./run.js";

export interface LegacyNode extends Span {
  readonly kind: "text" | "code" | "hex";
  /** The text itself, the code's character, or six hex digits. */
  readonly value: string;
}

export interface LegacySyntax {
  readonly markers: "&" | "§" | "&§";
  /** Also read `{#rrggbb}`, `<#rrggbb>` and `&X…`. */
  readonly pluginHex: boolean;
  /** An `&` that joins the parameters of a link is text. */
  readonly keepLinks: boolean;
}

type Rule = Parser<LegacyNode>;

const textOf = (pattern: string): Rule =>
  token("text", new RegExp(pattern), (value, start, end) => ({ kind: "text", value, start, end }));

const hexOf = (pattern: string, digits: (text: string) => string): Rule =>
  token("tag", new RegExp(pattern), (text, start, end) => ({ kind: "hex", value: digits(text), start, end }));

function grammar({ markers, pluginHex, keepLinks }: LegacySyntax): Parser<LegacyNode[]> {
  const marker = `[${markers}]`;
  const digit = "[0-9a-fA-F]";

  const code: Rule = token("tag", new RegExp(`${marker}[0-9a-fk-orA-FK-OR]`), (text, start, end) => ({
    kind: "code",
    value: text.charAt(1),
    start,
    end,
  }));
  const shortHex = hexOf(`${marker}#${digit}{6}`, (text) => text.slice(2));
  const longHex = hexOf(`${marker}[${pluginHex ? "xX" : "x"}](?:${marker}${digit}){6}`, (text) =>
    text.replace(/[&§xX]/g, ""),
  );
  const bracketHex = hexOf(`\\{#${digit}{6}\\}|<#${digit}{6}>`, (text) => text.slice(2, 8));

  // In a query, `&lang=` and `&debug` are parameters, while `&7` and `&fClick` right after the link are codes.
  const parameter = "&(?=[\\w.%[\\]-]{1,64}=|[a-z]{2})";
  const link = textOf(`(?:https?://|www\\.)[^\\s&§?]*(?:\\?(?:[^\\s&§]|${parameter})*)?`);

  const special = markers + (pluginHex ? "{<" : "");
  const text = textOf(keepLinks ? `[^](?:(?!https?://|www\\.)[^${special}])*` : `[^][^${special}]*`);

  return repeat(
    byFirstCharacter(
      {
        [markers]: either(code, shortHex, longHex, text),
        ...(pluginHex && { "{<": either(bracketHex, text) }),
        ...(keepLinks && { hw: either(link, text) }),
      },
      text,
    ),
  );
}

const variants: Parser<LegacyNode[]>[] = [];

/** The grammar for one choice of syntax, built on first use. */
export function legacyMessage(syntax: LegacySyntax): Parser<LegacyNode[]> {
  const markers = syntax.markers === "&" ? 0 : syntax.markers === "§" ? 4 : 8;
  return (variants[markers + (syntax.pluginHex ? 2 : 0) + (syntax.keepLinks ? 1 : 0)] ??= grammar(syntax));
}
