// A template with plugins' gradients. A plugin fills its placeholders first and paints afterwards, so each fill does too.
import type { LegacyNode } from "../../../grammars/legacy.js";
import type { Repaint } from "../../core/context.js";
import { lengthOfRun } from "../../core/message-notes.js";
import { textOf, type Component, type TextComponent } from "../../model/component.js";
import { runsOf } from "../../model/runs.js";
import { isUnstyled } from "../../model/style.js";
import { effectOf } from "./codes.js";
import type { CodeNode, Gradient } from "./pair-gradients.js";
import { GradientPainter } from "./plugin-gradients.js";
import { Runs } from "./runs.js";

const isPlainText = (run: Component): run is TextComponent => run.type === "text" && isUnstyled(run.style);

export const fillThenPaint =
  (nodes: readonly CodeNode[]): Repaint =>
  (fill, call, unfilled) => {
    const runs = new Runs();
    const filledRuns = (text: string): Component[] => runsOf(fill(textOf(text)));

    function add(run: Component): void {
      if (isPlainText(run)) runs.addText(run.text);
      else runs.insert(run);
    }

    function paint(gradient: Gradient): void {
      const filled = gradient.inside.map((node) => (node.kind === "text" ? filledRuns(node.value) : []));
      const inside = gradient.inside.map((node, index): LegacyNode => {
        if (node.kind !== "text") return node;
        return { ...node, value: filled[index]!.map((run) => (run.type === "text" ? run.text : " ")).join("") };
      });
      const painter = new GradientPainter({ ...gradient, inside }, runs, call, unfilled);
      gradient.inside.forEach((node, index) => {
        if (node.kind !== "text") painter.apply(effectOf(node));
        for (const run of filled[index]!) {
          if (isPlainText(run)) painter.addText(run.text);
          else {
            painter.colorNext(lengthOfRun(run));
            runs.insert(run);
          }
        }
      });
    }

    for (const node of nodes) {
      if (node.kind === "gradient") paint(node);
      else if (node.kind === "text" || node.kind === "unread") filledRuns(node.value).forEach(add);
      else runs.apply(effectOf(node));
    }
    return runs.finish();
  };
