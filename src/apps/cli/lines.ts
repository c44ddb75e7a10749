// `convert --lines`: one output line for each input line, in constant memory.
import { once } from "node:events";
import { decodeBytes } from "../../files/encoding.js";
import { InksacError } from "../../model/error.js";
import { count } from "../wording.js";
import type { Converter } from "./converter.js";
import { ENCODING_WARNING, type Input } from "./input.js";
import { LineSplitter, type Line } from "./line-splitter.js";
import { Progress } from "./progress.js";
import { render, reportOf, type Report } from "./report.js";

const LINE_BREAK_LOSS: Report = {
  severity: "warning",
  code: "loss/text",
  message: "a line break is written as \\n, to keep the lines aligned",
};

async function send(stream: NodeJS.WriteStream, text: string): Promise<void> {
  if (text !== "" && !stream.write(text)) await once(stream, "drain");
}

export async function convertLines(input: Input, converter: Converter): Promise<void> {
  const splitter = new LineSplitter(input);
  const progress = new Progress();
  const total = { error: 0, warning: 0 };
  let line = 0;
  let pendingReports = "";
  let hasWarnedOfEncoding = false;

  function report(found: Report): void {
    total[found.severity]++;
    pendingReports += render(found, input.name, process.stderr);
  }

  function decode(bytes: Line): string {
    if (!bytes) throw new InksacError("limit/input", "the line is larger than limits.input");
    const { text, ambiguous } = decodeBytes(bytes, splitter.encoding);
    if (ambiguous && !hasWarnedOfEncoding) {
      report({ ...ENCODING_WARNING, line });
      hasWarnedOfEncoding = true;
    }
    return text.endsWith("\r") ? text.slice(0, -1) : text;
  }

  function asOneLine(output: string | Uint8Array): string {
    if (typeof output !== "string") return Buffer.from(output).toString("hex");
    if (!/[\r\n]/.test(output)) return output;
    report({ ...LINE_BREAK_LOSS, line });
    return output.replace(/\r\n?|\n/g, "\\n");
  }

  function convertLine(bytes: Line): string {
    try {
      const message = decode(bytes);
      if (message === "" && converter.refusesEmpty) return "";
      const { output = "", reports } = converter.convert(message, line);
      reports.forEach(report);
      return asOneLine(output);
    } catch (error) {
      if (!(error instanceof InksacError)) throw error;
      report({ ...reportOf(error), line });
      return "";
    }
  }

  async function convertBatch(lines: Iterable<Line>): Promise<void> {
    let output = "";
    for (const bytes of lines) {
      line++;
      output += `${convertLine(bytes)}\n`;
    }
    if (pendingReports !== "" || process.stdout.isTTY) progress.clear();
    await send(process.stderr, pendingReports);
    pendingReports = "";
    await send(process.stdout, output);
    progress.show(count(line, "line"));
  }

  for await (const chunk of input.open()) await convertBatch(splitter.push(chunk));
  await convertBatch(splitter.end());
  progress.clear();
  if (total.error > 0 || progress.isLong)
    process.stderr.write(`${count(line, "line")}: ${total.error} refused, ${count(total.warning, "warning")}\n`);
  if (total.error > 0) process.exitCode = 1;
}
