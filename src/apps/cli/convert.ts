import { Converter } from "./converter.js";
import { isWidth } from "./fit.js";
import type { ConvertFlags } from "./flags.js";
import { inputOf, readMessage, type Input } from "./input.js";
import { convertLines } from "./lines.js";
import { isUsageError, printError, printReport, UsageError } from "./report.js";

interface Arguments {
  readonly file: string | undefined;
  readonly flags: ConvertFlags;
}

/** The width of `--wrap` and `--center` is optional, so in `--wrap message.txt` the parser takes the file for one. */
function recoverFile({ file, flags }: Arguments): Arguments {
  for (const flag of ["wrap", "center"] as const) {
    const word = flags[flag];
    if (typeof word !== "string" || isWidth(word)) continue;
    if (file !== undefined || flags.text !== undefined)
      throw new UsageError(`--${flag} takes a number of pixels, or chat, server-list, book, sign or hanging-sign`);
    return recoverFile({ file: word, flags: { ...flags, [flag]: true } });
  }
  return { file, flags };
}

function printOutput(output: string | Uint8Array): void {
  const { stdout } = process;
  if (typeof output === "string") stdout.write(`${output}\n`);
  else stdout.write(stdout.isTTY ? `${Buffer.from(output).toString("hex")}\n` : output);
}

async function convertOne(input: Input, converter: Converter, { text }: ConvertFlags): Promise<void> {
  const { output, reports } = converter.convert(text ?? (await readMessage(input, converter.source)));
  for (const report of reports) printReport(report, input.name);
  if (output === undefined) process.exitCode = 1;
  else printOutput(output);
}

export async function runConvert(operand: string | undefined, given: ConvertFlags): Promise<void> {
  const { file, flags } = recoverFile({ file: operand, flags: given });
  if (file !== undefined && flags.text !== undefined) throw new UsageError("give --text or a file, not both");
  const converter = new Converter(flags, file);
  const input = inputOf(file, flags);
  try {
    if (flags.lines) await convertLines(input, converter);
    else await convertOne(input, converter, flags);
  } catch (error) {
    if (isUsageError(error)) throw error;
    printError(error, input.name);
    process.exitCode = 1;
  }
}
