import { literal, parse, strip, toCommand } from "inksac";
import { migrateFile } from "inksac/files";
import { describe, expect, test } from "vitest";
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

test.each([
  ["@s[limit=1]", "26.1", "@s takes no limit"],
  ["@a[nbt={a:[1,b]}]", "1.21.4", "its nbt needs the SNBT of 1.21.5"],
  ["@a[tag=a][tag=b]", "1.20", '"[tag=b]" is left over'],
])("the target %s is refused in %s with the reason", (target, version, reason) =>
  expect(refusal(() => toCommand(message, "tellraw", { target, version }))).toMatchObject({
    code: "option/invalid",
    reason: expect.stringContaining(reason),
  }),
);

test("a page that the game would refuse is reported", () => {
  const codesFor = (length) =>
    reported((onDiagnostic) => toCommand(literal("a".repeat(length)), "book", { onDiagnostic })).codes;
  expect([codesFor(32_000), codesFor(33_000)]).toEqual([
    ["command/not-typable"],
    ["game/too-large", "command/not-typable"],
  ]);
});

describe("an item with a name and lore", () => {
  const item = parse("<gold>Key</gold>\nOld\n<i>rusty", "minimessage");

  test.each([
    ["1.8", `give @p bow 1 0 {display:{Name:"§6Key",Lore:["§rOld","§r§orusty"]}}`],
    [
      "1.13",
      String.raw`give @p bow{display:{Name:"{\"text\":\"Key\",\"color\":\"gold\",\"italic\":false}",Lore:["§rOld","§r§orusty"]}}`,
    ],
    [
      "1.20.4",
      `give @p bow{display:{Name:'{"text":"Key","color":"gold","italic":false}',Lore:['{"text":"Old","italic":false}','{"text":"rusty","italic":true}']}}`,
    ],
    [
      "1.20.5",
      `give @p bow[custom_name='{"text":"Key","color":"gold","italic":false}',lore=['{"text":"Old","italic":false}','{"text":"rusty","italic":true}']]`,
    ],
    [
      "1.21.5",
      `give @p bow[custom_name={text:"Key",color:"gold",italic:false},lore=[{text:"Old",italic:false},{text:"rusty",italic:true}]]`,
    ],
  ])("in %s", (version, command) => {
    const options = { version, itemId: "bow", item: true };
    expect(reported((onDiagnostic) => toCommand(item, "item", { ...options, onDiagnostic }))).toMatchObject({
      result: command,
      losses: [],
    });
  });

  test("keeps the game's italics unless asked, and has no lore if there is one line", () => {
    expect(toCommand(literal("a\nb"), "item")).toBe('give @p stone[custom_name="a",lore=["b"]]');
    expect(toCommand(literal("a"), "item")).toBe('give @p stone[custom_name="a"]');
  });

  test("has room for 256 lines after the name", () => {
    const lossesFor = (lines) =>
      reported((onDiagnostic) => toCommand(literal(`a${"\nb".repeat(lines)}`), "item", { onDiagnostic })).losses;
    expect([lossesFor(256), lossesFor(257)]).toEqual([[], ["loss/text"]]);
  });
});

describe("white space that chat would collapse", () => {
  const text = "a   b\u3000\\  ";
  const written = (kind, options, component = literal(text)) =>
    reported((onDiagnostic) => toCommand(component, kind, { ...options, onDiagnostic }));

  test.each(["1.8", "1.21.4", "1.21.5"])("reads back from a tellraw for %s", (version) => {
    const { result } = written("tellraw", { version });
    expect(strip(result.slice("tellraw @a ".length), version === "1.21.5" ? "snbt" : "json")).toBe(text);
  });

  test("is escaped in JSON before that is quoted", () =>
    expect(written("name", { version: "1.20.5" }, literal("a  b")).result).toBe(
      String.raw`give @p stone[custom_name='"a \\u0020b"']`,
    ));

  test.each(["tellraw", "title", "subtitle", "name", "lore", "item", "book", "sign"])("is escaped in %s", (kind) => {
    for (const version of ["1.14", "1.20.5", "26.3"]) {
      const { result, codes } = written(kind, { version });
      expect(result).not.toMatch(/ {2}|\u3000/);
      expect(codes).toEqual([]);
    }
  });

  test("is escaped on a book's cover from 1.21.5", () =>
    expect(written("book", { title: "a  b", author: "§c" }, literal("")).result).toContain(
      String.raw`title:"a \sb",author:"\u00a7c"`,
    ));

  test.each([
    ["name", { version: "1.12" }, "a  b"],
    ["name", { version: "1.12" }, "a\xa0b"],
    ["lore", { version: "1.13" }, "a  b"],
    ["book", { version: "1.21.4", title: "a  b" }, "a"],
    ["tellraw", { target: '@a[name="a  b"]' }, "a"],
  ])("is reported in %s with %o, which has no escape", (kind, options, content) =>
    expect(written(kind, options, literal(content)).codes).toEqual(["command/not-typable"]),
  );

  test("stays as it is in a pack", () => {
    const line = `give @s bow[custom_name='"a  b"']`;
    const migrated = (source, fromVersion, version) =>
      migrateFile(source, { type: "mcfunction", fromVersion, version }).output;
    const upgraded = migrated(line, "1.21.4", "1.21.5");
    expect(upgraded).toContain("a  b");
    expect(upgraded).not.toBe(line);
    expect(migrated(upgraded, "1.21.5", "1.21.4")).toContain("a  b");
  });
});
