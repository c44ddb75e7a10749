// The files of the data packs in a run: which belong to one, what each was written for, and what their stores hold.
import { Call } from "../../core/context.js";
import { tryOrUndefined } from "../../core/catch-error.js";
import { NEWEST, releaseFor } from "../../core/versions.js";
import { DEFAULT_LIMITS } from "../../model/limits.js";
import { decodeFile } from "../encoding.js";
import { fileTypeOf } from "../file-type.js";
import type { FileOptions, InputFile } from "../options.js";
import { bytesOf } from "../source-file.js";
import type { PackContext } from "./draft.js";
import { loads, readMetadata, versionOfFormat, type PackMetadata } from "./metadata.js";
import { jsonOf, planFunction, planJson, type Plan } from "./plans.js";
import { shapeNamed, shapeOfFolder, type Shape } from "./sites.js";
import { Stores } from "./stores.js";

/** A file of a pack. A JSON file has a shape. */
export type Member = { readonly kind: "function" | "structure" } | { readonly kind: "json"; readonly shape: Shape };

const slashed = (path: string): string => `/${path.replaceAll("\\", "/")}`;

/** The folders that only a pack has. Plugins too keep JSON under `data`. */
const KNOWN_FOLDER =
  /^(?:advancements?|loot_tables?|recipes?|predicates?|item_modifiers?|enchantment|dialog|structures?)$/;

function settingFor(options: FileOptions, stores: Stores, written?: string, checked = options.version): PackContext {
  const call = new Call({ limits: options.limits });
  const source = options.fromVersion ?? written;
  return {
    target: releaseFor(checked, call),
    source: source === undefined ? undefined : releaseFor(source, call),
    stores,
    limits: call.limits,
  };
}

export function plansOf(text: string, member: Member, setting: PackContext): Iterable<Plan> {
  return member.kind === "json" ? planJson(text, member.shape, setting) : planFunction(text, setting);
}

/** Reads a file for what it shows of the pack's stores. */
function survey(text: string, member: Member, setting: PackContext): void {
  Array.from(plansOf(text, member, { ...setting, isSurvey: true }));
}

/** For a function that is all that is known of its pack. */
export function plansOfLoneFunction(
  text: string,
  options: FileOptions,
  measures = false,
): { plans: Iterable<Plan>; setting: PackContext } {
  const setting = settingFor(options, new Stores());
  survey(text, { kind: "function" }, setting);
  setting.stores.solve();
  return { plans: planFunction(text, { ...setting, measures }), setting };
}

export class Packs {
  private readonly metadata = new Map<string, PackMetadata>();
  private readonly paths: ReadonlySet<string>;
  private stores: Stores | undefined;

  constructor(
    private readonly files: readonly InputFile[],
    private readonly options: FileOptions,
  ) {
    this.paths = new Set(files.map(({ path }) => slashed(path)));
    const roots = new Set([...this.paths].map((path) => path.slice(0, path.lastIndexOf("/data/") + 1)));
    for (const file of files) {
      const root = /^(.*\/)pack\.mcmeta$/.exec(slashed(file.path))?.[1];
      const read =
        root === undefined ? undefined : tryOrUndefined(() => readMetadata(jsonOf(this.textOf(file), DEFAULT_LIMITS)));
      if (!read) continue;
      // Resource packs are numbered differently.
      const hasData = roots.has(root!) || read.overlays.some(({ directory }) => roots.has(`${root}${directory}/`));
      this.metadata.set(root!, hasData ? read : { format: undefined, overlays: [] });
    }
  }

  memberOf({ path, type }: InputFile): Member | undefined {
    if ((type ?? fileTypeOf(path)) === "mcfunction") return { kind: "function" };
    if (slashed(path).endsWith("/pack.mcmeta")) return { kind: "json", shape: shapeNamed("pack.mcmeta") };
    const root = this.rootOf(path);
    const [, folder = "", extension] =
      /\/data\/[^/]+\/([^/]+)\/.*\.(json|nbt)$/.exec(slashed(path).slice((root?.length ?? 1) - 1)) ?? [];
    if (!extension || (root === undefined && !KNOWN_FOLDER.test(folder))) return undefined;
    return extension === "nbt" ? { kind: "structure" } : { kind: "json", shape: shapeOfFolder(folder) };
  }

  /** How a file is to be read, or why the release does not load it. */
  settingOf(path: string): PackContext | string {
    return this.settingWith(path, (this.stores ??= this.surveyed()));
  }

  private settingWith(path: string, stores: Stores): PackContext | string {
    const { options } = this;
    const root = this.rootOf(path);
    if (root === undefined) return settingFor(options, stores);
    const { format, overlays } = this.metadata.get(root)!;
    const inside = slashed(path).slice(root.length);
    const own = format === undefined ? undefined : (versionOfFormat(format) ?? NEWEST.name);
    const version = options.version ?? options.fromVersion ?? own;
    const overlay = overlays.find(({ directory }) => inside.startsWith(`${directory}/`));
    if (!overlay) {
      const isHidden = overlays.some(
        (other) => loads(version, other) && this.paths.has(`${root}${other.directory}/${inside}`),
      );
      return isHidden && options.version
        ? "an overlay takes its place in this release"
        : settingFor(options, stores, own, version);
    }
    const isLoaded = loads(version, overlay);
    if (!isLoaded && options.version) return "this release does not load its overlay";
    // Where the pack's own format is among the overlay's, that is the one it was written for.
    const written =
      format !== undefined && overlay.least <= format && format <= overlay.most
        ? own
        : (versionOfFormat(overlay.least) ?? NEWEST.name);
    return settingFor(
      { ...options, fromVersion: isLoaded && written === own ? options.fromVersion : undefined },
      stores,
      written,
      isLoaded ? version : written,
    );
  }

  /** Packs in one world share their storages, so those of a run are followed together. */
  private surveyed(): Stores {
    const stores = new Stores();
    for (const file of this.files) {
      const member = this.memberOf(file);
      const setting = member && member.kind !== "structure" ? this.settingWith(file.path, stores) : "";
      if (typeof setting !== "string") tryOrUndefined(() => survey(this.textOf(file), member!, setting));
    }
    stores.solve();
    return stores;
  }

  private rootOf(path: string): string | undefined {
    const full = slashed(path);
    for (let end = full.lastIndexOf("/"); end >= 0; end = end === 0 ? -1 : full.lastIndexOf("/", end - 1))
      if (this.metadata.has(full.slice(0, end + 1))) return full.slice(0, end + 1);
    return undefined;
  }

  private textOf(file: InputFile): string {
    return decodeFile(bytesOf(file), this.options.encoding).text;
  }
}
