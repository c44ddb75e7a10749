import { InksacError, show } from "../model/error.js";
import type { Call } from "./context.js";

/** What a release has or does. */
interface Features {
  bareStrings?: boolean;
  achievementHover?: boolean;
  scoreValue?: boolean;
  keybind?: boolean;
  actionBar?: boolean;
  /** Chat takes 256 characters, and not 100. */
  longChat?: boolean;
  /** Names are JSON, items have no damage value, and an entity's type is an id. */
  flattened?: boolean;
  jsonLore?: boolean;
  singleQuotes?: boolean;
  woodSigns?: boolean;
  nbtContent?: boolean;
  storage?: boolean;
  copyToClipboard?: boolean;
  hexColors?: boolean;
  font?: boolean;
  hoverContents?: boolean;
  separator?: boolean;
  commandNeedsSlash?: boolean;
  translationFallback?: boolean;
  missingArgumentFails?: boolean;
  signSides?: boolean;
  /** Components travel as NBT and are read strictly. */
  nbtComponents?: boolean;
  itemComponents?: boolean;
  writesCountOfOne?: boolean;
  nearestEntitySelector?: boolean;
  checksSelectors?: boolean;
  shadowColor?: boolean;
  /** `click_event` and `hover_event` with inlined fields, and SNBT text in a new grammar. */
  snbtComponents?: boolean;
  dialogs?: boolean;
  objects?: boolean;
  plainNbt?: boolean;
  objectFallback?: boolean;
  /** And nothing may be left over after a selector, a path or a position. */
  checksNbtPaths?: boolean;
  signsNeedOpFeatures?: boolean;
}

export type Feature = keyof Features;
export type Release = Readonly<Features> & { readonly name: string };

/** What each release changed. To add a release, add a row. */
const CHANGES: readonly (readonly [string, Features])[] = [
  ["1.8", { bareStrings: true, achievementHover: true, scoreValue: true }],
  ["1.9", { bareStrings: false }],
  ["1.11", { actionBar: true, longChat: true }],
  ["1.12", { keybind: true, achievementHover: false }],
  ["1.13", { flattened: true }],
  ["1.14", { nbtContent: true, singleQuotes: true, jsonLore: true, woodSigns: true }],
  ["1.15", { storage: true, copyToClipboard: true }],
  ["1.16", { hexColors: true, font: true, hoverContents: true, scoreValue: false }],
  ["1.17", { separator: true }],
  ["1.19.1", { commandNeedsSlash: true }],
  ["1.19.4", { translationFallback: true, missingArgumentFails: true }],
  ["1.20", { signSides: true }],
  ["1.20.3", { nbtComponents: true, bareStrings: true }],
  ["1.20.5", { itemComponents: true, writesCountOfOne: true }],
  ["1.21", { nearestEntitySelector: true }],
  ["1.21.2", { checksSelectors: true }],
  ["1.21.4", { shadowColor: true }],
  ["1.21.5", { snbtComponents: true, commandNeedsSlash: false }],
  ["1.21.6", { dialogs: true }],
  ["1.21.9", { objects: true }],
  ["26.1", { plainNbt: true, objectFallback: true, checksNbtPaths: true, writesCountOfOne: false }],
  ["26.3", { signsNeedOpFeatures: true }],
];

/** The releases that changed something for text, oldest first, and the newest known. Any release between will do too. */
export const GAME_VERSIONS: readonly string[] = Object.freeze(CHANGES.map(([name]) => name));

const RELEASES: Release[] = [];
for (const [name, changes] of CHANGES) RELEASES.push({ ...RELEASES.at(-1), ...changes, name });
export const NEWEST = RELEASES.at(-1)!;

/** 1.21.11 is followed by 26.1. A server's name may stand before it, and that of a pre-release or a build after it. */
const RELEASE_NAME =
  /^(?:[A-Za-z][A-Za-z-]* )?((?:1\.(?:[89]|1\d|2[01])|(?:2[6-9]|[3-9]\d)\.[1-9]\d?)(?:\.\d\d?)?)(?:[- ][A-Za-z][\w. -]*)?$/;

/** A number that sorts releases. It is NaN for what names none. */
export function rank(version: string): number {
  const [major = NaN, minor = 0, patch = 0] = RELEASE_NAME.exec(version)?.[1]?.split(".").map(Number) ?? [];
  return major * 1e6 + minor * 1e3 + patch;
}

const RANKS = GAME_VERSIONS.map(rank);

export function releaseFor(version: string | undefined, call: Call): Release {
  if (version === undefined) return NEWEST;
  const wanted = typeof version === "string" ? rank(version) : NaN;
  if (Number.isNaN(wanted)) {
    throw new InksacError(
      "version/unknown",
      `${show(version)} is no game release; give a string from "1.8" to "${NEWEST.name}"`,
    );
  }
  if (wanted >= RANKS.at(-1)! + 1e3)
    call.warn("version/newer", `${version} is not known yet, so this is written for ${NEWEST.name}`);
  return RELEASES[RANKS.findLastIndex((known) => known <= wanted)]!;
}

/** The first release that has a feature. */
export const since = (feature: Feature): string => RELEASES.find((release) => release[feature])!.name;
