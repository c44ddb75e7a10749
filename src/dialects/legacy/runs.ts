import { restyled, sideBySide, textOf, type Component } from "../../model/component.js";
import { inherit, NO_STYLE } from "../../model/style.js";
import type { CodeEffect, CodeTarget } from "./codes.js";

/** Collects legacy text as runs. Each code ends a run, even if the style stays the same. */
export class Runs implements CodeTarget {
  style = NO_STYLE;
  private readonly runs: Component[] = [];
  private text = "";

  addText(text: string): void {
    this.text += text;
  }

  apply(effect: CodeEffect): void {
    this.endRun();
    this.style = effect.adds ? inherit(effect.style, this.style) : effect.style;
  }

  /** Adds a run of a placeholder's value, which keeps its own style. */
  insert(run: Component): void {
    this.endRun();
    this.runs.push(restyled(run, inherit(run.style, this.style)));
  }

  finish(): Component {
    this.endRun();
    return sideBySide(this.runs);
  }

  private endRun(): void {
    if (this.text !== "") this.runs.push(textOf(this.text, this.style));
    this.text = "";
  }
}
