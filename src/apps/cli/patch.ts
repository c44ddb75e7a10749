// `--diff`: a unified diff. The changes are known, so nothing is searched for and the time is linear.
import { applyEdits } from "../../files/edits.js";
import { sniff } from "../../files/encoding.js";
import { lastAtMost } from "../../files/lines.js";
import type { Change, FileResult } from "../../files/options.js";
import { printable } from "../../model/source.js";
import { paint } from "./report.js";

const CONTEXT_LINES = 3;

/** The old lines from `first` up to `end`, and the changes in them. */
interface Block {
  readonly first: number;
  end: number;
  readonly changes: Change[];
}

/** A file's lines with their endings, and the offset at which each starts. */
interface Lines {
  readonly lines: readonly string[];
  readonly starts: readonly number[];
}

const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const marked = (mark: string, lines: readonly string[]): string =>
  lines.map((line) => (line.endsWith("\n") ? mark + line : `${mark}${line}\n\\ No newline at end of file\n`)).join("");

/** The spans of changes do not count a byte-order mark, so a line with one starts before offset 0. */
function linesOf(text: string, byteOrderMark: string): Lines {
  const lines = splitLines(byteOrderMark + text);
  const starts = [-byteOrderMark.length];
  for (const line of lines) starts.push(starts.at(-1)! + line.length);
  return { lines, starts };
}

/** Changes on neighbouring lines share a block, and blocks whose context would touch share a hunk. */
function hunksOf(changes: readonly Change[], { lines, starts }: Lines): Block[][] {
  const lineAt = (offset: number): number => Math.min(lastAtMost(starts, offset), lines.length - 1);
  const hunks: Block[][] = [];
  for (const change of changes) {
    const block = { first: lineAt(change.span.start), end: lineAt(change.span.end) + 1, changes: [change] };
    const last = hunks.at(-1)?.at(-1);
    if (!last || block.first - last.end > 2 * CONTEXT_LINES) {
      hunks.push([block]);
    } else if (block.first > last.end) {
      hunks.at(-1)!.push(block);
    } else {
      last.changes.push(change);
      last.end = block.end;
    }
  }
  return hunks;
}

function newLinesOf({ first, end, changes }: Block, { lines, starts }: Lines): string[] {
  const offset = starts[first]!;
  const edits = changes.map(({ span, after }) => ({ start: span.start - offset, end: span.end - offset, text: after }));
  return splitLines(applyEdits(lines.slice(first, end).join(""), edits));
}

/** `shift` is how many lines the hunks before this one added, and `added` how many this one adds. */
function renderHunk(blocks: readonly Block[], file: Lines, shift: number): { text: string; added: number } {
  const { lines } = file;
  const from = Math.max(0, blocks[0]!.first - CONTEXT_LINES);
  const to = Math.min(lines.length, blocks.at(-1)!.end + CONTEXT_LINES);
  let body = "";
  let added = 0;
  let at = from;
  for (const block of blocks) {
    const oldLines = lines.slice(block.first, block.end);
    const newLines = newLinesOf(block, file);
    body += marked(" ", lines.slice(at, block.first)) + marked("-", oldLines) + marked("+", newLines);
    added += newLines.length - oldLines.length;
    at = block.end;
  }
  const header = `@@ -${from + 1},${to - from} +${from + 1 + shift},${to - from + added} @@\n`;
  return { text: header + body + marked(" ", lines.slice(at, to)), added };
}

function patchOf(name: string, file: Lines, changes: readonly Change[]): string {
  let patch = `--- ${name}\n+++ ${name}\n`;
  let shift = 0;
  for (const blocks of hunksOf(changes, file)) {
    const { text, added } = renderHunk(blocks, file, shift);
    patch += text;
    shift += added;
  }
  return patch;
}

function forTerminal(patch: string): string {
  const colored = (line: string): string => paint(process.stdout, line.startsWith("+") ? "added" : "removed", line);
  return printable(patch.replaceAll("\r\n", "\n")).replace(/^[-+].*/gm, colored);
}

/** Prints nothing for a file without changes. */
export function printPatch({ diff, output }: FileResult, name: string): void {
  if (!diff) return;
  const { text, changes } = diff();
  const hasByteOrderMark = output !== undefined && sniff(output.subarray(0, 3)).markLength > 0;
  const patch = patchOf(name, linesOf(text, hasByteOrderMark ? "\ufeff" : ""), changes);
  process.stdout.write(process.stdout.isTTY ? forTerminal(patch) : patch);
}
