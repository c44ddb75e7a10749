// The last lines of a run: what changed, what was left and why, and what was not looked at.
import { basename, extname } from "node:path";
import type { FileResult } from "../../files/options.js";
import { printable } from "../../model/source.js";
import { count, describeReason } from "../wording.js";
import type { FoundFiles } from "./paths.js";
import { PluginSummary } from "./plugin-summary.js";

const LINK_NOTE = "since servers link bare addresses only in legacy text; --autolink keeps them clickable";

function increment(counts: Map<string, number>, key: string, number = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + number);
}

export class Summary {
  readonly total = { files: 0, changedFiles: 0, values: 0, warning: 0, error: 0 };
  hasChangedPack = false;
  private readonly left = new Map<string, number>();
  private readonly passedOver: Map<string, number>;
  /** The files of other types that hold markup, by their extension. */
  private readonly otherTypesWithMarkup = new Map<string, number>();
  private readonly plugins: PluginSummary;
  private bareLinks = 0;
  private hasPacks = false;

  constructor({ skipped, namedPaths }: FoundFiles) {
    this.plugins = new PluginSummary(new Set(namedPaths));
    this.passedOver = new Map(skipped);
  }

  /** `isApplied` is false if the file could not be replaced. Its changes then do not count. */
  add(result: FileResult, isApplied = true): void {
    this.countFile(result);
    this.countProblems(result);
    // Only a migration's results say what was left.
    if (result.left) this.plugins.add(result, isApplied);
    if (isApplied && result.changed > 0) this.countChanges(result);
  }

  private countFile({ path, kind, passedOver, error, holdsMarkup }: FileResult): void {
    if (holdsMarkup) increment(this.otherTypesWithMarkup, extname(path).toLowerCase() || basename(path));
    if (passedOver) return increment(this.passedOver, passedOver);
    // A zip file that could be opened is counted by its entries.
    if (kind !== "zip" || error) this.total.files++;
    if (kind === "pack") this.hasPacks = true;
  }

  private countProblems({ error, passedOver, findings, left = {} }: FileResult): void {
    if (error) this.total[passedOver ? "warning" : "error"]++;
    for (const { severity } of findings) this.total[severity]++;
    for (const [reason, number] of Object.entries(left)) increment(this.left, reason, number);
  }

  private countChanges({ kind, changed, bareLinks = 0 }: FileResult): void {
    if (kind === "pack") this.hasChangedPack = true;
    this.total.changedFiles++;
    this.total.values += changed;
    this.bareLinks += bareLinks;
  }

  get problems(): string {
    return `${count(this.total.error, "error")}, ${count(this.total.warning, "warning")}`;
  }

  /** The lines after the first. */
  details(packNote: string): string {
    const left = Array.from(this.left, ([code, number]) => `${number} ${describeReason(code)} [${code}]`);
    const passedOver = Array.from(this.passedOver, ([reason, number]) => `${number} (${printable(reason)})`);
    const otherTypesWithMarkup = Array.from(
      this.otherTypesWithMarkup,
      ([kind, number]) => `${number} (${printable(kind)})`,
    );
    const lines = this.plugins.table();
    if (left.length > 0) lines.push(`Values left: ${left.join(", ")}`);
    if (passedOver.length > 0) lines.push(`Files passed over: ${passedOver.join(", ")}`);
    if (otherTypesWithMarkup.length > 0)
      lines.push(`Of those, these hold codes or tags: ${otherTypesWithMarkup.join(", ")}`);
    lines.push(...this.plugins.notes());
    if (this.bareLinks > 0) lines.push(`${count(this.bareLinks, "link")} will stop being clickable, ${LINK_NOTE}`);
    if (this.hasPacks) lines.push(packNote);
    return lines.map((line) => `${line}\n`).join("");
  }
}
