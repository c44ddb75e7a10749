import type { Call } from "../../core/context.js";
import type { Format } from "../../core/format.js";
import { writeAmpersand, writeSection, type LegacyWriteOptions, type Marker } from "../../serializers/legacy.js";
import { minimessage } from "../minimessage/format.js";
import { escapeAmpersand, escapeSection } from "./escape.js";
import { readMixed } from "./mixed.js";
import type { MixedReadOptions } from "./options.js";
import { asClientDoes, isPluginColor, readLegacy } from "./read.js";

type LegacyFormat = Format<MixedReadOptions & LegacyWriteOptions>;

const withMarker = (marker: Marker): Omit<LegacyFormat, "name"> => ({
  marker,
  runsOn: true,
  mixesWith: minimessage,
  likelihood: () => 4,
  read: (input, options, call: Call) =>
    asClientDoes(input, options, call, (text) => (options.mixed ? readMixed : readLegacy)(text, marker, options, call)),
  takesNotes: true,
  isPlaceholder: (source, span, options) =>
    !isPluginColor(source, span, options) && (!options.mixed || minimessage.isPlaceholder!(source, span, options)),
});

export const ampersand: LegacyFormat = {
  name: "ampersand",
  description: "Legacy codes as typed in configs: &cHi &lyou",
  ...withMarker("&"),
  write: writeAmpersand,
  escape: escapeAmpersand,
};

export const section: LegacyFormat = {
  name: "section",
  description: "Legacy codes as the client reads them: §cHi §lyou",
  ...withMarker("§"),
  write: writeSection,
  escape: escapeSection,
};
