// `convert --lines`: one output line for each input line, in constant memory.
import { once } from "node:events";
import { AMBIGUOUS_ENCODING, decodeBytes, sniff } from "../../files/encoding.js";
import { InksacError } from "../../model/error.js";
import type { Converter } from "./converter.js";
import { count, Progress, render, reportOf, type Report } from "./report.js";

interface LineSettings {
  readonly source: string;
  /** The most bytes that a line may have. */
  readonly most: number;
  readonly encoding: string | undefined;
}

/** Cuts bytes into lines. Of an overlong line nothing is kept, and it comes out as undefined. */
class LineSplitter {
  encoding: string | undefined;
  private lineFeed: Buffer | undefined;
  private rest: Buffer = Buffer.alloc(0);
  private overlong = false;

  constructor(private readonly settings: LineSettings) {}

  /** Without a chunk, the input has ended. */
  *take(chunk?: Buffer): Generator<Buffer | undefined> {
    let bytes = chunk ? Buffer.concat([this.rest, chunk]) : this.rest;
    if (!this.lineFeed) {
      this.rest = bytes;
      if (chunk && bytes.length < 4 && (bytes.at(-1) !== 10 || bytes.includes(0))) return;
      const { encoding, markLength } = sniff(bytes, this.settings.encoding);
      this.encoding = encoding;
      // Old Mac files end their lines with a carriage return alone.
      const ending = !bytes.includes(10) && bytes.subarray(0, -2).includes(13) ? 13 : 10;
      this.lineFeed = Buffer.from(
        encoding === "utf-16le" ? [ending, 0] : encoding === "utf-16be" ? [0, ending] : [ending],
      );
      bytes = bytes.subarray(markLength);
    }
    const width = this.lineFeed.length;
    const needle = width === 1 ? this.lineFeed[0]! : this.lineFeed;
    let start = 0;
    for (let end = bytes.indexOf(needle); end >= 0; end = bytes.indexOf(needle, end + 1)) {
      if (end % width !== 0) continue;
      yield this.overlong ? undefined : bytes.subarray(start, end);
      this.overlong = false;
      start = end + width;
    }
    this.rest = bytes.subarray(start);
    if (!chunk && (this.rest.length > 0 || this.overlong)) yield this.overlong ? undefined : this.rest;
    if (this.rest.length <= this.settings.most) return;
    this.overlong = true;
    this.rest = this.rest.subarray(this.rest.length - (this.rest.length % width));
  }
}

async function send(stream: NodeJS.WriteStream, text: string): Promise<void> {
  if (text !== "" && !stream.write(text)) await once(stream, "drain");
}

export async function convertLines(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  converter: Converter,
  settings: LineSettings,
): Promise<void> {
  const splitter = new LineSplitter(settings);
  const progress = new Progress();
  let [line, refused, warnings] = [0, 0, 0];
  let doubtsEncoding = false;

  function convertLine(bytes: Buffer | undefined, say: (report: Report) => void): string {
    try {
      if (!bytes) throw new InksacError("limit/input", "the line is larger than limits.input");
      const { text, ambiguous } = decodeBytes(bytes, splitter.encoding);
      if (ambiguous && !doubtsEncoding)
        say({ severity: "warning", code: "file/ambiguous-encoding", message: AMBIGUOUS_ENCODING, line });
      doubtsEncoding ||= ambiguous;
      const message = text.endsWith("\r") ? text.slice(0, -1) : text;
      if (message === "" && converter.refusesEmpty) return "";
      const { output = "", reports } = converter.convert(message, line);
      reports.forEach(say);
      if (typeof output !== "string") return Buffer.from(output).toString("hex");
      if (!/[\r\n]/.test(output)) return output;
      say({
        severity: "warning",
        code: "loss/text",
        message: "a line break is written as \\n, to keep the lines aligned",
        line,
      });
      return output.replace(/\r\n?|\n/g, "\\n");
    } catch (error) {
      if (!(error instanceof InksacError)) throw error;
      say({ ...reportOf(error), line });
      return "";
    }
  }

  async function flush(lines: Iterable<Buffer | undefined>): Promise<void> {
    let [out, said] = ["", ""];
    const say = (report: Report): void => {
      if (report.severity === "error") refused++;
      else warnings++;
      said += render(report, settings.source, process.stderr);
    };
    for (const bytes of lines) {
      line++;
      out += `${convertLine(bytes, say)}\n`;
    }
    if (said !== "" || process.stdout.isTTY) progress.clear();
    await send(process.stderr, said);
    await send(process.stdout, out);
    progress.show(count(line, "line"));
  }

  for await (const chunk of chunks) await flush(splitter.take(chunk));
  await flush(splitter.take());
  progress.clear();
  if (refused > 0 || progress.isLong)
    process.stderr.write(`${count(line, "line")}: ${refused} refused, ${count(warnings, "warning")}\n`);
  if (refused > 0) process.exitCode = 1;
}
