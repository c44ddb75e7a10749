// Makes a click or a hover fit a release. Each function gives undefined if it must be dropped.
import { show } from "../../model/error.js";
import { clickData, type ClickEvent, type HoverEvent, type ItemHover } from "../../model/events.js";
import { anyTag, isInt32, type NbtCompound, type NbtTag } from "../../model/nbt.js";
import { embeddedSnbt } from "../snbt/embedded.js";
import { clickProblem, isSnbtOf, itemProblem, registryIdProblem, type Problem } from "./rules.js";
import { lacks, rejects, type Target } from "./target.js";

/** Read back from JSON, a number is the narrowest of int, long and double. */
const losesTypeInJson = ({ type, value }: NbtTag): boolean =>
  /byte|short|float|Array/.test(type) || (type === "long" && isInt32(Number(value)));

function reportLostTypes(data: NbtTag | undefined, { spelling, call }: Target): void {
  if (spelling === "json" && data && anyTag(data, losesTypeInJson)) {
    call.lose("nbt-type", "the types of NBT numbers are dropped: JSON has one kind of number");
  }
}

function lacksAction({ action }: ClickEvent, target: Target): boolean {
  if (action === "copy_to_clipboard") return lacks(target, "copyToClipboard", "click", action);
  if (action === "show_dialog" || action === "custom") return lacks(target, "dialogs", "click", action);
  return false;
}

function validatedClick(click: ClickEvent, target: Target): ClickEvent | undefined {
  const { release, call } = target;
  const value = "value" in click ? click.value : undefined;
  if (rejects(target, "click", clickProblem(click, release), value)) return undefined;
  const needsSlash = click.action === "run_command" && release.commandNeedsSlash && !click.value.startsWith("/");
  if (!needsSlash) return click;
  call.lose("click", `${show(value)} gains a "/": 1.19.1 to 1.21.4 run no command without one`, { value });
  return { action: "run_command", value: `/${value}` };
}

export function fitClick(click: ClickEvent, target: Target): ClickEvent | undefined {
  if (lacksAction(click, target)) return undefined;
  const fitted = target.validate ? validatedClick(click, target) : click;
  if (fitted) reportLostTypes(clickData(fitted), target);
  return fitted;
}

function maxCountOf({ release, validate }: Target): number | undefined {
  // Up to 1.15 a count is written as a byte, so this limit holds even without validation.
  if (!release.hoverContents) return 127;
  return release.itemComponents && validate ? 99 : undefined;
}

function fitCount(count: number, target: Target): number {
  const maxCount = maxCountOf(target);
  if (maxCount === undefined || (count >= 1 && count <= maxCount)) return count;
  const fitted = count < 1 ? 1 : maxCount;
  target.call.lose("item-data", `the count ${count} becomes ${fitted}: it must be from 1 to ${maxCount}`);
  return fitted;
}

function fitComponents(components: NbtCompound | undefined, target: Target): NbtCompound | undefined {
  if (!components || lacks(target, "itemComponents", "item-data", "an item with components")) return undefined;
  reportLostTypes(components, target);
  return components;
}

function tagProblem(tag: string, { release, call }: Target): Problem {
  if (release.itemComponents) return "an item has no tag from 1.20.5";
  if (embeddedSnbt(tag, call)?.type !== "compound") return "an item's tag is not an SNBT compound";
  const isRefused = release.nbtComponents && !isSnbtOf(tag, release);
  return isRefused ? "an item's tag is in the SNBT of another release" : undefined;
}

function fitTag(tag: string | undefined, target: Target): string | undefined {
  if (tag === undefined || !target.validate) return tag;
  return rejects(target, "item-data", tagProblem(tag, target)) ? undefined : tag;
}

function fitDamage(damage: number | undefined, { release, call }: Target): number | undefined {
  if (!damage || !release.flattened) return damage;
  call.lose("item-data", "the damage value is dropped: an item has none from 1.13");
  return undefined;
}

function fitItem(item: ItemHover, target: Target): ItemHover | undefined {
  if (rejects(target, "hover", itemProblem(item, target.release))) return undefined;
  const count = fitCount(item.count, target);
  const components = fitComponents(item.components, target);
  const tag = fitTag(item.tag, target);
  const damage = fitDamage(item.damage, target);
  const isUnchanged =
    count === item.count && components === item.components && tag === item.tag && damage === item.damage;
  return isUnchanged ? item : { ...item, count, components, tag, damage };
}

export function fitHover(hover: HoverEvent, target: Target): HoverEvent | undefined {
  switch (hover.action) {
    case "show_text":
      return hover;
    case "show_item":
      return fitItem(hover, target);
    case "show_entity":
      return rejects(target, "hover", target.release.flattened && registryIdProblem(hover.id)) ? undefined : hover;
    case "show_achievement":
      if (target.release.achievementHover) return hover;
      target.call.lose("hover", "the hover is dropped: show_achievement was removed in 1.12");
      return undefined;
  }
}
