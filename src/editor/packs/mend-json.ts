// Makes a half-typed JSON file readable. Each value that is whole stays at its offset, and the rest is left out.
// If the brackets do not pair up, the indentation shows which one is at fault, so that later values keep their owners.
import { isCloser, isOpener, isWholeValue, tokensOf, type Token } from "./json-tokens.js";

/** An object or a list that is not closed yet. */
interface Container {
  readonly closer: "}" | "]";
  /** That of the line which opens it. */
  readonly indent: number;
  /** One that has no place in its owner is left out, with all that it holds. */
  readonly isKept: boolean;
  isEmpty: boolean;
}

/** Whether a token stands too far to the left to be inside a container. Without any indentation, that cannot be told. */
function isOutside(token: Token, { indent }: Container): boolean {
  if (!token.startsLine || indent === 0) return false;
  return isCloser(token) ? token.indent < indent : token.indent <= indent;
}

class JsonMender {
  private text = "";
  private readonly open: Container[] = [];
  /** How many more opening brackets than closing ones are not accounted for. It is negative for too many closing ones. */
  private unclosed: number;
  /** The key that waits for its value. */
  private key: Token | undefined = undefined;

  constructor(private readonly tokens: readonly Token[]) {
    this.unclosed = tokens.filter(isOpener).length - tokens.filter(isCloser).length;
  }

  mend(): string {
    for (const [index, token] of this.tokens.entries()) {
      while (this.endsContainer(token)) this.closeUnclosed(this.tokens[index - 1]!);
      this.take(token, this.tokens[index + 1]);
    }
    while (this.open.length > 0) this.closeUnclosed(this.tokens.at(-1)!);
    return this.text;
  }

  /** Whether the innermost container lacks its bracket, and must have ended before a token. */
  private endsContainer(token: Token): boolean {
    const container = this.open.at(-1);
    if (!container || this.unclosed <= 0) return false;
    const isOtherCloser = isCloser(token) && token.text !== container.closer;
    return isOtherCloser || isOutside(token, container);
  }

  private take(token: Token, next: Token | undefined): void {
    if (token.text === ":") return;
    const { key } = this;
    this.key = undefined;
    if (isOpener(token)) this.takeOpener(token, key);
    else if (isCloser(token)) this.takeCloser(token);
    else if (next?.text === ":") this.key = token;
    else if (isWholeValue(token)) this.addEntry(key, token);
  }

  private takeOpener(opener: Token, key: Token | undefined): void {
    const isRoot = this.text === "";
    if (isRoot) this.put(opener.start, opener.text);
    const isKept = isRoot || this.addEntry(key, opener);
    this.open.push({ closer: opener.text === "{" ? "}" : "]", indent: opener.indent, isKept, isEmpty: true });
  }

  private takeCloser(closer: Token): void {
    const container = this.open.at(-1);
    const mayBeSpare = this.unclosed < 0 && closer.indent > (container?.indent ?? -1);
    if (closer.text === container?.closer && !mayBeSpare) this.close(closer.start);
    else this.unclosed++;
  }

  /** `last` is the last token inside the container. */
  private closeUnclosed(last: Token): void {
    this.unclosed--;
    this.key = undefined;
    this.close(last.end - 1);
  }

  private close(offset: number): void {
    const { closer, isKept } = this.open.pop()!;
    if (isKept) this.put(offset, closer);
  }

  /** Adds a value, or the bracket that opens one, to the innermost container. It is false if there is no place for it. */
  private addEntry(key: Token | undefined, value: Token): boolean {
    const container = this.open.at(-1);
    if (!container?.isKept) return false;
    const hasWholeKey = key !== undefined && key.text.startsWith('"') && isWholeValue(key);
    const fits = container.closer === "}" ? hasWholeKey : key === undefined;
    const comma = container.isEmpty ? "" : ",";
    const hasRoom = this.text.length + comma.length <= (key ?? value).start;
    if (!fits || !hasRoom) return false;

    container.isEmpty = false;
    this.text += comma;
    if (key) this.put(key.start, `${key.text}:`);
    this.put(value.start, value.text);
    return true;
  }

  /** Writes at an offset, or right after what is written if that reaches further. */
  private put(offset: number, piece: string): void {
    this.text += " ".repeat(Math.max(0, offset - this.text.length)) + piece;
  }
}

/** Its white space and comments become spaces, and its commas may move. */
export const mendJson = (source: string): string => new JsonMender(tokensOf(source)).mend();

const withoutLayout = (json: string): string =>
  tokensOf(json)
    .flatMap(({ text }) => (text === "," ? [] : text))
    .join("");

/** Whether two pieces of JSON differ at most in white space, comments and commas. */
export const haveSameTokens = (first: string, second: string): boolean =>
  first === second || withoutLayout(first) === withoutLayout(second);
