// The part of the `motd` of server.properties that the server list has no room for.
import type { Diagnostic } from "../../../../core/options.js";
import { hasKnownWidth, hiddenParts } from "../../../../layout/hidden.js";
import { textOf } from "../../../../model/component.js";
import { applySectionCodes } from "../../../../serializers/section-codes.js";
import type { Value } from "../../../syntaxes/value.js";
import type { Config } from "../rule.js";

export function hiddenInServerList({ key, text }: Value, { dialect, options }: Config): Diagnostic[] {
  const isReadByPlugin = dialect && (dialect.hasTags || (dialect.isLegacy && dialect.hasAmpersandCodes));
  if (key !== "motd" || isReadByPlugin) return [];
  const motd = applySectionCodes(textOf(text), true);
  const hidden = hasKnownWidth(motd) ? [...hiddenParts(motd, "server-list", { version: options.version })] : [];
  return hidden.map((found) => ({ ...found, message: `${found.message}; shorten it` }));
}
