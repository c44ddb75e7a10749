import { openDocument } from "inksac/editor";
import { expect, test } from "vitest";
import { applyEdits } from "../../src/files/edits.js";

const YAML = { path: "messages.yml", from: "minimessage" };

test("the dialects are the formats in which people type colours", () => {
  expect(openDocument("").dialects().toSorted()).toEqual(
    "allay ampersand minedown minimessage quicktext scroll section sponge".split(" "),
  );
});

test("a fix is offered at each place of its finding, and nowhere else", () => {
  const text = "a: <gren>one\nb: <red>two\nc: <gren>three\n";
  const document = openDocument(text, YAML);
  const actionsAt = (word) => document.actions({ start: text.lastIndexOf(word), end: text.lastIndexOf(word) });
  expect(actionsAt("two")).toEqual([]);
  const [action] = actionsAt("gren");
  expect(action).toMatchObject({ kind: "fix", findings: document.findings() });
  expect(applyEdits(text, action.edits)).toBe(text.replaceAll("gren", "green"));
});

test.each([
  ["the text", () => openDocument(new Uint8Array())],
  ["the text", () => openDocument("").update(undefined)],
  ["the offset", () => openDocument("").preview(-1)],
  ["the offset", () => openDocument("").completions({ line: 0, character: 0 })],
  ["the span", () => openDocument("").actions({ start: 2, end: 1 })],
  ["the span", () => openDocument("").actions(undefined)],
  ["the colour", () => openDocument("").colorEdits({ start: 0, end: 0 }, "orange")],
])("a wrong argument is refused by name: %s", (name, call) => {
  expect(call).toThrow(expect.objectContaining({ code: "option/invalid", message: expect.stringContaining(name) }));
});
