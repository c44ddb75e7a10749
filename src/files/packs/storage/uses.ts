// What a pack does with a value of its own data. A use is the shape of the place that the value ends up in.
import { shapeNamed, shapeOfElement, shapeOfKey, type Shape } from "../sites.js";
import { ELEMENT_STEP } from "./steps.js";

export interface Use {
  readonly shape: Shape;
  /** How many macros paste the value on its way there. Each takes the quotes off a string. */
  readonly pastes: number;
}

/** A macro that calls itself would otherwise give ever new uses. */
export const MOST_PASTES = 3;

const USES = new Map<Shape, readonly Use[]>();

/** Equal uses are the same object, so that a list of them can be searched with `includes`. */
export function useOf(shape: Shape, pastes = 0): Use {
  if (!USES.has(shape)) {
    USES.set(
      shape,
      Array.from({ length: MOST_PASTES + 1 }, (_, count) => ({ shape, pastes: count })),
    );
  }
  return USES.get(shape)![Math.min(pastes, MOST_PASTES)]!;
}

/** A component reads the value with `interpret`. */
export const INTERPRETED = useOf(shapeNamed("interpreted"));
/** The author says that the value is text. */
export const DECLARED = useOf(shapeNamed("declared"));
/** A component shows the value without `interpret`, or a command counts it, cuts it or copies it to where we lose track of it. */
export const PLAIN_DATA = useOf(shapeNamed("plainData"));
/** The value's exact characters matter: a macro pastes it into a string or a word. */
export const CHARACTERS = useOf(shapeNamed("characters"));
/** A path leads into the value, or a command adds to it. */
export const IN_PARTS = useOf(shapeNamed("inParts"));

/** These say nothing of what is inside the value. */
const WHOLE_VALUE_USES: readonly Shape[] = [PLAIN_DATA.shape, CHARACTERS.shape, IN_PARTS.shape];

export const isPasted = ({ pastes }: Use): boolean => pastes > 0;

export const isTextUse = ({ shape }: Use): boolean => shape.text !== undefined;

/** Data whose keys the pack chooses. That a value is put there does not show whether it is text. */
export const isOwnShape = ({ name, store }: Shape): boolean =>
  store !== undefined || name === "own" || name === "storage";

export const shapeAfter = (shape: Shape, step: string): Shape =>
  step === ELEMENT_STEP ? shapeOfElement(shape) : shapeOfKey(shape, step);

/** Whether a value of this shape has a part at this step that the game reads. */
function hasPart(shape: Shape, step: string): boolean {
  if (WHOLE_VALUE_USES.includes(shape)) return false;
  if (shape.element) return step === ELEMENT_STEP;
  // A list that is shown as one text is not a list of texts: before 1.21.5, JSON in its strings is shown literally.
  return !shape.text || Object.hasOwn(shape.keys ?? {}, step);
}

/** The use of a part that follows from the use of the whole. A line of a list that is used as lore is used as text. */
export function useOfPart({ shape }: Use, step: string): Use | undefined {
  return hasPart(shape, step) ? useOf(shapeAfter(shape, step)) : undefined;
}

/** The uses of a string's content, once macros have pasted the string `count` times. */
export function usesAfterPastes(uses: readonly Use[], count: number): readonly Use[] {
  if (count === 0) return uses;
  return uses
    .filter(({ shape, pastes }) => pastes > count || (pastes === count && !isOwnShape(shape)))
    .map(({ shape, pastes }) => useOf(shape, pastes - count));
}
