# Adverbs of negation, degree and quantity, and those that the dictionary lacks or reads badly.

# il ne vient pas, n'a plus
NE_STEM_F ()  "ne"         "nə"        53
NE_STEM_F ()  "n'"         "n"         54
NEG_STEM_F () "pas"        "pˈaᶻ"      46
NEG_STEM_F () "plus"       "plˈyᶻ"     71
NEG_STEM_F () "jamais"     "ʒamˈɛ"     72
NEG_STEM_F () "guère"      "ɡˈɛʁ"      108
NEG_STEM_F () "guEre"      "ɡˈɛʁ"      108
NEG_STEM_F () "point"      "pwˈɛ̃"     114
NEG_STEM_F () "nullement"  "nyləmˈɑ̃"  123
NEG_STEM_F () "aucunement" "okynəmˈɑ̃" 122
NEG_STEM_F () "non"        "nˈɔ̃"      79

# très utile, plus âgé, tout entier
DEGREE_STEM_F () "très"      "tʁˈɛᶻ"    66
DEGREE_STEM_F () "trEs"      "tʁˈɛᶻ"    66
DEGREE_STEM_F () "plus"      "plˈyᶻ"    60
DEGREE_STEM_F () "moins"     "mwˈɛ̃ᶻ"   81
DEGREE_STEM_F () "trop"      "tʁˈoᵖ"    77
DEGREE_STEM_F () "si"        "sˈi"      75
DEGREE_STEM_F () "aussi"     "osˈi"     81
DEGREE_STEM_F () "assez"     "asˈe"     84
DEGREE_STEM_F () "bien"      "bjˈɛ̃ⁿ"   73
DEGREE_STEM_F () "tout"      "tˈuᵗ"     73
DEGREE_STEM_F () "toute"     "tˈut"     99
DEGREE_STEM_F () "fort"      "fˈɔʁ"     107
DEGREE_STEM_F () "peu"       "pˈø"      85
DEGREE_STEM_F () "tellement" "tɛləmˈɑ̃" 92
DEGREE_STEM_F () "non"       "nˈɔ̃"     86
DEGREE_STEM_F () "presque"   "pʁˈɛsk"   94
DEGREE_STEM_F () "quasi"     "kazˈi"    102
DEGREE_STEM_F () "super"     "sypˈɛʁ"   93
DEGREE_STEM_F () "hyper"     "ipˈɛʁ"    107
DEGREE_STEM_F () "un peu"    "ˈœ̃ pˈø"  80

# beaucoup de pain, j'en veux plus, plus de cent
QUANT_STEM_F () "beaucoup"     "bokˈu"         76
QUANT_STEM_F () "peu"          "pˈø"           78
QUANT_STEM_F () "trop"         "tʁˈo"          85
QUANT_STEM_F () "assez"        "asˈe"          92
QUANT_STEM_F () "tant"         "tˈɑ̃"          80
QUANT_STEM_F () "autant"       "otˈɑ̃"         82
QUANT_STEM_F () "tellement"    "tɛləmˈɑ̃"      96
QUANT_STEM_F () "davantage"    "davɑ̃tˈaʒ"     98
QUANT_STEM_F () "moins"        "mwˈɛ̃"         77
QUANT_STEM_F () "plus"         "plˈys"         73
QUANT_STEM_F () "combien"      "kɔ̃bjˈɛ̃"      105
QUANT_STEM_F () "bien"         "bjˈɛ̃"         100
QUANT_STEM_F () "énormément"   "enɔʁmemˈɑ̃"    113
QUANT_STEM_F () "EnormEment"   "enɔʁmemˈɑ̃"    113
QUANT_STEM_F () "suffisamment" "syfizamˈɑ̃"    112
QUANT_STEM_F () "un peu"       "ˈœ̃ pˈø"       84
QUANT_STEM_F () "un peu plus"  "ˈœ̃ pˈø plˈys" 100

