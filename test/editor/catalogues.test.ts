import { describe, expect, test } from "vitest";
import { BUILT_IN } from "../../src/api/formats.js";
import { allNodes } from "../../src/core/tree.js";
import { openDocument } from "../../src/entries/editor.js";
import { analyze, createInksac, literal } from "../../src/index.js";

const formatNamed = (name) => BUILT_IN.get(name, "read");
const UUID = "00000000-0000-0000-0000-000000000001";

/**
 * For each dialect: where to start typing, and how an author goes on where nothing more is offered. Each rule is the
 * end of the text so far and what is typed after it. The first that fits is taken.
 */
const AUTHORS = {
  ampersand: { starts: ["&", "§"], rules: [] },
  section: { starts: ["§"], rules: [] },
  discord: { starts: ["<", "<t:60:"], rules: [[/<t:$/, "60>"]] },
  minimessage: {
    starts: ["<"],
    rules: [
      [/>$/, ""],
      [/<(gradient|transition):.+$/, ":blue>"],
      [/show_entity:$/, `pig:${UUID}>`],
      [/block:$/, "1 2 3:a>"],
      [/(storage|entity|score|_or):$/, "a:b>"],
      [/:$/, "1>"],
    ],
  },
  scroll: {
    starts: ["<"],
    rules: [
      [/>$/, ""],
      [/transition:#\w+:$/, "#ffffff:0.5>"],
      [/transition:.+:$/, "0.5>"],
      [/show_entity:$/, `pig:${UUID}>`],
      [/open_url:$/, "https://example.org>"],
      [/custom:$/, "a:b>"],
      [/:$/, "1>"],
    ],
  },
  quicktext: {
    starts: ["<", "<hover:", "<click:", "<clear ", "<rainbow "],
    rules: [
      [/>$/, ""],
      [/show_entity[: ]$/, "pig>"],
      [/<hover value:$/, "a>"],
      [/<click value:$/, "a type:run_command>"],
      [/<(gradient|gr) type:\w+$/, " red>"],
      [/<nbt type:\w+$/, " source:a>"],
      [/<nbt (interpret|plain):\w+$/, " a entity>"],
      [/<nbt source:$/, "a entity>"],
      [/<nbt \w+:$/, "a a entity>"],
      [/<player uuid:$/, `${UUID}>`],
      [/<player hat:\w+$/, " a>"],
      [/<(atlas|player|score|lang\w*|translate\w*) \w+:$/, "a a a>"],
      [/[: ]$/, "1>"],
      [/$/, ">"],
    ],
  },
  minedown: {
    starts: ["&", "§", "[a]("],
    rules: [
      [/^[&§]/, ""],
      [/show_entity=$/, `${UUID}:pig)`],
      [/=$/, "1)"],
      [/$/, ")"],
    ],
  },
  allay: {
    starts: ["{", "[a](", "[a](bold=", '{translate="a", ', "{@a, ", '{nbt="a", '],
    rules: [
      [/\}$/, ""],
      [/hover_text=$/, "<a>)"],
      [/page=$/, "1)"],
      [/\(.*=$/, '"a")'],
      [/\(/, ")"],
      [/score=$/, '"a" -> "b"}'],
      [/nbt=$/, '"a", entity="@s"}'],
      [/(storage|entity|block)=$/, '"a"}'],
      [/nbt.*interpret$/, ', entity="@s"}'],
      [/nbt.*=$/, '"a", entity="@s"}'],
      [/=$/, '"a"}'],
    ],
  },
  sponge: {
    starts: ["&", "&{bold:"],
    rules: [
      [/^&[^{]/, ""],
      [/openUrl:$/, "https://example.org}"],
      [/showEntity:$/, `{type:pig, id:${UUID}}}`],
      [/score:$/, "{name:a, objective:b}}"],
      [/with:$/, "[a], translate:a}"],
      [/extra:$/, "[a], text:a}"],
      [/:$/, "1}"],
      [/$/, "}"],
    ],
  },
};

/** Gives a document a hex colour of its own. */
const LEAD = "#12ab34 ";

/** Picks every chain of completions from the starts on. It gives the texts where the chains end, and the labels. */
function everyChain(from, starts) {
  const document = openDocument("", { from });
  const labels = new Set();
  const ends = [];
  const pending = [...starts];
  for (let typed = pending.pop(); typed !== undefined; typed = pending.pop()) {
    const text = LEAD + typed;
    document.update(text);
    const isStart = starts.includes(typed);
    const found = document.completions(text.length).filter(({ edit }) => isStart || edit.start === text.length);
    if (found.length === 0) ends.push(typed);
    for (const { label, edit } of found) {
      labels.add(label);
      const next = text.slice(LEAD.length, edit.start) + edit.text;
      if (!starts.includes(next)) pending.push(next);
    }
  }
  return { ends, labels };
}

test("every dialect has a catalogue", () =>
  expect(Object.keys(AUTHORS)).toEqual(expect.arrayContaining(openDocument("").dialects())));

describe.each(Object.entries(AUTHORS))("%s", (from, { starts, rules }) => {
  const options = { bothMarkers: from === "ampersand" };
  const { entries } = formatNamed(from).catalogue(options);
  const { ends, labels } = everyChain(from, starts);

  test("all that is offered is read as markup, without a diagnostic", () => {
    const wrong = ends.flatMap((typed) => {
      const [, rest] = rules.find(([end]) => end.test(typed)) ?? [undefined, ""];
      const { tree, diagnostics } = analyze(`${typed}${rest} Hi`, from, options);
      const [first] = tree.children;
      const isRead = first.end === typed.length + rest.length && first.kind !== "text" && first.kind !== "placeholder";
      const hasInvalid = allNodes([first]).some(({ kind }) => kind === "invalid");
      return isRead && !hasInvalid && diagnostics.length === 0 ? [] : typed + rest;
    });
    expect(wrong).toEqual([]);
  });

  test("each entry is offered somewhere", () =>
    expect(entries.filter(({ markup }) => !labels.has(markup.replace("#rrggbb", "#12ab34")))).toEqual([]));

  test("each tag and code has a detail", () =>
    expect(entries.filter(({ after, detail }) => !after && !detail)).toEqual([]));
});

test.each(["minimessage", "quicktext", "scroll", "ampersand", "section", "minedown"])(
  "%s offers each tag and code of its vocabulary, in the colour that it sets",
  (from) => {
    const format = formatNamed(from);
    const options = { mixed: true };
    const withoutEnd = (markup) => markup.replace(/[>: ]$/, "");
    const entries = format.catalogue(options).entries.filter(({ after }) => !after);
    const offered = entries.map(({ markup }) => withoutEnd(markup));
    const words = format.vocabulary(options).filter(({ markup }) => /^[<&§]/.test(markup));
    expect(words.filter(({ markup }) => !offered.includes(withoutEnd(markup)))).toEqual([]);
    const colorSetBy = (markup) => analyze(`${markup}Hi`, from, options).tree.children[0].sets?.color;
    expect(entries.filter(({ markup, color }) => color !== colorSetBy(markup))).toEqual([]);
  },
);

test("`allowedTags` and `customTags` decide which tags there are", () => {
  const customTags = { font: () => ({ color: "red" }), icon: ([name]) => name && literal(name) };
  const { entries } = formatNamed("minimessage").catalogue({ allowedTags: ["newline", "font"], customTags });
  expect(entries.filter(({ after }) => !after).map(({ markup }) => markup)).toEqual([
    "<font>",
    "<icon:",
    "<newline>",
    "<br>",
  ]);
});

test("a catalogue must be a function", () =>
  expect(() => createInksac({ formats: [{ name: "a", read: literal, catalogue: [] }] })).toThrow(
    /catalogue of the format a/,
  ));
