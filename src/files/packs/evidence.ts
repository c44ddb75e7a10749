// What only the text of a pack's files can show: how old it is, and how it uses its own data.
import { tryOrUndefined } from "../../core/catch-error.js";
import { memoized } from "../../core/memoized.js";
import { normalized } from "../paths.js";
import { contextFor, type Versions } from "./context.js";
import { survey, type Planner } from "./plans.js";
import { ageOfText, countTexts, type TextAge } from "./releases/older-text.js";
import type { PackFile } from "./releases/pack-file.js";
import type { PackRelease } from "./releases/releases.js";
import { Stores } from "./storage/stores.js";
import { Survey, type TakeNote } from "./storage/survey.js";
import { declareText } from "./storage/text-paths.js";

/** The files that some releases read. Packs in one world share their storages, so they may be of several packs. */
export interface SurveyedFiles {
  readonly files: readonly PackFile[];
  /** The first of those releases that was asked about. */
  readonly release: PackRelease;
}

/** Each method is called many times with the same files, so it must keep its result. */
export interface Evidence {
  /** For the files of one pack. */
  ageOf(files: readonly PackFile[]): TextAge;
  storesOf(group: SurveyedFiles, versionsOf: (file: PackFile) => Versions): Stores;
}

/** Gives the notes on one file, as far as it can be read. */
export function surveyFile(
  file: PackFile,
  readText: () => string,
  versions: Versions,
  take: TakeNote,
  planner?: Planner,
): void {
  const { input, member, settings } = file;
  if (member.kind === "structure") return;
  const stores = new Stores({ take });
  for (const textPath of settings.textPaths ?? []) declareText(textPath, stores);
  const context = contextFor(versions, stores, settings);
  tryOrUndefined(() => survey(readText(), member, context, normalized(input.path), planner));
}

/** `surveyOf` is called once for each group. The function that it gives is called whenever a file asks about a store. */
export function evidenceFrom(
  ageOf: Evidence["ageOf"],
  surveyOf: (group: SurveyedFiles, versionsOf: (file: PackFile) => Versions) => () => Survey,
): Evidence {
  const storesByGroup = new Map<SurveyedFiles, Stores>();
  return {
    ageOf: memoized(ageOf),
    storesOf(group, versionsOf) {
      if (!storesByGroup.has(group)) storesByGroup.set(group, new Stores({ survey: surveyOf(group, versionsOf) }));
      return storesByGroup.get(group)!;
    },
  };
}

/** The evidence of the files as they are saved. An editor has its own, which includes the open file's unsaved text. */
export function savedEvidence(): Evidence {
  return evidenceFrom(
    (files) => ageOfText(files, (file, age) => countTexts(file, () => file.text(), age)),
    ({ files }, versionsOf) => {
      // It is made at once, since a migration saves each file as it goes, and a later survey would read the new text.
      const made = new Survey((take) => {
        for (const file of files) surveyFile(file, () => file.text(), versionsOf(file), take);
      });
      return () => made;
    },
  );
}
