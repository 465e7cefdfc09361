# The figures that agree with their neighbours. Of the values that the syntax leaves open, the
# first is said.

constituent COUNTING_X (NR, COUNTS) ;
constituent ORDINAL_X (COUNTS) ;
constituent ROMAN_ORDINAL_X (COUNTS) ;
constituent REGNAL_FORM_X (COUNTS) ;

# veintiuno, veintiún libros, veintiuna casas
COUNTING_X (pl,alone)  <amount>  40
COUNTING_X (pl,m|f)    <amount>  = "<amount GENDER={COUNTS}>"  41  :BEFORE "(?<!000.000)(?<!\b1)"
COUNTING_X (sg,alone|m|f)  <"{n:singular}">  = "{n:number GENDER={COUNTS}}"  40  :AFTER "(?<!\d[.,:/])"  :BEFORE "(?![.,:/]?\d)"
COUNTING_X (sg,m|f)  <half>  = "<fraction GENDER={COUNTS}>"  38  :AFTER "(?<!\d)(?<!\d )"  :BEFORE " (?!de\b)"
# A round million takes "de": dos millones de personas
COUNTING_X (pl,m|f)    <grouped>  = "<cardinal> de"  42  :BEFORE "(?<=000.000) (?!de\b)"
COUNTING_X (sg|pl,alone|m)  <day>  30  :BEFORE " {month_name}\b"
COUNTING_X (pl,alone)  <"'{y:two_digits}">  = "{y:year}"  40  :AFTER "(?<!\w)"

# 3.º, 3.er, 2.ª; II Guerra Mundial; Felipe VI
ORDINAL_X (alone|m)  <"{n:whole}{masculine_mark}">  = "{n:rank GENDER={COUNTS}}"  48
ORDINAL_X (m)        <"{n:whole}{short_mark}">      = "{n:rank GENDER=m}"  48
ORDINAL_X (f)        <"{n:whole}{feminine_mark}">   = "{n:rank GENDER=f}"  48
ROMAN_ORDINAL_X (m|f)    <roman>  = "<arabic:rank GENDER={COUNTS}>"  43
REGNAL_FORM_X (alone|f)  <roman>  = "<regnal GENDER={COUNTS}>"  32

# What a Roman cardinal follows
CENTURY_STEM_X ()              "siglo"        "sˈiɡlo" 78
CENTURY_STEM_X ()              "siglos"       "sˈiɡlos" 90
CENTURY_STEM_X ()              "s."           "sˈiɡlo" = "siglo" 90

# A price or a rate: 2 euros/kg
PREP_STEM_X (other)            "/"            "poɾ" = "por" 30 :AFTER "[€$£¥]|euros?|dólar(es)?|pesos?" :BEFORE "[a-z]"
