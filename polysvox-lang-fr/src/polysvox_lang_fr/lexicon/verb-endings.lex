# Verb endings. A regular verb in -er has one stem, of class `er`. Any other verb has a stem for
# each shape that it takes, and the stem's classes name the endings that go with that shape:
#
#   er_full = er_front + er_back          men-ez, men-ons; mang-ez, mange-ons
#   er_mute = er_present + er_future      mèn-e, mèn-erai; cèd-e, céd-erai
#   sg_e sg_t sg_d sg_x                   present singular: ouvr-e, fini-t, prend, peu-x
#   weak, strong = third + subjunctive    buv-ons, boiv-ent; peuv-ent, puiss-e
#   future                                boi-rai
#   past_i past_u past_in                 fin-is, b-us, v-ins
#   part_e part_s part_t                  bu-e, pris-e, écrit-e
#   inf_ir inf_re inf_oir                 fin-ir, boi-re, dev-oir
#
# A penalty is the share of that ending among a verb's forms.

constituent VE_F (CONJUGATION, MOOD, PERSON, NR) ;
constituent PART_E_F (CONJUGATION, NR, GENDER) ;

# parler, finir, boire, devoir; parlant
VE_F (er|er_full|er_front, inf, ?, ?)                          "er"        "ˈe"       15
VE_F (inf_ir, inf, ?, ?)                                       "ir"        "ˈiʁ"      15
VE_F (inf_re, inf, ?, ?)                                       "re"        "ʁ"        15
VE_F (inf_oir, inf, ?, ?)                                      "oir"       "wˈaʁ"     15
VE_F (er|er_full|er_back|weak, ger, ?, ?)                      "ant"       "ˈɑ̃"      33

# je parle, tu finis, il prend, il peut; the bare "prend" has a rule of its own
VE_F (er|er_mute|er_present|sg_e, ind|sub, p1|p3, sg)          "e"         ""         16
VE_F (er|er_mute|er_present|sg_e, ind|sub, p2, sg)             "es"        "ᶻ"        50
VE_F (er|er_mute|er_present|sg_e, imp, p2, sg)                 "e"         ""         45
VE_F (sg_t|sg_d, ind|imp, p1|p2, sg)                           "s"         "ᶻ"        30
VE_F (sg_x, ind, p1|p2, sg)                                    "x"         "ᶻ"        30
VE_F (sg_t|sg_x, ind, p3, sg)                                  "t"         "ᵗ"        16

# nous parlons, vous faites, ils parlent, ils font
VE_F (er|er_full|er_back|weak, ind|imp, p1, pl)                "ons"       "ˈɔ̃ᶻ"     46
VE_F (er|er_full|er_front|weak, ind|imp, p2, pl)               "ez"        "ˈeᶻ"      39
VE_F (tes, ind|imp, p2, pl)                                    "tes"       "tᶻ"       39
VE_F (er|er_mute|er_present|strong|third, ind|sub, p3, pl)     "ent"       "ᵗ"        30
VE_F (ont, ind, p3, pl)                                        "ont"       "ˈɔ̃ᵗ"     30

# que je boive, que nous fassions
VE_F (strong|subjunctive, sub, p1|p3, sg)                      "e"         ""         45
VE_F (strong|subjunctive, sub, p2, sg)                         "es"        "ᶻ"        65
VE_F (subjunctive, sub, p1, pl)                                "ions"      "jˈɔ̃ᶻ"    70
VE_F (subjunctive, sub, p2, pl)                                "iez"       "jˈeᶻ"     65
VE_F (subjunctive, sub, p3, pl)                                "ent"       "ᵗ"        58

# je parlais, nous parlions
VE_F (er|er_full|er_back|weak, ind, p1|p2, sg)                 "ais"       "ˈɛᶻ"      46
VE_F (er|er_full|er_back|weak, ind, p3, sg)                    "ait"       "ˈɛᵗ"      35
VE_F (er|er_full|er_back|weak, ind, p3, pl)                    "aient"     "ˈɛᵗ"      46
VE_F (er|er_full|er_front|weak, ind|sub, p1, pl)               "ions"      "jˈɔ̃ᶻ"    65
VE_F (er|er_full|er_front|weak, ind|sub, p2, pl)               "iez"       "jˈeᶻ"     62

