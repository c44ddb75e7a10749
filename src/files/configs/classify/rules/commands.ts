// Commands that a plugin has the server run. Their text is read by whichever plugin owns the command.
// A plugin's own actions, such as `[message] …`, `tell: …` or `SENDMESSAGE …`, are messages.
import { isListItem, nameOf, parentOf, wordsOf } from "../keys.js";
import type { MarkedValue, Rule } from "../rule.js";
import { isInWord, withoutCodes } from "../wording.js";

const COMMAND = {
  is: "verbatim",
  why: "this is a command, and the plugin that takes it may not read the new dialect",
  code: "migrate/command",
} as const;

// What a key says.

/** `punish-commands`, `AutoKickCmds`, `command-on-join` or `execute`. */
const COMMAND_NAME = /(?:command|cmd)s?(?:$| ?(?:on|to)\b)|^(?:execute|run)$/;
/** The name of a list may have the word anywhere, as `command-list` does. */
const COMMAND_LIST_NAME = /command|cmd/;
const ACTION_NAME = /(?:action|reward)s?$/;
/** `unknown-command` is what a player is told about one. */
const NOTICE_NAME = /\b(?:unknown|invalid|wrong|blocked|disabled|denied|only|no|not an?) ?(?:command|cmd)$|cooldown$/;
const HELP_NAME = /\b(?:help|usage|syntax)\b/;

/** Commands are also listed under numbers, as in `commands.10`. */
const listWords = ({ key, name }: MarkedValue): string => wordsOf(/^\d+$/.test(name) ? nameOf(parentOf(key)) : name);

function hasCommandKey(value: MarkedValue): boolean {
  const words = listWords(value);
  if (NOTICE_NAME.test(words)) return false;
  return COMMAND_NAME.test(words) || (isListItem(value.key) && COMMAND_LIST_NAME.test(words));
}

const isAmongActions = (value: MarkedValue): boolean => hasCommandKey(value) || ACTION_NAME.test(listWords(value));

// What a text says.

const TO_A_PLAYER =
  "kick|tempkick|ban|tempban|ipban|mute|tempmute|warn|msg|msgall|tell|whisper|give|title|tellraw|nick";
const TO_EVERYONE = "broadcast|bc|say";
const PLAYER = /(?:%\w+%?|\{\w+\}|\[player\w*\]|<player>|@[aprs])/.source;

/** `kick %player% `, with up to three words of a plugin's own before it, or `plugin:command %player% `. */
const AIMED_AT_PLAYER = new RegExp(`^/?(?:(?:[a-z\\d]+ ){0,3}(?:${TO_A_PLAYER})|[a-z]+:[a-z]+) ${PLAYER} `);
const AIMED_AT_EVERYONE = new RegExp(`^/?(?:[a-z]+[ :])?(?:${TO_EVERYONE}) `);
const OF_KNOWN_PLUGIN = /^\/?(?:(?:lp|luckperms) (?:user|group)|cmi [a-z]+) /;
/** As the first or the second word, in any case. */
const KNOWN_VERB = new RegExp(`^(?:\\S+ +)?/?(?:${TO_A_PLAYER}|${TO_EVERYONE}) `, "i");

/** `say `, `Alert ` or `/essentials:kick `, but not a plugin's own `message ` or `SENDMESSAGE `. */
const COMMAND_WORD = /^\/?(?![Mm]essage )(?:[a-z]|[A-Z][a-z])[\w-]*(?::[a-z][\w-]*)? /;
/** Commands seldom have these before their first code. */
const SIGN_OF_PROSE = /^[\p{L} ]+[,.!?] |^(?:use|type|click|try|please|you|your|this|that|the) /iu;

