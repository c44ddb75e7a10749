import { keybind, literal, parse, serialize, strip, toJsonObject } from "inksac";
import { describe, expect, test } from "vitest";
import { converted, refusal } from "../helpers.js";

const UUID = "f81d4fae-7dec-11d0-a765-00a0c91e6bf6";
const click = (event) => ({ text: "a", click_event: event });
const hover = (event) => ({ text: "a", hover_event: event });
const written = (json, version, options) => {
  const { result, losses } = converted(json, "json", "json", { version, ...options });
  return [JSON.parse(result), losses];
};

describe("writing for a release", () => {
  test.each([
    ["1.8.9", "a"],
    ["1.9", { text: "a" }],
    ["1.20.2", { text: "a" }],
    ["1.20.3", "a"],
    ["1.21.11", "a"],
  ])("unstyled text in %s", (version, json) => expect(written({ text: "a" }, version)).toEqual([json, []]));

  test.each([
    ["1.20.4", { hoverEvent: { action: "show_item", contents: { id: "minecraft:bow" } } }],
    ["1.21.10", { hover_event: { action: "show_item", id: "minecraft:bow", count: 1 } }],
    ["26.1", { hover_event: { action: "show_item", id: "minecraft:bow" } }],
    ["1.15.2", { hoverEvent: { action: "show_item", value: { text: '{id:"minecraft:bow",Count:1b}' } } }],
    ["1.8", { hoverEvent: { action: "show_item", value: '{id:"minecraft:bow",Count:1b,Damage:0s}' } }],
  ])("an item in %s", (version, event) => {
    expect(written(hover({ action: "show_item", id: "bow" }), version)).toEqual([{ text: "a", ...event }, []]);
  });

  test.each([
    ["1.11.2", { keybind: "key.jump" }, { text: "key.jump" }, "content"],
    ["1.14", { nbt: "a", storage: "a:b" }, { text: "" }, "content"],
    ["1.16.5", { selector: "@a", separator: "|" }, { selector: "@a" }, "content"],
    ["1.19.3", { translate: "k", fallback: "F" }, { translate: "k" }, "content"],
    ["1.21.8", { sprite: "a", fallback: "F" }, { text: "", extra: ["F"] }, "content"],
    ["1.21.2", { selector: "@x" }, "@x", "content"],
    ["1.15.2", { text: "a", font: "alt" }, { text: "a" }, "font"],
    ["26.3", { text: "a", font: "Fancy" }, "a", "font"],
    ["1.21.3", { text: "a", shadow_color: 1 }, "a", "shadow"],
    ["1.14.4", click({ action: "copy_to_clipboard", value: "x" }), { text: "a" }, "click"],
    ["1.21.5", click({ action: "custom", id: "a:b" }), "a", "click"],
    ["26.3", click({ action: "run_command", command: "/say\nhi" }), "a", "click"],
    [
      "1.20",
      click({ action: "run_command", command: "spawn" }),
      { text: "a", clickEvent: { action: "run_command", value: "/spawn" } },
      "click",
    ],
    ["26.3", hover({ action: "show_item", id: "air" }), "a", "hover"],
    [
      "26.3",
      hover({ action: "show_item", id: "a:b", count: 100 }),
      hover({ action: "show_item", id: "a:b", count: 99 }),
      "item-data",
    ],
    [
      "26.3",
      hover({ action: "show_item", id: "a:b", tag: "{}" }),
      hover({ action: "show_item", id: "a:b" }),
      "item-data",
    ],
  ])("%s loses part of %j", (version, json, result, loss) =>
    expect(written(json, version)).toEqual([result, [`loss/${loss}`]]),
  );

  test("a count that is no byte is cut down before 1.16 even without validation", () => {
    const [json, losses] = written(hover({ action: "show_item", id: "a:b", count: 128 }), "1.13", { validate: false });
    expect([json.hoverEvent.value.text, losses]).toEqual(['{id:"a:b",Count:127b}', ["loss/item-data"]]);
  });

  test.each([
    "ftp://a",
    "https://",
    "https://a b",
    "https://a/|",
    "https://a/{x}",
    "https://a/%zz",
    "https://a/#b#c",
    "https://a/[b]",
    "example.org",
  ])("the link %s is left out, unless validation is off", (url) => {
    const json = click({ action: "open_url", url });
    expect(written(json, "1.21.5")).toEqual(["a", ["loss/click"]]);
    expect(written(json, "1.21.5", { validate: false })).toEqual([json, []]);
  });

  test.each(["HTTP://a", "https://é.example/ü?q=[1]#top", "http://[::1]:8123/%20", "https://user@a:1"])(
    "the link %s passes",
    (url) => {
      const json = click({ action: "open_url", url });
      expect(written(json)).toEqual([json, []]);
    },
  );

  test("names and lore of an item cross 1.21.5 in both directions", () => {
    const item = { id: "a:b", count: 2 };
    const old = {
      text: "a",
      hoverEvent: {
        action: "show_item",
        contents: { ...item, components: { custom_name: '{"text":"N","bold":true}', lore: ['"L"'] } },
      },
    };
    const modern = hover({
      action: "show_item",
      ...item,
      components: { custom_name: { text: "N", bold: true }, lore: ["L"] },
    });
    expect(written(old, "1.21.5")).toEqual([modern, []]);
    expect(written(modern, "1.21.4")).toEqual([old, []]);
  });

  test.each(["1.7.10", "1.22", "2", "latest", "1.21.x", 1.2])("%s is no release", (version) => {
    expect(refusal(() => serialize(keybind("k"), "json", { version })).code).toBe("version/unknown");
  });

  test("a future release gets the newest known, with a warning", () => {
    expect(converted("a", "plain", "json", { version: "27.1" }).codes).toEqual(["version/newer"]);
  });

  test.each([
    [{}],
    [{ a: [{}, {}] }],
    [{ a: [{ b: "x" }, {}, { b: "y" }, { b: { c: "z" } }, { b: 1 }] }],
    [{ a: [[{ b: "x" }], [], [{}]], "": { b: "y" }, c: "z" }],
  ])("JSON has the punctuation of %j", (payload) => {
    const json = { text: "a", click_event: { action: "custom", id: "a:b", payload } };
    expect(converted(json, "json", "json").result).toBe(JSON.stringify(json));
  });

  test.each(["abc", "<red>abc"])("limits.output counts the JSON of %s to its last character", (input) => {
    const write = (output) => converted(input, "minimessage", "json", { limits: { output } }).result;
    const json = write(1000);
    expect(write(json.length)).toBe(json);
    expect(refusal(() => write(json.length - 1))).toMatchObject({ code: "limit/output" });
  });

  test("indented JSON is laid out as JSON.stringify does", () => {
    const json = { text: 'a:{"[', extra: [{ player: {} }, "b"] };
    expect(converted(json, "json", "json", { indent: 2 }).result).toBe(JSON.stringify(json, null, 2));
  });
});

