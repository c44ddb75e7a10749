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
