# Digits. Each costs 23, however it is read.

# Digit by digit
DIGIT_E ()  "0"   "zˈɪəɹəʊ " = "zero "  23
DIGIT_E ()  "1"   "wˈʌn " = "one "  23
DIGIT_E ()  "2"   "tˈuː " = "two "  23
DIGIT_E ()  "3"   "θɹˈiː " = "three "  23
DIGIT_E ()  "4"   "fˈɔːɹ " = "four "  23
DIGIT_E ()  "5"   "fˈaɪv " = "five "  23
DIGIT_E ()  "6"   "sˈɪks " = "six "  23
DIGIT_E ()  "7"   "sˈɛvən " = "seven "  23
DIGIT_E ()  "8"   "ˈeɪt " = "eight "  23
DIGIT_E ()  "9"   "nˈaɪn " = "nine "  23

# The last place of a number
SINGLE_E ()  "1"   "wˈʌn " = "one "  15
ONES_E (card)  "1"   "wˈʌn " = "one "  23
ONES_E (card)  "2"   "tˈuː " = "two "  23
ONES_E (card)  "3"   "θɹˈiː " = "three "  23
ONES_E (card)  "4"   "fˈɔːɹ " = "four "  23
ONES_E (card)  "5"   "fˈaɪv " = "five "  23
ONES_E (card)  "6"   "sˈɪks " = "six "  23
ONES_E (card)  "7"   "sˈɛvən " = "seven "  23
ONES_E (card)  "8"   "ˈeɪt " = "eight "  23
ONES_E (card)  "9"   "nˈaɪn " = "nine "  23
ONES_E (ord)  "1"   "fˈɜːst " = "first "  23
ONES_E (ord)  "2"   "sˈɛkənd " = "second "  23
ONES_E (ord)  "3"   "θˈɜːd " = "third "  23
ONES_E (ord)  "4"   "fˈɔːθ " = "fourth "  23
ONES_E (ord)  "5"   "fˈɪfθ " = "fifth "  23
ONES_E (ord)  "6"   "sˈɪksθ " = "sixth "  23
ONES_E (ord)  "7"   "sˈɛvənθ " = "seventh "  23
ONES_E (ord)  "8"   "ˈeɪtθ " = "eighth "  23
ONES_E (ord)  "9"   "nˈaɪnθ " = "ninth "  23
NOUGHT_E (card)  "0"   "zˈɪəɹəʊ " = "zero "  23
NOUGHT_E (ord)  "0"   "zˈɪəɹəʊθ " = "zeroth "  23

