import { gradientPalette, rampArguments } from "../ramp.js";
import type { Tag } from "../tag.js";

export const gradient: Tag = {
  group: "gradient",
  names: ["gradient"],
  read(args) {
    const ramp = rampArguments(args);
    if (typeof ramp === "string") return ramp;
    return { kind: "paint", value: gradientPalette(ramp.stops.length > 0 ? ramp : { ...ramp, stops: [0xffffff, 0] }) };
  },
};
