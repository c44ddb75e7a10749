// Finds the plugin that a file belongs to, and the jars that lie beside its folder.
import { tryOrUndefined } from "../../core/catch-error.js";
import { memoized } from "../../core/memoized.js";
import { groupBy } from "../group-by.js";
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

/** A server's own jar, such as `paper.jar` beside a folder `paper`, has no descriptor. */
const isNamedByJar = ({ jars }: Plugin): boolean => jars.some(({ descriptor }) => descriptor?.names.length);

const liesInPlugins = ({ folder }: Plugin): boolean => /\/plugins\/[^/]+\/$/i.test(folder);

const hasUnreadableJar = ({ jars }: Plugin): boolean => jars.some(({ descriptor }) => !descriptor);

export class Plugins {
  private readonly filesByFolder: ReadonlyMap<string, InputFile[]>;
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
    const jars = files.filter(({ path }) => isJar(path));
    this.filesByFolder = groupBy(jars, ({ path }) => foldersAbove(path)[0]!);
  }

  /** The plugin of the nearest folder above a file that is one, by the best evidence that there is for any. */
  pluginOf(path: string): Plugin | undefined {
    const candidates = foldersAbove(path).slice(0, -1).map(this.pluginAt);
    return candidates.find(isNamedByJar) ?? candidates.find(liesInPlugins) ?? candidates.find(hasUnreadableJar);
  }
}
