# Clipped and run-together forms of chats and forums. The clipped articles are with the determiners.

ADV_FORM_G ()  "grade"       "ɡrˈaːdə"         108
ADV_FORM_G ()  "ma"          "mˈa"             122
ADV_FORM_G ()  "nu"          "nˈuː"            128
ADV_FORM_G ()  "nimmer"      "nˈɪmər"          125
ADV_FORM_G ()  "immernoch"   "ˈɪmɐ#nˌɔx"       115
ADV_FORM_G ()  "jedesmal"    "jˈeːdəs#mˌaːl"   120
ADV_FORM_G ()  "nichtmal"    "nˈɪçt#mˌaːl"     118
ADV_FORM_G ()  "garnix"      "ɡˈaːrnɪks"       140
ADV_FORM_G ()  "vorallem"    "foːɐ̯.ʔˈaləm"    125
ADV_FORM_G ()  "aufjedenfall""aʊf#jˈeːdən#fˌal"140
ADV_FORM_G ()  "bissl"       "bˈɪsəl"          128
ADV_FORM_G ()  "bissel"      "bˈɪsəl"          130
ADV_FORM_G ()  "bischen"     "bˈɪsçən"         125
ADV_FORM_G ()  "iwie"        "ˈɪrɡənt#vˌiː"    132
ADV_FORM_G ()  "iwann"       "ˈɪrɡənt#vˌan"    145
ADV_FORM_G ()  "ab und an"   "ˈap ʊnt ˈan"     122
PRON_FORM_G (n|d|a,sg,p3)  "nüscht"      "nˈʏʃt"           150
PRON_FORM_G (n|d|a,sg,p3)  "iwas"        "ˈɪrɡənt#vˌas"    140
PRON_FORM_G (n|a,?,p3)  "se"          "zə"              128
QUANTIFIER_FORM_G (en)  "andern"    "ˈandɐn"      108
QUANTIFIER_FORM_G (e)   "wieviele"  "viː#fˈiːlə"  120
PREP_DET_FORM_G (d,m|n,en)  "ausm"        "ˈaʊsm"           126
PREP_DET_FORM_G (d,m|n,en)  "mitm"        "mˈɪtm"           135
PREP_DET_FORM_G (d,m|n,en)  "nachm"       "nˈaːxm"          140
PREP_DET_FORM_G (a,m,en)  "aufn"        "ˈaʊfn"           128

# The verb with its pronoun: biste, willste
AUX_FORM_G (sg,p2,perfect)  "biste"       "bˈɪstə"          128
AUX_FORM_G (sg,p2,infinitive)  "willste"     "vˈɪlstə"         132
AUX_FORM_G (pl,p1|p3,perfect)  "ham"         "hˈam"            125
V_FORM_G (sg,p2,finite)  "weißte"      "vˈaɪstə"         135
V_FORM_G (sg,p2,finite)  "siehste"     "zˈiːstə"         138
V_FORM_G (sg,p2,finite)  "machste"     "mˈaxstə"         142
V_FORM_G (sg,p2,finite)  "meinste"     "mˈaɪnstə"        142

INTJ_FORM_G ()  "jep"         "jˈɛp"            128
INTJ_FORM_G ()  "jup"         "jˈʊp"            130
INTJ_FORM_G ()  "jap"         "jˈap"            128
INTJ_FORM_G ()  "joa"         "jˈoːa"           128
INTJ_FORM_G ()  "achso"       "ax.zˈoː"         118
INTJ_FORM_G ()  "hehe"        "heːhˈeː"         125
INTJ_FORM_G ()  "hihi"        "hiːhˈiː"         128
INTJ_FORM_G ()  "hahaha"      "hahahˈaː"        122
INTJ_FORM_G ()  "boah"        "bˈoːa"           122
INTJ_FORM_G ()  "ey"          "ˈɛj"             115
INTJ_FORM_G ()  "öhm"         "ˈøːm"            130
INTJ_FORM_G ()  "uff"         "ˈʊf"             128
INTJ_FORM_G ()  "puh"         "pˈuː"            122
