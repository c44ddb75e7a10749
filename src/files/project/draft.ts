// Writes the text of a first project file.
import { dump } from "js-yaml";
import { printable } from "../../model/source.js";
import { escapeGlob } from "./globs.js";
import type { Group } from "./survey.js";

const HEADER = `# What inksac knows of the files in this folder. "inksac init" guessed it, so read it and correct it.
#
#   from:  the dialect that the messages are in now, or auto where tags and codes are mixed
#   to:    the dialect that "inksac migrate" writes. A plugin has it if its jar has the library for that dialect,
#          which does not prove that the plugin uses it everywhere
#   tags:  the plugin's own tags. Say what each stands for, as in "primary: <gold>", and migrate can convert it
`;

/** File names and tags are users' text, so they are quoted wherever YAML would read them as something else. */
const scalar = (text: string): string =>
  /^[\x20-\x7e]*$/.test(text) ? dump(text, { lineWidth: -1 }).trimEnd() : JSON.stringify(text);

const comment = (text: string): string => `# ${printable(text).replaceAll("\n", " ")}`;

const isFolder = (path: string): boolean => path === "" || path.endsWith("/");

function linesOf({ path, dialect, exceptions, tags, plugin }: Group, target: string): string[] {
  const lines = plugin ? [comment(`${plugin.name}: ${plugin.reason}`)] : [];
  lines.push(`- files: ${scalar(escapeGlob(path) + (isFolder(path) ? "**" : ""))}`, `  from: ${dialect}`);
  if (plugin?.support === "found") lines.push(`  to: ${target}`);
  if (tags.length > 0) lines.push("  tags:", ...tags.map((tag) => `    ${scalar(tag)}:`));
  for (const [other, paths] of exceptions) {
    lines.push("- files:", ...paths.map((file) => `    - ${scalar(escapeGlob(file))}`), `  from: ${other}`);
  }
  return lines;
}

export function draftProject(groups: readonly Group[], target: string): string {
  const indented = (line: string): string => `  ${line}\n`;
  const overrides = groups.map((group) => linesOf(group, target).map(indented).join(""));
  return `${HEADER}\noverrides:\n${overrides.join("\n")}`;
}
