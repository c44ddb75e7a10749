import { expect, test } from "vitest";
import { checkPlans, migratePlans } from "../../src/files/packs/apply-plans.js";
import { plansOfLoneFunction } from "../../src/files/packs/plans.js";

/** What the pack tools report for a command. */
function reported(job, command, version) {
  const reports = [];
  const file = { report: (diagnostic) => reports.push(diagnostic), countLeft() {} };
  const { plans, context } = plansOfLoneFunction(command, { type: "mcfunction", version });
  if (job === "check") checkPlans(plans, file, context.target);
  else migratePlans(plans, file, {});
  return reports;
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
  expect(reported(job, command, version)).toMatchObject([expected]);
});
