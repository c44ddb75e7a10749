import type { WriteOptions } from "../core/options.js";
import type {
  Component,
  KeybindComponent,
  NbtComponent,
  ScoreComponent,
  SelectorComponent,
} from "../model/component.js";
import type { Language } from "./language.js";

/** What a callback answers: text, a number, a component, or undefined to leave the content unresolved. */
export type Resolution = Component | string | number | undefined;

/** The sources of the values that a component only refers to, which the client or the server would look up. */
export interface Resolvers {
  readonly language?: Language;
  readonly keybind?: (component: KeybindComponent) => Resolution;
  readonly score?: (component: ScoreComponent) => Resolution;
  /** A list of names is joined with the component's separator. */
  readonly selector?: (component: SelectorComponent) => Resolution | readonly Resolution[];
  /** A list of values is joined with the component's separator. */
  readonly nbt?: (component: NbtComponent) => Resolution | readonly Resolution[];
}

/** The options of the writers that show only text. */
export interface ResolvingWriteOptions extends WriteOptions {
  /** Resolves translations, keybinds, scores, selectors and NBT values before writing. */
  readonly resolve?: Resolvers;
}
