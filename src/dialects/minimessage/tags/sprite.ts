import { BARE, type SpriteComponent } from "../../../model/component.js";
import { isId, shortId } from "../../../model/ids.js";
import { idArgument, notA } from "../arguments.js";
import type { Tag, TagParts } from "../tag.js";

export const sprite: Tag = {
  group: "sprite",
  names: ["sprite"],
  read([first, second]) {
    const id = idArgument(second ?? first);
    const atlas = second === undefined ? undefined : idArgument(first);
    if (!id) return notA("an id", second ?? first);
    if (second !== undefined && !atlas) return notA("an id", first);
    return { kind: "leaf", value: { type: "sprite", sprite: id, ...(atlas && { atlas }), ...BARE } };
  },
};

export function writeSprite(component: SpriteComponent): TagParts | undefined {
  const ids = component.atlas === undefined ? [component.sprite] : [component.atlas, component.sprite];
  return ids.every(isId) ? ["sprite", ...ids.map(shortId)] : undefined;
}
