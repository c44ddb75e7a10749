// Looks into a plugin's jar. Nothing in it is ever run.
import { MOST_UNPACKED_BYTES, UnpackLimit } from "../archive.js";
import type { InputFile } from "../options.js";
import { bytesOf } from "../source-file.js";
import { readZip } from "../zip/directory.js";
import { declaredSize, unpack } from "../zip/entry.js";
import { isDescriptorFile, readDescriptor, type Descriptor } from "./descriptor.js";

export const isJar = (path: string): boolean => /\.jar$/i.test(path);

const MOST_DESCRIPTOR_BYTES = 2 ** 22;

const isClass = (name: string): boolean => name.endsWith(".class");

/** Some plugins are only a loader, with the rest in a second jar inside. */
const isInnerJar = (name: string): boolean => /\.jar(?:injar)?$/.test(name);

/** It throws if the file is no zip file or is past the limits for one. */
export function descriptorOf(jar: InputFile): Descriptor {
  const zip = readZip(bytesOf(jar, MOST_UNPACKED_BYTES));
  const limit = new UnpackLimit(MOST_DESCRIPTOR_BYTES);
  const entries = zip.entries.filter(({ name }) => isDescriptorFile(name));
  return readDescriptor(entries.map((entry) => unpack(zip, entry, limit)));
}

/**
 * Whether the name or the content of a class matches a pattern. A class holds the names of all that it calls as plain
 * UTF-8. It throws as `descriptorOf` does, and inner jars count towards the limit of the outer one.
 */
export function classesMention(jar: InputFile, pattern: RegExp): boolean {
  const decoder = new TextDecoder();
  const limit = new UnpackLimit(MOST_UNPACKED_BYTES);

  function mentions(bytes: Uint8Array, isOuter: boolean): boolean {
    const isWanted = (name: string): boolean => isClass(name) || (isOuter && isInnerJar(name));
    const zip = readZip(bytes);
    const entries = zip.entries.filter(({ name }) => isWanted(name));
    if (entries.some(({ name }) => pattern.test(name))) return true;
    limit.checkRoomFor(declaredSize(zip, entries));
    return entries.some((entry) => {
      const content = unpack(zip, entry, limit);
      return isClass(entry.name) ? pattern.test(decoder.decode(content)) : mentions(content, false);
    });
  }

  return mentions(bytesOf(jar, MOST_UNPACKED_BYTES), true);
}
