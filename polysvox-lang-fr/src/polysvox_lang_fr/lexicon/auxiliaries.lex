# être and avoir, and the few forms of other words that no class gives.

constituent AUX_STEM_F (MOOD, PERSON, NR) ;

# être
AUX_STEM_F (inf, ?, ?)          "être"     "ˈɛtʁ"     61
AUX_STEM_F (inf, ?, ?)          "Etre"     "ˈɛtʁ"     61
AUX_STEM_F (ger, ?, ?)          "étant"    "etˈɑ̃ᵗ"   85
AUX_STEM_F (ger, ?, ?)          "Etant"    "etˈɑ̃ᵗ"   85
AUX_STEM_F (ind, p1, sg)        "suis"     "sɥˈiᶻ"    66
AUX_STEM_F (ind, p1, sg)        "serai"    "səʁˈɛ"    102
AUX_STEM_F (ind, p2, sg)        "es"       "ˈɛ"       75
AUX_STEM_F (ind, p2, sg)        "seras"    "səʁˈa"    109
AUX_STEM_F (ind, p1|p2, sg)     "étais"    "etˈɛᶻ"    83
AUX_STEM_F (ind, p1|p2, sg)     "Etais"    "etˈɛᶻ"    83
AUX_STEM_F (ind, p1|p2, sg)     "serais"   "səʁˈɛᶻ"   97
AUX_STEM_F (ind, p1|p2, sg)     "fus"      "fˈyᶻ"     130
AUX_STEM_F (ind, p3, sg)        "est"      "ˈɛᵗ"      41
AUX_STEM_F (ind, p3, sg)        "était"    "etˈɛᵗ"    64
AUX_STEM_F (ind, p3, sg)        "Etait"    "etˈɛᵗ"    64
AUX_STEM_F (ind, p3, sg)        "sera"     "səʁˈa"    75
AUX_STEM_F (ind, p3, sg)        "serait"   "səʁˈɛᵗ"   79
AUX_STEM_F (ind, p3, sg)        "fut"      "fˈyᵗ"     82
AUX_STEM_F (ind, p1, pl)        "sommes"   "sˈɔmᶻ"    86
AUX_STEM_F (ind, p1, pl)        "étions"   "etjˈɔ̃ᶻ"  107
AUX_STEM_F (ind, p1, pl)        "Etions"   "etjˈɔ̃ᶻ"  107
AUX_STEM_F (ind, p1, pl)        "serons"   "səʁˈɔ̃ᶻ"  114
AUX_STEM_F (ind, p1, pl)        "serions"  "səʁjˈɔ̃ᶻ" 122
AUX_STEM_F (ind, p1, pl)        "fûmes"    "fˈymᶻ"    149
AUX_STEM_F (ind, p2, pl)        "êtes"     "ˈɛtᶻ"     84
AUX_STEM_F (ind, p2, pl)        "Etes"     "ˈɛtᶻ"     84
AUX_STEM_F (ind, p2, pl)        "étiez"    "etjˈeᶻ"   114
AUX_STEM_F (ind, p2, pl)        "Etiez"    "etjˈeᶻ"   114
AUX_STEM_F (ind, p2, pl)        "serez"    "səʁˈeᶻ"   108
AUX_STEM_F (ind, p2, pl)        "seriez"   "səʁjˈeᶻ"  122
AUX_STEM_F (ind, p2, pl)        "fûtes"    "fˈytᶻ"    164
AUX_STEM_F (ind, p3, pl)        "sont"     "sˈɔ̃ᵗ"    59
AUX_STEM_F (ind, p3, pl)        "étaient"  "etˈɛᵗ"    80
AUX_STEM_F (ind, p3, pl)        "Etaient"  "etˈɛᵗ"    80
AUX_STEM_F (ind, p3, pl)        "seront"   "səʁˈɔ̃ᵗ"  87
AUX_STEM_F (ind, p3, pl)        "seraient" "səʁˈɛᵗ"   97
AUX_STEM_F (ind, p3, pl)        "furent"   "fˈyʁᵗ"    99
AUX_STEM_F (sub|imp, p1|p2, sg) "sois"     "swˈaᶻ"    100
AUX_STEM_F (sub|imp, p1, pl)    "soyons"   "swajˈɔ̃ᶻ" 112
AUX_STEM_F (sub|imp, p2, pl)    "soyez"    "swajˈeᶻ"  103
AUX_STEM_F (sub, p1, sg)        "fusse"    "fˈys"     152
AUX_STEM_F (sub, p2, sg)        "fusses"   "fˈysᶻ"    175
AUX_STEM_F (sub, p3, sg)        "soit"     "swˈaᵗ"    76
AUX_STEM_F (sub, p3, sg)        "fût"      "fˈyᵗ"     119
AUX_STEM_F (sub, p3, sg)        "fUt"      "fˈyᵗ"     119
AUX_STEM_F (sub, p1, pl)        "fussions" "fysjˈɔ̃ᶻ" 172
AUX_STEM_F (sub, p2, pl)        "fussiez"  "fysjˈeᶻ"  168
AUX_STEM_F (sub, p3, pl)        "soient"   "swˈaᵗ"    91
AUX_STEM_F (sub, p3, pl)        "fussent"  "fˈysᵗ"    136
BEEN_STEM_F ()                  "été"      "etˈe"     65
BEEN_STEM_F ()                  "EtE"      "etˈe"     65

