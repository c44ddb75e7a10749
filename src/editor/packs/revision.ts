// A pack's open file as it is between two edits. Each answer is worked out once.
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
import { MOST_TEXTS } from "./outer-texts.js";
import { Upgrades } from "./upgrades.js";
import type { WalkedPart, WalkedFile } from "./walked-file.js";

/** Messages are listed for this much of a function's commands with text, or a JSON file of this size. Findings go on. */
const MOST_CHARACTERS = 2 ** 21;

const once = <Result>(compute: () => Result): (() => Result) => memoized<void, Result>(compute);

export class Revision {
  readonly findings = once(() => this.check());
  /** The commands that have text, or the whole JSON file if it has some. */
  private readonly partsWithText = once(() => this.findPartsWithText());
  private readonly allUpgrades = once(() => this.findUpgrades());
  private readonly context = once(() => this.contextFor(undefined));

  constructor(
    private readonly text: string,
    private readonly walked: WalkedFile,
    private readonly place: PlaceInPack,
    private readonly evidence: Evidence,
  ) {}

  parts(): readonly WalkedPart[] {
    return this.isForeign() ? [] : this.partsWithText();
  }

  upgrades(span: Span): Action[] {
    return this.allUpgrades()?.at(span, this.findings()) ?? [];
  }

  /** Without a `pack.mcmeta`, a folder such as `data/shop/recipes` may be any project's, so it needs an id or a style too. */
  private isForeign(): boolean {
    const { member, layout, input } = this.place.file;
    const isSurelyMinecrafts = member.kind !== "json" || layout !== undefined || isPackMetadata(input.path);
    if (isSurelyMinecrafts || this.text.includes("minecraft:")) return false;
    return !this.partsWithText().some(({ draft }) => draft.texts.some(({ node }) => isStyledComponent(node)));
  }

  /** Undefined if neither `version` nor any release that the pack is for reads the file. */
  private contextFor(version: string | undefined): FileContext | undefined {
    const { packs, file } = this.place;
    const context = packs.contextOf(file.input.path, this.evidence, version);
    if (typeof context === "string") return undefined;
    // `check` lists a finding only for the first few files that have it, but an open file shows all of its own.
    return { ...context, countFileWith: undefined, planner: this.walked.planner };
  }

  /** A file that no release reads is still shown, as the newest release that it is meant for would show it. */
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

  private findUpgrades(): Upgrades | undefined {
    const target = this.context()?.readers.at(-1)!.release.name;
    // A migration refuses a JSON file that does not parse.
    const isMended = this.walked.readable !== this.text;
    if (target === undefined || isMended || this.isForeign()) return undefined;
    const context = this.contextFor(target);
    return context && new Upgrades(this.text, this.place.file, context);
  }
}
