// Takes the walker through an open function or JSON file, even while that is half typed.
import { catchError } from "../../core/catch-error.js";
import { commandsIn } from "../../files/packs/commands/function-lines.js";
import type { PackContext } from "../../files/packs/context.js";
import type { Draft } from "../../files/packs/draft.js";
import { planOf, plansOf, walkJson, type Plan, type Planner } from "../../files/packs/plans.js";
import type { Shape } from "../../files/packs/sites.js";
import { parseJsonFile } from "../../files/packs/syntax.js";
import type { Limits } from "../../model/limits.js";
import type { Locate } from "../data/string-places.js";
import type { CommandDrafts } from "./command-drafts.js";
import { mendCommand } from "./mend-command.js";
import { haveSameTokens, mendJson } from "./mend-json.js";

/** A command, or a whole JSON file. */
export interface WalkedPart {
  /** As it is written. The draft may be of a mended copy, which has the same offsets and may be longer. */
  readonly source: string;
  readonly draft: Draft;
  readonly locate: Locate;
}

export interface WalkedFile {
  /** The file's text, or a mended copy of it with the same offsets. */
  readonly readable: string;
  /** For findings and upgrades. Both planners know their file, and use only the context that they are given. */
  readonly planner: Planner;
  /** For what the file shows of its pack. A half-typed command counts as mended, so that other lines keep their findings. */
  readonly evidencePlanner: Planner;
  parts(context: PackContext): Iterable<WalkedPart>;
}

type DraftOf = (command: string) => Draft;

/** Each mending takes out one entry, and a command that is being typed has few that are broken. */
const MOST_MENDINGS = 3;

/** `asWritten` is the draft of the command itself, which is given back if it has no syntax error. */
function mendedDraft(command: string, asWritten: Draft, draftOf: DraftOf): Draft {
  let mended = command;
  let draft = asWritten;
  for (let count = 0; count < MOST_MENDINGS && draft.firstSyntaxError !== undefined; count++) {
    mended = mendCommand(mended, draft.firstSyntaxError);
    draft = draftOf(mended);
  }
  return draft;
}

function draftWithMostTexts(command: string, draftOf: DraftOf): Draft {
  const asWritten = draftOf(command);
  const mended = mendedDraft(command, asWritten, draftOf);
  return mended.texts.length > asWritten.texts.length ? mended : asWritten;
}

/** Only an error that is reported is mended, so that a file without one gets just the findings of `check`. */
function draftForEvidence(command: string, draftOf: DraftOf): Draft {
  const asWritten = draftOf(command);
  const isBroken = asWritten.problems.some(({ code }) => code === "snbt/syntax");
  return isBroken ? mendedDraft(command, asWritten, draftOf) : asWritten;
}

export function walkedFunction(text: string, drafts: CommandDrafts): WalkedFile {
  drafts.startNextRevision();

  function* walk(context: PackContext, choose: (command: string, draftOf: DraftOf) => Draft): Generator<WalkedPart> {
    const draftOf = drafts.draftsFor(context);
    for (const { text: source, locate } of commandsIn(text)) yield { source, draft: choose(source, draftOf), locate };
  }

  return {
    readable: text,
    planner: (_text, _member, context) => plansOfParts(walk(context, (command, draftOf) => draftOf(command))),
    evidencePlanner: (_text, _member, context) => plansOfParts(walk(context, draftForEvidence)),
    parts: (context) => walk(context, draftWithMostTexts),
  };
}

function* plansOfParts(parts: Iterable<WalkedPart>): Generator<Plan> {
  for (const { draft, locate } of parts) yield planOf(draft, locate);
}

/** Mending holds every token in memory, and nobody types into a longer file. */
const MOST_CHARACTERS_MENDED = 2 ** 21;

export function walkedJson(text: string, shape: Shape, limits: Limits): WalkedFile {
  const isBroken = (): boolean => catchError(() => parseJsonFile(text, limits))?.code === "file/syntax";
  const readable = text.length <= MOST_CHARACTERS_MENDED && isBroken() ? mendJson(text) : text;
  // A finding in a text that has lost a part may be about that loss.
  const isWhole = ({ span: { start, end } }: Plan): boolean =>
    haveSameTokens(readable.slice(start, end), text.slice(start, end));
  return {
    readable,
    planner: (_text, member, context) => [...plansOf(readable, member, context)].filter(isWhole),
    evidencePlanner: (_text, member, context) => plansOf(readable, member, context),
    *parts(context) {
      if (shape.name === "nothing") return;
      const draft = walkJson(readable, shape, { ...context, keepsTexts: true });
      yield { source: text, draft, locate: (span) => span };
    },
  };
}
