// Keeps a file's owner, group and mode when a new file takes its place.
import { fchmodSync, fchownSync, fstatSync } from "node:fs";
import { InksacError } from "../../model/error.js";

export interface Ownership {
  readonly uid: number;
  readonly gid: number;
  readonly mode: number;
}

const SAME_OWNER = -1;
const ROOT = 0;
const READ_AND_WRITE = 0o6;

function tryToChown(descriptor: number, uid: number, gid: number): void {
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    // The caller looks at what the file got.
  }
}

/** Gives an open file as much of an ownership as we may, and returns what it then has. */
export function giveOwnership(descriptor: number, { uid, gid, mode }: Ownership): Ownership {
  // Only root may give a file away, but anyone may give it to a group of their own.
  tryToChown(descriptor, SAME_OWNER, gid);
  tryToChown(descriptor, uid, gid);
  fchmodSync(descriptor, mode & 0o7777);
  return fstatSync(descriptor);
}

const accessOf = ({ mode }: Ownership): Record<"owner" | "group" | "others", number> => ({
  owner: (mode >> 6) & READ_AND_WRITE,
  group: (mode >> 3) & READ_AND_WRITE,
  others: mode & READ_AND_WRITE,
});

const grantsMore = (access: number, other: number): boolean => (access & ~other) !== 0;

function refuse(reason: string): never {
  throw new InksacError("file/io", `${reason}, so the file is not replaced; run this as its owner or as root`);
}

/** Throws if a change of ownership takes access from someone. Otherwise it gives what the user should know, if anything. */
export function judgeOwnership(before: Ownership, after: Ownership): string | undefined {
  const { owner, group, others } = accessOf(before);
  const hasNewOwner = after.uid !== before.uid;
  const hasNewGroup = after.gid !== before.gid;
  if (!hasNewOwner && !hasNewGroup) return undefined;
  if (hasNewGroup && group !== others) refuse(`its group ${before.gid} cannot be kept by someone who is not in it`);

  const change = `the file belonged to ${before.uid}:${before.gid}, and now belongs to ${after.uid}:${after.gid}`;
  if (!hasNewOwner || before.uid === ROOT) return change;
  // The old owner now has the access of the group if it is a member, and otherwise that of everyone else.
  if (grantsMore(owner, group)) refuse(`its owner ${before.uid} cannot be kept, and would lose access`);
  if (!grantsMore(owner, others)) return change;
  return `${change}; user ${before.uid} keeps its access only if it is in group ${after.gid}`;
}
