# Units, which stand after a number, and symbols.

UNIT_STEM_I (sg,m)              "km"            "kilˈɔmetro" = "chilometro" 83
UNIT_STEM_I (pl,m)              "km"            "kilˈɔmetri" = "chilometri" 80
UNIT_STEM_I (sg,m)              "m"             "mˈɛtro" = "metro" 91 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (pl,m)              "m"             "mˈɛtri" = "metri" 88 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (sg,m)              "cm"            "tʃentˈimetro" = "centimetro" 93
UNIT_STEM_I (pl,m)              "cm"            "tʃentˈimetri" = "centimetri" 90
UNIT_STEM_I (sg,m)              "mm"            "millˈimetro" = "millimetro" 100
UNIT_STEM_I (pl,m)              "mm"            "millˈimetri" = "millimetri" 97
UNIT_STEM_I (sg,m)              "dm"            "detʃˈimetro" = "decimetro" 100
UNIT_STEM_I (pl,m)              "dm"            "detʃˈimetri" = "decimetri" 97
UNIT_STEM_I (sg,m)              "µm"            "mikrˈɔmetro" = "micrometro" 100
UNIT_STEM_I (pl,m)              "µm"            "mikrˈɔmetri" = "micrometri" 97
UNIT_STEM_I (sg,m)              "nm"            "nanˈɔmetro" = "nanometro" 100
UNIT_STEM_I (pl,m)              "nm"            "nanˈɔmetri" = "nanometri" 97
UNIT_STEM_I (sg,m)              "kg"            "kiloɡrˈammo" = "chilogrammo" 93
UNIT_STEM_I (pl,m)              "kg"            "kiloɡrˈammi" = "chilogrammi" 90
UNIT_STEM_I (sg,m)              "g"             "ɡrˈammo" = "grammo" 100 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (pl,m)              "g"             "ɡrˈammi" = "grammi" 97 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (sg,m)              "gr"            "ɡrˈammo" = "grammo" 100
UNIT_STEM_I (pl,m)              "gr"            "ɡrˈammi" = "grammi" 97
UNIT_STEM_I (sg,m)              "mg"            "milliɡrˈammo" = "milligrammo" 100
UNIT_STEM_I (pl,m)              "mg"            "milliɡrˈammi" = "milligrammi" 97
UNIT_STEM_I (sg,m)              "µg"            "mikroɡrˈammo" = "microgrammo" 100
UNIT_STEM_I (pl,m)              "µg"            "mikroɡrˈammi" = "microgrammi" 97
UNIT_STEM_I (sg,m)              "hg"            "ˈɛtto" = "etto" 100
UNIT_STEM_I (pl,m)              "hg"            "ˈɛtti" = "etti" 97
UNIT_STEM_I (sg,m)              "l"             "lˈitro" = "litro" 100 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (pl,m)              "l"             "lˈitri" = "litri" 97 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (sg,m)              "ml"            "millˈilitro" = "millilitro" 100
UNIT_STEM_I (pl,m)              "ml"            "millˈilitri" = "millilitri" 97
UNIT_STEM_I (sg,m)              "cl"            "tʃentˈilitro" = "centilitro" 100
UNIT_STEM_I (pl,m)              "cl"            "tʃentˈilitri" = "centilitri" 97
UNIT_STEM_I (sg,m)              "dl"            "detʃˈilitro" = "decilitro" 100
UNIT_STEM_I (pl,m)              "dl"            "detʃˈilitri" = "decilitri" 97
UNIT_STEM_I (sg,m)              "hl"            "ettˈɔlitro" = "ettolitro" 100
UNIT_STEM_I (pl,m)              "hl"            "ettˈɔlitri" = "ettolitri" 97
UNIT_STEM_I (sg,m)              "ha"            "ˈɛttaro" = "ettaro" 123 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (pl,m)              "ha"            "ˈɛttari" = "ettari" 120 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (sg,f)              "t"             "tonnellˈata" = "tonnellata" 100 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (pl,f)              "t"             "tonnellˈate" = "tonnellate" 97 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (sg,f)              "h"             "ˈora" = "ora" 100 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (pl,f)              "h"             "ˈore" = "ore" 97 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (sg,m)              "min"           "minˈuto" = "minuto" 100
UNIT_STEM_I (pl,m)              "min"           "minˈuti" = "minuti" 97
UNIT_STEM_I (sg,m)              "s"             "sekˈondo" = "secondo" 100 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (pl,m)              "s"             "sekˈondi" = "secondi" 97 :BEFORE "(?<=[a-z])"
UNIT_STEM_I (sg,m)              "sec"           "sekˈondo" = "secondo" 100
UNIT_STEM_I (pl,m)              "sec"           "sekˈondi" = "secondi" 97
UNIT_STEM_I (sg,m)              "ms"            "millisekˈondo" = "millisecondo" 100
UNIT_STEM_I (pl,m)              "ms"            "millisekˈondi" = "millisecondi" 97
UNIT_STEM_I (sg,m)              "gg"            "dʒˈorno" = "giorno" 100
UNIT_STEM_I (pl,m)              "gg"            "dʒˈorni" = "giorni" 97
UNIT_STEM_I (sg,m)              "°"             "ɡrˈado" = "grado" 25 :AFTER "\d" :AFTER "\d"
UNIT_STEM_I (pl,m)              "°"             "ɡrˈadi" = "gradi" 22 :AFTER "\d" :AFTER "\d"
UNIT_STEM_I (sg,f)              "kcal"          "kilokalorˈia" = "chilocaloria" 100
UNIT_STEM_I (pl,f)              "kcal"          "kilokalorˈie" = "chilocalorie" 97
UNIT_STEM_I (sg,f)              "cal"           "kalorˈia" = "caloria" 100
UNIT_STEM_I (pl,f)              "cal"           "kalorˈie" = "calorie" 97
UNIT_STEM_I (sg,m)              "CV"            "kavˈallo" = "cavallo" 100
UNIT_STEM_I (pl,m)              "CV"            "kavˈalli" = "cavalli" 97
UNIT_STEM_I (sg,m)              "ct."           "tʃentˈɛzimo" = "centesimo" 100
UNIT_STEM_I (pl,m)              "ct."           "tʃentˈɛzimi" = "centesimi" 97
UNIT_STEM_I (sg,m)              "cent."         "tʃentˈɛzimo" = "centesimo" 100
UNIT_STEM_I (pl,m)              "cent."         "tʃentˈɛzimi" = "centesimi" 97
UNIT_STEM_I (sg,m)              "km²"           "kilˈɔmetro kwadrˈato" = "chilometro quadrato" 95
UNIT_STEM_I (sg,m)              "km2"           "kilˈɔmetro kwadrˈato" = "chilometro quadrato" 95
UNIT_STEM_I (sg,m)              "kmq"           "kilˈɔmetro kwadrˈato" = "chilometro quadrato" 95
UNIT_STEM_I (pl,m)              "km²"           "kilˈɔmetri kwadrˈati" = "chilometri quadrati" 92
UNIT_STEM_I (pl,m)              "km2"           "kilˈɔmetri kwadrˈati" = "chilometri quadrati" 92
UNIT_STEM_I (pl,m)              "kmq"           "kilˈɔmetri kwadrˈati" = "chilometri quadrati" 92
UNIT_STEM_I (sg,m)              "m²"            "mˈɛtro kwadrˈato" = "metro quadrato" 95
UNIT_STEM_I (sg,m)              "m2"            "mˈɛtro kwadrˈato" = "metro quadrato" 95
UNIT_STEM_I (sg,m)              "mq"            "mˈɛtro kwadrˈato" = "metro quadrato" 95
UNIT_STEM_I (pl,m)              "m²"            "mˈɛtri kwadrˈati" = "metri quadrati" 92
UNIT_STEM_I (pl,m)              "m2"            "mˈɛtri kwadrˈati" = "metri quadrati" 92
UNIT_STEM_I (pl,m)              "mq"            "mˈɛtri kwadrˈati" = "metri quadrati" 92
UNIT_STEM_I (sg,m)              "cm²"           "tʃentˈimetro kwadrˈato" = "centimetro quadrato" 95
UNIT_STEM_I (sg,m)              "cm2"           "tʃentˈimetro kwadrˈato" = "centimetro quadrato" 95
UNIT_STEM_I (pl,m)              "cm²"           "tʃentˈimetri kwadrˈati" = "centimetri quadrati" 92
UNIT_STEM_I (pl,m)              "cm2"           "tʃentˈimetri kwadrˈati" = "centimetri quadrati" 92
UNIT_STEM_I (sg,m)              "m³"            "mˈɛtro kˈubo" = "metro cubo" 95
UNIT_STEM_I (sg,m)              "m3"            "mˈɛtro kˈubo" = "metro cubo" 95
UNIT_STEM_I (sg,m)              "mc"            "mˈɛtro kˈubo" = "metro cubo" 95
UNIT_STEM_I (pl,m)              "m³"            "mˈɛtri kˈubi" = "metri cubi" 92
UNIT_STEM_I (pl,m)              "m3"            "mˈɛtri kˈubi" = "metri cubi" 92
UNIT_STEM_I (pl,m)              "mc"            "mˈɛtri kˈubi" = "metri cubi" 92
UNIT_STEM_I (sg,m)              "cm³"           "tʃentˈimetro kˈubo" = "centimetro cubo" 95
UNIT_STEM_I (sg,m)              "cm3"           "tʃentˈimetro kˈubo" = "centimetro cubo" 95
UNIT_STEM_I (sg,m)              "cc"            "tʃentˈimetro kˈubo" = "centimetro cubo" 95
UNIT_STEM_I (pl,m)              "cm³"           "tʃentˈimetri kˈubi" = "centimetri cubi" 92
UNIT_STEM_I (pl,m)              "cm3"           "tʃentˈimetri kˈubi" = "centimetri cubi" 92
UNIT_STEM_I (pl,m)              "cc"            "tʃentˈimetri kˈubi" = "centimetri cubi" 92
UNIT_STEM_I (sg,m)              "km/h"          "kilˈɔmetro orˈarjo" = "chilometro orario" 95
UNIT_STEM_I (pl,m)              "km/h"          "kilˈɔmetri orˈari" = "chilometri orari" 92
UNIT_STEM_I (pl,f)              "mph"           "mˈiʎʎa orˈarje" = "miglia orarie" 108
UNIT_STEM_I (sg,m)              "ft"            "pjˈɛde" = "piede" 113
UNIT_STEM_I (pl,m)              "ft"            "pjˈɛdi" = "piedi" 110
UNIT_STEM_I (sg,f)              "lb"            "lˈibbra" = "libbra" 113
UNIT_STEM_I (pl,f)              "lb"            "lˈibbre" = "libbre" 110
UNIT_STEM_I (sg,f)              "oz"            "ˈontʃa" = "oncia" 115
UNIT_STEM_I (pl,f)              "oz"            "ˈontʃe" = "once" 112
UNIT_STEM_I (sg,m)              "km/s"          "kilˈɔmetro al sekˈondo" = "chilometro al secondo" 95
UNIT_STEM_I (pl,m)              "km/s"          "kilˈɔmetri al sekˈondo" = "chilometri al secondo" 92
UNIT_STEM_I (sg,m)              "m/s"           "mˈɛtro al sekˈondo" = "metro al secondo" 95
UNIT_STEM_I (pl,m)              "m/s"           "mˈɛtri al sekˈondo" = "metri al secondo" 92
UNIT_STEM_I (sg,m)              "°C"            "ɡrˈado tʃˈɛlsjus" = "grado celsius" 73
UNIT_STEM_I (sg,m)              "° C"           "ɡrˈado tʃˈɛlsjus" = "grado celsius" 73
UNIT_STEM_I (sg,m)              "℃"             "ɡrˈado tʃˈɛlsjus" = "grado celsius" 73
UNIT_STEM_I (pl,m)              "°C"            "ɡrˈadi tʃˈɛlsjus" = "gradi celsius" 70
UNIT_STEM_I (pl,m)              "° C"           "ɡrˈadi tʃˈɛlsjus" = "gradi celsius" 70
UNIT_STEM_I (pl,m)              "℃"             "ɡrˈadi tʃˈɛlsjus" = "gradi celsius" 70
UNIT_STEM_I (sg,m)              "°F"            "ɡrˈado fˈarenait" = "grado Fahrenheit" 80
UNIT_STEM_I (pl,m)              "°F"            "ɡrˈadi fˈarenait" = "gradi Fahrenheit" 77
UNIT_STEM_I (sg,m)              "g/l"           "ɡrˈammo pˈer lˈitro" = "grammo per litro" 95
UNIT_STEM_I (pl,m)              "g/l"           "ɡrˈammi pˈer lˈitro" = "grammi per litro" 92
UNIT_STEM_I (sg,m)              "mg/l"          "milliɡrˈammo pˈer lˈitro" = "milligrammo per litro" 95
UNIT_STEM_I (pl,m)              "mg/l"          "milliɡrˈammi pˈer lˈitro" = "milligrammi per litro" 92
UNIT_STEM_I (sg,m)              "m s.l.m."      "mˈɛtro sul livˈɛllo del mˈare" = "metro sul livello del mare" 95
UNIT_STEM_I (pl,m)              "m s.l.m."      "mˈɛtri sul livˈɛllo del mˈare" = "metri sul livello del mare" 92
UNIT_STEM_I (pl,m)              "°"             "ɡrˈadi" = "gradi" 90 :AFTER "\d"
UNIT_STEM_I (?,m)               "%"             "pˈer tʃˈɛnto" = "per cento" 35
UNIT_STEM_I (?,m)               "‰"             "pˈer mˈille" = "per mille" 70
UNIT_STEM_I (?,m)               "W"             "vˈatt" = "watt" 100
UNIT_STEM_I (?,m)               "kW"            "kˈilowatt" = "chilowatt" 100
UNIT_STEM_I (?,m)               "MW"            "mˈɛɡawatt" = "megawatt" 100
UNIT_STEM_I (?,m)               "GW"            "dʒˈiɡawatt" = "gigawatt" 105
UNIT_STEM_I (?,m)               "kWh"           "kilowattˈora" = "chilowattora" 100
UNIT_STEM_I (?,m)               "V"             "vˈɔlt" = "volt" 102
UNIT_STEM_I (?,m)               "kV"            "kˈilovolt" = "chilovolt" 105
UNIT_STEM_I (?,m)               "Hz"            "ˈɛrtts" = "hertz" 100
UNIT_STEM_I (?,m)               "dB"            "dˈɛtʃibel" = "decibel" 100
UNIT_STEM_I (?,m)               "A"             "ampˈɛr" = "ampere" 102
UNIT_STEM_I (?,m)               "mAh"           "milliampˈɛr ˈora" = "milliampere ora" 102
UNIT_STEM_I (?,m)               "kHz"           "kilˈɛrts" = "chilohertz" 102
UNIT_STEM_I (?,m)               "MHz"           "meɡaˈɛrts" = "megahertz" 102
UNIT_STEM_I (?,m)               "GHz"           "dʒiɡaˈɛrts" = "gigahertz" 102
UNIT_STEM_I (?,m)               "kB"            "kilobˈait" = "chilobyte" 102
UNIT_STEM_I (?,m)               "MB"            "meɡabˈait" = "megabyte" 102
UNIT_STEM_I (?,m)               "GB"            "dʒiɡabˈait" = "gigabyte" 102
UNIT_STEM_I (?,m)               "TB"            "terabˈait" = "terabyte" 102
UNIT_STEM_I (?,m)               "Mbps"          "meɡabˈit al sekˈondo" = "megabit al secondo" 102
UNIT_STEM_I (?,m)               "hPa"           "ettopaskˈal" = "ettopascal" 102
UNIT_STEM_I (pl,m)              "°"             "ɡrˈadi" = "gradi" 90
NOUN_I (pl,m)                   "mln"           "miljˈoni" = "milioni" 108
NOUN_I (pl,m)                   "mio."          "miljˈoni" = "milioni" 108
NOUN_I (pl,m)                   "mld"           "miljˈardi" = "miliardi" 125
NOUN_I (pl,m)                   "mia."          "miljˈardi" = "miliardi" 125
NOUN_I (pl,m)                   "mln €"         "miljˈoni di ˈɛuro" = "milioni di euro" 120
NOUN_I (pl,m)                   "mio. €"        "miljˈoni di ˈɛuro" = "milioni di euro" 120
NOUN_I (pl,m)                   "mld €"         "miljˈardi di ˈɛuro" = "miliardi di euro" 130
NOUN_I (pl,m)                   "mia. €"        "miljˈardi di ˈɛuro" = "miliardi di euro" 130
NOUN_I (pl,m)                   "mio. CHF"      "miljˈoni di frˈanki" = "milioni di franchi" 125
NOUN_I (pl,m)                   "mio. fr."      "miljˈoni di frˈanki" = "milioni di franchi" 125
NOUN_I (?,m)                    "€"             "ˈɛuro" = "euro" 100
NOUN_I (?,m)                    "EUR"           "ˈɛuro" = "euro" 100
NOUN_I (pl,m)                   "CHF"           "frˈanki" = "franchi" 112
NOUN_I (pl,m)                   "$"             "dˈɔllari" = "dollari" 108
NOUN_I (pl,m)                   "USD"           "dˈɔllari" = "dollari" 108
NOUN_I (pl,f)                   "£"             "sterlˈine" = "sterline" 115

