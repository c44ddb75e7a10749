import type { Diagnostic } from "../../core/options.js";
import type { Release } from "../../core/versions.js";
import type { Limits } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import { warning } from "../diagnostics.js";
import { editedPart, type Edit } from "../edits.js";
import type { Stores } from "./stores.js";
import { withoutMacros } from "./syntax.js";

/** What is known of the pack that a file belongs to. */
export interface PackContext {
  readonly target: Release;
  /** The release that it was written for, if that is known. */
  readonly source: Release | undefined;
  readonly stores: Stores;
  readonly limits: Limits;
  /** The pack is only being read for its uses of data, so no text needs a closer look. */
  readonly isSurvey?: boolean;
  /** Signs and pages are measured. */
  readonly measures?: boolean;
}

export type Problem = Diagnostic & { readonly span: Span };

/** The changes to one piece of source: a command, a JSON file, or the content of a string in either. */
export class Draft {
  edits: Edit[] = [];
  /** Why the edits must not be made. */
  readonly problems: Problem[] = [];
  /** What may still be wrong once they are. */
  readonly doubts: Problem[] = [];
  /** Text that is right, but does not fit its sign or page. */
  readonly overflows: Problem[] = [];
  /** The places with text in its own source. */
  readonly texts: Span[] = [];
  /** How many places with text have been met, those inside strings too. */
  sites = 0;
  /** The data that is being walked is a filter, which names only a part of what it matches. */
  isMatching = false;

  constructor(
    readonly source: string,
    readonly setting: PackContext,
    readonly syntax: "json" | "snbt",
    readonly isMacro = false,
    /** The source as the grammars read it, without macros or comments. Its offsets are those of `source`. */
    readonly readable = isMacro ? withoutMacros(source) : source,
  ) {}

  /** A draft for the content of one of its strings. */
  inner(source: string, syntax: Draft["syntax"]): Draft {
    return new Draft(source, this.setting, syntax, this.isMacro);
  }

  /** Takes on what an inner draft found, as lying at `span`. */
  adopt(inner: Draft, { start, end }: Span): void {
    for (const problem of inner.problems) this.problems.push({ ...problem, span: { start, end } });
    for (const doubt of inner.doubts) this.doubts.push({ ...doubt, span: { start, end } });
    for (const overflow of inner.overflows) this.overflows.push({ ...overflow, span: { start, end } });
    this.sites += inner.sites;
  }

  matching(visit: () => void): void {
    const outer = this.isMatching;
    this.isMatching = true;
    visit();
    this.isMatching = outer;
  }

  written({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  hasMacro(span: Span): boolean {
    return this.isMacro && this.written(span).includes("$(");
  }

  /** The text of a span with the edits inside it made. Only those from index `since` on are looked at. */
  rewritten({ start, end }: Span, since = 0): string {
    const inside = this.edits.slice(since).filter((edit) => edit.start >= start && edit.end <= end);
    return editedPart(this.source, { start, end }, inside);
  }

  /** It takes the place of the edits inside the span, from index `since` on. */
  replace({ start, end }: Span, text: string, since = this.edits.length): void {
    for (const edit of this.edits.splice(since)) if (edit.start < start || edit.end > end) this.edits.push(edit);
    if (text !== this.source.slice(start, end)) this.edits.push({ start, end, text });
  }

  obstruct(reason: string, { start, end }: Span): void {
    this.problems.push({ ...warning("migrate/unsafe", reason), span: { start, end } });
  }

  doubt(reason: string, { start, end }: Span): void {
    this.doubts.push({ ...warning("migrate/unsafe", reason), span: { start, end } });
  }
}
