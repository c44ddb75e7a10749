// How styled text looks in VS Code. Each different look needs a decoration type of its own.
import type { DecorationRenderOptions, ThemableDecorationRenderOptions } from "vscode";
import type { StylesParams } from "../language-server/protocol.js";

export type StyledRange = StylesParams["styles"][number];

/** VS Code pastes these values into a stylesheet, so nothing else may pass. */
function cssColor(color: string | undefined): string | undefined {
  return color !== undefined && /^#[0-9a-f]{6}$/i.test(color) ? color : undefined;
}

export function textLook(style: StyledRange): DecorationRenderOptions {
  const lines = [style.underlined && "underline", style.strikethrough && "line-through"].filter(Boolean);
  return {
    color: cssColor(style.color),
    fontWeight: style.bold && "bold",
    fontStyle: style.italic && "italic",
    textDecoration: lines.join(" ") || undefined,
    // Obfuscated text must stay readable, so it is only marked, with a dotted line above and below.
    ...(style.obfuscated && { borderStyle: "dotted", borderWidth: "1px 0" }),
  };
}

/** The cursor would be invisible on our backgrounds, so a strip of the editor's own background is drawn under it. */
const CURSOR_GAP = { borderStyle: "solid", borderWidth: "0 0 0 3px", borderColor: { id: "editor.background" } };

/** VS Code applies `light` and `dark` in the high-contrast theme of that kind too. */
export function backgroundLook({ backgrounds }: StyledRange, startsAtCursor: boolean): DecorationRenderOptions {
  const inTheme = (color: string | undefined): ThemableDecorationRenderOptions | undefined =>
    color === undefined ? undefined : { backgroundColor: cssColor(color), ...(startsAtCursor && CURSOR_GAP) };
  return { light: inTheme(backgrounds?.light), dark: inTheme(backgrounds?.dark) };
}
