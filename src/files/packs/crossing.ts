// Which way a pack's text crosses the release in which strings of JSON gave way to plain data, 1.21.5.
import type { PackContext } from "./context.js";

/** If the source release is not known, the target alone decides whether the pack goes up or down. */
export const isGoingUp = ({ source, target }: Pick<PackContext, "source" | "target">): boolean =>
  target.snbtComponents === true && !source?.snbtComponents;

export const isGoingDown = ({ source, target }: PackContext): boolean =>
  !target.snbtComponents && (source === undefined || source.snbtComponents === true);

/** The source and the target are both before 1.21.5. */
export const staysOld = (context: PackContext): boolean => !context.target.snbtComponents && !isGoingDown(context);

/** Whether the pack may have text in the old form, which the target release would misread. */
export const mayHaveOldText = (context: PackContext): boolean =>
  isGoingUp(context) || (context.target.snbtComponents === true && context.hasLeftovers === true);
