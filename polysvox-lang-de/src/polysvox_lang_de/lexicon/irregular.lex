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

# The present participles of the auxiliaries, which have no stem: die werdende Mutter
AS_G (alone|inflected)  "werdend"  "vˈeːɐ̯dənd"  125
AS_G (alone|inflected)  "seiend"   "zˈaɪənd"    150
AS_G (alone|inflected)  "habend"   "hˈaːbənd"   150

# These never stand without an ending.
AS_G (inflected|superlative)  "äußer"    "ˈɔʏsər"    100
AS_G (inflected|superlative)  "hinter"   "hˈɪntər"   106
AS_G (inflected|superlative)  "unter"    "ˈʊntər"    97
AS_G (inflected)              "mittler"  "mˈɪtlər"   93
AS_G (inflected)              "wenigst"  "vˈeːnɪçst" 108

# Strong forms that the table of verbs lacks
VS_G (past|subjunctive,ge)  "hing"      "hˈɪŋ"        102
VS_G (past,no_ge)           "erschrak"  "ɛɐ̯.ʃrˈaːk"   122
VS_G (past,ge)              "schrie"    "ʃrˈiː"       106
VS_G (past,ge)              "hieb"      "hˈiːb"       145
VS_G (raised,ge)            "bäck"      "bˈɛk"        140
V_FORM_G (pl,p1|p3,finite)  "schrien"   "ʃrˈiːn"      132

# Forms that are common, though their stems are not: es ginge, ich bräuchte, siehe oben
VS_G (subjunctive,ge)           "ging"     "ɡˈɪŋ"     88
VS_G (subjunctive,ge)           "bräucht"  "brˈɔʏçt"  95
V_FORM_G (sg,p2,imperative)     "siehe"    "zˈiːə"    95
NOUN_G (?,pl,?)                 "tausende"  "tˈaʊzəndə"  108
NOUN_G (?,pl,?)                 "hunderte"  "hˈʊndɐtə"   110
NOUN_G (d,pl,?)                 "tausenden" "tˈaʊzəndən" 118
NOUN_G (d,pl,?)                 "hunderten" "hˈʊndɐtən"  120
NOUN_G (d,pl,?)                 "niederlanden"  "nˈiːdɐ#lˌandən"  112
MODIFIER_G ()                   "nordrhein"     "nˈɔrt#rˌaɪn"     105
ADV_FORM_G ()                   "ein"           "ˈaɪn"            110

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
NPRS_G ()  "covid-19"  "kˈoːvɪt nˈɔʏn.tseːn" = "Covid neunzehn"  102
