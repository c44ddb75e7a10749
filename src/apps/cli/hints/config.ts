// `convert` takes a whole config for one message, and so converts its keys, comments and addresses too.
import { warning } from "../../../files/diagnostics.js";
import { fileTypeOf, type FileType } from "../../../files/file-type.js";
import type { Hint, Run } from "./hint.js";

/** Only the start of the input is looked at. */
const SAMPLE_LENGTH = 2 ** 16;

const ENTRY = /^[ \t]*["']?[\w.-]+["']?[ \t]*(?::(?:\s|$)|[={])/m;
const QUOTED_ENTRY = /^[ \t]*[\w.-]+(?::| ?=) *["']/gm;
const JSON_OBJECT = /^\s*\{\s*"[^"\n]*"\s*:/;
const COMPONENT_KEY = /"(?:text|translate|keybind|score|selector|nbt|sprite|player|extra|rawtext)"\s*:/;
const TEXT_COMMAND = /(?:^| run )(?:tellraw|title|give) /m;

function isConfig(text: string, type: FileType | undefined): boolean {
  if (type === "json") return JSON_OBJECT.test(text) && !COMPONENT_KEY.test(text);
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
