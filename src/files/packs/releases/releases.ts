// The releases as a data pack tells them apart, which is by their format numbers.
import { Call } from "../../../core/context.js";
import { RELEASE_TABLE } from "../../../core/release-table.js";
import { isPastPatches, rank, releaseFor, since } from "../../../core/versions.js";
import { groupBy } from "../../group-by.js";
import type { FormatRange, PackMetadata } from "./metadata.js";

/** The releases that have one format, or the one release that the user named. */
export interface PackRelease {
  readonly format: number;
  /** The name of the first of them. */
  readonly first: string;
  /** The name of the last of them. Text is read as it does, since a pack may use all that it has. */
  readonly name: string;
  /** The rank of `name` among all releases. */
  readonly rank: number;
  /** The user named it, so the pack need not claim it. */
  readonly isNamed?: boolean;
}

const RANKS = new Map(RELEASE_TABLE.map(({ name }) => [name, rank(name)]));

const ROWS_WITH_FORMAT = RELEASE_TABLE.filter(({ packFormat }) => packFormat !== undefined);

/** Oldest first. */
const RELEASES = Array.from(
  groupBy(ROWS_WITH_FORMAT, ({ packFormat }) => packFormat!),
  ([format, rows]): PackRelease => {
    const last = rows.at(-1)!;
    const name = last.lastPatch ?? last.name;
    return { format, first: rows[0]!.name, name, rank: rank(name) };
  },
);

export const NEWEST_RELEASE = RELEASES.at(-1)!;

/** `version` is the name of a row in the table of releases. */
export const isFrom = (release: PackRelease, version: string): boolean => release.rank >= RANKS.get(version)!;

export const hasSnbtText = (release: PackRelease): boolean => isFrom(release, since("snbtComponents"));

export function releaseNamed(name: string): PackRelease {
  // This throws if it is no release.
  releaseFor(name, new Call({}));
  const known = RELEASES.findLast(({ first }) => rank(first) <= rank(name)) ?? RELEASES[0]!;
  const isLater = isPastPatches(rank(name), NEWEST_RELEASE.rank);
  return { format: isLater ? Infinity : known.format, first: name, name, rank: rank(name), isNamed: true };
}

/** A number between two formats is a snapshot of the later one, and one past all is read as the newest. */
function releaseOfFormat(format: number): PackRelease {
  const release = RELEASES.find((known) => known.format >= format) ?? NEWEST_RELEASE;
  return release.format === format ? release : { ...release, format };
}

export function isInRange({ format }: PackRelease, { least, most }: FormatRange): boolean {
  // All that we know of a later release's format is that it is higher.
  if (format === Infinity) return most > NEWEST_RELEASE.format;
  return least <= format && format <= most;
}

/** Oldest first. A range that holds only snapshots stands for the first of them. */
export function releasesIn(range: FormatRange): PackRelease[] {
  const releases = RELEASES.filter((release) => isInRange(release, range));
  return releases.length > 0 ? releases : [releaseOfFormat(range.least)];
}

/** Oldest first. */
export function claimedReleases({ format, supported }: PackMetadata): PackRelease[] {
  if (format === undefined) return [];
  const releases = RELEASES.filter(
    (release) => release.format === format || (supported && isInRange(release, supported)),
  );
  return releases.length > 0 ? releases : [releaseOfFormat(format)];
}

const follows = (release: PackRelease, previous: PackRelease): boolean =>
  RELEASES.find(({ format }) => format > previous.format)?.format === release.format;

/** Such as `1.20.3 to 1.21.4 and 1.21.6`, for releases in order. */
export function describeReleases(releases: readonly PackRelease[]): string {
  const ranges: { first: string; last: PackRelease }[] = [];
  for (const release of releases) {
    const open = ranges.at(-1);
    if (open && follows(release, open.last)) open.last = release;
    else ranges.push({ first: release.first, last: release });
  }
  return ranges.map(({ first, last }) => (first === last.name ? first : `${first} to ${last.name}`)).join(" and ");
}
