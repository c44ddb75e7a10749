import { checkFile, decodeFile, migrateFile } from "inksac/files";
import { describe, expect, test } from "vitest";
import { refusal } from "../helpers.js";

const migrated = (content, type, options) =>
  migrateFile(content, { type, from: "ampersand", to: "minimessage", ...options }).output;
const errorIn = (content, type) => refusal(() => checkFile(content, { type }));
const latin1 = (text) => Buffer.from(text, "latin1");

describe("what plugins' readers take is read, and stays as it is written", () => {
  test.each([
    ["toml", "an inline table over two lines", 'a = { b = "&aHi you", # note\n  c = 2, }\n'],
    ["toml", "\\e and \\x", 'a = "&aHi \\e \\xe9 you"\nb = """&aHi \\x41"""\n'],
    ["toml", "times without seconds", 'a = "&aHi you"\nb = 07:30\nc = 2030-01-02T07:30Z\n'],
    ["json", "# comments", '#version: "1\n{"a": "&aHi #1 you", # it\'s\n"b": "// &aHi you" /* # */}'],
    ["json", "an escaped apostrophe", '{"a": "&aHi it\\\'s me"}'],
    ["yaml", "a key that starts with a code", "a: '&aHi you'\n&6Gold:\n  b: '&aHi you'\n"],
    ["yaml", "a line separator after a value", "a: '&aHi you'\u2028\nb:\x85\n  c: '&aHi you'\n"],
    ["yaml", "no-break spaces in text", "a: '&aHi\u00a0you'\nb: Prix\u00a0:\u00a05\nc:\n- Prix:\u00a05\n"],
    ["yaml", "a byte-order mark before a key", "# note\n\ufeffa: '&aHi you'\n"],
    ["yaml", "a wide space before text", "a:\n  \u3000Hi you\nb: '&aHi you'\n"],
    ["yaml", "no-break spaces in a block", "a: |\n  \u00a0&aHi you\n  b:\u00a0c\n"],
    ["yaml", "a key with a no-break space after a colon", "Erreur:\u00a0pas ici: '&aHi you'\n"],
    ["json", "a line break and a tab in a string", '{"a": "&aHi\n\tyou"}'],
    ["toml", "line breaks and quotes in a long string", 'a = """&aHi\n"you" there"""\n'],
  ])("%s: %s", (type, _, text) => expect(migrated(text, type)).toBe(text.replaceAll("&a", "<green>")));

  test.each([
    "Attention:\u00a0&aceci est long",
    "attention:\u202fceci est &along",
    "Prix:\u00a0&a5",
    'Dit:\u00a0"oui" et &apart',
    "-\u00a0Bonjour, &adit-il",
    "\u3000-5 &adehors",
    "Note:\u00a0ceci est\n  &along",
    "Note:\u00a0ceci est\n  'là &along",
    "Nom:\u00a0&aAna\n\n  Prix:\u00a05",
  ])("yaml: the text %j below its key", (text) => {
    for (const file of [`a:\n  ${text}\nb: 'c'\n`, `a:\n-\n  ${text}\nb: 'c'\n`])
      expect(migrated(file, "yaml")).toBe(file.replace("&a", "<green>"));
  });
});

describe("a broken file is refused at the cause, which is named", () => {
  test.each([
    ["yaml", 'a:\u00a0"x"\nb: "y"\n', "1:3", "no-break space (U+00A0)"],
    ["yaml", 'a:\u00a0"x"\n\n# note\nb: "y"\n', "1:3", "no-break space"],
    ["yaml", 'a: "x"\nb:\u00a0"y"\n', "2:3", "no-break space"],
    ["yaml", 'a: "x"\u00a0\nb: "y"\n', "1:7", "no-break space"],
    ["yaml", "a:\n  - x\n  -\u00a0y\n", "3:4", "no-break space"],
    ["yaml", "a:\n\u3000- x\nb: y\n", "2:1", "full-width space"],
    ["yaml", 'a: "x"\u200b\n', "1:7", "zero-width space (U+200B) does not count as white space; delete it"],
    ["json", '{"a":\u00a0"x"}', "1:6", "no-break space"],
    ["json", '{"a": 1\u00a0}', "1:8", "no-break space"],
    ["toml", 'a =\u00a0"x"\n', "1:4", "no-break space"],
    ["toml", 'a\u00a0= "x"\n', "1:2", "no-break space"],
    ["yaml", "a:\n\tb: x\n", "2:1", "a tab cannot indent"],
    ["yaml", "a:\n  b: x\n\tc: y\n", "3:1", "a tab cannot indent"],
    ["yaml", "a:\n\t- x\n", "2:1", "a tab cannot indent"],
    ["yaml", "a:\n  \tb: x\n", "2:3", "a tab cannot indent"],
    ["yaml", "a: 'x\nb: 1\nc: 'y'\n", "1:4", "not closed"],
    ["yaml", "a: '\nb:\n  c: '#12ab34x'\n  d: 1\n", "1:4", "not closed"],
    ["yaml", 'a: 1\nb: "x\nc: 2\n', "2:4", "not closed"],
    ["json", '{"a": "x,\n"b": "y"}', "1:7", "not closed"],
    ["yaml", "a: 'it's me'\n", "1:7", "write it as ''"],
    ["yaml", 'a: "say "hi" now"\n', "1:9", 'write it as \\"'],
    ["yaml", "a: %player% left\n", "1:4", "starts with % must be in quotes"],
    ["yaml", "a:\n- [Shop] Sold\n", "2:3", "starts with [ must be in quotes"],
    ["yaml", "a: [x, *]\n", "1:8", "starts with * must be in quotes"],
    ["yaml", "```yaml\na: x\n```\n", "1:1", "a block of code"],
    ["yaml", "a: Error: no\n", "1:9", "with a colon"],
  ])("%s %j", (type, text, place, cause) => {
    const { code, line, column, reason } = errorIn(text, type);
    expect([code, `${line}:${column}`, reason]).toEqual(["file/syntax", place, expect.stringContaining(cause)]);
  });

  test.each([
    ["a:\n\u00a0\u00a0b: x\n", 2, 1],
    ["a:\n  b:\u00a0x\n", 2, 5],
    ["a:\n  -\u00a0x\n  -\u00a0y\n", 2, 4],
    ['a:\u00a0"x"\n', 1, 3],
    ['a:\n  Sold:\u00a0"&aIt is sold"\n', 2, 8],
    ["a:\n  Enabled:\u00a0true # note\n", 2, 11],
    ["a:\n  -\u00a0'It is sold'\n", 2, 4],
    ["a:\n  B:\u00a0It is\n  C:\u00a0It was\n", 2, 5],
    ["a:\n  -\u00a0b: x\n", 2, 4],
    ['a: 1\nb:\u00a0"Usage: /x"\n', 2, 3],
  ])("%j loads, but not as it looks", (text, line, column) => {
    const reason = expect.stringMatching(/not read as it looks: a no-break space/);
    expect(errorIn(text, "yaml")).toMatchObject({ code: "file/syntax", line, column, reason });
  });
});

