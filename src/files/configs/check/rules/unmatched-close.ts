// A closing tag that matches no open tag, and so is shown as text.
import type { Diagnostic } from "../../../../core/options.js";
import { isDecoration } from "../../../../model/codes.js";
import type { Value } from "../../../syntaxes/value.js";
import { closesNothing, type NamedNode } from "../../nodes.js";
import type { Mistake } from "../../report.js";
import { entryKeyOf } from "../entry.js";
import { ownTagsOf } from "../own-tags.js";
import { withFix, type Config, type Message } from "../rule.js";
import { innermostAtStrayClosers, lowerName, renaming } from "../tags.js";
import { isInvalid } from "./invalid-tag.js";

/** Whether two names are one tag's, as `b` and `bold` are, or `gray` and `grey`. */
function isOtherNameFor(closer: NamedNode, opener: NamedNode): boolean {
  const name = lowerName(closer).replace("grey", "gray");
  const { color, ...others } = opener.sets ?? {};
  if (color) return name === color;
  return Object.keys(others).some((field) => isDecoration(field) && field.startsWith(name));
}

function unmatched(found: Diagnostic, closer: NamedNode, open: NamedNode | undefined, text: string): Mistake {
  const mistake: Mistake = { ...found, severity: "error" };
  if (!open) return { ...mistake, message: `${found.message}; remove it, or add <${closer.name}> before it` };
  if (!isOtherNameFor(closer, open))
    return { ...mistake, message: `${found.message}; write </${open.name}>, or remove it` };
  const message = `${found.message}; write </${open.name}>, as it was opened`;
  return withFix({ ...mistake, message }, `Change to ${open.name}`, renaming([closer], text, open.name));
}

/** The offset from which it is unknown what is open, so that no closing tag can be judged. */
function endOfKnownTags({ masked, place }: Message, earlier: readonly Mistake[]): number {
  const brokenTags = earlier.filter(({ tag, code }) => tag !== undefined && !code.endsWith("/invalid-tag"));
  const firstBroken = brokenTags.reduce((first, { span }) => Math.min(first, span?.start ?? first), Infinity);
  // A plugin that defines tags, or closes a `<reset>`, may have a reader of its own, in which a reset closes no tags.
  const hasOwnReader = masked.includes("</reset>") || ownTagsOf(place().file).size > 0;
  const reset = hasOwnReader ? masked.indexOf("<reset>") : -1;
  // A placeholder may be a tag's name: `<{color}>`, `<<color>>`.
  const filledTag = masked.search(/<\p{Co}|<<\w+>>/u);
  return Math.min(firstBroken, ...[reset, filledTag].filter((at) => at >= 0));
}

/** `</gray>, <gray>` is put into another message, whose tag it ends and opens again. */
function isInsertedPart(closer: NamedNode, tags: readonly NamedNode[]): boolean {
  const last = tags.at(-1)!;
  return closer === tags[0] && last.kind === "open" && lowerName(last) === lowerName(closer);
}

/** A setting with tags and no text, such as `suffix: </green>`, ends what another one began. */
const isFooter = (masked: string, value: Value): boolean =>
  entryKeyOf(value) === value.key && masked.replace(/<[/!][^<>]*>/g, "").trim() === "";

export function* unmatchedClose(message: Message, _: Config, earlier: readonly Mistake[]): Generator<Mistake> {
  const { reading, tags, masked } = message;
  if (!reading || !tags.some(closesNothing)) return;
  const { value, openedAbove } = message.place();
  if (isFooter(masked, value)) return;
  const knownUpTo = endOfKnownTags(message, earlier);
  // An invalid tag is reported itself, so its closing tag need not be.
  const invalidNames = new Set(tags.filter(isInvalid).map(lowerName));
  const diagnosticsByStart = new Map(reading.diagnostics.map((found) => [found.span?.start, found]));
  for (const [closer, open] of innermostAtStrayClosers(tags)) {
    const found = diagnosticsByStart.get(closer.start);
    const hasOpener = openedAbove.has(lowerName(closer)) || invalidNames.has(lowerName(closer));
    if (!found || closer.unknown || hasOpener || closer.start >= knownUpTo || isInsertedPart(closer, tags)) continue;
    yield unmatched(found, closer, open, masked);
  }
}
