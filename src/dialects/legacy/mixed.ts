// Codes and MiniMessage tags in one string. Tags are read as always, and codes change the style between them.
import type { Call } from "../../core/context.js";
import type { Component } from "../../model/component.js";
import { DECORATIONS, inherit, without, type Style } from "../../model/style.js";
import type { Marker } from "../../serializers/legacy.js";
import { readTags } from "../minimessage/read.js";
import type { Reducer } from "../minimessage/reducer.js";
import type { CodeEffect, CodeTarget } from "./codes.js";
import type { MixedReadOptions } from "./options.js";
import type { CodeNode } from "./pair-gradients.js";
import { CodeReader, eachCodeNode } from "./read.js";

/**
 * Applies codes to the style that the tags make. The reducer's `embeddedState` has a bit for each decoration that a
 * code turned on, since a colour code clears those and not a tag's.
 */
class BetweenTags implements CodeTarget {
  constructor(private readonly reducer: Reducer) {}

  get style(): Style {
    return this.reducer.style;
  }

  addText(text: string): void {
    this.reducer.addText(text);
  }

  apply({ style, adds }: CodeEffect): void {
    const { reducer } = this;
    const current = reducer.style;
    if (adds) {
      DECORATIONS.forEach((name, bit) => {
        if (style[name] && !current[name]) reducer.embeddedState |= 1 << bit;
      });
      return reducer.setStyle(inherit(style, current));
    }
    const cleared = style.color ? DECORATIONS.filter((_, bit) => reducer.embeddedState & (1 << bit)) : DECORATIONS;
    reducer.embeddedState = 0;
    reducer.setStyle(inherit(style, without(current, ["color", ...cleared])));
  }
}

/** Where plugins' colours and gradients have an angle bracket. `<#12ab34>` is left to MiniMessage, which has it too. */
function pluginTags(source: string, marker: Marker, options: MixedReadOptions): Set<number> {
  const starts = new Set<number>();
  function take(node: CodeNode): void {
    if (node.kind === "gradient") for (const { start } of node.ends) starts.add(start);
    if (node.kind !== "hex") return;
    if (source.startsWith("#<", node.start)) starts.add(node.start + 1);
    else if (node.end - node.start > "<#12ab34>".length) starts.add(node.start);
  }
  if (options.pluginColors) eachCodeNode(source, marker, options, { take });
  return starts;
}

export function readMixed(input: string, marker: Marker, options: MixedReadOptions, call: Call): Component {
  return readTags(input, options, call, {
    ownTags: (source) => pluginTags(source, marker, options),
    readText(excerpt, reducer) {
      const reader = new CodeReader(excerpt, new BetweenTags(reducer), call, reducer.notes?.within(excerpt));
      eachCodeNode(excerpt.text, marker, options, reader);
    },
  });
}
