import { GAME_VERSIONS, type AnyOptions, type CommandOptions } from "inksac";

export const LEGACY_OPTIONS = ["pluginColors", "keepLinks", "bothMarkers", "mixed"] as const;

/** All that a link holds. */
export interface State {
  readonly from: string;
  readonly text: string;
  readonly version: string;
  readonly item: boolean;
  /** Those of `LEGACY_OPTIONS` that are on. */
  readonly legacy: readonly string[];
  /** Empty for each format's own spelling. */
  readonly hex: string;
  /** This and `itemId` are empty for the command's default. */
  readonly target: string;
  readonly itemId: string;
  readonly output: string;
}

export const DEFAULTS: Omit<State, "from" | "text"> = {
  version: GAME_VERSIONS.at(-1)!,
  item: false,
  legacy: ["pluginColors", "keepLinks"],
  hex: "",
  target: "",
  itemId: "",
  output: "tellraw",
};

export const isLegacy = (from: string): boolean => from === "ampersand" || from === "section";

export const readOptions = ({ from, legacy }: State): AnyOptions =>
  Object.fromEntries(LEGACY_OPTIONS.map((name) => [name, isLegacy(from) && legacy.includes(name)]));

export const writeOptions = ({ version, item, hex, target, itemId }: State): CommandOptions => ({
  version,
  item,
  hex: (hex || undefined) as CommandOptions["hex"],
  target: target || undefined,
  itemId: itemId || undefined,
});
