# Inflectional endings and linking elements. An ending costs its share of a stem's forms.

# ---- Nouns

constituent SG_ENDING_G (SG_CLASS, CASE) ;
constituent PL_ENDING_G (PL_CLASS, CASE) ;

# des Lehrers, des Tages, dem Kinde, des Busses, den Menschen, des Namens
SG_ENDING_G (sg_s|sg_es,g)      "s"    "s"    26  :JOINS_LOAN
SG_ENDING_G (sg_es,g)           "es"   "əs"   28
SG_ENDING_G (sg_es,d)           "e"    "ə"    50
SG_ENDING_G (sg_ses,g)          "ses"  "əs"   28
SG_ENDING_G (sg_en,g|d|a)       "en"   "ən"   12
SG_ENDING_G (sg_n|sg_ns,g|d|a)  "n"    "n"    12
SG_ENDING_G (sg_ns,g)           "ns"   "ns"   28

# den Lehrern, die Tage, die Kinder, die Frauen, die Autos
PL_ENDING_G (pl_0,d)       "n"    "n"    22
PL_ENDING_G (pl_e,n|g|a)   "e"    "ə"    14
PL_ENDING_G (pl_e,d)       "en"   "ən"   22
PL_ENDING_G (pl_se,n|g|a)  "se"   "ə"    14
PL_ENDING_G (pl_se,d)      "sen"  "ən"   22
PL_ENDING_G (pl_er,n|g|a)  "er"   "ər"   14
PL_ENDING_G (pl_er,d)      "ern"  "ərn"  22
PL_ENDING_G (pl_en,?)      "en"   "ən"   12
PL_ENDING_G (pl_n,?)       "n"    "n"    12
PL_ENDING_G (pl_nen,?)     "nen"  "ən"   12
PL_ENDING_G (pl_s,?)       "s"    "s"    14  :JOINS_LOAN
PL_ENDING_G (pl_s,?)       "'s"   "s"    60  :JOINS_LOAN

# Annas, Andrea's, Klaus'
NAME_ENDING_G ()  "s"   "s"  30  :JOINS_LOAN
NAME_ENDING_G ()  "'s"  "s"  50  :JOINS_LOAN
NAME_ENDING_G ()  "'"   ""   35  :AFTER "(?i:[sßxz])"

# ---- Links in compounds

constituent LINK_G (SG_CLASS, PL_CLASS) ;

# Arbeit-s-amt, Tag-es-licht, Sonne-n-schein, Kind-er-garten, Hund-e-hütte
LINK_G (?,?)       "s"    "s"    12  :AFTER "(?i:[^sßxzaeiou])"  :JOINS_LOAN
LINK_G (sg_0,?)    "s"    "s"    0   :AFTER "(?i:ung|[hk]eit|schaft|ion|tät)"
LINK_G (sg_es,?)   "es"   "əs"   20
LINK_G (sg_ns,?)   "ns"   "ns"   5
LINK_G (?,pl_n)    "n"    "n"    3
LINK_G (?,pl_en)   "en"   "ən"   10
LINK_G (?,pl_nen)  "nen"  "ən"   10
LINK_G (?,pl_er)   "er"   "ər"   10
LINK_G (?,pl_e)    "e"    "ə"    20

# Wart-e-saal
VERB_LINK_G ()  "e"  "ə"  5  :AFTER "(?i:[bdgst])"

# ---- Adjectives

constituent ADJ_ENDING_G (ENDING) ;

ADJ_ENDING_G (e)   "e"   "ə"   14
ADJ_ENDING_G (en)  "en"  "ən"  14
ADJ_ENDING_G (er)  "er"  "ər"  26
ADJ_ENDING_G (es)  "es"  "əs"  30
ADJ_ENDING_G (em)  "em"  "əm"  40

COMPARATIVE_G ()  "er"   "ər"   28
SUPERLATIVE_G ()  "st"   "st"   32  :AFTER "(?i:[^sßzx])"
SUPERLATIVE_G ()  "est"  "əst"  32  :AFTER "(?i:[dtsßzxhu]|ei)"

