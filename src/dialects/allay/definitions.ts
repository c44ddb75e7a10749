import type { AllayDefinition, AllayGrammarOptions } from "../../../grammars/allay/nodes.js";
import { body, nextDefinition, patternBlock } from "../../../grammars/allay/grammar.js";
import { run, runPrefix, type Settings } from "../../../grammars/combinators/run.js";
import { checkText } from "../../core/call.js";
import { Call, checkObject, invalidOption } from "../../core/context.js";
import type { Span } from "../../model/source.js";
import type { AllayDefinitions } from "./options.js";
import { Reducer, type Definitions } from "./reducer.js";

/** A call for another source, or one that reports nothing. What it spends, its parent pays. */
class Branch extends Call {
  constructor(
    private readonly parent: Call,
    source: string | undefined,
    reports: boolean,
  ) {
    super({ limits: parent.limits, onDiagnostic: reports ? parent.listener : undefined }, source);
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

/** Reduces a definition once, unused or not, so that an error in it counts. Its warnings come where it is used. */
function define(definition: AllayDefinition, definitions: Definitions, call: Call): void {
  const reducer = new Reducer(definitions, new Branch(call, call.source, false));
  if (definition.kind === "template") reducer.wrap(definition.content, [], 0);
  else reducer.wrap([], definition.modifiers ?? [], 0);
  if (definition.kind === "parent") {
    definitions.parent = definition.modifiers ?? [];
    return;
  }
  const { kind, name } = definition;
  if (definitions[`${kind}s`].has(name))
    call.fail("allay/duplicate", `the ${kind} "${name}" is defined twice`, definition);
  if (kind === "pattern") definitions.patterns.set(name, definition.modifiers);
  else definitions.templates.set(name, { content: definition.content, parent: definitions.parent });
}

export function defineSection(section: string, definitions: Definitions, call: Call): void {
  for (let from = 0; ;) {
    const { value, end } = runPrefix(nextDefinition, section, settingsFor(definitions, call, from));
    if (!value) return;
    define(value, definitions, call);
    from = end;
  }
}

export function defineFromCode(given: AllayDefinitions | string, definitions: Definitions, outer: Call): void {
  function from(source: string, read: (call: Call, span: Span) => void): void {
    checkText(source);
    const call = new Branch(outer, source, true);
    try {
      read(call, { start: 0, end: source.length });
    } catch (error) {
      call.rethrow(error, "allay/syntax");
    }
  }
  function named(sources: Readonly<Record<string, string>> = {}, sigil: string): [string, string][] {
    checkObject("definitions", sources);
    return Object.entries(sources).map(([key, source]) => {
      const name = key.startsWith(sigil) ? key.slice(1) : key;
      return /^\w+$/.test(name) ? [name, source] : invalidOption("a definition's name", key, "letters, digits and _");
    });
  }
  if (typeof given === "string") return from(given, (call) => defineSection(given, definitions, call));
  checkObject("definitions", given);
  const settings = settingsFor(definitions, outer);
  const { parent } = given;
  for (const [name, source] of named(given.patterns, "@")) {
    from(source, (call, span) =>
      define({ kind: "pattern", name, modifiers: run(patternBlock, source, settings), ...span }, definitions, call),
    );
  }
  if (parent)
    from(parent, (call, span) =>
      define({ kind: "parent", modifiers: run(patternBlock, parent, settings), ...span }, definitions, call),
    );
  for (const [name, source] of named(given.templates, "$")) {
    from(source, (call, span) =>
      define({ kind: "template", name, content: run(body, source, settings), ...span }, definitions, call),
    );
  }
}
