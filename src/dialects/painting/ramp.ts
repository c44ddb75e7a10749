// Mixing two colours as Adventure does, in 32-bit floats to the bit. MineDown does the same.
const f = Math.fround;

export const mixChannel = (t: number, from: number, to: number): number =>
  Math.floor(f(from + f(t * (to - from))) + 0.5);

export function mix(share: number, from: number, to: number): number {
  const t = Math.min(1, Math.max(0, share));
  const channel = (shift: number): number => mixChannel(t, (from >> shift) & 255, (to >> shift) & 255) << shift;
  return channel(16) | channel(8) | channel(0);
}
