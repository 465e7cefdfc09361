# Fixed expressions, above all those that other languages borrow. They are listed whole where the
# grammar would not find them, or would find them too dear, or would miss a liaison.

# Adverbial and predicative: un menu à la carte, ce n'est pas comme il faut
LOCUTION_STEM_F () "en fait"           "ˈɑ̃ fˈɛt"            104
LOCUTION_STEM_F () "à la carte"        "ˈa lˈa kˈaʁt"        125
LOCUTION_STEM_F () "A la carte"        "ˈa lˈa kˈaʁt"        125
LOCUTION_STEM_F () "à la mode"         "ˈa lˈa mˈɔd"         125
LOCUTION_STEM_F () "A la mode"         "ˈa lˈa mˈɔd"         125
LOCUTION_STEM_F () "à discrétion"      "ˈa diskʁesjˈɔ̃"      125
LOCUTION_STEM_F () "A discrétion"      "ˈa diskʁesjˈɔ̃"      125
LOCUTION_STEM_F () "à propos"          "ˈa pʁɔpˈo"           125
LOCUTION_STEM_F () "A propos"          "ˈa pʁɔpˈo"           125
LOCUTION_STEM_F () "à jour"            "ˈa ʒˈuʁ"             125
LOCUTION_STEM_F () "A jour"            "ˈa ʒˈuʁ"             125
LOCUTION_STEM_F () "à point"           "ˈa pwˈɛ̃"            125
LOCUTION_STEM_F () "A point"           "ˈa pwˈɛ̃"            125
LOCUTION_STEM_F () "à part"            "ˈa pˈaʁ"             125
LOCUTION_STEM_F () "A part"            "ˈa pˈaʁ"             125
LOCUTION_STEM_F () "à gogo"            "ˈa ɡɔɡˈo"            125
LOCUTION_STEM_F () "A gogo"            "ˈa ɡɔɡˈo"            125
LOCUTION_STEM_F () "à deux"            "ˈa dˈø"              125
LOCUTION_STEM_F () "A deux"            "ˈa dˈø"              125
LOCUTION_STEM_F () "à trois"           "ˈa tʁwˈa"            125
LOCUTION_STEM_F () "A trois"           "ˈa tʁwˈa"            125
LOCUTION_STEM_F () "à la minute"       "ˈa lˈa minˈyt"       125
LOCUTION_STEM_F () "A la minute"       "ˈa lˈa minˈyt"       125
LOCUTION_STEM_F () "à la longue"       "ˈa lˈa lˈɔ̃ɡ"        125
LOCUTION_STEM_F () "A la longue"       "ˈa lˈa lˈɔ̃ɡ"        125
LOCUTION_STEM_F () "à la bonne heure"  "ˈa lˈa bˈɔn ˈœʁ"     125
LOCUTION_STEM_F () "A la bonne heure"  "ˈa lˈa bˈɔn ˈœʁ"     125
LOCUTION_STEM_F () "à la rigueur"      "ˈa lˈa ʁiɡˈœʁ"       125
LOCUTION_STEM_F () "A la rigueur"      "ˈa lˈa ʁiɡˈœʁ"       125
LOCUTION_STEM_F () "à tout prix"       "ˈa tˈu pʁˈi"         125
LOCUTION_STEM_F () "A tout prix"       "ˈa tˈu pʁˈi"         125
LOCUTION_STEM_F () "à fonds perdu"     "ˈa fˈɔ̃ pɛʁdˈy"      125
LOCUTION_STEM_F () "A fonds perdu"     "ˈa fˈɔ̃ pɛʁdˈy"      125
LOCUTION_STEM_F () "à fond"            "ˈa fˈɔ̃"             125
LOCUTION_STEM_F () "A fond"            "ˈa fˈɔ̃"             125
LOCUTION_STEM_F () "à contrecœur"      "ˈa kɔ̃tʁəkˈœʁ"       125
LOCUTION_STEM_F () "A contrecœur"      "ˈa kɔ̃tʁəkˈœʁ"       125
LOCUTION_STEM_F () "à contrecoeur"     "ˈa kɔ̃tʁəkˈœʁ"       125
LOCUTION_STEM_F () "à outrance"        "ˈa utʁˈɑ̃s"          125
LOCUTION_STEM_F () "A outrance"        "ˈa utʁˈɑ̃s"          125
LOCUTION_STEM_F () "à huis clos"       "ˈa ɥˈi klˈo"         125
LOCUTION_STEM_F () "A huis clos"       "ˈa ɥˈi klˈo"         125
LOCUTION_STEM_F () "à la lettre"       "ˈa lˈa lˈɛtʁ"        125
LOCUTION_STEM_F () "A la lettre"       "ˈa lˈa lˈɛtʁ"        125
LOCUTION_STEM_F () "à la française"    "ˈa lˈa fʁɑ̃sˈɛz"     125
LOCUTION_STEM_F () "A la française"    "ˈa lˈa fʁɑ̃sˈɛz"     125
LOCUTION_STEM_F () "à cheval"          "ˈa ʃəvˈal"           125
LOCUTION_STEM_F () "A cheval"          "ˈa ʃəvˈal"           125
LOCUTION_STEM_F () "à volonté"         "ˈa vɔlɔ̃tˈe"         125
LOCUTION_STEM_F () "A volonté"         "ˈa vɔlɔ̃tˈe"         125
LOCUTION_STEM_F () "à merveille"       "ˈa mɛʁvˈɛj"          125
LOCUTION_STEM_F () "A merveille"       "ˈa mɛʁvˈɛj"          125
LOCUTION_STEM_F () "à l'ancienne"      "ˈa lɑ̃sjˈɛn"         125
LOCUTION_STEM_F () "A l'ancienne"      "ˈa lɑ̃sjˈɛn"         125
LOCUTION_STEM_F () "à la russe"        "ˈa lˈa ʁˈys"         125
LOCUTION_STEM_F () "A la russe"        "ˈa lˈa ʁˈys"         125
LOCUTION_STEM_F () "à la grecque"      "ˈa lˈa ɡʁˈɛk"        125
LOCUTION_STEM_F () "A la grecque"      "ˈa lˈa ɡʁˈɛk"        125
LOCUTION_STEM_F () "à la crème"        "ˈa lˈa kʁˈɛm"        125
LOCUTION_STEM_F () "A la crème"        "ˈa lˈa kʁˈɛm"        125
LOCUTION_STEM_F () "à la provençale"   "ˈa lˈa pʁɔvɑ̃sˈal"   125
LOCUTION_STEM_F () "A la provençale"   "ˈa lˈa pʁɔvɑ̃sˈal"   125
LOCUTION_STEM_F () "à la meunière"     "ˈa lˈa mønjˈɛʁ"      125
LOCUTION_STEM_F () "A la meunière"     "ˈa lˈa mønjˈɛʁ"      125
LOCUTION_STEM_F () "à l'orange"        "ˈa lɔʁˈɑ̃ʒ"          125
LOCUTION_STEM_F () "A l'orange"        "ˈa lɔʁˈɑ̃ʒ"          125
LOCUTION_STEM_F () "à vue"             "ˈa vˈy"              125
LOCUTION_STEM_F () "A vue"             "ˈa vˈy"              125
LOCUTION_STEM_F () "à terre"           "ˈa tˈɛʁ"             125
LOCUTION_STEM_F () "A terre"           "ˈa tˈɛʁ"             125
LOCUTION_STEM_F () "à votre santé"     "ˈa vˈɔtʁ sɑ̃tˈe"     125
LOCUTION_STEM_F () "A votre santé"     "ˈa vˈɔtʁ sɑ̃tˈe"     125
LOCUTION_STEM_F () "au fait"           "ˈo fˈɛt"             125
LOCUTION_STEM_F () "au pair"           "ˈo pˈɛʁ"             125
LOCUTION_STEM_F () "au courant"        "ˈo kuʁˈɑ̃"           125
LOCUTION_STEM_F () "au contraire"      "ˈo kɔ̃tʁˈɛʁ"         125
LOCUTION_STEM_F () "au gratin"         "ˈo ɡʁatˈɛ̃"          125
LOCUTION_STEM_F () "au naturel"        "ˈo natyʁˈɛl"         125
LOCUTION_STEM_F () "au jus"            "ˈo ʒˈy"              125
LOCUTION_STEM_F () "au lait"           "ˈo lˈɛ"              125
LOCUTION_STEM_F () "au four"           "ˈo fˈuʁ"             125
LOCUTION_STEM_F () "au poivre"         "ˈo pwˈavʁ"           125
LOCUTION_STEM_F () "au vin"            "ˈo vˈɛ̃"             125
LOCUTION_STEM_F () "au choix"          "ˈo ʃwˈa"             125
LOCUTION_STEM_F () "au point"          "ˈo pwˈɛ̃"            125
LOCUTION_STEM_F () "au fond"           "ˈo fˈɔ̃"             125
LOCUTION_STEM_F () "au porteur"        "ˈo pɔʁtˈœʁ"          125
LOCUTION_STEM_F () "au sérieux"        "ˈo seʁjˈø"           125
LOCUTION_STEM_F () "au beurre"         "ˈo bˈœʁ"             125
LOCUTION_STEM_F () "en passant"        "ˈɑ̃ pasˈɑ̃"          125
LOCUTION_STEM_F () "en vogue"          "ˈɑ̃ vˈɔɡ"            125
LOCUTION_STEM_F () "en route"          "ˈɑ̃ ʁˈut"            125
LOCUTION_STEM_F () "en masse"          "ˈɑ̃ mˈas"            125
LOCUTION_STEM_F () "en bloc"           "ˈɑ̃ blˈɔk"           125
LOCUTION_STEM_F () "en détail"         "ˈɑ̃ detˈaj"          125
LOCUTION_STEM_F () "en gros"           "ˈɑ̃ ɡʁˈo"            125
LOCUTION_STEM_F () "en face"           "ˈɑ̃ fˈas"            125
LOCUTION_STEM_F () "en suite"          "ˈɑ̃ sɥˈit"           125
LOCUTION_STEM_F () "en famille"        "ˈɑ̃ famˈij"          125
LOCUTION_STEM_F () "en miniature"      "ˈɑ̃ minjatˈyʁ"       125
LOCUTION_STEM_F () "en garde"          "ˈɑ̃ ɡˈaʁd"           125
LOCUTION_STEM_F () "en plein air"      "ˈɑ̃ plˈɛn ˈɛʁ"       125
LOCUTION_STEM_F () "en croûte"         "ˈɑ̃ kʁˈut"           125
LOCUTION_STEM_F () "en papillote"      "ˈɑ̃ papijˈɔt"        125
LOCUTION_STEM_F () "en brosse"         "ˈɑ̃ bʁˈɔs"           125
LOCUTION_STEM_F () "en pointe"         "ˈɑ̃ pwˈɛ̃t"          125
LOCUTION_STEM_F () "en avant"          "ˈɑ̃n avˈɑ̃"          125
LOCUTION_STEM_F () "en arrière"        "ˈɑ̃n aʁjˈɛʁ"         125
LOCUTION_STEM_F () "en clair"          "ˈɑ̃ klˈɛʁ"           125
LOCUTION_STEM_F () "en effet"          "ˈɑ̃n efˈɛ"           125
LOCUTION_STEM_F () "en attendant"      "ˈɑ̃n atɑ̃dˈɑ̃"       125
LOCUTION_STEM_F () "en règle"          "ˈɑ̃ ʁˈɛɡl"           125
LOCUTION_STEM_F () "en rapport"        "ˈɑ̃ ʁapˈɔʁ"          125
LOCUTION_STEM_F () "en fête"           "ˈɑ̃ fˈɛt"            125
LOCUTION_STEM_F () "en tête"           "ˈɑ̃ tˈɛt"            125
LOCUTION_STEM_F () "en cabochon"       "ˈɑ̃ kabɔʃˈɔ̃"        125
LOCUTION_STEM_F () "de rigueur"        "də ʁiɡˈœʁ"           125
LOCUTION_STEM_F () "de luxe"           "də lˈyks"            125
LOCUTION_STEM_F () "de trop"           "də tʁˈo"             125
LOCUTION_STEM_F () "de facto"          "də faktˈo"           125
LOCUTION_STEM_F () "de jure"           "dˈe ʒyʁˈe"           125
LOCUTION_STEM_F () "du jour"           "dˈy ʒˈuʁ"            125
LOCUTION_STEM_F () "par excellence"    "pˈaʁ ɛksɛlˈɑ̃s"      125
LOCUTION_STEM_F () "par avion"         "pˈaʁ avjˈɔ̃"         125
LOCUTION_STEM_F () "par hasard"        "pˈaʁ azˈaʁ"          125
LOCUTION_STEM_F () "par force"         "pˈaʁ fˈɔʁs"          125
LOCUTION_STEM_F () "par cœur"          "pˈaʁ kˈœʁ"           125
LOCUTION_STEM_F () "par coeur"         "pˈaʁ kˈœʁ"           125
LOCUTION_STEM_F () "par terre"         "pˈaʁ tˈɛʁ"           125
LOCUTION_STEM_F () "pour toujours"     "pˈuʁ tuʒˈuʁ"         125
LOCUTION_STEM_F () "sans souci"        "sˈɑ̃ susˈi"          125
LOCUTION_STEM_F () "sans façon"        "sˈɑ̃ fasˈɔ̃"         125
LOCUTION_STEM_F () "sans pareil"       "sˈɑ̃ paʁˈɛj"         125
LOCUTION_STEM_F () "sans gêne"         "sˈɑ̃ ʒˈɛn"           125
LOCUTION_STEM_F () "sans frontières"   "sˈɑ̃ fʁɔ̃tjˈɛʁ"      125
LOCUTION_STEM_F () "sur place"         "sˈyʁ plˈas"          125
LOCUTION_STEM_F () "sur mesure"        "sˈyʁ məzˈyʁ"         125
LOCUTION_STEM_F () "sous vide"         "sˈu vˈid"            125
LOCUTION_STEM_F () "hors concours"     "ˈɔʁ kɔ̃kˈuʁ"         125
LOCUTION_STEM_F () "hors de combat"    "ˈɔʁ də kɔ̃bˈa"       125
LOCUTION_STEM_F () "hors série"        "ˈɔʁ seʁˈi"           125
LOCUTION_STEM_F () "hors piste"        "ˈɔʁ pˈist"           125
LOCUTION_STEM_F () "avant la lettre"   "avˈɑ̃ lˈa lˈɛtʁ"     125
LOCUTION_STEM_F () "après coup"        "apʁˈɛ kˈu"           125
LOCUTION_STEM_F () "entre nous"        "ˈɑ̃tʁ nˈu"           125
LOCUTION_STEM_F () "chez nous"         "ʃˈe nˈu"             125
LOCUTION_STEM_F () "tout court"        "tˈu kˈuʁ"            125
LOCUTION_STEM_F () "tout de suite"     "tˈu də sɥˈit"        125
LOCUTION_STEM_F () "comme il faut"     "kˈɔm ˈil fˈo"        125
LOCUTION_STEM_F () "comme ci comme ça" "kˈɔm sˈi kˈɔm sˈa"   125
LOCUTION_STEM_F () "faute de mieux"    "fˈot də mjˈø"        125
LOCUTION_STEM_F () "coûte que coûte"   "kˈut kə kˈut"        125
LOCUTION_STEM_F () "bon gré mal gré"   "bˈɔ̃ ɡʁˈe mˈal ɡʁˈe" 125
LOCUTION_STEM_F () "bon marché"        "bˈɔ̃ maʁʃˈe"         125
LOCUTION_STEM_F () "tête à tête"       "tˈɛt ˈa tˈɛt"        125
LOCUTION_STEM_F () "dos à dos"         "dˈoz ˈa dˈo"         125
LOCUTION_STEM_F () "face à face"       "fˈas ˈa fˈas"        125
LOCUTION_STEM_F () "vis à vis"         "vˈiz ˈa vˈi"         125
LOCUTION_STEM_F () "ventre à terre"    "vˈɑ̃tʁ ˈa tˈɛʁ"      125
LOCUTION_STEM_F () "tout compris"      "tˈu kɔ̃pʁˈi"         125
LOCUTION_STEM_F () "bien entendu"      "bjˈɛ̃n ɑ̃tɑ̃dˈy"     125
LOCUTION_STEM_F () "malgré lui"        "malɡʁˈe lɥˈi"        125

