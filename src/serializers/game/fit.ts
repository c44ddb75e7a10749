// Makes one component fit a release. Its children are not looked at, and a component that fits is not copied.
import { since } from "../../core/versions.js";
import type { Color } from "../../model/color.js";
import {
  restyled,
  textOf,
  type Component,
  type NbtComponent,
  type PlayerHeadComponent,
  type ScoreComponent,
  type SelectorComponent,
  type SpriteComponent,
  type TextComponent,
  type TranslatableComponent,
} from "../../model/component.js";
import { show } from "../../model/error.js";
import { runsOf } from "../../model/runs.js";
import { setsOnlyColor, type Style } from "../../model/style.js";
import { splitTemplate } from "../../translation/format.js";
import { namedColorFor, standInText } from "../stand-in.js";
import { fitClick, fitHover } from "./fit-events.js";
import {
  idProblem,
  isWholeInJson,
  nbtProblem,
  PLAIN_WITH_INTERPRET,
  profileProblem,
  selectorProblem,
} from "./rules.js";
import { lacks, rejects, type Target } from "./target.js";

function reportLostFractions({ args }: TranslatableComponent, { spelling, release, call }: Target): void {
  if (spelling !== "json" || !release.nbtComponents) return;
  const losesFraction = args.some((arg) => (arg.type === "float" || arg.type === "double") && isWholeInJson(arg.value));
  if (losesFraction) call.lose("nbt-type", 'an argument loses its ".0": the game shows a whole JSON number without it');
}

function fitTranslation(given: TranslatableComponent, target: Target): Component {
  reportLostFractions(given, target);
  let component = given;
  const crashesClient = !target.release.flattened && target.validate && !splitTemplate(given.key, Infinity, false);
  if (crashesClient) {
    target.call.lose("translation", `each "%" in ${show(given.key)} is doubled: a client up to 1.12 would crash on it`);
    component = { ...given, key: given.key.replaceAll("%", "%%") };
  }
  if (component.fallback === undefined) return component;
  const dropsFallback = lacks(target, "translationFallback", "content", `the fallback of ${show(component.key)}`);
  return dropsFallback ? { ...component, fallback: undefined } : component;
}

function fitScore(component: ScoreComponent, { release, call }: Target): Component {
  if (component.value === undefined || release.scoreValue) return component;
  call.lose("content", "a score's value is dropped: a score has none from 1.16");
  return { ...component, value: undefined };
}

function fitSeparator<T extends SelectorComponent | NbtComponent>(component: T, target: Target): T {
  const dropsSeparator = component.separator && lacks(target, "separator", "content", "a separator");
  return dropsSeparator ? { ...component, separator: undefined } : component;
}

function fitSelector(component: SelectorComponent, target: Target): Component | undefined {
  const { release } = target;
  const problem = release.checksSelectors && selectorProblem(component.pattern, release);
  return rejects(target, "content", problem) ? undefined : component;
}

function fitNbt(component: NbtComponent, target: Target): Component | undefined {
  const feature = component.source === "storage" ? "storage" : "nbtContent";
  if (lacks(target, feature, "content", `${component.source} NBT`)) return undefined;
  if (rejects(target, "content", nbtProblem(component, target.release))) return undefined;
  if (!component.plain) return component;
  const dropsPlain =
    lacks(target, "plainNbt", "content", "plain on an NBT value") ||
    rejects(target, "content", component.interpret && PLAIN_WITH_INTERPRET);
  return dropsPlain ? { ...component, plain: undefined } : component;
}

function fitObject(component: SpriteComponent | PlayerHeadComponent, target: Target): Component | undefined {
  const isSprite = component.type === "sprite";
  if (lacks(target, "objects", "content", isSprite ? "a sprite" : "a player head")) return undefined;
  const problem = isSprite
    ? (idProblem(component.sprite) ?? idProblem(component.atlas))
    : profileProblem(component.profile);
  if (rejects(target, "content", problem)) return undefined;
  const dropsFallback = component.fallback && lacks(target, "objectFallback", "content", "an object's fallback");
  return dropsFallback ? { ...component, fallback: undefined } : component;
}

/** Gives undefined if the content must be replaced by text. */
function fitContent(component: Exclude<Component, TextComponent>, target: Target): Component | undefined {
  switch (component.type) {
    case "translatable":
      return fitTranslation(component, target);
    case "keybind":
      return lacks(target, "keybind", "content", "a keybind") ? undefined : component;
    case "score":
      return fitScore(component, target);
    case "selector":
      return fitSelector(fitSeparator(component, target), target);
    case "nbt":
      return fitNbt(fitSeparator(component, target), target);
    default:
      return fitObject(component, target);
  }
}

function replacedByText(component: Component): Component {
  const { style, children } = component;
  const isObject = component.type === "sprite" || component.type === "playerHead";
  if (isObject && component.fallback) return textOf("", style, [...runsOf(component.fallback), ...children]);
  return textOf(standInText(component), style, children);
}

function fitColor(color: Color | undefined, { release, call }: Target): Color | undefined {
  if (color === undefined || release.hexColors) return color;
  return namedColorFor(color, "hex needs 1.16", call, since("hexColors")).name;
}

function fitFont(font: string | undefined, target: Target): string | undefined {
  if (font === undefined || lacks(target, "font", "font", "a font")) return undefined;
  return rejects(target, "font", idProblem(font), font) ? undefined : font;
}

function fitShadow(shadowColor: number | undefined, target: Target): number | undefined {
  if (shadowColor === undefined || lacks(target, "shadowColor", "shadow", "a shadow colour")) return undefined;
  return shadowColor;
}

function fitStyle(style: Style, target: Target): Style {
  const { color, font, shadowColor, click, hover } = style;
  const fitted = {
    color: fitColor(color, target),
    font: fitFont(font, target),
    shadowColor: fitShadow(shadowColor, target),
    click: click && fitClick(click, target),
    hover: hover && fitHover(hover, target),
  };
  const isUnchanged =
    fitted.color === color &&
    fitted.font === font &&
    fitted.shadowColor === shadowColor &&
    fitted.click === click &&
    fitted.hover === hover;
  return isUnchanged ? style : { ...style, ...fitted };
}

export function fit(given: Component, target: Target): Component {
  const component = given.type === "text" ? given : (fitContent(given, target) ?? replacedByText(given));
  if (target.release.hexColors && setsOnlyColor(component.style)) return component;
  const style = fitStyle(component.style, target);
  return style === component.style ? component : restyled(component, style, component.children);
}
