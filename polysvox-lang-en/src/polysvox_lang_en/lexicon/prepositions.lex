# Prepositions

PREPS_E ()  "of"           "ˈɒv"  37
PREPS_E ()  "in"           "ˈɪn"  40
PREPS_E ()  "to"           "tˈuː"  45
PREPS_E ()  "for"          "fˈɔːɹ"  46
PREPS_E ()  "on"           "ˈɒn"  49
PREPS_E ()  "with"         "wˈɪð"  50
PREPS_E ()  "at"           "ˈæt"  53
PREPS_E ()  "by"           "bˈaɪ"  54
PREPS_E ()  "from"         "fɹˈɒm"  55
PREPS_E ()  "as"           "ˈæz"  57
PREPS_E ()  "about"        "əbˈaʊt"  63
PREPS_E ()  "into"         "ˈɪntuː"  67
PREPS_E ()  "like"         "lˈaɪk"  67
PREPS_E ()  "than"         "ðˈæn"  67
PREPS_E ()  "over"         "ˈəʊvəɹ"  72
PREPS_E ()  "after"        "ˈɑːftəɹ"  70
PREPS_E ()  "before"       "bɪfˈɔːɹ"  79
PREPS_E ()  "through"      "θɹˈuː"  73
PREPS_E ()  "between"      "bɪtwˈiːn"  74
PREPS_E ()  "under"        "ˈʌndəɹ"  76
PREPS_E ()  "during"       "djˈʊəɹɪŋ"  76
PREPS_E ()  "against"      "əɡˈɛnst"  76
PREPS_E ()  "without"      "wɪðˈaʊt"  78
PREPS_E ()  "within"       "wɪðˈɪn"  82
PREPS_E ()  "around"       "əɹˈaʊnd"  81
PREPS_E ()  "among"        "əmˈʌŋ"  85
PREPS_E ()  "amongst"      "əmˈʌŋst"  108
PREPS_E ()  "across"       "əkɹˈɒs"  87
PREPS_E ()  "along"        "əlˈɒŋ"  88
PREPS_E ()  "behind"       "bɪhˈaɪnd"  88
PREPS_E ()  "beyond"       "bɪjˈɒnd"  93
PREPS_E ()  "near"         "nˈɪəɹ"  91
PREPS_E ()  "off"          "ˈɒf"  87
PREPS_E ()  "up"           "ˈʌp"  88
PREPS_E ()  "down"         "dˈaʊn"  97
PREPS_E ()  "out"          "ˈaʊt"  82
PREPS_E ()  "since"        "sˈɪns"  82
PREPS_E ()  "until"        "əntˈɪl"  85
PREPS_E ()  "till"         "tˈɪl"  104
PREPS_E ()  "upon"         "əpˈɒn"  89
PREPS_E ()  "toward"       "təwˈɔːd"  99
PREPS_E ()  "towards"      "təwˈɔːdz"  91
PREPS_E ()  "onto"         "ˈɒntuː"  97
PREPS_E ()  "above"        "əbˈʌv"  92
PREPS_E ()  "below"        "bɪlˈəʊ"  97
PREPS_E ()  "inside"       "ˌɪnsˈaɪd"  95
PREPS_E ()  "outside"      "ˌaʊtsˈaɪd"  92
PREPS_E ()  "despite"      "dɪspˈaɪt"  92
PREPS_E ()  "throughout"   "θɹuːˈaʊt"  92
PREPS_E ()  "per"          "pˈɜːɹ"  82
PREPS_E ()  "via"          "vˈaɪə"  92
PREPS_E ()  "except"       "ɪksˈɛpt"  95
PREPS_E ()  "unlike"       "ʌnlˈaɪk"  102
PREPS_E ()  "beside"       "bɪsˈaɪd"  111
PREPS_E ()  "besides"      "bɪsˈaɪdz"  110
PREPS_E ()  "beneath"      "bɪnˈiːθ"  110
PREPS_E ()  "underneath"   "ˌʌndənˈiːθ"  118
PREPS_E ()  "alongside"    "əlˌɒŋsˈaɪd"  105
PREPS_E ()  "amid"         "əmˈɪd"  116
PREPS_E ()  "amidst"       "əmˈɪdst"  125
PREPS_E ()  "atop"         "ətˈɒp"  124
PREPS_E ()  "aboard"       "əbˈɔːd"  119
PREPS_E ()  "past"         "pˈɑːst"  105
PREPS_E ()  "opposite"     "ˈɒpəzɪt"  124
PREPS_E ()  "round"        "ɹˈaʊnd"  121
PREPS_E ()  "versus"       "vˈɜːsəs"  108
PREPS_E ()  "plus"         "plˈʌs"  105
PREPS_E ()  "minus"        "mˈaɪnəs"  120
PREPS_E ()  "notwithstanding" "nˌɒtwɪðstˈændɪŋ"  127
PREPS_E ()  "unto"         "ˈʌntuː"  116
PREPS_E ()  "thru"         "θɹˈuː"  119
PREPS_E ()  "circa"        "sˈɜːkə"  125
PREPS_E ()  "but"          "bˈʌt"  108
PREPS_E ()  "worth"        "wˈɜːθ"  105
PREPS_E ()  "w/"           = "with"  125
PREPS_E ()  "w/o"          = "without"  130
PREPS_E ()  "because of"   "bɪkˈɒz ɒv"  88
PREPS_E ()  "instead of"   "ɪnstˈɛd ɒv"  92
PREPS_E ()  "in front of"  "ɪn fɹˈʌnt ɒv"  95
PREPS_E ()  "in spite of"  "ɪn spˈaɪt ɒv"  115
PREPS_E ()  "as of"        "ˈæz ɒv"  105
PREPS_E ()  "à la"         "ˈɑː lɑː"  150

