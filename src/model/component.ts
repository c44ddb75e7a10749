import type { NbtBoolean, NbtNumber } from "./nbt.js";
import { NO_STYLE, type Style } from "./style.js";

/** What every component has. */
export interface ComponentBase {
  readonly style: Style;
  /** Shown after the component's own content; they inherit its style. */
  readonly children: readonly Component[];
}

/** Literal text. */
export interface TextComponent extends ComponentBase {
  readonly type: "text";
  readonly text: string;
}

/** An argument of a translation. Numbers keep their type because it decides how the game prints them. */
export type TranslationArgument = Component | NbtNumber | NbtBoolean;

/** Text that the client looks up in its language. */
export interface TranslatableComponent extends ComponentBase {
  readonly type: "translatable";
  readonly key: string;
  readonly args: readonly TranslationArgument[];
  readonly fallback?: string;
}

/** The key that the player has bound to an action, such as `key.jump`. */
export interface KeybindComponent extends ComponentBase {
  readonly type: "keybind";
  readonly key: string;
}

/** A scoreboard value. */
export interface ScoreComponent extends ComponentBase {
  readonly type: "score";
  readonly name: string;
  readonly objective: string;
  /** The value itself, which releases up to 1.15 can carry. */
  readonly value?: string;
}

/** The names of the entities that a selector matches. */
export interface SelectorComponent extends ComponentBase {
  readonly type: "selector";
  readonly pattern: string;
  readonly separator?: Component;
}

/** A value from the NBT of a block, an entity or a storage. */
export interface NbtComponent extends ComponentBase {
  readonly type: "nbt";
  readonly path: string;
  readonly source: "block" | "entity" | "storage";
  /** Coordinates, a selector or an id, according to `source`. */
  readonly target: string;
  readonly interpret?: boolean;
  readonly plain?: boolean;
  readonly separator?: Component;
}

/** A picture from a texture atlas. */
export interface SpriteComponent extends ComponentBase {
  readonly type: "sprite";
  readonly sprite: string;
  /** Left out, it is `minecraft:blocks`. */
  readonly atlas?: string;
  readonly fallback?: Component;
}

/** Whose head to show. */
export interface PlayerProfile {
  readonly name?: string;
  /** A UUID with hyphens. */
  readonly id?: string;
  readonly properties?: readonly { readonly name: string; readonly value: string; readonly signature?: string }[];
  readonly texture?: string;
  readonly cape?: string;
  readonly elytra?: string;
  readonly model?: "wide" | "slim";
}

/** A player's face. */
export interface PlayerHeadComponent extends ComponentBase {
  readonly type: "playerHead";
  readonly profile: PlayerProfile;
  readonly hat: boolean;
  readonly fallback?: Component;
}

/** Formatted text as immutable plain data. It belongs to no game version. */
export type Component =
  | TextComponent
  | TranslatableComponent
  | KeybindComponent
  | ScoreComponent
  | SelectorComponent
  | NbtComponent
  | SpriteComponent
  | PlayerHeadComponent;

export const NO_CHILDREN: readonly never[] = Object.freeze([]);

/** No style and no children. Spread it after the fields of some content to make a component. */
export const BARE: ComponentBase = { style: NO_STYLE, children: NO_CHILDREN };

export function textOf(text: string, style = NO_STYLE, children: readonly Component[] = NO_CHILDREN): TextComponent {
  return { type: "text", text, style, children };
}

/** The same content with another style and other children. */
export function restyled(component: Component, style: Style, children: readonly Component[] = NO_CHILDREN): Component {
  return component.type === "text" ? textOf(component.text, style, children) : { ...component, style, children };
}

/** Pieces next to each other, none inheriting from another. */
export function sideBySide(pieces: readonly Component[]): Component {
  return pieces.length === 1 ? pieces[0]! : textOf("", NO_STYLE, pieces);
}

export const isComponentArgument = (argument: TranslationArgument): argument is Component =>
  argument.type === "text" || "style" in argument;

/** Whether a value of unknown origin is meant as a component. */
export const looksLikeComponent = (value: unknown): value is Component =>
  typeof value === "object" && value !== null && "type" in value && "style" in value && "children" in value;
