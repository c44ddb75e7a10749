import { isId, shortId } from "../../../model/ids.js";
import { idArgument, notA } from "../arguments.js";
import { styleEffect, type Tag, type TagParts } from "../tag.js";

export const font: Tag = {
  group: "font",
  names: ["font"],
  read(args) {
    const text = args.length > 1 ? `${args[0]}:${args[1]}` : args[0];
    const id = idArgument(text);
    return id ? styleEffect({ font: id }) : notA("an id", text);
  },
};

export const writeFont = (id: string): TagParts | undefined =>
  isId(id) ? ["font", ...shortId(id).split(":")] : undefined;
