import { checkText } from "./call.js";

/** Source text that is read as markup where it is put in. `markup` makes one. */
export class Markup {
  constructor(readonly source: string) {}
}

/** A value that is read as markup. Use it only for text that you trust. */
export function markup(source: string): Markup {
  checkText(source);
  return new Markup(source);
}
