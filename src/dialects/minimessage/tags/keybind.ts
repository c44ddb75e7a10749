import { BARE } from "../../../model/component.js";
import type { Tag } from "../tag.js";

export const keybind: Tag = {
  group: "keybind",
  names: ["key"],
  read: ([key]) =>
    key === undefined ? "it needs a keybind" : { kind: "content", value: { type: "keybind", key, ...BARE } },
};
