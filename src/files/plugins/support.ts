// Works out from a plugin's jar whether it can read a dialect.
import { resultOrError } from "../../core/catch-error.js";
import type { AnyFormat } from "../../core/format.js";
import { memoized } from "../../core/memoized.js";
import { InksacError } from "../../model/error.js";
import type { PluginInfo } from "../options.js";
import { baseName } from "../paths.js";
import { classesMention } from "./jar.js";
import { comparableName, type Jar, type Plugin } from "./plugins.js";

/**
 * Plugins depend on these for permissions, packets, regions and the like, and never to show their own messages. That
 * one of them can read a dialect says nothing of the plugin that depends on it.
 */
const SHOW_NO_MESSAGES_FOR_OTHERS = new Set(
  [
    ...["LuckPerms", "Vault", "PlaceholderAPI", "ProtocolLib", "packetevents", "CommandAPI", "NBTAPI"],
    ...["WorldEdit", "FastAsyncWorldEdit", "WorldGuard", "Citizens", "Towny", "DiscordSRV"],
    ...["ViaVersion", "floodgate", "Geyser-Spigot"],
  ].map(comparableName),
);

/** Whether one jar has a trace by itself, or why it cannot be searched. */
type Evidence = boolean | InksacError;

function evidenceIn({ file, descriptor }: Jar, traces: RegExp): Evidence {
  if (descriptor?.libraries.some((library) => traces.test(library))) return true;
  return resultOrError(() => classesMention(file, traces));
}

/** The jars of all that a plugin needs, directly or through others. */
function jarsNeededBy(jar: Jar, plugin: Plugin): Jar[] {
  const found = new Set([jar]);
  // A set's loop also visits what is added during it.
  for (const { descriptor } of found) {
    const names = descriptor?.dependencies.filter((name) => !SHOW_NO_MESSAGES_FOR_OTHERS.has(comparableName(name)));
    for (const needed of names?.flatMap((name) => plugin.jarsOf(name)) ?? []) found.add(needed);
  }
  return [...found].slice(1);
}

const fileNameOf = ({ file }: Jar): string => baseName(file.path);

/** Tells which plugins can read one format. Each jar is searched once. */
export class SupportFinder {
  private readonly evidenceIn: (jar: Jar) => Evidence;

  constructor(private readonly format: AnyFormat) {
    const escaped = format.jarTraces?.map((trace) => trace.replace(/[^\w]/g, "\\$&")) ?? [];
    const traces = new RegExp(escaped.join("|"), "i");
    this.evidenceIn = memoized((jar: Jar) => evidenceIn(jar, traces));
  }

  supportOf(plugin: Plugin): PluginInfo {
    const { name, jars } = plugin;
    if (jars.length === 0) return { name, support: "no-jar", reason: "no jar to look at" };
    if (!this.format.jarTraces?.length)
      return { name, support: "no-traces", reason: `a jar does not show whether it reads ${this.format.name}` };
    // Of two versions, the server may load either.
    const all = jars.map((jar) => this.supportInJar(jar, plugin));
    return { name, ...(all.find(({ support }) => support !== "found") ?? all[0]!) };
  }

  private supportInJar(jar: Jar, plugin: Plugin): Omit<PluginInfo, "name"> {
    const dialect = this.format.name;
    const evidence = this.evidenceIn(jar);
    if (evidence instanceof InksacError)
      return { support: "unreadable", reason: `${fileNameOf(jar)} cannot be read: ${evidence.reason}` };
    if (evidence) return { support: "found", reason: `${fileNameOf(jar)} has support for ${dialect}` };
    const provider = jarsNeededBy(jar, plugin).find((needed) => this.evidenceIn(needed) === true);
    if (provider)
      return { support: "found", reason: `it depends on ${fileNameOf(provider)}, which has support for ${dialect}` };
    return { support: "absent", reason: `${fileNameOf(jar)} shows no sign of reading ${dialect}` };
  }
}
