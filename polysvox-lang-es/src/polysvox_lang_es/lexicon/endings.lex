# Endings. Each penalty is the share of the form in its paradigm.

# Nouns
NE_X (o,sg)                    "o"            "o" 4
NE_X (o,pl)                    "os"           "os" 12
NE_X (a,sg)                    "a"            "a" 3
NE_X (a,pl)                    "as"           "as" 13
NE_X (s|es|one,sg)             ""             "" 3
NE_X (s,pl)                    "s"            "s" 13
NE_X (es|many,pl)              "es"           "es" 13
NE_X (null,?)                  ""             "" 0

# Adjectives and participles
AE_X (o,sg,m)                  "o"            "o" 9
AE_X (o,sg,f)                  "a"            "a" 12
AE_X (o,pl,m)                  "os"           "os" 18
AE_X (o,pl,f)                  "as"           "as" 20
AE_X (s|es|one,sg,?)           ""             "" 4
AE_X (s,pl,?)                  "s"            "s" 11
AE_X (es|many,pl,?)            "es"           "es" 11
AE_X (or,sg,m)                 ""             "" 9
AE_X (or|more,sg,f)            "a"            "a" 12
AE_X (or|more,pl,m)            "es"           "es" 17
AE_X (or|more,pl,f)            "as"           "as" 21
AE_X (null,?,?)                ""             "" 0

# Present
VE_X (ar,first,fin,p1,sg)      "o"            "o" 36
VE_X (ar,present,fin,p2,sg)    "as"           "as" 45
VE_X (ar,present,fin,p3,sg)    "a"            "a" 20
VE_X (ar,weak,fin,p1,pl)       "amos"         "ˈamos" 39
VE_X (ar,weak,fin,p2,pl)       "áis"          "ˈajs" 75
VE_X (ar,present,fin,p3,pl)    "an"           "an" 30
VE_X (er|ir,first,fin,p1,sg)   "o"            "o" 35
VE_X (er|ir,present,fin,p2,sg) "es"           "es" 41
VE_X (er|ir,present,fin,p3,sg) "e"            "e" 16
VE_X (er|ir,present,fin,p3,pl) "en"           "en" 26
VE_X (er,we,fin,p1,pl)         "emos"         "ˈemos" 39
VE_X (er,we,fin,p2,pl)         "éis"          "ˈejs" 71
VE_X (ir,we,fin,p1,pl)         "imos"         "ˈimos" 39
VE_X (ir,we,fin,p2,pl)         "ís"           "ˈis" 71

# Present subjunctive, which is also the polite imperative
VE_X (ar,subj,fin,p2,sg)       "es"           "es" 69
VE_X (ar,subj,fin,p1|p3,sg)    "e"            "e" 37
VE_X (ar,wesubj,fin,p1,pl)     "emos"         "ˈemos" 60
VE_X (ar,wesubj,fin,p2,pl)     "éis"          "ˈejs" 92
VE_X (ar,subj,fin,p3,pl)       "en"           "en" 47
VE_X (er|ir,subj,fin,p2,sg)    "as"           "as" 69
VE_X (er|ir,subj,fin,p1|p3,sg) "a"            "a" 37
VE_X (er|ir,wesubj,fin,p1,pl)  "amos"         "ˈamos" 60
VE_X (er|ir,wesubj,fin,p2,pl)  "áis"          "ˈajs" 92
VE_X (er|ir,subj,fin,p3,pl)    "an"           "an" 47

# Imperfect
VE_X (ar,weak,fin,p2,sg)       "abas"         "ˈabas" 69
VE_X (ar,weak,fin,p1|p3,sg)    "aba"          "ˈaba" 37
VE_X (ar,weak,fin,p1,pl)       "ábamos"       "ˈabamos" 60
VE_X (ar,weak,fin,p2,pl)       "abais"        "ˈabajs" 92
VE_X (ar,weak,fin,p3,pl)       "aban"         "ˈaban" 47
VE_X (er|ir,weak,fin,p2,sg)    "ías"          "ˈias" 66
VE_X (er|ir,weak,fin,p1|p3,sg) "ía"           "ˈia" 34
VE_X (er|ir,weak,fin,p1,pl)    "íamos"        "ˈiamos" 57
VE_X (er|ir,weak,fin,p2,pl)    "íais"         "ˈiajs" 89
VE_X (er|ir,weak,fin,p3,pl)    "ían"          "ˈian" 44

