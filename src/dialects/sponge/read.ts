import { run } from "../../../grammars/combinators/run.js";
import { template, type SpongeItem, type SpongeNode, type SpongeValue } from "../../../grammars/sponge.js";
import type { Call } from "../../core/context.js";
import type { ReadOptions } from "../../core/options.js";
import { valueRuns } from "../../core/values.js";
import { restyled, sideBySide, textOf, type Component } from "../../model/component.js";
import { treeOf } from "../../model/group.js";
import { runsOf } from "../../model/runs.js";
import { Entries } from "./entries.js";
import { canonical, closedBy, readItems } from "./keys.js";
import { Values } from "./values.js";

const asComponent = (piece: string | Component): Component => (typeof piece === "string" ? textOf(piece) : piece);

function readText(value: SpongeValue, values: Values): Component {
  switch (value.kind) {
    case "bare":
      return sideBySide((values.filler?.pieces(value.text) ?? [value.text]).map(asComponent));
    case "variable":
      return asComponent(values.variable(value, true));
    case "quoted":
      return values.inside(value, template, (nodes) => reduce(nodes, values));
    case "list":
      return values.deeper(value, () => sideBySide(value.values.map((element) => readText(element, values))));
    case "compound": {
      const { style, content } = values.deeper(value, () =>
        readItems(value.items, values, (inner) => readText(inner, values)),
      );
      return content
        ? restyled(content, style, content.children)
        : values.fail("a compound that stands for text needs content", value);
    }
  }
}

export function reduce(nodes: readonly SpongeNode[], values: Values): Component {
  const runs: Component[] = [];
  const entries = new Entries();
  const readValue = (value: SpongeValue): Component => readText(value, values);
  let text = "";

  function endRun(): void {
    if (text !== "") runs.push(textOf(text, entries.style));
    text = "";
  }

  function insert(piece: string | Component): void {
    if (typeof piece === "string") text += piece;
    else {
      endRun();
      for (const inserted of valueRuns(piece, entries.style, values.call)) runs.push(inserted);
    }
  }

  /** Whether the item acts at once, on entries that are already open. */
  function actsAtOnce(item: SpongeItem): boolean {
    if (item.closes) entries.close(closedBy(item, values));
    else if (!item.value && canonical(item.key) === "reset") entries.reset();
    else return false;
    return true;
  }

  for (const node of nodes) {
    if (node.kind === "variable") insert(values.variable(node));
    else if (node.kind === "text" && values.filler) values.filler.pieces(node.text).forEach(insert);
    else if (node.kind === "text") text += node.text;
    else {
      endRun();
      if (node.kind === "closeNewest") {
        entries.closeNewest();
        continue;
      }
      const { style, content } = readItems(
        node.items.filter((item) => !actsAtOnce(item)),
        values,
        readValue,
      );
      if (!content) entries.open(style);
      else
        for (const inserted of runsOf(restyled(content, style, content.children), entries.style)) runs.push(inserted);
    }
  }
  endRun();
  return treeOf(runs);
}

export function spongeSyntax(input: string, call: Call): SpongeNode[] {
  try {
    return run(template, input, { maxDepth: call.limits.depth });
  } catch (error) {
    call.rethrow(error, "sponge/syntax");
  }
}

export function readSponge(input: string, options: ReadOptions, call: Call): Component {
  return reduce(spongeSyntax(input, call), new Values(options.placeholders ?? {}, call));
}
