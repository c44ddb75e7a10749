import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import type { Component } from "../../model/component.js";
import { checkTagOptions } from "../custom-tags.js";
import type { TagReadOptions } from "../tag-options.js";
import { SECTION_CODE } from "./escape.js";
import { Reducer, type EmbeddedDialect } from "./reducer.js";

export function readTags(input: string, options: TagReadOptions, call: Call, embedded?: EmbeddedDialect): Component {
  checkTagOptions(options);
  const given = options.placeholders && Object.entries(options.placeholders);
  const placeholders = given && new Map(given.map(([name, value]) => [name.toLowerCase(), value]));
  const isStandard = !(placeholders ?? options.customTags ?? options.allowedTags);
  return new Reducer(new Excerpt(input), { options, call, placeholders, isStandard, embedded }).reduce();
}

const SECTION_CODES = new RegExp(SECTION_CODE, "gi");

function refuseLegacyCodes(input: string, call: Call): void {
  for (const { index: start } of input.matchAll(SECTION_CODES)) {
    const span = { start, end: start + 2 };
    const code = input.slice(span.start, span.end);
    call.failOrNote("minimessage/legacy-code", `the legacy code ${code} is not allowed in MiniMessage`, span);
    call.notes?.add({ kind: "invalid", ...span });
  }
}

export function readMiniMessage(input: string, options: TagReadOptions, call: Call): Component {
  if (input.includes("§")) refuseLegacyCodes(input, call);
  return readTags(input, options, call);
}
