// Looks into a plugin's jar. Nothing in it is ever run.
import { checkUnpackedSize, listZip, MOST_UNPACKED_BYTES, totalSize, unzipSome } from "../archive.js";
import type { InputFile } from "../options.js";
import { bytesOf } from "../source-file.js";
import { isDescriptorFile, readDescriptor, type Descriptor } from "./descriptor.js";

export const isJar = (path: string): boolean => /\.jar$/i.test(path);

const MOST_DESCRIPTOR_BYTES = 2 ** 22;

const isClass = (name: string): boolean => name.endsWith(".class");

/** Some plugins are only a loader, with the rest in a second jar inside. */
const isInnerJar = (name: string): boolean => /\.jar(?:injar)?$/.test(name);

/** It throws if the file is no zip file or is past the limits for one. */
export function descriptorOf(jar: InputFile): Descriptor {
  const bytes = bytesOf(jar, MOST_UNPACKED_BYTES);
  checkUnpackedSize(totalSize(listZip(bytes).filter(({ name }) => isDescriptorFile(name))), MOST_DESCRIPTOR_BYTES);
  return readDescriptor(unzipSome(bytes, isDescriptorFile).map(([, content]) => content));
}

/**
 * Whether the name or the content of a class matches a pattern. A class holds the names of all that it calls as plain
 * UTF-8. It throws as `descriptorOf` does, and inner jars count towards the limit of the outer one.
 */
export function classesMention(jar: InputFile, pattern: RegExp): boolean {
  const decoder = new TextDecoder();
  let unpacked = 0;

  function mentions(bytes: Uint8Array, isOuter: boolean): boolean {
    const isWanted = (name: string): boolean => isClass(name) || (isOuter && isInnerJar(name));
    const entries = listZip(bytes).filter(({ name }) => isWanted(name));
    if (entries.some(({ name }) => pattern.test(name))) return true;
    unpacked += totalSize(entries);
    checkUnpackedSize(unpacked, MOST_UNPACKED_BYTES);
    return unzipSome(bytes, isWanted).some(([name, content]) =>
      isClass(name) ? pattern.test(decoder.decode(content)) : mentions(content, false),
    );
  }

  return mentions(bytesOf(jar, MOST_UNPACKED_BYTES), true);
}
