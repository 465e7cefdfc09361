# Productive affixes that leave their stem's sounds alone. Words that they often make are listed
# whole, so these penalties are those of a new word.

# un-read-able, re-tweet, anti-war
PREFIX_E (adjective|verb)  "un"           "ˌʌn"  40
PREFIX_E (noun|adjective)  "non"          "nˌɒn"  42
PREFIX_E (noun|adjective)  "anti"         "ˌænti"  45
PREFIX_E (noun|adjective)  "pro"          "pɹˌəʊ"  58
PREFIX_E (noun|adjective)  "post"         "pˌəʊst"  52
PREFIX_E (noun|adjective)  "semi"         "sˌɛmi"  55
PREFIX_E (noun|adjective)  "multi"        "mˌʌlti"  52
PREFIX_E (noun|adjective)  "ultra"        "ˌʌltɹə"  58
PREFIX_E (noun|adjective)  "pseudo"       "sjˌuːdəʊ"  58
PREFIX_E (noun|adjective)  "quasi"        "kwˌeɪzaɪ"  65
PREFIX_E (noun|adjective)  "neo"          "nˌiːəʊ"  58
PREFIX_E (noun|adjective)  "mid"          "mˌɪd"  52
PREFIX_E (noun|adjective)  "pan"          "pˌæn"  68
PREFIX_E (noun|adjective)  "intra"        "ˌɪntɹə"  62
PREFIX_E (noun|adjective)  "extra"        "ˌɛkstɹə"  62
PREFIX_E (noun|adjective)  "trans"        "tɹˌænz"  62
PREFIX_E (noun|adjective)  "bi"           "bˌaɪ"  65
PREFIX_E (noun|adjective)  "tri"          "tɹˌaɪ"  65
PREFIX_E (noun|adjective)  "uni"          "jˌuːni"  70
PREFIX_E (noun|adjective)  "hypo"         "hˌaɪpəʊ"  62
PREFIX_E (noun|adjective)  "proto"        "pɹˌəʊtəʊ"  62
PREFIX_E (noun|adjective|verb)  "pre"          "pɹˌiː"  48
PREFIX_E (noun|adjective|verb)  "co"           "kˌəʊ"  52
PREFIX_E (noun|adjective|verb)  "sub"          "sˌʌb"  52
PREFIX_E (noun|adjective|verb)  "super"        "sˌuːpəɹ"  52
PREFIX_E (noun|adjective|verb)  "hyper"        "hˌaɪpəɹ"  55
PREFIX_E (noun|adjective|verb)  "inter"        "ˌɪntəɹ"  55
PREFIX_E (noun|adjective|verb)  "over"         "ˌəʊvəɹ"  48
PREFIX_E (noun|adjective|verb)  "under"        "ˌʌndəɹ"  52
PREFIX_E (noun|adjective|verb)  "counter"      "kˌaʊntəɹ"  55
PREFIX_E (noun|adjective|verb)  "self"         "sˌɛlf"  48
PREFIX_E (noun|adjective|verb)  "auto"         "ˌɔːtəʊ"  58
PREFIX_E (noun|verb)  "re"           "ɹˌiː"  42
PREFIX_E (noun|verb)  "mis"          "mˌɪs"  52
PREFIX_E (noun|verb)  "de"           "dˌiː"  52
PREFIX_E (noun|verb)  "dis"          "dˌɪs"  58
PREFIX_E (noun|verb)  "fore"         "fˌɔːɹ"  65
PREFIX_E (verb)  "out"          "ˌaʊt"  52
PREFIX_E (verb)  "be"           "bɪ"  72
PREFIX_E (adjective)  "in"           "ɪn"  65
PREFIX_E (adjective)  "ir"           "ɪ"  60  :BEFORE "r"
PREFIX_E (adjective)  "il"           "ɪ"  60  :BEFORE "l"
PREFIX_E (adjective)  "im"           "ɪm"  65  :BEFORE "[bp]"
PREFIX_E (noun)  "ex"           "ˌɛks"  58
PREFIX_E (noun)  "vice"         "vˌaɪs"  62
PREFIX_E (noun)  "mini"         "mˈɪni"  55
PREFIX_E (noun)  "arch"         "ˌɑːtʃ"  68
PREFIX_E (noun)  "step"         "stˈɛp"  68
PREFIX_E (noun)  "e-"           "ˈiː"  55

