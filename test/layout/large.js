// Runs in a process with a small heap, and prints how each job on a 2 MiB text ends: an error's code, or "ok".
import { InksacError, literal, parse, serialize } from "inksac";
import { center, paginate, wrap } from "inksac/layout";

const runOf = (unit) => literal(unit.repeat(2 ** 21 / unit.length));
const picture = (unit, frame) => () => serialize(runOf(unit), "svg", { frame });
const LARGE_STYLE = "<b><i><u><st><obf><font:a><insert:a><shadow:red><click:run_command:/a><hover:show_text:a>";
const styledRuns = () => parse(LARGE_STYLE + "<red>x<blue>y".repeat(160_000), "minimessage");

const JOBS = {
  "a line for each letter": () => wrap(runOf("a"), 1),
  "pages of empty lines": () => paginate(runOf("\n")),
  "empty pages": () => paginate(runOf("\f")),
  "pages of one letter": () => paginate(runOf("a\f")),
  "centring without padding": () => center(runOf("a\n"), 1),
  "centring with padding": () => center(runOf("a\n"), "chat"),
  "centring runs in a large style": () => center(styledRuns(), "chat"),
  "pages of runs in a large style": () => paginate(styledRuns()),
  "a book of runs in a large style": () => serialize(styledRuns(), "svg", { frame: "book" }),
  "a picture of letters": picture("a"),
  "a tooltip of empty lines": picture("\n", "tooltip"),
  "a sign of many lines": picture("a\n", "sign"),
  "a book of many pages": picture("a\f", "book"),
};

function outcomeOf(job) {
  try {
    job();
    return "ok";
  } catch (error) {
    if (error instanceof InksacError) return error.code;
    throw error;
  }
}

console.log(JSON.stringify(Object.fromEntries(Object.entries(JOBS).map(([name, job]) => [name, outcomeOf(job)]))));
