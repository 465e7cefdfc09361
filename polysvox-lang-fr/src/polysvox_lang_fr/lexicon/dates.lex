# Dates and times in digits.

# 17.03.2031, 17/3/31, 17-03-2031
DATE_START_F () "" "" 0 :BEFORE "(?:[0-2]?\d|3[01])([./-])(?:0?[1-9]|1[0-2])\1(?:\d{4}|\d\d)(?![./-]?\d)"
# 17.03., 17/03
DATE_START_F () "" "" 8 :BEFORE "(?:[0-2]\d|3[01])(?:/0[1-9]|\.(?:0[1-9]|1[0-2])\.)(?![./]?\d)"
FIRST_DAY_F () "1"  "pʁəmjˈe " = "premier " 15
FIRST_DAY_F () "01" "pʁəmjˈe " = "premier " 30
DATE_MARK_F () "."  "" = ""                 0
DATE_MARK_F () "/"  "" = ""                 0
DATE_MARK_F () "-"  "" = ""                 0
MONTH_F ()     "01" = "janvier "            25
MONTH_F ()     "1"  = "janvier "            25
MONTH_F ()     "02" = "février "            25
MONTH_F ()     "2"  = "février "            25
MONTH_F ()     "03" = "mars "               25
MONTH_F ()     "3"  = "mars "               25
MONTH_F ()     "04" = "avril "              25
MONTH_F ()     "4"  = "avril "              25
MONTH_F ()     "05" = "mai "                25
MONTH_F ()     "5"  = "mai "                25
MONTH_F ()     "06" = "juin "               25
MONTH_F ()     "6"  = "juin "               25
MONTH_F ()     "07" = "juillet "            25
MONTH_F ()     "7"  = "juillet "            25
MONTH_F ()     "08" = "août "               25
MONTH_F ()     "8"  = "août "               25
MONTH_F ()     "09" = "septembre "          25
MONTH_F ()     "9"  = "septembre "          25
MONTH_F ()     "10" = "octobre "            25
MONTH_F ()     "11" = "novembre "           25
MONTH_F ()     "12" = "décembre "           25

# 1 mai
FIRST_OF_MONTH_F () "1 " "pʁəmjˈeʳ" = "premier" 55 :BEFORE "(?i:(?:janv|f[eé]v|mars|avr|mai\b|juin|juil|ao[uû]t|sept|oct|nov|d[eé]c(?:\.|embre)))"