# Learned first parts: bio-terror, nano-punk
PREFIX_E (noun|adjective|verb)  "micro"        "mˌaɪkɹəʊ"  52
PREFIX_E (noun|adjective|verb)  "macro"        "mˌækɹəʊ"  62
PREFIX_E (noun|adjective|verb)  "nano"         "nˌænəʊ"  58
PREFIX_E (noun|adjective|verb)  "mega"         "mˌɛɡə"  58
PREFIX_E (noun|adjective|verb)  "meta"         "mˌɛtə"  60
PREFIX_E (noun|adjective|verb)  "bio"          "bˌaɪəʊ"  52
PREFIX_E (noun|adjective|verb)  "geo"          "dʒˌiːəʊ"  60
PREFIX_E (noun|adjective|verb)  "eco"          "ˌiːkəʊ"  58
PREFIX_E (noun|adjective|verb)  "cyber"        "sˌaɪbəɹ"  56
PREFIX_E (noun|adjective|verb)  "crypto"       "kɹˌɪptəʊ"  62
PREFIX_E (noun|adjective|verb)  "tele"         "tˌɛlɪ"  62
PREFIX_E (noun|adjective|verb)  "photo"        "fˌəʊtəʊ"  58
PREFIX_E (noun|adjective|verb)  "radio"        "ɹˌeɪdiəʊ"  62
PREFIX_E (noun|adjective|verb)  "electro"      "ɪlˌɛktɹəʊ"  60
PREFIX_E (noun|adjective|verb)  "hydro"        "hˌaɪdɹəʊ"  62
PREFIX_E (noun|adjective|verb)  "thermo"       "θˌɜːməʊ"  62
PREFIX_E (noun|adjective|verb)  "neuro"        "njˌʊəɹəʊ"  58
PREFIX_E (noun|adjective|verb)  "psycho"       "sˌaɪkəʊ"  62
PREFIX_E (noun|adjective)  "mono"         "mˌɒnəʊ"  62
PREFIX_E (noun|adjective)  "poly"         "pˌɒli"  60
PREFIX_E (noun|adjective)  "para"         "pˌæɹə"  64
PREFIX_E (noun|adjective)  "aero"         "ˌɛəɹəʊ"  65
PREFIX_E (noun|adjective)  "agro"         "ˌæɡɹəʊ"  68
PREFIX_E (noun|adjective)  "astro"        "ˌæstɹəʊ"  65
PREFIX_E (noun|adjective)  "cardio"       "kˌɑːdiəʊ"  66
PREFIX_E (noun|adjective)  "chrono"       "kɹˌɒnəʊ"  68
PREFIX_E (noun|adjective)  "cryo"         "kɹˌaɪəʊ"  66
PREFIX_E (noun|adjective)  "cyto"         "sˌaɪtəʊ"  66
PREFIX_E (noun|adjective)  "endo"         "ˌɛndəʊ"  66
PREFIX_E (noun|adjective)  "ethno"        "ˌɛθnəʊ"  66
PREFIX_E (noun|adjective)  "euro"         "jˌʊəɹəʊ"  62
PREFIX_E (noun|adjective)  "exo"          "ˌɛksəʊ"  68
PREFIX_E (noun|adjective)  "gastro"       "ɡˌæstɹəʊ"  68
PREFIX_E (noun|adjective)  "giga"         "ɡˌɪɡə"  68
PREFIX_E (noun|adjective)  "hetero"       "hˌɛtəɹəʊ"  66
PREFIX_E (noun|adjective)  "homo"         "hˌəʊməʊ"  66
PREFIX_E (noun|adjective)  "immuno"       "ˌɪmjʊnəʊ"  66
PREFIX_E (noun|adjective)  "infra"        "ˌɪnfɹə"  68
PREFIX_E (noun|adjective)  "iso"          "ˌaɪsəʊ"  66
PREFIX_E (noun|adjective)  "kilo"         "kˌɪlə"  68
PREFIX_E (noun|adjective)  "milli"        "mˌɪlɪ"  68
PREFIX_E (noun|adjective)  "myco"         "mˌaɪkəʊ"  68
PREFIX_E (noun|adjective)  "omni"         "ˌɒmnɪ"  68
PREFIX_E (noun|adjective)  "ortho"        "ˌɔːθəʊ"  68
PREFIX_E (noun|adjective)  "osteo"        "ˌɒstiəʊ"  68
PREFIX_E (noun|adjective)  "palaeo"       "pˌæliəʊ"  66
PREFIX_E (noun|adjective)  "paleo"        "pˌeɪliəʊ"  66
PREFIX_E (noun|adjective)  "phyto"        "fˌaɪtəʊ"  66
PREFIX_E (noun|adjective)  "pyro"         "pˌaɪɹəʊ"  68
PREFIX_E (noun|adjective)  "retro"        "ɹˌɛtɹəʊ"  66
PREFIX_E (noun|adjective)  "socio"        "sˌəʊsiəʊ"  64
PREFIX_E (noun|adjective)  "supra"        "sˌuːpɹə"  68
PREFIX_E (noun|adjective)  "techno"       "tˌɛknəʊ"  64
PREFIX_E (noun|adjective)  "tetra"        "tˌɛtɹə"  68
PREFIX_E (noun|adjective)  "xeno"         "zˌɛnəʊ"  68
PREFIX_E (noun|adjective)  "anglo"        "ˌæŋɡləʊ"  64
PREFIX_E (noun|adjective)  "afro"         "ˌæfɹəʊ"  66
PREFIX_E (noun|adjective)  "indo"         "ˌɪndəʊ"  66
PREFIX_E (noun|adjective)  "franco"       "fɹˌæŋkəʊ"  68
PREFIX_E (noun|adjective)  "sino"         "sˌaɪnəʊ"  68

