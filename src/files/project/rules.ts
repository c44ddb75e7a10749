// Applies what a project file says of diagnostics: their severities, and the tags that are a plugin's own.
import type { Diagnostic } from "../../core/options.js";
import type { FileResult } from "../options.js";
import type { Settings } from "./settings.js";

const isAboutOwnTag = ({ code, tag }: Diagnostic, { ownTags }: Settings): boolean =>
  code === "check/misspelt" && tag !== undefined && ownTags?.includes(tag.toLowerCase()) === true;

export function underRules<Found extends Diagnostic>(diagnostics: readonly Found[], settings: Settings): Found[] {
  return diagnostics.flatMap((found) => {
    const severity = settings.rules?.[found.code] ?? found.severity;
    return severity === "off" || isAboutOwnTag(found, settings) ? [] : { ...found, severity };
  });
}

/**
 * The rules also apply to a file that could not be read. Its `error` has no severity of its own: it counts as an error
 * alone, and as a warning together with `passedOver`.
 */
export function resultUnderRules(result: FileResult, settings: Settings): FileResult {
  const { error, passedOver = "cannot be read", ...rest } = result;
  if (!error) return { ...result, findings: underRules(result.findings, settings) };
  switch (settings.rules?.[error.code]) {
    case "error":
      return { ...rest, error };
    case "warning":
      return { ...rest, error, passedOver };
    case "off":
      return { ...rest, passedOver };
    default:
      return result;
  }
}
