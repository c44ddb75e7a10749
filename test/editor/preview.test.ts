import { parse, serialize } from "inksac";
import { openDocument } from "inksac/editor";
import { measure } from "inksac/layout";
import { expect, test } from "vitest";

const YAML = { path: "messages.yml", from: "minimessage" };
const previewOf = (text) => openDocument(text, { from: "minimessage" }).preview(0);

test("a preview has the message's picture, words, hovers and width", () => {
  const markup = "<hover:show_text:'<red>Go <b>home'>Click <b>here</hover>!";
  const text = `other: <red>x\nhome: "${markup}"\n`;
  const component = parse(markup, "minimessage");
  const width = measure(component);
  expect(openDocument(text, YAML).preview(text.indexOf("here"))).toEqual({
    start: text.indexOf("<hover"),
    end: text.lastIndexOf('"'),
    svg: serialize(component, "svg", { frame: "chat", width }),
    text: "Click here!",
    hoverTexts: ["Go home"],
    width,
  });
});

test("there is none on a key or a comment", () => {
  const document = openDocument("# <red>old\nhello: <red>Hi\n", YAML);
  expect([document.preview(4), document.preview(13), document.preview(999)]).toEqual([undefined, undefined, undefined]);
});

test("a long message wraps as in chat, and its width is that of the whole line", () => {
  const text = `<red>${"word ".repeat(40)}`;
  const component = parse(text, "minimessage");
  expect(previewOf(text)).toMatchObject({ svg: serialize(component, "svg", { frame: "chat" }), width: 1120 });
});

test.each(["api-keys:\n  - ", "admin-passphrase: "])("there is none under %j, even among messages", (key) => {
  const text = `a: "&aHello there"\nb: "&cGood bye"\n${key}"&cCorrect horse battery staple"\n`;
  const document = openDocument(text, { path: "messages.yml", from: "ampersand" });
  expect(document.preview(text.indexOf("Hello"))).toBeDefined();
  expect(document.preview(text.indexOf("horse"))).toBeUndefined();
});

test("a score and an NBT value have a stand-in", () => {
  const preview = previewOf("<red><score:@s:kills> and <hover:show_text:'<nbt:entity:@s:Health>'>more");
  expect(preview).toMatchObject({ text: "<kills> and more", hoverTexts: ["<Health>"] });
  expect(preview.svg).toContain("&lt;kills&gt;");
});

test("an item's hover is its name", () => {
  expect(previewOf("<hover:show_item:diamond_sword:2>a").hoverTexts).toEqual(["Diamond Sword ×2"]);
});

test("a message that is too large to draw keeps its words", () => {
  const words = "word ".repeat(30_000);
  expect(previewOf(`<red>${words}`)).toEqual({ start: 0, end: 150_005, text: words, hoverTexts: [], width: 840_000 });
});

test.each([
  ["minimessage", "<click:run_command:/login hunter2><hover:show_text:'<click:open_url:hunter2>Tip'>Go", ["Tip"]],
  ["quicktext", "<run_cmd '/login hunter2'>Go", []],
  ["allay", '[Go](run="/login hunter2")', []],
  ["sponge", "&{runCommand:'/login hunter2'}Go", []],
  ["minedown", "[Go](/login hunter2)", ["run command …"]],
  ["minedown", "[Go](/login §chunter2 %player%)", ["run command …"]],
  ["minedown", "[Go](https://example.org/hunter2)", ["open url …"]],
  ["minedown", "[Go](copy_to_clipboard=hunter2)", ["copy to clipboard …"]],
  ["minedown", "[Go](run_command=/login hunter2 hover=Log in)", ["Log in"]],
])("what a click holds is not shown in %s: %s", (from, text, hoverTexts) => {
  const preview = openDocument(text, { from }).preview(0);
  expect(preview).toMatchObject({ text: "Go", hoverTexts });
  expect(JSON.stringify(preview)).not.toContain("hunter2");
});

test.each([
  ["<black>Chapter <red>1", "book"],
  ["<dark_blue>Shop", "book"],
  ["<black>---------- <green>Shop <black>----------", "chat"],
  ["<dark_red>Not allowed", "chat"],
])("only words that are mostly black are drawn on a light page: %s", (text, frame) => {
  const component = parse(text, "minimessage");
  expect(previewOf(text).svg).toBe(serialize(component, "svg", { frame, width: measure(component) }));
});

test("a message without words has an empty picture", () => {
  expect(previewOf("<red>")).toMatchObject({ svg: expect.stringContaining("<title></title>"), text: "", width: 0 });
});
