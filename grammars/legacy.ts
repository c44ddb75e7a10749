// Legacy codes, after a marker that is "&" or "§".
//
//   message = (code | hex | text)*
//   code    = marker (digit | "a"…"f" | "k"…"o" | "r")
//   hex     = marker "#" hexDigit{6} | marker "x" (marker hexDigit){6}
//
// `LegacySyntax` adds the spellings of plugins.
import { alt, altByCharacter, andThen, many } from "./combinators/fast.js";
import type { Parser, Span } from "./combinators/run.js";
import { match, token } from "./combinators/tokens.js";
import { PLUGIN_COLORS, type PluginNode } from "./plugin-colors.js";

/** Text, a code such as `&c`, or a hex colour in any spelling. */
export interface LegacyNode extends Span {
  readonly kind: "text" | "code" | "hex";
  /** The text itself, the code's character, or six hex digits. */
  readonly value: string;
}

export interface LegacySyntax {
  readonly markers: "&" | "§" | "&§";
  /** Also read `{#rrggbb}`, `<#rrggbb>` and `&X…`. */
  readonly pluginHex?: boolean;
  /** Also read the single colours and the gradients' ends of plugin-colors.ts. It includes `pluginHex`. */
  readonly pluginColors?: boolean;
  /** An `&` that joins the parameters of a link is text. */
  readonly keepLinks?: boolean;
}

type Rule = Parser<LegacyNode>;

export interface LegacyRules {
  readonly code: Rule;
  /** It matches wherever input is left. */
  readonly piece: Parser<LegacyNode | PluginNode>;
}

const textOf = (pattern: string): Rule =>
  token("text", new RegExp(pattern), (value, start, end) => ({ kind: "text", value, start, end }));

const hexOf = (pattern: string, digits: (text: string) => string): Rule =>
  token("tag", new RegExp(pattern), (text, start, end) => ({ kind: "hex", value: digits(text), start, end }));

/** How each of the plugins' colours and gradients starts. */
const PLUGIN_COLOR_START = /<\/?(?:[#$A-Z]|g(?:radient|[#:])|r(?:ainbow|[#:>]))|\{?#/;

/** Text without a match has no markup, with any options. */
export const MARKUP_START = new RegExp(`[&§]|${PLUGIN_COLOR_START.source}`);

function grammar({ markers, pluginColors, keepLinks, ...syntax }: LegacySyntax): LegacyRules {
  const pluginHex = pluginColors === true || syntax.pluginHex;
  const marker = `[${markers}]`;
  const digit = "[0-9a-fA-F]";

  const named: Rule = token("tag", new RegExp(`${marker}[0-9a-fk-orA-FK-OR]`), (text, start, end) => ({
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
  const special = markers + (pluginHex ? "{<" : "") + (pluginColors ? "#" : "");
  const text = textOf(
    keepLinks ? `[^][^${special}hw]*(?:(?!https?://|www\\.)[hw][^${special}hw]*)*` : `[^][^${special}]*`,
  );

  // Most brackets are tags and placeholders, which need not be tried against each spelling.
  const pluginColor = andThen(
    match(new RegExp(`(?=${PLUGIN_COLOR_START.source})`)),
    alt(PLUGIN_COLORS["<"], PLUGIN_COLORS["{"], PLUGIN_COLORS["#"]),
  );
  const code = alt(named, shortHex, longHex);
  const piece = altByCharacter<LegacyNode | PluginNode>(
    {
      [markers]: alt(named, shortHex, longHex, ...(pluginColors ? [PLUGIN_COLORS["&"]] : []), text),
      ...(pluginHex && { "{<": alt(bracketHex, text) }),
      ...(pluginColors && { "{<#": alt(pluginColor, text) }),
      ...(keepLinks && { hw: alt(link, text) }),
    },
    text,
  );
  return { code, piece };
}

const MARKERS = ["&", "§", "&§"];
const variants: LegacyRules[] = [];

/** A small number for each choice of syntax. It is looked up for every message, so it is not a string. */
function variantOf({ markers, pluginColors, pluginHex, keepLinks }: LegacySyntax): number {
  return 8 * MARKERS.indexOf(markers) + (pluginColors ? 4 : 0) + (pluginHex ? 2 : 0) + (keepLinks ? 1 : 0);
}

/** The grammar for one choice of syntax, built on first use. */
export function legacyRules(syntax: LegacySyntax): LegacyRules {
  return (variants[variantOf(syntax)] ??= grammar(syntax));
}

/** A whole message in the plain syntax of one marker. */
export const legacyMessage = (markers: "&" | "§"): Parser<LegacyNode[]> => many(legacyRules({ markers }).piece as Rule);
