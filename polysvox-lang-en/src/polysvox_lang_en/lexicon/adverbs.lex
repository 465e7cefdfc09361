# Adverbs that are not made from adjectives, or that modify more than verbs.

# "very old"
ADVS_E (degree)  "very"         "vˈɛɹi"  69
ADVS_E (degree)  "too"          "tˈuː"  75
ADVS_E (degree)  "so"           "sˈəʊ"  66
ADVS_E (degree)  "as"           "ˈæz"  73
ADVS_E (degree)  "more"         "mˈɔːɹ"  68
ADVS_E (degree)  "most"         "mˈəʊst"  73
ADVS_E (degree)  "less"         "lˈɛs"  88
ADVS_E (degree)  "least"        "lˈiːst"  101
ADVS_E (degree)  "quite"        "kwˈaɪt"  88
ADVS_E (degree)  "rather"       "ɹˈɑːðəɹ"  94
ADVS_E (degree)  "pretty"       "pɹˈɪti"  87
ADVS_E (degree)  "much"         "mˈʌtʃ"  78
ADVS_E (degree)  "far"          "fˈɑːɹ"  89
ADVS_E (degree)  "way"          "wˈeɪ"  104
ADVS_E (degree)  "that"         "ðˈæt"  101
ADVS_E (degree)  "this"         "ðˈɪs"  112
ADVS_E (degree)  "all"          "ˈɔːl"  82
ADVS_E (degree)  "no"           "nˈəʊ"  93
ADVS_E (degree)  "any"          "ˈɛni"  109
ADVS_E (degree)  "a little"     "ə lˈɪtəl"  92
ADVS_E (degree)  "a bit"        "ə bˈɪt"  94
ADVS_E (degree)  "a lot"        "ə lˈɒt"  95
ADVS_E (degree)  "kinda"        "kˈaɪndə"  102
ADVS_E (degree)  "sorta"        "sˈɔːtə"  131
ADVS_E (degree)  "super"        "sˈuːpəɹ"  102
ADVS_E (degree)  "somewhat"     "sˈʌmwɒt"  102

# "about ten"
ADVS_E (amount)  "about"        "əbˈaʊt"  78
ADVS_E (amount)  "around"       "əɹˈaʊnd"  90
ADVS_E (amount)  "over"         "ˈəʊvəɹ"  88
ADVS_E (amount)  "under"        "ˈʌndəɹ"  110
ADVS_E (amount)  "some"         "sˈʌm"  106
ADVS_E (amount)  "up to"        "ˈʌp tuː"  92
ADVS_E (amount)  "more than"    "mˈɔːɹ ðən"  84
ADVS_E (amount)  "less than"    "lˈɛs ðən"  97
ADVS_E (amount)  "at least"     "æt lˈiːst"  90
ADVS_E (amount)  "approx"       = "approximately"  125
ADVS_E (amount)  "approx."      = "approximately"  125
ADVS_E (amount|degree|verb)  "almost"       "ˈɔːlməʊst"  83
ADVS_E (amount|degree|verb)  "nearly"       "nˈɪəli"  92
ADVS_E (amount|degree|verb)  "approximately" "əpɹˈɒksɪmətli"  100
ADVS_E (amount|degree|verb)  "roughly"      "ɹˈʌfli"  107
ADVS_E (amount|degree|verb)  "exactly"      "ɪɡzˈæktli"  89

