import { Call } from "../../../core/context.js";
import { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import { catchError } from "../../../core/catch-error.js";
import type { Component } from "../../../model/component.js";
import { embeddedMapper, runsOf } from "../../../model/runs.js";
import { fit } from "../../../serializers/game/fit.js";
import { targetOf } from "../../../serializers/game/target.js";
import { asDiagnostic, error } from "../../diagnostics.js";
import { garbledText, miswrittenCodes, straySections } from "./codes.js";
import { judgeTag, shortHexColors } from "./tags.js";
import type { Dialect } from "../dialect.js";
import { ANGLE_WORD, hideVariables } from "../placeholders.js";

/** What the release would reject or lacks. Each is placed where its value is written. */
function gameProblems(root: Component, masked: string, mask: Mask, version: string | undefined): Diagnostic[] {
  const problems = new Map<string, Diagnostic>();
  function onDiagnostic({ code, message, value, since }: Diagnostic): void {
    if (!code.startsWith("loss/") || code === "loss/nbt-type" || problems.has(message)) return;
    // What a placeholder begins cannot be judged before it is filled.
    if (!since && value && (mask.occursIn(value[0]!) || /^[<$%{]|<[\w:-]+>/.test(value))) return;
    const start = value ? masked.toLowerCase().indexOf(value.toLowerCase()) : -1;
    const span = start < 0 ? undefined : { start, end: start + value!.length };
    problems.set(message, error(since ? "check/too-new" : "check/rejected", message, span));
  }
  const target = targetOf({ version }, "json", new Call({ onDiagnostic }));
  const visitEmbedded = embeddedMapper((held) => visit(held));
  function visit(component: Component): Component {
    for (const run of runsOf(component)) visitEmbedded(fit(run, target));
    return component;
  }
  visit(root);
  return [...problems.values()];
}

export function checkMessage(
  message: string,
  dialect: Dialect,
  version: string | undefined,
  mayBeOpen: Set<string>,
): Diagnostic[] {
  const { format } = dialect;
  const mask = new Mask(message);
  const withWords = hideVariables(message, mask, dialect);
  const masked =
    format.tags || format.readsData
      ? withWords
      : mask.hide(withWords, ANGLE_WORD, (span) => format.isPlaceholder?.(withWords, span, {}) ?? false);
  const found = [...garbledText(message)];
  if (format.readsData && !/^\s*[[{]/.test(masked)) return found;
  found.push(...straySections(masked, format, mask));
  if (format.marker) found.push(...miswrittenCodes(masked));
  if (format.tags?.knows("#f")) found.push(...shortHexColors(masked));

  const refusal = catchError(() => {
    const component = dialect.read(format.tags ? masked.replace(/§(?=[\da-fk-or])/gi, " ") : masked, (heard) => {
      const finding = heard.code === "legacy/unread" ? undefined : judgeTag(heard, masked, dialect, mask, mayBeOpen);
      if (finding) found.push(finding);
    });
    for (const problem of gameProblems(component, masked, mask, version)) found.push(problem);
  });
  const isCompletedLater = refusal?.span && mask.occursIn(masked.slice(refusal.span.start, refusal.span.end));
  if (refusal && !isCompletedLater) found.push(asDiagnostic(refusal));
  return found.map((finding) => ({ ...finding, message: mask.restore(finding.message) }));
}
