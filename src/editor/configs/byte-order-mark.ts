// The file tools count offsets from after a byte-order mark. An editor counts the mark too.
import type { Content } from "../content.js";
import type { Message } from "../message.js";
import { shifted, shiftedEdits, shiftedFinding } from "../packs/shifted.js";

const MARK = "\ufeff";

const shiftedMessage = (message: Message, by: number): Message =>
  by === 0 ? message : { ...message, ...shifted(message, by), locate: (span) => shifted(message.locate(span), by) };

const markLengthOf = (text: string): number => (text.startsWith(MARK) ? MARK.length : 0);

/** The content that `open` makes never sees the mark. It must offer no upgrades. */
export function pastByteOrderMark(text: string, open: (text: string) => Content): Content {
  let shift = markLengthOf(text);
  const content = open(text.slice(shift));
  return {
    update(changed) {
      shift = markLengthOf(changed);
      content.update(changed.slice(shift));
    },
    dialect: () => content.dialect(),
    messages: () => content.messages().map((message) => shiftedMessage(message, shift)),
    messageAt(offset) {
      const message = offset < shift ? undefined : content.messageAt(offset - shift);
      return message && shiftedMessage(message, shift);
    },
    texts: () => content.texts(),
    findings: () => content.findings().map((finding) => shiftedFinding(finding, shift)),
    upgrades: () => [],
    convert(to, span) {
      const { edits, findings, ...counts } = content.convert(to, span && shifted(span, -shift));
      return {
        ...counts,
        edits: shiftedEdits(edits, shift),
        findings: findings.map((finding) => shiftedFinding(finding, shift)),
      };
    },
  };
}
