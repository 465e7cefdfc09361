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

# The months of 17/03/2031
MONTH_NUMBER_E ()  "1"            = "January "  30
MONTH_NUMBER_E ()  "2"            = "February "  30
MONTH_NUMBER_E ()  "3"            = "March "  30
MONTH_NUMBER_E ()  "4"            = "April "  30
MONTH_NUMBER_E ()  "5"            = "May "  30
MONTH_NUMBER_E ()  "6"            = "June "  30
MONTH_NUMBER_E ()  "7"            = "July "  30
MONTH_NUMBER_E ()  "8"            = "August "  30
MONTH_NUMBER_E ()  "9"            = "September "  30
MONTH_NUMBER_E ()  "10"           = "October "  30
MONTH_NUMBER_E ()  "11"           = "November "  30
MONTH_NUMBER_E ()  "12"           = "December "  30

# 25 July: "the twenty fifth of July". July 25: "July twenty fifth". These blanks do not end a word.
DAY_START_E ()  ""  "ðˈiː " = "the "  0  :AFTER "(?<![\w.,])(?<!\b[Tt]he )" :BEFORE "\d\d?([-–/.]\d|(st|nd|rd|th)?[ -](?i:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec))"
AFTER_THE_E ()  "the "  "ðˈiː "  30  :BEFORE "\d\d?(st|nd|rd|th)? (?i:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)"
DAY_GAP_E ()  " "            " ˈɒv " = " of "  0  :AFTER "\b(0?[1-9]|[12]\d|3[01])(st|nd|rd|th)?" :BEFORE "(?i:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)"
DAY_GAP_E ()  "-"            " ˈɒv " = " of "  20  :AFTER "\d" :BEFORE "[A-Z]"
MONTH_GAP_E ()  " "            " " = " "  0  :AFTER "\b(?i:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)[a-z]{0,6}\.?" :BEFORE "(0?[1-9]|[12]\d|3[01])(st|nd|rd|th)?\b(?![.,:]\d)"
DATE_MARK_E ()  "/"            ""  0  :AFTER "\d" :BEFORE "\d"
DATE_MARK_E ()  "."            ""  0  :AFTER "\d" :BEFORE "\d"
DATE_MARK_E ()  "-"            " " = " "  0  :AFTER "\w" :BEFORE "\d"
DATE_OF_E ()  "/"            "ˈɒv " = "of "  0  :AFTER "(?<!\d)([0-2]?\d|3[01])" :BEFORE "\d"
DATE_OF_E ()  "."            "ˈɒv " = "of "  0  :AFTER "(?<!\d)([0-2]?\d|3[01])" :BEFORE "\d\d\.\d\d|\d\.\d{4}"
DATE_OF_E ()  "-"            "ˈɒv " = "of "  0  :AFTER "(?<!\d)([0-2]?\d|3[01])" :BEFORE "\d"

# 1905: "nineteen oh five". 1900: "nineteen hundred".
CENTURY_E ()  "10"           "tˈɛn " = "ten "  45  :BEFORE "[1-9]"
CENTURY_E ()  "11"           "ɪlˈɛvən " = "eleven "  42
CENTURY_E ()  "12"           "twˈɛlv " = "twelve "  42
CENTURY_E ()  "13"           "θˌɜːtˈiːn " = "thirteen "  40
CENTURY_E ()  "14"           "fˌɔːtˈiːn " = "fourteen "  38
CENTURY_E ()  "15"           "fˌɪftˈiːn " = "fifteen "  36
CENTURY_E ()  "16"           "sˌɪkstˈiːn " = "sixteen "  34
CENTURY_E ()  "17"           "sˌɛvəntˈiːn " = "seventeen "  32
CENTURY_E ()  "18"           "ˌeɪtˈiːn " = "eighteen "  28
CENTURY_E ()  "19"           "nˌaɪntˈiːn " = "nineteen "  22
CENTURY_E ()  "20"           "twˈɛnti " = "twenty "  22  :BEFORE "[1-9]"
MILLENNIUM_E (card)  "2000"         "tˈuː θˈaʊzənd " = "two thousand "  68
MILLENNIUM_E (plural)  "2000"         "tˈuː θˈaʊzəndz " = "two thousands "  68
MILLENNIUM_AND_E ()  "200"          "tˈuː θˈaʊzənd ˈænd " = "two thousand and "  45
YEAR_ROUND_E (card)  "00"           "hˈʌndɹəd " = "hundred "  46
YEAR_ROUND_E (plural)  "00"           "hˈʌndɹədz " = "hundreds "  46
OH_E ()  "0"            "ˈəʊ " = "oh "  23
DECADE_S_E ()  "s"            "" = ""  10  :AFTER "0"
DECADE_S_E ()  "'s"           "" = ""  15  :AFTER "0"
DROPPED_CENTURY_E ()  "'"            ""  10  :BEFORE "\d\d(?!\d)"

