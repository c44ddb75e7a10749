// Applies the certain fixes of a file's findings, and checks the result again.
import type { Fix } from "../core/options.js";
import { InksacError } from "../model/error.js";
import { composeEdits } from "./compose-edits.js";
import type { Edit } from "./edits.js";
import type { Finding, RunOptions } from "./options.js";
import type { Outcome } from "./outcome.js";
import { accepted, rewritten, type OpenedFile } from "./rewrite.js";
import { ScannedText } from "./safe-fixes.js";
import type { Rewriting, SourceFile } from "./source-file.js";
import type { ConfigType } from "./syntaxes/scan.js";

/** A fix may uncover another mistake, or wait for one that it overlaps, so a file is fixed in passes. */
const MOST_PASSES = 10;

export interface FixJob extends Pick<RunOptions, "fix" | "accept"> {
  /** The syntax whose structure must stay. */
  readonly type: ConfigType;
  /** Gives the findings to report and to fix. It is called for the file, and again for each fixed version of it. */
  readonly check: (file: SourceFile) => readonly Finding[];
}

/** A version of a file, with the edits that make it from the original. */
interface Version {
  readonly edits: readonly Edit[];
  readonly file: SourceFile;
  readonly findings: readonly Finding[];
}

/** A finding with several fixes needs someone to choose. */
function certainFix(finding: Finding, { fix }: FixJob): Fix | undefined {
  const isWanted = typeof fix === "function" ? fix(finding) : fix;
  return isWanted && finding.fixes?.length === 1 ? finding.fixes[0] : undefined;
}

function nextEdits({ file, findings }: Version, job: FixJob): Edit[] {
  const fixes = findings.flatMap((finding) => certainFix(finding, job) ?? []);
  return fixes.length === 0 ? [] : new ScannedText(file.text, job.type).safeEdits(fixes);
}

function versionWith(edits: readonly Edit[], original: SourceFile, { check }: FixJob): Version {
  const file = original.reopenedWith(edits);
  return { edits, file, findings: check(file) };
}

/** The first version with nothing more to fix, so that a second run changes nothing. */
function lastVersion(original: Version, job: FixJob): Version {
  let version = original;
  for (let pass = 0; pass <= MOST_PASSES; pass++) {
    const next = nextEdits(version, job);
    if (next.length === 0) return version;
    version = versionWith(composeEdits(original.file.text, version.edits, version.file.text, next), original.file, job);
  }
  throw new InksacError("file/unsafe", `there is still more to fix after ${MOST_PASSES} passes`);
}

function rewritingsOf(edits: readonly Edit[], file: SourceFile, type: ConfigType): Rewriting[] {
  const scanned = new ScannedText(file.text, type);
  return Array.from(scanned.byValue(edits), ([index, own]) => ({
    edits: own,
    values: 1,
    key: scanned.values[index]!.key,
  }));
}

function fixed(opened: OpenedFile, original: Version, job: FixJob): Outcome {
  const { file } = opened;
  const last = lastVersion(original, job);
  const all = last === original ? [] : rewritingsOf(last.edits, file, job.type);
  const made = accepted(opened, all, job.accept);
  const madeEdits = made.flatMap(({ edits }) => edits);
  const { findings } = made.length === all.length ? last : versionWith(madeEdits, file, job);
  return { findings, ...rewritten(opened, made) };
}

/** Checks a file and, if `fix` asks for it, fixes it. The findings are then those of the new content. */
export function checkAndFix(opened: OpenedFile, job: FixJob): Outcome {
  const { file } = opened;
  const findings = job.check(file);
  const firstToFix = findings.find((finding) => certainFix(finding, job));
  if (!firstToFix) return { findings, changed: 0 };
  try {
    return fixed(opened, { edits: [], file, findings }, job);
  } catch (error) {
    if (!(error instanceof InksacError)) throw error;
    const { span, line, column, frame } = firstToFix;
    const message = `nothing in this file is fixed: ${error.reason}`;
    const refusal: Finding = { severity: "error", code: error.code, message, span, line, column, frame };
    return { findings: findings.toSpliced(findings.indexOf(firstToFix), 0, refusal), changed: 0 };
  }
}
