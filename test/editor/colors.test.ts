import fc from "fast-check";
import { analyze, COLORS, literal, toRuns } from "inksac";
import { openDocument } from "inksac/editor";
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../src/files/edits.js";
import { SEED } from "../properties/arbitraries.js";

const swatchesOf = (text, options) =>
  openDocument(text, options)
    .colors()
    .map(({ start, end, color }) => `${text.slice(start, end)} ${color}`);

/** The text after each way to give its swatch at `index` another colour. */
function recolored(text, options, color, index = 0) {
  const document = openDocument(text, options);
  const edits = document.colorEdits(document.colors()[index], color);
  return edits.map((edit) => applyEdits(text, [edit, ...edit.otherEdits]));
}

/** Each has every way in which its dialect writes a colour. */
const SWATCHES = [
  ["minimessage", "<RED>a</red><#00ff00>b<color:'blue'>c", ["RED red", "#00ff00 #00FF00", "blue blue"]],
  ["minimessage", "<gradient:gold:#123456:0.5>ab</gradient:gold>", ["gold gold", "#123456 #123456"]],
  ["minimessage", "<shadow:red:0.5>a<shadow:#11223344>b<hover:show_text:'<grey>c'>d", ["red red", "grey gray"]],
  [
    "quicktext",
    "<orange>a<c value:#f80>b<gr type:hvs red '#0000ff'>cd",
    ["orange gold", "#f80 #000F80", "red red", "#0000ff #0000FF"],
  ],
  ["scroll", "<lime>a</lime><transition:#000000:#ffffff:0.5>b", ["lime green", "#000000 #000000", "#ffffff #FFFFFF"]],
  ["ampersand", "&ca&#00ff00b&x&0&0&0&0&f&fc§6d", ["&c red", "&#00ff00 #00FF00", "&x&0&0&0&0&f&f #0000FF", "§6 gold"]],
  [
    "ampersand",
    "{#f80}a<SOLID:123456>b&{255,0,0}c",
    ["{#f80} #FF8800", "<SOLID:123456> #123456", "&{255,0,0} #FF0000"],
  ],
  ["ampersand", "{#f00>}ab{#00ff00<>}cd{#0000ff<}", ["f00 #FF0000", "00ff00 #00FF00", "0000ff #0000FF"]],
  ["ampersand", "<GRADIENT:ff0000>ab</GRADIENT:0000ff><RAINBOW100>c</RAINBOW>", ["ff0000 #FF0000", "0000ff #0000FF"]],
  ["section", "§ca&cb", ["§c red"]],
  ["minedown", "&ca&gold&b&#f00-blue&cd", ["&c red", "gold gold", "#f00 #FF0000", "blue blue"]],
  [
    "minedown",
    "[ab](red-#00ff00,bold)[b](color=a shadow=black hover=&eh)",
    ["red red", "#00ff00 #00FF00", "a green", "black black", "&e yellow"],
  ],
  ["allay", "[a](red, bold)[b](color = #00FF00)", ["red red", "#00FF00 #00FF00"]],
  [
    "sponge",
    "&ca&gold b&gold/&{blue,bold}c&{color:'#00ff00'}d",
    ["&c red", "&gold gold", "blue blue", "#00ff00 #00FF00"],
  ],
];

describe("swatches", () => {
  test.each(SWATCHES)("%s: %s", (from, text, expected) => {
    expect(swatchesOf(text, { from })).toEqual(expected);
  });

  test.each([
    ["minimessage", "<bold>red <font:red>a<insert:#ff0000>b <reed> \\<red>"],
    ["quicktext", "<bold>red <gr orange>a<shadow #f80>b<r\\ed>c"],
    ["minedown", "&lred [a](/red) [b](hover=red)"],
    ["allay", "@red = (bold)\n#ALLAYDEFS\n[a](@red)"],
  ])("%s has none on what is no colour: %s", (from, text) => {
    expect(swatchesOf(text, { from })).toEqual([]);
  });

  test("lie on the escapes of the file", () => {
    const text = 'a: "😀 \\u00A7cHi"\nb: "\\u00A76you"\n';
    expect(swatchesOf(text, { path: "messages.yml", from: "section" })).toEqual(["\\u00A7c red", "\\u00A76 gold"]);
  });
});

