import type { LegacySyntax } from "../../../grammars/legacy.js";
import type { Call } from "../../core/context.js";
import type { Readable } from "../../core/template.js";
import { InksacError } from "../../model/error.js";
import type { MixedReadOptions } from "./options.js";
import { asClientDoes, isPluginColor, readLegacy } from "./read.js";

const NEED_MINIMESSAGE = ["mixed", "customTags", "allowedTags"] as const;

/** The reader of an entry's own `parse`, which holds no MiniMessage. */
export const codesOnly = (marker: LegacySyntax["markers"]): Readable => ({
  read(input: string, options: MixedReadOptions, call: Call) {
    const unmet = NEED_MINIMESSAGE.find((name) => options[name]);
    if (unmet)
      throw new InksacError("option/invalid", `${unmet} needs MiniMessage, which only the main entry, "inksac", has`);
    return asClientDoes(input, options, call, (text) => readLegacy(text, marker, options, call));
  },
  isPlaceholder: (source, span, options) => !isPluginColor(source, span, options),
});
