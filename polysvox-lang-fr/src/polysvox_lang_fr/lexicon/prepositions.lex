# Prepositions. Those of several words (à cause de, près de) are built by the sentence grammar.

constituent DU_STEM_F (NR, GENDER) ;
constituent AU_STEM_F (NR, GENDER) ;

# de Paris, du lac, aux amis, en été
DE_STEM_F ()        "de"        "də"       30
DE_STEM_F ()        "d'"        "d"        43
DU_STEM_F (sg, m)   "du"        "dˈy"      47
DU_STEM_F (sg, m)   "dudit"     "dydˈiᵗ"   129
DU_STEM_F (pl, m|f) "des"       "dˈeᶻ"     46
DU_STEM_F (pl, m|f) "desdits"   "dedˈiᶻ"   141
DU_STEM_F (pl, m|f) "desdites"  "dedˈitᶻ"  147
A_STEM_F ()         "à"         "ˈa"       40
A_STEM_F ()         "A"         "ˈa"       40
A_STEM_F ()         "jusqu'à"   "ʒˈyskˈa"  77
A_STEM_F ()         "jusqu'A"   "ʒˈyskˈa"  77
AU_STEM_F (sg, m)   "au"        "ˈo"       51
AU_STEM_F (sg, m)   "jusqu'au"  "ʒˈyskˈo"  88
AU_STEM_F (pl, m|f) "aux"       "ˈoᶻ"      62
AU_STEM_F (pl, m|f) "jusqu'aux" "ʒˈyskˈo"  108
EN_STEM_F ()        "en"        "ˈɑ̃ⁿ"     43
EN_STEM_F ()        "jusqu'en"  "ʒyskˈɑ̃ⁿ" 92

# dans un an, avec elle
PREP_STEM_F () "dans"        "dˈɑ̃ᶻ"      48
PREP_STEM_F () "pour"        "pˈuʁ"       47
PREP_STEM_F () "sur"         "sˈyʁ"       51
PREP_STEM_F () "par"         "pˈaʁ"       52
PREP_STEM_F () "avec"        "avˈɛk"      54
PREP_STEM_F () "sans"        "sˈɑ̃ᶻ"      67
PREP_STEM_F () "sous"        "sˈuᶻ"       71
PREP_STEM_F () "chez"        "ʃˈeᶻ"       74
PREP_STEM_F () "dès"         "dˈɛᶻ"       82
PREP_STEM_F () "dEs"         "dˈɛᶻ"       82
PREP_STEM_F () "entre"       "ˈɑ̃tʁ"      69
PREP_STEM_F () "contre"      "kˈɔ̃tʁ"     71
PREP_STEM_F () "vers"        "vˈɛʁ"       78
PREP_STEM_F () "après"       "apʁˈɛᶻ"     68
PREP_STEM_F () "aprEs"       "apʁˈɛᶻ"     68
PREP_STEM_F () "avant"       "avˈɑ̃"      74
PREP_STEM_F () "depuis"      "dəpɥˈi"     72
PREP_STEM_F () "pendant"     "pɑ̃dˈɑ̃"    77
PREP_STEM_F () "durant"      "dyʁˈɑ̃"     90
PREP_STEM_F () "devant"      "dəvˈɑ̃"     83
PREP_STEM_F () "derrière"    "dɛʁjˈɛʁ"    91
PREP_STEM_F () "derriEre"    "dɛʁjˈɛʁ"    91
PREP_STEM_F () "selon"       "səlˈɔ̃"     79
PREP_STEM_F () "parmi"       "paʁmˈi"     87
PREP_STEM_F () "malgré"      "malɡʁˈe"    88
PREP_STEM_F () "malgrE"      "malɡʁˈe"    88
PREP_STEM_F () "envers"      "ɑ̃vˈɛʁ"     98
PREP_STEM_F () "sauf"        "sˈof"       91
PREP_STEM_F () "hors"        "ˈɔʁ"        90
PREP_STEM_F () "outre"       "ˈutʁ"       102
PREP_STEM_F () "via"         "vjˈa"       94
PREP_STEM_F () "comme"       "kˈɔm"       64
PREP_STEM_F () "concernant"  "kɔ̃sɛʁnˈɑ̃" 98
PREP_STEM_F () "suivant"     "sɥivˈɑ̃"    111
PREP_STEM_F () "excepté"     "ɛksɛptˈe"   124
PREP_STEM_F () "exceptE"     "ɛksɛptˈe"   124
PREP_STEM_F () "hormis"      "ɔʁmˈi"      117
PREP_STEM_F () "moyennant"   "mwajɛnˈɑ̃"  123
PREP_STEM_F () "nonobstant"  "nɔnɔpstˈɑ̃" 133
PREP_STEM_F () "versus"      "vɛʁsˈys"    130
PREP_STEM_F () "jusque"      "ʒˈysk"      103
PREP_STEM_F () "jusqu'"      "ʒˈysk"      100
PREP_STEM_F () "ès"          "ˈɛs"        145
PREP_STEM_F () "lès"         "lˈɛ"        140
PREP_STEM_F () "par-dessus"  "pˈaʁdəsˈy"  110
PREP_STEM_F () "par-dessous" "pˈaʁdəsˈu"  145
PREP_STEM_F () "par-delà"    "pˈaʁdəlˈa"  130
PREP_STEM_F () "par-delA"    "pˈaʁdəlˈa"  130
PREP_STEM_F () "d'après"     "dapʁˈɛ"     95
PREP_STEM_F () "d'aprEs"     "dapʁˈɛ"     95
PREP_STEM_F () "à travers"   "ˈa tʁavˈɛʁ" 90
PREP_STEM_F () "A travers"   "ˈa tʁavˈɛʁ" 90
PREP_STEM_F () "d'entre"     "dˈɑ̃tʁ"     94
PREP_STEM_F () "d'ici"       "disˈi"      102
PREP_STEM_F () "y compris"   "ˈi kɔ̃pʁˈi" 96
PREP_STEM_F () "environ"     "ɑ̃viʁˈɔ̃"   111
