# Auxiliaries, in their citation forms. A negative contraction is one word, as its stem may change.

AUXBS_E (inf)  "be"           "bˈiː"  51
AUXBS_E (first)  "am"           "ˈæm"  76
AUXBS_E (other)  "are"          "ˈɑːɹ"  52
AUXBS_E (other)  "aren't"       "ˈɑːnt"  91
AUXBS_E (other)  "arent"        "ˈɑːnt"  126
AUXBS_E (other)  "were"         "wˈɜːɹ"  61
AUXBS_E (other)  "weren't"      "wˈɜːnt"  99
AUXBS_E (other)  "werent"       "wˈɜːnt"  140
AUXBS_E (third)  "is"           "ˈɪz"  44
AUXBS_E (third)  "isn't"        "ˈɪzənt"  83
AUXBS_E (third)  "isnt"         "ˈɪzənt"  118
AUXBS_E (first|third)  "was"          "wˈɒz"  50
AUXBS_E (first|third)  "wasn't"       "wˈɒzənt"  86
AUXBS_E (first|third)  "wasnt"        "wˈɒzənt"  122
AUXBS_E (first|third)  "were"         "wˈɜːɹ"  107
AUXBS_E (first|other|third)  "ain't"        "ˈeɪnt"  95
AUXBS_E (first|other|third)  "aint"         "ˈeɪnt"  130
AUXBS_E (ing)  "being"        "bˈiːɪŋ"  71
AUXBS_E (part)  "been"         "bˈiːn"  63

AUXHS_E (inf|first|other)  "have"         "hˈæv"  58
AUXHS_E (first|other)  "haven't"      "hˈævənt"  90
AUXHS_E (first|other)  "havent"       "hˈævənt"  127
AUXHS_E (third)  "has"          "hˈæz"  63
AUXHS_E (third)  "hasn't"       "hˈæzənt"  99
AUXHS_E (third)  "hasnt"        "hˈæzənt"  137
AUXHS_E (first|other|third)  "had"          "hˈæd"  67
AUXHS_E (first|other|third)  "hadn't"       "hˈædənt"  106
AUXHS_E (first|other|third)  "hadnt"        "hˈædənt"  154
AUXHS_E (ing)  "having"       "hˈævɪŋ"  92

# These take a bare infinitive: "can go", "did go", "gonna go"
MODALS_E (first|other|third)  "can"          "kˈæn"  59
MODALS_E (first|other|third)  "can't"        "kˈɑːnt"  74
MODALS_E (first|other|third)  "cant"         "kˈɑːnt"  108
MODALS_E (first|other|third)  "cannot"       "kˈænɒt"  90
MODALS_E (first|other|third)  "could"        "kˈʊd"  68
MODALS_E (first|other|third)  "couldn't"     "kˈʊdənt"  90
MODALS_E (first|other|third)  "couldnt"      "kˈʊdənt"  128
MODALS_E (first|other|third)  "may"          "mˈeɪ"  72
MODALS_E (first|other|third)  "might"        "mˈaɪt"  77
MODALS_E (first|other|third)  "mightn't"     "mˈaɪtənt"  158
MODALS_E (first|other|third)  "must"         "mˈʌst"  76
MODALS_E (first|other|third)  "mustn't"      "mˈʌsənt"  141
MODALS_E (first|other|third)  "needn't"      "nˈiːdənt"  140
MODALS_E (first|other|third)  "shall"        "ʃˈæl"  91
MODALS_E (first|other|third)  "shan't"       "ʃˈɑːnt"  157
MODALS_E (first|other|third)  "should"       "ʃˈʊd"  69
MODALS_E (first|other|third)  "shouldn't"    "ʃˈʊdənt"  96
MODALS_E (first|other|third)  "shouldnt"     "ʃˈʊdənt"  134
MODALS_E (first|other|third)  "will"         "wˈɪl"  59
MODALS_E (first|other|third)  "won't"        "wˈəʊnt"  84
MODALS_E (first|other|third)  "wont"         "wˈəʊnt"  114
MODALS_E (first|other|third)  "would"        "wˈʊd"  63
MODALS_E (first|other|third)  "wouldn't"     "wˈʊdənt"  88
MODALS_E (first|other|third)  "wouldnt"      "wˈʊdənt"  127
MODALS_E (first|other|third)  "did"          "dˈɪd"  74
MODALS_E (first|other|third)  "didn't"       "dˈɪdənt"  76
MODALS_E (first|other|third)  "didnt"        "dˈɪdənt"  111
MODALS_E (first|other|third)  "ought to"     "ˈɔːt tuː"  112
MODALS_E (first|other|third)  "used to"      "jˈuːst tuː"  92
MODALS_E (first|other)  "do"           "dˈuː"  69
MODALS_E (first|other)  "don't"        "dˈəʊnt"  64
MODALS_E (first|other)  "dont"         "dˈəʊnt"  98
MODALS_E (third)  "does"         "dˈʌz"  78
MODALS_E (third)  "doesn't"      "dˈʌzənt"  80
MODALS_E (third)  "doesnt"       "dˈʌzənt"  114
MODALS_E (inf|first|other)  "wanna"        "wˈɒnə"  91
MODALS_E (first|other|third|part)  "gotta"        "ɡˈɒtə"  93
MODALS_E (ing)  "gonna"        "ɡˈɒnə"  85
MODALS_E (ing)  "tryna"        "tɹˈaɪnə"  142
MODALS_E (inf)  "lemme"        "lˈɛmi"  134
MODALS_E (inf)  "don't"        "dˈəʊnt"  87
MODALS_E (inf)  "dont"         "dˈəʊnt"  121

# "have" and "do" as full verbs
VFORM_E (inf|first|other)  "have"         "hˈæv"  62
VFORM_E (inf|first|other)  "do"           "dˈuː"  67
VFORM_E (inf|first|other)  "dunno"        "dənˈəʊ"  121
VFORM_E (inf|first|other)  "gimme"        "ɡˈɪmi"  125
VFORM_E (third)  "has"          "hˈæz"  74
VFORM_E (third)  "does"         "dˈʌz"  89
VFORM_E (first|other|third|part)  "had"          "hˈæd"  71
VFORM_E (first|other|third)  "did"          "dˈɪd"  82
VFORM_E (ing)  "having"       "hˈævɪŋ"  81
VFORM_E (ing)  "doing"        "dˈuːɪŋ"  78
VFORM_E (part)  "done"         "dˈʌn"  79

NEGS_E ()  "not"          "nˈɒt"  53
TOS_E ()  "to"           "tˈuː"  41
