// Finds out what a first project file should say: each plugin's dialect, its own tags, and what its jar can read.
import { BUILT_IN } from "../../api/formats.js";
import { tryOrUndefined } from "../../core/catch-error.js";
import type { AnyFormat } from "../../core/format.js";
import { ownTags } from "../configs/check/own-tags.js";
import { likelyDialects } from "../configs/classify/guess-dialect.js";
import { Triage } from "../configs/classify/triage.js";
import type { Dialect } from "../configs/dialect.js";
import { fileTypeOf } from "../file-type.js";
import { groupBy } from "../group-by.js";
import type { InputFile, PluginInfo } from "../options.js";
import { Packs } from "../packs/pack.js";
import { normalized } from "../paths.js";
import { Plugins, type Plugin } from "../plugins/plugins.js";
import { SupportFinder } from "../plugins/support.js";
import { bytesOf, SourceFile } from "../source-file.js";
import { scan, type ConfigType } from "../syntaxes/scan.js";
import { isProjectFile } from "./projects.js";

/** A config that has messages. */
interface SurveyedFile {
  /** From the surveyed folder. */
  readonly path: string;
  /** Those that find markup in it, the likeliest first. */
  readonly dialects: readonly Dialect[];
  readonly tags: readonly string[];
}

/** A plugin's folder, or else a folder or a file at the top of the surveyed one. */
export interface Group {
  /** From the surveyed folder. That of a folder ends in a slash, or is empty for the surveyed folder itself. */
  readonly path: string;
  readonly dialect: string;
  /** The files that are in another dialect, by its name. */
  readonly exceptions: ReadonlyMap<string, readonly string[]>;
  readonly tags: readonly string[];
  readonly plugin: PluginInfo | undefined;
}

export interface Survey {
  readonly groups: readonly Group[];
  /** The paths of the configs that could not be read. */
  readonly unreadable: readonly string[];
}

/** Gives nothing for a file without messages, and throws for one that cannot be read. */
function surveyFile(input: InputFile, type: ConfigType, path: string): SurveyedFile[] {
  const values = scan(new SourceFile(bytesOf(input), { type }).text, type);
  const dialects = likelyDialects(values, new Triage(values), BUILT_IN, { type });
  return dialects[0] ? [{ path, dialects, tags: ownTags(values, dialects[0]) }] : [];
}

/** `withAmpersands` is the dialect of `&` codes, if the file or another of its group has any. */
function dialectToState({ dialects }: SurveyedFile, withAmpersands: Dialect | undefined): string {
  const likeliest = dialects[0]!;
  // Reading `&` reads `§` too, so one name serves for both.
  if (likeliest.isLegacy) return (withAmpersands ?? likeliest).format.name;
  // To name a dialect with tags would say that the plugin reads no codes, and `check` would report them all.
  return dialects.some(({ isLegacy }) => isLegacy) ? "auto" : likeliest.format.name;
}

function groupOf(path: string, files: readonly SurveyedFile[], plugin: PluginInfo | undefined): Group {
  const all = files.flatMap(({ dialects }) => dialects);
  const withAmpersands = all.find(({ isLegacy, hasAmpersandCodes }) => isLegacy && hasAmpersandCodes);
  const nameOf = (file: SurveyedFile): string => dialectToState(file, withAmpersands);
  const [commonest, ...others] = [...groupBy(files, nameOf)].sort(([, a], [, b]) => b.length - a.length);
  return {
    path,
    plugin,
    dialect: commonest![0],
    exceptions: new Map(others.map(([name, members]) => [name, members.map((member) => member.path)])),
    tags: [...new Set(files.flatMap(({ tags }) => tags))],
  };
}

/** `folder` is the path of the folder that the files were found in. Jars are searched for `target`. */
export function surveyFolder(files: readonly InputFile[], folder: string, target: AnyFormat): Survey {
  const root = normalized(folder).replace(/\/?$/, "/");
  const packs = new Packs(files, () => ({}));
  const plugins = new Plugins(files);
  const pluginOf = (path: string): Plugin | undefined => plugins.pluginOf(root + path);

  const surveyed: SurveyedFile[] = [];
  const unreadable: string[] = [];
  for (const file of files) {
    const type = fileTypeOf(file.path);
    if (!type || file.role === "context" || isProjectFile(file.path) || packs.memberOf(file)) continue;
    const path = normalized(file.path).slice(root.length);
    const found = tryOrUndefined(() => surveyFile(file, type as ConfigType, path));
    if (found) surveyed.push(...found);
    else unreadable.push(path);
  }

  const finder = new SupportFinder(target);
  const groupPathOf = ({ path }: SurveyedFile): string =>
    pluginOf(path)?.folder.slice(root.length) ?? /^[^/]*\/?/.exec(path)![0];
  const groups = Array.from(groupBy(surveyed, groupPathOf), ([path, members]) => {
    const plugin = pluginOf(members[0]!.path);
    return groupOf(path, members, plugin && finder.supportOf(plugin));
  });
  return { groups, unreadable };
}
