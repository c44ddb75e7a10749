// Other people's real messages and files, which are not part of this repository. SAMPLES names their folder.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseLines } from "dot-properties";
import { convert, loadLanguage, parse } from "inksac";
import { checkFile, fileTypeOf, migrateFile } from "inksac/files";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { describe, expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { bytes, converted, look, lookOf } from "../helpers.js";

const filesIn = (folder) => readdirSync(join(process.env.SAMPLES, folder)).map((name) => join(folder, name));
const read = (path) => readFileSync(join(process.env.SAMPLES, path), "utf8");

test.each(filesIn("game").filter((path) => path.endsWith(".jsonl")))(
  "each line of %s survives json, snbt and nbt",
  (path) => {
    for (const line of read(path).split("\n").filter(Boolean)) {
      const { from, input } = JSON.parse(line);
      const source = from === "nbt" ? bytes(input) : input;
      for (const to of ["json", "snbt", "nbt"]) {
        const { result, losses } = converted(source, from, to, { validate: false });
        expect([lookOf(parse(result, to)), losses], input).toEqual([lookOf(parse(source, from)), []]);
      }
      // Where the input is JSON without the SNBT hovers of old, what it shows is known without our reader.
      if (from === "json" && !/show_(?:entity|item)", ?"value/.test(input))
        expect(lookOf(parse(input, from)), input).toBe(look(JSON.parse(input)));
    }
  },
);

test.each(filesIn("game/lang"))("%s loads", (path) => {
  expect(loadLanguage(read(path), path.endsWith(".lang") ? "lang" : "json").size).toBeGreaterThan(50);
});

test.each(filesIn("game/mcfunction"))("%s migrates once", (path) => {
  const options = { type: "mcfunction", version: "1.21.5" };
  const { output, findings } = migrateFile(read(path), options);
  const reportedLines = findings.map(({ line }) => line);
  expect(
    output
      .split("\n")
      .filter((line, i) => /(?:click|hover)Event|'\{"text/.test(line) && !reportedLines.includes(i + 1)),
  ).toEqual([]);
  expect(migrateFile(output, options).output).toBe(output);
});

const leaves = (value) =>
  typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([key, item]) => [key, ...leaves(item)])
    : [value];
const QUOTED = /("(?:[^"\\]|\\.)*")/;

/** A file as its keys and values in order, read without src/files. */
const PARSERS = {
  yaml: (text) => leaves(parseYaml(text, { uniqueKeys: false })),
  json: (text) => leaves(JSON.parse(text)),
  toml: (text) => leaves(getStaticTOMLValue(parseTOML(text))),
  properties: (text) => parseLines(text).flat(),
  hocon: (text) => text.split(QUOTED).map((piece, i) => (i % 2 === 1 ? JSON.parse(piece) : piece)),
};
const PLACEHOLDER = /%[\w:]+%|%\d\$s|\{[\w-]+\}/g;
const comments = (text) => text.match(/(?:^|\s)#\s.*/gm);

describe.each([
  ["ampersand", "minimessage"],
  ["section", "minimessage"],
  ["minimessage", "ampersand"],
])("from %s to %s", (from, to) => {
  test.each(filesIn("plugins").filter(fileTypeOf))(
    "%s changes in its messages alone, keeps their look, and settles",
    (path) => {
      const [text, type] = [read(path), fileTypeOf(path)];
      const { output, changed } = migrateFile(text, { type, from, to });
      const [before, after] = [PARSERS[type](text), PARSERS[type](output)];
      expect([after.length, output.split("\n").length, comments(output)]).toEqual([
        before.length,
        text.split("\n").length,
        comments(text),
      ]);
      const pairs = before.flatMap((value, i) => (value === after[i] ? [] : [[value, after[i]]]));
      expect(pairs).toHaveLength(changed);
      for (const [old, migrated] of pairs) {
        expect(migrated.match(PLACEHOLDER), old).toEqual(old.match(PLACEHOLDER));
        // A placeholder in a gradient gets one colour, so there only the text is compared.
        const view =
          /<(?:gradient|rainbow)/.test(old) && PLACEHOLDER.exec(old)
            ? (input, options) => convert(input, { ...options, to: "plain" })
            : (input, options) => lookOf(parse(input, options.from, options));
        PLACEHOLDER.lastIndex = 0;
        expect(view(migrated, { from: to }), old).toBe(
          view(old, {
            from: from === "section" ? from : "ampersand",
            mixed: true,
            bothMarkers: from !== "section",
            keepLinks: true,
            pluginColors: from !== "minimessage",
          }),
        );
      }
      expect(migrateFile(output, { type, from, to }).changed).toBe(0);
      if (to === "minimessage")
        expect(checkFile(output, { type, from: to }).filter(({ code }) => code === "check/misspelt")).toEqual([]);
    },
  );
});
