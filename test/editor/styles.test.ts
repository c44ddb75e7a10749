import { COLORS, parse, toRuns } from "inksac";
import { openDocument } from "inksac/editor";
import { expect, test } from "vitest";

const YAML = { path: "messages.yml", from: "minimessage" };

const painted = (text, options) =>
  openDocument(text, options)
    .styles()
    .map(({ start, end, ...look }) => [text.slice(start, end), { ...look, backgrounds: undefined }]);

test("text has its colour and decorations, and markup and plain text have none", () => {
  expect(painted("plain <red>a<b><u>b</red><i><st><obf>c", { from: "minimessage" })).toEqual([
    ["a", { color: "#ff5555" }],
    ["b", { color: "#ff5555", bold: true, underlined: true }],
    ["c", { italic: true, strikethrough: true, obfuscated: true }],
  ]);
});

test("a gradient has the colours that the reader gives", () => {
  const markup = "<gradient:#ff0000:#0000ff>Hi 😀 you</gradient>";
  const runs = toRuns(parse(markup, "minimessage"));
  expect(painted(`a: '${markup}'\n`, YAML)).toEqual(
    runs.map(({ text, style }) => [text, { color: style.color.toLowerCase() }]),
  );
});

test("placeholders and the text of a hover are painted too", () => {
  const text = "<gold>%coins% <player><hover:show_text:'<aqua>More'>";
  expect(painted(text, { from: "minimessage" })).toEqual([
    ["%coins% ", { color: "#ffaa00" }],
    ["<player>", { color: "#ffaa00" }],
    ["More", { color: "#55ffff" }],
  ]);
});

test.each([
  ["a folded scalar", "a: >-\n  <u>one\n  two\n", YAML, ["one", "two"]],
  ["a literal scalar with CRLF", "a: |\r\n  <u>one\r\n  two\r\n", YAML, ["one", "two"]],
  ["an escaped line break", 'a: "<u>one\\ntwo"\n', YAML, ["one\\ntwo"]],
  ["a continued line", "a=<u>one \\\n    two\n", { ...YAML, path: "messages.properties" }, ["one ", "two"]],
  ["a file that is one message", "<u>one\r\ntwo\r\n", { path: "motd.minimessage" }, ["one", "two"]],
])("no style covers the line break or the indentation of %s", (_, text, options, expected) => {
  expect(painted(text, options).map(([piece]) => piece)).toEqual(expected);
});

function contrast(...colors) {
  const linear = (byte) => (byte / 255 <= 0.04045 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  const luminances = colors.map((color) => {
    const [red, green, blue] = color.match(/\w\w/g).map((digits) => linear(parseInt(digits, 16)));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(...luminances) / Math.min(...luminances);
}

test("every colour is readable in a light and a dark theme", () => {
  const greys = `<gradient:black:white>${"x".repeat(256)}</gradient><rainbow>${"x".repeat(256)}</rainbow>`;
  const text = greys + COLORS.map(({ name }) => `<${name}>x`).join("");
  const styles = openDocument(text, { from: "minimessage" }).styles();
  expect(styles.length).toBeGreaterThan(500);
  for (const { color, backgrounds } of styles) {
    expect(contrast(color, backgrounds?.light ?? "#ffffff")).toBeGreaterThanOrEqual(3);
    expect(contrast(color, backgrounds?.dark ?? "#1f1f1f")).toBeGreaterThanOrEqual(3);
  }
});

test("only a colour that needs a background has one, and a gradient has it from end to end", () => {
  const themesOf = (text) =>
    openDocument(text, { from: "minimessage" })
      .styles()
      .map(({ backgrounds = {} }) => Object.keys(backgrounds).join());
  expect(themesOf("<yellow>a<black>b<red>c")).toEqual(["light", "dark", ""]);
  expect(themesOf("<gradient:red:yellow>abc")).toEqual(["light", "light", "light"]);
});
