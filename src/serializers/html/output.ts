export type TagName = "span" | "a";

/** An element's attributes, under the names that hast has for them. They are written in the order of their keys. */
export type Attributes = {
  href?: string;
  rel?: string[];
  title?: string;
  className?: string[];
  style?: string;
  role?: string;
  tabIndex?: number;
};

/** What the elements are written to. A string of HTML and a hast tree each implement it. */
export interface HtmlOutput<Result> {
  open(tagName: TagName, attributes: Attributes): void;
  /** Closes the innermost open element. */
  close(): void;
  text(text: string): void;
  lineBreak(): void;
  finish(): Result;
}
