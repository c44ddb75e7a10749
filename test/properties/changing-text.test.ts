import fc from "fast-check";
import { gradient, join, literal, parse, replaceText, serialize, toRuns, truncate, withoutEvents } from "inksac";
import { expect, test } from "vitest";
import { component, SEED } from "./arbitraries.js";

const check = (...args) => fc.assert(fc.property(...args), { seed: SEED, numRuns: 500 });
const components = component.map((json) => parse([json], "json"));

const CLUSTERS = ["a", "b", " ", "\n", "a\u0301", "😀", "👨‍👩‍👧", "👩", "👍🏽", "🇳🇴"];
const clusters = fc.array(fc.constantFrom(...CLUSTERS), { maxLength: 12 });
const styles = fc.constantFrom({}, { color: "red" }, { bold: true }, { insertion: "a" });
const codes = fc.constantFrom("", "", "§c", "§l", "§r§a");

/** A message whose clusters are known. A new style or a `§` code may start at any code point. */
const messages = fc
  .tuple(clusters, fc.infiniteStream(fc.tuple(styles, codes)), fc.boolean())
  .map(([pieces, looks, painted]) => {
    const runs = Array.from(pieces.join(""), (point) => {
      const [style, code] = looks.next().value;
      return literal(code + point, style);
    });
    return { pieces, message: painted ? gradient(pieces.join(""), ["red", "blue"]) : join(runs) };
  });

const textOf = (message) =>
  toRuns(message)
    .map(({ text }) => text)
    .join("");
/** Each code point that is drawn, with its style. */
const pointsOf = (message) => toRuns(message).flatMap(({ text, style }) => Array.from(text, (point) => [point, style]));

test("replaceText replaces the clusters that match, and no part of another", () =>
  check(messages, fc.constantFrom(...CLUSTERS), ({ pieces, message }, search) => {
    const wanted = pieces.map((piece) => (piece === search ? "<>" : piece)).join("");
    expect(textOf(replaceText(message, search, "<>"))).toBe(wanted);
  }));

test("a match that is replaced by itself looks the same", () =>
  check(messages, ({ message }) => {
    expect(pointsOf(replaceText(message, /[ab ]+/, ([text]) => text))).toEqual(pointsOf(message));
  }));

test("replaceText leaves no match in any text, and changes no other content", () =>
  check(components, (message) => {
    const json = (value) => serialize(value, "json", { validate: false });
    const replaced = json(replaceText(message, "Hi", "Yo"));
    expect(replaced).not.toMatch(/"text":"(?:[^"\\]|\\.)*Hi/);
    const contentOf = (text) => new Set(text.match(/"(?:translate|keybind|selector|nbt|sprite)":"(?:[^"\\]|\\.)*"/g));
    const withoutHovers = withoutEvents(message);
    expect(contentOf(json(replaceText(withoutHovers, "Hi", "Yo")))).toEqual(contentOf(json(withoutHovers)));
  }));

test("truncate keeps the first clusters as they looked", () =>
  check(messages, fc.nat(13), ({ pieces, message }, count) => {
    const points = [...pieces.slice(0, count).join("")].length;
    expect(pointsOf(truncate(message, count))).toEqual(pointsOf(message).slice(0, points));
  }));

test("what truncate gives is the start of the message, and is not cut again", () =>
  check(components, fc.nat(20), (message, count) => {
    const cut = truncate(message, count);
    const start = textOf(cut);
    expect(textOf(message).slice(0, start.length)).toBe(start);
    expect(truncate(cut, count)).toBe(cut);
  }));

test("withoutEvents drops the events of the game's JSON, and nothing else", () =>
  check(component, (json) => {
    const isEvent = (key) => ["click_event", "hover_event", "insertion"].includes(key);
    const bare = JSON.parse(JSON.stringify(json, (key, value) => (isEvent(key) ? undefined : value)));
    expect(withoutEvents(parse([json], "json"))).toEqual(parse([bare], "json"));
  }));
