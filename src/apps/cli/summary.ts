// The honest end of a run: what changed, what was left and why, and what was not looked at.
import type { FileResult } from "../../files/options.js";
import { printable } from "../../model/source.js";
import { count } from "./report.js";

const REASONS: Record<string, string> = {
  "not-a-message": "not messages",
  "migrate/doubt": "in doubt",
  "migrate/unread": "with markup that is not read",
  "migrate/unmapped-tag": "with a plugin's own style tag",
  "migrate/unsafe": "not safe to change",
  "check/anchor": "taken for a YAML anchor",
  "loss/run-time": "completed at run time",
};

function add(counts: Map<string, number>, key: string, number = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + number);
}

export class Summary {
  readonly total = { files: 0, changedFiles: 0, values: 0, warning: 0, error: 0 };
  private readonly left = new Map<string, number>();
  private readonly passedOver: Map<string, number>;
  private bareLinks = 0;
  private hasPacks = false;

  constructor(unseen: ReadonlyMap<string, number>) {
    this.passedOver = new Map(unseen);
  }

  /** `isMade` tells whether its changes count. They do not if the file could not be replaced. */
  add(result: FileResult, isMade = true): void {
    const { total } = this;
    if (result.passedOver) add(this.passedOver, result.passedOver);
    else if (result.kind !== "zip" || result.error) total.files++;
    if (result.error) total[result.passedOver ? "warning" : "error"]++;
    for (const { severity } of result.findings) total[severity]++;
    for (const [reason, number] of Object.entries(result.left ?? {})) add(this.left, reason, number);
    this.hasPacks ||= result.kind === "pack" && !result.passedOver;
    if (!isMade || result.changed === 0) return;
    total.changedFiles++;
    total.values += result.changed;
    this.bareLinks += result.bareLinks ?? 0;
  }

  get problems(): string {
    return `${count(this.total.error, "error")}, ${count(this.total.warning, "warning")}`;
  }

  /** The lines after the first. */
  details(packNote: string): string {
    const left = Array.from(
      this.left,
      ([code, number]) =>
        `${number} ${REASONS[code] ?? (code.startsWith("loss/") ? "that would lose something" : "that cannot be read")} [${code}]`,
    );
    const passedOver = Array.from(this.passedOver, ([reason, number]) => `${number} (${printable(reason)})`);
    return [
      left.length > 0 && `Values left: ${left.join(", ")}`,
      passedOver.length > 0 && `Files passed over: ${passedOver.join(", ")}`,
      this.bareLinks > 0 &&
        `${count(this.bareLinks, "link")} will stop being clickable, since only legacy text gets that for nothing; --autolink keeps them so`,
      this.hasPacks && packNote,
    ]
      .map((line) => (line ? `${line}\n` : ""))
      .join("");
  }
}
