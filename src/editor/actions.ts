// The fixes that are offered at a place.
import type { Finding } from "../files/options.js";
import { touches, type Span } from "../model/source.js";
import type { Action } from "./types.js";

export function fixesAt(span: Span, findings: readonly Finding[]): Action[] {
  return findings
    .filter((finding) => [finding, ...(finding.otherPlaces ?? [])].some((place) => touches(place.span, span)))
    .flatMap((finding) => (finding.fixes ?? []).map((fix): Action => ({ ...fix, kind: "fix", findings: [finding] })));
}
