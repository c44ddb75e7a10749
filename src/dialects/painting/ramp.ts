// Mixing two colours as Adventure does, in 32-bit floats to the bit. MineDown does the same.
const f = Math.fround;

export const mixChannel = (share: number, from: number, to: number): number =>
  Math.floor(f(from + f(share * (to - from))) + 0.5);

/** The RGB that lies `share` of the way between two others. */
export function mix(share: number, from: number, to: number): number {
  const clamped = Math.min(1, Math.max(0, share));
  const red = mixChannel(clamped, (from >> 16) & 255, (to >> 16) & 255);
  const green = mixChannel(clamped, (from >> 8) & 255, (to >> 8) & 255);
  const blue = mixChannel(clamped, from & 255, to & 255);
  return (red << 16) | (green << 8) | blue;
}
