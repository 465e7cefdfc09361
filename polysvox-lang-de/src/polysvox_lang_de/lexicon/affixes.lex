# Productive affixes. Words in which an affix changes the stem or its stress are listed whole.

feature BASE = of_noun of_adjective of_verb of_name ;
constituent NOUN_SUFFIX_G (BASE, SG_CLASS, PL_CLASS, GENDER) ;
constituent ADJ_SUFFIX_G (BASE) ;

# ---- Suffixes that make nouns: Prüf-ung, Frei-heit, Nutzer-schaft

NOUN_SUFFIX_G (of_verb,sg_0,pl_en,f)               "ung"     "ʊŋ"      35
NOUN_SUFFIX_G (of_verb,sg_s,pl_0,m)                "er"      "ər"      45
NOUN_SUFFIX_G (of_name,sg_s,pl_0,m)                "er"      "ər"      35
NOUN_SUFFIX_G (of_noun|of_name,sg_s,pl_0,m)        "ler"     ".lər"    65
NOUN_SUFFIX_G (of_verb,sg_0,pl_en,f)               "erei"    "ərˌaɪ"   65
NOUN_SUFFIX_G (of_adjective,sg_0,pl_en,f)          "heit"    ".haɪt"   40
NOUN_SUFFIX_G (of_adjective,sg_0,pl_en,f)          "keit"    ".kaɪt"   35
NOUN_SUFFIX_G (of_adjective,sg_0,pl_en,f)          "igkeit"  "ɪç.kaɪt" 40
NOUN_SUFFIX_G (of_noun,sg_0,pl_en,f)               "schaft"  ".ʃaft"   55
NOUN_SUFFIX_G (of_noun,sg_s,no_pl,n)               "tum"     ".tuːm"   65
NOUN_SUFFIX_G (of_noun,sg_s,pl_fixed,n)            "chen"    "#çən"    60
NOUN_SUFFIX_G (of_noun,sg_s,pl_fixed,n)            "lein"    ".laɪn"   70
NOUN_SUFFIX_G (of_adjective|of_verb,sg_s,pl_e,m)   "ling"    ".lɪŋ"    75

# Swiss diminutives: Päck-li, Würst-li
NOUN_SUFFIX_G (of_noun|of_verb,sg_s,pl_fixed|pl_s,n)  "li"  ".li"  75

# Lehrer-in. The inclusive spellings are said with a glottal stop.
FEMININE_G ()   "in"    "ɪn"  30
INCLUSIVE_G ()  ":in"   ".ʔɪn" = "in"  35
INCLUSIVE_G ()  "*in"   ".ʔɪn" = "in"  35
INCLUSIVE_G ()  "_in"   ".ʔɪn" = "in"  40
INCLUSIVE_G ()  "·in"   ".ʔɪn" = "in"  45
INCLUSIVE_G ()  "/in"   ".ʔɪn" = "in"  40
INCLUSIVE_G ()  "/-in"  ".ʔɪn" = "in"  40
INCLUSIVE_G ()  "In"    ".ʔɪn" = "in"  10  :AFTER "[a-zäöüß]"

# Lehrer(innen), ein:e, jede*r
BRACKETED_FEMININE_G ()  "(in)"     ".ʔɪn" = "in"       45
BRACKETED_FEMININE_G ()  "(innen)"  ".ʔɪnən" = "innen"  45
INCLUSIVE_ENDING_G ()    ":e"  ".ʔə" = "e"  50
INCLUSIVE_ENDING_G ()    "*e"  ".ʔə" = "e"  50
INCLUSIVE_ENDING_G ()    "/e"  ".ʔə" = "e"  50
INCLUSIVE_ENDING_G ()    ":r"  "r" = "r"    50
INCLUSIVE_ENDING_G ()    "*r"  "r" = "r"    50
INCLUSIVE_ENDING_G ()    "/r"  "r" = "r"    50
INCLUSIVE_ENDING_G ()    ":n"  "n" = "n"    50
INCLUSIVE_ENDING_G ()    "*n"  "n" = "n"    50
INCLUSIVE_ENDING_G ()    "/n"  "n" = "n"    50

# ---- Suffixes that make adjectives: mach-bar, nerd-ig, Kant'sch

ADJ_SUFFIX_G (of_verb)          "bar"   ".baːr"  45
ADJ_SUFFIX_G (of_noun|of_verb)  "ig"    "ɪɡ"     55
ADJ_SUFFIX_G (of_noun|of_name)  "isch"  "ɪʃ"     55
ADJ_SUFFIX_G (of_noun|of_verb)  "lich"  ".lɪç"   60
ADJ_SUFFIX_G (of_name)          "sch"   "ʃ"      70
ADJ_SUFFIX_G (of_name)          "'sch"  "ʃ"      50

