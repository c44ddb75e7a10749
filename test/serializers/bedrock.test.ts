import { convert, literal, parse, serialize, strip, translatable } from "inksac";
import { expect, test } from "vitest";
import { converted, look, lookOf, refusal } from "../helpers.js";

const rawtext = (...nodes) => JSON.stringify({ rawtext: nodes });

test.each([
  [{ translate: "§e%chat.left", with: ["Bo"] }, [{ translate: "chat.left", with: ["Bo"], color: "yellow" }]],
  [{ translate: "[%tile.red_bed.name.]" }, ["[", { translate: "tile.red_bed.name" }, ".]"]],
  [{ translate: "%item.shop:key.name: 5%" }, [{ translate: "item.shop:key.name" }, ": 5%"]],
  [
    { translate: "%ab.c%de.f", with: ["x"] },
    [
      { translate: "ab.c", with: ["x"] },
      { translate: "de.f", with: ["x"] },
    ],
  ],
  [
    { translate: "%%s got %item.pie.name, %%s", with: ["Bo", "2"] },
    [{ translate: "%s got %3$s, %s", with: ["Bo", "2", { translate: "item.pie.name" }] }],
  ],
  [{ translate: "a.b", with: ["%mode.hard", "x"] }, [{ translate: "a.b", with: [{ translate: "mode.hard" }, "x"] }]],
  [
    { translate: "a.b", with: { rawtext: [{ text: "%mode.hard" }] } },
    [{ translate: "a.b", with: [{ translate: "mode.hard" }] }],
  ],
])("%%key is a translation in %j", (node, extra) =>
  expect(lookOf(parse(rawtext(node), "bedrock"))).toBe(look({ text: "", extra })),
);

test.each(["50% off", "100%sure", "%s.Next", "%player.name%", "%%ab.c", "%1.5"])("the key %j has no %%key", (key) =>
  expect(parse(rawtext({ translate: key }), "bedrock")).toEqual(translatable(key)),
);

test("text is never translated, nor is a part of an argument", () => {
  expect(strip("%ab.c", "bedrock")).toBe("%ab.c");
  expect(strip(rawtext({ text: "%ab.c" }), "bedrock")).toBe("%ab.c");
  expect(strip(rawtext({ translate: "%%s", with: ["say %ab.c"] }), "bedrock")).toBe("say %ab.c");
});

test("an argument that looks like %key is written so that it stays text", () => {
  const written = serialize(translatable("%s", [literal("%ab.c")]), "bedrock");
  expect(written).toContain('{"text":"%§rab.c"}');
  expect(strip(written, "bedrock")).toBe("%ab.c");
});

test.each([
  ["%%s, %%s: %ab.c", "Bo, : ab.c"],
  ["%ab.c %%2%%1", "ab.c Bo"],
])("a slot of %j that has no argument does not show the key", (key, shown) =>
  expect(strip(rawtext({ translate: key, with: ["Bo"] }), "bedrock")).toBe(shown),
);

test("text in a Java template that Bedrock would translate is reported", () => {
  const lossesOf = (key) => converted({ translate: key, with: ["Bo"] }, "json", "bedrock").losses;
  expect(lossesOf("%s typed %%ab.c")).toEqual(["loss/content"]);
  expect(lossesOf("%s has 5%%.")).toEqual([]);
});

test("arguments that several keys repeat count towards the limit", () => {
  let node = { text: "x" };
  for (let level = 0; level < 40; level++) node = { translate: "%ab.c %ab.c", with: { rawtext: [node] } };
  expect(refusal(() => parse(rawtext(node), "bedrock")).code).toBe("limit/expansion");
});

test.each([
  ["red", "4cm", "ff0000 800000 dc143c e74c3c ff6347 ff9999"],
  ["orange", "6v", "ffa500 ff8000 ff8c00"],
  ["yellow", "eg", "ffff00 808000 ffffaa"],
  ["green", "2aq", "00ff00 008000 7fff00 00ff7f 2ecc71 90ee90"],
  ["cyan", "3bs", "00ffff 008080 40e0d0"],
  ["blue", "19tw", "0000ff 000080 0080ff 1e90ff 4169e1"],
  ["purple", "5du", "ff00ff 800080 8000ff 4b0082 ee82ee"],
  ["grey", "078fhij", "111111 333333 808080 708090 c0c0c0 f5f5f5"],
])("%s keeps its hue", (_, codes, colors) => {
  for (const hex of colors.split(" "))
    expect(convert(`&#${hex}x`, { from: "ampersand", to: "bedrock" }), hex).toMatch(new RegExp(`"§[${codes}]x"`));
});

test.each([..."0123456789abcdefghijmnpqstuvw"])("the colour §%s comes back as itself", (code) =>
  expect(convert(`§${code}x`, { from: "bedrock", to: "bedrock" })).toBe(rawtext({ text: `§${code}x` })),
);
