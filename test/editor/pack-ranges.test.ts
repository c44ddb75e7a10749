import fc from "fast-check";
import { parse } from "inksac";
import { checkFiles } from "inksac/files";
import { describe, expect, it } from "vitest";
import { inputs, mcmeta, migratePack } from "../files/packs/run-pack.js";
import { chooser, componentData, quote, spell, unescaped } from "./component-data.js";
import { cut, edited, FUNCTION, OLD, openIn, upgradesAt } from "./open-pack.js";

const PREDICATE = "data/a/predicate/p.json";
const VERSION = "1.21.5";

/** Each puts a component's JSON into `layers` strings. `snbt` and `json` quote a text. */
const QUOTINGS = {
  "a command": { layers: 0, wrap: (text) => `tellraw @a ${text}` },
  "a macro line": { layers: 1, wrap: (text, { snbt }) => `$give $(who) stick[custom_name=${snbt(text)}]` },
  "a command in a string": {
    layers: 1,
    wrap: (text, { snbt }) => `setblock ~ ~ ~ command_block{Command:${snbt(`tellraw @a ${text}`)}}`,
  },
  "a string in a command in a string": {
    layers: 2,
    wrap: (text, { snbt }) => `data merge block ~ ~ ~ {Command:${snbt(`summon pig ~ ~ ~ {CustomName:${snbt(text)}}`)}}`,
  },
  "a JSON file": { layers: 0, path: "data/a/advancement/a.json", wrap: (text) => `{"display":{"title":${text}}}` },
  "a string of SNBT in a JSON string": {
    layers: 2,
    path: PREDICATE,
    wrap: (text, { snbt, json }) => `{"predicate":{"nbt":${json(`{CustomName:${snbt(text)}}`)}}}`,
  },
};

/** The game trims each line, so a line is never continued before a space. */
function withContinuedLines(command, ending, choose) {
  const characters = Array.from(command);
  const mayBreak = (index) => index > 0 && characters[index] !== " " && choose(...Array(20).fill(false), true);
  return characters.map((character, index) => (mayBreak(index) ? `\\${ending}  ${character}` : character)).join("");
}

function fileFor({ wrap, path = FUNCTION }, component, seed) {
  const choose = chooser(seed);
  const ending = choose("\n", "\r\n");
  const body = wrap(component, {
    snbt: (text) => quote(text, "old snbt", choose),
    json: (text) => quote(text, "json", choose),
  });
  const lines = path === FUNCTION ? ["# 😀", choose(body, withContinuedLines(body, ending, choose))] : ["", body];
  return { path, text: choose("", "\ufeff") + lines.join(ending) + ending };
}

const joined = (written) => written.replace(/\\\r?\n {2}/g, "");
const undo = (written, layers) => (layers === 0 ? written : undo(unescaped(written), layers - 1));

describe.each(Object.entries(QUOTINGS))("the ranges in %s", (_, quoting) => {
  const { layers } = quoting;

  function forEachFile(test) {
    const property = fc.property(componentData, fc.nat(), (data, seed) => {
      const clickEvent = { action: "run_command", value: "/a" };
      const component = spell({ text: "😀\\'", color: "blue", clickEvent, extra: [data] }, "json", seed);
      const { path, text } = fileFor(quoting, component, seed);
      const files = { "pack.mcmeta": mcmeta(OLD), [path]: text };
      test({ component, path, text, files, document: openIn(files, path, { version: VERSION }) });
    });
    fc.assert(property, { seed: 22, numRuns: 40 });
  }

  it("hold the message, its styled characters and its colours", () => {
    forEachFile(({ component, text, document }) => {
      const [message, ...others] = document.messages();
      expect(others).toEqual([]);
      expect(message.text).toBe(component);
      expect(undo(joined(cut(text, message)), layers)).toBe(component);

      // The same component without any quoting shows where the ranges must be.
      const bare = `tellraw @a ${component}`;
      const plain = openIn({ [FUNCTION]: bare }, FUNCTION);
      const inText = (offset) => undo(joined(text.slice(message.start, offset)), layers).length;
      const inBare = ({ start, end, ...rest }) => ({ start: start - 11, end: end - 11, ...rest });
      const inComponent = ({ start, end, ...rest }) => ({ start: inText(start), end: inText(end), ...rest });
      expect(document.colors().map(inComponent)).toEqual(plain.colors().map(inBare));

      const styles = document.styles().map(inComponent);
      const expected = plain.styles().map(inBare);
      // A continued line cuts a stretch in two.
      const holderOf = ({ start, end }) => expected.find((whole) => whole.start <= start && end <= whole.end);
      if (joined(text) === text) expect(styles).toEqual(expected);
      for (const style of styles) expect({ ...holderOf(style), start: style.start, end: style.end }).toEqual(style);
      for (const style of document.styles()) expect(cut(text, style)).toMatch(/^[^\r\n\p{Surrogate}]+$/u);
    });
  });

  it("let a picker write a colour", () => {
    forEachFile(({ component, text, document }) => {
      document.update(edited(text, [document.colorEdits(document.colors()[0], "#123456")[0]]));
      expect(document.messages()[0].component).toEqual(parse(component.replace("blue", "#123456"), "json"));
    });
  });

  it("are those of check and migrate for findings and upgrades", () => {
    forEachFile(({ path, text, files, document }) => {
      const { findings } = [...checkFiles(inputs(files), { version: VERSION })].at(-1);
      const withoutMark = text.replace("\ufeff", "");
      const described = (found, source) => found.map(({ span, ...rest }) => ({ ...rest, at: cut(source, span) }));
      expect(findings).not.toEqual([]);
      expect(described(document.findings(), text)).toEqual(described(findings, withoutMark));

      const [upgrade] = upgradesAt(document, document.messages()[0].start);
      expect(edited(text, upgrade.edits)).toBe(migratePack(files, VERSION).files[path]);
    });
  });
});
