import type { DataNode } from "../../../grammars/data.js";
import type { Diagnostic } from "../../core/options.js";
import type { Span } from "../../model/source.js";
import { error, warning } from "../diagnostics.js";
import { editedPart, type Edit } from "../edits.js";
import type { PackContext } from "./context.js";
import { withoutMacros } from "./commands/macros.js";
import type { TextSite } from "./sites.js";
import type { Cursor } from "./storage/stores.js";
import type { Syntax } from "./syntax.js";

export type Problem = Diagnostic & { readonly span: Span };

/** A diagnostic with its data, at another place. Any fixes are dropped, since their edits are for the old place. */
export function problemAt({ severity, code, message, tag, value, since }: Diagnostic, { start, end }: Span): Problem {
  return {
    severity,
    code,
    message,
    span: { start, end },
    ...(tag !== undefined && { tag }),
    ...(value !== undefined && { value }),
    ...(since !== undefined && { since }),
  };
}

/** A value, and the draft in whose source it stands. */
export interface DraftValue {
  readonly node: DataNode;
  readonly draft: Draft;
}

export interface FoundText extends DraftValue {
  /** The strings that it stands in, the innermost first. */
  readonly strings: readonly DraftValue[];
}

/** The changes to one piece of source: a command, a JSON file, or the content of a string in either. */
export class Draft {
  readonly edits: Edit[] = [];
  /** Why the edits must not be made. */
  readonly problems: Problem[] = [];
  /** What may still be wrong once they are. */
  readonly doubts: Problem[] = [];
  /** What the edits mend, as `check` says it. */
  readonly outdated: Problem[] = [];
  /** Text that is valid, but does not fit its sign or page. */
  readonly overflows: Problem[] = [];
  /** Where its own source has text. */
  readonly textSpans: Span[] = [];
  /** With `context.keepsTexts`: each text, including those inside strings and inside other texts. */
  readonly texts: FoundText[] = [];
  /** Where the last of `texts` in its own source ends. */
  endOfTexts = 0;
  /** The offset of a command's first syntax error, whether or not it is reported. */
  firstSyntaxError: number | undefined = undefined;
  /** By its offset, the place of each macro that stands for a whole value or word. */
  readonly pastes = new Map<number, Cursor>();
  /** How many texts have been found, including those inside strings. */
  siteCount = 0;
  /** The data that is being walked is a filter, which names only a part of what it matches. */
  isInFilter = false;
  /** The site of the text whose inside is being walked. */
  enclosingSite: TextSite | undefined = undefined;

  constructor(
    readonly source: string,
    readonly context: PackContext,
    readonly syntax: Syntax,
    readonly isMacro = false,
    /** The source as the grammars read it, without macros or comments. Its offsets are those of `source`. */
    readonly readable = isMacro ? withoutMacros(source) : source,
  ) {}

  /** A draft for the content of one of its strings. */
  inner(source: string, syntax: Syntax): Draft {
    return new Draft(source, this.context, syntax, this.isMacro);
  }

  /** Takes over what an inner draft found, and places all of it at the string whose content that is. */
  adopt(inner: Draft, node: DataNode): void {
    for (const problem of inner.problems) this.problems.push(problemAt(problem, node));
    for (const doubt of inner.doubts) this.doubts.push(problemAt(doubt, node));
    for (const outdated of inner.outdated) this.outdated.push(problemAt(outdated, node));
    for (const overflow of inner.overflows) this.overflows.push(problemAt(overflow, node));
    this.adoptTexts(inner, node);
    this.siteCount += inner.siteCount;
  }

  /** Takes over only the texts of an inner draft. `node` is the string whose content that is. */
  adoptTexts(inner: Draft, node: DataNode): void {
    for (const text of inner.texts) this.texts.push({ ...text, strings: [...text.strings, { node, draft: this }] });
  }

  noteText(node: DataNode): void {
    if (!this.context.keepsTexts) return;
    this.texts.push({ node, draft: this, strings: [] });
    this.endOfTexts = Math.max(this.endOfTexts, node.end);
  }

  /** Runs `visit` with `isInFilter` set. */
  inFilter(visit: () => void): void {
    const outer = this.isInFilter;
    this.isInFilter = true;
    try {
      visit();
    } finally {
      this.isInFilter = outer;
    }
  }

  /** Runs `visit` with `enclosingSite` set. */
  inText(site: TextSite, visit: () => void): void {
    const outer = this.enclosingSite;
    this.enclosingSite = site;
    try {
      visit();
    } finally {
      this.enclosingSite = outer;
    }
  }

  written({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  hasMacro(span: Span): boolean {
    return this.isMacro && this.written(span).includes("$(");
  }

  /** The text of a span with the edits inside it made. Only those from index `firstEdit` on are looked at. */
  rewritten({ start, end }: Span, firstEdit = 0): string {
    const inside = this.edits.slice(firstEdit).filter((edit) => edit.start >= start && edit.end <= end);
    return editedPart(this.source, { start, end }, inside);
  }

  /** Replaces a span. The edits inside it, from index `firstEdit` on, are dropped. */
  replace({ start, end }: Span, text: string, firstEdit = this.edits.length): void {
    for (const edit of this.edits.splice(firstEdit)) {
      const isInside = edit.start >= start && edit.end <= end;
      if (!isInside) this.edits.push(edit);
    }
    if (text !== this.source.slice(start, end)) this.edits.push({ start, end, text });
  }

  /** Reports a problem, which keeps the edits from being made. */
  report(diagnostic: Diagnostic, span: Span): void {
    this.problems.push(problemAt(diagnostic, span));
  }

  /** Says what the target release does with the source as it stands, which is the reason for an edit. */
  noteOutdated(reason: string, span: Span): void {
    this.outdated.push(problemAt(error("check/outdated", reason), span));
  }

  /** Reports that the edits would not be safe. */
  block(reason: string, span: Span): void {
    this.report(warning("migrate/unsafe", reason), span);
  }

  /** Reports something that may be wrong, without holding back the edits. */
  doubt(reason: string, span: Span): void {
    this.doubts.push(problemAt(warning("migrate/unsafe", reason), span));
  }
}
