// A function, a JSON file of a pack, or a `pack.mcmeta`.
import { Call } from "../../core/context.js";
import type { Finding } from "../../files/options.js";
import type { Member } from "../../files/packs/plans.js";
import { MOST_FILE_BYTES } from "../../files/source-file.js";
import type { Limits } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import { NO_CONVERSION, type Content } from "../content.js";
import { tryWithinLimits } from "../within-limits.js";
import type { Message } from "../message.js";
import type { OpenFile } from "../open-file.js";
import type { Action, Conversion } from "../types.js";
import { CommandDrafts } from "./command-drafts.js";
import type { Membership } from "./membership.js";
import type { OpenEvidence } from "./open-evidence.js";
import { dataDialects, messagesOf, type DataDialects } from "./pack-messages.js";
import { Revision } from "./revision.js";
import { walkedFunction, walkedJson } from "./walked-file.js";

/** What has been worked out since the last update. */
interface Answers {
  /** Undefined for a text that is binary or past a limit. */
  readonly revision: Revision | undefined;
  messages?: readonly Message[];
}

export class PackContent implements Content {
  private readonly drafts = new CommandDrafts();
  private readonly limits: Limits;
  private readonly dialects: DataDialects;
  private answers: Answers | undefined = undefined;

  constructor(
    private text: string,
    { settings: { limits } }: OpenFile,
    private readonly member: Member,
    private readonly membership: Membership,
    private readonly evidence: OpenEvidence,
  ) {
    this.limits = new Call({ limits }).limits;
    this.dialects = dataDialects(this.limits);
  }

  update(text: string): void {
    if (text !== this.text) this.answers = undefined;
    this.text = text;
  }

  dialect(): undefined {
    return undefined;
  }

  messages(): readonly Message[] {
    const answers = this.currentAnswers();
    answers.messages ??= this.ask((revision) => revision.parts().flatMap((part) => messagesOf(part, this.dialects)));
    return answers.messages;
  }

  /** Only completion asks for these two, and a pack's files leave that to the tools that know its commands. */
  messageAt(): undefined {
    return undefined;
  }

  texts(): string[] {
    return [];
  }

  findings(): Finding[] {
    return this.ask((revision) => revision.findings());
  }

  upgrades(span: Span): Action[] {
    return this.ask((revision) => revision.upgrades(span));
  }

  convert(): Conversion {
    return NO_CONVERSION;
  }

  /** A text that is binary or past a limit gives an empty list. */
  private ask<Item>(question: (revision: Revision) => Item[]): Item[] {
    const { revision } = this.currentAnswers();
    return (revision && tryWithinLimits(() => question(revision))) ?? [];
  }

  private currentAnswers(): Answers {
    return (this.answers ??= { revision: tryWithinLimits(() => this.open(this.text)) });
  }

  private open(text: string): Revision | undefined {
    if (text.length > MOST_FILE_BYTES || text.includes("\0")) return undefined;
    const { member } = this;
    const walked =
      member.kind === "json" ? walkedJson(text, member.shape, this.limits) : walkedFunction(text, this.drafts);
    const place = this.membership.placeWith(walked.readable);
    return new Revision(text, walked, place, this.evidence.of(place.file, walked));
  }
}
