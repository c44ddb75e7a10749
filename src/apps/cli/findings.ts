import { groupBy } from "../../files/group-by.js";
import type { FileResult, Finding } from "../../files/options.js";
import { render, reportOf, type Report } from "./report.js";

export type FileReport = Report & Pick<Finding, "key" | "otherPlaces">;

/** A file's findings, or else its error, which is only a warning if the file was passed over. */
export function reportsOf({ error, passedOver, findings }: FileResult): readonly FileReport[] {
  if (!error) return findings;
  const report = reportOf(error);
  return [passedOver ? { ...report, severity: "warning", message: `passed over: ${report.message}` } : report];
}

/** Reports that would print the same, in the order of the first of each. */
function groupRepeats(reports: readonly Report[]): Report[][] {
  return [...groupBy(reports, ({ code, message }) => code + message).values()];
}

function renderGroup(group: readonly Report[], name: string, stream: NodeJS.WriteStream): string {
  const first = render(group[0]!, name, stream);
  const [, ...otherLines] = new Set(group.map(({ line }) => line));
  if (otherLines.length === 0) return first;
  return `${first}The same on ${otherLines.length > 1 ? "lines" : "line"} ${otherLines.join(", ")}\n`;
}

/** In a config, a repeated finding is printed once. In a pack, each needs an edit of its own, so all are printed. */
export function renderReports(
  reports: readonly Report[],
  kind: FileResult["kind"],
  name: string,
  stream: NodeJS.WriteStream,
): string {
  const groups = kind === "config" ? groupRepeats(reports) : reports.map((report) => [report]);
  return groups.map((group) => renderGroup(group, name, stream)).join("");
}
