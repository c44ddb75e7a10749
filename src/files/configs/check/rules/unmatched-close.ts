// A closing tag that matches no open tag, and so is shown as text.
import type { Diagnostic } from "../../../../core/options.js";
import { closesNothing, type NamedNode } from "../../nodes.js";
import type { Mistake } from "../../report.js";
import { entryKeyOf } from "../entry.js";
import { withFix, type Config, type Message } from "../rule.js";
import { innermostAtStrayClosers, renaming } from "../tags.js";
import { isInvalid } from "./invalid-tag.js";

const nameOf = ({ name }: NamedNode): string => name.toLowerCase();

/** Whether two names are one tag's, as `b` and `bold` are, or `gray` and `grey`. */
function isOtherNameFor(closer: NamedNode, opener: NamedNode): boolean {
  const name = nameOf(closer).replace("grey", "gray");
  const { color, ...others } = opener.sets ?? {};
  if (color) return name === color;
  return Object.keys(others).some((field) => field.startsWith(name));
}

function unmatched(found: Diagnostic, closer: NamedNode, open: NamedNode | undefined, text: string): Mistake {
  const mistake: Mistake = { ...found, severity: "error" };
  if (!open) return { ...mistake, message: `${found.message}; remove it, or add <${closer.name}> before it` };
  if (!isOtherNameFor(closer, open))
    return { ...mistake, message: `${found.message}; write </${open.name}>, or remove it` };
  const message = `${found.message}; write </${open.name}>, as it was opened`;
  return withFix({ ...mistake, message }, `Change to ${open.name}`, renaming([closer], text, open.name));
}

/** Where the closing tags stop being worth a word, because they follow from something else. */
function endOfTrust({ masked }: Message, earlier: readonly Mistake[]): number {
  const brokenTags = earlier.filter(({ tag, code }) => tag !== undefined && !code.endsWith("/invalid-tag"));
  const firstBroken = brokenTags.reduce((first, { span }) => Math.min(first, span?.start ?? first), Infinity);
  // A plugin whose `<reset>` is closed again has a reader of its own, in which outer tags stay open.
  const closedReset = masked.indexOf("</reset>");
  // A placeholder may be a tag's name: `<{color}>`, `<<color>>`.
  const filledTag = masked.search(/<[\ue000-\uf8ff]|<<\w+>>/);
  return Math.min(firstBroken, ...[closedReset, filledTag].filter((at) => at >= 0));
}

/** `</gray>, <gray>` is put into another message, whose tag it ends and opens again. */
function isInsertedPart(closer: NamedNode, tags: readonly NamedNode[]): boolean {
  const last = tags.at(-1)!;
  return closer === tags[0] && last.kind === "open" && nameOf(last) === nameOf(closer);
}

/** A setting such as `suffix: </green>` ends what another one began. */
const isFooter = ({ value, masked }: Message): boolean =>
  entryKeyOf(value) === value.key && masked.replace(/<\/[^<>]*>/g, "").trim() === "";

export function* unmatchedClose(message: Message, _: Config, earlier: readonly Mistake[]): Generator<Mistake> {
  const { reading, tags, masked, openedAbove } = message;
  if (!reading || !tags.some(closesNothing) || isFooter(message)) return;
  const trustedUpTo = endOfTrust(message, earlier);
  // An invalid tag is reported itself, so its closing tag need not be.
  const invalidNames = new Set(tags.filter(isInvalid).map(nameOf));
  const readerSays = new Map(reading.diagnostics.map((found) => [found.span?.start, found]));
  for (const [closer, open] of innermostAtStrayClosers(tags)) {
    const found = readerSays.get(closer.start);
    const hasOpener = openedAbove.has(nameOf(closer)) || invalidNames.has(nameOf(closer));
    if (!found || closer.unknown || hasOpener || closer.start >= trustedUpTo || isInsertedPart(closer, tags)) continue;
    yield unmatched(found, closer, open, masked);
  }
}
