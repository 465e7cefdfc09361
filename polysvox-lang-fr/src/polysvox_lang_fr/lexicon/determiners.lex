# Determiners. Here and in the other closed classes, a capital stands for an accented letter that
# is written bare in capitals: "A" for "À".

constituent DET_STEM_F (NR, GENDER) ;
constituent PREDET_STEM_F (NR, GENDER) ;
constituent DET_WH_STEM_F (NR, GENDER) ;

# le chat, l'ami, des amis
DET_STEM_F (sg, m)   "le"  "lə"   39
DET_STEM_F (sg, m)   "un"  "ˈœ̃ⁿ" 44
DET_STEM_F (sg, m)   "du"  "dˈy"  74
DET_STEM_F (sg, f)   "la"  "lˈa"  36
DET_STEM_F (sg, f)   "une" "ˈyn"  46
DET_STEM_F (sg, m|f) "l'"  "l"    41
DET_STEM_F (pl, m|f) "les" "lˈeᶻ" 41
DET_STEM_F (pl, m|f) "des" "dˈeᶻ" 55

# de nombreux amis
DET_STEM_F (pl, m|f) "de" "də" 72
DET_STEM_F (pl, m|f) "d'" "d"  82

# ce chat, cet ami
DET_STEM_F (sg, m)   "ce"       "sə"      59
DET_STEM_F (sg, m)   "cet"      "sˈɛt"    77
DET_STEM_F (sg, m)   "ledit"    "lədˈiᵗ"  127
DET_STEM_F (sg, f)   "cette"    "sˈɛt"    61
DET_STEM_F (sg, f)   "ladite"   "ladˈit"  124
DET_STEM_F (pl, m|f) "ces"      "sˈeᶻ"    66
DET_STEM_F (pl, m|f) "lesdits"  "ledˈiᶻ"  139
DET_STEM_F (pl, m|f) "lesdites" "ledˈitᶻ" 142

# mon chat, mon amie
DET_STEM_F (sg, m|f) "mon"   "mˈɔ̃ⁿ" 64
DET_STEM_F (sg, m|f) "ton"   "tˈɔ̃ⁿ" 75
DET_STEM_F (sg, m|f) "son"   "sˈɔ̃ⁿ" 59
DET_STEM_F (sg, m|f) "notre" "nˈɔtʁ" 71
DET_STEM_F (sg, m|f) "votre" "vˈɔtʁ" 71
DET_STEM_F (sg, m|f) "leur"  "lˈœʁ"  67
DET_STEM_F (sg, f)   "ma"    "mˈa"   69
DET_STEM_F (sg, f)   "ta"    "tˈa"   77
DET_STEM_F (sg, f)   "sa"    "sˈa"   61
DET_STEM_F (pl, m|f) "mes"   "mˈeᶻ"  74
DET_STEM_F (pl, m|f) "tes"   "tˈeᶻ"  82
DET_STEM_F (pl, m|f) "ses"   "sˈeᶻ"  64
DET_STEM_F (pl, m|f) "nos"   "nˈoᶻ"  75
DET_STEM_F (pl, m|f) "vos"   "vˈoᶻ"  78
DET_STEM_F (pl, m|f) "leurs" "lˈœʁᶻ" 73

# chaque jour, plusieurs amis
DET_STEM_F (sg, m)   "aucun"            "okˈœ̃ⁿ"        83
DET_STEM_F (sg, m)   "tout"             "tˈuᵗ"          84
DET_STEM_F (sg, m)   "nul"              "nˈyl"          113
DET_STEM_F (sg, m)   "tel"              "tˈɛl"          105
DET_STEM_F (sg, m)   "n'importe quel"   "nɛ̃pˈɔʁt kˈɛl" 112
DET_STEM_F (sg, f)   "aucune"           "okˈyn"         84
DET_STEM_F (sg, f)   "toute"            "tˈut"          84
DET_STEM_F (sg, f)   "nulle"            "nˈyl"          108
DET_STEM_F (sg, f)   "telle"            "tˈɛl"          117
DET_STEM_F (sg, f)   "n'importe quelle" "nɛ̃pˈɔʁt kˈɛl" 114
DET_STEM_F (sg, m|f) "chaque"           "ʃˈak"          78
DET_STEM_F (sg, m|f) "quelque"          "kˈɛlk"         87
DET_STEM_F (pl, m|f) "plusieurs"        "plyzjˈœʁᶻ"     78
DET_STEM_F (pl, m|f) "quelques"         "kˈɛlkəᶻ"       75
DET_STEM_F (pl, m)   "certains"         "sɛʁtˈɛ̃ᶻ"      85
DET_STEM_F (pl, m)   "divers"           "divˈɛʁᶻ"       103
DET_STEM_F (pl, m)   "différents"       "difeʁˈɑ̃ᶻ"     105
DET_STEM_F (pl, m)   "diffErents"       "difeʁˈɑ̃ᶻ"     105
DET_STEM_F (pl, m)   "maints"           "mˈɛ̃ᶻ"         141
DET_STEM_F (pl, m)   "tous"             "tˈuᶻ"          102
DET_STEM_F (pl, f)   "certaines"        "sɛʁtˈɛnᶻ"      88
DET_STEM_F (pl, f)   "diverses"         "divˈɛʁsᶻ"      105
DET_STEM_F (pl, f)   "différentes"      "difeʁˈɑ̃tᶻ"    105
DET_STEM_F (pl, f)   "diffErentes"      "difeʁˈɑ̃tᶻ"    105
DET_STEM_F (pl, f)   "maintes"          "mˈɛ̃tᶻ"        120
DET_STEM_F (pl, f)   "toutes"           "tˈutᶻ"         99

# tous les jours, toute une vie
PREDET_STEM_F (sg, m) "tout"   "tˈuᵗ" 71
PREDET_STEM_F (sg, f) "toute"  "tˈut" 79
PREDET_STEM_F (pl, m) "tous"   "tˈu"  70
PREDET_STEM_F (pl, f) "toutes" "tˈut" 79

# quel âge
DET_WH_STEM_F (sg, m) "quel"    "kˈɛl"  82
DET_WH_STEM_F (sg, f) "quelle"  "kˈɛl"  86
DET_WH_STEM_F (pl, m) "quels"   "kˈɛlᶻ" 100
DET_WH_STEM_F (pl, f) "quelles" "kˈɛlᶻ" 100
