// The elements as a string of HTML.
import type { Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import type { Component } from "../../model/component.js";
import { writeElements } from "./elements.js";
import type { HtmlWriteOptions } from "./options.js";
import type { Attributes, HtmlOutput, TagName } from "./output.js";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "\n": "&#10;",
};

const escapeHtml = (text: string): string => text.replace(/[&<>"'\n]/g, (character) => ENTITIES[character]!);

const ATTRIBUTE_NAMES: Record<keyof Attributes, string> = {
  href: "href",
  rel: "rel",
  title: "title",
  className: "class",
  style: "style",
  role: "role",
  tabIndex: "tabindex",
};

class StringOutput extends TextBuffer implements HtmlOutput<string> {
  private readonly openTags: TagName[] = [];

  open(tagName: TagName, attributes: Attributes): void {
    let tag = `<${tagName}`;
    for (const key in attributes) {
      const name = key as keyof Attributes;
      const value = attributes[name];
      tag += ` ${ATTRIBUTE_NAMES[name]}="${escapeHtml(Array.isArray(value) ? value.join(" ") : String(value))}"`;
    }
    this.add(`${tag}>`);
    this.openTags.push(tagName);
  }

  close(): void {
    this.add(`</${this.openTags.pop()}>`);
  }

  text(text: string): void {
    this.add(escapeHtml(text));
  }

  lineBreak(): void {
    this.add("<br>");
  }

  finish(): string {
    return this.toString();
  }
}

export function writeHtml(component: Component, options: HtmlWriteOptions, call: Call): string {
  return writeElements(() => new StringOutput(call), component, options, call);
}
