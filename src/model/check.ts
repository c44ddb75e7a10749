// Components that come from callers are checked once, so that writers can trust their shape.
import { isHexColor, isNamedColor } from "./color.js";
import { looksLikeComponent, type Component } from "./component.js";
import { isObject } from "./equality.js";
import { InksacError, invalidComponent, show } from "./error.js";
import { isSimpleClickAction } from "./events.js";
import { isUuid } from "./ids.js";
import { COMPONENT_COST, DEFAULT_LIMITS, type Limits } from "./limits.js";
import { NO_STYLE } from "./style.js";

/** A check hands nested values to `defer` instead of recursing, so that deep nesting cannot overflow the stack. */
type Check = (value: unknown, defer: (value: unknown, check: Check) => void) => boolean;

const string: Check = (value) => typeof value === "string";
const boolean: Check = (value) => typeof value === "boolean";
const finite: Check = (value) => Number.isFinite(value);
const integer =
  (bits: number): Check =>
  (value) =>
    typeof value === "number" && (value << (32 - bits)) >> (32 - bits) === value;
const long: Check = (value) => typeof value === "bigint" && BigInt.asIntN(64, value) === value;
const uuid: Check = (value) => typeof value === "string" && isUuid(value);
const oneOf =
  (...choices: unknown[]): Check =>
  (value) =>
    choices.includes(value);
const optional =
  (check: Check): Check =>
  (value, defer) =>
    value === undefined || check(value, defer);
// Not `every`, which skips the holes of a sparse array.
const listOf =
  (check: Check): Check =>
  (value, defer) =>
    Array.isArray(value) && value.findIndex((item) => !check(item, defer)) < 0;
const deferred =
  (getCheck: () => Check): Check =>
  (value, defer) => {
    defer(value, getCheck());
    return true;
  };

function invalid(reason: string): never {
  throw invalidComponent(reason);
}

function shape(checks: Record<string, Check>): Check {
  const entries = Object.entries(checks);
  return (value, defer) => {
    if (!isObject(value)) return false;
    for (const [key, check] of entries) if (!check(value[key], defer)) invalid(`${key} is ${show(value[key])}`);
    return true;
  };
}

function union(tag: string, shapes: Record<string, Record<string, Check>>): Check {
  const checks = new Map<unknown, Check>(Object.entries(shapes).map(([name, fields]) => [name, shape(fields)]));
  return (value, defer) => {
    if (!isObject(value)) return false;
    const check = checks.get(value[tag]) ?? invalid(`${tag} is ${show(value[tag])}`);
    return check(value, defer);
  };
}

const embedded = deferred(() => component);
const nestedTag = deferred(() => nbtTag);
const entry: Check = (pair, defer) => Array.isArray(pair) && string(pair[0], defer) && nestedTag(pair[1], defer);
const PRIMITIVES = {
  boolean: { value: boolean },
  byte: { value: integer(8) },
  short: { value: integer(16) },
  int: { value: integer(32) },
  long: { value: long },
  float: { value: (value) => typeof value === "number" && Number.isFinite(Math.fround(value)) },
  double: { value: finite },
} satisfies Record<string, Record<string, Check>>;
const primitive = union("type", PRIMITIVES);
const compound = union("type", { compound: { value: listOf(entry) } });
const nbtTag: Check = union("type", {
  ...PRIMITIVES,
  string: { value: string },
  byteArray: { value: listOf(integer(8)) },
  intArray: { value: listOf(integer(32)) },
  longArray: { value: listOf(long) },
  list: { value: listOf(nestedTag) },
  compound: { value: listOf(entry) },
});

const maybeString = optional(string);
const maybeComponent = optional(embedded);
const dialogOrCustomClick = union("action", {
  show_dialog: { dialog: (value, defer) => string(value, defer) || compound(value, defer) },
  custom: { id: string, payload: optional(nestedTag) },
});

const STYLE = new Map<string, Check>(
  Object.entries({
    color: (value) => typeof value === "string" && (isNamedColor(value) || isHexColor(value)),
    bold: boolean,
    italic: boolean,
    underlined: boolean,
    strikethrough: boolean,
    obfuscated: boolean,
    font: string,
    shadowColor: (value) => typeof value === "number" && (value >>> 0 === value || (value | 0) === value),
    insertion: string,
    click: (value, defer) =>
      isObject(value) && typeof value.action === "string" && isSimpleClickAction(value.action)
        ? string(value.value, defer)
        : dialogOrCustomClick(value, defer),
    hover: union("action", {
      show_text: { text: embedded },
      show_item: {
        id: string,
        count: integer(32),
        components: optional(compound),
        tag: maybeString,
        damage: optional(integer(16)),
      },
      show_entity: { id: string, uuid, name: maybeComponent },
      show_achievement: { id: string },
    }),
  } satisfies Record<string, Check>),
);

const style: Check = (value, defer) => {
  if (value === NO_STYLE) return true;
  if (!isObject(value)) return false;
  for (const key in value) {
    if (value[key] !== undefined && !STYLE.get(key)?.(value[key], defer))
      invalid(`style.${key} is ${show(value[key])}`);
  }
  return true;
};

const profile = shape({
  name: maybeString,
  id: optional(uuid),
  properties: optional(listOf(shape({ name: string, value: string, signature: maybeString }))),
  texture: maybeString,
  cape: maybeString,
  elytra: maybeString,
  model: oneOf(undefined, "wide", "slim"),
});
const argument: Check = (value, defer) => (looksLikeComponent(value) ? embedded : primitive)(value, defer);
const content = union("type", {
  text: { text: string },
  translatable: { key: string, args: listOf(argument), fallback: maybeString },
  keybind: { key: string },
  score: { name: string, objective: string, value: maybeString },
  selector: { pattern: string, separator: maybeComponent },
  nbt: {
    path: string,
    source: oneOf("block", "entity", "storage"),
    target: string,
    interpret: optional(boolean),
    plain: optional(boolean),
    separator: maybeComponent,
  },
  sprite: { sprite: string, atlas: maybeString, fallback: maybeComponent },
  playerHead: { profile, hat: boolean, fallback: maybeComponent },
});
const component: Check = (value, defer) =>
  looksLikeComponent(value) &&
  Array.isArray(value.children) &&
  ((value.type === "text" && typeof value.text === "string") || content(value, defer)) &&
  style(value.style, defer);

const ignore = (): void => undefined;

/** Checks one component, but not its children or other nested values. */
export function checkShallow<T extends Component>(value: T): T {
  return component(value, ignore) ? value : invalid(show(value));
}

/**
 * Checks a whole tree and gives the number of its parts. Children may nest without limit, since every function walks
 * them in a loop; hovers, arguments and data count towards `limits.depth`.
 */
export function checkComponent(root: unknown, limits: Limits = DEFAULT_LIMITS): number {
  // Three entries for each value: the value, its check and its depth.
  const pending: unknown[] = [root, component, 0];
  let parts = 1;
  let depth = 0;
  const push = (value: unknown, check: Check, level = depth + 1): void => {
    // Shared and circular references can make a small object a huge or endless tree.
    if (++parts > limits.output / COMPONENT_COST)
      throw new InksacError("limit/output", "the component is larger than limits.output allows");
    if (level > limits.depth)
      throw new InksacError("limit/depth", "the component is nested deeper than limits.depth allows");
    pending.push(value, check, level);
  };
  while (pending.length > 0) {
    depth = pending.pop() as number;
    const check = pending.pop() as Check;
    const value = pending.pop();
    if (!check(value, push)) invalid(show(value));
    if (check === component) for (const child of (value as Component).children) push(child, component, depth);
  }
  return parts;
}
