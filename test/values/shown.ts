import { compile, parse } from "inksac";
import { expect } from "vitest";
import { mergeRuns, runsOf } from "../../src/model/runs.js";

/** A gradient gives its ends in hex. */
const NAMES = { "#FF5555": "red", "#5555FF": "blue" };

function label({ color, bold, click, hover }) {
  const parts = [NAMES[color] ?? color?.toLowerCase(), bold && "bold", click && `click ${click.value}`];
  return [...parts, hover && `hover ${shown(hover.text)}`].filter(Boolean).join("+");
}

/** A component's text, with each styled run as ⟦style: text⟧. */
export const shown = (component) =>
  mergeRuns(runsOf(component))
    .map(({ text, key, style }) => (label(style) ? `⟦${label(style)}: ${text ?? key}⟧` : (text ?? key)))
    .join("");

/** What a message shows, which must be the same by the option, by a fill and by a template's own values. */
export function filled(message, placeholders, format = "minimessage", options = {}) {
  const result = shown(parse(message, format, { ...options, placeholders }));
  expect(shown(compile(message, format, options).fill(placeholders))).toBe(result);
  expect(shown(compile(message, format, { ...options, placeholders }).fill({}))).toBe(result);
  return result;
}
