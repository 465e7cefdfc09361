# Sums of money. The currency is said between the units and the cents, wherever it is written.

feature CURRENCY = euro franc dollar pound yen ;
constituent SIGN_BEFORE_F (CURRENCY) ;
constituent SIGN_AFTER_F (CURRENCY) ;
constituent CURRENCY_NAME_F (CURRENCY, NR, GENDER) ;
constituent CURRENCY_OF_F (CURRENCY) ;

# Fr. 20.50, $3
SIGN_BEFORE_F (euro)   "€"     "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (euro)   "€ "    "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (euro)   "EUR"   "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (euro)   "EUR "  "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (franc)  "fr."   "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (franc)  "fr. "  "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (franc)  "CHF"   "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (franc)  "CHF "  "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (franc)  "SFr."  "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (franc)  "SFr. " "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (franc)  "Frs"   "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (franc)  "Frs "  "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (franc)  "FS"    "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (franc)  "FS "   "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (dollar) "$"     "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (dollar) "$ "    "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (dollar) "US$"   "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (dollar) "US$ "  "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (dollar) "USD"   "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (dollar) "USD "  "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (pound)  "£"     "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (pound)  "£ "    "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (pound)  "GBP"   "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (pound)  "GBP "  "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (yen)    "¥"     "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (yen)    "¥ "    "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (yen)    "JPY"   "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"
SIGN_BEFORE_F (yen)    "JPY "  "" = "" 25 :AFTER "(?<!\d )(?<!\d)" :BEFORE "\d"

# 12,50 €, 20.– francs. Without cents, the sign is a unit.
SIGN_AFTER_F (euro)   "€"        "" 15
SIGN_AFTER_F (euro)   " €"       "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (euro)   " EUR"     "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (euro)   " euros"   "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (euro)   " euro"    "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (franc)  " fr"      "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (franc)  " fr."     "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE " [a-zàé]"
SIGN_AFTER_F (franc)  " CHF"     "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (franc)  " SFr"     "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (franc)  " Frs"     "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (franc)  " FS"      "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (franc)  " francs"  "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (franc)  " franc"   "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (dollar) "$"        "" 15
SIGN_AFTER_F (dollar) " $"       "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (dollar) "US$"      "" = "" 15
SIGN_AFTER_F (dollar) " US$"     "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (dollar) " USD"     "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (dollar) " dollars" "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (dollar) " dollar"  "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (pound)  "£"        "" 15
SIGN_AFTER_F (pound)  " £"       "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (pound)  " GBP"     "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (pound)  " livres"  "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (pound)  " livre"   "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (yen)    "¥"        "" 15
SIGN_AFTER_F (yen)    " ¥"       "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (yen)    " JPY"     "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (yen)    " yens"    "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"
SIGN_AFTER_F (yen)    " yen"     "" = "" 15 :AFTER "\d[.,](?:\d\d|[-–—]+)" :BEFORE "(?!\w)"

CURRENCY_NAME_F (euro, sg, m) "" "øʁˈo " = "euro " 0
CURRENCY_NAME_F (euro, pl, m) "" "øʁˈo " = "euros " 0
CURRENCY_NAME_F (franc, sg, m) "" "fʁˈɑ̃ " = "franc " 0
CURRENCY_NAME_F (franc, pl, m) "" "fʁˈɑ̃ " = "francs " 0
CURRENCY_NAME_F (dollar, sg, m) "" "dolˈaʁ " = "dollar " 0
CURRENCY_NAME_F (dollar, pl, m) "" "dolˈaʁ " = "dollars " 0
CURRENCY_NAME_F (pound, sg, f) "" "lˈivʁ " = "livre " 0
CURRENCY_NAME_F (pound, pl, f) "" "lˈivʁ " = "livres " 0
CURRENCY_NAME_F (yen, sg, m) "" "jˈɛn " = "yen " 0
CURRENCY_NAME_F (yen, pl, m) "" "jˈɛn " = "yens " 0

# Fr. 3 millions, $2,5 milliards
SCALE_F () " million"   "miljˈɔ̃ " = "million " 15 :AFTER "(?:[€$£¥]|[Ff]r\.|CHF|EUR|USD) ?[\d.,]+" :BEFORE "\b"
SCALE_F () " millions"  "miljˈɔ̃ " = "millions " 15 :AFTER "(?:[€$£¥]|[Ff]r\.|CHF|EUR|USD) ?[\d.,]+"
SCALE_F () " mio"       "miljˈɔ̃ " = "millions " 15 :AFTER "(?:[€$£¥]|[Ff]r\.|CHF|EUR|USD) ?[\d.,]+" :BEFORE "\b"
SCALE_F () " milliard"  "miljˈaʁ " = "milliard " 15 :AFTER "(?:[€$£¥]|[Ff]r\.|CHF|EUR|USD) ?[\d.,]+" :BEFORE "\b"
SCALE_F () " milliards" "miljˈaʁ " = "milliards " 15 :AFTER "(?:[€$£¥]|[Ff]r\.|CHF|EUR|USD) ?[\d.,]+"
CURRENCY_OF_F (euro) "" = "d'euros " 0
CURRENCY_OF_F (franc) "" = "de francs " 0
CURRENCY_OF_F (dollar) "" = "de dollars " 0
CURRENCY_OF_F (pound) "" = "de livres " 0
CURRENCY_OF_F (yen) "" = "de yens " 0

CENTS_MARK_F () "." "" = "" 3 :BEFORE "\d\d(?!\d)"
CENTS_MARK_F () "," "" = "" 3 :BEFORE "\d\d(?!\d)"
DASH_AHEAD_F () "" "" 0 :BEFORE "\.[-–—]"
NO_CENTS_F () ".00" "" = "" 10
NO_CENTS_F () ",00" "" = "" 10
NO_CENTS_F () ".-"  "" = "" 10
NO_CENTS_F () ".–"  "" = "" 10
NO_CENTS_F () ".—"  "" = "" 10
NO_CENTS_F () ".--" "" = "" 10
NO_CENTS_F () ",-"  "" = "" 10
NO_CENTS_F () ",–"  "" = "" 10
