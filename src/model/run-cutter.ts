import { textOf, type TextComponent } from "./component.js";

/** Hands out the text of some runs from left to right. */
export class RunCutter {
  private index = 0;
  private offsetInRun = 0;
  private position = 0;

  constructor(private readonly runs: readonly TextComponent[]) {}

  /** The runs from the last cut up to the offset `end` in their joined text. */
  takeUpTo(end: number): TextComponent[] {
    const taken: TextComponent[] = [];
    while (this.position < end) {
      const { text, style } = this.runs[this.index]!;
      const piece = text.slice(this.offsetInRun, this.offsetInRun + end - this.position);
      taken.push(textOf(piece, style));
      this.position += piece.length;
      this.offsetInRun += piece.length;
      if (this.offsetInRun < text.length) continue;
      this.index++;
      this.offsetInRun = 0;
    }
    return taken;
  }
}
