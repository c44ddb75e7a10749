// Decides which kind of file a document is.
import { tableWith } from "../api/formats.js";
import { choice } from "../core/context.js";
import { FILE_TYPES, fileTypeOf } from "../files/file-type.js";
import { Projects } from "../files/project/projects.js";
import { ConfigContent } from "./configs/config-content.js";
import { NO_CONTENT, type Content } from "./content.js";
import { dialectNames } from "./dialects.js";
import type { OpenFile } from "./open-file.js";
import { openPackContent } from "./packs/open-pack-content.js";
import type { DocumentOptions } from "./types.js";

/** A file that is one message has its dialect's name as its extension. */
function dialectByExtension(path: string, options: DocumentOptions): string | undefined {
  return dialectNames(tableWith(options)).find((name) => path.toLowerCase().endsWith(`.${name}`));
}

function openMessage(text: string, file: OpenFile, from: string | undefined): Content {
  return new ConfigContent(text, "message", { ...file, settings: { ...file.settings, from } });
}

export function openContent(text: string, options: DocumentOptions): Content {
  const { path = "", type: givenType, files = [], ...runOptions } = options;
  if (givenType !== undefined) choice("type", givenType, [...FILE_TYPES, "message"]);
  const projects = new Projects(files, runOptions);
  if (projects.ignores(path)) return NO_CONTENT;
  const settings = projects.settingsOf(path);
  const file: OpenFile = { path, settings, projects, files };

  const type = givenType ?? settings.type ?? fileTypeOf(path);
  const ownDialect = type === undefined ? dialectByExtension(path, options) : undefined;
  if (ownDialect) return openMessage(text, file, options.from ?? ownDialect);
  if (type === "message" || (type === undefined && path === "")) return openMessage(text, file, settings.from);

  const packContent = openPackContent(text, { ...file, settings: { ...settings, type } });
  if (packContent) return packContent;
  return type === undefined || type === "mcfunction" ? NO_CONTENT : new ConfigContent(text, type, file);
}
