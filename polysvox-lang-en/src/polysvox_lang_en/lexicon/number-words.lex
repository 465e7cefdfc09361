# Numbers in words: "twenty-one", "two hundred"

NUMBER_WORD_E (sg)  "one"          "wˈʌn"  62
NUMBER_WORD_E (pl)  "zero"         "zˈɪəɹəʊ"  103
NUMBER_WORD_E (pl)  "two"          "tˈuː"  67
NUMBER_WORD_E (pl)  "three"        "θɹˈiː"  74
NUMBER_WORD_E (pl)  "four"         "fˈɔːɹ"  80
NUMBER_WORD_E (pl)  "five"         "fˈaɪv"  82
NUMBER_WORD_E (pl)  "six"          "sˈɪks"  85
NUMBER_WORD_E (pl)  "seven"        "sˈɛvən"  90
NUMBER_WORD_E (pl)  "eight"        "ˈeɪt"  92
NUMBER_WORD_E (pl)  "nine"         "nˈaɪn"  95
NUMBER_WORD_E (pl)  "ten"          "tˈɛn"  91
NUMBER_WORD_E (pl)  "eleven"       "ɪlˈɛvən"  112
NUMBER_WORD_E (pl)  "twelve"       "twˈɛlv"  107
NUMBER_WORD_E (pl)  "thirteen"     "θˌɜːtˈiːn"  118
NUMBER_WORD_E (pl)  "fourteen"     "fˌɔːtˈiːn"  118
NUMBER_WORD_E (pl)  "fifteen"      "fˌɪftˈiːn"  112
NUMBER_WORD_E (pl)  "sixteen"      "sˌɪkstˈiːn"  116
NUMBER_WORD_E (pl)  "seventeen"    "sˌɛvəntˈiːn"  118
NUMBER_WORD_E (pl)  "eighteen"     "ˌeɪtˈiːn"  120
NUMBER_WORD_E (pl)  "nineteen"     "nˌaɪntˈiːn"  125
NUMBER_WORD_E (pl)  "twenty"       "twˈɛnti"  100
NUMBER_WORD_E (pl)  "thirty"       "θˈɜːti"  106
NUMBER_WORD_E (pl)  "forty"        "fˈɔːti"  111
NUMBER_WORD_E (pl)  "fifty"        "fˈɪfti"  108
NUMBER_WORD_E (pl)  "sixty"        "sˈɪksti"  117
NUMBER_WORD_E (pl)  "seventy"      "sˈɛvənti"  120
NUMBER_WORD_E (pl)  "eighty"       "ˈeɪti"  121
NUMBER_WORD_E (pl)  "ninety"       "nˈaɪnti"  122
NUMBER_WORD_E (pl)  "hundred"      "hˈʌndɹəd"  99
NUMBER_WORD_E (pl)  "thousand"     "θˈaʊzənd"  100
NUMBER_WORD_E (pl)  "million"      "mˈɪljən"  85
NUMBER_WORD_E (pl)  "billion"      "bˈɪljən"  98
NUMBER_WORD_E (pl)  "trillion"     "tɹˈɪljən"  120
NUMBER_WORD_E (pl)  "dozen"        "dˈʌzən"  107
NUMBER_WORD_E (pl)  "a hundred"    "ə hˈʌndɹəd"  105
NUMBER_WORD_E (pl)  "a thousand"   "ə θˈaʊzənd"  108
NUMBER_WORD_E (pl)  "a million"    "ə mˈɪljən"  106
NUMBER_WORD_E (pl)  "a billion"    "ə bˈɪljən"  120
NUMBER_WORD_E (pl)  "a dozen"      "ə dˈʌzən"  112

# "the red one", "hundreds of them"
NS_E (fixed,sg)  "one"          "wˈʌn"  73
NS_E (fixed,pl)  "ones"         "wˈʌnz"  90
NS_E (fixed,pl)  "tens"         "tˈɛnz"  118
NS_E (fixed,pl)  "dozens"       "dˈʌzənz"  112
NS_E (fixed,pl)  "hundreds"     "hˈʌndɹədz"  101
NS_E (fixed,pl)  "thousands"    "θˈaʊzəndz"  97
NS_E (fixed,pl)  "millions"     "mˈɪljənz"  100
NS_E (fixed,pl)  "billions"     "bˈɪljənz"  116
NS_E (fixed,pl)  "trillions"    "tɹˈɪljənz"  137
NS_E (fixed,pl)  "zeros"        "zˈɪəɹəʊz"  137
NS_E (fixed,pl)  "twenties"     "twˈɛntiz"  127
NS_E (fixed,pl)  "thirties"     "θˈɜːtiz"  133
NS_E (fixed,pl)  "forties"      "fˈɔːtiz"  137
NS_E (fixed,pl)  "fifties"      "fˈɪftiz"  133
NS_E (fixed,pl)  "sixties"      "sˈɪkstiz"  130
NS_E (fixed,pl)  "seventies"    "sˈɛvəntiz"  132
NS_E (fixed,pl)  "eighties"     "ˈeɪtiz"  133
NS_E (fixed,pl)  "nineties"     "nˈaɪntiz"  135
