import type { Call } from "../../core/context.js";
import type { Diagnostic, WriteOptions } from "../../core/options.js";
import { releaseFor, since, type Feature, type Release } from "../../core/versions.js";
import type { Output } from "./output.js";

/** What a component is being written for. */
export interface Target {
  readonly release: Release;
  readonly spelling: Output["spelling"];
  readonly validate: boolean;
  readonly call: Call;
}

export function targetOf(options: WriteOptions, spelling: Target["spelling"], call: Call): Target {
  return { release: releaseFor(options.version, call), spelling, validate: options.validate !== false, call };
}

/** Whether the release lacks a feature. If so, the loss of `what` is reported. */
export function lacks({ release, call }: Target, feature: Feature, code: string, what: string): boolean {
  if (!release[feature]) call.lose(code, `${what} needs ${since(feature)} or later`);
  return !release[feature];
}

/** Whether a later release would avoid a loss. Only the message's end is looked at, since the rest may quote the input. */
export const isForLackOfFeature = ({ code, message }: Diagnostic): boolean =>
  code === "loss/color" || message.endsWith(" or later");

/** Whether there is a problem that validation must act on. If so, it is reported as a loss. */
export function rejects({ validate, call }: Target, code: string, problem: string | false | undefined): boolean {
  if (validate && problem) call.lose(code, `the game rejects this, so it is left out: ${problem}`);
  return validate && Boolean(problem);
}
