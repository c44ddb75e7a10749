import { checkFile, migrateFile } from "inksac/files";
import { expect, test } from "vitest";

function findings(job, command, version) {
  const options = { type: "mcfunction", version };
  return job === "check" ? checkFile(command, options) : migrateFile(command, options).findings;
}

const HEX = 'tellraw @a {"text":"a","color":"#fe5656"}';
const LINK = 'tellraw @a {"text":"a","clickEvent":{"action":"open_url","value":"example.org"}}';
const IN_COMMAND_BLOCK = `setblock ~ ~ ~ command_block{Command:'${HEX}'}`;

test.each([
  ["migrate", HEX, "1.15", { code: "loss/color", since: "1.16" }],
  ["check", HEX, "1.15", { code: "check/too-new", severity: "error", since: "1.16" }],
  ["check", IN_COMMAND_BLOCK, "1.15", { code: "check/too-new", since: "1.16" }],
  ["migrate", LINK, "1.21.5", { code: "loss/click", value: "example.org" }],
  ["check", LINK, "1.21.5", { code: "check/rejected", severity: "error", value: "example.org" }],
])("%s hands on the data of what is wrong with %s for %s", (job, command, version, expected) => {
  expect(findings(job, command, version)).toMatchObject([expected]);
});

test("a part of JSON text is no worry for a release that reads JSON", () => {
  const command = `$data merge entity @s {CustomName:'{"text":"a"$(rest)'}`;
  expect(findings("check", command, "1.21.4")).toEqual([]);
  expect(findings("check", command, "1.21.5")).toMatchObject([{ code: "migrate/unsafe" }]);
});

test("in a string of unknown use, an old event is reported only if it stands alone", () => {
  const stored = (events) => `data modify storage a:b later set value 'tellraw @a {text:"a",${events}}'`;
  expect(findings("check", stored("clickEvent:{},click_event:{}"), "1.21.5")).toEqual([]);
  expect(findings("check", stored("clickEvent:{},hover_event:{}"), "1.21.5")).toMatchObject([
    { code: "migrate/unsafe" },
  ]);
});

const EVENTS = '"clickEvent":{"action":"run_command","value":"/b"},"hoverEvent":{"action":"show_text","contents":"c"}';

test.each([
  [`tellraw @a {"text":"a",${EVENTS}}`, [/^in 1.21.6, clickEvent .* click_event/, /^in 1.21.6, hoverEvent /]],
  [`give @a map[lore=['{"text":"a",${EVENTS}}','{"text":"d"}']]`, [/^in 1.21.6, JSON in a string /]],
])("%s gets one finding for each place and cause", (command, messages) => {
  expect(findings("check", command, "1.21.6")).toMatchObject(
    messages.map((message) => ({ code: "check/outdated", message: expect.stringMatching(message) })),
  );
});
