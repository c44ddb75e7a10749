import fc from "fast-check";
import { compact, convert, equals, escape, GAME_VERSIONS, literal, parse, serialize, walk } from "inksac";
import { describe, expect, test } from "vitest";
import { converted, look, lookOf, ROUND_TRIPS, reported } from "../helpers.js";
import { component, SEED, text } from "./arbitraries.js";

const settings = (numRuns) => ({
  seed: Number(process.env.SEED ?? SEED),
  numRuns: numRuns * Number(process.env.RUNS_FACTOR ?? 1),
});

/** A reported loss excuses an input, so the percentage of them is bounded too, on a sample that never changes. */
function lossyPercent(arbitrary, lossesOf) {
  const inputs = fc.sample(arbitrary, { seed: SEED, numRuns: 1000 });
  return (100 * inputs.filter((input) => lossesOf(input).length > 0).length) / inputs.length;
}

const write = (json, format, options) => converted(JSON.stringify(json), "json", format, options);

function expectNoSilentLoss(json, format, options) {
  const { result, losses } = write(json, format, options);
  const back = JSON.parse(convert(result, { from: format, to: "json", validate: false }));
  if (losses.length === 0) expect(look(back), `written as ${result}`).toBe(look(json));
}

const MAX_LOSSY_PERCENT = {
  allay: 45,
  minimessage: 22.5,
  scroll: 64,
  ampersand: 79,
  section: 84,
  sponge: 53,
  minedown: 61,
  quicktext: 17,
  discord: 89.5,
  json: 0,
  snbt: 3,
  nbt: 2.5,
  plain: 92.5,
};

describe.each(ROUND_TRIPS)("%s", (format) => {
  test("a component comes back, or a loss is reported", () => {
    fc.assert(
      fc.property(component, fc.boolean(), (json, closeTags) =>
        expectNoSilentLoss(json, format, { validate: false, closeTags }),
      ),
      settings(600),
    );
  });

  test("no more components have a loss than is known", () => {
    const percent = lossyPercent(component, (json) => write(json, format, { validate: false }).losses);
    expect(percent).toBeLessThanOrEqual(MAX_LOSSY_PERCENT[format]);
  });
});

const MAX_LOSSY_PERCENT_OF_ALL_RELEASES = { json: 41.5, snbt: 42, nbt: 28 };

describe.each(["json", "snbt", "nbt"])("%s for every release", (format) => {
  const versions = format === "nbt" ? GAME_VERSIONS.slice(GAME_VERSIONS.indexOf("1.20.3")) : GAME_VERSIONS;
  const options = fc.record({ version: fc.constantFrom(...versions), validate: fc.boolean() });

  test("a component comes back, or a loss is reported", () => {
    fc.assert(
      fc.property(component, options, (json, given) => expectNoSilentLoss(json, format, given)),
      settings(1200),
    );
  });

  test("no more components have a loss than is known", () => {
    const percent = lossyPercent(fc.tuple(component, options), ([json, given]) => write(json, format, given).losses);
    expect(percent).toBeLessThanOrEqual(MAX_LOSSY_PERCENT_OF_ALL_RELEASES[format]);
  });
});

test.each(["json", "snbt", "nbt"])("validated %s is accepted by the strict reader without a word", (format) => {
  fc.assert(
    fc.property(component, (json) => {
      const written = convert(json, { from: "json", to: format });
      expect(reported((onDiagnostic) => parse(written, format, { strict: true, onDiagnostic })).diagnostics).toEqual(
        [],
      );
    }),
    settings(400),
  );
});

test("MiniMessage with closed tags passes strict mode", () => {
  fc.assert(
    fc.property(component, (json) => {
      const written = convert(json, { from: "json", to: "minimessage", closeTags: true });
      expect(lookOf(parse(written, "minimessage", { strict: true }))).toBe(lookOf(parse(written, "minimessage")));
    }),
    settings(300),
  );
});

test("compaction keeps the look, settles at once, and survives structuredClone", () => {
  fc.assert(
    fc.property(component, (json) => {
      const compacted = compact(parse(json, "json"));
      expect(lookOf(compacted)).toBe(look(json));
      expect(equals(compact(structuredClone(compacted)), compacted)).toBe(true);
    }),
    settings(300),
  );
});

