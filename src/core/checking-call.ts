import { checkComponent } from "../model/check.js";
import type { Component } from "../model/component.js";
import { writeTrusted, type Writer } from "./call.js";
import { Call } from "./context.js";
import type { WriteOptions } from "./options.js";

/** A call that checks each field of a component from outside. The smallest entries do without it. */
export class CheckingCall extends Call {
  override admit(component: Component): number {
    this.handMade = true;
    return checkComponent(component, this.limits);
  }
}

/** Writes a component that comes from the caller. */
export function write<Options extends WriteOptions, Output>(
  writer: Writer<Options, Output>,
  component: Component,
  options: Options,
): Output {
  const call = new CheckingCall(options);
  call.admit(component);
  return writeTrusted(writer, component, options, call);
}
