// The dialects that servers use most, and that one file often has side by side.
import { likelihoodIn } from "../../api/detect.js";
import { tableWith } from "../../api/formats.js";
import { LIKELIHOOD } from "../../core/likelihood.js";
import { Dialect, dialectOf } from "../../files/configs/dialect.js";
import type { FileOptions } from "../../files/options.js";

export interface CommonDialects {
  /** Codes with `&` or `§`. */
  readonly codes: Dialect;
  /** The game's own codes, with `§`. */
  readonly game: Dialect;
  readonly tags: Dialect;
  /** Codes and tags together. */
  readonly mixed: Dialect;
}

/** It throws if the option `tags` is wrong. */
export function commonDialects(options: FileOptions): CommonDialects {
  const formats = tableWith(options).having("read");

  function commonWith(markup: string): Dialect {
    const format = formats.find(
      (candidate) =>
        likelihoodIn(candidate, markup) >= LIKELIHOOD.common && new Dialect(candidate, {}).hasMarkup(markup),
    );
    return dialectOf(format!, options);
  }

  const codes = commonWith("&c");
  return { codes, game: commonWith("§c"), tags: commonWith("<red>"), mixed: codes.with({ mixed: true }) };
}
