// Keeps what the walker made of each command of a function, so that an edit costs only the commands that it changes.
import type { PackContext } from "../../files/packs/context.js";
import type { Draft } from "../../files/packs/draft.js";
import { walkCommand } from "../../files/packs/plans.js";
import { Stores } from "../../files/packs/storage/stores.js";
import type { Note, Survey } from "../../files/packs/storage/survey.js";

/** The commands after these are walked again at each edit, so that a huge function does not fill the memory. */
const MOST_COMMANDS_KEPT = 10_000;

interface Walk {
  readonly draft: Draft;
  /** The survey that the walk looked at, if any. The draft holds only as long as that is the pack's survey. */
  readonly survey: Survey | undefined;
  /** What the walk noted, if it was made for a survey. */
  readonly notes: readonly Note[];
}

/** The walks of one command, by the key of their context. */
type Walks = Map<string, Walk>;

/** It covers each field that can differ between two walks of one document, apart from the stores. */
function keyOf(context: PackContext): string {
  const { target, source, isTargetClaimed, isSourceInferred, hasLeftovers, isCheck, isSurvey, parameters } = context;
  const pass = [isCheck, isSurvey, parameters !== undefined];
  return [target.name, source?.name, isTargetClaimed, isSourceInferred, hasLeftovers, ...pass].join();
}

/**
 * The command gets stores of its own, which record what it notes and whether it looks at the survey. They know of no
 * other command, so a doubt that `check` reports once for a pack is reported for each command.
 */
function walk(command: string, context: PackContext): Walk {
  const { isSurvey } = context;
  const notes: Note[] = [];
  let surveyOfPack = context.stores.pass.survey;
  let survey: Survey | undefined;
  const stores = new Stores({
    take: isSurvey ? (note) => notes.push(note) : undefined,
    survey: surveyOfPack && (() => (survey ??= surveyOfPack!())),
  });
  const draft = walkCommand(command, { ...context, stores, keepsTexts: !isSurvey });
  // The draft outlives this revision of the file, and would hold all of it in memory through this function.
  surveyOfPack = undefined;
  return { draft, survey, notes };
}

export class CommandDrafts {
  private current = new Map<string, Walks>();
  private previous = new Map<string, Walks>();

  /** Forgets the commands that were not asked for since it was last called. */
  startNextRevision(): void {
    this.previous = this.current;
    this.current = new Map();
  }

  /** Makes a function that gives the draft of a command, and passes its notes on as a new walk would. */
  draftsFor(context: PackContext): (command: string) => Draft {
    const key = keyOf(context);
    const isValid = ({ survey }: Walk): boolean => survey === undefined || survey === context.stores.pass.survey?.();
    return (command) => {
      const walks = this.walksOf(command);
      const kept = walks.get(key);
      const current = kept && isValid(kept) ? kept : walk(command, context);
      walks.set(key, current);
      for (const note of current.notes) context.stores.pass.take?.(note);
      return current.draft;
    };
  }

  private walksOf(command: string): Walks {
    const walks = this.current.get(command) ?? this.previous.get(command) ?? new Map<string, Walk>();
    if (this.current.size < MOST_COMMANDS_KEPT) this.current.set(command, walks);
    return walks;
  }
}
