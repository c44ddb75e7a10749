import { minedown, quicktext, run } from "inksac/grammars";
import { expect, test } from "vitest";

test.each([
  ["<a:b::'c:d':>", ["b", "", "c:d"]],
  ["<a:'it''s':\"x''\">", ["it's", "x''"]],
  ["<a b  k:v:w 'c d'>", ["b", "k=v:w", "c d"]],
  ["<a k: last:>", ["k=", "last"]],
  ["<a k:{x [y] z}b c>", ["b", "c"]],
  ["<a b\\ c d\\\\ e>", ["b", "c", "d e"]],
])("QuickText cuts %s into %j", (input, wanted) => {
  const { args } = run(quicktext.tag, input);
  expect(args.map(({ key, value }) => (key === undefined ? value : `${key}=${value}`))).toEqual(wanted);
});

test.each([
  ["a.com some text", ["open_url=a.com", "show_text=some text"]],
  ["red a.com", ["list=red", "open_url=a.com"]],
  ["font=x a.com b", ["font=x", "show_text=a.com b"]],
  ["red-a.com rainbow.com", ["list=red-a.com", "rainbow=rainbow.com"]],
  ["/tp a b Hover=c d color=red", ["run_command=/tp a b", "hover=c d", "color=red"]],
  ["hover={a b={c} color=red} bold", ["hover=a b={c} color=red", "list=bold"]],
  ["hover={a\\} b", ["hover=a\\} b"]],
  ["hover=a   ", ["hover=a "]],
])("MineDown reads (%s) as %j", (text, wanted) => {
  const { definition } = run(minedown.event, `[a](${text})`);
  expect(definition.map(({ key, value }) => `${key}=${value}`)).toEqual(wanted);
});
