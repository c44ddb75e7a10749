// Turns a document's URI into the path that the library goes by.
import { posix } from "node:path";
import { unescape } from "node:querystring";
import { fileURLToPath } from "node:url";

export interface Location {
  readonly path: string;
  readonly isOnDisk: boolean;
}

/** The language ids that are not an extension themselves, as `yaml` and `mcfunction` are. */
const EXTENSION_OF_LANGUAGE = new Map([
  ["plaintext", "txt"],
  ["text", "txt"],
  ["java-properties", "properties"],
  ["jproperties", "properties"],
]);

function pathOnDisk(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    // It has another scheme, or names what this system has no path for, such as another host.
    return undefined;
  }
}

export function locationOf(uri: string, languageId: string): Location {
  const path = pathOnDisk(uri);
  if (path !== undefined) return { path, isOnDisk: true };
  const name = unescape(URL.canParse(uri) ? new URL(uri).pathname : uri);
  if (posix.extname(name) !== "") return { path: name, isOnDisk: false };
  return { path: `${name}.${EXTENSION_OF_LANGUAGE.get(languageId) ?? languageId}`, isOnDisk: false };
}
