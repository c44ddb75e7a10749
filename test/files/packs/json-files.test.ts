import { expect, test } from "vitest";
import { checkPack, mcmeta, migratePack } from "./run-pack.js";

const PATH = "data/a/predicate/p.json";
const packWith = (format, json) => ({ "pack.mcmeta": mcmeta(format), [PATH]: json });

test.each([
  ["an objective named like a component", '{"condition":"entity_scores","scores":{"custom_name":{"min":1}}}'],
  ["a test that an item has a name", '{"condition":"match_tool","predicate":{"predicates":{"custom_name":{}}}}'],
])("%s is not text", (_, json) => {
  const files = packWith(94, json);
  expect(checkPack(files)).toEqual([]);
  expect(migratePack(files, "1.21.4")).toEqual({ files, findings: [] });
});

test("a string may run over several lines", () => {
  const json = (name) =>
    `{"predicate":{"components":{"custom_data":"{\n\tlevel: 1\n}","custom_name":${name}}},"condition":"match_tool"}`;
  const old = packWith(57, json(String.raw`"{\"text\":\"a\",${"\n"}\"bold\":true}"`));
  expect(checkPack(old)).toEqual([]);
  expect(migratePack(old, "1.21.5")).toEqual({ files: packWith(57, json('{"text":"a","bold":true}')), findings: [] });
});

test("inline text with a raw line break keeps it", () => {
  const json = (event) => `{"function":"set_name","name":{"text":"a\nb",${event}:"c"}}}`;
  const { files, findings } = migratePack(
    packWith(57, json('"hoverEvent":{"action":"show_text","contents"')),
    "1.21.5",
  );
  expect(findings).toEqual([]);
  expect(files[PATH]).toBe(json('"hover_event":{"action":"show_text","value"'));
});
