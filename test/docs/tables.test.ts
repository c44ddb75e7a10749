import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { GAME_VERSIONS } from "inksac";
import { expect, test } from "vitest";
import { DIAGNOSTIC_CODES } from "../../src/core/diagnostic-codes.js";
import { converted, DIALECTS, WRITABLE } from "../helpers.js";
import { PAGES, read, tableAfter } from "./pages.js";

const styled = (style) => ({ text: "a", ...style });
const click = (event) => styled({ click_event: event });
const hover = (event) => styled({ hover_event: event });

const FEATURES = {
  "Named colour": styled({ color: "red" }),
  "Hex colour": styled({ color: "#12ab34" }),
  "Bold, italic": styled({ bold: true, italic: true }),
  "Underline, strikethrough": styled({ underlined: true, strikethrough: true }),
  Obfuscated: styled({ obfuscated: true }),
  Shadow: styled({ shadow_color: -1 }),
  Font: styled({ font: "alt" }),
  Insertion: styled({ insertion: "b" }),
  Link: click({ action: "open_url", url: "https://example.org" }),
  Command: click({ action: "run_command", command: "/b" }),
  Dialog: click({ action: "show_dialog", dialog: "a:b" }),
  "Custom click": click({ action: "custom", id: "a:b", payload: "c" }),
  "Hover text": hover({ action: "show_text", value: "b" }),
  Item: hover({ action: "show_item", id: "bow" }),
  Entity: hover({ action: "show_entity", id: "pig", uuid: [1, 2, 3, 4] }),
  "Item data": hover({ action: "show_item", id: "bow", components: { "minecraft:damage": 1 } }),
  Translation: { translate: "k" },
  "Its arguments": { translate: "k", with: ["a"] },
  Keybind: { keybind: "key.jump" },
  "Score, selector": { selector: "@p", extra: [{ score: { name: "a", objective: "b" } }] },
  "NBT value": { nbt: "a", entity: "@s" },
  "Sprite, head": { sprite: "a", extra: [{ player: "Ana" }] },
};

test.each([
  ["### Dialects", DIALECTS],
  ["### Other formats", WRITABLE.filter((name) => !DIALECTS.includes(name))],
])("the table under %s is what the writers do", (heading, formats) => {
  const holds = (json, format) => (converted(json, "json", format).losses.length === 0 ? "✓" : "");
  const rows = Object.entries(FEATURES).map(([name, json]) => [name, ...formats.map((format) => holds(json, format))]);
  expect(tableAfter("docs/formats.md", heading)).toEqual([["", ...formats], ...rows]);
});

test("the table of game versions has each known release", () => {
  expect(
    tableAfter("docs/game-versions.md", "# Game versions")
      .slice(1)
      .map(([version]) => version),
  ).toEqual(GAME_VERSIONS);
});

test.each([
  ["## Errors", DIAGNOSTIC_CODES.errors],
  ["## Losses", DIAGNOSTIC_CODES.losses],
  ["## Warnings", DIAGNOSTIC_CODES.warnings],
  ["## Findings of check", DIAGNOSTIC_CODES.findings],
])("the table under %s names exactly the codes of its group", (heading, codes) => {
  const [, ...rows] = tableAfter("docs/diagnostics.md", heading);
  const documented = rows.flatMap(([cell]) => cell.replaceAll("`", "").split(", "));
  expect(documented.toSorted()).toEqual(codes.toSorted());
});

test("each page is in the README and on the site, and each link leads somewhere", () => {
  expect(JSON.parse(read("typedoc.json")).projectDocuments.toSorted()).toEqual(PAGES.slice(1).toSorted());
  for (const page of PAGES.slice(1)) expect(read("README.md")).toContain(`(${page})`);
  const links = PAGES.flatMap((page) =>
    (read(page).match(/(?<=\]\()[\w/-]+\.(?:md|png)(?=[#)])/g) ?? []).map((link) => join(dirname(page), link)),
  );
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});
