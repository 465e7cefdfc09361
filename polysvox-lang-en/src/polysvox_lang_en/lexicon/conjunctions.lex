# "cats and dogs"
CONJS_E ()  "and"          "ˈænd"  37
CONJS_E ()  "or"           "ˈɔːɹ"  57
CONJS_E ()  "but"          "bˈʌt"  55
CONJS_E ()  "nor"          "nˈɔːɹ"  97
CONJS_E ()  "yet"          "jˈɛt"  94
CONJS_E ()  "plus"         "plˈʌs"  105
CONJS_E ()  "&"            "ˈænd" = "and"  72
CONJS_E ()  "and/or"       "ˈænd ˈɔːɹ" = "and or"  105
CONJS_E ()  "'n'"          "ən"  140
CONJS_E ()  "as well as"   "æz wˈɛl æz"  85
CONJS_E ()  "rather than"  "ɹˈɑːðəɹ ðən"  93

# "both cats and dogs"
PRECONJS_E ()  "both"         "bˈəʊθ"  86
PRECONJS_E ()  "either"       "ˈaɪðəɹ"  90
PRECONJS_E ()  "neither"      "nˈaɪðəɹ"  103

# "because it rains"
SUBJS_E ()  "if"           "ˈɪf"  58
SUBJS_E ()  "because"      "bɪkˈɒz"  70
SUBJS_E ()  "as"           "ˈæz"  65
SUBJS_E ()  "while"        "wˈaɪl"  74
SUBJS_E ()  "whilst"       "wˈaɪlst"  106
SUBJS_E ()  "although"     "ɔːlðˈəʊ"  85
SUBJS_E ()  "though"       "ðˈəʊ"  86
SUBJS_E ()  "since"        "sˈɪns"  84
SUBJS_E ()  "until"        "əntˈɪl"  85
SUBJS_E ()  "till"         "tˈɪl"  105
SUBJS_E ()  "unless"       "ʌnlˈɛs"  93
SUBJS_E ()  "whether"      "wˈɛðəɹ"  85
SUBJS_E ()  "whereas"      "wəɹˈæz"  106
SUBJS_E ()  "after"        "ˈɑːftəɹ"  84
SUBJS_E ()  "before"       "bɪfˈɔːɹ"  83
SUBJS_E ()  "once"         "wˈʌns"  94
SUBJS_E ()  "so"           "sˈəʊ"  78
SUBJS_E ()  "like"         "lˈaɪk"  88
SUBJS_E ()  "than"         "ðˈæn"  93
SUBJS_E ()  "for"          "fˈɔːɹ"  101
SUBJS_E ()  "lest"         "lˈɛst"  126
SUBJS_E ()  "albeit"       "ɔːlbˈiːɪt"  117
SUBJS_E ()  "except"       "ɪksˈɛpt"  111
SUBJS_E ()  "cos"          "kˈɒz"  119
SUBJS_E ()  "cuz"          "kˈʌz"  118
SUBJS_E ()  "coz"          "kˈɒz"  135
SUBJS_E ()  "'cause"       "kˈɒz"  125
SUBJS_E ()  "as if"        "ˈæz ɪf"  98
SUBJS_E ()  "as though"    "æz ðˈəʊ"  112
SUBJS_E ()  "so that"      "sˈəʊ ðæt"  90

THATS_E ()  "that"         "ðˈæt"  54
