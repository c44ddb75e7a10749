import type { AllayFacts, Content, Definition, Entry, Modifier, Piece } from "./allay-nodes.js";
import {
  assigned,
  assignedString,
  bareLink,
  blank,
  COLOR,
  comma,
  flag,
  KEYBINDS,
  selector,
  string,
  templateArgument,
} from "./allay-values.js";
import { CONTROL_ESCAPES } from "./data.js";
import { relaxedJsonValue } from "./json.js";
import {
  attempt,
  byFirstCharacter,
  either,
  expect,
  facts,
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
import type { Parser } from "./run.js";

/** `word` and then its value, as a modifier or an entry. `key` is the name that the node gets, if not the word. */
function setting<Node>(word: RegExp, value: Parser<unknown>, key?: string): Parser<Node> {
  const name = token("key", new RegExp(`(?:${word.source})\\b`));
  return sequence(
    [name, value],
    (parts, start, end) => ({ key: key ?? parts[0], value: parts[1], start, end }) as Node,
  );
}

// Modifiers

const link = (url: string, start: number, end: number): Modifier => ({ key: "link", value: url, start, end });

const color = token("tag", COLOR, (value, start, end): Modifier => ({ key: "color", value, start, end }));
const pattern = token("placeholder", /@\w+/, (text, start, end): Modifier => {
  if (!facts<AllayFacts>().patterns.has(text.slice(1))) refuse(`the pattern ${text} is not defined`, start, end);
  return { key: "pattern", value: text.slice(1), start, end };
});
const looks = either(
  color,
  setting<Modifier>(/bold|italic|underlined|strikethrough|obfuscated/, flag),
  setting<Modifier>(/color/, assigned(token("tag", COLOR), "a colour name or #rrggbb")),
  setting<Modifier>(/font/, assignedString),
  pattern,
);

const hoverText = lazy(() => enclosed("<", insideHover(">"), ">"));
const item = sequence([relaxedJsonValue], ([data], start, end) => {
  const id = data.type === "compound" ? data.value.findLast(([key]) => key === "id")?.[1] : data;
  return id?.type === "string" ? data : refuse('hover_item takes an id, or an object with a string "id"', start, end);
});
const page = token("number", /0*[1-9]\d*/, (digits) => digits.replace(/^0+/, ""));
const events = either(
  setting<Modifier>(/insertion|run|suggest|copy/, assignedString),
  setting<Modifier>(/hover_text/, assigned(hoverText, '"<"')),
  setting<Modifier>(/link/, assigned(either(string, bareLink), "a link")),
  setting<Modifier>(/page/, assigned(page, "a page number from 1 up")),
  setting<Modifier>(/hover_item/, assigned(item, "JSON")),
  sequence([token("text", /(?="?https?:\/\/)/), either(string, bareLink)], ([, url], start, end) =>
    link(url, start, end),
  ),
);
const eventsInHover = sequence([events], (_, start, end) =>
  refuse("hover text cannot have a click, a hover or an insertion", start, end),
);

const closingParenthesis = expect(symbol(")"), '"," or ")"');
const block = (modifier: Parser<Modifier>): Parser<Modifier[]> =>
  sequence(
    [token("punctuation", /\([ \t\r\n]*/), separated(expect(modifier, "a modifier"), comma), blank, closingParenthesis],
    (parts) => parts[1],
  );

// Standalones and calls

const arrow = expect(token("punctuation", /[ \t\r\n]*[-=]>[ \t\r\n]*/), '"->"');
const score = sequence([assignedString, arrow, expect(string, "an objective in double quotes")], (parts) => [
  parts[0],
  parts[2],
]);
const entry = either(
  sequence([selector], ([value], start, end): Entry => ({ key: "selector", value, start, end })),
  setting<Entry>(/selector/, assigned(selector, "a selector")),
  setting<Entry>(/translate|nbt|block|entity|storage/, assignedString),
  setting<Entry>(/sep|separator/, assignedString, "separator"),
  setting<Entry>(/with/, assigned(relaxedJsonValue, "JSON")),
  setting<Entry>(/score/, score),
  setting<Entry>(/key/, assigned(token("string", KEYBINDS), "the name of a keybind, such as jump")),
  setting<Entry>(/interpret/, flag),
);
const closingBrace = expect(symbol("}"), '"," or "}"');
const anyEntry = expect(entry, "a selector, translate, score, key or nbt (write \\{ for a brace)");

const strayBlock = token("punctuation", /\(/, (_, start, end) =>
  refuse("a template call takes no modifiers; put it in an isolator", start, end),
);
const call = sequence(
  [
    token("punctuation", /\{[ \t\r\n]*(?=\$)/),
    expect(token("placeholder", /\$\w+/), "a template name"),
    repeat(sequence([comma, expect(templateArgument, "an argument in double quotes")], (parts) => parts[1])),
    blank,
    closingBrace,
    optional(strayBlock),
  ],
  ([, name, args], start, end): Piece => ({ kind: "call", name: name.slice(1), args, start, end }),
);

// Content

const textPiece = (text: string, start: number, end: number): Piece => ({ kind: "text", text, start, end });
const escape = either(
  token("escape", /\\[\\[\](){}<>ntrbf]/, (pair, start, end) =>
    textPiece(CONTROL_ESCAPES[pair[1]!] ?? pair[1]!, start, end),
  ),
  token("text", /\\/, textPiece),
);

function enclosed(opener: string, inside: Parser<Content>, closer: string): Parser<Content> {
  return sequence([symbol(opener), nested(inside), optional(symbol(closer))], (parts, start, end) =>
    parts[2] ? parts[1] : refuse(`this "${opener}" is never closed with "${closer}"`, start, start + 1, end),
  );
}

/** Content differs only in what ends it and in whether events may be written. */
function contentWith(modifier: Parser<Modifier>): (closer: string) => Parser<Content> {
  const modifiers = block(modifier);
  const isolator: Parser<Piece> = lazy(() =>
    sequence(
      [enclosed("[", content("\\]"), "]"), expect(modifiers, '"(" right after "]" (write \\[ for a bracket)')],
      (parts, start, end): Piece => ({ kind: "isolator", content: parts[0], modifiers: parts[1], start, end }),
    ),
  );
  const detachedModifiers = attempt(sequence([blank, modifiers], (parts) => parts[1]));
  const standalone = sequence(
    [
      symbol("{"),
      blank,
      separated(anyEntry, comma),
      blank,
      closingBrace,
      optional(either(modifiers, detachedModifiers)),
    ],
    (parts, start, end): Piece => ({ kind: "standalone", entries: parts[2], modifiers: parts[5] ?? [], start, end }),
  );
  const content = (closer: string): Parser<Content> =>
    repeat(
      byFirstCharacter(
        { "\\": escape, "[": isolator, "{": either(call, standalone) },
        token("text", new RegExp(`[^\\\\[{${closer}]+`), textPiece),
      ),
    );
  return content;
}

const anyModifier = either(looks, events);
const anywhere = contentWith(anyModifier);
const insideHover = contentWith(either(looks, eventsInHover));

export const body = anywhere("");

// Definitions

export const patternBlock = either(
  token("punctuation", /\([ \t\r\n]*\)/, (): Modifier[] => []),
  block(anyModifier),
);

export const definition = either(
  sequence(
    [token("placeholder", /@\w+/), assigned(patternBlock, '"("')],
    ([name, modifiers], start, end): Definition => ({ kind: "pattern", name: name.slice(1), modifiers, start, end }),
  ),
  sequence(
    [token("placeholder", /\$\w+/), assigned(enclosed("{", anywhere("}"), "}"), '"{"')],
    ([name, content], start, end): Definition => ({ kind: "template", name: name.slice(1), content, start, end }),
  ),
  sequence(
    [
      token("key", /PARENT\b/),
      assigned(
        either(
          patternBlock,
          token("number", /(?:null|NULL)\b/, () => null),
        ),
        '"(" or null',
      ),
    ],
    ([, modifiers], start, end): Definition => ({ kind: "parent", modifiers, start, end }),
  ),
);

/** The next definition, or undefined at the end of the section. */
export const nextDefinition = sequence(
  [
    blank,
    expect(
      either(
        definition,
        token("text", /$/, () => undefined),
      ),
      "a pattern, a template or PARENT",
    ),
  ],
  (parts) => parts[1],
);