/** `/kit &7- Gives a kit`. */
const DESCRIPTION_AFTER_DASH = /(?: |[&§]\w)[-–»:|](?: |[&§])/;
/** `/kit <name> …`. */
const ARGUMENT_AFTER_NAME = /^\S+ [<[]/;
/** `/pay <player> [amount]`, once its codes are gone. */
const ENDS_IN_ARGUMENTS = /^\/[\w -]+<[^<>]+>(?: <[^<>]+>| \[[^[\]]+\])*$/;

/** Whether a text tells players how a command is used. */
function describesCommand({ key, text }: MarkedValue): boolean {
  if (!text.startsWith("/")) return false;
  if (HELP_NAME.test(wordsOf(key))) return true;
  return (
    DESCRIPTION_AFTER_DASH.test(text) || ARGUMENT_AFTER_NAME.test(text) || ENDS_IN_ARGUMENTS.test(withoutCodes(text))
  );
}

/** `[console]` or `[player_command]`. */
const RUNNER_IN_BRACKETS = /\[(?:console|op|(?:console|player|op|run)?[-_ ]?(?:command|cmd))\]/.source;
/** `console:` or `asConsole!`. */
const RUNNER_AS_WORD = /(?:console|op):|as(?:console|player)!/.source;
const START_OF_COMMAND = /[^\s&§<%{[]/.source;
const RUNNER = new RegExp(`^(?:${RUNNER_IN_BRACKETS}|${RUNNER_AS_WORD}) *${START_OF_COMMAND}`, "i");
/** `command{cmd=…}`. */
const RUN_SKILL = /^(?:command|cmd)\{/i;
/** `cmd:say`. With a capital, `Command: /help` is a line of help. */
const RUN_PREFIX = /^(?:command|cmd): ?\/?[a-z]/;
/** `[Console] Hello` or `[OP] Steve`. */
const CHAT_PREFIX = /^\[?(?:Console|CONSOLE|Op|OP|Command)[\]:] +\p{Lu}\p{Ll}/u;
/** Elsewhere than among actions, `[player]` is a placeholder. */
const PLAYER_AS_RUNNER = /^(?:\[player\]|player:) *\/?[a-z][\w:-]* /i;

/** Whether a text begins with who is to run it. */
function isRunAction(value: MarkedValue): boolean {
  const { text } = value;
  const namesRunner = RUNNER.test(text) || RUN_SKILL.test(text) || RUN_PREFIX.test(text);
  // Without a space, `op:…` may be a login.
  if (!namesRunner || !text.includes(" ")) return false;
  return !CHAT_PREFIX.test(text) || KNOWN_VERB.test(text) || isAmongActions(value);
}

function isUnderCommandKey(value: MarkedValue): boolean {
  const { lead } = value;
  if (PLAYER_AS_RUNNER.test(lead)) return isAmongActions(value);
  const startsAsCommand = COMMAND_WORD.test(lead) || (/^\w/.test(lead) && KNOWN_VERB.test(lead));
  return startsAsCommand && hasCommandKey(value) && !SIGN_OF_PROSE.test(lead) && !describesCommand(value);
}

function isKnownCommand(value: MarkedValue): boolean {
  const { text } = value;
  const isKnown = AIMED_AT_PLAYER.test(text) || AIMED_AT_EVERYONE.test(text) || OF_KNOWN_PLUGIN.test(text);
  return isKnown && !describesCommand(value);
}

const LOGIN_VERB = "login|register|unregister|(?:change|set)?pass(?:word|wd)?|(?:set)?token";
/** `[console] authme register ` and at most three words, none of them an argument's name such as `<password>`. */
const LOGIN_COMMAND = new RegExp(`^(?:\\[\\w+\\] ?|\\w+: ?)?/?(?:[a-z]+[ :])?(?:${LOGIN_VERB})(?: [^\\s<[]+){1,3}$`);

export const isLoginCommand = (text: string): boolean => LOGIN_COMMAND.test(text);

/** A command whose codes are all inside words, as in `hunter&2secret`, or one that logs in. */
function mayHoldPassword(value: MarkedValue): boolean {
  const { text, markup } = value;
  const hasOnlyCodesInWords = markup.every((span) => isInWord(text, span));
  if (isLoginCommand(text)) return hasOnlyCodesInWords || isRunAction(value) || hasCommandKey(value);
  return hasOnlyCodesInWords && (isRunAction(value) || isUnderCommandKey(value));
}

/** No command begins with markup, and most messages do. */
const afterText =
  (applies: Rule["applies"]): Rule["applies"] =>
  (value) =>
    value.lead !== "" && applies(value);

export const COMMAND_RULES: readonly Rule[] = [
  {
    name: "password-in-command",
    is: "secret",
    why: "this is a command that may have a password in it",
    code: "migrate/command",
    applies: afterText(mayHoldPassword),
  },
  { name: "run-action", ...COMMAND, applies: afterText(isRunAction) },
  { name: "command-key", ...COMMAND, applies: afterText(isUnderCommandKey) },
  { name: "known-command", ...COMMAND, applies: afterText(isKnownCommand) },
];
