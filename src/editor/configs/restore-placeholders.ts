// Puts a message's placeholders back into the component that was read while they were hidden.
import type { Mask } from "../../core/mask.js";
import { looksLikeComponent, type Component } from "../../model/component.js";

/** Restores the texts of one tree in reading order. A gradient spreads a placeholder over as many texts as it is long. */
function textRestorer(mask: Mask): (text: string) => string {
  let unfinished = { original: "", shown: 0 };
  return (text) => {
    let restored = "";
    let at = 0;
    for (const { start, end, original } of mask.find(text)) {
      const from = unfinished.original === original ? unfinished.shown : 0;
      restored += text.slice(at, start) + (original + original).slice(from, from + end - start);
      unfinished = { original, shown: (from + end - start) % original.length };
      at = end;
    }
    return restored + text.slice(at);
  };
}

export function withPlaceholders(root: Component, mask: Mask): Component {
  /** Runs share their events, which are restored once and stay shared. */
  const restored = new Map<object, unknown>();

  function inData(data: unknown): unknown {
    if (typeof data === "string") return mask.restore(data);
    if (typeof data !== "object" || data === null) return data;
    if (!restored.has(data)) restored.set(data, inObject(data));
    return restored.get(data);
  }

  function inObject(data: object): unknown {
    if (Array.isArray(data)) return data.map(inData);
    return looksLikeComponent(data) ? inTree(data, textRestorer(mask)) : inFields(data, (_, field) => inData(field));
  }

  function inTree(component: Component, restoreText: (text: string) => string): Component {
    const text = component.type === "text" ? restoreText(component.text) : undefined;
    const children = component.children.map((child) => inTree(child, restoreText));
    return inFields(component, (name, field) => {
      if (name === "children") return children;
      return name === "text" ? text : inData(field);
    }) as Component;
  }

  return inTree(root, textRestorer(mask));
}

function inFields(data: object, change: (name: string, field: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(data).map(([name, field]) => [name, change(name, field)]));
}
