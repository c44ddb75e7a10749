import { InksacError, show } from "../model/error.js";
import { RELEASE_TABLE } from "./release-table.js";

/**
 * The release that speaks a protocol, or the first of those that share it, to pass as `version`. A number between two
 * releases is a snapshot of the later one. Past the newest known it is undefined, which `version` takes for the newest.
 *
 * @example
 * ```ts
 * import { versionOfProtocol } from "inksac";
 *
 * versionOfProtocol(769); // => "1.21.4"
 * ```
 */
export function versionOfProtocol(protocol: number): string | undefined {
  const oldest = RELEASE_TABLE[0]!;
  if (!Number.isInteger(protocol) || protocol < oldest.protocol) {
    throw new InksacError(
      "version/unknown",
      `${show(protocol)} is not the protocol of a release from ${oldest.name}, which has ${oldest.protocol}`,
    );
  }
  return RELEASE_TABLE.find((row) => row.protocol >= protocol)?.name;
}
