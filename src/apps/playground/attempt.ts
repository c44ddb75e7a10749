import { InksacError, type Diagnostic } from "inksac";
import { element } from "./dom.js";

export interface Attempt<Result> {
  /** Left out if the call was refused. */
  readonly result?: Result;
  readonly diagnostics: readonly Diagnostic[];
}

const MOST_DIAGNOSTICS = 50;

/** Runs a call of the library, and gives its warnings and any error as one list. */
export function attempt<Result>(call: (onDiagnostic: (diagnostic: Diagnostic) => void) => Result): Attempt<Result> {
  const diagnostics: Diagnostic[] = [];
  function collect(diagnostic: Diagnostic): void {
    if (diagnostics.length < MOST_DIAGNOSTICS) diagnostics.push(diagnostic);
  }
  try {
    return { result: call(collect), diagnostics };
  } catch (error) {
    if (!(error instanceof InksacError)) throw error;
    return {
      diagnostics: [...diagnostics, { severity: "error", code: error.code, message: error.reason, span: error.span }],
    };
  }
}

export function listDiagnostics(list: HTMLElement, diagnostics: readonly Diagnostic[]): void {
  list.replaceChildren(
    ...diagnostics.map(({ severity, code, message }) => element("li", severity, element("code", "", code), message)),
  );
}
