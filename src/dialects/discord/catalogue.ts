// Pairs such as `**` and `__` are left out, since their first character is common in prose.
import type { Catalogue } from "../../core/catalogue.js";
import { argumentsAfter, described } from "../catalogue/entries.js";

export function discordCatalogue(): Catalogue {
  const timeStyles = described({
    R: "how long ago or from now",
    f: "date and time",
    F: "weekday, date and time",
    t: "hours and minutes",
    T: "hours, minutes and seconds",
    d: "the date in digits",
    D: "the date with its month's name",
  });
  return {
    entries: [
      { markup: "<t:", detail: "a time, in seconds since 1970" },
      // The seconds are often a placeholder.
      ...argumentsAfter(/<t:[^\s:<>]+:/, timeStyles, ">"),
    ],
  };
}
