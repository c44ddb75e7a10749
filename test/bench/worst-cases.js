// Inputs that make careless parsers slow. Each is a function of about how many characters it may have.
const fill = (unit, size) => unit.repeat(Math.max(1, Math.floor(size / unit.length)));
const run = (unit) => (size) => fill(unit, size);
const halves = (first, second) => (size) => fill(first, size / 2) + fill(second, size / 2);
const around = (before, unit, after) => (size) => before + fill(unit, size - before.length - after.length) + after;

function nestedHovers(depth, text) {
  const quote = (inner) => `'${inner.replace(/['\\]/g, "\\$&")}'`;
  return depth === 0 ? text : `<hover:show_text:${quote(nestedHovers(depth - 1, text))}>x`;
}

export const WORST_CASES = [
  ["minimessage", "runs of <", run("<")],
  ["minimessage", "runs of <a:'", run("<a:'")],
  ["minimessage", "candidates read again", around("", "<\\'", "' and no end")],
  ["minimessage", "backslashes", run("\\")],
  ["minimessage", "closing tags that match nothing", halves("<b>", "</i>")],
  ["minimessage", "the same, with arguments", halves("<c:red>", "</c:blue>")],
  ["minimessage", "unclosed colours", run("<#12ab34>x")],
  ["minimessage", "one tag, many arguments", around("<a", ":", ">")],
  ["minimessage", "nested gradients", run("<gradient:red:blue>ab")],
  ["minimessage", "one long rainbow", around("<rainbow>", "x", "")],
  ["minimessage", "nested hovers", (size) => fill(`${nestedHovers(4, "tip")}</hover>`, size)],
  ["scroll", "runs of <", run("<")],
  ["scroll", "runs of <a:'", run("<a:'")],
  ["scroll", "quotes that end late", around("", "<a:'", "':b:b:b")],
  ["scroll", "backslashes", run("\\")],
  ["scroll", "closing tags that match nothing", run("</b>")],
  ["allay", "runs of [", run("[")],
  ["allay", "backslashes", run("\\")],
  ["allay", "blocks that turn out to be text", run("{@p} (bold, x")],
  ["allay", "the same, nested", run("{@p} (hover_text=<")],
  ["sponge", "runs of &{", run("&{")],
  ["sponge", "runs of &", run("&")],
  ["sponge", "closes that match nothing", halves("&{red}", "&{blue/}")],
  ["ampersand", "runs of &x", run("&x")],
  ["ampersand", "a code for each character", run("&lx&ay")],
  ["minedown", "runs of [", run("[")],
  ["minedown", "labels without an end", run("[a](")],
  ["minedown", "pairs that never close", around("**__", "a ", "")],
  ["minedown", "one word of dots", run("a.")],
  ["minedown", "markers that begin a list", run("&red-")],
  ["minedown", "one long definition", around("[a](hover=", "b={ ", ")")],
  ["quicktext", "runs of <", run("<")],
  ["quicktext", "tags that never end", run("<b '")],
  ["quicktext", "placeholders that never end", run("%a:b '")],
  ["quicktext", "closing tags that match nothing", halves("<b>", "</i>")],
  ["quicktext", "nested gradients", run("<gr red blue>ab")],
  ["discord", "runs of *", run("*")],
  ["discord", "marks that never close", run("_a *b ~~")],
  ["discord", "runs of `", run("`a``")],
  ["discord", "labels without an end", run("[a](")],
  ["ansi", "sequences that never end", run("\x1b[1;")],
  ["ansi", "a sequence for each character", run("\x1b[31mx\x1b[1my\x1b[m")],
  ["bedrock", "a code for each character", (size) => fill("§lx§ay", size * 0.75)],
  ["json", "runs of [", run("[")],
  ["json", "a long list", around("[", '"a",', '"a"]')],
  ["json", "backslashes", around('"', "\\\\", '"')],
  ["snbt", "runs of {a:", run("{a:")],
  ["snbt", "a long list", around("[", "a,", "a]")],
];

const value = (make) => (size) => ({ "chat-regex": make(size) });
const key = (make) => (size) => ({ [make(size)]: ["a&ab", "x &ay"] });

/** Configs that make careless rules slow, each as a JSON object. */
export const WORST_CONFIGS = [
  ["classes that never close", value(around("", "[a-z", "x&a"))],
  ["runs of [", value(around("", "[", "x&a"))],
  ["runs of ://", value(around("", "://", " x&a"))],
  ["redirections", value(around("x", " >&1", " 2>&1"))],
  ["tags as words", value(around("&aHi ", "<red> ", ""))],
  ["tags that may be words", value(around("&aHi", ", <red>.", "</red>"))],
  ["gradients that may be tags", value(around("&a", "<#111111>a</#222222>", ""))],
  ["bare hex colours in tags", value(around("&a", "<color:#12ab34>x", ""))],
  ["own tags that never end", value(around("&a", "<a b=", ""))],
  ["abbreviations", value(run("Q&A "))],
  ["a key of dots", key(around("", "a.", "&a"))],
  ["a key of indexes", key(around("", "[1]", "!"))],
];
