// Names the structures, and the parts of them, that may hold text and are not looked at.
import type { DataNode } from "../../../../grammars/data.js";
import { tryOrUndefined } from "../../../core/catch-error.js";
import { show } from "../../../model/error.js";
import { DEFAULT_LIMITS } from "../../../model/limits.js";
import type { InputFile } from "../../options.js";
import { notRead, notReadWarning, outcomeOf, type Outcome } from "../../outcome.js";
import { normalized } from "../../paths.js";
import { bytesOf } from "../../source-file.js";
import type { PackContext } from "../context.js";
import { isGoingUp } from "../crossing.js";
import { jsonNode, valueAt } from "../syntax.js";
import { looksLikeText } from "../text/recognize-text.js";
import { commandsInStructure, COMMAND_WORDS, valuesIn, whyNotALine, type KeyedValue } from "./structure-commands.js";
import { decodeStructure, bytesMatch, unpackStructure } from "./structure.js";

type Releases = Pick<PackContext, "source" | "target">;

/** The `DataVersion` of 1.21.4, the last release that saved text as JSON in strings. */
const LAST_DATA_VERSION_WITH_JSON = 4189;

const TEXT_KEY = /^(?:minecraft:)?(?:CustomName|custom_name|item_name|lore|messages|text|written_book_content)$/;

/** Every structure with text has one of these in its bytes. `text` is also in the keys of a sign's sides. */
const TEXT_WORDS = /CustomName|custom_name|item_name|lore|text|written_book_content/;

const CUSTOM_DATA_WORDS = /custom_data|minecraft:marker/;

/** Decoded data takes many times its size, so a structure without commands is decoded only up to this. */
const MOST_BYTES_SEARCHED = 6 * 2 ** 20;

/** A command without a quote or a bracket holds no text that would have to change. */
const MAY_HOLD_TEXT = /["'[{]/;

function commandMessages(root: DataNode): string[] {
  return commandsInStructure(root).flatMap((command) => {
    const reason = whyNotALine(command);
    if (!reason || !MAY_HOLD_TEXT.test(command.text)) return [];
    return `the command ${show(command.text)} ${reason}, and was not looked at`;
  });
}

function holdsValue(root: DataNode, isWanted: (value: KeyedValue) => boolean): boolean {
  for (const value of valuesIn(root)) if (isWanted(value)) return true;
  return false;
}

/** The lines of a blank sign are empty strings. */
function isShownText({ key, node, isInCustomData }: KeyedValue): boolean {
  if (isInCustomData || !TEXT_KEY.test(key)) return false;
  return node.type === "compound" || (node.type === "string" && node.value !== "");
}

function hasNewerText(root: DataNode): boolean {
  const dataVersion = valueAt(root, "DataVersion");
  return (
    dataVersion?.type === "int" && dataVersion.value > LAST_DATA_VERSION_WITH_JSON && holdsValue(root, isShownText)
  );
}

function isJsonInCustomData({ node, isInCustomData }: KeyedValue): boolean {
  return isInCustomData && node.type === "string" && looksLikeText(jsonNode(node.value, DEFAULT_LIMITS));
}

/** A message for each part of a structure that may need work and does not get it. */
function whatIsNotLookedAt(unpacked: Uint8Array, { source, target }: Releases): string[] {
  const mayHaveNewerText = !target.snbtComponents && bytesMatch(unpacked, TEXT_WORDS);
  const mayHaveStoredJson = isGoingUp({ source, target }) && bytesMatch(unpacked, CUSTOM_DATA_WORDS);
  const mayHaveCommands = bytesMatch(unpacked, COMMAND_WORDS);
  if (!mayHaveCommands && !mayHaveNewerText && !mayHaveStoredJson) return [];
  if (!mayHaveCommands && unpacked.length > MOST_BYTES_SEARCHED)
    return ["this structure may have text, and is too large to be searched for it"];

  const root = decodeStructure(unpacked);
  const messages = commandMessages(root);
  if (mayHaveNewerText && hasNewerText(root))
    messages.push(`this structure has text in the form of 1.21.5, which is not converted for ${target.name}`);
  if (mayHaveStoredJson && holdsValue(root, isJsonInCustomData))
    messages.push("this structure has JSON text in custom data, which neither the game nor inksac converts");
  return messages;
}

/** The outcome of `work` on a structure's commands, with a warning for all else that may need work. */
export function outcomeOfStructure(file: InputFile, releases: Releases, work: () => Outcome): Outcome {
  const outcome = outcomeOf(file, () => {
    const warnings = whatIsNotLookedAt(unpackStructure(bytesOf(file)), releases).map(notReadWarning);
    const done = work();
    return { ...done, findings: [...warnings, ...done.findings] };
  });
  // The limits are our own, and the game loads a structure that is past them.
  const isTooLarge = outcome.error?.code.startsWith("limit/") && file.role !== "named";
  return isTooLarge ? { ...outcome, passedOver: "too large" } : outcome;
}

const STRUCTURE_FOLDER = /\/(?:gametest)?structures?\//;

/**
 * The warning for a structure with commands that the game does not load from a pack: one that a world has saved, or one
 * in SNBT, from which build tools make the real one.
 */
export function outcomeOfOtherStructure(file: InputFile): Outcome | undefined {
  const extension = /\.(s?nbt)$/i.exec(file.path)?.[1]?.toLowerCase();
  const isStructure = file.role === "named" || STRUCTURE_FOLDER.test(normalized(file.path));
  if (!extension || !isStructure) return undefined;
  const unpacked = tryOrUndefined(() => (extension === "nbt" ? unpackStructure(bytesOf(file)) : bytesOf(file)));
  if (!unpacked || !bytesMatch(unpacked, COMMAND_WORDS)) return undefined;
  const reason = extension === "nbt" ? "a structure outside a pack's data" : "a structure in SNBT";
  return notRead(reason, `${reason} is not looked at, and this one has commands`);
}
