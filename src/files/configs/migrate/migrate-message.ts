// Converts one message in one pass: its syntax tree becomes pieces, the pieces are read and written, and the result is
// read back once.
import { write } from "../../../core/call.js";
import { Call } from "../../../core/context.js";
import type { FormatTable, FormatWith } from "../../../core/format-table.js";
import { Mask } from "../../../core/mask.js";
import { memoized } from "../../../core/memoized.js";
import type { Diagnostic } from "../../../core/options.js";
import { tryOrUndefined } from "../../../core/catch-error.js";
import { linkAddresses } from "../../../model/autolink.js";
import { COLORS, hexColor, rgbOf, type Color } from "../../../model/color.js";
import { restyled, sideBySide, textOf, type Component } from "../../../model/component.js";
import { InksacError } from "../../../model/error.js";
import { runsOf } from "../../../model/runs.js";
import { asDiagnostic, warning } from "../../diagnostics.js";
import type { MigrateOptions } from "../../options.js";
import { Dialect } from "../dialect.js";
import { joinPlaceholders, mapRuns, sameLook } from "./look.js";
import { MessageReader, type Message } from "./read-message.js";
import { completedCodes, runTimeHazard } from "./obstacles.js";
import { markedSource, type Marks } from "./style-changes.js";

/** A message's new text, if it gets one. Without text, the diagnostics are why it was left. */
export interface Outcome {
  readonly text?: string;
  readonly diagnostics: readonly Diagnostic[];
}

const UNCHANGED: Outcome = { diagnostics: [] };

const unsafe = (message: string): Outcome => ({ diagnostics: [warning("migrate/unsafe", message)] });

export class MessageMigrator {
  readonly reader: MessageReader;
  private readonly target: Dialect | undefined;
  /** The colours whose name in the target is another colour's in the source, which a second run would change. */
  private readonly ambiguous: ReadonlySet<Color>;

  private readonly markPattern = memoized((characters: string) => new RegExp(`[${characters}]`, "g"));

  constructor(
    private readonly from: FormatWith<"read">,
    private readonly to: FormatWith<"write">,
    private readonly options: MigrateOptions,
    table: FormatTable,
  ) {
    this.target = to.read && new Dialect(to as FormatWith<"read">, { limits: options.limits });
    this.reader = new MessageReader(from, to, options, table);
    const source = new Dialect(from, {});
    const isAmbiguous = (color: Color): boolean => {
      const read = tryOrUndefined(() => source.read(write(to.write, textOf("x", { color }), {}) as string).style.color);
      return read !== undefined && read !== color;
    };
    this.ambiguous = new Set(from.tags && to.tags ? COLORS.map(({ name }) => name).filter(isAmbiguous) : []);
  }

  migrate(message: Message): Outcome {
    try {
      const outcome = this.convert(message);
      return outcome.text === undefined || this.isSettled(outcome.text)
        ? outcome
        : unsafe(`a second run would read its ${this.to.name} as ${this.from.name}, and change it again`);
    } catch (error) {
      if (!(error instanceof InksacError)) throw error;
      const isInTarget = !error.code.startsWith("limit/") && this.reader.hasTargetMarkup(message.text);
      return isInTarget
        ? UNCHANGED
        : { diagnostics: [asDiagnostic({ ...error, reason: message.mask.restore(error.reason) })] };
    }
  }

  private isSettled(text: string): boolean {
    const again = this.reader.read(text, false);
    return !again || tryOrUndefined(() => this.convert(again).text) === undefined;
  }

