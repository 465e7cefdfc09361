# Productive affixes that leave their stem's sounds alone. Words that they often make are listed
# whole, so these penalties are those of a new word.

# un-read-able, re-tweet, anti-war
PREFIX_E (adjective|verb)  "un"           "ˌʌn"  62
PREFIX_E (noun|adjective)  "non"          "nˌɒn"  64
PREFIX_E (noun|adjective)  "anti"         "ˌænti"  57
PREFIX_E (noun|adjective)  "pro"          "pɹˌəʊ"  80
PREFIX_E (noun|adjective)  "post"         "pˌəʊst"  64
PREFIX_E (noun|adjective)  "semi"         "sˌɛmi"  67
PREFIX_E (noun|adjective)  "multi"        "mˌʌlti"  64
PREFIX_E (noun|adjective)  "ultra"        "ˌʌltɹə"  70
PREFIX_E (noun|adjective)  "pseudo"       "sjˌuːdəʊ"  70
PREFIX_E (noun|adjective)  "quasi"        "kwˌeɪzaɪ"  77
PREFIX_E (noun|adjective)  "neo"          "nˌiːəʊ"  80
PREFIX_E (noun|adjective)  "mid"          "mˌɪd"  74
PREFIX_E (noun|adjective)  "pan"          "pˌæn"  90
PREFIX_E (noun|adjective)  "intra"        "ˌɪntɹə"  74
PREFIX_E (noun|adjective)  "extra"        "ˌɛkstɹə"  74
PREFIX_E (noun|adjective)  "trans"        "tɹˌænz"  74
PREFIX_E (noun|adjective)  "bi"           "bˌaɪ"  87
PREFIX_E (noun|adjective)  "tri"          "tɹˌaɪ"  87
PREFIX_E (noun|adjective)  "uni"          "jˌuːni"  92
PREFIX_E (noun|adjective)  "hypo"         "hˌaɪpəʊ"  74
PREFIX_E (noun|adjective)  "proto"        "pɹˌəʊtəʊ"  74
PREFIX_E (noun|adjective|verb)  "pre"          "pɹˌiː"  70
PREFIX_E (noun|adjective|verb)  "co"           "kˌəʊ"  74
PREFIX_E (noun|adjective|verb)  "sub"          "sˌʌb"  74
PREFIX_E (noun|adjective|verb)  "super"        "sˌuːpəɹ"  64
PREFIX_E (noun|adjective|verb)  "hyper"        "hˌaɪpəɹ"  67
PREFIX_E (noun|adjective|verb)  "inter"        "ˌɪntəɹ"  67
PREFIX_E (noun|adjective|verb)  "over"         "ˌəʊvəɹ"  60
PREFIX_E (noun|adjective|verb)  "under"        "ˌʌndəɹ"  64
PREFIX_E (noun|adjective|verb)  "counter"      "kˌaʊntəɹ"  67
PREFIX_E (noun|adjective|verb)  "self"         "sˌɛlf"  60
PREFIX_E (noun|adjective|verb)  "auto"         "ˌɔːtəʊ"  70
PREFIX_E (noun|verb)  "re"           "ɹˌiː"  64
PREFIX_E (noun|verb)  "mis"          "mˌɪs"  74
PREFIX_E (noun|verb)  "de"           "dˌiː"  74
PREFIX_E (noun|verb)  "dis"          "dˌɪs"  80
PREFIX_E (noun|verb)  "fore"         "fˌɔːɹ"  77
PREFIX_E (verb)  "out"          "ˌaʊt"  74
PREFIX_E (verb)  "be"           "bɪ"  94
PREFIX_E (adjective)  "in"           "ɪn"  87
PREFIX_E (adjective)  "ir"           "ɪ"  82  :BEFORE "r"
PREFIX_E (adjective)  "il"           "ɪ"  82  :BEFORE "l"
PREFIX_E (adjective)  "im"           "ɪm"  87  :BEFORE "[bp]"
PREFIX_E (noun)  "ex"           "ˌɛks"  80
PREFIX_E (noun)  "vice"         "vˌaɪs"  74
PREFIX_E (noun)  "mini"         "mˈɪni"  67
PREFIX_E (noun)  "arch"         "ˌɑːtʃ"  80
PREFIX_E (noun)  "step"         "stˈɛp"  80
PREFIX_E (noun)  "e-"           "ˈiː"  77

