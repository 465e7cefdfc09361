# Prefixes and suffixes. With the stem's penalty, each gives the cost of a word that no list has.

# What joins a stem to a suffix: barc-h-etta, stori-c-amente, occh-i-one
JOINT_I (co|ca,soft)            "h"             "" 0
JOINT_I (ico,hard)              "c"             "k" 0
JOINT_I (ico,soft)              "c"             "tʃ" 0
JOINT_I (ico,soft)              "ch"            "k" 10
JOINT_I (ogo,hard)              "g"             "ɡ" 0
JOINT_I (ogo,soft)              "g"             "dʒ" 0
JOINT_I (io|cia,hard)           "i"             "j" 0

# Diminutives, augmentatives and pejoratives
ALTERATIVE_I (soft,o,m)         "in"            "ˈin" 50
ALTERATIVE_I (soft,o,m)         "ett"           "ˈett" 52
ALTERATIVE_I (soft,o,m)         "ell"           "ˈɛll" 66
ALTERATIVE_I (soft,o,m)         "icell"         "itʃˈɛll" 72
ALTERATIVE_I (soft,o,m)         "icin"          "itʃˈin" 72
ALTERATIVE_I (soft,o,m)         "cin"           "tʃˈin" 66
ALTERATIVE_I (soft,o,m)         "olin"          "olˈin" 70
ALTERATIVE_I (soft,o,m)         "ettin"         "ettˈin" 72
ALTERATIVE_I (soft,o,m)         "erell"         "erˈɛll" 76
ALTERATIVE_I (soft,a,f)         "in"            "ˈin" 50
ALTERATIVE_I (soft,a,f)         "ett"           "ˈett" 52
ALTERATIVE_I (soft,a,f)         "ell"           "ˈɛll" 66
ALTERATIVE_I (soft,a,f)         "icell"         "itʃˈɛll" 72
ALTERATIVE_I (soft,a,f)         "icin"          "itʃˈin" 72
ALTERATIVE_I (soft,a,f)         "cin"           "tʃˈin" 66
ALTERATIVE_I (soft,a,f)         "olin"          "olˈin" 70
ALTERATIVE_I (soft,a,f)         "ettin"         "ettˈin" 72
ALTERATIVE_I (soft,a,f)         "erell"         "erˈɛll" 76
ALTERATIVE_I (hard,e,?)         "on"            "ˈon" 58
ALTERATIVE_I (hard,a,f)         "on"            "ˈon" 64
ALTERATIVE_I (hard,a,f)         "ott"           "ˈɔtt" 72
ALTERATIVE_I (hard,a,f)         "astr"          "ˈastr" 80
ALTERATIVE_I (hard,a,f)         "uzz"           "ˈutts" 78
ALTERATIVE_I (hard,o,m)         "ott"           "ˈɔtt" 70
ALTERATIVE_I (hard,o,m)         "astr"          "ˈastr" 80
ALTERATIVE_I (hard,o,m)         "uzz"           "ˈutts" 78
ALTERATIVE_I (hard,o,m)         "oncin"         "ontʃˈin" 74
ALTERATIVE_I (hard,o,m)         "acchiott"      "akkjˈɔtt" 80
ALTERATIVE_I (hard,io,m)        "acc"           "ˈattʃ" 64
ALTERATIVE_I (hard,io,m)        "ucc"           "ˈuttʃ" 68
ALTERATIVE_I (hard,cia,f)       "acc"           "ˈattʃ" 64
ALTERATIVE_I (hard,cia,f)       "ucc"           "ˈuttʃ" 68

# Nouns from nouns and adjectives
NOUN_SUFFIX_I (soft,null,f)     "ità"           "itˈa" 48
NOUN_SUFFIX_I (soft,null,f)     "età"           "etˈa" 70
NOUN_SUFFIX_I (soft,a,f)        "ezz"           "ˈetts" 56
NOUN_SUFFIX_I (soft,a,f)        "eri"           "erˈi" 62
NOUN_SUFFIX_I (soft,o,m)        "ism"           "ˈizm" 54
NOUN_SUFFIX_I (soft,ma,?)       "ist"           "ˈist" 54
NOUN_SUFFIX_I (soft,e,m)        "ier"           "jˈɛr" 68
NOUN_SUFFIX_I (soft,a,f)        "ier"           "jˈɛr" 68
NOUN_SUFFIX_I (hard,a,f)        "at"            "ˈat" 62
NOUN_SUFFIX_I (hard,e,f)        "aggin"         "ˈaddʒin" 76
NOUN_SUFFIX_I (hard,o,m)        "aiol"          "ajˈɔl" 76
NOUN_SUFFIX_I (hard,io,m)       "a"             "ˈa" 72

