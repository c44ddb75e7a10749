// Keeps text in its exact colour readable in light and dark themes, by a background behind it.
import { channelsOf, rgbOf, type Color } from "../model/color.js";

/** The contrast that WCAG asks for large text and controls. Its 4.5 would put most of the game's colours on a patch. */
const LEAST_CONTRAST = 3;

/** WCAG's relative luminance. */
function luminanceOf(color: Color): number {
  const [red, green, blue] = channelsOf(rgbOf(color)).map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

const isReadable = (text: number, behind: number): boolean =>
  (Math.max(text, behind) + 0.05) / (Math.min(text, behind) + 0.05) >= LEAST_CONTRAST;

/** A kind of theme. Every colour is readable on its page or on its patch. */
class Theme {
  private readonly pageLuminance: number;
  private readonly patchLuminance: number;

  constructor(
    page: Color,
    private readonly patch: Color,
  ) {
    this.pageLuminance = luminanceOf(page);
    this.patchLuminance = luminanceOf(patch);
  }

  /** If one colour of a gradient needs the patch, all that are readable on it get it, so that it is not cut up. */
  patchesFor(luminances: readonly number[]): (string | undefined)[] {
    const needsPatch = luminances.some((luminance) => !isReadable(luminance, this.pageLuminance));
    return luminances.map((luminance) =>
      needsPatch && isReadable(luminance, this.patchLuminance) ? this.patch : undefined,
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
  const inDarkTheme = DARK.patchesFor(luminances);
  return LIGHT.patchesFor(luminances).map((light, index) => {
    const dark = inDarkTheme[index];
    return light || dark ? { ...(light && { light }), ...(dark && { dark }) } : undefined;
  });
}