SYM_STEM_I ()                   "&"             "e" = "e" 85
SYM_STEM_I ()                   "+"             "pjˈu" = "più" 88
SYM_STEM_I ()                   "="             "uɡwˈale" = "uguale" 90
SYM_STEM_I ()                   "×"             "pˈer" = "per" 95
SYM_STEM_I ()                   "÷"             "divˈizo" = "diviso" 95
SYM_STEM_I ()                   "−"             "mˈeno" = "meno" 95
SYM_STEM_I ()                   "±"             "pjˈu o mˈeno" = "più o meno" 100
SYM_STEM_I ()                   "≈"             "tʃˈirka" = "circa" 100
SYM_STEM_I ()                   "<"             "minˈore di" = "minore di" 105
SYM_STEM_I ()                   ">"             "maddʒˈore di" = "maggiore di" 105
SYM_STEM_I ()                   "≤"             "minˈore o uɡwˈale a" = "minore o uguale a" 100
SYM_STEM_I ()                   "≥"             "maddʒˈore o uɡwˈale a" = "maggiore o uguale a" 100
SYM_STEM_I ()                   "@"             "kjˈɔttʃola" = "chiocciola" 100
SYM_STEM_I ()                   "§"             "parˈaɡrafo" = "paragrafo" 95
SYM_STEM_I ()                   "©"             "dirˈitto dautˈore" = "diritto d'autore" 100
SYM_STEM_I ()                   "®"             "mˈarkjo redʒistrˈato" = "marchio registrato" 100
SYM_STEM_I ()                   "∞"             "infinˈito" = "infinito" 100
SYM_STEM_I ()                   "#"             "nˈumero" = "numero" 90 :BEFORE "\d"
SYM_STEM_I ()                   "#"             "kantʃellˈetto" = "cancelletto" 105