# Preterite
VE_X (ar,wesubj,fin,p1,sg)     "é"            "ˈe" 44
VE_X (ar,weak,fin,p2,sg)       "aste"         "ˈaste" 58
VE_X (ar,weak,fin,p3,sg)       "ó"            "ˈo" 23
VE_X (ar,weak,fin,p2,pl)       "asteis"       "ˈastejs" 85
VE_X (ar,weak,fin,p3,pl)       "aron"         "ˈaɾon" 36
VE_X (er|ir,past,fin,p1,sg)    "í"            "ˈi" 45
VE_X (er|ir,past,fin,p2,sg)    "iste"         "ˈiste" 59
VE_X (er|ir,third,fin,p3,sg)   "ió"           "jˈo" 24
VE_X (er|ir,past,fin,p1,pl)    "imos"         "ˈimos" 54
VE_X (er|ir,past,fin,p2,pl)    "isteis"       "ˈistejs" 86
VE_X (er|ir,third,fin,p3,pl)   "ieron"        "jˈeɾon" 37
VE_X (?,strong,fin,p1,sg)      "e"            "e" 46
VE_X (?,strong,fin,p2,sg)      "iste"         "ˈiste" 60
VE_X (?,he,fin,p3,sg)          "o"            "o" 25
VE_X (?,strong,fin,p1,pl)      "imos"         "ˈimos" 55
VE_X (?,strong,fin,p2,pl)      "isteis"       "ˈistejs" 87
VE_X (?,they,fin,p3,pl)        "ieron"        "jˈeɾon" 38
VE_X (er|ir,hiatus,fin,p1,sg)  "í"            "ˈi" 46
VE_X (er|ir,hiatus,fin,p2,sg)  "íste"         "ˈiste" 60
VE_X (er|ir,yhe,fin,p3,sg)     "ó"            "ˈo" 25
VE_X (er|ir,hiatus,fin,p1,pl)  "ímos"         "ˈimos" 55
VE_X (er|ir,hiatus,fin,p2,pl)  "ísteis"       "ˈistejs" 87
VE_X (er|ir,jthey,fin,p3,pl)   "eron"         "ˈeɾon" 38

