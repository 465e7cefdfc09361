# Feminine and plural endings that are only written: étudiant·e·s, client(e), enfant(s). The
# masculine is said.

constituent WRITTEN_ONLY_F (NR) ;

GENDER_MARK_F ()       "·"       "" = ""   25
GENDER_MARK_F ()       "•"       "" = ""   35
GENDER_MARK_F ()       "."       "" = ""   45
GENDER_MARK_F ()       "-"       "" = ""   45
GENDER_MARK_F ()       "⋅"       "" = ""   35
GENDER_MARK_F ()       "/"       "" = ""   50
FEMININE_F ()          "e"       "" = ""   10
FEMININE_F ()          "ne"      "" = ""   10  :AFTER "n."
FEMININE_F ()          "le"      "" = ""   10  :AFTER "l."
FEMININE_F ()          "te"      "" = ""   10  :AFTER "t."
FEMININE_F ()          "ère"     "" = ""   10
FEMININE_F ()          "rice"    "" = ""   10
FEMININE_F ()          "trice"   "" = ""   10
FEMININE_F ()          "euse"    "" = ""   10
FEMININE_F ()          "ive"     "" = ""   10
FEMININE_F ()          "ale"     "" = ""   10
WRITTEN_PLURAL_F ()    "s"       "ᶻ" = "s" 5
WRITTEN_ONLY_F (sg)    "(e)"     "" = ""   45
WRITTEN_ONLY_F (sg)    "(ne)"    "" = ""   45
WRITTEN_ONLY_F (sg)    "(le)"    "" = ""   45
WRITTEN_ONLY_F (sg)    "(ère)"   "" = ""   45
WRITTEN_ONLY_F (sg)    "(rice)"  "" = ""   45
WRITTEN_ONLY_F (sg)    "(trice)" "" = ""   45
WRITTEN_ONLY_F (sg)    "(euse)"  "" = ""   45
WRITTEN_ONLY_F (sg)    "(ve)"    "" = ""   45
WRITTEN_ONLY_F (sg|pl) "(s)"     "" = ""   45
WRITTEN_ONLY_F (sg|pl) "(x)"     "" = ""   45
WRITTEN_ONLY_F (sg|pl) "(es)"    "" = ""   45
WRITTEN_ONLY_F (sg|pl) "(e)(s)"  "" = ""   45
WRITTEN_ONLY_F (pl)    "(e)s"    "ᶻ" = "s" 45
WRITTEN_ONLY_F (pl)    "(ne)s"   "ᶻ" = "s" 45
WRITTEN_ONLY_F (pl)    "(le)s"   "ᶻ" = "s" 45
