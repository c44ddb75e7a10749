// Holds a file to each release that reads it, and says what is wrong once, with the releases for which it is.
import { NEWEST } from "../../../core/versions.js";
import { reportFolded } from "../../configs/report.js";
import { error } from "../../diagnostics.js";
import { groupBy } from "../../group-by.js";
import type { FileOptions } from "../../options.js";
import type { SourceFile } from "../../source-file.js";
import { isLoss } from "../apply-plans.js";
import type { FileContext, PackContext, Reader } from "../context.js";
import { problemAt, type Problem } from "../draft.js";
import { contextOfLoneFunction, outermost, plansOf, type Member, type Plan } from "../plans.js";
import { findingsOfNewerText } from "./newer-text.js";
import { resultsByReader } from "./reader-groups.js";
import { describeReleases, isFrom, releaseNamed } from "./releases.js";
import { adviceForSharing } from "./shared-files.js";

const MOST_FILES_WITH_ONE_CAUSE = 5;

/** A kind of finding that may be in every file of a pack. */
interface Repetition {
  readonly causeOf: (finding: Problem) => string;
  readonly note: string;
}

/** Packs claim more releases than they were tried on. */
const WRONG_FOR_SOME: Repetition = {
  causeOf: ({ message }) => message,
  note: "further files with this are listed only with --game-version",
};

/** Each code is counted alone, so that warnings do not use up the files in which an error would be listed. */
const NEWER_TEXT: Repetition = {
  causeOf: ({ code }) => code,
  note:
    "the format number in pack.mcmeta seems out of date, so further files with newer text are not listed; " +
    "raise the number, or name the pack's release with --from-version",
};

const DEPENDS_ON_RELEASE: readonly string[] = ["check/outdated", "check/rejected", "check/too-new"];

/** What shows that a function is not meant for the releases before one: a macro line, or the command `dialog`. */
const NEEDS = [
  { pattern: /^[ \t]*\$/m, first: "1.20.2" },
  { pattern: /(?:^\$?|\brun )dialog (?:show|clear) /m, first: "1.21.6" },
];

/** Packs keep such functions beside those for older releases, and choose between them as they run. */
function readersThatCanRun(text: string, readers: readonly Reader[]): readonly Reader[] {
  const needs = NEEDS.filter(({ pattern }) => pattern.test(text));
  const able = readers.filter(({ release }) => needs.every(({ first }) => isFrom(release, first)));
  return able.length > 0 ? able : readers;
}

/** What a migration would lose is something that the release cannot read, so for `check` it is an error. */
function asFinding(problem: Problem): Problem {
  if (!isLoss(problem)) return problem;
  return problemAt(
    { ...problem, ...error(problem.since ? "check/too-new" : "check/rejected", problem.message) },
    problem.span,
  );
}

/** One reason for each place that a plan edits, and each reason only at the first place that has it. */
function reasonsOf({ edits, problems, outdated }: Plan): Problem[] {
  const [first] = edits.toSorted((a, b) => a.start - b.start);
  if (!first || problems.length > 0) return [];
  if (outdated.length === 0)
    return [problemAt(error("check/outdated", "this text is written for another release"), first)];
  // What is wrong with a whole text is the thing to mend first. It is noted last, so the reversal lets it win a tie.
  const places = new Set(outermost(outdated.map(({ span }) => span).reverse()));
  const reasons = outdated.filter(({ span }) => places.has(span));
  return Array.from(groupBy(reasons, ({ message }) => message).values(), (alike) => alike[0]!);
}

/** Everything that a migration would change is an error, and all that it would leave is reported too. */
function findingsOf(plans: Iterable<Plan>): Problem[] {
  return Array.from(plans, (plan) => [...plan.problems.map(asFinding), ...plan.doubts, ...reasonsOf(plan)]).flat();
}

/** What one release finds wrong. */
interface Objection {
  readonly finding: Problem;
  readonly reader: Reader;
}

const readersOf = (objections: readonly Objection[]): Reader[] => [...new Set(objections.map(({ reader }) => reader))];

