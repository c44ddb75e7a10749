/** What is written this often is probably meant, and not a slip. */
export const DELIBERATE_USES = 3;

/** How often each of some names occurs. */
export function tally(names: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}
