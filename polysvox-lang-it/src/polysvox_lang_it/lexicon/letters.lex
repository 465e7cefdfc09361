# Letters by name.

LETTER_I ()                     "A"             "ˈa " = "A " 30
LETTER_I ()                     "B"             "bˈi " = "B " 30
LETTER_I ()                     "C"             "tʃˈi " = "C " 30
LETTER_I ()                     "D"             "dˈi " = "D " 30
LETTER_I ()                     "E"             "ˈe " = "E " 30
LETTER_I ()                     "F"             "ˈɛffe " = "F " 30
LETTER_I ()                     "G"             "dʒˈi " = "G " 30
LETTER_I ()                     "H"             "ˈakka " = "H " 30
LETTER_I ()                     "I"             "ˈi " = "I " 30
LETTER_I ()                     "J"             "dʒˈɛi " = "J " 34
LETTER_I ()                     "K"             "kˈappa " = "K " 34
LETTER_I ()                     "L"             "ˈɛlle " = "L " 30
LETTER_I ()                     "M"             "ˈɛmme " = "M " 30
LETTER_I ()                     "N"             "ˈɛnne " = "N " 30
LETTER_I ()                     "O"             "ˈɔ " = "O " 30
LETTER_I ()                     "P"             "pˈi " = "P " 30
LETTER_I ()                     "Q"             "kˈu " = "Q " 30
LETTER_I ()                     "R"             "ˈɛrre " = "R " 30
LETTER_I ()                     "S"             "ˈɛsse " = "S " 30
LETTER_I ()                     "T"             "tˈi " = "T " 30
LETTER_I ()                     "U"             "ˈu " = "U " 30
LETTER_I ()                     "V"             "vˈu " = "V " 30
LETTER_I ()                     "W"             "dˈoppja vˈu " = "W " 34
LETTER_I ()                     "X"             "ˈiks " = "X " 34
LETTER_I ()                     "Y"             "ˈipsilon " = "Y " 34
LETTER_I ()                     "Z"             "dzˈɛta " = "Z " 30
WEB_I ()                        "www"           "vˈu vˈu vˈu" = "W W W" 80

# The marks of addresses
MARK_NAME_I (dot)               ""              "pˈunto " = "punto " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (at)                ""              "kjˈɔttʃola " = "chiocciola " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (slash)             ""              "bˈarra " = "barra " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (dash)              ""              "trattˈino " = "trattino " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (underscore)        ""              "trattˈino bˈasso " = "trattino basso " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (colon)             ""              "dˈue pˈunti " = "due punti " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (plus)              ""              "pjˈu " = "più " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (question)          ""              "pˈunto interroɡatˈivo " = "punto interrogativo " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (equals)            ""              "uɡwˈale " = "uguale " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (ampersand)         ""              "ˈe kommertʃˈale " = "e commerciale " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (hash)              ""              "kantʃellˈetto " = "cancelletto " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (tilde)             ""              "tˈilde " = "tilde " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (percent)           ""              "pˈer tʃˈɛnto " = "per cento " 0 :AFTER "[^\w\s]|_"
MARK_NAME_I (backslash)         ""              "bˈarra roveʃʃˈata " = "barra rovesciata " 0 :AFTER "[^\w\s]|_"
