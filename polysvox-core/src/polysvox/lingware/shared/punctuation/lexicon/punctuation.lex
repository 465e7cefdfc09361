# Punctuation marks. None is spoken.

feature MARK = stop question exclamation ellipsis
               comma semicolon colon dash slash quote open close bullet other ;
constituent PUNCTUATION_X (MARK) ;
word PCT_X (MARK) PUNCT ;

PUNCTUATION_X (stop)        "."   "" 30
PUNCTUATION_X (question)    "?"   "" 35
PUNCTUATION_X (exclamation) "!"   "" 35
PUNCTUATION_X (ellipsis)    "..." "" 35
PUNCTUATION_X (ellipsis)    ".."  "" 45
PUNCTUATION_X (ellipsis)    "…"   "" 35
PUNCTUATION_X (ellipsis)    ". . ." "" 35
PUNCTUATION_X (comma)       ","   "" 30
PUNCTUATION_X (semicolon)   ";"   "" 40
PUNCTUATION_X (colon)       ":"   "" 40
PUNCTUATION_X (dash)        "-"   "" 40 :BEFORE "[\s-]"
PUNCTUATION_X (dash)        "--"  "" 40
PUNCTUATION_X (dash)        "–"   "" 40
PUNCTUATION_X (dash)        "—"   "" 40
PUNCTUATION_X (slash)       "/"   "" 45
PUNCTUATION_X (quote)       "\""  "" 40
PUNCTUATION_X (quote)       "'"   "" 50
PUNCTUATION_X (quote)       "“"   "" 40
PUNCTUATION_X (quote)       "”"   "" 40
PUNCTUATION_X (quote)       "„"   "" 40
PUNCTUATION_X (quote)       "‚"   "" 40
PUNCTUATION_X (quote)       "«"   "" 40
PUNCTUATION_X (quote)       "»"   "" 40
PUNCTUATION_X (quote)       "‹"   "" 40
PUNCTUATION_X (quote)       "›"   "" 40
PUNCTUATION_X (open)        "("   "" 40
PUNCTUATION_X (open)        "["   "" 40
PUNCTUATION_X (open)        "{"   "" 40
PUNCTUATION_X (close)       ")"   "" 40
PUNCTUATION_X (close)       "]"   "" 40
PUNCTUATION_X (close)       "}"   "" 40
PUNCTUATION_X (bullet)      "•"   "" 40
PUNCTUATION_X (bullet)      "·"   "" 50
PUNCTUATION_X (other)       "-"   "" 50
PUNCTUATION_X (other)       "*"   "" 50
PUNCTUATION_X (other)       "_"   "" 50
PUNCTUATION_X (other)       "|"   "" 50
PUNCTUATION_X (other)       "`"   "" 50
PUNCTUATION_X (other)       "¿"   "" 40
PUNCTUATION_X (other)       "¡"   "" 40
# A language that reads these aloud gives them a lower penalty.
PUNCTUATION_X (other)       "#"   "" 130
PUNCTUATION_X (other)       ">"   "" 130
PUNCTUATION_X (other)       "<"   "" 130
PUNCTUATION_X (other)       "~"   "" 130
PUNCTUATION_X (other)       "^"   "" 130
PUNCTUATION_X (other)       "\\"  "" 130

# What still belongs to a sentence after its final mark: Really?!" (Yes.) « Oui. »
FINAL_TAIL_X () "?"  "" 5
FINAL_TAIL_X () "!"  "" 5
FINAL_TAIL_X () "."  "" 20
FINAL_TAIL_X () "\"" "" 20
FINAL_TAIL_X () "'"  "" 20
FINAL_TAIL_X () "“"  "" 20
FINAL_TAIL_X () "”"  "" 20
FINAL_TAIL_X () "«"  "" 20
FINAL_TAIL_X () "»"  "" 20
FINAL_TAIL_X () "‹"  "" 20
FINAL_TAIL_X () "›"  "" 20
FINAL_TAIL_X () ")"  "" 20
FINAL_TAIL_X () "]"  "" 20
FINAL_TAIL_X () "*"  "" 20
FINAL_TAIL_X () "_"  "" 20
FINAL_TAIL_X () " »" "" 20 :AFTER "[.?!…]" :BEFORE "\s"
FINAL_TAIL_X () " ”" "" 20 :AFTER "[.?!…]" :BEFORE "\s"

# What follows a mark.
AFTER_MARK_X ()  " " "" 0 :WORD_END
AFTER_MARK_X ()  ""  "" 3 :BEFORE "\S"
AFTER_FINAL_X () " " "" 0 :WORD_END
AFTER_FINAL_X () ""  "" 45 :BEFORE "[^\W\d_]"
AFTER_INNER_X () ""  "" 0 :BEFORE "[\"'“”«»‹›)\]]*[,;:]"
AFTER_INNER_X () ""  "" 5 :BEFORE "[\"'“”«»‹›)\]]"
AFTER_INNER_X () ""  "" 60 :BEFORE "\S"
