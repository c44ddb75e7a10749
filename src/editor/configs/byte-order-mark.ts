// The file tools count offsets from after a byte-order mark. An editor counts the mark too.
import type { Finding } from "../../files/options.js";
import type { Span } from "../../model/source.js";
import type { Content } from "../content.js";
import type { Message } from "../message.js";

const MARK = "\ufeff";

const moved = <Placed extends Span>(placed: Placed, by: number): Placed => ({
  ...placed,
  start: placed.start + by,
  end: placed.end + by,
});

const movedMessage = (message: Message, by: number): Message =>
  by === 0 ? message : { ...moved(message, by), locate: (span) => moved(message.locate(span), by) };

/** Its line and column stay those that `check` gives. */
function movedFinding(finding: Finding, by: number): Finding {
  if (by === 0) return finding;
  const { span, fixes, otherPlaces } = finding;
  return {
    ...finding,
    span: moved(span, by),
    ...(fixes && { fixes: fixes.map((fix) => ({ ...fix, edits: fix.edits.map((edit) => moved(edit, by)) })) }),
    ...(otherPlaces && { otherPlaces: otherPlaces.map((place) => ({ ...place, span: moved(place.span, by) })) }),
  };
}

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
    messages: () => content.messages().map((message) => movedMessage(message, shift)),
    messageAt(offset) {
      const message = offset < shift ? undefined : content.messageAt(offset - shift);
      return message && movedMessage(message, shift);
    },
    texts: () => content.texts(),
    findings: () => content.findings().map((finding) => movedFinding(finding, shift)),
    upgrades: () => [],
    convert(to, span) {
      const { edits, findings, ...counts } = content.convert(to, span && moved(span, -shift));
      return {
        ...counts,
        edits: edits.map((edit) => moved(edit, shift)),
        findings: findings.map((finding) => movedFinding(finding, shift)),
      };
    },
  };
}
