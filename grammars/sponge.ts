import { QUOTED } from "./data.js";
import {
  after,
  before,
  byFirstCharacter,
  construct,
  either,
  expect,
  lazy,
  nestedIn,
  optional,
  refuse,
  repeat,
  separated,
  sequence,
  symbol,
  token,
} from "./combinators/primitives.js";
import type { Parser, Span } from "./combinators/run.js";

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

const accessor = either(
  token("placeholder", /\.\w+/, (text) => text.slice(1)),
  token("placeholder", /\[[^[\]{}]+\]/, (text) => text.slice(1, -1)),
);
const reference = sequence([token("placeholder", /\{\w*/), repeat(accessor)], ([name, accessors]) => ({
  name: name.slice(1),
  accessors,
}));
const conversion = optional(token("placeholder", /!s/));
const formatSpec = optional(token("placeholder", /:[^{}]*/, (text) => text.slice(1)));
const variableEnd = expect(token("placeholder", /\}/), 'the variable\'s "}" (write "{{" for a brace)');

export const variable = construct(
  "variable",
  [reference, conversion, before(formatSpec, variableEnd)],
  ([{ name, accessors }, asString, format = ""], start, end): SpongeVariable => {
    return { kind: "variable", name, accessors, asString: asString !== undefined, format, start, end };
  },
);

// Directives

const blank = token("text", /\s*/);
const comma = token("punctuation", /\s*,\s*/);

const unquote = (text: string): string =>
  text
    .slice(1, -1)
    .replace(/\\([\\'"nt])/g, (_, letter: string) => (letter === "n" ? "\n" : letter === "t" ? "\t" : letter));

const value: Parser<SpongeValue> = lazy(() =>
  byFirstCharacter<SpongeValue>({ "'\"": quoted, "{": either(variableValue, compound), "[": list }, bare),
);
const quoted = expect(
  token("string", QUOTED, (text, start, end): SpongeValue => ({ kind: "quoted", text: unquote(text), start, end })),
  "a string with a closing quote",
);
const bare = token("string", /[^,{}[\]]+/, (text, start, end): SpongeValue => ({
  kind: "bare",
  text: text.trim(),
  start,
  end,
}));
const variableValue = sequence(
  [reference, token("placeholder", /\}/)],
  ([{ name, accessors }], start, end): SpongeVariable => {
    return { kind: "variable", name, accessors, asString: false, format: "", start, end };
  },
);
const listEnd = after(blank, expect(symbol("]"), '"," or "]"'));
const list = construct(
  "list",
  [nestedIn(token("punctuation", /\[\s*/), separated(value, comma), listEnd)],
  ([values], start, end): SpongeValue => ({ kind: "list", values, start, end }),
);

const key = either(token("key", /#?\w+/), token("key", QUOTED, unquote));
const keyValue = after(token("punctuation", /\s*:\s*|\s+(?![\s,}])/), expect(value, "a value"));
const item = construct(
  "entry",
  [key, optional(either(symbol("/"), keyValue))],
  ([key, tail], start, end): SpongeItem => {
    return { key, closes: tail === "/", value: typeof tail === "string" ? undefined : tail, start, end };
  },
);

const itemsEnd = after(blank, expect(symbol("}"), 'a key, "," or "}"'));
const braced = <Kind extends string>(kind: Kind, opener: RegExp): Parser<Span & { kind: Kind; items: SpongeItem[] }> =>
  construct(kind, [nestedIn(token("punctuation", opener), separated(item, comma), itemsEnd)], ([items], start, end) =>
    items.length > 0 ? { kind, items, start, end } : refuse("these braces need at least one item", start, end),
  );

const compound = braced("compound", /\{\s*/);

const BRACKETLESS = new RegExp(`&(?:(?:${STYLE_NAMES.join("|")}|#[0-9a-fA-F]{6})/?|reset|[0-9a-fk-or])`);
const bracketless = token("tag", BRACKETLESS, (text, start, end): SpongeNode => {
  const closes = text.endsWith("/");
  const items = [{ key: text.slice(1, closes ? -1 : undefined), closes, value: undefined, start, end }];
  return { kind: "directive", items, start, end };
});
const closeNewest = token("tag", /&\//, (_, start, end): SpongeNode => ({ kind: "closeNewest", start, end }));

export const directive = either(braced("directive", /&\{\s*/), closeNewest, bracketless);

// Whole inputs

const braces = { "{": either(doubled, variable), "}": either(doubled, loneBrace) };
const text = token("text", /[^][^{}&]*/, textNode);

export const template: Parser<SpongeNode[]> = repeat(
  byFirstCharacter<SpongeNode>({ ...braces, "&": either(directive, doubled, text) }, text),
);

/** The inside of a quoted string: variables, but no formats. */
export const stringTemplate: Parser<(SpongeText | SpongeVariable)[]> = repeat(
  byFirstCharacter<SpongeText | SpongeVariable>(braces, token("text", /[^{}]+/, textNode)),
);
