/**
 * A translation template cut into literal text and argument indexes, or undefined on a format error.
 * `missingFails` tells whether an index from `count` up is such an error.
 */
export function splitTemplate(template: string, count: number, missingFails: boolean): (string | number)[] | undefined {
  const parts: (string | number)[] = [];
  let next = 0;
  for (const [text, position] of template.matchAll(/[^%]+|%%|%(?:(\d+)\$)?s|%/g)) {
    if (text === "%") return undefined;
    if (text === "%%" || !text.startsWith("%")) {
      parts.push(text === "%%" ? "%" : text);
      continue;
    }
    const index = position === undefined ? next++ : Number(position) - 1;
    if (index < 0 || (index >= count && missingFails)) return undefined;
    if (index < count) parts.push(index);
  }
  return parts;
}