# Nouns: un fait accompli, le savoir-vivre
NS_F (same, m)   "fait accompli"               "fˈɛt akɔ̃plˈi"             135
NS_F (same, m)   "déjà vu"                     "deʒˈa vˈy"                 135
NS_F (same, m)   "déjà-vu"                     "deʒˈavˈy"                  135
NS_F (same, m)   "je ne sais quoi"             "ʒə nə sˈɛ kwˈa"            135
NS_F (same, m)   "savoir vivre"                "savwˈaʁ vˈivʁ"             135
NS_F (same, m)   "savoir faire"                "savwˈaʁ fˈɛʁ"              135
NS_F (same, m)   "laissez faire"               "lɛsˈe fˈɛʁ"                135
NS_F (same, m)   "laissez-faire"               "lɛsˈefˈɛʁ"                 135
NS_F (same, m)   "laisser faire"               "lesˈe fˈɛʁ"                135
NS_F (same, m)   "laisser-faire"               "lesˈefˈɛʁ"                 135
NS_F (same, m)   "rendez vous"                 "ʁɑ̃dˈe vˈu"                135
NS_F (same, m)   "tête à tête"                 "tˈɛt ˈa tˈɛt"              135
NS_F (same, m)   "prêt à porter"               "pʁˈɛt ˈa pɔʁtˈe"           135
NS_F (same, m)   "pied à terre"                "pjˈet ˈa tˈɛʁ"             135
NS_F (same, m)   "trompe l'œil"                "tʁˈɔ̃p lˈœj"               135
NS_F (same, m)   "trompe l'oeil"               "tʁˈɔ̃p lˈœj"               135
NS_F (same, m)   "hors d'œuvre"                "ˈɔʁ dˈœvʁ"                 135
NS_F (same, m)   "hors d'oeuvre"               "ˈɔʁ dˈœvʁ"                 135
NS_F (same, m)   "cul de sac"                  "kˈy d sˈak"                135
NS_F (same, m)   "après ski"                   "apʁˈɛ skˈi"                135
NS_F (same, m)   "après-ski"                   "apʁˈɛskˈi"                 135
NS_F (same, m)   "amuse bouche"                "amˈyz bˈuʃ"                135
NS_F (same, m)   "amuse-bouche"                "amˈyzbˈuʃ"                 135
NS_F (same, m)   "amuse gueule"                "amˈyz ɡˈœl"                135
NS_F (same, m)   "vol au vent"                 "vˈɔl ˈo vˈɑ̃"              135
NS_F (same, m)   "pot au feu"                  "pˈot ˈo fˈø"               135
NS_F (same, m)   "faux pas"                    "fˈo pˈa"                   135
NS_F (same, m)   "faux ami"                    "fˈoz amˈi"                 135
NS_F (same, m)   "pas de deux"                 "pˈa də dˈø"                135
NS_F (same, m)   "ménage à trois"              "menˈaʒ ˈa tʁwˈa"           135
NS_F (same, m)   "qui vive"                    "kˈi vˈiv"                  135
NS_F (same, m)   "sauve qui peut"              "sˈov kˈi pˈø"              135
NS_F (same, m)   "tous risques"                "tˈu ʁˈisk"                 135
NS_F (same, m)   "mot à mot"                   "mˈot ˈa mˈo"               135
NS_F (same, m)   "art nouveau"                 "ˈaʁ nuvˈo"                 135
NS_F (same, m)   "art déco"                    "ˈaʁ dekˈo"                 135
NS_F (same, m)   "art brut"                    "ˈaʁ bʁˈyt"                 135
NS_F (same, m)   "fin de siècle"               "fˈɛ̃ də sjˈɛkl"            135
NS_F (same, m)   "nom de plume"                "nˈɔ̃ də plˈym"             135
NS_F (same, m)   "nom de guerre"               "nˈɔ̃ də ɡˈɛʁ"              135
NS_F (same, m)   "coup d'état"                 "kˈu detˈa"                 135
NS_F (same, m)   "coup de grâce"               "kˈu də ɡʁˈas"              135
NS_F (same, m)   "coup de foudre"              "kˈu də fˈudʁ"              135
NS_F (same, m)   "coup de théâtre"             "kˈu də teˈatʁ"             135
NS_F (same, m)   "coup d'œil"                  "kˈu dˈœj"                  135
NS_F (same, m)   "coup d'oeil"                 "kˈu dˈœj"                  135
NS_F (same, m)   "coup de main"                "kˈu də mˈɛ̃"               135
NS_F (same, m)   "tour de force"               "tˈuʁ də fˈɔʁs"             135
NS_F (same, m)   "tour d'horizon"              "tˈuʁ dɔʁizˈɔ̃"             135
NS_F (same, m)   "esprit de corps"             "ɛspʁˈi də kˈɔʁ"            135
NS_F (same, m)   "esprit de l'escalier"        "ɛspʁˈi də lɛskaljˈe"       135
NS_F (same, m)   "enfant terrible"             "ɑ̃fˈɑ̃ tɛʁˈibl"            135
NS_F (same, m)   "agent provocateur"           "aʒˈɑ̃ pʁɔvɔkatˈœʁ"         135
NS_F (same, m)   "ancien régime"               "ɑ̃sjˈɛ̃ ʁeʒˈim"            135
NS_F (same, m)   "bon vivant"                  "bˈɔ̃ vivˈɑ̃"               135
NS_F (same, m)   "bon mot"                     "bˈɔ̃ mˈo"                  135
NS_F (same, m)   "bon ton"                     "bˈɔ̃ tˈɔ̃"                 135
NS_F (same, m)   "beau monde"                  "bˈo mˈɔ̃d"                 135
NS_F (same, m)   "beau geste"                  "bˈo ʒˈɛst"                 135
NS_F (same, m)   "nouveau riche"               "nuvˈo ʁˈiʃ"                135
NS_F (same, m)   "grand prix"                  "ɡʁˈɑ̃ pʁˈi"                135
NS_F (same, m)   "grand cru"                   "ɡʁˈɑ̃ kʁˈy"                135
NS_F (same, m)   "premier cru"                 "pʁəmjˈe kʁˈy"              135
NS_F (same, m)   "grand seigneur"              "ɡʁˈɑ̃ sɛɲˈœʁ"              135
NS_F (same, m)   "grand hôtel"                 "ɡʁˈɑ̃t otˈɛl"              135
NS_F (same, m)   "cinéma vérité"               "sinemˈa veʁitˈe"           135
NS_F (same, m)   "roman à clef"                "ʁɔmˈɑ̃ ˈa klˈe"            135
NS_F (same, m)   "cordon bleu"                 "kɔʁdˈɔ̃ blˈø"              135
NS_F (same, m)   "cordon sanitaire"            "kɔʁdˈɔ̃ sanitˈɛʁ"          135
NS_F (same, m)   "corps diplomatique"          "kˈɔʁ diplɔmatˈik"          135
NS_F (same, m)   "corps de ballet"             "kˈɔʁ də balˈɛ"             135
NS_F (same, m)   "chargé d'affaires"           "ʃaʁʒˈe dafˈɛʁ"             135
NS_F (same, m)   "maître d'hôtel"              "mˈɛtʁ dotˈɛl"              135
NS_F (same, m)   "maître de cabine"            "mˈɛtʁ də kabˈin"           135
NS_F (same, m)   "maître de plaisir"           "mˈɛtʁ də plezˈiʁ"          135
NS_F (same, m)   "chef de cuisine"             "ʃˈɛf də kɥizˈin"           135
NS_F (same, m)   "chef de service"             "ʃˈɛf də sɛʁvˈis"           135
NS_F (same, m)   "chef de partie"              "ʃˈɛf də paʁtˈi"            135
NS_F (same, m)   "chef de mission"             "ʃˈɛf də misjˈɔ̃"           135
NS_F (same, m)   "sous chef"                   "sˈu ʃˈɛf"                  135
NS_F (same, m)   "chef d'œuvre"                "ʃˈɛ dˈœvʁ"                 135
NS_F (same, m)   "chef d'oeuvre"               "ʃˈɛ dˈœvʁ"                 135
NS_F (same, m)   "objet d'art"                 "ɔbʒˈɛ dˈaʁ"                135
NS_F (same, m)   "objet trouvé"                "ɔbʒˈɛ tʁuvˈe"              135
NS_F (same, m)   "papier mâché"                "papjˈe maʃˈe"              135
NS_F (same, m)   "café au lait"                "kafˈe ˈo lˈɛ"              135
NS_F (same, m)   "café crème"                  "kafˈe kʁˈɛm"               135
NS_F (same, m)   "café complet"                "kafˈe kɔ̃plˈɛ"             135
NS_F (same, m)   "pain au chocolat"            "pˈɛ̃ ˈo ʃɔkɔlˈa"           135
NS_F (same, m)   "coq au vin"                  "kˈɔk ˈo vˈɛ̃"              135
NS_F (same, m)   "foie gras"                   "fwˈa ɡʁˈa"                 135
NS_F (same, m)   "filet mignon"                "filˈɛ miɲˈɔ̃"              135
NS_F (same, m)   "bouquet garni"               "bukˈɛ ɡaʁnˈi"              135
NS_F (same, m)   "petit four"                  "pətˈi fˈuʁ"                135
NS_F (same, m)   "petit déjeuner"              "pətˈi deʒœnˈe"             135
NS_F (same, m)   "petit bourgeois"             "pətˈi buʁʒwˈa"             135
NS_F (same, m)   "plat du jour"                "plˈa dˈy ʒˈuʁ"             135
NS_F (same, m)   "prix fixe"                   "pʁˈi fˈiks"                135
NS_F (same, m)   "droit de seigneur"           "dʁwˈa də sɛɲˈœʁ"           135
NS_F (same, m)   "cri de cœur"                 "kʁˈi də kˈœʁ"              135
NS_F (same, m)   "cri de coeur"                "kʁˈi də kˈœʁ"              135
NS_F (same, m)   "dernier cri"                 "dɛʁnjˈe kʁˈi"              135
NS_F (same, m)   "embarras de richesses"       "ɑ̃baʁˈa də ʁiʃˈɛs"         135
NS_F (same, m)   "mal de mer"                  "mˈal də mˈɛʁ"              135
NS_F (same, m)   "plein air"                   "plˈɛn ˈɛʁ"                 135
NS_F (same, m)   "mardi gras"                  "maʁdˈi ɡʁˈa"               135
NS_F (same, m)   "jour fixe"                   "ʒˈuʁ fˈiks"                135
NS_F (same, m)   "point de vue"                "pwˈɛ̃ də vˈy"              135
NS_F (same, m)   "mot juste"                   "mˈo ʒˈyst"                 135
NS_F (same, m)   "double entendre"             "dˈubl ɑ̃tˈɑ̃dʁ"            135
NS_F (same, m)   "bureau de change"            "byʁˈo də ʃˈɑ̃ʒ"            135
NS_F (same, m)   "aide de camp"                "ˈɛd də kˈɑ̃"               135
NS_F (same, m)   "succès de scandale"          "syksˈɛ də skɑ̃dˈal"        135
NS_F (same, m)   "amour fou"                   "amˈuʁ fˈu"                 135
NS_F (same, m)   "amour propre"                "amˈuʁ pʁˈɔpʁ"              135
NS_F (same, m)   "art de vivre"                "ˈaʁ də vˈivʁ"              135
NS_F (same, m)   "danse macabre"               "dˈɑ̃s makˈabʁ"             135
NS_F (same, m)   "tableau vivant"              "tablˈo vivˈɑ̃"             135
NS_F (same, m)   "pont aux ânes"               "pˈɔ̃t ˈoz ˈan"             135
NS_F (same, m)   "moyen âge"                   "mwajˈɛn ˈaʒ"               135
NS_F (same, m)   "croque monsieur"             "kʁˈɔk məsjˈø"              135
NS_F (same, m)   "bain marie"                  "bˈɛ̃ maʁˈi"                135
NS_F (same, m)   "passe partout"               "pˈas paʁtˈu"               135
NS_F (same, m)   "concours hippique"           "kɔ̃kˈuʁ ipˈik"             135
NS_F (same, m)   "contrat social"              "kɔ̃tʁˈa sɔsjˈal"           135
NS_F (same, m)   "cercle vicieux"              "sˈɛʁkl visjˈø"             135
NS_F (same, m)   "service public"              "sɛʁvˈis pyblˈik"           135
NS_F (same, m)   "juste milieu"                "ʒˈyst miljˈø"              135
NS_F (same, f)   "joie de vivre"               "ʒwˈa də vˈivʁ"             135
NS_F (same, f)   "raison d'être"               "ʁɛzˈɔ̃ dˈɛtʁ"              135
NS_F (same, f)   "raison d'état"               "ʁɛzˈɔ̃ detˈa"              135
NS_F (same, f)   "carte blanche"               "kˈaʁt blˈɑ̃ʃ"              135
NS_F (same, f)   "force majeure"               "fˈɔʁs maʒˈœʁ"              135
NS_F (same, f)   "haute couture"               "ˈot kutˈyʁ"                135
NS_F (same, f)   "haute cuisine"               "ˈot kɥizˈin"               135
NS_F (same, f)   "haute volée"                 "ˈot vɔlˈe"                 135
NS_F (same, f)   "haute école"                 "ˈot ekˈɔl"                 135
NS_F (same, f)   "haute horlogerie"            "ˈot ɔʁlɔʒəʁˈi"             135
NS_F (same, f)   "haute coiffure"              "ˈot kwafˈyʁ"               135
NS_F (same, f)   "nouvelle vague"              "nuvˈɛl vˈaɡ"               135
NS_F (same, f)   "belle époque"                "bˈɛl epˈɔk"                135
NS_F (same, f)   "belle étage"                 "bˈɛl etˈaʒ"                135
NS_F (same, f)   "bête noire"                  "bˈɛt nwˈaʁ"                135
NS_F (same, f)   "cause célèbre"               "kˈoz selˈɛbʁ"              135
NS_F (same, f)   "idée fixe"                   "idˈe fˈiks"                135
NS_F (same, f)   "éminence grise"              "eminˈɑ̃s ɡʁˈiz"            135
NS_F (same, f)   "grande dame"                 "ɡʁˈɑ̃d dˈam"               135
NS_F (same, f)   "grande complication"         "ɡʁˈɑ̃d kɔ̃plikasjˈɔ̃"      135
NS_F (same, f)   "crème de la crème"           "kʁˈɛm də lˈa kʁˈɛm"        135
NS_F (same, f)   "crème brûlée"                "kʁˈɛm bʁylˈe"              135
NS_F (same, f)   "crème fraîche"               "kʁˈɛm fʁˈɛʃ"               135
NS_F (same, f)   "crème caramel"               "kʁˈɛm kaʁamˈɛl"            135
NS_F (same, f)   "mousse au chocolat"          "mˈus ˈo ʃɔkɔlˈa"           135
NS_F (same, f)   "tarte tatin"                 "tˈaʁt tatˈɛ̃"              135
NS_F (same, f)   "tarte flambée"               "tˈaʁt flɑ̃bˈe"             135
NS_F (same, f)   "quiche lorraine"             "kˈiʃ lɔʁˈɛn"               135
NS_F (same, f)   "salade niçoise"              "salˈad niswˈaz"            135
NS_F (same, f)   "sauce hollandaise"           "sˈos ɔlɑ̃dˈɛz"             135
NS_F (same, f)   "sauce béarnaise"             "sˈos beaʁnˈɛz"             135
NS_F (same, f)   "fondue bourguignonne"        "fɔ̃dˈy buʁɡiɲˈɔn"          135
NS_F (same, f)   "fondue chinoise"             "fɔ̃dˈy ʃinwˈaz"            135
NS_F (same, f)   "fleur de sel"                "flˈœʁ də sˈɛl"             135
NS_F (same, f)   "fleur de lis"                "flˈœʁ də lˈi"              135
NS_F (same, f)   "eau de toilette"             "ˈo də twalˈɛt"             135
NS_F (same, f)   "eau de cologne"              "ˈo də kɔlˈɔɲ"              135
NS_F (same, f)   "eau de parfum"               "ˈo də paʁfˈœ̃"             135
NS_F (same, f)   "eau de vie"                  "ˈo də vˈi"                 135
NS_F (same, f)   "mise en scène"               "mˈiz ˈɑ̃ sˈɛn"             135
NS_F (same, f)   "mise en place"               "mˈiz ˈɑ̃ plˈas"            135
NS_F (same, f)   "pièce de résistance"         "pjˈɛs də ʁezistˈɑ̃s"       135
NS_F (same, f)   "table d'hôte"                "tˈabl dˈot"                135
NS_F (same, f)   "chaise longue"               "ʃˈɛz lˈɔ̃ɡ"                135
NS_F (same, f)   "entente cordiale"            "ɑ̃tˈɑ̃t kɔʁdjˈal"          135
NS_F (same, f)   "folie à deux"                "fɔlˈi ˈa dˈø"              135
NS_F (same, f)   "quantité négligeable"        "kɑ̃titˈe neɡliʒˈabl"       135
NS_F (same, f)   "déformation professionnelle" "defɔʁmasjˈɔ̃ pʁɔfɛsjɔnˈɛl" 135
NS_F (same, f)   "force de frappe"             "fˈɔʁs də fʁˈap"            135
NS_F (same, f)   "unité de doctrine"           "ynitˈe də dɔktʁˈin"        135
NS_F (same, f)   "chambre séparée"             "ʃˈɑ̃bʁ sepaʁˈe"            135
NS_F (same, f)   "petite mort"                 "pətˈit mˈɔʁ"               135
NS_F (same, f)   "poste restante"              "pˈɔst ʁɛstˈɑ̃t"            135
NS_F (same, f)   "avant garde"                 "avˈɑ̃ ɡˈaʁd"               135
NS_F (same, f)   "belle vue"                   "bˈɛl vˈy"                  135
NS_F (same, f)   "l'art pour l'art"            "lˈaʁ pˈuʁ lˈaʁ"            135
NS_F (plural, m) "beaux arts"                  "bˈoz ˈaʁ"                  135
NS_F (plural, m) "fruits de mer"               "fʁɥˈi də mˈɛʁ"             135
NS_F (plural, m) "petits fours"                "pətˈi fˈuʁ"                135
NS_F (plural, m) "nouveaux riches"             "nuvˈo ʁˈiʃ"                135
NS_F (plural, m) "enfants terribles"           "ɑ̃fˈɑ̃ tɛʁˈibl"            135
NS_F (plural, m) "faits accomplis"             "fˈɛz akɔ̃plˈi"             135
NS_F (plural, m) "haricots verts"              "aʁikˈo vˈɛʁ"               135
NS_F (plural, m) "faits divers"                "fˈɛ divˈɛʁ"                135
NS_F (plural, m) "champs élysées"              "ʃˈɑ̃z elizˈe"              135
NS_F (plural, m) "jeux olympiques"             "ʒˈøz ɔlɛ̃pˈik"             110
NS_F (plural, f) "pommes frites"               "pˈɔm fʁˈit"                135
NS_F (plural, f) "belles lettres"              "bˈɛl lˈɛtʁ"                135
NS_F (plural, f) "fines herbes"                "fˈinz ˈɛʁb"                135
NS_F (plural, f) "moules frites"               "mˈul fʁˈit"                135
NS_F (plural, f) "nations unies"               "nasjˈɔ̃z ynˈi"             105

