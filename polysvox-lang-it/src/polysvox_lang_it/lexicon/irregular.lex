# Verb forms that no stem and ending give.

# essere
AUXILIARY_I (fin,p1,sg)         "sono"          "sˈono"            67
AUXILIARY_I (fin,p1,sg)         "son"           "sˈon"             100
AUXILIARY_I (fin,p1,sg)         "ero"           "ˈɛro"             86
AUXILIARY_I (fin,p1,sg)         "fui"           "fˈui"             122
AUXILIARY_I (fin,p1,sg)         "sarò"          "sarˈɔ"            100
AUXILIARY_I (fin,p1,sg)         "sarei"         "sarˈɛi"           96
AUXILIARY_I (fin,p2,sg)         "sei"           "sˈɛi"             73
AUXILIARY_I (fin,p2,sg)         "eri"           "ˈɛri"             105
AUXILIARY_I (fin,p2,sg)         "fosti"         "fˈosti"           148
AUXILIARY_I (fin,p2,sg)         "sarai"         "sarˈai"           105
AUXILIARY_I (fin,p2,sg)         "saresti"       "sarˈesti"         114
AUXILIARY_I (fin,p3,sg)         "è"             "ˈɛ"               44
AUXILIARY_I (fin,p3,sg)         "era"           "ˈɛra"             64
AUXILIARY_I (fin,p3,sg)         "fu"            "fˈu⁺"             77
AUXILIARY_I (fin,p3,sg)         "sarà"          "sarˈa"            75
AUXILIARY_I (fin,p3,sg)         "sarebbe"       "sarˈɛbbe"         76
AUXILIARY_I (fin,p1,pl)         "siamo"         "sjˈamo"           73
AUXILIARY_I (fin,p1,pl)         "eravamo"       "eravˈamo"         100
AUXILIARY_I (fin,p1,pl)         "fummo"         "fˈummo"           135
AUXILIARY_I (fin,p1,pl)         "saremo"        "sarˈemo"          104
AUXILIARY_I (fin,p1,pl)         "saremmo"       "sarˈemmo"         111
AUXILIARY_I (fin,p2,pl)         "siete"         "sjˈɛte"           85
AUXILIARY_I (fin,p2,pl)         "eravate"       "eravˈate"         120
AUXILIARY_I (fin,p2,pl)         "foste"         "fˈoste"           133
AUXILIARY_I (fin,p2,pl)         "sarete"        "sarˈete"          112
AUXILIARY_I (fin,p2,pl)         "sareste"       "sarˈeste"         129
AUXILIARY_I (fin,p3,pl)         "sono"          "sˈono"            53
AUXILIARY_I (fin,p3,pl)         "son"           "sˈon"             100
AUXILIARY_I (fin,p3,pl)         "erano"         "ˈɛrano"           76
AUXILIARY_I (fin,p3,pl)         "furono"        "fˈurono"          90
AUXILIARY_I (fin,p3,pl)         "saranno"       "sarˈanno"         84
AUXILIARY_I (fin,p3,pl)         "sarebbero"     "sarˈɛbbero"       93
AUXILIARY_I (subj,?,sg)         "sia"           "sˈia"             69
AUXILIARY_I (subj,?,sg)         "fossi"         "fˈossi"           99
AUXILIARY_I (subj,p3,sg)        "fosse"         "fˈosse"           77
AUXILIARY_I (subj,p1,pl)        "fossimo"       "fˈossimo"         115
AUXILIARY_I (subj|imp,p2,pl)    "siate"         "sjˈate"           110
AUXILIARY_I (subj|imp,p2,pl)    "foste"         "fˈoste"           133
AUXILIARY_I (subj,p3,pl)        "siano"         "sˈiano"           82
AUXILIARY_I (subj,p3,pl)        "fossero"       "fˈossero"         91
AUXILIARY_I (imp,p2,sg)         "sii"           "sˈii"             111
AUXILIARY_I (inf,?,?)           "essere"        "ˈɛssere"          62
AUXILIARY_I (cut,?,?)           "esser"         "ˈɛsser"           83
AUXILIARY_I (ger,?,?)           "essendo"       "essˈɛndo"         93
AUXILIARY_I (part,?,sg)         "stato"         "stˈato"           68
AUXILIARY_I (part,?,sg)         "stata"         "stˈata"           73
AUXILIARY_I (part,?,pl)         "stati"         "stˈati"           79
AUXILIARY_I (part,?,pl)         "state"         "stˈate"           84