# "only children", "even then"
ADVS_E (focus|verb|degree|amount)  "only"         "ˈəʊnli"  68
ADVS_E (focus|verb|degree|amount)  "just"         "dʒˈʌst"  59
ADVS_E (focus|verb|degree|amount)  "even"         "ˈiːvən"  70
ADVS_E (focus|verb|degree)  "also"         "ˈɔːlsəʊ"  65
ADVS_E (focus|verb|degree)  "especially"   "ɪspˈɛʃəli"  87
ADVS_E (focus|verb|degree)  "particularly" "pətˈɪkjʊləli"  93
ADVS_E (focus|verb|degree)  "mainly"       "mˈeɪnli"  101
ADVS_E (focus|verb|degree)  "mostly"       "mˈəʊstli"  96
ADVS_E (focus|verb|degree)  "perhaps"      "pəhˈæps"  90
ADVS_E (focus|verb|degree)  "maybe"        "mˈeɪbiː"  82
ADVS_E (focus|verb|degree)  "probably"     "pɹˈɒbəbli"  84
ADVS_E (focus|verb|degree)  "right"        "ɹˈaɪt"  89
ADVS_E (focus|verb|degree)  "well"         "wˈɛl"  73

# "came back"
ADVS_E (verb)  "so"           "sˈəʊ"  65
ADVS_E (verb)  "too"          "tˈuː"  79
ADVS_E (verb)  "there"        "ðˈɛəɹ"  74
ADVS_E (verb)  "here"         "hˈɪəɹ"  70
ADVS_E (verb)  "now"          "nˈaʊ"  65
ADVS_E (verb)  "then"         "ðˈɛn"  67
ADVS_E (verb)  "again"        "əɡˈɛn"  76
ADVS_E (verb)  "ago"          "əɡˈəʊ"  82
ADVS_E (verb)  "always"       "ˈɔːlweɪz"  75
ADVS_E (verb)  "never"        "nˈɛvəɹ"  71
ADVS_E (verb)  "ever"         "ˈɛvəɹ"  77
ADVS_E (verb)  "often"        "ˈɒfən"  83
ADVS_E (verb)  "sometimes"    "sˈʌmtaɪmz"  86
ADVS_E (verb)  "soon"         "sˈuːn"  85
ADVS_E (verb)  "still"        "stˈɪl"  71
ADVS_E (verb)  "already"      "ɔːlɹˈɛdi"  79
ADVS_E (verb)  "yet"          "jˈɛt"  83
ADVS_E (verb)  "once"         "wˈʌns"  83
ADVS_E (verb)  "twice"        "twˈaɪs"  97
ADVS_E (verb)  "away"         "əwˈeɪ"  78
ADVS_E (verb)  "back"         "bˈæk"  72
ADVS_E (verb)  "together"     "təɡˈɛðəɹ"  82
ADVS_E (verb)  "however"      "haʊˈɛvəɹ"  79
ADVS_E (verb)  "therefore"    "ðˈɛəfɔːɹ"  95
ADVS_E (verb)  "thus"         "ðˈʌs"  94
ADVS_E (verb)  "instead"      "ɪnstˈɛd"  92
ADVS_E (verb)  "anyway"       "ˈɛnɪweɪ"  94
ADVS_E (verb)  "anyways"      "ˈɛnɪweɪz"  114
ADVS_E (verb)  "else"         "ˈɛls"  83
ADVS_E (verb)  "rather"       "ɹˈɑːðəɹ"  99
ADVS_E (verb)  "much"         "mˈʌtʃ"  85
ADVS_E (verb)  "more"         "mˈɔːɹ"  84
ADVS_E (verb)  "most"         "mˈəʊst"  101
ADVS_E (verb)  "less"         "lˈɛs"  104
ADVS_E (verb)  "enough"       "ɪnˈʌf"  85
ADVS_E (verb)  "far"          "fˈɑːɹ"  89
ADVS_E (verb)  "though"       "ðˈəʊ"  90
ADVS_E (verb)  "tho"          "ðˈəʊ"  106
ADVS_E (verb)  "before"       "bɪfˈɔːɹ"  90
ADVS_E (verb)  "after"        "ˈɑːftəɹ"  106
ADVS_E (verb)  "since"        "sˈɪns"  100
ADVS_E (verb)  "up"           "ˈʌp"  73
ADVS_E (verb)  "down"         "dˈaʊn"  79
ADVS_E (verb)  "out"          "ˈaʊt"  71
ADVS_E (verb)  "off"          "ˈɒf"  87
ADVS_E (verb)  "on"           "ˈɒn"  83
ADVS_E (verb)  "in"           "ˈɪn"  88
ADVS_E (verb)  "over"         "ˈəʊvəɹ"  86
ADVS_E (verb)  "around"       "əɹˈaʊnd"  90
ADVS_E (verb)  "about"        "əbˈaʊt"  99
ADVS_E (verb)  "along"        "əlˈɒŋ"  96
ADVS_E (verb)  "through"      "θɹˈuː"  104
ADVS_E (verb)  "by"           "bˈaɪ"  109
ADVS_E (verb)  "behind"       "bɪhˈaɪnd"  103
ADVS_E (verb)  "above"        "əbˈʌv"  100
ADVS_E (verb)  "below"        "bɪlˈəʊ"  100
ADVS_E (verb)  "inside"       "ˌɪnsˈaɪd"  100
ADVS_E (verb)  "outside"      "ˌaʊtsˈaɪd"  100
ADVS_E (verb)  "near"         "nˈɪəɹ"  111
ADVS_E (verb)  "across"       "əkɹˈɒs"  114
ADVS_E (verb)  "round"        "ɹˈaʊnd"  124
ADVS_E (verb)  "besides"      "bɪsˈaɪdz"  107
ADVS_E (verb)  "either"       "ˈaɪðəɹ"  98
ADVS_E (verb)  "please"       "plˈiːz"  84
ADVS_E (verb)  "anywhere"     "ˈɛnɪwɛəɹ"  99
ADVS_E (verb)  "everywhere"   "ˈɛvɹɪwɛəɹ"  100
ADVS_E (verb)  "somewhere"    "sˈʌmwɛəɹ"  98
ADVS_E (verb)  "nowhere"      "nˈəʊwɛəɹ"  106
ADVS_E (verb)  "elsewhere"    "ɛlswˈɛəɹ"  105
ADVS_E (verb)  "at all"       "æt ˈɔːl"  88
ADVS_E (verb)  "of course"    "ɒv kˈɔːs"  88
ADVS_E (verb)  "as well"      "æz wˈɛl"  86
ADVS_E (verb)  "at least"     "æt lˈiːst"  88
ADVS_E (verb)  "no longer"    "nˈəʊ lˈɒŋɡəɹ"  95

