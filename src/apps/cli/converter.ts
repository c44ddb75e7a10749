import { readFileSync } from "node:fs";
import type { AnyOptions } from "../../api/format-types.js";
import { BUILT_IN } from "../../api/formats.js";
import { compile, convert, detectFormat, parse, serialize } from "../../api/standard.js";
import { COMMAND_KINDS, toCommand } from "../../commands/wrap.js";
import type { FormatWith } from "../../core/format-table.js";
import type { AnyFormat } from "../../core/format.js";
import type { Diagnostic } from "../../core/options.js";
import { hasMarkup, isOnlyCodes } from "../../core/vocabulary.js";
import { decodeFile, SECTION_ESCAPE } from "../../files/encoding.js";
import { fileTypeOf } from "../../files/file-type.js";
import { empty } from "../../model/builders.js";
import { InksacError } from "../../model/error.js";
import { codeFrame, positionOf } from "../../model/source.js";
import { layerLanguages, loadLanguage, type Language } from "../../translation/language.js";
import { resolve } from "../../translation/resolve.js";
import { fitter, type Fitter } from "./fit.js";
import type { ConvertFlags } from "./flags.js";
import { Hints } from "./hints/hints.js";
import { reportOf, UsageError, type Report } from "./report.js";

/** The result of one message. It has no output if the message was refused. */
export interface Converted {
  readonly output?: string | Uint8Array;
  readonly reports: readonly Report[];
}

/** Past this many, warnings are only counted. Losses are always printed. */
const MOST_WARNINGS = 100;

function readLanguage(path: string): Language {
  try {
    return loadLanguage(decodeFile(readFileSync(path)).text, fileTypeOf(path) === "lang" ? "lang" : "json");
  } catch (error) {
    throw error instanceof InksacError ? new InksacError(error.code, `${path}: ${error.message}`) : error;
  }
}

function bytesFromHex(text: string): Uint8Array {
  const digits = text.replace(/\s/g, "");
  if (digits.length % 2 === 1 || /[^\da-f]/i.test(digits))
    throw new InksacError("nbt/syntax", "NBT as text must be pairs of hex digits");
  return Buffer.from(digits, "hex");
}

function detectUnambiguously(text: string): string {
  const { format, confidence, candidates } = detectFormat(text);
  if (confidence === 1) return format;
  throw new InksacError(
    "format/ambiguous",
    `this could be ${candidates.join(" or ")}, which read it differently; choose one with --from`,
  );
}

/** Refuses `--to tellraw` and its like, with the flag that was meant. */
function checkIsNoCommand(to: string): void {
  const kind = COMMAND_KINDS.find((name) => name === to.toLowerCase());
  if (!kind) return;
  const code = BUILT_IN.all().some(({ name }) => name === to) ? "format/unsupported" : "format/unknown";
  throw new InksacError(code, `${kind} is no format to write; use --as ${kind} in place of --to`);
}

function hasOnlySectionCodes(format: AnyFormat): boolean {
  const words = format.vocabulary?.({}) ?? [];
  return isOnlyCodes(words) && hasMarkup(words, "§c");
}

/** Converts messages as the flags say. Wrong flags are refused when it is made, before any input is read. */
export class Converter {
  /** Undefined if each message's format is guessed. */
  readonly source: FormatWith<"read"> | undefined;
  private readonly options: AnyOptions & { from: string; to: string };
  private readonly language: Language | undefined;
  private readonly fit: Fitter | undefined;
  private readonly hints: Hints;
  private diagnostics: Diagnostic[] = [];
  private unreported = 0;

