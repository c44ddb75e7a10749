// Reads a terminal's text: SGR sequences become style, and every other sequence is dropped.
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import { MessageNotes } from "../../core/message-notes.js";
import { RunningStyleNotes, type CodeMeaning } from "../../core/running-style-notes.js";
import { sideBySide, textOf, type Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { isUnstyled, NO_STYLE, without, type Style } from "../../model/style.js";
import { isFromBukkit, standardParameters } from "./bukkit.js";
import { Sgr } from "./sgr.js";

/** A control sequence, a string such as a window title, or any other escape. The group is the parameters of SGR. */
const SEQUENCE =
  /(?:\x1b\[|\x9b)(?:([\d;:]*)m|[0-?]*[ -/]*[@-~]?)|\x1b[\]PX^_][^\x07\x1b\x9c]*(?:[\x07\x9c]|\x1b\\)?|\x1b[ -/]*[0-~]?/g;

/** A sequence is named after the one thing that it does, if it does only one. */
function meaningOf(sgr: Sgr, style: Style): CodeMeaning {
  const sets = without(sgr.sets, []);
  if (isUnstyled(sets)) {
    if (sgr.resets) return { name: "reset", effect: "reset", style };
    return sgr.clears.length > 0 ? { effect: "close", style } : { style };
  }
  if (sgr.resets) return { effect: "reset", sets, style };
  const fields = Object.keys(sets);
  const doesOneThing = fields.length === 1 && sgr.clears.length === 0;
  if (!doesOneThing) return { effect: "style", sets, style };
  return { name: sets.color ?? fields[0], effect: "style", sets, style };
}

class Reader {
  private readonly notes: RunningStyleNotes | undefined;
  private readonly runs: Component[] = [];
  private readonly isFromBukkit: boolean;
  private style = NO_STYLE;
  private hasWarned = false;

  constructor(
    private readonly input: string,
    private readonly call: Call,
  ) {
    this.isFromBukkit = isFromBukkit(input);
    this.notes = call.notes && new RunningStyleNotes(new MessageNotes(call.notes, new Excerpt(input)));
  }

  read(): Component {
    let textStart = 0;
    for (const { 0: sequence, 1: parameters, index: start } of this.input.matchAll(SEQUENCE)) {
      const end = start + sequence.length;
      this.addText(textStart, start);
      if (parameters === undefined) this.drop({ start, end });
      else this.apply(parameters, { start, end });
      textStart = end;
    }
    this.addText(textStart, this.input.length);
    const component = sideBySide(this.runs);
    this.notes?.message.finish(component);
    return component;
  }

  private addText(start: number, end: number): void {
    if (start === end) return;
    this.runs.push(textOf(this.input.slice(start, end), this.style));
    this.notes?.message.text({ start, end });
  }

  private apply(parameters: string, span: Span): void {
    const sgr = new Sgr(this.isFromBukkit ? standardParameters(parameters) : parameters, this.style);
    this.style = without(sgr.style, []);
    if (sgr.dropsSome) this.warnOnce(span);
    this.notes?.code(span, meaningOf(sgr, this.style), sgr.clears);
  }

  private drop(span: Span): void {
    this.warnOnce(span);
    this.notes?.message.token("invalid", span);
  }

  private warnOnce(span: Span): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.call.warn("ansi/dropped", "backgrounds, and sequences that are no colour or decoration, are left out", span);
  }
}

export const readAnsi = (input: string, _: unknown, call: Call): Component => new Reader(input, call).read();
