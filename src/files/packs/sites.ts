// Every place in a data pack where text stands. A shape names what a value is, and gives the shapes of its keys.
import type { Place } from "../../commands/embed.js";
import { shortId } from "../../model/ids.js";

/** `quoted` text is a string that holds JSON before 1.21.5. Other text is inline in every release. */
export interface TextSite {
  readonly place: Place;
  readonly quoted: boolean;
  /** A command's own argument, which is JSON before 1.21.5. Other inline text is in the syntax around it. */
  readonly isArgument?: boolean;
  /** It need not be a whole component: a style alone, or what a filter asks of one. */
  readonly isPartial?: boolean;
  /** Where it is shown, if the game hides the text that does not fit there. */
  readonly surface?: "sign" | "book";
  /** Only the pack's use shows that it is text, and the same place may hold other things at other times. */
  readonly isStored?: boolean;
  /** A macro pastes it, which would take the quotes off a bare string. */
  readonly isPasted?: boolean;
}

export interface Shape {
  readonly name: string;
  readonly text?: TextSite;
  /** What a string is at this place. The last three are for strings that a macro pastes into a command. */
  readonly string?: "command" | "snbt" | "item" | "block" | "components";
  /** By key without `minecraft:`. A name that ends in `[]` is a list of that shape. */
  readonly keys?: Readonly<Record<string, string>>;
  /** The shape that has the keys which this one does not list. Default: `data`. */
  readonly otherwise?: string;
  /** The shape of its elements, if it is a list of text. Other lists are looked through. */
  readonly element?: Shape;
  /** Set for data whose keys the pack itself chooses. All data with the same store is tracked as one. */
  readonly store?: string;
}

const quoted = (place: Place, surface?: TextSite["surface"]): Pick<Shape, "text"> => ({
  text: { place, quoted: true, surface },
});
const each = (shape: string, ...keys: string[]): Record<string, string> =>
  Object.fromEntries(keys.map((key) => [key, shape]));

const SIGN_SIDES = each("signSide", "front_text", "back_text");

const TABLE: Record<string, Omit<Shape, "name">> = {
  // Text
  inline: { text: { place: "argument", quoted: false } },
  style: { text: { place: "argument", quoted: false, isPartial: true } },
  argument: { text: { place: "argument", quoted: false, isArgument: true } },
  styleArgument: { text: { place: "argument", quoted: false, isArgument: true, isPartial: true } },
  name: quoted("name"),
  lore: quoted("lore"),
  signLine: quoted("sign", "sign"),
  quoted: quoted("data"),
  page: { ...quoted("data", "book"), keys: each("page", "raw", "filtered") },
  inlinePage: {
    text: { place: "argument", quoted: false, surface: "book" },
    keys: each("inlinePage", "raw", "filtered"),
  },
  command: { string: "command" },
  nothing: { otherwise: "nothing" },

  // Any of the game's data. Items and entities nest under many keys, so every key that is not listed is searched.
  data: {
    keys: {
      ...SIGN_SIDES,
      ...each("signLine", "Text1", "Text2", "Text3", "Text4"),
      ...each("entity", "Passengers", "entity_data", "block_entity_data", "EntityTag", "nbt"),
      ...each("name", "CustomName", "custom_name"),
      ...each("inline", "error_message"),
      LastOutput: "quoted",
      Command: "command",
      components: "components",
      predicates: "subPredicates",
      tag: "itemTag",
      SpawnData: "spawn",
      SpawnPotentials: "spawn",
      errors: "testError",
      // Its keys are the names of objectives.
      scores: "nothing",
    },
  },
  entity: { string: "snbt", keys: { text: "quoted", description: "inline", data: "markerData" } },
  spawn: { keys: { entity: "entity", data: "spawn" } },
  testError: { keys: { text: "inline" } },
  signSide: { keys: each("signLine[]", "messages", "filtered_messages") },

  // Items
  components: {
    keys: {
      ...each("name", "custom_name", "item_name"),
      ...each("signSide", "sign_text_front", "sign_text_back"),
      lore: "lore[]",
      written_book_content: "book",
      writable_book_content: "nothing",
      custom_data: "customData",
      instrument: "described",
      trim: "trim",
      "painting/variant": "painting",
      attribute_modifiers: "attributeModifier",
    },
  },
  book: { keys: { pages: "page[]" }, otherwise: "nothing" },
  trim: { keys: each("described", "material", "pattern") },
  described: { keys: { description: "inline" } },
  painting: { keys: each("inline", "title", "author") },
  attributeModifier: { keys: { display: "valued" } },
  valued: { keys: { value: "inline" } },
  subPredicates: {
    keys: { written_book_content: "bookTest", writable_book_content: "nothing", custom_data: "customData" },
    // Under the name of any other component, a test only says that the item has it.
    otherwise: "componentTest",
  },
  componentTest: { keys: each("nothing", "custom_name") },
  bookTest: { keys: { pages: "pagesTest" } },
  pagesTest: { keys: { contains: "inline[]", count: "pageCount" } },
  pageCount: { keys: { test: "inline" } },
  // Any other key of an old item's tag is the pack's own.
  itemTag: {
    keys: { display: "display", EntityTag: "entity", ...each("data", "BlockEntityTag", "Items", "ChargedProjectiles") },
    otherwise: "own",
  },
  bookTag: { keys: { pages: "page[]" }, otherwise: "itemTag" },
  tagString: { string: "snbt", otherwise: "itemTag" },
  display: { keys: { Name: "name", Lore: "lore[]" } },

  // A pack's own data. The key `components` shows an item wherever it stands.
  own: { keys: { components: "components" }, otherwise: "own" },
  storage: { keys: { ...SIGN_SIDES, components: "components", CustomName: "name" }, otherwise: "storage" },
  customData: { string: "snbt", store: "custom_data", otherwise: "own" },
  markerData: { store: "data", keys: { error_message: "inline" }, otherwise: "own" },

  // What else a pack does with its own data. storage/uses.ts explains them.
  interpreted: quoted("sign"),
  declared: quoted("sign"),
  plainData: {},
  characters: {},
  inParts: {},

  // The parts of a command that a macro may stand for
  itemWord: { string: "item" },
  blockWord: { string: "block" },
  componentList: { string: "components" },

  // Loot functions, by the value of `function`
  set_name: { keys: { name: "inline" } },
  set_lore: { keys: { lore: "inline[]" } },
  set_book_pages: { keys: { pages: "inlinePage[]" } },
  set_written_book_pages: { keys: { pages: "inlinePage[]" } },
  set_nbt: { keys: { tag: "tagString" } },
  set_custom_data: { keys: { tag: "customData" } },

  // Files
  "pack.mcmeta": { keys: { pack: "described" }, otherwise: "nothing" },
  advancement: { keys: { display: "advancementDisplay" } },
  advancementDisplay: { keys: each("inline", "title", "description") },
  chat_type: { keys: each("decoration", "chat", "narration") },
  decoration: { keys: { style: "style" } },
  dialog: {
    keys: {
      ...each("inline", "title", "external_title", "label", "tooltip", "display", "contents"),
      ...each("command", "template", "command"),
      description: "dialogText",
      options: "dialog",
      components: "components",
    },
    otherwise: "dialog",
  },
  dialogText: { text: { place: "argument", quoted: false }, keys: { contents: "inline" } },
};

