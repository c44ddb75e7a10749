// The slips that people make when they edit or translate messages. Each takes a valid message and a source of random
// numbers, and gives the message with one mistake in it, or undefined if it has no place for that kind.

export function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const pick = (items, random) => items[random(items.length)];

/** Changes one match of a pattern, chosen at random. */
const atOne = (pattern, change) => (text, random) => {
  const matches = [...text.matchAll(new RegExp(pattern, "gu"))];
  if (matches.length === 0) return undefined;
  const match = pick(matches, random);
  const changed = text.slice(0, match.index) + change(match, random) + text.slice(match.index + match[0].length);
  return changed === text ? undefined : changed;
};

/** A letter left out, doubled, swapped with the next or replaced by another. */
function typo(word, random) {
  const at = random(word.length - 1);
  const [before, letter, after] = [word.slice(0, at), word[at], word.slice(at + 1)];
  const other = pick([..."aeinorst"], random);
  return before + pick([after, letter + letter + after, after[0] + letter + after.slice(1), other + after], random);
}

const COLOR = "(?:dark_|light_)?(?:red|green|blue|aqua|gold|gray|yellow|white|purple)";
const STYLE = `(?:${COLOR}|bold|italic|underlined)`;
const ARGUMENT = "\\{\\w+\\}|%[a-z_]+%|<(?:player|amount|home|time)>";
const CYRILLIC = { a: "а", c: "с", e: "е", o: "о" };
const GERMAN = { red: "rot", green: "grün", gray: "grau", yellow: "gelb", white: "weiß", bold: "fett", blue: "blau" };
const CODES = { red: "c", green: "a", gray: "7", yellow: "e", white: "f", gold: "6", aqua: "b", bold: "l" };

const garble = (text) => (/[^\0-\x7f]/.test(text) ? Buffer.from(text).toString("latin1") : undefined);
const asCode = (marker) => atOne(`<(${Object.keys(CODES).join("|")})>`, ([, name]) => marker + CODES[name]);
const wrongLength = (digits, random) => pick([digits.slice(1), digits.slice(2), `${digits}f`, `${digits}ff`], random);

export const IN_TAGS = {
  "a misspelt tag": atOne(`<(${STYLE})>`, ([, name], random) => `<${typo(name, random)}>`),
  "a misspelt closing tag": atOne(`</(${STYLE})>`, ([, name], random) => `</${typo(name, random)}>`),
  "a misspelt tag with arguments": atOne("<(gradient|hover|click):", ([, name], random) => `<${typo(name, random)}:`),
  "a misspelt colour in an argument": atOne(`(?<=:)${COLOR}(?=[:>])`, ([name], random) => typo(name, random)),
  "a colour that the game lacks": atOne(`<${COLOR}>`, (_, random) =>
    pick(["<orange>", "<pink>", "<brown>", "<cyan>", "<silver>"], random),
  ),
  "a wrong separator in a name": atOne(
    "<(dark|light)_",
    ([, shade], random) => `<${shade}${pick(["", " ", "-"], random)}`,
  ),
  "a look-alike letter in a tag": atOne(`<${STYLE}>`, ([tag]) => tag.replace(/[aceo]/, (letter) => CYRILLIC[letter])),
  "a hex colour of a wrong length": atOne("(?<=[<:]#)[\\da-fA-F]{6}", ([digits], random) =>
    wrongLength(digits, random),
  ),
  "a letter O in a hex colour": atOne("(?<=[<:]#)[\\da-fA-F]{6}", ([digits]) => `${digits.slice(0, 4)}O${digits[5]}`),
  "a hex colour without its #": atOne("(?<=[<:])#(?=[\\da-fA-F]{6})", () => ""),
  "a tag without its >": atOne(`<${STYLE}>`, ([tag]) => tag.slice(0, -1)),
  "a tag without its <": atOne(`</?${STYLE}>`, ([tag]) => tag.slice(1)),
  "a space in a tag": atOne(`<(/?${STYLE})>`, ([, name], random) => pick([`< ${name}>`, `<${name} >`], random)),
  "a closing tag with a backslash": atOne("</(?=[a-z]{3})", () => "<\\"),
  "a closing tag of another name": atOne(`</${STYLE}>`, () => "</dark_blue>"),
  "a closing tag too many": atOne("$", () => "</strikethrough>"),
  "a misspelt action": atOne("(?<=<(?:click|hover):)\\w+", ([action], random) => typo(action, random)),
  "an action that does not exist": atOne("(?<=<click:)\\w+", (_, random) =>
    pick(["command", "url", "run", "open_link"], random),
  ),
  "a link without its scheme": atOne("(?<=open_url:'?)https://", () => ""),
  "a link with a broken scheme": atOne("(?<=open_url:'?)https://", (_, random) =>
    pick(["htps://", "https//", "https:/", "https:// "], random),
  ),
  "a quote that is not closed": atOne("'>(?=.*')", () => ">"),
  "an apostrophe inside quotes": atOne("(?<=show_text:'[^']+)'>", () => ", it's <bold>easy'>"),
  "a § code among tags": asCode("§"),
  "an & code among tags": asCode("&"),
  "a stray §": atOne(" (?=[g-jp-qs-w])", () => " §"),
  "garbled text": garble,
};

