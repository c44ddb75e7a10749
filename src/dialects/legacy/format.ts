import type { Call } from "../../core/context.js";
import type { Format } from "../../core/format.js";
import type { SyntaxNode } from "../../core/syntax.js";
import { writeAmpersand, writeSection, type LegacyWriteOptions, type Marker } from "../../serializers/legacy.js";
import { minimessage } from "../minimessage/format.js";
import { escapeAmpersand, escapeSection } from "./escape.js";
import { gradientEnds, readMixed } from "./mixed.js";
import type { MixedReadOptions } from "./options.js";
import type { CodeNode } from "./pair-gradients.js";
import { asClientDoes, eachCodeNode, readLegacy } from "./read.js";

type LegacyFormat = Format<MixedReadOptions & LegacyWriteOptions>;

function codeSyntax(input: string, marker: Marker, options: MixedReadOptions): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  function take(node: CodeNode): void {
    const { kind, start, end } = node;
    if (kind !== "text")
      nodes.push({ kind: kind === "gradient" ? kind : kind === "unread" ? "invalid" : "tag", start, end });
    if (node.kind !== "gradient") return;
    for (const { start, end } of node.ends) nodes.push({ kind: "tag", start, end });
    node.inside.forEach(take);
  }
  eachCodeNode(input, marker, options, { take });
  return nodes;
}

const withMarker = (marker: Marker): Omit<LegacyFormat, "name"> => ({
  marker,
  runsOn: true,
  mixesWith: minimessage,
  likelihood: () => 4,
  read: (input, options, call: Call) =>
    asClientDoes(input, options, (text) => (options.mixed ? readMixed : readLegacy)(text, marker, options, call)),
  syntax(input, options, context) {
    const codes = codeSyntax(input, marker, options);
    if (!options.mixed) return codes;
    const characters = input.replaceAll("§", " ").split("");
    for (const { start } of gradientEnds(input, marker, options)) characters[start] = " ";
    return minimessage.syntax!(characters.join(""), options, context).concat(codes);
  },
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
