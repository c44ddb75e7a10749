import type { Palette } from "../../painting/palette.js";
import { integerArgument, notA } from "../arguments.js";
import type { Tag } from "../tag.js";

const f = Math.fround;

export function rainbowPalette(reversed: boolean, phase: number): Palette {
  return (index, size) => {
    const turn = (f((reversed ? size - 1 - index : index) / size) + phase / 10) % 1;
    const hue = f(f(turn < 0 ? turn + 1 : turn) * 6);
    const sector = Math.floor(hue);
    const falling = f(1 - f(hue - sector));
    const [down, up] = [f(falling * 255) | 0, f(f(1 - falling) * 255) | 0];
    if (sector < 2) return sector === 0 ? 0xff0000 | (up << 8) : (down << 16) | 0xff00;
    if (sector < 4) return sector === 2 ? 0xff00 | up : (down << 8) | 0xff;
    return sector === 4 ? (up << 16) | 0xff : 0xff0000 | down;
  };
}

export const rainbow: Tag = {
  group: "rainbow",
  names: ["rainbow"],
  read([text = ""]) {
    const reversed = text.startsWith("!");
    const phase = integerArgument(text.slice(reversed ? 1 : 0) || "0");
    return phase === undefined
      ? notA("a whole number", text)
      : { kind: "paint", value: rainbowPalette(reversed, phase) };
  },
};
