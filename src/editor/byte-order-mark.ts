// The file tools count offsets from after a byte-order mark. An editor counts the mark too.
import type { TextEdit } from "../core/options.js";
import type { Finding } from "../files/options.js";
import type { Content } from "./content.js";
import { shifted } from "./data/spans.js";
import type { Message } from "./message.js";
import type { Action, Conversion } from "./types.js";

const MARK = "\ufeff";

const shiftedEdits = (edits: readonly TextEdit[], by: number): TextEdit[] =>
  edits.map((edit) => ({ ...shifted(edit, by), text: edit.text }));

function shiftedFinding(finding: Finding, by: number): Finding {
  if (by === 0) return finding;
  const { span, fixes, otherPlaces } = finding;
  return {
    ...finding,
    span: shifted(span, by),
    ...(fixes && { fixes: fixes.map((fix) => ({ ...fix, edits: shiftedEdits(fix.edits, by) })) }),
    ...(otherPlaces && { otherPlaces: otherPlaces.map((place) => ({ ...place, span: shifted(place.span, by) })) }),
  };
}

function shiftedChange<Change extends Action | Conversion>(change: Change, by: number): Change {
  const findings = change.findings.map((finding) => shiftedFinding(finding, by));
  return { ...change, edits: shiftedEdits(change.edits, by), findings };
}

function shiftedMessage(message: Message, by: number): Message {
  if (by === 0) return message;
  const { key, text, dialect, version } = message;
  return {
    ...shifted(message, by),
    key,
    text,
    dialect,
    version,
    read: () => message.read(),
    locate: (span) => shifted(message.locate(span), by),
    encode: (piece) => message.encode(piece),
    holds: (whole) => message.holds(whole),
  };
}

const markLengthOf = (text: string): number => (text.startsWith(MARK) ? MARK.length : 0);

/** The content that `open` makes never sees the mark. */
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
    upgrades: (span) => content.upgrades(shifted(span, -shift)).map((action) => shiftedChange(action, shift)),
    convert: (to, span) => shiftedChange(content.convert(to, span && shifted(span, -shift)), shift),
  };
}