# avoir
AUX_STEM_F (inf, ?, ?)          "avoir"    "avwˈaʁ"  67
AUX_STEM_F (ger, ?, ?)          "ayant"    "ɛjˈɑ̃ᵗ"  85
AUX_STEM_F (ind, p1, sg)        "ai"       "ˈe"      58
AUX_STEM_F (ind, p1, sg)        "aurai"    "oʁˈɛ"    100
AUX_STEM_F (ind, p2, sg)        "as"       "ˈa"      76
AUX_STEM_F (ind, p2, sg)        "auras"    "oʁˈa"    105
AUX_STEM_F (ind, p1|p2, sg)     "avais"    "avˈɛᶻ"   80
AUX_STEM_F (ind, p1|p2, sg)     "aurais"   "oʁˈɛᶻ"   89
AUX_STEM_F (ind, p1|p2, sg)     "eus"      "ˈyᶻ"     125
AUX_STEM_F (ind, p3, sg)        "a"        "ˈa"      46 :BEFORE "(?<=a)|(?<='A)|-"
AUX_STEM_F (ind, p3, sg)        "avait"    "avˈɛᵗ"   69
AUX_STEM_F (ind, p3, sg)        "aura"     "oʁˈa"    84
AUX_STEM_F (ind, p3, sg)        "aurait"   "oʁˈɛᵗ"   80
AUX_STEM_F (ind, p3, sg)        "eut"      "ˈyᵗ"     103
AUX_STEM_F (ind, p1, pl)        "avons"    "avˈɔ̃ᶻ"  80
AUX_STEM_F (ind, p1, pl)        "avions"   "avjˈɔ̃ᶻ" 106
AUX_STEM_F (ind, p1, pl)        "aurons"   "oʁˈɔ̃ᶻ"  113
AUX_STEM_F (ind, p1, pl)        "aurions"  "oʁjˈɔ̃ᶻ" 117
AUX_STEM_F (ind, p1, pl)        "eûmes"    "ˈymᶻ"    158
AUX_STEM_F (ind, p2, pl)        "avez"     "avˈeᶻ"   81
AUX_STEM_F (ind, p2, pl)        "aviez"    "avjˈeᶻ"  114
AUX_STEM_F (ind, p2, pl)        "aurez"    "oʁˈeᶻ"   104
AUX_STEM_F (ind, p2, pl)        "auriez"   "oʁjˈeᶻ"  115
AUX_STEM_F (ind, p2, pl)        "eûtes"    "ˈytᶻ"    180
AUX_STEM_F (ind, p3, pl)        "ont"      "ˈɔ̃ᵗ"    63
AUX_STEM_F (ind, p3, pl)        "avaient"  "avˈɛᵗ"   84
AUX_STEM_F (ind, p3, pl)        "auront"   "oʁˈɔ̃ᵗ"  99
AUX_STEM_F (ind, p3, pl)        "auraient" "oʁˈɛᵗ"   96
AUX_STEM_F (ind, p3, pl)        "eurent"   "ˈyʁᵗ"    120
AUX_STEM_F (sub|imp, p1|p2, sg) "aie"      "ˈɛ"      111
AUX_STEM_F (sub|imp, p1, pl)    "ayons"    "ɛjˈɔ̃ᶻ"  120
AUX_STEM_F (sub|imp, p2, pl)    "ayez"     "ɛjˈeᶻ"   113
AUX_STEM_F (sub, p1, sg)        "eusse"    "ˈys"     148
AUX_STEM_F (sub, p2, sg)        "aies"     "ˈɛᶻ"     120
AUX_STEM_F (sub, p2, sg)        "eusses"   "ˈysᶻ"    173
AUX_STEM_F (sub, p3, sg)        "ait"      "ˈɛᵗ"     88
AUX_STEM_F (sub, p3, sg)        "eût"      "ˈyᵗ"     123
AUX_STEM_F (sub, p3, sg)        "eUt"      "ˈyᵗ"     123
AUX_STEM_F (sub, p1, pl)        "eussions" "ysjˈɔ̃ᶻ" 166
AUX_STEM_F (sub, p2, pl)        "eussiez"  "ysjˈeᶻ"  161
AUX_STEM_F (sub, p3, pl)        "aient"    "ˈɛᵗ"     102
AUX_STEM_F (sub, p3, pl)        "eussent"  "ˈysᵗ"    144
VS_F (part_e)                   "eu"       "ˈy"      52

