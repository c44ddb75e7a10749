// Makes one component fit a release. It looks at that component alone, and returns it unchanged if it can.
import { since } from "../../core/versions.js";
import { restyled, textOf, type Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import { runsOf } from "../../model/runs.js";
import { setsOnlyColor } from "../../model/style.js";
import { splitTemplate } from "../../translation/format.js";
import { namedColorFor, standInText } from "../stand-in.js";
import { fitClick, fitHover } from "./fit-events.js";
import { idProblem, nbtProblem, profileProblem, selectorProblem } from "./rules.js";
import { lacks, rejects, type Target } from "./target.js";

/** Undefined if text must stand in. */
function fitContent(component: Component, target: Target): Component | undefined {
  const { release, call } = target;
  const dropping = (field: string): Component | undefined => fitContent({ ...component, [field]: undefined }, target);
  if ("separator" in component && component.separator && lacks(target, "separator", "content", "a separator"))
    return dropping("separator");
  switch (component.type) {
    case "text":
      return component;
    case "translatable":
      if (!release.flattened && target.validate && !splitTemplate(component.key, Infinity, false)) {
        call.lose("translation", `up to 1.12 a client crashes on the "%" of ${show(component.key)}, so it is doubled`);
        return fitContent({ ...component, key: component.key.replaceAll("%", "%%") }, target);
      }
      return component.fallback !== undefined &&
        lacks(target, "translationFallback", "content", `the fallback of ${show(component.key)}`)
        ? dropping("fallback")
        : component;
    case "keybind":
      return lacks(target, "keybind", "content", "a keybind") ? undefined : component;
    case "score":
      if (component.value === undefined || release.scoreValue) return component;
      call.lose("content", "a score cannot carry its value from 1.16");
      return dropping("value");
    case "selector":
      return rejects(target, "content", release.checksSelectors && selectorProblem(component.pattern, release))
        ? undefined
        : component;
    case "nbt":
      if (
        lacks(target, component.source === "storage" ? "storage" : "nbtContent", "content", `${component.source} NBT`)
      )
        return undefined;
      if (rejects(target, "content", nbtProblem(component, release))) return undefined;
      if (!component.plain) return component;
      return lacks(target, "plainNbt", "content", "plain") ||
        rejects(target, "content", component.interpret && "plain beside interpret")
        ? dropping("plain")
        : component;
    default: {
      if (lacks(target, "objects", "content", component.type === "sprite" ? "a sprite" : "a player head"))
        return undefined;
      const problem =
        component.type === "sprite"
          ? (idProblem(component.sprite) ?? idProblem(component.atlas))
          : profileProblem(component.profile);
      if (rejects(target, "content", problem)) return undefined;
      return component.fallback && lacks(target, "objectFallback", "content", "an object's fallback")
        ? dropping("fallback")
        : component;
    }
  }
}

function standIn(component: Component): Component {
  const { style, children } = component;
  const fallback = (component.type === "sprite" || component.type === "playerHead") && component.fallback;
  return fallback
    ? textOf("", style, [...runsOf(fallback), ...children])
    : textOf(standInText(component), style, children);
}

export function fit(given: Component, target: Target): Component {
  const component = given.type === "text" ? given : (fitContent(given, target) ?? standIn(given));
  const { style } = component;
  if (target.release.hexColors && setsOnlyColor(style)) return component;
  let { color, font, shadowColor, click, hover } = style;
  if (color !== undefined && !target.release.hexColors)
    color = namedColorFor(color, "hex needs 1.16", target.call, since("hexColors")).name;
  if (font !== undefined && (lacks(target, "font", "font", "a font") || rejects(target, "font", idProblem(font), font)))
    font = undefined;
  if (shadowColor !== undefined && lacks(target, "shadowColor", "shadow", "a shadow colour")) shadowColor = undefined;
  click &&= fitClick(click, target);
  hover &&= fitHover(hover, target);
  const same =
    color === style.color &&
    font === style.font &&
    shadowColor === style.shadowColor &&
    click === style.click &&
    hover === style.hover;
  return same
    ? component
    : restyled(component, { ...style, color, font, shadowColor, click, hover }, component.children);
}
