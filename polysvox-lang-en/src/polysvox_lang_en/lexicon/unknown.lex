# What the end of an unknown word says of its class. These spell and say nothing.

LOOKS_LIKE_E (adjective)  ""  ""  0  :AFTER "(?i:ous|ic|ive|[ai]ble|al|ish|ian|oid|ary|ory|ese)"
LOOKS_LIKE_E (adverb)     ""  ""  0  :AFTER "(?i:ly)"

LOOKS_INFLECTED_E (inf|first|other)         ""  ""  0  :AFTER "(?i:i[sz]e|ify|ate)"
LOOKS_INFLECTED_E (third)                   ""  ""  5  :AFTER "(?i:i[sz]es|ifies|ates)"
LOOKS_INFLECTED_E (ing)                     ""  ""  0  :AFTER "(?i:ing)"
LOOKS_INFLECTED_E (first|other|third|part)  ""  ""  0  :AFTER "(?i:ed)"

# Words in -is, -us and -ss are seldom plurals.
TAKES_PLURAL_E ()  ""  ""  0  :AFTER "[^ius]" :BEFORE "[Ss]\b"
