import { InksacError } from "../../model/error.js";
import { hideLikelySecrets } from "../secrets.js";

export function throwSyntaxError(type: string, reason: string, source: string, offset: number): never {
  const start = Math.min(offset, source.length);
  throw new InksacError("file/syntax", `this is not valid ${type}: ${reason}`, {
    source: hideLikelySecrets(source),
    span: { start, end: start },
  });
}
