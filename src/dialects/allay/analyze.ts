// Allay's syntax tree takes every pattern as defined, so that it does not depend on the definitions. Where they all
// are, the reading for the tree also gives the meaning. Otherwise the body is read again, as `parse` reads it.
import { ANY_PATTERN, body, definitions as section } from "../../../grammars/allay/grammar.js";
import type { AllayContent, AllayDefinition, AllayGrammarOptions, AllayPiece } from "../../../grammars/allay/nodes.js";
import { classify } from "../../../grammars/combinators/classify.js";
import { GrammarError, type Mark, type Settings } from "../../../grammars/combinators/run.js";
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import { Notebook, withMarkLimit } from "../../core/notes.js";
import type { SyntaxNode } from "../../core/syntax.js";
import type { Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { noteGrammarError, noteMarks, salvageNodes, type Grammar } from "../read-nodes.js";
import { define, defineFromCode, definitionsIn } from "./definitions.js";
import { AllayNotes } from "./notes.js";
import type { AllayReadOptions } from "./options.js";
import { Definitions } from "./scope.js";
import { bodySpan, findDelimiter, parseBody, reduceBody } from "./sections.js";

const BODY: Grammar<AllayPiece> = {
  parser: body,
  errorCode: "allay/syntax",
  wholeKinds: ["isolator", "standalone", "call", "escape"],
};
const SECTION: Grammar<AllayDefinition> = { parser: section, errorCode: "allay/syntax", wholeKinds: ["definition"] };

const withAnyPattern = ({ limits }: Call, from?: number): Settings => ({
  maxDepth: limits.depth,
  grammarOptions: ANY_PATTERN,
  from,
});

/** Takes every pattern as defined, and records which ones are used. */
function recordingInto(used: Set<string>): AllayGrammarOptions["patterns"] {
  return {
    has(name) {
      used.add(name);
      return true;
    },
  };
}

export function allaySyntax(input: string, options: AllayReadOptions, call: Call): SyntaxNode[] {
  const notebook = new Notebook(call.limits);
  const delimiter = findDelimiter(input, options);
  const inBody = classify(body, input, withMarkLimit(withAnyPattern(call, delimiter?.end), notebook));
  if (!delimiter) return inBody;
  notebook.grow(inBody.length);
  const inSection = classify(section, input.slice(0, delimiter.start), withMarkLimit(withAnyPattern(call), notebook));
  return [...inSection, { kind: "key", ...delimiter }, ...inBody];
}

/** Cuts off the text that lies outside a span. Only white space can, so no escape is ever cut. */
function trimmed(content: AllayContent, within: Span, input: string): AllayContent {
  return content.map((piece) => {
    const start = Math.max(piece.start, within.start);
    const end = Math.max(start, Math.min(piece.end, within.end));
    return start === piece.start && end === piece.end
      ? piece
      : { kind: "text", text: input.slice(start, end), start, end };
  });
}

/** One reading with notes. */
class Analysis {
  private readonly notes: AllayNotes;
  private readonly definitions = new Definitions();

  constructor(
    private readonly input: string,
    private readonly call: Call,
    private readonly notebook: Notebook,
  ) {
    this.notes = new AllayNotes(notebook, new Excerpt(input));
  }

  read(options: AllayReadOptions): Component {
    const { input, call, notes, definitions } = this;
    const delimiter = findDelimiter(input, options);
    const sectionText = input.slice(0, delimiter?.start ?? 0);
    const inSection = noteMarks(section, sectionText, withAnyPattern(call), notes);
    if (delimiter) notes.token("key", delimiter);
    const usedPatterns = new Set<string>();
    const patterns = recordingInto(usedPatterns);
    const settings = withAnyPattern(call, delimiter?.end);
    const inBody = noteMarks(body, input, { ...settings, grammarOptions: { patterns } }, notes);

    if (options.definitions !== undefined) defineFromCode(options.definitions, definitions, call);
    this.defineSection(sectionText, inSection.marks);

    const span = bodySpan(input, delimiter);
    const isAsParsed = !inBody.error && [...usedPatterns].every((name) => definitions.patterns.has(name));
    const parsed = isAsParsed ? undefined : this.parseOrNote(span);
    if (parsed) return this.reduceOnto(inBody.marks, parsed);
    const content = inBody.value ?? salvageNodes(BODY, input, inBody.marks, settings);
    return reduceBody(trimmed(content, span, input), definitions, call, notes);
  }

  /** After an error, the definitions that are whole still count. */
  private defineSection(text: string, marks: readonly Mark[]): void {
    const { definitions, call, notes } = this;
    let readUpTo = 0;
    try {
      for (const definition of definitionsIn(text, definitions, call)) {
        define(definition, definitions, call, notes);
        readUpTo = definition.end;
      }
    } catch (error) {
      this.noteError(error);
      for (const node of salvageNodes(SECTION, text, marks, withAnyPattern(call, readUpTo)))
        if (node.kind !== "text") define(node, definitions, call, notes);
    }
  }

  private parseOrNote(span: Span): AllayContent | undefined {
    try {
      return parseBody(this.input, span, this.definitions, this.call);
    } catch (error) {
      this.noteError(error);
      return undefined;
    }
  }

  private noteError(error: unknown): void {
    if (!(error instanceof GrammarError)) throw error;
    noteGrammarError(this.notebook, error, "allay/syntax");
  }

  /**
   * Reduces content that differs from the tree. In `{@p} (@name)` the tree has modifiers, where an undefined pattern
   * makes text. The tree keeps its shape, and each meaning goes to the construct that starts at the same place.
   */
  private reduceOnto(marks: readonly Mark[], content: AllayContent): Component {
    const { nodes } = this.notebook;
    const markCount = nodes.length;
    const component = reduceBody(content, this.definitions, this.call, this.notes);
    const ends = new Map(marks.map(({ kind, start, end }) => [`${kind} ${start}`, end]));
    for (const node of nodes.splice(markCount)) {
      const end = node.kind === "text" ? node.end : ends.get(`${node.kind} ${node.start}`);
      if (end !== undefined) nodes.push({ ...node, end });
    }
    return component;
  }
}

export function analyzeAllay(input: string, options: AllayReadOptions, call: Call, notebook: Notebook): Component {
  return new Analysis(input, call, notebook).read(options);
}
