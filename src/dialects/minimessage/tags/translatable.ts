import { BARE, type TranslatableComponent } from "../../../model/component.js";
import { argumentComponent } from "../../../translation/argument.js";
import { BAD_MARKUP, type Tag, type TagParts, type TagWriter } from "../tag.js";

export const translatable: Tag = {
  group: "translatable",
  names: ["lang", "tr", "translate", "lang_or", "tr_or", "translate_or"],
  read(given, name, reader) {
    const [key, fallback] = given;
    const fixed = name.endsWith("_or") ? 2 : 1;
    if (key === undefined || given.length < fixed)
      return fixed === 2 ? "it needs a key and a fallback" : "it needs a key";
    const args = given.slice(fixed).map((_, index) => reader.markup(fixed + index));
    if (!args.every((argument) => argument !== undefined)) return BAD_MARKUP;
    return { kind: "content", value: { type: "translatable", key, args, ...(fixed === 2 && { fallback }), ...BARE } };
  },
};

export function writeTranslatable({ key, fallback, args }: TranslatableComponent, writer: TagWriter): TagParts {
  const head = fallback === undefined ? ["lang", key] : ["lang_or", key, fallback];
  return head.concat(args.map((argument) => writer.markup(argumentComponent(argument))));
}
