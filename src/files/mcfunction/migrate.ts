import { rethrowExhaustion } from "../../core/call.js";
import { Call } from "../../core/context.js";
import type { Diagnostic } from "../../core/options.js";
import { refusalOf } from "../../core/refusals.js";
import { releaseFor, type Release } from "../../core/versions.js";
import type { Span } from "../../model/source.js";
import { isForLackOfFeature } from "../../serializers/game/target.js";
import { asDiagnostic, leftAsItIs } from "../diagnostics.js";
import type { FileOptions, MigrateOptions } from "../options.js";
import { applyEdits, type Edit, type SourceFile } from "../source-file.js";
import { commandsIn } from "./commands.js";
import type { Found } from "./data-sites.js";
import { rewriteSite } from "./rewrite.js";
import { CommandSites } from "./sites.js";

type Problem = Diagnostic & { readonly span: Span };

/** What one command needs. Its edits are made all together or not at all. */
interface Plan {
  readonly edits: readonly Edit[];
  readonly problems: readonly Problem[];
  /** What may still be wrong once the edits are made. */
  readonly doubt?: Problem;
}

const MAY_HOLD_TEXT =
  /\b(?:tellraw|title|bossbar|CustomName|Name|Lore|custom_name|item_name|lore|pages|messages|Text[1-4])\b|["{,]text"?:/;
/** JSON text, or its old event keys, at a place that we do not know. */
const STRAY_JSON =
  /['"]\[?(?:\\*"\\*",)?\{\s*\\*"(?:text|translate|selector|score|nbt|keybind)\\*"\s*:|\b(?:click|hover)Event\b/;

const unsafe = (message: string, span: Span): Problem => ({
  severity: "warning",
  code: "migrate/unsafe",
  message,
  span,
});

function findSites(command: string, release: Release, call: Call): Found {
  try {
    return new CommandSites(command, release, call).find();
  } catch (error) {
    if (error instanceof RangeError) rethrowExhaustion(error);
    call.rethrow(error, "snbt/syntax");
  }
}

/** The edits with those inside a move replaced by the move. */
function withMoves(edits: readonly Edit[], { moves }: Found, command: string): Edit[] {
  return moves.reduce<Edit[]>(
    (all, move) => {
      const isIn = (span: Span) => (edit: Edit) => edit.start >= span.start && edit.end <= span.end;
      const rewritten = (span: Span): string =>
        applyEdits(command.slice(0, span.end), all.filter(isIn(span))).slice(span.start);
      return [
        ...all.filter((edit) => !isIn(move)(edit)),
        { start: move.start, end: move.end, text: move.build(rewritten) },
      ];
    },
    [...edits],
  );
}

function strayJson(command: string, edits: readonly Edit[]): Problem | undefined {
  if (!STRAY_JSON.test(applyEdits(command, edits))) return undefined;
  const start = Math.max(0, command.search(STRAY_JSON));
  return unsafe("this may be JSON text, which is shown literally from 1.21.5, but where it is used is not known", {
    start,
    end: start + 1,
  });
}

function plan(command: string, release: Release, call: Call): Plan {
  const whole = { start: 0, end: command.length };
  if (command.startsWith("$")) {
    return {
      edits: [],
      problems: MAY_HOLD_TEXT.test(command) ? [unsafe("a macro line is complete only when it runs", whole)] : [],
    };
  }
  const edits: Edit[] = [];
  const problems: Problem[] = [];
  let found: Found = { sites: [], moves: [], obstacles: [] };
  const unread = refusalOf(() => (found = findSites(command, release, call)));
  if (unread) problems.push({ ...asDiagnostic(unread), span: unread.span ?? whole });
  for (const { reason, ...span } of found.obstacles) problems.push(unsafe(reason, span));
  for (const site of found.sites) {
    const span = { start: site.start, end: site.end };
    const refusal = refusalOf(() => {
      const { text, losses } = rewriteSite(site, command, release, call.limits);
      if (text !== undefined && text !== command.slice(site.start, site.end)) edits.push({ ...span, text });
      for (const loss of losses) problems.push({ ...loss, span });
    });
    if (refusal) problems.push({ ...asDiagnostic(refusal), span });
  }
  const moved = withMoves(edits, found, command);
  return {
    edits: moved,
    problems,
    doubt: release.snbtComponents && !found.isChat ? strayJson(command, moved) : undefined,
  };
}

export function migrateFunction(file: SourceFile, options: MigrateOptions): { text: string; changed: number } {
  const call = new Call({ limits: options.limits });
  const release = releaseFor(options.version, call);
  const all: Edit[] = [];
  for (const command of commandsIn(file.text)) {
    const { edits, problems, doubt } = plan(command.text, release, call);
    const goesAhead = problems.every(({ code }) => options.acceptLosses && code.startsWith("loss/"));
    for (const problem of problems)
      file.report(goesAhead ? problem : leftAsItIs(problem), command.locate(problem.span));
    if (!goesAhead) continue;
    for (const edit of edits) all.push({ ...command.locate(edit), text: edit.text });
    if (doubt) file.report(leftAsItIs(doubt), command.locate(doubt.span));
  }
  return { text: applyEdits(file.text, all), changed: all.length };
}

export function checkFunction(file: SourceFile, options: FileOptions): void {
  const call = new Call({ limits: options.limits });
  const release = releaseFor(options.version, call);
  for (const command of commandsIn(file.text)) {
    const { edits, problems } = plan(command.text, release, call);
    for (const problem of problems) {
      const isLoss = problem.code.startsWith("loss/");
      const code = !isLoss ? problem.code : isForLackOfFeature(problem) ? "check/too-new" : "check/rejected";
      file.report(
        { code, message: problem.message, severity: isLoss ? "error" : problem.severity },
        command.locate(problem.span),
      );
    }
    const message = `this is not how ${options.version ?? release.name} reads text; migrate rewrites it`;
    for (const edit of problems.length === 0 ? edits : [])
      file.report({ severity: "error", code: "check/outdated", message }, command.locate(edit));
  }
}
