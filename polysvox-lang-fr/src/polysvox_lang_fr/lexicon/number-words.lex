# Numbers written in words.

constituent NUMERAL_F (NR, GENDER) ;

# "un" and "une" are determiners, unless they end a number or count.
NUMERAL_F (sg, m|f) "zéro"          "zeʁˈo"      106
NUMERAL_F (sg, m|f) "zEro"          "zeʁˈo"      106
NUMERAL_F (pl, m)   "un"            "ˈœ̃ⁿ"       85
NUMERAL_F (pl, f)   "une"           "ˈyn"        90
NUMERAL_F (pl, m|f) "deux"          "dˈøᶻ"       65
NUMERAL_F (pl, m|f) "trois"         "tʁwˈaᶻ"     76
NUMERAL_F (pl, m|f) "quatre"        "kˈatʁ"      82
NUMERAL_F (pl, m|f) "cinq"          "sˈɛ̃k"      86
NUMERAL_F (pl, m|f) "six"           "sˈisˣ"      89
NUMERAL_F (pl, m|f) "sept"          "sˈɛt"       92
NUMERAL_F (pl, m|f) "huit"          "ʰɥˈitˣ"     93
NUMERAL_F (pl, m|f) "neuf"          "nˈœfˣ"      99
NUMERAL_F (pl, m|f) "dix"           "dˈisˣ"      89
NUMERAL_F (pl, m|f) "onze"          "ʰˈɔ̃z"      108
NUMERAL_F (pl, m|f) "douze"         "dˈuz"       103
NUMERAL_F (pl, m|f) "treize"        "tʁˈɛz"      115
NUMERAL_F (pl, m|f) "quatorze"      "katˈɔʁz"    115
NUMERAL_F (pl, m|f) "quinze"        "kˈɛ̃z"      105
NUMERAL_F (pl, m|f) "seize"         "sˈɛz"       115
NUMERAL_F (pl, m|f) "vingt"         "vˈɛ̃ᵗ"      96
NUMERAL_F (pl, m|f) "trente"        "tʁˈɑ̃t"     102
NUMERAL_F (pl, m|f) "quarante"      "kaʁˈɑ̃t"    109
NUMERAL_F (pl, m|f) "cinquante"     "sɛ̃kˈɑ̃t"   109
NUMERAL_F (pl, m|f) "soixante"      "swasˈɑ̃t"   111
NUMERAL_F (pl, m|f) "dix-sept"      "disˈɛt"     116
NUMERAL_F (pl, m|f) "dix-huit"      "dizɥˈitˣ"   116
NUMERAL_F (pl, m|f) "dix-neuf"      "diznˈœfˣ"   116
NUMERAL_F (pl, m|f) "septante"      "sɛptˈɑ̃t"   130
NUMERAL_F (pl, m|f) "huitante"      "ʰɥitˈɑ̃t"   140
NUMERAL_F (pl, m|f) "octante"       "ɔktˈɑ̃t"    172
NUMERAL_F (pl, m|f) "nonante"       "nɔnˈɑ̃t"    130
NUMERAL_F (pl, m|f) "quatre-vingts" "katʁəvˈɛ̃ᶻ" 122
NUMERAL_F (pl, m|f) "quatre-vingt"  "katʁəvˈɛ̃"  126
NUMERAL_F (pl, m|f) "cent"          "sˈɑ̃ᵗ"      100
NUMERAL_F (pl, m|f) "cents"         "sˈɑ̃ᶻ"      109
NUMERAL_F (pl, m|f) "mille"         "mˈil"       100
NUMERAL_F (pl, m|f) "mil"           "mˈil"       141

