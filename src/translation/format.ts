/**
 * A translation template cut into literal text and argument indexes, or undefined on a format error.
 * An argument that is missing is such an error if `missingFails`, and is left out otherwise.
 */
export function splitTemplate(
  template: string,
  argumentCount: number,
  missingFails: boolean,
): (string | number)[] | undefined {
  const parts: (string | number)[] = [];
  let nextIndex = 0;
  for (const [text, position] of template.matchAll(/[^%]+|%%|%(?:(\d+)\$)?s|%/g)) {
    if (text === "%") return undefined;
    if (text === "%%" || !text.startsWith("%")) {
      parts.push(text === "%%" ? "%" : text);
      continue;
    }
    const index = position === undefined ? nextIndex++ : Number(position) - 1;
    if (index < 0 || (index >= argumentCount && missingFails)) return undefined;
    if (index < argumentCount) parts.push(index);
  }
  return parts;
}