ADVS_E (verb)  "asap"         "ˌeɪɛseɪpˈiː"  120
ADVS_E (verb)  "btw"          = "by the way"  114
ADVS_E (verb)  "imo"          "ˌaɪɛmˈəʊ"  122
ADVS_E (verb)  "imho"         "ˌaɪɛmeɪtʃˈəʊ"  140
ADVS_E (verb)  "tbh"          "tˌiːbiːˈeɪtʃ"  111
ADVS_E (verb)  "irl"          "ˌaɪɑːɹˈɛl"  128
ADVS_E (verb)  "fyi"          "ˌɛfwaɪˈaɪ"  126
ADVS_E (verb)  "afaik"        = "as far as I know"  156
ADVS_E (verb)  "pls"          = "please"  122
ADVS_E (verb)  "plz"          = "please"  132
ADVS_E (verb)  "rly"          = "really"  145
ADVS_E (verb)  "ofc"          = "of course"  131
ADVS_E (verb)  "atm"          "ˌeɪtiːˈɛm"  131
ADVS_E (verb)  "prolly"       "pɹˈɒli"  137
ADVS_E (verb)  "lowkey"       "lˌəʊkˈiː"  144

# "in fine" (in short) stands at the end of a clause, or opens it with a comma.
ADVS_E (verb)  "in fine"  "ɪn fˈaɪni"  120  :BEFORE "[.;:!?]"
ADVS_E (verb)  "In fine"  "ɪn fˈaɪni"  120  :BEFORE ","