# je vais, puis-je, sache-le, vive le roi
VERB_F (ind, p1, sg)     "vais"    "vˈɛᶻ"  79
VERB_F (ind, p1, sg)     "puis"    "pɥˈiᶻ" 109
VERB_F (ind|imp, p2, sg) "vas"     "vˈaᶻ"  89
VERB_F (inf, ?, ?)       "haïr"    "ʰaˈiʁ" 125
VERB_F (inf, ?, ?)       "haIr"    "ʰaˈiʁ" 125
VERB_F (ind, p3, sg)     "va"      "vˈa"   68
VERB_F (imp, p2, sg)     "va"      "vˈa"   93
VERB_F (imp, p2, sg)     "sache"   "sˈaʃ"  119
VERB_F (imp, p2, sg)     "veuille" "vˈœj"  140
VERB_F (imp, p2, sg)     "vive"    "vˈiv"  111
VS_F (part_e)            "crû"     "kʁˈy"  125
VS_F (part_e)            "crU"     "kʁˈy"  125
VS_F (part_e)            "mû"      "mˈy"   135
VS_F (part_e)            "du"      "dˈy"   95 :BEFORE "(?i:e|s)"

# un os, des os
NS_F (singular, m) "os" "ˈɔs" 105
NS_F (plural, m)   "os" "ˈoᶻ" 105

# Before a vowel: un bel homme, le nouvel an
ADJECTIVE_F (sg, m, pre) "bel"    "bˈɛl"    102
ADJECTIVE_F (sg, m, pre) "nouvel" "nuvˈɛl"  96
ADJECTIVE_F (sg, m, pre) "vieil"  "vjˈɛj"   114
ADJECTIVE_F (sg, m, pre) "fol"    "fˈɔl"    133
ADJECTIVE_F (sg, m, pre) "mol"    "mˈɔl"    137
ADJECTIVE_F (sg, m, pre) "divin"  "divˈɛ̃ᴺ" 130
