// Markup whose meaning is not known until the plugin runs. No conversion can keep it.
import type { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import { allNodes } from "../../../core/tree.js";
import type { Span } from "../../../model/source.js";
import { warning } from "../../diagnostics.js";
import type { Reading } from "../dialect.js";
import { closesNothing, namedNodes } from "../nodes.js";
import { textAt } from "../placeholders.js";

const hazard = (message: string, span?: Span): Diagnostic =>
  warning("loss/run-time", message, span && { start: span.start, end: span.end });

/** `&%color%` and `&#{hex}`. */
function completedCodes({ text, nodes, dialect }: Reading, mask: Mask): Diagnostic[] {
  if (!/[&§]#?[\ue000-\uf8ff]/.test(text) || !(dialect.hasAmpersandCodes || dialect.hasSectionCodes)) return [];
  // MineDown's `&gold&` ends in a marker, which begins no other code.
  const markupEnds = new Set(allNodes(nodes).flatMap(({ kind, end }) => (kind === "tag" ? end : [])));
  const followsMarker = ({ start }: Span): boolean =>
    !markupEnds.has(start) && /(?<!&)[&§]#?$/.test(text.slice(Math.max(0, start - 3), start));
  return mask
    .find(text)
    .filter((found) => /^[%{$]/.test(found.original) && followsMarker(found))
    .map((span) => hazard("a placeholder completes this code", span));
}

/** `[a](%2%)`, where the plugin may put a colour, a link or a command. */
function completedValues({ text, nodes }: Reading, mask: Mask): Diagnostic[] {
  if (!nodes.some(({ children }) => children) || !mask.occursIn(text)) return [];
  const startsWithPlaceholder = (value: Span): boolean =>
    mask.occursIn(textAt(text, value).replace(/^#/, "").charAt(0));
  return allNodes(nodes)
    .filter((node) => node.inferred && startsWithPlaceholder(node.children?.at(-1) ?? node))
    .map((node) => hazard("a placeholder stands for markup here", node));
}

/** The tags that the reader warns of, and that may work once the plugin has put the message together. */
function completedTags(reading: Reading, mask: Mask): Diagnostic[] {
  if (reading.diagnostics.length === 0) return [];
  const tags = namedNodes(reading);
  return reading.diagnostics.flatMap(({ span }) => {
    const tag = tags.get(span?.start);
    if (!tag || tag.unknown) return [];
    if (closesNothing(tag)) return hazard("this tag may close one that another message opens", tag);
    return mask.occursIn(textAt(reading.text, tag)) ? hazard("a placeholder completes this tag", tag) : [];
  });
}

/** Markup at the very end is for the text that the plugin appends. */
function openEnd({ nodes, dialect }: Reading, to: { name: string; runsOn?: boolean }): Diagnostic[] {
  const last = nodes.at(-1);
  if (!dialect.format.runsOn || !last) return [];
  if (last.effect === "paint" && last.kind === "open")
    return [hazard("this gradient is for the text that follows, whose length is not known", last)];
  const isLost = last.effect === "style" && !to.runsOn;
  return isLost ? [hazard(`${to.name} cannot leave a style open for the text that follows`, last)] : [];
}

export const runTimeHazards = (reading: Reading, mask: Mask, to: { name: string; runsOn?: boolean }): Diagnostic[] => [
  ...completedCodes(reading, mask),
  ...completedValues(reading, mask),
  ...completedTags(reading, mask),
  ...openEnd(reading, to),
];
