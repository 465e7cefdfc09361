# What joins digits into numbers, dates, times and sums of money, and the numbers in letters.

# eins, ein(tausend), erst(e)
feature FORM = counting multiplying ordinal ;
constituent UNITS_G (FORM) ;
constituent TENS_G (FORM) ;
constituent ROMAN_G (FORM) ;

# A number starts and ends where the digits do. It may touch its unit: 50m, 38%.
NUMBER_START_G ()  ""  ""  40  :AFTER "^|\D"  :BEFORE "\d"
SERIAL_START_G ()  ""  ""  20  :AFTER "^|\D"  :BEFORE "\d"
UNIT_GAP_G ()      ""  ""  8   :AFTER "[\d½¼¾]"  :BEFORE "[^\W\d_]"
SKIPPED_ZERO_G ()  "0"  "" = ""  6
NULL_G ()          "0"  "nˈʊl" = "null"  23
ORDINAL_ST_G ()    ""   "st" = "st"  0

# 1 counts as an article: 1 Flasche, mit 1 Kind
constituent ONE_FORM_G (CASE, GENDER, ENDING) ;
ONE_FORM_G (n,m,er)      "1"  "ˈaɪn"   = "ein"    23
ONE_FORM_G (n|a,n,es)    "1"  "ˈaɪn"   = "ein"    23
ONE_FORM_G (n|a,f,e)     "1"  "ˈaɪnə"  = "eine"   23
ONE_FORM_G (g|d,f,en)    "1"  "ˈaɪnər" = "einer"  24
ONE_FORM_G (g,m|n,en)    "1"  "ˈaɪnəs" = "eines"  24
ONE_FORM_G (d,m|n,en)    "1"  "ˈaɪnəm" = "einem"  24
ONE_FORM_G (a,m,en)      "1"  "ˈaɪnən" = "einen"  24

# ---- Groups of three: 12500, 12.500, 12'500, 12 500

GROUP_MARK_G ()  ""   ""  0  :BEFORE "(\d{3})+(?!\d)"
GROUP_MARK_G ()  "."  "" = ""  2  :BEFORE "\d{3}(?!\d)"
GROUP_MARK_G ()  "'"  "" = ""  0  :BEFORE "\d{3}(?!\d)"
GROUP_MARK_G ()  " "  "" = ""  5  :AFTER "(?<![\d.,])[1-9]\d{0,2}( \d{3})*"  :BEFORE "\d{3}(?!\d)"

constituent MILLION_G (NR) ;
constituent BILLION_G (NR) ;
THOUSAND_G ()   ""  "#tˌaʊzənt " = "tausend "  0  :BEFORE "\D?(?!000)\d"
THOUSAND_G ()   ""  "#tˌaʊzənt"  = "tausend"   0  :BEFORE "\D?000"
MILLION_G (sg)  ""  " mɪljˈoːn "   = " Million "     0
MILLION_G (pl)  ""  " mɪljˈoːnən " = " Millionen "   0
BILLION_G (sg)  ""  " mɪljˈardə "  = " Milliarde "   0
BILLION_G (pl)  ""  " mɪljˈardən " = " Milliarden "  0

# 3 Mio. Franken
constituent SCALE_FORM_G (NR) ;
SCALE_FORM_G (sg)  "million"     "mɪljˈoːn"    108
SCALE_FORM_G (pl)  "millionen"   "mɪljˈoːnən"  82
SCALE_FORM_G (sg)  "milliarde"   "mɪljˈardə"   120
SCALE_FORM_G (pl)  "milliarden"  "mɪljˈardən"  95
SCALE_FORM_G (pl)  "billionen"   "bɪljˈoːnən"  125
SHORT_SCALE_G (sg)  "mio"   "mɪljˈoːn"   = "Million"     98
SHORT_SCALE_G (pl)  "mio"   "mɪljˈoːnən" = "Millionen"   100
SCALE_FORM_G (sg)  "mio"   "mɪljˈoːn"   = "Million"     115
SCALE_FORM_G (pl)  "mio"   "mɪljˈoːnən" = "Millionen"   110
SHORT_SCALE_G (pl)  "mill"  "mɪljˈoːnən" = "Millionen"   125
SHORT_SCALE_G (sg)  "mrd"   "mɪljˈardə"  = "Milliarde"   108
SHORT_SCALE_G (pl)  "mrd"   "mɪljˈardən" = "Milliarden"  110
SCALE_FORM_G (pl)  "mrd"   "mɪljˈardən" = "Milliarden"  120
SHORT_SCALE_G (sg)  "mia"   "mɪljˈardə"  = "Milliarde"   123
SHORT_SCALE_G (pl)  "mia"   "mɪljˈardən" = "Milliarden"  125
SHORT_SCALE_G (?)  "tsd"   "tˈaʊzənt"   = "Tausend"     125

