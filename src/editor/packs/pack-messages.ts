// The texts that the walker has found in a command or a JSON file, as messages.
import { BUILT_IN } from "../../api/formats.js";
import { Dialect } from "../../files/configs/dialect.js";
import type { Syntax } from "../../files/packs/syntax.js";
import type { Limits } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import type { Message } from "../message.js";
import { outerTextsOf } from "./outer-texts.js";
import { encodeThrough } from "./through-strings.js";
import type { WalkedPart } from "./walked-file.js";

export type DataDialects = Readonly<Record<Syntax, Dialect>>;

export function dataDialects(limits: Limits): DataDialects {
  const dialectOf = (syntax: Syntax): Dialect => new Dialect(BUILT_IN.get(syntax, "read"), { limits });
  return { json: dialectOf("json"), snbt: dialectOf("snbt") };
}

export function messagesOf({ source, draft, locate }: WalkedPart, dialects: DataDialects): Message[] {
  // The brackets that a mended copy has gained are not in the file.
  const inFile = ({ start, end }: Span): Span =>
    locate({ start: Math.min(start, source.length), end: Math.min(end, source.length) });

  return outerTextsOf(draft).map((outer): Message => {
    const { node, draft: owner, strings } = outer.found;
    function encode(text: string): string | undefined {
      const encoded = encodeThrough(strings, text);
      const endsCommand = draft.syntax === "snbt" && /[\r\n]/.test(encoded ?? "");
      return endsCommand ? undefined : encoded;
    }
    return {
      ...inFile(outer),
      text: strings.length > 0 ? owner.written(node) : source.slice(node.start, node.end),
      dialect: outer.isJson ? dialects.json : dialects.snbt,
      version: draft.context.target.name,
      read: outer.read,
      locate: (span) => inFile(outer.locate(span)),
      encode,
      holds: (text) => encode(text) !== undefined,
    };
  });
}
