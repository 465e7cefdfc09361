# Units and symbols. A unit's penalty is its cost right after a number; elsewhere it costs more.

UNIT_START_G ()  ""  ""  0   :AFTER "[\d½¼¾] ?"
UNIT_START_G ()  ""  ""  48
BEFORE_CAPITAL_G ()  ""  " " = " "  0  :AFTER "\d"  :BEFORE "[A-Z]-"
BEFORE_SMALL_G ()    ""  " " = " "  0  :AFTER "\d"  :BEFORE "[a-z]{1,3}-"

# This blank keeps a number and what may be its unit together for word analysis.
UNIT_GAP_G ()  " "  ""  0  :AFTER "\d"  :BEFORE "[%‰°€$£¥]|(?i:[kmcdµμnhgt]?(m|l|g|w|wh|hz|b|v|j|s|bit)[²³23]?|[htak]|ha|qm|min|se[kc]|std|fr|rp|chf|eur|usd|kmh|kcal|franken|euro|dollar|prozent|(kilo)?metern?|uhr)\b"

# 50 Meter, in 50 Metern
UNIT_STEM_G (dative_n,m)  "m"         = "Meter"                  22
UNIT_STEM_G (dative_n,m)  "km"        = "Kilometer"              22
UNIT_STEM_G (dative_n,m)  "cm"        = "Zentimeter"             27
UNIT_STEM_G (dative_n,m)  "mm"        = "Millimeter"             30
UNIT_STEM_G (dative_n,m)  "dm"        = "Dezimeter"              77
UNIT_STEM_G (dative_n,m)  "µm"        = "Mikrometer"             47
UNIT_STEM_G (dative_n,m)  "μm"        = "Mikrometer"             47
UNIT_STEM_G (dative_n,m)  "nm"        = "Nanometer"              47
UNIT_STEM_G (dative_n,m)  "m²"        = "Quadratmeter"           32
UNIT_STEM_G (dative_n,m)  "m2"        = "Quadratmeter"           47
UNIT_STEM_G (dative_n,m)  "qm"        = "Quadratmeter"           47
UNIT_STEM_G (dative_n,m)  "km²"       = "Quadratkilometer"       47
UNIT_STEM_G (dative_n,m)  "km2"       = "Quadratkilometer"       47
UNIT_STEM_G (dative_n,m)  "cm²"       = "Quadratzentimeter"      47
UNIT_STEM_G (dative_n,m)  "cm2"       = "Quadratzentimeter"      47
UNIT_STEM_G (dative_n,m)  "mm²"       = "Quadratmillimeter"      47
UNIT_STEM_G (dative_n,m)  "m³"        = "Kubikmeter"             47
UNIT_STEM_G (dative_n,m)  "m3"        = "Kubikmeter"             47
UNIT_STEM_G (dative_n,m)  "cm³"       = "Kubikzentimeter"        47
UNIT_STEM_G (dative_n,m)  "ccm"       = "Kubikzentimeter"        47
UNIT_STEM_G (dative_n,m)  "l"         = "Liter"                  37
SHORT_UNIT_G (dative_n,m)  "ltr"       = "Liter"                  47
UNIT_STEM_G (dative_n,m)  "dl"        = "Deziliter"              47
UNIT_STEM_G (dative_n,m)  "cl"        = "Zentiliter"             47
UNIT_STEM_G (dative_n,m)  "ml"        = "Milliliter"             47
UNIT_STEM_G (dative_n,m)  "hl"        = "Hektoliter"             47
UNIT_STEM_G (dative_n,m)  "EL"        = "Esslöffel"              47
UNIT_STEM_G (dative_n,m)  "TL"        = "Teelöffel"              47

# 1 Stunde, 2 Stunden
UNIT_STEM_G (plural_n,f)  "h"         = "Stunde"                 40
SHORT_UNIT_G (plural_n,f)  "std"       = "Stunde"                 47
UNIT_STEM_G (plural_n,f)  "std"       = "Stunde"                 47
UNIT_STEM_G (plural_n,f)  "min"       = "Minute"                 37
SHORT_UNIT_G (plural_n,f)  "min"       = "Minute"                 37
UNIT_STEM_G (plural_n,f)  "s"         = "Sekunde"                47
SHORT_UNIT_G (plural_n,f)  "sek"       = "Sekunde"                47
UNIT_STEM_G (plural_n,f)  "sek"       = "Sekunde"                47
UNIT_STEM_G (plural_n,f)  "sec"       = "Sekunde"                47
UNIT_STEM_G (plural_n,f)  "ms"        = "Millisekunde"           47
UNIT_STEM_G (plural_n,f)  "t"         = "Tonne"                  47
UNIT_STEM_G (plural_n,f)  "kwh"       = "Kilowattstunde"         47
UNIT_STEM_G (plural_n,f)  "MWh"       = "Megawattstunde"         47
UNIT_STEM_G (plural_n,f)  "gwh"       = "Gigawattstunde"         47
UNIT_STEM_G (plural_n,f)  "twh"       = "Terawattstunde"         47
UNIT_STEM_G (plural_n,f)  "mah"       = "Milliamperestunde"      47
UNIT_STEM_G (plural_n,f)  "kcal"      = "Kilokalorie"            47
UNIT_STEM_G (plural_n,f)  "mi"        = "Meile"                  72
UNIT_STEM_G (unchanged,m)  "ft"        = "Fuß"                    60
UNIT_STEM_G (unchanged,n)  "lb"        = "Pfund"                  60
UNIT_STEM_G (unchanged,n)  "lbs"       = "Pfund"                  60
UNIT_STEM_G (plural_n,f)  "oz"        = "Unze"                   60

