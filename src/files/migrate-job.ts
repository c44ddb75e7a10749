// Migrates one file of a run.
import { tableWith } from "../api/formats.js";
import { migrateConfig } from "./configs/migrate/migrate-config.js";
import type { InputFile } from "./options.js";
import type { Outcome } from "./outcome.js";
import { migratePlans } from "./packs/apply-plans.js";
import type { PackContext } from "./packs/context.js";
import { plansOf, type Member } from "./packs/plans.js";
import { readStructure } from "./packs/structure.js";
import type { PluginGuard } from "./plugins/guard.js";
import type { Settings } from "./project/settings.js";
import { bytesOf, SourceFile, type Rewriting } from "./source-file.js";
import type { ConfigType } from "./syntaxes/scan.js";

/** Makes the rewritings that the run accepts. `encode` makes the output of a file that was opened as text. */
function rewritten(
  { path }: InputFile,
  file: SourceFile,
  all: readonly Rewriting[],
  { accept }: Settings,
  encode?: (text: string) => Uint8Array,
): Outcome {
  const made = accept ? all.filter((rewriting) => accept(file.changeOf(rewriting), path)) : all;
  const outcome = {
    findings: file.findings,
    left: file.left,
    changed: made.reduce((sum, { values }) => sum + values, 0),
  };
  if (made.length === 0) return outcome;
  const saved = file.save(made);
  return {
    ...outcome,
    diff: () => file.diffOf(made),
    output: encode ? encode(saved as string) : (saved as Uint8Array),
  };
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

  const outcome = decision?.leaves
    ? leftWhole(file, rewritings)
    : { ...rewritten(input, file, rewritings, settings), bareLinks };
  return decision ? { ...outcome, plugin: decision.plugin } : outcome;
}

export function migratePackFile(input: InputFile, member: Member, context: PackContext, settings: Settings): Outcome {
  const structure = member.kind === "structure" ? readStructure(bytesOf(input)) : undefined;
  const file = new SourceFile(structure?.commands ?? bytesOf(input), { ...settings, type: "mcfunction" });
  const rewritings = migratePlans(plansOf(file.text, member, context), file, settings);
  return rewritten(input, file, rewritings, settings, structure?.withCommands);
}
