import type { Call } from "../../core/context.js";
import type { WriteOptions } from "../../core/options.js";
import { restyled, type Component } from "../../model/component.js";
import { clickData } from "../../model/events.js";
import { anyTag, hasEmptyKey, type NbtTag } from "../../model/nbt.js";
import { commonType, ELEMENT } from "../game/output.js";
import { targetOf } from "../game/target.js";
import { TypedWriter } from "../game/write-typed.js";
import { SnbtOutput } from "./output.js";

const isMixedList = (tag: NbtTag): boolean =>
  tag.type === "list" && commonType(tag.value, ({ type }) => type) === "mixed";

class SnbtWriter extends TypedWriter {
  protected override prepare(given: Component): Component {
    const component = super.prepare(given);
    let { style } = component;
    const { click, hover } = style;
    if (click && this.mustDrop("click", clickData(click))) style = { ...style, click: undefined };
    if (hover?.action === "show_item" && this.mustDrop("item-data", hover.components))
      style = { ...style, hover: { ...hover, components: undefined } };
    return style === component.style ? component : restyled(component, style, component.children);
  }

  /** Whether the release's SNBT has no way to write some data. If so, the loss is reported. */
  private mustDrop(loss: "click" | "item-data", data: NbtTag | undefined): boolean {
    const { release, call } = this.target;
    const isUnwritable = (tag: NbtTag): boolean => hasEmptyKey(tag) || (!release.snbtComponents && isMixedList(tag));
    if (!data || !anyTag(data, isUnwritable)) return false;
    const what = loss === "click" ? "the click" : "an item's data";
    call.lose(loss, `${what} is dropped: SNBT has no empty keys, and before 1.21.5 no mixed lists`);
    return true;
  }
}

export function writeSnbt(component: Component, options: WriteOptions, call: Call): string {
  const target = targetOf(options, "snbt", call);
  if (!target.release.snbtComponents) {
    call.warn(
      "version/snbt-in-commands",
      `commands take SNBT text only from 1.21.5; in ${options.version} they take JSON`,
    );
  }
  const out = new SnbtOutput(call, target.release);
  new SnbtWriter(out, target).write(ELEMENT, component, 0);
  return out.toString();
}
