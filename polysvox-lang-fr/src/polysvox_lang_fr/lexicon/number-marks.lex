# What stands in and around numbers.

constituent ORDINAL_MARK_F (NR, GENDER) ;
constituent FRACTION_F (NR, GENDER) ;

# 3,14; the Swiss 14.6; version 2.0.1
DECIMAL_MARK_F () "," "viʁɡˈyl " = "virgule " 12
DECIMAL_MARK_F () "." "viʁɡˈyl " = "virgule " 24 :BEFORE "\d+(?![.\d]\d)"
POINT_F () "." "pwˈɛ̃ " = "point " 20 :BEFORE "\d"
BELOW_TWO_F () "" "" 0 :BEFORE "[01](?![ ']?\d)"
FROM_TWO_F ()  "" "" 0 :BEFORE "[2-9]|1[ '.,]?\d{3}|1\d"

# -5, +3, ±2
SIGN_F () "-" "mwˈɛ̃ "  = "moins " 25 :AFTER "(?:^|[(=:])" :BEFORE "\d"
SIGN_F () "–" "mwˈɛ̃ "  = "moins " 30 :AFTER "(?:^|[(=:])" :BEFORE "\d"
SIGN_F () "−" "mwˈɛ̃ "  = "moins " 25
SIGN_F () "+" "plˈys " = "plus " 30
SIGN_F () "±" "plˈyz u mwˈɛ̃ " = "plus ou moins " 40
SIGN_F () "~" "ɑ̃viʁˈɔ̃ " = "environ " 45

# 10-15, 3:1, 15/20, 3x4
NUMBER_LINK_F () "-" "a " = "à " 5 :BEFORE "\d"
NUMBER_LINK_F () "–" "a " = "à " 5 :BEFORE "\d"
NUMBER_LINK_F () ":" "a " = "à " 25 :BEFORE "\d"
NUMBER_LINK_F () "/" "sˈyʁ " = "sur " 15 :BEFORE "\d"
NUMBER_LINK_F () "/" "" 5 :AFTER "(?:19|20)\d\d" :BEFORE "\d"
NUMBER_LINK_F () "x" "fwˈa " = "fois " 20 :BEFORE "\d"
NUMBER_LINK_F () "×" "fwˈa " = "fois " 20 :BEFORE "\d"

# 3e, XXème, 2es
ORDINAL_MARK_F (sg, ?) "e"     " " = " " 5
ORDINAL_MARK_F (sg, ?) "ème"   " " = " " 10
ORDINAL_MARK_F (sg, ?) "eme"   " " = " " 20
ORDINAL_MARK_F (sg, ?) "è"     " " = " " 25
ORDINAL_MARK_F (sg, ?) "ième"  " " = " " 25
ORDINAL_MARK_F (sg, ?) "me"    " " = " " 30 :AFTER "\d"
ORDINAL_MARK_F (pl, ?) "es"    "ᶻ " = "s " 25
ORDINAL_MARK_F (pl, ?) "èmes"  "ᶻ " = "s " 30
ADJECTIVE_F (sg, m, pre|post) "1er"   = "premier"   82
ADJECTIVE_F (sg, m, pre|post) "Ier"   = "premier"   108
ADJECTIVE_F (sg, m, pre|post) "2nd"   = "second"    118
ADJECTIVE_F (sg, f, pre|post) "1re"   = "première"  102
ADJECTIVE_F (sg, f, pre|post) "1ère"  = "première"  100
ADJECTIVE_F (sg, f, pre|post) "1ere"  = "première"  112
ADJECTIVE_F (sg, f, pre|post) "1e"    = "première"  118
ADJECTIVE_F (sg, f, pre|post) "Ire"   = "première"  130
ADJECTIVE_F (sg, f, pre|post) "Ière"  = "première"  135
ADJECTIVE_F (sg, f, pre|post) "2de"   = "seconde"   125
ADJECTIVE_F (sg, f, pre|post) "2nde"  = "seconde"   120
ADJECTIVE_F (pl, m, pre|post) "1ers"  = "premiers"  125
ADJECTIVE_F (pl, m, pre|post) "2nds"  = "seconds"   150
ADJECTIVE_F (pl, f, pre|post) "1res"  = "premières" 130
ADJECTIVE_F (pl, f, pre|post) "1ères" = "premières" 130
ADJECTIVE_F (pl, f, pre|post) "2des"  = "secondes"  150

