// One text of an open function or JSON file, as the walker goes through it even while it is half typed.
import { catchError } from "../../core/catch-error.js";
import type { Limits } from "../../model/limits.js";
import { commandsIn } from "../../files/packs/commands/function-lines.js";
import type { PackContext } from "../../files/packs/context.js";
import type { Draft } from "../../files/packs/draft.js";
import { planOf, plansOf, walkJson, type Plan, type Planner } from "../../files/packs/plans.js";
import type { Shape } from "../../files/packs/sites.js";
import { parseJsonFile } from "../../files/packs/syntax.js";
import type { Span } from "../../model/source.js";
import type { Locate } from "../data/string-places.js";
import type { CommandDrafts } from "./command-drafts.js";
import { mendCommand } from "./mend-command.js";
import { mendJson } from "./mend-json.js";

/** A command, or a whole JSON file. */
export interface WalkedPart {
  /** As it is written. The draft may be of a mended copy, which has the same offsets and may be longer. */
  readonly source: string;
  readonly draft: Draft;
  readonly locate: Locate;
}

export interface WalkedText {
  /** The text, or a mended copy of it with the same offsets. */
  readonly readable: string;
  /** It plans this text, whichever it is given. */
  readonly planner: Planner;
  parts(context: PackContext): Iterable<WalkedPart>;
}

/** Each mending takes out one entry, and a command that is being typed has few that are broken. */
const MOST_MENDINGS = 3;

/** The draft of the command or of a mended copy, whichever has more texts. */
function draftWithMostTexts(command: string, draftOf: (command: string) => Draft): Draft {
  const asWritten = draftOf(command);
  let mended = command;
  let draft = asWritten;
  for (let count = 0; count < MOST_MENDINGS && draft.firstSyntaxError !== undefined; count++) {
    mended = mendCommand(mended, draft.firstSyntaxError);
    draft = draftOf(mended);
  }
  return draft.texts.length > asWritten.texts.length ? draft : asWritten;
}

export function walkedFunction(text: string, drafts: CommandDrafts): WalkedText {
  drafts.startNextText();
  return {
    readable: text,
    *planner(_text, _member, context) {
      const draftOf = drafts.draftsFor(context);
      for (const command of commandsIn(text)) yield planOf(draftOf(command.text), command.locate);
    },
    *parts(context) {
      const draftOf = drafts.draftsFor(context);
      for (const { text: source, locate } of commandsIn(text)) {
        yield { source, draft: draftWithMostTexts(source, draftOf), locate };
      }
    },
  };
}

export function walkedJson(text: string, shape: Shape, limits: Limits): WalkedText {
  const isBroken = catchError(() => parseJsonFile(text, limits))?.code === "file/syntax";
  const readable = isBroken ? mendJson(text) : text;
  const isAsWritten = ({ start, end }: Span): boolean => readable.slice(start, end) === text.slice(start, end);
  return {
    readable,
    planner: (_text, member, context): Plan[] =>
      [...plansOf(readable, member, context)].filter(({ span }) => isAsWritten(span)),
    *parts(context) {
      if (shape.name === "nothing") return;
      yield {
        source: text,
        draft: walkJson(readable, shape, { ...context, keepsTexts: true }),
        locate: (span) => span,
      };
    },
  };
}
