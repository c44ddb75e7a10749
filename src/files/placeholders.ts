// Plugins' own placeholders, which must pass through a conversion untouched.
import { followsBackslash, type Mask } from "../core/mask.js";
import { BUILT_IN } from "../formats.js";
import { hasTags, isKnownTag } from "./markup.js";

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

/** `text` with its placeholders hidden. What is markup in `dialect` is no placeholder. */
export function hidePlaceholders(text: string, mask: Mask, dialect: string): string {
  const format = BUILT_IN.get(dialect, "read");
  return mask.hide(text, PLUGIN_PLACEHOLDER, (span) => {
    const found = text.slice(span.start, span.end);
    if (dialect === "json" || dialect === "snbt") return !/^\{\w+:/.test(found);
    if (hasTags(dialect) && /^<.*:/.test(found))
      return !isKnownTag(found, dialect) && !followsBackslash(text, span.start);
    return format.isPlaceholder?.(text, span, {}) ?? true;
  });
}
