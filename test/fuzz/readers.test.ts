import fc from "fast-check";
import {
  compile,
  detectFormat,
  GAME_VERSIONS,
  InksacError,
  loadLanguage,
  parse,
  parseSyntax,
  serialize,
  toCommand,
  tokenize,
} from "inksac";
import { afterAll, expect, test } from "vitest";
import { DIAGNOSTIC_CODES } from "../../src/core/diagnostic-codes.js";
import { bytes, globalKeys, READABLE, refusal, WRITABLE } from "../helpers.js";
import { mutationsOf, noise, seedsFor, settings } from "./inputs.js";

const before = globalKeys();
afterAll(() => expect(globalKeys()).toEqual(before));

function expectInside(span, input) {
  if (span)
    expect(0 <= span.start && span.start <= span.end && span.end <= input.length, `span ${JSON.stringify(span)}`).toBe(
      true,
    );
}

function expectCovered({ start, end, children }) {
  if (!children?.length) return;
  expect([start, ...children.map((child) => child.end)]).toEqual([...children.map((child) => child.start), end]);
  children.forEach(expectCovered);
}

const MINIMESSAGE_ERRORS = ["minimessage/legacy-code", "minimessage/strict"];

/** Why each reader may refuse, besides a limit. The legacy ones read MiniMessage too, with `mixed`. */
const READ_ERRORS = {
  allay: ["allay/syntax", "allay/undefined", "allay/duplicate", "allay/standalone", "game/invalid"],
  minimessage: MINIMESSAGE_ERRORS,
  scroll: ["scroll/invalid-tag"],
  ampersand: MINIMESSAGE_ERRORS,
  section: MINIMESSAGE_ERRORS,
  sponge: ["sponge/syntax", "sponge/variable", "sponge/directive"],
  minedown: ["minedown/invalid"],
  quicktext: [],
  discord: [],
  json: ["json/syntax", "game/invalid"],
  snbt: ["snbt/syntax", "game/invalid"],
  nbt: ["nbt/syntax", "game/invalid"],
  ansi: [],
  bedrock: ["json/syntax", "game/invalid"],
  motd: ["motd/missing"],
};
const LIMIT_ERRORS = ["limit/input", "limit/depth", "limit/expansion", "limit/output"];
const REPORTED_CODES = [...DIAGNOSTIC_CODES.warnings, ...DIAGNOSTIC_CODES.losses];

/** The result of an action, or undefined if it refuses with one of `codes` or at a limit. */
function attempt(input, codes, action) {
  try {
    return action(({ code, span }) => {
      expect(REPORTED_CODES).toContain(code);
      expectInside(span, input);
    });
  } catch (error) {
    if (!(error instanceof InksacError)) throw error;
    expect([...codes, ...LIMIT_ERRORS], error.message).toContain(error.code);
    expectInside(error.span, input);
    return undefined;
  }
}

const writing = fc.record({
  to: fc.constantFrom(...WRITABLE),
  version: fc.constantFrom(...GAME_VERSIONS),
  as: fc.constantFrom("lore", "sign", "book", "motd"),
});

/** Reads an input and writes the result. Returns whether it was read. */
function exercise(input, format, options, { to, version, as }) {
  // `p` among the values is an object, which only Sponge can look into.
  const codes = options.placeholders ? [...READ_ERRORS[format], "option/invalid"] : READ_ERRORS[format];
  const component = attempt(input, codes, (onDiagnostic) => parse(input, format, { ...options, onDiagnostic }));
  if (!component) return false;
  // Writing checks the component first, so this also shows that the reader made a valid one.
  serialize(component, "plain");
  attempt(input, to === "nbt" ? ["version/no-nbt"] : [], (onDiagnostic) =>
    serialize(component, to, { version, onDiagnostic }),
  );
  attempt(input, [], (onDiagnostic) => toCommand(component, as, { version, onDiagnostic }));
  return true;
}

/** A refusal passes, so a reader that refused nearly everything would leave the writers untested. */
function expectEnoughRead(outcomes) {
  expect(outcomes.filter(Boolean).length / outcomes.length).toBeGreaterThan(0.1);
}

