import { characterNamed } from "../../../grammars/character-names.js";
import { classify } from "../../../grammars/combinators/classify.js";
import { run, type Settings } from "../../../grammars/combinators/run.js";
import { snbtDocument, snbtLexemes, type SnbtGrammarOptions } from "../../../grammars/snbt.js";
import type { Call } from "../../core/context.js";
import { Notebook, withMarkLimit } from "../../core/notes.js";
import type { SyntaxNode } from "../../core/syntax.js";
import type { Component } from "../../model/component.js";
import type { GameReadOptions } from "../game/options.js";
import { MAX_NBT_DEPTH } from "../game/output.js";
import { readDocument, readParsed } from "../game/read-root.js";

function snbtSettings(call: Call, forgive: SnbtGrammarOptions["forgive"]): Settings<SnbtGrammarOptions> {
  return { maxDepth: Math.min(call.limits.depth, MAX_NBT_DEPTH), grammarOptions: { forgive, characterNamed } };
}

export function readSnbt(input: unknown, options: GameReadOptions, call: Call): Component {
  if (input instanceof Uint8Array) call.fail("input/invalid", 'snbt takes text or an object; bytes are for "nbt"');
  if (typeof input !== "string") return readParsed(input, false, options, call);
  const settings = snbtSettings(
    call,
    options.strict ? undefined : (reason, span) => call.warn("game/forgiven", reason, span),
  );
  try {
    return readDocument(() => run(snbtDocument, input, settings), false, options, call);
  } catch (error) {
    call.rethrow(error, "snbt/syntax");
  }
}

export function snbtSyntax(input: string, _: unknown, call: Call): SyntaxNode[] {
  const settings = snbtSettings(call, () => undefined);
  const tokens = classify(snbtDocument, input, withMarkLimit(settings, new Notebook(call.limits)), snbtLexemes());
  // The grammar learns whether a bare word is a number only after reading it.
  const isWord = ({ kind, start, end }: SyntaxNode): boolean =>
    kind === "number" && !/^(?:[\d.+-]|true$|false$)/i.test(input.slice(start, end));
  return tokens.map((token) => (isWord(token) ? { ...token, kind: "string" } : token));
}
