// A message as a list of characters, which is the form in which a selection can be restyled.
import { compact, join, literal, walk, type Component } from "inksac";

/** Each is one code point, or one piece of other content, with its whole style. */
export function charactersOf(root: Component): Component[] {
  return [...walk(root)].flatMap(({ component, style }): Component[] =>
    component.type === "text"
      ? Array.from(component.text, (character) => literal(character, style))
      : [{ ...component, style, children: [] }],
  );
}

export const fromCharacters = (characters: readonly Component[]): Component => compact(join(characters));

export const textOf = (character: Component): string => (character.type === "text" ? character.text : "\ufffc");

/** A string that is equal for two messages if they look the same. */
export function lookOf(characters: readonly Component[]): string {
  const visible = characters.map((character) => {
    const { color, ...others } = character.style;
    const isBlank = /\s/.test(textOf(character)) && !others.underlined && !others.strikethrough;
    const fields = Object.entries(isBlank ? others : { ...others, color }).filter(([, value]) => value);
    return [textOf(character), fields.sort(([a], [b]) => (a < b ? -1 : 1))];
  });
  return JSON.stringify(visible);
}
