import type { DataNode } from "../../../grammars/data.js";
import type { Call } from "../../core/context.js";
import { checkRoomToRebuild } from "../../core/run-cost.js";
import { restyled, type Component } from "../../model/component.js";
import { treeOf } from "../../model/group.js";
import { embeddedMapper, runsOf } from "../../model/runs.js";
import { without } from "../../model/style.js";
import { applySectionCodes } from "../section-codes.js";
import { Field } from "./field.js";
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

export function readRoot(node: DataNode, json: boolean, options: GameReadOptions, call: Call): Component {
  const strict = options.strict === true;
  const seen = { reset: false };
  const read = readComponent(new Field(node, { call, json, strict, repairs: !strict, seen }), 0);
  const component = seen.reset ? withoutResets(read, call) : read;
  return options.sectionCodes ? applySectionCodes(component, options.pluginColors === true) : component;
}

/** Reads input that a protocol library has parsed already. */
export function readParsed(input: unknown, json: boolean, options: GameReadOptions, call: Call): Component {
  return readRoot(dataFromObject(input, !json, call), json && !isTagged(input), options, call);
}
