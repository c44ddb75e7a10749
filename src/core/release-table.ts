// The one table of game releases. To add a release, add a row.

/** What a release has or does. */
export interface Features {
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

export interface ReleaseRow {
  readonly name: string;
  /** The last release that shares this row, where a message about a data pack may have to name it. */
  readonly lastPatch?: string;
  /** The numbers are from PrismarineJS's minecraft-data. */
  readonly protocol: number;
  /** The major number of its data pack format. Left out before data packs. */
  readonly packFormat?: number;
  /** The features that it gained or lost. It has all others as the row before does. */
  readonly changes?: Features;
}

/** Oldest first. A release that is not listed shares the row before it. */
export const RELEASE_TABLE: readonly ReleaseRow[] = [
  { name: "1.8", protocol: 47, changes: { bareStrings: true, achievementHover: true, scoreValue: true } },
  { name: "1.9", protocol: 107, changes: { bareStrings: false } },
  { name: "1.9.1", protocol: 108 },
  { name: "1.9.2", protocol: 109 },
  { name: "1.9.3", protocol: 110 },
  { name: "1.10", protocol: 210 },
  { name: "1.11", protocol: 315, changes: { actionBar: true, longChat: true } },
  { name: "1.11.1", protocol: 316 },
  { name: "1.12", protocol: 335, changes: { keybind: true, achievementHover: false } },
  { name: "1.12.1", protocol: 338 },
  { name: "1.12.2", protocol: 340 },
  { name: "1.13", protocol: 393, packFormat: 4, changes: { flattened: true } },
  { name: "1.13.1", protocol: 401, packFormat: 4 },
  { name: "1.13.2", protocol: 404, packFormat: 4 },
  {
    name: "1.14",
    protocol: 477,
    packFormat: 4,
    changes: { nbtContent: true, singleQuotes: true, jsonLore: true, woodSigns: true },
  },
  { name: "1.14.1", protocol: 480, packFormat: 4 },
  { name: "1.14.2", protocol: 485, packFormat: 4 },
  { name: "1.14.3", protocol: 490, packFormat: 4 },
  { name: "1.14.4", protocol: 498, packFormat: 4 },
  { name: "1.15", protocol: 573, packFormat: 5, changes: { storage: true, copyToClipboard: true } },
  { name: "1.15.1", protocol: 575, packFormat: 5 },
  { name: "1.15.2", protocol: 578, packFormat: 5 },
  {
    name: "1.16",
    protocol: 735,
    packFormat: 5,
    changes: { hexColors: true, font: true, hoverContents: true, scoreValue: false },
  },
  { name: "1.16.1", protocol: 736, packFormat: 5 },
  { name: "1.16.2", protocol: 751, packFormat: 6 },
  { name: "1.16.3", protocol: 753, packFormat: 6 },
  { name: "1.16.4", lastPatch: "1.16.5", protocol: 754, packFormat: 6 },
  { name: "1.17", protocol: 755, packFormat: 7, changes: { separator: true } },
  { name: "1.17.1", protocol: 756, packFormat: 7 },
  { name: "1.18", lastPatch: "1.18.1", protocol: 757, packFormat: 8 },
  { name: "1.18.2", protocol: 758, packFormat: 9 },
  { name: "1.19", protocol: 759, packFormat: 10 },
  { name: "1.19.1", protocol: 760, packFormat: 10, changes: { commandNeedsSlash: true } },
  { name: "1.19.3", protocol: 761, packFormat: 10 },
  { name: "1.19.4", protocol: 762, packFormat: 12, changes: { translationFallback: true, missingArgumentFails: true } },
  { name: "1.20", lastPatch: "1.20.1", protocol: 763, packFormat: 15, changes: { signSides: true } },
  { name: "1.20.2", protocol: 764, packFormat: 18 },
  {
    name: "1.20.3",
    lastPatch: "1.20.4",
    protocol: 765,
    packFormat: 26,
    changes: { nbtComponents: true, bareStrings: true },
  },
  {
    name: "1.20.5",
    lastPatch: "1.20.6",
    protocol: 766,
    packFormat: 41,
    changes: { itemComponents: true, writesCountOfOne: true },
  },
  { name: "1.21", lastPatch: "1.21.1", protocol: 767, packFormat: 48, changes: { nearestEntitySelector: true } },
  { name: "1.21.2", lastPatch: "1.21.3", protocol: 768, packFormat: 57, changes: { checksSelectors: true } },
  { name: "1.21.4", protocol: 769, packFormat: 61, changes: { shadowColor: true } },
  { name: "1.21.5", protocol: 770, packFormat: 71, changes: { snbtComponents: true, commandNeedsSlash: false } },
  { name: "1.21.6", protocol: 771, packFormat: 80, changes: { dialogs: true } },
  { name: "1.21.7", lastPatch: "1.21.8", protocol: 772, packFormat: 81 },
  { name: "1.21.9", lastPatch: "1.21.10", protocol: 773, packFormat: 88, changes: { objects: true } },
  { name: "1.21.11", protocol: 774, packFormat: 94 },
  {
    name: "26.1",
    protocol: 775,
    packFormat: 101,
    changes: { plainNbt: true, objectFallback: true, checksNbtPaths: true, writesCountOfOne: false },
  },
  { name: "26.2", protocol: 776, packFormat: 107 },
  { name: "26.3", protocol: 777, packFormat: 121, changes: { signsNeedOpFeatures: true } },
];