# "fils" as threads
NS_F (plural, m) "fils de fer"      "fˈil də fˈɛʁᶻ"    130
NS_F (plural, m) "fils électriques" "fˈil elɛktʁˈikᶻ"  130
NS_F (plural, m) "fils barbelés"    "fˈil baʁbəlˈeᶻ"   130
NS_F (plural, m) "fils conducteurs" "fˈil kɔ̃dyktˈœʁᶻ" 130
NS_F (plural, m) "fils de soie"     "fˈil də swˈa"     130
NS_F (plural, m) "fils de laine"    "fˈil də lˈɛn"     130
NS_F (plural, m) "fils de coton"    "fˈil də kotˈɔ̃"   130
NS_F (plural, m) "fils de cuivre"   "fˈil də kɥˈivʁ"   130
NS_F (plural, m) "fils d'or"        "fˈil dˈɔʁ"        130

# Formulas: Bon appétit ! C'est la vie.
INTJ_STEM_F () "bon appétit"                "bˈɔn apetˈi"                 122
INTJ_STEM_F () "bon voyage"                 "bˈɔ̃ vwajˈaʒ"                122
INTJ_STEM_F () "bonne chance"               "bˈɔn ʃˈɑ̃s"                  122
INTJ_STEM_F () "bonne nuit"                 "bˈɔn nɥˈi"                   122
INTJ_STEM_F () "bonne journée"              "bˈɔn ʒuʁnˈe"                 122
INTJ_STEM_F () "bonne soirée"               "bˈɔn swaʁˈe"                 122
INTJ_STEM_F () "bonne année"                "bˈɔn anˈe"                   122
INTJ_STEM_F () "bon anniversaire"           "bˈɔn anivɛʁsˈɛʁ"             122
INTJ_STEM_F () "bon courage"                "bˈɔ̃ kuʁˈaʒ"                 122
INTJ_STEM_F () "joyeux noël"                "ʒwajˈø nɔˈɛl"                122
INTJ_STEM_F () "au revoir"                  "ˈo ʁəvwˈaʁ"                  105
INTJ_STEM_F () "à bientôt"                  "ˈa bjɛ̃tˈo"                  112
INTJ_STEM_F () "A bientôt"                  "ˈa bjɛ̃tˈo"                  112
INTJ_STEM_F () "à demain"                   "ˈa dəmˈɛ̃"                   122
INTJ_STEM_F () "A demain"                   "ˈa dəmˈɛ̃"                   122
INTJ_STEM_F () "à plus"                     "ˈa plˈys"                    122
INTJ_STEM_F () "A plus"                     "ˈa plˈys"                    122
INTJ_STEM_F () "à tout à l'heure"           "ˈa tˈut ˈa lˈœʁ"             122
INTJ_STEM_F () "A tout à l'heure"           "ˈa tˈut ˈa lˈœʁ"             122
INTJ_STEM_F () "merci beaucoup"             "mɛʁsˈi bokˈu"                105
INTJ_STEM_F () "merci bien"                 "mɛʁsˈi bjˈɛ̃"                122
INTJ_STEM_F () "merci mille fois"           "mɛʁsˈi mˈil fwˈa"            122
INTJ_STEM_F () "de rien"                    "də ʁjˈɛ̃"                    122
INTJ_STEM_F () "s'il vous plaît"            "sˈil vˈu plˈɛ"               100
INTJ_STEM_F () "s'il vous plait"            "sˈil vˈu plˈɛ"               108
INTJ_STEM_F () "s'il te plaît"              "sˈil tə plˈɛ"                104
INTJ_STEM_F () "s'il te plait"              "sˈil tə plˈɛ"                110
INTJ_STEM_F () "excusez-moi"                "ɛkskyzˈemwˈa"                122
INTJ_STEM_F () "pardonnez-moi"              "paʁdɔnˈemwˈa"                122
INTJ_STEM_F () "c'est la vie"               "sˈɛ lˈa vˈi"                 122
INTJ_STEM_F () "c'est ça"                   "sˈɛ sˈa"                     122
INTJ_STEM_F () "c'est tout"                 "sˈɛ tˈu"                     122
INTJ_STEM_F () "c'est la guerre"            "sˈɛ lˈa ɡˈɛʁ"                122
INTJ_STEM_F () "et voilà"                   "ˈe vwalˈa"                   122
INTJ_STEM_F () "mon dieu"                   "mˈɔ̃ djˈø"                   108
INTJ_STEM_F () "oh là là"                   "ˈo lˈa lˈa"                  122
INTJ_STEM_F () "oh la la"                   "ˈo lˈa lˈa"                  122
INTJ_STEM_F () "ooh la la"                  "ˈu lˈa lˈa"                  150
INTJ_STEM_F () "sacré bleu"                 "sakʁˈe blˈø"                 150
INTJ_STEM_F () "quelle horreur"             "kˈɛl ɔʁˈœʁ"                  122
INTJ_STEM_F () "quel dommage"               "kˈɛl dɔmˈaʒ"                 122
INTJ_STEM_F () "quelle surprise"            "kˈɛl syʁpʁˈiz"               122
INTJ_STEM_F () "tant pis"                   "tˈɑ̃ pˈi"                    122
INTJ_STEM_F () "ça va"                      "sˈa vˈa"                     122
INTJ_STEM_F () "Ca va"                      "sˈa vˈa"                     122
INTJ_STEM_F () "comment allez-vous"         "kɔmˈɑ̃t alˈevˈu"             122
INTJ_STEM_F () "rien ne va plus"            "ʁjˈɛ̃ nə vˈa plˈy"           122
INTJ_STEM_F () "les jeux sont faits"        "lˈe ʒˈø sˈɔ̃ fˈɛ"            122
INTJ_STEM_F () "faites vos jeux"            "fˈɛt vˈo ʒˈø"                122
INTJ_STEM_F () "noblesse oblige"            "nɔblˈɛs ɔblˈiʒ"              122
INTJ_STEM_F () "cherchez la femme"          "ʃɛʁʃˈe lˈa fˈam"             122
INTJ_STEM_F () "chacun à son goût"          "ʃakˈœ̃ ˈa sˈɔ̃ ɡˈu"          122
INTJ_STEM_F () "chacun son goût"            "ʃakˈœ̃ sˈɔ̃ ɡˈu"             122
INTJ_STEM_F () "honni soit qui mal y pense" "ɔnˈi swˈa kˈi mˈal ˈi pˈɑ̃s" 140
INTJ_STEM_F () "plus ça change"             "plˈy sˈa ʃˈɑ̃ʒ"              122
INTJ_STEM_F () "vive la différence"         "vˈiv lˈa difeʁˈɑ̃s"          122
INTJ_STEM_F () "après nous le déluge"       "apʁˈɛ nˈu lə delˈyʒ"         122
INTJ_STEM_F () "après moi le déluge"        "apʁˈɛ mwˈa lə delˈyʒ"        122
INTJ_STEM_F () "répondez s'il vous plaît"   "ʁepɔ̃dˈe sˈil vˈu plˈɛ"      150
INTJ_STEM_F () "bien sûr"                   "bjˈɛ̃ sˈyʁ"                  98
INTJ_STEM_F () "d'accord"                   "dakˈɔʁ"                      92
INTJ_STEM_F () "bonjour"                    "bɔ̃ʒˈuʁ"                     92
INTJ_STEM_F () "bonsoir"                    "bɔ̃swˈaʁ"                    104
INTJ_STEM_F () "merci"                      "mɛʁsˈi"                      80
INTJ_STEM_F () "chapeau"                    "ʃapˈo"                       128
INTJ_STEM_F () "touché"                     "tuʃˈe"                       140
INTJ_STEM_F () "santé"                      "sɑ̃tˈe"                      128
INTJ_STEM_F () "santE"                      "sɑ̃tˈe"                      128
INTJ_STEM_F () "oui"                        "wˈi"                         74
INTJ_STEM_F () "non"                        "nˈɔ̃"                        78
INTJ_STEM_F () "voilà"                      "vwalˈa"                      92
INTJ_STEM_F () "voilA"                      "vwalˈa"                      92
INTJ_STEM_F () "pardon"                     "paʁdˈɔ̃"                     102
INTJ_STEM_F () "enchanté"                   "ɑ̃ʃɑ̃tˈe"                    130
INTJ_STEM_F () "enchantE"                   "ɑ̃ʃɑ̃tˈe"                    130