# vingt-deux, quatre-vingt-un, trente et un; deux-cent-dix in the reformed spelling
NUMERAL_HEAD_F ()     "vingt-"        "vˈɛ̃t"        45
NUMERAL_HEAD_F ()     "quatre-vingt-" "katʁəvˈɛ̃"    55
NUMERAL_HEAD_F ()     "cent-"         "sˈɑ̃"         60
NUMERAL_HEAD_F ()     "mille-"        "mˈil"         65
NUMERAL_HEAD_F ()     "trente-"       "tʁˈɑ̃t"       50
NUMERAL_HEAD_F ()     "quarante-"     "kaʁˈɑ̃t"      50
NUMERAL_HEAD_F ()     "cinquante-"    "sɛ̃kˈɑ̃t"     50
NUMERAL_HEAD_F ()     "soixante-"     "swasˈɑ̃t"     50
NUMERAL_HEAD_F ()     "septante-"     "sɛptˈɑ̃t"     50
NUMERAL_HEAD_F ()     "huitante-"     "ʰɥitˈɑ̃t"     50
NUMERAL_HEAD_F ()     "nonante-"      "nɔnˈɑ̃t"      50
NUMERAL_HEAD_F ()     "vingt et "     "vˈɛ̃t ˈe "    50 :BEFORE "{one_or_eleven}"
NUMERAL_HEAD_F ()     "vingt-et-"     "vɛ̃tˈe"       55
NUMERAL_HEAD_F ()     "trente et "    "tʁˈɑ̃t ˈe "   50 :BEFORE "{one_or_eleven}"
NUMERAL_HEAD_F ()     "trente-et-"    "tʁɑ̃tˈe"      55
NUMERAL_HEAD_F ()     "quarante et "  "kaʁˈɑ̃t ˈe "  50 :BEFORE "{one_or_eleven}"
NUMERAL_HEAD_F ()     "quarante-et-"  "kaʁɑ̃tˈe"     55
NUMERAL_HEAD_F ()     "cinquante et " "sɛ̃kˈɑ̃t ˈe " 50 :BEFORE "{one_or_eleven}"
NUMERAL_HEAD_F ()     "cinquante-et-" "sɛ̃kɑ̃tˈe"    55
NUMERAL_HEAD_F ()     "soixante et "  "swasˈɑ̃t ˈe " 50 :BEFORE "{one_or_eleven}"
NUMERAL_HEAD_F ()     "soixante-et-"  "swasɑ̃tˈe"    55
NUMERAL_HEAD_F ()     "septante et "  "sɛptˈɑ̃t ˈe " 50 :BEFORE "{one_or_eleven}"
NUMERAL_HEAD_F ()     "septante-et-"  "sɛptɑ̃tˈe"    55
NUMERAL_HEAD_F ()     "huitante et "  "ʰɥitˈɑ̃t ˈe " 50 :BEFORE "{one_or_eleven}"
NUMERAL_HEAD_F ()     "huitante-et-"  "ʰɥitɑ̃tˈe"    55
NUMERAL_HEAD_F ()     "nonante et "   "nɔnˈɑ̃t ˈe "  50 :BEFORE "{one_or_eleven}"
NUMERAL_HEAD_F ()     "nonante-et-"   "nɔnɑ̃tˈe"     55
NUMERAL_HEAD_F ()     "deux-"         "dˈø"          65 :BEFORE "(?i:cent|mil)"
NUMERAL_HEAD_F ()     "trois-"        "tʁwˈa"        65 :BEFORE "(?i:cent|mil)"
NUMERAL_HEAD_F ()     "quatre-"       "kˈatʁə"       65 :BEFORE "(?i:cent|mil)"
NUMERAL_HEAD_F ()     "cinq-"         "sˈɛ̃k"        65 :BEFORE "(?i:cent|mil)"
NUMERAL_HEAD_F ()     "six-"          "sˈi"          65 :BEFORE "(?i:cent|mil)"
NUMERAL_HEAD_F ()     "sept-"         "sˈɛt"         65 :BEFORE "(?i:cent|mil)"
NUMERAL_HEAD_F ()     "huit-"         "ʰɥˈi"         65 :BEFORE "(?i:cent|mil)"
NUMERAL_HEAD_F ()     "neuf-"         "nˈœf"         65 :BEFORE "(?i:cent|mil)"
AS_F (same, pre|post) "unième"        "ynjˈɛm"       110
AS_F (same, pre|post) "uniEme"        "ynjˈɛm"       110
