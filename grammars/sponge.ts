// Sponge's templates.
//
//   template  = (text | "{{" | "}}" | "&&" | variable | directive)*
//   variable  = "{" [name] ("." name | "[" key "]")* ["!s"] [":" format] "}"
//   directive = "&{" items "}" | "&/" | "&" style ["/"] | "&" code
//   items     = item ("," item)* [","]
//   item      = key ["/" | (":" | space) value]
//   value     = quoted | variable | "{" items "}" | "[" [value ("," value)* [","]] "]" | bare
import P from "parsimmon";
import { expect, refuse } from "./combinators/commit.js";
import { withoutSpareRoom } from "./combinators/lists.js";
import { nestedIn } from "./combinators/nesting.js";
import { resumable } from "./combinators/resumable.js";
import type { Parser, Span } from "./combinators/run.js";
import { construct, mapSpan, node } from "./combinators/spans.js";
import { match, symbol, token } from "./combinators/tokens.js";
import { QUOTED } from "./data.js";

/** Literal text. A doubled `{`, `}` or `&` is a node of its own, with the single character. */
export interface SpongeText extends Span {
  readonly kind: "text";
  readonly text: string;
}

/** `{name.accessor!s:format}`. Its name is empty in `{}`. */
export interface SpongeVariable extends Span {
  readonly kind: "variable";
  readonly name: string;
  readonly accessors: readonly string[];
  readonly asString: boolean;
  readonly format: string;
}

/** One key of a directive: alone, with a value, or closed with `/`. */
export interface SpongeItem extends Span {
  readonly key: string;
  readonly closes: boolean;
  readonly value: SpongeValue | undefined;
}

/** The value of a key. */
export type SpongeValue =
  | SpongeVariable
  | (Span & { readonly kind: "bare" | "quoted"; readonly text: string })
  | (Span & { readonly kind: "compound"; readonly items: readonly SpongeItem[] })
  | (Span & { readonly kind: "list"; readonly values: readonly SpongeValue[] });

/** Text, a variable, a directive, or `&/`. A name without braces, such as `&red`, is a directive of one item. */
export type SpongeNode =
  | SpongeText
  | SpongeVariable
  | (Span & { readonly kind: "directive"; readonly items: readonly SpongeItem[] })
  | (Span & { readonly kind: "closeNewest" });

/** Longest first where one begins another, since the longest match wins. */
export const STYLE_NAMES: readonly string[] = (
  "black dark_blue dark_green dark_aqua dark_red dark_purple gold gray grey dark_gray dark_grey blue green aqua red " +
  "light_purple yellow white bold italics italic underlined underline strikethrough obfuscated"
).split(" ");

// Text and variables

const textNode = (text: string, start: number, end: number): SpongeText => ({ kind: "text", text, start, end });
const doubled = token("escape", /\{\{|\}\}|&&/, (pair, start, end) => textNode(pair[0]!, start, end));
const loneBrace = token("text", /\}/, (_, start, end) => refuse('a lone "}" must be written "}}"', start, end));

const variableName = token("placeholder", /\{\w*/).map((text) => text.slice(1));
const accessor = P.alt(
  token("placeholder", /\.\w+/).map((text) => text.slice(1)),
  token("placeholder", /\[[^[\]{}]+\]/).map((text) => text.slice(1, -1)),
);
const conversion = token("placeholder", /!s/);
const formatSpec = token("placeholder", /:[^{}]*/).map((text) => text.slice(1));
const variableEnd = token("placeholder", /\}/);

export const variable: Parser<SpongeVariable> = node(
  "variable",
  P.seqObj<{ name: string; accessors: string[]; asString: boolean; format: string }>(
    ["name", variableName],
    ["accessors", accessor.many()],
    ["asString", conversion.result(true).fallback(false)],
    ["format", formatSpec.fallback("")],
    expect(variableEnd, 'the variable\'s "}" (write "{{" for a brace)'),
  ),
);

// Values

const blank = token("text", /\s*/);
const comma = token("punctuation", /\s*,\s*/);