# ---- Signs, decimals, fractions, ranges

SIGN_G ()  "-"  "mˈiːnʊs " = "minus "  25  :AFTER "^|[\s(=]"  :BEFORE "\d"
SIGN_G ()  "−"  "mˈiːnʊs " = "minus "  10  :BEFORE "\d"
SIGN_G ()  "–"  "mˈiːnʊs " = "minus "  30  :AFTER "^|[\s(=]"  :BEFORE "\d"
SIGN_G ()  "+"  "plˈʊs " = "plus "     30  :AFTER "^|[\s(=]"  :BEFORE "\d"
SIGN_G ()  "±"  "plˈʊs mˈiːnʊs " = "plus minus "  30

POINT_G ()  ","  " kˈɔma " = " Komma "  5
POINT_G ()  "."  " kˈɔma " = " Komma "  15

FRACTION_BAR_G ()  "/"  " " = " "  20  :BEFORE "([2-9]|1[026]|20|100|1000)(?![\d/])"
FRACTION_BAR_G ()  "⁄"  " " = " "  0
FRACTION_END_G ()  ""   "əl" = "el"  0  :AFTER "\d\d|[3-9]"
HALF_G ()          "2"  "hˈalb" = "halb"  23
FRACTION_G ()  "½"  "ˈaɪn hˈalb" = "ein halb"          70
FRACTION_G ()  "⅓"  "ˈaɪn drˈɪtəl" = "ein Drittel"     70
FRACTION_G ()  "⅔"  "tsvˈaɪ drˈɪtəl" = "zwei Drittel"  70
FRACTION_G ()  "¼"  "ˈaɪn fˈɪrtəl" = "ein Viertel"     70
FRACTION_G ()  "¾"  "drˈaɪ fˈɪrtəl" = "drei Viertel"   70
FRACTION_G ()  "⅛"  "ˈaɪn ˈaxtəl" = "ein Achtel"       70
MIXED_GAP_G ()  ""   " " = " "  0  :BEFORE "[½⅓⅔¼¾⅛]"
MIXED_GAP_G ()  " "  " " = " "  0  :AFTER "\d"  :BEFORE "[½⅓⅔¼¾⅛]|[1-3][/⁄][2-4](?!\d)"

# ½ Liter, 1/2 Stunde
constituent HALF_FORM_G (CASE, GENDER, ENDING) ;
HALF_FORM_G (n,m,er)    "½"    "ˈaɪn hˈalbər" = "ein halber"  70
HALF_FORM_G (a,m,en)    "½"    "ˈaɪnən hˈalbən" = "einen halben"  70
HALF_FORM_G (n|a,f,e)   "½"    "ˈaɪnə hˈalbə" = "eine halbe"  70
HALF_FORM_G (n|a,n,es)  "½"    "ˈaɪn hˈalbəs" = "ein halbes"  70
HALF_FORM_G (n,m,er)    "1/2"  "ˈaɪn hˈalbər" = "ein halber"  90
HALF_FORM_G (a,m,en)    "1/2"  "ˈaɪnən hˈalbən" = "einen halben"  90
HALF_FORM_G (n|a,f,e)   "1/2"  "ˈaɪnə hˈalbə" = "eine halbe"  90
HALF_FORM_G (n|a,n,es)  "1/2"  "ˈaɪn hˈalbəs" = "ein halbes"  90
HALF_FORM_G (d,f,en)    "½"    "ˈaɪnər hˈalbən" = "einer halben"  72
HALF_FORM_G (d,m|n,en)  "½"    "ˈaɪnəm hˈalbən" = "einem halben"  72
HALF_FORM_G (d,f,en)    "1/2"  "ˈaɪnər hˈalbən" = "einer halben"  92
HALF_FORM_G (d,m|n,en)  "1/2"  "ˈaɪnəm hˈalbən" = "einem halben"  92

