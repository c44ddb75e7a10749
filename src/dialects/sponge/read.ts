import type { SpongeItem, SpongeNode, SpongeText, SpongeValue } from "../../../grammars/sponge.js";
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import { hasMarkupValue } from "../../core/markup.js";
import type { ReadOptions } from "../../core/options.js";
import { costOfRun } from "../../core/run-cost.js";
import { valueRuns } from "../../core/values.js";
import { restyled, sideBySide, textOf, type Component } from "../../model/component.js";
import { treeOf } from "../../model/group.js";
import { runsOf } from "../../model/runs.js";
import { inherit, NO_STYLE, type Style } from "../../model/style.js";
import { CONTENT_KEYS, readContent, type ContentItems } from "./content.js";
import { Entries } from "./entries.js";
import { canonical, closedBy, readStyleItem } from "./keys.js";
import { TemplateNotes } from "./notes.js";
import { expandVariables } from "./placeholders.js";
import { checkDirectiveCount, checkRunsSize } from "./size.js";
import { TEMPLATE, Values } from "./values.js";

const asComponent = (piece: string | Component): Component => (typeof piece === "string" ? textOf(piece) : piece);

/** What some items set, and those of them that add content. While notes are taken, a wrong item is left out. */
function readItems(items: readonly SpongeItem[], values: Values): { style: Style; contentItems?: ContentItems } {
  const style: Style = {};
  let contentItems: Map<string, SpongeItem> | undefined;
  for (const item of items) {
    if (CONTENT_KEYS.has(item.key) && !item.closes) {
      (contentItems ??= new Map()).set(item.key, item);
      values.notes?.item(item, { effect: "insert" });
    } else {
      const sets = values.attempt(() => readStyleItem(item, values, readText));
      Object.assign(style, sets);
      values.notes?.item(item, sets ? { effect: "style", sets } : {});
    }
  }
  return { style, contentItems };
}

/** `around` is the style that the content is shown in, beneath its own. */
function styledContent(items: ContentItems, style: Style, around: Style, values: Values): Component {
  const content = readContent(items, values, readText);
  if (values.notes && content.type === "text") values.notes.literal(items.get("text")!.value!, inherit(style, around));
  return restyled(content, style, content.children);
}

function readCompound(compound: SpongeValue & { kind: "compound" }, values: Values): Component {
  const { style, contentItems } = readItems(compound.items, values);
  if (!contentItems) values.fail("a compound that stands for text needs content", compound);
  return styledContent(contentItems, style, NO_STYLE, values);
}

function readText(value: SpongeValue, values: Values): Component {
  switch (value.kind) {
    case "bare":
      values.notes?.literal(value, NO_STYLE);
      return sideBySide((values.filler?.pieces(value.text) ?? [value.text]).map(asComponent));
    case "variable":
      return asComponent(values.variableValue(value));
    case "quoted":
      return values.inside(value, TEMPLATE, (nodes) => reduce(nodes, values));
    case "list":
      return values.deeper(value, () => sideBySide(value.values.map((element) => readText(element, values))));
    case "compound":
      return values.deeper(value, () => readCompound(value, values));
  }
}

/** Turns the nodes of one template into runs. */
class Reducer {
  private readonly notes: TemplateNotes | undefined;
  private readonly entries: Entries;
  private readonly runs: Component[] = [];
  private runsSize = 0;
  private text = "";

  constructor(private readonly values: Values) {
    this.notes = values.notes;
    this.entries = new Entries(this.notes?.onClose);
  }

  take(node: SpongeNode): void {
    if (node.kind === "text") return this.addText(node);
    if (node.kind === "variable") return this.insert(this.values.variableInText(node));
    this.endRun();
    if (node.kind === "directive") return this.directive(node);
    this.entries.closeNewest();
    this.notes?.directive(node, NO_STYLE, undefined, this.entries.style);
  }

  finish(): Component {
    this.endRun();
    const component = treeOf(this.runs);
    this.notes?.finish(component);
    return component;
  }

  private addText(node: SpongeText): void {
    const { filler } = this.values;
    if (filler) for (const piece of filler.pieces(node.text)) this.insert(piece);
    else this.text += node.text;
    this.notes?.text(node, node.text.length);
  }

  private insert(piece: string | Component): void {
    if (typeof piece === "string") {
      this.text += piece;
      return;
    }
    this.endRun();
    for (const run of valueRuns(piece, this.entries.style, this.values.call)) this.addRun(run);
  }

  private addRun(run: Component): void {
    this.runsSize += costOfRun(run.style);
    checkRunsSize(this.runsSize, this.values.call);
    this.runs.push(run);
  }

  private endRun(): void {
    if (this.text !== "") this.addRun(textOf(this.text, this.entries.style));
    this.text = "";
  }

  /** Closes and resets act first. The other items open one entry, or style the directive's content if it has any. */
  private directive(node: SpongeNode & { kind: "directive" }): void {
    const { entries, values } = this;
    const others: SpongeItem[] = [];
    for (const item of node.items) {
      if (item.closes) values.attempt(() => this.close(item));
      else if (!item.value && canonical(item.key) === "reset") this.reset(item);
      else others.push(item);
    }
    const { style, contentItems } = readItems(others, values);
    if (!contentItems) {
      entries.open(style, node);
      return this.notes?.directive(node, style, undefined, entries.style);
    }
    const content = values.attempt(() => styledContent(contentItems, style, entries.style, values));
    if (content) for (const run of runsOf(content, entries.style)) this.addRun(run);
    this.notes?.directive(node, NO_STYLE, content, entries.style);
  }

  private close(item: SpongeItem): void {
    this.entries.close(closedBy(item, this.values));
    this.notes?.endingItem(item, "close");
  }

  private reset(item: SpongeItem): void {
    this.entries.reset();
    this.notes?.endingItem(item, "reset");
  }
}

export function reduce(nodes: readonly SpongeNode[], values: Values): Component {
  const reducer = new Reducer(values);
  for (const node of nodes) reducer.take(node);
  return reducer.finish();
}

function readSource(input: string, options: ReadOptions, call: Call): Component {
  checkDirectiveCount(input, call);
  const values = new Values(options.placeholders ?? {}, call);
  values.notes = call.notes && new TemplateNotes(call.notes, new Excerpt(input));
  return values.read(input, TEMPLATE, (nodes) => reduce(nodes, values));
}

export function readSponge(input: string, options: ReadOptions, call: Call): Component {
  const { placeholders } = options;
  if (!placeholders || !hasMarkupValue(placeholders)) return readSource(input, options, call);
  const expansion = expandVariables(input, placeholders, call);
  return expansion.read(call, () => readSource(expansion.text, options, call));
}
