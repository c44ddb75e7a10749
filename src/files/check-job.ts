// Checks one file of a run, and fixes it if the run asks for that.
import { checkConfig } from "./configs/check/check-config.js";
import { garbledText } from "./configs/check/rules/garbled.js";
import type { LanguageFacts } from "./configs/check/language.js";
import { checkAndFix } from "./fix.js";
import type { Finding, InputFile } from "./options.js";
import type { Outcome } from "./outcome.js";
import { checkReleases } from "./packs/releases/check-releases.js";
import type { FileContext } from "./packs/context.js";
import { reportOlderText } from "./packs/releases/older-text.js";
import { openPackFile } from "./packs/open.js";
import type { Member } from "./packs/plans.js";
import { underRules } from "./project/rules.js";
import type { Settings } from "./project/settings.js";
import { bytesOf, SourceFile } from "./source-file.js";
import type { ConfigType } from "./syntaxes/scan.js";

export function checkConfigFile(
  input: InputFile,
  type: ConfigType,
  language: LanguageFacts | undefined,
  settings: Settings,
): Outcome {
  const options = { ...settings, type };
  function check(file: SourceFile): Finding[] {
    checkConfig(file, type, options, language);
    // The rules apply before the fixes, so that a finding which is off is not fixed.
    return underRules(file.findings, settings);
  }
  return checkAndFix({ path: input.path, file: new SourceFile(bytesOf(input), options) }, { ...options, check });
}

export function findingsOfPackFile(
  file: SourceFile,
  member: Member,
  context: FileContext,
  settings: Settings,
): Finding[] {
  for (const found of garbledText(file.text)) file.report(found, found.span!);
  reportOlderText(file, context);
  checkReleases(file, member, context);
  return underRules(file.findings, settings);
}

export function checkPackFile(input: InputFile, member: Member, context: FileContext, settings: Settings): Outcome {
  const check = (file: SourceFile): Finding[] => findingsOfPackFile(file, member, context, settings);
  const type = member.kind === "json" ? "json" : "text";
  return checkAndFix(openPackFile(input, member, settings), { ...settings, type, check });
}
