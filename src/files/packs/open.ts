import type { FileOptions, InputFile } from "../options.js";
import type { OpenedFile } from "../rewrite.js";
import { bytesOf, SourceFile } from "../source-file.js";
import type { Member } from "./plans.js";
import { readStructure } from "./structures/structure.js";

/** The text of a structure is its commands. */
export function openPackFile(input: InputFile, member: Member, options: Omit<FileOptions, "type">): OpenedFile {
  const structure = member.kind === "structure" ? readStructure(bytesOf(input)) : undefined;
  const file = new SourceFile(structure?.commands ?? bytesOf(input), { ...options, type: "mcfunction" });
  return { path: input.path, file, encode: structure?.withCommands };
}
