# What ends a word (2007, Section 5.1).

feature TERMINATOR = std abbr clitic ;
constituent TRM_X (TERMINATOR) ;

TRM_X (?) " " "" 0 :WORD_END
# No word goes on into these marks, so "house," is analysed as "house" is. A stop may abbreviate.
TRM_X (?) "" "" 0 :WORD_END :AFTER "^[^\W\d_]{3,}" :BEFORE "[,;:!?)»”\"]"
# house, (house) 'house'
TRM_X (?) "" "" 0 :BEFORE "[^\w\s'-]|_|['-](?![^\W_])"
# st.mary, l'eau, $3
TRM_X (?) "" "" 0 :AFTER "[^\w\s-]" :BEFORE "\S"
# it's
TRM_X (?) "" "" 5 :BEFORE "'[^\W_]"
# A hyphen rather joins one word than parts two.
TRM_X (?) "" "" 20 :BEFORE "-[^\W_]"
# x86, 4you
TRM_X (?) "" "" 20 :AFTER "[^\W\d_]" :BEFORE "\d"
TRM_X (?) "" "" 30 :AFTER "\d" :BEFORE "[^\W\d_]"
# CamelCase, HTMLParser
TRM_X (?) "" "" 15 :AFTER "[a-zß-öø-ÿ]" :BEFORE "[A-ZÀ-ÖØ-Þ]"
TRM_X (?) "" "" 30 :AFTER "[A-Z]" :BEFORE "[A-Z][a-z]{2}"
# Before a script that is written without blanks
TRM_X (?) "" "" 0 :AFTER "[^\u2e80-\ua4cf]" :BEFORE "[\u2e80-\ua4cf]"
# Text without blanks. A penalty this high is tried only where nothing cheaper reads the text.
TRM_X (?) "" "" 100

HYP_X () "-" "" 15