  private convert(message: Message): Outcome {
    const { from, to, options } = this;
    const { text: original, masked, mask, pieces, dialect, obstacle } = message;
    if (obstacle) return { diagnostics: [obstacle] };
    const marks = from.runsOn && to.runsOn ? { color: mask.spare(), line: mask.spare(), end: mask.spare() } : undefined;

    const hasPlaceholders = mask.occursIn(masked);
    const hazards = from.marker && hasPlaceholders ? [...completedCodes(masked, mask)] : [];
    for (const span of hasPlaceholders ? (from.completedLater?.(masked) ?? []) : [])
      hazards.push(warning("loss/run-time", "a placeholder stands for markup here", span));
    if (hazards.length > 0 && !options.acceptLosses) return { diagnostics: hazards };
    const source = markedSource(pieces, dialect, mask, marks);
    let component = from.tags ? this.readWithHazards(message, source, hazards) : dialect.read(source);
    if (from.tags && to.tags && this.readsAlike(message)) return UNCHANGED;
    const last = pieces.at(-1);
    if (
      from.runsOn &&
      !to.runsOn &&
      last?.kind === "change" &&
      last.node.kind !== "close" &&
      /color|style/.test(dialect.effectOf(last.text))
    )
      hazards.push(warning("loss/run-time", `${to.name} cannot leave a style open for the text that follows`));

    const notes: Diagnostic[] = [];
    if (hasPlaceholders) {
      const note = warning(
        "migrate/one-color",
        "a placeholder in a gradient gets one colour, since its length is not known",
      );
      component = joinPlaceholders(component, mask, () => (notes[0] = note));
    }
    const { written, marked, losses } = this.write(component, mask, marks);
    const lost = [...hazards, ...losses].map((loss) => ({ ...loss, message: mask.restore(loss.message) }));
    if (lost.length > 0 && !options.acceptLosses) return { diagnostics: lost };
    // Tags that stay as they are may themselves hold placeholders.
    const text = mask.restore(mask.restore(written));
    if (text === original) return UNCHANGED;
    if (losses.length === 0 && !this.readsBack(message, written, marked))
      return unsafe(`its ${to.name} would not show the same`);
    return { text, diagnostics: [...lost, ...notes] };
  }

  /** Marks shift the places, so what the reader has to say is asked of the message without them. */
  private readWithHazards({ masked, mask, dialect }: Message, source: string, hazards: Diagnostic[]): Component {
    let hasWarned = false;
    const component = tryOrUndefined(() => dialect.read(source, () => (hasWarned = true)));
    if (component && !hasWarned) return component;
    const plain = dialect.read(masked, (found) => {
      const hazard = runTimeHazard(found, masked, this.from, mask);
      if (hazard) hazards.push(hazard);
    });
    return component ?? plain;
  }

  private readsAlike({ masked, dialect }: Message): boolean {
    const inTarget = tryOrUndefined(() => this.target?.read(masked));
    return inTarget !== undefined && sameLook(dialect.read(masked), inTarget);
  }

  private write(
    given: Component,
    mask: Mask,
    marks: Marks | undefined,
  ): { written: string; marked: Marked; losses: Diagnostic[] } {
    const { from, to, options, ambiguous } = this;
    let component = options.autolink ? linkAddresses(given) : given;
    if (ambiguous.size > 0) {
      const safe = (run: Component): Component =>
        ambiguous.has(run.style.color!)
          ? restyled(run, { ...run.style, color: hexColor(rgbOf(run.style.color!)) })
          : run;
      component = mapRuns(component, (runs) => runs.map(safe));
    }
    // The source's style ends with its message, so the target's must too.
    const end = !from.runsOn && to.runsOn ? mask.spare() : undefined;
    if (end) component = sideBySide([...runsOf(component), textOf(end)]);
    const losses: Diagnostic[] = [];
    const onDiagnostic = (found: Diagnostic): unknown => found.code.startsWith("loss/") && losses.push(found);
    const writing = {
      version: options.version,
      hex: options.hex,
      limits: options.limits,
      validate: false,
      marks,
      onDiagnostic,
    };
    const written = write(to.write, component, writing, new Call(writing)) as string;
    const ignored = marks || end ? this.markPattern(marks ? marks.color + marks.line + marks.end : end!) : undefined;
    return { written: ignored ? written.replace(ignored, "") : written, marked: { component, ignored }, losses };
  }

  private readsBack({ masked, mask, whole }: Message, written: string, { component, ignored }: Marked): boolean {
    const { target } = this;
    if (!target) return true;
    if (!whole)
      return this.shows(
        tryOrUndefined(() => target.read(written)),
        component,
        ignored,
      );
    // The tags that stayed as they were act on the codes around them, so the whole is compared, with them in it.
    const withTags = mask.restore(written, isTag);
    const expected = whole.read(mask.restore(masked, isTag));
    return this.shows(
      tryOrUndefined(() => target.read(withTags)),
      this.options.autolink ? linkAddresses(expected) : expected,
      undefined,
    );
  }

  private shows(read: Component | undefined, expected: Component, ignored: RegExp | undefined): boolean {
    return read !== undefined && sameLook(expected, read, ignored);
  }
}

interface Marked {
  readonly component: Component;
  /** Matches the marks in its text. */
  readonly ignored: RegExp | undefined;
}

const isTag = (original: string): boolean => /^\\?</.test(original);
