import type { Format } from "../../core/format.js";
import { writeSvg } from "./write.js";

/** A picture, for `createInksac`. */
export const svg: Format = {
  name: "svg",
  description: "A picture, with the game's widths and an optional frame",
  write: writeSvg,
};
