// The lines that sum up a run on files.
import type { Report } from "./messages.js";

const PACK_NOTE =
  "Only text is migrated. The pack's format number and the release's other changes remain yours to make.";

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

type Counted = readonly [reason: string, count: number];

function tally(entries: readonly Counted[]): string {
  const totals = new Map<string, number>();
  for (const [reason, number] of entries) totals.set(reason, (totals.get(reason) ?? 0) + number);
  return Array.from(totals, ([reason, number]) => `${number} (${reason})`).join(", ");
}

function describeWork(reports: readonly Report[], isMigration: boolean): string {
  const files = count(reports.filter(({ passedOver, kind }) => !passedOver && kind !== "zip").length, "file");
  if (!isMigration) return `${files} checked`;
  const changes = reports.map(({ changed }) => changed).filter((changed) => changed > 0);
  return `${count(sum(changes), "value")} to change in ${changes.length} of ${files}`;
}

function describeProblems(reports: readonly Report[]): string {
  const findings = reports.flatMap((report) => report.findings);
  const errors = findings.filter(({ severity }) => severity === "error").length;
  return `${count(errors, "error")}, ${count(findings.length - errors, "warning")}`;
}

export function summaryOf(reports: readonly Report[], hiddenCount: number, isMigration: boolean): string[] {
  const left = reports.flatMap((report) => Object.entries(report.left ?? {}));
  const passedOver = reports.flatMap((report): Counted[] => (report.passedOver ? [[report.passedOver, 1]] : []));
  if (hiddenCount > 0) passedOver.push(["hidden, or node_modules", hiddenCount]);
  const links = sum(reports.map(({ bareLinks = 0 }) => bareLinks));
  const hasPacks = reports.some((report) => report.kind === "pack" && !report.passedOver);

  const lines = [`${describeWork(reports, isMigration)}; ${describeProblems(reports)}.`];
  if (left.length > 0) lines.push(`Values left: ${tally(left)}.`);
  if (passedOver.length > 0) lines.push(`Files passed over: ${tally(passedOver)}.`);
  if (links > 0)
    lines.push(`${count(links, "link")} will stop being clickable, unless you tick "Make links clickable".`);
  if (isMigration && hasPacks) lines.push(PACK_NOTE);
  return lines;
}
