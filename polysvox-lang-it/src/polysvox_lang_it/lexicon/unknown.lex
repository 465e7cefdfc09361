# What the last letters of an unknown word say about its class.

GUESS_I (sg,m)                  ""              "" 0 :AFTER "[oO]" :BEFORE "\W"
GUESS_I (sg,f)                  ""              "" 0 :AFTER "[aAà]" :BEFORE "\W"
GUESS_I (pl,m)                  ""              "" 2 :AFTER "[iI]" :BEFORE "\W"
GUESS_I (?,?)                   ""              "" 3 :AFTER "[eE]" :BEFORE "\W"
GUESS_I (?,?)                   ""              "" 10 :AFTER "[^aeioAEIO]" :BEFORE "\W"
ADJ_GUESS_I (sg,m)              ""              "" 0 :AFTER "(ic|os|iv|an|[aiu]t|ri|esc|e)o" :BEFORE "\W"
ADJ_GUESS_I (sg,f)              ""              "" 0 :AFTER "(ic|os|iv|an|[aiu]t|ri|esc|e)a" :BEFORE "\W"
ADJ_GUESS_I (pl,?)              ""              "" 0 :AFTER "(ich?|os|iv|an|[aiu]t|esch)[ie]|(al|ar|il|nt|es|oid)i" :BEFORE "\W"
ADJ_GUESS_I (sg,?)              ""              "" 0 :AFTER "(al|ar|il|nt|es|oid|form)e" :BEFORE "\W"
ADJ_GUESS_I (?,?)               ""              "" 18 :AFTER "[a-z]" :BEFORE "\W"
VERB_GUESS_I ()                 ""              "" 0 :AFTER "[a-z]{2}[bdflmnprtvz]" :BEFORE "(are|ire|ando|[ai]va(no)?|arono|[ei]r(à|anno|ebbe|ebbero)|iamo|assero|iscono|isce|ò|[ai]r(si|l[oaie]))\b"
