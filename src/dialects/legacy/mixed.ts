// Codes and MiniMessage tags in one string. Tags are read as always, and codes change the style between them.
import type { Call } from "../../core/context.js";
import type { Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { DECORATIONS, inherit, without } from "../../model/style.js";
import type { Marker } from "../../serializers/legacy.js";
import { readTags } from "../minimessage/read.js";
import type { Reducer } from "../minimessage/reducer.js";
import type { CodeEffect, CodeReader } from "./codes.js";
import type { MixedReadOptions } from "./options.js";
import { eachCodeNode, readCodeNode } from "./read.js";

/** `reducer.codes` has a bit for each decoration that a code turned on. A colour code clears those, not a tag's. */
function applyCode({ style, adds }: CodeEffect, reducer: Reducer): void {
  const current = reducer.style;
  if (adds) {
    DECORATIONS.forEach((name, bit) => (reducer.codes |= style[name] && !current[name] ? 1 << bit : 0));
    return reducer.setStyle(inherit(style, current));
  }
  const cleared = style.color ? DECORATIONS.filter((_, bit) => reducer.codes & (1 << bit)) : DECORATIONS;
  reducer.codes = 0;
  reducer.setStyle(inherit(style, without(current, ["color", ...cleared])));
}

/** The places of the ends of plugins' gradients, some of which MiniMessage would take for its own tags. */
export function gradientEnds(input: string, marker: Marker, options: MixedReadOptions): Span[] {
  const ends: Span[] = [];
  if (options.pluginColors)
    eachCodeNode(input, marker, options, { take: (node) => node.kind === "gradient" && ends.push(...node.ends) });
  return ends;
}

export function readMixed(input: string, marker: Marker, options: MixedReadOptions, call: Call): Component {
  return readTags(input, options, call, {
    ownTags: (source) => new Set(gradientEnds(source, marker, options).map(({ start }) => start)),
    readText(text, reducer) {
      const reader: CodeReader = {
        addText: (piece) => reducer.addText(piece),
        apply: (effect) => applyCode(effect, reducer),
      };
      eachCodeNode(text, marker, options, { take: (node) => readCodeNode(node, reader, call, text === input) });
    },
  });
}
