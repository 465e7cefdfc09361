# Roman numerals. Those that are also letters or words are dear.

# VIII
ROMAN_ONES_E (card)  "I"   "wˈʌn " = "one "  55
ROMAN_ONES_E (ord)  "I"   "fˈɜːst " = "first "  55
ROMAN_ONES_E (card)  "II"  "tˈuː " = "two "  15
ROMAN_ONES_E (ord)  "II"  "sˈɛkənd " = "second "  15
ROMAN_ONES_E (card)  "III" "θɹˈiː " = "three "  15
ROMAN_ONES_E (ord)  "III" "θˈɜːd " = "third "  15
ROMAN_ONES_E (card)  "IV"  "fˈɔːɹ " = "four "  15
ROMAN_ONES_E (ord)  "IV"  "fˈɔːθ " = "fourth "  15
ROMAN_ONES_E (card)  "V"   "fˈaɪv " = "five "  35
ROMAN_ONES_E (ord)  "V"   "fˈɪfθ " = "fifth "  35
ROMAN_ONES_E (card)  "VI"  "sˈɪks " = "six "  15
ROMAN_ONES_E (ord)  "VI"  "sˈɪksθ " = "sixth "  15
ROMAN_ONES_E (card)  "VII" "sˈɛvən " = "seven "  15
ROMAN_ONES_E (ord)  "VII" "sˈɛvənθ " = "seventh "  15
ROMAN_ONES_E (card)  "VIII" "ˈeɪt " = "eight "  15
ROMAN_ONES_E (ord)  "VIII" "ˈeɪtθ " = "eighth "  15
ROMAN_ONES_E (card)  "IX"  "nˈaɪn " = "nine "  15
ROMAN_ONES_E (ord)  "IX"  "nˈaɪnθ " = "ninth "  15

# XIV, XX
ROMAN_TEENS_E (card)  "X"   "tˈɛn " = "ten "  40
ROMAN_TEENS_E (ord)  "X"   "tˈɛnθ " = "tenth "  40
ROMAN_TEENS_E (card)  "XI"  "ɪlˈɛvən " = "eleven "  25
ROMAN_TEENS_E (ord)  "XI"  "ɪlˈɛvənθ " = "eleventh "  25
ROMAN_TEENS_E (card)  "XII" "twˈɛlv " = "twelve "  25
ROMAN_TEENS_E (ord)  "XII" "twˈɛlfθ " = "twelfth "  25
ROMAN_TEENS_E (card)  "XIII" "θˌɜːtˈiːn " = "thirteen "  25
ROMAN_TEENS_E (ord)  "XIII" "θˌɜːtˈiːnθ " = "thirteenth "  25
ROMAN_TEENS_E (card)  "XIV" "fˌɔːtˈiːn " = "fourteen "  25
ROMAN_TEENS_E (ord)  "XIV" "fˌɔːtˈiːnθ " = "fourteenth "  25
ROMAN_TEENS_E (card)  "XV"  "fˌɪftˈiːn " = "fifteen "  25
ROMAN_TEENS_E (ord)  "XV"  "fˌɪftˈiːnθ " = "fifteenth "  25
ROMAN_TEENS_E (card)  "XVI" "sˌɪkstˈiːn " = "sixteen "  25
ROMAN_TEENS_E (ord)  "XVI" "sˌɪkstˈiːnθ " = "sixteenth "  25
ROMAN_TEENS_E (card)  "XVII" "sˌɛvəntˈiːn " = "seventeen "  25
ROMAN_TEENS_E (ord)  "XVII" "sˌɛvəntˈiːnθ " = "seventeenth "  25
ROMAN_TEENS_E (card)  "XVIII" "ˌeɪtˈiːn " = "eighteen "  25
ROMAN_TEENS_E (ord)  "XVIII" "ˌeɪtˈiːnθ " = "eighteenth "  25
ROMAN_TEENS_E (card)  "XIX" "nˌaɪntˈiːn " = "nineteen "  25
ROMAN_TEENS_E (ord)  "XIX" "nˌaɪntˈiːnθ " = "nineteenth "  25
ROMAN_TENS_E ()  "XX"  "twˈɛnti " = "twenty "  30
ROMAN_TENS_E ()  "XXX" "θˈɜːti " = "thirty "  30
ROMAN_TENS_E ()  "XL"  "fˈɔːti " = "forty "  55
ROMAN_TENS_E ()  "L"   "fˈɪfti " = "fifty "  65
ROMAN_TENS_E ()  "LX"  "sˈɪksti " = "sixty "  50
ROMAN_TENS_E ()  "LXX" "sˈɛvənti " = "seventy "  30
ROMAN_TENS_E ()  "LXXX" "ˈeɪti " = "eighty "  30
ROMAN_TENS_E ()  "XC"  "nˈaɪnti " = "ninety "  55
ROMAN_LAST_ONE_E (card)  "I"  "wˈʌn " = "one "  10  :AFTER "[XL]"
ROMAN_LAST_ONE_E (ord)   "I"  "fˈɜːst " = "first "  10  :AFTER "[XL]"

# George III: "the third"
REGNAL_THE_E ()  ""  "ðˈiː " = "the "  0  :AFTER "(?<!\w)" :BEFORE "[IVX]+\b"

# After these, I is a number and not the pronoun.
NPRS_E ()  "Elizabeth I"  = "Elizabeth the first"  125
NPRS_E ()  "Charles I"  = "Charles the first"  125
NPRS_E ()  "James I"  = "James the first"  125
NPRS_E ()  "George I"  = "George the first"  125
NPRS_E ()  "Henry I"  = "Henry the first"  125
NPRS_E ()  "Edward I"  = "Edward the first"  125
NPRS_E ()  "William I"  = "William the first"  125
NPRS_E ()  "Richard I"  = "Richard the first"  125
NPRS_E ()  "Mary I"  = "Mary the first"  125
NPRS_E ()  "Alexander I"  = "Alexander the first"  125
NPRS_E ()  "Peter I"  = "Peter the first"  125
NPRS_E ()  "Nicholas I"  = "Nicholas the first"  125
NPRS_E ()  "Francis I"  = "Francis the first"  125
NPRS_E ()  "Frederick I"  = "Frederick the first"  125
NPRS_E ()  "Philip I"  = "Philip the first"  125
NPRS_E ()  "Constantine I"  = "Constantine the first"  125
NPRS_E ()  "Paul I"  = "Paul the first"  125
NPRS_E ()  "World War I"  = "World War one"  120
NPRS_E ()  "Part I"  = "Part one"  120
NPRS_E ()  "Chapter I"  = "Chapter one"  120
NPRS_E ()  "Volume I"  = "Volume one"  120
NPRS_E ()  "Act I"  = "Act one"  120
NPRS_E ()  "Book I"  = "Book one"  120
NPRS_E ()  "Phase I"  = "Phase one"  120
NPRS_E ()  "Type I"  = "Type one"  120
NPRS_E ()  "Class I"  = "Class one"  120
NPRS_E ()  "Stage I"  = "Stage one"  120
NPRS_E ()  "Section I"  = "Section one"  120
NPRS_E ()  "Article I"  = "Article one"  120
NPRS_E ()  "Division I"  = "Division one"  120
NPRS_E ()  "World War II"  = "World War two"  105
NPRS_E ()  "WWI"  = "World War one"  125
NPRS_E ()  "WWII"  = "World War two"  115
