// The oracle is the writer of each file, which notes where it puts each character of the message.
import fc from "fast-check";
import { expect, test } from "vitest";
import { open } from "./open-config.js";

const hex = (unit, digits) => unit.toString(16).padStart(digits, "0");
const unitEscapes = (character) =>
  character
    .split("")
    .map((unit) => `\\u${hex(unit.charCodeAt(0), 4)}`)
    .join("");
const longEscape = (character) => `\\U${hex(character.codePointAt(0), 8)}`;
const inDoubleQuotes = (character) => JSON.stringify(character).slice(1, -1);
const asItIs = (character) => character;

/**
 * `spell` writes a character. `other` is another way to, and `gap` stands for nothing before a character that is no
 * space. `fold` is a way to write a space.
 */
const QUOTINGS = {
  "plain YAML": { path: "a.yml", before: "a:\n  b: ", after: " # end\n", fold: "\n    " },
  "single-quoted YAML": {
    path: "a.yml",
    before: "a:\n- '",
    after: "'\n",
    spell: (one) => one.replace("'", "''"),
    fold: "  \n   ",
  },
  "double-quoted YAML": {
    path: "a.yml",
    before: 'a: "',
    after: '"\n',
    spell: inDoubleQuotes,
    other: longEscape,
    fold: "\n  ",
    gap: "\\\n   ",
  },
  "YAML in a flow list": {
    path: "a.yml",
    before: 'a: [x, "',
    after: '"]\n',
    spell: inDoubleQuotes,
    other: unitEscapes,
  },
  "folded YAML": { path: "a.yml", before: "a: >-\n  ", after: "\nb: 1\n", fold: "\n  ", lineBreak: "\n\n  " },
  "literal YAML": { path: "a.yml", before: "a: |-\n    ", after: "\nb: 1\n", lineBreak: "\n    " },
  "YAML whose quote is not closed": {
    path: "a.yml",
    before: 'a: "',
    after: "\nb: 1\n",
    spell: inDoubleQuotes,
    other: unitEscapes,
    isBroken: true,
  },
  "YAML after a broken line": {
    path: "a.yml",
    before: "key\nc: 'open\na: \"",
    after: '"\n',
    spell: inDoubleQuotes,
    fold: "\n  ",
  },
  JSON: { path: "a.json", before: '{\n  "a": ["', after: '"]\n}', spell: inDoubleQuotes, other: unitEscapes },
  "basic TOML": { path: "a.toml", before: '[a]\nb = "', after: '"\n', spell: inDoubleQuotes, other: longEscape },
  "multi-line TOML": {
    path: "a.toml",
    before: 'a = """\n',
    after: '"""\n',
    spell: inDoubleQuotes,
    other: longEscape,
    gap: "\\\n  ",
    lineBreak: "\n",
  },
  "literal TOML": { path: "a.toml", before: "a = '", after: "'\n", lacks: "'" },
  "multi-line literal TOML": { path: "a.toml", before: "a = '''\n", after: "'''\n", lineBreak: "\n" },
  "quoted HOCON": {
    path: "a.conf",
    before: 'a {\n  b = "',
    after: '"\n}\n',
    spell: inDoubleQuotes,
    other: unitEscapes,
  },
  "triple-quoted HOCON": { path: "a.conf", before: 'a = """', after: '"""\n' },
  properties: { path: "a.properties", before: "# a\na = ", after: "\n", other: unitEscapes, gap: "\\\n   " },
  lang: { path: "a.lang", before: "b=c\na=", after: "\n" },
  text: { path: "a.txt", before: "first\n", after: "\nlast\n" },
  "one message": { path: "a.minimessage", before: "", after: "\n", lineBreak: "\n" },
};

const COLORS = { red: "#ff5555", gold: "#ffaa00", "#12ab34": "#12ab34" };
const WORDS = ["one", "it's", 'a"b', "😀", "né😀e", "界", "%player%"];

const part = fc.record({
  color: fc.constantFrom(...Object.keys(COLORS)),
  words: fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 }),
  breaksLine: fc.boolean(),
});

/** The characters of a message, each with what it is a part of. A misspelt tag stands before the first colour. */
function charactersOf(parts, { lineBreak, lacks }) {
  const characters = [];
  const add = (text, roles) => characters.push(...Array.from(text, (character) => ({ character, ...roles })));
  add("<gren>", { isMistake: true });
  add("Hi", {});
  parts.forEach(({ color, words, breaksLine }, index) => {
    add("<", {});
    add(color, { swatch: index });
    add(">", {});
    const text = `${words.filter((word) => !word.includes(lacks)).join(" ") || "x"}${breaksLine && lineBreak ? "\n" : ""}.`;
    add(text, { color: COLORS[color] });
  });
  return characters;
}

