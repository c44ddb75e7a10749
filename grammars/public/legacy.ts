import { publish, publishMessage } from "../combinators/publish.js";
import type { Parser } from "../combinators/run.js";
import { legacyMessage, legacyRules, type LegacyNode } from "../legacy.js";

/** The grammar of legacy codes with one marker. */
export interface LegacyGrammar {
  readonly message: Parser<LegacyNode[]>;
  /** One code or hex colour. */
  readonly code: Parser<LegacyNode>;
}

function legacyGrammar(markers: "&" | "§"): LegacyGrammar {
  return { message: publishMessage(legacyMessage(markers)), code: publish("a code", legacyRules({ markers }).code) };
}

/** Legacy codes after `&`. */
export const ampersand: LegacyGrammar = legacyGrammar("&");

/** Legacy codes after `§`. */
export const section: LegacyGrammar = legacyGrammar("§");
