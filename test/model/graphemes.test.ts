import fc from "fast-check";
import { expect, test } from "vitest";
import { graphemes } from "../../src/model/graphemes.js";
import { SEED } from "../properties/arbitraries.js";

const segmenter = new Intl.Segmenter();
const segmentsOf = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const endsOf = (pieces) => pieces.map((_, index) => pieces.slice(0, index + 1).join("").length);

test.each([
  ["a family", "👩‍👩‍👧‍👦"],
  ["a skin tone", "👍🏽"],
  ["a flag", "🇳🇴"],
  ["a flag of tags", "🏴󠁧󠁢󠁷󠁬󠁳󠁿"],
  ["a keycap", "7️⃣"],
  ["a letter with two accents", "e\u0323\u0302"],
  ["a Hangul syllable in jamo", "\u1112\u1161\u11ab"],
  ["a Devanagari conjunct", "क्षि"],
  ["a Thai syllable", "น้ำ"],
  ["a Windows line break", "\r\n"],
])("%s is one cluster", (_, cluster) => {
  expect([...graphemes(`a${cluster}${cluster}b`)]).toEqual(["a", cluster, cluster, "b"]);
});

test("no cluster of Intl.Segmenter is parted", () => {
  const points = [
    ..."a \r\n\0\u200b\u200c\u200d\ufe0f\u0301\u0600\u0e33👩🏽❤🇳🇴क्\u093cि\u1112\u1161\u11ab가각矿",
    "\ud83d",
  ];
  const texts = fc.array(fc.constantFrom(...points), { maxLength: 8 }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(texts, (text) => {
      const clusters = [...graphemes(text)];
      expect(clusters.join("")).toBe(text);
      expect(endsOf(segmentsOf(text))).toEqual(expect.arrayContaining(endsOf(clusters)));
    }),
    { seed: SEED, numRuns: 5000 },
  );
});
