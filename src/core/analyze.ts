// Reads a message with notes, for `analyze`, `parseSyntax` and the file tools.
import { textOf, type Component } from "../model/component.js";
import { InksacError } from "../model/error.js";
import type { AnalyzedNode, SyntaxNode } from "./syntax.js";
import { rethrowExhaustion, startReading } from "./call.js";
import type { Call } from "./context.js";
import type { FormatWith } from "./format-table.js";
import type { AnyFormat } from "./format.js";
import { Notebook } from "./notes.js";
import type { Diagnostic, ReadOptions } from "./options.js";
import { readFilled } from "./template.js";
import { analyzedTree, syntaxTree } from "./tree.js";

/** All that one reading of a message finds. */
export interface Analysis {
  /** What `parse` gives. Where that refuses the input, this is as much as can be read, or else the input as text. */
  readonly component: Component;
  /** It has the shape of `parseSyntax`'s tree. */
  readonly tree: AnalyzedNode;
  /** The warnings, and as errors the mistakes for which `parse` refuses the input. */
  readonly diagnostics: readonly Diagnostic[];
}

/** An input that is too large is refused like a wrong option, since nothing can be said about it. */
const isAboutMarkup = ({ code }: InksacError): boolean => code !== "limit/input" && !code.startsWith("option/");

/** The component, or undefined if the reader gave up. Its error is then noted. */
function readWithNotes(
  format: FormatWith<"read">,
  input: string,
  options: ReadOptions,
  call: Call,
): Component | undefined {
  try {
    return readFilled(format, input, options, call);
  } catch (error) {
    if (!(error instanceof InksacError) || !isAboutMarkup(error)) throw error;
    call.notes!.error(error.code, error.reason, error.span);
    const treeIsFromNotes = format.takesNotes && !format.syntax;
    if (treeIsFromNotes && error.span) call.notes!.add({ kind: "invalid", ...error.span });
    return undefined;
  }
}

/**
 * What the format's `syntax` lists, as a copy, since making a tree empties the list. If the message was read with a
 * `notebook`, the nodes share its budget.
 */
function listedSyntax(format: AnyFormat, input: string, options: ReadOptions, notebook?: Notebook): SyntaxNode[] {
  if (!format.syntax) return [];
  const call = startReading(input, options);
  try {
    const nodes = format.syntax(input, options, call);
    (notebook ?? new Notebook(call.limits)).grow(nodes.length);
    return [...nodes];
  } catch (error) {
    rethrowExhaustion(error);
  }
}

export function readAnalysis(format: FormatWith<"read">, input: string, options: ReadOptions): Analysis {
  const call = startReading(input, options);
  const notebook = new Notebook(call.limits);
  call.notes = notebook;
  call.listener = (diagnostic) => notebook.report(diagnostic);
  const component = readWithNotes(format, input, options, call);
  const { diagnostics } = notebook;
  if (options.onDiagnostic) for (const diagnostic of diagnostics) options.onDiagnostic(diagnostic);
  const nodes = format.takesNotes
    ? notebook.nodes
    : listedSyntax(format, input, { ...options, onDiagnostic: undefined }, notebook);
  const tree = analyzedTree(nodes, input.length, { isShownAsWritten: component === undefined });
  return { component: component ?? textOf(input), tree, diagnostics };
}

/** The syntax does not depend on the options that only refuse, fill or restyle a message. */
const ONLY_SYNTAX: ReadOptions = { strict: false, autolink: false, onDiagnostic: undefined };

function notedSyntax(format: FormatWith<"read">, input: string, given: ReadOptions): SyntaxNode[] {
  const options = { ...given, ...ONLY_SYNTAX };
  if (!format.readsPlaceholders) options.placeholders = undefined;
  const call = startReading(input, options);
  const notebook = new Notebook(call.limits);
  call.notes = notebook;
  readWithNotes(format, input, options, call);
  return notebook.nodes;
}

export function readSyntax(format: AnyFormat, input: string, options: ReadOptions): SyntaxNode {
  const nodes = format.syntax
    ? listedSyntax(format, input, options)
    : notedSyntax(format as FormatWith<"read">, input, options);
  return syntaxTree(nodes, input.length);
}
