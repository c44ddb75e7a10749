/**
 * A copy of a list that takes only the memory of its items. V8 gives a list that was pushed to room for 16 more, which
 * would be most of the memory of a message with many short lists.
 */
export const withoutSpareRoom = <T>(list: readonly T[]): T[] => list.slice();
