import { append, literal, parse, serialize, strip, translatable } from "inksac";
import { read } from "nbtify";
import prismarineNbt from "prismarine-nbt";
import { expect, test } from "vitest";
import { bytes, converted, hex, lookOf, refusal, reported } from "../helpers.js";

const readBack = async (data, rootName = false) =>
  read(data, { rootName, endian: "big", compression: null, bedrockLevel: false });
const plain = ({ data }) => JSON.parse(JSON.stringify(data));

test("an independent library reads our bytes, emoji and NUL included", async () => {
  const component = parse("<red>é矿😀\0</red> and <click:change_page:3><b>on", "minimessage");
  expect(plain(await readBack(serialize(component, "nbt")))).toEqual({
    text: "",
    extra: [
      { text: "é矿😀\0", color: "red" },
      { "": " and " },
      { text: "on", bold: 1, click_event: { action: "change_page", page: 3 } },
    ],
  });
  expect((await readBack(serialize(component, "nbt", { rootName: "root" }), true)).rootName).toBe("root");
});

test("strings are Modified UTF-8, and unstyled text is a string root", () => {
  expect(hex(serialize(literal("\0😀"), "nbt"))).toBe("080008c080eda0bdedb880");
});

test("all-int arguments are an array up to 1.21.4, and a list afterwards", () => {
  const withTag = (version) => hex(serialize(translatable("k", [1]), "nbt", { version })).slice(32, -2);
  expect([withTag("1.21.4"), withTag("1.21.5")]).toEqual([
    "0b0004776974680000000100000001",
    "09000477697468030000000100000001",
  ]);
});

test("over-long text is split between code points", async () => {
  const text = `aa${"😀".repeat(30_000)}`;
  const { result, losses } = reported((onDiagnostic) =>
    serialize(append(literal(text, { bold: true }), "!"), "nbt", { onDiagnostic }),
  );
  const { extra, bold } = plain(await readBack(result));
  expect([extra.join(""), extra.length, extra.every((piece) => piece.isWellFormed()), bold, losses]).toEqual([
    `${text}!`,
    4,
    true,
    1,
    [],
  ]);
});

test("an over-long command is left out rather than cut", () => {
  const { result, losses } = converted(`<click:run_command:/${"a".repeat(70_000)}>x`, "minimessage", "nbt");
  expect([hex(result), losses]).toEqual(["08000178", ["loss/click"]]);
});

test("a tree deeper than the game allows is written flat", () => {
  const deep = Array.from({ length: 400 }).reduce((inner) => append(literal("x", { bold: true }), inner), literal("y"));
  expect(strip(serialize(deep, "nbt"), "nbt", { strict: true })).toBe(`${"x".repeat(400)}y`);
});

test("a release before 1.20.3 has no NBT components", () => {
  expect(refusal(() => serialize(literal("a"), "nbt", { version: "1.20.2" }))).toMatchObject({
    code: "version/no-nbt",
    message: expect.stringContaining("1.20.3"),
  });
});

test("a named root, and what other libraries have parsed, are read too", async () => {
  const component = parse("<red>a</red>b<lang:k:c>", "minimessage");
  const named = serialize(component, "nbt", { rootName: "" });
  const tagged = prismarineNbt.parseUncompressed(Buffer.from(named));
  for (const input of [
    named,
    named.buffer,
    tagged,
    prismarineNbt.simplify(tagged),
    (await readBack(named, true)).data,
  ]) {
    expect(lookOf(parse(input, "nbt"))).toBe(lookOf(component));
  }
});

test("an error names the path and the byte", () => {
  expect(refusal(() => parse(bytes("0a 09 0005 6578747261 08 00000001 0009 61"), "nbt"))).toMatchObject({
    code: "nbt/syntax",
    path: "extra[0]",
    offset: 16,
  });
  expect(refusal(() => parse(bytes("1f8b08"), "nbt"))).toMatchObject({
    code: "nbt/syntax",
    message: expect.stringContaining("gzip"),
  });
});
