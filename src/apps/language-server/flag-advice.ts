// The library's messages advise flags, which nobody can pass in an editor. Most have a key in the project file.
import { KEYS } from "../../files/project/keys.js";
import { PROJECT_FILE_NAME } from "../../files/project/settings.js";

const FLAG = /(?<![\w-])--([a-z][a-z-]*)/g;

/** `--tag` is given once for each tag, and its key holds them all. */
const keyOf = (flag: string): string => (flag === "tag" ? "tags" : flag);

/** Such as ` (in inksac.yml, --tag is the key "tags")`. It is empty if the message names no flag. */
export function flagAdviceFor(message: string): string {
  const flags = new Set(Array.from(message.matchAll(FLAG), (match) => match[1]!));
  // The key `include` would also take the colours and checks from every other value.
  if (flags.has("include")) return " (here, convert that value alone)";
  const known = [...flags].filter((flag) => Object.hasOwn(KEYS, keyOf(flag)));
  if (known.length === 0) return "";
  return ` (in ${PROJECT_FILE_NAME}, ${known.map((flag) => `--${flag} is the key "${keyOf(flag)}"`).join(" and ")})`;
}