# Participles that serve as prepositions: "including tax"
VERBPREPS_E ()  "including"    "ɪnklˈuːdɪŋ"  81
VERBPREPS_E ()  "according to" "əkˈɔːdɪŋ tuː"  85
VERBPREPS_E ()  "following"    "fˈɒləʊɪŋ"  94
VERBPREPS_E ()  "regarding"    "ɹɪɡˈɑːdɪŋ"  101
VERBPREPS_E ()  "concerning"   "kənsˈɜːnɪŋ"  112
VERBPREPS_E ()  "excluding"    "ɪksklˈuːdɪŋ"  119
VERBPREPS_E ()  "given"        "ɡˈɪvən"  111

# The same before a gerund: "by reading"
GERPREPS_E ()  "of"           "ˈɒv"  74
GERPREPS_E ()  "in"           "ˈɪn"  82
GERPREPS_E ()  "for"          "fˈɔːɹ"  78
GERPREPS_E ()  "by"           "bˈaɪ"  86
GERPREPS_E ()  "on"           "ˈɒn"  90
GERPREPS_E ()  "from"         "fɹˈɒm"  94
GERPREPS_E ()  "to"           "tˈuː"  89
GERPREPS_E ()  "with"         "wˈɪð"  98
GERPREPS_E ()  "at"           "ˈæt"  104
GERPREPS_E ()  "as"           "ˈæz"  93
GERPREPS_E ()  "about"        "əbˈaʊt"  92
GERPREPS_E ()  "after"        "ˈɑːftəɹ"  90
GERPREPS_E ()  "before"       "bɪfˈɔːɹ"  92
GERPREPS_E ()  "without"      "wɪðˈaʊt"  93
GERPREPS_E ()  "into"         "ˈɪntuː"  113
GERPREPS_E ()  "like"         "lˈaɪk"  106
GERPREPS_E ()  "than"         "ðˈæn"  105
GERPREPS_E ()  "despite"      "dɪspˈaɪt"  115
GERPREPS_E ()  "instead of"   "ɪnstˈɛd ɒv"  100
GERPREPS_E ()  "upon"         "əpˈɒn"  119
GERPREPS_E ()  "through"      "θɹˈuː"  118
GERPREPS_E ()  "towards"      "təwˈɔːdz"  121
GERPREPS_E ()  "against"      "əɡˈɛnst"  122

# Particles: "give up"
PRTS_E ()  "up"           "ˈʌp"  64
PRTS_E ()  "out"          "ˈaʊt"  67
PRTS_E ()  "off"          "ˈɒf"  77
PRTS_E ()  "down"         "dˈaʊn"  81
PRTS_E ()  "on"           "ˈɒn"  83
PRTS_E ()  "in"           "ˈɪn"  84
PRTS_E ()  "over"         "ˈəʊvəɹ"  90
PRTS_E ()  "through"      "θɹˈuː"  102
PRTS_E ()  "around"       "əɹˈaʊnd"  97
PRTS_E ()  "along"        "əlˈɒŋ"  106

# The same as the first part of a verb: "up-date", "down-load", "check in"
PREF_E ()  "up"           "ˈʌp"  62
PREF_E ()  "out"          "ˈaʊt"  62
PREF_E ()  "down"         "dˈaʊn"  72
PREF_E ()  "off"          "ˈɒf"  72
PREF_E ()  "over"         "ˈəʊvəɹ"  68
PREF_E ()  "under"        "ˈʌndəɹ"  75
PREF_E ()  "in"           "ˈɪn"  68
PREF_E ()  "on"           "ˈɒn"  75
PREF_E ()  "back"         "bˈæk"  72

# "such as"
EXAMPLES_E ()  "such as"  "sˈʌtʃ ˈæz"  80