const SHAPES = new Map<string, Shape>(Object.entries(TABLE).map(([name, shape]) => [name, { name, ...shape }]));
for (const element of [...SHAPES.values()].filter(({ text }) => text))
  SHAPES.set(`${element.name}[]`, { name: `${element.name}[]`, element, otherwise: "nothing" });

export const shapeNamed = (name: string): Shape => SHAPES.get(name)!;

export function shapeOfKey(shape: Shape, key: string): Shape {
  const name = shortId(key);
  let owner = shape;
  while (!owner.keys || !Object.hasOwn(owner.keys, name)) {
    const fallback = shapeNamed(owner.otherwise ?? (owner.text ? "nothing" : "data"));
    if (fallback === owner) return owner;
    owner = fallback;
  }
  return shapeNamed(owner.keys[name]!);
}

export const shapeOfElement = (shape: Shape): Shape => shape.element ?? shape;

/** A more exact shape for a compound that names its own kind, as a loot function or an entity does. */
export function shapeOfKind(shape: Shape, valueOf: (key: string) => string | undefined): Shape {
  if (shape.name === "itemTag" && valueOf("author") !== undefined) return shapeNamed("bookTag");
  const operation = shortId(valueOf("function") ?? valueOf("type") ?? "");
  if (shape.name === "data" && operation.startsWith("set_")) return SHAPES.get(operation) ?? shape;
  const isTextDisplay = shortId(valueOf("id") ?? "") === "text_display";
  return isTextDisplay && !shape.text ? shapeNamed("entity") : shape;
}

const FOLDERS: Readonly<Record<string, string>> = {
  ...each("described", "enchantment", "trim_material", "trim_pattern", "jukebox_song", "instrument"),
  advancement: "advancement",
  advancements: "advancement",
  painting_variant: "painting",
  chat_type: "chat_type",
  dialog: "dialog",
  tags: "nothing",
};

/** The shape of the JSON files in `data/<namespace>/<folder>`. */
export const shapeOfFolder = (folder: string): Shape =>
  shapeNamed(Object.hasOwn(FOLDERS, folder) ? FOLDERS[folder]! : "data");

/** The commands that take text as their last argument: their leading words, where `*` is any word. */
export const TEXT_ARGUMENTS: readonly { pattern: string[][]; shape: Shape }[] = Object.entries({
  "tellraw *": "argument",
  "title * title|subtitle|actionbar": "argument",
  "bossbar add *": "argument",
  "bossbar set * name": "argument",
  "team add *": "argument",
  "team modify * displayName|prefix|suffix": "argument",
  "scoreboard objectives add * *": "argument",
  "scoreboard objectives modify * displayname": "argument",
  "scoreboard objectives modify * numberformat fixed": "argument",
  "scoreboard objectives modify * numberformat styled": "styleArgument",
  "scoreboard players display name * *": "argument",
  "scoreboard players display numberformat * * fixed": "argument",
  "scoreboard players display numberformat * * styled": "styleArgument",
  "datapack create *": "argument",
}).map(([pattern, shape]) => ({
  pattern: pattern.split(" ").map((choices) => choices.split("|")),
  shape: shapeNamed(shape),
}));
