import { Call } from "../../core/context.js";
import { releaseFor, type Release } from "../../core/versions.js";
import type { Limits } from "../../model/limits.js";
import type { FileOptions } from "../options.js";
import type { Stores } from "./stores.js";

/** What is known of the pack that a file belongs to. */
export interface PackContext {
  readonly target: Release;
  /** The release that it was written for, if that is known. */
  readonly source: Release | undefined;
  readonly stores: Stores;
  readonly limits: Limits;
  /** This is the first pass, which only learns how the pack uses its stores and rewrites no text. */
  readonly isSurvey?: boolean;
  /** Whether to report text that does not fit its sign or page. */
  readonly checksOverflow?: boolean;
}

/** The names of a context's two releases. Without a `target` it is the newest known. */
export interface Versions {
  readonly source: string | undefined;
  readonly target: string | undefined;
}

export function contextFor(
  { source, target }: Versions,
  stores: Stores,
  { limits }: Pick<FileOptions, "limits">,
): PackContext {
  const call = new Call({ limits });
  return {
    target: releaseFor(target, call),
    source: source === undefined ? undefined : releaseFor(source, call),
    stores,
    limits: call.limits,
  };
}