# Past subjunctives, and the future subjunctive of laws
VE_X (ar,weak,fin,p2,sg)       "aras"         "ˈaɾas" 85
VE_X (ar,weak,fin,p1|p3,sg)    "ara"          "ˈaɾa" 53
VE_X (ar,weak,fin,p1,pl)       "áramos"       "ˈaɾamos" 76
VE_X (ar,weak,fin,p2,pl)       "arais"        "ˈaɾajs" 108
VE_X (ar,weak,fin,p3,pl)       "aran"         "ˈaɾan" 63
VE_X (?,third|they,fin,p2,sg)  "ieras"        "jˈeɾas" 85
VE_X (?,third|they,fin,p1|p3,sg) "iera"         "jˈeɾa" 53
VE_X (?,third|they,fin,p1,pl)  "iéramos"      "jˈeɾamos" 76
VE_X (?,third|they,fin,p2,pl)  "ierais"       "jˈeɾajs" 108
VE_X (?,third|they,fin,p3,pl)  "ieran"        "jˈeɾan" 63
VE_X (er|ir,jthey,fin,p2,sg)   "eras"         "ˈeɾas" 85
VE_X (er|ir,jthey,fin,p1|p3,sg) "era"          "ˈeɾa" 53
VE_X (er|ir,jthey,fin,p1,pl)   "éramos"       "ˈeɾamos" 76
VE_X (er|ir,jthey,fin,p2,pl)   "erais"        "ˈeɾajs" 108
VE_X (er|ir,jthey,fin,p3,pl)   "eran"         "ˈeɾan" 63
VE_X (ar,weak,fin,p2,sg)       "ases"         "ˈases" 101
VE_X (ar,weak,fin,p1|p3,sg)    "ase"          "ˈase" 69
VE_X (ar,weak,fin,p1,pl)       "ásemos"       "ˈasemos" 92
VE_X (ar,weak,fin,p2,pl)       "aseis"        "ˈasejs" 124
VE_X (ar,weak,fin,p3,pl)       "asen"         "ˈasen" 79
VE_X (?,third|they,fin,p2,sg)  "ieses"        "jˈeses" 101
VE_X (?,third|they,fin,p1|p3,sg) "iese"         "jˈese" 69
VE_X (?,third|they,fin,p1,pl)  "iésemos"      "jˈesemos" 92
VE_X (?,third|they,fin,p2,pl)  "ieseis"       "jˈesejs" 124
VE_X (?,third|they,fin,p3,pl)  "iesen"        "jˈesen" 79
VE_X (er|ir,jthey,fin,p2,sg)   "eses"         "ˈeses" 101
VE_X (er|ir,jthey,fin,p1|p3,sg) "ese"          "ˈese" 69
VE_X (er|ir,jthey,fin,p1,pl)   "ésemos"       "ˈesemos" 92
VE_X (er|ir,jthey,fin,p2,pl)   "eseis"        "ˈesejs" 124
VE_X (er|ir,jthey,fin,p3,pl)   "esen"         "ˈesen" 79
VE_X (ar,weak,fin,p2,sg)       "ares"         "ˈaɾes" 136
VE_X (ar,weak,fin,p1|p3,sg)    "are"          "ˈaɾe" 104
VE_X (ar,weak,fin,p1,pl)       "áremos"       "ˈaɾemos" 127
VE_X (ar,weak,fin,p2,pl)       "areis"        "ˈaɾejs" 159
VE_X (ar,weak,fin,p3,pl)       "aren"         "ˈaɾen" 114
VE_X (?,third|they,fin,p2,sg)  "ieres"        "jˈeɾes" 136
VE_X (?,third|they,fin,p1|p3,sg) "iere"         "jˈeɾe" 104
VE_X (?,third|they,fin,p1,pl)  "iéremos"      "jˈeɾemos" 127
VE_X (?,third|they,fin,p2,pl)  "iereis"       "jˈeɾejs" 159
VE_X (?,third|they,fin,p3,pl)  "ieren"        "jˈeɾen" 114
VE_X (er|ir,jthey,fin,p2,sg)   "eres"         "ˈeɾes" 136
VE_X (er|ir,jthey,fin,p1|p3,sg) "ere"          "ˈeɾe" 104
VE_X (er|ir,jthey,fin,p1,pl)   "éremos"       "ˈeɾemos" 127
VE_X (er|ir,jthey,fin,p2,pl)   "ereis"        "ˈeɾejs" 159
VE_X (er|ir,jthey,fin,p3,pl)   "eren"         "ˈeɾen" 114