# Two places that are one word
TEENS_E (card)  "10"  "tˈɛn " = "ten "  46
TEENS_E (card)  "11"  "ɪlˈɛvən " = "eleven "  46
TEENS_E (card)  "12"  "twˈɛlv " = "twelve "  46
TEENS_E (card)  "13"  "θˌɜːtˈiːn " = "thirteen "  46
TEENS_E (card)  "14"  "fˌɔːtˈiːn " = "fourteen "  46
TEENS_E (card)  "15"  "fˌɪftˈiːn " = "fifteen "  46
TEENS_E (card)  "16"  "sˌɪkstˈiːn " = "sixteen "  46
TEENS_E (card)  "17"  "sˌɛvəntˈiːn " = "seventeen "  46
TEENS_E (card)  "18"  "ˌeɪtˈiːn " = "eighteen "  46
TEENS_E (card)  "19"  "nˌaɪntˈiːn " = "nineteen "  46
TEENS_E (card)  "20"  "twˈɛnti " = "twenty "  46
TEENS_E (card)  "30"  "θˈɜːti " = "thirty "  46
TEENS_E (card)  "40"  "fˈɔːti " = "forty "  46
TEENS_E (card)  "50"  "fˈɪfti " = "fifty "  46
TEENS_E (card)  "60"  "sˈɪksti " = "sixty "  46
TEENS_E (card)  "70"  "sˈɛvənti " = "seventy "  46
TEENS_E (card)  "80"  "ˈeɪti " = "eighty "  46
TEENS_E (card)  "90"  "nˈaɪnti " = "ninety "  46
TEENS_E (ord)  "10"  "tˈɛnθ " = "tenth "  46
TEENS_E (ord)  "11"  "ɪlˈɛvənθ " = "eleventh "  46
TEENS_E (ord)  "12"  "twˈɛlfθ " = "twelfth "  46
TEENS_E (ord)  "13"  "θˌɜːtˈiːnθ " = "thirteenth "  46
TEENS_E (ord)  "14"  "fˌɔːtˈiːnθ " = "fourteenth "  46
TEENS_E (ord)  "15"  "fˌɪftˈiːnθ " = "fifteenth "  46
TEENS_E (ord)  "16"  "sˌɪkstˈiːnθ " = "sixteenth "  46
TEENS_E (ord)  "17"  "sˌɛvəntˈiːnθ " = "seventeenth "  46
TEENS_E (ord)  "18"  "ˌeɪtˈiːnθ " = "eighteenth "  46
TEENS_E (ord)  "19"  "nˌaɪntˈiːnθ " = "nineteenth "  46
TEENS_E (ord)  "20"  "twˈɛntiəθ " = "twentieth "  46
TEENS_E (ord)  "30"  "θˈɜːtiəθ " = "thirtieth "  46
TEENS_E (ord)  "40"  "fˈɔːtiəθ " = "fortieth "  46
TEENS_E (ord)  "50"  "fˈɪftiəθ " = "fiftieth "  46
TEENS_E (ord)  "60"  "sˈɪkstiəθ " = "sixtieth "  46
TEENS_E (ord)  "70"  "sˈɛvəntiəθ " = "seventieth "  46
TEENS_E (ord)  "80"  "ˈeɪtiəθ " = "eightieth "  46
TEENS_E (ord)  "90"  "nˈaɪntiəθ " = "ninetieth "  46
TEENS_E (plural)  "10"  "tˈɛnz " = "tens "  46
TEENS_E (plural)  "20"  "twˈɛntiz " = "twenties "  46
TEENS_E (plural)  "30"  "θˈɜːtiz " = "thirties "  46
TEENS_E (plural)  "40"  "fˈɔːtiz " = "forties "  46
TEENS_E (plural)  "50"  "fˈɪftiz " = "fifties "  46
TEENS_E (plural)  "60"  "sˈɪkstiz " = "sixties "  46
TEENS_E (plural)  "70"  "sˈɛvəntiz " = "seventies "  46
TEENS_E (plural)  "80"  "ˈeɪtiz " = "eighties "  46
TEENS_E (plural)  "90"  "nˈaɪntiz " = "nineties "  46

# The 2 of 21
TENS_E ()  "2"   "twˈɛnti " = "twenty "  23  :BEFORE "[1-9]"
TENS_E ()  "3"   "θˈɜːti " = "thirty "  23  :BEFORE "[1-9]"
TENS_E ()  "4"   "fˈɔːti " = "forty "  23  :BEFORE "[1-9]"
TENS_E ()  "5"   "fˈɪfti " = "fifty "  23  :BEFORE "[1-9]"
TENS_E ()  "6"   "sˈɪksti " = "sixty "  23  :BEFORE "[1-9]"
TENS_E ()  "7"   "sˈɛvənti " = "seventy "  23  :BEFORE "[1-9]"
TENS_E ()  "8"   "ˈeɪti " = "eighty "  23  :BEFORE "[1-9]"
TENS_E ()  "9"   "nˈaɪnti " = "ninety "  23  :BEFORE "[1-9]"

