import { expect, test } from "vitest";
import { check, expectOne, MINIMESSAGE } from "./helpers.js";

test.each([
  ["<red Hello you", "write <red>", undefined],
  ["<red>Hello you</red", "write </red>", undefined],
  ["<gray>Hi green>you</green>", "write <green>", undefined],
  ["<red>Hi you<\\red>", "write </red>", "<red>Hi you</red>"],
  ["<gray>Press < reset > now", "write <reset>", undefined],
  ["<red>Hi you< /red>", "write </red>", "<red>Hi you</red>"],
  ["<hover:show_text:'<red>It's <b>new'><click:run_command:'/x'>Go</click></hover>", "do not pair up", undefined],
])("%s is broken, which is said once", (message, words, after) =>
  expectOne(check(message, MINIMESSAGE), { code: "check/broken-tag", severity: "error", words, message, after }),
);

test.each([
  "<gray>If a <b then c> d",
  "<gray>Use /paint <player> <red|blue>",
  "<gray>Write \\<red> or <gradient:<x y>>",
])("%s is not", (message) => expect(check(message, MINIMESSAGE)).toEqual([]));
