// Works out the settings of each file of a run, from the nearest project file and the run's own options.
import { tableWith } from "../../api/formats.js";
import { resultOrError } from "../../core/catch-error.js";
import { invalidOption } from "../../core/context.js";
import { memoized } from "../../core/memoized.js";
import { InksacError } from "../../model/error.js";
import { decodeFile } from "../encoding.js";
import type { InputFile, RunOptions } from "../options.js";
import { baseName, foldersAbove, normalized } from "../paths.js";
import { bytesOf } from "../source-file.js";
import { ProjectFileError } from "./error.js";
import { globMatcher } from "./globs.js";
import { readProject, type Override, type ProjectFile } from "./read-project.js";
import { mergeSettings, PROJECT_FILE_NAME, settingsOfOptions, type Settings } from "./settings.js";

/** The other extension counts too, and is then refused. Otherwise that file's `ignore` would be lost without a word. */
export const PROJECT_FILE_NAMES = [PROJECT_FILE_NAME, "inksac.yaml"];

export const isProjectFile = (path: string): boolean => PROJECT_FILE_NAMES.includes(baseName(path));

function textOf(file: InputFile): string {
  if (baseName(file.path) !== PROJECT_FILE_NAME)
    throw new ProjectFileError(file.path, `rename this file to ${PROJECT_FILE_NAME}; no other name is read`);
  const decoded = resultOrError(() => decodeFile(bytesOf(file)));
  if (decoded instanceof InksacError) throw new ProjectFileError(file.path, decoded.reason);
  return decoded.text;
}

/** Whether a glob spells a folder's name out, as `Shop/**` and `{Shop,Homes}/*.yml` do. */
const spellsOut = (glob: string, name: string): boolean =>
  glob
    .replaceAll("\\", "")
    .split(/[/{},]/)
    .includes(name);

/** One project file, with the folder that it governs. */
class Project {
  private readonly matcherOf = memoized(globMatcher);
  /** By the overrides that apply, since thousands of files share a few combinations. */
  private readonly merged = new Map<string, Settings>();

  constructor(
    readonly folder: string,
    private readonly content: ProjectFile,
    private readonly options: Settings,
  ) {}

  settingsOf(path: string): Settings {
    const overrides = this.overridesOf(path);
    const key = overrides.map((override) => this.content.overrides.indexOf(override)).join();
    if (!this.merged.has(key)) {
      const all = [...overrides.map(({ settings }) => settings), this.options];
      this.merged.set(key, all.reduce(mergeSettings, this.content.settings));
    }
    return this.merged.get(key)!;
  }

  ignores(path: string): boolean {
    const { ignore } = this.settingsOf(path);
    return ignore !== undefined && this.matches(ignore, path);
  }

  /** The target that is stated for one plugin in particular, and not for every file alike. */
  targetOfPlugin(path: string, pluginFolder: string): string | undefined {
    const isPluginsOwn = this.folder.startsWith(pluginFolder);
    const stated = this.overridesOf(path).findLast(
      ({ files, settings }) =>
        settings.to && (isPluginsOwn || files.some((glob) => spellsOut(glob, baseName(pluginFolder)))),
    );
    return stated?.settings.to ?? (isPluginsOwn ? this.content.settings.to : undefined);
  }

  private overridesOf(path: string): Override[] {
    return this.content.overrides.filter(({ files }) => this.matches(files, path));
  }

  private matches(globs: readonly string[], path: string): boolean {
    return this.matcherOf(globs)(normalized(path).slice(this.folder.length));
  }
}

/** All project files are read at once, so that a mistake in one stops a run before it has changed anything. */
export class Projects {
  private readonly byFolder = new Map<string, Project>();
  private readonly options: Settings;

  constructor(
    files: readonly InputFile[],
    readonly runOptions: RunOptions,
  ) {
    this.options = settingsOfOptions(runOptions);
    const add = (folder: string, path: string, text: string): void => {
      this.byFolder.set(folder, new Project(folder, readProject(text, path, tableWith(runOptions)), this.options));
    };
    for (const file of files) {
      if (isProjectFile(file.path)) add(foldersAbove(file.path)[0]!, file.path, textOf(file));
    }
    const { project } = runOptions;
    if (project === undefined) return;
    if (typeof project !== "string") invalidOption("project", project, `the text of an ${PROJECT_FILE_NAME}`);
    add("/", PROJECT_FILE_NAME, project.replace(/^\ufeff/, ""));
  }

  get isEmpty(): boolean {
    return this.byFolder.size === 0;
  }

  settingsOf(path: string): Settings {
    return this.nearest(path)?.settingsOf(path) ?? this.options;
  }

  ignores(path: string): boolean {
    return this.nearest(path)?.ignores(path) ?? false;
  }

  /** A file with the type that the project file gives it, unless it has one. */
  withType(file: InputFile): InputFile {
    const { type } = this.settingsOf(file.path);
    if (file.type || !type) return file;
    return { path: file.path, size: file.size, role: file.role, type, read: () => file.read() };
  }

  targetOfPlugin(path: string, pluginFolder: string): string | undefined {
    return this.nearest(path)?.targetOfPlugin(path, pluginFolder);
  }

  private nearest(path: string): Project | undefined {
    if (this.isEmpty) return undefined;
    const folder = foldersAbove(path).find((above) => this.byFolder.has(above));
    return folder === undefined ? undefined : this.byFolder.get(folder);
  }
}
