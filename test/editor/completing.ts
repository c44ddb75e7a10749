import { openDocument } from "../../src/entries/editor.js";

/** The completions at the `|` of a text, each with the text that it leaves. */
export function complete(marked, options) {
  const offset = marked.indexOf("|");
  const text = marked.slice(0, offset) + marked.slice(offset + 1);
  return openDocument(text, options)
    .completions(offset)
    .map((completion) => {
      const { edit } = completion;
      return { ...completion, result: text.slice(0, edit.start) + edit.text + text.slice(edit.end) };
    });
}

export const labels = (marked, options) => complete(marked, options).map(({ label }) => label);

/** The text after picking a label. */
export const picking = (label, marked, options) =>
  complete(marked, options).find((completion) => completion.label === label)?.result;
