// Bukkit reads YAML with SnakeYAML. These tests need a JDK and Debian's libyaml-snake-java, or SNAKEYAML as the path of its jar.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import fc from "fast-check";
import { convert } from "inksac";
import { migrateFile } from "inksac/files";
import { expect, test } from "vitest";
import { folderWith } from "../cli/run.js";
import { SAMPLES } from "../files/samples.js";

/** The values that SnakeYAML finds in each text. */
function valuesIn(texts) {
  const folder = folderWith(Object.fromEntries(texts.map((text, index) => [index, text])));
  const jar = process.env.SNAKEYAML ?? "/usr/share/java/snakeyaml.jar";
  const printed = execFileSync(
    "java",
    ["-cp", jar, "test/snakeyaml/Strings.java", ...texts.map((_, index) => join(folder, `${index}`))],
    { encoding: "utf8" },
  );
  return printed
    .split("\n")
    .slice(0, -1)
    .map((line) => (line === "refused" ? line : line.split(",").map((hex) => Buffer.from(hex, "hex").toString())));
}

test("we read what SnakeYAML reads, and it reads what we write", () => {
  const files = [
    SAMPLES.yaml,
    "a:\n  b: '&aOne\n  two'\n  c: \"&bThree\nfour\"\n",
    "a:\n  b: [\n  '&aOne',\n'&bTwo'\n]\n  c: {d: '&cThree',\n  e: 1}\n",
    "a: \"&aOne\"# note\nb: '&bTwo'#note\nc: ['&cThree']# note\n",
    "a: '&aOne'\na: '&bTwo'\n",
    "a: '&aOne'\n&6Gold:\n  b: '&bTwo'\n",
    "a: '&aOne'\u2028\nb:\u0085\n  c: '&bTwo'\n",
    "a: !!str '&aOne'\r\nb: >\r\n  &bTwo\r\n\r\n  three\r\n",
  ];
  const results = files.map((text) => migrateFile(text, { type: "yaml", from: "ampersand", to: "section" }));
  const found = valuesIn([...files, ...results.map(({ output }) => output)]);
  const withSections = (value) => (value.includes("://") ? value : value.replace(/&(?=[\da-fl])/g, "§"));
  expect(found.slice(files.length)).toEqual(found.slice(0, files.length).map((values) => values.map(withSections)));
});

test("any message that we write, in any style of quoting, loads as itself", () => {
  const piece = fc.constantFrom(
    ...`a b : # - ? , [ ] { } * ! | > ' " % @ \` \\ é 😀 yes 1`.split(" "),
    " ",
    "\t",
    "\u0085",
    "\u2028",
    "\u00a0",
  );
  const texts = fc
    .sample(fc.array(piece, { minLength: 1, maxLength: 5 }), { seed: 3, numRuns: 300 })
    .map((pieces) => pieces.join(""));
  const messages = texts.map((text) => `<b></b>${text.replaceAll("\\", "\\\\")}`);
  const isSimple = (message) => /^[\w<>/é😀%@!*|?-]+$/u.test(message);
  const pairs = messages.flatMap((message) =>
    [
      JSON.stringify(message).replace(
        /[\u0085\u2028]/g,
        (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
      ),
      ...(/[\u0085\u2028]/.test(message) ? [] : [`'${message.replaceAll("'", "''")}'`, `|-\n  ${message}`]),
      ...(isSimple(message) ? [message] : []),
    ].map((spelled) => [message, `a: ${spelled}\nb: end\n`]),
  );
  const results = pairs.map(([, text]) =>
    migrateFile(text, { type: "yaml", from: "minimessage", to: "plain", include: ["a"] }),
  );
  expect(results.filter(({ changed }) => changed === 1).length).toBeGreaterThan(pairs.length * 0.8);
  expect(valuesIn(results.map(({ output }) => output))).toEqual(
    pairs.map(([message], index) => [
      results[index].changed ? convert(message, { from: "minimessage", to: "plain" }) : message,
      "end",
    ]),
  );
});
