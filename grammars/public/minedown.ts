import { publish, publishMessage } from "../combinators/publish.js";
import type { Parser } from "../combinators/run.js";
import * as rules from "../minedown/grammar.js";
import type { MineDownNode } from "../minedown/grammar.js";

/** MineDown. */
export const minedown: {
  readonly message: Parser<MineDownNode[]>;
  /** `[label](definition)` */
  readonly event: Parser<MineDownNode>;
  /** `**bold**` and its like. */
  readonly pair: Parser<MineDownNode>;
  /** `&c` or `&gold&` */
  readonly code: Parser<MineDownNode>;
} = {
  message: publishMessage(rules.message),
  event: publish("an event", rules.event),
  pair: publish("a pair", rules.pair),
  code: publish("a code", rules.code),
};
