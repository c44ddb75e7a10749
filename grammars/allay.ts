import type {
  AllayContent,
  AllayDefinition,
  AllayEntry,
  AllayFacts,
  AllayModifier,
  AllayPiece,
} from "./allay-nodes.js";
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
  after,
  attempt,
  before,
  between,
  byFirstCharacter,
  construct,
  either,
  expect,
  grammarOptions,
  lazy,
  nested,
  optional,
  refuse,
  repeat,
  separated,
  sequence,
  skip,
  symbol,
  token,
  reparse,
} from "./combinators/primitives.js";
import type { Parser } from "./combinators/run.js";

/** `word` and then its value, as a modifier or an entry. `key` is the name that the node gets, if not the word. */
function setting<Node>(word: RegExp, argument: Parser<unknown>, key?: string): Parser<Node> {
  return sequence(
    [token("key", new RegExp(`(?:${word.source})\\b`)), argument],
    ([name, value], start, end) => ({ key: key ?? name, value, start, end }) as Node,
  );
}

// Modifiers

const link = (url: string, start: number, end: number): AllayModifier => ({ key: "link", value: url, start, end });

const color = token("tag", COLOR, (value, start, end): AllayModifier => ({ key: "color", value, start, end }));
const pattern = token("placeholder", /@\w+/, (text, start, end): AllayModifier => {
  if (!grammarOptions<AllayFacts>().patterns.has(text.slice(1)))
    refuse(`the pattern ${text} is not defined`, start, end);
  return { key: "pattern", value: text.slice(1), start, end };
});
const looks = either(
  color,
  setting<AllayModifier>(/bold|italic|underlined|strikethrough|obfuscated/, flag),
  setting<AllayModifier>(/color/, assigned(token("tag", COLOR), "a colour name or #rrggbb")),
  setting<AllayModifier>(/font/, assignedString),
  pattern,
);

