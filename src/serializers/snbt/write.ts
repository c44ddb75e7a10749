import type { Call } from "../../core/context.js";
import type { WriteOptions } from "../../core/options.js";
import type { Component } from "../../model/component.js";
import { ELEMENT } from "../game/output.js";
import { targetOf } from "../game/target.js";
import { ComponentWriter } from "../game/write.js";
import { SnbtOutput } from "./output.js";

export function writeSnbt(component: Component, options: WriteOptions, call: Call): string {
  const target = targetOf(options, "snbt", call);
  if (!target.release.snbtComponents) {
    call.warn(
      "version/snbt-in-commands",
      `commands take SNBT text only from 1.21.5; in ${options.version} they take JSON`,
    );
  }
  const out = new SnbtOutput(call, target.release);
  new ComponentWriter(out, target).write(ELEMENT, component, 0);
  return out.toString();
}
