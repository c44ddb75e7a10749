import { sameStyle } from "../../model/equality.js";
import { NO_STYLE, type Style } from "../../model/style.js";

/**
 * Follows the reading of some markup, to tell which style it hands on to what comes after it. It sees only the styles
 * that the author wrote, so that a value's own style never gets out.
 */
export class StyleWatcher {
  /** The style of the first content. */
  private first: Style | undefined = undefined;
  private isMixed = false;
  private root = NO_STYLE;
  /** The style of the tags that have been open since the first content, and how many they are. */
  private stillOpen = { style: NO_STYLE, count: 0 };

  /** The style of all the content, if it has only one. */
  get only(): Style | undefined {
    return this.isMixed ? undefined : this.first;
  }

  /** The style of the tags that hold all the content. */
  get ofRoot(): Style {
    return this.root;
  }

  /** Content is shown inside `count` tags, which make `style`. `own` is its style, or undefined if it has several. */
  show(style: Style, count: number, own: Style | undefined): void {
    if (!this.first) this.stillOpen = { style, count };
    this.first ??= own ?? style;
    this.isMixed ||= !own || !sameStyle(own, this.first);
    this.root = this.stillOpen.style;
  }

  /** Tags were closed, and `count` are left. */
  close(style: Style, count: number): void {
    if (count < this.stillOpen.count) this.stillOpen = { style, count };
  }

  /** Markup that shows nothing hands on the style that it ends in. */
  end(style: Style): void {
    if (!this.first) this.show(style, 0, style);
  }
}