describe("reading", () => {
  test("an error names the path, the line and the column", () => {
    const input = '{"text": "a",\n "extra": ["b", "c", {"text": "d", "color": "pink"}]}';
    expect(refusal(() => parse(input, "json", { strict: true }))).toMatchObject({
      code: "game/invalid",
      path: "extra[2].color",
      line: 2,
      column: 45,
    });
    expect(refusal(() => parse(JSON.parse(input), "json", { strict: true }))).toMatchObject({
      code: "game/invalid",
      message: 'extra[2].color: "pink" is not a colour',
    });
    expect(converted(input, "json", "plain").diagnostics).toMatchObject([
      { code: "game/ignored", span: { start: 58, end: 64 } },
    ]);
    expect(refusal(() => parse('{"text": "a",}', "json"))).toMatchObject({ code: "json/syntax", column: 14 });
  });

  test.each([
    [{ score: { name: "a" }, selector: "@p" }, { selector: "@p" }],
    [{ text: 1, translate: "k" }, { translate: "k" }],
    [
      { nbt: "a", entity: "@p", separator: {} },
      { nbt: "a", entity: "@p" },
    ],
    [{ translate: "k", fallback: 1 }, { translate: "k" }],
  ])("even strict reading passes over the part of %j that the game does", (json, rest) => {
    expect(converted(json, "json", "json", { strict: true })).toMatchObject({
      result: JSON.stringify(rest),
      codes: ["game/ignored"],
    });
  });

  test("a key that has no effect is reported", () => {
    expect(converted({ text: "a", colour: "red" }, "json", "json").diagnostics).toMatchObject([
      { code: "game/ignored", message: "colour: this key has no effect here" },
    ]);
  });

  test("the hovers of 1.8 are read", () => {
    const read = (action, value) => parse({ text: "a", hoverEvent: { action, value } }, "json").style.hover;
    expect(read("show_item", '{id:minecraft:wool,Count:2b,Damage:14s,tag:{display:{Lore:[0:"x"]}}}')).toEqual({
      action: "show_item",
      id: "minecraft:wool",
      count: 2,
      damage: 14,
      tag: '{display:{Lore:[0:"x"]}}',
    });
    expect(read("show_entity", { text: `{name:"Boss",id:"${UUID}",type:"WitherBoss"}` })).toMatchObject({
      id: "minecraft:wither",
      uuid: UUID,
      name: { text: "Boss" },
    });
    expect(read("show_entity", `{name:"Ana",id:"${UUID}"}`).id).toBe("minecraft:player");
    expect(read("show_achievement", "achievement.openInventory")).toEqual({
      action: "show_achievement",
      id: "achievement.openInventory",
    });
  });

  test("the object form of unstyled text is read back", () =>
    expect(strip(toJsonObject(literal("a")), "json")).toBe("a"));

  test("an object with only the empty key is data in JSON, not a wrapper", () => {
    const json = click({ action: "custom", id: "a:b", payload: [{ "": 0 }] });
    expect(toJsonObject(parse(json, "json"))).toEqual(json);
  });

  test("longs keep every digit in text, and their rounding in an object is reported", () => {
    const json = '{"translate":"k","with":[9007199254740993]}';
    expect(converted(json, "json", "json")).toMatchObject({ result: json, codes: [] });
    const codes = [];
    toJsonObject(parse(json, "json"), { onDiagnostic: ({ code }) => codes.push(code) });
    expect(codes).toEqual(["loss/nbt-type"]);
  });

  test("§ codes are applied as the client does, on request", () => {
    const json = { text: "a§cb§lc§rd§ze§", bold: true, color: "gold", extra: ["f"] };
    expect([converted(json, "json", "plain").result, strip(json, "json")]).toEqual(["a§cb§lc§rd§ze§f", "abcdef"]);
    expect(converted(json, "json", "minimessage", { sectionCodes: true }).result).toBe(
      "<gold><bold>a<red><!bold>b<bold>c<gold>def",
    );
  });
});