# The features are the class of the stem and the class of the new word.
# kind-ness, quick-ly, green-ish
SUFFIX_E (adjective,adverb)  "ly"           "li"  35
SUFFIX_E (adjective,adverb)  "ally"         "li"  30  :AFTER "ic"
SUFFIX_E (adjective,noun)  "ness"         "nəs"  40
SUFFIX_E (adjective,noun)  "ism"          "ɪzəm"  55
SUFFIX_E (adjective,noun)  "ist"          "ɪst"  58
SUFFIX_E (adjective,adjective)  "ish"          "ɪʃ"  55

# read-er, read-able
SUFFIX_E (verb,noun)  "er"           "əɹ"  40
SUFFIX_E (verb,noun)  "ing"          "ɪŋ"  50
SUFFIX_E (verb,noun)  "ee"           "ˈiː"  72
SUFFIX_E (verb,noun)  "age"          "ɪdʒ"  70
SUFFIX_E (verb,noun)  "ment"         "mənt"  58  :AFTER "[^e]"
SUFFIX_E (verb,noun)  "ement"        "mənt"  58
SUFFIX_E (verb,adjective)  "able"         "əbəl"  45
SUFFIX_E (verb,adjective)  "eable"        "əbəl"  55
SUFFIX_E (verb,adverb)  "ingly"        "ɪŋli"  55

# friend-ship, home-less, Thatcher-ism
SUFFIX_E (noun,noun)  "ism"          "ɪzəm"  52
SUFFIX_E (noun,noun)  "ist"          "ɪst"  52
SUFFIX_E (noun,noun)  "er"           "əɹ"  55
SUFFIX_E (noun,noun)  "ship"         "ʃɪp"  55
SUFFIX_E (noun,noun)  "hood"         "hʊd"  58
SUFFIX_E (noun,noun)  "dom"          "dəm"  60
SUFFIX_E (noun,noun)  "ite"          "aɪt"  62
SUFFIX_E (noun,noun)  "let"          "lət"  65
SUFFIX_E (noun,noun)  "ful"          "fʊl"  65
SUFFIX_E (noun,noun)  "ry"           "ɹi"  68
SUFFIX_E (noun,noun)  "ery"          "əɹi"  68
SUFFIX_E (noun,noun)  "man"          "mən"  52
SUFFIX_E (noun,noun)  "ware"         "wˌɛəɹ"  60
SUFFIX_E (noun,noun)  "phobia"       "#fˈəʊbiə"  62
SUFFIX_E (noun,noun)  "phobe"        "fˌəʊb"  68
SUFFIX_E (noun,noun)  "phile"        "fˌaɪl"  68
SUFFIX_E (noun,adjective)  "less"         "ləs"  45
SUFFIX_E (noun,adjective)  "like"         "lˌaɪk"  48
SUFFIX_E (noun,adjective)  "ful"          "fəl"  58
SUFFIX_E (noun,adjective)  "ish"          "ɪʃ"  52
SUFFIX_E (noun,adjective)  "y"            "i"  52
SUFFIX_E (noun,adjective)  "ed"           "d"  52
SUFFIX_E (noun,adjective)  "esque"        "ˈɛsk"  62
SUFFIX_E (noun,adjective)  "ous"          "əs"  65
SUFFIX_E (noun,adjective)  "al"           "əl"  68
SUFFIX_E (noun,adjective)  "free"         "fɹˌiː"  58
SUFFIX_E (noun,adjective)  "proof"        "pɹˌuːf"  60
SUFFIX_E (noun,adjective)  "worthy"       "wˌɜːði"  65
SUFFIX_E (noun,adjective)  "wide"         "wˌaɪd"  62
SUFFIX_E (noun,adverb)  "wise"         "wˌaɪz"  58
SUFFIX_E (noun,adverb)  "wards"        "wədz"  68
SUFFIX_E (noun,adverb)  "ward"         "wəd"  68

# Thatcher-ise, modern-ize
VERB_SUFFIX_E ()  "is"           "aɪz"  58
VERB_SUFFIX_E ()  "iz"           "aɪz"  55
SUFFIX_E (noun|adjective,noun)  "isation"      "aɪzˈeɪʃən"  62
SUFFIX_E (noun|adjective,noun)  "ization"      "aɪzˈeɪʃən"  60
