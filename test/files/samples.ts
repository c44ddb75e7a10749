// One small file of each type, with the ways in which people spell strings in it.
export const SAMPLES = {
  yaml: `# Shop messages: &c is red
prefix: '&8[&6Shop&8] &7'   # keeps its last code
sold: "&aSold &e%amount%x {item}&a \\u00BB caf\\u00e9"
quote: '&7It''s yours'
plain: Hello &cyou
count: 5
link: See https://example.org/?p=1&lang=de & more
lore:
  - "&7First"
  - &anchor "&7Second"
  - *anchor
flow: ['&aYes', No &cway, {deep: "&lBold"}]
literal: |
  &6Line one
    &7indented
folded: >-
  &6Folded over
  two &llines
long: "&7A long line that \\
  goes &con"
`,
  properties: `# Messages
! also a comment &c
greeting = &aHello {0}
url:https\\://example.org &9site
key\\ with\\ spaces=\\u00A7cRed \\u300b
long=&7one \\
     &8two
empty=
`,
  json: `{
  // for players
  "greeting": "&aHello \\"%s\\"\\n&7\\u00e9",
  "&cKey": ["&lOne", 2, { "x": "&oThree" }],
}`,
  toml: `# Messages
title = "&6Shop" # gold
[lines]
literal = '&7C:\\path'
multi = """
&aOne
&bTwo"""
raw = '''&cThree'''
list = ["&1a", { inner = "&2b" }]
`,
  hocon: `// Messages
include "other.conf"
shop {
  title="&6Shop\\n&7now"  # comment
  "quoted.key" : """&aTriple "quotes" """
  bare = §cRed words
  list = [ "&1a", "&2b"
    "&3c" ]
  joined = \${shop.title} " more"
}
`,
  lang: "# Items\nitem.key.name=&6Key = gold\nnot a pair\n",
  text: "&6Welcome\n\n&7to the &lserver",
  mcfunction: `# Greets
tellraw @a[tag=new, limit=1] ["",{"text":"Hi","clickEvent":{"action":"run_command","value":"/spawn"}}]
execute as @a if score run run matches 1 run title @s title {"text":"Go","hoverEvent":\\
    {"action":"show_text","contents":"now"}}
give @p stone[custom_name='{"text":"Key","italic":false}',lore=['"a"'],rarity=epic] 2
give @p written_book{title:"T",author:"A",pages:['{"text":"p"}']}
setblock ~ ~ ~ oak_sign[rotation=2]{Text1:'{"text":"a"}'} replace
summon pig ~ ~ ~ {CustomName:'"Bo"',Passengers:[{id:"text_display",text:'{"text":"x"}'}]}
data modify entity @s CustomName set value '{"text":"Al"}'
$tellraw @a {"text":"$(name)"}
say it's {"text":"fine"
`,
};
