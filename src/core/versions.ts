import { InksacError, show } from "../model/error.js";
import type { Call } from "./context.js";
import { RELEASE_TABLE, type Features } from "./release-table.js";

export type Feature = keyof Features;
export type Release = Readonly<Features> & { readonly name: string };

/** Each release that changed something for text, and the newest, with all the features that it has. */
const RELEASES: Release[] = [];
for (const row of RELEASE_TABLE) {
  if (row.changes || row === RELEASE_TABLE.at(-1))
    RELEASES.push({ ...RELEASES.at(-1), ...row.changes, name: row.name });
}

export const NEWEST = RELEASES.at(-1)!;

/** The releases that changed something for text, oldest first, and the newest known. Any release between will do too. */
export const GAME_VERSIONS: readonly string[] = Object.freeze(RELEASES.map(({ name }) => name));

/** 1.21.11 is followed by 26.1. A server's name may stand before it, and that of a pre-release or a build after it. */
const RELEASE_NAME =
  /^(?:[A-Za-z][A-Za-z-]* )?((?:1\.(?:[89]|1\d|2[01])|(?:2[6-9]|[3-9]\d)\.[1-9]\d?)(?:\.\d\d?)?)(?:[- ][A-Za-z][\w. -]*)?$/;

const MAJOR_STEP = 1e6;
const MINOR_STEP = 1e3;

/** A number that sorts releases. It is NaN if the string names no release. */
export function rank(version: string): number {
  const [major = NaN, minor = 0, patch = 0] = RELEASE_NAME.exec(version)?.[1]?.split(".").map(Number) ?? [];
  return major * MAJOR_STEP + minor * MINOR_STEP + patch;
}

/** Whether the rank `wanted` is too far past the rank `known` to be a patch of that release. */
export const isPastPatches = (wanted: number, known: number): boolean => wanted >= known + MINOR_STEP;

const RANKS = GAME_VERSIONS.map(rank);

export function releaseFor(version: string | undefined, call: Call): Release {
  if (version === undefined) return NEWEST;
  const wanted = typeof version === "string" ? rank(version) : NaN;
  if (Number.isNaN(wanted)) {
    throw new InksacError(
      "version/unknown",
      `${show(version)} is no game release; give a string from "1.8" to "${NEWEST.name}"`,
    );
  }
  if (isPastPatches(wanted, RANKS.at(-1)!))
    call.warn("version/newer", `${version} is not known yet, so this is written for ${NEWEST.name}`);
  return RELEASES[RANKS.findLastIndex((known) => known <= wanted)]!;
}

/** The first release that has a feature. */
export const since = (feature: Feature): string => RELEASES.find((release) => release[feature])!.name;
