import type { Settings } from "../../grammars/combinators/run.js";
import { InksacError } from "../model/error.js";
import type { Limits } from "../model/limits.js";
import type { Span } from "../model/source.js";
import { budgetsOf } from "./budgets.js";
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

/** What each thing counts as, towards the budget `treeSize`: its memory, where a node of a kind and a span has 1. */
const COSTS = {
  plainNode: 1,
  /** A token or a construct that a grammar has noted, with what the grammar made of it. */
  mark: 1.5,
  /** Text that is shown, with its run. */
  styledText: 2,
  /** Markup that has an effect, with what the reader keeps while it is open. */
  markup: 3,
  /** Markup that paints, with its palette. */
  gradient: 7,
  /** A diagnostic with its message and its span. */
  diagnostic: 6,
  /** What a node counts besides if its style is large, since a reading makes several copies of a style. */
  largeStyle: 4,
};

const MOST_FIELDS_OF_SMALL_STYLE = 4;

function costOfNode({ effect, style }: AnalyzedNode): number {
  if (effect === "paint") return COSTS.gradient;
  if (!style) return effect ? COSTS.markup : COSTS.plainNode;
  const cost = effect ? COSTS.markup : COSTS.styledText;
  return Object.keys(style).length > MOST_FIELDS_OF_SMALL_STYLE ? cost + COSTS.largeStyle : cost;
}

/** What one reading has noted. */
export class Notebook implements Notes {
  readonly nodes: AnalyzedNode[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly capacity: number;
  private size = 0;

  constructor(limits: Limits) {
    this.capacity = budgetsOf(limits).treeSize;
  }

  add(node: AnalyzedNode): void {
    if (node.end <= node.start) return;
    this.grow(costOfNode(node));
    this.nodes.push(node);
  }

  error(code: string, message: string, span?: Span): void {
    this.report({ severity: "error", code, message, ...(span && { span: { start: span.start, end: span.end } }) });
  }

  report(diagnostic: Diagnostic): void {
    this.grow(COSTS.diagnostic);
    this.diagnostics.push(diagnostic);
  }

  /** Counts so many plain nodes, and refuses the input once there are too many. */
  grow(count: number): void {
    this.checkRoom(count);
    this.size += count;
  }

  /** Refuses the input unless so many more stretches of text would fit. */
  checkRoomForText(count: number): void {
    this.checkRoom(count * COSTS.styledText);
  }

  /** Refuses the input unless so many more plain nodes would fit. */
  checkRoom(count: number): void {
    if (this.size + count <= this.capacity) return;
    throw new InksacError("limit/input", "the message has more parts than limits.input allows in a syntax tree");
  }
}

/** A grammar's settings, so that it refuses the input as soon as its marks would not fit into a notebook. */
export function withMarkLimit<Options>(settings: Settings<Options>, notebook: Notebook): Settings<Options> {
  return { ...settings, checkMarkCount: (count) => notebook.checkRoom(count * COSTS.mark) };
}
