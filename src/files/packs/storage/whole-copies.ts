// Follows the copies of whole values once, at the end of the survey. They lead to no new paths, so this takes linear time
// and needs no limit. `findUses` is then left with the copies of records, which carry the paths inside them along.
import type { Copy, Slot } from "./slot.js";
import { PLAIN_DATA, useOf, type Use } from "./uses.js";

const isRead = ({ uses, copiesOut }: Slot): boolean => uses !== undefined || copiesOut !== undefined;

/** Gives each slot the uses of those that it is copied to. */
function passUsesToSources(destinations: Iterable<Slot>): void {
  const pending: { slot: Slot; use: Use }[] = [];
  for (const slot of destinations) for (const use of slot.uses ?? []) pending.push({ slot, use });
  for (const { slot, use } of pending) {
    for (const { from, isPaste } of slot.copiesIn ?? []) {
      const ofSource = useOf(use.shape, use.pastes + (isPaste ? 1 : 0));
      if (from.uses?.has(ofSource)) continue;
      (from.uses ??= new Set()).add(ofSource);
      pending.push({ slot: from, use: ofSource });
    }
  }
}

/** Marks some slots, and all that are copied to them. */
function markWithSources(slots: Iterable<Slot>): void {
  // A set's iterator also gives the slots that are added on the way.
  const marked = new Set(slots);
  for (const slot of marked) {
    slot.hasFurtherUses = true;
    for (const { from } of slot.copiesIn ?? []) marked.add(from);
  }
}

/** `top` is the slot above all stores. */
export function followWholeCopies(copies: Iterable<Copy>, top: Slot): void {
  const destinations = new Set(Array.from(copies, ({ to }) => to));
  const inReadRecords: Slot[] = [];
  for (const slot of destinations) {
    const readers = top.holdersOf(slot.path).filter((holder) => isRead(holder.slot));
    if (readers.some((holder) => holder.slot !== slot)) inReadRecords.push(slot);
    if (readers.length > 0) continue;
    // A value that is copied to where nothing reads it is there for a filter, or for another pack.
    for (const { from, isPaste } of slot.copiesIn!) if (!isPaste) (from.uses ??= new Set()).add(PLAIN_DATA);
  }
  markWithSources(inReadRecords);
  passUsesToSources(destinations);
}
