# Stems that the recipe cannot derive.

# besser, am besten, höher, am nächsten
AS_G (alone|inflected)  "besser"  "bˈɛsər"   72
AS_G (inflected)        "best"    "bˈɛst"    68
AS_G (inflected)        "größt"   "ɡrˈøːst"  74
AS_G (alone)            "hoch"    "hˈoːx"    78
AS_G (inflected)        "hoh"     "hˈoː"     76
AS_G (comparative)      "höh"     "hˈøː"     64
AS_G (inflected)        "höchst"  "hˈøːçst"  85
AS_G (inflected)        "nächst"  "nˈɛːçst"  72

# Adjectives that do not inflect: ein super Film, die Zürcher Altstadt
constituent ADJ_FORM_G (ENDING) ;
ADJ_FORM_G (?)  "lila"      "lˈiːla"     122
ADJ_FORM_G (?)  "rosa"      "rˈoːza"     115
ADJ_FORM_G (?)  "prima"     "prˈiːma"    115
ADJ_FORM_G (?)  "super"     "zˈuːpər"    92
ADJ_FORM_G (?)  "klasse"    "klˈasə"     112
ADJ_FORM_G (?)  "extra"     "ˈɛkstra"    102
ADJ_FORM_G (?)  "gratis"    "ɡrˈaːtɪs"   115
ADJ_FORM_G (?)  "mega"      "mˈeːɡa"     108
ADJ_FORM_G (?)  "scheiß"    "ʃˈaɪs"      105
ADJ_FORM_G (?)  "schweizer" "ʃvˈaɪtsər"  100
ADJ_FORM_G (?)  "zürcher"   "tsˈʏrçər"   120
ADJ_FORM_G (?)  "basler"    "bˈaːzlər"   125
ADJ_FORM_G (?)  "bündner"   "bˈʏndnər"   140
ADJ_FORM_G (?)  "münchner"  "mˈʏnçnər"   110
ADJ_FORM_G (?)  "bremer"    "brˈeːmər"   116
ADJ_FORM_G (?)  "dresdner"  "drˈeːsdnər" 122

# Too new for the sources' frequencies
NPRS_G ()  "covid"  "kˈoːvɪd"  100