function withReleases(finding: Problem, readers: readonly Reader[], advice = ""): Problem {
  const names = describeReleases(readers.map(({ release }) => release));
  return { ...finding, message: `in ${names}, ${finding.message}${advice}` };
}

/** `isShared` says that further releases read the file, so that a migration may leave it. */
function forAllReaders(finding: Problem, readers: readonly Reader[], isShared: boolean): Problem {
  if (!DEPENDS_ON_RELEASE.includes(finding.code)) return finding;
  const isRewritten = finding.code === "check/outdated" && !isShared;
  return withReleases(finding, readers, isRewritten ? "; migrate rewrites it" : "");
}

function forSomeReaders(finding: Problem, readers: readonly Reader[], text: string): Problem {
  const advice =
    finding.code === "check/outdated" ? `; to serve every release, ${adviceForSharing(text, finding.span)}` : "";
  return { ...withReleases(finding, readers, advice), severity: "warning" };
}

/**
 * Says each finding once a file, and only for the first few files of a pack that have its cause. The last of those
 * files gets `note`.
 */
function reportInFirstFiles(
  findings: Iterable<Problem>,
  { causeOf, note }: Repetition,
  file: SourceFile,
  { countFileWith }: FileContext,
): void {
  const said = Array.from(findings).flatMap((found) => {
    const number = countFileWith?.(causeOf(found)) ?? 1;
    if (number > MOST_FILES_WITH_ONE_CAUSE) return [];
    return number === MOST_FILES_WITH_ONE_CAUSE ? { ...found, message: `${found.message}; ${note}` } : found;
  });
  reportFolded(file, said);
}

interface Findings {
  /** What fails in every release that reads the file, or is reported for each. */
  readonly forAll: Problem[];
  readonly forSome: Problem[];
}

/** Joins what several releases find at one place, and names them. */
function joinObjections(
  objections: readonly Objection[],
  readers: readonly Reader[],
  isShared: boolean,
  text: string,
): Findings {
  const forAll: Problem[] = [];
  const forSome: Problem[] = [];
  for (const atPlace of groupBy(objections, ({ finding }) => finding.span.start).values()) {
    const errors = atPlace.filter(({ finding }) => finding.severity === "error");
    const failsInAll = readersOf(errors).length === readers.length;
    for (const alike of groupBy(atPlace, ({ finding }) => finding.message).values()) {
      const { finding } = alike[0]!;
      const objectors = readersOf(alike);
      if (objectors.length === readers.length) forAll.push(forAllReaders(finding, readers, isShared));
      else if (failsInAll) forAll.push(withReleases(finding, objectors));
      else forSome.push(forSomeReaders(finding, objectors, text));
    }
  }
  return { forAll, forSome };
}

export function checkReleases(file: SourceFile, member: Member, context: FileContext): void {
  const { text } = file;
  const { planner = plansOf } = context;
  const check = (release: PackContext): Problem[] => findingsOf(planner(text, member, { ...release, isCheck: true }));
  const readers = member.kind === "function" ? readersThatCanRun(text, context.readers) : context.readers;
  const found = resultsByReader(readers, check);
  const objections = readers.flatMap((reader) => found.get(reader)!.map((finding) => ({ finding, reader })));
  const isShared = context.otherReaders.length > 0 || readers.length < context.readers.length;
  const { forAll, forSome } = joinObjections(objections, readers, isShared, text);
  const newer = findingsOfNewerText(forAll, context, check);
  for (const finding of forAll) if (!newer.has(finding)) file.report(finding, finding.span);
  reportInFirstFiles(newer, NEWER_TEXT, file, context);
  reportInFirstFiles(forSome, WRONG_FOR_SOME, file, context);
}

/** For a function of which the rest of the pack is not known. */
export function checkLoneFunction(file: SourceFile, options: FileOptions): void {
  const context = contextOfLoneFunction(file.text, options);
  const reader = { release: releaseNamed(options.version ?? NEWEST.name), context: () => context };
  checkReleases(file, { kind: "function" }, { readers: [reader], otherReaders: [] });
}
