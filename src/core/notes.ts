import type { Settings } from "../../grammars/combinators/run.js";
import { InksacError } from "../model/error.js";
import type { Limits } from "../model/limits.js";
import type { Span } from "../model/source.js";
import { atLeastDefault } from "./context.js";
import type { AnalyzedNode } from "./syntax.js";
import type { Diagnostic } from "./options.js";

/** Where a reader says what each part of its input is. */
export interface Notes {
  /**
   * Notes markup, or with the kind `text` a stretch that is shown in a `style`. The order does not matter: a node that
   * lies inside another becomes its child, and two of the same kind and span become one.
   */
  add(node: AnalyzedNode): void;
  /** Reports a mistake for which `parse` refuses the input, so that reading can go on after it. */
  error(code: string, message: string, span?: Span): void;
}

/** How many plain nodes a tree may have for each byte of `limits.input`. Real messages need up to about 0.6. */
const NODES_PER_BYTE = 0.8;

/** The memory that these take, with what the reader keeps for them, as a number of plain nodes. */
const WEIGHTS = { mark: 1.5, styledText: 2, meaning: 3, gradient: 7, diagnostic: 6 };

/** A style with more fields than this adds to the weight, since a reading makes several copies of it. */
const SMALL_STYLE = 4;
const LARGE_STYLE_WEIGHT = 4;

function weightOf({ effect, style }: AnalyzedNode): number {
  if (effect === "paint") return WEIGHTS.gradient;
  if (!style) return effect ? WEIGHTS.meaning : 1;
  const ofStyle = Object.keys(style).length > SMALL_STYLE ? LARGE_STYLE_WEIGHT : 0;
  return (effect ? WEIGHTS.meaning : WEIGHTS.styledText) + ofStyle;
}

/** What one reading has noted. */
export class Notebook implements Notes {
  readonly nodes: AnalyzedNode[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly capacity: number;
  private size = 0;

  constructor(limits: Limits) {
    this.capacity = Math.floor(atLeastDefault(limits, "input") * NODES_PER_BYTE);
  }

  add(node: AnalyzedNode): void {
    if (node.end <= node.start) return;
    this.grow(weightOf(node));
    this.nodes.push(node);
  }

  error(code: string, message: string, span?: Span): void {
    this.report({ severity: "error", code, message, ...(span && { span: { start: span.start, end: span.end } }) });
  }

  report(diagnostic: Diagnostic): void {
    this.grow(WEIGHTS.diagnostic);
    this.diagnostics.push(diagnostic);
  }

  /** Counts nodes, and refuses the input once there are too many. */
  grow(count: number): void {
    this.checkRoom(count);
    this.size += count;
  }

  /** Refuses the input unless so many more stretches of text would fit. */
  checkRoomForText(count: number): void {
    this.checkRoom(count * WEIGHTS.styledText);
  }

  /** Refuses the input unless so many more nodes would fit. */
  checkRoom(count: number): void {
    if (this.size + count <= this.capacity) return;
    throw new InksacError(
      "limit/input",
      `the message has too many parts for a syntax tree; limits.input allows about ${this.capacity}`,
    );
  }
}

/** A grammar's settings, so that it refuses the input as soon as its marks would not fit into a notebook. */
export function withMarkLimit<Options>(settings: Settings<Options>, notebook: Notebook): Settings<Options> {
  return { ...settings, checkMarkCount: (count) => notebook.checkRoom(count * WEIGHTS.mark) };
}