# Learned first parts: bio-terror, nano-punk
PREFIX_E (noun|adjective|verb)  "micro"        "mˌaɪkɹəʊ"  64
PREFIX_E (noun|adjective|verb)  "macro"        "mˌækɹəʊ"  74
PREFIX_E (noun|adjective|verb)  "nano"         "nˌænəʊ"  70
PREFIX_E (noun|adjective|verb)  "mega"         "mˌɛɡə"  70
PREFIX_E (noun|adjective|verb)  "meta"         "mˌɛtə"  72
PREFIX_E (noun|adjective|verb)  "bio"          "bˌaɪəʊ"  74
PREFIX_E (noun|adjective|verb)  "geo"          "dʒˌiːəʊ"  82
PREFIX_E (noun|adjective|verb)  "eco"          "ˌiːkəʊ"  80
PREFIX_E (noun|adjective|verb)  "cyber"        "sˌaɪbəɹ"  68
PREFIX_E (noun|adjective|verb)  "crypto"       "kɹˌɪptəʊ"  74
PREFIX_E (noun|adjective|verb)  "tele"         "tˌɛlɪ"  74
PREFIX_E (noun|adjective|verb)  "photo"        "fˌəʊtəʊ"  70
PREFIX_E (noun|adjective|verb)  "radio"        "ɹˌeɪdiəʊ"  74
PREFIX_E (noun|adjective|verb)  "electro"      "ɪlˌɛktɹəʊ"  72
PREFIX_E (noun|adjective|verb)  "hydro"        "hˌaɪdɹəʊ"  74
PREFIX_E (noun|adjective|verb)  "thermo"       "θˌɜːməʊ"  74
PREFIX_E (noun|adjective|verb)  "neuro"        "njˌʊəɹəʊ"  70
PREFIX_E (noun|adjective|verb)  "psycho"       "sˌaɪkəʊ"  74
PREFIX_E (noun|adjective)  "mono"         "mˌɒnəʊ"  74
PREFIX_E (noun|adjective)  "poly"         "pˌɒli"  72
PREFIX_E (noun|adjective)  "para"         "pˌæɹə"  76
PREFIX_E (noun|adjective)  "aero"         "ˌɛəɹəʊ"  77
PREFIX_E (noun|adjective)  "agro"         "ˌæɡɹəʊ"  80
PREFIX_E (noun|adjective)  "astro"        "ˌæstɹəʊ"  77
PREFIX_E (noun|adjective)  "cardio"       "kˌɑːdiəʊ"  78
PREFIX_E (noun|adjective)  "chrono"       "kɹˌɒnəʊ"  80
PREFIX_E (noun|adjective)  "cryo"         "kɹˌaɪəʊ"  78
PREFIX_E (noun|adjective)  "cyto"         "sˌaɪtəʊ"  78
PREFIX_E (noun|adjective)  "endo"         "ˌɛndəʊ"  78
PREFIX_E (noun|adjective)  "ethno"        "ˌɛθnəʊ"  78
PREFIX_E (noun|adjective)  "euro"         "jˌʊəɹəʊ"  74
PREFIX_E (noun|adjective)  "exo"          "ˌɛksəʊ"  90
PREFIX_E (noun|adjective)  "gastro"       "ɡˌæstɹəʊ"  80
PREFIX_E (noun|adjective)  "giga"         "ɡˌɪɡə"  80
PREFIX_E (noun|adjective)  "hetero"       "hˌɛtəɹəʊ"  78
PREFIX_E (noun|adjective)  "homo"         "hˌəʊməʊ"  78
PREFIX_E (noun|adjective)  "immuno"       "ˌɪmjʊnəʊ"  78
PREFIX_E (noun|adjective)  "infra"        "ˌɪnfɹə"  80
PREFIX_E (noun|adjective)  "iso"          "ˌaɪsəʊ"  88
PREFIX_E (noun|adjective)  "kilo"         "kˌɪlə"  80
PREFIX_E (noun|adjective)  "milli"        "mˌɪlɪ"  80
PREFIX_E (noun|adjective)  "myco"         "mˌaɪkəʊ"  80
PREFIX_E (noun|adjective)  "omni"         "ˌɒmnɪ"  80
PREFIX_E (noun|adjective)  "ortho"        "ˌɔːθəʊ"  80
PREFIX_E (noun|adjective)  "osteo"        "ˌɒstiəʊ"  80
PREFIX_E (noun|adjective)  "palaeo"       "pˌæliəʊ"  78
PREFIX_E (noun|adjective)  "paleo"        "pˌeɪliəʊ"  78
PREFIX_E (noun|adjective)  "phyto"        "fˌaɪtəʊ"  78
PREFIX_E (noun|adjective)  "pyro"         "pˌaɪɹəʊ"  80
PREFIX_E (noun|adjective)  "retro"        "ɹˌɛtɹəʊ"  78
PREFIX_E (noun|adjective)  "socio"        "sˌəʊsiəʊ"  76
PREFIX_E (noun|adjective)  "supra"        "sˌuːpɹə"  80
PREFIX_E (noun|adjective)  "techno"       "tˌɛknəʊ"  76
PREFIX_E (noun|adjective)  "tetra"        "tˌɛtɹə"  80
PREFIX_E (noun|adjective)  "xeno"         "zˌɛnəʊ"  80
PREFIX_E (noun|adjective)  "anglo"        "ˌæŋɡləʊ"  76
PREFIX_E (noun|adjective)  "afro"         "ˌæfɹəʊ"  78
PREFIX_E (noun|adjective)  "indo"         "ˌɪndəʊ"  78
PREFIX_E (noun|adjective)  "franco"       "fɹˌæŋkəʊ"  80
PREFIX_E (noun|adjective)  "sino"         "sˌaɪnəʊ"  80