test("a gradient is written as one tag that paints the same", () => {
  const stop = fc.integer({ min: 0, max: 0xffffff }).map((rgb) => `#${rgb.toString(16).padStart(6, "0")}`);
  fc.assert(
    fc.property(
      fc.uniqueArray(stop, { minLength: 2, maxLength: 5 }),
      fc.integer({ min: 12, max: 90 }),
      (stops, length) => {
        const painted = parse(
          `<gray>Go <gradient:${stops.join(":")}>${"x".repeat(length)}</gradient> on`,
          "minimessage",
        );
        const written = serialize(painted, "minimessage");
        expect(lookOf(parse(written, "minimessage"))).toBe(lookOf(painted));
        const shades = new Set([...walk(painted)].map(({ style }) => style.color)).size - 2;
        if (shades > 8) expect(written).toMatch(/^<gray>Go <gradient:[^<]*<\/gradient> on$/);
      },
    ),
    settings(150),
  );
});

/** Well-formed markup that may stand before and after a value. */
const SURROUNDINGS = {
  minimessage: [
    ["", "<red>", "a\\\\", "<b>x</b>", "<key:k>", "<hover:show_text:'a'>"],
    ["", "<b>", "c", "\\<", "<reset>'"],
  ],
  scroll: [
    ["", "<red>", "<b>x</b>", "<hover:'a'>"],
    ["", "<b>", "c", "\\<"],
  ],
  allay: [
    ["", "[a](red)", "{@p}", "{@p} ", "a\\\\"],
    ["", "[b](bold)", "{@p}", "\nc", "n"],
  ],
  sponge: [
    ["", "&b", "&r", "&bold", "&italic", "&underline", "&{red}", "&&", "&/"],
    ["", "&bold", "&{red}x", "}}", "c"],
  ],
  ampersand: [
    ["", "&c", "&lx"],
    ["", "&l", "c", "#123456"],
  ],
  section: [
    ["", "§c", "§lx"],
    ["", "§l", "c"],
  ],
  minedown: [
    ["", "&c", "[a](red) ", "**b**", "&gold&"],
    ["", "&l", "(red)", "&9b", "c"],
  ],
  quicktext: [
    ["", "<red>", "<b>x</b>", "<hover 'a'>"],
    ["", "<b>", "c", "\\<"],
  ],
  plain: [
    ["", "a"],
    ["", "b"],
  ],
};

test.each(Object.entries(SURROUNDINGS))(
  "escaped text reads back as itself in %s, or is reported",
  (format, [befores, afters]) => {
    const MARK = "\ue000";
    fc.assert(
      fc.property(
        text.filter(Boolean),
        fc.constantFrom(...befores),
        fc.constantFrom(...afters),
        (value, before, after) => {
          const { result, losses } = reported((onDiagnostic) => escape(value, format, { onDiagnostic }));
          const reference = serialize(parse(before + MARK + after, format), "json");
          // Even where the text is changed, it brings no style with it.
          const shown = losses.length > 0 ? serialize(parse(result, format), "plain") : value;
          const wanted = JSON.parse(reference.replace(MARK, () => JSON.stringify(shown).slice(1, -1)));
          expect(lookOf(parse(before + result + after, format))).toBe(look(wanted));
          if (losses.length > 0) expect(lookOf(parse(result, format))).toBe(lookOf(literal(shown)));
        },
      ),
      settings(1500),
    );
  },
);

const MAX_LOSSY_PERCENT_OF_ESCAPES = {
  minimessage: 2.5,
  scroll: 1.5,
  allay: 0,
  sponge: 0,
  ampersand: 9.5,
  section: 4.5,
  minedown: 3,
  quicktext: 0,
  plain: 0,
};

test.each(Object.keys(SURROUNDINGS))("escaping for %s changes no more texts than is known", (format) => {
  const lossesOf = (value) => reported((onDiagnostic) => escape(value, format, { onDiagnostic })).losses;
  expect(lossyPercent(text, lossesOf)).toBeLessThanOrEqual(MAX_LOSSY_PERCENT_OF_ESCAPES[format]);
});
