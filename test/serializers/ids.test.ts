import { convert } from "inksac";
import { describe, expect, test } from "vitest";
import { converted, look, refusal, ROUND_TRIPS } from "../helpers.js";

const usesOf = (id) => [
  { nbt: "a", storage: id },
  { text: "a", font: id },
  { sprite: id },
  { atlas: id, sprite: "minecraft:a" },
  { player: { texture: id } },
  { text: "a", click_event: { action: "custom", id } },
  { text: "a", click_event: { action: "show_dialog", dialog: id } },
  { selector: `@s[predicate=${id}]` },
];

describe("an id with an empty path", () => {
  test.each(["shop:", "minecraft:", ":", ""].flatMap(usesOf))("%j is read strictly, and written", (json) => {
    const { result, codes } = converted(json, "json", "json", { strict: true });
    expect([JSON.parse(result), codes]).toEqual([json, []]);
  });

  test.each(ROUND_TRIPS)("comes back from %s, or a loss is reported", (format) => {
    for (const json of ["shop:", "minecraft:"].flatMap(usesOf)) {
      const { result, losses } = converted(json, "json", format);
      const back = JSON.parse(convert(result, { from: format, to: "json" }));
      if (losses.length === 0) expect(look(back), String(result)).toBe(look(json));
    }
  });

  test.each([
    { action: "show_item", id: "shop:" },
    { action: "show_entity", id: "shop:", uuid: [0, 0, 0, 1] },
  ])("names no item and no entity: %j", (event) => {
    const json = { text: "a", hover_event: event };
    expect(refusal(() => converted(json, "json", "json", { strict: true })).code).toBe("game/invalid");
    expect(converted(json, "json", "json").losses).toEqual(["loss/hover"]);
  });
});
