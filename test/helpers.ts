import { readFileSync } from "node:fs";
import { convert, InksacError, serialize } from "inksac";
import { canonical, runs } from "./conformance/runs.js";

export const DIALECTS = [
  "allay",
  "minimessage",
  "scroll",
  "ampersand",
  "section",
  "sponge",
  "minedown",
  "quicktext",
  "discord",
];
/** What is written in one of these reads back the same, or a loss is reported. */
export const ROUND_TRIPS = [...DIALECTS, "json", "snbt", "nbt", "plain"];
export const READABLE = [...ROUND_TRIPS, "ansi", "bedrock", "motd"];
export const WRITABLE = [...ROUND_TRIPS, "html", "ansi", "bedrock", "svg"];

export const MESSAGE_CASES =
  "allay minimessage minimessage-recent legacy scroll sponge game minedown quicktext discord bedrock plugin-colours wild".split(
    " ",
  );

export const casesOf = (name) =>
  readFileSync(new URL(`conformance/cases/${name}.jsonl`, import.meta.url), "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** What a player sees of the game's JSON, by the comparison that is independent of src/. */
export const look = (json) => canonical(runs(json));
export const lookOf = (component) => look(JSON.parse(serialize(component, "json", { validate: false })));

/** The result of a call that takes `onDiagnostic`, and what it reported. */
export function reported(action) {
  const diagnostics = [];
  const result = action((diagnostic) => diagnostics.push(diagnostic));
  const codes = diagnostics.map(({ code }) => code);
  return { result, diagnostics, codes, losses: codes.filter((code) => code.startsWith("loss/")) };
}

export const converted = (input, from, to, options = {}) =>
  reported((onDiagnostic) => convert(input, { from, to, ...options, onDiagnostic }));

/** The error of ours that an action throws. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof InksacError) return error;
    throw error;
  }
  throw new Error("it was not refused");
}

export const hex = (bytes) => Buffer.from(bytes).toString("hex");
export const bytes = (digits) => Uint8Array.from(Buffer.from(digits.replaceAll(" ", ""), "hex"));

/** The own keys of the objects that a careless parser writes to. */
export const globalKeys = () =>
  [Object, Object.prototype, Array.prototype, Function.prototype, String.prototype, globalThis].map((object) =>
    Reflect.ownKeys(object).map(String).join(),
  );
