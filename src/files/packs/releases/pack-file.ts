// One file of a pack: the releases that read it, and the one that it was written for.
import { decodeFile } from "../../encoding.js";
import type { InputFile } from "../../options.js";
import type { Settings } from "../../project/settings.js";
import { bytesOf } from "../../source-file.js";
import { NOT_LOADED, type Location, type PackLayout } from "./layout.js";
import type { Member } from "../plans.js";
import { hasSnbtText, NEWEST_RELEASE, type PackRelease } from "./releases.js";

export const textOf = (input: InputFile, { encoding }: Settings): string => decodeFile(bytesOf(input), encoding).text;

export class PackFile {
  private readonly location: Location | undefined;
  /** The releases that it is meant for, oldest first. */
  private readonly claimed: readonly PackRelease[] = [];
  /** What `declaredSource` gives, once it is asked for. Only then are all the files of the pack known. */
  private declared: PackRelease | undefined = undefined;

  constructor(
    readonly input: InputFile,
    readonly member: Member,
    readonly settings: Settings,
    /** Undefined where there is no `pack.mcmeta`. */
    readonly layout: PackLayout | undefined,
  ) {
    if (!layout) return;
    this.location = layout.add(input.path);
    // A user who names the source release says that `pack.mcmeta` is wrong, so its claims do not count then.
    if (settings.fromVersion === undefined) this.claimed = layout.claimsFor(this.location);
  }

  text(): string {
    return textOf(this.input, this.settings);
  }

  claims({ format }: PackRelease): boolean {
    return this.claimed.some((release) => release.format === format);
  }

  /** The newest release that it is meant for, whether or not that reads it. */
  newestClaimed(): PackRelease {
    return this.claimed.at(-1) ?? NEWEST_RELEASE;
  }

  claimsOnlyBefore({ format }: PackRelease): boolean {
    return this.claimed.length > 0 && this.claimed.every((release) => release.format < format);
  }

  isReadBy(release: PackRelease): boolean {
    return this.whyUnread(release) === undefined;
  }

  /** Those that read it, of the named release or else of the claimed ones. If none does, it gives the reason. */
  readersAmong(named: PackRelease | undefined): PackRelease[] | string {
    const claimedOrNewest = this.claimed.length > 0 ? this.claimed : [NEWEST_RELEASE];
    const releases = named ? [named] : claimedOrNewest;
    const readers = releases.filter((release) => this.isReadBy(release));
    if (readers.length > 0) return readers;
    // The reason of a release that loads the file's overlay says more.
    const reasons = releases.map((release) => this.whyUnread(release));
    return reasons.find((reason) => reason !== NOT_LOADED) ?? NOT_LOADED;
  }

  /** The other claimed releases that read it. There are none for a release that the pack is yet to be ported to. */
  readersBeside(named: PackRelease): PackRelease[] {
    if (!this.claims(named)) return [];
    return this.claimed.filter((release) => release.format !== named.format && this.isReadBy(release));
  }

  /** The release that it was written for, as far as the options and `pack.mcmeta` say. */
  sourceFor(release: PackRelease): string | undefined {
    const { fromVersion } = this.settings;
    const declared = this.declaredSource();
    if (!declared) return fromVersion;
    // `fromVersion` corrects the pack's own format number, and says nothing of an overlay for other formats.
    if (fromVersion !== undefined && this.layout!.isForOwnFormat(this.location!)) return fromVersion;
    // An older release that the pack claims must take the file as text of its own time.
    return this.claims(release) && release.format < declared.format ? release.name : declared.name;
  }

  /** Whether only `pack.mcmeta` says when it was written, and says 1.21.5 or later. */
  isDeclaredNew(): boolean {
    const declared = this.claimed.length > 0 ? this.declaredSource() : undefined;
    return declared !== undefined && hasSnbtText(declared);
  }

  /** Whether any release that it is meant for reads it. */
  isInUse(): boolean {
    return this.claimed.some((release) => this.isReadBy(release));
  }

  /** Of the releases that it is meant for and that read it, the one that is nearest to the pack's own format. */
  private declaredSource(): PackRelease | undefined {
    if (this.declared || !this.layout) return this.declared;
    const { format = 0 } = this.layout.metadata;
    const claimed = this.layout.claimsFor(this.location!);
    const readers = claimed.filter((release) => this.isReadBy(release));
    const distance = (release: PackRelease): number => Math.abs(release.format - format);
    this.declared = (readers.length > 0 ? readers : claimed).toSorted((a, b) => distance(a) - distance(b))[0];
    return this.declared;
  }

  private whyUnread(release: PackRelease): string | undefined {
    const isPort = this.claimed.length === 0 || (release.isNamed === true && !this.claims(release));
    return this.layout?.whyUnread(this.location!, release, isPort);
  }
}