/** Items between brackets, with commas between them and perhaps one after the last. */
function listIn<T>(opener: RegExp, item: Parser<T>, closer: Parser<unknown>): Parser<T[]> {
  const end = blank.then(closer);
  const items = resumable(item.skip(comma.or(P.lookahead(end))), (item) => item.many());
  return nestedIn(token("punctuation", opener), items, end).map(withoutSpareRoom);
}

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t" };

function unquote(text: string): string {
  return text.slice(1, -1).replace(/\\([\\'"nt])/g, (_, character: string) => ESCAPES[character] ?? character);
}

const value: Parser<SpongeValue> = P.lazy(() => P.alt<SpongeValue>(quoted, bare, variableValue, compound, list));

const closedString = token("string", QUOTED, (text, start, end): SpongeValue => {
  return { kind: "quoted", text: unquote(text), start, end };
});
const quoted = P.lookahead(match(/['"]/)).then(expect(closedString, "a string with a closing quote"));

const bare = token("string", /[^,{}[\]]+/, (text, start, end): SpongeValue => {
  return { kind: "bare", text: text.trim(), start, end };
});

const variableValue = mapSpan(
  P.seq(variableName, accessor.many(), variableEnd),
  ([name, accessors], start, end): SpongeVariable => {
    return { kind: "variable", name, accessors, asString: false, format: "", start, end };
  },
);

const list = construct(
  "list",
  listIn(/\[\s*/, value, expect(symbol("]"), '"," or "]"')),
  (values, start, end): SpongeValue => ({ kind: "list", values, start, end }),
);

// Directives

const key = token("key", /#?\w+/).or(token("key", QUOTED, unquote));
const keyValue = token("punctuation", /\s*:\s*|\s+(?![\s,}])/).then(expect(value, "a value"));
const item = construct(
  "entry",
  P.seq(key, P.alt<string | SpongeValue | undefined>(keyValue, symbol("/"), P.succeed(undefined))),
  ([key, tail], start, end): SpongeItem => {
    return { key, closes: tail === "/", value: typeof tail === "string" ? undefined : tail, start, end };
  },
);

function braced<Kind extends string>(kind: Kind, opener: RegExp): Parser<Span & { kind: Kind; items: SpongeItem[] }> {
  return construct(kind, listIn(opener, item, expect(symbol("}"), 'a key, "," or "}"')), (items, start, end) =>
    items.length > 0 ? { kind, items, start, end } : refuse("these braces need at least one item", start, end),
  );
}

const compound = braced("compound", /\{\s*/);

const BRACKETLESS = new RegExp(`&(?:(?:${STYLE_NAMES.join("|")}|#[0-9a-fA-F]{6})/?|reset|[0-9a-fk-or])`);
const bracketless = token("tag", BRACKETLESS, (text, start, end): SpongeNode => {
  const closes = text.endsWith("/");
  const items = [{ key: text.slice(1, closes ? -1 : undefined), closes, value: undefined, start, end }];
  return { kind: "directive", items, start, end };
});
const closeNewest = token("tag", /&\//, (_, start, end): SpongeNode => ({ kind: "closeNewest", start, end }));

/** Finds where directives start, in quoted values too, without reading them. It also matches the escape `&&`, which starts none. */
export const DIRECTIVE_STARTS = new RegExp(`&&|&\\{|${BRACKETLESS.source}`, "g");

export const directive = P.alt<SpongeNode>(braced("directive", /&\{\s*/), closeNewest, bracketless);

// Whole inputs

const text = token("text", /[^{}&]+/, textNode);
const textFromAmpersand = token("text", /&[^{}&]*/, textNode);

export const template = P.alt<SpongeNode>(text, directive, doubled, variable, loneBrace, textFromAmpersand).many();

const textInString = token("text", /[^{}]+/, textNode);

/** The inside of a quoted string: variables, but no directives. */
export const stringTemplate = P.alt<SpongeText | SpongeVariable>(textInString, doubled, variable, loneBrace).many();