# 1/2, ¾, 2/9
FRACTION_F (sg, m|f) "1/2" = "un demi "      75
FRACTION_F (sg, m|f) "½"   = "un demi "      85
FRACTION_F (sg, m|f) "1/3" = "un tiers "     80
FRACTION_F (sg, m|f) "⅓"   = "un tiers "     95
FRACTION_F (sg, m|f) "1/4" = "un quart "     80
FRACTION_F (sg, m|f) "¼"   = "un quart "     90
FRACTION_F (sg, m|f) "⅛"   = "un huitième "  100
FRACTION_F (pl, m|f) "2/3" = "deux tiers "   80
FRACTION_F (pl, m|f) "⅔"   = "deux tiers "   95
FRACTION_F (pl, m|f) "3/4" = "trois quarts " 80
FRACTION_F (pl, m|f) "¾"   = "trois quarts " 90
FRACTION_BAR_F () "/" "" 8 :AFTER "(?<![\d/])\d" :BEFORE "(?:[5-9]|10{1,3})(?![\d/])"
DENOMINATOR_END_F () "" " " = " " 0 :AFTER "1/\d+"
DENOMINATOR_END_F () "" " " = "s " 0 :AFTER "[2-9]/\d+"
# 2 1/2, 2½
AND_HALF_F () " 1/2" "e dəmˈi " = "et demi " 25 :AFTER "\d" :BEFORE "(?!\d)"
AND_HALF_F () " ½"   "e dəmˈi " = "et demi " 25 :AFTER "\d"
AND_HALF_F () "½"    "e dəmˈi " = "et demi " 25
AND_FRACTION_F () " " "e " = "et " 0 :AFTER "(?<!\d)\d\d?" :BEFORE "[1-7]/[3-8](?![\d/])|[¼¾⅓⅔]"
AND_FRACTION_F () ""  "e " = "et " 0 :BEFORE "[¼¾⅓⅔]"
ADV_STEM_F () "24h/24" = "vingt-quatre heures sur vingt-quatre" 110
ADV_STEM_F () "7j/7"   = "sept jours sur sept"                110

# Phone numbers are read in their groups: 06 12 34 56 78, 021 345 67 89, +41 22 345 67 89
PHONE_START_F () ""  "" 0 :BEFORE "0\d{1,3}(?:[ ./-]\d{2,3}){2,4}(?!\d)"
PHONE_START_F () "+" "plˈys " = "plus " 0 :BEFORE "\d{2,3}(?: \d{1,3}){4,5}(?!\d)"
PHONE_GAP_F () " " "" 0 :AFTER "(?<![\d.,':/-])(?:0\d|\+\d)[\d ./-]*(?<=\d)" :BEFORE "\d\d|\d \d\d"
PHONE_GAP_F () "." "" 0 :BEFORE "\d\d"
PHONE_GAP_F () "-" "" 0 :BEFORE "\d\d"
PHONE_GAP_F () "/" "" 0 :BEFORE "\d\d"

# 2 000 000 habitants: "million" needs "de".
OF_F () " " "d"   = "d'"  0 :AFTER "000[ '.]?000" :BEFORE "€|EUR\b|[aeéiouh]\w{2,}s\b"
OF_F () " " "də " = "de " 0 :AFTER "000[ '.]?000" :BEFORE "[$£¥]|(?:CHF|USD|fr|km|(?!dans|sans|sous|vers|mais|depuis|puis|plus)[b-df-gj-np-tv-z]\w{2,}s)\b"
