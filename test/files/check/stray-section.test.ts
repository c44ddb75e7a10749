import { expect, test } from "vitest";
import { check, expectOne } from "./helpers.js";

test.each(["&7Only 5§ today", "§§eTwo of them"])("the § of %s starts no code", (message) =>
  expectOne(check([message, "&7Hi"]), { code: "check/stray-section", severity: "error", words: "remove it", message }),
);

test.each(["§{color}Hi you", "§#{hex}Hi you", "§[font=small]Hi you", "§x§f§f§8§8§0§0Hi &7you"])("%s works", (message) =>
  expect(check([message, "&7Hi", "&cNo"])).toEqual([]),
);

test("a saved item may have a hidden mark", () =>
  expect(check(['{id:"stick",Lore:[\'{"text":"§q"}\']}', "&7Hi you", "&cNo way"])).toEqual([]));

test("a § at the end starts no code", () =>
  expect(check(["&7Only five§", "&7Hi"])).toMatchObject([{ code: "check/stray-section" }]));
