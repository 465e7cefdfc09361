# Pronouns: case, number and person.

PRON_FORM_G (n,sg,p1)    "ich"       "ˈɪç"         44
PRON_FORM_G (a,sg,p1)    "mich"      "mˈɪç"        63
PRON_FORM_G (d,sg,p1)    "mir"       "mˈiːr"       62
PRON_FORM_G (n,sg,p2)    "du"        "dˈuː"        57
PRON_FORM_G (a,sg,p2)    "dich"      "dˈɪç"        72
PRON_FORM_G (d,sg,p2)    "dir"       "dˈiːr"       70
PRON_FORM_G (n,sg,p3)    "er"        "ˈeːr"        53
PRON_FORM_G (n,sg,p3)    "man"       "mˈan"        59
PRON_FORM_G (n|a,?,p3)   "sie"       "zˈiː"        50
PRON_FORM_G (n|a,sg,p3)  "es"        "ˈɛs"         48
PRON_FORM_G (a,sg,p3)    "ihn"       "ˈiːn"        73
PRON_FORM_G (d,sg,p3)    "ihm"       "ˈiːm"        73
PRON_FORM_G (d,sg,p3)    "ihr"       "ˈiːr"        80
PRON_FORM_G (n,pl,p1)    "wir"       "vˈiːr"       57
PRON_FORM_G (d|a,pl,p1)  "uns"       "ˈʊns"        67
PRON_FORM_G (n,pl,p2)    "ihr"       "ˈiːr"        75
PRON_FORM_G (d|a,pl,p2)  "euch"      "ˈɔʏç"        76
PRON_FORM_G (d,pl,p3)    "ihnen"     "ˈiːnən"      75
PRON_FORM_G (d,pl,p3)    "denen"     "dˈeːnən"     95
PRON_FORM_G (d|a,?,p3)   "sich"      "zˈɪç"        51
PRON_FORM_G (d|a,?,p3)   "einander"  "aɪ.nˈandər"  108

# gibt's, gehts
PRON_FORM_G (n|a,sg,p3)  "'s"  "s"  80
PRON_FORM_G (n|a,sg,p3)  "s"   "s"  75  :AFTER "[a-zäöü]"

# Das sind Kinder: these also stand with a plural verb.
PRON_FORM_G (n|a,?,p3)  "das"   "dˈas"   54
PRON_FORM_G (n|a,?,p3)  "dies"  "dˈiːs"  78
PRON_FORM_G (n,pl,p3)   "es"    "ˈɛs"    77

