import type { Effect, Tag, TagReader } from "./tag.js";
import { click } from "./tags/click.js";
import { color } from "./tags/color.js";
import { decoration } from "./tags/decoration.js";
import { font } from "./tags/font.js";
import { gradient } from "./tags/gradient.js";
import { head } from "./tags/head.js";
import { hover } from "./tags/hover.js";
import { insert } from "./tags/insert.js";
import { keybind } from "./tags/keybind.js";
import { nbt } from "./tags/nbt.js";
import { newline } from "./tags/newline.js";
import { pride } from "./tags/pride.js";
import { rainbow } from "./tags/rainbow.js";
import { reset } from "./tags/reset.js";
import { score } from "./tags/score.js";
import { selector } from "./tags/selector.js";
import { shadow } from "./tags/shadow.js";
import { sprite } from "./tags/sprite.js";
import { transition } from "./tags/transition.js";
import { translatable } from "./tags/translatable.js";

const TAGS = [
  color,
  decoration,
  reset,
  newline,
  font,
  insert,
  shadow,
  click,
  hover,
  gradient,
  rainbow,
  pride,
  transition,
  keybind,
  translatable,
  selector,
  score,
  nbt,
  sprite,
  head,
];

export const TAGS_BY_NAME: ReadonlyMap<string, Tag> = new Map(
  TAGS.flatMap((tag) => tag.names.map((name) => [name, tag])),
);

/** The built-in tag of a name in lower case. */
export const tagNamed = (name: string): Tag | undefined => (name[0] === "#" ? color : TAGS_BY_NAME.get(name));

/** What each name does without arguments. `<key>` and `<color>` do nothing alone, so they are not here. */
export const BARE_EFFECTS = new Map<string, Effect>();
for (const [name, tag] of TAGS_BY_NAME) {
  // A tag uses its reader only to read an argument, so none is needed here.
  const effect = tag.read([], name, undefined as unknown as TagReader);
  // Callers share these values, so they are frozen. `<head>` is left out, since freezing would not reach its profile.
  if (typeof effect === "string" || effect.kind === "leaf") continue;
  Object.freeze(effect.value);
  BARE_EFFECTS.set(name, effect);
}
