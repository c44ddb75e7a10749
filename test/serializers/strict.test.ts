import { describe, expect, test } from "vitest";
import { converted, refusal } from "../helpers.js";

const strictly = (json) => converted(json, "json", "json", { strict: true });
const lossesIn = (version, json) => converted(json, "json", "json", { version }).losses;

/** Strict reading refuses it, lenient reading says so, and the writer reports a loss. */
function expectRefused(json) {
  expect(refusal(() => strictly(json)).code).toBe("game/invalid");
  expect(converted(json, "json", "json").codes).toEqual(["game/forgiven", expect.stringMatching(/^loss\//)]);
}

function expectTaken(json) {
  const { result, codes } = strictly(json);
  expect([JSON.parse(result), codes]).toEqual([json, []]);
}

describe("selectors", () => {
  test.each([
    "@e[]",
    "@e[ tag = ! a , 'limit' = 2,]",
    "@e[tag=,team=,name=]",
    "@e[type=#a:b,type=# c,type=pig]",
    "@e[type=!pig,type=!#a]",
    "@e[x_rotation=10..-10,distance=.5..1.,level=0..]",
    "@a[scores={ a = -2147483648..2147483647 b=..1,}]",
    '@a[advancements={a:b/c={d="true"},e=false}]',
    "@a[nbt={a:'\\N{LINEAR B SYLLABLE B008 A}',b:[1,c]}]",
    '"two words"',
    "0-0-0-0-1",
    '"f81d4fae-7dec-11d0-a765-00a0c91e6bf6"',
  ])("%s is taken", (selector) => expectTaken({ selector }));

  test.each([
    "@e[",
    "@e[,]",
    "@e[tag=a, ]",
    "@e[tag]",
    "@e[\xa0tag=a]",
    "@e[tag=!\ufeffa]",
    "@e[constructor=1]",
    "@e[limit=2147483648]",
    "@e[limit=1.5]",
    "@e[distance=..]",
    "@e[distance=..-1]",
    "@e[distance=1.5..1.25]",
    "@e[scores={a=2147483648}]",
    "@e[type=]",
    "@e[type=pig,type=!cow]",
    "@e[type=!pig,type=#a]",
    "@e[team=a,team=!b]",
    '@e[name="a\\n"]',
    "@e[nbt={a:1st}]",
    "@e[nbt={a:[0:1]}]",
    "@a ",
    "",
    "a".repeat(17),
  ])("%j is refused", (selector) => expectRefused({ selector }));

  test.each([
    ["@s[limit=1]", "@s takes no limit"],
    ["@e[x=1,x=2]", "x cannot be given again"],
    ["@e[level=3..2]", "a range's lower end lies above its upper end"],
    ["@e[sort=near]", 'expected an order, found "near"'],
    ["@a b", '" b" is left over'],
  ])("the error for %s names the cause", (selector, cause) =>
    expect(refusal(() => strictly({ selector })).message).toContain(cause),
  );
});

describe("each check begins with its release", () => {
  const filtered = (snbt) => ({ selector: `@e[nbt=${snbt}]` });
  const item = (tag) => ({ text: "a", hoverEvent: { action: "show_item", contents: { id: "bow", tag } } });

  test.each([
    [{ selector: "@p[type=pig]" }, "1.21.1", "1.21.2"],
    [{ selector: "@p and more" }, "1.21.11", "26.1"],
    [{ nbt: "a", entity: "@p[type=pig]" }, "1.21.11", "26.1"],
    [{ nbt: "a[{b:c:d}]", entity: "@p" }, "1.21.11", "26.1"],
    [{ nbt: "a", block: "1 2 3 " }, "1.21.11", "26.1"],
    [filtered("{a:1st}"), "1.21.4", "1.21.5"],
    [filtered("{a:'\\n'}"), "1.21.5", "1.21.4"],
    [filtered("{a:'\\\"'}"), "1.21.5", "1.21.4"],
    [filtered("{a:[1,b]}"), "1.21.5", "1.21.4"],
    [filtered("{a:bool(1)}"), "1.21.5", "1.21.4"],
    [filtered("{a:[B;1]}"), "1.21.5", "1.21.4"],
    [item("{a:[0:b]}"), "1.8", "1.20.3"],
  ])("%j is written for %s, and lost for %s", (json, takes, refuses) =>
    expect([lossesIn(takes, json).length, lossesIn(refuses, json).length]).toEqual([0, 1]),
  );

  test.each(["0x1f", "1_0", "1i", "1e3", "0b11"])("%s is a string before 1.21.5, also in a list", (word) => {
    const lossesBeside = (other) => lossesIn("1.21.4", { selector: `@e[nbt={a:[${word},${other}]}]` }).length;
    expect([lossesBeside("b"), lossesBeside("1")]).toEqual([0, 1]);
  });

  test("the SNBT that both grammars read is kept", () =>
    expect(lossesIn("1.21.4", filtered(String.raw`{a:'(\'\\n',b:[B;1B,-2b],c:[I; 1, 2],d:[L;3L]}`))).toEqual([]));
});

describe("paths and positions", () => {
  test.each(["~ ~ ~", "-1 ~.5 ~-2.", "^ ^1.5 ^"])("%j is a position", (block) => expectTaken({ nbt: "a", block }));

  test.each(["~ ~", "~ ~ ", "~- ~ ~", "1.5 2 3", "^ ~ ^", "^ ^ ^ ", "2147483648 0 0"])("%j is none", (block) =>
    expectRefused({ nbt: "a", block }),
  );

  test.each(["a[-1][].b{c:1}", '{a:1}."b\\"c"'])("%j is a path", (nbt) => expectTaken({ nbt, entity: "@s" }));

  test.each(["a[2147483648]", '"a\\n"', "a{b:1st}", "a b"])("%j is none", (nbt) =>
    expectRefused({ nbt, entity: "@s" }),
  );
});

describe("profiles", () => {
  const head = (...properties) => ({ player: { properties } });
  const property = { name: "a", value: "b" };

  test.each([
    ["name", 64],
    ["value", 32_767],
    ["signature", 1024],
  ])("a property's %s has up to %d characters", (field, length) => {
    expectTaken(head({ ...property, [field]: "x".repeat(length) }));
    expectRefused(head({ ...property, [field]: "x".repeat(length + 1) }));
  });

  test("there are up to 16 properties", () => {
    expectTaken(head(...Array(16).fill(property)));
    expectRefused(head(...Array(17).fill(property)));
  });

  test("an id with hyphens is forgiven, and written as integers", () =>
    expect(converted({ player: { id: "0-0-0-0-1" } }, "json", "json")).toMatchObject({
      result: '{"player":{"id":[0,0,0,1]}}',
      codes: ["game/forgiven"],
    }));
});

describe("links", () => {
  const link = (host) => ({ text: "a", click_event: { action: "open_url", url: `https://${host}/` } });

  test.each(["[::]", "[1:2:3:4:5:6:7:8]", "[::ffff:192.0.2.1]:80", "[fe80::1%25a]"])("%s is a host", (host) =>
    expectTaken(link(host)),
  );

  test.each(["[1]", "[1::2::3]", "[1:2:3:4::5:6:7:8]", "[12345::]", "[::1.2.3.256]", "[::1]:9999999999"])(
    "%s is none",
    (host) => expectRefused(link(host)),
  );
});

describe("strict reading", () => {
  test.each([
    [{ text: null, keybind: "k" }, { keybind: "k" }],
    [{ text: "a", type: null }, "a"],
    [{ sprite: null, player: { name: "A" } }, { player: { name: "A" } }],
    [{ translate: "k", with: 1, keybind: "k" }, { keybind: "k" }],
    [
      { selector: "@x", nbt: "a", entity: "@s" },
      { nbt: "a", entity: "@s" },
    ],
    [
      { nbt: "a", entity: "@x", block: "0 0 0" },
      { nbt: "a", block: "0 0 0" },
    ],
    [{ sprite: "A", player: { name: "A" } }, { player: { name: "A" } }],
    [
      { nbt: "a", entity: "@s", interpret: "true", plain: true },
      { nbt: "a", entity: "@s", plain: true },
    ],
    [{ score: { name: "a", objective: "b", value: [] } }, { score: { name: "a", objective: "b" } }],
    [{ text: "a", hoverEvent: { action: "show_text", contents: {} } }, "a"],
  ])("passes over the part of %j that the game does, and says so", (json, rest) => {
    const { result, codes } = strictly(json);
    expect(JSON.parse(result)).toEqual(rest);
    expect(codes).toContain("game/ignored");
  });

  test.each([
    { selector: "@a", separator: [] },
    { sprite: "a", fallback: { text: "b", bold: "yes" } },
    { player: "A", fallback: {} },
    { player: { properties: { textures: "a" } } },
    { text: null },
  ])("refuses %j, which lenient reading takes", (json) => {
    expect(refusal(() => strictly(json)).code).toBe("game/invalid");
    expect(converted(json, "json", "json").codes).toContain("game/ignored");
  });

  test("ends soon where each level has several contents that fail", () => {
    let json = {};
    for (let level = 0; level < 60; level++) json = { sprite: "a", player: "A", fallback: json };
    expect(refusal(() => strictly(json)).code).toBe("limit/expansion");
  });
});

describe("numbers in JSON", () => {
  test("a whole argument has no fraction", () =>
    expect(converted('{"translate":"k","with":[5.0,1e10,-0.0,2.5,1e30]}', "json", "snbt").result).toBe(
      '{translate:"k",with:[5,10000000000L,0,2.5d,1.0E30d]}',
    ));

  test("the fraction that an argument of NBT loses in JSON is reported", () => {
    const lossesOf = (number, version) =>
      converted(`{translate:k,with:[${number}]}`, "snbt", "json", { version }).losses;
    expect([lossesOf("5f"), lossesOf("5.5f"), lossesOf("5f", "1.20.2")]).toEqual([["loss/nbt-type"], [], []]);
  });

  test("the flags in an item's text become booleans", () => {
    const components =
      "{lore:[{nbt:a,entity:b,interpret:1b,plain:0}],written_book_content:{pages:[{raw:{text:a,bold:1b}}]}}";
    const snbt = `{text:a,hover_event:{action:show_item,id:bow,components:${components}}}`;
    const written = (version) => JSON.parse(converted(snbt, "snbt", "json", { version }).result);
    expect(written("26.1").hover_event.components).toEqual({
      lore: [{ nbt: "a", entity: "b", interpret: true, plain: false }],
      written_book_content: { pages: [{ raw: { text: "a", bold: true } }] },
    });
    expect(written("1.21.4").hoverEvent.contents.components.written_book_content).toEqual({
      pages: [{ raw: '{"text":"a","bold":true}' }],
    });
  });
});
