// A unified diff. The changes are known, so nothing is searched for and the time is linear.
import { applyEdits } from "../../files/edits.js";
import { lastAtMost } from "../../files/lines.js";
import type { Change } from "../../files/options.js";

const CONTEXT = 3;

/** Old lines from `first` up to `end`, and what they become. */
interface Block {
  readonly first: number;
  end: number;
  readonly changes: Change[];
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const marked = (mark: string, lines: readonly string[]): string =>
  lines.map((line) => (line.endsWith("\n") ? mark + line : `${mark}${line}\n\\ No newline at end of file\n`)).join("");

/** `lead` is a byte-order mark, which the changes' spans do not count. */
export function patchOf(name: string, text: string, changes: readonly Change[], lead: string): string {
  const lines = linesOf(lead + text);
  const starts = [-lead.length];
  for (const line of lines) starts.push(starts.at(-1)! + line.length);
  const lineAt = (offset: number): number => Math.min(lastAtMost(starts, offset), lines.length - 1);

  const hunks: Block[][] = [];
  for (const change of changes) {
    const [first, end] = [lineAt(change.span.start), lineAt(change.span.end) + 1];
    const last = hunks.at(-1)?.at(-1);
    if (last && first <= last.end) {
      last.changes.push(change);
      last.end = end;
    } else if (last && first - last.end <= 2 * CONTEXT) hunks.at(-1)!.push({ first, end, changes: [change] });
    else hunks.push([{ first, end, changes: [change] }]);
  }

  let patch = `--- ${name}\n+++ ${name}\n`;
  let shift = 0;
  for (const blocks of hunks) {
    const [from, to] = [Math.max(0, blocks[0]!.first - CONTEXT), Math.min(lines.length, blocks.at(-1)!.end + CONTEXT)];
    let [body, at, grown] = ["", from, 0];
    for (const { first, end, changes: inside } of blocks) {
      const edits = inside.map(({ span, after }) => ({
        start: span.start - starts[first]!,
        end: span.end - starts[first]!,
        text: after,
      }));
      const old = lines.slice(first, end);
      const fresh = linesOf(applyEdits(old.join(""), edits));
      body += marked(" ", lines.slice(at, first)) + marked("-", old) + marked("+", fresh);
      [at, grown] = [end, grown + fresh.length - old.length];
    }
    patch += `@@ -${from + 1},${to - from} +${from + 1 + shift},${to - from + grown} @@\n${body}${marked(" ", lines.slice(at, to))}`;
    shift += grown;
  }
  return patch;
}
