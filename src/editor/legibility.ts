// Keeps text in its exact colour readable in light and dark themes, by a background behind it.
import { channelsOf, rgbOf, type Color } from "../model/color.js";

/** The contrast that WCAG asks for large text and controls. With its 4.5, most of the game's colours would fail. */
const LEAST_CONTRAST = 3;

/** The game's black and dark blue are below it, and its dark red and dark grey above. */
const NEARLY_BLACK_LUMINANCE = 0.04;

/** WCAG's relative luminance. */
function luminanceOf(color: Color): number {
  const [red, green, blue] = channelsOf(rgbOf(color)).map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

export const isNearlyBlack = (color: Color): boolean => luminanceOf(color) < NEARLY_BLACK_LUMINANCE;

/** It takes the luminances of a text and of what is behind it. */
const isReadable = (text: number, behind: number): boolean =>
  (Math.max(text, behind) + 0.05) / (Math.min(text, behind) + 0.05) >= LEAST_CONTRAST;

/** A kind of theme. A colour that cannot be read on the editor's own background can be read on the contrasting one. */
class Theme {
  private readonly editorLuminance: number;
  private readonly contrastingLuminance: number;

  constructor(
    editorBackground: Color,
    private readonly contrastingBackground: Color,
  ) {
    this.editorLuminance = luminanceOf(editorBackground);
    this.contrastingLuminance = luminanceOf(contrastingBackground);
  }

  /** If one colour of a gradient needs a background, all that are readable on it get it, so that it has no gaps. */
  backgroundsFor(luminances: readonly number[]): (string | undefined)[] {
    const isNeeded = luminances.some((luminance) => !isReadable(luminance, this.editorLuminance));
    return luminances.map((luminance) =>
      isNeeded && isReadable(luminance, this.contrastingLuminance) ? this.contrastingBackground : undefined,
    );
  }
}

const LIGHT = new Theme("#ffffff", "#2b2b2b");
const DARK = new Theme("#1f1f1f", "#c6c6c6");

export interface Backgrounds {
  readonly light?: string;
  readonly dark?: string;
}

/** For each of the colours of one text, in order. One that is readable as it is in both themes may have none. */
export function backgroundsOf(colors: readonly Color[]): (Backgrounds | undefined)[] {
  const luminances = colors.map(luminanceOf);
  const inDarkTheme = DARK.backgroundsFor(luminances);
  return LIGHT.backgroundsFor(luminances).map((light, index) => {
    const dark = inDarkTheme[index];
    return light || dark ? { ...(light && { light }), ...(dark && { dark }) } : undefined;
  });
}
