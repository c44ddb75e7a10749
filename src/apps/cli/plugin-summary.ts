// The part of a migration's summary that goes plugin by plugin.
import type { FileResult, PluginInfo } from "../../files/options.js";
import { printable } from "../../model/source.js";
import { count } from "../wording.js";

interface Row extends PluginInfo {
  changed: number;
  left: number;
}

/** A longer name pushes only its own row to the right. */
const WIDEST_NAME = 28;

export class PluginSummary {
  private readonly rows = new Map<string, Row>();
  /** How many changed configs were found in a folder that is no plugin's. */
  private otherFiles = 0;

  constructor(private readonly namedPaths: ReadonlySet<string>) {}

  add({ path, plugin, kind, changed, left = {} }: FileResult, isApplied: boolean): void {
    if (!plugin) {
      if (kind === "config" && changed > 0 && !this.namedPaths.has(path)) this.otherFiles++;
      return;
    }
    // A project file may give a plugin's files different targets, each with its own reason.
    const id = `${plugin.name}/${plugin.reason}`;
    const row = this.rows.get(id) ?? { ...plugin, changed: 0, left: 0 };
    if (isApplied) row.changed += changed;
    for (const number of Object.values(left)) row.left += number;
    this.rows.set(id, row);
  }

  table(): string[] {
    const rows = [...this.rows.values()];
    if (rows.length === 0) return [];
    const width = rows.reduce(
      (widest, { name }) => Math.max(widest, Math.min(name.length, WIDEST_NAME)),
      "Plugin".length,
    );
    const line = (name: string, changed: number | string, left: number | string, reason: string): string =>
      printable(`${name.padEnd(width)}  ${`${changed}`.padStart(7)}  ${`${left}`.padStart(6)}  ${reason}`);
    return [
      line("Plugin", "Changed", "Left", "Can it read the new dialect?"),
      ...rows.map(({ name, changed, left, reason }) => line(name, changed, left, reason)),
    ];
  }

  /** Each is said once, for all the plugins that it is true of. */
  notes(): string[] {
    const rows = [...this.rows.values()];
    const changed = rows.filter((row) => row.changed > 0);
    const withoutJar = changed.filter(({ support }) => support === "no-jar").length;
    const leftWhole = rows.filter((row) => row.changed === 0 && ["absent", "unreadable"].includes(row.support)).length;
    const unchecked = [
      ...(withoutJar > 0 ? [count(withoutJar, "plugin")] : []),
      ...(this.otherFiles > 0 ? [`${count(this.otherFiles, "file")} outside a plugin's folder`] : []),
    ];
    const notes: string[] = [];
    if (leftWhole > 0)
      notes.push(
        `${count(leftWhole, "plugin")} left whole. To migrate one all the same, name its folder alone, give it a target in inksac.yml, or use --skip-jar-check.`,
      );
    if (unchecked.length > 0)
      notes.push(
        `There was no jar to look at for ${unchecked.join(" and ")}. Make sure that the new dialect is read there.`,
      );
    if (changed.some(({ support }) => support === "found"))
      notes.push(
        "Having the library for a dialect does not prove that a plugin uses it everywhere. Try its messages in the game.",
      );
    return notes;
  }
}
