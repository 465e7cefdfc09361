# Every kind of figure as a morph. A language makes words of these, or has entries of its own
# where a kind agrees with its neighbours. Each digit costs 23 besides.

feature FIGURE_KIND = number ordinal roman code serial quantity date time name sign noise ;
constituent FIGURE_X (FIGURE_KIND) ;

FIGURE_X (number)    <amount>      = "<amount> "      40
FIGURE_X (ordinal)   <ordinal>     = "<ordinal> "     45
FIGURE_X (roman)     <roman>       = "<roman> "       30
FIGURE_X (code)      <code>        = "<code> "        20
FIGURE_X (serial)    <serial>      = "<serial> "       0
FIGURE_X (quantity)  <quantities>  = "<quantities> "  35
FIGURE_X (date)      <dates>       = "<dates> "       20
FIGURE_X (time)      <times>       = "<times> "       20
FIGURE_X (name)      <named>       = "<named> "       10
FIGURE_X (sign)      <sign>        = "<sign> "        40
FIGURE_X (noise)     <noise>       = "<noise> "       75

# The dot in a name from a program: sensor.hall_light
WRITTEN_MARK_X (dot)  "."  ""  5  :AFTER "[a-z]"  :BEFORE "[a-z][a-z\d.]*_[a-z\d]"

# A note's mark belongs to the sentence before it, and is reported as unspoken: It grew.[12] Then ...
FINAL_TAIL_X ()        <note_mark>  "" = ""  10
PUNCTUATION_X (other)  <note_mark>  "" = ""  40
# Plain digits might be a value, so they are said: It ended that spring.14 Nobody ...
FINAL_TAIL_X ()  <"{n:plain}">  = "{n:number} "  45  :AFTER "\b[a-z]{5,}[.!?]"  :BEFORE "(?<!\d{4}) [A-Z]"

# A word ends before a raised digit, and after the minus of 3-1=2.
TRM_X (?)  ""  ""  0  :BEFORE "{raised}"
TRM_X (?)  ""  ""  0  :AFTER "\d-"  :BEFORE "[\d.,]+="