# 3–5, 3.-5. Mai, 10 – 12
RANGE_MARK_G ()  "–"   "bˈɪs" = "bis"  15  :AFTER "[\d.]"  :BEFORE "\d"
RANGE_MARK_G ()  "-"   "bˈɪs" = "bis"  20  :AFTER "[\d.]"  :BEFORE "\d"
RANGE_MARK_G ()  " – " "bˈɪs" = "bis"  30  :AFTER "\d\.?"  :BEFORE "\d"
RANGE_MARK_G ()  " - " "bˈɪs" = "bis"  30  :AFTER "\d\.?"  :BEFORE "\d"
BEFORE_RANGE_G ()  ""  ""  0  :BEFORE " ?[–-] ?\d"
RANGE_FORM_G ()  "bis"   "bˈɪs"  70

APPROXIMATOR_FORM_G ()  "rund"    "rˈʊnt"     88
APPROXIMATOR_FORM_G ()  "etwa"    "ˈɛtva"     82
APPROXIMATOR_FORM_G ()  "knapp"   "knˈap"     98
APPROXIMATOR_FORM_G ()  "gut"     "ɡˈuːt"     100
APPROXIMATOR_FORM_G ()  "über"    "ˈyːbər"    82
APPROXIMATOR_FORM_G ()  "je"      "jˈeː"      100
APPROXIMATOR_FORM_G ()  "bis zu"  "bˈɪs tsˈuː"  92
APPROXIMATOR_FORM_G ()  "mehr als"     "mˈeːr ˈals"      85
APPROXIMATOR_FORM_G ()  "weniger als"  "vˈeːnɪɡər ˈals"  105

# ---- Ordinals: the full stop is said as the ending that the syntax asks for.

constituent DOT_ENDING_G (ENDING) ;
DOT_ENDING_G (e)   "."  "ə"  = "e"   10
DOT_ENDING_G (en)  "."  "ən" = "en"  10
DOT_ENDING_G (er)  "."  "ər" = "er"  9
DOT_ENDING_G (es)  "."  "əs" = "es"  11
DOT_ENDING_G (em)  "."  "əm" = "em"  12

# 3te, 20sten; 2tens
WRITTEN_T_G ()  "t"   "" = ""  30
WRITTEN_T_G ()  "st"  "" = ""  30
WRITTEN_T_G ()  "-t"  "" = ""  40
ENUMERATOR_G ()  "."  "əns" = "ens"  20  :AFTER "^\d\d?"

# (Heinrich) VIII.: the article is not written.
constituent UNWRITTEN_ARTICLE_G (CASE, GENDER, ENDING) ;
BEFORE_STOP_G ()  ""  ""  8  :BEFORE "\."
UNWRITTEN_ARTICLE_G (n,m,e)     ""  "deːr " = "der "  0
UNWRITTEN_ARTICLE_G (g,m,en)    ""  "dɛs "  = "des "  0
UNWRITTEN_ARTICLE_G (d,m,en)    ""  "deːm " = "dem "  1
UNWRITTEN_ARTICLE_G (a,m,en)    ""  "deːn " = "den "  2
UNWRITTEN_ARTICLE_G (n|a,f,e)   ""  "diː "  = "die "  0
UNWRITTEN_ARTICLE_G (g|d,f,en)  ""  "deːr " = "der "  9
FEMALE_RULER_FORM_G ()  "elisabeth"  "elˈiːzabɛt"   95
FEMALE_RULER_FORM_G ()  "elizabeth"  "elˈiːzabɛt"   95
FEMALE_RULER_FORM_G ()  "katharina"  "katarˈiːna"   95
FEMALE_RULER_FORM_G ()  "maria"      "marˈiːa"      95
FEMALE_RULER_FORM_G ()  "margrethe"  "marɡrˈeːtə"   95
FEMALE_RULER_FORM_G ()  "isabella"   "izabˈɛla"     95
FEMALE_RULER_FORM_G ()  "kleopatra"  "kleˈoːpatra"  95

# ---- Years and dates

