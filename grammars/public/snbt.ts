import { characterNamed } from "../character-names.js";
import { publish } from "../combinators/publish.js";
import type { Parser } from "../combinators/run.js";
import type { DataNode } from "../data.js";
import { ANY_RELEASE, snbtValue } from "../snbt.js";

/** SNBT, as any release from 1.12 takes it. */
export const snbt: {
  /** One value. It stops where the value ends. */
  readonly value: Parser<DataNode>;
} = { value: publish("an SNBT value", snbtValue, { ...ANY_RELEASE, ancient: false, characterNamed }) };