describe("encodings", () => {
  const HIGH_BYTES = String.fromCharCode(...Array.from({ length: 128 }, (_, index) => 128 + index));

  test.each(["latin1", "windows-1250", "windows-1251", "windows-1254", "iso-8859-2", "koi8-r", "x-mac-cyrillic"])(
    "every byte stays under %s",
    (encoding) => {
      const output = migrated(latin1(`# ${HIGH_BYTES}\na=&aHi you\n`), "properties", { encoding });
      expect(Buffer.from(output)).toEqual(latin1(`# ${HIGH_BYTES}\na=<green>Hi you\n`));
    },
  );

  const SPELLINGS = [
    ["properties", "a=&aHi TEXT you\n"],
    ["yaml", 'a: "&aHi TEXT you"\n'],
    ["yaml", 'a: "&aTEXT \\u00e9 you"\n'],
    ["yaml", "a: '&aHi TEXT you'\n"],
    ["yaml", "a: Hi &aTEXT you\n"],
    ["yaml", "a: |\n  &aHi TEXT you\n"],
    ["json", '{"a": "&aHi TEXT you"}'],
    ["toml", 'a = "&aHi TEXT you"\n'],
    ["toml", "a = '&aHi TEXT you'\n"],
    ["hocon", 'a = "&aHi TEXT you"\n'],
    ["lang", "a=&aHi TEXT you\n"],
  ];

  test.each(SPELLINGS)("every byte stays inside a converted value of %s: %j", (type, template) => {
    // 0xA7 is a section sign, and so starts a code.
    const text = template.replace("TEXT", HIGH_BYTES.replace("\xa7", ""));
    for (const encoding of ["latin1", "windows-1250", "iso-8859-2"]) {
      const output = Buffer.from(migrated(latin1(text), type, { encoding }));
      expect(output.toString("latin1")).toBe(text.replace("&a", "<green>"));
    }
  });

  test.each(SPELLINGS)("a tab and a control character stay unescaped in %s: %j", (type, template) => {
    const text = template.replace("TEXT", "one\ttwo\x9dthree");
    expect(migrated(text, type)).toBe(text.replace("&a", "<green>"));
  });

  test("every byte stays in a value that needs new quotes", () => {
    const options = { encoding: "latin1", from: "minimessage", to: "ampersand" };
    const output = migrated(Buffer.from("a = '<red>все<newline>здесь'\n"), "toml", options);
    expect(Buffer.from(output).toString()).toBe('a = "&cвсе\\nздесь"\n');
  });

  test("a control character that is written as an escape stays one", () =>
    expect(migrated('a: "&aHi\\u0081you"', "yaml")).toBe('a: "<green>Hi\\u0081you"'));

  test("latin1 is read as Windows-1252", () => expect(decodeFile(latin1("\x80\x81"), "latin1").text).toBe("€\x81"));

  test("damaged UTF-8 is called that, with its line", () => {
    const damaged = Buffer.concat([Buffer.from("a=早上好朋友\nb=再见"), Buffer.from([0xe5]), Buffer.from("\nc=1\n")]);
    expect(errorIn(damaged, "properties").reason).toMatch(/^this is UTF-8, but a character on line 2/);
    expect(refusal(() => decodeFile(damaged, "utf-8")).reason).toBe("the bytes on line 2 are not valid utf-8");
  });
});
