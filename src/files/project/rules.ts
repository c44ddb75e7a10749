// Applies what a project file says of findings: their severities, and the tags that are a plugin's own.
import type { FileResult, Finding } from "../options.js";
import type { Settings } from "./settings.js";

const isAboutOwnTag = ({ code, tag }: Finding, { ownTags }: Settings): boolean =>
  code === "check/misspelt" && tag !== undefined && ownTags?.includes(tag.toLowerCase()) === true;

export function findingsUnderRules(findings: readonly Finding[], settings: Settings): Finding[] {
  return findings.flatMap((finding) => {
    const severity = settings.rules?.[finding.code] ?? finding.severity;
    return severity === "off" || isAboutOwnTag(finding, settings) ? [] : { ...finding, severity };
  });
}

/** A file's own error is a warning if the file is passed over, so that is how a rule sets its severity. */
export function resultUnderRules(result: FileResult, settings: Settings): FileResult {
  const { error, passedOver, ...rest } = result;
  const ruled = { ...rest, findings: findingsUnderRules(result.findings, settings) };
  const severity = error && settings.rules?.[error.code];
  if (!severity) return { ...result, ...ruled };
  if (severity === "error") return { ...ruled, error };
  const skipped = { ...ruled, passedOver: passedOver ?? "cannot be read" };
  return severity === "off" ? skipped : { ...skipped, error };
}
