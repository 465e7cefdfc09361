# The figures that English syntax tells apart from the shared kinds.

feature USE = alone attributive ;
constituent QUANTITY_E (USE) ;

SINGLE_E ()    <"{n:singular}">  = "{n:number} "  34  :AFTER "(?<!\d[.,:/])"  :BEFORE "(?![.,:/]?\d)"
QUANTITY_E (attributive)  <quantities>  36  :AFTER "{in_noun_phrase}"
QUANTITY_E (attributive)  <quantities>  36  :BEFORE "-[a-z]"

# 1964, '99; the 1980s; c. 1850
YEAR_DIGITS_E ()  <year>  32  :AFTER "(?<!\d[.,'])"  :BEFORE "(?![.,]\d)"
YEAR_DIGITS_E ()  <"'{y:two_digits}">  = "{y:year}"  55  :AFTER "(?<!\w)"
YEAR_DIGITS_E ()  <years>  22
NS_E (fixed,pl)   <decades>  = " <decades>"  40

# No. 5, pp. 10-12; George III
LABEL_E ()         <"{label}[.]">  = "{label}"  0  :BEFORE " ?\+?\d"
REGNAL_FORM_E ()   <roman>  = "the <arabic:rank>"  50  :AFTER "(?<!\w)"  :BEFORE "(?<![A-Z]{7})"
REGNAL_FORM_E ()   <"I">  = "the first"  15  :AFTER "\b{ruler} "  :BEFORE "\b(?!'[dlmv])"

# Numbers with readings of their own
SET_NUMBER_E ()  "24/7"   = "twenty four seven"  90
SET_NUMBER_E ()  "9/11"   = "nine eleven"  90
SET_NUMBER_E ()  "50/50"  = "fifty fifty"  110
SET_NUMBER_E ()  "50-50"  = "fifty fifty"  110
