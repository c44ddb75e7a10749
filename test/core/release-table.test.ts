import { versionOfProtocol } from "inksac";
import { expect, test } from "vitest";
import { RELEASE_TABLE } from "../../src/core/release-table.js";
import { rank } from "../../src/core/versions.js";
import { claimedReleases, describeReleases, isInRange, releaseNamed } from "../../src/files/packs/releases/releases.js";

const sorted = (numbers) => numbers.toSorted((a, b) => a - b);

test("the rows are in order of name, protocol and pack format", () => {
  const ranks = RELEASE_TABLE.map(({ name }) => rank(name));
  const formats = RELEASE_TABLE.flatMap(({ packFormat }) => packFormat ?? []);
  expect(ranks).not.toContain(NaN);
  expect(ranks).toEqual(sorted(ranks));
  expect(formats).toEqual(sorted(formats));
  for (const { name, protocol } of RELEASE_TABLE) expect(versionOfProtocol(protocol)).toBe(name);
});

test.each([
  [4, "1.13 to 1.14.4"],
  [5, "1.15 to 1.16.1"],
  [10, "1.19 to 1.19.3"],
  [11, "1.19.4"],
  [48, "1.21 to 1.21.1"],
  [71, "1.21.5"],
  [121, "26.3"],
  [9999, "26.3"],
])("pack format %i is read as %s", (format, names) =>
  expect(describeReleases(claimedReleases({ format, overlays: [] }))).toBe(names),
);

test.each([
  ["1.21.4", 48, 61, true],
  ["1.21.5", 48, 61, false],
  ["1.21.8", 81, 81, true],
  ["26.3", 121, 121, true],
  ["26.3", 124, 130, false],
  ["99.1", 48, 61, false],
  ["99.1", 48, 9999, true],
])("whether %s loads an overlay for formats %i to %i is %s", (version, least, most, isLoaded) =>
  expect(isInRange(releaseNamed(version), { least, most })).toBe(isLoaded),
);
