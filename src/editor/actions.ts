// The fixes that are offered at a place.
import type { Finding } from "../files/options.js";
import type { Span } from "../model/source.js";
import { touches } from "./spans.js";
import type { Action } from "./types.js";

export function fixesAt(span: Span, findings: readonly Finding[]): Action[] {
  return findings
    .filter((finding) => touches(finding.span, span))
    .flatMap((finding) => (finding.fixes ?? []).map((fix): Action => ({ ...fix, kind: "fix", findings: [finding] })));
}
