// Finds what the other files of a run tell about one: the file that it translates, and the markup that its plugin uses.
import { tryOrUndefined } from "../core/catch-error.js";
import { memoized } from "../core/memoized.js";
import {
  basePathsOf,
  isGameLanguage,
  pluginFolderOf,
  type BaseFile,
  type LanguageFacts,
} from "./configs/check/language.js";
import { pluginMarkupIn } from "./configs/check/plugin-markup.js";
import { decodeFile } from "./encoding.js";
import { fileTypeOf } from "./file-type.js";
import { groupBy } from "./group-by.js";
import type { InputFile } from "./options.js";
import { baseName } from "./paths.js";
import { bytesOf } from "./source-file.js";
import { scan, type ConfigType } from "./syntaxes/scan.js";
import type { Value } from "./syntaxes/value.js";

/** The original's file name, with its folder if the translation has the same file name. */
function nameOfBase(basePath: string, path: string): string {
  const hasSameName = basePath.endsWith(baseName(path));
  const names = basePath.split(/[\\/]/);
  return names.slice(hasSameName ? -2 : -1).join("/");
}

export class Translations {
  private readonly byPath: ReadonlyMap<string, InputFile>;
  /** The translations of one original lie side by side, so only the last original is kept. */
  private last: { file: InputFile; base: BaseFile | undefined } | undefined;
  private byBasePath: ReadonlyMap<string | undefined, InputFile[]> | undefined;
  private readonly markupOfPlugin = memoized((folder: string) => pluginMarkupIn(this.textsIn(folder)));

  constructor(
    files: readonly InputFile[],
    private readonly encodingOf: (path: string) => string | undefined,
  ) {
    this.byPath = new Map(files.map((file) => [file.path, file]));
  }

  factsOf(path: string, type: ConfigType): LanguageFacts {
    const folder = pluginFolderOf(path);
    const plugin = folder === undefined ? undefined : () => this.markupOfPlugin(folder);
    return { isForGame: isGameLanguage(path), base: this.baseOf(path, type), plugin };
  }

  private basePathOf(path: string): string | undefined {
    return basePathsOf(path).find((candidate) => this.byPath.has(candidate));
  }

  private baseOf(path: string, type: ConfigType): BaseFile | undefined {
    const basePath = this.basePathOf(path);
    if (basePath === undefined) return undefined;
    const file = this.byPath.get(basePath)!;
    if (this.last?.file !== file) {
      const values = this.valuesOf(file, type);
      let all: Value[][] | undefined;
      const translations = (): Value[][] => (all ??= this.translationsOf(basePath, type));
      this.last = { file, base: values && { name: nameOfBase(basePath, path), values, translations } };
    }
    return this.last.base;
  }

  private translationsOf(basePath: string, type: ConfigType): Value[][] {
    this.byBasePath ??= groupBy(this.byPath.values(), ({ path }) => this.basePathOf(path));
    return (this.byBasePath.get(basePath) ?? []).map((file) => this.valuesOf(file, type) ?? []);
  }

  private valuesOf(file: InputFile, type: ConfigType): Value[] | undefined {
    return tryOrUndefined(() => scan(this.textOf(file), type));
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
