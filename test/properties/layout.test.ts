import fc from "fast-check";
import { join, literal, serialize, splitLines, translatable, walk } from "inksac";
import { center, measure, paginate, wrap } from "inksac/layout";
import { expect, test } from "vitest";
import { reported } from "../helpers.js";
import { SEED } from "./arbitraries.js";

const settings = { seed: SEED, numRuns: 400 };
const word = fc.array(fc.constantFrom(..."iWl.aé世😀    \n"), { maxLength: 30 }).map((pieces) => pieces.join(""));
const style = fc.record(
  { bold: fc.boolean(), underlined: fc.boolean(), insertion: fc.constantFrom("a", "b") },
  { requiredKeys: [] },
);
const message = fc
  .array(fc.tuple(word, style), { maxLength: 6 })
  .map((runs) => join(runs.map(([text, own]) => literal(text, own))));
const width = fc.integer({ min: 1, max: 330 });

const plain = (component) => serialize(component, "plain");
const styledCharacters = (component) =>
  [...walk(component)].flatMap(({ component: { text }, style }) => [...text].map((character) => [character, style]));
const visible = (component) => styledCharacters(component).filter(([character]) => !" \n".includes(character));

test("wrapping loses only the one space or line break at which a line ends", () => {
  fc.assert(
    fc.property(message, width, (component, most) => {
      const lines = wrap(component, most);
      expect(lines.flatMap(visible)).toEqual(visible(component));
      const pattern = lines.map((line) => plain(line).replaceAll(".", "\\.")).join("[ \\n]?");
      expect(plain(component)).toMatch(new RegExp(`^${pattern}[ \\n]?$`));
    }),
    settings,
  );
});

test("no line is too wide, unless it is one character", () => {
  fc.assert(
    fc.property(message, width, (component, most) => {
      expect(wrap(component, most).filter((line) => measure(line) > most && [...plain(line)].length > 1)).toEqual([]);
    }),
    settings,
  );
});

test("a centred line is within two pixels of the middle, and its padding has no underline", () => {
  fc.assert(
    fc.property(message, width, (component, room) => {
      for (const line of splitLines(component).filter((part) => plain(part) !== "")) {
        const most = measure(line) + room;
        const centred = center(line, most);
        expect(Math.abs(measure(centred) - measure(line) - room / 2)).toBeLessThanOrEqual(2);
        expect(measure(centred)).toBeLessThanOrEqual(most);
        const padding = styledCharacters(centred).slice(0, -styledCharacters(line).length);
        expect(padding.filter(([character, own]) => character !== " " || own.underlined)).toEqual([]);
      }
    }),
    settings,
  );
});

test("pages hold all the text, and each fits a book", () => {
  fc.assert(
    fc.property(fc.array(message, { maxLength: 8 }), (parts) => {
      const pages = paginate(join(parts));
      expect(pages.flatMap(visible)).toEqual(visible(join(parts)));
      for (const page of pages) expect(wrap(page, "book").length).toBeLessThanOrEqual(14);
    }),
    { ...settings, numRuns: 100 },
  );
});

test("content of unknown width is reported, unless it is resolved", () => {
  const measured = (options) => reported((onDiagnostic) => measure(translatable("k"), { ...options, onDiagnostic }));
  expect(measured().codes).toEqual(["layout/unknown-width"]);
  expect(measured({ resolve: { language: new Map([["k", "Hi"]]) } })).toMatchObject({ result: 8, codes: [] });
});