# The 2 of 200, and of 201
HUNDREDS_E ()  "1"   "wˈʌn hˈʌndɹəd ˈænd " = "one hundred and "  23  :BEFORE "\d\d"
HUNDREDS_E ()  "2"   "tˈuː hˈʌndɹəd ˈænd " = "two hundred and "  23  :BEFORE "\d\d"
HUNDREDS_E ()  "3"   "θɹˈiː hˈʌndɹəd ˈænd " = "three hundred and "  23  :BEFORE "\d\d"
HUNDREDS_E ()  "4"   "fˈɔːɹ hˈʌndɹəd ˈænd " = "four hundred and "  23  :BEFORE "\d\d"
HUNDREDS_E ()  "5"   "fˈaɪv hˈʌndɹəd ˈænd " = "five hundred and "  23  :BEFORE "\d\d"
HUNDREDS_E ()  "6"   "sˈɪks hˈʌndɹəd ˈænd " = "six hundred and "  23  :BEFORE "\d\d"
HUNDREDS_E ()  "7"   "sˈɛvən hˈʌndɹəd ˈænd " = "seven hundred and "  23  :BEFORE "\d\d"
HUNDREDS_E ()  "8"   "ˈeɪt hˈʌndɹəd ˈænd " = "eight hundred and "  23  :BEFORE "\d\d"
HUNDREDS_E ()  "9"   "nˈaɪn hˈʌndɹəd ˈænd " = "nine hundred and "  23  :BEFORE "\d\d"
HUNDRED_E (card)  "00"  "hˈʌndɹəd " = "hundred "  46
HUNDRED_E (ord)  "00"  "hˈʌndɹədθ " = "hundredth "  46

# Zeros before other digits: 07, and 1,005 ("one thousand and five")
ZERO_E ()  "0"  "" = ""  23  :BEFORE "\d"
ZERO_AND_E ()  "0"   "ˈænd " = "and "  23  :BEFORE "\d\d"
ZEROS_E ()  "000"  "" = ""  50

# The name of a group of three digits is not written.
SCALE_E (thousand,card)  ""    "θˈaʊzənd " = "thousand "  0  :AFTER "\d" :BEFORE "([,' ]?\d{3}){1}(?!\d)"
SCALE_E (thousand,ord)  ""    "θˈaʊzəndθ " = "thousandth "  0  :AFTER "\d" :BEFORE "(,?000){1}th"
SCALE_E (million,card)  ""    "mˈɪljən " = "million "  0  :AFTER "\d" :BEFORE "([,' ]?\d{3}){2}(?!\d)"
SCALE_E (million,ord)  ""    "mˈɪljənθ " = "millionth "  0  :AFTER "\d" :BEFORE "(,?000){2}th"
SCALE_E (billion,card)  ""    "bˈɪljən " = "billion "  0  :AFTER "\d" :BEFORE "([,' ]?\d{3}){3}(?!\d)"
SCALE_E (trillion,card)  ""    "tɹˈɪljən " = "trillion "  0  :AFTER "\d" :BEFORE "([,' ]?\d{3}){4}(?!\d)"
GROUP_MARK_E ()  ","  ""  5  :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
GROUP_MARK_E ()  "'"  ""  15  :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"
GROUP_MARK_E ()  " "  ""  20  :AFTER "(?<!\d)\d{1,3}" :BEFORE "\d{3}(?!\d)"

# 3rd
ORDINAL_MARK_E ()  "st"  "" = ""  10  :AFTER "\d"
ORDINAL_MARK_E ()  "nd"  "" = ""  10  :AFTER "\d"
ORDINAL_MARK_E ()  "rd"  "" = ""  10  :AFTER "\d"
ORDINAL_MARK_E ()  "th"  "" = ""  10  :AFTER "\d"

# 3.14, .5, -2
POINT_E ()  "."  "pˈɔɪnt " = "point "  15  :AFTER "\d" :BEFORE "\d"
POINT_E ()  "."  "pˈɔɪnt " = "point "  25  :AFTER "(?<![\w.)])" :BEFORE "\d"
POINT_E ()  ","  "pˈɔɪnt " = "point "  65  :AFTER "\d" :BEFORE "\d\d?(?![\d,])"
ADDRESS_DOT_E ()  "."  "dˈɒt " = "dot "  0  :AFTER "\d" :BEFORE "\d"
NETWORK_ADDRESS_E ()  ""  ""  0  :AFTER "(?<![\d.])" :BEFORE "\d{2,3}(\.\d{1,3}){3}(?!\.?\d)"
SIGN_E ()  "-"  "mˈaɪnəs " = "minus "  25  :AFTER "(?<![\w%.)-])" :BEFORE "[$£€.]?\d"
SIGN_E ()  "–"  "mˈaɪnəs " = "minus "  30  :AFTER "(?<![\w%.)-])" :BEFORE "[$£€.]?\d"
SIGN_E ()  "−"  "mˈaɪnəs " = "minus "  25
SIGN_E ()  "+"  "plˈʌs " = "plus "  35  :AFTER "(?<!\w)" :BEFORE "\d"
SIGN_E ()  "±"  = "plus or minus "  35
SIGN_E ()  "~"  = "about "  35  :BEFORE "[$£€]?\d"

