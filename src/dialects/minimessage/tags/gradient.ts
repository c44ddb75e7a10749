import { gradientPalette, rampArguments } from "../ramp.js";
import type { Tag } from "../tag.js";

const WHITE_TO_BLACK = [0xffffff, 0x000000];

export const gradient: Tag = {
  group: "gradient",
  names: ["gradient"],
  read(args) {
    const ramp = rampArguments(args);
    if (typeof ramp === "string") return ramp;
    const stops = ramp.stops.length > 0 ? ramp.stops : WHITE_TO_BLACK;
    return { kind: "paint", value: gradientPalette({ stops, phase: ramp.phase }) };
  },
};
