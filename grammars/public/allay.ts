import * as rules from "../allay/grammar.js";
import type { AllayDefinition, AllayModifier, AllayPiece } from "../allay/nodes.js";
import { publish, publishMessage } from "../combinators/publish.js";
import type { Parser } from "../combinators/run.js";

const { ANY_PATTERN } = rules;

/** Allay. Any `@name` counts as a pattern, whether or not it is defined. */
export const allay: {
  /** The definitions, if there are any, and then the pieces of the body. */
  readonly message: Parser<(AllayDefinition | AllayPiece)[]>;
  /** `[content](modifiers)` */
  readonly isolator: Parser<AllayPiece>;
  /** `{entries}`, with any modifiers after it. */
  readonly standalone: Parser<AllayPiece>;
  /** `{$name, "argument"}` */
  readonly call: Parser<AllayPiece>;
  /** One setting, such as `bold` or `run="/spawn"`. */
  readonly modifier: Parser<AllayModifier>;
  /** A pattern, a template or `PARENT`. */
  readonly definition: Parser<AllayDefinition>;
} = {
  message: publishMessage(rules.message, ANY_PATTERN),
  isolator: publish("an isolator", rules.isolator, ANY_PATTERN),
  standalone: publish("a standalone", rules.standalone, ANY_PATTERN),
  call: publish("a template call", rules.call, ANY_PATTERN),
  modifier: publish("a modifier", rules.modifier, ANY_PATTERN),
  definition: publish("a definition", rules.definition, ANY_PATTERN),
};
