# Money. A currency is said between francs and centimes, wherever it is written.

feature CURRENCY = franc euro dollar pound yen ;
constituent CURRENCY_NAME_G (CURRENCY) ;
constituent CURRENCY_BEFORE_G (CURRENCY) ;
constituent CURRENCY_AFTER_G (CURRENCY) ;

CURRENCY_NAME_G (franc)   ""  " frˈaŋkən " = " Franken "  0
CURRENCY_NAME_G (euro)    ""  " ˈɔʏro " = " Euro "        0
CURRENCY_NAME_G (dollar)  ""  " dˈɔlar " = " Dollar "     0
CURRENCY_NAME_G (pound)   ""  " pfˈʊnt " = " Pfund "      0
CURRENCY_NAME_G (yen)     ""  " jˈɛn " = " Yen "          0

# 0,99 €
constituent CENT_NAME_G (CURRENCY) ;
CENT_NAME_G (franc)        ""  " rˈapən " = " Rappen "  0
CENT_NAME_G (euro|dollar)  ""  " sˈɛnt " = " Cent "     0

# Fr. 20.–, CHF 3,5 Mio., €5
CURRENCY_BEFORE_G (franc)   "fr. "   "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (franc)   "fr."    "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (franc)   "CHF "   "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (franc)   "CHF"    "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (franc)   "sfr. "  "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (franc)   "sfr "   "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (euro)    "€"      "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (euro)    "€ "     "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (euro)    "EUR "   "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (euro)    "euro "  "" = ""  70  :BEFORE "\d"
CURRENCY_BEFORE_G (dollar)  "$"      "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (dollar)  "$ "     "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (dollar)  "USD "   "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (dollar)  "US$"    "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (dollar)  "US$ "   "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (pound)   "£"      "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (pound)   "£ "     "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (pound)   "GBP "   "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (yen)     "¥"      "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (yen)     "¥ "     "" = ""  25  :BEFORE "\d"
CURRENCY_BEFORE_G (yen)     "JPY "   "" = ""  25  :BEFORE "\d"

# 12,50 €, 20.– Franken
CURRENCY_AFTER_G (franc)   " franken"  "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (franc)   " fr."      "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (franc)   " fr"       "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (franc)   " CHF"      "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (euro)    "€"         "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (euro)    " €"        "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (euro)    " euro"     "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (euro)    " EUR"      "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (dollar)  "$"         "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (dollar)  " $"        "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (dollar)  " dollar"   "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (dollar)  " USD"      "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (pound)   "£"         "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (pound)   " £"        "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (pound)   " pfund"    "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"
CURRENCY_AFTER_G (pound)   " GBP"      "" = ""  5  :AFTER "[.,](\d\d|[–—-]+)"  :BEFORE "(?![\w-])"

CENT_MARK_G ()  "."  "" = ""  0  :BEFORE "\d\d(?!\d)"
CENT_MARK_G ()  ","  "" = ""  0  :BEFORE "\d\d(?!\d)"
NO_CENTS_G ()   ".–"   "" = ""  5
NO_CENTS_G ()   ".-"   "" = ""  5
NO_CENTS_G ()   ".--"  "" = ""  5
NO_CENTS_G ()   ".—"   "" = ""  5
NO_CENTS_G ()   ",–"   "" = ""  5
NO_CENTS_G ()   ",-"   "" = ""  5
NO_CENTS_G ()   ",--"  "" = ""  5
NO_CENTS_G ()   ".00"  "" = ""  5
NO_CENTS_G ()   ",00"  "" = ""  5

# The blank before the scale in "CHF 3 Mio."
SCALE_GAP_G ()  " "  " " = " "  0  :AFTER "\d"  :BEFORE "(?i:mio|mia\.|mrd|milli[oa]|tsd)"
