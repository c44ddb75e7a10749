import { QUOTED } from "./data.js";
import {
  byFirstCharacter,
  either,
  expect,
  lazy,
  nested,
  optional,
  refuse,
  repeat,
  separated,
  sequence,
  symbol,
  token,
} from "./primitives.js";
import type { Parser, Span } from "./run.js";

export interface Text extends Span {
  readonly kind: "text";
  readonly text: string;
}

export interface Variable extends Span {
  readonly kind: "variable";
  readonly name: string;
  readonly accessors: readonly string[];
  readonly asString: boolean;
  readonly format: string;
}

export interface Item extends Span {
  readonly key: string;
  readonly closes: boolean;
  readonly value: Value | undefined;
}

export type Value =
  | Variable
  | (Span & { readonly kind: "bare" | "quoted"; readonly text: string })
  | (Span & { readonly kind: "compound"; readonly items: readonly Item[] })
  | (Span & { readonly kind: "list"; readonly values: readonly Value[] });

/** A bracketless name is a directive of one item. */
export type SpongeNode =
  | Text
  | Variable
  | (Span & { readonly kind: "directive"; readonly items: readonly Item[] })
  | (Span & { readonly kind: "closeNewest" });

/** Longest first where one begins another, since the longest match wins. */
export const STYLE_NAMES: readonly string[] = (
  "black dark_blue dark_green dark_aqua dark_red dark_purple gold gray grey dark_gray dark_grey blue green aqua red " +
  "light_purple yellow white bold italics italic underlined underline strikethrough obfuscated"
).split(" ");

// Text and variables

const textNode = (text: string, start: number, end: number): Text => ({ kind: "text", text, start, end });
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
const variable = sequence(
  [
    reference,
    optional(token("placeholder", /!s/)),
    optional(token("placeholder", /:[^{}]*/)),
    expect(token("placeholder", /\}/), 'the variable\'s "}" (write "{{" for a brace)'),
  ],
  ([{ name, accessors }, conversion, format = ":"], start, end): Variable => {
    return {
      kind: "variable",
      name,
      accessors,
      asString: conversion !== undefined,
      format: format.slice(1),
      start,
      end,
    };
  },
);

// Directives

const blank = token("text", /\s*/);
const comma = token("punctuation", /\s*,\s*/);

const unquote = (text: string): string =>
  text
    .slice(1, -1)
    .replace(/\\([\\'"nt])/g, (_, letter: string) => (letter === "n" ? "\n" : letter === "t" ? "\t" : letter));

const value: Parser<Value> = lazy(() =>
  byFirstCharacter<Value>({ "'\"": quoted, "{": either(variableValue, compound), "[": list }, bare),
);
const quoted = expect(
  token("string", QUOTED, (text, start, end): Value => ({ kind: "quoted", text: unquote(text), start, end })),
  "a string with a closing quote",
);
const bare = token("string", /[^,{}[\]]+/, (text, start, end): Value => ({
  kind: "bare",
  text: text.trim(),
  start,
  end,
}));
const variableValue = sequence(
  [reference, token("placeholder", /\}/)],
  ([{ name, accessors }], start, end): Variable => {
    return { kind: "variable", name, accessors, asString: false, format: "", start, end };
  },
);
const list = sequence(
  [token("punctuation", /\[\s*/), nested(separated(value, comma)), blank, expect(symbol("]"), '"," or "]"')],
  (parts, start, end): Value => ({ kind: "list", values: parts[1], start, end }),
);

const key = either(token("key", /#?\w+/), token("key", QUOTED, unquote));
const keyValue = sequence(
  [token("punctuation", /\s*:\s*|\s+(?![\s,}])/), expect(value, "a value")],
  (parts) => parts[1],
);
const item = sequence([key, optional(either(symbol("/"), keyValue))], ([key, tail], start, end): Item => {
  return { key, closes: tail === "/", value: typeof tail === "string" ? undefined : tail, start, end };
});
const items = (opener: RegExp): Parser<Item[]> =>
  sequence(
    [token("punctuation", opener), nested(separated(item, comma)), blank, expect(symbol("}"), 'a key, "," or "}"')],
    (parts, start, end) => (parts[1].length > 0 ? parts[1] : refuse("these braces need at least one item", start, end)),
  );
const compound = sequence([items(/\{\s*/)], ([items], start, end): Value => ({ kind: "compound", items, start, end }));
const directive = sequence([items(/&\{\s*/)], ([items], start, end): SpongeNode => ({
  kind: "directive",
  items,
  start,
  end,
}));

const BRACKETLESS = new RegExp(`&(?:(?:${STYLE_NAMES.join("|")}|#[0-9a-fA-F]{6})/?|reset|[0-9a-fk-or])`);
const bracketless = token("tag", BRACKETLESS, (text, start, end): SpongeNode => {
  const closes = text.endsWith("/");
  const items = [{ key: text.slice(1, closes ? -1 : undefined), closes, value: undefined, start, end }];
  return { kind: "directive", items, start, end };
});
const closeNewest = token("tag", /&\//, (_, start, end): SpongeNode => ({ kind: "closeNewest", start, end }));

// Whole inputs

const braces = { "{": either(doubled, variable), "}": either(doubled, loneBrace) };
const text = token("text", /[^][^{}&]*/, textNode);

export const template: Parser<SpongeNode[]> = repeat(
  byFirstCharacter<SpongeNode>({ ...braces, "&": either(directive, doubled, closeNewest, bracketless, text) }, text),
);

/** The inside of a quoted string: variables, but no formats. */
export const stringTemplate: Parser<(Text | Variable)[]> = repeat(
  byFirstCharacter<Text | Variable>(braces, token("text", /[^{}]+/, textNode)),
);
