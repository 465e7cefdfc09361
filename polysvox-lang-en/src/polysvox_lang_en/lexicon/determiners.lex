# Determiners and quantifiers, in their citation forms: phonology/weak-forms.rules weakens them.

DETS_E (sg|pl)  "the"          "ðˈiː"  29
DETS_E (sg|pl)  "some"         "sˈʌm"  67
DETS_E (sg|pl)  "any"          "ˈɛni"  68
DETS_E (sg|pl)  "no"           "nˈəʊ"  65
DETS_E (sg|pl)  "all"          "ˈɔːl"  68
DETS_E (sg)  "a"            "ˈeɪ"  38
DETS_E (sg)  "an"           "ˈæn"  57
DETS_E (sg)  "this"         "ðˈɪs"  55
DETS_E (sg)  "that"         "ðˈæt"  71
DETS_E (sg)  "each"         "ˈiːtʃ"  78
DETS_E (sg)  "every"        "ˈɛvəɹi"  74
DETS_E (sg)  "another"      "ənˈʌðəɹ"  77
DETS_E (sg)  "either"       "ˈaɪðəɹ"  103
DETS_E (sg)  "neither"      "nˈaɪðəɹ"  109
DETS_E (sg)  "a little"     "ə lˈɪtəl"  88
DETS_E (pl)  "these"        "ðˈiːz"  70
DETS_E (pl)  "those"        "ðˈəʊz"  77
DETS_E (pl)  "both"         "bˈəʊθ"  82

# "my book"
DETS_E (sg|pl)  "my"           "mˈaɪ"  56
DETS_E (sg|pl)  "your"         "jˈɔːɹ"  57
DETS_E (sg|pl)  "his"          "hˈɪz"  57
DETS_E (sg|pl)  "her"          "hˈɜːɹ"  67
DETS_E (sg|pl)  "its"          "ˈɪts"  66
DETS_E (sg|pl)  "our"          "ˈaʊəɹ"  66
DETS_E (sg|pl)  "their"        "ðˈɛəɹ"  61
DETS_E (sg|pl)  "thy"          "ðˈaɪ"  113
DETS_E (sg|pl)  "ur"           "jˈɔːɹ"  122

# "all the books", "such a day"
PREDETS_E ()  "all"          "ˈɔːl"  71
PREDETS_E ()  "both"         "bˈəʊθ"  99
PREDETS_E ()  "half"         "hˈɑːf"  99
PREDETS_E ()  "such"         "sˈʌtʃ"  89
PREDETS_E ()  "quite"        "kwˈaɪt"  107
PREDETS_E ()  "what"         "wˈɒt"  99
PREDETS_E ()  "twice"        "twˈaɪs"  119

# "many books", "the few who came"
QUANTS_E (pl)  "many"         "mˈɛni"  71
QUANTS_E (pl)  "several"      "sˈɛvəɹəl"  83
QUANTS_E (pl)  "few"          "fjˈuː"  78
QUANTS_E (pl)  "fewer"        "fjˈuːəɹ"  108
QUANTS_E (pl)  "fewest"       "fjˈuːɪst"  137
QUANTS_E (sg)  "much"         "mˈʌtʃ"  78
QUANTS_E (sg)  "less"         "lˈɛs"  91
QUANTS_E (sg)  "least"        "lˈiːst"  105
QUANTS_E (sg|pl)  "more"         "mˈɔːɹ"  69
QUANTS_E (sg|pl)  "most"         "mˈəʊst"  81
QUANTS_E (sg|pl)  "enough"       "ɪnˈʌf"  90

WHDETS_E ()  "which"        "wˈɪtʃ"  92
WHDETS_E ()  "what"         "wˈɒt"  86
WHDETS_E ()  "whose"        "hˈuːz"  90
WHDETS_E ()  "whatever"     "wɒtˈɛvəɹ"  105
WHDETS_E ()  "whichever"    "wɪtʃˈɛvəɹ"  122
WHDETS_E ()  "how many"     "hˌaʊ mˈɛni"  92
WHDETS_E ()  "how much"     "hˌaʊ mˈʌtʃ"  92
