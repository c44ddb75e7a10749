import type { Call } from "../../core/context.js";
import type { Format } from "../../core/format.js";
import type { Token } from "../../core/tokens.js";
import { writeAmpersand, writeSection, type LegacyWriteOptions, type Marker } from "../../serializers/legacy.js";
import { minimessage } from "../minimessage/format.js";
import { escapeAmpersand, escapeSection } from "./escape.js";
import { readMixed } from "./mixed.js";
import type { MixedReadOptions } from "./options.js";
import { legacyNodes, readAmpersand, readSection } from "./read.js";

type LegacyFormat = Format<MixedReadOptions & LegacyWriteOptions>;

function tokenizer(marker: Marker): LegacyFormat["tokenize"] {
  return (input, options, context) => {
    const codes = legacyNodes(input, marker, options).flatMap(({ kind, start, end }): Token[] =>
      kind === "text" ? [] : [{ kind: "tag", start, end }],
    );
    if (!options.mixed) return codes;
    return codes
      .concat(minimessage.tokenize!(input.replaceAll("§", " "), options, context))
      .sort((a, b) => a.start - b.start);
  };
}

export const ampersand: LegacyFormat = {
  name: "ampersand",
  description: "Legacy codes as typed in configs: &cHi &lyou",
  read: (input, options, call: Call) =>
    options.mixed ? readMixed(input, "&", options, call) : readAmpersand(input, options),
  write: writeAmpersand,
  escape: escapeAmpersand,
  tokenize: tokenizer("&"),
};

export const section: LegacyFormat = {
  name: "section",
  description: "Legacy codes as the client reads them: §cHi §lyou",
  read: (input, options, call: Call) =>
    options.mixed ? readMixed(input, "§", options, call) : readSection(input, options),
  write: writeSection,
  escape: escapeSection,
  tokenize: tokenizer("§"),
};
