// The one mapping from components to the game's keys, for JSON, SNBT and binary NBT alike.
import type { Color } from "../../model/color.js";
import {
  isComponentArgument,
  sideBySide,
  type Component,
  type NbtComponent,
  type PlayerProfile,
  type ScoreComponent,
  type SpriteComponent,
  type TranslatableComponent,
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

/** From this depth on, a tree is flattened into runs, so that it and its hovers stay within the depth that NBT allows. */
const FLATTEN_DEPTH = 100;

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

  private optionalComponent(key: Key, component: Component | undefined, depth: number): void {
    if (component) this.write(key, component, depth);
  }

  /** Makes a component fit the target, just before it is written. */
  protected prepare(component: Component): Component {
    return fit(component, this.target);
  }

  /** Whether a component can be written as a string alone. */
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
      const children = depth < FLATTEN_DEPTH ? component.children : runsOf(sideBySide(component.children));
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
    switch (component.type) {
      case "translatable":
        return this.writeTranslation(component, depth);
      case "keybind":
        return this.out.string(KEY.keybind, component.key);
      case "score":
        return this.writeScore(component);
      case "selector":
        this.out.string(KEY.selector, component.pattern);
        return this.optionalComponent(KEY.separator, component.separator, depth);
      case "nbt":
        return this.writeNbtValue(component, depth);
      case "sprite":
        return this.writeSprite(component, depth);
      case "playerHead":
        this.writeProfile(component.profile);
        if (!component.hat) this.out.boolean(KEY.hat, false);
        return this.optionalComponent(KEY.fallback, component.fallback, depth);
    }
  }

  private writeTranslation({ key, fallback, args }: TranslatableComponent, depth: number): void {
    this.out.string(KEY.translate, key);
    this.optionalString(KEY.fallback, fallback);
    if (args.length > 0) this.writeList(KEY.with, args, depth);
  }

  private writeScore({ name, objective, value }: ScoreComponent): void {
    const { out } = this;
    out.openCompound(KEY.score);
    out.string(KEY.name, name);
    out.string(KEY.objective, objective);
    this.optionalString(KEY.value, value);
    out.closeCompound();
  }

  private writeNbtValue({ path, source, target, interpret, plain, separator }: NbtComponent, depth: number): void {
    const { out } = this;
    out.string(KEY.nbt, path);
    out.string(KEY[source], source === "storage" ? fullId(target) : target);
    if (interpret || !this.target.release.nbtComponents) out.boolean(KEY.interpret, interpret ?? false);
    if (plain) out.boolean(KEY.plain, true);
    this.optionalComponent(KEY.separator, separator, depth);
  }

  private writeSprite({ sprite, atlas = "blocks", fallback }: SpriteComponent, depth: number): void {
    if (fullId(atlas) !== "minecraft:blocks") this.out.string(KEY.atlas, fullId(atlas));
    this.out.string(KEY.sprite, fullId(sprite));
    this.optionalComponent(KEY.fallback, fallback, depth);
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

  private writeColor(color: Color): void {
    // A reader's colours need no escapes and are in upper case already. A caller's may be in lower case.
    if (!this.target.call.handMade) this.out.safeString(KEY.color, color);
    else this.out.string(KEY.color, color[0] === "#" ? color.toUpperCase() : color);
  }

  private writeStyle(style: Style, depth: number): void {
    const { out } = this;
    const { color } = style;
    if (color !== undefined) this.writeColor(color);
    if (setsOnlyColor(style)) return;
    // Spelled out, because a loop over computed keys is slower.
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