ADV_STEM_F () "aussi"             "osˈi"            67
ADV_STEM_F () "bien"              "bjˈɛ̃"           65
ADV_STEM_F () "non"               "nˈɔ̃"            73
ADV_STEM_F () "si"                "sˈi"             94
ADV_STEM_F () "fort"              "fˈɔʁ"            103
ADV_STEM_F () "presque"           "pʁˈɛsk"          94
ADV_STEM_F () "donc"              "dˈɔ̃k"           72
ADV_STEM_F () "puis"              "pɥˈi"            100
ADV_STEM_F () "sinon"             "sinˈɔ̃"          96
ADV_STEM_F () "après"             "apʁˈɛ"           85
ADV_STEM_F () "aprEs"             "apʁˈɛ"           85
ADV_STEM_F () "avant"             "avˈɑ̃"           87
ADV_STEM_F () "depuis"            "dəpɥˈi"          94
ADV_STEM_F () "devant"            "dəvˈɑ̃"          100
ADV_STEM_F () "derrière"          "dɛʁjˈɛʁ"         105
ADV_STEM_F () "derriEre"          "dɛʁjˈɛʁ"         105
ADV_STEM_F () "outre"             "ˈutʁ"            98
ADV_STEM_F () "environ"           "ɑ̃viʁˈɔ̃"        89
ADV_STEM_F () "énormément"        "enɔʁmemˈɑ̃"      113
ADV_STEM_F () "EnormEment"        "enɔʁmemˈɑ̃"      113
ADV_STEM_F () "suffisamment"      "syfizamˈɑ̃"      108
ADV_STEM_F () "afin"              "afˈɛ̃"           85
ADV_STEM_F () "quant"             "kˈɑ̃ᵗ"           92
ADV_STEM_F () "quasi"             "kazˈi"           119
ADV_STEM_F () "comme"             "kˈɔm"            95
ADV_STEM_F () "aujourd'hui"       "oʒuʁdɥˈi"        77
ADV_STEM_F () "d'abord"           "dabˈɔʁ"          86
ADV_STEM_F () "d'ailleurs"        "dajˈœʁ"          85
ADV_STEM_F () "peut-être"         "pøtˈɛtʁ"         79
ADV_STEM_F () "peut-Etre"         "pøtˈɛtʁ"         79
ADV_STEM_F () "là-bas"            "lˈabˈa"          95
ADV_STEM_F () "lA-bas"            "lˈabˈa"          95
ADV_STEM_F () "au-delà"           "ˈodəlˈa"         94
ADV_STEM_F () "au-delA"           "ˈodəlˈa"         94
ADV_STEM_F () "au-dessus"         "ˈodəsˈy"         95
ADV_STEM_F () "n'est-ce pas"      "nˈɛs pˈa"        102
ADV_STEM_F () "quand même"        "kˈɑ̃ mˈɛm"       86
ADV_STEM_F () "non plus"          "nˈɔ̃ plˈy"       90
ADV_STEM_F () "n'importe où"      "nɛ̃pˈɔʁt ˈu"     118
ADV_STEM_F () "n'importe comment" "nɛ̃pˈɔʁt kɔmˈɑ̃" 125

# Fixed adverbs with a liaison, or with a consonant that is silent elsewhere.
ADV_STEM_F ()    "tout à fait"         "tˈut ˈa fˈɛ"          92
ADV_STEM_F ()    "tout à coup"         "tˈut ˈa kˈu"          112
ADV_STEM_F ()    "tout à l'heure"      "tˈut ˈa lˈœʁ"         106
ADV_STEM_F ()    "tout au plus"        "tˈut ˈo plˈys"        122
ADV_STEM_F ()    "de temps en temps"   "də tˈɑ̃z ˈɑ̃ tˈɑ̃"    105
ADV_STEM_F ()    "de temps à autre"    "də tˈɑ̃z ˈa ˈotʁ"     122
ADV_STEM_F ()    "de plus en plus"     "də plˈyz ˈɑ̃ plˈys"   96
ADV_STEM_F ()    "de moins en moins"   "də mwˈɛ̃z ˈɑ̃ mwˈɛ̃"  114
ADV_STEM_F ()    "de mieux en mieux"   "də mjˈøz ˈɑ̃ mjˈø"    128
ADV_STEM_F ()    "plus ou moins"       "plˈyz ˈu mwˈɛ̃"       102
ADV_STEM_F ()    "petit à petit"       "pətˈit ˈa pətˈi"      112
ADV_STEM_F ()    "mot à mot"           "mˈot ˈa mˈo"          138
ADV_STEM_F ()    "pas à pas"           "pˈaz ˈa pˈa"          125
ADV_STEM_F ()    "peu à peu"           "pˈø ˈa pˈø"           104
ADV_STEM_F ()    "d'ores et déjà"      "dˈɔʁz ˈe deʒˈa"       112
ADV_STEM_F ()    "vis-à-vis"           "vizavˈi"              104
ADV_STEM_F ()    "vis-A-vis"           "vizavˈi"              104
ADV_STEM_F ()    "nuit et jour"        "nɥˈit ˈe ʒˈuʁ"        128
ADV_STEM_F ()    "d'un bout à l'autre" "dˈœ̃ bˈut ˈa lˈotʁ"   130
ADV_STEM_F ()    "de haut en bas"      "də ˈot ˈɑ̃ bˈa"       126
ADV_STEM_F ()    "de fond en comble"   "də fˈɔ̃t ˈɑ̃ kˈɔ̃bl"  134
ADV_STEM_F ()    "tant mieux"          "tˈɑ̃ mjˈø"            110
ADV_STEM_F ()    "tant pis"            "tˈɑ̃ pˈi"             110
ADV_STEM_F ()    "et cetera"           "ˈɛt seteʁˈa"          140
ADV_STEM_F ()    "et cætera"           "ˈɛt seteʁˈa"          150
DEGREE_STEM_F () "de plus en plus"     "də plˈyz ˈɑ̃ plˈyᶻ"   92
DEGREE_STEM_F () "de moins en moins"   "də mwˈɛ̃z ˈɑ̃ mwˈɛ̃ᶻ" 116
DEGREE_STEM_F () "plus ou moins"       "plˈyz ˈu mwˈɛ̃ᶻ"      102

# voici mon oncle
VOICI_STEM_F () "voici"   "vwasˈi"   89
VOICI_STEM_F () "voilà"   "vwalˈa"   86
VOICI_STEM_F () "voilA"   "vwalˈa"   86
VOICI_STEM_F () "revoici" "ʁəvwasˈi" 152
VOICI_STEM_F () "revoilà" "ʁəvwalˈa" 135
