// What is learnt of the saved files of packs. All documents that are given the same list share it.
import { memoized, weaklyMemoized } from "../../core/memoized.js";
import type { InputFile } from "../../files/options.js";
import type { Versions } from "../../files/packs/context.js";
import { surveyFile, type SurveyedFiles } from "../../files/packs/evidence.js";
import { Packs } from "../../files/packs/pack.js";
import type { Planner } from "../../files/packs/plans.js";
import { countTexts, type Age } from "../../files/packs/releases/older-text.js";
import type { PackFile } from "../../files/packs/releases/pack-file.js";
import { keyOfNote, type Note, type Survey } from "../../files/packs/storage/survey.js";
import { normalized } from "../../files/paths.js";
import type { Projects } from "../../files/project/projects.js";
import type { OpenFile } from "../open-file.js";

/** The notes on one file, each once. `key` is the same for the same notes. */
export interface FileNotes {
  readonly notes: readonly Note[];
  readonly key: string;
}

/** A survey, with the notes that it was made from. */
export interface KeptSurvey {
  readonly sources: readonly FileNotes[];
  readonly survey: Survey;
}

export function notesOn(file: PackFile, readText: () => string, versions: Versions, planner?: Planner): FileNotes {
  const byKey = new Map<string, Note>();
  surveyFile(file, readText, versions, (note) => byKey.set(keyOfNote(note), note), planner);
  return { notes: [...byKey.values()], key: [...byKey.keys()].join() };
}

interface FileFacts {
  /** How many texts of each age it has. */
  readonly counts: Partial<Record<Age, number>>;
  /** By the releases that they were taken for. */
  readonly notes: Map<string, FileNotes>;
}

export class SavedPacks {
  /** The survey that any document has made last, for the next one that needs the same. */
  readonly lastSurveys = new WeakMap<SurveyedFiles, KeptSurvey>();
  private readonly inputs: ReadonlyMap<string, InputFile>;
  private readonly factsOf = memoized<InputFile, FileFacts>(() => ({ counts: {}, notes: new Map() }));
  private asSaved: Packs | undefined = undefined;

  constructor(
    files: readonly InputFile[],
    private readonly projects: Projects,
  ) {
    // A file that was listed as context gets its own findings too, once it is open.
    const withoutRole = (file: InputFile): InputFile => {
      const { path, size, type } = projects.withType(file);
      return { path, size, type, read: () => file.read() };
    };
    this.inputs = new Map(files.map((file) => [normalized(file.path), withoutRole(file)]));
  }

  inputAt(path: string): InputFile | undefined {
    return this.inputs.get(normalized(path));
  }

  packs(): Packs {
    return (this.asSaved ??= this.packsOf(this.inputs));
  }

  /** The packs with one more file, or with another in the place of a saved one. */
  packsWith(input: InputFile): Packs {
    return this.packsOf(new Map(this.inputs).set(normalized(input.path), input));
  }

  countTexts(file: PackFile, age: Age): number {
    return (this.factsOf(file.input).counts[age] ??= countTexts(file, () => file.text(), age));
  }

  notesOn(file: PackFile, versions: Versions): FileNotes {
    const { notes } = this.factsOf(file.input);
    const key = JSON.stringify(versions);
    const readText = (): string => file.text();
    if (!notes.has(key)) notes.set(key, notesOn(file, readText, versions));
    return notes.get(key)!;
  }

  private packsOf(inputs: ReadonlyMap<string, InputFile>): Packs {
    return new Packs([...inputs.values()], (path) => this.projects.settingsOf(path));
  }
}

const savedByOptions = weaklyMemoized<readonly InputFile[], Map<string, SavedPacks>>(() => new Map());

export function savedPacksOf({ files, projects }: OpenFile): SavedPacks {
  const byOptions = savedByOptions(files);
  const { version, fromVersion, limits, project } = projects.runOptions;
  const key = JSON.stringify([version, fromVersion, limits, project]);
  if (!byOptions.has(key)) byOptions.set(key, new SavedPacks(files, projects));
  return byOptions.get(key)!;
}
