# Names that are not read as they are written. As loans from English, they are English
# in the text of any language.

NPRS_E ()  "AC/DC"          "ˌeɪsiːdˌiːsˈiː"        = "A C D C"           70  :LOAN en
NPRS_E ()  "a-ha"           "ɑːhˈɑː"                = "aha"              130  :LOAN en
NPRS_E ()  "blink-182"      "blˈɪŋk wˈʌn ˈeɪti tˈuː" = "Blink one eighty two"  90  :LOAN en
NPRS_E ()  "guns n' roses"  "ɡˈʌnz ən ɹˈəʊzɪz"      = "Guns and Roses"   110  :LOAN en
NPRS_E ()  "jay-z"          "dʒˌeɪzˈiː"             = "Jay Z"            100  :LOAN en
NPRS_E ()  "ke$ha"          "kˈɛʃə"                 = "Kesha"            110  :LOAN en
NPRS_E ()  "maroon 5"       "məɹˈuːn fˈaɪv"         = "Maroon Five"      100  :LOAN en
NPRS_E ()  "p!nk"           "pˈɪŋk"                 = "Pink"             100  :LOAN en
NPRS_E ()  "2pac"           "tˈuːpæk"               = "Tupac"            100  :LOAN en
NPRS_E ()  "UB40"           "jˌuːbiː fˈɔːti"        = "U B forty"         70  :LOAN en
NPRS_E ()  "will.i.am"      "wˌɪlaɪˈæm"             = "Will I Am"        100  :LOAN en

# First names too short for the dictionaries, which would be spelled out
NPRS_E ()  "Al"  "ˈæl"   105  :BEFORE "(?<=l)"
NPRS_E ()  "Ed"  "ˈɛd"   100  :BEFORE "(?<=d)"
NPRS_E ()  "Jo"  "dʒˈəʊ"  115  :BEFORE "(?<=o)"
