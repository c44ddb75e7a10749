const CONTROLS: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\b": "\\b", "\f": "\\f" };

/** `special` matches what needs a backslash at this place. Line breaks are escaped too, so markup stays on a line. */
export const escapeText = (text: string, special: RegExp): string =>
  text.replace(special, "\\$&").replace(/[\n\t\r\b\f]/g, (control) => CONTROLS[control]!);

/** The body is trimmed, so white space at its ends goes into an isolator that sets nothing. */
export function guardEnds(markup: string): string {
  const start = markup.length - markup.trimStart().length;
  const end = markup.trimEnd().length;
  const guard = (blank: string): string => blank && `[${blank}](reset)`;
  if (start >= end) return guard(markup);
  return guard(markup.slice(0, start)) + markup.slice(start, end) + guard(markup.slice(end));
}

export function escapeAllay(text: string): string {
  // Markup that follows may begin with the line break that would complete the delimiter.
  return guardEnds(escapeText(text, /[\\[\](){}<>]/g)).replace(/#(?=ALLAYDEFS$)/, "[#](reset)");
}

/** A string value. Undefined if a lone backslash stands before a quote or at the end, where nothing can escape it. */
export function quote(value: string): string | undefined {
  for (const [pair] of value.matchAll(/\\[^]?/g)) if (pair === "\\" || pair === '\\"') return undefined;
  return `"${value.replaceAll('"', '\\"')}"`;
}
