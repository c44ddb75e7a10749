// The colours that are written in a file's messages, and how a picker changes one.
import { Call } from "../core/context.js";
import { memoized } from "../core/memoized.js";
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

const byStart = (a: Span, b: Span): number => a.start - b.start;

const swatchOf = (written: WrittenColor): Swatch => ({ written, inClosers: [] });

/** The tag that a closing tag names. It ends the tags that were opened after that one too. */
const openerOf = ({ closes = [] }: AnalyzedNode): Span | undefined => closes.toSorted(byStart)[0];

/** A closing tag such as `</gradient:red:blue>` repeats its opener's colours in their order. */
function linkCloser(inCloser: readonly WrittenColor[], inOpener: readonly Swatch[]): void {
  inCloser.forEach((written, index) => {
    const swatch = inOpener[index];
    if (swatch && rgbOf(swatch.written.color) === rgbOf(written.color)) swatch.inClosers.push(written);
  });
}

function swatchesInNodes(topLevel: readonly AnalyzedNode[], { dialect, text }: Message): Swatch[] {
  const colorsIn = (node: AnalyzedNode): readonly WrittenColor[] => dialect.format.colorsIn?.(node, text) ?? [];
  const nodes = allNodes(topLevel);
  const swatchesByNode = new Map<AnalyzedNode, Swatch[]>();
  for (const node of nodes) {
    const colors = node.effect === "close" ? [] : colorsIn(node);
    if (colors.length > 0) swatchesByNode.set(node, colors.map(swatchOf));
  }

  const markupByStart = new Map(nodes.filter(({ effect }) => effect).map((node) => [node.start, node]));
  // An opener with a list of styles, such as `&{red,bold}`, has its colours in its children.
  const swatchesInOpener = memoized((start: number): Swatch[] => {
    const opener = markupByStart.get(start);
    return opener ? [opener, ...(opener.children ?? [])].flatMap((node) => swatchesByNode.get(node) ?? []) : [];
  });
  for (const closer of nodes.filter(({ effect }) => effect === "close")) {
    const opener = openerOf(closer);
    if (opener) linkCloser(colorsIn(closer), swatchesInOpener(opener.start));
  }
  return [...swatchesByNode.values()].flat().sort((a, b) => byStart(a.written, b.written));
}

function swatchesOf(message: Message): Swatch[] {
  const reading = message.read();
  if (!reading) return [];
  return reading.colors?.map(swatchOf) ?? swatchesInNodes(reading.nodes, message);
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

/** A release without hex colours gets one spelling, of the nearest colour that has a name. */
function respellingsInRelease(swatch: Swatch, color: Color, version: string | undefined): TextEdit[][] {
  if (releaseFor(version, new Call({})).hexColors) return respellings(swatch, color);
  return respellings(swatch, nearestColor(rgbOf(color)).name).slice(0, 1);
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
  return respellingsInRelease(swatch, color, message.version).flatMap((edits) => colorEditInFile(edits, message) ?? []);
}
