import { checkObject, choice, invalidOption } from "../core/context.js";
import type { Diagnostic } from "../core/options.js";
import { InksacError } from "../model/error.js";
import { codeFrame, type Position, type Span } from "../model/source.js";
import { warning } from "./diagnostics.js";
import { applyEdits, editedPart, type Edit } from "./edits.js";
import { AMBIGUOUS_ENCODING, decodeFile, encodeFile, type DecodedFile } from "./encoding.js";
import { FILE_TYPES } from "./file-type.js";
import { positionsIn } from "./lines.js";
import type { Change, FileOptions, Finding, InputFile } from "./options.js";
import { hidden } from "./secrets.js";

export const MOST_FILE_BYTES = 2 ** 25;

export function checkFileSize(bytes: number, most = MOST_FILE_BYTES): void {
  if (bytes > most)
    throw new InksacError(
      "limit/file",
      `the file has ${bytes} bytes, and the most that is read is ${most / 2 ** 20} MiB`,
    );
}

export function checkIsText(text: string): void {
  if (text.includes("\0")) throw new InksacError("file/binary", "this is not a text file");
}

/** What may follow a pattern in a key: any keys under it, or only the indexes of a list. */
const AND_ALL_UNDER_IT = "(?:$|[.[])";
const AND_ITS_ITEMS = "(?:\\[\\d+\\])*$";

