import { expect, test } from "vitest";
import { checkPack, mcmeta } from "./run-pack.js";

const COMPONENTS = `give @s stick[custom_name='{"text":"Wand"}']\n`;
const SEPARATOR = 'tellraw @s {"selector":"@a","separator":{"text":"; "}}\n';
const SNBT = 'tellraw @s {text:"Gate",color:"red"}\n';
const BAD_COLOUR = 'tellraw @s {"text":"Gate","color":"grey"}\n';

const HINT = /format number in pack\.mcmeta seems out of date.*--from-version/;

function eightFiles(content, folder = "data/town/function") {
  return Object.fromEntries(Array.from({ length: 8 }, (_, index) => [`${folder}/f${index}.mcfunction`, content]));
}

test.each([
  [6, "data/town/functions", COMPONENTS, "1.20.6"],
  [6, "data/town/functions", SEPARATOR, "1.17"],
  [61, "data/town/function", SNBT, "1.21.5"],
])("newer text under format %i in %s is listed for five files: %s", (format, folder, line, fromVersion) => {
  const pack = { "pack.mcmeta": mcmeta(format), ...eightFiles(line.repeat(3), folder) };
  const findings = checkPack(pack);
  expect(findings.map(({ message }) => HINT.test(message))).toEqual([false, false, false, false, true]);
  expect(checkPack(pack, { fromVersion })).toEqual([]);
});

test("a named release lists every place", () => {
  const pack = { "pack.mcmeta": mcmeta(61), ...eightFiles(SNBT + SNBT) };
  expect(checkPack(pack, { version: "1.21.4" })).toHaveLength(16);
});

test("a mistake that later releases refuse too is listed in every file", () => {
  const findings = checkPack({ "pack.mcmeta": mcmeta(61), ...eightFiles(SNBT + BAD_COLOUR) });
  expect(findings.filter(({ message }) => message.includes("grey"))).toHaveLength(8);
});

test("warnings do not hide a later error", () => {
  const pack = {
    "pack.mcmeta": mcmeta(6),
    ...eightFiles(COMPONENTS, "data/town/functions"),
    "data/town/functions/last.mcfunction": SEPARATOR,
  };
  expect(checkPack(pack).filter(({ severity }) => severity === "error")).toHaveLength(1);
});

test("new text in an overlay for old releases is not blamed on the format number", () => {
  const pack = {
    "pack.mcmeta": mcmeta(48, { overlays: { entries: [{ directory: "old", formats: [48, 57] }] } }),
    ...eightFiles(SNBT, "old/data/town/function"),
  };
  expect(checkPack(pack).map(({ message }) => HINT.test(message))).toEqual(Array(8).fill(false));
});