describe("the picker", () => {
  test.each([
    ["minimessage", "<red>a</red>", "#123456", ["<#123456>a</#123456>"]],
    ["minimessage", "<red>a</red>", "#FFAA00", ["<gold>a</gold>", "<#ffaa00>a</#ffaa00>"]],
    ["minimessage", "<#ABCDEF>a", "gold", ["<#FFAA00>a", "<gold>a"]],
    ["minimessage", "<color:red>a</color>", "#123456", ["<color:#123456>a</color>"]],
    [
      "minimessage",
      "<gradient:red:red>ab</gradient:red:red>",
      "#123456",
      ["<gradient:#123456:red>ab</gradient:#123456:red>"],
    ],
    ["quicktext", "<#00ff7f>a</c>", "gold", ["<#ffaa00>a</c>"]],
    ["scroll", "<red>a</red>", "green", ["<lime>a</lime>", "<#55ff55>a</#55ff55>"]],
    ["scroll", "<shadow:#000000>a", "green", ["<shadow:#55ff55>a"]],
    ["ampersand", "&ca", "#123456", ["&#123456a", "&x&1&2&3&4&5&6a"]],
    ["ampersand", "&ca", "gold", ["&6a", "&#ffaa00a", "&x&f&f&a&a&0&0a"]],
    ["ampersand", "&x&0&0&0&0&f&fa", "gold", ["&x&f&f&a&a&0&0a", "&6a"]],
    ["ampersand", "{#F80}a", "#abcdef", ["{#ABCDEF}a"]],
    ["ampersand", "&{red}a", "#abcdef", ["&{#abcdef}a"]],
    ["section", "§ca", "#123456", ["§x§1§2§3§4§5§6a"]],
    ["minedown", "&ca", "#123456", ["&#123456&a"]],
    ["allay", "[a](red)", "#123456", ["[a](#123456)"]],
    ["sponge", "&red a&red/", "#123456", ["&#123456 a&#123456/"]],
    ["sponge", "&{bold,red}a&{red/}", "#123456", ["&{bold,#123456}a&{#123456/}"]],
    ["sponge", "&{color:red}a&red/", "#123456", ["&{color:#123456}a&#123456/"]],
    ["sponge", "&c/home", "#123456", ["&{#123456}/home"]],
  ])("%s: %s to %s", (from, text, color, expected) => {
    expect(recolored(text, { from }, color)).toEqual(expected);
  });

  test.each([
    ["minimessage", "<red>a<blue>b</red>", "<red>a<#123456>b</red>"],
    ["minimessage", "<red>a<#ff5555>b</red>", "<red>a<#123456>b</red>"],
    ["minimessage", "<red>a<gradient:red:blue>bc</red>", "<red>a<gradient:#123456:blue>bc</red>"],
    ["quicktext", "<red>a<gr red blue>bc</red>", "<red>a<gr #123456 blue>bc</red>"],
  ])("leaves the closing tag of an outer colour alone in %s: %s", (from, text, expected) => {
    expect(recolored(text, { from }, "#123456", 1)).toEqual([expected]);
  });

  test("writes the nearest name for a release without hex", () => {
    expect(recolored("&ca", { from: "ampersand", version: "1.12.2" }, "#ffa000")).toEqual(["&6a"]);
  });

  test("offers no spelling that would start a comment in YAML", () => {
    const options = { path: "messages.yml", from: "minedown" };
    expect(recolored("a: Say [hi](bold red)\n", options, "gold")).toEqual(["a: Say [hi](bold gold)\n"]);
  });

  test("offers nothing beside a swatch", () => {
    expect(openDocument("&cHi", { from: "ampersand" }).colorEdits({ start: 2, end: 3 }, "gold")).toEqual([]);
  });

  test("every spelling is read as its colour, and changes no other colour and no word", () => {
    const hex = fc.integer({ min: 0, max: 0xffffff }).map((rgb) => `#${rgb.toString(16).padStart(6, "0")}`);
    const color = fc.oneof(hex, fc.constantFrom(...COLORS.map(({ name }) => name)));
    const rgbOf = (name) => COLORS.find((known) => known.name === name)?.rgb ?? parseInt(name.slice(1), 16);
    const wordsOf = (document) =>
      toRuns(document.messages()[0].component)
        .map(({ text }) => text)
        .join("");
    const property = fc.property(fc.constantFrom(...SWATCHES), fc.nat(), color, ([from, text, all], nat, wanted) => {
      const index = nat % all.length;
      const before = openDocument(text, { from });
      const expected = before.colors().map((swatch, at) => rgbOf(at === index ? wanted : swatch.color));
      const results = recolored(text, { from }, wanted, index);
      expect(results).not.toEqual([]);
      for (const result of results) {
        const after = openDocument(result, { from });
        expect(after.colors().map((swatch) => rgbOf(swatch.color))).toEqual(expected);
        expect(wordsOf(after)).toBe(wordsOf(before));
        expect(analyze(result, from).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 400 });
  });
});

describe("a format of one's own", () => {
  const carets = {
    name: "carets",
    marker: "^",
    read: (text) => literal(text),
    write: () => "",
    syntax: (input) =>
      Array.from(input.matchAll(/\^\w+\^/g), ({ 0: code, index }) => ({
        kind: "tag",
        start: index,
        end: index + code.length,
      })),
    colorsIn({ kind, start, end }, input) {
      const spell = (color) => [this.marker + color + this.marker];
      return kind === "tag" ? [{ start, end, color: input.slice(start + 1, end - 1), spell }] : [];
    },
  };
  const options = { formats: [carets], from: "carets", path: "messages.yml" };

  test("has swatches and a picker, past the file's escapes", () => {
    const text = 'a: "^red^Hi \\u0041 ^gold^you"\n';
    expect(swatchesOf(text, options)).toEqual(["^red^ red", "^gold^ gold"]);
    expect(recolored(text, options, "aqua", 1)).toEqual([text.replace("gold", "aqua")]);
  });

  test("is a dialect if it has colours and can be written", () => {
    const isListed = (changes) =>
      openDocument("", { formats: [{ ...carets, ...changes }] })
        .dialects()
        .includes("carets");
    expect([isListed({}), isListed({ write: undefined }), isListed({ colorsIn: undefined })]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("is refused if its `colorsIn` is no function", () => {
    expect(() => openDocument("", { formats: [{ ...carets, colorsIn: [] }] })).toThrow(/colorsIn of the format carets/);
  });
});