# je parlerai, je parlerais
VE_F (er|er_mute|er_future, ind, p1, sg)                       "erai"      "əʁˈe"     56
VE_F (er|er_mute|er_future, ind, p2, sg)                       "eras"      "əʁˈaᶻ"    64
VE_F (er|er_mute|er_future, ind, p3, sg)                       "era"       "əʁˈa"     43
VE_F (er|er_mute|er_future, ind, p1, pl)                       "erons"     "əʁˈɔ̃ᶻ"   62
VE_F (er|er_mute|er_future, ind, p2, pl)                       "erez"      "əʁˈeᶻ"    62
VE_F (er|er_mute|er_future, ind, p3, pl)                       "eront"     "əʁˈɔ̃ᵗ"   53
VE_F (er|er_mute|er_future, ind, p1|p2, sg)                    "erais"     "əʁˈɛᶻ"    56
VE_F (er|er_mute|er_future, ind, p3, sg)                       "erait"     "əʁˈɛᵗ"    48
VE_F (er|er_mute|er_future, ind, p1, pl)                       "erions"    "əʁjˈɔ̃ᶻ"  75
VE_F (er|er_mute|er_future, ind, p2, pl)                       "eriez"     "əʁjˈeᶻ"   70
VE_F (er|er_mute|er_future, ind, p3, pl)                       "eraient"   "əʁˈɛᵗ"    60

# je finirai, je boirais
VE_F (future, ind, p1, sg)                                     "rai"       "ʁˈe"      56
VE_F (future, ind, p2, sg)                                     "ras"       "ʁˈaᶻ"     64
VE_F (future, ind, p3, sg)                                     "ra"        "ʁˈa"      43
VE_F (future, ind, p1, pl)                                     "rons"      "ʁˈɔ̃ᶻ"    62
VE_F (future, ind, p2, pl)                                     "rez"       "ʁˈeᶻ"     62
VE_F (future, ind, p3, pl)                                     "ront"      "ʁˈɔ̃ᵗ"    53
VE_F (future, ind, p1|p2, sg)                                  "rais"      "ʁˈɛᶻ"     56
VE_F (future, ind, p3, sg)                                     "rait"      "ʁˈɛᵗ"     48
VE_F (future, ind, p1, pl)                                     "rions"     "ʁjˈɔ̃ᶻ"   75
VE_F (future, ind, p2, pl)                                     "riez"      "ʁjˈeᶻ"    70
VE_F (future, ind, p3, pl)                                     "raient"    "ʁˈɛᵗ"     60

# il parla, qu'il parlât
VE_F (er|er_full|er_back, ind, p1, sg)                         "ai"        "ˈe"       66
VE_F (er|er_full|er_back, ind, p2, sg)                         "as"        "ˈaᶻ"      85
VE_F (er|er_full|er_back, ind, p3, sg)                         "a"         "ˈa"       42
VE_F (er|er_full|er_back, ind, p1, pl)                         "âmes"      "ˈamᶻ"     82
VE_F (er|er_full|er_back, ind, p2, pl)                         "âtes"      "ˈatᶻ"     95
VE_F (er|er_full|er_front, ind, p3, pl)                        "èrent"     "ˈɛʁᵗ"     56
VE_F (er|er_full|er_back, sub, p1, sg)                         "asse"      "ˈas"      92
VE_F (er|er_full|er_back, sub, p2, sg)                         "asses"     "ˈasᶻ"     95
VE_F (er|er_full|er_back, sub, p3, sg)                         "ât"        "ˈaᵗ"      78
VE_F (er|er_full|er_back, sub, p1, pl)                         "assions"   "asjˈɔ̃ᶻ"  95
VE_F (er|er_full|er_back, sub, p2, pl)                         "assiez"    "asjˈeᶻ"   95
VE_F (er|er_full|er_back, sub, p3, pl)                         "assent"    "ˈasᵗ"     90

# il finit, qu'il finît
VE_F (past_i, ind, p1|p2, sg)                                  "is"        "ˈiᶻ"      64
VE_F (past_i, ind, p3, sg)                                     "it"        "ˈiᵗ"      42
VE_F (past_i, ind, p1, pl)                                     "îmes"      "ˈimᶻ"     82
VE_F (past_i, ind, p2, pl)                                     "îtes"      "ˈitᶻ"     95
VE_F (past_i, ind, p3, pl)                                     "irent"     "ˈiʁᵗ"     56
VE_F (past_i, sub, p1, sg)                                     "isse"      "ˈis"      92
VE_F (past_i, sub, p2, sg)                                     "isses"     "ˈisᶻ"     95
VE_F (past_i, sub, p3, sg)                                     "ît"        "ˈiᵗ"      78
VE_F (past_i, sub, p1, pl)                                     "issions"   "isjˈɔ̃ᶻ"  95
VE_F (past_i, sub, p2, pl)                                     "issiez"    "isjˈeᶻ"   95
VE_F (past_i, sub, p3, pl)                                     "issent"    "ˈisᵗ"     90

