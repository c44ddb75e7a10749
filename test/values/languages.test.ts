import {
  append,
  convert,
  layerLanguages,
  literal,
  loadLanguage,
  markup,
  parse,
  resolve,
  serialize,
  setStyle,
  strip,
  translatable,
} from "inksac";
import { loadMiniMessageLanguage } from "inksac/minimessage";
import minecraftData from "minecraft-data";
import { describe, expect, test } from "vitest";
import { globalKeys, refusal, reported } from "../helpers.js";
import { shown } from "./shown.js";

const translated = (entry, component, options) =>
  shown(resolve(component, { language: loadMiniMessageLanguage({ k: entry }, options) }));

describe("a language in MiniMessage", () => {
  test.each([
    ["<red><arg:1> <gray><argument:0>", "⟦red: <b><arg:0> ⟧⟦gray+bold: Ana⟧"],
    ["<arg:0>!", "⟦bold: Ana⟧!"],
    ["<arg:2> <arg:x> <arg> <0>", "<arg:2> <arg:x> <arg> <0>"],
    ["100% %s %d", "100% %s %d"],
    ["<hover:show_text:'<arg:0>'>a", "⟦hover ⟦bold: Ana⟧: a⟧"],
  ])("the entry %s shows %s", (entry, result) =>
    expect(translated(entry, translatable("k", [literal("Ana", { bold: true }), "<b><arg:0>"]))).toBe(result),
  );

  test.each([
    ["a", "⟦blue+bold: a!⟧"],
    ["<red>a", "⟦red+bold: a!⟧"],
    ["<red>a</red>", "⟦red+bold: a!⟧"],
    ["<red>a<gold>b", "⟦red+bold: a⟧⟦gold+bold: b⟧⟦red+bold: !⟧"],
    ["<red>a</red><gold>b", "⟦red+bold: a⟧⟦gold+bold: b⟧⟦blue+bold: !⟧"],
  ])("the translatable's style and children go to the root of %s", (entry, result) => {
    const component = append(setStyle(translatable("k"), { color: "blue", bold: true }), literal("!"));
    expect(translated(entry, component)).toBe(result);
  });

  test("a key that it lacks has the usual fallback", () =>
    expect(translated("a", translatable("other", ["x"], "<red>%s"))).toBe("<red>x"));

  test("its entries are read with its options", () => {
    const options = { placeholders: { prefix: markup("<gold>") }, allowedTags: ["color"] };
    expect(translated("<prefix><b><arg:0>", translatable("k", ["<prefix>"]), options)).toBe("⟦gold: <b><prefix>⟧");
  });

  test("each entry keeps its kind in layers, and may use one of the other kind", () => {
    const own = loadMiniMessageLanguage("a=<red><lang:b:'<arg:0>'>\nb=<b>hidden\nc=<b><arg:0>", { type: "lang" });
    const language = layerLanguages(layerLanguages(loadLanguage({ b: "<%s>" }), own), loadLanguage({ c: "hidden" }));
    expect(shown(resolve(translatable("a", [translatable("c", ["x"])]), { language }))).toBe(
      "⟦red: <⟧⟦red+bold: x⟧⟦red: >⟧",
    );
    expect(language.get("c")).toBe("<b><arg:0>");
  });

  test("it works in the writers and in strip", () => {
    const options = { resolve: { language: loadMiniMessageLanguage('{"k":"<red>Hi <arg:0>"}') } };
    expect(convert("<lang:k:Bo>", { from: "minimessage", to: "ampersand", ...options })).toBe("&cHi Bo");
    expect(strip("<lang:k:Bo>", "minimessage", options)).toBe("Hi Bo");
    expect(serialize(parse('{translate:"k",with:[1d]}', "snbt"), "plain", options)).toBe("Hi 1.0");
  });

  test("what is wrong in an entry is reported with its key", () => {
    const language = loadMiniMessageLanguage({ k: "<arg:1>", old: "§cHi" });
    const diagnosticsOf = (args) =>
      reported((onDiagnostic) => resolve(translatable("k", args), { language, onDiagnostic })).diagnostics;
    expect(diagnosticsOf(["a"])).toEqual([
      {
        severity: "warning",
        code: "minimessage/invalid-tag",
        tag: "arg",
        message: expect.stringMatching(/^in the entry "k"/),
      },
    ]);
    expect(diagnosticsOf([])).toMatchObject([{ code: "minimessage/unknown-tag" }]);
    expect(refusal(() => resolve(translatable("old"), { language }))).toMatchObject({
      code: "minimessage/legacy-code",
      message: expect.stringContaining('"old"'),
    });
  });

  test.each(["<lang:k>", "<lang:k><lang:k>", "<hover:show_text:'<lang:k>'>a", "<lang:k:'<arg:0><arg:0>'>"])(
    "the entry %s, which uses itself, is refused",
    (entry) => expect(refusal(() => translated(entry, translatable("k", ["a"]))).code).toMatch(/^limit\//),
  );
});

describe("a language from an object", () => {
  test.each(["1.8.9", "1.12.2", "1.21.4"])("minecraft-data's for %s is the same as its file", (version) => {
    const { language: entries } = minecraftData(version);
    const language = loadLanguage(entries);
    expect(language).toEqual(loadLanguage(JSON.stringify(entries)));
    expect(shown(resolve(translatable("multiplayer.player.joined", ["Bo"]), { language }))).toBe("Bo joined the game");
  });

  test("only its own keys count, and __proto__ is one like any other", () => {
    const before = globalKeys();
    const language = loadLanguage(JSON.parse('{"__proto__":"%d","n":1.5,"b":true}'));
    expect([...language].join(" ")).toBe("__proto__,%s n,1.5 b,true");
    expect(loadLanguage(Object.create({ inherited: "a" })).size).toBe(0);
    expect(globalKeys()).toEqual(before);
  });

  test("a Map is taken too", () => expect(loadLanguage(new Map([["a", "%d"]])).get("a")).toBe("%s"));

  test.each([[null], [undefined], [{}], [["a"]]])("the value %j is refused", (value) =>
    expect(refusal(() => loadLanguage({ key: value }))).toMatchObject({
      code: "language/invalid",
      message: 'the value of "key" is not text',
    }),
  );

  test.each([[null], [5], [["a"]], [new Uint8Array(2)], [Promise.resolve({})]])("%j is no language", (source) =>
    expect(refusal(() => loadLanguage(source)).code).toBe("input/invalid"),
  );
});

test("a markup value named 0 does not take the place of an argument", () => {
  const language = loadMiniMessageLanguage({ said: "<arg:0> <0>" }, { placeholders: { 0: markup("<b>x") } });
  expect(shown(resolve(translatable("said", ["<red>"]), { language }))).toBe("<red> ⟦bold: x⟧");
});
