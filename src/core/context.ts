import { GrammarError } from "../../grammars/combinators/run.js";
import { checkComponent } from "../model/check.js";
import type { Component } from "../model/component.js";
import { InksacError, show } from "../model/error.js";
import { DEFAULT_LIMITS, type Limits } from "../model/limits.js";
import type { Span } from "../model/source.js";
import { budgetsOf, DEFAULT_BUDGETS, type Budgets } from "./budgets.js";
import type { ErrorCode, Loss, LossCode, WarningCode } from "./diagnostic-codes.js";
import type { Notebook, Notes } from "./notes.js";
import type { BaseOptions, Diagnostic } from "./options.js";

/** What a reader or a writer uses to report to its caller. One lasts for one call. */
export interface Context {
  readonly limits: Limits;
  /** It is there only while a syntax tree is made. See `Format.takesNotes`. */
  readonly notes?: Notes;
  /** Reports something in the input that was passed over or put right. */
  warn(
    code: string,
    message: string,
    span?: Span,
    details?: Pick<Diagnostic, "tag" | "value" | "since" | "fixes">,
  ): void;
  /** Reports, once a call, something that the output lacks. The diagnostic's code is `loss/` and `what`. */
  lose(what: string, message: string): void;
  /** Refuses the input. */
  fail(code: string, message: string, span?: Span): never;
}

/** The fields of a diagnostic that code can decide on. */
export type Details = Pick<Diagnostic, "tag" | "value" | "since" | "fixes">;

/** Builds a painted component again from its unpainted runs, after `fill` has changed them. Each text of `unfilled` stays in one piece. */
export type Repaint = (fill: (run: Component) => Component, call: Call, unfilled: ReadonlySet<string>) => Component;

export function invalidOption(name: string, value: unknown, expected: string): never {
  throw new InksacError("option/invalid", `${name} must be ${expected}, not ${show(value)}`);
}

/** An option's value, which must be one of `choices` if it is given. */
export function choice<T extends string>(name: string, value: T | undefined, choices: readonly T[]): T | undefined {
  return value === undefined || choices.includes(value)
    ? value
    : invalidOption(name, value, `one of ${choices.join(", ")}`);
}

export function checkObject(name: string, value: unknown): void {
  if (typeof value !== "object" || value === null) invalidOption(name, value, "an object");
}

function limitsFrom(given: Partial<Limits>): Limits {
  checkObject("limits", given);
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given) as [keyof Limits, number | undefined][]) {
    if (value === undefined) continue;
    if (typeof limits[name] !== "number") invalidOption("a limit", name, Object.keys(limits).join(" or "));
    limits[name] = typeof value === "number" && value >= 0 ? value : invalidOption(name, value, "a number from 0 up");
  }
  return limits;
}

/** The context with the parts that only built-in formats use. */
export class Call implements Context {
  readonly limits: Limits;
  readonly budgets: Budgets;
  listener: ((diagnostic: Diagnostic) => void) | undefined;
  notes: Notebook | undefined = undefined;
  /** Set while a template is compiled, since its gradients are painted only after each fill. */
  repaints: Map<Component, Repaint> | undefined = undefined;
  /** A component came from the caller, so its colours may not be spelled as the model spells them. */
  handMade = false;
  private expansion = 0;
  private madeSize = 0;
  private writtenSize = 0;
  private losses: Set<string> | undefined = undefined;
  private warningCounts: Map<string, number> | undefined = undefined;

  constructor(
    options: BaseOptions,
    readonly source?: string,
  ) {
    checkObject("options", options);
    const { limits, onDiagnostic } = options;
    if (onDiagnostic !== undefined && typeof onDiagnostic !== "function")
      invalidOption("onDiagnostic", onDiagnostic, "a function");
    this.limits = limits === undefined ? DEFAULT_LIMITS : limitsFrom(limits);
    this.budgets = limits === undefined ? DEFAULT_BUDGETS : budgetsOf(this.limits);
    this.listener = onDiagnostic;
  }

  warn(code: WarningCode | LossCode, message: string, span?: Span, details?: Details): void {
    if (this.admitWarning(code)) this.report(code, message, span, details);
  }

  lose(what: Loss, message: string, details?: Details): void {
    if (!this.listener || this.losses?.has(what + message)) return;
    if (!this.admitWarning(`loss/${what}`)) return;
    (this.losses ??= new Set()).add(what + message);
    this.report(`loss/${what}`, message, undefined, details);
  }

  private report(code: string, message: string, span?: Span, details?: Details): void {
    this.listener?.({
      severity: "warning",
      code,
      message,
      ...details,
      ...(span && { span: { start: span.start, end: span.end } }),
    });
  }

  /** Counts a warning, and gives whether to report it. The first that is too many is replaced by one that says so. */
  private admitWarning(code: string): boolean {
    if (!this.listener) return false;
    // While notes are taken, warnings count towards the size of the tree instead.
    if (this.notes) return true;
    const counts = (this.warningCounts ??= new Map<string, number>());
    const count = counts.get(code) ?? 0;
    counts.set(code, count + 1);
    const most = this.budgets.warningsPerCode;
    if (count === most) this.report(code, `more of these are left out: limits.input allows ${most}`);
    return count < most;
  }

  fail(code: ErrorCode, message: string, span?: Span): never {
    // A noted error needs no line and column, and finding them for each of many would take quadratic time.
    throw new InksacError(code, message, { source: this.notes ? undefined : this.source, span });
  }

  /** Refuses the input, unless notes are taken. The mistake is then noted, and reading goes on. */
  failOrNote(code: ErrorCode, message: string, span?: Span): void {
    if (!this.notes) this.fail(code, message, span);
    this.notes.error(code, message, span);
  }

  /** Checks a component from outside, and gives the number of its parts. */
  validateComponent(component: Component): number {
    this.handMade = true;
    return checkComponent(component, this.limits);
  }

  /** Counts towards `limits.expansion`. Call it before making what it pays for. */
  chargeExpansion(units: number, span?: Span): void {
    if ((this.expansion += units) > this.limits.expansion) {
      this.fail("limit/expansion", `the message is larger than limits.expansion (${this.limits.expansion})`, span);
    }
    this.chargeMemory(units, span);
  }

  /** Counts towards the budget `madeSize` alone. It is for memory that a lowered `limits.expansion` should not count. */
  chargeMemory(units: number, span?: Span): void {
    this.madeSize += units;
    this.checkMadeSize(this.madeSize, span);
  }

  checkMadeSize(size: number, span?: Span): void {
    if (size > this.budgets.madeSize)
      this.fail("limit/expansion", "the message has more parts than limits.expansion allows", span);
  }

  checkDepth(depth: number, span?: Span): void {
    if (depth > this.limits.depth)
      this.fail("limit/depth", `nested deeper than limits.depth (${this.limits.depth})`, span);
  }

  checkOutput(size: number): void {
    if (size > this.limits.output)
      this.fail("limit/output", `the result is larger than limits.output (${this.limits.output})`);
  }

  /** Counts towards the budget `writtenSize`. */
  chargeWriting(characters: number): void {
    this.writtenSize += characters;
    if (this.writtenSize > this.budgets.writtenSize)
      this.fail("limit/output", "writing the result takes more room than limits.output allows");
  }

  /** Throws what was caught around a grammar as our own error. `at` stands in for a place in derived text. */
  rethrow(error: unknown, code: ErrorCode, at?: Span): never {
    if (!(error instanceof GrammarError)) throw error;
    this.fail(error.tooDeep ? "limit/depth" : code, error.reason, at ?? error.span);
  }
}
