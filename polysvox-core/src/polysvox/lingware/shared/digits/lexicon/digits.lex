# Where digits are read one by one: a leading zero, a long string, or the groups of a phone number.
DIGITS_START_X () "" "" 25 :BEFORE "0\d"
DIGITS_START_X () "" "" 10 :BEFORE "\d{10}"
DIGITS_START_X () "" "" 10 :BEFORE "(\d-)?\d{3}[-.]\d{3}[-.]\d{4}|\d{3}-\d{4}|\d{4}( \d{4}){2}"
DIGITS_START_X () "" "" 95 :BEFORE "\d"
DIGITS_END_X ()   "" "" 0  :BEFORE "\D|$"
PHONE_PLUS_X ()   "+" "" 20 :BEFORE "\d(?:[ ./-]?\d){7}"

DIGITS_GAP_X () " " "" 0 :AFTER "(?<![\d.,':/-])(0\d|\+\d|\d{4} \d{4})[\d ./-]*(?<=\d)" :BEFORE "\d\d"
DIGITS_GAP_X () " " "" 0 :AFTER "(?<!\d)\d{4}" :BEFORE "\d{4} \d{4} \d{4}"
DIGITS_GAP_X () "-" "" 0 :BEFORE "\d\d"
DIGITS_GAP_X () "/" "" 15 :BEFORE "\d{3}"
DIGITS_GAP_X () "." "" 0 :AFTER "\d{3}" :BEFORE "\d{3}\.\d{4}|(?<=\.\d{3}\.)\d{4}"
DIGITS_GAP_X () "." "" 0 :AFTER "(?<!\d)0\d(\.\d\d)*" :BEFORE "\d\d(\.\d\d){3}|(?<=\.\d\d\.)\d\d(?!\d)"

IBAN_START_X () "" "" 0 :BEFORE "[A-Z]{2}\d\d ?[\dA-Z]{4} ?\d{3}"
IBAN_GAP_X ()   " " "" 0 :AFTER "[A-Z]{2}\d\d( [\dA-Z]{4})*" :BEFORE "[\dA-Z]{4}\b|\d{1,3}\b"