# avere
AUXILIARY_I (fin,p1,sg)         "ho"            "ˈɔ⁺"              59
AUXILIARY_I (fin,p1,sg)         "avevo"         "avˈevo"           84
AUXILIARY_I (fin,p1,sg)         "ebbi"          "ˈɛbbi"            127
AUXILIARY_I (fin,p1,sg)         "avrò"          "avrˈɔ"            106
AUXILIARY_I (fin,p1,sg)         "avrei"         "avrˈɛi"           90
AUXILIARY_I (fin,p2,sg)         "hai"           "ˈai"              71
AUXILIARY_I (fin,p2,sg)         "avevi"         "avˈevi"           107
AUXILIARY_I (fin,p2,sg)         "avesti"        "avˈesti"          162
AUXILIARY_I (fin,p2,sg)         "avrai"         "avrˈai"           103
AUXILIARY_I (fin,p2,sg)         "avresti"       "avrˈesti"         108
AUXILIARY_I (fin,p3,sg)         "ha"            "ˈa⁺"              53
AUXILIARY_I (fin,p3,sg)         "aveva"         "avˈeva"           75
AUXILIARY_I (fin,p3,sg)         "ebbe"          "ˈɛbbe"            96
AUXILIARY_I (fin,p3,sg)         "avrà"          "avrˈa"            93
AUXILIARY_I (fin,p3,sg)         "avrebbe"       "avrˈɛbbe"         82
AUXILIARY_I (fin,p1,pl)         "abbiamo"       "abbjˈamo"         74
AUXILIARY_I (fin,p1,pl)         "avevamo"       "avevˈamo"         103
AUXILIARY_I (fin,p1,pl)         "avemmo"        "avˈemmo"          153
AUXILIARY_I (fin,p1,pl)         "avremo"        "avrˈemo"          107
AUXILIARY_I (fin,p1,pl)         "avremmo"       "avrˈemmo"         106
AUXILIARY_I (fin,p2,pl)         "avete"         "avˈete"           85
AUXILIARY_I (fin,p2,pl)         "avevate"       "avevˈate"         126
AUXILIARY_I (fin,p2,pl)         "aveste"        "avˈeste"          136
AUXILIARY_I (fin,p2,pl)         "avrete"        "avrˈete"          111
AUXILIARY_I (fin,p2,pl)         "avreste"       "avrˈeste"         123
AUXILIARY_I (fin,p3,pl)         "hanno"         "ˈanno"            64
AUXILIARY_I (fin,p3,pl)         "han"           "ˈan"              109
AUXILIARY_I (fin,p3,pl)         "avevano"       "avˈevano"         87
AUXILIARY_I (fin,p3,pl)         "ebbero"        "ˈɛbbero"          110
AUXILIARY_I (fin,p3,pl)         "avranno"       "avrˈanno"         101
AUXILIARY_I (fin,p3,pl)         "avrebbero"     "avrˈɛbbero"       94
AUXILIARY_I (subj,?,sg)         "abbia"         "ˈabbja"           80
AUXILIARY_I (subj,?,sg)         "avessi"        "avˈessi"          101
AUXILIARY_I (subj,p3,sg)        "avesse"        "avˈesse"          91
AUXILIARY_I (subj,p1,pl)        "avessimo"      "avˈessimo"        117
AUXILIARY_I (subj|imp,p2,pl)    "abbiate"       "abbjˈate"         113
AUXILIARY_I (subj|imp,p2,pl)    "aveste"        "avˈeste"          136
AUXILIARY_I (subj,p3,pl)        "abbiano"       "ˈabbjano"         93
AUXILIARY_I (subj,p3,pl)        "avessero"      "avˈessero"        101
AUXILIARY_I (imp,p2,sg)         "abbi"          "ˈabbi"            120
AUXILIARY_I (inf,?,?)           "avere"         "avˈere"           76
AUXILIARY_I (cut,?,?)           "aver"          "avˈer"            74
AUXILIARY_I (ger,?,?)           "avendo"        "avˈɛndo"          96
AUXILIARY_I (fin,p3,sg)         "é"             "ˈɛ" 75
AUXILIARY_I (fin,p3,sg)         "e'"            "ˈɛ⁺" 55
VS_I (ere,part)                 "av"            "av" 57