YEAR_START_G ()     ""  ""  25  :AFTER "^|[^\d.,']|\d\.\d\d?\.|^\."  :BEFORE "(1[1-9]|20)\d\d(?!\d)"
CENTURY_G ()        "20"  "tsvˈaɪ#tˌaʊzənt " = "zweitausend "  46
UP_TO_G ()          "–"   " bɪs " = " bis "  5
UP_TO_G ()          "-"   " bɪs " = " bis "  8
YEAR_SLASH_G ()     "/"   " " = " "  10
DECADE_G ()         "er"  "ər"  20
DECADE_G ()         "'er" "ər" = "er"  30
DECADE_G ()         "-er" "ər" = "er"  30
DATE_START_G ()     ""  ""  25  :AFTER "^|[^\d.]"  :BEFORE "(0?[1-9]|[12]\d|3[01])\. ?(0?[1-9]|1[0-2])\.(\d{4}|\d\d)?(?!\.?\d)"
DATE_GAP_G ()       ""  " " = " "  0
DATE_DOT_G ()       "."  "" = ""  0
DATE_GAP_G ()       " "  " " = " "  0  :AFTER "\d\."  :BEFORE "(0?[1-9]|1[0-2])\. ?\d{4}"
DATE_DOT_G ()       ". " "" = ""  0  :AFTER "\d\. \d\d?"  :BEFORE "\d{4}"
ISO_START_G ()      ""  ""  0  :AFTER "^|[^\d-]"  :BEFORE "\d{4}-(0[1-9]|1[0-2])-[0-3]\d(?![\d-])"
ISO_REST_G ()       "-"  "" = ""  0
constituent SAID_ENDING_G (ENDING) ;
SAID_ENDING_G (e)   ""  "ə "  = "e "   1
SAID_ENDING_G (en)  ""  "ən " = "en "  1
SAID_ENDING_G (er)  ""  "ər " = "er "  0
SAID_ENDING_G (em)  ""  "əm " = "em "  2
SAID_DIGIT_G ()  "0"  "" = ""  10
SAID_DIGIT_G ()  "1"  "" = ""  10
SAID_DIGIT_G ()  "2"  "" = ""  10
SAID_DIGIT_G ()  "3"  "" = ""  10
SAID_DIGIT_G ()  "4"  "" = ""  10
SAID_DIGIT_G ()  "5"  "" = ""  10
SAID_DIGIT_G ()  "6"  "" = ""  10
SAID_DIGIT_G ()  "7"  "" = ""  10
SAID_DIGIT_G ()  "8"  "" = ""  10
SAID_DIGIT_G ()  "9"  "" = ""  10

# ---- Times: "Uhr" is said between hours and minutes, and is silent where it is written.

TIME_START_G ()  ""  ""  35  :AFTER "^|[^\d.:]"  :BEFORE "([01]?\d|2[0-4])[:.h][0-5]\d(?!\d)"
CLOCK_MARK_G ()  ":"  " ˈuːr " = " Uhr "  0
CLOCK_MARK_G ()  "."  " ˈuːr " = " Uhr "  25
CLOCK_MARK_G ()  "h"  " ˈuːr " = " Uhr "  25
SECONDS_MARK_G ()  ":"  " ʊnt " = " und "  10
SECONDS_G ()       ""   " zekˈʊndən" = " Sekunden"  0
NO_SECONDS_G ()    ":00"  "" = ""  20
SAID_CLOCK_G ()  " uhr"  "" = ""  0  :AFTER "\d[:.]\d\d"
SAID_CLOCK_G ()  "uhr"   "" = ""  5
SAID_CLOCK_G ()  " h"    "" = ""  5  :AFTER "\d[:.]\d\d"  :BEFORE "(?!\w)"
SAID_CLOCK_G ()  "h"     "" = ""  5
# ab 22 h, um 8h. Without such a preposition, h counts hours.
TRM_G (?)            " "   ""  0  :AFTER "\b(?i:um|ab|bis|gegen)"  :BEFORE "(0?[5-9]|1\d|2[0-4]) ?h\b"
FULL_HOUR_START_G () ""    ""  20  :AFTER "\b(?i:um|ab|bis|gegen) "  :BEFORE "(0?[5-9]|1\d|2[0-4]) ?h\b"
FULL_HOUR_END_G ()   "h"   " ˈuːr" = " Uhr"  5
FULL_HOUR_END_G ()   " h"  " ˈuːr" = " Uhr"  5  :AFTER "\d"  :BEFORE "\b"
ONE_OCLOCK_G ()  "1 uhr"  "ˈaɪn ˈuːr" = "ein Uhr"  70  :BEFORE "(?!\w)"

# ---- Scores, versions, measurements: 3:1, 3.10.2, 4x4

