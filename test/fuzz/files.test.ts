import fc from "fast-check";
import { GAME_VERSIONS, InksacError } from "inksac";
import { checkFile, migrateFile } from "inksac/files";
import { afterAll, expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { SAMPLES } from "../files/samples.js";
import { DIALECTS, globalKeys } from "../helpers.js";
import { mutationsOf, seedsFor, settings } from "./inputs.js";

const before = globalKeys();
afterAll(() => expect(globalKeys()).toEqual(before));

function expectInside(findings, text) {
  for (const { span } of findings)
    expect(0 <= span.start && span.start <= span.end && span.end <= text.length).toBe(true);
}

/** Only a file that is not valid may be refused, and a second run changes nothing. */
function exercise(text, options) {
  let first;
  try {
    first = migrateFile(text, options);
  } catch (error) {
    if (!(error instanceof InksacError) || !["file/syntax", "file/unsafe"].includes(error.code)) throw error;
    return undefined;
  }
  expectInside([...first.findings, ...checkFile(text, options)], text);
  expect(migrateFile(first.output, options).output).toBe(first.output);
  return first.output;
}

test.each(Object.keys(SAMPLES))("mutated %s files", (type) => {
  const options = fc.record({
    to: fc.constantFrom(...DIALECTS, "plain"),
    version: fc.constantFrom(...GAME_VERSIONS),
    acceptLosses: fc.boolean(),
  });
  fc.assert(
    fc.property(
      mutationsOf([SAMPLES[type]]),
      options,
      (text, chosen) => void exercise(text, { type, from: "ampersand", ...chosen }),
    ),
    settings(0.15),
  );
});

test.each(DIALECTS)("mutated %s messages", (from) => {
  fc.assert(
    fc.property(
      mutationsOf(seedsFor(from).filter((seed) => seed.length < 200)),
      fc.constantFrom(...DIALECTS),
      fc.boolean(),
      (message, to, acceptLosses) => {
        const output = exercise(`a: ${JSON.stringify(message)} # note\nb: 1\n`, {
          type: "yaml",
          from,
          to,
          acceptLosses,
        });
        expect(parseYaml(output)).toEqual({ a: expect.any(String), b: 1 });
      },
    ),
    settings(0.3),
  );
});
