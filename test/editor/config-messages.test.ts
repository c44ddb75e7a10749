import { serialize } from "inksac";
import { describe, expect, test } from "vitest";
import { openContent } from "../../src/editor/open-content.js";
import { yamlOf } from "../files/check/helpers.js";
import { messageAtBar, open, paintedIn, textsByKey } from "./open-config.js";

const [RED, GREEN, GOLD] = ["#ff5555", "#55ff55", "#ffaa00"];

const painted = (text, path, options) => paintedIn(text, open(text, path, options));

test("only the values that are shown with markup are messages, and no secret is a text", () => {
  const shown = { hello: "&aHello there", "wrong-password": "&cWrong password, try again", research: "Our &bR&D" };
  const text = yamlOf({
    ...shown,
    id: "diamond_sword",
    permission: "shop.use",
    team: "R&D",
    link: "https://example.com/?a=1&b=2",
    pattern: "^[a-z&d]+$",
    password: "x7&dHunter",
    database: "jdbc:mysql://host/db?password=Hunter&a=1",
  });
  expect(textsByKey(open(text))).toEqual(shown);
  const texts = openContent(text, { path: "a.yml" }).texts();
  expect([texts.includes("shop.use"), texts.join().includes("Hunter")]).toEqual([true, false]);
});

test.each([
  ["<red>Hi %player_name%, {0}", "Hi %player_name%, {0}"],
  ["<gradient:red:blue>%player%%player% and {0}</gradient>", "%player%%player% and {0}"],
  ["<rainbow>{a}<hover:show_text:'{a}'>{a}", "{a}{a}"],
])("the component of %j has its placeholders", (message, plain) => {
  const [{ component }] = open(yamlOf([message])).messages();
  expect(serialize(component, "plain")).toBe(plain);
  expect(serialize(component, "json")).not.toMatch(/\p{Co}/u);
});

describe("in a file that mixes dialects", () => {
  const TAGS = "a: <red>One\nb: <red>Two\nc: <red>Three\n";
  const CODES = "a: '&cOne'\nb: '&cTwo'\nc: '&cThree'\n";
  const lastOf = (text, options) => painted(text, "a.yml", options).slice(3);

  test("a value that is plainly in another one is coloured, unless the dialect is stated", () => {
    expect(lastOf(`${TAGS}d: '&aFour'`)).toEqual([["Four", GREEN]]);
    expect(lastOf(`${CODES}d: <green>Four`)).toEqual([["Four", GREEN]]);
    expect(lastOf(`${TAGS}d: '&aFour'`, { from: "minimessage" })).toEqual([]);
    expect(lastOf(`${CODES}d: <green>Four`, { from: "ampersand" })).toEqual([]);
    expect(messageAtBar(`${TAGS}d: '&aFour &|'`, "a.yml", {}).dialect.format.name).toBe("ampersand");
  });

  test("a word in a command's usage is no tag", () => {
    expect(lastOf(`${CODES}d: '&a/dye <red> <blue>'`)).toEqual([["/dye <red> <blue>", GREEN]]);
  });

  test("a code among tags is text, unless check takes the plugin to read both", () => {
    const both = "<gold>Hi &aFour";
    expect(lastOf(`${TAGS}d: ${both}`)).toEqual([["Hi &aFour", GOLD]]);
    expect(lastOf(`${TAGS}d: ${both}\ne: ${both}\nf: ${both}\ng: <red>x`).slice(0, 2)).toEqual([
      ["Hi ", GOLD],
      ["Four", GREEN],
    ]);
    expect(lastOf(`${CODES}d: ${both}`)).toEqual([
      ["Hi ", GOLD],
      ["Four", GREEN],
    ]);
  });

  test("a command keeps its codes, since another plugin reads them", () => {
    expect(lastOf(`${TAGS}commands: ['say &aFour']`, { from: "minimessage" })).toEqual([["Four", GREEN]]);
  });
});

test("a tag runs on through a list only if a later line closes it", () => {
  const text = "a:\n- <red>One <gold>Two\n- Three</gold> Four\n- Five</red> Six\nb:\n- <green>Seven\n- Eight\n";
  expect(painted(text, "a.yml")).toEqual([
    ["One ", RED],
    ["Two", GOLD],
    ["Three", GOLD],
    [" Four", RED],
    ["Five", RED],
    ["Seven", GREEN],
  ]);
  expect(
    open(text)
      .colors()
      .map(({ start, end }) => text.slice(start, end)),
  ).toEqual(["red", "gold", "green"]);
});

test("the game's language files have § codes and no others", () => {
  const text = '{ "a": "§cOne &aTwo", "b": "&aThree <red>Four" }';
  const document = open(text, "assets/shop/lang/en_us.json");
  expect([document.dialect().name, paintedIn(text, document)]).toEqual(["section", [["One &aTwo", RED]]]);
});

test("a config of JSON text has its components as messages", () => {
  const text = `a: '{"text":"It''s %player%","color":"red"}'\nb: plain\n`;
  expect(painted(text, "a.yml", { from: "json" })).toEqual([["It''s %player%", RED]]);
});

test("a file that is one message is that message, whatever it looks like", () => {
  expect(open("k3x9&dq7z\n", "", { type: "message", from: "ampersand" }).messages()).toMatchObject([
    { text: "k3x9&dq7z" },
  ]);
  expect(painted("[Hi\r\nyou](red)\r\n", "hello.allay")).toEqual([
    ["Hi", RED],
    ["you", RED],
  ]);
});

describe("from one version to the next", () => {
  const readings = (content) => content.messages().map((message) => message.read());

  test("a value that stays keeps its reading, and one that went is forgotten", () => {
    const list = "c:\n- <red>Three\n- Four</red>\n";
    const content = openContent(`a: <red>One\nb: <red>Two\n${list}`, { path: "a.yml" });
    const before = readings(content);
    content.update(`a: <red>One!\nrenamed: <red>Two\n${list}`);
    expect(readings(content).map((reading, at) => reading === before[at])).toEqual([false, true, true, true]);
    content.update("a: <red>One\n");
    expect(readings(content)[0]).not.toBe(before[0]);
  });

  test("only the edited value is read, and completion reads no others", () => {
    const read = [];
    const counting = {
      name: "counting",
      read: (text) => (read.push(text), { type: "text", text, style: {}, children: [] }),
      syntax: () => [],
    };
    const content = openContent("a: one\nb: two\n", { path: "a.yml", formats: [counting], from: "counting" });
    content.messageAt(4);
    content.texts();
    expect(read.splice(0)).toEqual(["one"]);
    content.findings();
    content.update("a: one\nb: three\n");
    content.findings();
    content.messages();
    expect(read).toEqual(["two", "three"]);
  });
});
