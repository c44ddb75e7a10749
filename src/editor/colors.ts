// The colours that are written in a file's messages, and how a picker changes one.
import { Call } from "../core/context.js";
import type { TextEdit } from "../core/options.js";
import type { AnalyzedNode } from "../core/syntax.js";
import { allNodes } from "../core/tree.js";
import { releaseFor } from "../core/versions.js";
import type { WrittenColor } from "../core/written-color.js";
import { applyEdits } from "../files/edits.js";
import { rgbOf, type Color } from "../model/color.js";
import { nearestColor } from "../model/nearest-color.js";
import type { Span } from "../model/source.js";
import { editInFile, type Message } from "./message.js";
import type { ColorEdit, ColorSpan } from "./types.js";

/** A colour, and the same colour in the closing tags that name it. Their spans are in the message's own text. */
interface Swatch {
  readonly written: WrittenColor;
  readonly inClosers: WrittenColor[];
}

function colorsInNode(node: AnalyzedNode, { dialect, text }: Message): readonly WrittenColor[] {
  return dialect.format.colorsIn?.(node, text) ?? [];
}

function swatchesOf(message: Message): Swatch[] {
  const reading = message.read();
  if (!reading) return [];
  if (reading.colors) return reading.colors.map((written) => ({ written, inClosers: [] }));

  const byNodeStart = new Map<number, Swatch[]>();
  for (const node of allNodes(reading.nodes)) {
    const colors = colorsInNode(node, message);
    if (colors.length === 0) continue;
    if (node.effect !== "close") {
      const swatches = colors.map((written) => ({ written, inClosers: [] }));
      byNodeStart.set(node.start, swatches);
      continue;
    }
    for (const opener of node.closes ?? []) addCloser(colors, byNodeStart.get(opener.start) ?? []);
  }
  return [...byNodeStart.values()].flat().sort((a, b) => a.written.start - b.written.start);
}

/** A closing tag such as `</gradient:red:blue>` repeats its opener's colours in their order. */
function addCloser(inCloser: readonly WrittenColor[], inOpener: readonly Swatch[]): void {
  inCloser.forEach((written, index) => {
    const swatch = inOpener[index];
    if (swatch && rgbOf(swatch.written.color) === rgbOf(written.color)) swatch.inClosers.push(written);
  });
}

export function colorsOf(messages: readonly Message[]): ColorSpan[] {
  return messages.flatMap((message) =>
    swatchesOf(message).map(({ written }) => ({ ...message.locate(written), color: written.color })),
  );
}

/** The edits of the message's text for each spelling of a colour. The first of each is that of the swatch itself. */
function respellings({ written, inClosers }: Swatch, color: Color): TextEdit[][] {
  return written.spell(color).map((text, index) => {
    const closerEdits = inClosers.map((closer) => {
      const spellings = closer.spell(color);
      return { start: closer.start, end: closer.end, text: spellings[index] ?? spellings[0]! };
    });
    return [{ start: written.start, end: written.end, text }, ...closerEdits];
  });
}

/** Undefined if the message's quoting cannot hold the result. */
function colorEditInFile(edits: readonly TextEdit[], message: Message): ColorEdit | undefined {
  const placed = edits.flatMap((edit) => editInFile(message, edit) ?? []);
  if (placed.length < edits.length || !message.holds(applyEdits(message.text, edits))) return undefined;
  const [own, ...otherEdits] = placed;
  return { ...own!, otherEdits };
}

export function colorEditsAt(span: Span, color: Color, messages: readonly Message[]): ColorEdit[] {
  const message = messages.find(({ start, end }) => start <= span.start && span.start < end);
  // A picker that has written a longer or shorter spelling may still ask with the old end.
  const swatch = message && swatchesOf(message).find(({ written }) => message.locate(written).start === span.start);
  if (!swatch) return [];
  const { hexColors } = releaseFor(message.version, new Call({}));
  const all = hexColors ? respellings(swatch, color) : respellings(swatch, nearestColor(rgbOf(color)).name).slice(0, 1);
  return all.flatMap((edits) => colorEditInFile(edits, message) ?? []);
}
