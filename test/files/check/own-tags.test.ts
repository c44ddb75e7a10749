import { expect, test } from "vitest";
import { tableWith } from "../../../src/api/formats.js";
import { ownTags } from "../../../src/files/configs/check/own-tags.js";
import { dialectOf } from "../../../src/files/configs/dialect.js";

function namesIn(texts, from = "minimessage", tags = undefined) {
  const dialect = dialectOf(tableWith({}).get(from, "read"), { type: "yaml", tags });
  const values = texts.map((text) => ({ text }));
  return ownTags(values, dialect);
}

const thrice = (text) => [text, text, text];

test.each([
  ["a colour that is used three times", thrice("<dblue>Sea"), ["dblue"]],
  [
    "then every other colour too",
    [...thrice("<dblue>Sea"), "<Pink>Rose <dark red>Wine"],
    ["dblue", "pink", "dark red"],
  ],
  ["the colours of a theme", thrice("<primary>Hi <secondary><player>"), ["primary", "secondary"]],
  ["a tag that is closed", thrice("<shout>Hi</shout> <player>"), ["shout"]],
  ["no colour that is used once or twice", ["<orange>a", "<orange>b", "<pink>c"], []],
  ["no placeholder", thrice("<prefix>Hello <player>"), []],
  ["no slip, however often it is made", thrice("<gren>Hi</gren> <darkred>you"), []],
  ["no single slip among a plugin's colours", [...thrice("<dblue>Sea"), "<yelow>Sand</yelow>"], ["dblue"]],
])("a file's own tags: %s", (_, texts, names) => expect(namesIn(texts)).toEqual(names));

test("own tags are found among legacy codes", () =>
  expect(namesIn(thrice("<accent>Hi &7<player>"), "ampersand")).toEqual(["accent"]));

test("a tag that the options define is known already", () =>
  expect(namesIn(thrice("<accent>Hi"), "minimessage", { accent: "<gold>" })).toEqual([]));
