import type { Call } from "../../core/context.js";
import type { Component } from "../../model/component.js";
import { checkTagOptions } from "../custom-tags.js";
import type { TagReadOptions } from "../tag-options.js";
import { SECTION_CODE } from "./escape.js";
import { Reducer, type Guest } from "./reducer.js";

export function readTags(input: string, options: TagReadOptions, call: Call, guest?: Guest): Component {
  checkTagOptions(options);
  const given = options.placeholders && Object.entries(options.placeholders);
  const placeholders = given && new Map(given.map(([name, value]) => [name.toLowerCase(), value]));
  const standard = !(placeholders ?? options.customTags ?? options.allowedTags);
  return new Reducer(input, { options, call, placeholders, standard, guest }).reduce();
}

export function readMiniMessage(input: string, options: TagReadOptions, call: Call): Component {
  const start = input.includes("§") ? input.search(SECTION_CODE) : -1;
  if (start >= 0) {
    call.fail(
      "minimessage/legacy-code",
      `the legacy code ${input.slice(start, start + 2)} is not allowed in MiniMessage`,
      { start, end: start + 2 },
    );
  }
  return readTags(input, options, call);
}
