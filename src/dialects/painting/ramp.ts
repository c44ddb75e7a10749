// Mixing two colours as Adventure does, in 32-bit floats to the bit. MineDown does the same.
const f = Math.fround;

export const mixChannel = (t: number, from: number, to: number): number =>
  Math.floor(f(from + f(t * (to - from))) + 0.5);

export function mix(share: number, from: number, to: number): number {
  const t = Math.min(1, Math.max(0, share));
  let mixed = 0;
  for (let shift = 0; shift <= 16; shift += 8)
    mixed |= mixChannel(t, (from >> shift) & 255, (to >> shift) & 255) << shift;
  return mixed;
}
