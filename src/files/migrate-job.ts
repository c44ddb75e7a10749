// Migrates one file of a run.
import { tableWith } from "../api/formats.js";
import { migrateConfig } from "./configs/migrate/migrate-config.js";
import type { InputFile } from "./options.js";
import type { Outcome } from "./outcome.js";
import { migratePlans } from "./packs/apply-plans.js";
import type { FileContext } from "./packs/context.js";
import { reportOlderText } from "./packs/releases/older-text.js";
import { openPackFile } from "./packs/open.js";
import type { Member } from "./packs/plans.js";
import { plansForAllReaders } from "./packs/releases/shared-files.js";
import type { PluginGuard } from "./plugins/guard.js";
import type { Settings } from "./project/settings.js";
import { accepted, rewritten, type OpenedFile } from "./rewrite.js";
import { bytesOf, SourceFile, type Rewriting } from "./source-file.js";
import type { ConfigType } from "./syntaxes/scan.js";

function migrated(opened: OpenedFile, all: readonly Rewriting[], { accept }: Settings): Outcome {
  const { findings, left } = opened.file;
  return { findings, left, ...rewritten(opened, accepted(opened, all, accept)) };
}

/** A file whose plugin cannot read the target. What else was found in it does not matter then. */
function leftWhole(file: SourceFile, rewritings: readonly Rewriting[]): Outcome {
  const findings = file.findings.filter(({ code }) => code === "plugin/cannot-read");
  return { findings, changed: 0, left: rewritings.length > 0 ? { "plugin/cannot-read": rewritings.length } : {} };
}

export function migrateConfigFile(input: InputFile, type: ConfigType, guard: PluginGuard, settings: Settings): Outcome {
  const options = { ...settings, type };
  const file = new SourceFile(bytesOf(input), options);
  const { rewritings, bareLinks } = migrateConfig(file, type, options);
  const [first] = rewritings;

  // Searching a jar is slow, so it is done only for a plugin that has messages to convert.
  const hasMessages = first !== undefined || Object.keys(file.left).length > 0;
  const decision = hasMessages ? guard.decide(input.path, tableWith(options).get(options.to!, "write")) : undefined;
  const warning = first && decision?.takeWarning?.();
  if (warning) file.report(warning, file.changeOf(first).span, first.key);

  const outcome = decision?.mustStay
    ? leftWhole(file, rewritings)
    : { ...migrated({ path: input.path, file }, rewritings, settings), bareLinks };
  return decision ? { ...outcome, plugin: decision.plugin } : outcome;
}

export function migratePackFile(input: InputFile, member: Member, context: FileContext, settings: Settings): Outcome {
  const opened = openPackFile(input, member, settings);
  const { file } = opened;
  reportOlderText(file, context);
  const plans = plansForAllReaders(file.text, member, context);
  return migrated(opened, migratePlans(plans, file, settings), settings);
}