export const IN_CODES = {
  "a look-alike letter in a code": atOne("&([ace])", ([, letter]) => `&${CYRILLIC[letter]}`),
  "a wide &": atOne("&(?=[\\da-f])", () => "＆"),
  "a letter that is no code": atOne("&[\\da-f]", (_, random) => `&${pick([..."gqsvwz"], random)}`),
  "a space after the &": atOne("&(?=[\\da-f])", () => "& "),
  "the key beside the &": atOne("&(?=[\\da-f])", (_, random) => pick(["^", "$", "%"], random)),
  "a hex colour of a wrong length": atOne("(?<=&#)[\\da-fA-F]{6}", ([digits], random) => wrongLength(digits, random)),
  "a letter O in a hex colour": atOne("(?<=&#)[\\da-fA-F]{6}", ([digits]) => `${digits.slice(0, 4)}O${digits[5]}`),
  "a stray §": atOne(" (?=[g-jp-qs-w])", () => " §"),
  "a doubled §": atOne("&(?=[\\da-f])", () => "§§"),
  "a garbled §": atOne("&(?=[\\da-f])", () => "Â§"),
  "garbled text": garble,
};

export const IN_TRANSLATIONS = {
  "a dropped argument": atOne(ARGUMENT, () => ""),
  "a dropped argument and its space": atOne(` (?:${ARGUMENT})`, () => ""),
  "a translated argument": atOne(ARGUMENT, ([argument]) => argument.replace(/[a-z_]+/, "spieler")),
  "a misspelt argument": atOne(ARGUMENT, ([argument], random) =>
    argument.replace(/[a-z_]{3,}/, (name) => typo(name, random)),
  ),
  "an argument in capitals": atOne("\\{[a-z]+\\}|%[a-z_]+%", ([argument]) => argument.toUpperCase()),
  "an argument without its end": atOne(ARGUMENT, ([argument]) => argument.slice(0, -1)),
  "a space in an argument": atOne(ARGUMENT, ([argument]) => `${argument[0]} ${argument.slice(1)}`),
  "an argument with a wrong number": atOne("\\{(\\d)\\}", ([, number]) => `{${Number(number) + 3}}`),
  "an argument too many": atOne("$", () => " {7}"),
  "a translated tag": (text, random) => {
    const name = pick(
      Object.keys(GERMAN).filter((english) => text.includes(`<${english}>`)),
      random,
    );
    return name && text.replaceAll(`<${name}>`, `<${GERMAN[name]}>`).replaceAll(`</${name}>`, `</${GERMAN[name]}>`);
  },
  "a message in the old dialect": (text) => {
    const old = text.replace(/<(\/?)(\w+)>/g, (tag, slash, name) =>
      CODES[name] ? (slash ? "" : `&${CODES[name]}`) : tag,
    );
    return old === text ? undefined : old;
  },
};
