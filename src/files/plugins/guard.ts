// Keeps a migration from giving a plugin a dialect that it cannot read, whose markup its players would see as text.
import type { AnyFormat } from "../../core/format.js";
import { memoized } from "../../core/memoized.js";
import type { Diagnostic } from "../../core/options.js";
import { warning } from "../diagnostics.js";
import type { InputFile, PluginInfo } from "../options.js";
import type { Projects } from "../project/projects.js";
import { Plugins, type Plugin } from "./plugins.js";
import { SupportFinder } from "./support.js";

export interface Decision {
  readonly plugin: PluginInfo;
  /** Whether the file must stay as it is. */
  readonly mustStay: boolean;
  /** Set if the plugin may not read the target. It gives the warning once for each plugin, and then undefined. */
  takeWarning?(): Diagnostic | undefined;
}

export class PluginGuard {
  private readonly plugins: Plugins;
  private readonly finderFor = memoized((target: AnyFormat) => new SupportFinder(target));
  private readonly warned = new Set<Plugin>();
  private named: ReadonlySet<Plugin> | undefined;

  constructor(
    files: readonly InputFile[],
    private readonly projects: Projects,
    /** The files and folders that were asked for by themselves. A folder ends in a slash. */
    private readonly namedPaths: readonly string[],
  ) {
    this.plugins = new Plugins(files);
  }

  /** Undefined for a file that is no plugin's. */
  decide(path: string, target: AnyFormat): Decision | undefined {
    const plugin = this.plugins.pluginOf(path);
    if (!plugin) return undefined;
    const { name } = plugin;
    if (this.projects.settingsOf(path).skipJarCheck)
      return { plugin: { name, support: "stated", reason: "its jar was not looked at" }, mustStay: false };

    const info = this.finderFor(target).supportOf(plugin);
    if (info.support === "found") return { plugin: info, mustStay: false };
    if (this.projects.targetOfPlugin(path, plugin.folder) === target.name) {
      const reason = `the project file says so (${info.reason})`;
      return { plugin: { name, support: "stated", reason }, mustStay: false };
    }
    if (info.support === "no-jar" || info.support === "no-traces") return { plugin: info, mustStay: false };

    const mustStay = !this.isNamedAlone(plugin);
    const message = mustStay
      ? `the files of ${plugin.name} are left as they are: ${info.reason}`
      : `${info.reason}, so players may see the new markup as text; ${plugin.name} is migrated because it was named`;
    return { plugin: info, mustStay, takeWarning: () => this.warnOnce(plugin, message) };
  }

  private warnOnce(plugin: Plugin, message: string): Diagnostic | undefined {
    if (this.warned.has(plugin)) return undefined;
    this.warned.add(plugin);
    return warning("plugin/cannot-read", message);
  }

  /** A plugin that is named together with others was probably named by a shell's `plugins/*`, and not chosen. */
  private isNamedAlone(plugin: Plugin): boolean {
    this.named ??= new Set(this.namedPaths.flatMap((path) => this.plugins.pluginOf(path) ?? []));
    return this.named.has(plugin) && this.named.size === 1;
  }
}
