// Text that was saved as UTF-8 and then read as Latin-1 or Windows-1252: `Â§` for `§`, and `Ã§` for `ç`.
import type { Diagnostic } from "../../../../core/options.js";
import { show } from "../../../../model/error.js";
import type { Span } from "../../../../model/source.js";
import { error } from "../../../diagnostics.js";
import { folded, type Mistake } from "../../report.js";
import { replacing, spanOf, withFix, type Config, type Message } from "../rule.js";

/** What Windows-1252 shows for the bytes from 0x80 to 0x9f. Latin-1 has control characters there. */
const WINDOWS_SIGNS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const FOLLOWER = `[\\x80-\\xbf${WINDOWS_SIGNS}]`;
/** One or more UTF-8 sequences, with a character for each byte. */
const SEQUENCES = new RegExp(`(?:[Â-ß]${FOLLOWER}|[à-ï]${FOLLOWER}{2}|[ð-ô]${FOLLOWER}{3})+`, "g");

/** How Latin letters, punctuation, symbols and emoji start. Other scripts come as whole words. */
const STARTS_LONE_CHARACTER = /^(?:[ÂÃÄÅâãðï]|á[º»´]|Æ[°¡]|È[™›])/;
/** The last letter of a word in capitals, before a code or a closing sign, as in `AMANHÃ§a` or `HYVÄ”`. */
const END_OF_CAPITALS = /^\p{Lu}{2}[ÃÄÅ][§”“’‘»«…–—™®\xa0]$/u;

const LOST_CHARACTER = "\ufffd";
const SHORTEST_ROW = 8;

function byteOf(character: string): number {
  const index = WINDOWS_SIGNS.indexOf(character);
  return index < 0 ? character.charCodeAt(0) : 0x80 + index;
}

const UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Undefined if the bytes are not UTF-8 after all. */
function decoded(sequences: string): string | undefined {
  const text = UTF8.decode(Uint8Array.from(sequences, byteOf));
  return text.includes(LOST_CHARACTER) ? undefined : text;
}

/** A file may have gone through the same mistake twice. */
const decodedAgain = (text: string): string => text.replace(SEQUENCES, (found) => decoded(found) ?? found);

interface Garbling extends Span {
  readonly written: string;
  readonly meant: string;
}

function* garblingsIn(text: string): Generator<Garbling> {
  for (const match of text.matchAll(SEQUENCES)) {
    const [written] = match;
    const meant = decoded(written);
    if (meant === undefined) continue;
    const { start, end } = spanOf(match);
    // One sequence alone may be an accident, such as the `É§` of `CAFÉ§7`.
    const isAlone = [...meant].length === 1;
    const mayBeMeant =
      !STARTS_LONE_CHARACTER.test(written) || END_OF_CAPITALS.test(text.slice(Math.max(0, start - 2), end));
    if (!isAlone || !mayBeMeant) yield { start, end, written, meant: decodedAgain(meant) };
  }
}

function describe({ start, end, written, meant }: Garbling): Mistake & { span: Span } {
  const message = `${show(written)} was saved as UTF-8 and read as Latin-1 or Windows-1252; write ${show(meant)}`;
  return { ...error("check/garbled", message), span: { start, end }, cause: "wrong encoding" };
}

/** A font lists its characters in rows, each one once, and the sign for a lost character is among them. */
function isRowOfFont(text: string): boolean {
  const characters = [...text.replaceAll("\0", "")];
  return characters.length >= SHORTEST_ROW && !/[ -~]/.test(text) && new Set(characters).size === characters.length;
}

function lostCharacter(text: string): Mistake | undefined {
  const lost = /\ufffd|ï¿½/.exec(text);
  const message = `${show(LOST_CHARACTER)} stands for a character that was lost in a wrong encoding; type that character again`;
  return lost && !isRowOfFont(text) ? error("check/garbled", message, spanOf(lost)) : undefined;
}

export function* garbled({ text }: Message, { options }: Config): Generator<Mistake> {
  const lost = lostCharacter(text);
  if (lost) yield lost;
  const garblings = [...garblingsIn(text)];
  if (garblings.length === 0) return;
  // If a code page was named, it may be that name that is wrong and not the file.
  const isUnicode = /^utf/i.test(options.encoding ?? "utf-8");
  const edits = isUnicode && !lost ? garblings.map((garbling) => replacing(garbling, garbling.meant)) : undefined;
  yield withFix(describe(garblings[0]!), "Restore the garbled characters", edits);
}

/** At most one finding for a whole text, such as a function. */
export const garbledText = (text: string): Diagnostic[] => folded(Array.from(garblingsIn(text), describe), text);
