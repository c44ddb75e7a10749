// Says what a conversion changed, and what it left and why.
import type { Conversion } from "../../../entries/editor.js";
import type { Finding } from "../../../files/options.js";
import { count, describeReason } from "../../wording.js";
import { flagAdviceFor } from "../flag-advice.js";
import { shortened } from "../shortened.js";

const MAX_LINES_NAMED = 5;
const MAX_EXAMPLE_LENGTH = 200;

/** Such as `lines 3, 8`. */
function describeLines(findings: readonly Finding[]): string {
  const places = findings.flatMap((finding) => [finding, ...(finding.otherPlaces ?? [])]);
  const lines = [...new Set(places.map(({ line }) => line))].sort((a, b) => a - b);
  const named = `${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, MAX_LINES_NAMED).join(", ")}`;
  return lines.length > MAX_LINES_NAMED ? `${named} and ${lines.length - MAX_LINES_NAMED} more` : named;
}

function describeLeft({ left, findings }: Conversion): string[] {
  return Object.entries(left).map(([code, number]) => {
    const own = findings.filter((finding) => finding.code === code);
    return `${number} ${describeReason(code)}${own.length > 0 ? ` (${describeLines(own)})` : ""}`;
  });
}

/** It is about the whole conversion, and not about a value. */
const isAboutPlugin = ({ code }: Finding): boolean => code === "plugin/cannot-read";

const describeFinding = ({ line, message }: Finding): string =>
  `Line ${line}: ${shortened(message, MAX_EXAMPLE_LENGTH)}${flagAdviceFor(message)}.`;

/** Set if the plugin's jar shows that it may not read the new dialect. */
export function pluginWarningOf({ findings }: Conversion): string | undefined {
  const finding = findings.find(isAboutPlugin);
  return finding && `${finding.message}. Undo takes the conversion back.`;
}

export function summaryOf(conversion: Conversion, to: string): string {
  const { changed, findings } = conversion;
  const left = describeLeft(conversion);
  const sentences = [changed > 0 ? `Converted ${count(changed, "value")} to ${to}.` : "Nothing was converted."];
  if (left.length > 0) sentences.push(`Values left: ${left.join("; ")}.`);
  const example = findings.find((finding) => !isAboutPlugin(finding));
  if (example) sentences.push(describeFinding(example));
  if (changed === 0 && sentences.length === 1) sentences.push("No value there needs a change.");
  return sentences.join(" ");
}