SCORE_MARK_G ()    ":"  " tsuː " = " zu "       20
VERSION_MARK_G ()  "."  " pˈʊŋkt " = " Punkt "  16
TIMES_MARK_G ()    "x"  " mˈaːl " = " mal "     25
TIMES_MARK_G ()    "×"  " mˈaːl " = " mal "     10
TIMES_MARK_G ()    " x "  " mˈaːl " = " mal "   25  :AFTER "\d"  :BEFORE "\d"
BOUND_ADV_G ()     "x"  "#mˌaːl" = "mal"        45  :AFTER "\d"

# (030) 1234567: the number goes on after its area code.
DIGITS_GAP_G ()  ") "  "" = ""  10  :AFTER "\(0\d{1,4}"  :BEFORE "\d\d"

# ---- Numbers in letters

NUMERAL_G ()  "null"      "#nˈʊl"        105
NUMERAL_G ()  "eins"      "#ˈaɪns"       100
NUMERAL_G ()  "zwei"      "#tsvˈaɪ"      69
NUMERAL_G ()  "zwo"       "#tsvˈoː"      140
NUMERAL_G ()  "drei"      "#drˈaɪ"       74
NUMERAL_G ()  "vier"      "#fˈiːr"       81
NUMERAL_G ()  "fünf"      "#fˈʏnf"       85
NUMERAL_G ()  "sechs"     "#zˈɛks"       89
NUMERAL_G ()  "sieben"    "#zˈiːbən"     93
NUMERAL_G ()  "acht"      "#ˈaxt"        93
NUMERAL_G ()  "neun"      "#nˈɔʏn"       100
NUMERAL_G ()  "zehn"      "#tsˈeːn"      90
NUMERAL_G ()  "elf"       "#ˈɛlf"        104
NUMERAL_G ()  "zwölf"     "#tsvˈœlf"     101
NUMERAL_G ()  "dreizehn"  "#drˈaɪ.tseːn"   125
NUMERAL_G ()  "vierzehn"  "#fˈɪr.tseːn"    122
NUMERAL_G ()  "fünfzehn"  "#fˈʏnf.tseːn"   120
NUMERAL_G ()  "sechzehn"  "#zˈɛç.tseːn"    126
NUMERAL_G ()  "siebzehn"  "#zˈiːp.tseːn"   130
NUMERAL_G ()  "achtzehn"  "#ˈax.tseːn"     126
NUMERAL_G ()  "neunzehn"  "#nˈɔʏn.tseːn"   134
NUMERAL_G ()  "zwanzig"   "#tsvˈantsɪɡ"  110
NUMERAL_G ()  "dreißig"   "#drˈaɪsɪɡ"    116
NUMERAL_G ()  "vierzig"   "#fˈɪrtsɪɡ"    119
NUMERAL_G ()  "fünfzig"   "#fˈʏnftsɪɡ"   118
NUMERAL_G ()  "sechzig"   "#zˈɛçtsɪɡ"    126
NUMERAL_G ()  "siebzig"   "#zˈiːptsɪɡ"   129
NUMERAL_G ()  "achtzig"   "#ˈaxtsɪɡ"     128
NUMERAL_G ()  "neunzig"   "#nˈɔʏntsɪɡ"   131
NUMERAL_G ()  "hundert"   "#hˈʊndɐt"     103
NUMERAL_G ()  "tausend"   "#tˈaʊzənt"    108
NUMERAL_G ()  "anderthalb"  "#ˈandɐt#hˌalp"  115

# After another numeral these cost less: ein-und-zwanzig, drei-hundert, zwei-einhalb
FIRST_NUMERAL_G ()  "ein"      "#ˈaɪn"         80
NEXT_NUMERAL_G ()   "ein"      "#ˈaɪn"         40
NEXT_NUMERAL_G ()   "hundert"  "#hˈʊndɐt"      35
NEXT_NUMERAL_G ()   "tausend"  "#tˈaʊzənt"     35
NEXT_NUMERAL_G ()   "einhalb"  "#aɪn#hˌalb"    45
NUMERAL_AND_G ()    "und"      "ʊnt"           0
WRITTEN_ORDINAL_G ()  "st"  "st"  25  :AFTER "(?i:ig|rt|nd)"
WRITTEN_ORDINAL_G ()  "t"   "t"   25  :AFTER "(?i:[^dgt])"

# zwanzigst-el, zwanzigst-ens
FRACTION_SUFFIX_G ()     "el"   "əl"   20
ENUMERATING_SUFFIX_G ()  "ens"  "əns"  20
