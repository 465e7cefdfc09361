# Titles stand before a name, so their full stop ends no sentence.

TITLE_E ()  "mr"           "mˈɪstəɹ" = "mister"  76
TITLE_E ()  "mrs"          "mˈɪsɪz" = "missus"  95
TITLE_E ()  "ms"           "mˈɪz" = "miz"  105
TITLE_E ()  "mx"           "mˈɪks" = "mix"  150
TITLE_E ()  "messrs"       "mˈɛsəz"  141
TITLE_E ()  "dr"           = "doctor"  95
TITLE_E ()  "drs"          = "doctors"  133
TITLE_E ()  "prof"         = "professor"  112
TITLE_E ()  "st"           "sənt" = "saint"  96
TITLE_E ()  "saint"        "sənt"  112
TITLE_E ()  "sts"          = "saints"  140
TITLE_E ()  "mt"           = "mount"  112
TITLE_E ()  "ft"           = "fort"  135
TITLE_E ()  "rev"          = "reverend"  122
TITLE_E ()  "revd"         = "reverend"  145
TITLE_E ()  "fr"           = "father"  132
TITLE_E ()  "hon"          = "honourable"  128
TITLE_E ()  "rt hon"       = "right honourable"  140
TITLE_E ()  "pres"         = "president"  130
TITLE_E ()  "gov"          = "governor"  118
TITLE_E ()  "sen"          = "senator"  118
TITLE_E ()  "rep"          = "representative"  118
TITLE_E ()  "gen"          = "general"  120
TITLE_E ()  "col"          = "colonel"  122
TITLE_E ()  "maj"          = "major"  130
TITLE_E ()  "capt"         = "captain"  122
TITLE_E ()  "lt"           = "lieutenant"  120
TITLE_E ()  "sgt"          = "sergeant"  122
TITLE_E ()  "cpl"          = "corporal"  138
TITLE_E ()  "pvt"          = "private"  138
TITLE_E ()  "adm"          = "admiral"  138
TITLE_E ()  "cmdr"         = "commander"  140
TITLE_E ()  "brig"         = "brigadier"  138
TITLE_E ()  "det"          = "detective"  138
TITLE_E ()  "insp"         = "inspector"  142
TITLE_E ()  "supt"         = "superintendent"  142
TITLE_E ()  "cllr"         = "councillor"  138
TITLE_E ()  "amb"          = "ambassador"  145
