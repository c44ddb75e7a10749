// What a dialect's reader says that no other rule judges, such as a syntax error.
import type { Diagnostic } from "../../../../core/options.js";
import { closesNothing, type NamedNode } from "../../nodes.js";
import { textAt } from "../../placeholders.js";
import type { Mistake } from "../../report.js";
import type { Message } from "../rule.js";

function isReported(found: Diagnostic, tag: NamedNode | undefined, { masked, mask }: Message): boolean {
  if (found.severity === "error") {
    // A `§` has a rule of its own, and a placeholder may make broken markup whole.
    const written = found.span ? textAt(masked, found.span) : "";
    return !written.startsWith("§") && !mask.occursIn(written);
  }
  // A plugin's colour that we cannot read works in that plugin.
  if (found.code === "legacy/unread") return false;
  // The tags that do not work have rules of their own.
  return !tag || found.tag === undefined || (tag.effect !== undefined && !closesNothing(tag));
}

export function readerErrors(message: Message): Mistake[] {
  const diagnostics = message.reading?.diagnostics ?? [];
  if (diagnostics.length === 0) return [];
  const tags = new Map<number | undefined, NamedNode>(message.tags.map((tag) => [tag.start, tag]));
  return diagnostics.filter((found) => isReported(found, tags.get(found.span?.start), message));
}