const hoverText: Parser<AllayContent> = lazy(() => bracketedBy("<", insideHover(">"), ">"));
const item = sequence([relaxedJsonValue], ([data], start, end) => {
  const id = data.type === "compound" ? data.value.findLast(([key]) => key === "id")?.[1] : data;
  return id?.type === "string" ? data : refuse('hover_item takes an id, or an object with a string "id"', start, end);
});
const page = token("number", /0*[1-9]\d*/, (digits) => digits.replace(/^0+/, ""));
const events = either(
  setting<AllayModifier>(/insertion|run|suggest|copy/, assignedString),
  setting<AllayModifier>(/hover_text/, assigned(hoverText, '"<"')),
  setting<AllayModifier>(/link/, assigned(either(string, bareLink), "a link")),
  setting<AllayModifier>(/page/, assigned(page, "a page number from 1 up")),
  setting<AllayModifier>(/hover_item/, assigned(item, "JSON")),
  sequence([after(token("text", /(?="?https?:\/\/)/), either(string, bareLink))], ([url], start, end) =>
    link(url, start, end),
  ),
);
const eventsInHover = sequence([events], (_, start, end) =>
  refuse("hover text cannot have a click, a hover or an insertion", start, end),
);

const block = (modifier: Parser<AllayModifier>): Parser<AllayModifier[]> =>
  between(
    token("punctuation", /\([ \t\r\n]*/),
    separated(
      expect(
        construct("modifier", [modifier], ([node]) => node),
        "a modifier",
      ),
      comma,
    ),
    after(blank, expect(symbol(")"), '"," or ")"')),
  );

// Standalones and calls

const arrow = expect(token("punctuation", /[ \t\r\n]*[-=]>[ \t\r\n]*/), '"->"');
const score = sequence(
  [assignedString, after(arrow, expect(string, "an objective in double quotes"))],
  (names) => names,
);

const entry = either(
  sequence([selector], ([value], start, end): AllayEntry => ({ key: "selector", value, start, end })),
  setting<AllayEntry>(/selector/, assigned(selector, "a selector")),
  setting<AllayEntry>(/translate|nbt|block|entity|storage/, assignedString),
  setting<AllayEntry>(/sep|separator/, assignedString, "separator"),
  setting<AllayEntry>(/with/, assigned(relaxedJsonValue, "JSON")),
  setting<AllayEntry>(/score/, score),
  setting<AllayEntry>(/key/, assigned(token("string", KEYBINDS), "the name of a keybind, such as jump")),
  setting<AllayEntry>(/interpret/, flag),
);
const closingBrace = after(blank, expect(symbol("}"), '"," or "}"'));
const anyEntry = expect(
  construct("entry", [entry], ([node]) => node),
  "a selector, translate, score, key or nbt (write \\{ for a brace)",
);
const entries = between(after(symbol("{"), blank), separated(anyEntry, comma), closingBrace);

const strayBlock = token("punctuation", /\(/, (_, start, end) =>
  refuse("a template call takes no modifiers; put it in an isolator", start, end),
);
const templateName = after(
  token("punctuation", /\{[ \t\r\n]*(?=\$)/),
  expect(token("placeholder", /\$\w+/), "a template name"),
);
const templateArguments = repeat(after(comma, expect(templateArgument, "an argument in double quotes")));
export const call = construct(
  "call",
  [templateName, before(templateArguments, before(closingBrace, optional(strayBlock)))],
  ([name, args], start, end): AllayPiece => ({ kind: "call", name: name.slice(1), args, start, end }),
);

// Content

const textPiece = (text: string, start: number, end: number): AllayPiece => ({ kind: "text", text, start, end });
const escape = either(
  token("escape", /\\[\\[\](){}<>ntrbf]/, (pair, start, end) =>
    textPiece(CONTROL_ESCAPES[pair[1]!] ?? pair[1]!, start, end),
  ),
  token("text", /\\/, textPiece),
);

function bracketedBy(opener: string, inside: Parser<AllayContent>, closer: string): Parser<AllayContent> {
  return sequence([after(symbol(opener), nested(inside)), optional(symbol(closer))], ([content, closed], start, end) =>
    closed ? content : refuse(`this "${opener}" is never closed with "${closer}"`, start, start + 1, end),
  );
}

interface ContentRules {
  readonly isolator: Parser<AllayPiece>;
  readonly standalone: Parser<AllayPiece>;
  /** Pieces, up to one of the characters of `closer`. */
  readonly content: (closer: string) => Parser<AllayContent>;
}

/** Content differs only in what ends it and in whether events may be written. */
function contentRules(modifier: Parser<AllayModifier>): ContentRules {
  const modifierBlock = block(modifier);
  const bracketed = lazy(() => bracketedBy("[", content("\\]"), "]"));
  const isolator = construct(
    "isolator",
    [bracketed, expect(modifierBlock, '"(" right after "]" (write \\[ for a bracket)')],
    ([content, modifiers], start, end): AllayPiece => ({ kind: "isolator", content, modifiers, start, end }),
  );
  const detachedBlock = attempt(after(blank, modifierBlock));
  const standalone = construct(
    "standalone",
    [entries, optional(either(modifierBlock, detachedBlock))],
    ([entries, modifiers = []], start, end): AllayPiece => ({ kind: "standalone", entries, modifiers, start, end }),
  );
  const content = (closer: string): Parser<AllayContent> =>
    repeat(
      byFirstCharacter(
        { "\\": escape, "[": isolator, "{": either(call, standalone) },
        token("text", new RegExp(`[^\\\\[{${closer}]+`), textPiece),
      ),
    );
  return { isolator, standalone, content };
}

export const modifier = either(looks, events);
export const { isolator, standalone, content: anywhere } = contentRules(modifier);
const insideHover = contentRules(either(looks, eventsInHover)).content;

export const body = anywhere("");

// Definitions

export const patternBlock = either(
  token("punctuation", /\([ \t\r\n]*\)/, (): AllayModifier[] => []),
  block(modifier),
);

const patternDefinition = sequence(
  [token("placeholder", /@\w+/), assigned(patternBlock, '"("')],
  ([name, modifiers], start, end): AllayDefinition => ({ kind: "pattern", name: name.slice(1), modifiers, start, end }),
);

const templateDefinition = sequence(
  [token("placeholder", /\$\w+/), assigned(bracketedBy("{", anywhere("}"), "}"), '"{"')],
  ([name, content], start, end): AllayDefinition => ({ kind: "template", name: name.slice(1), content, start, end }),
);

const noParent = token("number", /(?:null|NULL)\b/, () => null);
const parentDefinition = sequence(
  [after(token("key", /PARENT\b/), assigned(either(patternBlock, noParent), '"(" or null'))],
  ([modifiers], start, end): AllayDefinition => ({ kind: "parent", modifiers, start, end }),
);

export const definition = construct(
  "definition",
  [either(patternDefinition, templateDefinition, parentDefinition)],
  ([node]) => node,
);

const endOfSection = token("text", /$/, () => undefined);

/** The next definition, or undefined at the end of the section. */
export const nextDefinition = after(blank, expect(either(definition, endOfSection), "a pattern, a template or PARENT"));

export const definitions = repeat(before(nextDefinition, blank));

// Whole inputs

export const DELIMITER = /#ALLAYDEFS\r?\n/;

/** Only the first delimiter counts, even inside a string, so the section is found before it is read. */
const section = before(
  reparse(skip(new RegExp(`[^]*?(?=${DELIMITER.source})`)), 0, definitions, (found) => found),
  token("key", DELIMITER),
);

export const message = sequence([optional(section), body], ([defined = [], content]) => [
  ...defined.filter((found) => found !== undefined),
  ...content,
]);

/** For a reading that is not followed by a reduction, which alone knows what is defined. */
export const ANY_PATTERN: AllayFacts = { patterns: { has: () => true } };