# 5-10, 1939–45, 2x4
RANGE_MARK_E ()  "-"  "tˈuː " = "to "  15  :AFTER "\d[%a-z]{0,2}" :BEFORE "[$£€]?\d"
RANGE_MARK_E ()  "–"  "tˈuː " = "to "  10  :AFTER "\d[%a-z]{0,2}" :BEFORE "[$£€]?\d"
RANGE_MARK_E ()  " – "  "tˈuː " = "to "  25  :AFTER "\d" :BEFORE "\d"
RANGE_MARK_E ()  " - "  "tˈuː " = "to "  30  :AFTER "\d" :BEFORE "\d"
RANGE_MARK_E ()  ":"  "tˈuː " = "to "  45  :AFTER "\d" :BEFORE "\d"
RANGE_MARK_E ()  " x "  "bˈaɪ " = "by "  25  :AFTER "\d" :BEFORE "\d"
RANGE_MARK_E ()  "x"  "bˈaɪ " = "by "  30  :AFTER "\d" :BEFORE "\d"

# A score does not rise as a range does: 3-1, 2-2, 4-0
SCORE_MARK_E ()  "-"  ""  5  :AFTER "(?<![\d.,-])[0-9]" :BEFORE "0(?![-.,]?\d|%)"
SCORE_MARK_E ()  "-"  ""  5  :AFTER "(?<![\d.,-])[1-9]" :BEFORE "1(?![-.,]?\d|%)"
SCORE_MARK_E ()  "-"  ""  5  :AFTER "(?<![\d.,-])[2-9]" :BEFORE "2(?![-.,]?\d|%)"
SCORE_MARK_E ()  "-"  ""  5  :AFTER "(?<![\d.,-])[3-9]" :BEFORE "3(?![-.,]?\d|%)"
SCORE_MARK_E ()  "-"  ""  5  :AFTER "(?<![\d.,-])[4-9]" :BEFORE "4(?![-.,]?\d|%)"
SCORE_MARK_E ()  "-"  ""  5  :AFTER "(?<![\d.,-])[5-9]" :BEFORE "5(?![-.,]?\d|%)"
SCORE_MARK_E ()  "-"  ""  5  :AFTER "(?<![\d.,-])[6-9]" :BEFORE "6(?![-.,]?\d|%)"
SCORE_MARK_E ()  "–"  ""  5  :AFTER "(?<![\d.,-])[0-9]" :BEFORE "0(?![-.,]?\d|%)"
SCORE_MARK_E ()  "–"  ""  5  :AFTER "(?<![\d.,-])[1-9]" :BEFORE "1(?![-.,]?\d|%)"
SCORE_MARK_E ()  "–"  ""  5  :AFTER "(?<![\d.,-])[2-9]" :BEFORE "2(?![-.,]?\d|%)"
SCORE_MARK_E ()  "–"  ""  5  :AFTER "(?<![\d.,-])[3-9]" :BEFORE "3(?![-.,]?\d|%)"
SCORE_MARK_E ()  "–"  ""  5  :AFTER "(?<![\d.,-])[4-9]" :BEFORE "4(?![-.,]?\d|%)"
SCORE_MARK_E ()  "–"  ""  5  :AFTER "(?<![\d.,-])[5-9]" :BEFORE "5(?![-.,]?\d|%)"
SCORE_MARK_E ()  "–"  ""  5  :AFTER "(?<![\d.,-])[6-9]" :BEFORE "6(?![-.,]?\d|%)"
NIL_E ()  "0"  "nˈɪl " = "nil "  18  :AFTER "\d[-–]"

