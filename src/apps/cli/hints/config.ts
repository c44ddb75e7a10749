// `convert` takes a whole config for one message, and so converts its keys, comments and addresses too.
import { warning } from "../../../files/diagnostics.js";
import { fileTypeOf, type FileType } from "../../../files/file-type.js";
import { KEY as GAME_KEY } from "../../../serializers/game/keys.js";
import type { Hint, Run } from "./hint.js";

/** Only the start of the input is looked at. */
const SAMPLE_LENGTH = 2 ** 16;

/** A key in any script, which may have spaces, or any key in quotes. */
const KEY = /[\p{L}\p{N}_.-][\p{L}\p{M}\p{N}_. -]{0,99}|"[^"\n]{1,99}"|'[^'\n]{1,99}'/u;
/** `key: `, `key =`, or `key {` at the end of a line. */
const ENTRY = new RegExp(`^[ \\t]*(?:${KEY.source})[ \\t]*(?::(?:\\s|$)|=|\\{[ \\t]*$)`, "mu");
const QUOTED_ENTRY = /^[ \t]*[\p{L}\p{M}\p{N}_.-]+(?::| ?=) *["']/gmu;
/** A string, with the colon that makes it a key, or a bracket. */
const JSON_TOKEN = /"((?:[^"\\\n]|\\.)*)"?(\s*:)?|[[\]{}]/g;
const CONTENT_KEY = /^(?:text|translate|keybind|score|selector|nbt|sprite|player|extra|rawtext)$/;
const TEXT_COMMAND = /(?:^| run )(?:tellraw|title|give) /m;

/** The keys of the outermost object. The text may be broken or cut short. */
function topLevelKeys(json: string): string[] {
  const keys: string[] = [];
  let depth = 0;
  for (const [token, name, colon] of json.matchAll(JSON_TOKEN)) {
    if (token === "{" || token === "[") depth++;
    else if (token === "}" || token === "]") depth--;
    else if (colon && depth === 1) keys.push(name!);
  }
  return keys;
}

/** A config may have a key `text` or `player` too, but most of a component's keys are the game's. */
function isJsonConfig(json: string): boolean {
  const keys = topLevelKeys(json);
  const gameKeys = keys.filter((key) => key === "rawtext" || Object.hasOwn(GAME_KEY, key));
  const isComponent = keys.some((key) => CONTENT_KEY.test(key)) && 2 * gameKeys.length > keys.length;
  return keys.length > 0 && !isComponent;
}

function isConfig(text: string, type: FileType | undefined): boolean {
  if (type === "json") return isJsonConfig(text);
  if (type === "mcfunction") return TEXT_COMMAND.test(text);
  if (type !== undefined) return ENTRY.test(text);
  // A chat log has lines such as `Ana: hi` too, but not in quotes.
  return (text.match(QUOTED_ENTRY)?.length ?? 0) >= 2;
}

export function configHint({ file, flags }: Run): Hint | undefined {
  const type = file === undefined ? undefined : fileTypeOf(file);
  // The format `motd` is made to read server.properties.
  if (type === "text" || flags.text !== undefined || flags.from === "motd") return undefined;
  if (flags.lines && (type === undefined || type === "json")) return undefined;
  const what = type === "mcfunction" ? "a function" : "a config";
  const message = `this looks like ${what}, and convert takes all of it for text; "inksac migrate" converts only its messages`;
  return ({ text, source, output }) => {
    // The lines of indented SNBT look like a config's. In JSON, the keys tell a component.
    const isComponent = type !== "json" && source?.readsData === true && output !== undefined;
    return !isComponent && isConfig(text.slice(0, SAMPLE_LENGTH), type) ? warning("hint/config", message) : undefined;
  };
}
