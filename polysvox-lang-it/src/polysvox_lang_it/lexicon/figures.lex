# The figures that agree with their neighbours. Of the values that the syntax leaves open, the
# first is said.

constituent ONE_STEM_I (GENDER) ;
constituent ORDINAL_I (GENDER) ;
constituent NUMERAL_RANK_I (GENDER) ;

# 1 cane, 1 figlia, 1/2 litro; 1 ora, 1 zaino; 1 maggio
ONE_STEM_I (m|f)  <one>  42
ONE_STEM_I (f)  <unity>  "un" = "un'"    38  :AFTER "(?<![\d,.])"  :BEFORE " [aeiou]"
ONE_STEM_I (m)  <unity>  "ˈuno" = "uno"  38  :AFTER "(?<![\d,.])"  :BEFORE " (?:s[^aeiou\W]|z|gn|ps)"
FIGURE_I (number)  <"[0]1[°]">  "prˈimo" = "primo"  20  :AFTER "(?<!')"  :BEFORE " (?:{month_name}|{month_short})\b"

# gli anni '60; via XX Settembre
FIGURE_I (number)  <"'{y:two_digits}">  = "{y:year}"  40  :AFTER "(?<!\w)"
FIGURE_I (number)  <numeral>  = "<arabic:day>"  20  :BEFORE " {month_name}\b"

# 3°, 2ª; XX secolo, Luigi XIV
ORDINAL_I (m)  <"{ranked}{masculine_mark}">  = "{ranked}"  50
ORDINAL_I (f)  <"{ranked}{feminine_mark}">   = "{ranked}"  50
NUMERAL_RANK_I (m|f)  <roman>  = "<arabic:rank>"  20

# un 25enne, i 18enni
NOUN_I (sg,m|f)       <"{n:plain}[-]enne">  = "{n:age}e"  70
NOUN_I (pl,m|f)       <"{n:plain}[-]enni">  = "{n:age}i"  70
ADJECTIVE_I (sg,m|f)  <"{n:plain}[-]enne">  = "{n:age}e"  75
ADJECTIVE_I (pl,m|f)  <"{n:plain}[-]enni">  = "{n:age}i"  75

# Covid-19
NUMBER_HYPHEN_I ()  "-"  " " = " "  10  :AFTER "[^\W\d]"  :BEFORE "\d"

# dieci mln
NOUN_I (pl,m)                   "mln"           "miljˈoni" = "milioni" 108
NOUN_I (pl,m)                   "mio."          "miljˈoni" = "milioni" 108
NOUN_I (pl,m)                   "mld"           "miljˈardi" = "miliardi" 125
NOUN_I (pl,m)                   "mia."          "miljˈardi" = "miliardi" 125
