# The figures that agree with their neighbours. Of the values that the syntax leaves open, the
# first is said.

constituent COUNTING_F (NR, GENDER) ;

COUNTING_F (pl, m|f)  <amount>  40
COUNTING_F (sg, m|f)  <"{n:singular}">  = "{n:number}"  39  :AFTER "(?<!\d[.,:/])"  :BEFORE "(?![.,:/]?\d)"

# 2 000 000 habitants: "million" needs "de".
COUNTING_F (pl, m|f)  <grouped>  = "<cardinal> de"  30  :BEFORE "(?<=000.000) (?!{not_a_noun}\b)[b-df-gj-np-tv-z]\w{2,}s\b"
COUNTING_F (pl, m|f)  <grouped>  = "<cardinal> d'"  30  :BEFORE "(?<=000.000) (?!{not_a_noun}\b)[aeéiouh]\w{2,}s\b"
# 1 mai
COUNTING_F (sg|pl, m)  <"[0]1">  "pʁəmjˈeʳ" = "premier"  25  :BEFORE " (?:{month_name}|{month_short})\b"

# 21e, XXe, 2es
ADJECTIVE_F (sg, m|f, pre|post)  <ordinal>  45
ADJECTIVE_F (pl, m|f, pre|post)  <"{ranked}{plural_ordinal_mark}">  = "<ordinal>s"  45
ADJECTIVE_F (sg, m, pre|post) "1er"   = "premier"   82
ADJECTIVE_F (sg, m, pre|post) "Ier"   = "premier"   108
ADJECTIVE_F (sg, m, pre|post) "2nd"   = "second"    75
ADJECTIVE_F (sg, f, pre|post) "1re"   = "première"  102
ADJECTIVE_F (sg, f, pre|post) "1ère"  = "première"  100
ADJECTIVE_F (sg, f, pre|post) "1ere"  = "première"  112
ADJECTIVE_F (sg, f, pre|post) "1e"    = "première"  118
ADJECTIVE_F (sg, f, pre|post) "Ire"   = "première"  130
ADJECTIVE_F (sg, f, pre|post) "Ière"  = "première"  135
ADJECTIVE_F (sg, f, pre|post) "2de"   = "seconde"   75
ADJECTIVE_F (sg, f, pre|post) "2nde"  = "seconde"   75
ADJECTIVE_F (pl, m, pre|post) "1ers"  = "premiers"  125
ADJECTIVE_F (pl, m, pre|post) "2nds"  = "seconds"   75
ADJECTIVE_F (pl, f, pre|post) "1res"  = "premières" 130
ADJECTIVE_F (pl, f, pre|post) "1ères" = "premières" 130
ADJECTIVE_F (pl, f, pre|post) "2des"  = "secondes"  75

ADV_STEM_F () "24h/24" = "vingt-quatre heures sur vingt-quatre" 110
ADV_STEM_F () "7j/7"   = "sept jours sur sept"                110
