import { NO_ARGUMENTS, type Tag } from "../tag.js";

export const reset: Tag = {
  group: "reset",
  names: ["reset"],
  read: (args) => (args.length > 0 ? NO_ARGUMENTS : { kind: "reset", value: undefined }),
};
