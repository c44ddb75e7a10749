// What the dialects with tags share: tags can be added and restricted.
import type { TagNode } from "../../grammars/tags.js";
import { checkObject, invalidOption, type Call } from "../core/context.js";
import { placeholderValue } from "../core/values.js";
import { looksLikeComponent, textOf } from "../model/component.js";
import type { CustomTag, TagReadOptions } from "./tag-options.js";

export function checkTagOptions({ customTags, allowedTags }: TagReadOptions): void {
  if (customTags !== undefined) checkObject("customTags", customTags);
  if (allowedTags !== undefined && !Array.isArray(allowedTags)) invalidOption("allowedTags", allowedTags, "a list");
}

export const hasCustomTag = ({ customTags }: TagReadOptions, name: string): boolean =>
  customTags !== undefined && Object.hasOwn(customTags, name);

export const argumentValues = ({ args }: TagNode): string[] => args.map(({ value }) => value);

export function runCustomTag(options: TagReadOptions, name: string, node: TagNode, call: Call): ReturnType<CustomTag> {
  const tag = options.customTags![name];
  if (typeof tag !== "function") invalidOption(`customTags.${name}`, tag, "a function");
  const result = tag(argumentValues(node));
  if (looksLikeComponent(result)) placeholderValue(name, result, call);
  else if (result !== undefined) call.validateComponent(textOf("", result));
  return result;
}
