import { MARKUP_START } from "../../../grammars/legacy.js";
import type { Call } from "../../core/context.js";
import type { Format } from "../../core/format.js";
import { LIKELIHOOD } from "../../core/likelihood.js";
import { compileMasked, type Readable } from "../../core/template.js";
import { writeAmpersand, writeSection, type LegacyWriteOptions, type Marker } from "../../serializers/legacy.js";
import { compileTags } from "../minimessage/compile.js";
import { minimessage } from "../minimessage/format.js";
import { codeWords } from "../vocabulary.js";
import { legacyCatalogue } from "./catalogue.js";
import { escapeAmpersand, escapeSection } from "./escape.js";
import { readMixed } from "./mixed.js";
import type { MixedReadOptions } from "./options.js";
import { asClientDoes, isPluginColor, readLegacy } from "./read.js";
import { legacyColors } from "./written-colors.js";

const withMarker = (marker: Marker): Omit<Format<MixedReadOptions & LegacyWriteOptions>, "name"> => ({
  takesNotes: true,
  runsOn: true,
  colorsIn: legacyColors,
  read(input, options, call: Call) {
    const read = options.mixed ? readMixed : readLegacy;
    return asClientDoes(input, options, call, (text) => read(text, marker, options, call));
  },
  vocabulary(options) {
    const codes = codeWords(options.bothMarkers ? "&§" : marker);
    return options.mixed ? [...codes, ...minimessage.vocabulary!(options)] : codes;
  },
  catalogue: (options) => legacyCatalogue(marker, options),
  isPlaceholder(source, span, options) {
    if (isPluginColor(source, span, options)) return false;
    return !options.mixed || minimessage.isPlaceholder!(source, span, options);
  },
  compile(source, options, call: Call) {
    const reader = withMarker(marker) as Readable;
    return options.mixed ? compileTags(reader, source, options, call) : compileMasked(reader, source, options, call);
  },
  likelihood: (input) => (MARKUP_START.test(input) ? LIKELIHOOD.common : LIKELIHOOD.none),
});

/** Legacy codes with `&`, for `createInksac`. It holds the MiniMessage reader too, for the option `mixed`. */
export const ampersand: Format<MixedReadOptions & LegacyWriteOptions> = {
  name: "ampersand",
  description: "Legacy codes as typed in configs: &cHi &lyou",
  ...withMarker("&"),
  write: writeAmpersand,
  escape: escapeAmpersand,
  // Many plugins replace "&" with "§" themselves.
  jarTraces: ["ChatColor", "LegacyComponentSerializer", "§"],
};

/** Legacy codes with `§`, for `createInksac`. It holds the MiniMessage reader too, for the option `mixed`. */
export const section: Format<MixedReadOptions & LegacyWriteOptions> = {
  name: "section",
  description: "Legacy codes as the client reads them: §cHi §lyou",
  ...withMarker("§"),
  write: writeSection,
  escape: escapeSection,
};
