// Commands that a plugin has the server run. Their text is read by whichever plugin owns the command.
// A plugin's own actions, such as `[message] …`, `tell: …` or `SENDMESSAGE …`, are messages.
import { nameOf, parentOf } from "../keys.js";
import { leadOf, type Candidate, type Rule } from "../rule.js";

const COMMAND = {
  is: "doubt",
  why: "this is a command, and the plugin that takes it may not read the new dialect",
  code: "migrate/command",
  isSaidOnce: true,
  isUnchecked: true,
} as const;

/** `[console] say`, `[player_command] /me`, `console: say`, `asConsole! say` or `command{cmd=`. */
const RUN_ACTION =
  /^(?:(?:\[(?:console|op|(?:console|player|op|run)?[-_ ]?(?:command|cmd))\]|(?:console|op):|as(?:console|player)!) *(?:\/|[^\s&§<%{[])|(?:command|cmd)\{)/i;

/** `cmd:say`. With a capital, `Command: /help` is a line of help. */
const RUN_PREFIX = /^(?:command|cmd): ?\/?[a-z]/;

/** `[Console] Hello` is a message with a prefix. */
const PREFIXED_SENTENCE = /^\S+ +\p{Lu}\p{Ll}/u;

/** Without a space, `op:…` may be a login. */
const isRunAction = ({ text }: Candidate): boolean =>
  (RUN_ACTION.test(text) || RUN_PREFIX.test(text)) && text.includes(" ") && !PREFIXED_SENTENCE.test(text);

/** `punish-commands`, `AutoKickCmds`, `commands-on-join` or `execute`. */
const COMMAND_KEY = /(?:command|cmd)s?$|^(?:command|cmd)s[-_ ]?(?:on|to)|^(?:execute|run)$/i;
const ACTION_KEY = /(?:action|reward)s?$/i;

/** `say ` or `/essentials:kick `, but not a plugin's own `message `. */
const COMMAND_WORD = /^\/?(?!message )[a-z][\w-]*(?::[a-z][\w-]*)? /;

/** Elsewhere than among actions, `[player]` is a placeholder. */
const PLAYER_ACTION = /^(?:\[player\]|player:) *\/?[a-z][\w:-]* /i;

/** `/kit <name> &7- Gives a kit` describes a command. */
const isUsage = (text: string): boolean => text.startsWith("/") && /(?: |[&§]\w)[-–»:](?: |[&§])|^\S+ [<[]/.test(text);

const VERBS = "kick|tempkick|ban|tempban|ipban|mute|tempmute|warn|msg|msgall|tell|whisper|give|title|tellraw";
const PLAYER = /(?:%\w+%?|\{\w+\}|\[player\w*\]|<player>|@[aprs])/.source;

/** `kick %player% `, with up to three words of a plugin's own before it, or `plugin:command %player% `. */
const AIMED_AT_PLAYER = new RegExp(`^/?(?:(?:[a-z\\d]+ ){0,3}(?:${VERBS})|[a-z]+:[a-z]+) ${PLAYER} `);
const FOR_EVERYONE = /^\/?(?:[a-z]+[ :])?(?:broadcast|bc|say) |^\/?(?:lp|luckperms) (?:user|group) /;

/** Commands are also listed under numbers, as in `commands.10`. */
const listName = ({ key, name }: Candidate): string => (/^\d+$/.test(name) ? nameOf(parentOf(key)) : name);

function isUnderCommandKey(candidate: Candidate): boolean {
  const lead = leadOf(candidate);
  if (lead === "") return false;
  if (PLAYER_ACTION.test(lead)) return [COMMAND_KEY, ACTION_KEY].some((key) => key.test(listName(candidate)));
  return COMMAND_WORD.test(lead) && COMMAND_KEY.test(listName(candidate)) && !isUsage(candidate.text);
}

export const COMMAND_RULES: readonly Rule[] = [
  { name: "run-action", ...COMMAND, applies: isRunAction },
  { name: "command-key", ...COMMAND, applies: isUnderCommandKey },
  {
    name: "known-command",
    ...COMMAND,
    applies: ({ text }) => (AIMED_AT_PLAYER.test(text) || FOR_EVERYONE.test(text)) && !isUsage(text),
  },
];
