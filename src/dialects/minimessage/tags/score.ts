import { BARE, type ScoreComponent } from "../../../model/component.js";
import type { Tag, TagParts, TagWriter } from "../tag.js";

export const score: Tag = {
  group: "score",
  names: ["score"],
  read([name, objective]) {
    if (name === undefined || objective === undefined) return "it needs a holder and an objective";
    return { kind: "content", value: { type: "score", name, objective, ...BARE } };
  },
};

export function writeScore({ name, objective, value }: ScoreComponent, { call }: TagWriter): TagParts {
  if (value !== undefined) call.lose("content", "a score's value is dropped: minimessage has no way to write it");
  return ["score", name, objective];
}
