import { InksacError } from "../../model/error.js";
import { hideLikelySecrets } from "../secrets.js";
import { isOddSpace, oddSpaceReason } from "./odd-spaces.js";

export function throwFileError(message: string, source: string, offset: number): never {
  const start = Math.min(offset, source.length);
  throw new InksacError("file/syntax", message, { source: hideLikelySecrets(source), span: { start, end: start } });
}

/** If the parser stopped at a character that cannot be seen, that is named in place of the parser's `reason`. */
export function throwSyntaxError(type: string, reason: string, source: string, offset: number): never {
  const cause = isOddSpace(source[offset]) ? oddSpaceReason(source[offset]!) : reason;
  throwFileError(`this is not valid ${type}: ${cause}`, source, offset);
}
