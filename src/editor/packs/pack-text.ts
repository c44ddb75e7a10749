// The answers for one text of a pack's open file. Each is worked out once. Their spans do not count a byte-order mark.
import { memoized } from "../../core/memoized.js";
import { findingsOfPackFile } from "../../files/check-job.js";
import type { Finding } from "../../files/options.js";
import type { FileContext } from "../../files/packs/context.js";
import type { Evidence } from "../../files/packs/evidence.js";
import { isPackMetadata } from "../../files/packs/pack.js";
import { isStyledComponent } from "../../files/packs/storage/components.js";
import { SourceFile } from "../../files/source-file.js";
import type { Span } from "../../model/source.js";
import type { Action } from "../types.js";
import type { PlaceInPack } from "./membership.js";
import { MOST_TEXTS } from "./pack-messages.js";
import { Upgrades } from "./upgrades.js";
import type { WalkedPart, WalkedText } from "./walked-text.js";

/** Of the commands with text, or of a JSON file. Like `MOST_TEXTS`, it limits the messages and not the findings. */
const MOST_CHARACTERS = 2 ** 21;

const once = <Result>(compute: () => Result): (() => Result) => memoized<void, Result>(compute);

export class PackText {
  readonly findings = once(() => this.check());
  /** The commands that have text, or the whole JSON file if it has some. */
  private readonly partsWithText = once(() => this.findPartsWithText());
  private readonly allUpgrades = once(() => this.findUpgrades());
  private readonly context = once(() => this.contextFor(undefined));

  constructor(
    private readonly text: string,
    private readonly walked: WalkedText,
    private readonly place: PlaceInPack,
    private readonly evidence: Evidence,
  ) {}

  parts(): readonly WalkedPart[] {
    return this.isForeign() ? [] : this.partsWithText();
  }

  upgrades(span: Span): Action[] {
    return this.allUpgrades()?.at(span, this.findings()) ?? [];
  }

  /** Without a `pack.mcmeta`, a folder such as `data/shop/recipes` may be any project's, so the text must show more. */
  private isForeign(): boolean {
    const { member, layout, input } = this.place.file;
    const isSurelyMinecrafts = member.kind !== "json" || layout !== undefined || isPackMetadata(input.path);
    if (isSurelyMinecrafts || this.text.includes("minecraft:")) return false;
    return !this.partsWithText().some(({ draft }) => draft.texts.some(({ node }) => isStyledComponent(node)));
  }

  /** Undefined if no release in force reads the file. All its findings are listed, however many files have them. */
  private contextFor(version: string | undefined): FileContext | undefined {
    const { packs, file } = this.place;
    const context = packs.contextOf(file.input.path, this.evidence, version);
    if (typeof context === "string") return undefined;
    return { ...context, countFileWith: undefined, planner: this.walked.planner };
  }

  /** A file that no release in force reads is still shown, as its own newest release would show it. */
  private findPartsWithText(): WalkedPart[] {
    const { packs, file } = this.place;
    const reader = this.context()?.readers.at(-1) ?? packs.readerOf(file, file.newestClaimed(), this.evidence);
    const parts: WalkedPart[] = [];
    let texts = 0;
    let characters = 0;
    // With `isCheck`, the findings can use the same drafts.
    for (const part of this.walked.parts({ ...reader.context(), isCheck: true })) {
      if (part.draft.texts.length === 0) continue;
      characters += part.source.length;
      if (texts >= MOST_TEXTS || characters > MOST_CHARACTERS) break;
      texts += part.draft.texts.length;
      parts.push(part);
    }
    return parts;
  }

  private check(): Finding[] {
    const context = this.context();
    if (!context || this.isForeign()) return [];
    const { member, settings } = this.place.file;
    // A `SourceFile` takes one byte-order mark off, and that of the document is gone already.
    const source = new SourceFile(`\ufeff${this.text}`, { ...settings, type: "mcfunction" });
    return findingsOfPackFile(source, member, context, settings);
  }

  /** A migration refuses a JSON file that does not parse. */
  private findUpgrades(): Upgrades | undefined {
    const target = this.context()?.readers.at(-1)!.release.name;
    const isMended = this.walked.readable !== this.text;
    if (target === undefined || isMended || this.isForeign()) return undefined;
    const context = this.contextFor(target);
    return context && new Upgrades(this.text, this.place.file, context);
  }
}