# 1 Gramm, 5 Gramm
UNIT_STEM_G (unchanged,n)  "%"         = "Prozent"                15
UNIT_STEM_G (unchanged,n)  "‰"         = "Promille"               47
UNIT_STEM_G (unchanged,n)  "kg"        = "Kilogramm"              27
UNIT_STEM_G (unchanged,n)  "g"         = "Gramm"                  32
SHORT_UNIT_G (unchanged,n)  "gr"        = "Gramm"                  47
UNIT_STEM_G (unchanged,n)  "mg"        = "Milligramm"             47
UNIT_STEM_G (unchanged,n)  "µg"        = "Mikrogramm"             47
UNIT_STEM_G (unchanged,n)  "μg"        = "Mikrogramm"             47
UNIT_STEM_G (unchanged,n)  "°"         = "Grad"                   27
UNIT_STEM_G (unchanged,n)  "°c"        = "Grad Celsius"           22
UNIT_STEM_G (unchanged,n)  "° c"       = "Grad Celsius"           32
UNIT_STEM_G (unchanged,n)  "℃"         = "Grad Celsius"           47
UNIT_STEM_G (unchanged,n)  "°f"        = "Grad Fahrenheit"        47
UNIT_STEM_G (unchanged,n)  "K"         = "Kelvin"                 67
UNIT_STEM_G (unchanged,n)  "W"         = "Watt"                   47
UNIT_STEM_G (unchanged,n)  "kw"        = "Kilowatt"               47
UNIT_STEM_G (unchanged,n)  "MW"        = "Megawatt"               47
UNIT_STEM_G (unchanged,n)  "gw"        = "Gigawatt"               47
UNIT_STEM_G (unchanged,n)  "V"         = "Volt"                   47
UNIT_STEM_G (unchanged,n)  "kv"        = "Kilovolt"               47
UNIT_STEM_G (unchanged,n)  "A"         = "Ampere"                 72
UNIT_STEM_G (unchanged,n)  "mA"        = "Milliampere"            47
UNIT_STEM_G (unchanged,n)  "Ω"         = "Ohm"                    47
UNIT_STEM_G (unchanged,n)  "J"         = "Joule"                  72
UNIT_STEM_G (unchanged,n)  "kj"        = "Kilojoule"              47
UNIT_STEM_G (unchanged,n)  "hz"        = "Hertz"                  47
UNIT_STEM_G (unchanged,n)  "khz"       = "Kilohertz"              47
UNIT_STEM_G (unchanged,n)  "mhz"       = "Megahertz"              47
UNIT_STEM_G (unchanged,n)  "ghz"       = "Gigahertz"              47
UNIT_STEM_G (unchanged,n)  "db"        = "Dezibel"                47
UNIT_STEM_G (unchanged,n)  "hpa"       = "Hektopascal"            47
UNIT_STEM_G (unchanged,n)  "mbar"      = "Millibar"               47
UNIT_STEM_G (unchanged,n)  "kb"        = "Kilobyte"               47
UNIT_STEM_G (unchanged,n)  "mb"        = "Megabyte"               47
UNIT_STEM_G (unchanged,n)  "gb"        = "Gigabyte"               47
UNIT_STEM_G (unchanged,n)  "tb"        = "Terabyte"               47
UNIT_STEM_G (unchanged,n)  "kbit"      = "Kilobit"                47
UNIT_STEM_G (unchanged,n)  "mbit"      = "Megabit"                47
UNIT_STEM_G (unchanged,n)  "gbit"      = "Gigabit"                47
SHORT_UNIT_G (unchanged,n)  "stk"       = "Stück"                  47
UNIT_STEM_G (unchanged,n)  "stk"       = "Stück"                  47
SHORT_UNIT_G (unchanged,n)  "st"        = "Stück"                  62
UNIT_STEM_G (unchanged,n)  "£"         = "Pfund"                  47
UNIT_STEM_G (unchanged,n)  "GBP"       = "Pfund"                  47
UNIT_STEM_G (unchanged,n)  "k"         = "tausend"                62
UNIT_STEM_G (unchanged,m)  "€"         = "Euro"                   17
UNIT_STEM_G (unchanged,m)  "eur"       = "Euro"                   47
SHORT_UNIT_G (unchanged,m)  "fr"        = "Franken"                22
UNIT_STEM_G (unchanged,m)  "fr"        = "Franken"                52
UNIT_STEM_G (unchanged,m)  "chf"       = "Franken"                27
SHORT_UNIT_G (unchanged,m)  "sfr"       = "Franken"                47
SHORT_UNIT_G (unchanged,m)  "rp"        = "Rappen"                 47
UNIT_STEM_G (unchanged,m)  "ct"        = "Cent"                   47
SHORT_UNIT_G (unchanged,m)  "ct"        = "Cent"                   47
UNIT_STEM_G (unchanged,m)  "$"         = "Dollar"                 27
UNIT_STEM_G (unchanged,m)  "usd"       = "Dollar"                 47
UNIT_STEM_G (unchanged,m)  "US$"       = "Dollar"                 47
UNIT_STEM_G (unchanged,m)  "¥"         = "Yen"                    47
UNIT_STEM_G (unchanged,m)  "ha"        = "Hektar"                 47
UNIT_STEM_G (unchanged,m)  "km/h"      = "Kilometer pro Stunde"   27
UNIT_STEM_G (unchanged,m)  "kmh"       = "Kilometer pro Stunde"   47
UNIT_STEM_G (unchanged,m)  "m/s"       = "Meter pro Sekunde"      47
UNIT_STEM_G (unchanged,m)  "mph"       = "Meilen pro Stunde"      47
UNIT_STEM_G (unchanged,m)  "U/min"     = "Umdrehungen pro Minute" 47
SHORT_UNIT_G (unchanged,m)  "m ü. m"    = "Meter über Meer"        37
SHORT_UNIT_G (unchanged,m)  "m ü.m"     = "Meter über Meer"        37
SHORT_UNIT_G (unchanged,m)  "pkt"       = "Punkte"                 47
SHORT_UNIT_G (unchanged,m)  "j"         = "Jahre"                  62
UNIT_STEM_G (unchanged,f)  "DM"        = "Mark"                   37

