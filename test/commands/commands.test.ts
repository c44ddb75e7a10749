import { literal, parse, toCommand } from "inksac";
import { expect, test } from "vitest";
import { refusal, reported } from "../helpers.js";

const message = parse("<red>It's</red>\nok", "minimessage");

test.each([
  ["tellraw", "1.21.5", String.raw`tellraw @a {text:"",extra:[{text:"It's",color:"red"},"\nok"]}`],
  ["subtitle", "1.8", String.raw`title @a subtitle {"text":"","extra":[{"text":"It's","color":"red"},"\nok"]}`],
  [
    "name",
    "1.20.4",
    String.raw`give @p stone{display:{Name:"{\"text\":\"\",\"extra\":[{\"text\":\"It's\",\"color\":\"red\"},\"\\nok\"]}"}}`,
  ],
  ["lore", "1.12.2", `give @p stone 1 0 {display:{Lore:["§cIt's","ok"]}}`],
  ["lore", "1.13", `give @p stone{display:{Lore:["§cIt's","ok"]}}`],
  ["lore", "1.20.5", String.raw`give @p stone[lore=["{\"text\":\"It's\",\"color\":\"red\"}",'"ok"']]`],
  ["lore", "26.3", `give @p stone[lore=[{text:"It's",color:"red"},"ok"]]`],
  ["sign", "26.3", `setblock ~ ~ ~ oak_sign{front_text:{messages:[{text:"It's",color:"red"},"ok","",""]}}`],
  ["motd", "1.8", String.raw`motd=\u00A7cIt's\u00A7r\nok`],
])("%s for %s", (kind, version, command) => expect(toCommand(message, kind, { version })).toBe(command));

test("signs and books follow the release", () => {
  expect(toCommand(literal("a"), "sign", { version: "1.8" })).toBe(
    String.raw`setblock ~ ~ ~ standing_sign 0 replace {Text1:"\"a\"",Text2:"\"\"",Text3:"\"\"",Text4:"\"\""}`,
  );
  const book = { title: 'A "b"', author: "C", target: "Ana" };
  expect(toCommand(literal("a\fb"), "book", book)).toBe(
    `give Ana written_book[written_book_content={title:'A "b"',author:"C",pages:["a","b"]}]`,
  );
  expect(toCommand(literal("a"), "book", { ...book, version: "1.19" })).toBe(
    `give Ana written_book{title:'A "b"',author:"C",pages:['{"text":"a"}']}`,
  );
});

test("the item option reaches each line of lore", () => {
  expect(toCommand(literal("a\nb"), "lore", { item: true })).toBe(
    'give @p stone[lore=[{text:"a",italic:false},{text:"b",italic:false}]]',
  );
  expect(toCommand(literal("a"), "name", { item: true, version: "1.12" })).toBe(
    'give @p stone 1 0 {display:{Name:"§ra"}}',
  );
});

test("a command stays one line that chat can take, whatever the text", () => {
  expect(toCommand(literal("§\r\n"), "tellraw")).toBe(String.raw`tellraw @a "\u00a7\r\n"`);
  expect(
    reported((onDiagnostic) => toCommand(literal("a\nb"), "name", { version: "1.8", onDiagnostic })),
  ).toMatchObject({ result: 'give @p stone 1 0 {display:{Name:"a b"}}', losses: ["loss/text"] });
  expect(reported((onDiagnostic) => toCommand(literal("a".repeat(300)), "title", { onDiagnostic })).codes).toEqual([
    "command/not-typable",
  ]);
  expect(toCommand(literal(" \\😀"), "motd")).toBe(String.raw`motd=\u0020\\\uD83D\uDE00`);
});

test("a fifth line of a sign is reported", () => {
  expect(reported((onDiagnostic) => toCommand(literal("1\n2\n3\n4\n5"), "sign", { onDiagnostic })).losses).toEqual([
    "loss/text",
  ]);
});

test.each([
  ["tellraw", { target: "@a run op Bo" }, "option/invalid"],
  ["name", { itemId: "stone{x}" }, "option/invalid"],
  ["book", { title: "x".repeat(33) }, "option/invalid"],
  ["banner", {}, "option/invalid"],
  ["actionbar", { version: "1.10" }, "version/no-actionbar"],
])("%s with %o is refused", (kind, options, code) =>
  expect(refusal(() => toCommand(message, kind, options)).code).toBe(code),
);

test("a page that the game would refuse is reported", () => {
  const codesFor = (length) =>
    reported((onDiagnostic) => toCommand(literal("a".repeat(length)), "book", { onDiagnostic })).codes;
  expect([codesFor(32_000), codesFor(33_000)]).toEqual([
    ["command/not-typable"],
    ["game/too-large", "command/not-typable"],
  ]);
});
