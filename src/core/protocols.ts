import { InksacError, show } from "../model/error.js";

/** The first release of each protocol. The numbers are from PrismarineJS's minecraft-data. */
const PROTOCOLS: Readonly<Record<number, string>> = {
  47: "1.8",
  107: "1.9",
  108: "1.9.1",
  109: "1.9.2",
  110: "1.9.3",
  210: "1.10",
  315: "1.11",
  316: "1.11.1",
  335: "1.12",
  338: "1.12.1",
  340: "1.12.2",
  393: "1.13",
  401: "1.13.1",
  404: "1.13.2",
  477: "1.14",
  480: "1.14.1",
  485: "1.14.2",
  490: "1.14.3",
  498: "1.14.4",
  573: "1.15",
  575: "1.15.1",
  578: "1.15.2",
  735: "1.16",
  736: "1.16.1",
  751: "1.16.2",
  753: "1.16.3",
  754: "1.16.4",
  755: "1.17",
  756: "1.17.1",
  757: "1.18",
  758: "1.18.2",
  759: "1.19",
  760: "1.19.1",
  761: "1.19.3",
  762: "1.19.4",
  763: "1.20",
  764: "1.20.2",
  765: "1.20.3",
  766: "1.20.5",
  767: "1.21",
  768: "1.21.2",
  769: "1.21.4",
  770: "1.21.5",
  771: "1.21.6",
  772: "1.21.7",
  773: "1.21.9",
  774: "1.21.11",
  775: "26.1",
  776: "26.2",
  777: "26.3",
};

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
  if (!Number.isInteger(protocol) || protocol < 47)
    throw new InksacError(
      "version/unknown",
      `${show(protocol)} is not the protocol of a release from 1.8, which has 47`,
    );
  return Object.entries(PROTOCOLS).find(([number]) => Number(number) >= protocol)?.[1];
}
