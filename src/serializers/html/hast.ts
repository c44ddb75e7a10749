// The elements as a hast tree. The types are our own, so that the package needs no @types/hast.
import { write } from "../../core/call.js";
import type { Call } from "../../core/context.js";
import type { Component } from "../../model/component.js";
import { writeElements } from "./elements.js";
import type { HtmlWriteOptions } from "./options.js";
import type { Attributes, HtmlOutput, TagName } from "./output.js";

/** Text in a hast tree. It is not escaped. */
export interface HastText {
  type: "text";
  value: string;
}

/** An element of a hast tree. */
export interface HastElement {
  type: "element";
  tagName: string;
  properties: Record<string, string | number | string[]>;
  children: (HastElement | HastText)[];
}

/** A hast tree. It is assignable to the `Root` of `@types/hast`. */
export interface HastRoot {
  type: "root";
  children: (HastElement | HastText)[];
}

/** How many characters a node counts as, towards `limits.output`. It takes far more memory than its HTML does. */
const NODE_COST = 128;

class HastOutput implements HtmlOutput<HastRoot> {
  private readonly root: HastRoot = { type: "root", children: [] };
  private readonly parents: (HastRoot | HastElement)[] = [this.root];
  private size = 0;

  constructor(private readonly call: Call) {}

  private add(node: HastElement | HastText, characters: number): void {
    this.size += NODE_COST + characters;
    this.call.checkOutput(this.size);
    this.parents.at(-1)!.children.push(node);
  }

  open(tagName: TagName, properties: Attributes): void {
    const { href = "", title = "", style = "" } = properties;
    const element: HastElement = { type: "element", tagName, properties, children: [] };
    this.add(element, href.length + title.length + style.length);
    this.parents.push(element);
  }

  close(): void {
    this.parents.pop();
  }

  text(value: string): void {
    this.add({ type: "text", value }, value.length);
  }

  lineBreak(): void {
    this.add({ type: "element", tagName: "br", properties: {}, children: [] }, 0);
  }

  finish(): HastRoot {
    return this.root;
  }
}

function writeHast(component: Component, options: HtmlWriteOptions, call: Call): HastRoot {
  return writeElements(() => new HastOutput(call), component, options, call);
}

/**
 * The elements of the `html` writer as a hast tree, for React, Vue or rehype.
 *
 * @example
 * ```ts
 * import { literal, toHast } from "inksac";
 *
 * toHast(literal("1 < 2")); // => { type: "root", children: [{ type: "text", value: "1 < 2" }] }
 * ```
 */
export function toHast(component: Component, options: HtmlWriteOptions = {}): HastRoot {
  return write(writeHast, component, options);
}
