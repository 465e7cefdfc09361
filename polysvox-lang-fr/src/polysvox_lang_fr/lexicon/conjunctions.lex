# Conjunctions. Those of several words (bien que, pour que) are built by the sentence grammar.

# pain et vin; "et" never links
CONJ_STEM_F () "et"           "ˈe"              39
CONJ_STEM_F () "ou"           "ˈu"              58
CONJ_STEM_F () "mais"         "mˈɛᶻ"            55
CONJ_STEM_F () "ni"           "nˈi"             81
CONJ_STEM_F () "car"          "kˈaʁ"            77
CONJ_STEM_F () "or"           "ˈɔʁ"             95
CONJ_STEM_F () "donc"         "dˈɔ̃k"           94
CONJ_STEM_F () "puis"         "pɥˈi"            79
CONJ_STEM_F () "soit"         "swˈa"            87
CONJ_STEM_F () "voire"        "vwˈaʁ"           98
CONJ_STEM_F () "sinon"        "sinˈɔ̃"          96
CONJ_STEM_F () "c'est-à-dire" "sɛtadˈiʁ"        95
CONJ_STEM_F () "c'est-A-dire" "sɛtadˈiʁ"        95
CONJ_STEM_F () "et/ou"        "ˈe ˈu" = "et ou" 110

# je sais qu'il vient, s'il pleut
QUE_STEM_F ()    "que"        "kə"        48
QUE_STEM_F ()    "qu'"        "k"         56
SUBORD_STEM_F () "si"         "sˈi"       61
SUBORD_STEM_F () "s'"         "s"         78 :BEFORE "(?i:ils?\b)"
SUBORD_STEM_F () "quand"      "kˈɑ̃ᵗ"     67
SUBORD_STEM_F () "comme"      "kˈɔm"      72
SUBORD_STEM_F () "lorsque"    "lˈɔʁsk"    87
SUBORD_STEM_F () "lorsqu'"    "lˈɔʁsk"    137
SUBORD_STEM_F () "puisque"    "pɥˈisk"    91
SUBORD_STEM_F () "puisqu'"    "pɥˈisk"    145
SUBORD_STEM_F () "quoique"    "kwˈakə"    112
SUBORD_STEM_F () "quoiqu'"    "kwˈak"     167
SUBORD_STEM_F () "parce que"  "pˈaʁs kə"  76
SUBORD_STEM_F () "parce qu'"  "pˈaʁs k"   78
SUBORD_STEM_F () "tandis que" "tɑ̃dˈi kə" 92
SUBORD_STEM_F () "tandis qu'" "tɑ̃dˈi k"  104
