// Decides which kind of file a document is.
import { tableWith } from "../api/formats.js";
import { choice, invalidOption } from "../core/context.js";
import { givenBy } from "../files/configs/check/config.js";
import { FILE_TYPES, fileTypeOf } from "../files/file-type.js";
import { isProjectFile, Projects } from "../files/project/projects.js";
import { isInputFile } from "../files/source-file.js";
import { pastByteOrderMark } from "./byte-order-mark.js";
import { ConfigContent } from "./configs/config-content.js";
import { openProjectContent } from "./configs/project-content.js";
import { NO_CONTENT, type Content } from "./content.js";
import { dialectNames } from "./dialects.js";
import type { OpenFile } from "./open-file.js";
import { openPackContent } from "./packs/open-pack-content.js";
import type { DocumentOptions } from "./types.js";

/** A file that is one message has its dialect's name as its extension. */
function dialectByExtension(path: string, options: DocumentOptions): string | undefined {
  return dialectNames(tableWith(options)).find((name) => path.toLowerCase().endsWith(`.${name}`));
}

const isNamed = (from: string | undefined): boolean => from !== undefined && from !== "auto";

function openMessage(text: string, file: OpenFile, from: string | undefined): Content {
  return new ConfigContent(text, "message", { ...file, settings: { ...file.settings, from } }, true);
}

/** A wrong option is refused whatever the file turns out to be. */
function checkOptions({ path = "", type, files = [], ...runOptions }: DocumentOptions): void {
  if (typeof path !== "string") invalidOption("path", path, "a string");
  if (type !== undefined) choice("type", type, [...FILE_TYPES, "message"]);
  if (!Array.isArray(files) || !files.every(isInputFile)) invalidOption("files", files, "a list of { path, read }");
  givenBy({ ...runOptions, type: "text" });
}

/** `text` is without its byte-order mark. */
function contentOf(text: string, options: DocumentOptions): Content {
  const { path = "", type: givenType, files = [], ...runOptions } = options;
  if (isProjectFile(path)) return openProjectContent(text, path, runOptions);
  const projects = new Projects(files, runOptions);
  if (projects.ignores(path)) return NO_CONTENT;
  const settings = projects.settingsOf(path);
  const file: OpenFile = { path, settings, projects, files };

  const type = givenType ?? settings.type ?? fileTypeOf(path);
  const ownDialect = type === undefined ? dialectByExtension(path, options) : undefined;
  if (ownDialect) return openMessage(text, file, isNamed(options.from) ? options.from : ownDialect);
  if (type === "message" || (type === undefined && path === "")) return openMessage(text, file, settings.from);

  const packContent = openPackContent(text, { ...file, settings: { ...settings, type } });
  if (packContent) return packContent;
  if (type === undefined || type === "mcfunction") return NO_CONTENT;
  return new ConfigContent(text, type, file, isNamed(options.from));
}

export function openContent(text: string, options: DocumentOptions): Content {
  checkOptions(options);
  return pastByteOrderMark(text, (bare) => contentOf(bare, options));
}