const flags = fc.record({
  strict: fc.boolean(),
  mixed: fc.boolean(),
  pluginHex: fc.boolean(),
  pluginColors: fc.boolean(),
  autolink: fc.boolean(),
  keepLinks: fc.boolean(),
  sectionCodes: fc.boolean(),
});
const VALUES = { who: "<b>&c", n: 1.5, name: parse("<red>a<key:k>", "minimessage"), 0: "x", p: { items: [1] } };

test.each(READABLE.filter((name) => name !== "nbt" && name !== "plain"))("%s", (format) => {
  const inputs = fc.oneof(
    { weight: 2, arbitrary: mutationsOf(seedsFor(format)) },
    { weight: 2, arbitrary: mutationsOf([...seedsFor(format), ...seedsFor("minimessage").slice(0, 20)]) },
    noise,
  );
  const outcomes = [];
  fc.assert(
    fc.property(inputs, flags, fc.boolean(), writing, (input, options, fills, target) => {
      outcomes.push(exercise(input, format, { ...options, placeholders: fills ? VALUES : undefined }, target));
      attempt(input, READ_ERRORS[format], (onDiagnostic) =>
        serialize(compile(input, format, { ...options, onDiagnostic }).fill({ who: "x" }), "json"),
      );
      const tree = parseSyntax(input, format, options);
      expect([tree.start, tree.end]).toEqual([0, input.length]);
      expectCovered(tree);
      const tokens = tokenize(input, format, options);
      expect(tokens.map(({ start }) => start)).toEqual([0, ...tokens.map(({ end }) => end)].slice(0, tokens.length));
      expect(tokens.at(-1)?.end ?? 0).toBe(input.length);
    }),
    settings(),
  );
  expectEnoughRead(outcomes);
});

test("nbt", () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 5, 7, 8, 9, 10, 11, 12, 0x7f, 0x80, 0xf0, 0xff)), {
    maxLength: 3,
  });
  const outcomes = [];
  fc.assert(
    fc.property(
      fc.constantFrom(...seedsFor("nbt")),
      changes,
      fc.nat(3),
      flags,
      writing,
      (seed, edits, cut, options, target) => {
        const input = bytes(seed).slice(0, cut === 3 ? -1 : undefined);
        for (const [place, byte] of edits) input[place % input.length] = byte;
        outcomes.push(exercise(input, "nbt", options, target));
      },
    ),
    settings(),
  );
  expectEnoughRead(outcomes);
});

test("already parsed objects", () => {
  const key = fc.constantFrom(
    ..."text extra type value translate with color hoverEvent hover_event click_event action contents id player score nbt entity __proto__".split(
      " ",
    ),
  );
  const leaf = fc.oneof(
    fc.constantFrom(..."compound list string int long intArray show_item show_text custom a".split(" ")),
    fc.double(),
    fc.bigInt(),
    fc.constant(null),
  );
  const values = fc.anything({
    key,
    values: [leaf],
    maxDepth: 4,
    withTypedArray: true,
    withMap: true,
    withBoxedValues: true,
    withSparseArray: true,
  });
  fc.assert(
    fc.property(values, fc.constantFrom("json", "nbt"), writing, (value, format, target) => {
      const component = attempt({ length: Infinity }, ["input/invalid", ...READ_ERRORS[format]], () =>
        parse(value, format),
      );
      if (component) attempt("", [], () => serialize(component, target.to));
      expect(refusal(() => serialize(value, target.to)).code).toBe("component/invalid");
    }),
    settings(),
  );
});

test("format detection and language files", () => {
  const seeds = ["allay", "minimessage", "ampersand", "json", "sponge"].flatMap((format) =>
    seedsFor(format).slice(0, 60),
  );
  fc.assert(
    fc.property(mutationsOf(seeds), (input) => {
      const { format, confidence, candidates } = detectFormat(input);
      expect(confidence > 0 && confidence <= 1 && candidates[0] === format).toBe(true);
      attempt(input, ["language/invalid"], () => loadLanguage(input));
    }),
    settings(0.4),
  );
});