# Written out, these show that 1850 is a count and not a year.
UNIT_STEM_G (unchanged,m)  "franken"    "frˈaŋkən"     45
UNIT_STEM_G (unchanged,m)  "euro"       "ˈɔʏro"        40
UNIT_STEM_G (unchanged,m)  "dollar"     "dˈɔlar"       50
UNIT_STEM_G (unchanged,m)  "meter"      "mˈeːtər"      48
UNIT_STEM_G (unchanged,m)  "metern"     "mˈeːtərn"     55
UNIT_STEM_G (unchanged,m)  "kilometer"  "kilomˈeːtər"  50
UNIT_STEM_G (unchanged,n)  "prozent"    "protsˈɛnt"    42
UNIT_STEM_G (unchanged,n)  "uhr"        "ˈuːr"         38

# ---- Symbols that are said wherever they stand

SYMBOL_FORM_G ()  "&"         = "und"                    75
SYMBOL_FORM_G ()  "+"         = "plus"                   80
SYMBOL_FORM_G ()  "="         = "gleich"                 85
SYMBOL_FORM_G ()  "×"         = "mal"                    105
SYMBOL_FORM_G ()  "÷"         = "geteilt durch"          105
SYMBOL_FORM_G ()  "−"         = "minus"                  105
SYMBOL_FORM_G ()  "±"         = "plus minus"             105
SYMBOL_FORM_G ()  "≈"         = "ungefähr"               105
SYMBOL_FORM_G ()  "≠"         = "ungleich"               105
SYMBOL_FORM_G ()  "≤"         = "kleiner gleich"         105
SYMBOL_FORM_G ()  "≥"         = "größer gleich"          105
SYMBOL_FORM_G ()  "%"         = "Prozent"                105
SYMBOL_FORM_G ()  "‰"         = "Promille"               105
SYMBOL_FORM_G ()  "°"         = "Grad"                   105
SYMBOL_FORM_G ()  "€"         = "Euro"                   105
SYMBOL_FORM_G ()  "$"         = "Dollar"                 105
SYMBOL_FORM_G ()  "£"         = "Pfund"                  105
SYMBOL_FORM_G ()  "¥"         = "Yen"                    105
SYMBOL_FORM_G ()  "§"         = "Paragraf"               105
SYMBOL_FORM_G ()  "©"         = "Copyright"              105
SYMBOL_FORM_G ()  "∞"         = "unendlich"              105
SYMBOL_FORM_G ()  "√"         = "Wurzel aus"             105
SYMBOL_FORM_G ()  "²"         = "hoch zwei"              105
SYMBOL_FORM_G ()  "³"         = "hoch drei"              105
SYMBOL_FORM_G ()  "†"         = "gestorben"              105
SYMBOL_FORM_G ()  "π"         = "Pi"                     105
SYMBOL_FORM_G ()  "@"  "ˈɛt" = "at"  105
APPROXIMATOR_FORM_G ()  "<"  = "unter"  100  :BEFORE "\d"
APPROXIMATOR_FORM_G ()  ">"  = "über"   100  :BEFORE "\d"

# 100%ig; Meter-n, Stunde-n; Fr./kg
PERCENT_ADJ_G ()  "%ig"   "#protsˈɛntɪɡ" = "prozentig"  30
PERCENT_ADJ_G ()  "%-ig"  "#protsˈɛntɪɡ" = "prozentig"  30
UNIT_N_G ()  ""   "n" = "n"            0
PER_G ()     "/"  " proː " = " pro "  0
