import type { Palette } from "../../painting/palette.js";
import { integerArgument, notA } from "../arguments.js";
import type { Tag } from "../tag.js";

const f = Math.fround;

const rgb = (red: number, green: number, blue: number): number => (red << 16) | (green << 8) | blue;

/** Goes once round the colour wheel, in Adventure's 32-bit floats. A phase is a tenth of a turn. */
export function rainbowPalette(reversed: boolean, phase: number): Palette {
  return (index, size) => {
    const turn = (f((reversed ? size - 1 - index : index) / size) + phase / 10) % 1;
    const hue = f(f(turn < 0 ? turn + 1 : turn) * 6);
    const sector = Math.floor(hue);
    const falling = f(1 - f(hue - sector));
    const down = f(falling * 255) | 0;
    const up = f(f(1 - falling) * 255) | 0;
    switch (sector) {
      case 0:
        return rgb(255, up, 0);
      case 1:
        return rgb(down, 255, 0);
      case 2:
        return rgb(0, 255, up);
      case 3:
        return rgb(0, down, 255);
      case 4:
        return rgb(up, 0, 255);
      default:
        return rgb(255, 0, down);
    }
  };
}

export const rainbow: Tag = {
  group: "rainbow",
  names: ["rainbow"],
  read([text = ""]) {
    const reversed = text.startsWith("!");
    const phase = integerArgument(text.slice(reversed ? 1 : 0) || "0");
    if (phase === undefined) return notA("a whole number", text);
    return { kind: "paint", value: rainbowPalette(reversed, phase) };
  },
};
