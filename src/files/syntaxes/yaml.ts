// Follows the events of a YAML file to find its scalars and their keys.
import {
  COLLECTION_STYLE,
  EVENT_ID,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type AliasEvent,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import { InksacError } from "../../model/error.js";
import { DEFAULT_LIMITS } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import { asStandardYaml } from "./snake-yaml.js";
import { throwSyntaxError } from "./syntax-error.js";
import { childKey, type Location, type Value } from "./value.js";
import { usualMistake } from "./yaml-mistakes.js";
import { isQuoted, scalarReader, scalarText } from "./yaml-scalars.js";
import { checkSpaces, type Role } from "./yaml-spaces.js";

type NodeEvent = ScalarEvent | AliasEvent | MappingEvent | SequenceEvent;

function eventsOf(source: string): Event[] {
  const { text, quoted } = asStandardYaml(source);
  try {
    return parseEvents(text, { maxDepth: DEFAULT_LIMITS.depth });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes("maxDepth")) throw new InksacError("limit/depth", "the file is nested too deeply");
    const offset = error.mark?.position ?? 0;
    const mistake = usualMistake({ source, offset, quoted }) ?? { reason: error.reason, offset };
    throwSyntaxError("YAML", mistake.reason, source, mistake.offset);
  }
}

/** A mapping or a list that is being read. */
interface Collection {
  readonly key: string;
  readonly isMapping: boolean;
  readonly inFlow: boolean;
  /** How many nodes it has had. In a mapping, keys and values take turns. */
  count: number;
  /** In a mapping, the location of the value that follows the last key. */
  entry: Location;
}

const ROOT: Location = { key: "" };

const expectsKey = ({ isMapping, count }: Collection): boolean => isMapping && count % 2 === 0;

function roleOfNext(parent: Collection | undefined): Role {
  if (!parent) return "document";
  return expectsKey(parent) ? "key" : "value";
}

const anchorName = ({ anchorStart, anchorEnd }: NodeEvent, source: string): string =>
  source.slice(anchorStart, anchorEnd);

/** With its `&` or `*`. */
const anchorSpan = ({ anchorStart, anchorEnd }: NodeEvent): Span => ({ start: anchorStart - 1, end: anchorEnd });

/** A key that is empty, or is itself a collection, has no span. */
function keySpanOf(event: NodeEvent): Span | undefined {
  if (event.type === EVENT_ID.ALIAS) return anchorSpan(event);
  if (event.type !== EVENT_ID.SCALAR || event.valueStart < 0) return undefined;
  const quoteLength = isQuoted(event) ? 1 : 0;
  return { start: event.valueStart - quoteLength, end: event.valueEnd + quoteLength };
}

/** Counts a node as the next of its collection, and gives its location. */
function addNode(parent: Collection, event: NodeEvent, source: string): Location {
  if (expectsKey(parent)) {
    const name = event.type === EVENT_ID.SCALAR ? scalarText(event, source) : "?";
    parent.entry = { key: childKey(parent.key, name), keySpan: keySpanOf(event) };
  }
  const index = parent.count++;
  return parent.isMapping ? parent.entry : { key: childKey(parent.key, index) };
}

export function scanYaml(saved: string): Value[] {
  // A carriage return alone is a line break. Offsets stay the same.
  const source = saved.replace(/\r(?!\n)/g, "\n");
  const events = eventsOf(source);
  const aliases = new Set(
    events.filter((event) => event.type === EVENT_ID.ALIAS).map((event) => anchorName(event, source)),
  );
  const readScalar = scalarReader(source);
  const values: Value[] = [];
  const open: Collection[] = [];

  function visitScalar(event: ScalarEvent, location: Location, inFlow: boolean): void {
    const { style, anchorStart, anchorEnd } = event;
    const isEmpty = event.valueStart < 0;
    const hasUnusedAnchor = anchorStart >= 0 && !aliases.has(anchorName(event, source));
    if (hasUnusedAnchor && style === SCALAR_STYLE.PLAIN) {
      const placed = isEmpty ? { ...event, valueStart: anchorEnd, valueEnd: anchorEnd } : event;
      values.push({ ...readScalar(placed, location, inFlow), anchor: anchorSpan(event) });
    } else if (!isEmpty) {
      values.push(readScalar(event, location, inFlow));
    }
  }

  function visitNode(event: NodeEvent): void {
    const parent = open.at(-1);
    const role = roleOfNext(parent);
    const location = parent ? addNode(parent, event, source) : ROOT;
    const inFlow = parent?.inFlow === true;
    if (event.type === EVENT_ID.SCALAR) {
      if (!inFlow) checkSpaces(event, role, source);
      if (role !== "key") visitScalar(event, location, inFlow);
    } else if (event.type !== EVENT_ID.ALIAS) {
      open.push({
        key: location.key,
        isMapping: event.type === EVENT_ID.MAPPING,
        inFlow: inFlow || event.style === COLLECTION_STYLE.FLOW,
        count: 0,
        entry: ROOT,
      });
    }
  }

  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) open.length = 0;
    else if (event.type === EVENT_ID.POP) open.pop();
    else visitNode(event);
  }
  return values;
}
