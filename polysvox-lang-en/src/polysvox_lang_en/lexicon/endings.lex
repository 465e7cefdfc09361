# Inflection. phonology/endings.rules fits z and d to the stem.

# dog, dog-s, bus-es, citi-es, mice
NE_E (plain|hiss,sg)  ""             ""  3
NE_E (fixed,sg|pl)  ""             ""  0
NE_E (plain,pl)  "s"            "z"  13
NE_E (hiss,pl)  "es"           "z"  13

# walk, dat-e
VE_E (plain|hiss,bare,inf|first|other)  ""             ""  10
VE_E (mute,bare,inf|first|other)  "e"            ""  10
VE_E (plain,s,third)  "s"            "z"  23
VE_E (hiss|mute,s,third)  "es"           "z"  23
VE_E (?,ing,ing)  "ing"          "ɪŋ"  17
VE_E (?,ing,ing)  "in'"          "ɪn"  60
VE_E (?,ing,ing)  "in"           "ɪn"  65  :AFTER "[a-z]{2}" :BEFORE "\b"
VE_E (?,ed,first|other|third|part)  "ed"           "d"  10

# great-er, nic-est
AE_E (comp)  "er"           "əɹ"  25
AE_E (sup)  "est"          "ɪst"  28
