// What a pack's text shows, with the text of an open file in the place of the saved one.
import type { Versions } from "../../files/packs/context.js";
import { evidenceFrom, type Evidence, type SurveyedFiles } from "../../files/packs/evidence.js";
import { ageOfText, countTexts, type Age } from "../../files/packs/releases/older-text.js";
import type { PackFile } from "../../files/packs/releases/pack-file.js";
import { Survey } from "../../files/packs/storage/survey.js";
import { notesOn, type FileNotes, type KeptSurvey, type SavedPacks } from "./saved-packs.js";
import type { WalkedFile } from "./walked-file.js";

function isMadeFrom(kept: KeptSurvey | undefined, sources: readonly FileNotes[]): boolean {
  return kept?.sources.length === sources.length && sources.every(({ key }, at) => key === kept.sources[at]!.key);
}

function newSurvey(sources: readonly FileNotes[]): KeptSurvey {
  const survey = new Survey((take) => {
    for (const { notes } of sources) for (const note of notes) take(note);
  });
  return { sources, survey };
}

export class OpenEvidence {
  /** This document's own, since another's unsaved edits may have replaced the shared ones. */
  private readonly lastSurveys = new WeakMap<SurveyedFiles, KeptSurvey>();

  constructor(private readonly saved: SavedPacks) {}

  /** For one revision of the open file. */
  of(openFile: PackFile, { readable, evidencePlanner: planner }: WalkedFile): Evidence {
    const { saved } = this;
    const countIn = (file: PackFile, age: Age): number =>
      file === openFile ? countTexts(file, () => readable, age, planner) : saved.countTexts(file, age);
    const notesOf = (file: PackFile, versions: Versions): FileNotes =>
      file === openFile ? notesOn(file, () => readable, versions, planner) : saved.notesOn(file, versions);

    return evidenceFrom(
      (files) => ageOfText(files, countIn),
      (group, versionsOf) => {
        // Most files never ask about a store, and so need not wait for the rest of their pack to be read.
        let made: Survey | undefined;
        const sourcesOf = (): FileNotes[] => group.files.map((file) => notesOf(file, versionsOf(file)));
        return () => (made ??= this.surveyFrom(sourcesOf(), group));
      },
    );
  }

  /** Most edits leave the notes as they were, and then the survey stays too. */
  private surveyFrom(all: readonly FileNotes[], group: SurveyedFiles): Survey {
    const sources = all.filter(({ notes }) => notes.length > 0);
    const caches = [this.lastSurveys, this.saved.lastSurveys];
    const kept = caches.map((cache) => cache.get(group)).find((last) => isMadeFrom(last, sources));
    const current = kept ?? newSurvey(sources);
    for (const cache of caches) cache.set(group, current);
    return current.survey;
  }
}
