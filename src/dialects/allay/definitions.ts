// Defines patterns, templates and the parent, from the input's definition section or from the caller's code.
import { body, nextDefinition, patternBlock } from "../../../grammars/allay/grammar.js";
import type { AllayDefinition, AllayGrammarOptions } from "../../../grammars/allay/nodes.js";
import { run, runPrefix, type Settings } from "../../../grammars/combinators/run.js";
import { checkText } from "../../core/call.js";
import { Call, checkObject, invalidOption } from "../../core/context.js";
import type { Span } from "../../model/source.js";
import type { AllayNotes } from "./notes.js";
import type { AllayDefinitions } from "./options.js";
import { Reducer } from "./reducer.js";
import { Scope, type Definitions } from "./scope.js";

/** A call for another source, or one that gives no warnings. Its expansion counts towards its parent's. */
class ChildCall extends Call {
  constructor(
    private readonly parent: Call,
    source: string | undefined,
    warns: boolean,
  ) {
    super({ limits: parent.limits, onDiagnostic: warns ? parent.listener : undefined }, source);
  }

  override chargeExpansion(units: number, span?: Span): void {
    this.parent.chargeExpansion(units, this.source === this.parent.source ? span : undefined);
  }
}

export const settingsFor = (definitions: Definitions, call: Call, from = 0): Settings<AllayGrammarOptions> => ({
  maxDepth: call.limits.depth,
  from,
  grammarOptions: definitions,
});

/** Reduces a definition once, so that an error counts even if it is never used. Its warnings come where it is used. */
function check(definition: AllayDefinition, definitions: Definitions, call: Call, notes?: AllayNotes): void {
  const silent = new ChildCall(call, call.source, false);
  silent.notes = call.notes;
  const reducer = new Reducer(new Scope(definitions, silent), notes?.inner());
  if (definition.kind === "template") {
    const inserts = reducer.message(definition.content, 0);
    notes?.definition(definition, { inserts });
  } else {
    const sets = reducer.style(definition.modifiers ?? [], 0);
    notes?.definition(definition, { sets });
  }
}

export function define(definition: AllayDefinition, definitions: Definitions, call: Call, notes?: AllayNotes): void {
  const diagnosticCount = notes?.notebook.diagnostics.length;
  check(definition, definitions, call, notes);
  if (definition.kind === "parent") {
    // A parent with a noted mistake would fail again around the whole body.
    const isSound = notes?.notebook.diagnostics.length === diagnosticCount;
    if (isSound) definitions.parent = definition.modifiers ?? [];
    return;
  }
  const { kind, name } = definition;
  if (definitions[`${kind}s`].has(name))
    call.failOrNote("allay/duplicate", `the ${kind} "${name}" is defined twice`, definition);
  else if (kind === "pattern") definitions.patterns.set(name, definition.modifiers);
  else definitions.templates.set(name, { content: definition.content, parent: definitions.parent });
}

/** Reads one definition at a time, since each may use the patterns that are defined before it. */
export function* definitionsIn(section: string, definitions: Definitions, call: Call): Generator<AllayDefinition> {
  let next = runPrefix(nextDefinition, section, settingsFor(definitions, call));
  while (next.value) {
    yield next.value;
    next = runPrefix(nextDefinition, section, settingsFor(definitions, call, next.end));
  }
}

export function defineSection(section: string, definitions: Definitions, call: Call): void {
  for (const definition of definitionsIn(section, definitions, call)) define(definition, definitions, call);
}

/** Runs `read` with a call whose errors point into `source`. */
function readFromCode(source: string, outer: Call, read: (call: Call) => void): void {
  checkText(source);
  const call = new ChildCall(outer, source, true);
  try {
    read(call);
  } catch (error) {
    call.rethrow(error, "allay/syntax");
  }
}

/** The entries of an option, with the names checked and without their `@` or `$`. */
function namedSources(sigil: string, sources: Readonly<Record<string, string>> = {}): [string, string][] {
  checkObject("definitions", sources);
  return Object.entries(sources).map(([key, source]) => {
    const name = key.startsWith(sigil) ? key.slice(1) : key;
    return /^\w+$/.test(name) ? [name, source] : invalidOption("a definition's name", key, "letters, digits and _");
  });
}

export function defineFromCode(given: AllayDefinitions | string, definitions: Definitions, outer: Call): void {
  if (typeof given === "string") return readFromCode(given, outer, (call) => defineSection(given, definitions, call));
  checkObject("definitions", given);
  const settings = settingsFor(definitions, outer);
  function defineFrom(source: string, parse: (span: Span) => AllayDefinition): void {
    readFromCode(source, outer, (call) => define(parse({ start: 0, end: source.length }), definitions, call));
  }

  const { patterns, parent, templates } = given;
  for (const [name, source] of namedSources("@", patterns))
    defineFrom(source, (span) => ({ kind: "pattern", name, modifiers: run(patternBlock, source, settings), ...span }));
  if (parent)
    defineFrom(parent, (span) => ({ kind: "parent", modifiers: run(patternBlock, parent, settings), ...span }));
  for (const [name, source] of namedSources("$", templates))
    defineFrom(source, (span) => ({ kind: "template", name, content: run(body, source, settings), ...span }));
}
