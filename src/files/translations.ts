// Pairs each translation among a run's files with the file that it was translated from.
import { tryOrUndefined } from "../core/catch-error.js";
import { basePathsOf, isGameLanguage, type LanguageFacts } from "./configs/check/language.js";
import { decodeFile } from "./encoding.js";
import type { InputFile } from "./options.js";
import { bytesOf } from "./source-file.js";
import { scan, type ConfigType } from "./syntaxes/scan.js";

/** The original's file name, with its folder if the translation has the same file name. */
function nameOfBase(basePath: string, path: string): string {
  const hasSameName = basePath.endsWith(path.split(/[\\/]/).at(-1)!);
  const names = basePath.split(/[\\/]/);
  return names.slice(hasSameName ? -2 : -1).join("/");
}

export class Translations {
  private readonly byPath: ReadonlyMap<string, InputFile>;
  /** The translations of one original lie side by side, so only the last original is kept. */
  private last: { file: InputFile; base: LanguageFacts["base"] } | undefined;

  constructor(
    files: readonly InputFile[],
    private readonly encodingOf: (path: string) => string | undefined,
  ) {
    this.byPath = new Map(files.map((file) => [file.path, file]));
  }

  /** Undefined for a file that is neither a translation nor one of the game's language files. */
  factsOf(path: string, type: ConfigType): LanguageFacts | undefined {
    const isForGame = isGameLanguage(path);
    const basePath = basePathsOf(path).find((candidate) => this.byPath.has(candidate));
    if (basePath === undefined) return isForGame ? { isForGame, base: undefined } : undefined;
    const file = this.byPath.get(basePath)!;
    if (this.last?.file !== file) this.last = { file, base: this.readBase(file, nameOfBase(basePath, path), type) };
    return { isForGame, base: this.last.base };
  }

  private readBase(file: InputFile, name: string, type: ConfigType): LanguageFacts["base"] {
    const values = tryOrUndefined(() => scan(decodeFile(bytesOf(file), this.encodingOf(file.path)).text, type));
    return values && { name, values: new Map(values.map(({ key, text }) => [key, text])) };
  }
}
