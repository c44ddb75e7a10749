import { publish, publishMessage } from "../combinators/publish.js";
import type { Parser } from "../combinators/run.js";
import * as rules from "../sponge.js";
import type { SpongeNode, SpongeVariable } from "../sponge.js";

/** Sponge's templates. */
export const sponge: {
  readonly message: Parser<SpongeNode[]>;
  /** `&{…}`, a name such as `&red`, or `&/`. */
  readonly directive: Parser<SpongeNode>;
  /** `{name}` */
  readonly variable: Parser<SpongeVariable>;
} = {
  message: publishMessage(rules.template),
  directive: publish("a directive", rules.directive),
  variable: publish("a variable", rules.variable),
};
