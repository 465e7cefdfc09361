# What the last letters of an unknown word say about its class. Only the silent -nt of verbs is
# kept from the letter model, which could not tell "ils glavent" from "un glavent".

# glavisation, glavage, glavs
NOUN_SHAPE_F (sg, f) "" "" 0  :AFTER "(?i:(?:ion|té|ie|ure|ette|[ae]nce|euse|rice|esse|ine|ade|ite|ose))" :BEFORE "\b"
NOUN_SHAPE_F (sg, m) "" "" 0  :AFTER "(?i:(?:age|isme|ement|eur|ier|at|oir|eau|on|in|et|ot|um))" :BEFORE "\b"
NOUN_SHAPE_F (sg, ?) "" "" 8  :AFTER "(?i:(?<!ent)(?<=\w))" :BEFORE "\b"
NOUN_SHAPE_F (pl, ?) "" "ᶻ" 3 :AFTER "(?i:[sx])" :BEFORE "\b"

# glavique, glaveuses, glavescent
ADJECTIVE_SHAPE_F (sg, ?) "" "" 0  :AFTER "(?i:(?:ique|ble|aire|oire|iste|oïde|phile|phobe|gène|esque))" :BEFORE "\b"
ADJECTIVE_SHAPE_F (sg, m) "" "" 2  :AFTER "(?i:(?:al|el|if|eux|[ié]en|ais|ois|ant|ain|scent|[ul]lent))" :BEFORE "\b"
ADJECTIVE_SHAPE_F (sg, f) "" "" 2  :AFTER "(?i:(?:ale|elle|ive|euse|enne|[ao]ise|[ae]nte|aine|rice|ière))" :BEFORE "\b"
ADJECTIVE_SHAPE_F (pl, ?) "" "ᶻ" 4 :AFTER "(?i:(?:[ae]ux|[ao]is|(?:e|el|if|en|[ae]nt|ain)s))" :BEFORE "\b"
ADJECTIVE_SHAPE_F (sg, ?) "" "" 20 :AFTER "(?i:(?<!ent)(?<=\w))" :BEFORE "\b"

# glaviquement
ADVERB_SHAPE_F () "" "" 0 :AFTER "(?i:(?:(?:qu|bl|ll|us|iv|al|ir|nt)e|[ae]m|é)ment)" :BEFORE "\b"

# glaver, glavant, glave, glavâmes
VERB_SHAPE_F (inf, ?, ?)           "" "" 2   :AFTER "(?i:[ei]r)" :BEFORE "\b"
VERB_SHAPE_F (ger, ?, ?)           "" "" 3   :AFTER "(?i:ant)" :BEFORE "\b"
VERB_SHAPE_F (ind|sub, p1|p3, sg)  "" "" 15  :AFTER "(?i:[^é]e)" :BEFORE "\b"
VERB_SHAPE_F (ind, p1, sg)         "" "" 10  :AFTER "(?i:ai)" :BEFORE "\b"
VERB_SHAPE_F (ind|sub, p1|p2, sg)  "" "ᶻ" 20 :AFTER "(?i:(?:[^é]e|a|i)s)" :BEFORE "\b"
VERB_SHAPE_F (ind|sub, p3, sg)     "" "ᵗ" 2  :AFTER "(?i:(?:ai|â|i|î)t)" :BEFORE "\b"
VERB_SHAPE_F (ind, p3, sg)         "" "" 12  :AFTER "(?i:a)" :BEFORE "\b"
VERB_SHAPE_F (ind|sub|imp, p1, pl) "" "ᶻ" 8  :AFTER "(?i:(?:ons|[âî]mes))" :BEFORE "\b"
VERB_SHAPE_F (ind|sub|imp, p2, pl) "" "ᶻ" 2  :AFTER "(?i:(?:ez|[âî]tes))" :BEFORE "\b"
VERB_SHAPE_F (ind, p3, pl)         "" "ᵗ" 0  :AFTER "(?i:(?:aient|ront))" :BEFORE "\b"
VERB_SHAPE_F (ind|sub, p3, pl)     "nt" "ᵗ" 8 :AFTER "(?i:(?<!ai)(?<![eéim]m)(?<!sc)e)" :BEFORE "\b"

# glavé, glavées
PARTICIPLE_SHAPE_F (sg, m) "" "" 0  :AFTER "(?i:é)" :BEFORE "\b"
PARTICIPLE_SHAPE_F (sg, f) "" "" 0  :AFTER "(?i:ée)" :BEFORE "\b"
PARTICIPLE_SHAPE_F (pl, m) "" "ᶻ" 0 :AFTER "(?i:és)" :BEFORE "\b"
PARTICIPLE_SHAPE_F (pl, f) "" "ᶻ" 0 :AFTER "(?i:ées)" :BEFORE "\b"