/** The file, and each character with its span there. */
function write(characters, quoting, { choices, hasMark, lineEnd }) {
  const { before, after, spell = asItIs, other = spell, fold, gap, lineBreak } = quoting;
  let text = "";
  const append = (written) => (text += written.replaceAll("\n", lineEnd));
  append((hasMark ? "\ufeff" : "") + before);
  const placed = characters.map((one, index) => {
    const { character } = one;
    const choice = choices[index % choices.length];
    const isSpace = /\s/.test(character);
    if (gap && choice === 0 && index > 0 && !isSpace) append(gap);
    const start = text.length;
    if (character === "\n") append(lineBreak);
    else if (character === " " && fold && choice < 3) append(fold);
    else append(choice === 1 ? other(character) : spell(character));
    return { ...one, start, end: text.length, isLayout: text.slice(start).includes("\n") };
  });
  append(after);
  return { text, placed };
}

const spanOf = (characters) => ({ start: characters[0].start, end: characters.at(-1).end });

function expectStyles(document, text, placed) {
  const styles = document.styles();
  const colorAt = (offset) => styles.find(({ start, end }) => start <= offset && offset < end)?.color;
  const expected = Array(text.length).fill(undefined);
  for (const { start, end, color, isLayout } of placed) if (!isLayout) expected.fill(color, start, end);
  // The white space that a line is folded at may be painted or not.
  const isFolded = (offset) => placed.some(({ start, end, isLayout }) => isLayout && start <= offset && offset < end);
  expect(expected.map((_, offset) => (isFolded(offset) && text[offset] === " " ? undefined : colorAt(offset)))).toEqual(
    expected,
  );
}

function expectColorEdits(document, text, path, swatch, message) {
  const edits = document.colorEdits(swatch, "#abcdef");
  expect(edits.length).toBeGreaterThan(0);
  for (const { start, end, text: written } of edits) {
    expect({ start, end }).toEqual(swatch);
    const changed = open(text.slice(0, start) + written + text.slice(end), path, { from: "minimessage" });
    expect(changed.messages()[0].text).toBe(message.replace(/(?<=Hi<)[^>]+/, "#abcdef"));
  }
}

test.each(Object.entries(QUOTINGS))("every range lies on the right characters in %s", (_, quoting) => {
  const layout = fc.record({
    choices: fc.array(fc.nat(5), { minLength: 5, maxLength: 30 }),
    hasMark: fc.boolean(),
    lineEnd: fc.constantFrom("\n", "\r\n"),
  });
  const property = fc.property(fc.array(part, { minLength: 1, maxLength: 3 }), layout, (parts, chosen) => {
    const { text, placed } = write(charactersOf(parts, quoting), quoting, chosen);
    const document = open(text, quoting.path, { from: "minimessage" });
    const message = placed.map(({ character }) => character).join("");
    const whole = spanOf(placed);

    const [found, ...others] = document.messages();
    expect([found.text, others]).toEqual([message, []]);
    // A block takes in its indentation and its last line break, and so may a string of several lines.
    expect([text.slice(found.start, whole.start).trim(), text.slice(whole.end, found.end).trim()]).toEqual(["", ""]);
    expect(found.start <= whole.start && whole.end <= found.end).toBe(true);
    expect(document.preview(whole.start + 1)).toMatchObject({ start: found.start, end: found.end });

    const { span, fixes } = document.findings().find(({ code }) => code === "check/misspelt");
    const mistake = placed.filter(({ isMistake }) => isMistake);
    expect(span).toEqual(spanOf(mistake));
    expect(fixes?.[0].edits).toEqual(
      quoting.isBroken ? undefined : [{ ...spanOf(mistake.slice(1, -1)), text: "green" }],
    );

    expectStyles(document, text, placed);
    const swatches = parts.map((_, index) => spanOf(placed.filter(({ swatch }) => swatch === index)));
    expect(document.colors().map(({ start, end }) => ({ start, end }))).toEqual(swatches);
    expectColorEdits(document, text, quoting.path, swatches[0], message);
  });
  fc.assert(property, { seed: 22, numRuns: 30 });
});
