# Pronouns.

constituent SUBJ_STEM_F (PERSON, NR) ;
constituent INVERTED_STEM_F (PERSON, NR) ;
constituent PRON_STEM_F (PERSON, NR) ;
constituent CELUI_STEM_F (NR) ;

# j'arrive, ils ont, c'est
SUBJ_STEM_F (p1, sg)    "je"    "ʒə"    49
SUBJ_STEM_F (p1, sg)    "j'"    "ʒ"     54
SUBJ_STEM_F (p2, sg)    "tu"    "tˈy"   58
SUBJ_STEM_F (p2, sg)    "t'"    "t"     79
SUBJ_STEM_F (p3, sg)    "il"    "ˈil"   47
SUBJ_STEM_F (p3, sg)    "elle"  "ˈɛl"   59
SUBJ_STEM_F (p3, sg)    "on"    "ˈɔ̃ⁿ"  53
SUBJ_STEM_F (p3, sg)    "l'on"  "lˈɔ̃ⁿ" 82
SUBJ_STEM_F (p3, sg|pl) "ce"    "sə"    70
SUBJ_STEM_F (p3, sg|pl) "c'"    "s"     49
SUBJ_STEM_F (p3, sg|pl) "ç'"    "s"     125
SUBJ_STEM_F (p3, sg|pl) "C'"    "s"     125
SUBJ_STEM_F (p1, pl)    "nous"  "nˈuᶻ"  65
SUBJ_STEM_F (p2, pl)    "vous"  "vˈuᶻ"  62
SUBJ_STEM_F (p3, pl)    "ils"   "ˈilᶻ"  61
SUBJ_STEM_F (p3, pl)    "elles" "ˈɛlᶻ"  79

# il me le donne, on en a
CLITIC_STEM_F () "me"   "mə"   62
CLITIC_STEM_F () "m'"   "m"    65
CLITIC_STEM_F () "te"   "tə"   70
CLITIC_STEM_F () "t'"   "t"    72
CLITIC_STEM_F () "se"   "sə"   56
CLITIC_STEM_F () "s'"   "s"    58
CLITIC_STEM_F () "le"   "lə"   66
CLITIC_STEM_F () "la"   "lˈa"  75
CLITIC_STEM_F () "l'"   "l"    67
CLITIC_STEM_F () "les"  "lˈeᶻ" 72
CLITIC_STEM_F () "lui"  "lɥˈi" 69
CLITIC_STEM_F () "leur" "lˈœʁ" 81
CLITIC_STEM_F () "nous" "nˈuᶻ" 70
CLITIC_STEM_F () "vous" "vˈuᶻ" 67
CLITIC_STEM_F () "y"    "ˈi"   58
CLITIC_STEM_F () "en"   "ˈɑ̃ⁿ" 66

# dit-il, a-t-elle, est-ce
INVERTED_STEM_F (p1, sg)    "-je"     "ʒ"    85
INVERTED_STEM_F (p2, sg)    "-tu"     "tˈy"  80
INVERTED_STEM_F (p3, sg)    "-il"     "ˈil"  72
INVERTED_STEM_F (p3, sg)    "-elle"   "ˈɛl"  82
INVERTED_STEM_F (p3, sg)    "-on"     "ˈɔ̃"  85
INVERTED_STEM_F (p3, sg)    "-t-il"   "tˈil" 75
INVERTED_STEM_F (p3, sg)    "-t-elle" "tˈɛl" 85
INVERTED_STEM_F (p3, sg)    "-t-on"   "tˈɔ̃" 88
INVERTED_STEM_F (p3, sg|pl) "-ce"     "s"    78
INVERTED_STEM_F (p1, pl)    "-nous"   "nˈu"  85
INVERTED_STEM_F (p2, pl)    "-vous"   "vˈu"  75
INVERTED_STEM_F (p3, pl)    "-ils"    "ˈil"  85
INVERTED_STEM_F (p3, pl)    "-elles"  "ˈɛl"  95