# 7:45, 14:00, 5.30 pm
CLOCK_MARK_E (colon)  ":"            ""  10  :AFTER "(?<![\d:])([01]?\d|2[0-4])" :BEFORE "[0-5]\d(?!\d)"
CLOCK_MARK_E (dot)  "."            ""  10  :AFTER "(?<![\d.])([01]?\d|2[0-4])" :BEFORE "[0-5]\d(?!\d)"
CLOCK_MARK_E (colon)  "."  ""  10  :AFTER "\b(at|until) (1[3-9]|2[0-3])|(?<![\d.])0\d" :BEFORE "[0-5]\d(?![.,]?\d|%)"
TRM_E (?)  " "  ""  0  :AFTER "\b(at|until)" :BEFORE "[12]\d\.[0-5]\d"
FULL_HOUR_E ()  "00"           "əklˈɒk " = "o'clock "  15  :AFTER "(?<!\d)(0?[1-9]|1[0-2])[:.]"
FULL_HOUR_E ()  "00"           "hˈʌndɹəd " = "hundred "  18
NO_MINUTES_E ()  "00"           "" = ""  5  :AFTER "\d[:.]"
SECONDS_MARK_E ()  ":"            "ˈænd " = "and "  10  :AFTER "\d:\d\d" :BEFORE "[0-5]\d(?!\d)"
NO_SECONDS_E ()  ":00"  "" = ""  15  :AFTER "\d:\d\d"
SECONDS_E (sg)  ""  "sˈɛkənd " = "second "  0  :AFTER ":\d\d:\d\d"
SECONDS_E (pl)  ""  "sˈɛkəndz " = "seconds "  0  :AFTER ":\d\d:\d\d"
MERIDIEM_E ()  "am"           "ˈeɪ ˈɛm " = "A M "  15
MERIDIEM_E ()  "a.m"          "ˈeɪ ˈɛm " = "A M "  15
MERIDIEM_E ()  "pm"           "pˈiː ˈɛm " = "P M "  15
MERIDIEM_E ()  "p.m"          "pˈiː ˈɛm " = "P M "  15
MERIDIEM_DOT_E ()  "."  ""  5  :AFTER "\.[Mm]"

# Mon-Fri, May–June
PERIOD_TO_E ()  "-"  " tˈuː " = " to "  0  :AFTER "\b(Mon|Tues?|Wed|Thu(rs)?|Fri|Sat|\w+day|\w+uary|March|April|May|June|July|August|\w+ber|Jan|Feb|Mar|Apr|Ju[nl]|Aug|Sept?|Oct|Nov)" :BEFORE "Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec"
PERIOD_TO_E ()  "–"  " tˈuː " = " to "  0  :AFTER "\b(Mon|Tues?|Wed|Thu(rs)?|Fri|Sat|\w+day|\w+uary|March|April|May|June|July|August|\w+ber|Jan|Feb|Mar|Apr|Ju[nl]|Aug|Sept?|Oct|Nov)" :BEFORE "Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec"
