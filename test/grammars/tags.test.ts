// The two angle-bracket grammars against plain state machines, on strings made of the characters that matter.
import fc from "fast-check";
import { expect, test } from "vitest";
import { message as miniMessage } from "../../grammars/minimessage.js";
import { run } from "../../grammars/combinators/run.js";
import { message as scroll } from "../../grammars/scroll.js";
import { settings } from "../fuzz/inputs.js";

function miniMessageSpans(input) {
  const spans = [];
  let [state, start, quote] = ["text", 0, ""];
  for (let at = 0; at < input.length || state === "tag"; at++) {
    const [here, pair] = [input[at], input.slice(at, at + 2)];
    if (at >= input.length) [state, at] = ["text", start];
    else if (state === "quoted") {
      if (pair === `\\${quote}` || pair === "\\\\") at++;
      else if (here === quote) state = "tag";
    } else if (pair === "\\<" || (state === "text" && pair === "\\\\")) [state, at] = ["text", at + 1];
    else if (here === "<") [state, start] = ["tag", at];
    else if (state === "tag" && here === ">") {
      if (at > start + 1) spans.push([start, at + 1]);
      state = "text";
    } else if (state === "tag" && /['"]/.test(here) && input.includes(here, at + 1)) [state, quote] = ["quoted", here];
  }
  return spans;
}

function miniMessageTag(text) {
  const kind = text.startsWith("</") ? "close" : text.endsWith("/>") ? "selfClosing" : "open";
  const parts = [""];
  let quote = "";
  for (let at = kind === "close" ? 2 : 1, end = text.length - (kind === "selfClosing" ? 2 : 1); at < end; at++) {
    const here = text[at];
    if (!quote && here === ":" && !text.startsWith("//", at + 1)) parts.push("");
    else if (quote && here === "\\" && (text[at + 1] === quote || text[at + 1] === "\\"))
      parts.push(parts.pop() + here + text[++at]);
    else {
      parts.push(parts.pop() + here);
      if (quote ? here === quote : /['"]/.test(here)) quote = quote ? "" : here;
    }
  }
  const unquote = (part) =>
    /^['"]/.test(part)
      ? part
          .slice(1)
          .replace(/['"]$/, "")
          .replace(new RegExp(`\\\\([${part[0]}\\\\])`, "g"), "$1")
      : part;
  return [kind, parts[0], ...parts.slice(1).map(unquote)];
}

function scrollTagAt(input, start) {
  const parts = [""];
  for (let at = start + 1; at < input.length && input[at] !== "<"; at++) {
    if (input[at] === ">") return { end: at + 1, parts };
    if (input.startsWith(":'", at)) {
      const length = input.slice(at + 2).search(/'[:>]/);
      if (length < 0) break;
      parts.push(input.slice(at + 2, (at += 2 + length)));
    } else if (input[at] === ":") parts.push("");
    else parts.push(parts.pop() + input[input.startsWith("\\<", at) ? ++at : at]);
  }
  return undefined;
}

function scrollTags(input) {
  const tags = [];
  for (let at = 0; at < input.length; at++) {
    const tag = input[at] === "<" && scrollTagAt(input, at);
    if (tag) tags.push([at, tag.end, ...tag.parts.slice(1)]);
    at = tag ? tag.end - 1 : at + Number(input.startsWith("\\<", at));
  }
  return tags;
}

const piece = fc.constantFrom(..."<<>>::''\"\\\\/a ", "<a:", "'>", "//", "x".repeat(300));
const inputs = fc.array(piece, { maxLength: 18, size: "max" }).map((pieces) => pieces.join(""));
const tagsOf = (grammar, input) => run(grammar, input).filter(({ kind }) => kind !== "text");
const values = (args) => args.map(({ value }) => value);

test("MiniMessage finds and cuts tags as its state machine does", () => {
  fc.assert(
    fc.property(inputs, (input) => {
      const found = tagsOf(miniMessage, input).map(({ start, end, kind, name, args }) => [
        start,
        end,
        kind,
        name,
        ...values(args),
      ]);
      expect(found).toEqual(
        miniMessageSpans(input).map(([start, end]) => [start, end, ...miniMessageTag(input.slice(start, end))]),
      );
    }),
    settings(20),
  );
});

test("Scroll finds and cuts tags as its state machine does", () => {
  fc.assert(
    fc.property(inputs, (input) => {
      expect(tagsOf(scroll, input).map(({ start, end, args }) => [start, end, ...values(args)])).toEqual(
        scrollTags(input),
      );
    }),
    settings(20),
  );
});