# andare, dare, stare, fare, dire, sapere, potere, volere
VERB_I (fin,p1,sg)              "vado"          "vˈado"            89
VERB_I (fin,p1,sg)              "do"            "dˈɔ⁺"             102
VERB_I (fin,p1,sg)              "sto"           "stˈɔ⁺"            79
VERB_I (fin,p1,sg)              "so"            "sˈɔ⁺"             76
VERB_I (fin,p1,sg)              "davo"          "dˈavo"            131
VERB_I (fin,p1,sg)              "stavo"         "stˈavo"           96
VERB_I (fin,p1,sg)              "detti"         "dˈetti"           157
VERB_I (fin,p2,sg)              "vai"           "vˈai"             95
VERB_I (fin,p2,sg)              "dai"           "dˈai"             101
VERB_I (fin,p2,sg)              "stai"          "stˈai"            86
VERB_I (fin,p2,sg)              "fai"           "fˈai"             86
VERB_I (fin,p2,sg)              "sai"           "sˈai"             87
VERB_I (fin,p2,sg)              "puoi"          "pwˈɔi"            79
VERB_I (fin,p2,sg)              "vuoi"          "vwˈɔi"            82
VERB_I (fin,p2,sg)              "davi"          "dˈavi"            139
VERB_I (fin,p2,sg)              "stavi"         "stˈavi"           120
VERB_I (fin,p2,sg)              "desti"         "dˈesti"           158
VERB_I (fin,p2,sg)              "stesti"        "stˈesti"          210
VERB_I (fin,p3,sg)              "va"            "vˈa⁺"             75
VERB_I (fin,p3,sg)              "dà"            "dˈa"              93
VERB_I (fin,p3,sg)              "sta"           "stˈa⁺"            73
VERB_I (fin,p3,sg)              "fa"            "fˈa⁺"             72
VERB_I (fin,p3,sg)              "sa"            "sˈa⁺"             81
VERB_I (fin,p3,sg)              "può"           "pwˈɔ"             69
VERB_I (fin,p3,sg)              "puo"           "pwˈɔ"             112
VERB_I (fin,p3,sg)              "vuole"         "vwˈɔle"           80
VERB_I (fin,p3,sg)              "dev'"          "dˈɛv"             115
VERB_I (fin,p3,sg)              "vuol"          "vwˈɔl"            92
VERB_I (fin,p3,sg)              "dava"          "dˈava"            111
VERB_I (fin,p3,sg)              "stava"         "stˈava"           92
VERB_I (fin,p3,sg)              "dette"         "dˈɛtte"           134
VERB_I (fin,p3,sg)              "rifà"          "rifˈa"            128
VERB_I (fin,p3,sg)              "ridà"          "ridˈa"            146
VERB_I (fin,p3,sg)              "rivà"          "rivˈa"            176
VERB_I (fin,p3,sg)              "soddisfa"      "soddˈisfa"        125
VERB_I (fin,p3,sg)              "disfa"         "dˈisfa"           152
VERB_I (fin,p3,sg)              "par"           "pˈar"             126
VERB_I (fin,p3,sg)              "vien"          "vjˈɛn"            120
VERB_I (fin,p1,pl)              "davamo"        "davˈamo"          153
VERB_I (fin,p1,pl)              "stavamo"       "stavˈamo"         115
VERB_I (fin,p1,pl)              "demmo"         "dˈemmo"           163
VERB_I (fin,p1,pl)              "stemmo"        "stˈemmo"          183
VERB_I (fin|imp,p2,pl)          "date"          "dˈate"            111
VERB_I (fin|imp,p2,pl)          "state"         "stˈate"           102
VERB_I (fin|imp,p2,pl)          "fate"          "fˈate"            95
VERB_I (fin|imp,p2,pl)          "dite"          "dˈite"            104
VERB_I (fin|imp,p2,pl)          "rifate"        "rifˈate"          162
VERB_I (fin|imp,p2,pl)          "ridate"        "ridˈate"          159
VERB_I (fin,p2,pl)              "davate"        "davˈate"          167
VERB_I (fin,p2,pl)              "stavate"       "stavˈate"         136
VERB_I (fin,p2,pl)              "deste"         "dˈeste"           154
VERB_I (fin,p2,pl)              "steste"        "stˈeste"          161
VERB_I (fin,p3,pl)              "vanno"         "vˈanno"           89
VERB_I (fin,p3,pl)              "danno"         "dˈanno"           97
VERB_I (fin,p3,pl)              "stanno"        "stˈanno"          82
VERB_I (fin,p3,pl)              "fanno"         "fˈanno"           80
VERB_I (fin,p3,pl)              "fan"           "fˈan"             138
VERB_I (fin,p3,pl)              "sanno"         "sˈanno"           93
VERB_I (fin,p3,pl)              "davano"        "dˈavano"          118
VERB_I (fin,p3,pl)              "stavano"       "stˈavano"         102
VERB_I (fin,p3,pl)              "rifanno"       "rifˈanno"         133
VERB_I (fin,p3,pl)              "ridanno"       "ridˈanno"         149
VERB_I (fin,p3,pl)              "soddisfano"    "soddˈisfano"      131
VERB_I (subj,?,sg)              "vada"          "vˈada"            99
VERB_I (subj,?,sg)              "sappia"        "sˈappja"          105
VERB_I (subj,?,sg)              "dia"           "dˈia"             109
VERB_I (subj,?,sg)              "stia"          "stˈia"            96
VERB_I (subj,?,sg)              "dessi"         "dˈessi"           137
VERB_I (subj,?,sg)              "stessi"        "stˈessi"          117
VERB_I (subj,p3,sg)             "desse"         "dˈesse"           127
VERB_I (subj,p3,sg)             "stesse"        "stˈesse"          106
VERB_I (subj,p1,pl)             "dessimo"       "dˈessimo"         156
VERB_I (subj,p1,pl)             "stessimo"      "stˈessimo"        135
VERB_I (subj,p3,pl)             "vadano"        "vˈadano"          114
VERB_I (subj,p3,pl)             "sappiano"      "sˈappjano"        118
VERB_I (subj,p3,pl)             "diano"         "dˈiano"           120
VERB_I (subj,p3,pl)             "stiano"        "stˈiano"          110
VERB_I (subj,p3,pl)             "dessero"       "dˈessero"         131
VERB_I (subj,p3,pl)             "stessero"      "stˈessero"        121
VERB_I (imp,p2,sg)              "vai"           "vˈai"             99
VERB_I (imp,p2,sg)              "va'"           "vˈa"              125
VERB_I (imp,p2,sg)              "da'"           "dˈa"              130
VERB_I (imp,p2,sg)              "sta'"          "stˈa"             130
VERB_I (imp,p2,sg)              "fa'"           "fˈa"              125
VERB_I (imp,p2,sg)              "di'"           "dˈi"              122
VERB_I (imp,p2,sg)              "fai"           "fˈai"             94
VERB_I (imp,p2,sg)              "sappi"         "sˈappi"           116
VERB_I (imp,p2,pl)              "sappiate"      "sappjˈate"        119
VERB_I (imp,p2,pl)              "vogliate"      "voʎʎˈate"         129
VERB_I (ger,?,?)                "dando"         "dˈando"           99
VERB_I (ger,?,?)                "stando"        "stˈando"          107

