// Messages of our own, with the mix of markup that public plugins' messages have. docs/performance.md gives the mix.

/** The same numbers from 0 to 1 on every run. */
function randomFrom(seed) {
  return () => (seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) / 2 ** 32;
}

const WORDS = {
  ascii: "you have been moved to the next arena and your home is set for this world with no permission".split(" "),
  other: "ваш дом теперь здесь 你已被传送 到主城 größe déjà » ✦".split(" "),
};
const NAMED = "gray red green yellow gold white aqua dark_gray dark_red blue".split(" ");
const PLACEHOLDERS = ["%player%", "{0}", "{amount}", "%time%"];

function toolsFrom(seed) {
  const random = randomFrom(seed);
  const chance = (share) => random() < share;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const hex = () =>
    `#${Math.floor(random() * 0xffffff)
      .toString(16)
      .padStart(6, "0")}`;
  const phrase = (words, most) => Array.from({ length: 1 + Math.floor(random() * most) }, () => pick(words)).join(" ");
  return { chance, pick, hex, phrase };
}

export function tagMessages(count = 1500) {
  const { chance, pick, hex, phrase } = toolsFrom(1);
  return Array.from({ length: count }, () => {
    const words = chance(0.42) ? WORDS.other : WORDS.ascii;
    const closes = chance(0.36);
    const tagged = (name, text, rest = "") => `<${name}${rest}>${text}${closes ? `</${name}>` : ""}`;
    const parts = [];
    if (chance(0.82))
      do parts.push(tagged(pick(NAMED), phrase(words, 6)));
      while (chance(0.45));
    if (chance(0.3))
      do parts.push(tagged(hex(), phrase(words, 5)));
      while (chance(0.35));
    if (chance(0.12)) parts.push(tagged(pick(["bold", "italic", "b"]), phrase(words, 2)));
    if (chance(0.4)) parts.push(pick(PLACEHOLDERS));
    if (chance(0.04)) parts.push(tagged("gradient", phrase(words, 30), `:${hex()}:${hex()}`));
    if (chance(0.16))
      parts.push(
        tagged("hover", phrase(words, 2), `:show_text:'<gray>${phrase(words, 8)}<newline><white>${phrase(words, 4)}'`),
      );
    if (chance(0.1)) parts.push(tagged("click", phrase(words, 2), ":run_command:/home list"));
    return parts.join(" ") || tagged("gray", phrase(words, 6));
  });
}

export function codeMessages(count = 1500) {
  const { chance, pick, hex, phrase } = toolsFrom(2);
  return Array.from({ length: count }, () => {
    const words = chance(0.34) ? WORDS.other : WORDS.ascii;
    const parts = [];
    do parts.push(`&${pick("7cae6fb8")}${phrase(words, 10)}`);
    while (chance(0.42));
    if (chance(0.15)) parts.unshift(`&${pick("lon")}${phrase(words, 2)}`);
    if (chance(0.14)) parts.push(`&${hex()}${phrase(words, 4)}`);
    if (chance(0.37)) parts.push(pick(PLACEHOLDERS));
    if (chance(0.12)) parts.push(`\n${phrase(words, 4)}`);
    return parts.join(" ");
  });
}
