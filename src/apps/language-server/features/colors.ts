// Swatches, and what the colour picker writes.
import { Color, type ColorInformation, type ColorPresentation } from "vscode-languageserver";
import { channelsOf, hexColor, rgbOf } from "../../../model/color.js";
import type { Document } from "../document.js";
import { asRange, invalidParams, membersOf } from "../params.js";

export function documentColors(document: Document): ColorInformation[] {
  return (document.editor?.colors() ?? []).map((span) => {
    const [red, green, blue] = channelsOf(rgbOf(span.color));
    return { range: document.rangeOf(span), color: Color.create(red / 255, green / 255, blue / 255, 1) };
  });
}

function asByte(channel: unknown): number {
  if (typeof channel !== "number") invalidParams("color must have the numbers red, green and blue");
  return Math.round(255 * Math.min(Math.max(channel, 0), 1));
}

export function colorPresentations(document: Document, params: unknown): ColorPresentation[] {
  const { range, color } = membersOf(params);
  const span = document.spanOf(asRange(range));
  // The game's text has no alpha.
  const { red, green, blue } = membersOf(color);
  const picked = hexColor((asByte(red) << 16) | (asByte(green) << 8) | asByte(blue));
  const edits = document.editor?.colorEdits(span, picked) ?? [];
  return edits.map((edit) => ({
    label: edit.text,
    textEdit: document.editOf(edit),
    additionalTextEdits: edit.otherEdits.map((other) => document.editOf(other)),
  }));
}
