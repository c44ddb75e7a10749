import { BARE, type TranslatableComponent } from "../../../model/component.js";
import { argumentComponent } from "../../../translation/argument.js";
import { BAD_MARKUP, type Tag, type TagParts, type TagWriter } from "../tag.js";

export const translatable: Tag = {
  group: "translatable",
  names: ["lang", "tr", "translate", "lang_or", "tr_or", "translate_or"],
  read(given, name, reader) {
    const [key, fallback] = given;
    const hasFallback = name.endsWith("_or");
    if (hasFallback && fallback === undefined) return "it needs a key and a fallback";
    if (key === undefined) return "it needs a key";
    const firstArgument = hasFallback ? 2 : 1;
    const args = given.slice(firstArgument).map((_, index) => reader.markup(firstArgument + index));
    if (!args.every((argument) => argument !== undefined)) return BAD_MARKUP;
    return { kind: "content", value: { type: "translatable", key, args, ...(hasFallback && { fallback }), ...BARE } };
  },
};

export function writeTranslatable({ key, fallback, args }: TranslatableComponent, writer: TagWriter): TagParts {
  const head = fallback === undefined ? ["lang", key] : ["lang_or", key, fallback];
  return head.concat(args.map((argument) => writer.markup(argumentComponent(argument))));
}
