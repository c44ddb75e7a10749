/** By dialect, then by title. The first of each is what choosing the dialect starts with. */
export const EXAMPLES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  minimessage: {
    Welcome:
      "<gradient:gold:red><bold>Ember Isles</bold></gradient> <dark_gray>» <gray>Season 4 <obf>new\n" +
      "<reset><click:run_command:/spawn><hover:show_text:'<green>Click to teleport'><aqua><u>Go to spawn",
    Rainbow: "<rainbow>Every colour there is</rainbow>, and <shadow:blue:1>a shadow",
    Scripts: "<gold>Добро пожаловать <aqua>欢迎 <green>ようこそ <red>♥",
    Content: "Press <gold><key:key.jump></gold>, <lang_or:greet:'Hello %s':'<aqua>Ana'>",
    Mistakes: "<gren>A misspelt tag</green> and <click:open_url:example.org>a link without a scheme",
  },
  allay: {
    Welcome: '[Ember Isles](gold, bold) [Go to spawn](aqua, run="/spawn", hover_text=<Click to teleport>)',
    Templates:
      '@button = (green, underlined)\n$warp = {[%0](@button, run="/warp %0")}\n#ALLAYDEFS\nWarps: {$warp, "market"}, {$warp, "arena"}',
  },
  scroll: {
    Welcome:
      "<orange><b>Ember Isles <gray>Season 4\n<lime><click:run_command:/spawn><hover:'Click to teleport'>Go to spawn",
  },
  ampersand: {
    Welcome: "&6&lEmber Isles &8» &7Season 4 &knew\n&#55ddffNow with &nboats",
    Hex: "&#ff8800Short form, &x&0&0&a&a&f&flong form",
  },
  section: { Welcome: "§6§lEmber Isles §8» §7Season 4\n§bNow with §nboats" },
  sponge: {
    Welcome: "&{gold, bold}Ember Isles&/ &{aqua, runCommand /spawn, showText '&greenClick to teleport'}Go to spawn",
  },
  minedown: {
    Welcome: "[Ember Isles](gold-red bold) &7Season 4\n[Go to spawn](aqua run_command=/spawn hover=Click to teleport)",
  },
  quicktext: {
    Welcome:
      "<gradient gold red><b>Ember Isles</b></gradient> <gray>Season 4</>\n<run_command '/spawn'><hover 'Click to teleport'><aqua>Go to spawn",
  },
  discord: { Welcome: "**Ember Isles** is *back*: [read more](https://example.org) ||season 4||" },
  bedrock: { Rawtext: '{"rawtext":[{"text":"§6§lEmber Isles §r§sSeason 4"}]}' },
  ansi: { Console: "\x1b[1;33mEmber Isles\x1b[0m \x1b[38;5;117mSeason 4" },
  json: {
    "From 1.8":
      '["",{"text":"Ember Isles ","color":"gold"},{"text":"Go to spawn","clickEvent":{"action":"run_command","value":"/spawn"}}]',
  },
  snbt: { Item: '{text:"Old bow",color:aqua,hover_event:{action:show_item,id:bow,components:{damage:17}}}' },
  plain: { Text: "Text <with> [markup](in) it &c stays text." },
};