function keyPatterns(name: string, patterns: readonly string[] = [], ending = AND_ALL_UNDER_IT): RegExp[] {
  if (!Array.isArray(patterns) || patterns.some((pattern) => typeof pattern !== "string"))
    invalidOption(name, patterns, "a list of strings");
  return patterns.map(
    (pattern: string) => new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, "[^]*")}${ending}`),
  );
}

/** The edits that change one value or one command. They are made together or not at all. */
export interface Rewriting {
  readonly edits: readonly Edit[];
  /** How many values they change. */
  readonly values: number;
  readonly key?: string;
}

/** A place in the file, with the key of its value. */
export interface Place {
  readonly span: Span;
  readonly key?: string;
}

interface Found extends Diagnostic, Place {
  readonly span: Span;
  readonly otherPlaces?: readonly Place[];
}

/** A file's text, what has been found in it, and what is to change. */
export class SourceFile {
  readonly text: string;
  /** How many values were left, by the code of the first reason for each. */
  readonly left: Record<string, number> = {};
  /** The places that no report may show. It is asked only if there is a report. */
  secrets: () => readonly Span[] = () => [];
  private readonly decoded: DecodedFile;
  private readonly found: Found[] = [];
  private lastEdited: { readonly edits: readonly Edit[]; readonly text: string } | undefined = undefined;
  private readonly include: RegExp[];
  private readonly includeExactly: RegExp[];
  private readonly exclude: RegExp[];
  private readonly positionOf: (offset: number) => Position;

  constructor(
    private readonly content: string | Uint8Array,
    private readonly options: FileOptions,
  ) {
    checkObject("options", options);
    choice("type", options.type ?? "", FILE_TYPES);
    this.include = keyPatterns("include", options.include);
    const withLastName = options.include?.filter((pattern) => !pattern.endsWith("*"));
    this.includeExactly = keyPatterns("include", withLastName, AND_ITS_ITEMS);
    this.exclude = keyPatterns("exclude", options.exclude);
    checkFileSize(content?.length);
    this.decoded =
      typeof content === "string"
        ? {
            text: content.replace(/^\ufeff/, ""),
            encoding: "utf-8",
            byteOrderMark: content.startsWith("\ufeff"),
            ambiguous: false,
          }
        : decodeFile(content, options.encoding);
    this.text = this.decoded.text;
    if (typeof content !== "string") checkIsText(this.text);
    this.positionOf = positionsIn(this.text);
    if (this.decoded.ambiguous) {
      const start = this.text.search(/[^\0-\x7f§]/);
      this.report(warning("file/ambiguous-encoding", AMBIGUOUS_ENCODING), { start, end: start + 1 });
    }
  }

  get findings(): Finding[] {
    const shown = this.found.length > 0 ? hidden(this.text, this.secrets()) : "";
    return this.found.toSorted((a, b) => a.span.start - b.span.start).map((found) => this.findingOf(found, shown));
  }

  /** `shown` is the text with its secrets hidden. */
  private findingOf({ fixes, otherPlaces, ...found }: Found, shown: string): Finding {
    const position = this.positionOf(found.span.start);
    const isInSecret = ({ start, end }: Edit): boolean =>
      shown.slice(start, end + 1) !== this.text.slice(start, end + 1);
    // A password that looks like a mistake must stay as it is.
    const safeFixes = fixes?.filter(({ edits }) => !edits.some(isInSecret)) ?? [];
    const others = otherPlaces?.map((place) => ({ ...place, ...this.positionOf(place.span.start) }));
    return {
      ...found,
      ...position,
      frame: codeFrame(shown, found.span, position),
      ...(safeFixes.length > 0 && { fixes: safeFixes }),
      ...(others && { otherPlaces: others }),
    };
  }

  selects(key: string): boolean {
    return (this.include.length === 0 || this.names(key)) && !this.exclude.some((pattern) => pattern.test(key));
  }

  /** Whether `include` asks for a key, which overrules a doubt. */
  names(key: string): boolean {
    return this.include.some((pattern) => pattern.test(key));
  }

  /** Whether `include` spells out the key's last name, and does not just cover it. */
  namesExactly(key: string): boolean {
    return this.includeExactly.some((pattern) => pattern.test(key));
  }

  /** `start` and `end`, and the edits of any fixes, are places in the file. */
  report(diagnostic: Omit<Found, keyof Place>, { start, end }: Span, key?: string): void {
    this.found.push({ ...diagnostic, span: { start, end }, ...(key && { key }) });
  }

  countLeft(reason: string): void {
    this.left[reason] = (this.left[reason] ?? 0) + 1;
  }

  changeOf({ edits, key }: Rewriting): Change {
    const start = edits.reduce((least, edit) => Math.min(least, edit.start), Infinity);
    const end = edits.reduce((most, edit) => Math.max(most, edit.end), 0);
    const before = this.text.slice(start, end);
    const after = editedPart(this.text, { start, end }, edits);
    const { line } = this.positionOf(start);
    return { span: { start, end }, line, before, after, ...(key && { key }) };
  }

  diffOf(rewritings: readonly Rewriting[]): { text: string; changes: Change[] } {
    const changes = rewritings.map((rewriting) => this.changeOf(rewriting));
    return { text: this.text, changes: changes.sort((a, b) => a.span.start - b.span.start) };
  }

  /** The file as the next run would read it, once it is saved with some edits. */
  reopenedWith(edits: readonly Edit[]): SourceFile {
    const reopened = new SourceFile(this.contentWith(edits), this.options);
    if (reopened.text !== this.textWith(edits))
      throw new InksacError(
        "file/encoding",
        "the new bytes would be taken for another encoding; save it as UTF-8 first",
      );
    return reopened;
  }

  /** The text with some edits made. A migration asks for the same one twice: to check it, and to save it. */
  textWith(edits: readonly Edit[]): string {
    const last = this.lastEdited;
    if (last?.edits.length === edits.length && edits.every((edit, at) => edit === last.edits[at])) return last.text;
    this.lastEdited = { edits, text: applyEdits(this.text, edits) };
    return this.lastEdited.text;
  }

  /** The content with some rewritings made, in the form that it came in. */
  save(rewritings: readonly Rewriting[]): string | Uint8Array {
    if (rewritings.length === 0) return this.content;
    const edits: Edit[] = [];
    for (const rewriting of rewritings) for (const edit of rewriting.edits) edits.push(edit);
    return this.contentWith(edits);
  }

  private contentWith(edits: readonly Edit[]): string | Uint8Array {
    const { content, decoded } = this;
    const text = this.textWith(edits);
    return typeof content === "string"
      ? (decoded.byteOrderMark ? "\ufeff" : "") + text
      : encodeFile(text, decoded, content);
  }
}

export const isInputFile = (file: InputFile): boolean =>
  typeof file?.path === "string" && typeof file.read === "function";

/** Whatever goes wrong in reading becomes our own error. */
export function bytesOf(file: InputFile, most = MOST_FILE_BYTES): Uint8Array {
  checkFileSize(file.size ?? 0, most);
  try {
    return file.read();
  } catch (error) {
    throw error instanceof InksacError ? error : new InksacError("file/io", (error as Error).message);
  }
}