# Future and conditional
VE_X (ar,fut,fin,p1,sg)        "aré"          "aɾˈe" 65
VE_X (ar,fut,fin,p2,sg)        "arás"         "aɾˈas" 72
VE_X (ar,fut,fin,p3,sg)        "ará"          "aɾˈa" 40
VE_X (ar,fut,fin,p1,pl)        "aremos"       "aɾˈemos" 63
VE_X (ar,fut,fin,p2,pl)        "aréis"        "aɾˈejs" 95
VE_X (ar,fut,fin,p3,pl)        "arán"         "aɾˈan" 50
VE_X (ar,fut,fin,p2,sg)        "arías"        "aɾˈias" 83
VE_X (ar,fut,fin,p1|p3,sg)     "aría"         "aɾˈia" 51
VE_X (ar,fut,fin,p1,pl)        "aríamos"      "aɾˈiamos" 74
VE_X (ar,fut,fin,p2,pl)        "aríais"       "aɾˈiajs" 106
VE_X (ar,fut,fin,p3,pl)        "arían"        "aɾˈian" 61
VE_X (er,fut,fin,p1,sg)        "eré"          "eɾˈe" 65
VE_X (er,fut,fin,p2,sg)        "erás"         "eɾˈas" 72
VE_X (er,fut,fin,p3,sg)        "erá"          "eɾˈa" 40
VE_X (er,fut,fin,p1,pl)        "eremos"       "eɾˈemos" 63
VE_X (er,fut,fin,p2,pl)        "eréis"        "eɾˈejs" 95
VE_X (er,fut,fin,p3,pl)        "erán"         "eɾˈan" 50
VE_X (er,fut,fin,p2,sg)        "erías"        "eɾˈias" 83
VE_X (er,fut,fin,p1|p3,sg)     "ería"         "eɾˈia" 51
VE_X (er,fut,fin,p1,pl)        "eríamos"      "eɾˈiamos" 74
VE_X (er,fut,fin,p2,pl)        "eríais"       "eɾˈiajs" 106
VE_X (er,fut,fin,p3,pl)        "erían"        "eɾˈian" 61
VE_X (ir,fut,fin,p1,sg)        "iré"          "iɾˈe" 65
VE_X (ir,fut,fin,p2,sg)        "irás"         "iɾˈas" 72
VE_X (ir,fut,fin,p3,sg)        "irá"          "iɾˈa" 40
VE_X (ir,fut,fin,p1,pl)        "iremos"       "iɾˈemos" 63
VE_X (ir,fut,fin,p2,pl)        "iréis"        "iɾˈejs" 95
VE_X (ir,fut,fin,p3,pl)        "irán"         "iɾˈan" 50
VE_X (ir,fut,fin,p2,sg)        "irías"        "iɾˈias" 83
VE_X (ir,fut,fin,p1|p3,sg)     "iría"         "iɾˈia" 51
VE_X (ir,fut,fin,p1,pl)        "iríamos"      "iɾˈiamos" 74
VE_X (ir,fut,fin,p2,pl)        "iríais"       "iɾˈiajs" 106
VE_X (ir,fut,fin,p3,pl)        "irían"        "iɾˈian" 61
VE_X (er|ir,rfut,fin,p1,sg)    "é"            "ˈe" 65
VE_X (er|ir,rfut,fin,p2,sg)    "ás"           "ˈas" 72
VE_X (er|ir,rfut,fin,p3,sg)    "á"            "ˈa" 40
VE_X (er|ir,rfut,fin,p1,pl)    "emos"         "ˈemos" 63
VE_X (er|ir,rfut,fin,p2,pl)    "éis"          "ˈejs" 95
VE_X (er|ir,rfut,fin,p3,pl)    "án"           "ˈan" 50
VE_X (er|ir,rfut,fin,p2,sg)    "ías"          "ˈias" 83
VE_X (er|ir,rfut,fin,p1|p3,sg) "ía"           "ˈia" 51
VE_X (er|ir,rfut,fin,p1,pl)    "íamos"        "ˈiamos" 74
VE_X (er|ir,rfut,fin,p2,pl)    "íais"         "ˈiajs" 106
VE_X (er|ir,rfut,fin,p3,pl)    "ían"          "ˈian" 61

