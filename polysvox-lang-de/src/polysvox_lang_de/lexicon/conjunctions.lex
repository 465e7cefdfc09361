# Conjunctions and grammatical particles.

CONJ_FORM_G ()       "und"              "ˈʊnt"                36
CONJ_FORM_G ()       "oder"             "ˈoːdər"              58
CONJ_FORM_G ()       "aber"             "ˈaːbər"              60
CONJ_FORM_G ()       "sondern"          "zˈɔndɐn"             74
CONJ_FORM_G ()       "denn"             "dˈɛn"                75
CONJ_FORM_G ()       "sowie"            "zo.vˈiː"             76
CONJ_FORM_G ()       "doch"             "dˈɔx"                80
CONJ_FORM_G ()       "beziehungsweise"  "bə.tsˈiːʊŋs.vˌaɪzə"  107
CONJ_FORM_G ()       "respektive"       "respɛk.tˈiːvə"       128
CONJ_FORM_G ()       "jedoch"           "je.dˈɔx"             104
CONJ_FORM_G ()       "noch"             "nˈɔx"                102
CONJ_FORM_G ()       "als auch"         "ˈals ˈaʊx"           88
CONJ_FORM_G ()       "wie auch"         "vˈiː ˈaʊx"           102
PAIR_CONJ_FORM_G ()  "sowohl"           "zo.vˈoːl"            89
PAIR_CONJ_FORM_G ()  "weder"            "vˈeːdər"             92
PAIR_CONJ_FORM_G ()  "entweder"         "ˈɛnt.vˌeːdər"        94

# These send the verb to the end.
SUBJ_FORM_G ()  "dass"        "dˈas"           53
SUBJ_FORM_G ()  "daß"         "dˈas"           85
SUBJ_FORM_G ()  "weil"        "vˈaɪl"          70
SUBJ_FORM_G ()  "wenn"        "vˈɛn"           57
SUBJ_FORM_G ()  "ob"          "ˈɔp"            73
SUBJ_FORM_G ()  "obwohl"      "ɔp.vˈoːl"       88
SUBJ_FORM_G ()  "obgleich"    "ɔp.ɡlˈaɪç"      125
SUBJ_FORM_G ()  "obschon"     "ɔp.ʃˈoːn"       137
SUBJ_FORM_G ()  "als"         "ˈals"           72
SUBJ_FORM_G ()  "da"          "dˈaː"           74
SUBJ_FORM_G ()  "damit"       "damˈɪt"         82
SUBJ_FORM_G ()  "nachdem"     "naːx.dˈeːm"     85
SUBJ_FORM_G ()  "bevor"       "bə.fˈoːr"       89
SUBJ_FORM_G ()  "während"     "vˈɛːrənt"       84
SUBJ_FORM_G ()  "bis"         "bˈɪs"           89
SUBJ_FORM_G ()  "seit"        "zˈaɪt"          106
SUBJ_FORM_G ()  "seitdem"     "zaɪt.dˈeːm"     112
SUBJ_FORM_G ()  "sobald"      "zo.bˈalt"       96
SUBJ_FORM_G ()  "solange"     "zo.lˈaŋə"       96
SUBJ_FORM_G ()  "sofern"      "zo.fˈɛrn"       104
SUBJ_FORM_G ()  "soweit"      "zo.vˈaɪt"       98
SUBJ_FORM_G ()  "falls"       "fˈals"          90
SUBJ_FORM_G ()  "indem"       "ɪn.dˈeːm"       93
SUBJ_FORM_G ()  "sodass"      "zo.dˈas"        100
SUBJ_FORM_G ()  "zumal"       "tsu.mˈaːl"      103
SUBJ_FORM_G ()  "ehe"         "ˈeːə"           111
SUBJ_FORM_G ()  "wenngleich"  "vɛn.ɡlˈaɪç"     120
SUBJ_FORM_G ()  "wohingegen"  "vohɪn.ɡˈeːɡən"  127
SUBJ_FORM_G ()  "wie"         "vˈiː"           73
SUBJ_FORM_G ()  "je"          "jˈeː"           103
SUBJ_FORM_G ()  "sooft"       "zo.ʔˈɔft"       144
SUBJ_FORM_G ()  "so dass"     "zˈoː dˈas"      97
SUBJ_FORM_G ()  "ohne dass"   "ˈoːnə dˈas"     108
SUBJ_FORM_G ()  "als ob"      "ˈals ˈɔp"       105

# um zu gehen
INF_CONJ_FORM_G ()  "um"       "ˈʊm"       67
INF_CONJ_FORM_G ()  "ohne"     "ˈoːnə"     93
INF_CONJ_FORM_G ()  "statt"    "ʃtˈat"     104
INF_CONJ_FORM_G ()  "anstatt"  "an.ʃtˈat"  110
ZU_FORM_G ()        "zu"       "tsˈuː"     53

# grösser als, so gross wie
COMPARE_FORM_G ()  "als"  "ˈals"  54
COMPARE_FORM_G ()  "wie"  "vˈiː"  62

NEG_FORM_G ()  "nicht"  "nˈɪçt"  46
NEG_FORM_G ()  "nich"   "nˈɪç"   108
NEG_FORM_G ()  "net"    "nˈɛt"   121
NEG_FORM_G ()  "ned"    "nˈɛd"   120
