import type { DataNode } from "../../../grammars/data.js";
import type { Call } from "../../core/context.js";
import { checkRoomToRebuild } from "../../core/run-cost.js";
import { restyled, type Component } from "../../model/component.js";
import { treeOf } from "../../model/group.js";
import { embeddedMapper, runsOf } from "../../model/runs.js";
import { setsOnlyColor, without } from "../../model/style.js";
import { applySectionCodes } from "../section-codes.js";
import { Field, type Reading } from "./field.js";
import { dataFromObject, isTagged } from "./objects.js";
import type { GameReadOptions } from "./options.js";
import { readComponent, RESET } from "./read.js";

/** Removes the colour `reset`. The tree is flattened, because a child cannot unset its parent's colour. */
function withoutResets(root: Component, call: Call): Component {
  const clearEmbedded = embeddedMapper((embedded) => withoutResets(embedded, call));
  const clear = (run: Component): Component =>
    run.style.color === RESET ? restyled(run, without(run.style, ["color"])) : run;
  const runs = runsOf(root);
  checkRoomToRebuild(runs, call);
  return treeOf(runs.map(clearEmbedded).map(clear));
}

/** Only this function holds the data, so its memory is free again once the component is read. */
const readData = (makeData: () => DataNode, reading: Reading): Component =>
  readComponent(new Field(makeData(), reading), 0);

/** Reads a whole input. It takes a function for the data, since an argument would stay in memory until the end. */
export function readDocument(makeData: () => DataNode, json: boolean, options: GameReadOptions, call: Call): Component {
  const strict = options.strict === true;
  const seen = { reset: false };
  const read = readData(makeData, { call, json, strict, repairs: !strict, seen });
  const component = seen.reset ? withoutResets(read, call) : read;
  if (!options.sectionCodes) return component;
  // Runs with no style but a colour are not counted, since even a message full of them fits.
  const styledRuns = runsOf(component).filter(({ style }) => !setsOnlyColor(style));
  checkRoomToRebuild(styledRuns, call);
  return applySectionCodes(component, options.pluginColors === true);
}

/** The same for data that stays in memory anyway, such as a part of other data. */
export function readRoot(node: DataNode, json: boolean, options: GameReadOptions, call: Call): Component {
  return readDocument(() => node, json, options, call);
}

/** Reads input that a protocol library has parsed already. */
export function readParsed(input: unknown, json: boolean, options: GameReadOptions, call: Call): Component {
  return readDocument(() => dataFromObject(input, !json, call), json && !isTagged(input), options, call);
}
