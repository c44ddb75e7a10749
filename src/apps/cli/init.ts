import { lstatSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { BUILT_IN, USUAL_TARGET } from "../../api/formats.js";
import { draftProject } from "../../files/project/draft.js";
import { isProjectFile } from "../../files/project/projects.js";
import { PROJECT_FILE_NAME } from "../../files/project/settings.js";
import { surveyFolder, type Survey } from "../../files/project/survey.js";
import { printable } from "../../model/source.js";
import { count } from "../wording.js";
import { findFiles } from "./paths.js";
import { UsageError } from "./report.js";

function describe(path: string, { groups, unreadable }: Survey): string[] {
  const plugins = groups.flatMap(({ plugin }) => plugin ?? []);
  const having = (...support: string[]): number => plugins.filter((plugin) => support.includes(plugin.support)).length;
  const others = count(groups.length - plugins.length, "other place");
  const lines = [`Wrote ${path}, for ${count(plugins.length, "plugin")} and ${others} with messages.`];
  if (plugins.length > 0) {
    const unknown = plugins.length - having("found", "absent");
    lines.push(
      `Can a plugin read ${USUAL_TARGET}? Yes: ${having("found")}, no: ${having("absent")}, not known: ${unknown}.`,
    );
  }
  if (unreadable.length > 0)
    lines.push(`${count(unreadable.length, "file")} could not be read; "inksac check" says why.`);
  return lines;
}

export function runInit(folder: string): void {
  if (!statSync(folder).isDirectory()) throw new UsageError(`${folder} is not a folder`);
  const path = join(folder, PROJECT_FILE_NAME);
  if (lstatSync(path, { throwIfNoEntry: false }))
    throw new UsageError(`${path} exists already, and is never overwritten`);

  const { files } = findFiles([folder], {});
  const survey = surveyFolder(files, resolve(folder), BUILT_IN.get(USUAL_TARGET, "write"));
  // The flag refuses a file that has appeared meanwhile.
  writeFileSync(path, draftProject(survey.groups, USUAL_TARGET), { flag: "wx" });

  const lines = describe(path, survey);
  const outer = files.find((file) => file.role === "context" && isProjectFile(file.path));
  if (outer) lines.push(`In this folder it takes the place of ${outer.path}.`);
  process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(""));
}
