# Personal pronouns. "you" agrees as a plural.

PERSS_E (sg,p1,n)  "i"            "ˈaɪ"  44
PERSS_E (sg,p1,a)  "me"           "mˈiː"  58
PERSS_E (pl,p2,n|a)  "you"          "jˈuː"  47
PERSS_E (pl,p2,n|a)  "u"            "jˈuː"  102
PERSS_E (pl,p2,n|a)  "ya"           "jˈɑː"  103
PERSS_E (pl,p2,n|a)  "y'all"        "jˈɔːl"  175
PERSS_E (pl,p2,n|a)  "thou"         "ðˈaʊ"  111
PERSS_E (pl,p2,n|a)  "ye"           "jˈiː"  116
PERSS_E (pl,p2,a)  "thee"         "ðˈiː"  114
PERSS_E (sg,p3,n)  "he"           "hˈiː"  53
PERSS_E (sg,p3,n)  "she"          "ʃˈiː"  63
PERSS_E (sg,p3,a)  "him"          "hˈɪm"  67
PERSS_E (sg,p3,a)  "her"          "hˈɜːɹ"  71
PERSS_E (sg,p3,n|a)  "it"           "ˈɪt"  47
PERSS_E (pl,p1,n)  "we"           "wˈiː"  57
PERSS_E (pl,p1,a)  "us"           "ˈʌs"  71
PERSS_E (pl,p1,a)  "'s"           "z"  10  :AFTER "(?i:\blet)"
PERSS_E (pl,p3,n)  "they"         "ðˈeɪ"  58
PERSS_E (pl,p3,a)  "them"         "ðˈɛm"  65
PERSS_E (pl,p3,a)  "'em"          "əm"  115
PERSS_E (pl,p3,a)  "each other"   "ˈiːtʃ ˈʌðəɹ"  87
PERSS_E (pl,p3,a)  "one another"  "wˈʌn ənˈʌðəɹ"  105

# "she hurt herself", "the mayor herself"
REFLEXIVES_E ()  "myself"       "maɪsˈɛlf"  85
REFLEXIVES_E ()  "yourself"     "jɔːsˈɛlf"  85
REFLEXIVES_E ()  "yourselves"   "jɔːsˈɛlvz"  118
REFLEXIVES_E ()  "himself"      "hɪmsˈɛlf"  86
REFLEXIVES_E ()  "herself"      "hɜːsˈɛlf"  97
REFLEXIVES_E ()  "itself"       "ɪtsˈɛlf"  90
REFLEXIVES_E ()  "oneself"      "wˌʌnsˈɛlf"  125
REFLEXIVES_E ()  "ourselves"    "aʊəsˈɛlvz"  101
REFLEXIVES_E ()  "themselves"   "ðəmsˈɛlvz"  88

# Pronouns that stand for a whole noun phrase: "someone came", "some of them"
PRONS_E (sg)  "this"         "ðˈɪs"  59
PRONS_E (sg)  "that"         "ðˈæt"  61
PRONS_E (sg)  "each"         "ˈiːtʃ"  95
PRONS_E (sg)  "another"      "ənˈʌðəɹ"  94
PRONS_E (sg)  "either"       "ˈaɪðəɹ"  114
PRONS_E (sg)  "neither"      "nˈaɪðəɹ"  120
PRONS_E (sg)  "one"          "wˈʌn"  90
PRONS_E (sg)  "someone"      "sˈʌmwʌn"  78
PRONS_E (sg)  "somebody"     "sˈʌmbədi"  97
PRONS_E (sg)  "something"    "sˈʌmθɪŋ"  73
PRONS_E (sg)  "anyone"       "ˈɛnɪwʌn"  83
PRONS_E (sg)  "anybody"      "ˈɛnɪbˌɒdi"  102
PRONS_E (sg)  "anything"     "ˈɛnɪθɪŋ"  79
PRONS_E (sg)  "everyone"     "ˈɛvɹɪwʌn"  81
PRONS_E (sg)  "everybody"    "ˈɛvɹɪbɒdi"  96
PRONS_E (sg)  "everything"   "ˈɛvɹɪθɪŋ"  80
PRONS_E (sg)  "nobody"       "nˈəʊbədi"  93
PRONS_E (sg)  "nothing"      "nˈʌθɪŋ"  79
PRONS_E (sg)  "no one"       "nˈəʊ wˈʌn"  85
PRONS_E (sg)  "no-one"       "nˈəʊ wʌn"  125
PRONS_E (pl)  "these"        "ðˈiːz"  87
PRONS_E (pl)  "those"        "ðˈəʊz"  79
PRONS_E (pl)  "both"         "bˈəʊθ"  93
PRONS_E (sg|pl)  "some"         "sˈʌm"  82
PRONS_E (sg|pl)  "any"          "ˈɛni"  100
PRONS_E (sg|pl)  "all"          "ˈɔːl"  70
PRONS_E (sg|pl)  "none"         "nˈʌn"  94
PRONS_E (sg|pl)  "mine"         "mˈaɪn"  95
PRONS_E (sg|pl)  "yours"        "jˈɔːz"  98
PRONS_E (sg|pl)  "his"          "hˈɪz"  110
PRONS_E (sg|pl)  "hers"         "hˈɜːz"  116
PRONS_E (sg|pl)  "ours"         "ˈaʊəz"  111
PRONS_E (sg|pl)  "theirs"       "ðˈɛəz"  116

THERES_E ()  "there"        "ðˈɛəɹ"  66

# "the man who came"
RELS_E ()  "who"          "hˈuː"  63
RELS_E ()  "whom"         "hˈuːm"  97
RELS_E ()  "which"        "wˈɪtʃ"  63
RELS_E ()  "that"         "ðˈæt"  60

# "who came?", "when did she?"
WHPRONS_E ()  "who"          "hˈuː"  77
WHPRONS_E ()  "whom"         "hˈuːm"  119
WHPRONS_E ()  "what"         "wˈɒt"  61
WHPRONS_E ()  "which"        "wˈɪtʃ"  97
WHPRONS_E ()  "whatever"     "wɒtˈɛvəɹ"  92
WHPRONS_E ()  "whoever"      "huːˈɛvəɹ"  105
WHADVS_E ()  "when"         "wˈɛn"  61
WHADVS_E ()  "where"        "wˈɛəɹ"  69
WHADVS_E ()  "why"          "wˈaɪ"  71
WHADVS_E ()  "how"          "hˈaʊ"  64
WHADVS_E ()  "whenever"     "wənˈɛvəɹ"  101
WHADVS_E ()  "wherever"     "wəɹˈɛvəɹ"  109
WHADVS_E ()  "whereby"      "wɛəbˈaɪ"  121
WHADVS_E ()  "wherein"      "wɛəɹˈɪn"  120
WHADVS_E ()  "whereupon"    "wˌɛəɹəpˈɒn"  138
WHADVS_E ()  "whence"       "wˈɛns"  136
WHADVS_E ()  "how come"     "hˌaʊ kˈʌm"  120
