// Which way a pack's text crosses the release in which strings of JSON gave way to plain data, 1.21.5.
import type { PackContext } from "./context.js";

/** Both are also true where it is not known which release the pack was written for. */
export const isGoingUp = ({ source, target }: PackContext): boolean =>
  target.snbtComponents === true && !source?.snbtComponents;

export const isGoingDown = ({ source, target }: PackContext): boolean =>
  !target.snbtComponents && (source === undefined || source.snbtComponents === true);

/** Whether the pack may have text in the old form, which the target release would misread. */
export const mayHaveOldText = (context: PackContext): boolean =>
  isGoingUp(context) || (context.target.snbtComponents === true && context.hasLeftovers === true);
