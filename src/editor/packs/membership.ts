// An open file's place among the packs around it.
import { tryOrUndefined } from "../../core/catch-error.js";
import { fileTypeOf } from "../../files/file-type.js";
import type { InputFile } from "../../files/options.js";
import { isPackMetadata, type Packs } from "../../files/packs/pack.js";
import type { Member } from "../../files/packs/plans.js";
import { readMetadata } from "../../files/packs/releases/metadata.js";
import type { PackFile } from "../../files/packs/releases/pack-file.js";
import { parseJsonFile } from "../../files/packs/syntax.js";
import { DEFAULT_LIMITS } from "../../model/limits.js";
import type { OpenFile } from "../open-file.js";
import type { SavedPacks } from "./saved-packs.js";

export interface PlaceInPack {
  readonly packs: Packs;
  readonly file: PackFile;
}

export class Membership {
  /** Undefined if the file is in no pack. */
  readonly member: Member | undefined;
  private packs: Packs;
  private input: InputFile;
  /** For a `pack.mcmeta`: what it said when `packs` was made. */
  private metadata: string | undefined = undefined;

  constructor(
    { path, settings: { type } }: OpenFile,
    private readonly saved: SavedPacks,
  ) {
    const savedInput = saved.inputAt(path);
    // A file is missing from the saved packs if it is new, or if only the editor knows it for a function.
    const isSavedAsItsType = savedInput && (savedInput.type ?? fileTypeOf(path)) === type;
    // The text of the open file is never read through its input.
    this.input = isSavedAsItsType ? savedInput : { path, type, read: () => new Uint8Array() };
    this.packs = isSavedAsItsType ? saved.packs() : saved.packsWith(this.input);
    this.member = this.packs.fileAt(this.input.path)?.member;
  }

  /** Only the text of a `pack.mcmeta` can change the place. */
  placeWith(text: string): PlaceInPack {
    if (isPackMetadata(this.input.path)) this.followMetadata(text);
    return { packs: this.packs, file: this.packs.fileAt(this.input.path)! };
  }

  private followMetadata(text: string): void {
    const metadata = JSON.stringify(tryOrUndefined(() => readMetadata(parseJsonFile(text, DEFAULT_LIMITS))) ?? null);
    if (metadata === this.metadata) return;
    this.metadata = metadata;
    this.input = { path: this.input.path, read: () => new TextEncoder().encode(text) };
    this.packs = this.saved.packsWith(this.input);
  }
}