# Adjectives and verbs from nouns and adjectives
SUPERLATIVE_I ()                "issim"         "ˈissim" 42
ADJ_SUFFIX_I (soft,o)           "in"            "ˈin" 52
ADJ_SUFFIX_I (soft,o)           "ett"           "ˈett" 60
ADJ_SUFFIX_I (soft,o)           "ian"           "jˈan" 62
ADJ_SUFFIX_I (soft,o)           "ifer"          "ˈifer" 75
ADJ_SUFFIX_I (soft,ico)         "isti"          "ˈisti" 54
ADJ_SUFFIX_I (soft,co)          "esc"           "ˈesk" 62
ADJ_SUFFIX_I (soft,e)           "iform"         "ifˈorm" 75
ADJ_SUFFIX_I (soft,e)           "evol"          "ˈevol" 72
ADJ_SUFFIX_I (soft,e)           "es"            "ˈez" 70
ADJ_SUFFIX_I (hard,o)           "os"            "ˈoz" 56
ADJ_SUFFIX_I (hard,o)           "astr"          "ˈastr" 66
ADJ_SUFFIX_I (hard,o)           "ott"           "ˈɔtt" 68
ADJ_SUFFIX_I (hard,o)           "ognol"         "ˈoɲɲol" 75
ADJ_SUFFIX_I (hard,e)           "al"            "ˈal" 58
ADJ_SUFFIX_I (hard,e)           "oid"           "ˈɔid" 70
VERB_SUFFIX_I (soft)            "izz"           "ˈiddz" 56

# Nouns and adjectives from verbs
ACTION_SUFFIX_I (are,e,m)       "ator"          "atˈor" 48
ACTION_SUFFIX_I (ere|ire,e,m)   "itor"          "itˈor" 54
ACTION_SUFFIX_I (are,e,f)       "azion"         "attsjˈon" 48
ACTION_SUFFIX_I (are,e,f)       "atric"         "atrˈitʃ" 58
ACTION_SUFFIX_I (ere|ire,e,f)   "izion"         "ittsjˈon" 60
ACTION_SUFFIX_I (ere|ire,e,f)   "itric"         "itrˈitʃ" 62
ACTION_SUFFIX_I (are,o,m)       "ament"         "amˈent" 48
ACTION_SUFFIX_I (ere|ire,o,m)   "iment"         "imˈent" 52
ACTION_SUFFIX_I (are,a,f)       "atur"          "atˈur" 56
ACTION_SUFFIX_I (ere|ire,a,f)   "itur"          "itˈur" 60
ACTION_SUFFIX_I (are,io,m)      "agg"           "ˈaddʒ" 64
ACTION_SUFFIX_I (are,io,m)      "ato"           "atˈo" 72
ABILITY_SUFFIX_I (are,e)        "abil"          "ˈabil" 48
ABILITY_SUFFIX_I (are,e)        "ant"           "ˈant" 48
ABILITY_SUFFIX_I (ere|ire,e)    "ibil"          "ˈibil" 52
ABILITY_SUFFIX_I (ere|ire,e)    "ent"           "ˈɛnt" 52
ABILITY_SUFFIX_I (are,o)        "ativ"          "atˈiv" 60
ABILITY_SUFFIX_I (are,io)       "ator"          "atˈɔr" 64

# Adverbs
MENTE_I (o|co)                  "amente"        "amˈente" 42
MENTE_I (ico)                   "camente"       "kamˈente" 42
MENTE_I (ogo)                   "gamente"       "ɡamˈente" 42
MENTE_I (io|cia)                "iamente"       "jamˈente" 42
MENTE_I (e)                     "emente"        "emˈente" 42
MENTE_I (e)                     "mente"         "mˈente" 42 :AFTER "[aeiou][lr]"

