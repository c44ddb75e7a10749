// What a message shows, for comparing it before and after a migration.
import { write } from "../../../core/call.js";
import type { Mask } from "../../../core/mask.js";
import { hexColor, rgbOf } from "../../../model/color.js";
import { restyled, sideBySide, textOf, type Component, type TextComponent } from "../../../model/component.js";
import { sameData } from "../../../model/equality.js";
import { embeddedMapper, mergeRuns, runsOf } from "../../../model/runs.js";
import { setsOnlyColor } from "../../../model/style.js";
import { writeJson } from "../../../serializers/json/write.js";

const holdsMore = (run: Component): boolean =>
  run.type !== "text" || (!setsOnlyColor(run.style) && run.style.hover !== undefined);

/** A component with `map` applied to its runs, and to those of its hovers and arguments. */
export function mapRuns(component: Component, map: (runs: Component[]) => Component[]): Component {
  const runs = runsOf(component);
  return sideBySide(map(runs.some(holdsMore) ? runs.map(embeddedMapper((held) => mapRuns(held, map))) : runs));
}

/** Whether two components show the same once `ignored` is taken out of the text of the first. */
export function sameLook(first: Component, second: Component, ignored?: RegExp): boolean {
  const tidy = (component: Component, marks?: RegExp): Component =>
    mapRuns(component, (runs) =>
      mergeRuns(
        runs
          .map((run) => (marks && run.type === "text" ? textOf(run.text.replace(marks, ""), run.style) : run))
          .filter((run) => run.type !== "text" || run.text !== ""),
      ),
    );
  const [a, b] = [tidy(first, ignored), tidy(second)];
  if (sameData(a, b)) return true;
  // A name and its hex value look alike, and an id means the same with its namespace. The game's JSON settles both.
  const inHex = (run: Component): Component =>
    run.style.color ? restyled(run, { ...run.style, color: hexColor(rgbOf(run.style.color)) }) : run;
  const json = (component: Component): string =>
    write(
      writeJson,
      mapRuns(component, (runs) => mergeRuns(runs.map(inHex))),
      { validate: false },
    );
  return json(a) === json(b);
}

/** Gives each placeholder that a gradient has cut into letters the colour of its first. `onJoin` hears of it. */
export function joinPlaceholders(component: Component, mask: Mask, onJoin: () => void): Component {
  return mapRuns(component, (runs) => {
    const joined: Component[] = [];
    /** The rest of a placeholder that the last run began. */
    let missing = "";
    for (const run of runs) {
      if (run.type !== "text") {
        joined.push(run);
        missing = "";
        continue;
      }
      const taken = missing !== "" && run.text[0] === missing[0] ? missing.slice(0, run.text.length) : "";
      if (taken) {
        const begun = joined.pop() as TextComponent;
        joined.push(textOf(begun.text + taken, begun.style));
        onJoin();
      }
      missing = missing.slice(taken.length);
      const text = run.text.slice(taken.length);
      if (text === "") continue;
      joined.push(taken ? textOf(text, run.style) : run);
      const last = text.charCodeAt(text.length - 1) >= 0xe000 ? mask.find(text).at(-1) : undefined;
      missing = last?.end === text.length ? text.at(-1)!.repeat(last.original.length - (last.end - last.start)) : "";
    }
    return joined;
  });
}
