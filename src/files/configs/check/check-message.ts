// Finds the mistakes in one message, from one reading of it.
import { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import type { Dialect, Reading } from "../dialect.js";
import { closesNothing, namedNodes, type NamedNode } from "../nodes.js";
import { hideOwnTags, hideVariables, textAt } from "../placeholders.js";
import { garbledText, miswrittenCodes, straySections } from "./codes.js";
import { gameProblems } from "./game.js";
import { invalidTag, misspeltTags, shortHexColors } from "./tags.js";

export interface CheckedMessage {
  readonly findings: Diagnostic[];
  readonly reading?: Reading;
}

const isInvalid = (tag: NamedNode): boolean => !tag.effect && !closesNothing(tag);

/** A reader's diagnostic as a finding, or undefined if it is about nothing that a player will see broken. */
function judged(
  found: Diagnostic,
  tag: NamedNode | undefined,
  { text }: Reading,
  mask: Mask,
  opened: ReadonlySet<string>,
): Diagnostic | undefined {
  if (found.severity === "error") {
    // A `§` has a finding of its own, and a placeholder may make broken markup whole.
    const written = found.span ? textAt(text, found.span) : "";
    return written.startsWith("§") || mask.occursIn(written) ? undefined : found;
  }
  // A plugin's colour that we cannot read works in that plugin.
  if (found.code === "legacy/unread") return undefined;
  if (!tag || found.tag === undefined) return found;
  // An unknown tag is judged by its name.
  if (tag.unknown) return undefined;
  if (closesNothing(tag)) return opened.has(tag.name.toLowerCase()) ? undefined : { ...found, severity: "error" };
  return isInvalid(tag) ? invalidTag(found, tag, text, mask) : found;
}

/** The findings that come from what the reader says. */
function* readerFindings(reading: Reading, mask: Mask, opened: Set<string>): Generator<Diagnostic | undefined> {
  const tags = namedNodes(reading);
  const unknown = [...tags.values()].filter((tag) => tag.unknown && !mask.occursIn(tag.name));
  yield* misspeltTags(unknown, reading);
  for (const tag of tags.values()) {
    if (reading.dialect.hasTags) yield* shortHexColors(tag, reading.text);
    // An invalid tag is reported itself, so its closing tag need not be.
    if (isInvalid(tag)) opened.add(tag.name.toLowerCase());
  }
  for (const found of reading.diagnostics) yield judged(found, tags.get(found.span?.start), reading, mask, opened);
  for (const tag of tags.values()) if (tag.kind === "open") opened.add(tag.name.toLowerCase());
}

/** `opened` has the tags of the earlier lines of the same list, which plugins often join. This message's are added. */
export function checkMessage(
  message: string,
  dialect: Dialect,
  version: string | undefined,
  opened: Set<string>,
): CheckedMessage {
  const { readsData } = dialect.format;
  const mask = new Mask(message);
  let masked = hideVariables(message, mask, dialect);
  // Where the dialect has tags, a word in angle brackets may be a misspelt one.
  if (!dialect.hasTags && !readsData) masked = hideOwnTags(masked, mask, dialect);
  if (readsData && !/^\s*[[{]/.test(masked)) return { findings: [...garbledText(message)] };

  const reading = dialect.analyze(masked);
  const findings = [
    ...garbledText(message),
    ...straySections(masked, dialect, mask),
    ...(dialect.isLegacy ? miswrittenCodes(masked) : []),
    ...readerFindings(reading, mask, opened),
    ...gameProblems(reading, mask, version),
  ];
  return { findings: findings.filter((found) => found !== undefined).map((found) => mask.restoreIn(found)), reading };
}
