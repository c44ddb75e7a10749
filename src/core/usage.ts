// The arguments in a command's usage look like tags, and so mislead a guess at the dialect.

/** `/color <r><g><b>` or `/team dye [<pink>]`. */
const USAGE = /(?<![<\w])\/\p{L}[\w :-]{0,100} (?:[[(]?<[\w -]{1,30}>[\])]?[ ,|]{0,2})+/gu;

/** The text with spaces in place of each usage, so that offsets stay the same. */
export const withoutUsage = (text: string): string => text.replace(USAGE, (usage) => " ".repeat(usage.length));
