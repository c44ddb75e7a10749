// The formats in which `check` prints its findings.
import type { FileResult } from "../../files/options.js";
import { renderReports, type FileReport } from "./findings.js";
import type { CheckFormat } from "./flags.js";
import { annotationOf, withoutCommands } from "./github.js";

export interface CheckOutput {
  /** Prints what there is to say about one file. `name` is its path as the user wrote it. */
  print(reports: readonly FileReport[], result: FileResult, name: string): void;
  /** Follows the last file. */
  end?(): void;
  /** Prints whatever is not a finding. */
  note(text: string): void;
}

function note(text: string): void {
  process.stderr.write(text);
}

function textOutput(): CheckOutput {
  return {
    print: (reports, { kind }, name) => process.stdout.write(renderReports(reports, kind, name, process.stdout)),
    note,
  };
}

function fieldsOf({ line, column, severity, code, message, key, tag, value, since, otherPlaces }: FileReport): object {
  const others = otherPlaces?.map((place) => ({ line: place.line, column: place.column, key: place.key }));
  return { line, column, severity, code, message, key, tag, value, since, otherPlaces: others };
}

function jsonOutput(): CheckOutput {
  const findings: object[] = [];
  return {
    print(reports, _, file) {
      for (const report of reports) findings.push({ file, ...fieldsOf(report) });
    },
    end: () => process.stdout.write(`${JSON.stringify(findings, undefined, 2)}\n`),
    note,
  };
}

function githubOutput(): CheckOutput {
  return {
    print: (reports, { path }) => process.stdout.write(reports.map((report) => annotationOf(report, path)).join("")),
    note: (text) => note(withoutCommands(text)),
  };
}

export const CHECK_OUTPUTS: Record<CheckFormat, () => CheckOutput> = {
  text: textOutput,
  json: jsonOutput,
  github: githubOutput,
};
