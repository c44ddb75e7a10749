// The game runs a pack whatever its format number says, so authors often leave the number as it was. Then `check` finds
// the same fault in most files: text that is only right for a later release than any that the pack claims.
import { contextFor, type FileContext, type PackContext } from "../context.js";
import type { Problem } from "../draft.js";

/** The codes of the findings that text for a later release can cause. */
const CODES_OF_NEWER_TEXT: readonly string[] = ["check/too-new", "check/outdated", "migrate/unsafe"];

/** Those of a file's findings at whose place a later release finds nothing. `check` gives the findings for a release. */
export function findingsOfNewerText(
  findings: readonly Problem[],
  { readers, laterReleases = [] }: FileContext,
  check: (context: PackContext) => Problem[],
): Set<Problem> {
  const suspects = findings.filter(({ code }) => CODES_OF_NEWER_TEXT.includes(code));
  const newer = new Set<Problem>();
  // A survey for the later release would read the whole pack again, and this only decides how much is listed.
  const { stores, limits } = readers.at(-1)!.context();
  for (const name of laterReleases) {
    if (newer.size === suspects.length) break;
    const remaining = check(contextFor({ source: name, target: name }, stores, { limits }));
    const places = new Set(remaining.map(({ span }) => span.start));
    for (const finding of suspects) if (!places.has(finding.span.start)) newer.add(finding);
  }
  return newer;
}