# donne-le-moi, allons-y, va-t'en
ENCLITIC_STEM_F () "-moi"  "mwˈa" 80
ENCLITIC_STEM_F () "-toi"  "twˈa" 85
ENCLITIC_STEM_F () "-le"   "lˈø"  85
ENCLITIC_STEM_F () "-la"   "lˈa"  95
ENCLITIC_STEM_F () "-les"  "lˈeᶻ" 92
ENCLITIC_STEM_F () "-lui"  "lɥˈi" 95
ENCLITIC_STEM_F () "-leur" "lˈœʁ" 105
ENCLITIC_STEM_F () "-nous" "nˈuᶻ" 90
ENCLITIC_STEM_F () "-vous" "vˈuᶻ" 85
ENCLITIC_STEM_F () "-y"    "ˈi"   92
ENCLITIC_STEM_F () "-en"   "ˈɑ̃"  98
ENCLITIC_STEM_F () "-m'en" "mˈɑ̃" 120
ENCLITIC_STEM_F () "-t'en" "tˈɑ̃" 110
ENCLITIC_STEM_F () "-l'y"  "lˈi"  140

# cet homme-ci, ce jour-là
DEICTIC_STEM_F () "-ci"   "sˈi"  90
DEICTIC_STEM_F () "-là"   "lˈa"  80
DEICTIC_STEM_F () "-lA"   "lˈa"  80
DEICTIC_STEM_F () "-même" "mˈɛm" 105
DEICTIC_STEM_F () "-mEme" "mˈɛm" 105

# These end the word before them at no cost.
TRM_F (clitic) "" "" 0 :AFTER "\w" :BEFORE "(?i:-(t-)?(je|tu|ils?|elles?|on|ce|nous|vous|[mt]oi|les?|l[aà]|lui|leur|y|([mt]')?en|ci|même)\b)"

# pour moi, eux-mêmes
PRON_STEM_F (p1, sg) "moi"         "mwˈa"     65
PRON_STEM_F (p1, sg) "moi-même"    "mwˈamˈɛm" 104
PRON_STEM_F (p1, sg) "moi-mEme"    "mwˈamˈɛm" 104
PRON_STEM_F (p2, sg) "toi"         "twˈa"     72
PRON_STEM_F (p2, sg) "toi-même"    "twˈamˈɛm" 112
PRON_STEM_F (p2, sg) "toi-mEme"    "twˈamˈɛm" 112
PRON_STEM_F (p3, sg) "lui"         "lɥˈi"     75
PRON_STEM_F (p3, sg) "elle"        "ˈɛl"      78
PRON_STEM_F (p3, sg) "soi"         "swˈa"     95
PRON_STEM_F (p3, sg) "lui-même"    "lɥˈimˈɛm" 88
PRON_STEM_F (p3, sg) "lui-mEme"    "lɥˈimˈɛm" 88
PRON_STEM_F (p3, sg) "elle-même"   "ˈɛlmˈɛm"  98
PRON_STEM_F (p3, sg) "elle-mEme"   "ˈɛlmˈɛm"  98
PRON_STEM_F (p3, sg) "soi-même"    "swˈamˈɛm" 108
PRON_STEM_F (p3, sg) "soi-mEme"    "swˈamˈɛm" 108
PRON_STEM_F (p1, pl) "nous"        "nˈu"      82
PRON_STEM_F (p1, pl) "nous-mêmes"  "nˈumˈɛm"  112
PRON_STEM_F (p1, pl) "nous-mEmes"  "nˈumˈɛm"  112
PRON_STEM_F (p2, pl) "vous"        "vˈu"      79
PRON_STEM_F (p2, pl) "vous-même"   "vˈumˈɛm"  110
PRON_STEM_F (p2, pl) "vous-mEme"   "vˈumˈɛm"  110
PRON_STEM_F (p2, pl) "vous-mêmes"  "vˈumˈɛm"  125
PRON_STEM_F (p2, pl) "vous-mEmes"  "vˈumˈɛm"  125
PRON_STEM_F (p3, pl) "eux"         "ˈø"       79
PRON_STEM_F (p3, pl) "elles"       "ˈɛl"      93
PRON_STEM_F (p3, pl) "eux-mêmes"   "ˈømˈɛm"   100
PRON_STEM_F (p3, pl) "eux-mEmes"   "ˈømˈɛm"   100
PRON_STEM_F (p3, pl) "elles-mêmes" "ˈɛlmˈɛm"  112
PRON_STEM_F (p3, pl) "elles-mEmes" "ˈɛlmˈɛm"  112

