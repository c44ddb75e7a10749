import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../dist/cli.cjs", import.meta.url));

let consumed = 0;

/** Takes a result's byte length, which also makes the engine finish building a string. */
export function consume(result) {
  consumed += typeof result === "string" ? Buffer.byteLength(result) : (result.length ?? 1);
  return consumed;
}

export function milliseconds(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Microseconds an input for each job: the median of rounds in which the jobs take turns, after a warm-up. */
export function race(jobs, rounds = 60, warmUp = 15) {
  const times = jobs.map(() => []);
  for (let round = 0; round < warmUp + rounds; round++) {
    jobs.forEach(({ inputs, run }, index) => {
      const time = milliseconds(() => inputs.forEach((input) => consume(run(input))));
      if (round >= warmUp) times[index].push((1000 * time) / inputs.length);
    });
  }
  return times.map(median);
}

export function printTable(title, header, rows) {
  const widths = header.map((name, column) => Math.max(name.length, ...rows.map((row) => `${row[column]}`.length)));
  const line = (cells) => `| ${cells.map((cell, column) => `${cell}`.padEnd(widths[column])).join(" | ")} |`;
  console.log(`\n## ${title}\n\n${[header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n")}`);
}
