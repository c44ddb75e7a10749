import {
  append,
  applyFormatting,
  COLORS,
  compact,
  empty,
  equals,
  join,
  keybind,
  literal,
  literalOrEmpty,
  mergeStyles,
  nbt,
  parse,
  playerHead,
  score,
  selector,
  serialize,
  setStyle,
  sprite,
  toJsonObject,
  translatable,
  walk,
  withStyle,
} from "inksac";
import { describe, expect, test } from "vitest";
import { refusal } from "../helpers.js";

describe("builders", () => {
  test.each([
    [literal("a", { color: "#ab12cd" }), { text: "a", color: "#AB12CD" }],
    [literalOrEmpty(null), { text: "" }],
    [literalOrEmpty("a"), { text: "a" }],
    [empty(), { text: "" }],
    [
      translatable("k", ["a", 2, 2.5, true, literal("b", { bold: true })], ""),
      { translate: "k", fallback: "", with: ["a", 2, 2.5, true, { text: "b", bold: true }] },
    ],
    [keybind("key.jump"), { keybind: "key.jump" }],
    [score("@s", "kills"), { score: { name: "@s", objective: "kills" } }],
    [selector("@a", " | "), { selector: "@a", separator: " | " }],
    [nbt("a", "storage", "main", { interpret: true }), { nbt: "a", storage: "minecraft:main", interpret: true }],
    [sprite("item/bow", { atlas: "items" }), { atlas: "minecraft:items", sprite: "minecraft:item/bow" }],
    [playerHead("Ana", { hat: false }), { player: { name: "Ana" }, hat: false }],
    [append(literal("a"), "b", keybind("k")), { text: "a", extra: ["b", { keybind: "k" }] }],
    [join(["a", "b"], ", "), { text: "", extra: ["a", ", ", "b"] }],
  ])("%# gives the game's JSON", (component, json) => expect(toJsonObject(component)).toEqual(json));

  test("styles are replaced, merged or applied by name, and the original stays", () => {
    const base = literal("a", { color: "red", bold: true });
    expect(setStyle(base, { italic: false }).style).toStrictEqual({ italic: false });
    expect(withStyle(base, { color: "blue", bold: undefined }).style).toStrictEqual({ color: "blue", bold: true });
    expect(applyFormatting(base, "italic", "reset", "gold", "underlined").style).toStrictEqual({
      color: "gold",
      underlined: true,
    });
    expect(mergeStyles({ bold: false }, { bold: true, color: "red" })).toStrictEqual({ color: "red", bold: false });
    expect(base.style).toStrictEqual({ color: "red", bold: true });
  });

  test.each([
    () => literal(null),
    () => literal("a", { color: "pink" }),
    () => literal("a", { bolt: true }),
    () => literal("a", null),
    () => translatable("k", null),
    () => translatable("k", [NaN]),
    () => append(literal("a"), 5),
    () => join(undefined),
    () => applyFormatting(literal("a"), "shiny"),
    () => compact({ text: "the game's JSON" }),
    () => serialize({ ...literal("a"), children: [undefined] }, "json"),
  ])("%s is refused", (build) => expect(refusal(build).code).toBe("component/invalid"));
});

test("the sixteen colours have their codes and RGB", () => {
  expect(COLORS.map(({ code }) => code).join("")).toBe("0123456789abcdef");
  expect(COLORS[6]).toEqual({ name: "gold", code: "6", rgb: 0xffaa00 });
});

test("walk goes in preorder with inherited style", () => {
  const tree = append(literal("a", { bold: true }), append(literal("b", { bold: false, color: "red" }), "c"), "d");
  expect([...walk(tree)].map(({ component, style, depth }) => [component.text, style, depth])).toEqual([
    ["a", { bold: true }, 0],
    ["b", { bold: false, color: "red" }, 1],
    ["c", { bold: false, color: "red" }, 2],
    ["d", { bold: true }, 1],
  ]);
});

test("equality is of trees, and tells false from unset", () => {
  const [split, whole] = [parse("&ea&eb", "ampersand"), parse("&eab", "ampersand")];
  expect(equals(split, whole)).toBe(false);
  expect(equals(compact(split), whole)).toBe(true);
  expect(equals(literal("a", { bold: false }), literal("a"))).toBe(false);
  expect(equals({ ...literal("a"), style: { bold: undefined } }, literal("a"))).toBe(true);
});

test("compaction writes shared style once, in hover text too", () => {
  const component = parse("<hover:show_text:'<red>a<red>b'><b>x<i>y</i>z", "minimessage");
  expect(toJsonObject(compact(component))).toEqual({
    text: "x",
    bold: true,
    hover_event: { action: "show_text", value: { text: "ab", color: "red" } },
    extra: [{ text: "y", italic: true }, "z"],
  });
});
