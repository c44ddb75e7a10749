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

test("an item's hover is its name", () => {
  expect(previewOf("<hover:show_item:diamond_sword:2>a").hoverTexts).toEqual(["Diamond Sword ×2"]);
});

test("a message that is too large to draw keeps its words", () => {
  const words = "word ".repeat(30_000);
  expect(previewOf(`<red>${words}`)).toEqual({ start: 0, end: 150_005, text: words, hoverTexts: [], width: 840_000 });
});