# Prefixes of verbs
PREF_I ()                       "ri"            "ri" 38
PREF_I ()                       "re"            "re" 62
PREF_I ()                       "pre"           "pre" 56
PREF_I ()                       "de"            "de" 62
PREF_I ()                       "dis"           "dis" 62
PREF_I ()                       "auto"          "auto" 58
PREF_I ()                       "co"            "ko" 68
PREF_I ()                       "sovra"         "sovra" 66
PREF_I ()                       "sopra"         "sopra" 70
PREF_I ()                       "sotto"         "sotto" 66
PREF_I ()                       "stra"          "stra" 66
PREF_I ()                       "contro"        "kontro" 68
PREF_I ()                       "inter"         "inter" 70
PREF_I ()                       "tele"          "tele" 74
PREF_I ()                       "retro"         "retro" 76
PREF_I ()                       "mal"           "mal" 74
PREF_I ()                       "ben"           "ben" 80
PREF_I ()                       "super"         "super" 72
PREF_I ()                       "iper"          "iper" 76
PREF_I ()                       "s"             "s" 60 :BEFORE "[bcdfgmnprtv]"

# Prefixes and combining forms of nouns and adjectives
NEGATIVE_PREFIX_I ()            "in"            "in" 56
NEGATIVE_PREFIX_I ()            "dis"           "dis" 70
NEGATIVE_PREFIX_I ()            "im"            "im" 56 :BEFORE "[bmp]"
NEGATIVE_PREFIX_I ()            "il"            "il" 56 :BEFORE "l"
NEGATIVE_PREFIX_I ()            "ir"            "ir" 56 :BEFORE "r"
PREFIX_I ()                     "anti"          "anti" 48
PREFIX_I ()                     "auto"          "auto" 52
PREFIX_I ()                     "super"         "super" 52
PREFIX_I ()                     "pre"           "pre" 54
PREFIX_I ()                     "post"          "pˈɔst" 58
PREFIX_I ()                     "semi"          "semi" 56
PREFIX_I ()                     "micro"         "mikro" 54
PREFIX_I ()                     "macro"         "makro" 62
PREFIX_I ()                     "mini"          "mini" 56
PREFIX_I ()                     "maxi"          "maksi" 62
PREFIX_I ()                     "mega"          "mˈɛɡa" 60
PREFIX_I ()                     "multi"         "multi" 56
PREFIX_I ()                     "pluri"         "pluri" 62
PREFIX_I ()                     "poli"          "pˈɔli" 66
PREFIX_I ()                     "mono"          "mˈɔno" 62
PREFIX_I ()                     "bi"            "bi" 68
PREFIX_I ()                     "tri"           "tri" 70
PREFIX_I ()                     "iper"          "iper" 58
PREFIX_I ()                     "ipo"           "ipo" 68
PREFIX_I ()                     "ultra"         "ultra" 60
PREFIX_I ()                     "extra"         "ˈɛkstra" 58
PREFIX_I ()                     "inter"         "inter" 58
PREFIX_I ()                     "intra"         "intra" 66
PREFIX_I ()                     "infra"         "infra" 70
PREFIX_I ()                     "sub"           "sub" 62
PREFIX_I ()                     "sotto"         "sotto" 58
PREFIX_I ()                     "sopra"         "sopra" 68
PREFIX_I ()                     "sovra"         "sovra" 64
PREFIX_I ()                     "contro"        "kontro" 60
PREFIX_I ()                     "co"            "ko" 68
PREFIX_I ()                     "ri"            "ri" 62
PREFIX_I ()                     "neo"           "nˈɛo" 56
PREFIX_I ()                     "vice"          "vitʃe" 60
PREFIX_I ()                     "ex"            "ˈɛks" 62
PREFIX_I ()                     "pro"           "pro" 70
PREFIX_I ()                     "filo"          "filo" 66
PREFIX_I ()                     "para"          "para" 68
PREFIX_I ()                     "pseudo"        "psˈɛudo" 62
PREFIX_I ()                     "stra"          "stra" 66
PREFIX_I ()                     "arci"          "artʃi" 70
PREFIX_I ()                     "trans"         "trans" 68
PREFIX_I ()                     "retro"         "rˈɛtro" 68
PREFIX_I ()                     "tele"          "tˈɛle" 62
PREFIX_I ()                     "radio"         "radjo" 62
PREFIX_I ()                     "foto"          "fˈɔto" 60
PREFIX_I ()                     "video"         "video" 58
PREFIX_I ()                     "audio"         "audjo" 68
PREFIX_I ()                     "euro"          "ˈɛuro" 62
PREFIX_I ()                     "eco"           "ˈɛko" 60
PREFIX_I ()                     "bio"           "bio" 56
PREFIX_I ()                     "geo"           "dʒˈɛo" 64
PREFIX_I ()                     "aero"          "aˈɛro" 68
PREFIX_I ()                     "agro"          "aɡro" 68
PREFIX_I ()                     "astro"         "astro" 72
PREFIX_I ()                     "cardio"        "kardjo" 70
PREFIX_I ()                     "cine"          "tʃine" 70
PREFIX_I ()                     "cripto"        "kripto" 72
PREFIX_I ()                     "crono"         "krˈɔno" 72
PREFIX_I ()                     "elettro"       "elˈɛttro" 62
PREFIX_I ()                     "endo"          "endo" 72
PREFIX_I ()                     "etno"          "ˈɛtno" 72
PREFIX_I ()                     "fito"          "fito" 72
PREFIX_I ()                     "idro"          "idro" 66
PREFIX_I ()                     "immuno"        "immuno" 70
PREFIX_I ()                     "meta"          "meta" 68
PREFIX_I ()                     "moto"          "mˈɔto" 68
PREFIX_I ()                     "nano"          "nano" 68
PREFIX_I ()                     "neuro"         "nˈɛuro" 62
PREFIX_I ()                     "omo"           "ˈɔmo" 72
PREFIX_I ()                     "etero"         "ˈɛtero" 72
PREFIX_I ()                     "paleo"         "paleo" 72
PREFIX_I ()                     "proto"         "prˈɔto" 68
PREFIX_I ()                     "psico"         "psiko" 62
PREFIX_I ()                     "socio"         "sˈɔtʃo" 66
PREFIX_I ()                     "tecno"         "tˈɛkno" 68
PREFIX_I ()                     "termo"         "tˈɛrmo" 66
PREFIX_I ()                     "turbo"         "turbo" 74
PREFIX_I ()                     "zoo"           "dzoo" 74
PREFIX_I ()                     "italo"         "ˈitalo" 66
PREFIX_I ()                     "afro"          "afro" 70
PREFIX_I ()                     "anglo"         "anɡlo" 70
PREFIX_I ()                     "franco"        "franko" 72
PREFIX_I ()                     "indo"          "indo" 74
PREFIX_I ()                     "capo"          "kapo" 64
PREFIX_I ()                     "centro"        "tʃˈɛntro" 68
PREFIX_I ()                     "nord"          "nˈɔrd" 68
PREFIX_I ()                     "sud"           "sud" 68
PREFIX_I ()                     "dopo"          "dopo" 70
PREFIX_I ()                     "fanta"         "fanta" 72
PREFIX_I ()                     "ciclo"         "tʃiklo" 72
PREFIX_I ()                     "magneto"       "maɲɲˈɛto" 76
PREFIX_I ()                     "quadri"        "kwadri" 74
PREFIX_I ()                     "uni"           "uni" 76
PREFIX_I ()                     "epi"           "epi" 76
PREFIX_I ()                     "peri"          "peri" 76
PREFIX_I ()                     "emo"           "emo" 76
PREFIX_I ()                     "cito"          "tʃito" 76
PREFIX_I ()                     "osteo"         "ˈɔsteo" 76
PREFIX_I ()                     "gastro"        "ɡastro" 74
PREFIX_I ()                     "eno"           "eno" 76
PREFIX_I ()                     "mal"           "mal" 74

