// Components as plain data, and the ways in which JSON and SNBT can spell them.
import fc from "fast-check";

const DECORATIONS = ["bold", "italic", "underlined", "strikethrough", "obfuscated"];

export const lookOf = (style) => [style.color ?? [], DECORATIONS.filter((name) => style[name])].flat().join(" ");

const piece = fc.constantFrom(..."abcdefgh é😀𝄞\"'\\", "§cr", "§lb", "§rn");
const words = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(""));

export const componentData = fc.letrec((tie) => {
  const few = fc.array(tie("component"), { minLength: 1, maxLength: 3 });
  const hover = fc.oneof(
    tie("component").map((value) => ({ hover_event: { action: "show_text", value } })),
    tie("component").map((contents) => ({ hoverEvent: { action: "show_text", contents } })),
    tie("component").map((value) => ({ hoverEvent: { action: "show_text", value } })),
  );
  const style = fc.record(
    { color: fc.constantFrom("red", "gold", "#12AB34"), bold: fc.boolean(), italic: fc.boolean(), extra: few },
    { requiredKeys: [] },
  );
  const content = fc.oneof(
    words.map((text) => ({ text })),
    fc.tuple(words, hover).map(([text, event]) => ({ ...event, text })),
    few.map((args) => ({ translate: "%s".repeat(args.length), with: args })),
  );
  const compound = fc.tuple(content, style).map((parts) => Object.assign({}, ...parts));
  return { component: fc.oneof({ maxDepth: 3 }, words, compound, compound, few) };
}).component;

/** A function that gives the same choices for the same seed. */
export function chooser(seed) {
  let state = (seed % 2147483646) + 1;
  return (...choices) => {
    state = (state * 48271) % 2147483647;
    return choices[state % choices.length];
  };
}

const hex = (code, digits) => code.toString(16).padStart(digits, "0");

/** `format` is `json`, `snbt`, or `old snbt`, which has no escapes but those of quotes and backslashes. */
export function quote(text, format, choose) {
  const mark = format === "json" ? '"' : choose('"', "'");
  const written = Array.from(text, (character) => {
    if (character === mark || character === "\\") return `\\${character}`;
    if (character <= "~" || format === "old snbt") return character;
    const units = character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
    return choose(character, units, format === "json" ? character : `\\U${hex(character.codePointAt(0), 8)}`);
  });
  return mark + written.join("") + mark;
}

export function spell(data, format, seed) {
  const choose = chooser(seed);
  function write(value) {
    if (typeof value === "string") return quote(value, format, choose);
    if (typeof value !== "object") return String(value);
    if (Array.isArray(value)) return `[${value.map(write).join(choose(",", ", "))}]`;
    const key = (name) => (format === "json" ? `"${name}"` : name);
    return `{${Object.entries(value).map(([name, item]) => `${key(name)}:${write(item)}`)}}`;
  }
  return write(data);
}

/** Takes off one layer of escapes. */
export const unescaped = (text) =>
  text.replace(/\\(?:u(\w{4})|U(\w{8})|(.))/g, (_, unit, point, character) =>
    character === undefined ? String.fromCodePoint(parseInt(unit ?? point, 16)) : character,
  );
