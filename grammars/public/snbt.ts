import P from "parsimmon";
import { characterNamed } from "../character-names.js";
import { expect } from "../combinators/commit.js";
import { publish } from "../combinators/publish.js";
import type { Parser } from "../combinators/run.js";
import { match } from "../combinators/tokens.js";
import type { DataNode } from "../data.js";
import { quotedExtent } from "../quoted.js";
import { ANY_RELEASE, snbtValue } from "../snbt.js";

// A user's `many` may try each quote of a string that never closes, so that is ruled out first, in linear time.
const noUnclosedString = match(/(?!["'])/).or(P.lookahead(expect(quotedExtent, "a string with a closing quote")));
const value = noUnclosedString.then(snbtValue);

/** SNBT, as any release from 1.12 takes it. */
export const snbt: {
  /** One value. It stops where the value ends. */
  readonly value: Parser<DataNode>;
} = { value: publish("an SNBT value", value, { ...ANY_RELEASE, ancient: false, characterNamed }) };
