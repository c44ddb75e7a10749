// Plugins' own placeholders, which must pass through a conversion untouched.
import type { Mask } from "../core/mask.js";
import { BUILT_IN } from "../formats.js";
import { isKnownTag } from "./markup.js";

const PLUGIN_PLACEHOLDER = new RegExp(
  [
    /%[A-Za-z_](?:[\w.:,{}-]{0,99})%|%\d+%(?!\d)/, // %player_name%, %1%
    /%(?:\d+\$)?[-+,]?\d*(?:\.\d+)?[sdf](?![a-z])|%\d\b/, // %s, %1$s, %.2f, %0
    /\{\{[\w.-]{1,99}\}\}|\$?\{\w[\w.:,#-]{0,99}\}/, // {{name}}, {0}, {0,number}, ${name}
    /<[A-Za-z_][\w.:-]{0,99}>/, // <reason>, <papi:player_name>
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** `text` with its placeholders hidden. What is markup in one of `dialects` is no placeholder. */
export function hidePlaceholders(text: string, mask: Mask, dialects: readonly string[]): string {
  return mask.hide(text, PLUGIN_PLACEHOLDER, (span) =>
    dialects.every((name) => {
      const found = text.slice(span.start, span.end);
      if (name === "json" || name === "snbt") return !/^\{\w+:/.test(found);
      const takesArguments = found.startsWith("<") && found.includes(":");
      if (takesArguments && (name === "minimessage" || name === "scroll")) return !isKnownTag(found, name);
      return BUILT_IN.get(name, "read").isPlaceholder?.(text, span, {}) ?? true;
    }),
  );
}