# The features are the class of the stem and the class of the new word.
# kind-ness, quick-ly, green-ish
SUFFIX_E (adjective,adverb)  "ly"           "li"  49
SUFFIX_E (adjective,adverb)  "ally"         "li"  44  :AFTER "ic"
SUFFIX_E (adjective,noun)  "ness"         "nəs"  54
SUFFIX_E (adjective,noun)  "ism"          "ɪzəm"  69
SUFFIX_E (adjective,noun)  "ist"          "ɪst"  72
SUFFIX_E (adjective,adjective)  "ish"          "ɪʃ"  69

# read-er, read-able
SUFFIX_E (verb,noun)  "er"           "əɹ"  54
SUFFIX_E (verb,noun)  "ing"          "ɪŋ"  64
SUFFIX_E (verb,noun)  "ee"           "ˈiː"  86
SUFFIX_E (verb,noun)  "age"          "ɪdʒ"  84
SUFFIX_E (verb,noun)  "ment"         "mənt"  72  :AFTER "[^e]"
SUFFIX_E (verb,noun)  "ement"        "mənt"  72
SUFFIX_E (verb,adjective)  "able"         "əbəl"  59
SUFFIX_E (verb,adjective)  "eable"        "əbəl"  69
SUFFIX_E (verb,adverb)  "ingly"        "ɪŋli"  69

# friend-ship, home-less, Thatcher-ism
SUFFIX_E (noun,noun)  "ism"          "ɪzəm"  66
SUFFIX_E (noun,noun)  "ist"          "ɪst"  66
SUFFIX_E (noun,noun)  "er"           "əɹ"  69
SUFFIX_E (noun,noun)  "ship"         "ʃɪp"  69
SUFFIX_E (noun,noun)  "hood"         "hʊd"  72
SUFFIX_E (noun,noun)  "dom"          "dəm"  74
SUFFIX_E (noun,noun)  "ite"          "aɪt"  76
SUFFIX_E (noun,noun)  "let"          "lət"  79
SUFFIX_E (noun,noun)  "ful"          "fʊl"  79
SUFFIX_E (noun,noun)  "ry"           "ɹi"  82
SUFFIX_E (noun,noun)  "ery"          "əɹi"  82
SUFFIX_E (noun,noun)  "man"          "mən"  66
SUFFIX_E (noun,noun)  "ware"         "wˌɛəɹ"  74
SUFFIX_E (noun,noun)  "phobia"       "#fˈəʊbiə"  76
SUFFIX_E (noun,noun)  "phobe"        "fˌəʊb"  82
SUFFIX_E (noun,noun)  "phile"        "fˌaɪl"  82
SUFFIX_E (noun,adjective)  "less"         "ləs"  59
SUFFIX_E (noun,adjective)  "like"         "lˌaɪk"  62
SUFFIX_E (noun,adjective)  "ful"          "fəl"  72
SUFFIX_E (noun,adjective)  "ish"          "ɪʃ"  66
SUFFIX_E (noun,adjective)  "y"            "i"  66
SUFFIX_E (noun,adjective)  "ed"           "d"  66
SUFFIX_E (noun,adjective)  "esque"        "ˈɛsk"  76
SUFFIX_E (noun,adjective)  "ous"          "əs"  79
SUFFIX_E (noun,adjective)  "al"           "əl"  82
SUFFIX_E (noun,adjective)  "free"         "fɹˌiː"  72
SUFFIX_E (noun,adjective)  "proof"        "pɹˌuːf"  74
SUFFIX_E (noun,adjective)  "worthy"       "wˌɜːði"  79
SUFFIX_E (noun,adjective)  "wide"         "wˌaɪd"  76
SUFFIX_E (noun,adverb)  "wise"         "wˌaɪz"  72
SUFFIX_E (noun,adverb)  "wards"        "wədz"  82
SUFFIX_E (noun,adverb)  "ward"         "wəd"  82

# Thatcher-ise, modern-ize
VERB_SUFFIX_E ()  "is"           "aɪz"  72
VERB_SUFFIX_E ()  "iz"           "aɪz"  69
SUFFIX_E (noun|adjective,noun)  "isation"      "aɪzˈeɪʃən"  76
SUFFIX_E (noun|adjective,noun)  "ization"      "aɪzˈeɪʃən"  74
