import { isComponentArgument, textOf, type Component, type TranslationArgument } from "../model/component.js";
import { javaNumber } from "../model/nbt.js";

/** An argument as the component that the game shows for it. */
export function argumentComponent(argument: TranslationArgument): Component {
  if (isComponentArgument(argument)) return argument;
  return textOf(argument.type === "boolean" ? `${argument.value}` : javaNumber(argument));
}
