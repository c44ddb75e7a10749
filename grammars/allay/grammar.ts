// Allay.
//
//   message    = [definition* "#ALLAYDEFS" newline] content
//   definition = "@" name "=" modifiers | "$" name "=" "{" content "}" | "PARENT" "=" (modifiers | "null")
//   content    = (text | escape | isolator | call | standalone)*
//   isolator   = "[" content "]" modifiers
//   call       = "{$" name ("," string)* "}"
//   standalone = "{" entry ("," entry)* "}" [modifiers]
//   entry      = selector | key "=" value | "interpret" flag
//   modifiers  = "(" modifier ("," modifier)* ")"
//   modifier   = color | link | "@" name | decoration flag | key "=" value | "hover_text" "=" "<" content ">"
import P from "parsimmon";
import { attempt, expect, refuse } from "../combinators/commit.js";
import { skipMany } from "../combinators/extents.js";
import { nested } from "../combinators/nesting.js";
import { reparse } from "../combinators/reparse.js";
import { resumable } from "../combinators/resumable.js";
import { grammarOptions, type Parser, type Span } from "../combinators/run.js";
import { construct, mapSpan, node, withSpan } from "../combinators/spans.js";
import { asToken, match, symbol, token } from "../combinators/tokens.js";
import { CONTROL_ESCAPES } from "../data.js";
import { relaxedJsonValue } from "../json.js";
import type {
  AllayContent,
  AllayDefinition,
  AllayEntry,
  AllayGrammarOptions,
  AllayModifier,
  AllayPiece,
} from "./nodes.js";
import {
  assigned,
  assignedString,
  blank,
  color,
  comma,
  flag,
  keybind,
  keyword,
  link,
  pageNumber,
  selector,
  string,
  templateArgument,
} from "./values.js";

type Setting<Key, Value> = Span & { key: Key; value: Value };

/** A modifier or an entry. */
function setting<Key, Value>(key: Parser<Key>, value: Parser<Value>): Parser<Setting<Key, Value>> {
  return mapSpan(P.seq(key, value), ([key, value], start, end) => ({ key, value, start, end }));
}

/** One that is written without its key. */
function bareSetting<Key extends string, Value>(key: Key, value: Parser<Value>): Parser<Setting<Key, Value>> {
  return mapSpan(value, (value, start, end) => ({ key, value, start, end }));
}

/** Content in brackets. A missing closer is reported at the opener. */
function bracketed(opener: string, content: Parser<AllayContent>, closer: string): Parser<AllayContent> {
  const parts = P.seqObj<{ content: AllayContent; isClosed: boolean }>(
    symbol(opener),
    ["content", nested(content)],
    ["isClosed", symbol(closer).result(true).fallback(false)],
  );
  return mapSpan(parts, ({ content, isClosed }, start, end) =>
    isClosed ? content : refuse(`this "${opener}" is never closed with "${closer}"`, start, start + 1, end),
  );
}

// Modifiers

const patternName = token("placeholder", /@\w+/).map((text) => text.slice(1));
const definedPattern = mapSpan(patternName, (name, start, end) => {
  const { patterns } = grammarOptions<AllayGrammarOptions>();
  return patterns.has(name) ? name : refuse(`the pattern @${name} is not defined`, start, end);
});

const styleModifier = P.alt<AllayModifier>(
  bareSetting("color", color),
  setting(keyword("bold", "italic", "underlined", "strikethrough", "obfuscated"), flag),
  setting(keyword("color"), assigned(color, "a colour name or #rrggbb")),
  setting(keyword("font"), assignedString),
  bareSetting("pattern", definedPattern),
);

const hoverText: Parser<AllayContent> = P.lazy(() => bracketed("<", inHover.contentWith(textInHover), ">"));
const hoverItem = mapSpan(relaxedJsonValue, (data, start, end) => {
  const id = data.type === "compound" ? data.value.findLast(([key]) => key === "id")?.[1] : data;
  return id?.type === "string" ? data : refuse('hover_item takes an id, or an object with a string "id"', start, end);
});

