// Finds the shown characters and the colours of a component in the data that it was read from. The reader has decided
// what each part means, so this only goes through the data and the component side by side.
import type { DataNode } from "../../../grammars/data.js";
import type { Call } from "../../core/context.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { WrittenColor } from "../../core/written-color.js";
import { valueAt } from "../../files/packs/syntax.js";
import { isComponentArgument, restyled, textOf, type Component } from "../../model/component.js";
import { hoverTextOf } from "../../model/events.js";
import { inherit, NO_STYLE, without, type Style } from "../../model/style.js";
import { RESET } from "../../serializers/game/read.js";
import { unwrapped } from "../../serializers/nbt/decode.js";
import { applyToRuns } from "../../serializers/section-codes.js";
import { standInText } from "../../serializers/stand-in.js";
import type { MessageReading } from "../message.js";
import { CODE_LENGTH, colorOfCode, colorOfValue } from "./data-colors.js";
import { byStart } from "./spans.js";
import { stringLocator, type Locate } from "./string-places.js";

/** The reader takes a key whose value is null for absent. */
function fieldAt(node: DataNode | undefined, key: string): DataNode | undefined {
  const value = valueAt(node, key);
  return value?.type === "null" ? undefined : value;
}

const itemsOf = (node: DataNode | undefined): readonly DataNode[] => (node?.type === "list" ? node.value : []);

/** The data of a hover's text, or of its entity's name, under the keys that the reader prefers. */
function dataOfHoverText(owner: DataNode, isEntity: boolean): DataNode | undefined {
  const modern = fieldAt(owner, "hover_event");
  const event = modern ?? fieldAt(owner, "hoverEvent");
  const contents = fieldAt(event, "contents");
  const value = fieldAt(event, "value");
  if (!isEntity) return modern ? (value ?? contents) : (contents ?? value);
  return fieldAt(contents, "name") ?? fieldAt(event, "name");
}

class PlaceLister {
  readonly nodes: AnalyzedNode[] = [];
  readonly colors: WrittenColor[] = [];

  constructor(
    private readonly source: string,
    private readonly call: Call,
  ) {}

  visit(data: DataNode | undefined, component: Component | undefined, inherited: Style): void {
    if (!data || !component) return;
    if (data.type === "list") return this.visitList(data.value, component, inherited);
    if (unwrapped(data) !== data) return this.visit(unwrapped(data), component, inherited);
    if (data.type !== "compound") return this.addText(data, component, inherited);
    const style = inherit(component.style, inherited);
    this.addColor(fieldAt(data, "color"), component.style);
    this.visitContent(data, component, style);
    this.visitHover(data, component.style);
    this.visitEach(itemsOf(fieldAt(data, "extra")), component.children, style);
  }

  private visitEach(items: readonly DataNode[], components: readonly Component[], inherited: Style): void {
    for (const [index, item] of items.entries()) this.visit(item, components[index], inherited);
  }

  /** The component is that of the first element, with those of the others after its own children. */
  private visitList(items: readonly DataNode[], component: Component, inherited: Style): void {
    const { style, children } = component;
    const others = items.slice(1);
    const ownCount = children.length - others.length;
    // A list that cannot be read has become empty text.
    if (ownCount < 0) return;
    this.visit(items[0], restyled(component, style, children.slice(0, ownCount)), inherited);
    this.visitEach(others, children.slice(ownCount), inherit(style, inherited));
  }

  private visitContent(data: DataNode, component: Component, style: Style): void {
    if (component.type === "text") return this.addText(fieldAt(data, "text"), component, style);
    if ("separator" in component) return this.visit(fieldAt(data, "separator"), component.separator, style);
    if (component.type === "translatable") return this.visitTranslation(data, component, style);
    if ("fallback" in component) this.visit(fieldAt(data, "fallback"), component.fallback, style);
  }

  /** A client that lacks the translation shows the fallback, or else the key. */
  private visitTranslation(data: DataNode, component: Component & { type: "translatable" }, style: Style): void {
    const { key, fallback, args } = component;
    this.addText(fieldAt(data, fallback === undefined ? "translate" : "fallback"), textOf(fallback ?? key), style);
    for (const [index, item] of itemsOf(fieldAt(data, "with")).entries()) {
      const argument = args[index]!;
      const shown = isComponentArgument(argument) ? argument : textOf(this.source.slice(item.start, item.end));
      this.visit(item, shown, style);
    }
  }

  private visitHover(data: DataNode, { hover }: Style): void {
    if (hover) this.visit(dataOfHoverText(data, hover.action === "show_entity"), hoverTextOf(hover), NO_STYLE);
  }

  private addColor(data: DataNode | undefined, { color }: Style): void {
    if (data && color !== undefined && color !== RESET) this.colors.push(colorOfValue(data, color, this.source));
  }

  /** Adds a node for each stretch between the text's `§` codes, and the colours of those codes. */
  private addText(data: DataNode | undefined, component: Component, style: Style): void {
    if (!data || component.type !== "text" || component.text === "") return;
    const { text } = component;
    const locate = stringLocator(data, this.source);
    const shownStyle = style.color === RESET ? without(style, ["color"]) : style;
    let start = 0;
    for (const run of applyToRuns([textOf(text, shownStyle)], this.call)) {
      start = this.addCodes(text, start, locate);
      const end = start + standInText(run).length;
      this.nodes.push({ kind: "text", ...locate({ start, end }), style: run.style });
      start = end;
    }
    this.addCodes(text, start, locate);
  }

  /** Takes the codes that stand in a row from an offset of a text, and gives the offset after them. */
  private addCodes(text: string, from: number, locate: Locate): number {
    let at = from;
    for (; text[at] === "§"; at += CODE_LENGTH) {
      const color = colorOfCode(text, at, locate, this.source);
      if (color) this.colors.push(color);
    }
    return at;
  }
}

export type DataPlaces = Required<Pick<MessageReading, "nodes" | "colors">>;

/** In the order of `source`. `component` is what `readComponent` made of `root`, so it has the same shape. */
export function placesInData(root: DataNode, component: Component, source: string, call: Call): DataPlaces {
  const lister = new PlaceLister(source, call);
  lister.visit(root, component, NO_STYLE);
  return { nodes: lister.nodes.sort(byStart), colors: lister.colors.sort(byStart) };
}
