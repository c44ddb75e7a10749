// Finds what the other files of a run tell about one: the file that it translates, and the habits of its plugin.
import { tryOrUndefined } from "../core/catch-error.js";
import { memoized } from "../core/memoized.js";
import { basePathsOf, isGameLanguage, type BaseFile, type LanguageFacts } from "./configs/check/language.js";
import { habitsIn } from "./configs/check/plugin-habits.js";
import { decodeFile } from "./encoding.js";
import { fileTypeOf } from "./file-type.js";
import type { InputFile } from "./options.js";
import { bytesOf } from "./source-file.js";
import { scan, type ConfigType } from "./syntaxes/scan.js";

/** The original's file name, with its folder if the translation has the same file name. */
function nameOfBase(basePath: string, path: string): string {
  const hasSameName = basePath.endsWith(path.split(/[\\/]/).at(-1)!);
  const names = basePath.split(/[\\/]/);
  return names.slice(hasSameName ? -2 : -1).join("/");
}

/** Such as `server/plugins/Shop/`. */
function pluginFolderOf(path: string): string | undefined {
  const last = Array.from(path.matchAll(/(?<![^\\/])plugins[\\/][^\\/]+[\\/]/g)).at(-1);
  return last && path.slice(0, last.index + last[0].length);
}

export class Translations {
  private readonly byPath: ReadonlyMap<string, InputFile>;
  /** The translations of one original lie side by side, so only the last original is kept. */
  private last: { file: InputFile; base: BaseFile | undefined } | undefined;
  private readonly habitsOf = memoized((folder: string) => habitsIn(this.textsIn(folder)));

  constructor(
    files: readonly InputFile[],
    private readonly encodingOf: (path: string) => string | undefined,
  ) {
    this.byPath = new Map(files.map((file) => [file.path, file]));
  }

  factsOf(path: string, type: ConfigType): LanguageFacts {
    const folder = pluginFolderOf(path);
    const plugin = folder === undefined ? undefined : () => this.habitsOf(folder);
    return { isForGame: isGameLanguage(path), base: this.baseOf(path, type), plugin };
  }

  private baseOf(path: string, type: ConfigType): BaseFile | undefined {
    const basePath = basePathsOf(path).find((candidate) => this.byPath.has(candidate));
    if (basePath === undefined) return undefined;
    const file = this.byPath.get(basePath)!;
    if (this.last?.file !== file) {
      const values = tryOrUndefined(() => scan(this.textOf(file), type));
      this.last = { file, base: values && { name: nameOfBase(basePath, path), values } };
    }
    return this.last.base;
  }

  private *textsIn(folder: string): Generator<string> {
    for (const [path, file] of this.byPath) {
      if (path.startsWith(folder) && fileTypeOf(path)) yield tryOrUndefined(() => this.textOf(file)) ?? "";
    }
  }

  private textOf(file: InputFile): string {
    return decodeFile(bytesOf(file), this.encodingOf(file.path)).text;
  }
}