const eventModifier = P.alt<AllayModifier>(
  setting(keyword("insertion", "run", "suggest", "copy"), assignedString),
  setting(keyword("hover_text"), assigned(hoverText, '"<"')),
  setting(keyword("link"), assigned(link, "a link")),
  setting(keyword("page"), assigned(pageNumber, "a page number from 1 up")),
  setting(keyword("hover_item"), assigned(hoverItem, "JSON")),
  bareSetting("link", P.lookahead(match(/"?https?:\/\//)).then(link)),
);
const eventInHover = mapSpan(eventModifier, (_, start, end) =>
  refuse("hover text cannot have a click, a hover or an insertion", start, end),
);

export const modifier = styleModifier.or(eventModifier);

/** One or more items with commas between them. */
function listOf<T>(item: Parser<T>): Parser<T[]> {
  return resumable(item, (item) => item.sepBy1(comma));
}

function modifierBlock(modifier: Parser<AllayModifier>): Parser<AllayModifier[]> {
  const opener = token("punctuation", /\([ \t\r\n]*/);
  const closer = blank.then(expect(symbol(")"), '"," or ")"'));
  return listOf(expect(construct("modifier", modifier), "a modifier")).wrap(opener, closer);
}

// Entries and calls

const arrow = token("punctuation", /[ \t\r\n]*[-=]>[ \t\r\n]*/);
const score = P.seq(assignedString.skip(expect(arrow, '"->"')), expect(string, "an objective in double quotes"));

const entry = P.alt<AllayEntry>(
  bareSetting("selector", selector),
  setting(keyword("selector"), assigned(selector, "a selector")),
  setting(keyword("translate", "nbt", "block", "entity", "storage"), assignedString),
  setting(keyword("sep", "separator").result("separator" as const), assignedString),
  setting(keyword("with"), assigned(relaxedJsonValue, "JSON")),
  setting(keyword("score"), score),
  setting(keyword("key"), assigned(keybind, "the name of a keybind, such as jump")),
  setting(keyword("interpret"), flag),
);

const closingBrace = blank.then(expect(symbol("}"), '"," or "}"'));
const entryBlock = listOf(
  expect(construct("entry", entry), "a selector, translate, score, key or nbt (write \\{ for a brace)"),
).wrap(symbol("{").skip(blank), closingBrace);

const templateName = token("placeholder", /\$\w+/).map((text) => text.slice(1));
const modifiersAfterCall = token("punctuation", /\(/, (_, start, end) =>
  refuse("a template call takes no modifiers; put it in an isolator", start, end),
);

export const call: Parser<AllayPiece> = node(
  "call",
  P.seqObj<{ name: string; args: string[] }>(
    token("punctuation", /\{[ \t\r\n]*(?=\$)/),
    ["name", expect(templateName, "a template name")],
    ["args", comma.then(expect(templateArgument, "an argument in double quotes")).many()],
    closingBrace.notFollowedBy(modifiersAfterCall),
  ),
);

// Content

const textPiece = (text: string, start: number, end: number): AllayPiece => ({ kind: "text", text, start, end });

const escape = token("escape", /\\[\\[\](){}<>ntrbf]/, (pair, start, end) => {
  const character = pair.charAt(1);
  return textPiece(CONTROL_ESCAPES[character] ?? character, start, end);
});
const loneBackslash = token("text", /\\/, textPiece);

const textInBody = token("text", /[^\\[{]+/, textPiece);
const textInIsolator = token("text", /[^\\[{\]]+/, textPiece);
const textInTemplate = token("text", /[^\\[{}]+/, textPiece);
// In `hover_text=<hover_text=<…` a hover is tried after each `<`, and each try would read to the end. The text is
// therefore read in stretches that end at `<`: `skipMany` remembers where the loop ended from each of them.
const stretchInHover = match(/[^\\[{<>]+|</);
const textInHover = mapSpan(asToken("text", stretchInHover.then(skipMany(stretchInHover))), textPiece);

interface ContentRules {
  readonly isolator: Parser<AllayPiece>;
  readonly standalone: Parser<AllayPiece>;
  readonly contentWith: (text: Parser<AllayPiece>) => Parser<AllayContent>;
}

/** The rules are made twice, because hover text takes fewer modifiers. */
function contentRules(modifier: Parser<AllayModifier>): ContentRules {
  const modifiers = modifierBlock(modifier);

  const isolator: Parser<AllayPiece> = node(
    "isolator",
    P.seqObj<{ content: AllayContent; modifiers: AllayModifier[] }>(
      ["content", P.lazy(() => bracketed("[", contentWith(textInIsolator), "]"))],
      ["modifiers", expect(modifiers, '"(" right after "]" (write \\[ for a bracket)')],
    ),
  );

  // After a space, parentheses that hold anything but modifiers are text.
  const detachedModifiers = attempt(blank.then(modifiers));
  // Each node gets a list of its own, since users may change it.
  const noModifiers = P.succeed(undefined).map((): AllayModifier[] => []);
  const standalone: Parser<AllayPiece> = node(
    "standalone",
    P.seqObj<{ entries: AllayEntry[]; modifiers: AllayModifier[] }>(
      ["entries", entryBlock],
      ["modifiers", P.alt(modifiers, detachedModifiers, noModifiers)],
    ),
  );

  function contentWith(text: Parser<AllayPiece>): Parser<AllayContent> {
    return resumable(P.alt(text, isolator, escape, loneBackslash, call, standalone), (piece) => piece.many());
  }

  return { isolator, standalone, contentWith };
}

const inHover = contentRules(styleModifier.or(eventInHover));
const outsideHover = contentRules(modifier);

export const { isolator, standalone } = outsideHover;
export const body = outsideHover.contentWith(textInBody);

// Definitions

const emptyBlock = token("punctuation", /\([ \t\r\n]*\)/).map((): AllayModifier[] => []);
export const patternBlock = emptyBlock.or(modifierBlock(modifier));
const templateBlock = bracketed("{", outsideHover.contentWith(textInTemplate), "}");
const parentBlock = patternBlock.or(token("number", /(?:null|NULL)\b/).result(null));

const patternDefinition = P.seqMap(patternName, assigned(patternBlock, '"("'), (name, modifiers) => ({
  kind: "pattern" as const,
  name,
  modifiers,
}));
const templateDefinition = P.seqMap(templateName, assigned(templateBlock, '"{"'), (name, content) => ({
  kind: "template" as const,
  name,
  content,
}));
const parentDefinition = keyword("PARENT")
  .then(assigned(parentBlock, '"(" or null'))
  .map((modifiers) => ({ kind: "parent" as const, modifiers }));

export const definition: Parser<AllayDefinition> = construct(
  "definition",
  withSpan(patternDefinition.or(templateDefinition).or(parentDefinition)),
);

const definitionUnlessAtEnd = P.notFollowedBy(P.eof).then(expect(definition, "a pattern, a template or PARENT"));

/** The next definition, or undefined at the end of the section. */
export const nextDefinition = blank.then(definitionUnlessAtEnd.fallback(undefined));

export const definitions = blank.then(definitionUnlessAtEnd.skip(blank).many());

// Whole inputs

export const DELIMITER = /#ALLAYDEFS\r?\n/;

// The first delimiter counts even inside a string, so the section is found before it is read.
const upToDelimiter = match(new RegExp(`[^]*?(?=${DELIMITER.source})`));
const section = reparse(upToDelimiter, definitions).skip(token("key", DELIMITER));

export const message = P.seqMap(section.fallback([]), body, (defined, content) => [...defined, ...content]);

/** Takes every pattern as defined, for a reading that does not collect the definitions. */
export const ANY_PATTERN: AllayGrammarOptions = { patterns: { has: () => true } };