describe("SNBT", () => {
  test("keeps the types of data, which JSON reports as lost", () => {
    const snbt =
      '{text:"a",click_event:{action:"custom",id:"a:b",payload:{b:1b,s:2s,l:3L,f:0.1f,d:1.0E7d,t:true,"a b":[B;1b],n:[L;-1L]}}}';
    expect(converted(snbt, "snbt", "snbt")).toMatchObject({ result: snbt, codes: [] });
    expect(converted(snbt, "snbt", "json").losses).toEqual(["loss/nbt-type"]);
  });

  test("is written in the grammar of the release", () => {
    const json = { text: 'a\n"b"', extra: ["c", { text: "d", bold: true }] };
    expect(converted(json, "json", "snbt").result).toBe('{text:\'a\\n"b"\',extra:["c",{text:"d",bold:true}]}');
    expect(converted(json, "json", "snbt", { version: "1.21.4" })).toMatchObject({
      result: '{text:\'a\n"b"\',extra:[{text:"c"},{text:"d",bold:true}]}',
      codes: ["version/snbt-in-commands"],
    });
  });

  test("reads common character names, and says when it lacks one", () => {
    expect(strip('"\\N{Snowman}\\N{PILCROW SIGN}"', "snbt")).toBe("☃¶");
    expect(refusal(() => parse('"\\N{LINEAR B SYLLABLE B008 A}"', "snbt"))).toMatchObject({
      code: "snbt/syntax",
      message: expect.stringContaining("use \\u"),
    });
  });

  test.each(["{text:a,with:[300b]}", "{text:a,with:[007]}", "{text:a,with:[1e999]}"])(
    "%s is refused only by the newest grammar",
    (input) => {
      expect(refusal(() => parse(input, "snbt", { strict: true })).code).toBe("snbt/syntax");
      expect(converted(input, "snbt", "plain").codes).toEqual(["game/forgiven", "game/ignored"]);
    },
  );
});
