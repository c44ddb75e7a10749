import { show } from "../../model/error.js";
import { clickData, type ClickEvent, type HoverEvent, type ItemHover } from "../../model/events.js";
import { anyTag, isInt32, type NbtTag } from "../../model/nbt.js";
import { embeddedSnbt } from "../snbt/embedded.js";
import { clickProblem, idProblem, itemProblem } from "./rules.js";
import { lacks, rejects, type Target } from "./target.js";

const losesTypeInJson = ({ type, value }: NbtTag): boolean =>
  /byte|short|float|Array/.test(type) || (type === "long" && isInt32(Number(value)));

function reportTypes(data: NbtTag | undefined, { spelling, call }: Target): void {
  if (spelling === "json" && data && anyTag(data, losesTypeInJson)) {
    call.lose("nbt-type", "JSON does not keep the types of NBT numbers");
  }
}

export function fitClick(click: ClickEvent, target: Target): ClickEvent | undefined {
  const { action } = click;
  const feature = action === "copy_to_clipboard" ? "copyToClipboard" : "value" in click ? undefined : "dialogs";
  if (feature && lacks(target, feature, "click", action)) return undefined;
  if (
    target.validate &&
    rejects(target, "click", clickProblem(click, target.release), "value" in click ? click.value : undefined)
  )
    return undefined;
  if (action === "run_command" && target.validate && target.release.commandNeedsSlash && !click.value.startsWith("/")) {
    target.call.lose("click", `${show(click.value)} gains a "/", without which 1.19.1 to 1.21.4 run nothing`, {
      value: click.value,
    });
    return { action, value: `/${click.value}` };
  }
  reportTypes(clickData(click), target);
  return click;
}

function fitItem(item: ItemHover, target: Target): ItemHover | undefined {
  const { release, call } = target;
  if (rejects(target, "hover", itemProblem(item, release))) return undefined;
  let { count, components, tag, damage } = item;
  // Up to 1.15 a count is a byte, which no option can stretch.
  const most = !release.hoverContents ? 127 : release.itemComponents && target.validate ? 99 : undefined;
  if (most && (count < 1 || count > most)) {
    call.lose("item-data", `the count ${count} is not from 1 to ${most}`);
    count = count < 1 ? 1 : most;
  }
  if (components && lacks(target, "itemComponents", "item-data", "an item's components")) components = undefined;
  reportTypes(components, target);
  if (tag !== undefined && target.validate) {
    const problem = release.itemComponents
      ? "an item tag from 1.20.5"
      : embeddedSnbt(tag, call)?.type !== "compound" && "a tag that is not SNBT";
    if (rejects(target, "item-data", problem)) tag = undefined;
  }
  if (damage && release.flattened) {
    call.lose("item-data", "an item has no damage value from 1.13");
    damage = undefined;
  }
  const same = count === item.count && components === item.components && tag === item.tag && damage === item.damage;
  return same ? item : { ...item, count, components, tag, damage };
}

export function fitHover(hover: HoverEvent, target: Target): HoverEvent | undefined {
  switch (hover.action) {
    case "show_text":
      return hover;
    case "show_item":
      return fitItem(hover, target);
    case "show_entity":
      return rejects(target, "hover", target.release.flattened && idProblem(hover.id)) ? undefined : hover;
    case "show_achievement":
      if (target.release.achievementHover) return hover;
      target.call.lose("hover", "show_achievement is gone from 1.12");
      return undefined;
  }
}