# 2031-03-17: day and month are said before the year, and not where they stand.
ISO_DAY_F () "" = "premier " 0 :BEFORE "\d{4}-\d\d-01"
ISO_DAY_F () "" = "deux " 0 :BEFORE "\d{4}-\d\d-02"
ISO_DAY_F () "" = "trois " 0 :BEFORE "\d{4}-\d\d-03"
ISO_DAY_F () "" = "quatre " 0 :BEFORE "\d{4}-\d\d-04"
ISO_DAY_F () "" = "cinq " 0 :BEFORE "\d{4}-\d\d-05"
ISO_DAY_F () "" = "six " 0 :BEFORE "\d{4}-\d\d-06"
ISO_DAY_F () "" = "sept " 0 :BEFORE "\d{4}-\d\d-07"
ISO_DAY_F () "" = "huit " 0 :BEFORE "\d{4}-\d\d-08"
ISO_DAY_F () "" = "neuf " 0 :BEFORE "\d{4}-\d\d-09"
ISO_DAY_F () "" = "dix " 0 :BEFORE "\d{4}-\d\d-10"
ISO_DAY_F () "" = "onze " 0 :BEFORE "\d{4}-\d\d-11"
ISO_DAY_F () "" = "douze " 0 :BEFORE "\d{4}-\d\d-12"
ISO_DAY_F () "" = "treize " 0 :BEFORE "\d{4}-\d\d-13"
ISO_DAY_F () "" = "quatorze " 0 :BEFORE "\d{4}-\d\d-14"
ISO_DAY_F () "" = "quinze " 0 :BEFORE "\d{4}-\d\d-15"
ISO_DAY_F () "" = "seize " 0 :BEFORE "\d{4}-\d\d-16"
ISO_DAY_F () "" = "dix-sept " 0 :BEFORE "\d{4}-\d\d-17"
ISO_DAY_F () "" = "dix-huit " 0 :BEFORE "\d{4}-\d\d-18"
ISO_DAY_F () "" = "dix-neuf " 0 :BEFORE "\d{4}-\d\d-19"
ISO_DAY_F () "" = "vingt " 0 :BEFORE "\d{4}-\d\d-20"
ISO_DAY_F () "" = "vingt et un " 0 :BEFORE "\d{4}-\d\d-21"
ISO_DAY_F () "" = "vingt-deux " 0 :BEFORE "\d{4}-\d\d-22"
ISO_DAY_F () "" = "vingt-trois " 0 :BEFORE "\d{4}-\d\d-23"
ISO_DAY_F () "" = "vingt-quatre " 0 :BEFORE "\d{4}-\d\d-24"
ISO_DAY_F () "" = "vingt-cinq " 0 :BEFORE "\d{4}-\d\d-25"
ISO_DAY_F () "" = "vingt-six " 0 :BEFORE "\d{4}-\d\d-26"
ISO_DAY_F () "" = "vingt-sept " 0 :BEFORE "\d{4}-\d\d-27"
ISO_DAY_F () "" = "vingt-huit " 0 :BEFORE "\d{4}-\d\d-28"
ISO_DAY_F () "" = "vingt-neuf " 0 :BEFORE "\d{4}-\d\d-29"
ISO_DAY_F () "" = "trente " 0 :BEFORE "\d{4}-\d\d-30"
ISO_DAY_F () "" = "trente et un " 0 :BEFORE "\d{4}-\d\d-31"
ISO_MONTH_F () "" = "janvier " 0 :BEFORE "\d{4}-01"
ISO_MONTH_F () "" = "février " 0 :BEFORE "\d{4}-02"
ISO_MONTH_F () "" = "mars " 0 :BEFORE "\d{4}-03"
ISO_MONTH_F () "" = "avril " 0 :BEFORE "\d{4}-04"
ISO_MONTH_F () "" = "mai " 0 :BEFORE "\d{4}-05"
ISO_MONTH_F () "" = "juin " 0 :BEFORE "\d{4}-06"
ISO_MONTH_F () "" = "juillet " 0 :BEFORE "\d{4}-07"
ISO_MONTH_F () "" = "août " 0 :BEFORE "\d{4}-08"
ISO_MONTH_F () "" = "septembre " 0 :BEFORE "\d{4}-09"
ISO_MONTH_F () "" = "octobre " 0 :BEFORE "\d{4}-10"
ISO_MONTH_F () "" = "novembre " 0 :BEFORE "\d{4}-11"
ISO_MONTH_F () "" = "décembre " 0 :BEFORE "\d{4}-12"
ISO_YEAR_END_F () "-" "" 0 :AFTER "(?<!\d)\d{4}" :BEFORE "[01]\d-[0-3]\d(?!\d)"
ISO_REST_F () "0" "" = "" 10
ISO_REST_F () "1" "" = "" 10
ISO_REST_F () "2" "" = "" 10
ISO_REST_F () "3" "" = "" 10
ISO_REST_F () "4" "" = "" 10
ISO_REST_F () "5" "" = "" 10
ISO_REST_F () "6" "" = "" 10
ISO_REST_F () "7" "" = "" 10
ISO_REST_F () "8" "" = "" 10
ISO_REST_F () "9" "" = "" 10
ISO_REST_F () "-" "" = "" 0 :AFTER "-\d\d" :BEFORE "\d"

# 21 h 05, 21h05, 21:05, 21.05 h
constituent HOURS_F (NR) ;
HOUR_START_F () "" "" 0 :BEFORE "(?:[01]?\d|2[0-4])(?: ?[hH]|:[0-5]\d(?!\d)|\.[0-5]\d ?(?:h|heures)\b)"
HOURS_F (sg) "" "ˈœʁ " = "heure " 0  :AFTER "(?<!\d)0?[01]"
HOURS_F (pl) "" "ˈœʁ " = "heures " 0 :AFTER "(?:[2-9]|[1-9]\d)"
HOUR_MARK_F () "h"   "" = "" 5 :BEFORE "[0-5]\d(?!\d)"
HOUR_MARK_F () "h "  "" = "" 5 :AFTER "\d" :BEFORE "[0-5]\d(?![\d,.]\d)"
HOUR_MARK_F () " h " "" = "" 5 :AFTER "\d" :BEFORE "[0-5]\d(?![\d,.]\d)"
HOUR_MARK_F () " h"  "" = "" 5 :AFTER "\d" :BEFORE "[0-5]\d(?!\d)"
HOUR_MARK_F () ":"   "" 5
HOUR_MARK_F () "."   "" 5
HOUR_SIGN_F () "h"       "" = "" 0 :BEFORE "\b"
HOUR_SIGN_F () " h"      "" = "" 0 :AFTER "(?<![\d.,])\d\d?([.:]\d\d)?" :BEFORE "\b"
HOUR_SIGN_F () " heures" "" = "" 0 :AFTER "\d[.:][0-5]\d"
NO_MINUTES_F () "00" "" = "" 20
SECONDS_MARK_F () ":" "minˈyt " = "minutes " 10
SECONDS_F () "" "səɡˈɔ̃d " = "secondes " 0 :AFTER ":\d\d:\d\d"
