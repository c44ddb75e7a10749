// What is behind the text in each frame. These are plain shapes of our own, and not the game's textures.
import type { Rectangle } from "./outline.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Patch extends Rectangle {
  readonly rgb: number;
}

/** The patches of a picture of this size, from the back to the front. */
export type Backdrop = (size: Size) => Patch[];

/** The whole picture, less a margin at the sides and one at the top and the bottom. */
function inset({ width, height }: Size, rgb: number, x = 0, y = x): Patch {
  return { x, y, width: width - 2 * x, height: height - 2 * y, rgb };
}

/** As `inset`, but without its four corner pixels. */
function rounded(size: Size, rgb: number, margin = 0): Patch[] {
  return [inset(size, rgb, margin + 1, margin), inset(size, rgb, margin, margin + 1)];
}

/** The game's chat is half see-through. This is opaque, so that the text can be read on any page. */
export const chatBackdrop: Backdrop = (size) => [inset(size, 0x1c2026)];

export const tooltipBackdrop: Backdrop = (size) => [
  ...rounded(size, 0x100010),
  inset(size, 0x24015b, 1),
  inset(size, 0x100010, 2),
];

/** A block of grass, where a server has its icon. */
const SERVER_ICON: readonly Patch[] = [
  { x: 2, y: 2, width: 32, height: 32, rgb: 0x79553a },
  { x: 2, y: 2, width: 32, height: 8, rgb: 0x5f9f35 },
  { x: 6, y: 10, width: 8, height: 4, rgb: 0x5f9f35 },
  { x: 22, y: 10, width: 4, height: 4, rgb: 0x5f9f35 },
  { x: 10, y: 22, width: 4, height: 4, rgb: 0x593d29 },
  { x: 26, y: 26, width: 4, height: 4, rgb: 0x593d29 },
  { x: 18, y: 18, width: 4, height: 4, rgb: 0x966c4a },
];

export const serverListBackdrop: Backdrop = (size) => {
  const signalBars = [2, 3, 4, 5, 7].map((height, index) => ({
    x: size.width - 13 + 2 * index,
    y: 10 - height,
    width: 1,
    height,
    rgb: 0x00ff21,
  }));
  return [inset(size, 0x808080), inset(size, 0x000000, 1), ...SERVER_ICON, ...signalBars];
};

export const bookBackdrop: Backdrop = (size) => {
  const stitches = [0.15, 0.5, 0.85].map((share) => ({
    x: 2,
    y: Math.round(share * size.height) - 4,
    width: 6,
    height: 8,
    rgb: 0x9c2b1f,
  }));
  return [
    ...rounded(size, 0x4c2a12),
    inset(size, 0x80502a, 1),
    ...rounded(size, 0xe6d9b8, 4),
    inset(size, 0xfdf7e7, 6),
    ...stitches,
  ];
};

export const signBackdrop: Backdrop = (size) => {
  const seams = [0.25, 0.5, 0.75].map((share) => ({
    x: 1,
    y: Math.round(share * size.height),
    width: size.width - 2,
    height: 1,
    rgb: 0xaf8a55,
  }));
  return [inset(size, 0x7e6237), inset(size, 0xb8945f, 1), ...seams];
};

/** The room that a hanging sign's chains take above its board. */
export const CHAIN_LENGTH = 8;

export const hangingSignBackdrop: Backdrop = ({ width, height }) => {
  const board = signBackdrop({ width, height: height - CHAIN_LENGTH });
  const chains = [10, width - 12].map((x) => ({ x, y: 0, width: 2, height: CHAIN_LENGTH, rgb: 0x4a5063 }));
  return [...chains, ...board.map((patch) => ({ ...patch, y: patch.y + CHAIN_LENGTH }))];
};
