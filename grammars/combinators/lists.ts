/** A list that was pushed to has room for 16 more items, which would be most of a short construct's memory. */
export const withoutSpareRoom = <T>(list: readonly T[]): T[] => list.slice();