# cela, celui-ci, chacun, le mien
PRON_STEM_F (p3, sg) "ça"             "sˈa"           57
PRON_STEM_F (p3, sg) "Ca"             "sˈa"           57
PRON_STEM_F (p3, sg) "cela"           "səlˈa"         76
PRON_STEM_F (p3, sg) "ceci"           "səsˈi"         93
PRON_STEM_F (p3, sg) "celui-ci"       "səlɥˈisˈi"     92
PRON_STEM_F (p3, sg) "celle-ci"       "sˈɛlsˈi"       96
PRON_STEM_F (p3, sg) "celui-là"       "səlɥˈilˈa"     104
PRON_STEM_F (p3, sg) "celui-lA"       "səlɥˈilˈa"     104
PRON_STEM_F (p3, sg) "celle-là"       "sˈɛllˈa"       110
PRON_STEM_F (p3, sg) "celle-lA"       "sˈɛllˈa"       110
PRON_STEM_F (p3, sg) "chacun"         "ʃakˈœ̃"        90
PRON_STEM_F (p3, sg) "chacune"        "ʃakˈyn"        104
PRON_STEM_F (p3, sg) "quelqu'un"      "kˈɛlkˈœ̃"      82
PRON_STEM_F (p3, sg) "quelqu'une"     "kˈɛlkˈyn"      160
PRON_STEM_F (p3, sg) "quiconque"      "kikˈɔ̃k"       112
PRON_STEM_F (p3, sg) "autrui"         "otʁɥˈi"        114
PRON_STEM_F (p3, sg) "personne"       "pɛʁsˈɔn"       84
PRON_STEM_F (p3, sg) "rien"           "ʁjˈɛ̃ⁿ"        70
PRON_STEM_F (p3, sg) "tout"           "tˈuᵗ"          69
PRON_STEM_F (p3, sg) "nul"            "nˈyl"          113
PRON_STEM_F (p3, sg) "aucun"          "okˈœ̃"         105
PRON_STEM_F (p3, sg) "aucune"         "okˈyn"         113
PRON_STEM_F (p3, sg) "un"             "ˈœ̃"           76
PRON_STEM_F (p3, sg) "une"            "ˈyn"           85
PRON_STEM_F (p3, sg) "l'un"           "lˈœ̃"          85
PRON_STEM_F (p3, sg) "l'une"          "lˈyn"          94
PRON_STEM_F (p3, sg) "grand-chose"    "ɡʁˈɑ̃ʃˈoz"     110
PRON_STEM_F (p3, sg) "n'importe qui"  "nɛ̃pˈɔʁt kˈi"  114
PRON_STEM_F (p3, sg) "n'importe quoi" "nɛ̃pˈɔʁt kwˈa" 102
PRON_STEM_F (p3, sg) "quoi"           "kwˈa"          82
PRON_STEM_F (p3, sg) "le mien"        "lə mjˈɛ̃"      110
PRON_STEM_F (p3, sg) "la mienne"      "lˈa mjˈɛn"     110
PRON_STEM_F (p3, sg) "le tien"        "lə tjˈɛ̃"      118
PRON_STEM_F (p3, sg) "la tienne"      "lˈa tjˈɛn"     118
PRON_STEM_F (p3, sg) "le sien"        "lə sjˈɛ̃"      114
PRON_STEM_F (p3, sg) "la sienne"      "lˈa sjˈɛn"     113
PRON_STEM_F (p3, sg) "le nôtre"       "lə nˈotʁ"      116
PRON_STEM_F (p3, sg) "la nôtre"       "lˈa nˈotʁ"     116
PRON_STEM_F (p3, sg) "le vôtre"       "lə vˈotʁ"      118
PRON_STEM_F (p3, sg) "la vôtre"       "lˈa vˈotʁ"     118
PRON_STEM_F (p3, sg) "le leur"        "lə lˈœʁ"       125
PRON_STEM_F (p3, sg) "la leur"        "lˈa lˈœʁ"      122
PRON_STEM_F (p3, pl) "ceux-ci"        "sˈøsˈi"        104
PRON_STEM_F (p3, pl) "celles-ci"      "sˈɛlsˈi"       110
PRON_STEM_F (p3, pl) "ceux-là"        "sˈølˈa"        112
PRON_STEM_F (p3, pl) "ceux-lA"        "sˈølˈa"        112
PRON_STEM_F (p3, pl) "celles-là"      "sˈɛllˈa"       122
PRON_STEM_F (p3, pl) "celles-lA"      "sˈɛllˈa"       122
PRON_STEM_F (p3, pl) "tous"           "tˈus"          79
PRON_STEM_F (p3, pl) "toutes"         "tˈut"          95
PRON_STEM_F (p3, pl) "certains"       "sɛʁtˈɛ̃"       91
PRON_STEM_F (p3, pl) "certaines"      "sɛʁtˈɛn"       106
PRON_STEM_F (p3, pl) "plusieurs"      "plyzjˈœʁ"      102
PRON_STEM_F (p3, pl) "beaucoup"       "bokˈu"         105
PRON_STEM_F (p3, pl) "d'autres"       "dˈotʁ"         92
PRON_STEM_F (p3, pl) "quelques-uns"   "kˈɛlkˈœ̃"      110
PRON_STEM_F (p3, pl) "quelques-unes"  "kˈɛlkˈyn"      116
PRON_STEM_F (p3, pl) "les uns"        "lˈez ˈœ̃"      108
PRON_STEM_F (p3, pl) "les unes"       "lˈez ˈyn"      118
PRON_STEM_F (p3, pl) "d'aucuns"       "dokˈœ̃"        135
PRON_STEM_F (p3, pl) "les miens"      "lˈe mjˈɛ̃"     116
PRON_STEM_F (p3, pl) "les miennes"    "lˈe mjˈɛn"     124
PRON_STEM_F (p3, pl) "les tiens"      "lˈe tjˈɛ̃"     124
PRON_STEM_F (p3, pl) "les tiennes"    "lˈe tjˈɛn"     132
PRON_STEM_F (p3, pl) "les siens"      "lˈe sjˈɛ̃"     114
PRON_STEM_F (p3, pl) "les siennes"    "lˈe sjˈɛn"     122
PRON_STEM_F (p3, pl) "les nôtres"     "lˈe nˈotʁ"     120
PRON_STEM_F (p3, pl) "les vôtres"     "lˈe vˈotʁ"     124
PRON_STEM_F (p3, pl) "les leurs"      "lˈe lˈœʁ"      120

