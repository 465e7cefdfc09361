# Months, and their short forms. Those that are also words are read as months only beside a day.
MONTHS_E ()  "january"      "dʒˈænjʊəɹi"  90
MONTHS_E ()  "february"     "fˈɛbɹəɹi"  91
MONTHS_E ()  "March"        "mˈɑːtʃ"  90
MONTHS_E ()  "april"        "ˈeɪpɹɪl"  88
MONTHS_E ()  "May"          "mˈeɪ"  87
MONTHS_E ()  "june"         "dʒˈuːn"  87
MONTHS_E ()  "july"         "dʒʊlˈaɪ"  88
MONTHS_E ()  "august"       "ˈɔːɡəst"  90
MONTHS_E ()  "september"    "sɛptˈɛmbəɹ"  89
MONTHS_E ()  "october"      "ɒktˈəʊbəɹ"  90
MONTHS_E ()  "november"     "nəʊvˈɛmbəɹ"  90
MONTHS_E ()  "december"     "dɪsˈɛmbəɹ"  90
MONTHS_E ()  "jan"          = "January"  115
MONTHS_E ()  "feb"          = "February"  110
MONTHS_E ()  "apr"          = "April"  118
MONTHS_E ()  "jun"          = "June"  125
MONTHS_E ()  "jul"          = "July"  120
MONTHS_E ()  "aug"          = "August"  110
MONTHS_E ()  "sep"          = "September"  118
MONTHS_E ()  "sept"         = "September"  115
MONTHS_E ()  "oct"          = "October"  110
MONTHS_E ()  "nov"          = "November"  110
MONTHS_E ()  "dec"          = "December"  110
MONTHS_E ()  "mar"          = "March"  125  :BEFORE "\.? ?\d|\."
MONTHS_E ()  "mar"          = "March"  118  :AFTER "\d\w*[ -]"
MONTH_DOT_E ()  "."  ""  5  :AFTER "\b(?i:jan|feb|mar|apr|ju[nl]|aug|sept?|oct|nov|dec)"
