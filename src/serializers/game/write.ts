// The one mapping from components to the game's keys, for JSON, SNBT and binary NBT alike.
import {
  isComponentArgument,
  sideBySide,
  type Component,
  type PlayerProfile,
  type TranslationArgument,
} from "../../model/component.js";
import { fullId, uuidToInts } from "../../model/ids.js";
import { runsOf } from "../../model/runs.js";
import { isUnstyled, NO_STYLE, setsOnlyColor, type Style } from "../../model/style.js";
import { JsonOutput } from "../json/output.js";
import { fit } from "./fit.js";
import { KEY } from "./keys.js";
import { ELEMENT, writeTag, type Key, type Output } from "./output.js";
import type { Target } from "./target.js";
import { writeClick, writeHover } from "./write-events.js";

/** From this many components down, children are written side by side. That leaves NBT depth for their hovers. */
const FLAT_FROM = 100;

export class ComponentWriter {
  constructor(
    readonly out: Output,
    readonly target: Target,
  ) {}

  write(key: Key, component: Component, depth: number): void {
    this.writeFitted(key, this.prepare(component), depth, true);
  }

  optionalString(key: Key, value: string | undefined): void {
    if (value !== undefined) this.out.string(key, value);
  }

  protected prepare(component: Component): Component {
    return fit(component, this.target);
  }

  protected isBare(component: Component): component is Component & { type: "text" } {
    return (
      component.type === "text" &&
      component.children.length === 0 &&
      this.target.release.bareStrings === true &&
      isUnstyled(component.style)
    );
  }

  protected writeFitted(key: Key, component: Component, depth: number, mayBeBare: boolean): void {
    const { out } = this;
    if (mayBeBare && this.isBare(component)) return out.string(key, component.text);
    out.openCompound(key);
    if (component.type === "text") out.string(KEY.text, component.text);
    else this.writeContent(component, depth + 1);
    if (component.style !== NO_STYLE) this.writeStyle(component.style, depth + 1);
    if (component.children.length > 0) {
      const children = depth < FLAT_FROM ? component.children : runsOf(sideBySide(component.children));
      if (children.length > 0) this.writeList(KEY.extra, children, depth + 1);
    }
    out.closeCompound();
  }

  writeList(key: Key, items: readonly TranslationArgument[], depth: number): void {
    this.out.openList(key, items.length, "mixed");
    for (const item of items) {
      if (isComponentArgument(item)) this.write(ELEMENT, item, depth);
      else writeTag(this.out, ELEMENT, item);
    }
    this.out.closeList();
  }

  private writeContent(component: Exclude<Component, { type: "text" }>, depth: number): void {
    const { out } = this;
    switch (component.type) {
      case "translatable":
        out.string(KEY.translate, component.key);
        this.optionalString(KEY.fallback, component.fallback);
        if (component.args.length > 0) this.writeList(KEY.with, component.args, depth);
        return;
      case "keybind":
        return out.string(KEY.keybind, component.key);
      case "score":
        out.openCompound(KEY.score);
        out.string(KEY.name, component.name);
        out.string(KEY.objective, component.objective);
        this.optionalString(KEY.value, component.value);
        return out.closeCompound();
      case "selector":
        out.string(KEY.selector, component.pattern);
        break;
      case "nbt":
        out.string(KEY.nbt, component.path);
        out.string(KEY[component.source], component.source === "storage" ? fullId(component.target) : component.target);
        if (component.interpret || !this.target.release.nbtComponents)
          out.boolean(KEY.interpret, component.interpret ?? false);
        if (component.plain) out.boolean(KEY.plain, true);
        break;
      case "sprite":
        if (component.atlas !== undefined && fullId(component.atlas) !== "minecraft:blocks")
          out.string(KEY.atlas, fullId(component.atlas));
        out.string(KEY.sprite, fullId(component.sprite));
        break;
      case "playerHead":
        this.writeProfile(component.profile);
        if (!component.hat) out.boolean(KEY.hat, false);
    }
    if ("separator" in component && component.separator) this.write(KEY.separator, component.separator, depth);
    if ("fallback" in component && component.fallback) this.write(KEY.fallback, component.fallback, depth);
  }

  private writeProfile(profile: PlayerProfile): void {
    const { out } = this;
    out.openCompound(KEY.player);
    this.optionalString(KEY.name, profile.name);
    if (profile.id !== undefined) out.array(KEY.id, { type: "intArray", value: uuidToInts(profile.id) });
    if (profile.properties?.length) {
      out.openList(KEY.properties, profile.properties.length, "compound");
      for (const property of profile.properties) {
        out.openCompound(ELEMENT);
        for (const field of ["name", "value", "signature"] as const) this.optionalString(KEY[field], property[field]);
        out.closeCompound();
      }
      out.closeList();
    }
    for (const field of ["texture", "cape", "elytra"] as const)
      this.optionalString(KEY[field], profile[field] && fullId(profile[field]));
    this.optionalString(KEY.model, profile.model);
    out.closeCompound();
  }

  private writeStyle(style: Style, depth: number): void {
    const { out } = this;
    const { color } = style;
    if (color !== undefined && !this.target.call.handMade) out.word(KEY.color, color);
    else if (color !== undefined) out.string(KEY.color, color[0] === "#" ? color.toUpperCase() : color);
    if (setsOnlyColor(style)) return;
    const { bold, italic, underlined, strikethrough, obfuscated, font, shadowColor, insertion, click, hover } = style;
    if (bold !== undefined) out.boolean(KEY.bold, bold);
    if (italic !== undefined) out.boolean(KEY.italic, italic);
    if (underlined !== undefined) out.boolean(KEY.underlined, underlined);
    if (strikethrough !== undefined) out.boolean(KEY.strikethrough, strikethrough);
    if (obfuscated !== undefined) out.boolean(KEY.obfuscated, obfuscated);
    if (font !== undefined) out.string(KEY.font, fullId(font));
    if (shadowColor !== undefined) out.number(KEY.shadow_color, { type: "int", value: shadowColor | 0 });
    if (insertion !== undefined) out.string(KEY.insertion, insertion);
    if (click) writeClick(this, click);
    if (hover) writeHover(this, hover, depth);
  }

  /** A component as JSON text, for the places where a release keeps JSON in a string. */
  json(component: Component): string {
    return jsonText(component, { ...this.target, spelling: "json" });
  }
}

export function jsonText(component: Component, target: Target): string {
  const out = new JsonOutput(target.call);
  new ComponentWriter(out, target).write(ELEMENT, component, 0);
  return out.toString();
}