# Fractions: 3/4, 2 1/2, 1½
FRACTION_BAR_E ()  "/"  ""  15  :AFTER "\d" :BEFORE "\d"
FRACTION_BAR_E ()  "⁄"  ""  5
WHOLE_AND_E ()  " "  "ˈænd " = "and "  5  :AFTER "(?<![\d/])\d{1,3}" :BEFORE "\d[/⁄]\d\d?(?![\d/])|[½⅓⅔¼¾⅛]"
WHOLE_AND_E ()  ""   "ˈænd " = "and "  5  :AFTER "\d" :BEFORE "[½⅓⅔¼¾⅛]"
ARTICLE_ONE_E ()  "1"  "ə " = "a "  10  :AFTER "\d " :BEFORE "[/⁄][2-79]"
DENOMINATOR_E (sg)  "2"  "hˈɑːf " = "half "  10  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "2"  "hˈɑːvz " = "halves "  20  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "4"  "kwˈɔːtəɹ " = "quarter "  10  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "4"  "kwˈɔːtəz " = "quarters "  10  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "3"  = "third "  18  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "3"  = "thirds "  18  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "5"  = "fifth "  18  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "5"  = "fifths "  18  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "6"  = "sixth "  18  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "6"  = "sixths "  18  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "7"  = "seventh "  18  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "7"  = "sevenths "  18  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "8"  = "eighth "  18  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "8"  = "eighths "  18  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "9"  = "ninth "  18  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "9"  = "ninths "  18  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "10"  = "tenth "  36  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "10"  = "tenths "  36  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "12"  = "twelfth "  36  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "12"  = "twelfths "  36  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "16"  = "sixteenth "  36  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "16"  = "sixteenths "  36  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "20"  = "twentieth "  36  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "20"  = "twentieths "  36  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "32"  = "thirty second "  36  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "32"  = "thirty seconds "  36  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "64"  = "sixty fourth "  36  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "64"  = "sixty fourths "  36  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "100"  = "hundredth "  54  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "100"  = "hundredths "  54  :AFTER "[/⁄]"
DENOMINATOR_E (sg)  "1000"  = "thousandth "  72  :AFTER "[/⁄]"
DENOMINATOR_E (pl)  "1000"  = "thousandths "  72  :AFTER "[/⁄]"
OVER_E ()  "/"  = "over "  50  :AFTER "\d" :BEFORE "\d"
OVER_E ()  "/"  ""  25  :AFTER "(19|20)\d\d" :BEFORE "\d\d"
FRACTION_SIGN_E ()  "½"  = "a half "  50
FRACTION_SIGN_E ()  "⅓"  = "a third "  50
FRACTION_SIGN_E ()  "⅔"  = "two thirds "  50
FRACTION_SIGN_E ()  "¼"  = "a quarter "  50
FRACTION_SIGN_E ()  "¾"  = "three quarters "  50
FRACTION_SIGN_E ()  "⅛"  = "an eighth "  50

# Numbers with readings of their own
SET_NUMBER_E ()  "24/7"   = "twenty four seven"  105
SET_NUMBER_E ()  "9/11"   = "nine eleven"  105
SET_NUMBER_E ()  "50/50"  = "fifty fifty"  125
SET_NUMBER_E ()  "50-50"  = "fifty fifty"  125

# (555) 123-4567
AREA_OPEN_E ()   "("   ""  10  :BEFORE "\d{3,5}\) ?\d{3}"
AREA_CLOSE_E ()  ")"   ""  0   :BEFORE "\d{3}"
AREA_CLOSE_E ()  ") "  ""  0   :AFTER "\(\d{3,5}" :BEFORE "\d{3}[- ]?\d{3}"
AREA_GAP_E ()    "-"   ""  0   :AFTER "\) ?\d{3,4}"
AREA_GAP_E ()    " "   ""  0   :AFTER "\(\d{3,5}\) ?\d{3,4}" :BEFORE "\d{3}"

# Read digit by digit: 978-3-16-148410-0, and the postcode of "Austin, TX 78701"
DIGITS_START_E ()  ""   ""  0  :AFTER "(?<![\w-])" :BEFORE "\d+(-\d+){3}"
DIGITS_GAP_E ()    "-"  ""  0  :AFTER "\d{3}[\d-]*" :BEFORE "\d(?!\d)"
DIGITS_START_E ()  ""   ""  0  :AFTER "\b[A-Z]{2} " :BEFORE "\d{5}\b"
TRM_E (?)          " "  ""  0  :AFTER "\b(?!US|EU|UK)[A-Z]{2}" :BEFORE "\d{5}\b(?! [a-z])"