# ---- Verbs
#
# The letters before an ending choose its form, so that a foreign stem needs no class of its own:
# sag-t and lik-t, but red-et, atm-et and dat-et; sag-en, but sammel-n and google-n.

constituent VERB_ENDING_G (CONJUGATION, NR, PERSON, MOOD) ;
constituent P2_ENDING_G (CONJUGATION) ;

VERB_ENDING_G (weak|present|subjunctive,sg,p1,finite)  "e"    "ə"    25
VERB_ENDING_G (weak|present|subjunctive,sg,p3,finite)  "e"    "ə"    36
VERB_ENDING_G (weak|present,sg,p2,imperative)          "e"    "ə"    45
VERB_ENDING_G (weak|present|raised|raised_t|past,sg,p2,finite)  "st"  "st"  45
VERB_ENDING_G (weak|present|past|subjunctive,sg,p2,finite)      "est" "əst" 50
VERB_ENDING_G (weak|present|raised,sg,p2,finite)       "t"    "t"    45  :AFTER "(?i:[sßxz])"
VERB_ENDING_G (weak|present|raised,sg,p3,finite)       "t"    "t"    14  :AFTER "(?i:[^dte]|[^dt]e)"
VERB_ENDING_G (weak|present,sg,p3,finite)              "et"   "ət"   14  :AFTER "(?i:[dt]|[^aeiouäöülrmn][mn])"
VERB_ENDING_G (weak|present|past,pl,p2,?)              "t"    "t"    45  :AFTER "(?i:[^dte]|[^dt]e)"
VERB_ENDING_G (weak|present|past,pl,p2,?)              "et"   "ət"   45  :AFTER "(?i:[dt]|[^aeiouäöülrmn][mn])"
VERB_ENDING_G (weak|present|subjunctive,pl,p2,finite)  "et"   "ət"   80
VERB_ENDING_G (weak|present,pl,p1|p3,finite)           "en"   "ən"   17
VERB_ENDING_G (weak|present,pl,p1|p3,finite)           "n"    "n"    17  :AFTER "(?i:e[lr]?|[eu]h)"
VERB_ENDING_G (past|subjunctive,pl,p1|p3,finite)       "en"   "ən"   24

# sag-t-e, red-et-en
constituent PAST_ENDING_G (NR, PERSON) ;
PAST_ENDING_G (sg,p1|p3)  "e"    "ə"    7
PAST_ENDING_G (sg,p2)     "est"  "əst"  52
PAST_ENDING_G (pl,p1|p3)  "en"   "ən"   15
PAST_ENDING_G (pl,p2)     "et"   "ət"   57

INF_ENDING_G ()  "en"  "ən"  13
INF_ENDING_G ()  "n"   "n"   13  :AFTER "(?i:e[lr]?|[eu]h)"

# The weak -t is also the mark of the past tense.
P2_ENDING_G (weak)        "t"   "t"   18  :AFTER "(?i:[^dte]|[^dt]e)"
P2_ENDING_G (weak)        "et"  "ət"  18  :AFTER "(?i:[dt]|[^aeiouäöülrmn][mn])"
P2_ENDING_G (weak_past)   "t"   "t"   18
P2_ENDING_G (participle)  "en"  "ən"  18
P1_ENDING_G ()            "d"   "d"   26

GE_G ()        "ge"  "ɡə"   0
ZU_INFIX_G ()  "zu"  "#tsu"  22

# ich hab', sag'
DROPPED_E_G ()  "'"  ""  25  :BEFORE "\s"

# gibt|s: a verb may end before a clipped "es".
CLITIC_GAP_G ()  ""  ""  5  :AFTER "[a-zäöüß]{3}"  :BEFORE "'?s(?![\w-])"

# Staats- und Parteichef, Schulhäuser und -wege
OPEN_HYPHEN_G ()     "-"  ""  15  :BEFORE "[\s,/]|$"
LEADING_HYPHEN_G ()  "-"  ""  50  :AFTER "^|[\s/]"  :BEFORE "[a-zäöü]"
