import { styleEffect, type Tag } from "../tag.js";

export const insert: Tag = {
  group: "insertion",
  names: ["insert"],
  read: ([insertion]) => (insertion === undefined ? "it needs text" : styleEffect({ insertion })),
};
