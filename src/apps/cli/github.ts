// `--format github`: the workflow commands with which GitHub Actions annotates a file.
import { isAbsolute, relative, sep } from "node:path";
import { printable } from "../../model/source.js";
import type { Report } from "./report.js";

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** GitHub looks for a file from the top of the checkout, wherever the step runs. */
function pathInCheckout(path: string): string {
  const fromTop = relative(process.env.GITHUB_WORKSPACE ?? "", path);
  const isOutside = fromTop.startsWith(`..${sep}`) || isAbsolute(fromTop);
  return (isOutside ? relative("", path) : fromTop).replaceAll(sep, "/");
}

export function annotationOf({ severity, code, message, line, column }: Report, path: string): string {
  const properties = Object.entries({ file: pathInCheckout(path), line, col: column, title: code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeProperty(`${value}`)}`);
  return `::${severity} ${properties.join(",")}::${escapeMessage(printable(message))}\n`;
}

/** For other output, which may have a file's name in it. The runner takes `::name::` and `##[name]` for commands. */
export const withoutCommands = (text: string): string => text.replace(/:(?=:)|##(?=\[)/g, "$& ");