# Imperative. Before nos and os it loses a consonant: sentémo-nos, senta-os
VE_X (ar,present,imp,p2,sg)    "a"            "a" 48
VE_X (er|ir,present,imp,p2,sg) "e"            "e" 48
VE_X (ar,subj,imp,p3,sg)       "e"            "e" 58
VE_X (ar,subj,imp,p3,pl)       "en"           "en" 69
VE_X (ar,wesubj,imp,p1,pl)     "emos"         "ˈemos" 76
VE_X (ar,wesubj,host,p1,pl)    "emo"          "ˈemo" 75 :BEFORE "(?i:nos|se)"
VE_X (er|ir,subj,imp,p3,sg)    "a"            "a" 58
VE_X (er|ir,subj,imp,p3,pl)    "an"           "an" 69
VE_X (er|ir,wesubj,imp,p1,pl)  "amos"         "ˈamos" 76
VE_X (er|ir,wesubj,host,p1,pl) "amo"          "ˈamo" 75 :BEFORE "(?i:nos|se)"
VE_X (ar,weak,imp|host,p2,pl)  "ad"           "ˈad" 78
VE_X (ar,weak,host,p2,pl)      "a"            "ˈa" 85 :BEFORE "(?i:os)"
VE_X (er,we,imp|host,p2,pl)    "ed"           "ˈed" 78
VE_X (er,we,host,p2,pl)        "e"            "ˈe" 85 :BEFORE "(?i:os)"
VE_X (ir,we,imp|host,p2,pl)    "id"           "ˈid" 78
VE_X (ir,we,host,p2,pl)        "í"            "ˈi" 85 :BEFORE "(?i:os)"
VE_X (ir,hiatus,imp|host,p2,pl) "íd"           "ˈid" 78

# The forms with vos: habl-ás, ten-és; mir-á, ven-í; mir-a-me, dec-i-me. Its viv-ís is that of vosotros.
VE_X (ar,weak,fin,p2,sg)       "ás"           "ˈas" 68
VE_X (er,we,fin,p2,sg)         "és"           "ˈes" 60
VE_X (ir,we,fin,p2,sg)         "ís"           "ˈis" 68
VE_X (ar,weak,imp,p2,sg)       "á"            "ˈa" 68
VE_X (er,we,imp,p2,sg)         "é"            "ˈe" 72
VE_X (ir,we,imp,p2,sg)         "í"            "ˈi" 72
VE_X (ar,weak,host,p2,sg)      "a"            "ˈa" 80 :BEFORE "(?i:[mt]e|nos|l[aeo])"
VE_X (er,we,host,p2,sg)        "e"            "ˈe" 80 :BEFORE "(?i:[mt]e|nos|l[aeo])"
VE_X (ir,we,host,p2,sg)        "i"            "ˈi" 80 :BEFORE "(?i:[mt]e|nos|l[aeo])"

# Infinitive, gerund and participle
VE_X (ar,weak,inf,?,?)         "ar"           "ˈaɾ" 15
VE_X (er,we,inf,?,?)           "er"           "ˈeɾ" 15
VE_X (ir,we,inf,?,?)           "ir"           "ˈiɾ" 15
VE_X (ir,hiatus,inf,?,?)       "ír"           "ˈiɾ" 15
VE_X (ar,weak,ger,?,?)         "ando"         "ˈando" 31
VE_X (er|ir,ger,ger,?,?)       "iendo"        "jˈendo" 31
VE_X (er|ir,yhe,ger,?,?)       "endo"         "ˈendo" 31
VE_X (ar,part,part,?,?)        "ad"           "ˈad" 16
VE_X (er|ir,part,part,?,?)     "id"           "ˈid" 19
VE_X (er|ir,hiatus,part,?,?)   "íd"           "ˈid" 19
VE_X (?,spart,part,?,?)        ""             "" 19

# Clitics
PERSON_CLITIC_X ()             "se"           "se" 18
PERSON_CLITIC_X ()             "me"           "me" 30
PERSON_CLITIC_X ()             "te"           "te" 32
PERSON_CLITIC_X ()             "nos"          "nos" 36
PERSON_CLITIC_X ()             "os"           "os" 55
OBJECT_CLITIC_X ()             "lo"           "lo" 28
OBJECT_CLITIC_X ()             "la"           "la" 35
OBJECT_CLITIC_X ()             "le"           "le" 31
OBJECT_CLITIC_X ()             "los"          "los" 38
OBJECT_CLITIC_X ()             "las"          "las" 42
OBJECT_CLITIC_X ()             "les"          "les" 42
ACCENT_WRITTEN_X ()            ""             "" 0 :AFTER "(?i:[áéíóú][a-zñü]*)" :BEFORE "(?i:[lmtsno])"