# Verbs that start a compound: porta-ombrelli
VERBAL_PART_I ()                "porta"         "pˈɔrta" 56
VERBAL_PART_I ()                "salva"         "salva" 62
VERBAL_PART_I ()                "copri"         "kˈɔpri" 64
VERBAL_PART_I ()                "para"          "para" 68
VERBAL_PART_I ()                "lava"          "lava" 66
VERBAL_PART_I ()                "apri"          "apri" 68
VERBAL_PART_I ()                "taglia"        "taʎʎa" 66
VERBAL_PART_I ()                "spazza"        "spattsa" 72
VERBAL_PART_I ()                "asciuga"       "aʃʃuɡa" 72
VERBAL_PART_I ()                "conta"         "konta" 68
VERBAL_PART_I ()                "ferma"         "ferma" 70
VERBAL_PART_I ()                "gira"          "dʒira" 72
VERBAL_PART_I ()                "passa"         "passa" 70
VERBAL_PART_I ()                "reggi"         "rˈɛddʒi" 70
VERBAL_PART_I ()                "rompi"         "rompi" 68
VERBAL_PART_I ()                "scalda"        "skalda" 70
VERBAL_PART_I ()                "schiaccia"     "skjattʃa" 72
VERBAL_PART_I ()                "trita"         "trita" 72
VERBAL_PART_I ()                "mangia"        "mandʒa" 68
VERBAL_PART_I ()                "caccia"        "kattʃa" 70
VERBAL_PART_I ()                "guarda"        "ɡwarda" 70
VERBAL_PART_I ()                "lancia"        "lantʃa" 68
VERBAL_PART_I ()                "carica"        "karika" 70
VERBAL_PART_I ()                "poggia"        "pˈɔddʒa" 72
VERBAL_PART_I ()                "segna"         "seɲɲa" 70
VERBAL_PART_I ()                "spremi"        "sprˈɛmi" 74
VERBAL_PART_I ()                "tira"          "tira" 70
VERBAL_PART_I ()                "acchiappa"     "akkjappa" 72
VERBAL_PART_I ()                "ammazza"       "ammattsa" 72
VERBAL_PART_I ()                "sblocca"       "zblˈɔkka" 74

