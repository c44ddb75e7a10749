import { parse, serialize } from "inksac";
import { center, measure, paginate, wrap } from "inksac/layout";
import { printTable, race } from "./measure.js";
import { tagMessages } from "./messages.js";

export function measureLayout() {
  const messages = tagMessages();
  const inputs = messages.map((input) => parse(input, "minimessage"));
  const times = race([
    { inputs, run: (line) => [measure(line)] },
    { inputs, run: (line) => serialize(line, "json") },
  ]);
  printTable("A chat line, in µs", ["measure", "Written as JSON"], [times.map((time) => time.toFixed(2))]);

  const counts = [15, 150, 1500];
  const texts = counts.map((count) =>
    Array(count / 15)
      .fill(messages.slice(0, 15).join("<reset> "))
      .join("<reset> "),
  );
  const jobs = {
    measure: (text) => [measure(text)],
    wrap: (text) => wrap(text, "chat"),
    center: (text) => center(text, "chat"),
    paginate,
    svg: (text) => serialize(text, "svg", { frame: "chat" }),
  };
  const rows = Object.entries(jobs).map(([name, run]) => {
    const sized = texts.map((text, i) => ({
      inputs: Array(1500 / counts[i]).fill(parse(text, "minimessage")),
      run: (input) => run(input),
    }));
    return [name, ...race(sized, 15, 10).map((time, i) => (time / counts[i]).toFixed(2))];
  });
  printTable("Layout of many messages as one text, in µs a message", ["Job", ...counts.map(String)], rows);
}
