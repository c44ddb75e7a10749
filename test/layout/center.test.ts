import { literal } from "inksac";
import { center } from "inksac/layout";
import { expect, test } from "vitest";

test("a pack's space that is wider than the room gives no padding", () => {
  const widths = { default: { " ": Number.MAX_SAFE_INTEGER } };
  expect(center(literal("Hi"), "chat", { widths })).toEqual(literal("Hi"));
});