# These follow a link, like the last part of a compound: arbeit-s-los, dreistufig
BOUND_ADJ_G ()  "los"      "#lˌoːz"      35
BOUND_ADJ_G ()  "haft"     "#haft"       45
BOUND_ADJ_G ()  "mäßig"    "#mˌɛːsɪɡ"    35
BOUND_ADJ_G ()  "artig"    "#ˌaːrtɪɡ"    40
BOUND_ADJ_G ()  "förmig"   "#fˌœrmɪɡ"    45
BOUND_ADJ_G ()  "haltig"   "#hˌaltɪɡ"    50
BOUND_ADJ_G ()  "farben"   "#fˌarbən"    50
BOUND_ADJ_G ()  "sprachig" "#ʃprˌaːxɪɡ"  45
BOUND_ADJ_G ()  "jährig"   "#jˈɛːrɪɡ"    25
BOUND_ADJ_G ()  "monatig"  "#mˈoːnatɪɡ"  45
BOUND_ADJ_G ()  "wöchig"   "#vˈœçɪɡ"     45
BOUND_ADJ_G ()  "tägig"    "#tˈɛːɡɪɡ"    40
BOUND_ADJ_G ()  "stündig"  "#ʃtˈʏndɪɡ"   40
BOUND_ADJ_G ()  "minütig"  "#minˈyːtɪɡ"  45
BOUND_ADJ_G ()  "köpfig"   "#kˈœpfɪɡ"    45
BOUND_ADJ_G ()  "stellig"  "#ʃtˈɛlɪɡ"    45
BOUND_ADJ_G ()  "stöckig"  "#ʃtˈœkɪɡ"    50
BOUND_ADJ_G ()  "stufig"   "#ʃtˈuːfɪɡ"   50
BOUND_ADJ_G ()  "teilig"   "#tˈaɪlɪɡ"    45
BOUND_ADJ_G ()  "seitig"   "#zˈaɪtɪɡ"    45
BOUND_ADJ_G ()  "spurig"   "#ʃpˈuːrɪɡ"   55
BOUND_ADJ_G ()  "malig"    "#mˈaːlɪɡ"    45
BOUND_ADJ_G ()  "fach"     "#fˈax"       35
BOUND_ADJ_G ()  "prozentig"  "#protsˈɛntɪɡ"  45

# schritt-weise, glücklich-erweise, gesundheit-s-halber, 3-mal
BOUND_ADV_G ()       "weise"     "#vˌaɪzə"       40
BOUND_ADV_G ()       "halber"    "#hˌalbər"      55
BOUND_ADV_G ()       "wärts"     "#vˌɛrts"       55
BOUND_ADV_G ()       "mal"       "#mˌaːl"        35
ADJ_ADV_SUFFIX_G ()  "erweise"   "ər#vˌaɪzə"     50
ADJ_ADV_SUFFIX_G ()  "ermaßen"   "ər#mˌaːsən"    65

# ---- Verbs: ver-link-en, engag-ier-en

VERB_PREFIX_G ()  "be"    "bə"    50
VERB_PREFIX_G ()  "ent"   "ɛnt"   55
VERB_PREFIX_G ()  "er"    "ɛɐ̯"    58
VERB_PREFIX_G ()  "ver"   "fɛɐ̯"   45
VERB_PREFIX_G ()  "zer"   "tsɛɐ̯"  60
VERB_PREFIX_G ()  "miss"  "mɪs"   70
VERB_PREFIX_G ()  "über"  "yːbɐ"  60
VERB_PREFIX_G ()  "unter" "ʊntɐ"  65
VERB_PREFIX_G ()  "de"    "de"    75
VERB_PREFIX_G ()  "re"    "re"    75
IER_G ()          "ier"   "ˈiːr"  10

# un-klar, ur-alt
ADJ_PREFIX_G ()  "un"  "ˈʊn"  40
ADJ_PREFIX_G ()  "ur"  "ˈuːr" 70

# Learned prefixes that English has too: anti-kapitalistisch, pseudo-liberal, Multi-talent
MODIFIER_G ()  "anti"    "ˈanti"     95
MODIFIER_G ()  "hyper"   "hˈyːpɐ"   110
MODIFIER_G ()  "meta"    "mˈeːta"   115
MODIFIER_G ()  "multi"   "mˈʊlti"   105
MODIFIER_G ()  "neo"     "nˈeːo"    110
MODIFIER_G ()  "pro"     "prˈoː"    110  :BEFORE "-"
MODIFIER_G ()  "pseudo"  "psˈɔʏdo"  105
MODIFIER_G ()  "quasi"   "kvˈaːzi"  115
MODIFIER_G ()  "semi"    "zˈeːmi"   115
MODIFIER_G ()  "ultra"   "ˈʊltra"   110

# ---- What the last letters of an unknown stem say of its class

constituent NOUN_HINT_G (SG_CLASS, PL_CLASS, GENDER) ;
NOUN_HINT_G (sg_0,pl_en,f)    ""  ""  0  :AFTER "(?i:ion|tät|[ae]nz|ik|ur|ei)"
NOUN_HINT_G (sg_0,pl_n,f)     ""  ""  3  :AFTER "(?i:e)"
NOUN_HINT_G (sg_en,pl_en,m)   ""  ""  3  :AFTER "(?i:ist|[ae]nt|[ai]t)"
NOUN_HINT_G (sg_s,pl_0,m)     ""  ""  3  :AFTER "(?i:e[rl])"
ADJ_HINT_G ()                 ""  ""  0  :AFTER "(?i:isch|ig|lich|iv|ell|al|ös|är|[ae]nt|[ai]bel)"
VERB_HINT_G ()                ""  ""  0  :AFTER "(?i:ier)"
