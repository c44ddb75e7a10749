// With a no-break space in place of a space, a line of YAML may still load, as another key or as text, and so be lost.
import { SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { hasNoWidth } from "./odd-spaces.js";
import { throwFileError } from "./syntax-error.js";
import { misplacedSpace } from "./yaml-mistakes.js";

/** What a scalar is in its file. A list's item is a value. */
export type Role = "key" | "value" | "document";

/** `name: ` or `- `, with any kind of space. */
const ENTRY_START = /^\s*(?:-|[\w.-]+:)\s+/;
const QUOTED_OR_BOOLEAN = /^(?:"[^"]*"|'.*'|true|false)$/;
/** `radius: 5`. A sentence would start with a capital letter, or be longer. */
const SHORT_SETTING = /^[a-z][\w.-]*:\s[\w.-]+$/;
/** `Error: no such file`. With an ordinary space it could be neither a key nor an entry that holds one. */
const SENTENCE_AS_KEY = /^[^\s:]+:\s[^"']/;

/** French text has a no-break space beside a colon or a dash, so text below its key needs a further sign. */
function isMeantAsEntry(written: string): boolean {
  const [first = "", second = ""] = written.split("\n", 2);
  if (!ENTRY_START.test(first)) return false;
  if (ENTRY_START.test(second)) return true;
  return QUOTED_OR_BOOLEAN.test(written.replace(ENTRY_START, "")) || SHORT_SETTING.test(written);
}

function isMeantAsRead(written: string, role: Role): boolean {
  if (role === "key") return SENTENCE_AS_KEY.test(written);
  // No config is a single string.
  return role === "value" && !isMeantAsEntry(written);
}

function startsLine(source: string, offset: number): boolean {
  let at = offset;
  while (source[at - 1] === " ") at--;
  return at === 0 || source[at - 1] === "\n";
}

/** Throws if a scalar is plainly an entry, or an indented key, that an odd space has turned into something else. */
export function checkSpaces({ style, valueStart, valueEnd }: ScalarEvent, role: Role, source: string): void {
  if (style !== SCALAR_STYLE.PLAIN || valueStart < 0 || !startsLine(source, valueStart)) return;
  const cause = misplacedSpace(source, valueStart);
  // A character of no width leaves the line where it seems to be.
  if (!cause || hasNoWidth(source[cause.offset])) return;
  if (isMeantAsRead(source.slice(valueStart, valueEnd), role)) return;
  throwFileError(`this line is not read as it looks: ${cause.reason}`, source, cause.offset);
}
