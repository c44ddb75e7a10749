import fc from "fast-check";
import { compact, convert, equals, escape, GAME_VERSIONS, literal, parse, serialize, walk } from "inksac";
import { expect, test } from "vitest";
import { converted, look, lookOf, ROUND_TRIPS, reported } from "../helpers.js";
import { component, SEED, text } from "./arbitraries.js";

const settings = (numRuns) => ({
  seed: Number(process.env.SEED ?? SEED),
  numRuns: numRuns * Number(process.env.RUNS_FACTOR ?? 1),
});

function expectNoSilentLoss(json, format, options, tally) {
  const { result, losses } = converted(JSON.stringify(json), "json", format, options);
  const back = JSON.parse(convert(result, { from: format, to: "json", validate: false }));
  if (losses.length > 0) return;
  tally.lossless++;
  expect(look(back), `written as ${result}`).toBe(look(json));
}

test.each(ROUND_TRIPS)("a component comes back from %s, or a loss is reported", (format) => {
  const tally = { lossless: 0 };
  fc.assert(
    fc.property(component, fc.boolean(), (json, closeTags) =>
      expectNoSilentLoss(json, format, { validate: false, closeTags }, tally),
    ),
    settings(600),
  );
  expect(tally.lossless).toBeGreaterThan(5);
});

test.each(["json", "snbt", "nbt"])("the same holds in %s for every release", (format) => {
  const versions = format === "nbt" ? GAME_VERSIONS.slice(GAME_VERSIONS.indexOf("1.20.3")) : GAME_VERSIONS;
  const tally = { lossless: 0 };
  fc.assert(
    fc.property(component, fc.constantFrom(...versions), fc.boolean(), (json, version, validate) =>
      expectNoSilentLoss(json, format, { version, validate }, tally),
    ),
    settings(1200),
  );
  expect(tally.lossless).toBeGreaterThan(200);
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
