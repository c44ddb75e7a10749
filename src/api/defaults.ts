import { checkObject } from "../core/context.js";
import type { BaseOptions } from "../core/options.js";

/** `over`, with each field that it leaves out or has as `undefined` taken from `under`. */
function layered<Fields extends object>(under: object, over: Fields): Fields {
  const fields: Record<string, unknown> = { ...under };
  for (const [name, value] of Object.entries(over)) if (value !== undefined) fields[name] = value;
  return fields as Fields;
}

/** A call's options over an instance's defaults. `limits` are merged one by one. */
export function withDefaults<Options extends BaseOptions>(
  options: Options,
  defaults: BaseOptions | undefined,
): Options {
  checkObject("options", options);
  if (!defaults) return options;
  const merged = layered(defaults, options);
  if (defaults.limits === undefined || options.limits === undefined) return merged;
  checkObject("limits", options.limits);
  return { ...merged, limits: layered(defaults.limits, options.limits) };
}
