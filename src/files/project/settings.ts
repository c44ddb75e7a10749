// What a project file can say of a file, and how several such statements add up.
import { invalidOption } from "../../core/context.js";
import type { FileType } from "../file-type.js";
import type { RunOptions } from "../options.js";
import { parseTextPath, type TextPath } from "../packs/storage/text-paths.js";

export const PROJECT_FILE_NAME = "inksac.yml";

export const SEVERITIES = ["off", "warning", "error"] as const;
export type RuleSeverity = (typeof SEVERITIES)[number];

/** The options of a run, and what only a project file can say. */
export interface Settings extends Omit<RunOptions, "project" | "textPaths"> {
  readonly type?: FileType;
  /** The plugin's own tags whose look is not stated. */
  readonly ownTags?: readonly string[];
  readonly rules?: Readonly<Record<string, RuleSeverity>>;
  readonly textPaths?: readonly TextPath[];
  readonly ignore?: readonly string[];
}

/** What a text path must be, for the message about one that is not. */
export const TEXT_PATH_FORM = 'a storage and a path, such as "lobby:main lines[]"';

function parseTextPaths(texts: readonly string[]): TextPath[] {
  if (!Array.isArray(texts) || texts.some((text) => typeof text !== "string"))
    invalidOption("textPaths", texts, "a list of strings");
  return texts.map((text: string) => parseTextPath(text) ?? invalidOption("a text path", text, TEXT_PATH_FORM));
}

export function settingsOfOptions({ textPaths, ...options }: RunOptions): Settings {
  return {
    ...options,
    // `--type` is only for the named files, which have it already. As a setting it would apply to all.
    type: undefined,
    textPaths: textPaths === undefined ? undefined : parseTextPaths(textPaths),
  };
}

/** The later settings win. Maps are joined name by name, and the ignored globs and the own tags add up. */
export function mergeSettings(earlier: Settings, later: Settings): Settings {
  const given = Object.fromEntries(Object.entries(later).filter(([, value]) => value !== undefined));
  return {
    ...earlier,
    ...given,
    ...(earlier.tags && later.tags && { tags: { ...earlier.tags, ...later.tags } }),
    ...(earlier.limits && later.limits && { limits: { ...earlier.limits, ...later.limits } }),
    rules: { ...earlier.rules, ...later.rules },
    ownTags: [...(earlier.ownTags ?? []), ...(later.ownTags ?? [])],
    ignore: [...(earlier.ignore ?? []), ...(later.ignore ?? [])],
  };
}