# Elision, truncation, a capital letter, and the full stop of an initial
APOSTROPHE_I ()                 "'"             "" 0 :BEFORE "[aeiouhAEIOUHàèéìòù]"
TRUNCATION_I ()                 ""              "" 75 :AFTER "[aeiou][lnr]" :BEFORE "\s"
CAPITAL_I ()                    ""              "" 0 :AFTER "(?<!\w)" :BEFORE "[A-Z][a-z]"
FULL_STOP_I ()                  "."             "" = "" 5 :AFTER "(?<!\w)\w"
NUMBER_HYPHEN_I ()              "-"             " " = " " 15 :AFTER "[^\W\d]" :BEFORE "\d"

# Cut forms that are words of their own
ADJECTIVE_I (sg,m)              "buon"          "bwˈɔn" 83
ADJECTIVE_I (sg,?)              "buon'"         "bwˈɔn" 120
ADJECTIVE_I (sg,m)              "bel"           "bˈɛl" 83
ADJECTIVE_I (sg,?)              "bell'"         "bˈɛll" 110
ADJECTIVE_I (pl,m)              "bei"           "bˈɛi" 102
ADJECTIVE_I (pl,m)              "begli"         "bˈɛʎʎi" 130
ADJECTIVE_I (sg,?)              "gran"          "ɡrˈan" 86
ADJECTIVE_I (sg,?)              "maggior"       "maddʒˈor" 87
ADJECTIVE_I (sg,?)              "minor"         "minˈor" 112
ADJECTIVE_I (sg,?)              "miglior"       "miʎʎˈor" 95
ADJECTIVE_I (sg,?)              "peggior"       "peddʒˈor" 117
ADJECTIVE_I (sg,?)              "mezz'"         "mˈɛddz" 104
ADJECTIVE_I (?,?)               "ex"            "ˈɛks" 84
NOUN_I (sg,m)                   "signor"        "siɲɲˈor" 98
NOUN_I (sg,m)                   "dottor"        "dottˈor" 106
NOUN_I (sg,m)                   "professor"     "professˈor" 108
NOUN_I (sg,m)                   "ingegner"      "indʒeɲɲˈɛr" 128
NOUN_I (sg,m)                   "monsignor"     "monsiɲɲˈor" 118
NOUN_I (sg,m)                   "mar"           "mˈar" 106
NOUN_I (sg,m)                   "mal"           "mˈal" 106
NOUN_I (sg,m)                   "fior"          "fjˈor" 122
NOUN_I (sg,m)                   "cuor"          "kwˈɔr" 122
NOUN_I (sg,m)                   "amor"          "amˈor" 116
NOUN_I (sg,f)                   "val"           "vˈal" 108
NOUN_I (?,m)                    "re"            "rˈe⁺" 82
NOUN_I (?,m)                    "tè"            "tˈɛ" 108
NOUN_I (?,m)                    "dì"            "dˈi" 120
NOUN_I (?,m)                    "sì"            "sˈi" 105
NOUN_I (?,m)                    "no"            "nˈɔ" 100
NOUN_I (?,f)                    "e-mail"        "imˈɛil" 108 :LOAN en "email"
NOUN_I (?,f)                    "tv"            "tivvˈu" = "tivù" 88
