// The colour spellings that plugins add to legacy codes. Which opener goes with which closer is decided afterwards,
// in one pass, since looking ahead from each opener would take quadratic time.
//
//   solid  = "<SOLID:" hex ">" | "<##" hex ">" | "{#" hex "}" | "#{" hex "}" | "#<" hex ">"
//   taboo  = "&{" ("#" hex | byte "," byte "," byte | byte "-" byte "-" byte | name) "}"
//   stop   = one end of a gradient or a rainbow, such as "<GRADIENT:" hex ">", "</#" hex ">" or "{#" hex "<>}"
//   unread = a spelling that is recognised and shown as text, such as "{#" name "}"
import { alt } from "./combinators/fast.js";
import type { Parser, Span } from "./combinators/run.js";
import { token } from "./combinators/tokens.js";

export type GradientForm = "iridium" | "rainbow" | "cmi" | "tab" | "tabDollar" | "tabNamed" | "rose";

export type PluginNode = Span & { readonly value: string } & (
    | { readonly kind: "hex" | "code" }
    | {
        readonly kind: "stop";
        readonly form: GradientForm;
        readonly opens: boolean;
        readonly closes: boolean;
        /** Six hex digits each, or a rainbow's number. A colour that only its plugin knows gives none. */
        readonly stops: readonly string[];
      }
    /** Markup that is recognised, and shown as text. */
    | { readonly kind: "unread"; readonly what: string }
  );

const HEX = "[0-9a-fA-F]{6}";
const HEX_OR_SHORT = `(?:${HEX}|[0-9a-fA-F]{3})`;
const CMI_NAME = `(?!${HEX_OR_SHORT}[<>}])[A-Za-z_]{3,40}`;

export const longForm = (digits: string): string => (digits.length === 3 ? digits.replace(/./g, "$&$&") : digits);

/** The three or six digits of each colour in a plugin's spelling. */
export const colorDigitsIn = (text: string): RegExpExecArray[] =>
  Array.from(text.matchAll(/(?<=[#:{<])(?:[\da-f]{3}){1,2}(?=[:<>}])/gi));

const colorsIn = (text: string): string[] => colorDigitsIn(text).map(([digits]) => longForm(digits));

const solid = (pattern: string): Parser<PluginNode> =>
  token("tag", new RegExp(pattern), (text, start, end) => ({ kind: "hex", value: colorsIn(text)[0]!, start, end }));

function stop(
  form: GradientForm,
  role: "opens" | "closes" | "both",
  pattern: string,
  read = colorsIn,
): Parser<PluginNode> {
  const opens = role !== "closes";
  const closes = role !== "opens";
  return token("tag", new RegExp(pattern), (value, start, end) => {
    return { kind: "stop", form, opens, closes, stops: read(value), value, start, end };
  });
}

const unread = (what: string, pattern: string): Parser<PluginNode> =>
  token("text", new RegExp(pattern), (value, start, end) => ({ kind: "unread", what, value, start, end }));

const cmi = (role: "opens" | "closes" | "both", mark: string): Parser<PluginNode> =>
  stop("cmi", role, `\\{#(?:${HEX_OR_SHORT}|${CMI_NAME})${mark}\\}`);

const ROSE_STOPS = `(?::#${HEX_OR_SHORT}){2,99}`;

const BYTE = " *(?:25[0-5]|2[0-4]\\d|[01]?\\d?\\d) *";

/** In the order of their codes. */
const COLOR_NAMES = (
  "black dark_blue dark_green dark_aqua dark_red dark_purple gold gray " +
  "dark_gray blue green aqua red light_purple yellow white"
).split(" ");

const hexOfByte = (decimal: string): string => Number(decimal).toString(16).padStart(2, "0");

function tabooLib(kind: "hex" | "code", pattern: string, read: (inside: string) => string): Parser<PluginNode> {
  return token("tag", new RegExp(`&\\{(?:${pattern})\\}`, "i"), (text, start, end) => {
    return { kind, value: read(text.slice("&{".length, -1)), start, end };
  });
}

/** By first character. */
export const PLUGIN_COLORS = {
  "<": alt(
    solid(`<SOLID:${HEX}>|<##${HEX}>`),
    stop("iridium", "opens", `<GRADIENT:${HEX}>`),
    stop("iridium", "closes", `</GRADIENT:${HEX}>`),
    stop("rainbow", "opens", "<RAINBOW\\d{1,3}>", (text) => [text.slice("<RAINBOW".length, -1)]),
    stop("rainbow", "closes", "</RAINBOW>", () => ["0"]),
    stop("tab", "opens", `<#${HEX}>`),
    stop("tab", "closes", `</#${HEX}>`),
    stop("tabDollar", "both", `<\\$#${HEX}>`),
    stop("tabNamed", "opens", `<gradient:#${HEX}>`),
    stop("tabNamed", "closes", `</gradient:#${HEX}>`),
    stop("rose", "opens", `<(?:g|gradient)${ROSE_STOPS}>`),
    stop("rose", "closes", "</gradient>"),
    unread("RoseGarden's animated gradient", `<(?:g|gradient)(?:#\\d+)?${ROSE_STOPS}(?::(?:l|L|loop))?>`),
    unread("RoseGarden's rainbow", "<(?:r|rainbow)(?:#\\d+)?(?::[\\d.]+){0,2}(?::(?:l|L|loop))?>"),
  ),
  "{": alt(
    solid(`\\{#${HEX_OR_SHORT}\\}`),
    cmi("opens", ">"),
    cmi("closes", "<"),
    cmi("both", "<>"),
    unread("one of CMI's colour names", `\\{#${CMI_NAME}\\}`),
  ),
  "#": alt(solid(`#\\{${HEX}\\}|#<${HEX}>`), unread("a hex colour without a marker", `#${HEX}`)),
  "&": alt(
    tabooLib("hex", ` *#${HEX} *`, (color) => color.trim().slice(1)),
    tabooLib("hex", `${BYTE}([,-])${BYTE}\\1${BYTE}`, (bytes) => bytes.split(/[,-]/).map(hexOfByte).join("")),
    tabooLib("code", COLOR_NAMES.join("|"), (name) => COLOR_NAMES.indexOf(name.toLowerCase()).toString(16)),
    unread("one of TabooLib's Chinese colour names", "&\\{[深浅亮淡]?[黑蓝绿青红紫金灰粉黄白]\\}"),
    unread("a doubled marker, which EssentialsX shows as one", `&(?=&(?:[0-9a-fk-orA-FK-OR]|#${HEX}))`),
  ),
};
