// What is known of an open file apart from its text.
import type { InputFile } from "../files/options.js";
import type { Projects } from "../files/project/projects.js";
import type { Settings } from "../files/project/settings.js";

export interface OpenFile {
  readonly path: string;
  /** The options of the document, over those of its project file. */
  readonly settings: Settings;
  readonly projects: Projects;
  /** The files around it as they are saved. It may be among them, with an older text. */
  readonly files: readonly InputFile[];
}