  constructor(
    private readonly flags: ConvertFlags,
    file: string | undefined,
  ) {
    const { from, to, as, lang, lines, colors } = flags;
    if (to === undefined && as === undefined) throw new UsageError("say what to write, with --to or --as");
    if (to !== undefined) checkIsNoCommand(to);
    this.source = from === "auto" ? undefined : BUILT_IN.get(from, "read");
    this.language = lang && layerLanguages(...lang.map(readLanguage));
    this.options = {
      ...flags,
      to: to ?? "json",
      version: flags.gameVersion,
      limits: flags.limit,
      newlineTag: lines,
      colors: colors ?? (process.env.NO_COLOR ? "none" : undefined),
      onDiagnostic: (diagnostic) => this.collect(diagnostic),
    };
    this.fit = fitter(flags, this.options);
    // Writing an empty message makes the library check the options.
    const quiet = { ...this.options, onDiagnostic: undefined };
    serialize(empty(), "json", quiet);
    if (as) toCommand(empty(), as, quiet);
    else serialize(empty(), this.options.to, quiet);
    this.hints = new Hints({ file, flags, options: quiet });
  }

  /** An empty line is no message in the game's formats, so `--lines` passes it through. */
  get refusesEmpty(): boolean {
    return this.source?.readsData === true;
  }

  /** `firstLine` is the message's line in its file. */
  convert(given: string | Uint8Array, firstLine = 1): Converted {
    const input = typeof given === "string" ? this.withSectionSigns(given) : given;
    this.diagnostics = [];
    this.unreported = 0;
    let source = this.source;
    let output: string | Uint8Array | undefined;
    try {
      source ??= BUILT_IN.get(typeof input === "string" ? detectUnambiguously(input) : "nbt", "read");
      output = this.write(input, source.name);
    } catch (error) {
      if (!(error instanceof InksacError)) throw error;
      this.diagnostics.push({ ...reportOf(error), span: error.line === undefined ? undefined : error.span });
    }
    if (typeof input === "string") this.diagnostics.push(...this.hints.warningsFor({ text: input, source, output }));
    return { output, reports: this.reports(input, firstLine) };
  }

  private collect(diagnostic: Diagnostic): void {
    // The library's warning names an option. hints/other-dialect.ts gives one that names the flag.
    if (diagnostic.code === "hint/other-dialect") return;
    const isPrinted = this.diagnostics.length < MOST_WARNINGS || diagnostic.code.startsWith("loss/");
    if (isPrinted) this.diagnostics.push(diagnostic);
    else this.unreported++;
  }

  /** `\u00A7` stands for `§` in `§` text. Where the format is guessed, it does so in all but JSON and SNBT. */
  private withSectionSigns(text: string): string {
    const mayBeSectionText = this.source ? hasOnlySectionCodes(this.source) : !/^\s*["'[{]/.test(text);
    return mayBeSectionText ? text.replace(SECTION_ESCAPE, "§") : text;
  }

  private write(given: string | Uint8Array, from: string): string | Uint8Array {
    const { options, language, flags } = this;
    const input = this.source?.binary && typeof given === "string" ? bytesFromHex(given) : given;
    const onlyConverts = !language && !flags.as && !flags.set && !this.fit;
    if (onlyConverts) return convert(input, from === options.from ? options : { ...options, from });
    const parsed = flags.set ? compile(input, from, options).fill(flags.set) : parse(input, from, options);
    const translated = language ? resolve(parsed, { ...options, language }) : parsed;
    const component = this.fit?.(translated) ?? translated;
    return flags.as ? toCommand(component, flags.as, options) : serialize(component, options.to, options);
  }

  private reports(input: string | Uint8Array, firstLine: number): Report[] {
    const reports = this.diagnostics.map(({ severity, code, message, span }): Report => {
      if (!span || typeof input !== "string" || this.source?.binary)
        return { severity, code, message, line: this.flags.lines ? firstLine : undefined };
      const { line, column } = positionOf(input, span.start);
      const position = { line: line + firstLine - 1, column };
      return { severity, code, message, ...position, frame: codeFrame(input, span, position) };
    });
    if (this.unreported > 0) reports.push({ severity: "warning", code: "", message: `and ${this.unreported} more` });
    return reports;
  }
}
