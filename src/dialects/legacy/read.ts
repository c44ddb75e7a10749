import { runEach } from "../../../grammars/combinators/run.js";
import { legacyRules, type LegacyNode, type LegacySyntax } from "../../../grammars/legacy.js";
import type { PluginNode } from "../../../grammars/plugin-colors.js";
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import { MessageNotes } from "../../core/message-notes.js";
import type { Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { applySectionCodes } from "../../serializers/section-codes.js";
import { effectOf, type CodeTarget } from "./codes.js";
import { fillThenPaint } from "./fill-gradients.js";
import { CodeNotes } from "./notes.js";
import type { MixedReadOptions } from "./options.js";
import { pairGradients, type CodeNode, type Gradient } from "./pair-gradients.js";
import { GradientPainter } from "./plugin-gradients.js";
import { Runs } from "./runs.js";

type Markers = LegacySyntax["markers"];

/** Hands over each node of a message, in order. */
export function eachCodeNode(
  input: string,
  marker: Markers,
  { pluginHex, pluginColors, keepLinks, bothMarkers, mixed }: MixedReadOptions,
  reader: { take(node: CodeNode): void },
): void {
  const { piece } = legacyRules({ markers: bothMarkers ? "&§" : marker, pluginHex, pluginColors, keepLinks });
  if (!pluginColors) return runEach(piece, input, reader as { take(node: LegacyNode | PluginNode): void });
  const pieces: (LegacyNode | PluginNode)[] = [];
  function take(node: LegacyNode | PluginNode): void {
    // The grammar cuts text at each character that may start a colour. Joined again, it takes far less memory.
    const last = pieces[pieces.length - 1];
    if (node.kind !== "text" || last?.kind !== "text") pieces.push(node);
    else
      pieces[pieces.length - 1] = {
        kind: "text",
        value: input.slice(last.start, node.end),
        start: last.start,
        end: node.end,
      };
  }
  runEach(piece, input, { take });
  for (const node of pairGradients(pieces, mixed === true)) reader.take(node);
}

/** Gives the text and the codes of some legacy text to a target. */
export class CodeReader {
  private readonly notes: CodeNotes | undefined;

  constructor(
    private readonly source: Excerpt,
    private readonly target: CodeTarget,
    private readonly call: Call,
    notes: MessageNotes | undefined,
  ) {
    this.notes = notes && new CodeNotes(notes);
  }

  take(node: CodeNode): void {
    if (node.kind === "gradient") return this.paint(node);
    if (node.kind !== "unread") return this.give(node, this.target);
    const { value, what } = node;
    const message = `this may be ${what}, and is not read as markup`;
    this.call.warn("legacy/unread", message, this.source.locate(node), { value });
    this.target.addText(value);
    this.notes?.message.token("invalid", node);
    this.notes?.message.text(node);
  }

  private give(node: LegacyNode, target: CodeTarget): void {
    if (node.kind === "text") {
      target.addText(node.value);
      this.notes?.message.text(node);
    } else {
      const effect = effectOf(node);
      target.apply(effect);
      this.notes?.code(node, effect, target.style);
    }
  }

  private paint(gradient: Gradient): void {
    this.notes?.gradient(gradient);
    const painter = new GradientPainter(gradient, this.target, this.call);
    for (const node of gradient.inside) this.give(node, painter);
  }
}

export function readLegacy(input: string, marker: Markers, options: MixedReadOptions, call: Call): Component {
  const source = new Excerpt(input);
  const notes = call.notes && new MessageNotes(call.notes, source);
  const runs = new Runs();
  eachCodeNode(input, marker, options, new CodeReader(source, runs, call, notes));
  const component = runs.finish();
  notes?.finish(component);
  if (call.repaints && options.pluginColors) {
    const nodes: CodeNode[] = [];
    eachCodeNode(input, marker, options, { take: (node) => nodes.push(node) });
    if (nodes.some(({ kind }) => kind === "gradient")) call.repaints.set(component, fillThenPaint(nodes));
  }
  return component;
}

/** Reads with `read`, and then as the client does if the options say so. */
export function asClientDoes(
  input: string,
  { sectionCodes }: MixedReadOptions,
  call: Call,
  read: (input: string) => Component,
): Component {
  if (!sectionCodes) return read(input);
  // In `§§c` the client hides both markers, and sees no colour. While notes are taken, `§§` becomes `§ `, which
  // the client hides too, so that offsets stay as they are.
  return applySectionCodes(read(input.replaceAll("§§", call.notes ? "§ " : "")), true);
}

/** `#{12ab34}`, `#<abcdef>`, `<SOLID:12ab34>`, `<RAINBOW100>`, `&{RED}` and the like, which look like placeholders. */
export function isPluginColor(source: string, { start, end }: Span, options: MixedReadOptions): boolean {
  if (!options.pluginColors) return false;
  const before = source[start - 1];
  const hasPrefix = before === "#" || (before === "&" && source[start] === "{");
  const spelling = source.slice(hasPrefix ? start - 1 : start, end);
  const kinds: string[] = [];
  runEach(legacyRules({ markers: "&", pluginColors: true }).piece, spelling, { take: ({ kind }) => kinds.push(kind) });
  return kinds.length === 1 && kinds[0] !== "text";
}