# ecco and the short imperatives before a clitic, whose consonant they double: dam-mi, dil-lo
VERB_I (host,?,?)               "ecco"          "ˈɛkko"            105
VERB_I (host,?,?)               "dam"           "dˈam" 92 :BEFORE "m"
VERB_I (host,?,?)               "dat"           "dˈat" 92 :BEFORE "t"
VERB_I (host,?,?)               "dal"           "dˈal" 92 :BEFORE "l"
VERB_I (host,?,?)               "dan"           "dˈan" 92 :BEFORE "n"
VERB_I (host,?,?)               "dac"           "dˈat" 92 :BEFORE "c"
VERB_I (host,?,?)               "da"            "dˈa" 92 :BEFORE "gli"
VERB_I (host,?,?)               "dim"           "dˈim" 90 :BEFORE "m"
VERB_I (host,?,?)               "dit"           "dˈit" 90 :BEFORE "t"
VERB_I (host,?,?)               "dil"           "dˈil" 90 :BEFORE "l"
VERB_I (host,?,?)               "din"           "dˈin" 90 :BEFORE "n"
VERB_I (host,?,?)               "dic"           "dˈit" 90 :BEFORE "c"
VERB_I (host,?,?)               "di"            "dˈi" 90 :BEFORE "gli"
VERB_I (host,?,?)               "fam"           "fˈam" 88 :BEFORE "m"
VERB_I (host,?,?)               "fat"           "fˈat" 88 :BEFORE "t"
VERB_I (host,?,?)               "fal"           "fˈal" 88 :BEFORE "l"
VERB_I (host,?,?)               "fan"           "fˈan" 88 :BEFORE "n"
VERB_I (host,?,?)               "fac"           "fˈat" 88 :BEFORE "c"
VERB_I (host,?,?)               "fa"            "fˈa" 88 :BEFORE "gli"
VERB_I (host,?,?)               "stam"          "stˈam" 135 :BEFORE "m"
VERB_I (host,?,?)               "stat"          "stˈat" 135 :BEFORE "t"
VERB_I (host,?,?)               "stal"          "stˈal" 135 :BEFORE "l"
VERB_I (host,?,?)               "stan"          "stˈan" 135 :BEFORE "n"
VERB_I (host,?,?)               "stac"          "stˈat" 135 :BEFORE "c"
VERB_I (host,?,?)               "sta"           "stˈa" 135 :BEFORE "gli"
VERB_I (host,?,?)               "vam"           "vˈam" 108 :BEFORE "m"
VERB_I (host,?,?)               "vat"           "vˈat" 108 :BEFORE "t"
VERB_I (host,?,?)               "val"           "vˈal" 108 :BEFORE "l"
VERB_I (host,?,?)               "van"           "vˈan" 108 :BEFORE "n"
VERB_I (host,?,?)               "vac"           "vˈat" 108 :BEFORE "c"
VERB_I (host,?,?)               "va"            "vˈa" 108 :BEFORE "gli"