PRON_FORM_G (n|d|a,sg,p3)  "etwas"         "ˈɛtvas"            77
PRON_FORM_G (n|d|a,sg,p3)  "nichts"        "nˈɪçts"            72
PRON_FORM_G (n|d|a,sg,p3)  "nix"           "nˈɪks"             94
PRON_FORM_G (n|d|a,sg,p3)  "was"           "vˈas"              81
PRON_FORM_G (n|d|a,sg,p3)  "jemand"        "jˈeːmant"          81
PRON_FORM_G (n|d|a,sg,p3)  "niemand"       "nˈiːmant"          87
PRON_FORM_G (n|d|a,sg,p3)  "irgendwas"     "ˈɪrɡənt.vˈas"      96
PRON_FORM_G (n|d|a,sg,p3)  "irgendetwas"   "ˌɪrɡənt.ʔˈɛtvas"   110
PRON_FORM_G (n|d|a,sg,p3)  "irgendjemand"  "ˈɪrɡənt.jˌeːmant"  113
PRON_FORM_G (n|d|a,sg,p3)  "sowas"         "zˈoːvas"           93
PRON_FORM_G (n|d|a,sg,p3)  "jedermann"     "jˈeːdɐman"         117
PRON_FORM_G (n|d|a,sg,p3)  "viel"          "fˈiːl"             85
PRON_FORM_G (n|d|a,sg,p3)  "mehr"          "mˈeːr"             85
PRON_FORM_G (n|d|a,sg,p3)  "wenig"         "vˈeːnɪç"           104
PRON_FORM_G (n,sg,p3)      "einer"         "ˈaɪnər"            81
PRON_FORM_G (n,sg,p3)      "keiner"        "kˈaɪnər"           93
PRON_FORM_G (n,sg,p3)      "irgendwer"     "ˈɪrɡənt.vˈeːr"     115
PRON_FORM_G (n,sg,p3)      "unsereins"     "ˈʊnzɐ.ʔˌaɪns"      144
PRON_FORM_G (n|a,sg,p3)    "alles"         "ˈaləs"             70
PRON_FORM_G (n|a,sg,p3)    "eins"          "ˈaɪns"             100
PRON_FORM_G (n|a,sg,p3)    "eines"         "ˈaɪnəs"            92
PRON_FORM_G (n|a,sg,p3)    "keins"         "kˈaɪns"            118
PRON_FORM_G (n|a,sg,p3)    "keines"        "kˈaɪnəs"           122
PRON_FORM_G (n|a,sg,p3)    "meins"         "mˈaɪns"            115
PRON_FORM_G (n|a,sg,p3)    "deins"         "dˈaɪns"            128
PRON_FORM_G (d|a,sg,p3)    "jemanden"      "jˈeːmandən"        95
PRON_FORM_G (d|a,sg,p3)    "niemanden"     "nˈiːmandən"        102
PRON_FORM_G (d,sg,p3)      "jemandem"      "jˈeːmandəm"        106
PRON_FORM_G (d,sg,p3)      "niemandem"     "nˈiːmandəm"        110
PRON_FORM_G (g,?,p3)       "dessen"        "dˈɛsən"            100
PRON_FORM_G (g,?,p3)       "derer"         "dˈeːrər"           112

# wer kommt?
WH_PRON_FORM_G (n)      "wer"  "vˈeːr"  72
WH_PRON_FORM_G (a)      "wen"  "vˈeːn"  98
WH_PRON_FORM_G (d)      "wem"  "vˈeːm"  101
WH_PRON_FORM_G (n|d|a)  "was"  "vˈas"   61

# der Mann, der kommt
REL_PRON_FORM_G (n,sg,m)    "der"      "dˈeːr"    64
REL_PRON_FORM_G (n,sg,m)    "welcher"  "vˈɛlçər"  103
REL_PRON_FORM_G (d,sg,f)    "der"      "dˈeːr"    75
REL_PRON_FORM_G (d,sg,f)    "welcher"  "vˈɛlçər"  114
REL_PRON_FORM_G (n|a,sg,f)  "die"      "dˈiː"     62
REL_PRON_FORM_G (n|a,sg,f)  "welche"   "vˈɛlçə"   98
REL_PRON_FORM_G (n|a,pl,?)  "die"      "dˈiː"     58
REL_PRON_FORM_G (n|a,pl,?)  "welche"   "vˈɛlçə"   96
REL_PRON_FORM_G (n|a,sg,n)  "das"      "dˈas"     71
REL_PRON_FORM_G (n|a,sg,n)  "welches"  "vˈɛlçəs"  97
REL_PRON_FORM_G (n|a,sg,n)  "was"      "vˈas"     77
REL_PRON_FORM_G (d,sg,m|n)  "dem"      "dˈeːm"    77
REL_PRON_FORM_G (d,sg,m|n)  "welchem"  "vˈɛlçəm"  112
REL_PRON_FORM_G (a,sg,m)    "den"      "dˈeːn"    81
REL_PRON_FORM_G (a,sg,m)    "welchen"  "vˈɛlçən"  112
REL_PRON_FORM_G (d,pl,?)    "denen"    "dˈeːnən"  81
REL_PRON_FORM_G (d,pl,?)    "welchen"  "vˈɛlçən"  119

# dessen Haus
POSSESSOR_FORM_G ()  "dessen"  "dˈɛsən"   87
POSSESSOR_FORM_G ()  "deren"   "dˈeːrən"  82
POSSESSOR_FORM_G ()  "wessen"  "vˈɛsən"   122
