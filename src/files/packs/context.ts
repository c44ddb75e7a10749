import { Call } from "../../core/context.js";
import { releaseFor, type Release } from "../../core/versions.js";
import type { Limits } from "../../model/limits.js";
import type { FileOptions } from "../options.js";
import type { Planner } from "./plans.js";
import type { PackRelease } from "./releases/releases.js";
import type { Cursor, Stores } from "./storage/stores.js";

/** What the pack itself says or shows of a file's two releases. */
interface ReleaseEvidence {
  /** `pack.mcmeta` says that the pack works in the target release already. */
  readonly isTargetClaimed?: boolean;
  /** `source` is worked out from the pack's text, against its format number. */
  readonly isSourceInferred?: boolean;
  /** Although `source` is 1.21.5 or later, text from before that is left in this file or in much of its pack. */
  readonly hasLeftovers?: boolean;
}

/** What is known of the pack that a file belongs to. */
export interface PackContext extends ReleaseEvidence {
  readonly target: Release;
  /** The release that it was written for, if that is known. */
  readonly source: Release | undefined;
  readonly stores: Stores;
  /** In the survey of a function that has macros: the arguments that it is called with. */
  readonly parameters?: Cursor;
  readonly limits: Limits;
  /** This is the first pass, which only learns how the pack uses its stores and rewrites no text. */
  readonly isSurvey?: boolean;
  /** The plans are for `check`, which also reports text that does not fit its sign or page. */
  readonly isCheck?: boolean;
  /** The drafts are for an editor, which shows their texts. */
  readonly keepsTexts?: boolean;
}

/** A release that reads a file. Its context may need a survey of the pack, so it is made only when it is asked for. */
export interface Reader {
  readonly release: PackRelease;
  context(): PackContext;
}

/** The releases that read a file. Both lists have the oldest first. */
export interface FileContext {
  /** The release that the user named, or else all that the pack claims for this file. There is at least one. */
  readonly readers: readonly Reader[];
  /** If the pack claims the release that the user named: the other claimed releases that read this file. */
  readonly otherReaders: readonly Reader[];
  /** If the user named no release: some after the claimed ones, for which the text may really be written. */
  readonly laterReleases?: readonly string[];
  /** Whether this is the file at which to say that the pack's text is older than its format number. */
  readonly tellsOfOlderText?: boolean;
  /** Counts this file among those of its pack in which a cause was found, and gives its number, from 1. */
  readonly countFileWith?: (cause: string) => number;
  /** Takes the place of `plansOf`, so that an editor need not walk a whole file again at each keystroke. */
  readonly planner?: Planner;
}

/** The names of a context's two releases. Without a `target` it is the newest known. */
export interface Versions extends ReleaseEvidence {
  readonly source: string | undefined;
  readonly target: string | undefined;
}

export function contextFor(
  { source, target, ...evidence }: Versions,
  stores: Stores,
  { limits }: Pick<FileOptions, "limits">,
): PackContext {
  const call = new Call({ limits });
  return {
    target: releaseFor(target, call),
    source: source === undefined ? undefined : releaseFor(source, call),
    ...evidence,
    stores,
    limits: call.limits,
  };
}
