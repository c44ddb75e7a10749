import type { Call } from "../../core/context.js";
import type { Loss } from "../../core/diagnostic-codes.js";
import type { WriteOptions } from "../../core/options.js";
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
  const release = releaseFor(options.version, call);
  return {
    release: options.onSign ? { ...release, commandNeedsSlash: false } : release,
    spelling,
    validate: options.validate !== false,
    call,
  };
}

// `check` prints the next two messages as findings, so they give the cause and do not say that anything is dropped.

/** Whether the release lacks a feature. If so, the loss of `what` is reported. */
export function lacks({ release, call }: Target, feature: Feature, loss: Loss, what: string): boolean {
  if (release[feature]) return false;
  call.lose(loss, `${what} needs ${since(feature)} or later`, { since: since(feature) });
  return true;
}

/** Whether validation is on and there is a problem. If so, it is reported as a loss. */
export function rejects(
  { validate, call }: Target,
  loss: Loss,
  problem: string | false | undefined,
  value?: string,
): boolean {
  if (!validate || !problem) return false;
  call.lose(loss, `the game rejects this: ${problem}`, value === undefined ? undefined : { value });
  return true;
}