# il but, qu'il bût
VE_F (past_u, ind, p1|p2, sg)                                  "us"        "ˈyᶻ"      64
VE_F (past_u, ind, p3, sg)                                     "ut"        "ˈyᵗ"      42
VE_F (past_u, ind, p1, pl)                                     "ûmes"      "ˈymᶻ"     82
VE_F (past_u, ind, p2, pl)                                     "ûtes"      "ˈytᶻ"     95
VE_F (past_u, ind, p3, pl)                                     "urent"     "ˈyʁᵗ"     56
VE_F (past_u, sub, p1, sg)                                     "usse"      "ˈys"      92
VE_F (past_u, sub, p2, sg)                                     "usses"     "ˈysᶻ"     95
VE_F (past_u, sub, p3, sg)                                     "ût"        "ˈyᵗ"      78
VE_F (past_u, sub, p1, pl)                                     "ussions"   "ysjˈɔ̃ᶻ"  95
VE_F (past_u, sub, p2, pl)                                     "ussiez"    "ysjˈeᶻ"   95
VE_F (past_u, sub, p3, pl)                                     "ussent"    "ˈysᵗ"     90

# il vint, qu'il vînt
VE_F (past_in, ind, p1|p2, sg)                                 "ins"       "ˈɛ̃ᶻ"     64
VE_F (past_in, ind, p3, sg)                                    "int"       "ˈɛ̃ᵗ"     42
VE_F (past_in, ind, p1, pl)                                    "înmes"     "ˈɛ̃mᶻ"    82
VE_F (past_in, ind, p2, pl)                                    "întes"     "ˈɛ̃tᶻ"    95
VE_F (past_in, ind, p3, pl)                                    "inrent"    "ˈɛ̃ʁᵗ"    56
VE_F (past_in, sub, p1, sg)                                    "insse"     "ˈɛ̃s"     92
VE_F (past_in, sub, p2, sg)                                    "insses"    "ˈɛ̃sᶻ"    95
VE_F (past_in, sub, p3, sg)                                    "înt"       "ˈɛ̃ᵗ"     78
VE_F (past_in, sub, p1, pl)                                    "inssions"  "ɛ̃sjˈɔ̃ᶻ" 95
VE_F (past_in, sub, p2, pl)                                    "inssiez"   "ɛ̃sjˈeᶻ"  95
VE_F (past_in, sub, p3, pl)                                    "inssent"   "ˈɛ̃sᵗ"    90

# parlé, bue, prises; the bare "bu" and "pris" have rules of their own
PART_E_F (er|er_full|er_front, sg, m)        "é"    "ˈe"    17
PART_E_F (er|er_full|er_front, sg, f)        "ée"   "ˈe"    29
PART_E_F (er|er_full|er_front, pl, m)        "és"   "ˈe"    32
PART_E_F (er|er_full|er_front, pl, f)        "ées"  "ˈe"    37
PART_E_F (part_e|part_t, pl, m)              "s"    ""      32
PART_E_F (part_e, sg, f)                     "e"    ""      29
PART_E_F (part_e, pl, f)                     "es"   ""      37
PART_E_F (part_s, sg, f)                     "e"    "z"     29
PART_E_F (part_s, pl, f)                     "es"   "z"     37
PART_E_F (part_t, sg, f)                     "e"    "t"     29
PART_E_F (part_t, pl, f)                     "es"   "t"     37

# FERME, FERMEES: capitals may go without accents
PART_E_F (er|er_full|er_front, sg, m)        "E"    "ˈe"    17 :AFTER "[A-Z]"
PART_E_F (er|er_full|er_front, sg, f)        "Ee"   "ˈe"    29 :AFTER "[A-Z]"
PART_E_F (er|er_full|er_front, pl, m)        "Es"   "ˈe"    32 :AFTER "[A-Z]"
PART_E_F (er|er_full|er_front, pl, f)        "Ees"  "ˈe"    37 :AFTER "[A-Z]"

# prend-il
LATENT_T_F () "" "ᵗ" 0 :AFTER "(?i:[dtc])"
