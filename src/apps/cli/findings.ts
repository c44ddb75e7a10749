import type { FileResult } from "../../files/options.js";
import { render, reportOf, type Report } from "./report.js";

/** A file's error first, as a warning if the file was passed over. */
export function reportsOf({ error, passedOver, findings }: FileResult): readonly (Report & { key?: string })[] {
  if (!error) return findings;
  const report = reportOf(error);
  return [passedOver ? { ...report, severity: "warning", message: `passed over: ${report.message}` } : report];
}

/** In a config, what repeats is said once, with the other lines. In a pack each place needs an edit of its own. */
export function renderResult(result: FileResult, name: string, stream: NodeJS.WriteStream): string {
  const groups = new Map<unknown, Report[]>();
  for (const report of reportsOf(result)) {
    const key = result.kind === "config" ? report.code + report.message : report;
    if (!groups.get(key)?.push(report)) groups.set(key, [report]);
  }
  return Array.from(groups.values(), ([first, ...others]) => {
    const lines = [...new Set(others.map(({ line }) => line))].filter((line) => line !== first!.line);
    return (
      render(first!, name, stream) +
      (lines.length > 0 ? `The same on ${lines.length > 1 ? "lines" : "line"} ${lines.join(", ")}\n` : "")
    );
  }).join("");
}
