// Writes a reading in the target dialect, with its placeholders whole and its changes of style kept.
import { write } from "../../../core/call.js";
import { tryOrUndefined } from "../../../core/catch-error.js";
import { Call } from "../../../core/context.js";
import type { FormatWith } from "../../../core/format-table.js";
import type { Mask } from "../../../core/mask.js";
import type { Diagnostic, StyleChange } from "../../../core/options.js";
import type { AnalyzedNode } from "../../../core/syntax.js";
import { allNodes } from "../../../core/tree.js";
import { linkAddresses } from "../../../model/autolink.js";
import { COLORS, type Color } from "../../../model/color.js";
import { sideBySide, textOf, type Component, type TextComponent } from "../../../model/component.js";
import { hoverTextOf } from "../../../model/events.js";
import { embeddedMapper, runsOf } from "../../../model/runs.js";
import { NO_STYLE } from "../../../model/style.js";
import type { MigrateOptions } from "../../options.js";
import type { Dialect, Reading } from "../dialect.js";
import { LITERAL_BREAK } from "../placeholders.js";
import { inHex } from "./look.js";
import { StyleChanges, styleLeftOpen } from "./style-changes.js";

export interface Written {
  /** Its placeholders are still hidden. */
  readonly markup: string;
  /** What it is meant to show. */
  readonly component: Component;
  readonly losses: readonly Diagnostic[];
  /** A gradient ran over a placeholder, which now has one colour. */
  readonly flattensPlaceholder: boolean;
}

/** The colours whose name in the target is another colour's in the source, which a second run would change. */
function ambiguousColors(source: Dialect, to: FormatWith<"write">): Set<Color | undefined> {
  function isAmbiguous(color: Color): boolean {
    const read = tryOrUndefined(() => source.read(write(to.write, textOf("x", { color }), {}) as string).style.color);
    return read !== undefined && read !== color;
  }
  return new Set(source.hasTags ? COLORS.map(({ name }) => name).filter(isAmbiguous) : []);
}

/** Gives each placeholder that a gradient has cut into letters the colour of its first. */
function joinPlaceholders(runs: readonly Component[], mask: Mask): Component[] {
  const joined: Component[] = [];
  /** How many characters are missing from the placeholder that the last run ends in. */
  let missing = 0;
  for (const run of runs) {
    if (run.type !== "text") {
      joined.push(run);
      missing = 0;
      continue;
    }
    const rest = run.text.slice(0, missing);
    if (rest !== "") {
      const begun = joined.pop() as TextComponent;
      joined.push(textOf(begun.text + rest, begun.style));
      missing -= rest.length;
    }
    const text = run.text.slice(rest.length);
    if (text === "") continue;
    joined.push(rest === "" ? run : textOf(text, run.style));
    missing = mask.missingAtEnd(text);
  }
  return joined;
}

/** For the text of each hover, the top level of the markup that it was read from. */
function nodesOfHovers({ nodes }: Reading): Map<Component, readonly AnalyzedNode[]> {
  const found = new Map<Component, readonly AnalyzedNode[]>();
  for (const { sets, children = [] } of allNodes(nodes)) {
    const text = hoverTextOf(sets?.hover);
    const argument = children.findLast(({ kind }) => kind === "string");
    if (text && argument?.children) found.set(text, argument.children);
  }
  return found;
}

/** What writing one message needs and finds out. */
interface Draft {
  readonly reading: Reading;
  readonly mask: Mask;
  readonly changes: StyleChanges;
  hovers: Map<Component, readonly AnalyzedNode[]> | undefined;
  flattensPlaceholder: boolean;
}

const holdsComponents = (run: Component): boolean => run.type !== "text" || run.style.hover !== undefined;

export class MessageWriter {
  private readonly ambiguous: ReadonlySet<Color | undefined>;
  /** A source with gradient tags of its own would read the target's in a second run, and mix their colours otherwise. */
  private readonly gradientTags: boolean;

  constructor(
    source: Dialect,
    private readonly to: FormatWith<"write">,
    private readonly options: MigrateOptions,
  ) {
    this.ambiguous = ambiguousColors(source, to);
    this.gradientTags = !source.words.some(({ effect }) => effect === "paint");
  }

  write(reading: Reading, mask: Mask): Written {
    const changes = new StyleChanges(mask.standInIfAny(LITERAL_BREAK));
    const draft: Draft = { reading, mask, changes, hovers: undefined, flattensPlaceholder: false };
    let runs = this.preparedRuns(reading.component, draft);
    if (this.options.autolink) runs = runsOf(linkAddresses(sideBySide(runs)));
    const appended = this.appendedText(reading, runs, mask);
    const pieces = changes.attachTo(appended ? [...runs, appended] : runs, reading.nodes);
    const { markup, losses } = this.serialize(sideBySide(pieces), changes);
    return {
      markup: appended ? markup.replace(appended.text, "") : markup,
      component: sideBySide(appended ? pieces.slice(0, -1) : pieces),
      losses,
      flattensPlaceholder: draft.flattensPlaceholder,
    };
  }

  private preparedRuns(component: Component, draft: Draft): Component[] {
    let runs = runsOf(component);
    if (runs.some(holdsComponents)) runs = runs.map(embeddedMapper((held) => this.preparedHeld(held, draft)));
    const joined = joinPlaceholders(runs, draft.mask);
    if (joined.length < runs.length) draft.flattensPlaceholder = true;
    return this.ambiguous.size > 0 ? joined.map((run) => this.unambiguous(run)) : joined;
  }

  /** The text of a hover, or an argument, is a message of its own. */
  private preparedHeld(held: Component, draft: Draft): Component {
    draft.hovers ??= nodesOfHovers(draft.reading);
    return sideBySide(draft.changes.attachTo(this.preparedRuns(held, draft), draft.hovers.get(held) ?? []));
  }

  /** Stands for text that a plugin appends, so that the writer leaves the right style in force for it. */
  private appendedText(reading: Reading, runs: readonly Component[], mask: Mask): TextComponent | undefined {
    if (!this.to.runsOn) return undefined;
    const style = reading.dialect.format.runsOn ? styleLeftOpen(reading.nodes, runs.at(-1)) : NO_STYLE;
    return style && (this.unambiguous(textOf(mask.spare(), style)) as TextComponent);
  }

  private unambiguous(run: Component): Component {
    return this.ambiguous.has(run.style.color) ? inHex(run) : run;
  }

  private serialize(component: Component, changes: StyleChanges): Pick<Written, "markup" | "losses"> {
    const { version, hex, limits } = this.options;
    const losses: Diagnostic[] = [];
    function onDiagnostic(found: Diagnostic): void {
      if (found.code.startsWith("loss/")) losses.push(found);
    }
    const { gradientTags } = this;
    const changeBefore = (part: Component): StyleChange | undefined => changes.changeBefore(part);
    const options = { version, hex, limits, validate: false, gradientTags, changeBefore, onDiagnostic };
    return { markup: write(this.to.write, component, options, new Call(options)) as string, losses };
  }
}
