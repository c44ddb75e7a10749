// Finds the plugin that a file belongs to, and the jars that lie beside its folder.
import { tryOrUndefined } from "../../core/catch-error.js";
import { memoized } from "../../core/memoized.js";
import type { InputFile } from "../options.js";
import { baseName, foldersAbove } from "../paths.js";
import type { Descriptor } from "./descriptor.js";
import { descriptorOf, isJar } from "./jar.js";

export interface Jar {
  readonly file: InputFile;
  /** Undefined if the jar cannot be read. */
  readonly descriptor: Descriptor | undefined;
}

export interface Plugin {
  /** The name of its folder. */
  readonly name: string;
  /** Normalized, and with a slash at the end. */
  readonly folder: string;
  /** Usually one. An old version may have been left beside a new one. */
  readonly jars: readonly Jar[];
  /** The jars of another plugin of the same server. */
  jarsOf(name: string): readonly Jar[];
}

/** Servers put `_` for a space in a name, and Windows does not tell a folder's upper case from lower. */
export const comparableName = (name: string): string => name.toLowerCase().replaceAll(" ", "_");

/** A jar that does not say its name is known by that of its file, as `Shop-1.2.jar` is for `Shop`. */
function isJarOf(name: string, { file, descriptor }: Jar): boolean {
  const wanted = comparableName(name);
  if (descriptor?.names.length) return descriptor.names.some((own) => comparableName(own) === wanted);
  const fileName = comparableName(baseName(file.path));
  return fileName.startsWith(wanted) && !/[a-z]/.test(fileName.charAt(wanted.length));
}

export class Plugins {
  private readonly filesByFolder = new Map<string, InputFile[]>();
  private readonly jarsIn = memoized((folder: string): Jar[] =>
    (this.filesByFolder.get(folder) ?? []).map((file) => ({
      file,
      descriptor: tryOrUndefined(() => descriptorOf(file)),
    })),
  );
  private readonly pluginAt = memoized((folder: string): Plugin => {
    const parent = foldersAbove(folder.slice(0, -1))[0]!;
    const jarsOf = (name: string): Jar[] => this.jarsIn(parent).filter((jar) => isJarOf(name, jar));
    return { name: baseName(folder), folder, jars: jarsOf(baseName(folder)), jarsOf };
  });

  constructor(files: readonly InputFile[]) {
    for (const file of files.filter(({ path }) => isJar(path))) {
      const folder = foldersAbove(file.path)[0]!;
      if (!this.filesByFolder.get(folder)?.push(file)) this.filesByFolder.set(folder, [file]);
    }
  }

  /** The nearest folder above a file whose jar lies beside it, or else the nearest that is in one named `plugins`. */
  pluginOf(path: string): Plugin | undefined {
    const folders = foldersAbove(path).slice(0, -1);
    const folder =
      folders.find((above) => this.hasJar(above)) ?? folders.find((above) => /\/plugins\/[^/]+\/$/i.test(above));
    return folder === undefined ? undefined : this.pluginAt(folder);
  }

  /** A server's own jar, such as `paper.jar` beside a folder `paper`, has no descriptor and is no plugin's. */
  private hasJar(folder: string): boolean {
    return this.pluginAt(folder).jars.some(({ descriptor }) => !descriptor || descriptor.names.length > 0);
  }
}
