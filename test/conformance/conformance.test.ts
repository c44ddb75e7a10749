import { convert } from "inksac";
import { describe, expect, test } from "vitest";
import { bytes, casesOf, converted, look, READABLE, refusal } from "../helpers.js";

const FILES = ["allay", "minimessage", "minimessage-recent", "legacy", "scroll", "sponge", "game"];

describe.each(FILES)("%s", (file) => {
  test.each(casesOf(file))("$id", ({ from, input, options, expect: wanted }) => {
    const read = () =>
      JSON.parse(
        convert(from === "nbt" ? bytes(input) : input, { from, to: "json", validate: "exact" in wanted, ...options }),
      );
    if (wanted.error) expect(refusal(read).code).toMatch(/^[a-z]+\/[a-z-]+$/);
    else if ("exact" in wanted) expect(read()).toEqual(wanted.exact);
    else expect(look(read())).toBe(look(wanted.component));
  });
});

const MOST_LOSSY = { json: 0.01, snbt: 0.01, nbt: 0.01, minimessage: 0.05 };

test.each(READABLE)("every expected component comes back from %s, or a loss is reported", (format) => {
  const components = FILES.flatMap(casesOf).flatMap(({ expect: wanted }) =>
    "component" in wanted ? [wanted.component] : [],
  );
  let lossy = 0;
  for (const component of components) {
    const { result, losses } = converted(JSON.stringify(component), "json", format, { validate: false });
    const back = JSON.parse(convert(result, { from: format, to: "json", validate: false }));
    if (losses.length > 0) lossy++;
    else expect(look(back), String(result)).toBe(look(component));
  }
  expect(lossy / components.length).toBeLessThan(MOST_LOSSY[format] ?? 1);
});
