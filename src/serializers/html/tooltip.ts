// What a hover shows, in either kind of tooltip.
import { Call, type Details } from "../../core/context.js";
import type { Loss } from "../../core/diagnostic-codes.js";
import { textOf, type TextComponent } from "../../model/component.js";
import { InksacError } from "../../model/error.js";
import type { EntityHover, HoverEvent, ItemHover } from "../../model/events.js";
import { fullId } from "../../model/ids.js";
import { DECORATIONS, type Style } from "../../model/style.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import { countSuffix, itemTooltip } from "../game/item-tooltip.js";
import { drawnRuns } from "../text-runs.js";
import { resultOrLimitError } from "./limit-error.js";

/** Reports to the message's call, but counts its own expansion, so that items cannot use up what the message needs. */
class ItemCall extends Call {
  constructor(private readonly messageCall: Call) {
    super({ limits: messageCall.limits, onDiagnostic: messageCall.listener });
  }

  override lose(what: Loss, message: string, details?: Details): void {
    this.messageCall.lose(what, message, details);
  }
}

/** The tooltips of one message. A hover that several runs share is read only once. */
export class Tooltips {
  private readonly runsByHover = new Map<HoverEvent, TextComponent[]>();
  private itemCall: ItemCall | undefined = undefined;

  constructor(
    private readonly options: ResolvingWriteOptions,
    private readonly call: Call,
  ) {}

  runsOf(hover: HoverEvent): TextComponent[] {
    const runs = this.runsByHover.get(hover) ?? this.read(hover);
    this.runsByHover.set(hover, runs);
    return runs;
  }

  /** From now on the item shows only its id and its count. `error` is that of the limit which it went past. */
  shortenItem(item: ItemHover, error: InksacError): TextComponent[] {
    const limit = error.code.replace("limit/", "limits.");
    this.call.lose("item-data", `an item shows only its id: its data does not fit within ${limit}`);
    const runs = [textOf(fullId(item.id) + countSuffix(item))];
    this.runsByHover.set(item, runs);
    return runs;
  }

  private read(hover: HoverEvent): TextComponent[] {
    switch (hover.action) {
      case "show_text":
        return drawnRuns(hover.text, this.options, "html", this.call);
      case "show_item":
        return this.readItem(hover);
      case "show_entity":
        return this.readEntity(hover);
      case "show_achievement":
        this.call.lose("hover", "show_achievement shows only an id: its text is in the client");
        return [textOf(hover.id)];
    }
  }

  /** Any player can link an item, so its data must not get the whole message refused. */
  private readItem(item: ItemHover): TextComponent[] {
    const { options } = this;
    const call = (this.itemCall ??= new ItemCall(this.call));
    const runs = resultOrLimitError(() => drawnRuns(itemTooltip(item, options, call), options, "html", call));
    return runs instanceof InksacError ? this.shortenItem(item, runs) : runs;
  }

  private readEntity({ name, id, uuid }: EntityHover): TextComponent[] {
    const nameRuns = name ? drawnRuns(name, this.options, "html", this.call) : [];
    const lineBreak = nameRuns.length > 0 ? "\n" : "";
    return [...nameRuns, textOf(`${lineBreak}${fullId(id)}\n${uuid}`)];
  }
}

/** Events do not count, since they do nothing inside a tooltip. */
const changesLook = (style: Style): boolean =>
  (style.color ?? style.font ?? style.shadowColor) !== undefined || DECORATIONS.some((name) => style[name]);

/** A tooltip as plain text, for the `title` attribute. */
export function titleOf(runs: readonly TextComponent[], call: Call): string {
  if (runs.some(({ style }) => changesLook(style)))
    call.lose("hover", 'a hover\'s styles are dropped: a title is plain text, and tooltips: "styled" keeps them');
  return runs.map(({ text }) => text).join("");
}