# ce qui, ceux de Genève
CELUI_STEM_F (sg) "ce"     "sə"     62
CELUI_STEM_F (sg) "celui"  "səlɥˈi" 81
CELUI_STEM_F (sg) "celle"  "sˈɛl"   83
CELUI_STEM_F (pl) "ceux"   "sˈø"    78
CELUI_STEM_F (pl) "celles" "sˈɛl"   92

# l'homme qui rit, que je vois, dont on parle
QUI_STEM_F () "qui"        "kˈi"    50
QUI_STEM_F () "lequel"     "ləkˈɛl" 113
QUI_STEM_F () "laquelle"   "lakˈɛl" 116
QUI_STEM_F () "lesquels"   "lɛkˈɛl" 123
QUI_STEM_F () "lesquelles" "lɛkˈɛl" 125
REL_STEM_F () "que"        "kə"     58
REL_STEM_F () "qu'"        "k"      64
REL_STEM_F () "dont"       "dˈɔ̃ᵗ"  72
REL_STEM_F () "où"         "ˈu"     70
REL_STEM_F () "oU"         "ˈu"     70
REL_STEM_F () "auquel"     "okˈɛl"  102
REL_STEM_F () "auxquels"   "okˈɛl"  110
REL_STEM_F () "auxquelles" "okˈɛl"  113
REL_STEM_F () "duquel"     "dykˈɛl" 111
REL_STEM_F () "desquels"   "dekˈɛl" 122
REL_STEM_F () "desquelles" "dekˈɛl" 124

# qui vient, avec quoi, dans lequel
WH_STEM_F ()     "qui"        "kˈi"      72
WH_STEM_F ()     "que"        "kə"       80
WH_STEM_F ()     "qu'"        "k"        82
WH_STEM_F ()     "quoi"       "kwˈa"     78
WH_STEM_F ()     "où"         "ˈu"       80
WH_STEM_F ()     "oU"         "ˈu"       80
WH_STEM_F ()     "lequel"     "ləkˈɛl"   91
WH_STEM_F ()     "laquelle"   "lakˈɛl"   88
WH_STEM_F ()     "lesquels"   "lɛkˈɛl"   101
WH_STEM_F ()     "lesquelles" "lɛkˈɛl"   103
WH_ADV_STEM_F () "quand"      "kˈɑ̃"     89
WH_ADV_STEM_F () "comment"    "kɔmˈɑ̃"   75
WH_ADV_STEM_F () "pourquoi"   "puʁkwˈa"  77
WH_ADV_STEM_F () "combien"    "kɔ̃bjˈɛ̃" 93

# est-ce que tu viens, qu'est-ce qui se passe
EST_CE_QUE_STEM_F () "est-ce que" "ˈɛs kə" 80
EST_CE_QUE_STEM_F () "est-ce qu'" "ˈɛs k"  84
