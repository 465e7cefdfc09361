# The figures that agree with their neighbours. Of the values that the syntax leaves open, the
# first is said.

constituent ONE_FORM_G (CASE, GENDER, ENDING) ;
constituent ORDINAL_FORM_G (ENDING) ;
constituent REGNAL_FORM_G (CASE, GENDER) ;
constituent DATE_FORM_G (ENDING) ;
constituent MEASURE_FORM_G (CASE) ;

# 1 Flasche, mit 1 Kind, ½ Stunde
ONE_FORM_G (n,m,er)    <one>  40
ONE_FORM_G (n|a,n,es)  <one>  40
ONE_FORM_G (n|a,f,e)   <one>  40
ONE_FORM_G (d|g,f,en)  <one>  41
ONE_FORM_G (d|g,m|n,en)  <one>  41
ONE_FORM_G (a,m,en)    <one>  41

# der 3. Stock, am 3.5.2020, Karl V., in 50 m
ORDINAL_FORM_G (er)          <ordinal>  49
ORDINAL_FORM_G (e|en|es|em)  <ordinal>  50
DATE_FORM_G (er|en|e|em)     <dates>  25
REGNAL_FORM_G (n|d|a|g,m|f)  <"{r:roman}.">  = "{r:regnal}"  35  :AFTER "\w\s"
REGNAL_FORM_G (n|d|a|g,m|f)  <"{r:roman}">   = "{r:regnal}"  33  :AFTER "\w\s"  :BEFORE "\."
MEASURE_FORM_G (n|d|a)       <quantities>  34
MEASURE_FORM_G (g)           <quantities>  46

YEAR_FORM_G ()  <year>  25  :AFTER "(?<!\d[.,'])"  :BEFORE "(?<!10\d\d)(?![.,]\d| {counted_noun}\b)"

# 1. at the head of a list; II. as a heading
ENUMERATOR_G ()  <"{n:day}.">    = "{n:spellout-ordinal}ns"  60  :AFTER "(?<![=<>+] )"  :BEFORE "(?!\d)"
ENUMERATOR_G ()  <"{n:day}.">    = "{n:spellout-ordinal}ns"  5   :AFTER "^|\n"  :BEFORE " (?!{ranked_noun})[^\n]*\n\d\d?\. "
ENUMERATOR_G ()  <"{n:day}.">    = "{n:spellout-ordinal}ns"  5   :AFTER "\n"    :BEFORE "(?<!\b1\.) (?!{ranked_noun})"
FIGURE_G (roman) <numeral>     = "<arabic:cardinal> "  20  :AFTER "^|\n"  :BEFORE "(?<![LCDM])\.(?:\s?$|\n| (?:Der|Die|Das|Eine?|Vo[mn]|Im|In)\b)"
FIGURE_G (roman) <numeral>     = "<arabic:cardinal> "  55  :AFTER "^|\n"  :BEFORE "(?<=[IVX]{2})\. "

# The first part of a word: 20jährig, 80er, 1920er, 100%ig
BOUND_NUMBER_G ()  <whole>  = "<cardinal GENDER=m>"  40  :BEFORE "['%-]?[^\W\d]|%-"
BOUND_NUMBER_G ()  <year>   25  :BEFORE "['-]?er"
PERCENT_ADJ_G ()   "%ig"   "#protsˈɛntɪɡ" = "prozentig"  30
PERCENT_ADJ_G ()   "%-ig"  "#protsˈɛntɪɡ" = "prozentig"  30
DECADE_G ()  "er"   "ər"         20
DECADE_G ()  "'er"  "ər" = "er"  30
DECADE_G ()  "-er"  "ər" = "er"  30

# Between the letters of a name and its number: Covid-19
NAME_GAP_G ()  ""  " " = " "  0  :BEFORE "\d"
