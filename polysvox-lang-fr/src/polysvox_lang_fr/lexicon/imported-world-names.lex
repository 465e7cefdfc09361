# Names of people, places and companies; a foreign one that is frequent here is a loan.
# From Faker (MIT), GeoNames (CC BY 4.0), misaki (Apache-2.0), model-written lists and the
# frequencies of wordfreq (CC BY-SA 4.0).
# Generated: change the recipe, not this file.

NPRS_X () "aaron" "aaʁˈɔ̃" 120
NPRS_X () "abbeville" "abəvˈij" 136
NPRS_X () "abdelkader" "abdɛlkadˈe" 137
NPRS_X () "abdellah" "abdelˈa" 151
NPRS_X () "abdul" "abdˈyl" 130 :LOAN en
NPRS_X () "aberdeen" "abɛʁdˈin" 137 :LOAN en
NPRS_X () "abidjan" "abidʒˈɑ̃" 123
NPRS_X () "abrassart" "abʁasˈaʁ" 173
NPRS_X () "acapulco" "akapylkˈo" 143
NPRS_X () "achicourt" "aʃikˈuʁ" 173
NPRS_X () "achille" "aʃˈij" 124
NPRS_X () "achères" "aʃˈɛʁ" 155
NPRS_X () "acheres" "aʃˈɛʁ" 180
NPRS_X () "adams" "adˈam" 117 :LOAN en
NPRS_X () "adeline" "adəlˈin" 134
NPRS_X () "adem" "adˈɛm" 153
NPRS_X () "aden" "adˈɛn" 139
NPRS_X () "adidas" "adidˈa" 118 :LOAN de
NPRS_X () "adil" "adˈil" 139
NPRS_X () "adolf" "adˈɔlf" 127 :LOAN de
NPRS_X () "adrian" "adʁijˈɑ̃" 124
NPRS_X () "adriana" "adʁijanˈa" 135
NPRS_X () "adriano" "adʁijanˈo" 135 :LOAN it
NPRS_X () "adrien" "adʁjˈɛ̃" 119
NPRS_X () "adrienne" "adʁijˈɛn" 140
NPRS_X () "adèle" "adˈɛl" 124
NPRS_X () "adele" "adˈɛl" 149
NPRS_X () "adélaïde" "adelaˈid" 137
NPRS_X () "adelaide" "adelaˈid" 162
NPRS_X () "aebi" "ebˈi" 173
NPRS_X () "aeby" "ebˈi" 173
NPRS_X () "aerts" "aˈɛʁ" 161
NPRS_X () "afghanistan" "afɡanistˈɑ̃" 115
NPRS_X () "afrique" "afʁˈik" 92
NPRS_X () "agadir" "aɡadˈiʁ" 137
NPRS_X () "agamemnon" "aɡamɛmnˈɔ̃" 142
NPRS_X () "agathe" "aɡˈat" 150
NPRS_X () "agde" "ˈaɡd" 135
NPRS_X () "agen" "aʒˈɛn" 158
NPRS_X () "agnès" "aɲˈɛs" 119
NPRS_X () "agnes" "aɲˈɛs" 144
NPRS_X () "ahmed" "amˈɛd" 119
NPRS_X () "ahmet" "amˈɛ" 145
NPRS_X () "ahuntsic-cartierville" "aœ̃tsˈik#kaʁtjɛʁvˈil" 144
NPRS_X () "aigle" "ˈɛɡl" 155
NPRS_X () "aimé" "emˈe" 152
NPRS_X () "aime" "emˈe" 177
NPRS_X () "aimée" "emˈe" 154
NPRS_X () "aimee" "emˈe" 179
NPRS_X () "airbus" "ɛʁbˈys" 127
NPRS_X () "aire-la-ville" "ˈɛʁ#lˈa#vˈil" 157
NPRS_X () "aire-sur-la-lys" "ˈɛʁ#sˈyʁ#lˈa#lˈis" 170
NPRS_X () "aix-en-provence" "ˈɛ#ˈɛn#pʁovˈɑ̃s" 143
NPRS_X () "aix-les-bains" "ˈɛ#lˈɛ#bˈɛ̃" 160
NPRS_X () "ajaccio" "aʒaksjˈo" 123
NPRS_X () "ajoie" "aʒwˈa" 150
NPRS_X () "akira" "akiʁˈa" 135
NPRS_X () "aladdin" "aladˈɛ̃" 142
NPRS_X () "alain" "alˈɛ̃" 122
NPRS_X () "alamo" "alamˈo" 145
NPRS_X () "alan" "alˈɑ̃" 151
NPRS_X () "alaric" "alaʁˈik" 140
NPRS_X () "albanie" "albanˈi" 127
NPRS_X () "albany" "albanˈi" 137 :LOAN en
NPRS_X () "alber" "albˈe" 173
NPRS_X () "albert" "albˈɛʁ" 152
NPRS_X () "alberta" "albɛʁtˈa" 117
NPRS_X () "alberte" "albˈɛʁt" 173
NPRS_X () "alberto" "albɛʁtˈo" 122 :LOAN it
NPRS_X () "albertville" "albɛʁtvˈil" 141
NPRS_X () "albi" "albˈi" 154
NPRS_X () "albion" "albjˈɔ̃" 134
NPRS_X () "albuquerque" "albykˈɛʁk" 136 :LOAN en
NPRS_X () "aldo" "aldˈo" 132 :LOAN it
NPRS_X () "alençon" "alɑ̃sˈɔ̃" 132
NPRS_X () "alencon" "alɑ̃sˈɔ̃" 157
NPRS_X () "alessandra" "alɛsɑ̃dʁˈa" 141 :LOAN it
NPRS_X () "alex" "alˈɛks" 107
NPRS_X () "alexa" "alɛksˈa" 131 :LOAN de
NPRS_X () "alexander" "alɛksɑ̃dˈe" 115 :LOAN de
NPRS_X () "alexandra" "alɛksɑ̃dʁˈa" 130
NPRS_X () "alexandre" "alɛksˈɑ̃dʁ" 103
NPRS_X () "alexandrie" "alɛksɑ̃dʁˈi" 123
NPRS_X () "alexia" "alɛksjˈa" 173
NPRS_X () "alexis" "alɛksˈi" 114
NPRS_X () "alfonso" "alfɔ̃sˈo" 133 :LOAN it
NPRS_X () "alfortville" "alfɔʁtvˈil" 148
NPRS_X () "alfred" "alfʁˈe" 117
NPRS_X () "alfredo" "alfʁədˈo" 131 :LOAN it
NPRS_X () "algarve" "alɡˈaʁv" 146
NPRS_X () "alger" "alʒˈe" 112
NPRS_X () "algérie" "alʒeʁˈi" 99
NPRS_X () "algerie" "alʒeʁˈi" 124
NPRS_X () "ali" "alˈi" 147
NPRS_X () "alicante" "alikˈɑ̃t" 142
NPRS_X () "alice" "alˈis" 111
NPRS_X () "alicia" "alisjˈa" 126
NPRS_X () "aline" "alˈin" 133
NPRS_X () "alison" "alizˈɔ̃" 128
NPRS_X () "alisson" "alisˈɔ̃" 161
NPRS_X () "alix" "alˈiks" 132
NPRS_X () "alizée" "alizˈe" 143
NPRS_X () "alizee" "alizˈe" 168
NPRS_X () "allah" "alˈa" 117
NPRS_X () "allain" "alˈɛ̃" 144
NPRS_X () "allan" "alˈɑ̃" 128
NPRS_X () "allard" "alˈaʁ" 135
NPRS_X () "allauch" "alˈoʃ" 157
NPRS_X () "alle" "ˈal" 132
NPRS_X () "allemagne" "aləmˈaɲ" 156
NPRS_X () "allison" "alizˈɔ̃" 126 :LOAN en
NPRS_X () "allonnes" "alˈɔn" 152
NPRS_X () "alpes" "ˈalp" 143
NPRS_X () "alphonse" "alfˈɔ̃s" 122
NPRS_X () "alsace" "alsˈas" 109
NPRS_X () "alstom" "alstˈɔm" 126
NPRS_X () "alvaro" "alvaʁˈo" 137
NPRS_X () "alves" "ˈalv" 136
NPRS_X () "alyssa" "alisˈa" 142
NPRS_X () "alès" "alˈɛs" 156
NPRS_X () "ales" "alˈɛs" 181
NPRS_X () "amal" "amˈal" 140
NPRS_X () "amanda" "amɑ̃dˈa" 121 :LOAN en
NPRS_X () "amandine" "amɑ̃dˈin" 160
NPRS_X () "amaury" "amoʁˈi" 135
NPRS_X () "ambarès-et-lagrave" "ɑ̃baʁˈɛs#ˈɛ#laɡʁˈav" 168
NPRS_X () "ambares-et-lagrave" "ɑ̃baʁˈɛs#ˈɛ#laɡʁˈav" 193
NPRS_X () "ambert" "ɑ̃bˈɛʁ" 150
NPRS_X () "amboise" "ɑ̃bwˈaz" 137
NPRS_X () "ambre" "ˈɑ̃bʁ" 156
NPRS_X () "ambérieu-en-bugey" "ɑ̃beʁjˈø#ˈɛn#byʒˈɛ" 168
NPRS_X () "amberieu-en-bugey" "ɑ̃beʁjˈø#ˈɛn#byʒˈɛ" 193
NPRS_X () "amiens" "amjˈɛ̃" 116
NPRS_X () "amilly" "amilˈi" 157
NPRS_X () "amina" "aminˈa" 139
NPRS_X () "amine" "amˈin" 143
NPRS_X () "amir" "amˈiʁ" 135
NPRS_X () "amman" "amˈɑ̃" 140
NPRS_X () "amnéville" "amnevˈil" 153
NPRS_X () "amneville" "amnevˈil" 178
NPRS_X () "amos" "amˈo" 131
NPRS_X () "amsterdam" "amstɛʁdˈam" 115
NPRS_X () "amy" "amˈi" 116 :LOAN en
NPRS_X () "amélia" "ameljˈa" 149
NPRS_X () "amelia" "ameljˈa" 174
NPRS_X () "amélie" "amelˈi" 121
NPRS_X () "amelie" "amelˈi" 146
NPRS_X () "amérique" "ameʁˈik" 150
NPRS_X () "amerique" "ameʁˈik" 175
NPRS_X () "ana" "anˈa" 173
NPRS_X () "anaheim" "anaˈɛ̃" 136 :LOAN en
NPRS_X () "anas" "anˈa" 150
NPRS_X () "anastasia" "anastazjˈa" 137
NPRS_X () "anastasie" "anastazˈi" 155
NPRS_X () "anaëlle" "anaˈɛl" 164
NPRS_X () "anaelle" "anaˈɛl" 189
NPRS_X () "anaïs" "anaˈi" 130
NPRS_X () "anais" "anaˈi" 155
NPRS_X () "ancelotti" "ɑ̃səlotˈi" 132 :LOAN it
NPRS_X () "ancenis" "ɑ̃sənˈi" 150
NPRS_X () "anciaux" "ɑ̃sjˈo" 165
NPRS_X () "andernos-les-bains" "ɑ̃dɛʁnˈo#lˈɛ#bˈɛ̃" 170
NPRS_X () "anderson" "ɑ̃dɛʁsˈɔ̃" 116 :LOAN en
NPRS_X () "andes" "ˈɑ̃d" 135
NPRS_X () "andorre" "ɑ̃dˈɔʁ" 132
NPRS_X () "andre" "ˈɑ̃dʁ" 125 :LOAN de
NPRS_X () "andrea" "ɑ̃dʁˈa" 117 :LOAN de
NPRS_X () "andreas" "ɑ̃dʁˈa" 125 :LOAN de
NPRS_X () "andres" "ˈɑ̃dʁ" 136 :LOAN de
NPRS_X () "andrew" "ˈɑ̃dʁuv" 111 :LOAN en
NPRS_X () "andrews" "ˈɑ̃dʁuv" 130 :LOAN en
NPRS_X () "andré" "ɑ̃dʁˈe" 101
NPRS_X () "andre" "ɑ̃dʁˈe" 126
NPRS_X () "andréa" "ɑ̃dʁeˈa" 138
NPRS_X () "andrea" "ɑ̃dʁeˈa" 163
NPRS_X () "andrée" "ɑ̃dʁˈe" 132
NPRS_X () "andree" "ɑ̃dʁˈe" 157
NPRS_X () "andrésy" "ɑ̃dʁezˈi" 164
NPRS_X () "andresy" "ɑ̃dʁezˈi" 189
NPRS_X () "andrézieux-bouthéon" "ɑ̃dʁezjˈø#buteˈɔ̃" 171
NPRS_X () "andrezieux-boutheon" "ɑ̃dʁezjˈø#buteˈɔ̃" 196
NPRS_X () "andy" "ɑ̃dˈi" 115
NPRS_X () "angela" "ɑ̃ʒəlˈa" 117
NPRS_X () "angelina" "ɑ̃ʒəlinˈa" 129
NPRS_X () "angers" "ɑ̃ʒˈe" 142
NPRS_X () "angkor" "ɑ̃ɡkˈɔʁ" 142
NPRS_X () "anglet" "ɑ̃ɡlˈɛ" 156
NPRS_X () "angleterre" "ɑ̃ɡlətˈɛʁ" 150
NPRS_X () "angola" "ɑ̃ɡolˈa" 173
NPRS_X () "angoulême" "ɑ̃ɡulˈɛm" 126
NPRS_X () "angouleme" "ɑ̃ɡulˈɛm" 151
NPRS_X () "anguilla" "ɑ̃ɡijˈa" 173
NPRS_X () "angus" "ɑ̃ɡˈys" 132
NPRS_X () "angèle" "ɑ̃ʒˈɛl" 134
NPRS_X () "angele" "ɑ̃ʒˈɛl" 159
NPRS_X () "angélique" "ɑ̃ʒelˈik" 158
NPRS_X () "angelique" "ɑ̃ʒelˈik" 183
NPRS_X () "aniche" "anˈiʃ" 164
NPRS_X () "anissa" "anisˈa" 152
NPRS_X () "anita" "anitˈa" 132
NPRS_X () "anières" "anjˈɛʁ" 156
NPRS_X () "anieres" "anjˈɛʁ" 181
NPRS_X () "ankara" "ɑ̃kaʁˈa" 150
NPRS_X () "ann" "ˈan" 123
NPRS_X () "anna" "anˈa" 146
NPRS_X () "annaba" "anabˈa" 139
NPRS_X () "annabelle" "anabˈɛl" 137
NPRS_X () "annalise" "analˈiz" 156
NPRS_X () "anne" "ˈan" 102
NPRS_X () "annecy" "anəsˈi" 123
NPRS_X () "annecy-le-vieux" "anəsˈi#lˈɛ#vjˈø" 163
NPRS_X () "annemasse" "anəmˈas" 142
NPRS_X () "annette" "anˈɛt" 167
NPRS_X () "annick" "anˈik" 134
NPRS_X () "annie" "anˈi" 116
NPRS_X () "anniviers" "anivjˈe" 150
NPRS_X () "annoeullin" "anœlˈɛ̃" 170
NPRS_X () "annonay" "anonˈɛ" 145
NPRS_X () "anny" "anˈi" 153
NPRS_X () "anouk" "anˈuk" 144
NPRS_X () "antananarivo" "ɑ̃tananaʁivˈo" 141
NPRS_X () "antarctique" "ɑ̃taʁktˈik" 173
NPRS_X () "anthony" "ɑ̃tonˈi" 113
NPRS_X () "antibes" "ɑ̃tˈib" 127
NPRS_X () "antigone" "ɑ̃tiɡˈon" 138
NPRS_X () "antigua" "ɑ̃tiɡˈa" 144
NPRS_X () "antilles" "ɑ̃tˈij" 120
NPRS_X () "antoine" "ɑ̃twˈan" 104
NPRS_X () "antoinette" "ɑ̃twanˈɛt" 127
NPRS_X () "antonia" "ɑ̃tonjˈa" 136 :LOAN de
NPRS_X () "antonin" "ɑ̃tɔnˈɛ̃" 142
NPRS_X () "antonio" "ɑ̃tonjˈo" 112 :LOAN it
NPRS_X () "antony" "ɑ̃tonˈi" 136
NPRS_X () "anvers" "ɑ̃vˈɛʁ" 118
NPRS_X () "anzin" "ɑ̃zˈɛ̃" 153
NPRS_X () "apolline" "apolˈin" 173
NPRS_X () "apples" "ˈapl" 157
NPRS_X () "apt" "ˈapt" 168
NPRS_X () "aquarius" "akwaʁjˈys" 145
NPRS_X () "aquitaine" "akitˈɛn" 118
NPRS_X () "aragon" "aʁaɡˈɔ̃" 126
NPRS_X () "arcachon" "aʁkaʃˈɔ̃" 134
NPRS_X () "arcadia" "aʁkadjˈa" 146
NPRS_X () "archambault" "aʁʃɑ̃bˈo" 139
NPRS_X () "arcueil" "aʁkˈœj" 146
NPRS_X () "ardennes" "aʁdˈɛn" 125
NPRS_X () "ardon" "aʁdˈɔ̃" 157
NPRS_X () "argeles" "aʁʒˈɛl" 165
NPRS_X () "argentan" "aʁʒɑ̃tˈɑ̃" 148
NPRS_X () "argenteuil" "aʁʒɑ̃tˈœj" 132
NPRS_X () "argentine" "aʁʒɑ̃tˈin" 157
NPRS_X () "argos" "aʁɡˈo" 139
NPRS_X () "argovie" "aʁɡovˈi" 150
NPRS_X () "ariane" "aʁjˈan" 169
NPRS_X () "aristote" "aʁistˈot" 125
NPRS_X () "arkansas" "aʁkɑ̃sˈa" 135 :LOAN en
NPRS_X () "arles" "ˈaʁl" 154
NPRS_X () "arlette" "aʁlˈɛt" 138
NPRS_X () "arlington" "aʁlɛ̃ɡtˈɔ̃" 138 :LOAN en
NPRS_X () "armand" "aʁmˈɑ̃" 122
NPRS_X () "armando" "aʁmɑ̃dˈo" 139 :LOAN it
NPRS_X () "armani" "aʁmanˈi" 134 :LOAN it
NPRS_X () "armentières" "aʁmɑ̃tjˈɛʁ" 146
NPRS_X () "armentieres" "aʁmɑ̃tjˈɛʁ" 171
NPRS_X () "armstrong" "aʁmstʁˈɔ̃ɡ" 123 :LOAN en
NPRS_X () "arménie" "aʁmenˈi" 125
NPRS_X () "armenie" "aʁmenˈi" 150
NPRS_X () "arnaud" "aʁnˈo" 113
NPRS_X () "arnaude" "aʁnˈod" 173
NPRS_X () "arnhem" "aʁnˈɛm" 151
NPRS_X () "arno" "aʁnˈo" 136 :LOAN de
NPRS_X () "arnold" "aʁnˈɔld" 121 :LOAN de
NPRS_X () "arnould" "aʁnˈul" 144
NPRS_X () "arnouville" "aʁnuvˈil" 161
NPRS_X () "arpajon" "aʁpaʒˈɔ̃" 151
NPRS_X () "arques" "ˈaʁk" 149
NPRS_X () "arras" "aʁˈa" 155
NPRS_X () "arsenault" "aʁsənˈo" 145
NPRS_X () "arthur" "aʁtˈyʁ" 109
NPRS_X () "artois" "aʁtwˈa" 128
NPRS_X () "artur" "aʁtˈyʁ" 136 :LOAN de
NPRS_X () "arturo" "aʁtyʁˈo" 131 :LOAN it
NPRS_X () "aruba" "aʁybˈa" 147
NPRS_X () "arve" "ˈaʁv" 150
NPRS_X () "arzier" "aʁzjˈe" 157
NPRS_X () "asgard" "asɡˈaʁ" 149
NPRS_X () "asher" "aʃˈe" 143
NPRS_X () "ashley" "aʃlˈɛ" 121 :LOAN en
NPRS_X () "ashton" "aʃtˈɔ̃" 127 :LOAN en
NPRS_X () "asia" "azjˈa" 128 :LOAN en
NPRS_X () "asie" "azˈi" 103
NPRS_X () "asnières-sur-seine" "asnjˈɛʁ#sˈyʁ#sˈɛn" 149
NPRS_X () "asnieres-sur-seine" "asnjˈɛʁ#sˈyʁ#sˈɛn" 174
NPRS_X () "asselin" "asəlˈɛ̃" 144
NPRS_X () "assia" "asjˈa" 147
NPRS_X () "astana" "astanˈa" 140
NPRS_X () "aston" "astˈɔ̃" 128 :LOAN en
NPRS_X () "astrid" "astʁˈid" 130
NPRS_X () "astérix" "asteʁˈi" 125
NPRS_X () "asterix" "asteʁˈi" 150
NPRS_X () "atalanta" "atalɑ̃tˈa" 140 :LOAN it
NPRS_X () "athena" "atənˈa" 143
NPRS_X () "athis-mons" "atˈi#mˈɔ̃" 159
NPRS_X () "athènes" "atˈɛn" 116
NPRS_X () "athenes" "atˈɛn" 141
NPRS_X () "atlanta" "atlɑ̃tˈa" 120 :LOAN en
NPRS_X () "atlantique" "atlɑ̃tˈik" 150
NPRS_X () "atlantis" "atlɑ̃tˈi" 133
NPRS_X () "attalens" "atalˈɑ̃" 157
NPRS_X () "aubagne" "obˈaɲ" 138
NPRS_X () "aubenas" "obənˈa" 144
NPRS_X () "aubergenville" "obɛʁʒɑ̃vˈil" 161
NPRS_X () "aubert" "obˈɛʁ" 130
NPRS_X () "aubervilliers" "obɛʁviljˈe" 131
NPRS_X () "aubière" "objˈɛʁ" 161
NPRS_X () "aubiere" "objˈɛʁ" 186
NPRS_X () "aubonne" "obˈɔn" 156
NPRS_X () "aubry" "obʁˈi" 125
NPRS_X () "auby" "obˈi" 163
NPRS_X () "auch" "ˈoʃ" 150
NPRS_X () "auchan" "oʃˈɑ̃" 127
NPRS_X () "auchel" "oʃˈɛl" 165
NPRS_X () "aude" "ˈod" 120
NPRS_X () "audet" "odˈɛ" 150
NPRS_X () "audi" "odˈi" 118 :LOAN de
NPRS_X () "audincourt" "odɛ̃kˈuʁ" 156
NPRS_X () "audrey" "odʁˈɛ" 119
NPRS_X () "auger" "oʒˈe" 173
NPRS_X () "auguste" "oɡˈyst" 132
NPRS_X () "augustin" "oɡystˈɛ̃" 138
NPRS_X () "augustine" "oɡystˈin" 137 :LOAN en
NPRS_X () "aulnay-sous-bois" "ɔnˈɛ#sˈu#bwˈa" 149
NPRS_X () "aulnoy-lez-valenciennes" "ˈonwaj#lˈe#valɑ̃sjˈɛn" 172
NPRS_X () "aulnoye-aymeries" "ˈonwaj#ɛməʁˈi" 171
NPRS_X () "auray" "oʁˈɛ" 142
NPRS_X () "aureilhan" "oʁɛjˈɑ̃" 167
NPRS_X () "aurillac" "oʁijˈak" 136
NPRS_X () "auriol" "oʁjˈɔl" 146
NPRS_X () "aurore" "oʁˈɔʁ" 148
NPRS_X () "aurélie" "oʁelˈi" 123
NPRS_X () "aurelie" "oʁelˈi" 148
NPRS_X () "aurélien" "oʁeljˈɛ̃" 130
NPRS_X () "aurelien" "oʁeljˈɛ̃" 155
NPRS_X () "auschwitz" "oʃwˈits" 128
NPRS_X () "aussillon" "osijˈɔ̃" 173
NPRS_X () "austen" "ostˈɛn" 138 :LOAN en
NPRS_X () "austin" "ostˈɛ̃" 119 :LOAN en
NPRS_X () "australie" "ostʁalˈi" 106
NPRS_X () "auterive" "otəʁˈiv" 163
NPRS_X () "autriche" "otʁˈiʃ" 108
NPRS_X () "autun" "otˈœ̃" 135
NPRS_X () "auvergne" "ovˈɛʁɲ" 146
NPRS_X () "auvernier" "ovɛʁnjˈe" 157
NPRS_X () "auxerre" "oksˈɛʁ" 125
NPRS_X () "auxonne" "oksˈɔn" 151
NPRS_X () "avallon" "avalˈɔ̃" 144
NPRS_X () "avalon" "avalˈɔ̃" 142
NPRS_X () "avenches" "avˈɑ̃ʃ" 156
NPRS_X () "avery" "avəʁˈi" 132 :LOAN en
NPRS_X () "avignon" "aviɲˈɔ̃" 114
NPRS_X () "avion" "avjˈɔ̃" 154
NPRS_X () "avon" "avˈɔ̃" 138
NPRS_X () "avranches" "avʁˈɑ̃ʃ" 138
NPRS_X () "avrillé" "avʁijˈe" 162
NPRS_X () "avrille" "avʁijˈe" 187
NPRS_X () "avry-sur-matran" "avʁˈi#sˈyʁ#matʁˈɑ̃" 157
NPRS_X () "avully" "avylˈi" 157
NPRS_X () "axel" "aksˈɛl" 131
NPRS_X () "axelle" "aksˈɛl" 137
NPRS_X () "aya" "ajˈa" 143
NPRS_X () "ayent" "ajˈɑ̃" 156
NPRS_X () "aymeric" "ɛməʁˈik" 135
NPRS_X () "ayoub" "ajˈub" 144
NPRS_X () "aytré" "ɛtʁˈe" 166
NPRS_X () "aytre" "ɛtʁˈe" 191
NPRS_X () "azerbaïdjan" "azɛʁbaidʒˈɑ̃" 131
NPRS_X () "azerbaidjan" "azɛʁbaidʒˈɑ̃" 156
NPRS_X () "aznavour" "aznavˈuʁ" 135
NPRS_X () "aïcha" "aiʃˈa" 142
NPRS_X () "aicha" "aiʃˈa" 167
NPRS_X () "babey" "babˈɛ" 173
NPRS_X () "babylon" "babilˈɔ̃" 138 :LOAN en
NPRS_X () "badel" "badˈɛl" 164
NPRS_X () "bagdad" "baɡdˈad" 123
NPRS_X () "bagnes" "bˈaɲ" 155
NPRS_X () "bagneux" "baɲˈø" 145
NPRS_X () "bagnolet" "baɲolˈɛ" 141
NPRS_X () "bagnols-sur-cèze" "baɲˈɔl#sˈyʁ#sˈɛz" 164
NPRS_X () "bagnols-sur-ceze" "baɲˈɔl#sˈyʁ#sˈɛz" 189
NPRS_X () "bagnères-de-bigorre" "baɲˈɛʁ#dˈɛ#biɡˈɔʁ" 171
NPRS_X () "bagneres-de-bigorre" "baɲˈɛʁ#dˈɛ#biɡˈɔʁ" 196
NPRS_X () "bah" "bˈa" 173
NPRS_X () "bahamas" "baamˈa" 129
NPRS_X () "bahia" "bajˈa" 135
NPRS_X () "bahon" "baˈɔ̃" 173
NPRS_X () "bahrain" "baʁˈɛ̃" 150
NPRS_X () "baille" "bˈaj" 169
NPRS_X () "bailleul" "bajˈœl" 143
NPRS_X () "bailly" "bajˈi" 131
NPRS_X () "baird" "bˈɛʁ" 137 :LOAN en
NPRS_X () "baldwin" "baldwˈɛ̃" 130 :LOAN en
NPRS_X () "balkans" "balkˈɑ̃" 128
NPRS_X () "ballan-miré" "balˈɑ̃#miʁˈe" 173
NPRS_X () "ballan-mire" "balˈɑ̃#miʁˈe" 198
NPRS_X () "ballancourt-sur-essonne" "balɑ̃kˈuʁ#sˈyʁ#esˈɔn" 174
NPRS_X () "ballens" "balˈɑ̃" 157
NPRS_X () "balma" "balmˈa" 152
NPRS_X () "balmain" "balmˈɛ̃" 150
NPRS_X () "balmat" "balmˈa" 173
NPRS_X () "balotelli" "balotɛlˈi" 135 :LOAN it
NPRS_X () "balthasar" "baltazˈaʁ" 141 :LOAN de
NPRS_X () "baltimore" "baltimˈɔʁ" 121 :LOAN en
NPRS_X () "balzac" "balzˈak" 125
NPRS_X () "bamako" "bamakˈo" 127
NPRS_X () "bandol" "bɑ̃dˈɔl" 172
NPRS_X () "bangalore" "bɑ̃ɡalˈɔʁ" 141 :LOAN en
NPRS_X () "bangkok" "bɑ̃ɡkˈɔk" 126
NPRS_X () "bangladesh" "bɑ̃ɡladˈɛ" 125
NPRS_X () "bangui" "bɑ̃ɡˈi" 135
NPRS_X () "baptiste" "batˈist" 128
NPRS_X () "bar-le-duc" "bˈaʁ#lˈɛ#dˈyk" 164
NPRS_X () "barbara" "baʁbaʁˈa" 124
NPRS_X () "barbe" "bˈaʁb" 173
NPRS_X () "barbey" "baʁbˈɛ" 145
NPRS_X () "barbier" "baʁbjˈe" 143
NPRS_X () "barbieux" "baʁbjˈø" 172
NPRS_X () "barcelona" "baʁsəlonˈa" 132 :LOAN en
NPRS_X () "barcelone" "baʁsəlˈon" 107
NPRS_X () "bardella" "baʁdɛlˈa" 150
NPRS_X () "bardot" "baʁdˈo" 142
NPRS_X () "barentin" "baʁɑ̃tˈɛ̃" 155
NPRS_X () "barillon" "baʁijˈɔ̃" 170
NPRS_X () "barlin" "baʁlˈɛ̃" 170
NPRS_X () "barlow" "baʁlˈo" 138 :LOAN en
NPRS_X () "barman" "baʁmˈan" 159
NPRS_X () "barnes" "bˈaʁn" 127 :LOAN en
NPRS_X () "barnier" "baʁnjˈe" 144
NPRS_X () "baron" "baʁˈɔ̃" 173
NPRS_X () "barre" "bˈaʁ" 173
NPRS_X () "barry" "baʁˈi" 155
NPRS_X () "barrymore" "baʁimˈɔʁ" 148
NPRS_X () "barth" "bˈaʁt" 134 :LOAN de
NPRS_X () "barthelemy" "baʁtɛləmˈi" 152
NPRS_X () "bartoli" "baʁtolˈi" 138 :LOAN it
NPRS_X () "baruch" "baʁˈyʃ" 151
NPRS_X () "basile" "bazˈil" 131
NPRS_X () "basse-goulaine" "bˈas#ɡulˈɛn" 172
NPRS_X () "basse-nendaz" "bˈas#nɑ̃dˈaz" 156
NPRS_X () "bassecourt" "basəkˈuʁ" 156
NPRS_X () "bassens" "basˈɑ̃" 160
NPRS_X () "bastia" "bastjˈa" 118
NPRS_X () "bastien" "bastjˈɛ̃" 128
NPRS_X () "bastille" "bastˈij" 139
NPRS_X () "bastin" "bastˈɛ̃" 157
NPRS_X () "batavia" "batavjˈa" 147
NPRS_X () "bathurst" "batˈyʁst" 140
NPRS_X () "baudelaire" "bodəlˈɛʁ" 128
NPRS_X () "baudouin" "bodwˈɛ̃" 131
NPRS_X () "baudoux" "bodˈu" 163
NPRS_X () "baudry" "bodʁˈi" 143
NPRS_X () "bauduin" "bodɥˈɛ̃" 162
NPRS_X () "bauwens" "bowˈɛ̃" 161
NPRS_X () "bavaud" "bavˈo" 173
NPRS_X () "bavière" "bavjˈɛʁ" 124
NPRS_X () "baviere" "bavjˈɛʁ" 149
NPRS_X () "bavois" "bavwˈa" 157
NPRS_X () "baxter" "bakstˈe" 133 :LOAN en
NPRS_X () "bayeux" "bajˈø" 134
NPRS_X () "bayonne" "bajˈon" 122
NPRS_X () "bayrou" "bajʁˈu" 121
NPRS_X () "bazin" "bazˈɛ̃" 136
NPRS_X () "beatrice" "beatʁˈis" 138 :LOAN it
NPRS_X () "beatriz" "beatʁˈiz" 149
NPRS_X () "beaucaire" "bokˈɛʁ" 140
NPRS_X () "beauchamp" "boʃˈɑ̃" 137
NPRS_X () "beaudoin" "bodwˈɛ̃" 143
NPRS_X () "beaudry" "bodʁˈi" 149
NPRS_X () "beaugency" "boʒɑ̃sˈi" 154
NPRS_X () "beaujean" "boʒˈɑ̃" 173
NPRS_X () "beaulieu" "boljˈø" 124
NPRS_X () "beaumont" "bomˈɔ̃" 124
NPRS_X () "beaumont-sur-oise" "bomˈɔ̃#sˈyʁ#wˈaz" 171
NPRS_X () "beaune" "bˈon" 162
NPRS_X () "beauregard" "boʁəɡˈaʁ" 135
NPRS_X () "beausoleil" "bozolˈɛj" 149
NPRS_X () "beauvais" "bovˈɛ" 146
NPRS_X () "beauvoir" "bovwˈaʁ" 134
NPRS_X () "becker" "bekˈɛʁ" 128 :LOAN de
NPRS_X () "beckham" "bɛkˈam" 130 :LOAN en
NPRS_X () "becky" "bekˈi" 135 :LOAN en
NPRS_X () "bedford" "bedfˈɔʁ" 135 :LOAN en
NPRS_X () "beethoven" "betovˈɛn" 123 :LOAN de
NPRS_X () "begnins" "beɲˈɛ̃" 157
NPRS_X () "beguin" "bəɡˈɛ̃" 160
NPRS_X () "behren-lès-forbach" "beʁˈɛn#lˈɛ#fɔʁbˈak" 170
NPRS_X () "behren-les-forbach" "beʁˈɛn#lˈɛ#fɔʁbˈak" 195
NPRS_X () "beijing" "bɛʒˈiŋ" 133 :LOAN en
NPRS_X () "bel-air" "bˈɛl#ˈɛʁ" 157
NPRS_X () "belfast" "bɛlfˈast" 134 :LOAN en
NPRS_X () "belfaux" "bɛlfˈo" 157
NPRS_X () "belfort" "bɛlfˈɔʁ" 153
NPRS_X () "belgique" "bɛlʒˈik" 142
NPRS_X () "belgium" "bɛlʒjˈɔm" 130 :LOAN en
NPRS_X () "belgrade" "bɛlɡʁˈad" 129
NPRS_X () "belize" "bəlˈiz" 145
NPRS_X () "belle de mai" "bˈɛl dˈɛ mˈɛ" 167
NPRS_X () "bellegarde-sur-valserine" "bɛləɡˈaʁd#sˈyʁ#valsəʁˈin" 169
NPRS_X () "bellerive-sur-allier" "bɛləʁˈiv#sˈyʁ#aljˈe" 172
NPRS_X () "bellevue" "bɛləvˈy" 134
NPRS_X () "belley" "belˈɛ" 145
NPRS_X () "belmondo" "bɛlmɔ̃dˈo" 139
NPRS_X () "belmont-sur-lausanne" "bɛlmˈɔ̃#sˈyʁ#lozˈan" 156
NPRS_X () "belsunce" "bɛlsˈœ̃s" 159
NPRS_X () "benard" "bənˈaʁ" 159
NPRS_X () "benghazi" "bɛ̃ɡazˈi" 139 :LOAN en
NPRS_X () "benin" "bənˈɛ̃" 173
NPRS_X () "benito" "benitˈo" 138 :LOAN it
NPRS_X () "benjamin" "bɛ̃ʒamˈɛ̃" 118
NPRS_X () "bennett" "benˈɛt" 123 :LOAN en
NPRS_X () "benoit" "bənwˈa" 132
NPRS_X () "benoît" "bənwˈa" 152
NPRS_X () "benoit" "bənwˈa" 177
NPRS_X () "benson" "bɛ̃sˈɔ̃" 131 :LOAN en
NPRS_X () "benton" "bɛ̃tˈɔ̃" 139 :LOAN en
NPRS_X () "benzema" "bɛ̃zəmˈa" 125
NPRS_X () "beowulf" "beuuvˈylf" 152
NPRS_X () "berberat" "bɛʁbəʁˈa" 173
NPRS_X () "berck" "bˈɛʁk" 143
NPRS_X () "berck-plage" "bˈɛʁk#plˈaʒ" 166
NPRS_X () "bercy" "bɛʁsˈi" 120
NPRS_X () "berger" "bɛʁʒˈe" 127
NPRS_X () "bergerac" "bɛʁʒəʁˈak" 133
NPRS_X () "bergeron" "bɛʁʒəʁˈɔ̃" 134
NPRS_X () "berkeley" "bɛʁkəlˈɛ" 128 :LOAN en
NPRS_X () "berlin" "bɛʁlˈɛ̃" 115
NPRS_X () "berlioz" "bɛʁljˈoz" 138
NPRS_X () "bernadette" "bɛʁnadˈɛt" 128
NPRS_X () "bernard" "bɛʁnˈaʁ" 100
NPRS_X () "bernardo" "bɛʁnaʁdˈo" 127 :LOAN it
NPRS_X () "bernay" "bɛʁnˈɛ" 147
NPRS_X () "berne" "bˈɛʁn" 136
NPRS_X () "bernex" "bɛʁnˈɛks" 155
NPRS_X () "bernier" "bɛʁnjˈe" 127
NPRS_X () "berolle" "bəʁˈɔl" 157
NPRS_X () "berre-l'étang" "bˈɛʁ#letˈɑ̃ɡ" 167
NPRS_X () "berre-l'etang" "bˈɛʁ#letˈɑ̃ɡ" 192
NPRS_X () "berset" "bɛʁsˈɛ" 150
NPRS_X () "berthe" "bˈɛʁt" 151
NPRS_X () "berthelot" "bɛʁtəlˈo" 139
NPRS_X () "bertin" "bɛʁtˈɛ̃" 173
NPRS_X () "bertrand" "bɛʁtʁˈɑ̃" 156
NPRS_X () "besançon" "bəzɑ̃sˈɔ̃" 120
NPRS_X () "besancon" "bəzɑ̃sˈɔ̃" 145
NPRS_X () "besençon" "bəzɑ̃sˈɔ̃" 173
NPRS_X () "besencon" "bəzɑ̃sˈɔ̃" 198
NPRS_X () "besnard" "bɛsnˈaʁ" 150
NPRS_X () "bessancourt" "besɑ̃kˈuʁ" 167
NPRS_X () "besse" "bˈɛs" 142
NPRS_X () "besson" "besˈɔ̃" 143
NPRS_X () "bethesda" "bɛtɛdˈa" 139 :LOAN en
NPRS_X () "bethoncourt" "bɛtɔ̃kˈuʁ" 174
NPRS_X () "betton" "bɛtˈɔ̃" 163
NPRS_X () "betty" "betˈi" 125
NPRS_X () "beuchat" "bøʃˈa" 172
NPRS_X () "beuret" "bœʁˈɛ" 168
NPRS_X () "beurret" "bœʁˈɛ" 173
NPRS_X () "beuvrages" "bœvʁˈaʒ" 173
NPRS_X () "beuvry" "bœvʁˈi" 160
NPRS_X () "bevaix" "bəvˈɛ" 156
NPRS_X () "beverly" "bəvɛʁlˈi" 125 :LOAN en
NPRS_X () "bex" "bˈɛks" 152
NPRS_X () "beynes" "bˈɛn" 165
NPRS_X () "beyrouth" "bɛʁˈut" 123
NPRS_X () "bezons" "bezˈɔ̃" 149
NPRS_X () "bezos" "bezˈo" 139 :LOAN en
NPRS_X () "bhoutan" "butˈɑ̃" 143
NPRS_X () "biarritz" "bjaʁˈits" 127
NPRS_X () "biden" "bidˈɛn" 133 :LOAN en
NPRS_X () "bienne" "bjˈɛn" 143
NPRS_X () "biganos" "biɡanˈo" 159
NPRS_X () "bigot" "biɡˈo" 152
NPRS_X () "bihorel" "bioʁˈɛl" 169
NPRS_X () "bilal" "bilˈal" 173
NPRS_X () "bilbao" "bilbaˈo" 134
NPRS_X () "billy-montigny" "bilˈi#mɔ̃tiɲˈi" 172
NPRS_X () "billère" "bijˈɛʁ" 165
NPRS_X () "billere" "bijˈɛʁ" 190
NPRS_X () "bilodeau" "bilodˈo" 150
NPRS_X () "binoche" "binˈɔʃ" 150
NPRS_X () "biot" "bjˈo" 173
NPRS_X () "birmingham" "biʁmɛ̃ɡˈam" 130 :LOAN en
NPRS_X () "biscarrosse" "biskaʁˈos" 157
NPRS_X () "bischwiller" "biskʰwilˈe" 162
NPRS_X () "bismarck" "bismˈaʁk" 130 :LOAN de
NPRS_X () "bissau" "bisˈo" 137
NPRS_X () "bisson" "bisˈɔ̃" 173
NPRS_X () "bizet" "bizˈɛ" 146
NPRS_X () "bière" "bjˈɛʁ" 157
NPRS_X () "biere" "bjˈɛʁ" 182
NPRS_X () "biélorussie" "bjeloʁysˈi" 128
NPRS_X () "bielorussie" "bjeloʁysˈi" 153
NPRS_X () "blackburn" "blakbˈyʁn" 136 :LOAN en
NPRS_X () "blagnac" "blaɲˈak" 140
NPRS_X () "blain" "blˈɛ̃" 172
NPRS_X () "blaine" "blˈɛn" 139 :LOAN en
NPRS_X () "blais" "blˈɛ" 138
NPRS_X () "blaise" "blˈɛz" 132
NPRS_X () "blanc" "blˈɑ̃" 120
NPRS_X () "blanchard" "blɑ̃ʃˈaʁ" 131
NPRS_X () "blanchet" "blɑ̃ʃˈɛ" 155
NPRS_X () "blanchette" "blɑ̃ʃˈɛt" 149
NPRS_X () "blanquefort" "blɑ̃kfˈɔʁ" 153
NPRS_X () "blanzy" "blɑ̃zˈi" 160
NPRS_X () "blin" "blˈɛ̃" 173
NPRS_X () "blois" "blwˈa" 124
NPRS_X () "blonay" "blonˈɛ" 156
NPRS_X () "blondel" "blɔ̃dˈɛl" 139
NPRS_X () "blondiau" "blɔ̃djˈo" 173
NPRS_X () "bloomberg" "bloɔ̃bˈɛʁɡ" 135 :LOAN en
NPRS_X () "blot" "blˈo" 154
NPRS_X () "blouin" "bluˈɛ̃" 149
NPRS_X () "blécherette" "bleʃəʁˈɛt" 156
NPRS_X () "blecherette" "bleʃəʁˈɛt" 181
NPRS_X () "bobigny" "bobiɲˈi" 131
NPRS_X () "bochud" "boʃˈyd" 173
NPRS_X () "bocuse" "bokˈyz" 147
NPRS_X () "bodart" "bodˈaʁ" 156
NPRS_X () "bodin" "bodˈɛ̃" 141
NPRS_X () "boechat" "boøʃˈa" 173
NPRS_X () "bogaert" "boɡaˈɛʁ" 156
NPRS_X () "bogotá" "boɡotˈa" 150
NPRS_X () "bogota" "boɡotˈa" 175
NPRS_X () "boichat" "bwaʃˈa" 173
NPRS_X () "boillat" "bwajˈa" 173
NPRS_X () "boily" "bwalˈi" 164
NPRS_X () "bois-colombes" "bwˈa#kolˈɔ̃b" 161
NPRS_X () "bois-d'arcy" "bwˈa#daʁsˈi" 167
NPRS_X () "bois-guillaume" "bwˈa#ɡijˈom" 167
NPRS_X () "boissy-saint-léger" "bwasˈi#sˈɛ̃#leʒˈe" 166
NPRS_X () "boissy-saint-leger" "bwasˈi#sˈɛ̃#leʒˈe" 191
NPRS_X () "boisvert" "bwasvˈɛʁ" 146
NPRS_X () "boivin" "bwavˈɛ̃" 140
NPRS_X () "bolbec" "bɔlbˈɛk" 159
NPRS_X () "bolduc" "bɔldˈyk" 173
NPRS_X () "bolivie" "bolivˈi" 127
NPRS_X () "bollywood" "bɔliwɔˈɔd" 138 :LOAN en
NPRS_X () "bollène" "bolˈɛn" 152
NPRS_X () "bollene" "bolˈɛn" 177
NPRS_X () "bologne" "bolˈɔɲ" 127
NPRS_X () "bolton" "bɔltˈɔ̃" 133 :LOAN en
NPRS_X () "bombay" "bɔ̃bˈɛ" 131
NPRS_X () "bompas" "bɔ̃pˈa" 166
NPRS_X () "bon-secours" "bˈɔ̃#səkˈuʁ" 169
NPRS_X () "bonaparte" "bonapˈaʁt" 120
NPRS_X () "boncourt" "bɔ̃kˈuʁ" 157
NPRS_X () "bondoufle" "bɔ̃dˈufl" 160
NPRS_X () "bondues" "bɔ̃dˈy" 162
NPRS_X () "bondy" "bɔ̃dˈi" 135
NPRS_X () "bonneau" "bonˈo" 144
NPRS_X () "bonnet" "bɔnˈɛ" 134
NPRS_X () "bonneuil-sur-marne" "bonˈœj#sˈyʁ#mˈaʁn" 164
NPRS_X () "bonneville" "bɔnəvˈil" 143
NPRS_X () "bonnin" "bonˈɛ̃" 156
NPRS_X () "bonvin" "bɔ̃vˈɛ̃" 173
NPRS_X () "bonvini" "bɔ̃vinˈi" 173
NPRS_X () "boone" "bˈun" 134 :LOAN en
NPRS_X () "bordeaux" "bɔʁdˈo" 119
NPRS_X () "borgia" "bɔʁʒjˈa" 133 :LOAN it
NPRS_X () "boris" "boʁˈi" 120
NPRS_X () "bosch" "bˈɔʃ" 125 :LOAN de
NPRS_X () "bosnie-herzégovine" "bɔsnˈi#ɛʁzeɡovˈin" 173
NPRS_X () "bosnie-herzegovine" "bɔsnˈi#ɛʁzeɡovˈin" 198
NPRS_X () "botox" "botˈɔks" 143
NPRS_X () "botswana" "bɔtswanˈa" 139
NPRS_X () "bottens" "botˈɑ̃" 157
NPRS_X () "botteron" "botəʁˈɔ̃" 173
NPRS_X () "bouc-bel-air" "bˈuk#bˈɛl#ˈɛʁ" 168
NPRS_X () "boucau" "bukˈo" 156
NPRS_X () "bouchard" "buʃˈaʁ" 143
NPRS_X () "bouchat" "buʃˈa" 173
NPRS_X () "boucher" "buʃˈe" 145
NPRS_X () "bouchet" "buʃˈɛ" 141
NPRS_X () "bouchez" "buʃˈe" 173
NPRS_X () "boudart" "budˈaʁ" 173
NPRS_X () "boudreau" "budʁˈo" 148
NPRS_X () "boudry" "budʁˈi" 156
NPRS_X () "bougival" "buʒivˈal" 155
NPRS_X () "bouguenais" "buɡənˈɛ" 155
NPRS_X () "bouillon" "bujˈɔ̃" 148
NPRS_X () "boulanger" "bulɑ̃ʒˈe" 146
NPRS_X () "boulay" "bulˈɛ" 137
NPRS_X () "boulogne" "bulˈɔɲ" 118
NPRS_X () "boulogne-billancourt" "bulˈɔɲ#bijɑ̃kˈuʁ" 146
NPRS_X () "boulogne-sur-mer" "bulˈɔɲ#sˈyʁ#mˈɛʁ" 155
NPRS_X () "bourbonnais" "buʁbonˈɛ" 138
NPRS_X () "bourbourg" "buʁbˈuʁ" 158
NPRS_X () "bourdon" "buʁdˈɔ̃" 154
NPRS_X () "bourg-de-péage" "bˈuʁ#dˈɛ#peˈaʒ" 170
NPRS_X () "bourg-de-peage" "bˈuʁ#dˈɛ#peˈaʒ" 195
NPRS_X () "bourg-en-bresse" "bˈuʁ#ˈɛn#bʁˈɛs" 155
NPRS_X () "bourg-la-reine" "bˈuʁ#lˈa#ʁˈɛn" 164
NPRS_X () "bourg-lès-valence" "bˈuʁ#lˈɛ#valˈɑ̃s" 164
NPRS_X () "bourg-les-valence" "bˈuʁ#lˈɛ#valˈɑ̃s" 189
NPRS_X () "bourg-saint-andéol" "bˈuʁ#sˈɛ̃#ɑ̃deˈɔl" 172
NPRS_X () "bourg-saint-andeol" "bˈuʁ#sˈɛ̃#ɑ̃deˈɔl" 197
NPRS_X () "bourg-saint-maurice" "bˈuʁ#sˈɛ̃#moʁˈis" 172
NPRS_X () "bourgeois" "buʁʒwˈa" 142
NPRS_X () "bourges" "bˈuʁʒ" 150
NPRS_X () "bourgogne" "buʁɡˈɔɲ" 150
NPRS_X () "bourguignon" "buʁɡiɲˈɔ̃" 153
NPRS_X () "bourquard" "buʁkˈaʁ" 173
NPRS_X () "bourquin" "buʁkˈɛ̃" 156
NPRS_X () "bousquet" "buskˈɛ" 137
NPRS_X () "boutin" "butˈɛ̃" 131
NPRS_X () "bouvet" "buvˈɛ" 158
NPRS_X () "bouvier" "buvjˈe" 147
NPRS_X () "bouygues" "bwˈiɡ" 121
NPRS_X () "bovet" "bovˈɛ" 153
NPRS_X () "bovy" "bovˈi" 164
NPRS_X () "boyd" "bˈɔjd" 130 :LOAN en
NPRS_X () "boyer" "bwajˈe" 126
NPRS_X () "bradford" "bʁadfˈɔʁ" 138 :LOAN en
NPRS_X () "bradley" "bʁadlˈɛ" 121 :LOAN en
NPRS_X () "bradshaw" "bʁadʃˈa" 141 :LOAN en
NPRS_X () "brady" "bʁadˈi" 128 :LOAN en
NPRS_X () "braga" "bʁaɡˈa" 142
NPRS_X () "brahier" "bʁajˈe" 173
NPRS_X () "brahim" "bʁaˈim" 137
NPRS_X () "brahms" "bʁˈam" 136 :LOAN de
NPRS_X () "brandon" "bʁɑ̃dˈɔ̃" 130
NPRS_X () "brandt" "bʁˈɑ̃d" 131 :LOAN de
NPRS_X () "brasilia" "bʁaziljˈa" 143
NPRS_X () "brassard" "bʁasˈaʁ" 173
NPRS_X () "brassens" "bʁasˈɛ̃s" 133
NPRS_X () "brasseur" "bʁasˈœʁ" 165
NPRS_X () "bratislava" "bʁatislavˈa" 141 :LOAN de
NPRS_X () "brazzaville" "bʁadzavˈij" 130
NPRS_X () "breda" "bʁədˈa" 149
NPRS_X () "brel" "bʁˈɛl" 132
NPRS_X () "brennan" "bʁənˈɑ̃" 135 :LOAN en
NPRS_X () "bressuire" "bʁɛsɥˈiʁ" 151
NPRS_X () "brest" "bʁˈɛst" 114
NPRS_X () "bretagne" "bʁətˈaɲ" 99
NPRS_X () "breton" "bʁətˈɔ̃" 136
NPRS_X () "breuillet" "bʁœjˈɛ" 163
NPRS_X () "brian" "bʁijˈɑ̃" 150
NPRS_X () "briand" "bʁijˈɑ̃" 130
NPRS_X () "briançon" "bʁijɑ̃sˈɔ̃" 138
NPRS_X () "briancon" "bʁijɑ̃sˈɔ̃" 163
NPRS_X () "brice" "bʁˈis" 125
NPRS_X () "brichard" "bʁiʃˈaʁ" 173
NPRS_X () "bridget" "bʁidʒˈɛ" 135 :LOAN en
NPRS_X () "brie-comte-robert" "bʁˈi#kˈɔ̃t#ʁɔbˈɛʁ" 166
NPRS_X () "brieuc" "bʁijˈœk" 132
NPRS_X () "brigitte" "bʁiʒˈit" 119
NPRS_X () "brignais" "bʁiɲˈɛ" 158
NPRS_X () "brignoles" "bʁiɲˈɔl" 144
NPRS_X () "brigue" "bʁˈiɡ" 150
NPRS_X () "brioude" "bʁijˈud" 150
NPRS_X () "brisbane" "bʁisbˈan" 133 :LOAN en
NPRS_X () "brisson" "bʁisˈɔ̃" 139
NPRS_X () "brittany" "bʁitanˈi" 134 :LOAN en
NPRS_X () "brive-la-gaillarde" "bʁˈiv#lˈa#ɡajˈaʁd" 154
NPRS_X () "broc" "bʁˈo" 157
NPRS_X () "bron" "bʁˈɔ̃" 139
NPRS_X () "bronx" "bʁˈɔ̃ks" 134
NPRS_X () "brooke" "bʁˈuk" 128 :LOAN en
NPRS_X () "brooklyn" "bʁuklˈɛ̃" 118 :LOAN en
NPRS_X () "broquet" "bʁokˈɛ" 166
NPRS_X () "broye" "bʁˈɔj" 150
NPRS_X () "bruay-la-buissière" "bʁyˈɛ#lˈa#bɥisjˈɛʁ" 161
NPRS_X () "bruay-la-buissiere" "bʁyˈɛ#lˈa#bɥisjˈɛʁ" 186
NPRS_X () "bruay-sur-l'escaut" "bʁyˈɛ#sˈyʁ#lɛskˈo" 169
NPRS_X () "bruce" "bʁˈys" 113 :LOAN en
NPRS_X () "bruges" "bʁˈyʒ" 150
NPRS_X () "brumath" "bʁymˈat" 159
NPRS_X () "brun" "bʁˈœ̃" 138
NPRS_X () "bruneau" "bʁynˈo" 138
NPRS_X () "brunei" "bʁynˈe" 143
NPRS_X () "brunel" "bʁynˈɛl" 141
NPRS_X () "brunet" "bʁynˈɛ" 147
NPRS_X () "brunoy" "bʁynˈɔj" 154
NPRS_X () "brunswick" "bʁynswˈik" 117
NPRS_X () "brussels" "bʁysˈɛl" 130 :LOAN en
NPRS_X () "brutus" "bʁytˈys" 133
NPRS_X () "bruxelles" "bʁysˈɛl" 98
NPRS_X () "bruyère" "bʁɥijˈɛʁ" 163
NPRS_X () "bruyere" "bʁɥijˈɛʁ" 188
NPRS_X () "bruz" "bʁˈyz" 167
NPRS_X () "bry-sur-marne" "bʁˈi#sˈyʁ#mˈaʁn" 166
NPRS_X () "bryan" "bʁijˈan" 123
NPRS_X () "bryant" "bʁijˈɑ̃" 131 :LOAN en
NPRS_X () "bryce" "bʁˈis" 138 :LOAN en
NPRS_X () "brésil" "bʁezˈil" 173
NPRS_X () "bresil" "bʁezˈil" 198
NPRS_X () "brétigny-sur-orge" "bʁetiɲˈi#sˈyʁ#ˈɔʁʒ" 161
NPRS_X () "bretigny-sur-orge" "bʁetiɲˈi#sˈyʁ#ˈɔʁʒ" 186
NPRS_X () "buchanan" "byʃanˈɑ̃" 134 :LOAN en
NPRS_X () "buckingham" "bykɛ̃ɡˈam" 130 :LOAN en
NPRS_X () "buckley" "byklˈɛ" 139 :LOAN en
NPRS_X () "buda" "bydˈa" 156
NPRS_X () "budapest" "bydapˈɛst" 125
NPRS_X () "bugnon" "byɲˈɔ̃" 171
NPRS_X () "buisson" "bɥisˈɔ̃" 158
NPRS_X () "bujard" "byʒˈaʁ" 173
NPRS_X () "bulgarie" "bylɡaʁˈi" 121
NPRS_X () "bulle" "bˈyl" 149
NPRS_X () "bully-les-mines" "bylˈi#lˈɛ#mˈin" 169
NPRS_X () "bultot" "byltˈo" 173
NPRS_X () "burberry" "byʁbɛʁˈi" 144
NPRS_X () "bures-sur-yvette" "bˈyʁ#sˈyʁ#ivˈɛt" 170
NPRS_X () "burgos" "byʁɡˈo" 142
NPRS_X () "burnett" "byʁnˈɛt" 139 :LOAN en
NPRS_X () "burundi" "byʁyndˈi" 172
NPRS_X () "bussigny" "bysiɲˈi" 155
NPRS_X () "bussy-saint-georges" "bysˈi#sˈɛ̃#ʒˈɔʁʒ" 170
NPRS_X () "buxerolles" "byksəʁˈɔl" 171
NPRS_X () "bâle" "bˈal" 122
NPRS_X () "bale" "bˈal" 147
NPRS_X () "bègles" "bˈɛɡl" 143
NPRS_X () "begles" "bˈɛɡl" 168
NPRS_X () "bègue" "bˈɛɡ" 173
NPRS_X () "begue" "bˈɛɡ" 198
NPRS_X () "béatrice" "beatʁˈis" 125
NPRS_X () "beatrice" "beatʁˈis" 150
NPRS_X () "bédard" "bedˈaʁ" 140
NPRS_X () "bedard" "bedˈaʁ" 165
NPRS_X () "bégin" "beʒˈɛ̃" 146
NPRS_X () "begin" "beʒˈɛ̃" 171
NPRS_X () "béguelin" "beɡəlˈɛ̃" 173
NPRS_X () "beguelin" "beɡəlˈɛ̃" 198
NPRS_X () "béland" "belˈɑ̃" 156
NPRS_X () "beland" "belˈɑ̃" 181
NPRS_X () "bélanger" "belɑ̃ʒˈe" 137
NPRS_X () "belanger" "belɑ̃ʒˈe" 162
NPRS_X () "bélisle" "belˈisl" 159
NPRS_X () "belisle" "belˈisl" 184
NPRS_X () "bénédicte" "benedˈikt" 138
NPRS_X () "benedicte" "benedˈikt" 163
NPRS_X () "bérengère" "beʁɑ̃ʒˈɛʁ" 152
NPRS_X () "berengere" "beʁɑ̃ʒˈɛʁ" 177
NPRS_X () "bérubé" "beʁybˈe" 147
NPRS_X () "berube" "beʁybˈe" 172
NPRS_X () "bérénice" "beʁenˈis" 138
NPRS_X () "berenice" "beʁenˈis" 163
NPRS_X () "béthune" "betˈyn" 135
NPRS_X () "bethune" "betˈyn" 160
NPRS_X () "bévilard" "bevilˈaʁ" 157
NPRS_X () "bevilard" "bevilˈaʁ" 182
NPRS_X () "béziers" "bezjˈe" 124
NPRS_X () "beziers" "bezjˈe" 149
NPRS_X () "cabestany" "kabɛstanˈi" 158
NPRS_X () "cabriès" "kabʁijˈɛ" 165
NPRS_X () "cabries" "kabʁijˈɛ" 190
NPRS_X () "cachan" "kaʃˈɑ̃" 144
NPRS_X () "caen" "kˈɛn" 112
NPRS_X () "cagnes-sur-mer" "kˈaɲ#sˈyʁ#mˈɛʁ" 155
NPRS_X () "cahors" "kaˈɔʁ" 160
NPRS_X () "cailler" "kajˈe" 150
NPRS_X () "cain" "kˈɛ̃" 133 :LOAN en
NPRS_X () "caire" "kˈɛʁ" 117
NPRS_X () "caitlin" "kɛtlˈɛ̃" 139 :LOAN en
NPRS_X () "calais" "kalˈɛ" 125
NPRS_X () "calcutta" "kalkytˈa" 137
NPRS_X () "caldwell" "kaldwˈɛl" 138 :LOAN en
NPRS_X () "californie" "kalifɔʁnˈi" 150
NPRS_X () "callahan" "kalaˈɑ̃" 140 :LOAN en
NPRS_X () "callens" "kalˈɑ̃" 173
NPRS_X () "calmy-rey" "kalmˈi#ʁˈɛ" 150
NPRS_X () "caluire-et-cuire" "kalɥˈiʁ#ˈɛ#kɥˈiʁ" 156
NPRS_X () "calvin" "kalvˈɛ̃" 122
NPRS_X () "camargue" "kamˈaʁɡ" 136
NPRS_X () "cambier" "kɑ̃bjˈe" 159
NPRS_X () "cambodge" "kɑ̃bˈɔdʒ" 123
NPRS_X () "cambrai" "kɑ̃bʁˈe" 129
NPRS_X () "cambridge" "kɑ̃bʁˈidʒ" 119 :LOAN en
NPRS_X () "camden" "kamdˈɛn" 138 :LOAN en
NPRS_X () "cameroon" "kaməʁwˈɔ̃" 141 :LOAN en
NPRS_X () "cameroun" "kaməʁˈun" 112
NPRS_X () "camilla" "kamijˈa" 136 :LOAN it
NPRS_X () "camille" "kamˈij" 111
NPRS_X () "campbell" "kɑ̃pbˈɛl" 120 :LOAN en
NPRS_X () "camus" "kamˈy" 130
NPRS_X () "canaan" "kanaˈɑ̃" 144
NPRS_X () "canada" "kanadˈa" 116
NPRS_X () "candaux" "kɑ̃dˈo" 173
NPRS_X () "canet-en-roussillon" "kanˈɛ#ˈɛn#ʁusijˈɔ̃" 169
NPRS_X () "cannes" "kˈan" 117
NPRS_X () "canteleu" "kɑ̃təlˈø" 157
NPRS_X () "capbreton" "kapbʁətˈɔ̃" 153
NPRS_X () "capella" "kapɛlˈa" 143
NPRS_X () "capelle" "kapˈɛl" 147
NPRS_X () "cappelle-la-grande" "kapˈɛl#lˈa#ɡʁˈɑ̃d" 172
NPRS_X () "capucine" "kapysˈin" 171
NPRS_X () "carabacel" "kaʁabasˈɛl" 170
NPRS_X () "caracalla" "kaʁakalˈa" 150
NPRS_X () "caracas" "kaʁakˈa" 132
NPRS_X () "carcassonne" "kaʁkasˈon" 123
NPRS_X () "cardiff" "kaʁdˈif" 131 :LOAN en
NPRS_X () "cardon" "kaʁdˈɔ̃" 169
NPRS_X () "carhaix-plouguer" "kaʁˈɛ#pluɡˈe" 172
NPRS_X () "carine" "kaʁˈin" 169
NPRS_X () "carl" "kˈaʁl" 151
NPRS_X () "carla" "kaʁlˈa" 121
NPRS_X () "carlier" "kaʁljˈe" 146
NPRS_X () "carlisle" "kaʁlˈisl" 139 :LOAN en
NPRS_X () "carlo" "kaʁlˈo" 115 :LOAN it
NPRS_X () "carlos" "kaʁlˈo" 112
NPRS_X () "carlson" "kaʁlsˈɔ̃" 136 :LOAN en
NPRS_X () "carmaux" "kaʁmˈo" 149
NPRS_X () "carmen" "kaʁmˈɛn" 163
NPRS_X () "carnoux-en-provence" "kaʁnˈu#ˈɛn#pʁovˈɑ̃s" 174
NPRS_X () "carole" "kaʁˈɔl" 133
NPRS_X () "caroline" "kaʁolˈin" 117
NPRS_X () "carolyn" "kaʁolˈɛ̃" 136 :LOAN en
NPRS_X () "caron" "kaʁˈɔ̃" 172
NPRS_X () "carouge" "kaʁˈuʒ" 149
NPRS_X () "carpentier" "kaʁpɑ̃tjˈe" 173
NPRS_X () "carpentras" "kaʁpɑ̃tʁˈa" 138
NPRS_X () "carquefou" "kaʁkəfˈu" 147
NPRS_X () "carqueiranne" "kaʁkɛʁˈan" 159
NPRS_X () "carraud" "kaʁˈo" 163
NPRS_X () "carraux" "kaʁˈo" 173
NPRS_X () "carre" "kˈaʁ" 154
NPRS_X () "carrefour" "kaʁəfˈuʁ" 143
NPRS_X () "carrie" "kaʁˈi" 127 :LOAN en
NPRS_X () "carrier" "kaʁjˈe" 140
NPRS_X () "carrières-sous-poissy" "kaʁjˈɛʁ#sˈu#pwasˈi" 166
NPRS_X () "carrieres-sous-poissy" "kaʁjˈɛʁ#sˈu#pwasˈi" 191
NPRS_X () "carrières-sur-seine" "kaʁjˈɛʁ#sˈyʁ#sˈɛn" 168
NPRS_X () "carrieres-sur-seine" "kaʁjˈɛʁ#sˈyʁ#sˈɛn" 193
NPRS_X () "carroll" "kaʁˈɔl" 133 :LOAN en
NPRS_X () "carron" "kaʁˈɔ̃" 162
NPRS_X () "carros" "kaʁˈo" 153
NPRS_X () "carson" "kaʁsˈɔ̃" 129 :LOAN en
NPRS_X () "carthage" "kaʁtˈaʒ" 128
NPRS_X () "cartier" "kaʁtjˈe" 123
NPRS_X () "cartigny" "kaʁtiɲˈi" 157
NPRS_X () "carton" "kaʁtˈɔ̃" 147
NPRS_X () "carvin" "kaʁvˈɛ̃" 154
NPRS_X () "casey" "kazˈɛ" 125 :LOAN en
NPRS_X () "cassandra" "kasɑ̃dʁˈa" 135
NPRS_X () "cassart" "kasˈaʁ" 173
NPRS_X () "cassidy" "kasidˈi" 134 :LOAN en
NPRS_X () "cassini" "kasinˈi" 141
NPRS_X () "cassis" "kasˈis" 144
NPRS_X () "castanet-tolosan" "kastanˈɛ#tolozˈɑ̃" 169
NPRS_X () "castelginest" "kastɛlʒinˈɛst" 171
NPRS_X () "castellane" "kastɛlˈan" 174
NPRS_X () "castelnau-le-lez" "kastɛlnˈo#lˈɛ#lˈe" 164
NPRS_X () "castelnaudary" "kastɛlnodaʁˈi" 144
NPRS_X () "castelsarrasin" "kastɛlsaʁazˈɛ̃" 158
NPRS_X () "castres" "kˈastʁ" 129
NPRS_X () "castries" "kastʁˈi" 144
NPRS_X () "cathay" "katˈɛ" 155
NPRS_X () "catherine" "katʁˈin" 106
NPRS_X () "cathy" "katˈi" 129
NPRS_X () "catia" "kasjˈa" 157
NPRS_X () "cattin" "katˈɛ̃" 167
NPRS_X () "caudan" "kodˈɑ̃" 167
NPRS_X () "caudebec-lès-elbeuf" "kodəbˈɛk#lˈɛ#ɛlbˈœf" 170
NPRS_X () "caudebec-les-elbeuf" "kodəbˈɛk#lˈɛ#ɛlbˈœf" 195
NPRS_X () "caudron" "kodʁˈɔ̃" 158
NPRS_X () "caudry" "kodʁˈi" 158
NPRS_X () "caux" "kˈo" 142
NPRS_X () "cavaillon" "kavajˈɔ̃" 161
NPRS_X () "cecilia" "səsiljˈa" 134 :LOAN it
NPRS_X () "cedric" "sedʁˈik" 138
NPRS_X () "cenon" "sənˈɔ̃" 162
NPRS_X () "cerberus" "sɛʁbəʁˈys" 154
NPRS_X () "ceret" "səʁˈɛ" 172
NPRS_X () "cergy" "sɛʁʒˈi" 132
NPRS_X () "cergy-pontoise" "sɛʁʒˈi#pɔ̃twˈaz" 141
NPRS_X () "cernay" "sɛʁnˈɛ" 150
NPRS_X () "cernier" "sɛʁnjˈe" 157
NPRS_X () "cervin" "sɛʁvˈɛ̃" 150
NPRS_X () "cesson" "sɛsˈɔ̃" 146
NPRS_X () "cesson-sévigné" "sɛsˈɔ̃#seviɲˈe" 166
NPRS_X () "cesson-sevigne" "sɛsˈɔ̃#seviɲˈe" 191
NPRS_X () "cestas" "sɛstˈa" 162
NPRS_X () "ceuta" "søtˈa" 141
NPRS_X () "chablais" "ʃablˈɛ" 148
NPRS_X () "chablis" "ʃablˈi" 150
NPRS_X () "chabot" "ʃabˈo" 155
NPRS_X () "chadwick" "ʃadwˈik" 139 :LOAN en
NPRS_X () "chalais" "ʃalˈɛ" 153
NPRS_X () "challans" "ʃalˈɑ̃" 164
NPRS_X () "chalon-sur-saône" "ʃalˈɔ̃#sˈyʁ#sˈon" 155
NPRS_X () "chalon-sur-saone" "ʃalˈɔ̃#sˈyʁ#sˈon" 180
NPRS_X () "cham" "ʃˈam" 131 :LOAN de
NPRS_X () "chamalières" "ʃamaljˈɛʁ" 157
NPRS_X () "chamalieres" "ʃamaljˈɛʁ" 182
NPRS_X () "chambly" "ʃɑ̃blˈi" 138
NPRS_X () "chambray-lès-tours" "ʃɑ̃bʁˈɛ#lˈɛ#tˈuʁ" 169
NPRS_X () "chambray-les-tours" "ʃɑ̃bʁˈɛ#lˈɛ#tˈuʁ" 194
NPRS_X () "chambéry" "ʃɑ̃beʁˈi" 126
NPRS_X () "chambery" "ʃɑ̃beʁˈi" 151
NPRS_X () "chamonix" "ʃamɔnˈi" 134
NPRS_X () "chamonix-mont-blanc" "ʃamonˈiks#mˈɔ̃#blˈɑ̃" 170
NPRS_X () "chamoson" "ʃamozˈɔ̃" 156
NPRS_X () "champagne" "ʃɑ̃pˈaɲ" 125
NPRS_X () "champagnole" "ʃɑ̃paɲˈɔl" 161
NPRS_X () "champigny-sur-marne" "ʃɑ̃piɲˈi#sˈyʁ#mˈaʁn" 150
NPRS_X () "champs-sur-marne" "ʃˈɑ̃#sˈyʁ#mˈaʁn" 160
NPRS_X () "champs-élysées" "ʃɑ̃zelizˈe" 150
NPRS_X () "champs-elysees" "ʃɑ̃zelizˈe" 175
NPRS_X () "champéry" "ʃɑ̃peʁˈi" 150
NPRS_X () "champery" "ʃɑ̃peʁˈi" 175
NPRS_X () "chancy" "ʃɑ̃sˈi" 157
NPRS_X () "chanel" "ʃanˈɛl" 125
NPRS_X () "chantal" "ʃɑ̃tˈal" 122
NPRS_X () "chanteloup-les-vignes" "ʃɑ̃təlˈu#lˈɛ#vˈiɲ" 171
NPRS_X () "chantepie" "ʃɑ̃təpˈi" 160
NPRS_X () "chantilly" "ʃɑ̃tijˈi" 147
NPRS_X () "chantonnay" "ʃɑ̃tonˈɛ" 159
NPRS_X () "chapelle" "ʃapˈɛl" 140
NPRS_X () "chaplin" "ʃaplˈɛ̃" 129 :LOAN en
NPRS_X () "chaponost" "ʃaponˈɔst" 170
NPRS_X () "chappuis" "ʃapɥˈi" 149
NPRS_X () "chapuis" "ʃapɥˈi" 145
NPRS_X () "chapuisat" "ʃapɥizˈa" 150
NPRS_X () "charbonneau" "ʃaʁbonˈo" 135
NPRS_X () "chardonne" "ʃaʁdˈon" 156
NPRS_X () "charente" "ʃaʁˈɑ̃t" 122
NPRS_X () "charenton-le-pont" "ʃaʁɑ̃tˈɔ̃#lˈɛ#pˈɔ̃" 159
NPRS_X () "charest" "ʃaʁˈɛst" 123
NPRS_X () "charette" "ʃaʁˈɛt" 138
NPRS_X () "charlemagne" "ʃaʁləmˈaɲ" 125
NPRS_X () "charleroi" "ʃaʁləʁwˈa" 122
NPRS_X () "charles" "ʃˈaʁl" 96
NPRS_X () "charleville-mézières" "ʃaʁləvˈil#mezjˈɛʁ" 154
NPRS_X () "charleville-mezieres" "ʃaʁləvˈil#mezjˈɛʁ" 179
NPRS_X () "charley" "ʃaʁlˈɛ" 141
NPRS_X () "charlie" "ʃaʁlˈi" 151
NPRS_X () "charlier" "ʃaʁljˈe" 142
NPRS_X () "charline" "ʃaʁlˈin" 145
NPRS_X () "charlotte" "ʃaʁlˈɔt" 119
NPRS_X () "charlton" "ʃaʁltˈɔ̃" 139 :LOAN en
NPRS_X () "charly" "ʃaʁlˈi" 136
NPRS_X () "charmey" "ʃaʁmˈɛ" 157
NPRS_X () "charnay-lès-mâcon" "ʃaʁnˈɛ#lˈɛ#makˈɔ̃" 174
NPRS_X () "charnay-les-macon" "ʃaʁnˈɛ#lˈɛ#makˈɔ̃" 199
NPRS_X () "charpentier" "ʃaʁpɑ̃tjˈe" 150
NPRS_X () "charpié" "ʃaʁpjˈe" 173
NPRS_X () "charpie" "ʃaʁpjˈe" 198
NPRS_X () "charrat" "ʃaʁˈa" 157
NPRS_X () "charrier" "ʃaʁjˈe" 163
NPRS_X () "charron" "ʃaʁˈɔ̃" 161
NPRS_X () "chartier" "ʃaʁtjˈe" 137
NPRS_X () "chartrand" "ʃaʁtʁˈɑ̃" 149
NPRS_X () "chartres" "ʃˈaʁtʁ" 123
NPRS_X () "chartres-de-bretagne" "ʃˈaʁtʁ#dˈɛ#bʁətˈaɲ" 174
NPRS_X () "charvieu-chavagneux" "ʃaʁvjˈø#ʃavaɲˈø" 172
NPRS_X () "chasseral" "ʃasəʁˈal" 150
NPRS_X () "chassieu" "ʃasjˈø" 162
NPRS_X () "chatham" "ʃatˈam" 139 :LOAN en
NPRS_X () "chatou" "ʃatˈu" 149
NPRS_X () "chatriand" "ʃatʁijˈɑ̃" 173
NPRS_X () "chatriant" "ʃatʁijˈɑ̃" 173
NPRS_X () "chaudet" "ʃodˈɛ" 167
NPRS_X () "chaumont" "ʃomˈɔ̃" 132
NPRS_X () "chauny" "ʃonˈi" 150
NPRS_X () "chauveau" "ʃovˈo" 141
NPRS_X () "chauvet" "ʃovˈɛ" 143
NPRS_X () "chauvigny" "ʃoviɲˈi" 157
NPRS_X () "chauvin" "ʃovˈɛ̃" 163
NPRS_X () "chavannes" "ʃavˈan" 148
NPRS_X () "chavannes-le-veyron" "ʃavˈan#lˈɛ#vɛʁˈɔ̃" 157
NPRS_X () "chaville" "ʃavˈij" 155
NPRS_X () "chavornay" "ʃavɔʁnˈɛ" 156
NPRS_X () "chelles" "ʃˈɛl" 143
NPRS_X () "chelsea" "ʃɛlsˈa" 111 :LOAN en
NPRS_X () "chenaux" "ʃənˈo" 173
NPRS_X () "chengdu" "ʃɑ̃ɡdˈy" 147
NPRS_X () "chennevières-sur-marne" "ʃɛnəvjˈɛʁ#sˈyʁ#mˈaʁn" 164
NPRS_X () "chennevieres-sur-marne" "ʃɛnəvjˈɛʁ#sˈyʁ#mˈaʁn" 189
NPRS_X () "chenôve" "ʃənˈov" 163
NPRS_X () "chenove" "ʃənˈov" 188
NPRS_X () "cherbourg" "ʃɛʁbˈuʁ" 128
NPRS_X () "chermignon-d'en haut" "ʃɛʁmiɲˈɔ̃#dˈɛn ʰˈo" 156
NPRS_X () "cheryl" "ʃɛʁˈil" 135 :LOAN en
NPRS_X () "cheseaux" "ʃəzˈo" 156
NPRS_X () "cheseaux-noréaz" "ʃəzˈo#noʁeˈaz" 157
NPRS_X () "cheseaux-noreaz" "ʃəzˈo#noʁeˈaz" 182
NPRS_X () "chevalier" "ʃəvaljˈe" 131
NPRS_X () "chevalley" "ʃəvalˈɛ" 161
NPRS_X () "chevallier" "ʃəvaljˈe" 140
NPRS_X () "chevigny-saint-sauveur" "ʃəviɲˈi#sˈɛ̃#sovˈœʁ" 170
NPRS_X () "chevilly" "ʃəvijˈi" 155
NPRS_X () "chevilly-larue" "ʃəvijˈi#laʁˈy" 163
NPRS_X () "chevrolet" "ʃəvʁolˈɛ" 131
NPRS_X () "chexbres" "ʃˈɛksbʁ" 157
NPRS_X () "chiapas" "ʃjapˈa" 147
NPRS_X () "chiba" "ʃibˈa" 150
NPRS_X () "chicago" "ʃikaɡˈo" 107 :LOAN en
NPRS_X () "chili" "ʃilˈi" 173
NPRS_X () "chillon" "ʃijˈɔ̃" 150
NPRS_X () "chilly-mazarin" "ʃilˈi#mazaʁˈɛ̃" 164
NPRS_X () "chinon" "ʃinˈɔ̃" 171
NPRS_X () "chippis" "ʃipˈi" 157
NPRS_X () "chirac" "ʃiʁˈak" 116
NPRS_X () "chloe" "klˈo" 130 :LOAN en
NPRS_X () "chloé" "kloˈe" 119
NPRS_X () "chloe" "kloˈe" 144
NPRS_X () "choisy-le-roi" "ʃwazˈi#lˈɛ#ʁwˈa" 158
NPRS_X () "cholet" "kolˈɛ" 133
NPRS_X () "chongqing" "kɔ̃ɡkˈiŋ" 152
NPRS_X () "chopard" "ʃopˈaʁ" 150
NPRS_X () "chopin" "ʃopˈɛ̃" 135
NPRS_X () "chouinard" "ʃwinˈaʁ" 150
NPRS_X () "choulex" "ʃulˈɛks" 157
NPRS_X () "chris" "kʁˈi" 103 :LOAN en
NPRS_X () "christelle" "kʁistˈɛl" 137
NPRS_X () "christiaens" "kʁistjaˈɛ̃" 172
NPRS_X () "christiane" "kʁistjˈan" 125
NPRS_X () "christianne" "kʁistjˈan" 173
NPRS_X () "christina" "kʁistinˈa" 128
NPRS_X () "christine" "kʁistˈin" 112
NPRS_X () "christophe" "kʁistˈɔf" 106
NPRS_X () "christopher" "kʁistofˈe" 119
NPRS_X () "chrysler" "kʁizlˈe" 127 :LOAN en
NPRS_X () "chrétien" "kʁetjˈɛ̃" 151
NPRS_X () "chretien" "kʁetjˈɛ̃" 176
NPRS_X () "chung" "ʃˈuŋ" 134 :LOAN en
NPRS_X () "churchill" "ʃyʁʃˈil" 124 :LOAN en
NPRS_X () "chutes-lavie" "ʃˈyt#lavˈi" 171
NPRS_X () "chypre" "ʃˈipʁ" 161
NPRS_X () "châlette-sur-loing" "ʃalˈɛt#sˈyʁ#lwˈɛ̃" 167
NPRS_X () "chalette-sur-loing" "ʃalˈɛt#sˈyʁ#lwˈɛ̃" 192
NPRS_X () "châlons-en-champagne" "ʃalˈɔ̃#ˈɛn#ʃɑ̃pˈaɲ" 154
NPRS_X () "chalons-en-champagne" "ʃalˈɔ̃#ˈɛn#ʃɑ̃pˈaɲ" 179
NPRS_X () "château-d'oex" "ʃatˈo#doˈɛks" 156
NPRS_X () "chateau-d'oex" "ʃatˈo#doˈɛks" 181
NPRS_X () "château-d'olonne" "ʃatˈo#dolˈɔn" 167
NPRS_X () "chateau-d'olonne" "ʃatˈo#dolˈɔn" 192
NPRS_X () "château-gontier" "ʃatˈo#ɡɔ̃tjˈe" 168
NPRS_X () "chateau-gontier" "ʃatˈo#ɡɔ̃tjˈe" 193
NPRS_X () "château-thierry" "ʃatˈo#tjɛeʁˈi" 166
NPRS_X () "chateau-thierry" "ʃatˈo#tjɛeʁˈi" 191
NPRS_X () "châteaubriant" "ʃatobʁijˈɑ̃" 168
NPRS_X () "chateaubriant" "ʃatobʁijˈɑ̃" 193
NPRS_X () "châteaudun" "ʃatodˈœ̃" 149
NPRS_X () "chateaudun" "ʃatodˈœ̃" 174
NPRS_X () "châteauneuf-les-martigues" "ʃatonˈœf#lˈɛ#maʁtˈiɡ" 169
NPRS_X () "chateauneuf-les-martigues" "ʃatonˈœf#lˈɛ#maʁtˈiɡ" 194
NPRS_X () "châteauneuf-sur-loire" "ʃatonˈœf#sˈyʁ#lwˈaʁ" 173
NPRS_X () "chateauneuf-sur-loire" "ʃatonˈœf#sˈyʁ#lwˈaʁ" 198
NPRS_X () "châteaurenard" "ʃatoʁənˈaʁ" 155
NPRS_X () "chateaurenard" "ʃatoʁənˈaʁ" 180
NPRS_X () "châteauroux" "ʃatoʁˈu" 134
NPRS_X () "chateauroux" "ʃatoʁˈu" 159
NPRS_X () "châtel-saint-denis" "ʃatˈɛl#sˈɛ̃#dənˈi" 156
NPRS_X () "chatel-saint-denis" "ʃatˈɛl#sˈɛ̃#dənˈi" 181
NPRS_X () "châtellerault" "ʃatɛləʁˈo" 147
NPRS_X () "chatellerault" "ʃatɛləʁˈo" 172
NPRS_X () "châtenay-malabry" "ʃatənˈɛ#malabʁˈi" 158
NPRS_X () "chatenay-malabry" "ʃatənˈɛ#malabʁˈi" 183
NPRS_X () "châtillon" "ʃatijˈɔ̃" 133
NPRS_X () "chatillon" "ʃatijˈɔ̃" 158
NPRS_X () "chécy" "ʃesˈi" 171
NPRS_X () "checy" "ʃesˈi" 196
NPRS_X () "chéserex" "ʃezəʁˈɛks" 157
NPRS_X () "cheserex" "ʃezəʁˈɛks" 182
NPRS_X () "chézard-saint-martin" "ʃezˈaʁ#sˈɛ̃#maʁtˈɛ̃" 157
NPRS_X () "chezard-saint-martin" "ʃezˈaʁ#sˈɛ̃#maʁtˈɛ̃" 182
NPRS_X () "chêne-bougeries" "ʃˈɛn#buʒəʁˈi" 155
NPRS_X () "chene-bougeries" "ʃˈɛn#buʒəʁˈi" 180
NPRS_X () "chêne-bourg" "ʃˈɛn#bˈuʁ" 155
NPRS_X () "chene-bourg" "ʃˈɛn#bˈuʁ" 180
NPRS_X () "cimiez" "simjˈe" 157
NPRS_X () "cincinnati" "sɛ̃sinatˈi" 128 :LOAN en
NPRS_X () "cindy" "sɛ̃dˈi" 126
NPRS_X () "cinq avenues" "sˈɛ̃k avənˈy" 167
NPRS_X () "citroën" "sitʁɔˈɛn" 124
NPRS_X () "citroen" "sitʁɔˈɛn" 149
NPRS_X () "claes" "klˈa" 154
NPRS_X () "claessens" "klesˈɑ̃" 163
NPRS_X () "claeys" "kleˈɛ" 155
NPRS_X () "claire" "klˈɛʁ" 112
NPRS_X () "claix" "klˈɛ" 157
NPRS_X () "clamart" "klamˈaʁ" 141
NPRS_X () "clara" "klaʁˈa" 118
NPRS_X () "clare" "klˈaʁ" 134 :LOAN en
NPRS_X () "clarisse" "klaʁˈis" 146
NPRS_X () "clark" "klˈaʁk" 113 :LOAN en
NPRS_X () "clarke" "klˈaʁk" 121 :LOAN en
NPRS_X () "claude" "klˈod" 112
NPRS_X () "claudette" "klodˈɛt" 143
NPRS_X () "claudia" "klodjˈa" 122 :LOAN de
NPRS_X () "claudine" "klodˈin" 131
NPRS_X () "claudio" "klodjˈo" 122 :LOAN it
NPRS_X () "claudius" "klodjˈys" 138 :LOAN de
NPRS_X () "claudy" "klodˈi" 154
NPRS_X () "claus" "klˈo" 138 :LOAN de
NPRS_X () "claye-souilly" "klˈɛj#sujˈi" 169
NPRS_X () "clayton" "klɛjtˈɔ̃" 130 :LOAN en
NPRS_X () "clerc" "klˈɛʁ" 150
NPRS_X () "clermont" "klɛʁmˈɔ̃" 115
NPRS_X () "clermont-ferrand" "klɛʁmˈɔ̃#fɛʁˈɑ̃" 143
NPRS_X () "cleveland" "kləvəlˈɑ̃" 121 :LOAN en
NPRS_X () "clichy" "kliʃˈi" 126
NPRS_X () "clichy-sous-bois" "kliʃˈi#sˈu#bwˈa" 160
NPRS_X () "clifford" "klifˈɔʁ" 134 :LOAN en
NPRS_X () "clinton" "klɛ̃tˈɔ̃" 111 :LOAN en
NPRS_X () "clio" "kliˈo" 128
NPRS_X () "clive" "klˈiv" 132 :LOAN en
NPRS_X () "clooney" "klunˈɛ" 131 :LOAN en
NPRS_X () "close" "klˈoz" 129
NPRS_X () "closset" "klosˈɛ" 173
NPRS_X () "cloutier" "klutjˈe" 157
NPRS_X () "cloé" "kloˈe" 157
NPRS_X () "cloe" "kloˈe" 182
NPRS_X () "cluses" "klˈyz" 164
NPRS_X () "clyde" "klˈid" 133
NPRS_X () "clémence" "klemˈɑ̃s" 162
NPRS_X () "clemence" "klemˈɑ̃s" 187
NPRS_X () "clément" "klemˈɑ̃" 143
NPRS_X () "clement" "klemˈɑ̃" 168
NPRS_X () "clémentine" "klemɑ̃tˈin" 171
NPRS_X () "clementine" "klemɑ̃tˈin" 196
NPRS_X () "cobb" "kˈɔb" 136 :LOAN en
NPRS_X () "cognac" "kɔɲˈak" 163
NPRS_X () "cogolin" "koɡolˈɛ̃" 152
NPRS_X () "cohen" "koˈɛn" 120
NPRS_X () "coigny" "kwaɲˈi" 159
NPRS_X () "coimbra" "kwɛ̃bʁˈa" 151
NPRS_X () "cointrin" "kwɛ̃tʁˈɛ̃" 150
NPRS_X () "coire" "kwˈaʁ" 150
NPRS_X () "colas" "kolˈa" 158
NPRS_X () "coleman" "kɔləmˈɑ̃" 132 :LOAN en
NPRS_X () "colette" "kolˈɛt" 125
NPRS_X () "colin" "kɔlˈɛ̃" 126
NPRS_X () "coline" "kolˈin" 142
NPRS_X () "colinet" "kolinˈɛ" 162
NPRS_X () "collard" "kolˈaʁ" 173
NPRS_X () "collart" "kolˈaʁ" 164
NPRS_X () "collet" "kɔlˈɛ" 146
NPRS_X () "collette" "kɔlˈɛt" 157
NPRS_X () "collignon" "kɔliɲˈɔ̃" 158
NPRS_X () "collin" "kolˈɛ̃" 173
NPRS_X () "collombey" "kolɔ̃bˈɛ" 156
NPRS_X () "colmar" "kɔlmˈaʁ" 125
NPRS_X () "cologne" "kolˈɔɲ" 150
NPRS_X () "colombes" "kolˈɔ̃b" 149
NPRS_X () "colombie" "kolɔ̃bˈi" 111
NPRS_X () "colomiers" "kolomjˈe" 140
NPRS_X () "colot" "kolˈo" 173
NPRS_X () "colson" "kɔlsˈɔ̃" 147
NPRS_X () "columbia" "kɔlœ̃bjˈa" 124 :LOAN en
NPRS_X () "columbus" "kɔlœ̃bˈys" 129 :LOAN en
NPRS_X () "combs-la-ville" "kˈɔ̃b#lˈa#vˈil" 162
NPRS_X () "comines" "komˈin" 150
NPRS_X () "comman" "komˈɑ̃" 156
NPRS_X () "comment" "kɔmˈɑ̃" 119
NPRS_X () "commentry" "komɑ̃tʁˈi" 158
NPRS_X () "commercy" "komɛʁsˈi" 149
NPRS_X () "como" "komˈo" 133 :LOAN it
NPRS_X () "comores" "komˈɔʁ" 133
NPRS_X () "compiègne" "kɔ̃pjˈɛɲ" 128
NPRS_X () "compiegne" "kɔ̃pjˈɛɲ" 153
NPRS_X () "compère" "kɔ̃pˈɛʁ" 173
NPRS_X () "compere" "kɔ̃pˈɛʁ" 198
NPRS_X () "comte" "kˈɔ̃t" 130
NPRS_X () "conakry" "konakʁˈi" 133
NPRS_X () "concarneau" "kɔ̃kaʁnˈo" 142
NPRS_X () "condom" "kɔ̃dˈɔm" 148
NPRS_X () "condé-sur-l'escaut" "kɔ̃dˈe#sˈyʁ#lɛskˈo" 170
NPRS_X () "conde-sur-l'escaut" "kɔ̃dˈe#sˈyʁ#lɛskˈo" 195
NPRS_X () "confignon" "kɔ̃fiɲˈɔ̃" 156
NPRS_X () "conflans-sainte-honorine" "kɔ̃flˈɑ̃#sˈɛ̃t#onoʁˈin" 157
NPRS_X () "confucius" "kɔ̃fysjˈys" 138
NPRS_X () "connecticut" "konɛktikˈy" 128 :LOAN en
NPRS_X () "conner" "konˈe" 141 :LOAN en
NPRS_X () "connor" "konˈɔʁ" 127 :LOAN en
NPRS_X () "conrad" "kɔ̃ʁˈad" 124
NPRS_X () "constance" "kɔ̃stˈɑ̃s" 128
NPRS_X () "constant" "kɔ̃stˈɑ̃" 127
NPRS_X () "constantin" "kɔ̃stɑ̃tˈɛ̃" 123
NPRS_X () "constantine" "kɔ̃stɑ̃tˈin" 126
NPRS_X () "constantinople" "kɔ̃stɑ̃tinˈɔpl" 120
NPRS_X () "conthey" "kɔ̃tˈɛ" 155
NPRS_X () "conway" "kɔ̃wˈɛ" 136 :LOAN en
NPRS_X () "cooke" "kˈuk" 141 :LOAN en
NPRS_X () "coop" "kɔˈɔp" 127
NPRS_X () "copenhague" "kopɛnˈaɡ" 124
NPRS_X () "coppens" "kopˈɑ̃" 152
NPRS_X () "coppet" "kopˈɛ" 155
NPRS_X () "coralie" "koʁalˈi" 138
NPRS_X () "coraline" "koʁalˈin" 150
NPRS_X () "corbas" "kɔʁbˈa" 160
NPRS_X () "corbat" "kɔʁbˈa" 173
NPRS_X () "corbeil-essonnes" "kɔʁbˈɛj#ɛsˈon" 156
NPRS_X () "corboz" "kɔʁbˈoz" 173
NPRS_X () "corbusier" "kɔʁbyzjˈe" 139
NPRS_X () "corcelles-le-jorat" "kɔʁsˈɛl#lˈɛ#ʒoʁˈa" 157
NPRS_X () "cordier" "kɔʁdjˈe" 152
NPRS_X () "corentin" "koʁɑ̃tˈɛ̃" 135
NPRS_X () "corey" "koʁˈɛ" 130 :LOAN en
NPRS_X () "corgémont" "kɔʁʒemˈɔ̃" 157
NPRS_X () "corgemont" "kɔʁʒemˈɔ̃" 182
NPRS_X () "corine" "koʁˈin" 150
NPRS_X () "corinne" "koʁˈin" 127
NPRS_X () "corleone" "kɔʁlˈɔn" 140 :LOAN it
NPRS_X () "corman" "kɔʁmˈɑ̃" 152
NPRS_X () "cormeilles-en-parisis" "kɔʁmˈɛj#ˈɛn#paʁizˈi" 162
NPRS_X () "cormier" "kɔʁmjˈe" 151
NPRS_X () "corminboeuf" "kɔʁminbˈœf" 157
NPRS_X () "cornaux" "kɔʁnˈo" 157
NPRS_X () "cornavin" "kɔʁnavˈɛ̃" 150
NPRS_X () "cornelius" "kɔʁnəljˈys" 135 :LOAN de
NPRS_X () "cornet" "kɔʁnˈɛ" 146
NPRS_X () "cornez" "kɔʁnˈe" 173
NPRS_X () "cornil" "kɔʁnˈil" 156
NPRS_X () "cornut" "kɔʁnˈy" 173
NPRS_X () "cornuz" "kɔʁnˈyz" 173
NPRS_X () "corpataux" "kɔʁpatˈo" 173
NPRS_X () "corse" "kˈɔʁs" 149
NPRS_X () "corsica" "kɔʁsikˈa" 135 :LOAN it
NPRS_X () "corsier" "kɔʁsjˈe" 157
NPRS_X () "cortaillod" "kɔʁtajˈo" 156
NPRS_X () "corte" "kˈɔʁt" 153
NPRS_X () "cory" "koʁˈi" 132 :LOAN en
NPRS_X () "cosandey" "kozɑ̃dˈɛ" 173
NPRS_X () "cosendey" "kosɑ̃dˈɛ" 173
NPRS_X () "cosne-cours-sur-loire" "kˈɔn#kˈuʁ#sˈyʁ#lwˈaʁ" 169
NPRS_X () "cossonay" "kosonˈɛ" 156
NPRS_X () "cossy" "kosˈi" 173
NPRS_X () "costa" "kɔstˈa" 137
NPRS_X () "coste" "kˈɔst" 161
NPRS_X () "cotonou" "kotonˈu" 137
NPRS_X () "couchepin" "kuʃəpˈɛ̃" 150
NPRS_X () "coudekerque-branche" "kudkˈɛʁk#bʁˈɑ̃ʃ" 161
NPRS_X () "coulaines" "kulˈɛn" 165
NPRS_X () "coulombe" "kulˈɔ̃b" 156
NPRS_X () "coulommiers" "kulomjˈe" 148
NPRS_X () "coulon" "kulˈɔ̃" 145
NPRS_X () "coulounieix-chamiers" "kulunjˈɛ#ʃamjˈe" 171
NPRS_X () "courbevoie" "kuʁbəvwˈa" 136
NPRS_X () "courcouronnes" "kuʁkuʁˈon" 156
NPRS_X () "courfaivre" "kuʁfˈɛvʁ" 157
NPRS_X () "courgenay" "kuʁʒənˈɛ" 157
NPRS_X () "cournon-d'auvergne" "kuʁnˈɔ̃#dovˈɛʁɲ" 164
NPRS_X () "courrendlin" "kuʁɑ̃dlˈɛ̃" 157
NPRS_X () "courrières" "kuʁjˈɛʁ" 160
NPRS_X () "courrieres" "kuʁjˈɛʁ" 185
NPRS_X () "courroux" "kuʁˈu" 156
NPRS_X () "court" "kˈuʁ" 114
NPRS_X () "courtelary" "kuʁtəlaʁˈi" 157
NPRS_X () "courtney" "kuʁtnˈɛ" 134 :LOAN en
NPRS_X () "courtois" "kuʁtwˈa" 146
NPRS_X () "courtrai" "kuʁtʁˈe" 137
NPRS_X () "courtételle" "kuʁtetˈɛl" 157
NPRS_X () "courtetelle" "kuʁtetˈɛl" 182
NPRS_X () "courvoisier" "kuʁvwazjˈe" 157
NPRS_X () "cousin" "kuzˈɛ̃" 134
NPRS_X () "cousteau" "kustˈo" 144
NPRS_X () "coutances" "kutˈɑ̃s" 141
NPRS_X () "coutras" "kutʁˈa" 160
NPRS_X () "couture" "kutˈyʁ" 173
NPRS_X () "couturier" "kutyʁjˈe" 173
NPRS_X () "couvet" "kuvˈɛ" 156
NPRS_X () "couvreur" "kuvʁˈœʁ" 173
NPRS_X () "couëron" "kuəʁˈɔ̃" 164
NPRS_X () "coueron" "kuəʁˈɔ̃" 189
NPRS_X () "crahay" "kʁaˈɛ" 168
NPRS_X () "craig" "kʁˈɛɡ" 118 :LOAN en
NPRS_X () "cran-gevrier" "kʁˈɑ̃#ʒəvʁijˈe" 164
NPRS_X () "crans-montana" "kʁˈɑ̃#mɔ̃tanˈa" 150
NPRS_X () "craponne" "kʁapˈon" 158
NPRS_X () "crawford" "kʁawfˈɔʁ" 126 :LOAN en
NPRS_X () "creil" "kʁˈɛj" 139
NPRS_X () "cressier" "kʁesjˈe" 157
NPRS_X () "cretton" "kʁɛtˈɔ̃" 173
NPRS_X () "creutzwald" "kʁøtsʰwˈal" 165
NPRS_X () "crevoisier" "kʁəvwazjˈe" 173
NPRS_X () "crissier" "kʁisjˈe" 156
NPRS_X () "cristina" "kʁistinˈa" 123 :LOAN it
NPRS_X () "croatie" "kʁoasˈi" 119
NPRS_X () "croissy-sur-seine" "kʁwasˈi#sˈyʁ#sˈɛn" 170
NPRS_X () "croix" "kʁwˈa" 133
NPRS_X () "crolles" "kʁˈɔl" 158
NPRS_X () "crosne" "kʁˈɔn" 172
NPRS_X () "croteau" "kʁotˈo" 160
NPRS_X () "croulebarbe" "kʁuləbˈaʁb" 163
NPRS_X () "crozon" "kʁozˈɔ̃" 149
NPRS_X () "cruz" "kʁˈyz" 121 :LOAN en
NPRS_X () "crépy-en-valois" "kʁepˈi#ˈɛn#valwˈa" 166
NPRS_X () "crepy-en-valois" "kʁepˈi#ˈɛn#valwˈa" 191
NPRS_X () "créteil" "kʁetˈɛj" 125
NPRS_X () "creteil" "kʁetˈɛj" 150
NPRS_X () "cuarnens" "kwaʁnˈɑ̃" 157
NPRS_X () "cuba" "kybˈa" 158
NPRS_X () "cuers" "kɥˈe" 150
NPRS_X () "cugnaux" "kyɲˈo" 163
NPRS_X () "cugy" "kyʒˈi" 157
NPRS_X () "cuincy" "kɥɛ̃sˈi" 174
NPRS_X () "cully" "kylˈi" 157
NPRS_X () "culot" "kylˈo" 173
NPRS_X () "cunningham" "kynɛ̃ɡˈam" 136 :LOAN en
NPRS_X () "curdy" "kyʁdˈi" 173
NPRS_X () "curie" "kyʁˈi" 150
NPRS_X () "cusset" "kysˈɛ" 152
NPRS_X () "cuvelier" "kyvəljˈe" 157
NPRS_X () "cuzco" "kyzkˈo" 149
NPRS_X () "cynthia" "sɛ̃tjˈa" 131
NPRS_X () "cyr" "sˈiʁ" 124
NPRS_X () "cyril" "siʁˈil" 119
NPRS_X () "cyrille" "siʁˈij" 131
NPRS_X () "cyrus" "siʁˈys" 124
NPRS_X () "cébazat" "sebazˈa" 170
NPRS_X () "cebazat" "sebazˈa" 195
NPRS_X () "cécile" "sesˈil" 118
NPRS_X () "cecile" "sesˈil" 143
NPRS_X () "cédric" "sedʁˈik" 122
NPRS_X () "cedric" "sedʁˈik" 147
NPRS_X () "célestin" "selɛstˈɛ̃" 171
NPRS_X () "celestin" "selɛstˈɛ̃" 196
NPRS_X () "célestine" "selɛstˈin" 144
NPRS_X () "celestine" "selɛstˈin" 169
NPRS_X () "célia" "seljˈa" 143
NPRS_X () "celia" "seljˈa" 168
NPRS_X () "célina" "selinˈa" 164
NPRS_X () "celina" "selinˈa" 189
NPRS_X () "céline" "selˈin" 116
NPRS_X () "celine" "selˈin" 141
NPRS_X () "césar" "sezˈaʁ" 134
NPRS_X () "cesar" "sezˈaʁ" 159
NPRS_X () "cézanne" "sezˈan" 138
NPRS_X () "cezanne" "sezˈan" 163
NPRS_X () "côme" "kˈom" 136
NPRS_X () "come" "kˈom" 161
NPRS_X () "côté" "kotˈe" 153
NPRS_X () "cote" "kotˈe" 178
NPRS_X () "dahomey" "daomˈɛ" 145
NPRS_X () "daigle" "dˈɛɡl" 154
NPRS_X () "daimler" "dɛmlˈe" 136 :LOAN de
NPRS_X () "daisy" "dezˈi" 166
NPRS_X () "dakar" "dakˈaʁ" 118
NPRS_X () "dalian" "daljˈɑ̃" 154
NPRS_X () "dallaire" "dalˈɛʁ" 150
NPRS_X () "dallas" "dalˈa" 115 :LOAN en
NPRS_X () "daly" "dalˈi" 141 :LOAN en
NPRS_X () "damas" "damˈa" 150
NPRS_X () "damien" "damjˈɛ̃" 118
NPRS_X () "dammarie-les-lys" "damaʁˈi#lˈɛ#lˈis" 163
NPRS_X () "dammartin-en-goële" "damaʁtˈɛ̃#ˈɛn#ɡoˈɛl" 172
NPRS_X () "dammartin-en-goele" "damaʁtˈɛ̃#ˈɛn#ɡoˈɛl" 197
NPRS_X () "dane" "dˈan" 139 :LOAN en
NPRS_X () "danemark" "danəmˈaʁk" 114
NPRS_X () "daniel" "danjˈɛl" 145
NPRS_X () "daniela" "danjelˈa" 138 :LOAN de
NPRS_X () "daniele" "danjˈɛl" 139 :LOAN it
NPRS_X () "danielle" "danjˈɛl" 122
NPRS_X () "daniels" "danjˈɛl" 129 :LOAN en
NPRS_X () "danilo" "danilˈo" 138 :LOAN it
NPRS_X () "danièle" "danjˈɛl" 133
NPRS_X () "daniele" "danjˈɛl" 158
NPRS_X () "danny" "danˈi" 119
NPRS_X () "danone" "danˈɔn" 137
NPRS_X () "danube" "danˈyb" 128
NPRS_X () "dany" "danˈi" 172
NPRS_X () "daphné" "dafnˈe" 173
NPRS_X () "daphne" "dafnˈe" 198
NPRS_X () "dardagny" "daʁdaɲˈi" 157
NPRS_X () "dardenne" "daʁdˈɛn" 149
NPRS_X () "dardilly" "daʁdjˈi" 166
NPRS_X () "daria" "daʁjˈa" 139 :LOAN it
NPRS_X () "darien" "daʁjˈɛ̃" 155
NPRS_X () "dario" "daʁjˈo" 135 :LOAN it
NPRS_X () "darnétal" "daʁnetˈal" 167
NPRS_X () "darnetal" "daʁnetˈal" 192
NPRS_X () "darryl" "daʁˈil" 140 :LOAN en
NPRS_X () "darwin" "daʁwˈɛ̃" 124 :LOAN en
NPRS_X () "dave" "dˈav" 113 :LOAN en
NPRS_X () "david" "davˈid" 95
NPRS_X () "davidson" "davidˈɔ̃" 128 :LOAN en
NPRS_X () "davies" "davˈi" 131 :LOAN en
NPRS_X () "davis" "davˈi" 111 :LOAN en
NPRS_X () "davos" "davˈo" 132 :LOAN de
NPRS_X () "dawson" "dawsˈɔ̃" 127 :LOAN en
NPRS_X () "dax" "dˈaks" 157
NPRS_X () "debbie" "debˈi" 134 :LOAN en
NPRS_X () "deborah" "dəboʁˈa" 135
NPRS_X () "debra" "dəbʁˈa" 140 :LOAN en
NPRS_X () "debroux" "dəbʁˈu" 166
NPRS_X () "debussy" "dəbysˈi" 137
NPRS_X () "decamps" "dəkˈɑ̃" 173
NPRS_X () "decathlon" "dəkatlˈɔ̃" 140
NPRS_X () "decazeville" "dəkazəvˈij" 156
NPRS_X () "dechamps" "dəʃˈɑ̃" 166
NPRS_X () "declercq" "deklˈɛʁk" 163
NPRS_X () "degas" "dəɡˈa" 142
NPRS_X () "degueldre" "dəɡˈɛldʁ" 171
NPRS_X () "dehon" "dəˈɔ̃" 171
NPRS_X () "dejardin" "dəʒaʁdˈɛ̃" 168
NPRS_X () "deladoëy" "dəladoˈɛ" 173
NPRS_X () "deladoey" "dəladoˈɛ" 198
NPRS_X () "delahaye" "dəlaˈɛj" 143
NPRS_X () "delannoy" "delanˈɔj" 151
NPRS_X () "delattre" "dəlˈatʁ" 148
NPRS_X () "delaunay" "dəlonˈɛ" 137
NPRS_X () "delcourt" "dɛlkˈuʁ" 144
NPRS_X () "delcroix" "dɛlkʁwˈa" 160
NPRS_X () "delforge" "dɛlfˈɔʁʒ" 168
NPRS_X () "delfosse" "dɛlfˈɔs" 160
NPRS_X () "delhaye" "delˈɛj" 163
NPRS_X () "delhez" "dɛlˈe" 173
NPRS_X () "delhi" "delˈi" 124 :LOAN en
NPRS_X () "delisle" "dəlˈisl" 138
NPRS_X () "delmas" "dɛlmˈa" 134
NPRS_X () "delmotte" "dɛlmˈɔt" 158
NPRS_X () "delon" "dəlˈɔ̃" 136
NPRS_X () "delorme" "dəlˈɔʁm" 138
NPRS_X () "delphine" "dɛlfˈin" 172
NPRS_X () "delporte" "dɛlpˈɔʁt" 155
NPRS_X () "deltour" "dɛltˈuʁ" 162
NPRS_X () "delvaux" "dɛlvˈo" 146
NPRS_X () "delvigne" "dɛlvˈiɲ" 167
NPRS_X () "delèze" "dəlˈɛz" 173
NPRS_X () "deleze" "dəlˈɛz" 198
NPRS_X () "delémont" "delemˈɔ̃" 150
NPRS_X () "delemont" "delemˈɔ̃" 175
NPRS_X () "demanet" "dəmanˈɛ" 173
NPRS_X () "demaret" "dəmaʁˈɛ" 169
NPRS_X () "demers" "dəmˈɛʁ" 144
NPRS_X () "demir" "dəmˈiʁ" 162
NPRS_X () "demoulin" "dəmulˈɛ̃" 159
NPRS_X () "denain" "dənˈɛ̃" 147
NPRS_X () "deneuve" "dənˈœv" 140
NPRS_X () "denis" "dənˈi" 148
NPRS_X () "denise" "dənˈiz" 123
NPRS_X () "dennis" "denˈi" 118 :LOAN de
NPRS_X () "dents-du-midi" "dˈɑ̃#dˈy#midˈi" 150
NPRS_X () "denver" "dɑ̃vˈe" 123 :LOAN en
NPRS_X () "depardieu" "dəpaʁdjˈø" 132
NPRS_X () "deprez" "dəpʁˈe" 154
NPRS_X () "derek" "dəʁˈɛk" 121 :LOAN en
NPRS_X () "desbiens" "dɛsbjˈɛ̃" 154
NPRS_X () "descamps" "dɛskˈɑ̃" 149
NPRS_X () "descartes" "dekˈaʁt" 126
NPRS_X () "deschamps" "dɛʃˈɑ̃" 120
NPRS_X () "deschênes" "deʃˈɛn" 152
NPRS_X () "deschenes" "deʃˈɛn" 177
NPRS_X () "deshusses" "deʃˈys" 173
NPRS_X () "desjardins" "desʒaʁdˈɛ̃" 125
NPRS_X () "desmet" "desmˈɛ" 161
NPRS_X () "desrochers" "desʁoʃˈɛʁ" 150
NPRS_X () "desrosiers" "desʁozjˈe" 149
NPRS_X () "dessart" "desˈaʁ" 171
NPRS_X () "dessy" "desˈi" 173
NPRS_X () "dethier" "detjˈe" 170
NPRS_X () "detournay" "dətuʁnˈɛ" 173
NPRS_X () "detroit" "detʁwˈa" 122 :LOAN en
NPRS_X () "detry" "detʁˈi" 173
NPRS_X () "deuil-la-barre" "dˈœj#lˈa#bˈaʁ" 163
NPRS_X () "devaux" "dəvˈo" 146
NPRS_X () "deville" "dəvˈil" 136
NPRS_X () "devillers" "dəvijˈe" 155
NPRS_X () "dewez" "duvˈe" 168
NPRS_X () "diablerets" "djabləʁˈɛ" 150
NPRS_X () "diallo" "djalˈo" 131
NPRS_X () "diane" "djˈan" 123
NPRS_X () "dias" "djˈa" 173
NPRS_X () "diaz" "djˈaz" 129
NPRS_X () "dickinson" "dikɛ̃sˈɔ̃" 141 :LOAN en
NPRS_X () "diderot" "didəʁˈo" 128
NPRS_X () "didier" "didjˈe" 111
NPRS_X () "diego" "djeɡˈo" 115
NPRS_X () "dieppe" "djˈɛp" 130
NPRS_X () "dieu" "djˈø" 133
NPRS_X () "dieudonné" "djødonˈe" 122
NPRS_X () "dieudonne" "djødonˈe" 147
NPRS_X () "digne-les-bains" "dˈiɲ#lˈɛ#bˈɛ̃" 164
NPRS_X () "digoin" "diɡwˈɛ̃" 158
NPRS_X () "dijon" "diʒˈɔ̃" 112
NPRS_X () "dijoux" "diʒˈu" 173
NPRS_X () "dimitri" "dimitʁˈi" 171
NPRS_X () "dina" "dinˈa" 138
NPRS_X () "dinan" "dinˈɑ̃" 140
NPRS_X () "dinard" "dinˈaʁ" 144
NPRS_X () "dion" "djˈɔ̃" 122
NPRS_X () "dionne" "djˈon" 143
NPRS_X () "dior" "djˈɔʁ" 129
NPRS_X () "dirk" "dˈiʁk" 159
NPRS_X () "disney" "disnˈɛ" 106 :LOAN en
NPRS_X () "divion" "divjˈɔ̃" 172
NPRS_X () "dixon" "diksˈɔ̃" 130 :LOAN en
NPRS_X () "djerba" "dʒɛʁbˈa" 143
NPRS_X () "djibouti" "dʒibutˈi" 132
NPRS_X () "docquier" "dokjˈe" 173
NPRS_X () "dodd" "dˈɔd" 141 :LOAN en
NPRS_X () "doha" "doˈa" 133
NPRS_X () "dole" "dˈɔl" 161
NPRS_X () "dombasle-sur-meurthe" "dɔ̃bˈasl#sˈyʁ#mˈœʁt" 171
NPRS_X () "dombresson" "dɔ̃bʁɛsˈɔ̃" 157
NPRS_X () "domdidier" "dɔ̃didjˈe" 157
NPRS_X () "dominique" "dominˈik" 108
NPRS_X () "domont" "domˈɔ̃" 156
NPRS_X () "domérat" "domeʁˈa" 171
NPRS_X () "domerat" "domeʁˈa" 196
NPRS_X () "donetsk" "donˈɛsk" 138
NPRS_X () "donnay" "donˈɛ" 158
NPRS_X () "donovan" "donovˈɑ̃" 133
NPRS_X () "dony" "donˈi" 170
NPRS_X () "dordogne" "dɔʁdˈɔɲ" 125
NPRS_X () "doria" "doʁjˈa" 132 :LOAN it
NPRS_X () "dorian" "doʁjˈɑ̃" 173
NPRS_X () "doris" "doʁˈi" 127 :LOAN de
NPRS_X () "dorothy" "doʁotˈi" 127 :LOAN en
NPRS_X () "dorothée" "doʁotˈe" 134
NPRS_X () "dorothee" "doʁotˈe" 159
NPRS_X () "dortmund" "dɔʁtmˈœ̃" 122 :LOAN de
NPRS_X () "douai" "dwˈe" 127
NPRS_X () "douala" "dwalˈa" 130
NPRS_X () "douarnenez" "dwaʁnənˈe" 144
NPRS_X () "doubs" "dˈu" 128
NPRS_X () "doucet" "dusˈɛ" 155
NPRS_X () "douchy-les-mines" "duʃˈi#lˈɛ#mˈin" 170
NPRS_X () "doumont" "dumˈɔ̃" 173
NPRS_X () "dourdan" "duʁdˈɑ̃" 153
NPRS_X () "douvres" "dˈuvʁ" 141
NPRS_X () "doué-la-fontaine" "dwˈe#lˈa#fɔ̃tˈɛn" 172
NPRS_X () "doue-la-fontaine" "dwˈe#lˈa#fɔ̃tˈɛn" 197
NPRS_X () "dow" "dˈo" 133 :LOAN en
NPRS_X () "downing" "donˈiŋ" 139 :LOAN en
NPRS_X () "doyen" "dwajˈɛ̃" 151
NPRS_X () "doyle" "doˈil" 127 :LOAN en
NPRS_X () "draco" "dʁakˈo" 147
NPRS_X () "draguignan" "dʁaɡiɲˈɑ̃" 137
NPRS_X () "drancy" "dʁɑ̃sˈi" 137
NPRS_X () "draveil" "dʁavˈɛj" 153
NPRS_X () "dreifuss" "dʁefˈys" 150
NPRS_X () "dresde" "dʁˈɛsd" 133
NPRS_X () "dreux" "dʁˈø" 135
NPRS_X () "drolet" "dʁolˈɛ" 152
NPRS_X () "dropbox" "dʁopbˈɔks" 137 :LOAN en
NPRS_X () "drouin" "dʁwˈɛ̃" 140
NPRS_X () "droz" "dʁˈoz" 141
NPRS_X () "druart" "dʁɥˈaʁ" 173
NPRS_X () "duane" "dɥˈan" 141 :LOAN en
NPRS_X () "dubai" "dybˈe" 130 :LOAN en
NPRS_X () "dubey" "dybˈɛ" 173
NPRS_X () "dublin" "dyblˈɛ̃" 122 :LOAN en
NPRS_X () "dubois" "dybwˈa" 119
NPRS_X () "dubuisson" "dybɥisˈɔ̃" 143
NPRS_X () "dubé" "dybˈe" 143
NPRS_X () "dube" "dybˈe" 168
NPRS_X () "duchesne" "dyʃˈɛn" 135
NPRS_X () "duchêne" "dyʃˈɛn" 154
NPRS_X () "duchene" "dyʃˈɛn" 179
NPRS_X () "dudley" "dydlˈɛ" 135 :LOAN en
NPRS_X () "duez" "dɥˈe" 159
NPRS_X () "dufour" "dyfˈuʁ" 130
NPRS_X () "dufrane" "dyfʁˈan" 173
NPRS_X () "dufrasne" "dyfʁˈan" 173
NPRS_X () "dufresne" "dyfʁˈɛn" 137
NPRS_X () "dugny" "dyɲˈi" 160
NPRS_X () "duguay" "dyɡˈɛ" 146
NPRS_X () "duhamel" "dyamˈɛl" 133
NPRS_X () "dujardin" "dyʒaʁdˈɛ̃" 135
NPRS_X () "dumas" "dymˈa" 169
NPRS_X () "dumont" "dymˈɔ̃" 124
NPRS_X () "dumortier" "dymɔʁtjˈe" 159
NPRS_X () "dumoulin" "dymulˈɛ̃" 136
NPRS_X () "dunant" "dynˈɑ̃" 150
NPRS_X () "duncan" "dœ̃kˈɑ̃" 121 :LOAN en
NPRS_X () "dunlop" "dœ̃lˈɔp" 145
NPRS_X () "dupont" "dypˈɔ̃" 117
NPRS_X () "dupré" "dypʁˈe" 136
NPRS_X () "dupre" "dypʁˈe" 161
NPRS_X () "dupuis" "dypɥˈi" 127
NPRS_X () "dupuy" "dypɥˈi" 135
NPRS_X () "duquesne" "dykˈɛn" 145
NPRS_X () "durand" "dyʁˈɑ̃" 123
NPRS_X () "durant" "dyʁˈɑ̃" 132
NPRS_X () "durieux" "dyʁjˈø" 156
NPRS_X () "duroux" "dyʁˈu" 170
NPRS_X () "dury" "dyʁˈi" 151
NPRS_X () "dussart" "dysˈaʁ" 160
NPRS_X () "dustin" "dystˈɛ̃" 134 :LOAN en
NPRS_X () "dutrieux" "dytʁijˈø" 173
NPRS_X () "duval" "dyvˈal" 127
NPRS_X () "duvanel" "dyvanˈɛl" 173
NPRS_X () "duvivier" "dyvivjˈe" 149
NPRS_X () "dwayne" "dwˈɛn" 137 :LOAN en
NPRS_X () "dylan" "dilˈɑ̃" 118
NPRS_X () "dyson" "disˈɔ̃" 140
NPRS_X () "déborah" "deboʁˈa" 144
NPRS_X () "deborah" "deboʁˈa" 169
NPRS_X () "décines-charpieu" "desˈin#ʃaʁpjˈø" 161
NPRS_X () "decines-charpieu" "desˈin#ʃaʁpjˈø" 186
NPRS_X () "délèze" "delˈɛz" 173
NPRS_X () "deleze" "delˈɛz" 198
NPRS_X () "déols" "deˈɔl" 163
NPRS_X () "deols" "deˈɔl" 188
NPRS_X () "déville-lès-rouen" "devˈil#lˈɛ#ʁwˈɛn" 170
NPRS_X () "deville-les-rouen" "devˈil#lˈɛ#ʁwˈɛn" 195
NPRS_X () "easyjet" "asiʒˈɛ" 141 :LOAN en
NPRS_X () "eaton" "eatˈɔ̃" 138 :LOAN en
NPRS_X () "eaubonne" "obˈɔn" 152
NPRS_X () "ebola" "əbolˈa" 128
NPRS_X () "echallens" "eʃalˈɑ̃" 156
NPRS_X () "ecublens" "əkyblˈɑ̃" 155
NPRS_X () "eddie" "ɛdˈi" 118 :LOAN en
NPRS_X () "eddy" "ɛdˈi" 169
NPRS_X () "eden" "edˈɛn" 165
NPRS_X () "edgard" "edɡˈaʁ" 148
NPRS_X () "edison" "edizˈɔ̃" 132 :LOAN en
NPRS_X () "edith" "edˈit" 125
NPRS_X () "edmond" "ɛdmˈɔ̃" 124
NPRS_X () "edmund" "ɛdmˈœ̃" 134 :LOAN de
NPRS_X () "edouard" "edwˈaʁ" 118
NPRS_X () "edward" "edwˈaʁ" 111 :LOAN en
NPRS_X () "edwards" "edwˈaʁ" 125 :LOAN en
NPRS_X () "edwin" "edwˈɛ̃" 132 :LOAN en
NPRS_X () "edwy" "edwˈi" 143
NPRS_X () "eiffel" "ɛfˈɛl" 120
NPRS_X () "eileen" "elˈɛn" 136 :LOAN en
NPRS_X () "eindhoven" "ɛ̃dovˈɛn" 144
NPRS_X () "eisenhower" "ezenowˈe" 139
NPRS_X () "el" "ˈɛl" 141
NPRS_X () "elaine" "əlˈɛn" 132 :LOAN en
NPRS_X () "elbeuf" "ɛlbˈœf" 140
NPRS_X () "eleanor" "eleanˈɔʁ" 125 :LOAN en
NPRS_X () "electra" "əlɛktʁˈa" 151
NPRS_X () "elena" "ɛlənˈa" 116 :LOAN it
NPRS_X () "eli" "əlˈi" 130
NPRS_X () "elia" "eljˈa" 136 :LOAN it
NPRS_X () "eliane" "eljˈan" 145
NPRS_X () "elias" "eljˈa" 130
NPRS_X () "elie" "əlˈi" 126
NPRS_X () "elijah" "eliʒˈa" 135 :LOAN en
NPRS_X () "elina" "elinˈa" 149
NPRS_X () "eline" "əlˈin" 159
NPRS_X () "elio" "ɛljˈo" 137 :LOAN it
NPRS_X () "eliot" "ɛljˈo" 137
NPRS_X () "eliott" "eljˈɔt" 149
NPRS_X () "elisabeth" "əlizabˈɛt" 155
NPRS_X () "elise" "əlˈiz" 173
NPRS_X () "ellie" "elˈi" 132 :LOAN en
NPRS_X () "elliot" "eljˈo" 131
NPRS_X () "elliott" "eljˈɔt" 127 :LOAN en
NPRS_X () "ellis" "elˈi" 124 :LOAN en
NPRS_X () "ellison" "elizˈɔ̃" 140 :LOAN en
NPRS_X () "elne" "ˈɛln" 152
NPRS_X () "elodie" "əlodˈi" 134
NPRS_X () "elon" "əlˈɔ̃" 138
NPRS_X () "eloy" "elˈɔj" 152
NPRS_X () "eloïse" "ɛloˈiz" 151
NPRS_X () "eloise" "ɛloˈiz" 176
NPRS_X () "elsa" "ɛlsˈa" 125
NPRS_X () "elvira" "ɛlviʁˈa" 141 :LOAN it
NPRS_X () "elvis" "ɛlvˈi" 121 :LOAN en
NPRS_X () "eléa" "eleˈa" 168
NPRS_X () "elea" "eleˈa" 193
NPRS_X () "eléna" "elenˈa" 166
NPRS_X () "elena" "elenˈa" 191
NPRS_X () "eléonore" "eleonˈɔʁ" 144
NPRS_X () "eleonore" "eleonˈɔʁ" 169
NPRS_X () "embrun" "ɑ̃bʁˈœ̃" 168
NPRS_X () "emeline" "əməlˈin" 151
NPRS_X () "emelyne" "əməlˈin" 170
NPRS_X () "emil" "emˈil" 134 :LOAN de
NPRS_X () "emile" "emˈil" 123
NPRS_X () "emilie" "emilˈi" 127
NPRS_X () "emilien" "emiljˈɛ̃" 152
NPRS_X () "emilio" "emiljˈo" 133 :LOAN it
NPRS_X () "emily" "emilˈi" 118 :LOAN en
NPRS_X () "emma" "ɑ̃mˈa" 112
NPRS_X () "emmanuel" "ɑ̃manɥˈɛl" 104
NPRS_X () "emmanuelle" "ɑ̃manɥˈɛl" 125
NPRS_X () "emy" "emˈi" 157
NPRS_X () "enghien-les-bains" "ɑ̃ɡjˈɛ̃#lˈɛ#bˈɛ̃" 169
NPRS_X () "englebert" "ɑ̃ɡləbˈɛʁ" 164
NPRS_X () "eni" "enˈi" 139 :LOAN it
NPRS_X () "enrico" "ɑ̃ʁikˈo" 129 :LOAN it
NPRS_X () "entraigues-sur-la-sorgue" "ɑ̃tʁeɡˈy#sˈyʁ#lˈa#sˈɔʁɡ" 174
NPRS_X () "enzo" "ɑ̃zˈo" 124 :LOAN it
NPRS_X () "eos" "ˈo" 137
NPRS_X () "epalinges" "əpalˈɛ̃ʒ" 155
NPRS_X () "ependes" "əpˈɑ̃d" 157
NPRS_X () "erdogan" "ɛʁdoɡˈɑ̃" 120 :LOAN de
NPRS_X () "ergué-gabéric" "ɛʁɡˈe#ɡabeʁˈik" 173
NPRS_X () "ergue-gaberic" "ɛʁɡˈe#ɡabeʁˈik" 198
NPRS_X () "eric" "əʁˈik" 105
NPRS_X () "erich" "əʁˈiʃ" 138 :LOAN de
NPRS_X () "erik" "əʁˈik" 125
NPRS_X () "erin" "əʁˈɛ̃" 131 :LOAN en
NPRS_X () "ermont" "ɛʁmˈɔ̃" 149
NPRS_X () "ernest" "ɛʁnˈɛst" 122
NPRS_X () "ernesto" "ɛʁnɛstˈo" 133 :LOAN it
NPRS_X () "erwan" "ɛʁwˈɑ̃" 137
NPRS_X () "erwin" "ɛʁwˈɛ̃" 139 :LOAN de
NPRS_X () "escaudain" "ɛskodˈɛ̃" 171
NPRS_X () "escaut" "ɛskˈo" 136
NPRS_X () "espagne" "ɛspˈaɲ" 95
NPRS_X () "esposito" "ɛspozitˈo" 140 :LOAN it
NPRS_X () "essex" "ɛsˈɛks" 135 :LOAN en
NPRS_X () "essey-lès-nancy" "esˈɛ#lˈɛ#nɑ̃sˈi" 172
NPRS_X () "essey-les-nancy" "esˈɛ#lˈɛ#nɑ̃sˈi" 197
NPRS_X () "estavayer-le-lac" "ɛstavejˈe#lˈɛ#lˈak" 156
NPRS_X () "esteban" "ɛstbˈɑ̃" 135
NPRS_X () "estelle" "ɛstˈɛl" 128
NPRS_X () "esther" "ɛstˈe" 169
NPRS_X () "estonie" "ɛstonˈi" 130
NPRS_X () "ethiopie" "ɛtjɔpˈi" 132
NPRS_X () "etienne" "ətjˈɛn" 112
NPRS_X () "eugene" "øʒˈɛn" 130 :LOAN en
NPRS_X () "eugène" "øʒˈɛn" 118
NPRS_X () "eugene" "øʒˈɛn" 143
NPRS_X () "eugénie" "øʒenˈi" 132
NPRS_X () "eugenie" "øʒenˈi" 157
NPRS_X () "europe" "øʁˈɔp" 130
NPRS_X () "eurostar" "øʁostˈaʁ" 141
NPRS_X () "eva" "əvˈa" 153
NPRS_X () "evan" "əvˈɑ̃" 128
NPRS_X () "evans" "əvˈɑ̃" 122 :LOAN en
NPRS_X () "eve" "ˈɛv" 154
NPRS_X () "evelyn" "əvəlˈɛ̃" 130 :LOAN en
NPRS_X () "evelyne" "əvəlˈin" 136
NPRS_X () "everett" "əvəʁˈɛt" 136 :LOAN en
NPRS_X () "everglades" "əvɛʁɡlˈad" 151
NPRS_X () "everton" "əvɛʁtˈɔ̃" 128 :LOAN en
NPRS_X () "evilard" "əvilˈaʁ" 157
NPRS_X () "evionnaz" "əvjonˈaz" 157
NPRS_X () "evolène" "əvolˈɛn" 157
NPRS_X () "evolene" "əvolˈɛn" 182
NPRS_X () "evrard" "əvʁˈaʁ" 146
NPRS_X () "evéquoz" "evekˈoz" 173
NPRS_X () "evequoz" "evekˈoz" 198
NPRS_X () "exeter" "ɛɡzətˈe" 141 :LOAN en
NPRS_X () "eybens" "ɛbˈɛ̃" 165
NPRS_X () "eysines" "ɛzˈin" 163
NPRS_X () "ezra" "ɛdʁˈa" 135
NPRS_X () "fabian" "fabjˈɑ̃" 163
NPRS_X () "fabien" "fabjˈɛ̃" 145
NPRS_X () "fabienne" "fabjˈɛn" 131
NPRS_X () "fabio" "fabjˈo" 129 :LOAN it
NPRS_X () "fabiola" "fabjolˈa" 152
NPRS_X () "fabius" "fabjˈys" 127
NPRS_X () "fabre" "fˈabʁ" 128
NPRS_X () "fabrice" "fabʁˈis" 120
NPRS_X () "fabrizio" "fabʁizjˈo" 138 :LOAN it
NPRS_X () "fabry" "fabʁˈi" 152
NPRS_X () "faches-thumesnil" "fˈaʃ#tymɛsnˈil" 166
NPRS_X () "faivre" "fˈɛvʁ" 149
NPRS_X () "falaise" "falˈɛz" 162
NPRS_X () "fameck" "famˈɛk" 165
NPRS_X () "fanny" "fanˈi" 129
NPRS_X () "fargo" "faʁɡˈo" 133 :LOAN en
NPRS_X () "farid" "faʁˈid" 137
NPRS_X () "farrell" "faʁˈɛl" 133 :LOAN en
NPRS_X () "farébersviller" "faʁebɛʁsvijˈe" 174
NPRS_X () "farebersviller" "faʁebɛʁsvijˈe" 199
NPRS_X () "fatiha" "fatiˈa" 173
NPRS_X () "fatima" "fatimˈa" 128
NPRS_X () "fatma" "fatmˈa" 152
NPRS_X () "fauconnier" "fokonjˈe" 173
NPRS_X () "faulkner" "folknˈe" 140 :LOAN en
NPRS_X () "faure" "fˈoʁ" 127
NPRS_X () "favre" "fˈavʁ" 131
NPRS_X () "federer" "fədəʁˈe" 128 :LOAN de
NPRS_X () "feignies" "fɛɲˈi" 170
NPRS_X () "felix" "fəlˈiks" 123 :LOAN de
NPRS_X () "ferguson" "fɛʁɡyzˈɔ̃" 126 :LOAN en
NPRS_X () "ferland" "fɛʁlˈɑ̃" 148
NPRS_X () "fernand" "fɛʁnˈɑ̃" 125
NPRS_X () "fernande" "fɛʁnˈɑ̃d" 148
NPRS_X () "fernandes" "fɛʁnˈɑ̃d" 145
NPRS_X () "fernandez" "fɛʁnɑ̃dˈe" 130
NPRS_X () "fernando" "fɛʁnɑ̃dˈo" 122
NPRS_X () "ferney-voltaire" "fɛʁnˈɛ#vɔltˈɛʁ" 173
NPRS_X () "feron" "fəʁˈɔ̃" 173
NPRS_X () "ferrand" "fɛʁˈɑ̃" 120
NPRS_X () "ferrari" "fɛʁaʁˈi" 113 :LOAN it
NPRS_X () "ferreira" "fɛʁɛʁˈa" 139
NPRS_X () "ferrero" "fɛʁəʁˈo" 138 :LOAN it
NPRS_X () "ferreyres" "fɛʁˈɛʁ" 157
NPRS_X () "feurs" "fˈœʁ" 155
NPRS_X () "feyzin" "fɛzˈɛ̃" 158
NPRS_X () "fiat" "fjˈat" 150
NPRS_X () "figaro" "fiɡaʁˈo" 129
NPRS_X () "figeac" "fiʒˈak" 144
NPRS_X () "fillion" "filjˈɔ̃" 139
NPRS_X () "finlande" "fɛ̃lˈɑ̃d" 117
NPRS_X () "fiona" "fjonˈa" 131
NPRS_X () "firefox" "fiʁəfˈɔks" 124 :LOAN en
NPRS_X () "firmenich" "fiʁmənˈiʃ" 150
NPRS_X () "firminy" "fiʁminˈi" 154
NPRS_X () "fitzgerald" "fitsʒəʁˈal" 131 :LOAN en
NPRS_X () "fitzpatrick" "fitspatʁˈik" 139 :LOAN en
NPRS_X () "flament" "flamˈɑ̃" 156
NPRS_X () "flaubert" "flobˈɛʁ" 133
NPRS_X () "flavie" "flavˈi" 147
NPRS_X () "fleming" "fləmˈiŋ" 133 :LOAN en
NPRS_X () "flers" "flˈɛʁ" 148
NPRS_X () "fleurier" "flœʁjˈe" 156
NPRS_X () "fleury" "flœʁˈi" 122
NPRS_X () "fleury-les-aubrais" "flœʁˈi#lˈɛ#obʁˈɛ" 163
NPRS_X () "fleury-mérogis" "flœʁˈi#meʁoʒˈi" 171
NPRS_X () "fleury-merogis" "flœʁˈi#meʁoʒˈi" 196
NPRS_X () "floirac" "flwaʁˈak" 156
NPRS_X () "flora" "floʁˈa" 163
NPRS_X () "florange" "floʁˈɑ̃ʒ" 149
NPRS_X () "flore" "flˈɔʁ" 147
NPRS_X () "florence" "flɔʁˈɑ̃s" 120
NPRS_X () "florent" "floʁˈɑ̃" 147
NPRS_X () "florian" "floʁjˈɑ̃" 158
NPRS_X () "floriane" "floʁjˈan" 151
NPRS_X () "floride" "floʁˈid" 150
NPRS_X () "florine" "floʁˈin" 173
NPRS_X () "flynn" "flˈin" 129 :LOAN en
NPRS_X () "foix" "fwˈa" 132
NPRS_X () "folie méricourt" "fɔlˈi meʁikˈuʁ" 159
NPRS_X () "folie mericourt" "fɔlˈi meʁikˈuʁ" 184
NPRS_X () "fondettes" "fɔ̃dˈɛt" 169
NPRS_X () "fonjallaz" "fɔ̃ʒalˈaz" 173
NPRS_X () "fonsorbes" "fɔ̃sˈɔʁb" 169
NPRS_X () "fontaine" "fɔ̃tˈɛn" 130
NPRS_X () "fontaine-lès-dijon" "fɔ̃tˈɛn#lˈɛ#diʒˈɔ̃" 171
NPRS_X () "fontaine-les-dijon" "fɔ̃tˈɛn#lˈɛ#diʒˈɔ̃" 196
NPRS_X () "fontainebleau" "fɔ̃tɛnəblˈo" 126
NPRS_X () "fontainemelon" "fɔ̃tɛnəməlˈɔ̃" 157
NPRS_X () "fontaines-sur-saône" "fɔ̃tˈɛn#sˈyʁ#sˈon" 174
NPRS_X () "fontaines-sur-saone" "fɔ̃tˈɛn#sˈyʁ#sˈon" 199
NPRS_X () "fontenais" "fɔ̃tənˈɛ" 157
NPRS_X () "fontenay-aux-roses" "fɔ̃tənˈɛ#ˈo#ʁˈoz" 161
NPRS_X () "fontenay-le-comte" "fɔ̃tənˈɛ#lˈɛ#kˈɔ̃t" 165
NPRS_X () "fontenay-le-fleury" "fɔ̃tənˈɛ#lˈɛ#flœʁˈi" 168
NPRS_X () "fontenay-sous-bois" "fɔ̃tənˈɛ#sˈu#bwˈa" 154
NPRS_X () "fontvieille" "fɔ̃tvjˈɛj" 152
NPRS_X () "forbach" "fɔʁbˈak" 143
NPRS_X () "forbes" "fˈɔʁb" 126 :LOAN en
NPRS_X () "forget" "fɔʁʒˈɛ" 141
NPRS_X () "forster" "fɔʁstˈe" 139 :LOAN de
NPRS_X () "fortier" "fɔʁtjˈe" 143
NPRS_X () "fortin" "fɔʁtˈɛ̃" 160
NPRS_X () "fortnite" "fɔʁtnˈit" 134 :LOAN en
NPRS_X () "fos-sur-mer" "fˈɔs#sˈyʁ#mˈɛʁ" 165
NPRS_X () "fosses" "fˈɔs" 170
NPRS_X () "foucart" "fukˈaʁ" 151
NPRS_X () "foucault" "fukˈo" 128
NPRS_X () "foucher" "fuʃˈe" 145
NPRS_X () "fouesnant" "fwɛsnˈɑ̃" 155
NPRS_X () "fougères" "fuʒˈɛʁ" 162
NPRS_X () "fougeres" "fuʒˈɛʁ" 187
NPRS_X () "founex" "funˈɛks" 157
NPRS_X () "fouquet" "fukˈɛ" 138
NPRS_X () "fouquières-lès-lens" "fukjˈɛʁ#lˈɛ#lˈɑ̃" 174
NPRS_X () "fouquieres-les-lens" "fukjˈɛʁ#lˈɛ#lˈɑ̃" 199
NPRS_X () "fourmies" "fuʁmˈi" 157
NPRS_X () "fournier" "fuʁnjˈe" 139
NPRS_X () "franca" "fʁɑ̃kˈa" 160
NPRS_X () "france" "fʁˈɑ̃s" 70
NPRS_X () "francesca" "fʁɑ̃sɛskˈa" 131 :LOAN it
NPRS_X () "francfort" "fʁɑ̃kfˈɔʁ" 150
NPRS_X () "franches-montagnes" "fʁˈɑ̃ʃ#mɔ̃tˈaɲ" 150
NPRS_X () "francheville" "fʁɑ̃ʃəvˈij" 156
NPRS_X () "francillon" "fʁɑ̃sijˈɔ̃" 169
NPRS_X () "francine" "fʁɑ̃sˈin" 127
NPRS_X () "francis" "fʁɑ̃sˈi" 119
NPRS_X () "francisco" "fʁɑ̃siskˈo" 113
NPRS_X () "franck" "fʁˈɑ̃k" 113
NPRS_X () "franconville" "fʁɑ̃kɔ̃vˈil" 151
NPRS_X () "franssen" "fʁɑ̃ssˈɛn" 173
NPRS_X () "françois" "fʁɑ̃swˈa" 88
NPRS_X () "francois" "fʁɑ̃swˈa" 113
NPRS_X () "françoise" "fʁɑ̃swˈaz" 113
NPRS_X () "francoise" "fʁɑ̃swˈaz" 138
NPRS_X () "freddy" "fʁɛdˈi" 128
NPRS_X () "frederick" "fʁədəʁˈik" 132 :LOAN en
NPRS_X () "fredericton" "fʁədəʁiktˈɔ̃" 145
NPRS_X () "freetown" "fʁɛətˈun" 151
NPRS_X () "fresnes" "fʁˈɛn" 141
NPRS_X () "fresnes-sur-escaut" "fʁˈɛn#sˈyʁ#ɛskˈo" 173
NPRS_X () "frey" "fʁˈɛ" 136 :LOAN de
NPRS_X () "fribourg" "fʁibˈuʁ" 128
NPRS_X () "friedman" "fʁijdmˈan" 134 :LOAN en
NPRS_X () "froideville" "fʁwadəvˈil" 157
NPRS_X () "frontignan" "fʁɔ̃tiɲˈɑ̃" 151
NPRS_X () "frouard" "fʁuˈaʁ" 166
NPRS_X () "frère" "fʁˈɛʁ" 152
NPRS_X () "frere" "fʁˈɛʁ" 177
NPRS_X () "fréchette" "fʁeʃˈɛt" 150
NPRS_X () "frechette" "fʁeʃˈɛt" 175
NPRS_X () "frédéric" "fʁedeʁˈik" 107
NPRS_X () "frederic" "fʁedeʁˈik" 132
NPRS_X () "frédérique" "fʁedeʁˈik" 131
NPRS_X () "frederique" "fʁedeʁˈik" 156
NPRS_X () "fréjus" "fʁeʒˈys" 128
NPRS_X () "frejus" "fʁeʒˈys" 153
NPRS_X () "fulham" "fylˈam" 138 :LOAN en
NPRS_X () "fully" "fylˈi" 152
NPRS_X () "fuveau" "fyvˈo" 164
NPRS_X () "fécamp" "fekˈɑ̃" 144
NPRS_X () "fecamp" "fekˈɑ̃" 169
NPRS_X () "félix" "felˈiks" 117
NPRS_X () "felix" "felˈiks" 142
NPRS_X () "gabin" "ɡabˈɛ̃" 141
NPRS_X () "gabon" "ɡabˈɔ̃" 120
NPRS_X () "gabriel" "ɡabʁijˈɛl" 152
NPRS_X () "gabriella" "ɡabʁijɛlˈa" 139 :LOAN it
NPRS_X () "gabrielle" "ɡabʁijˈɛl" 123
NPRS_X () "gael" "ɡˈɛl" 142
NPRS_X () "gagnon" "ɡaɲˈɔ̃" 131
NPRS_X () "gagny" "ɡaɲˈi" 155
NPRS_X () "gagné" "ɡaɲˈe" 163
NPRS_X () "gagne" "ɡaɲˈe" 188
NPRS_X () "gaillac" "ɡajˈak" 147
NPRS_X () "gaillard" "ɡajˈaʁ" 151
NPRS_X () "gainsbourg" "ɡɛ̃sbˈuʁ" 130
NPRS_X () "gairaut" "ɡɛʁˈo" 172
NPRS_X () "galileo" "ɡalilˈo" 136 :LOAN it
NPRS_X () "galland" "ɡalˈɑ̃" 148
NPRS_X () "gallet" "ɡalˈɛ" 173
NPRS_X () "gallez" "ɡalˈe" 173
NPRS_X () "gallimard" "ɡalimˈaʁ" 121
NPRS_X () "gallo" "ɡalˈo" 133
NPRS_X () "gambie" "ɡɑ̃bˈi" 136
NPRS_X () "ganesh" "ɡanˈɛʃ" 149
NPRS_X () "gap" "ɡˈap" 133
NPRS_X () "garches" "ɡˈaʁʃ" 149
NPRS_X () "garcia" "ɡaʁsjˈa" 117
NPRS_X () "gardanne" "ɡaʁdˈan" 148
NPRS_X () "gardner" "ɡaʁdnˈe" 129 :LOAN en
NPRS_X () "gare" "ɡˈaʁ" 137
NPRS_X () "garges-lès-gonesse" "ɡˈaʁʒ#lˈɛ#ɡonˈɛs" 157
NPRS_X () "garges-les-gonesse" "ɡˈaʁʒ#lˈɛ#ɡonˈɛs" 182
NPRS_X () "garnier" "ɡaʁnjˈe" 169
NPRS_X () "garonne" "ɡaʁˈɔn" 117
NPRS_X () "garry" "ɡaʁˈi" 141 :LOAN en
NPRS_X () "gary" "ɡaʁˈi" 117
NPRS_X () "gascogne" "ɡaskˈoɲ" 133
NPRS_X () "gaspard" "ɡaspˈaʁ" 144
NPRS_X () "gaston" "ɡastˈɔ̃" 119
NPRS_X () "gatineau" "ɡatinˈo" 124
NPRS_X () "gaudin" "ɡodˈɛ̃" 135
NPRS_X () "gaudreault" "ɡodʁˈo" 149
NPRS_X () "gauguin" "ɡoɡˈɛ̃" 140
NPRS_X () "gaulle" "ɡˈol" 127
NPRS_X () "gauthier" "ɡotjˈe" 121
NPRS_X () "gautier" "ɡotjˈe" 122
NPRS_X () "gay" "ɡˈɛ" 173
NPRS_X () "gaya" "ɡajˈa" 151
NPRS_X () "gaza" "ɡazˈa" 116
NPRS_X () "gaël" "ɡˈɛl" 131
NPRS_X () "gael" "ɡˈɛl" 156
NPRS_X () "gaëlle" "ɡaˈɛl" 137
NPRS_X () "gaelle" "ɡaˈɛl" 162
NPRS_X () "gaëtan" "ɡetˈɑ̃" 137
NPRS_X () "gaetan" "ɡetˈɑ̃" 162
NPRS_X () "geispolsheim" "ʒɛspolʃˈɛ̃" 163
NPRS_X () "genas" "ʒənˈa" 168
NPRS_X () "gendron" "ʒɑ̃dʁˈɔ̃" 141
NPRS_X () "geneva" "ʒənəvˈa" 139
NPRS_X () "geneviève" "ʒənəvjˈɛv" 119
NPRS_X () "genevieve" "ʒənəvjˈɛv" 144
NPRS_X () "gennevilliers" "ʒɛnəviljˈe" 141
NPRS_X () "genolier" "ʒənoljˈe" 157
NPRS_X () "genot" "ʒənˈo" 167
NPRS_X () "gentilly" "ʒɑ̃tijˈi" 142
NPRS_X () "genève" "ʒənˈɛv" 105
NPRS_X () "geneve" "ʒənˈɛv" 130
NPRS_X () "geoffrey" "ʒofʁˈɛ" 128
NPRS_X () "geoffroy" "ʒofʁˈɔj" 126
NPRS_X () "george" "ʒˈɔʁʒ" 103
NPRS_X () "georges" "ʒˈɔʁʒ" 104
NPRS_X () "georgetown" "ʒɔʁʒətˈun" 138 :LOAN en
NPRS_X () "georgette" "ʒɔʁʒˈɛt" 173
NPRS_X () "georgia" "ʒɔʁʒjˈa" 130 :LOAN en
NPRS_X () "gerald" "ʒɛʁˈal" 130 :LOAN de
NPRS_X () "gerard" "ʒɛʁˈaʁ" 131
NPRS_X () "germain" "ʒɛʁmˈɛ̃" 126
NPRS_X () "germaine" "ʒɛʁmˈɛn" 139
NPRS_X () "gervais" "ʒɛʁvˈɛ" 127
NPRS_X () "gerzat" "ʒɛʁzˈa" 167
NPRS_X () "gex" "ʒˈɛks" 144
NPRS_X () "ghana" "ɡanˈa" 122
NPRS_X () "ghislain" "ɡislˈɛ̃" 137
NPRS_X () "ghislaine" "ɡislˈɛn" 140
NPRS_X () "giacometti" "ʒjakomɛtˈi" 141 :LOAN it
NPRS_X () "gibbs" "ʒˈib" 133 :LOAN en
NPRS_X () "gibraltar" "ʒibʁaltˈaʁ" 132
NPRS_X () "gibson" "ʒibsˈɔ̃" 126 :LOAN en
NPRS_X () "gideon" "ʒidˈɔ̃" 139 :LOAN en
NPRS_X () "gien" "ʒjˈɛ̃" 146
NPRS_X () "gif-sur-yvette" "ʒˈif#sˈyʁ#ivˈɛt" 162
NPRS_X () "gignac-la-nerthe" "ʒiɲˈak#lˈa#nˈɛʁt" 171
NPRS_X () "giguère" "ʒiɡˈɛʁ" 150
NPRS_X () "giguere" "ʒiɡˈɛʁ" 175
NPRS_X () "gilbert" "ʒilbˈɛʁ" 122
NPRS_X () "gilberte" "ʒilbˈɛʁt" 145
NPRS_X () "giles" "ʒˈil" 133 :LOAN en
NPRS_X () "gillain" "ʒilˈɛ̃" 164
NPRS_X () "gillard" "ʒijˈaʁ" 153
NPRS_X () "gilles" "ʒˈij" 128
NPRS_X () "gillet" "ʒijˈɛ" 135
NPRS_X () "gillièron" "ʒiljɛʁˈɔ̃" 173
NPRS_X () "gillieron" "ʒiljɛʁˈɔ̃" 198
NPRS_X () "gilliéron" "ʒiljeʁˈɔ̃" 171
NPRS_X () "gillieron" "ʒiljeʁˈɔ̃" 196
NPRS_X () "gilmore" "ʒilmˈɔʁ" 137 :LOAN en
NPRS_X () "gilson" "ʒilsˈɔ̃" 150
NPRS_X () "gimel" "ʒimˈɛl" 157
NPRS_X () "gimenez" "ʒimənˈe" 154
NPRS_X () "gina" "ʒinˈa" 130 :LOAN de
NPRS_X () "ginette" "ʒinˈɛt" 134
NPRS_X () "gingras" "ʒɛ̃ɡʁˈa" 151
NPRS_X () "gino" "ʒinˈo" 133 :LOAN it
NPRS_X () "giorgio" "ʒjɔʁʒjˈo" 128 :LOAN it
NPRS_X () "girard" "ʒiʁˈaʁ" 121
NPRS_X () "giraud" "ʒiʁˈo" 173
NPRS_X () "giroux" "ʒiʁˈu" 143
NPRS_X () "giscard" "ʒiskˈaʁ" 129
NPRS_X () "gisors" "ʒizˈɔʁ" 146
NPRS_X () "gisèle" "ʒizˈɛl" 135
NPRS_X () "gisele" "ʒizˈɛl" 160
NPRS_X () "givaudan" "ʒivodˈɑ̃" 150
NPRS_X () "givenchy" "ʒivɑ̃ʃˈi" 143
NPRS_X () "givet" "ʒivˈɛ" 152
NPRS_X () "givisiez" "ʒivizjˈe" 156
NPRS_X () "givors" "ʒivˈɔʁ" 149
NPRS_X () "gladys" "ɡladˈi" 140
NPRS_X () "gland" "ɡlˈɑ̃" 155
NPRS_X () "glaris" "ɡlaʁˈi" 150
NPRS_X () "glasgow" "ɡlasɡˈo" 125 :LOAN en
NPRS_X () "gleizé" "ɡlɛzˈe" 172
NPRS_X () "gleize" "ɡlɛzˈe" 197
NPRS_X () "glenn" "ɡlˈɛn" 121 :LOAN en
NPRS_X () "glineur" "ɡlinˈœʁ" 173
NPRS_X () "gloucester" "ɡlusɛstˈe" 140 :LOAN en
NPRS_X () "glovelier" "ɡlovəljˈe" 157
NPRS_X () "goa" "ɡoˈa" 140
NPRS_X () "gobert" "ɡobˈɛʁ" 141
NPRS_X () "goblet" "ɡoblˈɛ" 173
NPRS_X () "godard" "ɡodˈaʁ" 131
NPRS_X () "godart" "ɡodˈaʁ" 155
NPRS_X () "godefroid" "ɡodəfʁwˈa" 147
NPRS_X () "godet" "ɡɔdˈɛ" 164
NPRS_X () "godfroid" "ɡodfʁwˈa" 173
NPRS_X () "godin" "ɡodˈɛ̃" 135
NPRS_X () "goethe" "ɡoˈɛt" 129 :LOAN de
NPRS_X () "goffaux" "ɡofˈo" 173
NPRS_X () "goffin" "ɡofˈɛ̃" 145
NPRS_X () "goffinet" "ɡofinˈɛ" 170
NPRS_X () "golbey" "ɡɔlbˈɛ" 166
NPRS_X () "goldman" "ɡɔldmˈan" 121 :LOAN en
NPRS_X () "gomes" "ɡˈom" 138
NPRS_X () "gomez" "ɡomˈe" 126
NPRS_X () "goncalves" "ɡɔ̃kˈalv" 164
NPRS_X () "goncourt" "ɡɔ̃kˈuʁ" 129
NPRS_X () "gonesse" "ɡonˈɛs" 142
NPRS_X () "gonzalez" "ɡɔ̃zalˈe" 133
NPRS_X () "goodwin" "ɡɔɔdwˈɛ̃" 141 :LOAN en
NPRS_X () "goossens" "ɡoosˈɑ̃" 156
NPRS_X () "gordon" "ɡɔʁdˈɔ̃" 114 :LOAN en
NPRS_X () "gorgier" "ɡɔʁʒjˈe" 157
NPRS_X () "gosselin" "ɡɔsəlˈɛ̃" 137
NPRS_X () "gosset" "ɡɔsˈɛ" 153
NPRS_X () "gossiaux" "ɡosjˈo" 173
NPRS_X () "gothard" "ɡotˈaʁ" 147
NPRS_X () "gottéron" "ɡoteʁˈɔ̃" 150
NPRS_X () "gotteron" "ɡoteʁˈɔ̃" 175
NPRS_X () "gould" "ɡˈul" 137 :LOAN en
NPRS_X () "goulet" "ɡulˈɛ" 161
NPRS_X () "goussainville" "ɡusɛ̃vˈil" 156
NPRS_X () "gouvieux" "ɡuvjˈø" 160
NPRS_X () "goya" "ɡojˈa" 141
NPRS_X () "gradignan" "ɡʁadiɲˈɑ̃" 157
NPRS_X () "graindorge" "ɡʁɛ̃dˈɔʁʒ" 162
NPRS_X () "granada" "ɡʁanadˈa" 137 :LOAN it
NPRS_X () "grancy" "ɡʁɑ̃sˈi" 157
NPRS_X () "grand" "ɡʁˈɑ̃" 173
NPRS_X () "grand-couronne" "ɡʁˈɑ̃#kuʁˈɔn" 171
NPRS_X () "grand-saint-bernard" "ɡʁˈɑ̃#sˈɛ̃#bɛʁnˈaʁ" 150
NPRS_X () "grand-savagnier" "ɡʁˈɑ̃#savaɲjˈe" 157
NPRS_X () "grande-bretagne" "ɡʁˈɑ̃d#bʁətˈaɲ" 150
NPRS_X () "grande-synthe" "ɡʁˈɑ̃d#sˈɛ̃t" 162
NPRS_X () "grandjean" "ɡʁɑ̃dʒˈɑ̃" 150
NPRS_X () "grandson" "ɡʁɑ̃dsˈɔ̃" 156
NPRS_X () "granville" "ɡʁɑ̃vˈil" 137
NPRS_X () "grasse" "ɡʁˈas" 139
NPRS_X () "graulhet" "ɡʁolˈɛ" 159
NPRS_X () "gravel" "ɡʁavˈɛl" 148
NPRS_X () "gravelines" "ɡʁavəlˈin" 141
NPRS_X () "gray" "ɡʁˈɛ" 131
NPRS_X () "grazia" "ɡʁazjˈa" 151
NPRS_X () "greene" "ɡʁˈɛn" 129 :LOAN en
NPRS_X () "greenpeace" "ɡʁɑ̃pˈas" 124 :LOAN en
NPRS_X () "greenwich" "ɡʁinwˈiʃ" 133 :LOAN en
NPRS_X () "greer" "ɡʁˈe" 140 :LOAN en
NPRS_X () "greg" "ɡʁˈɛɡ" 115 :LOAN en
NPRS_X () "gregory" "ɡʁəɡoʁˈi" 128
NPRS_X () "grenade" "ɡʁənˈad" 164
NPRS_X () "grenier" "ɡʁənjˈe" 149
NPRS_X () "grenoble" "ɡʁənˈɔbl" 109
NPRS_X () "gretz-armainvilliers" "ɡʁˈɛts#aʁmɛ̃viljˈe" 173
NPRS_X () "griezmann" "ɡʁizmˈan" 131
NPRS_X () "griffith" "ɡʁifˈit" 133 :LOAN en
NPRS_X () "grigny" "ɡʁiɲˈi" 144
NPRS_X () "grigny-sur-rhône" "ɡʁiɲˈi#sˈyʁ#ʁˈon" 172
NPRS_X () "grigny-sur-rhone" "ɡʁiɲˈi#sˈyʁ#ʁˈon" 197
NPRS_X () "grimisuat" "ɡʁimizɥˈa" 157
NPRS_X () "grisons" "ɡʁizˈɔ̃" 150
NPRS_X () "groenland" "ɡʁoenlˈɑ̃" 131
NPRS_X () "grojean" "ɡʁoʒˈɑ̃" 173
NPRS_X () "grolley" "ɡʁolˈɛ" 157
NPRS_X () "grondin" "ɡʁɔ̃dˈɛ̃" 173
NPRS_X () "gros" "ɡʁˈo" 136
NPRS_X () "grosjean" "ɡʁosʒˈɑ̃" 138
NPRS_X () "groslay" "ɡʁoslˈɛ" 166
NPRS_X () "gruyère" "ɡʁyjˈɛʁ" 150
NPRS_X () "gruyere" "ɡʁyjˈɛʁ" 175
NPRS_X () "gruyères" "ɡʁyjˈɛʁ" 150
NPRS_X () "gruyeres" "ɡʁyjˈɛʁ" 175
NPRS_X () "gryon" "ɡʁijˈɔ̃" 157
NPRS_X () "grèce" "ɡʁˈɛs" 104
NPRS_X () "grece" "ɡʁˈɛs" 129
NPRS_X () "grégoire" "ɡʁeɡwˈaʁ" 117
NPRS_X () "gregoire" "ɡʁeɡwˈaʁ" 142
NPRS_X () "grégory" "ɡʁeɡoʁˈi" 129
NPRS_X () "gregory" "ɡʁeɡoʁˈi" 154
NPRS_X () "grône" "ɡʁˈon" 157
NPRS_X () "grone" "ɡʁˈon" 182
NPRS_X () "guadalajara" "ɡwadalaʒaʁˈa" 147
NPRS_X () "guadeloupe" "ɡwadəlˈup" 117
NPRS_X () "guam" "ɡˈam" 147
NPRS_X () "guangdong" "ɡɑ̃ɡdˈɔ̃" 149
NPRS_X () "guatemala" "ɡwatəmalˈa" 130
NPRS_X () "guay" "ɡˈɛ" 144
NPRS_X () "guayaquil" "ɡwajakˈil" 155
NPRS_X () "gubéran" "ɡybeʁˈɑ̃" 173
NPRS_X () "guberan" "ɡybeʁˈɑ̃" 198
NPRS_X () "gucci" "ɡyksˈi" 131 :LOAN it
NPRS_X () "guebwiller" "ɡəbwijˈe" 155
NPRS_X () "gueugnon" "ɡøɲˈɔ̃" 157
NPRS_X () "guibert" "ɡibˈɛʁ" 140
NPRS_X () "guichard" "ɡiʃˈaʁ" 135
NPRS_X () "guichen" "ɡiʃˈɛn" 159
NPRS_X () "guidel-plage" "ɡidˈɛl#plˈaʒ" 171
NPRS_X () "guilbert" "ɡilbˈɛʁ" 146
NPRS_X () "guilers" "ɡilˈe" 173
NPRS_X () "guilherand-granges" "ɡijəʁˈɑ̃#ɡʁˈɑ̃ʒ" 169
NPRS_X () "guillaume" "ɡijˈom" 129
NPRS_X () "guillemette" "ɡijəmˈɛt" 145
NPRS_X () "guillet" "ɡijˈɛ" 150
NPRS_X () "guillon" "ɡijˈɔ̃" 140
NPRS_X () "guillot" "ɡijˈo" 141
NPRS_X () "guillou" "ɡijˈu" 146
NPRS_X () "guingamp" "ɡɛ̃ɡˈɑ̃" 128
NPRS_X () "guinée" "ɡinˈe" 169
NPRS_X () "guinee" "ɡinˈe" 194
NPRS_X () "guinée-bissau" "ɡinˈe#bisˈo" 173
NPRS_X () "guinee-bissau" "ɡinˈe#bisˈo" 198
NPRS_X () "guiot" "ɡjˈo" 156
NPRS_X () "guipavas" "ɡipavˈa" 161
NPRS_X () "guisan" "ɡizˈɑ̃" 150
NPRS_X () "gujan-mestras" "ɡyʒˈɑ̃#mɛstʁˈa" 164
NPRS_X () "gunnar" "ɡynˈaʁ" 137 :LOAN de
NPRS_X () "gunther" "ɡœ̃tˈe" 137 :LOAN de
NPRS_X () "gustav" "ɡystˈav" 132 :LOAN de
NPRS_X () "gustave" "ɡystˈav" 122
NPRS_X () "gustin" "ɡystˈɛ̃" 155
NPRS_X () "guy" "ɡˈi" 129
NPRS_X () "guyancourt" "ɡɥijɑ̃kˈuʁ" 150
NPRS_X () "guyane" "ɡɥijˈan" 119
NPRS_X () "guyenne" "ɡijˈɛn" 138
NPRS_X () "guyon" "ɡijˈɔ̃" 140
NPRS_X () "guyot" "ɡɥijˈo" 173
NPRS_X () "guénange" "ɡenˈɑ̃ʒ" 172
NPRS_X () "guenange" "ɡenˈɑ̃ʒ" 197
NPRS_X () "guérande" "ɡeʁˈɑ̃d" 142
NPRS_X () "guerande" "ɡeʁˈɑ̃d" 167
NPRS_X () "guéret" "ɡeʁˈɛ" 166
NPRS_X () "gueret" "ɡeʁˈɛ" 191
NPRS_X () "guérin" "ɡeʁˈɛ̃" 130
NPRS_X () "guerin" "ɡeʁˈɛ̃" 155
NPRS_X () "gwenaëlle" "ɡənaˈɛl" 162
NPRS_X () "gwenaelle" "ɡənaˈɛl" 187
NPRS_X () "gwendoline" "ɡʰvɑ̃dolˈin" 150
NPRS_X () "gélinas" "ʒelinˈa" 148
NPRS_X () "gelinas" "ʒelinˈa" 173
NPRS_X () "géorgie" "ʒeɔʁʒˈi" 123
NPRS_X () "georgie" "ʒeɔʁʒˈi" 148
NPRS_X () "gérald" "ʒeʁˈal" 127
NPRS_X () "gerald" "ʒeʁˈal" 152
NPRS_X () "géraldine" "ʒeʁaldˈin" 137
NPRS_X () "geraldine" "ʒeʁaldˈin" 162
NPRS_X () "gérard" "ʒeʁˈaʁ" 108
NPRS_X () "gerard" "ʒeʁˈaʁ" 133
NPRS_X () "gérardmer" "ʒeʁaʁdmˈe" 146
NPRS_X () "gerardmer" "ʒeʁaʁdmˈe" 171
NPRS_X () "gênes" "ʒˈɛn" 150
NPRS_X () "genes" "ʒˈɛn" 175
NPRS_X () "haas" "ʰaˈa" 133 :LOAN de
NPRS_X () "hadrien" "ʰadʁjˈɛ̃" 140
NPRS_X () "hagondange" "ʰaɡɔ̃dˈɑ̃ʒ" 160
NPRS_X () "hague" "ʰˈaɡ" 135 :LOAN en
NPRS_X () "haguenau" "ʰaɡənˈo" 141
NPRS_X () "hainaut" "ʰɛnˈo" 127
NPRS_X () "haiti" "ʰetˈi" 133 :LOAN en
NPRS_X () "haley" "ʰalˈɛ" 133 :LOAN en
NPRS_X () "halleux" "ʰalˈø" 162
NPRS_X () "halluin" "ʰalɥˈɛ̃" 155
NPRS_X () "hallyday" "ʰalidˈɛ" 128
NPRS_X () "hama" "ʰamˈa" 138
NPRS_X () "hambourg" "ʰɑ̃bˈuʁ" 124
NPRS_X () "hamel" "ʰamˈɛl" 173
NPRS_X () "hamelin" "ʰaməlˈɛ̃" 139
NPRS_X () "hamilton" "ʰamiltˈɔ̃" 113 :LOAN en
NPRS_X () "hammond" "ʰamˈɔ̃" 130 :LOAN en
NPRS_X () "hamon" "ʰamˈɔ̃" 112
NPRS_X () "hampshire" "ʰɑ̃pʃˈiʁ" 133 :LOAN en
NPRS_X () "hampton" "ʰɑ̃tˈɔ̃" 137 :LOAN en
NPRS_X () "hamza" "ʰamzˈa" 173
NPRS_X () "hancock" "ʰɑ̃kˈɔk" 136 :LOAN en
NPRS_X () "hangzhou" "ʰɑ̃ɡzˈu" 149
NPRS_X () "hanna" "ʰanˈa" 125 :LOAN de
NPRS_X () "hannah" "ʰanˈa" 121 :LOAN en
NPRS_X () "hannecart" "ʰanəkˈaʁ" 173
NPRS_X () "hannibal" "ʰanibˈal" 132
NPRS_X () "hanoi" "ʰanwˈa" 138 :LOAN en
NPRS_X () "hanson" "ʰɑ̃sˈɔ̃" 136 :LOAN en
NPRS_X () "harding" "ʰaʁdˈiŋ" 133 :LOAN en
NPRS_X () "harfleur" "ʰaʁflˈœʁ" 157
NPRS_X () "harlem" "ʰaʁlˈɛm" 124 :LOAN en
NPRS_X () "harmon" "ʰaʁmˈɔ̃" 139 :LOAN en
NPRS_X () "harnes" "ʰˈaʁn" 167
NPRS_X () "harriet" "ʰaʁjˈɛ" 130 :LOAN en
NPRS_X () "harrington" "ʰaʁɛ̃tˈɔ̃" 139 :LOAN en
NPRS_X () "harris" "ʰaʁˈi" 117 :LOAN en
NPRS_X () "harrison" "ʰaʁizˈɔ̃" 122 :LOAN en
NPRS_X () "hartford" "ʰaʁtfˈɔʁ" 140 :LOAN en
NPRS_X () "hartley" "ʰaʁtlˈɛ" 137 :LOAN en
NPRS_X () "hartmann" "ʰaʁtmˈan" 136 :LOAN de
NPRS_X () "harvard" "ʰaʁvˈaʁ" 117 :LOAN en
NPRS_X () "harvey" "ʰaʁvˈɛ" 119
NPRS_X () "hasan" "ʰazˈɑ̃" 143
NPRS_X () "hassan" "ʰasˈɑ̃" 120
NPRS_X () "hastings" "ʰastˈiŋ" 131 :LOAN en
NPRS_X () "haubourdin" "ʰobuʁdˈɛ̃" 156
NPRS_X () "hauser" "ʰozˈe" 138 :LOAN de
NPRS_X () "hautmont" "ʰotmˈɔ̃" 165
NPRS_X () "hawkins" "ʰawkˈɛ̃" 132 :LOAN en
NPRS_X () "hayange" "ʰɛjˈɑ̃ʒ" 147
NPRS_X () "hayden" "ʰɛjdˈɛn" 133 :LOAN en
NPRS_X () "haydn" "ʰˈɛd" 138 :LOAN de
NPRS_X () "hayes" "ʰˈɛj" 127 :LOAN en
NPRS_X () "hayley" "ʰɛlˈɛ" 137 :LOAN en
NPRS_X () "haynes" "ʰˈɛn" 141 :LOAN en
NPRS_X () "hazebrouck" "ʰazəbʁˈuk" 151
NPRS_X () "haïti" "ʰaitˈi" 173
NPRS_X () "haiti" "ʰaitˈi" 198
NPRS_X () "hebdo" "ɛbdˈo" 137
NPRS_X () "hebert" "ɛbˈɛʁ" 153
NPRS_X () "hector" "ɛktˈɔʁ" 169
NPRS_X () "heine" "ʰˈɛn" 139 :LOAN de
NPRS_X () "helen" "ɛlˈɛn" 120 :LOAN en
NPRS_X () "helena" "ɛlənˈa" 129
NPRS_X () "helene" "ɛlˈɛn" 138 :LOAN de
NPRS_X () "helga" "ɛlɡˈa" 140 :LOAN de
NPRS_X () "helmand" "ʰɛlmˈɑ̃" 157
NPRS_X () "helsinki" "ɛlsinkˈi" 135
NPRS_X () "hem" "ʰˈɛm" 147
NPRS_X () "hemingway" "ɛmɛ̃ɡwˈɛ" 135 :LOAN en
NPRS_X () "hendaye" "ʰɑ̃dˈɛj" 146
NPRS_X () "henderson" "ʰɑ̃dɛʁsˈɔ̃" 128 :LOAN en
NPRS_X () "henin" "ʰenˈɛ̃" 150
NPRS_X () "hennebont" "ʰenəbˈɔ̃" 155
NPRS_X () "henning" "ʰenˈiŋ" 139 :LOAN de
NPRS_X () "henrard" "ʰɑ̃ʁˈaʁ" 167
NPRS_X () "henri" "ʰɑ̃ʁˈi" 147
NPRS_X () "henriette" "ʰɑ̃ʁjˈɛt" 132
NPRS_X () "henrion" "ʰɑ̃ʁjˈɔ̃" 155
NPRS_X () "henrotte" "ʰɑ̃ʁˈot" 173
NPRS_X () "herblay-sur-seine" "ɛʁblˈɛ#sˈyʁ#sˈɛn" 161
NPRS_X () "herman" "ɛʁmˈan" 128
NPRS_X () "hermans" "ɛʁmˈɑ̃" 161
NPRS_X () "hermes" "ʰˈɛʁm" 135 :LOAN de
NPRS_X () "hermès" "ɛʁmˈɛs" 144
NPRS_X () "hermes" "ɛʁmˈɛs" 169
NPRS_X () "hernandez" "ɛʁnɑ̃dˈe" 132
NPRS_X () "herrmann" "ɛʁmˈan" 141 :LOAN de
NPRS_X () "hervé" "ɛʁvˈe" 115
NPRS_X () "herve" "ɛʁvˈe" 140
NPRS_X () "hewitt" "ʰewˈit" 135 :LOAN en
NPRS_X () "heß" "ʰˈɛs" 132 :LOAN de
NPRS_X () "hicham" "ʰiʃˈam" 144
NPRS_X () "higgins" "ʰiɡˈɛ̃" 129 :LOAN en
NPRS_X () "hilary" "ilaʁˈi" 131 :LOAN en
NPRS_X () "hilton" "ʰiltˈɔ̃" 126 :LOAN en
NPRS_X () "hiroshima" "iʁoʃimˈa" 132
NPRS_X () "hirson" "iʁsˈɔ̃" 152
NPRS_X () "hitchcock" "ʰitʃkˈɔk" 132 :LOAN en
NPRS_X () "hoarau" "oaʁˈo" 150
NPRS_X () "hoareau" "oaʁˈo" 165
NPRS_X () "hodgson" "ʰɔdɡsˈɔ̃" 141 :LOAN en
NPRS_X () "hoffmann" "ʰofmˈan" 132 :LOAN de
NPRS_X () "hollande" "ʰɔlˈɑ̃d" 132
NPRS_X () "holstein" "ʰɔlstˈɛ̃" 137 :LOAN de
NPRS_X () "hombourg-haut" "ʰɔ̃bˈuʁ#ʰˈo" 171
NPRS_X () "honduras" "ʰɔ̃dyʁˈa" 128
NPRS_X () "honfleur" "ʰɔ̃flˈœʁ" 141
NPRS_X () "hongkong" "ɔ̃ɡkˈɔ̃ɡ" 139 :LOAN de
NPRS_X () "hongrie" "ɔ̃ɡʁˈi" 114
NPRS_X () "honolulu" "onolylˈy" 138 :LOAN en
NPRS_X () "honoré" "ɔnɔʁˈe" 144
NPRS_X () "honore" "ɔnɔʁˈe" 169
NPRS_X () "hopkins" "ʰɔpkˈɛ̃" 129 :LOAN en
NPRS_X () "horace" "oʁˈas" 128
NPRS_X () "hortense" "ɔʁtˈɑ̃s" 137
NPRS_X () "horton" "ɔʁtˈɔ̃" 136 :LOAN en
NPRS_X () "horus" "oʁˈys" 142
NPRS_X () "houdain" "ʰudˈɛ̃" 173
NPRS_X () "houde" "ʰˈud" 142
NPRS_X () "houellebecq" "wɛlbˈɛk" 137
NPRS_X () "hougardy" "ʰuɡaʁdˈi" 173
NPRS_X () "houilles" "ʰˈuj" 159
NPRS_X () "houle" "ʰˈul" 170
NPRS_X () "houplines" "ʰuplˈin" 172
NPRS_X () "houston" "ʰustˈɔ̃" 118 :LOAN en
NPRS_X () "howard" "ʰowˈaʁ" 113 :LOAN en
NPRS_X () "huang" "ʰɥˈɑ̃ɡ" 137 :LOAN en
NPRS_X () "huart" "ʰɥˈaʁ" 171
NPRS_X () "hubbard" "ʰybˈaʁ" 141 :LOAN en
NPRS_X () "hubble" "ʰˈybl" 142
NPRS_X () "hubert" "ybˈɛʁ" 116
NPRS_X () "huberty" "ybɛʁtˈi" 167
NPRS_X () "hubin" "ʰybˈɛ̃" 167
NPRS_X () "hudson" "ʰydˈɔ̃" 122 :LOAN en
NPRS_X () "huet" "ʰɥˈɛ" 139
NPRS_X () "hughes" "ʰˈyɡ" 125 :LOAN en
NPRS_X () "hugo" "ʰyɡˈo" 155
NPRS_X () "hugues" "ʰˈyɡ" 122
NPRS_X () "huguette" "ʰyɡˈɛt" 142
NPRS_X () "humbert" "œ̃bˈɛʁ" 135
NPRS_X () "humboldt" "œ̃bˈɔld" 135 :LOAN de
NPRS_X () "humphrey" "œ̃fʁˈɛ" 134 :LOAN en
NPRS_X () "hunan" "ʰynˈɑ̃" 154
NPRS_X () "huntington" "œ̃tɛ̃tˈɔ̃" 137 :LOAN en
NPRS_X () "hutchinson" "ʰytʃɛ̃sˈɔ̃" 141 :LOAN en
NPRS_X () "hyde" "ˈid" 129 :LOAN en
NPRS_X () "hyperion" "ipɛʁjˈɔ̃" 155
NPRS_X () "hyères" "jˈɛʁ" 131
NPRS_X () "hyeres" "jˈɛʁ" 156
NPRS_X () "hébert" "ebˈɛʁ" 129
NPRS_X () "hebert" "ebˈɛʁ" 154
NPRS_X () "héloïse" "eloˈiz" 139
NPRS_X () "heloise" "eloˈiz" 164
NPRS_X () "hélène" "elˈɛn" 112
NPRS_X () "helene" "elˈɛn" 137
NPRS_X () "hénin-beaumont" "enˈɛ̃#bomˈɔ̃" 161
NPRS_X () "henin-beaumont" "enˈɛ̃#bomˈɔ̃" 186
NPRS_X () "hérens" "ʰeʁˈɑ̃" 150
NPRS_X () "herens" "ʰeʁˈɑ̃" 175
NPRS_X () "héricourt" "ʰeʁikˈuʁ" 153
NPRS_X () "hericourt" "ʰeʁikˈuʁ" 178
NPRS_X () "hérouville-saint-clair" "ʰeʁuvˈij#sˈɛ̃#klˈɛʁ" 161
NPRS_X () "herouville-saint-clair" "ʰeʁuvˈij#sˈɛ̃#klˈɛʁ" 186
NPRS_X () "hérémence" "eʁemˈɑ̃s" 157
NPRS_X () "heremence" "eʁemˈɑ̃s" 182
NPRS_X () "hôpital saint-louis" "opitˈal sˈɛ̃#lwˈi" 160
NPRS_X () "hopital saint-louis" "opitˈal sˈɛ̃#lwˈi" 185
NPRS_X () "hœnheim" "oenˈɛ̃" 169
NPRS_X () "iberia" "ibeʁjˈa" 150
NPRS_X () "ibiza" "ibizˈa" 135
NPRS_X () "ibrahim" "ibʁaˈim" 125
NPRS_X () "idaho" "idaˈo" 137 :LOAN en
NPRS_X () "ifs" "ˈif" 156
NPRS_X () "igny" "iɲˈi" 158
NPRS_X () "igor" "iɡˈɔʁ" 128
NPRS_X () "ikea" "ikeˈa" 123
NPRS_X () "iliad" "iljˈad" 150
NPRS_X () "ilias" "iljˈa" 173
NPRS_X () "illzach" "ilzˈak" 165
NPRS_X () "ilyas" "iljˈa" 159
NPRS_X () "imane" "imˈan" 159
NPRS_X () "imbert" "ɛ̃bˈɛʁ" 143
NPRS_X () "inaya" "inajˈa" 165
NPRS_X () "inde" "ˈɛ̃d" 145
NPRS_X () "indianapolis" "ɛ̃djanapolˈi" 134 :LOAN en
NPRS_X () "indonésie" "ɛ̃donezˈi" 120
NPRS_X () "indonesie" "ɛ̃donezˈi" 145
NPRS_X () "indra" "ɛ̃dʁˈa" 147
NPRS_X () "indy" "ɛ̃dˈi" 137 :LOAN en
NPRS_X () "ines" "ˈin" 149
NPRS_X () "ingrid" "ɛ̃ɡʁˈid" 127 :LOAN de
NPRS_X () "ingré" "ɛ̃ɡʁˈe" 161
NPRS_X () "ingre" "ɛ̃ɡʁˈe" 186
NPRS_X () "inès" "inˈɛs" 137
NPRS_X () "ines" "inˈɛs" 162
NPRS_X () "irak" "iʁˈak" 109
NPRS_X () "iran" "iʁˈɑ̃" 107
NPRS_X () "iraq" "iʁˈak" 131 :LOAN en
NPRS_X () "irigny" "iʁiɲˈi" 172
NPRS_X () "irina" "iʁinˈa" 132
NPRS_X () "iris" "iʁˈis" 127
NPRS_X () "irlande" "iʁlˈɑ̃d" 110
NPRS_X () "irving" "iʁvˈiŋ" 129 :LOAN en
NPRS_X () "irwin" "iʁwˈɛ̃" 137 :LOAN en
NPRS_X () "irène" "iʁˈɛn" 130
NPRS_X () "irene" "iʁˈɛn" 155
NPRS_X () "isaac" "izaˈak" 121
NPRS_X () "isabelle" "izabˈɛl" 121
NPRS_X () "isaline" "izalˈin" 173
NPRS_X () "isbergues" "isbˈɛʁɡ" 168
NPRS_X () "ise" "ˈiz" 148
NPRS_X () "isis" "izˈi" 124 :LOAN en
NPRS_X () "islande" "islˈɑ̃d" 120
NPRS_X () "isle" "ˈisl" 165
NPRS_X () "ismail" "ismˈaj" 145
NPRS_X () "ismaël" "ismaˈɛl" 138
NPRS_X () "ismael" "ismaˈɛl" 163
NPRS_X () "israël" "isʁaˈɛl" 102
NPRS_X () "israel" "isʁaˈɛl" 127
NPRS_X () "issoire" "iswˈaʁ" 146
NPRS_X () "issoudun" "isudˈœ̃" 149
NPRS_X () "issy-les-moulineaux" "isˈi#lˈɛ#mulinˈo" 152
NPRS_X () "istanbul" "istɑ̃bˈyl" 121
NPRS_X () "istres" "ˈistʁ" 141
NPRS_X () "italie" "italˈi" 95
NPRS_X () "ivan" "ivˈɑ̃" 121
NPRS_X () "ivry-sur-seine" "ivʁˈi#sˈyʁ#sˈɛn" 153
NPRS_X () "izmir" "izmˈiʁ" 150
NPRS_X () "jackie" "ʒakˈi" 121 :LOAN en
NPRS_X () "jackson" "ʒaksˈɔ̃" 108 :LOAN en
NPRS_X () "jacksonville" "ʒaksɔ̃vˈil" 140 :LOAN en
NPRS_X () "jacky" "ʒakˈi" 132
NPRS_X () "jacob" "ʒakˈɔb" 120
NPRS_X () "jacobs" "ʒakˈɔb" 131
NPRS_X () "jacqueline" "ʒakəlˈin" 130
NPRS_X () "jacquemart" "ʒakəmˈaʁ" 171
NPRS_X () "jacquemin" "ʒakəmˈɛ̃" 152
NPRS_X () "jacques" "ʒˈak" 111
NPRS_X () "jacquet" "ʒakˈɛ" 156
NPRS_X () "jacquot" "ʒakˈo" 162
NPRS_X () "jade" "ʒˈad" 130
NPRS_X () "jadot" "ʒadˈo" 139
NPRS_X () "jadoul" "ʒadˈul" 173
NPRS_X () "jah" "ʒˈa" 148
NPRS_X () "jai" "ʒˈe" 118
NPRS_X () "jakarta" "ʒakaʁtˈa" 136 :LOAN en
NPRS_X () "jakob" "ʒakˈɔb" 137 :LOAN de
NPRS_X () "jamal" "ʒamˈal" 135
NPRS_X () "jamar" "ʒamˈaʁ" 159
NPRS_X () "jamaïque" "ʒamaˈik" 128
NPRS_X () "jamaique" "ʒamaˈik" 153
NPRS_X () "james" "ʒˈam" 102
NPRS_X () "jamie" "ʒamˈi" 119 :LOAN en
NPRS_X () "jamila" "ʒamilˈa" 156
NPRS_X () "jan" "ʒˈɑ̃" 125
NPRS_X () "jana" "ʒanˈa" 140 :LOAN de
NPRS_X () "janice" "ʒanˈis" 139 :LOAN en
NPRS_X () "janine" "ʒanˈin" 136
NPRS_X () "janssens" "ʒɑ̃sˈɑ̃" 149
NPRS_X () "japon" "ʒapˈɔ̃" 158
NPRS_X () "jardin exotique" "ʒaʁdˈɛ̃ ɛɡzɔtˈik" 177
NPRS_X () "jared" "ʒaʁˈɛd" 127 :LOAN en
NPRS_X () "jarny" "ʒaʁnˈi" 163
NPRS_X () "jarville-la-malgrange" "ʒaʁvˈij#lˈa#malɡʁˈɑ̃ʒ" 170
NPRS_X () "jarvis" "ʒaʁvˈi" 138 :LOAN en
NPRS_X () "jason" "ʒazˈɔ̃" 113
NPRS_X () "jayden" "ʒɛdˈɛn" 155
NPRS_X () "jean" "dʒˈin" 99
NPRS_X () "jean-médecin" "dʒˈin#mɛdsˈɛ̃" 173
NPRS_X () "jean-medecin" "dʒˈin#mɛdsˈɛ̃" 198
NPRS_X () "jeanine" "ʒanˈin" 144
NPRS_X () "jeanne" "ʒˈan" 110
NPRS_X () "jeannine" "ʒanˈin" 145
NPRS_X () "jedi" "ʒədˈi" 128
NPRS_X () "jeff" "ʒˈɛf" 110 :LOAN en
NPRS_X () "jefferson" "ʒefɛʁsˈɔ̃" 127 :LOAN en
NPRS_X () "jenkins" "ʒɑ̃kˈɛ̃" 130 :LOAN en
NPRS_X () "jenna" "ʒenˈa" 133 :LOAN en
NPRS_X () "jennifer" "ʒenifˈe" 117
NPRS_X () "jennings" "ʒenˈiŋ" 134 :LOAN en
NPRS_X () "jens" "ʒˈɑ̃" 134 :LOAN de
NPRS_X () "jensen" "ʒɑ̃sˈɛn" 131 :LOAN en
NPRS_X () "jeremiah" "ʒɛʁəmjˈa" 140 :LOAN en
NPRS_X () "jeremy" "ʒɛʁəmˈi" 122
NPRS_X () "jericho" "ʒɛʁikˈo" 139 :LOAN en
NPRS_X () "jerusalem" "ʒəʁyzalˈɛm" 135 :LOAN en
NPRS_X () "jerôme" "ʒeʁˈom" 158
NPRS_X () "jerome" "ʒeʁˈom" 183
NPRS_X () "jesse" "ʒˈɛs" 121 :LOAN en
NPRS_X () "jessica" "ʒesikˈa" 116
NPRS_X () "jessy" "ʒesˈi" 148
NPRS_X () "jesus" "ʒəzˈy" 116 :LOAN en
NPRS_X () "jeumont" "ʒømˈɔ̃" 163
NPRS_X () "jill" "ʒˈil" 128 :LOAN en
NPRS_X () "jim" "ʒˈim" 108 :LOAN en
NPRS_X () "joachim" "ʒotʃˈim" 123 :LOAN de
NPRS_X () "joanna" "ʒoanˈa" 172
NPRS_X () "joaquim" "ʒoakˈim" 145
NPRS_X () "jocelyne" "ʒoselˈin" 139
NPRS_X () "joe" "ʒˈo" 104 :LOAN en
NPRS_X () "joel" "ʒoˈɛl" 122 :LOAN en
NPRS_X () "joffrey" "ʒofʁˈɛ" 141
NPRS_X () "johan" "ʒoˈɑ̃" 128
NPRS_X () "johann" "ʒoˈan" 128 :LOAN de
NPRS_X () "johanna" "ʒɔanˈa" 128 :LOAN de
NPRS_X () "johannesburg" "ʒɔanɛsbˈyʁɡ" 133
NPRS_X () "johnston" "ʒostˈɔ̃" 133 :LOAN en
NPRS_X () "joigny" "ʒwaɲˈi" 149
NPRS_X () "joinville-le-pont" "ʒwɛ̃vˈil#lˈɛ#pˈɔ̃" 164
NPRS_X () "joly" "ʒolˈi" 126
NPRS_X () "jomini" "ʒominˈi" 169
NPRS_X () "jon" "ʒˈɔ̃" 117 :LOAN en
NPRS_X () "jonas" "ʒonˈa" 123
NPRS_X () "jonathan" "ʒonatˈɑ̃" 113
NPRS_X () "jongny" "ʒɔ̃ɲˈi" 157
NPRS_X () "jordan" "ʒɔʁdˈɑ̃" 114
NPRS_X () "jordanie" "ʒɔʁdanˈi" 125
NPRS_X () "joris" "ʒoʁˈi" 140
NPRS_X () "jose" "ʒˈoz" 126 :LOAN en
NPRS_X () "josephine" "ʒozɛfˈin" 140 :LOAN en
NPRS_X () "josette" "ʒozˈɛt" 139
NPRS_X () "joshua" "ʒoʃɥˈa" 126 :LOAN en
NPRS_X () "josiane" "ʒozjˈan" 140
NPRS_X () "josianne" "ʒozjˈan" 167
NPRS_X () "josé" "ʒozˈe" 113
NPRS_X () "jose" "ʒozˈe" 138
NPRS_X () "josée" "ʒozˈe" 134
NPRS_X () "josee" "ʒozˈe" 159
NPRS_X () "joséphine" "ʒozefˈin" 127
NPRS_X () "josephine" "ʒozefˈin" 152
NPRS_X () "joubert" "ʒubˈɛʁ" 136
NPRS_X () "jourdan" "ʒuʁdˈɑ̃" 137
NPRS_X () "jouy-en-josas" "ʒuˈi#ˈɛn#ʒozˈa" 172
NPRS_X () "jouy-le-moutier" "ʒuˈi#lˈɛ#mutjˈe" 164
NPRS_X () "joué-lès-tours" "ʒwˈe#lˈɛ#tˈuʁ" 157
NPRS_X () "joue-les-tours" "ʒwˈe#lˈɛ#tˈuʁ" 182
NPRS_X () "joyce" "ʒoˈis" 124 :LOAN en
NPRS_X () "joye" "ʒwajˈɛ" 158
NPRS_X () "joão" "ʒoaˈo" 139 :LOAN it
NPRS_X () "joël" "ʒoˈɛl" 124
NPRS_X () "joel" "ʒoˈɛl" 149
NPRS_X () "joëlle" "ʒoˈɛl" 134
NPRS_X () "joelle" "ʒoˈɛl" 159
NPRS_X () "juan" "ʁwˈan" 120
NPRS_X () "juan-les-pins" "ʁwˈan#lˈɛ#pˈɛ̃" 152
NPRS_X () "judith" "ʒydˈit" 126
NPRS_X () "judy" "ʒydˈi" 128 :LOAN en
NPRS_X () "juigné" "ʒɥiɲˈe" 158
NPRS_X () "juigne" "ʒɥiɲˈe" 183
NPRS_X () "jules" "ʒˈyl" 116
NPRS_X () "julie" "ʒylˈi" 108
NPRS_X () "julien" "ʒyljˈɛ̃" 121
NPRS_X () "juliet" "ʒyljˈɛ" 134 :LOAN en
NPRS_X () "juliette" "ʒyljˈɛt" 117
NPRS_X () "julius" "ʒyljˈys" 128 :LOAN de
NPRS_X () "julliard" "ʒyljˈaʁ" 142
NPRS_X () "jumelles" "ʒymˈɛl" 173
NPRS_X () "juneau" "ʒynˈo" 152
NPRS_X () "jura" "ʒyʁˈa" 137
NPRS_X () "jurançon" "ʒyʁɑ̃sˈɔ̃" 174
NPRS_X () "jurancon" "ʒyʁɑ̃sˈɔ̃" 199
NPRS_X () "jussy" "ʒysˈi" 157
NPRS_X () "justin" "ʒystˈɛ̃" 109
NPRS_X () "justine" "ʒystˈin" 123
NPRS_X () "juventus" "ʒyvɑ̃tˈys" 120 :LOAN it
NPRS_X () "juvignac" "ʒyviɲˈak" 168
NPRS_X () "juvisy-sur-orge" "ʒyvisˈi#sˈyʁ#ˈɔʁʒ" 168
NPRS_X () "jérusalem" "ʒeʁyzalˈɛm" 111
NPRS_X () "jerusalem" "ʒeʁyzalˈɛm" 136
NPRS_X () "jérémie" "ʒeʁemˈi" 127
NPRS_X () "jeremie" "ʒeʁemˈi" 152
NPRS_X () "jérémy" "ʒeʁemˈi" 124
NPRS_X () "jeremy" "ʒeʁemˈi" 149
NPRS_X () "jérôme" "ʒeʁˈom" 111
NPRS_X () "jerome" "ʒeʁˈom" 136
NPRS_X () "jésus" "ʒezˈy" 150
NPRS_X () "jesus" "ʒezˈy" 175
NPRS_X () "jœuf" "ʒˈœf" 174
NPRS_X () "kafka" "kafkˈa" 133 :LOAN de
NPRS_X () "kampala" "kɑ̃palˈa" 147
NPRS_X () "kandahar" "kɑ̃daˈaʁ" 145
NPRS_X () "karachi" "kaʁaʃˈi" 136 :LOAN en
NPRS_X () "karim" "kaʁˈim" 121
NPRS_X () "karima" "kaʁimˈa" 148
NPRS_X () "karin" "kaʁˈɛ̃" 136 :LOAN de
NPRS_X () "karine" "kaʁˈin" 126
NPRS_X () "karl" "kˈaʁl" 110 :LOAN de
NPRS_X () "katanga" "katɑ̃ɡˈa" 137
NPRS_X () "kathleen" "katlˈɛn" 132
NPRS_X () "kathryn" "katʁˈɛ̃" 136 :LOAN en
NPRS_X () "kathy" "katˈi" 131 :LOAN en
NPRS_X () "katia" "kasjˈa" 136
NPRS_X () "katie" "kasˈi" 127 :LOAN en
NPRS_X () "katrina" "katʁinˈa" 135 :LOAN en
NPRS_X () "kaufman" "kofmˈan" 137 :LOAN en
NPRS_X () "kawasaki" "kawazakˈi" 141
NPRS_X () "kaya" "kajˈa" 145
NPRS_X () "kazakhstan" "kazakstˈɑ̃" 129
NPRS_X () "kazan" "kazˈɑ̃" 138
NPRS_X () "keith" "kˈɛt" 118 :LOAN en
NPRS_X () "kelly" "kɛlˈi" 117
NPRS_X () "kendall" "kɛndˈal" 130 :LOAN en
NPRS_X () "kennedy" "kɛnədˈi" 115 :LOAN en
NPRS_X () "kenneth" "kɛnˈɛt" 126 :LOAN en
NPRS_X () "kenny" "kenˈi" 126
NPRS_X () "kensington" "kɑ̃sɛ̃ɡtˈɔ̃" 137 :LOAN en
NPRS_X () "kentucky" "kɑ̃tyskˈi" 128 :LOAN en
NPRS_X () "kenya" "kɛnjˈa" 117
NPRS_X () "kenza" "kɑ̃zˈa" 153
NPRS_X () "kenzo" "kɛ̃zˈo" 142
NPRS_X () "kepler" "kəplˈe" 138
NPRS_X () "kerr" "kɛʁˈe" 138 :LOAN en
NPRS_X () "kerry" "kɛʁˈi" 125 :LOAN en
NPRS_X () "kessler" "kɛslˈe" 136 :LOAN de
NPRS_X () "kevin" "kəvˈɛ̃" 108
NPRS_X () "khadija" "kadiʒˈa" 150
NPRS_X () "khalid" "kalˈid" 139
NPRS_X () "kharkiv" "kaʁkˈiv" 148
NPRS_X () "khartoum" "kaʁtˈum" 140
NPRS_X () "kiev" "kjˈɛv" 122
NPRS_X () "kigali" "kiɡalˈi" 140
NPRS_X () "killian" "kiljˈɑ̃" 143
NPRS_X () "kimberley" "kɛ̃bɛʁlˈɛ" 146
NPRS_X () "kimberly" "kɛ̃bɛʁlˈi" 138 :LOAN en
NPRS_X () "kinet" "kinˈɛ" 173
NPRS_X () "kingston" "kinɡstˈɔ̃" 133 :LOAN en
NPRS_X () "kinshasa" "kinʃazˈa" 123
NPRS_X () "kira" "kiʁˈa" 135 :LOAN de
NPRS_X () "kirby" "kiʁbˈi" 128 :LOAN en
NPRS_X () "kirghizistan" "kiʁɡizistˈɑ̃" 143
NPRS_X () "kiribati" "kiʁibatˈi" 152
NPRS_X () "kirsten" "kiʁstˈɛn" 133 :LOAN de
NPRS_X () "knesset" "knɛsˈɛ" 144
NPRS_X () "knowles" "knˈul" 140 :LOAN en
NPRS_X () "knox" "knˈɔks" 131 :LOAN en
NPRS_X () "kobe" "kˈɔb" 132 :LOAN en
NPRS_X () "kosovo" "kɔsɔvˈo" 128
NPRS_X () "kota" "kotˈa" 151
NPRS_X () "kourou" "kuʁˈu" 144
NPRS_X () "koweit" "kowˈɛ" 147
NPRS_X () "krasnodar" "kʁasnodˈaʁ" 147
NPRS_X () "krishna" "kʁiʃnˈa" 139 :LOAN en
NPRS_X () "kristin" "kʁistˈɛ̃" 139 :LOAN en
NPRS_X () "kristina" "kʁistinˈa" 133 :LOAN de
NPRS_X () "kubrick" "kybʁˈik" 138
NPRS_X () "kung" "kˈuŋ" 132
NPRS_X () "kurdistan" "kyʁdistˈɑ̃" 130
NPRS_X () "kylian" "kiljˈɑ̃" 142
NPRS_X () "kyoto" "kjotˈo" 130
NPRS_X () "kyushu" "kjuʃˈy" 150
NPRS_X () "kévin" "kevˈɛ̃" 133
NPRS_X () "kevin" "kevˈɛ̃" 158
NPRS_X () "la baule-escoublac" "lˈa bˈol#ɛskublˈak" 165
NPRS_X () "la blancarde" "lˈa blɑ̃kˈaʁd" 166
NPRS_X () "la cabucelle" "lˈa kabysˈɛl" 171
NPRS_X () "la californie" "lˈa kalifɔʁnˈi" 173
NPRS_X () "la capelette" "lˈa kapəlˈɛt" 170
NPRS_X () "la celle-saint-cloud" "lˈa sˈɛl#sˈɛ̃#klˈud" 163
NPRS_X () "la chapelle-saint-luc" "lˈa ʃapˈɛl#sˈɛ̃#lˈyk" 167
NPRS_X () "la chapelle-saint-mesmin" "lˈa ʃapˈɛl#sˈɛ̃#mɛsmˈɛ̃" 171
NPRS_X () "la chapelle-sur-erdre" "lˈa ʃapˈɛl#sˈyʁ#ˈɛʁdʁ" 164
NPRS_X () "la chaux" "lˈa ʃˈo" 157
NPRS_X () "la chaux-de-fonds" "lˈa ʃˈo#dˈɛ#fˈɔ̃" 150
NPRS_X () "la ciotat" "lˈa sjotˈa" 158
NPRS_X () "la cité-limoilou" "lˈa sitˈe#limwalˈu" 147
NPRS_X () "la cite-limoilou" "lˈa sitˈe#limwalˈu" 172
NPRS_X () "la conception" "lˈa kɔ̃sɛpsjˈɔ̃" 171
NPRS_X () "la condamine" "lˈa kɔ̃damˈin" 168
NPRS_X () "la courneuve" "lˈa kuʁnˈœv" 157
NPRS_X () "la couronne" "lˈa kuʁˈɔn" 173
NPRS_X () "la crau" "lˈa kʁˈo" 165
NPRS_X () "la defense" "lˈa dəfˈɑ̃s" 163
NPRS_X () "la ferté-bernard" "lˈa fɛʁtˈe#bɛʁnˈaʁ" 170
NPRS_X () "la ferte-bernard" "lˈa fɛʁtˈe#bɛʁnˈaʁ" 195
NPRS_X () "la ferté-macé" "lˈa fɛʁtˈe#masˈe" 173
NPRS_X () "la ferte-mace" "lˈa fɛʁtˈe#masˈe" 198
NPRS_X () "la ferté-saint-aubin" "lˈa fɛʁtˈe#sˈɛ̃#obˈɛ̃" 174
NPRS_X () "la ferte-saint-aubin" "lˈa fɛʁtˈe#sˈɛ̃#obˈɛ̃" 199
NPRS_X () "la ferté-sous-jouarre" "lˈa fɛʁtˈe#sˈu#ʒwˈaʁ" 171
NPRS_X () "la ferte-sous-jouarre" "lˈa fɛʁtˈe#sˈu#ʒwˈaʁ" 196
NPRS_X () "la flèche" "lˈa flˈɛʃ" 164
NPRS_X () "la fleche" "lˈa flˈɛʃ" 189
NPRS_X () "la fourragère" "lˈa fuʁaʒˈɛʁ" 173
NPRS_X () "la fourragere" "lˈa fuʁaʒˈɛʁ" 198
NPRS_X () "la garde" "lˈa ɡˈaʁd" 160
NPRS_X () "la garenne-colombes" "lˈa ɡaʁˈɛn#kolˈɔ̃b" 161
NPRS_X () "la grande-motte" "lˈa ɡʁˈɑ̃d#mˈɔt" 173
NPRS_X () "la joliette" "lˈa ʒɔljˈɛt" 172
NPRS_X () "la londe-les-maures" "lˈa lˈɔ̃d#lˈɛ#mˈoʁ" 171
NPRS_X () "la madeleine" "lˈa madəlˈɛn" 162
NPRS_X () "la motte-servolex" "lˈa mˈɔt#sɛʁvolˈɛks" 167
NPRS_X () "la mulatière" "lˈa mylatjˈɛʁ" 174
NPRS_X () "la mulatiere" "lˈa mylatjˈɛʁ" 199
NPRS_X () "la pointe rouge" "lˈa pwˈɛ̃t ʁˈuʒ" 172
NPRS_X () "la pomme" "lˈa pˈɔm" 165
NPRS_X () "la queue-en-brie" "lˈa kˈø#ˈɛn#bʁˈi" 169
NPRS_X () "la ricamarie" "lˈa ʁikamaʁˈi" 173
NPRS_X () "la riche" "lˈa ʁˈiʃ" 171
NPRS_X () "la roche" "lˈa ʁˈɔʃ" 157
NPRS_X () "la roche-sur-foron" "lˈa ʁˈɔʃ#sˈyʁ#foʁˈɔ̃" 170
NPRS_X () "la roche-sur-yon" "lˈa ʁˈɔʃ#sˈyʁ#jˈɔ̃" 153
NPRS_X () "la rochelle" "lˈa ʁɔʃˈɛl" 150
NPRS_X () "la rose" "lˈa ʁˈoz" 167
NPRS_X () "la rousse" "lˈa ʁˈus" 174
NPRS_X () "la sarraz" "lˈa saʁˈaz" 157
NPRS_X () "la seyne-sur-mer" "lˈa sˈɛn#sˈyʁ#mˈɛʁ" 152
NPRS_X () "la teste-de-buch" "lˈa tˈɛst#dˈɛ#bˈyʃ" 160
NPRS_X () "la tour-de-peilz" "lˈa tˈuʁ#dˈɛ#pˈɛj" 155
NPRS_X () "la tour-de-trême" "lˈa tˈuʁ#dˈɛ#tʁˈɛm" 156
NPRS_X () "la tour-de-treme" "lˈa tˈuʁ#dˈɛ#tʁˈɛm" 181
NPRS_X () "la tour-du-pin" "lˈa tˈuʁ#dˈy#pˈɛ̃" 174
NPRS_X () "la trinité" "lˈa tʁinitˈe" 170
NPRS_X () "la trinite" "lˈa tʁinitˈe" 195
NPRS_X () "la tronche" "lˈa tʁˈɔ̃ʃ" 174
NPRS_X () "la valbarelle" "lˈa valbaʁˈɛl" 171
NPRS_X () "la valette-du-var" "lˈa valˈɛt#dˈy#vˈaʁ" 162
NPRS_X () "la villette" "lˈa vilˈɛt" 172
NPRS_X () "labbé" "labˈe" 140
NPRS_X () "labbe" "labˈe" 165
NPRS_X () "labelle" "labˈɛl" 154
NPRS_X () "labonté" "labɔ̃tˈe" 159
NPRS_X () "labonte" "labɔ̃tˈe" 184
NPRS_X () "labrecque" "labʁˈɛk" 154
NPRS_X () "lacasse" "lakˈas" 155
NPRS_X () "lachance" "laʃˈɑ̃s" 145
NPRS_X () "lachapelle" "laʃapˈɛl" 146
NPRS_X () "lacombe" "lakˈɔ̃b" 135
NPRS_X () "lacoste" "lakˈɔst" 130
NPRS_X () "lacroix" "lakʁwˈa" 125
NPRS_X () "laetitia" "letisjˈa" 132
NPRS_X () "laflamme" "laflˈam" 149
NPRS_X () "lafontaine" "lafɔ̃tˈɛn" 138
NPRS_X () "lagarde" "laɡˈaʁd" 129
NPRS_X () "lagny-sur-marne" "laɲˈi#sˈyʁ#mˈaʁn" 163
NPRS_X () "lagos" "laɡˈo" 135
NPRS_X () "lahaye" "laˈaj" 151
NPRS_X () "laine" "lˈɛn" 153
NPRS_X () "lakota" "lakotˈa" 157
NPRS_X () "laliberté" "lalibɛʁtˈe" 149
NPRS_X () "laliberte" "lalibɛʁtˈe" 174
NPRS_X () "lallemand" "laləmˈɑ̃" 148
NPRS_X () "lalonde" "lalˈɔ̃d" 143
NPRS_X () "laloux" "lalˈu" 162
NPRS_X () "laly" "lalˈi" 158
NPRS_X () "lamballe" "lɑ̃bˈal" 147
NPRS_X () "lambersart" "lɑ̃bɛʁsˈaʁ" 152
NPRS_X () "lambert" "lɑ̃bˈɛʁ" 162
NPRS_X () "lambesc" "lɑ̃bˈɛsk" 159
NPRS_X () "lambot" "lɑ̃bˈo" 169
NPRS_X () "lambotte" "lɑ̃bˈɔt" 168
NPRS_X () "lamontagne" "lamɔ̃tˈaɲ" 149
NPRS_X () "lamorlaye" "lamɔʁlˈɛj" 169
NPRS_X () "lamoureux" "lamuʁˈø" 145
NPRS_X () "lampedusa" "lɑ̃pədyzˈa" 141 :LOAN it
NPRS_X () "lamy" "lamˈi" 131
NPRS_X () "lancaster" "lɑ̃kastˈe" 134 :LOAN en
NPRS_X () "lancy" "lɑ̃sˈi" 152
NPRS_X () "lancôme" "lɑ̃kˈom" 150
NPRS_X () "lancome" "lɑ̃kˈom" 175
NPRS_X () "landerneau" "lɑ̃dɛʁnˈo" 166
NPRS_X () "landivisiau" "lɑ̃divizjˈo" 157
NPRS_X () "landry" "lɑ̃dʁˈi" 128
NPRS_X () "lanester" "lanɛstˈe" 156
NPRS_X () "lange" "lˈɑ̃ʒ" 142
NPRS_X () "langlois" "lɑ̃ɡlwˈa" 131
NPRS_X () "langon" "lɑ̃ɡˈɔ̃" 151
NPRS_X () "langres" "lˈɑ̃ɡʁ" 137
NPRS_X () "languedoc" "lɑ̃ɡdˈɔk" 118
NPRS_X () "lannion" "lanjˈɔ̃" 141
NPRS_X () "lançon-provence" "lɑ̃sˈɔ̃#pʁovˈɑ̃s" 174
NPRS_X () "lancon-provence" "lɑ̃sˈɔ̃#pʁovˈɑ̃s" 199
NPRS_X () "laon" "laˈɔ̃" 133
NPRS_X () "laora" "laoʁˈa" 173
NPRS_X () "laos" "laˈo" 139
NPRS_X () "lapierre" "lapjˈɛʁ" 138
NPRS_X () "laplante" "laplˈɑ̃t" 152
NPRS_X () "lapointe" "lapwˈɛ̃t" 134
NPRS_X () "laporte" "lapˈɔʁt" 130
NPRS_X () "lara" "laʁˈa" 128
NPRS_X () "lardinois" "laʁdinwˈa" 173
NPRS_X () "larivière" "laʁivjˈɛʁ" 147
NPRS_X () "lariviere" "laʁivjˈɛʁ" 172
NPRS_X () "larmor-plage" "laʁmˈɔʁ#plˈaʒ" 171
NPRS_X () "laroche" "laʁˈɔʃ" 133
NPRS_X () "larocque" "laʁˈɔk" 152
NPRS_X () "larose" "laʁˈoz" 142
NPRS_X () "larouche" "laʁˈuʃ" 150
NPRS_X () "larry" "laʁˈi" 114 :LOAN en
NPRS_X () "larson" "laʁsˈɔ̃" 136 :LOAN en
NPRS_X () "larvotto" "laʁvotˈo" 177
NPRS_X () "lascaux" "laskˈo" 144
NPRS_X () "latour" "latˈuʁ" 134
NPRS_X () "lattes" "lˈat" 155
NPRS_X () "launay" "lonˈɛ" 142
NPRS_X () "laura" "loʁˈa" 113
NPRS_X () "laure" "lˈoʁ" 167
NPRS_X () "lauren" "loʁˈɛn" 121 :LOAN en
NPRS_X () "laurence" "loʁˈɑ̃s" 119
NPRS_X () "laurent" "loʁˈɑ̃" 100
NPRS_X () "laurie" "loʁˈi" 128
NPRS_X () "laurine" "loʁˈin" 160
NPRS_X () "lausanne" "lozˈan" 118
NPRS_X () "lauzon" "lozˈɔ̃" 141
NPRS_X () "laval" "lavˈal" 110
NPRS_X () "lavallée" "lavalˈe" 143
NPRS_X () "lavallee" "lavalˈe" 168
NPRS_X () "lavaur" "lavˈoʁ" 149
NPRS_X () "lavaux" "lavˈo" 150
NPRS_X () "lavelanet" "lavəlanˈɛ" 165
NPRS_X () "lavigne" "lavˈiɲ" 139
NPRS_X () "lavoie" "lavwˈa" 139
NPRS_X () "lawrence" "lawʁˈɑ̃s" 117 :LOAN en
NPRS_X () "lawson" "lawsˈɔ̃" 132 :LOAN en
NPRS_X () "laxou" "laksˈu" 160
NPRS_X () "laëtitia" "letisjˈa" 147
NPRS_X () "laetitia" "letisjˈa" 172
NPRS_X () "le beausset" "lˈɛ bosˈɛ" 172
NPRS_X () "le blanc" "lˈɛ blˈɑ̃" 174
NPRS_X () "le blanc-mesnil" "lˈɛ blˈɑ̃#mɛsnˈil" 155
NPRS_X () "le bourget" "lˈɛ buʁʒˈɛ" 168
NPRS_X () "le bouscat" "lˈɛ buskˈa" 161
NPRS_X () "le cabot" "lˈɛ kabˈo" 169
NPRS_X () "le camas" "lˈɛ kamˈa" 165
NPRS_X () "le canet" "lˈɛ kanˈɛ" 173
NPRS_X () "le cannet" "lˈɛ kanˈɛ" 156
NPRS_X () "le chambon-feugerolles" "lˈɛ ʃɑ̃bˈɔ̃#føʒəʁˈɔl" 167
NPRS_X () "le chapitre" "lˈɛ ʃapˈitʁ" 174
NPRS_X () "le chenit" "lˈɛ ʃənˈi" 156
NPRS_X () "le chesnay" "lˈɛ ʃɛsnˈɛ" 160
NPRS_X () "le coteau" "lˈɛ kotˈo" 173
NPRS_X () "le creusot" "lˈɛ kʁøzˈo" 161
NPRS_X () "le crès" "lˈɛ kʁˈɛ" 173
NPRS_X () "le cres" "lˈɛ kʁˈɛ" 198
NPRS_X () "le grand-quevilly" "lˈɛ ɡʁˈɑ̃#kvijˈi" 161
NPRS_X () "le grand-saconnex" "lˈɛ ɡʁˈɑ̃#sakonˈɛks" 155
NPRS_X () "le haillan" "lˈɛ ʰajˈɑ̃" 172
NPRS_X () "le havre" "lˈɛ ʰˈavʁ" 141
NPRS_X () "le kremlin-bicêtre" "lˈɛ kʁɛmlˈɛ̃#bisˈɛtʁ" 160
NPRS_X () "le kremlin-bicetre" "lˈɛ kʁɛmlˈɛ̃#bisˈɛtʁ" 185
NPRS_X () "le landeron" "lˈɛ lɑ̃dəʁˈɔ̃" 156
NPRS_X () "le locle" "lˈɛ lˈɔkl" 155
NPRS_X () "le luc" "lˈɛ lˈyk" 173
NPRS_X () "le mans" "lˈɛ mˈɑ̃" 144
NPRS_X () "le merlan" "lˈɛ mɛʁlˈɑ̃" 171
NPRS_X () "le mont-sur-lausanne" "lˈɛ mˈɔ̃#sˈyʁ#lozˈan" 156
NPRS_X () "le muy" "lˈɛ mɥˈi" 172
NPRS_X () "le mée-sur-seine" "lˈɛ mˈe#sˈyʁ#sˈɛn" 162
NPRS_X () "le mee-sur-seine" "lˈɛ mˈe#sˈyʁ#sˈɛn" 187
NPRS_X () "le noirmont" "lˈɛ nwaʁmˈɔ̃" 157
NPRS_X () "le passage" "lˈɛ pasˈaʒ" 171
NPRS_X () "le pecq" "lˈɛ pˈɛk" 165
NPRS_X () "le perreux-sur-marne" "lˈɛ pɛʁˈø#sˈyʁ#mˈaʁn" 159
NPRS_X () "le petit-quevilly" "lˈɛ pətˈi#kvijˈi" 162
NPRS_X () "le plateau-mont-royal" "lˈɛ platˈo#mˈɔ̃#ʁwajˈal" 147
NPRS_X () "le plessis-bouchard" "lˈɛ plesˈi#buʃˈaʁ" 173
NPRS_X () "le plessis-robinson" "lˈɛ plesˈi#ʁɔbɛ̃sˈɔ̃" 162
NPRS_X () "le plessis-trévise" "lˈɛ plesˈi#tʁevˈiz" 164
NPRS_X () "le plessis-trevise" "lˈɛ plesˈi#tʁevˈiz" 189
NPRS_X () "le pont-de-claix" "lˈɛ pˈɔ̃#dˈɛ#klˈɛ" 169
NPRS_X () "le pontet" "lˈɛ pɔ̃tˈɛ" 166
NPRS_X () "le portel" "lˈɛ pɔʁtˈɛl" 169
NPRS_X () "le pradet" "lˈɛ pʁadˈɛ" 168
NPRS_X () "le pré-saint-gervais" "lˈɛ pʁˈe#sˈɛ̃#ʒɛʁvˈɛ" 165
NPRS_X () "le pre-saint-gervais" "lˈɛ pʁˈe#sˈɛ̃#ʒɛʁvˈɛ" 190
NPRS_X () "le puy-en-velay" "lˈɛ pɥˈi#ˈɛn#vəlˈɛ" 162
NPRS_X () "le relecq-kerhuon" "lˈɛ ʁəlˈɛk#kɛʁɥˈɔ̃" 169
NPRS_X () "le taillan-médoc" "lˈɛ tajˈɑ̃#medˈɔk" 172
NPRS_X () "le taillan-medoc" "lˈɛ tajˈɑ̃#medˈɔk" 197
NPRS_X () "le teil" "lˈɛ tˈɛj" 172
NPRS_X () "le thor" "lˈɛ tˈɔʁ" 174
NPRS_X () "le vaud" "lˈɛ vˈo" 157
NPRS_X () "le vieux-longueuil" "lˈɛ vjˈø#lɔ̃ɡˈœj" 144
NPRS_X () "le vésinet" "lˈɛ vezinˈɛ" 165
NPRS_X () "le vesinet" "lˈɛ vezinˈɛ" 190
NPRS_X () "lea" "lˈa" 166
NPRS_X () "leah" "leˈa" 135 :LOAN en
NPRS_X () "lear" "lˈaʁ" 144
NPRS_X () "lebeau" "ləbˈo" 144
NPRS_X () "lebel" "ləbˈɛl" 159
NPRS_X () "leblanc" "ləblˈɑ̃" 127
NPRS_X () "lebon" "ləbˈɔ̃" 143
NPRS_X () "lebreton" "ləbʁətˈɔ̃" 145
NPRS_X () "lebrun" "ləbʁˈœ̃" 134
NPRS_X () "leclerc" "lɛklˈɛʁ" 117
NPRS_X () "leclercq" "ləklˈɛʁk" 142
NPRS_X () "lecocq" "ləkˈɔk" 155
NPRS_X () "lecomte" "ləkˈɔ̃t" 137
NPRS_X () "leconte" "ləkˈɔ̃t" 141
NPRS_X () "lecoq" "ləkˈɔk" 145
NPRS_X () "ledent" "lədˈɑ̃" 173
NPRS_X () "ledoux" "lədˈu" 139
NPRS_X () "leduc" "lədˈyk" 135
NPRS_X () "leers" "lˈɛʁ" 171
NPRS_X () "lefebvre" "ləfˈɛbvʁ" 124
NPRS_X () "lefevre" "ləfˈɛvʁ" 150
NPRS_X () "lefort" "ləfˈɔʁ" 142
NPRS_X () "lefèbvre" "ləfˈɛbvʁ" 159
NPRS_X () "lefebvre" "ləfˈɛbvʁ" 184
NPRS_X () "lefèvre" "ləfˈɛvʁ" 134
NPRS_X () "lefevre" "ləfˈɛvʁ" 159
NPRS_X () "legault" "leɡˈo" 120
NPRS_X () "legendre" "ləʒˈɑ̃dʁ" 136
NPRS_X () "legrain" "leɡʁˈɛ̃" 156
NPRS_X () "legrand" "ləɡʁˈɑ̃" 128
NPRS_X () "legros" "leɡʁˈo" 146
NPRS_X () "leicester" "lɛsɛstˈe" 125 :LOAN en
NPRS_X () "leigh" "lˈɛɡ" 131 :LOAN en
NPRS_X () "leila" "lɛlˈa" 131
NPRS_X () "leinster" "lɛ̃stˈe" 147
NPRS_X () "lejeune" "ləʒˈœn" 136
NPRS_X () "leleu" "ləlˈø" 153
NPRS_X () "leleux" "ləlˈø" 160
NPRS_X () "lelièvre" "ləljˈɛvʁ" 145
NPRS_X () "lelievre" "ləljˈɛvʁ" 170
NPRS_X () "leloup" "ləlˈu" 144
NPRS_X () "lemaire" "ləmˈɛʁ" 129
NPRS_X () "lemay" "ləmˈɛ" 143
NPRS_X () "lemaître" "ləmˈɛtʁ" 139
NPRS_X () "lemaitre" "ləmˈɛtʁ" 164
NPRS_X () "lemieux" "ləmjˈø" 139
NPRS_X () "lemire" "ləmˈiʁ" 147
NPRS_X () "lemmens" "lɛmˈɛn" 162
NPRS_X () "lemoine" "ləmwˈan" 133
NPRS_X () "lemonnier" "ləmonjˈe" 147
NPRS_X () "lempdes" "lˈɑ̃d" 167
NPRS_X () "lempereur" "lɑ̃pəʁˈœʁ" 156
NPRS_X () "lena" "lənˈa" 159
NPRS_X () "lenaerts" "lənaˈɛʁ" 173
NPRS_X () "leningrad" "lənɛ̃ɡʁˈad" 144
NPRS_X () "lennon" "lɛnˈɔ̃" 129 :LOAN en
NPRS_X () "lenny" "lenˈi" 136
NPRS_X () "lenoir" "lənwˈaʁ" 136
NPRS_X () "lens" "lˈɑ̃" 120
NPRS_X () "leo" "lˈo" 119
NPRS_X () "leonard" "lonˈaʁ" 161
NPRS_X () "leonardo" "lonaʁdˈo" 120 :LOAN it
NPRS_X () "leopold" "lopˈɔld" 139 :LOAN de
NPRS_X () "lepage" "ləpˈaʒ" 128
NPRS_X () "leroux" "ləʁˈu" 132
NPRS_X () "leroy" "ləʁˈɔj" 121
NPRS_X () "leruth" "ləʁˈyt" 173
NPRS_X () "les andelys" "lˈɛ ɑ̃dəlˈi" 171
NPRS_X () "les angles" "lˈɛ ˈɑ̃ɡl" 172
NPRS_X () "les avanchets" "lˈɛ avɑ̃ʃˈɛ" 156
NPRS_X () "les baumettes" "lˈɛ bomˈɛt" 173
NPRS_X () "les bois" "lˈɛ bwˈa" 157
NPRS_X () "les brenets" "lˈɛ bʁənˈɛ" 157
NPRS_X () "les breuleux" "lˈɛ bʁølˈø" 157
NPRS_X () "les caillols" "lˈɛ kajˈɔl" 171
NPRS_X () "les chartreux" "lˈɛ ʃaʁtʁˈø" 171
NPRS_X () "les clayes-sous-bois" "lˈɛ klˈɛj#sˈu#bwˈa" 165
NPRS_X () "les clées" "lˈɛ klˈe" 157
NPRS_X () "les clees" "lˈɛ klˈe" 182
NPRS_X () "les geneveys-sur-coffrane" "lˈɛ ʒənəvˈɛ#sˈyʁ#kofʁˈan" 157
NPRS_X () "les grands carmes" "lˈɛ ɡʁˈɑ̃ kˈaʁm" 173
NPRS_X () "les herbiers" "lˈɛ ɛʁbjˈe" 166
NPRS_X () "les lilas" "lˈɛ lilˈa" 163
NPRS_X () "les moulins" "lˈɛ mulˈɛ̃" 166
NPRS_X () "les mureaux" "lˈɛ myʁˈo" 159
NPRS_X () "les olives" "lˈɛ olˈiv" 166
NPRS_X () "les pavillons-sous-bois" "lˈɛ pavijˈɔ̃#sˈu#bwˈa" 164
NPRS_X () "les pennes-mirabeau" "lˈɛ pˈɛn#miʁabˈo" 163
NPRS_X () "les ponts-de-cé" "lˈɛ pˈɔ̃#dˈɛ#sˈe" 168
NPRS_X () "les ponts-de-ce" "lˈɛ pˈɔ̃#dˈɛ#sˈe" 193
NPRS_X () "les ponts-de-martel" "lˈɛ pˈɔ̃#dˈɛ#maʁtˈɛl" 157
NPRS_X () "les sables-d'olonne" "lˈɛ sˈabl#dolˈɔn" 166
NPRS_X () "les ulis" "lˈɛ ylˈi" 161
NPRS_X () "lesage" "ləzˈaʒ" 135
NPRS_X () "lescar" "lɛskˈaʁ" 152
NPRS_X () "leslie" "lɛslˈi" 126
NPRS_X () "lesneven" "lɛsnəvˈɛn" 157
NPRS_X () "lesotho" "lɛsotˈo" 147
NPRS_X () "lessard" "lɛsˈaʁ" 142
NPRS_X () "letellier" "lətɛljˈe" 149
NPRS_X () "leto" "letˈo" 140
NPRS_X () "lettonie" "lɛtonˈi" 130
NPRS_X () "levallois" "ləvalwˈa" 127
NPRS_X () "levallois-perret" "ləvalwˈa#pɛʁˈɛ" 152
NPRS_X () "leverkusen" "ləvɛʁkyzˈɛn" 137 :LOAN de
NPRS_X () "levine" "ləvˈin" 137 :LOAN en
NPRS_X () "lexington" "lɛksɛ̃tˈɔ̃" 140 :LOAN en
NPRS_X () "leysin" "lɛzˈɛ̃" 150
NPRS_X () "leyte" "lˈɛt" 150
NPRS_X () "leytron" "lɛtʁˈɔ̃" 157
NPRS_X () "leïla" "leilˈa" 140
NPRS_X () "leila" "leilˈa" 165
NPRS_X () "lheureux" "løʁˈø" 162
NPRS_X () "lhoir" "lwˈaʁ" 173
NPRS_X () "liam" "ljˈam" 123
NPRS_X () "liao" "ljaˈo" 155
NPRS_X () "liban" "libˈɑ̃" 173
NPRS_X () "libercourt" "libɛʁkˈuʁ" 172
NPRS_X () "liberia" "libeʁjˈa" 135
NPRS_X () "libert" "libˈɛʁ" 163
NPRS_X () "libourne" "libˈuʁn" 142
NPRS_X () "libreville" "libʁəvˈij" 134
NPRS_X () "libye" "libˈi" 115
NPRS_X () "libération" "libeʁasjˈɔ̃" 150
NPRS_X () "liberation" "libeʁasjˈɔ̃" 175
NPRS_X () "libéria" "libeʁjˈa" 142
NPRS_X () "liberia" "libeʁjˈa" 167
NPRS_X () "lidl" "lˈidl" 130 :LOAN de
NPRS_X () "liechtenstein" "ljɛʃtɑ̃stˈɛ̃" 139
NPRS_X () "lieusaint" "ljøzˈɛ̃" 158
NPRS_X () "liffré" "lifʁˈe" 161
NPRS_X () "liffre" "lifʁˈe" 186
NPRS_X () "lila" "lilˈa" 163
NPRS_X () "liliane" "liljˈan" 136
NPRS_X () "lille" "lˈij" 102
NPRS_X () "lillebonne" "liləbˈɔn" 157
NPRS_X () "lillers" "lijˈe" 162
NPRS_X () "lilly" "lilˈi" 130 :LOAN de
NPRS_X () "lilou" "lilˈu" 150
NPRS_X () "lily" "lilˈi" 162
NPRS_X () "limay" "limˈɛ" 158
NPRS_X () "limbourg" "lɛ̃bˈuʁ" 138
NPRS_X () "limeil-brévannes" "limˈɛj#bʁevˈan" 164
NPRS_X () "limeil-brevannes" "limˈɛj#bʁevˈan" 189
NPRS_X () "limoges" "limˈɔʒ" 141
NPRS_X () "limoux" "limˈu" 145
NPRS_X () "lina" "linˈa" 132
NPRS_X () "lincoln" "lɛ̃kˈɔln" 117 :LOAN en
NPRS_X () "lindsay" "lɛ̃dsˈɛ" 129
NPRS_X () "lindsey" "lɛ̃dzˈɛ" 131 :LOAN en
NPRS_X () "line" "lˈin" 125
NPRS_X () "lingolsheim" "lɛ̃ɡolʃˈɛ̃" 165
NPRS_X () "linselles" "lɛ̃sˈɛl" 172
NPRS_X () "linus" "linˈys" 137 :LOAN de
NPRS_X () "lionel" "ljonˈɛl" 115
NPRS_X () "lisa" "lizˈa" 153
NPRS_X () "lisbonne" "lisbˈɔn" 118
NPRS_X () "lise" "lˈiz" 132
NPRS_X () "lisette" "lizˈɛt" 141
NPRS_X () "lisieux" "lizjˈø" 137
NPRS_X () "lisses" "lˈis" 173
NPRS_X () "liszt" "lizˈe" 140
NPRS_X () "lithuanie" "litɥanˈi" 164
NPRS_X () "liverpool" "livɛʁpoˈɔl" 113 :LOAN en
NPRS_X () "livia" "livjˈa" 139 :LOAN it
NPRS_X () "livron-sur-drôme" "livʁˈɔ̃#sˈyʁ#dʁˈom" 172
NPRS_X () "livron-sur-drome" "livʁˈɔ̃#sˈyʁ#dʁˈom" 197
NPRS_X () "livry-gargan" "livʁˈi#ɡaʁɡˈɑ̃" 157
NPRS_X () "liégeois" "ljeʒwˈa" 173
NPRS_X () "liegeois" "ljeʒwˈa" 198
NPRS_X () "liénard" "ljenˈaʁ" 157
NPRS_X () "lienard" "ljenˈaʁ" 182
NPRS_X () "liévin" "ljevˈɛ̃" 149
NPRS_X () "lievin" "ljevˈɛ̃" 174
NPRS_X () "ljubljana" "lʒyblʒanˈa" 150
NPRS_X () "loan" "loˈɑ̃" 148
NPRS_X () "loches" "lˈoʃ" 168
NPRS_X () "lodève" "lodˈɛv" 148
NPRS_X () "lodeve" "lodˈɛv" 173
NPRS_X () "lognes" "lˈɔɲ" 158
NPRS_X () "loire" "lwˈaʁ" 104
NPRS_X () "loiseau" "lwazˈo" 139
NPRS_X () "lola" "lolˈa" 169
NPRS_X () "lombard" "lɔ̃bˈaʁ" 139
NPRS_X () "lombardie" "lɔ̃baʁdˈi" 135
NPRS_X () "lomme" "lˈɔm" 149
NPRS_X () "lomé" "lomˈe" 137
NPRS_X () "lome" "lomˈe" 162
NPRS_X () "londres" "lˈɔ̃dʁ" 96
NPRS_X () "longines" "lɔ̃ʒˈin" 150
NPRS_X () "longjumeau" "lɔ̃ɡʒymˈo" 150
NPRS_X () "longuenesse" "lɔ̃ɡənˈɛs" 165
NPRS_X () "longueuil" "lɔ̃ɡˈœj" 129
NPRS_X () "longvic" "lɔ̃ɡvˈik" 167
NPRS_X () "longwy" "lɔ̃ɡwˈi" 144
NPRS_X () "lons" "lˈɔ̃" 140
NPRS_X () "lons-le-saunier" "lˈɔ̃#lˈɛ#sonjˈe" 163
NPRS_X () "loos" "lˈu" 162
NPRS_X () "loos-en-gohelle" "lˈu#ˈɛn#ɡoˈɛl" 174
NPRS_X () "lopes" "lˈɔp" 145
NPRS_X () "lopez" "lopˈe" 120
NPRS_X () "lorent" "loʁˈɑ̃" 166
NPRS_X () "lorenzo" "loʁɑ̃zˈo" 122 :LOAN it
NPRS_X () "lorgues" "lˈɔʁɡ" 154
NPRS_X () "lorient" "loʁjˈɑ̃" 119
NPRS_X () "loris" "lɔʁˈis" 150
NPRS_X () "lormont" "lɔʁmˈɔ̃" 154
NPRS_X () "lorraine" "loʁˈɛn" 125
NPRS_X () "lou" "lˈu" 123
NPRS_X () "louane" "lwˈan" 153
NPRS_X () "loudun" "ludˈœ̃" 148
NPRS_X () "loudéac" "ludeˈak" 155
NPRS_X () "loudeac" "ludeˈak" 180
NPRS_X () "louis" "lwˈi" 98
NPRS_X () "louisa" "luizˈa" 137
NPRS_X () "louise" "lwˈiz" 111
NPRS_X () "louka" "lukˈa" 157
NPRS_X () "louna" "lunˈa" 161
NPRS_X () "lourdes" "lˈuʁd" 130
NPRS_X () "louveciennes" "luvəsjˈɛn" 155
NPRS_X () "louviers" "luvjˈe" 147
NPRS_X () "louvre" "lˈuvʁ" 115
NPRS_X () "louvres" "lˈuvʁ" 171
NPRS_X () "louvroil" "luvʁwˈal" 173
NPRS_X () "lowell" "lowˈɛl" 136 :LOAN en
NPRS_X () "loïc" "loˈik" 127
NPRS_X () "loic" "loˈik" 152
NPRS_X () "loïs" "loˈi" 147
NPRS_X () "lois" "loˈi" 172
NPRS_X () "lubin" "lybˈɛ̃" 147
NPRS_X () "lubumbashi" "lybumbaʃˈi" 142
NPRS_X () "luc" "lˈyk" 150
NPRS_X () "lucas" "lykˈa" 111
NPRS_X () "luce" "lˈys" 139
NPRS_X () "lucens" "lysˈɑ̃" 157
NPRS_X () "lucerne" "lysˈɛʁn" 150
NPRS_X () "lucette" "lysˈɛt" 173
NPRS_X () "lucia" "lysjˈa" 129 :LOAN it
NPRS_X () "luciano" "lysjanˈo" 135 :LOAN it
NPRS_X () "lucie" "lysˈi" 119
NPRS_X () "lucien" "lysjˈɛ̃" 118
NPRS_X () "lucienne" "lysjˈɛn" 141
NPRS_X () "lucile" "lysˈil" 137
NPRS_X () "lucio" "lysjˈo" 141 :LOAN it
NPRS_X () "lucy" "lysˈi" 121
NPRS_X () "lucé" "lysˈe" 159
NPRS_X () "luce" "lysˈe" 184
NPRS_X () "ludivine" "lydivˈin" 144
NPRS_X () "ludovic" "lydovˈik" 128
NPRS_X () "ludwig" "lydwˈiɡ" 130 :LOAN de
NPRS_X () "lufthansa" "lyftɑ̃sˈa" 137 :LOAN de
NPRS_X () "lugano" "lyɡanˈo" 140 :LOAN it
NPRS_X () "luis" "lɥˈi" 122
NPRS_X () "luisa" "lɥizˈa" 136 :LOAN it
NPRS_X () "luisant" "lɥizˈɑ̃" 174
NPRS_X () "luka" "lykˈa" 131
NPRS_X () "lukas" "lykˈa" 134 :LOAN de
NPRS_X () "luna" "lynˈa" 144
NPRS_X () "lunel" "lynˈɛl" 143
NPRS_X () "lunéville" "lynevˈil" 142
NPRS_X () "luneville" "lynevˈil" 167
NPRS_X () "luo" "lyˈo" 150
NPRS_X () "lure" "lˈyʁ" 169
NPRS_X () "lussier" "lysjˈe" 148
NPRS_X () "luther" "lytˈe" 118 :LOAN de
NPRS_X () "lutry" "lytʁˈi" 155
NPRS_X () "luxembourg" "lyksɑ̃bˈuʁ" 107
NPRS_X () "luxeuil-les-bains" "lyksˈœj#lˈɛ#bˈɛ̃" 171
NPRS_X () "luçon" "lysˈɔ̃" 143
NPRS_X () "lucon" "lysˈɔ̃" 168
NPRS_X () "lyam" "ljˈam" 173
NPRS_X () "lydia" "lidjˈa" 127
NPRS_X () "lydie" "lidˈi" 136
NPRS_X () "lynn" "lˈin" 127 :LOAN en
NPRS_X () "lyon" "ljˈɔ̃" 94
NPRS_X () "lyons" "ljˈɔ̃" 140 :LOAN en
NPRS_X () "lys-lez-lannoy" "lˈis#lˈe#lanˈɔj" 167
NPRS_X () "léa" "leˈa" 124
NPRS_X () "lea" "leˈa" 149
NPRS_X () "léana" "leanˈa" 172
NPRS_X () "leana" "leanˈa" 197
NPRS_X () "léger" "leʒˈe" 150
NPRS_X () "leger" "leʒˈe" 175
NPRS_X () "léman" "lemˈan" 135
NPRS_X () "leman" "lemˈan" 160
NPRS_X () "léna" "lenˈa" 138
NPRS_X () "lena" "lenˈa" 163
NPRS_X () "lénine" "lenˈin" 128
NPRS_X () "lenine" "lenˈin" 153
NPRS_X () "léo" "leˈo" 118
NPRS_X () "leo" "leˈo" 143
NPRS_X () "léognan" "leoɲˈɑ̃" 158
NPRS_X () "leognan" "leoɲˈɑ̃" 183
NPRS_X () "léon" "leˈɔ̃" 140
NPRS_X () "leon" "leˈɔ̃" 165
NPRS_X () "léonard" "leɔnˈaʁ" 159
NPRS_X () "leonard" "leɔnˈaʁ" 184
NPRS_X () "léonie" "leonˈi" 141
NPRS_X () "leonie" "leonˈi" 166
NPRS_X () "léopold" "leopˈɔld" 125
NPRS_X () "leopold" "leopˈɔld" 150
NPRS_X () "lésigny" "leziɲˈi" 171
NPRS_X () "lesigny" "leziɲˈi" 196
NPRS_X () "létourneau" "letuʁnˈo" 153
NPRS_X () "letourneau" "letuʁnˈo" 178
NPRS_X () "lévesque" "levˈɛsk" 129
NPRS_X () "levesque" "levˈɛsk" 154
NPRS_X () "lévis" "levˈi" 128
NPRS_X () "levis" "levˈi" 153
NPRS_X () "lévy" "levˈi" 124
NPRS_X () "levy" "levˈi" 149
NPRS_X () "lévêque" "levˈɛk" 148
NPRS_X () "leveque" "levˈɛk" 173
NPRS_X () "lézignan-corbières" "leziɲˈɑ̃#kɔʁbjˈɛʁ" 171
NPRS_X () "lezignan-corbieres" "leziɲˈɑ̃#kɔʁbjˈɛʁ" 196
NPRS_X () "macao" "makaˈo" 137
NPRS_X () "macarena" "makaʁənˈa" 150
NPRS_X () "macau" "makˈo" 153
NPRS_X () "macbeth" "makbˈɛt" 139
NPRS_X () "macdonald" "makdonˈal" 127 :LOAN en
NPRS_X () "mace" "mˈas" 173
NPRS_X () "machiavel" "makjavˈɛl" 139
NPRS_X () "mackay" "makˈɛ" 138 :LOAN en
NPRS_X () "mackenzie" "makɛ̃zˈi" 132 :LOAN en
NPRS_X () "macron" "makʁˈɔ̃" 95
NPRS_X () "madagascar" "madaɡaskˈaʁ" 114
NPRS_X () "madeleine" "madəlˈɛn" 123
NPRS_X () "madison" "madizˈɔ̃" 157
NPRS_X () "madrid" "madʁˈid" 105
NPRS_X () "mael" "maˈɛl" 146
NPRS_X () "maes" "mˈa" 142
NPRS_X () "maeva" "mevˈa" 149
NPRS_X () "magali" "maɡalˈi" 137
NPRS_X () "magdalena" "maɡdalənˈa" 140 :LOAN de
NPRS_X () "magellan" "maʒɛlˈɑ̃" 141
NPRS_X () "maghreb" "maɡʁˈɛb" 120
NPRS_X () "magnus" "maɲˈy" 127 :LOAN de
NPRS_X () "magny-les-hameaux" "maɲˈi#lˈɛ#ʰamˈo" 171
NPRS_X () "mahe" "mˈa" 170
NPRS_X () "mahieu" "majˈø" 154
NPRS_X () "mahler" "malˈe" 139 :LOAN de
NPRS_X () "mahmoud" "mamˈud" 129
NPRS_X () "mahon" "maˈɔ̃" 142
NPRS_X () "mahy" "maˈi" 164
NPRS_X () "maia" "majˈa" 140
NPRS_X () "maillard" "majˈaʁ" 138
NPRS_X () "maillet" "majˈɛ" 162
NPRS_X () "maillot" "majˈo" 156
NPRS_X () "maine" "mˈɛn" 119
NPRS_X () "mainvilliers" "mɛ̃viljˈe" 170
NPRS_X () "maire" "mˈɛʁ" 144
NPRS_X () "maison blanche" "mɛzˈɔ̃ blˈɑ̃ʃ" 152
NPRS_X () "maisons-alfort" "mɛzˈɔ̃#alfˈɔʁ" 153
NPRS_X () "maisons-laffitte" "mɛzˈɔ̃#lafˈit" 162
NPRS_X () "maizières-lès-metz" "mɛzjˈɛʁ#lˈɛ#mˈɛts" 171
NPRS_X () "maizieres-les-metz" "mɛzjˈɛʁ#lˈɛ#mˈɛts" 196
NPRS_X () "malaisie" "malezˈi" 121
NPRS_X () "malakoff" "malakˈof" 140
NPRS_X () "malawi" "malawˈi" 135
NPRS_X () "maldives" "maldˈiv" 132
NPRS_X () "malemort-sur-corrèze" "maləmˈɔʁ#sˈyʁ#koʁˈɛz" 174
NPRS_X () "malemort-sur-correze" "maləmˈɔʁ#sˈyʁ#koʁˈɛz" 199
NPRS_X () "malherbe" "malˈɛʁb" 156
NPRS_X () "mali" "malˈi" 117
NPRS_X () "malibu" "malibˈy" 137
NPRS_X () "malik" "malˈik" 170
NPRS_X () "malika" "malikˈa" 142
NPRS_X () "malleray" "maləʁˈɛ" 157
NPRS_X () "mallet" "malˈɛ" 173
NPRS_X () "malone" "malˈɔn" 132 :LOAN en
NPRS_X () "malpassé" "malpasˈe" 169
NPRS_X () "malpasse" "malpasˈe" 194
NPRS_X () "maltais" "maltˈɛ" 173
NPRS_X () "malte" "mˈalt" 166
NPRS_X () "malzéville" "malzevˈil" 169
NPRS_X () "malzeville" "malzevˈil" 194
NPRS_X () "mamadou" "mamadˈu" 130
NPRS_X () "mandelieu-la-napoule" "mɑ̃dəljˈø#lˈa#napˈul" 164
NPRS_X () "mandy" "mɑ̃dˈi" 138
NPRS_X () "manet" "manˈɛ" 139
NPRS_X () "manning" "manˈiŋ" 127 :LOAN en
NPRS_X () "manon" "manˈɔ̃" 167
NPRS_X () "manor" "manˈɔʁ" 146
NPRS_X () "manosque" "manˈɔsk" 145
NPRS_X () "mansfield" "mɑ̃sfjˈɛl" 141 :LOAN en
NPRS_X () "mantes-la-jolie" "mˈɑ̃t#lˈa#ʒɔlˈi" 155
NPRS_X () "mantes-la-ville" "mˈɑ̃t#lˈa#vˈil" 163
NPRS_X () "manu" "manˈy" 121
NPRS_X () "manuel" "manɥˈɛl" 110
NPRS_X () "manuela" "manyəlˈa" 138 :LOAN de
NPRS_X () "maquet" "makˈɛ" 158
NPRS_X () "marbella" "maʁbɛlˈa" 147
NPRS_X () "marc" "mˈaʁ" 109
NPRS_X () "marcel" "maʁsˈɛl" 116
NPRS_X () "marcelle" "maʁsˈɛl" 138
NPRS_X () "marcello" "maʁsɛlˈo" 135 :LOAN it
NPRS_X () "marchal" "maʁʃˈal" 141
NPRS_X () "marchand" "maʁʃˈɑ̃" 139
NPRS_X () "marck" "mˈaʁk" 146
NPRS_X () "marcotte" "maʁkˈɔt" 173
NPRS_X () "marcoussis" "maʁkusˈi" 146
NPRS_X () "marcoux" "maʁkˈu" 150
NPRS_X () "marcq-en-barœul" "mˈaʁk#ˈɛn#baʁˈœl" 157
NPRS_X () "marechal" "maʁəʃˈal" 152
NPRS_X () "marek" "maʁˈɛk" 138 :LOAN de
NPRS_X () "margaret" "maʁɡaʁˈɛ" 118 :LOAN en
NPRS_X () "margaud" "maʁɡˈo" 173
NPRS_X () "margaux" "maʁɡˈo" 147
NPRS_X () "margny-lès-compiègne" "maʁɲˈi#lˈɛ#kɔ̃pjˈɛɲ" 174
NPRS_X () "margny-les-compiegne" "maʁɲˈi#lˈɛ#kɔ̃pjˈɛɲ" 199
NPRS_X () "margot" "maʁɡˈo" 135
NPRS_X () "marguerite" "maʁɡəʁˈit" 130
NPRS_X () "marguerittes" "maʁɡəʁˈit" 168
NPRS_X () "mariam" "maʁjˈam" 142
NPRS_X () "marianne" "maʁjˈan" 126
NPRS_X () "maribor" "maʁibˈɔʁ" 154
NPRS_X () "marie" "maʁˈi" 104
NPRS_X () "marielle" "maʁjˈɛl" 138
NPRS_X () "mariette" "maʁjˈɛt" 141
NPRS_X () "marignane" "maʁiɲˈan" 144
NPRS_X () "marin" "maʁˈɛ̃" 122
NPRS_X () "marin-epagnier" "maʁˈɛ̃#əpaɲjˈe" 156
NPRS_X () "marine" "maʁˈin" 173
NPRS_X () "marinette" "maʁinˈɛt" 154
NPRS_X () "mario" "maʁjˈo" 108
NPRS_X () "marion" "maʁjˈɔ̃" 162
NPRS_X () "marisa" "maʁizˈa" 139 :LOAN it
NPRS_X () "marissa" "maʁisˈa" 141 :LOAN en
NPRS_X () "marius" "maʁjˈys" 128
NPRS_X () "marjorie" "maʁʒoʁˈi" 137
NPRS_X () "marko" "maʁkˈo" 136 :LOAN de
NPRS_X () "marlene" "maʁlˈɛn" 135 :LOAN de
NPRS_X () "marlier" "maʁljˈe" 163
NPRS_X () "marly" "maʁlˈi" 136
NPRS_X () "marly-le-roi" "maʁlˈi#lˈɛ#ʁwˈa" 165
NPRS_X () "marlène" "maʁlˈɛn" 134
NPRS_X () "marlene" "maʁlˈɛn" 159
NPRS_X () "marmande" "maʁmˈɑ̃d" 145
NPRS_X () "marne la vallée" "mˈaʁn lˈa valˈe" 136
NPRS_X () "marne la vallee" "mˈaʁn lˈa valˈe" 161
NPRS_X () "maroc" "maʁˈɔk" 143
NPRS_X () "maromme" "maʁˈɔm" 164
NPRS_X () "marques" "mˈaʁk" 137
NPRS_X () "marquet" "maʁkˈɛ" 158
NPRS_X () "marquette-lez-lille" "maʁkˈɛt#lˈe#lˈij" 170
NPRS_X () "marrakech" "maʁakˈɛk" 124
NPRS_X () "marseille" "maʁsˈɛj" 126
NPRS_X () "marseille vauban" "maʁsˈɛj vobˈɑ̃" 171
NPRS_X () "marsens" "maʁsˈɛn" 157
NPRS_X () "marta" "maʁtˈa" 130 :LOAN it
NPRS_X () "martel" "maʁtˈɛl" 143
NPRS_X () "martens" "maʁtˈɛn" 173
NPRS_X () "martha" "maʁtˈa" 123 :LOAN en
NPRS_X () "marthe" "mˈaʁt" 128
NPRS_X () "marti" "maʁtˈi" 149
NPRS_X () "martial" "maʁsjˈal" 139
NPRS_X () "martigny-combe" "maʁtiɲˈi#kˈɔ̃b" 157
NPRS_X () "martigny-ville" "maʁtiɲˈi#vˈil" 153
NPRS_X () "martigues" "maʁtˈiɡ" 139
NPRS_X () "martin" "maʁtˈɛ̃" 105
NPRS_X () "martina" "maʁtinˈa" 135 :LOAN it
NPRS_X () "martine" "maʁtˈin" 135
NPRS_X () "martineau" "maʁtinˈo" 135
NPRS_X () "martinez" "maʁtinˈe" 132
NPRS_X () "martinique" "maʁtinˈik" 117
NPRS_X () "martino" "maʁtinˈo" 134 :LOAN it
NPRS_X () "martins" "maʁtˈɛ̃" 144
NPRS_X () "marty" "maʁtˈi" 127
NPRS_X () "marvin" "maʁvˈɛ̃" 125
NPRS_X () "marx" "mˈaʁks" 114 :LOAN de
NPRS_X () "mary" "maʁˈi" 116
NPRS_X () "maryline" "maʁilˈin" 150
NPRS_X () "marylène" "maʁilˈɛn" 158
NPRS_X () "marylene" "maʁilˈɛn" 183
NPRS_X () "maryse" "maʁˈiz" 134
NPRS_X () "maréchal" "maʁeʃˈal" 151
NPRS_X () "marechal" "maʁeʃˈal" 176
NPRS_X () "maría" "maʁjˈa" 136 :LOAN it
NPRS_X () "massart" "masˈaʁ" 158
NPRS_X () "masse" "mˈas" 173
NPRS_X () "masseron" "masəʁˈɔ̃" 172
NPRS_X () "masset" "masˈɛ" 159
NPRS_X () "massin" "masˈɛ̃" 159
NPRS_X () "masson" "masˈɔ̃" 173
NPRS_X () "massy" "masˈi" 157
NPRS_X () "massé" "masˈe" 172
NPRS_X () "masse" "masˈe" 197
NPRS_X () "mastercard" "mastɛʁkˈaʁ" 134 :LOAN en
NPRS_X () "matagne" "matˈaɲ" 166
NPRS_X () "materne" "matˈɛʁn" 173
NPRS_X () "mathias" "matjˈa" 129
NPRS_X () "mathieu" "matjˈø" 110
NPRS_X () "mathilde" "matˈild" 121
NPRS_X () "mathis" "matˈi" 136
NPRS_X () "mathot" "matˈo" 169
NPRS_X () "mathy" "matˈi" 149
NPRS_X () "mathys" "matˈi" 160
NPRS_X () "mathéo" "mateˈo" 159
NPRS_X () "matheo" "mateˈo" 184
NPRS_X () "matignon" "matiɲˈɔ̃" 129
NPRS_X () "matilda" "matildˈa" 141 :LOAN it
NPRS_X () "matile" "matˈil" 173
NPRS_X () "matisse" "matˈis" 141
NPRS_X () "maton" "matˈɔ̃" 173
NPRS_X () "matran" "matʁˈɑ̃" 157
NPRS_X () "matteo" "matˈo" 125 :LOAN it
NPRS_X () "matthew" "mˈatuv" 115 :LOAN en
NPRS_X () "matthews" "mˈatuv" 130 :LOAN en
NPRS_X () "matthias" "matjˈa" 130 :LOAN de
NPRS_X () "matthieu" "matjˈø" 118
NPRS_X () "matthys" "matˈi" 164
NPRS_X () "mattéo" "mateˈo" 156
NPRS_X () "matteo" "mateˈo" 181
NPRS_X () "matéo" "mateˈo" 155
NPRS_X () "mateo" "mateˈo" 180
NPRS_X () "maubeuge" "mobˈyʒ" 140
NPRS_X () "maud" "mˈo" 140
NPRS_X () "maude" "mˈod" 136
NPRS_X () "maudet" "modˈɛ" 150
NPRS_X () "mauguio" "moɡjˈo" 157
NPRS_X () "maui" "moˈi" 140 :LOAN en
NPRS_X () "mauraz" "moʁˈaz" 157
NPRS_X () "maureen" "moʁˈɛn" 138
NPRS_X () "maurepas" "moʁəpˈa" 146
NPRS_X () "maurice" "moʁˈis" 107
NPRS_X () "mauricette" "moʁisˈɛt" 158
NPRS_X () "maurine" "moʁˈin" 167
NPRS_X () "mauritanie" "moʁitanˈi" 125
NPRS_X () "mauro" "moʁˈo" 136 :LOAN it
NPRS_X () "maury" "moʁˈi" 136
NPRS_X () "max" "mˈaks" 106
NPRS_X () "maxence" "maksˈɑ̃s" 135
NPRS_X () "maxim" "maksˈim" 144
NPRS_X () "maxime" "maksˈim" 135
NPRS_X () "maximilien" "maksimiljˈɛ̃" 131
NPRS_X () "maxéville" "maksevˈil" 166
NPRS_X () "maxeville" "maksevˈil" 191
NPRS_X () "maya" "majˈa" 129
NPRS_X () "mayenne" "majˈɛn" 127
NPRS_X () "mayer" "mejˈe" 123 :LOAN de
NPRS_X () "maynard" "mɛnˈaʁ" 137 :LOAN en
NPRS_X () "mayotte" "majˈɔt" 127
NPRS_X () "mazamet" "mazamˈɛ" 151
NPRS_X () "mazargues" "mazˈaʁɡ" 165
NPRS_X () "mazingarbe" "mazɛ̃ɡˈaʁb" 169
NPRS_X () "maël" "maˈɛl" 146
NPRS_X () "mael" "maˈɛl" 171
NPRS_X () "maëlle" "maˈɛl" 152
NPRS_X () "maelle" "maˈɛl" 177
NPRS_X () "maëlys" "melˈi" 157
NPRS_X () "maelys" "melˈi" 182
NPRS_X () "maëva" "mevˈa" 160
NPRS_X () "maeva" "mevˈa" 185
NPRS_X () "maïté" "maitˈe" 149
NPRS_X () "maite" "maitˈe" 174
NPRS_X () "mbappé" "ɛmbapˈe" 136
NPRS_X () "mbappe" "ɛmbapˈe" 161
NPRS_X () "mccann" "mkˈan" 139 :LOAN en
NPRS_X () "mccarthy" "mkaʁtˈi" 130 :LOAN en
NPRS_X () "mccartney" "mkaʁtnˈɛ" 133 :LOAN en
NPRS_X () "mccoy" "mkoˈi" 134 :LOAN en
NPRS_X () "mcdonald" "mkdonˈal" 131 :LOAN en
NPRS_X () "mcgee" "mkʒˈi" 140 :LOAN en
NPRS_X () "mckay" "mkˈɛ" 135 :LOAN en
NPRS_X () "mckenzie" "mkɛ̃zˈi" 138 :LOAN en
NPRS_X () "meaux" "mˈo" 126
NPRS_X () "megan" "məɡˈɑ̃" 128 :LOAN en
NPRS_X () "meghan" "mɛɡˈɑ̃" 140 :LOAN en
NPRS_X () "mehdi" "mɛdˈi" 125
NPRS_X () "mehun-sur-yèvre" "meˈœ̃#sˈyʁ#jˈɛvʁ" 174
NPRS_X () "mehun-sur-yevre" "meˈœ̃#sˈyʁ#jˈɛvʁ" 199
NPRS_X () "meinier" "mɛnjˈe" 157
NPRS_X () "melanie" "məlanˈi" 127 :LOAN de
NPRS_X () "melbourne" "mɛlbˈuʁn" 124 :LOAN en
NPRS_X () "melissa" "məlisˈa" 127
NPRS_X () "melun" "mɛlˈœ̃" 131
NPRS_X () "menard" "mənˈaʁ" 173
NPRS_X () "mende" "mˈɑ̃d" 138
NPRS_X () "mendelssohn" "mɑ̃dɛlsˈo" 141 :LOAN de
NPRS_X () "mendès" "mɑ̃dˈɛs" 140
NPRS_X () "mendes" "mɑ̃dˈɛs" 165
NPRS_X () "mennecy" "mɛnəsˈi" 158
NPRS_X () "menthonnex" "mɑ̃tonˈɛks" 173
NPRS_X () "menton" "mɑ̃tˈɔ̃" 156
NPRS_X () "mercier" "mɛʁsjˈe" 136
NPRS_X () "meredith" "mɛʁədˈit" 130 :LOAN en
NPRS_X () "merle" "mˈɛʁl" 140
NPRS_X () "mertens" "mɛʁtˈɑ̃" 139
NPRS_X () "merville" "mɛʁvˈij" 151
NPRS_X () "metz" "mˈɛts" 111
NPRS_X () "meudon" "mødˈɔ̃" 137
NPRS_X () "meulan-en-yvelines" "mølˈɑ̃#ˈɛn#ivəlˈin" 172
NPRS_X () "meunier" "mønjˈe" 147
NPRS_X () "meurant" "mœʁˈɑ̃" 166
NPRS_X () "meurisse" "mœʁˈis" 158
NPRS_X () "meuse" "mˈøz" 121
NPRS_X () "mex" "mˈɛks" 148
NPRS_X () "meximieux" "mɛksimjˈø" 160
NPRS_X () "mexique" "mɛksˈik" 106
NPRS_X () "meyer" "mɛjˈe" 121 :LOAN de
NPRS_X () "meyers" "mɛjˈɛʁ" 139 :LOAN en
NPRS_X () "meylan" "mɛlˈɑ̃" 152
NPRS_X () "meyrin" "mɛʁˈɛ̃" 153
NPRS_X () "meythet" "mɛtˈɛ" 172
NPRS_X () "meyzieu" "mɛzjˈø" 153
NPRS_X () "mia" "mjˈa" 130
NPRS_X () "michael" "miʃˈɛl" 100
NPRS_X () "michaud" "miʃˈo" 131
NPRS_X () "michaux" "miʃˈo" 143
NPRS_X () "michaël" "miʃˈɛl" 131
NPRS_X () "michael" "miʃˈɛl" 156
NPRS_X () "michel" "miʃˈɛl" 140
NPRS_X () "michelin" "miʃəlˈɛ̃" 124
NPRS_X () "micheline" "miʃəlˈin" 155
NPRS_X () "michelle" "miʃˈɛl" 118
NPRS_X () "michiels" "miʃjˈɛl" 160
NPRS_X () "michèle" "miʃˈɛl" 122
NPRS_X () "michele" "miʃˈɛl" 147
NPRS_X () "mickaël" "mikaˈɛl" 134
NPRS_X () "mickael" "mikaˈɛl" 159
NPRS_X () "midas" "midˈa" 148
NPRS_X () "middleton" "midlətˈɔ̃" 133 :LOAN en
NPRS_X () "migennes" "miʒˈɛn" 166
NPRS_X () "mignon" "miɲˈɔ̃" 135
NPRS_X () "migros" "miɡʁˈo" 150
NPRS_X () "miguel" "miɡˈɛl" 121
NPRS_X () "mikhail" "mikˈaj" 138
NPRS_X () "mila" "milˈa" 145
NPRS_X () "milan" "milˈɑ̃" 115
NPRS_X () "millau" "milˈo" 135
NPRS_X () "millet" "mijˈɛ" 145
NPRS_X () "milton" "miltˈɔ̃" 127 :LOAN en
NPRS_X () "milwaukee" "milwokˈi" 132 :LOAN en
NPRS_X () "minecraft" "minɛkʁˈaft" 127 :LOAN en
NPRS_X () "minervois" "minɛʁvwˈa" 145
NPRS_X () "minet" "minˈɛ" 169
NPRS_X () "minne" "mˈin" 173
NPRS_X () "minneapolis" "minapolˈi" 137 :LOAN en
NPRS_X () "minsk" "mˈɛ̃sk" 134
NPRS_X () "mions" "mjˈɔ̃" 166
NPRS_X () "miramas" "miʁamˈa" 154
NPRS_X () "mireille" "miʁˈɛj" 128
NPRS_X () "miriam" "miʁjˈam" 134 :LOAN de
NPRS_X () "miribel" "miʁibˈɛl" 155
NPRS_X () "mississippi" "misisipˈi" 128 :LOAN en
NPRS_X () "missouri" "misuʁˈi" 124 :LOAN en
NPRS_X () "mitchell" "mitʃˈɛl" 118 :LOAN en
NPRS_X () "mitry-mory" "mitʁˈi#moʁˈi" 164
NPRS_X () "mitterrand" "miteʁˈɑ̃" 119
NPRS_X () "moab" "moˈab" 150
NPRS_X () "mohamed" "moamˈɛd" 113
NPRS_X () "mohammad" "moamˈad" 133
NPRS_X () "mohammed" "moˈam" 118
NPRS_X () "moirans" "mwaʁˈɑ̃" 157
NPRS_X () "moiry" "mwaʁˈi" 157
NPRS_X () "moissac" "mwasˈak" 146
NPRS_X () "moissy-cramayel" "mwasˈi#kʁamajˈɛl" 165
NPRS_X () "mojave" "moʒˈav" 150
NPRS_X () "moldavie" "mɔldavˈi" 131
NPRS_X () "molière" "moljˈɛʁ" 119
NPRS_X () "moliere" "moljˈɛʁ" 144
NPRS_X () "mollens" "molˈɛn" 157
NPRS_X () "molsheim" "molʃˈɛ̃" 152
NPRS_X () "moléson" "molezˈɔ̃" 150
NPRS_X () "moleson" "molezˈɔ̃" 175
NPRS_X () "mombasa" "mɔ̃bazˈa" 147
NPRS_X () "monaco" "monakˈo" 153
NPRS_X () "monaco-ville" "monakˈo#vˈil" 184
NPRS_X () "mondeville" "mɔ̃dəvˈil" 154
NPRS_X () "monet" "monˈɛ" 132
NPRS_X () "monfort" "mɔ̃fˈɔʁ" 143
NPRS_X () "mongolie" "mɔ̃ɡɔlˈi" 173
NPRS_X () "monica" "monikˈa" 121 :LOAN it
NPRS_X () "monique" "monˈik" 123
NPRS_X () "monistrol-sur-loire" "monistʁˈɔl#sˈyʁ#lwˈaʁ" 173
NPRS_X () "monnard" "monˈaʁ" 167
NPRS_X () "monnet" "monˈɛ" 134
NPRS_X () "monney" "monˈɛ" 162
NPRS_X () "monnier" "monjˈe" 139
NPRS_X () "monroe" "mɔ̃ʁˈo" 124 :LOAN en
NPRS_X () "monrovia" "mɔ̃ʁovjˈa" 151
NPRS_X () "mons-en-barœul" "mˈɔ̃#ˈɛn#baʁˈœl" 162
NPRS_X () "mont-alban" "mˈɔ̃#albˈɑ̃" 168
NPRS_X () "mont-blanc" "mɔ̃blˈɑ̃" 150
NPRS_X () "mont-de-marsan" "mˈɔ̃#dˈɛ#maʁsˈɑ̃" 157
NPRS_X () "mont-saint-aignan" "mˈɔ̃#sˈɛ̃#ɛɲˈɑ̃" 162
NPRS_X () "mont-saint-martin" "mˈɔ̃#sˈɛ̃#maʁtˈɛ̃" 172
NPRS_X () "montagny" "mɔ̃taɲˈi" 156
NPRS_X () "montana" "mɔ̃tanˈa" 127
NPRS_X () "montandon" "mɔ̃tɑ̃dˈɔ̃" 158
NPRS_X () "montargis" "mɔ̃taʁʒˈi" 141
NPRS_X () "montataire" "mɔ̃tatˈɛʁ" 158
NPRS_X () "montauban" "mɔ̃tobˈɑ̃" 128
NPRS_X () "montbrison" "mɔ̃tbʁizˈɔ̃" 147
NPRS_X () "montbéliard" "mɔ̃tbeljˈaʁ" 136
NPRS_X () "montbeliard" "mɔ̃tbeljˈaʁ" 161
NPRS_X () "montceau-les-mines" "mɔ̃sˈo#lˈɛ#mˈin" 163
NPRS_X () "montebello" "mɔ̃təbɛlˈo" 144
NPRS_X () "montereau-fault-yonne" "mɔ̃təʁˈo#fˈo#jˈon" 165
NPRS_X () "monterrey" "mɔ̃tɛʁˈɛ" 148
NPRS_X () "montesson" "mɔ̃tesˈɔ̃" 156
NPRS_X () "monteux" "mɔ̃tˈø" 156
NPRS_X () "montevideo" "mɔ̃təvidˈo" 138 :LOAN it
NPRS_X () "montfavet" "mɔ̃favˈɛ" 164
NPRS_X () "montfermeil" "mɔ̃fɛʁmˈɛj" 147
NPRS_X () "montgeron" "mɔ̃ʒəʁˈɔ̃" 152
NPRS_X () "montgomery" "mɔ̃ɡɔməʁˈi" 128 :LOAN en
NPRS_X () "monthey" "mɔ̃tˈɛ" 153
NPRS_X () "montigny-en-gohelle" "mɔ̃tiɲˈi#ˈɛn#ɡoˈɛl" 170
NPRS_X () "montigny-le-bretonneux" "mɔ̃tiɲˈi#lˈɛ#bʁətonˈø" 157
NPRS_X () "montigny-lès-cormeilles" "mɔ̃tiɲˈi#lˈɛ#kɔʁmˈɛj" 165
NPRS_X () "montigny-les-cormeilles" "mɔ̃tiɲˈi#lˈɛ#kɔʁmˈɛj" 190
NPRS_X () "montigny-lès-metz" "mɔ̃tiɲˈi#lˈɛ#mˈɛts" 161
NPRS_X () "montigny-les-metz" "mɔ̃tiɲˈi#lˈɛ#mˈɛts" 186
NPRS_X () "montivilliers" "mɔ̃tiviljˈe" 159
NPRS_X () "montlouis-sur-loire" "mɔ̃tluˈi#sˈyʁ#lwˈaʁ" 170
NPRS_X () "montluçon" "mɔ̃tlysˈɔ̃" 142
NPRS_X () "montlucon" "mɔ̃tlysˈɔ̃" 167
NPRS_X () "montmagny" "mɔ̃maɲˈi" 144
NPRS_X () "montmartre" "mɔ̃mˈaʁtʁ" 128
NPRS_X () "montmorency" "mɔ̃mɔʁɑ̃sˈi" 129
NPRS_X () "montmorillon" "mɔ̃moʁijˈɔ̃" 156
NPRS_X () "montolivet" "mɔ̃tolivˈɛ" 168
NPRS_X () "montparnasse" "mɔ̃paʁnˈas" 125
NPRS_X () "montpellier" "mɔ̃tpɛljˈe" 105
NPRS_X () "montreal" "mɔ̃tʁəˈal" 124
NPRS_X () "montreuil" "mɔ̃tʁˈœj" 124
NPRS_X () "montreux" "mɔ̃tʁˈø" 138
NPRS_X () "montrouge" "mɔ̃tʁˈuʒ" 138
NPRS_X () "montréal" "mɔ̃tʁeˈal" 94
NPRS_X () "montreal" "mɔ̃tʁeˈal" 119
NPRS_X () "monts" "mˈɔ̃" 156
NPRS_X () "montserrat" "mɔ̃sɛʁˈa" 148
NPRS_X () "montélimar" "mɔ̃telimˈaʁ" 140
NPRS_X () "montelimar" "mɔ̃telimˈaʁ" 165
NPRS_X () "morand" "moʁˈɑ̃" 140
NPRS_X () "morangis" "moʁɑ̃ʒˈi" 162
NPRS_X () "morard" "moʁˈaʁ" 168
NPRS_X () "morat" "moʁˈa" 150
NPRS_X () "moreau" "mɔʁˈo" 131
NPRS_X () "morel" "moʁˈɛl" 171
NPRS_X () "morgane" "mɔʁɡˈan" 162
NPRS_X () "morges" "mˈɔʁʒ" 149
NPRS_X () "morin" "moʁˈɛ̃" 168
NPRS_X () "morissette" "moʁisˈɛt" 149
NPRS_X () "moritz" "moʁˈits" 138 :LOAN de
NPRS_X () "morières-lès-avignon" "moʁjˈɛʁ#lˈɛ#aviɲˈɔ̃" 174
NPRS_X () "morieres-les-avignon" "moʁjˈɛʁ#lˈɛ#aviɲˈɔ̃" 199
NPRS_X () "morlaix" "mɔʁlˈɛ" 135
NPRS_X () "morris" "moʁˈi" 121 :LOAN en
NPRS_X () "morrison" "moʁizˈɔ̃" 128 :LOAN en
NPRS_X () "morsang-sur-orge" "mɔʁsˈɑ̃ɡ#sˈyʁ#ˈɔʁʒ" 163
NPRS_X () "mortier" "mɔʁtjˈe" 151
NPRS_X () "morton" "mɔʁtˈɔ̃" 133 :LOAN en
NPRS_X () "morvan" "mɔʁvˈɑ̃" 137
NPRS_X () "moscou" "mɔskˈu" 105
NPRS_X () "motown" "motˈun" 150
NPRS_X () "motte" "mˈɔt" 139
NPRS_X () "mottet" "motˈɛ" 173
NPRS_X () "mottiez" "motjˈe" 173
NPRS_X () "motu" "motˈy" 150
NPRS_X () "mouans-sartoux" "mwˈɑ̃#saʁtˈu" 171
NPRS_X () "moudon" "mudˈɔ̃" 156
NPRS_X () "mougins" "muʒˈɛ̃" 145
NPRS_X () "moulin" "mulˈɛ̃" 135
NPRS_X () "moulins" "mulˈɛ̃" 156
NPRS_X () "moureau" "muʁˈo" 160
NPRS_X () "mourenx" "muʁˈɑ̃ks" 161
NPRS_X () "moutier" "mutjˈe" 155
NPRS_X () "mouton" "mutˈɔ̃" 149
NPRS_X () "mouvaux" "muvˈo" 166
NPRS_X () "moyen-orient" "mwajˈɛ̃#ɔʁjˈɑ̃" 150
NPRS_X () "moyeuvre-grande" "mwajˈœvʁ#ɡʁˈɑ̃d" 171
NPRS_X () "mozambique" "mozɑ̃bˈik" 130
NPRS_X () "mozart" "mozˈaʁ" 119 :LOAN de
NPRS_X () "moët" "mɔˈɛt" 150
NPRS_X () "moet" "mɔˈɛt" 175
NPRS_X () "mueller" "mɥɛlˈe" 133 :LOAN en
NPRS_X () "muhammad" "myʰamˈad" 128 :LOAN en
NPRS_X () "mulhouse" "mylˈuz" 123
NPRS_X () "muller" "mylˈe" 172
NPRS_X () "mumbai" "mumbˈe" 135 :LOAN en
NPRS_X () "munich" "mynˈik" 141
NPRS_X () "munoz" "mynˈoz" 150
NPRS_X () "munro" "mynʁˈo" 146
NPRS_X () "muret" "myʁˈɛ" 161
NPRS_X () "muriel" "myʁjˈɛl" 129
NPRS_X () "murielle" "myʁjˈɛl" 146
NPRS_X () "muriset" "myʁizˈɛ" 173
NPRS_X () "murray" "myʁˈɛ" 115 :LOAN en
NPRS_X () "mustafa" "mystafˈa" 139
NPRS_X () "mustapha" "mystafˈa" 133
NPRS_X () "musy" "myzˈi" 169
NPRS_X () "mya" "mjˈa" 152
NPRS_X () "myanmar" "mjɑ̃mˈaʁ" 140
NPRS_X () "myers" "mjˈɛʁ" 130 :LOAN en
NPRS_X () "myriam" "miʁjˈam" 127
NPRS_X () "mâcon" "makˈɔ̃" 134
NPRS_X () "macon" "makˈɔ̃" 159
NPRS_X () "mèze" "mˈɛz" 161
NPRS_X () "meze" "mˈɛz" 186
NPRS_X () "méditerranée" "meditɛʁanˈe" 150
NPRS_X () "mediterranee" "meditɛʁanˈe" 175
NPRS_X () "médoc" "medˈɔk" 150
NPRS_X () "medoc" "medˈɔk" 175
NPRS_X () "mégane" "meɡˈan" 142
NPRS_X () "megane" "meɡˈan" 167
NPRS_X () "mélanie" "melanˈi" 121
NPRS_X () "melanie" "melanˈi" 146
NPRS_X () "mélenchon" "melɑ̃ʃˈɔ̃" 114
NPRS_X () "melenchon" "melɑ̃ʃˈɔ̃" 139
NPRS_X () "mélina" "melinˈa" 150
NPRS_X () "melina" "melinˈa" 175
NPRS_X () "mélissa" "melisˈa" 133
NPRS_X () "melissa" "melisˈa" 158
NPRS_X () "mélodie" "melɔdˈi" 173
NPRS_X () "melodie" "melɔdˈi" 198
NPRS_X () "ménard" "menˈaʁ" 128
NPRS_X () "menard" "menˈaʁ" 153
NPRS_X () "méricourt" "meʁikˈuʁ" 159
NPRS_X () "mericourt" "meʁikˈuʁ" 184
NPRS_X () "mérignac" "meʁiɲˈak" 141
NPRS_X () "merignac" "meʁiɲˈak" 166
NPRS_X () "méru" "meʁˈy" 160
NPRS_X () "meru" "meʁˈy" 185
NPRS_X () "méry-sur-oise" "meʁˈi#sˈyʁ#wˈaz" 171
NPRS_X () "mery-sur-oise" "meʁˈi#sˈyʁ#wˈaz" 196
NPRS_X () "mézières" "mezjˈɛʁ" 138
NPRS_X () "mezieres" "mezjˈɛʁ" 163
NPRS_X () "nabil" "nabˈil" 132
NPRS_X () "nadeau" "nadˈo" 137
NPRS_X () "nadia" "nadjˈa" 125
NPRS_X () "nadine" "nadˈin" 124
NPRS_X () "nadège" "nadˈɛʒ" 144
NPRS_X () "nadege" "nadˈɛʒ" 169
NPRS_X () "nagasaki" "naɡazakˈi" 142
NPRS_X () "nagoya" "naɡojˈa" 146
NPRS_X () "nairobi" "nɛʁobˈi" 133
NPRS_X () "namibie" "namibˈi" 137
NPRS_X () "nangis" "nɑ̃ʒˈi" 146
NPRS_X () "nanterre" "nɑ̃tˈɛʁ" 122
NPRS_X () "nantes" "nˈɑ̃t" 102
NPRS_X () "naomi" "naomˈi" 129
NPRS_X () "naples" "nˈapl" 113
NPRS_X () "napoléon" "napɔleˈɔ̃" 150
NPRS_X () "napoleon" "napɔleˈɔ̃" 175
NPRS_X () "nara" "naʁˈa" 145
NPRS_X () "narbonne" "naʁbˈɔn" 122
NPRS_X () "nash" "nˈaʃ" 124 :LOAN en
NPRS_X () "nashville" "naʃvˈil" 128 :LOAN en
NPRS_X () "nassau" "nasˈo" 134
NPRS_X () "nassim" "nasˈim" 149
NPRS_X () "natacha" "nataʃˈa" 133
NPRS_X () "nath" "nˈat" 144
NPRS_X () "nathalie" "natalˈi" 115
NPRS_X () "nathan" "natˈɑ̃" 116
NPRS_X () "nathanaël" "natanaˈɛl" 152
NPRS_X () "nathanael" "natanaˈɛl" 177
NPRS_X () "nathaniel" "natanjˈɛl" 136 :LOAN en
NPRS_X () "nauru" "noʁˈy" 153
NPRS_X () "navarre" "navˈaʁ" 123
NPRS_X () "navarro" "navaʁˈo" 136
NPRS_X () "navez" "navˈe" 160
NPRS_X () "naxos" "naksˈo" 151
NPRS_X () "nazareth" "nazaʁˈɛt" 134
NPRS_X () "naël" "naˈɛl" 170
NPRS_X () "nael" "naˈɛl" 195
NPRS_X () "naïm" "naˈim" 154
NPRS_X () "naim" "naˈim" 179
NPRS_X () "neal" "neˈal" 130 :LOAN en
NPRS_X () "nebraska" "nəbʁaskˈa" 132 :LOAN en
NPRS_X () "neil" "nˈɛj" 117 :LOAN en
NPRS_X () "nelly" "nɛlˈi" 173
NPRS_X () "nemours" "nəmˈuʁ" 136
NPRS_X () "nepal" "nəpˈal" 150
NPRS_X () "neptune" "nɛptˈyn" 131
NPRS_X () "nestlé" "nɛstlˈe" 135
NPRS_X () "nestle" "nɛstlˈe" 160
NPRS_X () "neuchâtel" "nøʃatˈɛl" 130
NPRS_X () "neuchatel" "nøʃatˈɛl" 155
NPRS_X () "neufchâteau" "nøfʃatˈo" 147
NPRS_X () "neufchateau" "nøfʃatˈo" 172
NPRS_X () "neuilly-plaisance" "nœjˈi#plɛzˈɑ̃s" 164
NPRS_X () "neuilly-sur-marne" "nœjˈi#sˈyʁ#mˈaʁn" 158
NPRS_X () "neuilly-sur-seine" "nœjˈi#sˈyʁ#sˈɛn" 152
NPRS_X () "neumann" "nømˈan" 139 :LOAN de
NPRS_X () "neuville" "nœvˈij" 130
NPRS_X () "neuville-en-ferrain" "nœvˈij#ˈɛn#fɛʁˈɛ̃" 171
NPRS_X () "neuville-sur-saône" "nœvˈij#sˈyʁ#sˈon" 173
NPRS_X () "neuville-sur-saone" "nœvˈij#sˈyʁ#sˈon" 198
NPRS_X () "nevada" "nəvadˈa" 127 :LOAN en
NPRS_X () "nevers" "nəvˈɛʁ" 156
NPRS_X () "neveu" "nəvˈø" 157
NPRS_X () "newark" "nuvˈaʁk" 135 :LOAN en
NPRS_X () "newcastle" "nɛʰvkˈastl" 126 :LOAN en
NPRS_X () "newman" "nuvmˈɑ̃" 129 :LOAN en
NPRS_X () "newport" "nuvpˈɔʁ" 132 :LOAN en
NPRS_X () "nguyen" "ɑ̃ɡɥijˈɛ̃" 136
NPRS_X () "niamey" "njamˈɛ" 138
NPRS_X () "nicaise" "nikˈɛz" 149
NPRS_X () "nicaragua" "nikaʁaɡˈa" 133
NPRS_X () "nice" "nˈis" 115
NPRS_X () "nicholas" "nikolˈa" 123 :LOAN en
NPRS_X () "nichols" "niʃˈɔl" 134 :LOAN en
NPRS_X () "nicola" "nikolˈa" 130 :LOAN it
NPRS_X () "nicolas" "nikolˈa" 97
NPRS_X () "nicolay" "nikolˈɛ" 157
NPRS_X () "nicole" "nikˈɔl" 115
NPRS_X () "niels" "njˈɛl" 137 :LOAN de
NPRS_X () "nielsen" "njelsˈɛn" 135 :LOAN en
NPRS_X () "nieppe" "njˈɛp" 160
NPRS_X () "nietzsche" "njˈɛtʃ" 124 :LOAN de
NPRS_X () "nigel" "niʒˈɛl" 127 :LOAN en
NPRS_X () "niger" "niʒˈe" 119
NPRS_X () "nigeria" "niʒəʁjˈa" 117
NPRS_X () "nik" "nˈik" 141 :LOAN de
NPRS_X () "nike" "nˈik" 115 :LOAN en
NPRS_X () "niko" "nikˈo" 137 :LOAN de
NPRS_X () "nina" "ninˈa" 119
NPRS_X () "nino" "ninˈo" 131 :LOAN it
NPRS_X () "niort" "njˈɔʁ" 128
NPRS_X () "niquille" "nikˈij" 173
NPRS_X () "niue" "njˈy" 160
NPRS_X () "nixon" "niksˈɔ̃" 125 :LOAN en
NPRS_X () "nizet" "nizˈɛ" 157
NPRS_X () "noa" "noˈa" 173
NPRS_X () "noam" "noˈam" 142
NPRS_X () "noel" "noˈɛl" 120
NPRS_X () "nogent-le-rotrou" "noʒˈɑ̃#lˈɛ#ʁotʁˈu" 168
NPRS_X () "nogent-sur-marne" "noʒˈɑ̃#sˈyʁ#mˈaʁn" 159
NPRS_X () "nogent-sur-oise" "noʒˈɑ̃#sˈyʁ#wˈaz" 164
NPRS_X () "noh" "nˈo" 156
NPRS_X () "noisiel" "nwazjˈɛl" 154
NPRS_X () "noisy-le-grand" "nwazˈi#lˈɛ#ɡʁˈɑ̃" 152
NPRS_X () "noisy-le-roi" "nwazˈi#lˈɛ#ʁwˈa" 172
NPRS_X () "noisy-le-sec" "nwazˈi#lˈɛ#sˈɛk" 157
NPRS_X () "nokia" "nokjˈa" 125
NPRS_X () "nora" "noʁˈa" 169
NPRS_X () "norah" "noʁˈa" 149
NPRS_X () "norbert" "nɔʁbˈɛʁ" 129 :LOAN de
NPRS_X () "norfolk" "nɔʁfˈɔlk" 135 :LOAN en
NPRS_X () "normand" "nɔʁmˈɑ̃" 152
NPRS_X () "normandie" "nɔʁmɑ̃dˈi" 108
NPRS_X () "norton" "nɔʁtˈɔ̃" 131 :LOAN en
NPRS_X () "norvège" "nɔʁvˈɛʒ" 114
NPRS_X () "norvege" "nɔʁvˈɛʒ" 139
NPRS_X () "norwich" "nɔʁwˈitʃ" 138 :LOAN en
NPRS_X () "nostradamus" "nɔstʁadamˈy" 145
NPRS_X () "notre-dame" "nɔtʁədˈam" 150
NPRS_X () "notre-dame du mont" "nɔtʁədˈam dˈy mˈɔ̃" 174
NPRS_X () "notre-dame limite" "nɔtʁədˈam limˈit" 168
NPRS_X () "notre-dame-de-bondeville" "nˈɔtʁ#dˈam#dˈɛ#bɔ̃dəvˈil" 173
NPRS_X () "notre-dame-de-gravenchon" "nˈɔtʁ#dˈam#dˈɛ#ɡʁavɑ̃ʃˈɔ̃" 172
NPRS_X () "nottingham" "notinɡˈam" 135 :LOAN en
NPRS_X () "nouakchott" "nwakʃˈɔt" 145
NPRS_X () "nour" "nˈuʁ" 138
NPRS_X () "nouvelle-zélande" "nuvˈɛl#zelˈɑ̃d" 173
NPRS_X () "nouvelle-zelande" "nuvˈɛl#zelˈɑ̃d" 198
NPRS_X () "novgorod" "novɡoʁˈɔd" 145
NPRS_X () "noyelles-sous-lens" "nwajˈɛl#sˈu#lˈɑ̃" 173
NPRS_X () "noyon" "nwajˈɔ̃" 140
NPRS_X () "noé" "noˈe" 128
NPRS_X () "noe" "noˈe" 153
NPRS_X () "noémi" "noemˈi" 158
NPRS_X () "noemi" "noemˈi" 183
NPRS_X () "noémie" "noemˈi" 134
NPRS_X () "noemie" "noemˈi" 159
NPRS_X () "noël" "nɔˈɛl" 152
NPRS_X () "noel" "nɔˈɛl" 177
NPRS_X () "noëlla" "noɛlˈa" 161
NPRS_X () "noella" "noɛlˈa" 186
NPRS_X () "noëlle" "noˈɛl" 140
NPRS_X () "noelle" "noˈɛl" 165
NPRS_X () "nunavut" "nynavˈy" 143
NPRS_X () "nuremberg" "nyʁɑ̃bˈɛʁɡ" 132
NPRS_X () "nusslé" "nyslˈe" 173
NPRS_X () "nussle" "nyslˈe" 198
NPRS_X () "nyon" "njˈɔ̃" 141
NPRS_X () "nyons" "njˈɔ̃" 154
NPRS_X () "nys" "nˈi" 173
NPRS_X () "nyssen" "nisˈɛn" 153
NPRS_X () "nérac" "neʁˈak" 152
NPRS_X () "nerac" "neʁˈak" 177
NPRS_X () "nîmes" "nˈim" 120
NPRS_X () "nimes" "nˈim" 145
NPRS_X () "nœux-les-mines" "nˈø#lˈɛ#mˈin" 169
NPRS_X () "oakland" "oaklˈɑ̃" 132 :LOAN en
NPRS_X () "oaxaca" "oaksakˈa" 150
NPRS_X () "obama" "obamˈa" 111
NPRS_X () "obamacare" "obamakˈaʁ" 141 :LOAN en
NPRS_X () "obernai" "obɛʁnˈe" 150
NPRS_X () "obélix" "obelˈiks" 136
NPRS_X () "obelix" "obelˈiks" 161
NPRS_X () "octeville" "ɔktəvˈij" 158
NPRS_X () "océane" "oseˈan" 169
NPRS_X () "oceane" "oseˈan" 194
NPRS_X () "océanie" "oseanˈi" 134
NPRS_X () "oceanie" "oseanˈi" 159
NPRS_X () "odette" "odˈɛt" 137
NPRS_X () "odile" "odˈil" 130
NPRS_X () "odin" "odˈɛ̃" 136
NPRS_X () "offenbach" "ofɑ̃bˈak" 141 :LOAN de
NPRS_X () "oger" "oʒˈe" 173
NPRS_X () "oignies" "waɲˈi" 157
NPRS_X () "oissel-sur-seine" "wasˈɛl#sˈyʁ#sˈɛn" 169
NPRS_X () "okinawa" "okinawˈa" 139
NPRS_X () "oklahoma" "ɔklaomˈa" 127 :LOAN en
NPRS_X () "olaf" "olˈaf" 131 :LOAN de
NPRS_X () "olga" "ɔlɡˈa" 131
NPRS_X () "olivet" "olivˈɛ" 162
NPRS_X () "olivia" "olivjˈa" 123
NPRS_X () "olivie" "olivˈi" 173
NPRS_X () "olivier" "ɔlivjˈe" 121
NPRS_X () "ollioules" "oljˈul" 152
NPRS_X () "ollivier" "olivjˈe" 142
NPRS_X () "ollon" "olˈɔ̃" 155
NPRS_X () "olonne-sur-mer" "olˈɔn#sˈyʁ#mˈɛʁ" 169
NPRS_X () "oloron-sainte-marie" "oloʁˈɔ̃#sˈɛ̃t#maʁˈi" 168
NPRS_X () "olson" "ɔlsˈɔ̃" 140 :LOAN en
NPRS_X () "oman" "omˈɑ̃" 132
NPRS_X () "omar" "omˈaʁ" 117
NPRS_X () "onex" "onˈɛks" 153
NPRS_X () "onnaing" "onˈɛ̃" 169
NPRS_X () "opel" "opˈɛl" 128 :LOAN de
NPRS_X () "ophélie" "ofelˈi" 137
NPRS_X () "ophelie" "ofelˈi" 162
NPRS_X () "oran" "oʁˈɑ̃" 124
NPRS_X () "orange" "ɔʁˈɑ̃ʒ" 116
NPRS_X () "orban" "ɔʁbˈɑ̃" 137
NPRS_X () "orbe" "ˈɔʁb" 156
NPRS_X () "orchies" "ɔʁʃˈi" 152
NPRS_X () "oregon" "oʁəɡˈɔ̃" 128 :LOAN en
NPRS_X () "oreste" "oʁˈɛst" 137 :LOAN it
NPRS_X () "orly" "ɔʁlˈi" 130
NPRS_X () "orléans" "ɔʁleˈɑ̃" 109
NPRS_X () "orleans" "ɔʁleˈɑ̃" 134
NPRS_X () "ormesson-sur-marne" "ɔʁmɛsˈɔ̃#sˈyʁ#mˈaʁn" 170
NPRS_X () "orny" "ɔʁnˈi" 157
NPRS_X () "oron-la-ville" "oʁˈɔ̃#lˈa#vˈil" 157
NPRS_X () "orsay" "ɔʁsˈɛ" 124
NPRS_X () "orsini" "ɔʁsinˈi" 140 :LOAN it
NPRS_X () "orsières" "ɔʁsjˈɛʁ" 156
NPRS_X () "orsieres" "ɔʁsjˈɛʁ" 181
NPRS_X () "orthez" "ɔʁtˈe" 142
NPRS_X () "orvault" "ɔʁvˈo" 149
NPRS_X () "orvin" "ɔʁvˈɛ̃" 157
NPRS_X () "orwell" "ɔʁʰwˈɛl" 133 :LOAN en
NPRS_X () "oréal" "oʁeˈal" 135
NPRS_X () "oreal" "oʁeˈal" 160
NPRS_X () "osaka" "ozakˈa" 133
NPRS_X () "osborne" "ɔsbˈɔʁn" 133 :LOAN en
NPRS_X () "oscar" "ɔskˈaʁ" 173
NPRS_X () "osiris" "oziʁˈi" 137
NPRS_X () "oskar" "ɔskˈaʁ" 139 :LOAN de
NPRS_X () "oslo" "ɔslˈo" 129
NPRS_X () "osny" "ɔsnˈi" 158
NPRS_X () "othis" "otˈi" 165
NPRS_X () "ouagadougou" "waɡaduɡˈu" 133
NPRS_X () "ouchy" "uʃˈi" 150
NPRS_X () "ouellet" "wɛlˈɛ" 134
NPRS_X () "ouganda" "uɡɑ̃dˈa" 127
NPRS_X () "ouistreham" "wistʁəˈam" 149
NPRS_X () "oullins" "ulˈɛ̃" 151
NPRS_X () "outreau" "utʁˈo" 147
NPRS_X () "ouzbékistan" "uzbekistˈɑ̃" 138
NPRS_X () "ouzbekistan" "uzbekistˈɑ̃" 163
NPRS_X () "owen" "owˈɛ̃" 126
NPRS_X () "owens" "owˈɛ̃" 133 :LOAN en
NPRS_X () "oxfam" "ɔksfˈam" 138 :LOAN en
NPRS_X () "oyonnax" "wajonˈaks" 140
NPRS_X () "ozoir-la-ferrière" "ozwˈaʁ#lˈa#fɛʁjˈɛʁ" 162
NPRS_X () "ozoir-la-ferriere" "ozwˈaʁ#lˈa#fɛʁjˈɛʁ" 187
NPRS_X () "pablo" "pablˈo" 121
NPRS_X () "paccot" "pakˈo" 173
NPRS_X () "pachoud" "paʃˈud" 173
NPRS_X () "pacifique" "pasifˈik" 150
NPRS_X () "pacé" "pasˈe" 164
NPRS_X () "pace" "pasˈe" 189
NPRS_X () "pages" "pˈaʒ" 130
NPRS_X () "paige" "pˈɛʒ" 133 :LOAN en
NPRS_X () "pailly" "pajˈi" 157
NPRS_X () "paimpol" "pɛ̃pˈɔl" 150
NPRS_X () "pakistan" "pakistˈɑ̃" 149
NPRS_X () "palaiseau" "palɛzˈo" 143
NPRS_X () "palau" "palˈo" 152
NPRS_X () "palestine" "palɛstˈin" 113
NPRS_X () "palexpo" "palɛkspˈo" 150
NPRS_X () "pallas" "palˈa" 141
NPRS_X () "paléo" "paleˈo" 150
NPRS_X () "paleo" "paleˈo" 175
NPRS_X () "palézieux" "palezjˈø" 157
NPRS_X () "palezieux" "palezjˈø" 182
NPRS_X () "pamiers" "pamjˈe" 146
NPRS_X () "pampigny" "pɑ̃piɲˈi" 157
NPRS_X () "panama" "panamˈa" 129
NPRS_X () "panazol" "panazˈɔl" 170
NPRS_X () "pantin" "pɑ̃tˈɛ̃" 154
NPRS_X () "paola" "paolˈa" 135 :LOAN it
NPRS_X () "papeete" "papˈɛt" 143
NPRS_X () "papouasie-nouvelle-guinée" "papwazˈi#nuvˈɛl#ɡinˈe" 173
NPRS_X () "papouasie-nouvelle-guinee" "papwazˈi#nuvˈɛl#ɡinˈe" 198
NPRS_X () "paquay" "pakˈɛ" 173
NPRS_X () "paquet" "pakˈɛ" 162
NPRS_X () "paquette" "pakˈɛt" 163
NPRS_X () "paquin" "pakˈɛ̃" 145
NPRS_X () "paquot" "pakˈo" 164
NPRS_X () "paradis" "paʁadˈi" 141
NPRS_X () "paraguay" "paʁaɡˈɛ" 137
NPRS_X () "paray-le-monial" "paʁˈɛ#lˈɛ#monjˈal" 171
NPRS_X () "paray-vieille-poste" "paʁˈɛ#vjˈɛj#pˈɔst" 173
NPRS_X () "parempuyre" "paʁɑ̃pɥˈiʁ" 173
NPRS_X () "parent" "paʁˈɑ̃" 135
NPRS_X () "paribas" "paʁibˈa" 131
NPRS_X () "paris" "paʁˈi" 99
NPRS_X () "parmelin" "paʁməlˈɛ̃" 150
NPRS_X () "parmentier" "paʁmɑ̃tjˈe" 155
NPRS_X () "parsifal" "paʁsifˈal" 154
NPRS_X () "parthenay" "paʁtənˈɛ" 150
NPRS_X () "paré" "paʁˈe" 160
NPRS_X () "pare" "paʁˈe" 185
NPRS_X () "pasadena" "pazadənˈa" 141 :LOAN en
NPRS_X () "pascal" "paskˈal" 118
NPRS_X () "pascale" "paskˈal" 141
NPRS_X () "pascaline" "paskalˈin" 152
NPRS_X () "paschoud" "paʃˈud" 173
NPRS_X () "pasolini" "pasolinˈi" 141 :LOAN it
NPRS_X () "pasqua" "paskˈa" 136 :LOAN it
NPRS_X () "pasquier" "paskjˈe" 138
NPRS_X () "passy" "pasˈi" 137
NPRS_X () "pasteur" "pastˈœʁ" 132
NPRS_X () "patek" "patˈɛk" 150
NPRS_X () "patel" "patˈɛl" 151
NPRS_X () "patrice" "patʁˈis" 117
NPRS_X () "patricia" "patʁisjˈa" 123
NPRS_X () "patrick" "patʁˈik" 103
NPRS_X () "pattaya" "patajˈa" 149
NPRS_X () "patterson" "patɛʁsˈɔ̃" 133 :LOAN en
NPRS_X () "pau" "pˈo" 118
NPRS_X () "paudex" "podˈɛks" 157
NPRS_X () "paul" "pˈol" 93
NPRS_X () "paula" "polˈa" 128
NPRS_X () "paule" "pˈol" 135
NPRS_X () "paulette" "polˈɛt" 139
NPRS_X () "pauline" "polˈin" 122
NPRS_X () "paulus" "polˈys" 164
NPRS_X () "pauwels" "powˈɛl" 147
NPRS_X () "payerne" "pajˈɛʁn" 153
NPRS_X () "payet" "pɛjˈɛ" 136
NPRS_X () "payne" "peˈin" 129 :LOAN en
NPRS_X () "pays-bas" "peˈi#bˈa" 173
NPRS_X () "pearce" "peˈaʁs" 136 :LOAN en
NPRS_X () "pearson" "paʁsˈɔ̃" 131 :LOAN en
NPRS_X () "pedro" "pedʁˈo" 121
NPRS_X () "peeters" "petˈɛʁ" 139
NPRS_X () "peitrequin" "pɛtʁəkˈɛ̃" 173
NPRS_X () "pellet" "pɛlˈɛ" 159
NPRS_X () "pelletier" "pɛlətjˈe" 148
NPRS_X () "peltier" "pɛltjˈe" 143
NPRS_X () "penelope" "penəlˈɔp" 133
NPRS_X () "penthalaz" "pɛ̃talˈaz" 157
NPRS_X () "penthéréaz" "pɑ̃teʁeˈaz" 157
NPRS_X () "penthereaz" "pɑ̃teʁeˈaz" 182
NPRS_X () "perceval" "pɛʁsəvˈal" 135
NPRS_X () "pereira" "pəʁɛʁˈa" 137
NPRS_X () "perez" "pəʁˈe" 128
NPRS_X () "perkins" "pɛʁkˈɛ̃" 131 :LOAN en
NPRS_X () "pernes-les-fontaines" "pˈɛʁn#lˈɛ#fɔ̃tˈɛn" 170
NPRS_X () "peron" "pəʁˈɔ̃" 173
NPRS_X () "perpignan" "pɛʁpiɲˈɑ̃" 146
NPRS_X () "perreault" "pɛʁˈo" 148
NPRS_X () "perret" "pɛʁˈɛ" 130
NPRS_X () "perrier" "pɛʁjˈe" 142
NPRS_X () "perrin" "pɛʁˈɛ̃" 172
NPRS_X () "perrine" "pɛʁˈin" 140
NPRS_X () "perron" "pɛʁˈɔ̃" 152
NPRS_X () "perros-guirec" "pɛʁˈo#ɡiʁˈɛk" 172
NPRS_X () "perrot" "pɛʁˈo" 136
NPRS_X () "perroy" "pɛʁˈɔj" 157
NPRS_X () "persan" "pɛʁsˈɑ̃" 171
NPRS_X () "pershing" "pɛʁsˈiŋ" 151
NPRS_X () "perth" "pˈɛʁt" 133 :LOAN en
NPRS_X () "pertuis" "pɛʁtɥˈi" 163
NPRS_X () "peseux" "pəzˈø" 156
NPRS_X () "pessac" "pesˈak" 143
NPRS_X () "pete" "pˈɛt" 118
NPRS_X () "peter" "pətˈe" 136
NPRS_X () "peterson" "pətɛʁsˈɔ̃" 125 :LOAN en
NPRS_X () "petit" "pətˈi" 121
NPRS_X () "petit-couronne" "pətˈi#kuʁˈɔn" 172
NPRS_X () "petitjean" "pətitʒˈɑ̃" 146
NPRS_X () "petr" "pˈɛtʁ" 138 :LOAN de
NPRS_X () "petra" "pɛtʁˈa" 130 :LOAN de
NPRS_X () "peugeot" "pøʒˈo" 117
NPRS_X () "peymeinade" "pɛjmɛnˈad" 165
NPRS_X () "pfizer" "pfizˈe" 136 :LOAN en
NPRS_X () "phelps" "fˈɛl" 132 :LOAN en
NPRS_X () "philip" "filˈip" 116 :LOAN en
NPRS_X () "philippart" "filipˈaʁ" 167
NPRS_X () "philippe" "filˈip" 95
NPRS_X () "philippine" "filipˈin" 144
NPRS_X () "philippines" "filipˈin" 148
NPRS_X () "phillip" "filˈip" 132 :LOAN en
NPRS_X () "phillips" "filˈips" 126 :LOAN en
NPRS_X () "phuket" "fykˈɛt" 148
NPRS_X () "piaf" "pjˈaf" 148
NPRS_X () "piaget" "pjaʒˈɛ" 144
NPRS_X () "pibrac" "pibʁˈak" 157
NPRS_X () "picard" "pikˈaʁ" 128
NPRS_X () "picardie" "pikaʁdˈi" 120
NPRS_X () "piccard" "pikˈaʁ" 150
NPRS_X () "pichon" "piʃˈɔ̃" 140
NPRS_X () "piché" "piʃˈe" 153
NPRS_X () "piche" "piʃˈe" 178
NPRS_X () "picpus" "pikˈys" 152
NPRS_X () "pictet" "piktˈɛ" 149
NPRS_X () "pierard" "pjɛʁˈaʁ" 173
NPRS_X () "pierrard" "pjɛʁˈaʁ" 167
NPRS_X () "pierre" "pjˈɛʁ" 107
NPRS_X () "pierre-bénite" "pjˈɛʁ#benˈit" 170
NPRS_X () "pierre-benite" "pjˈɛʁ#benˈit" 195
NPRS_X () "pierrefitte-sur-seine" "pjɛʁəfˈit#sˈyʁ#sˈɛn" 160
NPRS_X () "pierrelatte" "pjɛʁəlˈat" 152
NPRS_X () "pierrelaye" "pjɛʁəlˈɛj" 164
NPRS_X () "pierret" "pjɛʁˈɛ" 155
NPRS_X () "pierrette" "pjɛʁˈɛt" 142
NPRS_X () "pierson" "pjɛʁsˈɔ̃" 147
NPRS_X () "piette" "pjˈɛt" 152
NPRS_X () "pilon" "pilˈɔ̃" 161
NPRS_X () "pineau" "pinˈo" 164
NPRS_X () "pinocchio" "pinokjˈo" 134 :LOAN it
NPRS_X () "pinto" "pɛ̃tˈo" 173
NPRS_X () "pirard" "piʁˈaʁ" 173
NPRS_X () "pire" "pˈiʁ" 152
NPRS_X () "pirelli" "piʁelˈi" 140 :LOAN it
NPRS_X () "pires" "pˈiʁ" 146
NPRS_X () "piret" "piʁˈɛ" 167
NPRS_X () "pirlo" "piʁlˈo" 139 :LOAN it
NPRS_X () "pirlot" "piʁlˈo" 173
NPRS_X () "piron" "piʁˈɔ̃" 173
NPRS_X () "pirotte" "piʁˈɔt" 161
NPRS_X () "pirson" "piʁsˈɔ̃" 172
NPRS_X () "pitcairn" "pitkˈɛʁn" 159
NPRS_X () "pithiviers" "pitivjˈe" 171
NPRS_X () "pittsburgh" "pitsbˈyʁɡ" 122 :LOAN en
NPRS_X () "pixar" "piksˈaʁ" 134 :LOAN en
NPRS_X () "piémont" "pjemˈɔ̃" 150
NPRS_X () "piemont" "pjemˈɔ̃" 175
NPRS_X () "piérard" "pjeʁˈaʁ" 165
NPRS_X () "pierard" "pjeʁˈaʁ" 190
NPRS_X () "plabennec" "plabenˈɛk" 164
NPRS_X () "plaine du var" "plˈɛn dˈy vˈaʁ" 163
NPRS_X () "plainpalais" "plɛ̃palˈɛ" 150
NPRS_X () "plaisance-du-touch" "plɛzˈɑ̃s#dˈy#tˈuʃ" 164
NPRS_X () "plaisir" "plezˈiʁ" 152
NPRS_X () "plan-de-cuques" "plˈɑ̃#dˈɛ#kˈyk" 169
NPRS_X () "plan-les-ouates" "plˈɑ̃#lˈɛ#wˈat" 155
NPRS_X () "planck" "plˈɑ̃k" 139 :LOAN de
NPRS_X () "plante" "plˈɑ̃t" 155
NPRS_X () "platini" "platinˈi" 139
NPRS_X () "platon" "platˈɔ̃" 125
NPRS_X () "ploemeur" "plømˈœʁ" 157
NPRS_X () "ploufragan" "plufʁaɡˈɑ̃" 163
NPRS_X () "plougastel-daoulas" "pluɡastˈɛl#dulˈa" 167
NPRS_X () "plourde" "plˈuʁd" 161
NPRS_X () "plouzané" "pluzanˈe" 161
NPRS_X () "plouzane" "pluzanˈe" 186
NPRS_X () "ploërmel" "ploɛʁmˈɛl" 156
NPRS_X () "ploermel" "ploɛʁmˈɛl" 181
NPRS_X () "plymouth" "plimˈut" 138 :LOAN en
NPRS_X () "plérin" "pleʁˈɛ̃" 162
NPRS_X () "plerin" "pleʁˈɛ̃" 187
NPRS_X () "pocahontas" "pokaɔ̃tˈa" 146
NPRS_X () "pochet" "poʃˈɛ" 173
NPRS_X () "poirier" "pwaʁjˈe" 156
NPRS_X () "poissy" "pwasˈi" 134
NPRS_X () "poitiers" "pwatjˈe" 117
NPRS_X () "poitou" "pwatˈu" 122
NPRS_X () "pol" "pˈɔl" 173
NPRS_X () "polet" "polˈɛ" 173
NPRS_X () "polisario" "polizaʁjˈo" 145
NPRS_X () "polla" "polˈa" 173
NPRS_X () "pollet" "polˈɛ" 148
NPRS_X () "pollux" "polˈy" 144
NPRS_X () "pologne" "polˈɔɲ" 108
NPRS_X () "polska" "pɔlskˈa" 149
NPRS_X () "pompaples" "pɔ̃pˈapl" 157
NPRS_X () "pompidou" "pɔ̃pidˈu" 125
NPRS_X () "poncelet" "pɔ̃səlˈɛ" 173
NPRS_X () "poncin" "pɔ̃sˈɛ̃" 161
NPRS_X () "pons" "pˈɔ̃" 173
NPRS_X () "pont-audemer" "pˈɔ̃#odəmˈe" 171
NPRS_X () "pont-du-château" "pˈɔ̃#dˈy#ʃatˈo" 171
NPRS_X () "pont-du-chateau" "pˈɔ̃#dˈy#ʃatˈo" 196
NPRS_X () "pont-la-ville" "pˈɔ̃#lˈa#vˈil" 157
NPRS_X () "pont-saint-esprit" "pˈɔ̃#sˈɛ̃#ɛspʁˈi" 170
NPRS_X () "pont-sainte-maxence" "pˈɔ̃#sˈɛ̃t#maksˈɑ̃s" 167
NPRS_X () "pont-à-mousson" "pˈɔ̃#ˈa#musˈɔ̃" 166
NPRS_X () "pont-a-mousson" "pˈɔ̃#ˈa#musˈɔ̃" 191
NPRS_X () "pontarlier" "pɔ̃taʁljˈe" 144
NPRS_X () "pontault-combault" "pɔ̃tˈo#kɔ̃bˈo" 158
NPRS_X () "pontchâteau" "pɔ̃tʃatˈo" 168
NPRS_X () "pontchateau" "pɔ̃tʃatˈo" 193
NPRS_X () "ponthierry" "pɔ̃tjeʁˈi" 163
NPRS_X () "pontivy" "pɔ̃tivˈi" 146
NPRS_X () "pontoise" "pɔ̃twˈaz" 131
NPRS_X () "pornic" "pɔʁnˈik" 148
NPRS_X () "pornichet" "pɔʁniʃˈɛ" 154
NPRS_X () "porrentruy" "poʁɑ̃tʁɥˈi" 148
NPRS_X () "porsche" "pˈɔʁʃ" 118 :LOAN de
NPRS_X () "port-de-bouc" "pˈɔʁ#dˈɛ#bˈuk" 166
NPRS_X () "port-saint-louis-du-rhône" "pˈɔʁ#sˈɛ̃#lwˈi#dˈy#ʁˈon" 172
NPRS_X () "port-saint-louis-du-rhone" "pˈɔʁ#sˈɛ̃#lwˈi#dˈy#ʁˈon" 197
NPRS_X () "porte saint-denis" "pˈɔʁt sˈɛ̃#dənˈi" 166
NPRS_X () "porte saint-martin" "pˈɔʁt sˈɛ̃#maʁtˈɛ̃" 163
NPRS_X () "portes-lès-valence" "pˈɔʁt#lˈɛ#valˈɑ̃s" 172
NPRS_X () "portes-les-valence" "pˈɔʁt#lˈɛ#valˈɑ̃s" 197
NPRS_X () "portet-sur-garonne" "pɔʁtˈɛ#sˈyʁ#ɡaʁˈɔn" 171
NPRS_X () "portsmouth" "pɔʁtsmˈut" 139 :LOAN en
NPRS_X () "portugal" "pɔʁtyɡˈal" 106
NPRS_X () "potier" "pɔtjˈe" 167
NPRS_X () "pottier" "potjˈe" 147
NPRS_X () "potvin" "pɔtvˈɛ̃" 154
NPRS_X () "poulain" "pulˈɛ̃" 159
NPRS_X () "poulin" "pulˈɛ̃" 144
NPRS_X () "pouliot" "puljˈo" 146
NPRS_X () "poutine" "putˈin" 150
NPRS_X () "powell" "powˈɛl" 126 :LOAN en
NPRS_X () "powerpoint" "powɛʁpwˈɛ̃" 132 :LOAN en
NPRS_X () "prada" "pʁadˈa" 133 :LOAN it
NPRS_X () "prague" "pʁˈaɡ" 122
NPRS_X () "prangins" "pʁɑ̃ʒˈɛ̃" 156
NPRS_X () "praroman" "pʁaʁomˈɑ̃" 157
NPRS_X () "pravda" "pʁavdˈa" 144
NPRS_X () "presley" "pʁɛslˈɛ" 134 :LOAN en
NPRS_X () "preston" "pʁɛstˈɔ̃" 129 :LOAN en
NPRS_X () "prilly" "pʁilˈi" 155
NPRS_X () "priscilla" "pʁisijˈa" 139
NPRS_X () "privas" "pʁivˈa" 148
NPRS_X () "privet" "pʁivˈɛ" 173
NPRS_X () "proche-orient" "pʁˈɔʃ#ɔʁjˈɑ̃" 150
NPRS_X () "proulx" "pʁulˈo" 140
NPRS_X () "proust" "pʁˈust" 126
NPRS_X () "provence" "pʁovˈɑ̃s" 107
NPRS_X () "provencher" "pʁovɑ̃ʃˈe" 153
NPRS_X () "provins" "pʁovˈɛ̃" 139
NPRS_X () "provost" "pʁovˈɔst" 173
NPRS_X () "prozac" "pʁozˈak" 151
NPRS_X () "pruvost" "pʁyvˈɔst" 160
NPRS_X () "préverenges" "pʁɛvəʁˈɑ̃ʒ" 156
NPRS_X () "preverenges" "pʁɛvəʁˈɑ̃ʒ" 181
NPRS_X () "prévost" "pʁevˈɔst" 132
NPRS_X () "prevost" "pʁevˈɔst" 157
NPRS_X () "puebla" "pyəblˈa" 150
NPRS_X () "puidoux" "pɥidˈu" 157
NPRS_X () "pully" "pylˈi" 154
NPRS_X () "puplinge" "pyplˈɛ̃ʒ" 157
NPRS_X () "puteaux" "pytˈo" 137
NPRS_X () "putin" "pytˈɛ̃" 131 :LOAN de
NPRS_X () "pyongyang" "piɔ̃ɡjˈɑ̃ɡ" 135
NPRS_X () "pyrénées" "piʁenˈe" 111
NPRS_X () "pyrenees" "piʁenˈe" 136
NPRS_X () "pékin" "pekˈɛ̃" 150
NPRS_X () "pekin" "pekˈɛ̃" 175
NPRS_X () "pélissanne" "pelisˈan" 171
NPRS_X () "pelissanne" "pelisˈan" 196
NPRS_X () "pénélope" "penelˈɔp" 132
NPRS_X () "penelope" "penelˈɔp" 157
NPRS_X () "pépin" "pepˈɛ̃" 173
NPRS_X () "pepin" "pepˈɛ̃" 198
NPRS_X () "pérenchies" "peʁɑ̃ʃˈi" 171
NPRS_X () "perenchies" "peʁɑ̃ʃˈi" 196
NPRS_X () "périer" "peʁjˈe" 143
NPRS_X () "perier" "peʁjˈe" 168
NPRS_X () "périgord" "peʁiɡˈɔʁ" 132
NPRS_X () "perigord" "peʁiɡˈɔʁ" 157
NPRS_X () "périgueux" "peʁiɡˈø" 134
NPRS_X () "perigueux" "peʁiɡˈø" 159
NPRS_X () "pérols" "peʁˈɔl" 162
NPRS_X () "perols" "peʁˈɔl" 187
NPRS_X () "péronne" "peʁˈon" 143
NPRS_X () "peronne" "peʁˈon" 168
NPRS_X () "pérou" "peʁˈu" 173
NPRS_X () "perou" "peʁˈu" 198
NPRS_X () "péry" "peʁˈi" 157
NPRS_X () "pery" "peʁˈi" 182
NPRS_X () "pézenas" "pezenˈa" 151
NPRS_X () "pezenas" "pezenˈa" 176
NPRS_X () "qatar" "katˈaʁ" 117
NPRS_X () "qin" "kˈɛ̃" 145
NPRS_X () "qing" "kˈiŋ" 145
NPRS_X () "quartier" "kaʁtjˈe" 173
NPRS_X () "quartier du port" "kaʁtjˈe dˈy pˈɔʁ" 167
NPRS_X () "quebec" "kəbˈɛk" 124
NPRS_X () "quentin" "kɑ̃tˈɛ̃" 163
NPRS_X () "quetigny" "kətiɲˈi" 168
NPRS_X () "quimper" "kɛ̃pˈe" 152
NPRS_X () "quimperlé" "kɛ̃pɛʁlˈe" 146
NPRS_X () "quimperle" "kɛ̃pɛʁlˈe" 171
NPRS_X () "quincy" "kɛ̃sˈi" 135 :LOAN en
NPRS_X () "quincy-sous-sénart" "kɛ̃sˈi#sˈu#senˈaʁ" 173
NPRS_X () "quincy-sous-senart" "kɛ̃sˈi#sˈu#senˈaʁ" 198
NPRS_X () "quinn" "kˈin" 124 :LOAN en
NPRS_X () "quinze-vingts" "kˈɛ̃z#vˈɛ̃ɡ" 161
NPRS_X () "quito" "kitˈo" 141
NPRS_X () "québec" "kebˈɛk" 86
NPRS_X () "quebec" "kebˈɛk" 111
NPRS_X () "quéven" "kevˈɛn" 170
NPRS_X () "queven" "kevˈɛn" 195
NPRS_X () "rachel" "ʁaʃˈɛl" 119
NPRS_X () "rachid" "ʁaʃˈid" 128
NPRS_X () "rachida" "ʁaʃidˈa" 139
NPRS_X () "racine" "ʁasˈin" 132
NPRS_X () "rafael" "ʁafˈɛl" 124
NPRS_X () "rafaël" "ʁafˈɛl" 153
NPRS_X () "rafael" "ʁafˈɛl" 178
NPRS_X () "rahman" "ʁamˈan" 139 :LOAN en
NPRS_X () "raismes" "ʁˈɛzm" 164
NPRS_X () "raleigh" "ʁalˈɛɡ" 140 :LOAN en
NPRS_X () "rambouillet" "ʁɑ̃bujˈɛ" 132
NPRS_X () "ramonville-saint-agne" "ʁamɔ̃vˈil#sˈɛ̃#ˈaɲ" 168
NPRS_X () "ramos" "ʁamˈo" 173
NPRS_X () "ramsey" "ʁamsˈɛ" 133 :LOAN en
NPRS_X () "ramuz" "ʁamˈy" 150
NPRS_X () "randall" "ʁɑ̃dˈal" 131 :LOAN en
NPRS_X () "randogne" "ʁɑ̃dˈoɲ" 156
NPRS_X () "randolph" "ʁɑ̃dˈɔlf" 137 :LOAN en
NPRS_X () "rangoon" "ʁɑ̃ɡwˈɔ̃" 151
NPRS_X () "rania" "ʁanjˈa" 154
NPRS_X () "ranieri" "ʁaniʁˈi" 134 :LOAN it
NPRS_X () "raoul" "ʁaˈul" 124
NPRS_X () "raphael" "ʁafaˈɛl" 133
NPRS_X () "raphaël" "ʁafaˈɛl" 117
NPRS_X () "raphael" "ʁafaˈɛl" 142
NPRS_X () "rapin" "ʁapˈɛ̃" 164
NPRS_X () "rappaz" "ʁapˈaz" 173
NPRS_X () "rapraz" "ʁapʁˈaz" 173
NPRS_X () "raskin" "ʁaskˈɛ̃" 162
NPRS_X () "ravel" "ʁavˈɛl" 136
NPRS_X () "rayan" "ʁɛjˈɑ̃" 173
NPRS_X () "raymond" "ʁɛjmˈɔ̃" 110
NPRS_X () "raymonde" "ʁɛjmˈɔ̃d" 145
NPRS_X () "raynaud" "ʁɛɛnˈo" 141
NPRS_X () "reagan" "ʁəaɡˈɑ̃" 124 :LOAN en
NPRS_X () "rebecca" "ʁəbekˈa" 126
NPRS_X () "reconvilier" "ʁəkɔ̃viljˈe" 157
NPRS_X () "redmond" "ʁədmˈɔ̃" 140 :LOAN en
NPRS_X () "redon" "ʁədˈɔ̃" 140
NPRS_X () "regnier" "ʁəɲjˈe" 153
NPRS_X () "reid" "ʁˈɛ" 124 :LOAN en
NPRS_X () "reilly" "ʁɛjˈi" 137 :LOAN en
NPRS_X () "reinhardt" "ʁɛnˈaʁ" 138 :LOAN de
NPRS_X () "remacle" "ʁəmˈakl" 157
NPRS_X () "remiremont" "ʁəmiʁəmˈɔ̃" 149
NPRS_X () "remus" "ʁəmˈy" 147
NPRS_X () "remy" "ʁəmˈi" 129
NPRS_X () "renard" "ʁənˈaʁ" 135
NPRS_X () "renato" "ʁənatˈo" 137 :LOAN it
NPRS_X () "renaud" "ʁənˈo" 139
NPRS_X () "renault" "ʁənˈo" 111
NPRS_X () "renens" "ʁənˈɑ̃" 153
NPRS_X () "renier" "ʁənjˈe" 162
NPRS_X () "rennes" "ʁˈɛn" 138
NPRS_X () "renoir" "ʁənwˈaʁ" 133
NPRS_X () "renson" "ʁɑ̃sˈɔ̃" 163
NPRS_X () "rené" "ʁənˈe" 128
NPRS_X () "rene" "ʁənˈe" 153
NPRS_X () "renée" "ʁənˈe" 141
NPRS_X () "renee" "ʁənˈe" 166
NPRS_X () "rethel" "ʁətˈɛl" 149
NPRS_X () "revel" "ʁəvˈɛl" 172
NPRS_X () "revin" "ʁəvˈɛ̃" 164
NPRS_X () "rey" "ʁˈɛ" 123
NPRS_X () "reykjavik" "ʁɛkʒavˈik" 143
NPRS_X () "reynaud" "ʁɛnˈo" 138
NPRS_X () "reynolds" "ʁɛnˈɔl" 124 :LOAN en
NPRS_X () "rezé" "ʁəzˈe" 146
NPRS_X () "reze" "ʁəzˈe" 171
NPRS_X () "rhin" "ʁˈɛ̃" 112
NPRS_X () "rhône" "ʁˈon" 108
NPRS_X () "rhone" "ʁˈon" 133
NPRS_X () "riaz" "ʁjˈaz" 157
NPRS_X () "ribeiro" "ʁibɛʁˈo" 145
NPRS_X () "ribéry" "ʁibeʁˈi" 126
NPRS_X () "ribery" "ʁibeʁˈi" 151
NPRS_X () "ricardo" "ʁikaʁdˈo" 127
NPRS_X () "richard" "ʁiʃˈaʁ" 109
NPRS_X () "richardson" "ʁiʃaʁdsˈɔ̃" 130 :LOAN en
NPRS_X () "richemont" "ʁiʃəmˈɔ̃" 146
NPRS_X () "richer" "ʁiʃˈe" 168
NPRS_X () "richmond" "ʁikmˈɔ̃" 126 :LOAN en
NPRS_X () "ricky" "ʁikˈi" 126 :LOAN en
NPRS_X () "riddes" "ʁˈidd" 157
NPRS_X () "riedisheim" "ʁidizˈɛ̃" 168
NPRS_X () "rigaux" "ʁiɡˈo" 160
NPRS_X () "riley" "ʁilˈɛ" 126 :LOAN en
NPRS_X () "rillieux-la-pape" "ʁiljˈø#lˈa#pˈap" 160
NPRS_X () "rimbaud" "ʁɛ̃bˈo" 131
NPRS_X () "rimiez" "ʁimjˈe" 174
NPRS_X () "riom" "ʁijˈɔ̃" 139
NPRS_X () "riorges" "ʁijˈɔʁʒ" 170
NPRS_X () "riou" "ʁjˈu" 140
NPRS_X () "rioux" "ʁjˈu" 143
NPRS_X () "ripley" "ʁiplˈɛ" 139 :LOAN en
NPRS_X () "riquier" "ʁikjˈe" 150
NPRS_X () "ris-orangis" "ʁˈi#oʁɑ̃ʒˈi" 161
NPRS_X () "rita" "ʁitˈa" 123
NPRS_X () "rivard" "ʁivˈaʁ" 146
NPRS_X () "rive-de-gier" "ʁˈiv#dˈɛ#ʒjˈe" 166
NPRS_X () "rivesaltes" "ʁivəzˈalt" 147
NPRS_X () "riviera" "ʁivjɛʁˈa" 139
NPRS_X () "rivière" "ʁivjˈɛʁ" 148
NPRS_X () "riviere" "ʁivjˈɛʁ" 173
NPRS_X () "rixheim" "ʁiksˈɛ̃" 162
NPRS_X () "roanne" "ʁoˈan" 134
NPRS_X () "robadey" "ʁobadˈɛ" 173
NPRS_X () "robbins" "ʁobˈɛ̃" 135 :LOAN en
NPRS_X () "roberge" "ʁobˈɛʁʒ" 151
NPRS_X () "robert" "ʁɔbˈɛʁ" 106
NPRS_X () "roberta" "ʁobɛʁtˈa" 136 :LOAN it
NPRS_X () "roberto" "ʁobɛʁtˈo" 119 :LOAN it
NPRS_X () "robertson" "ʁobɛʁtsˈɔ̃" 131 :LOAN en
NPRS_X () "robin" "ʁɔbˈɛ̃" 118
NPRS_X () "robitaille" "ʁobitˈaj" 146
NPRS_X () "robyn" "ʁobˈɛ̃" 141 :LOAN en
NPRS_X () "rocco" "ʁokˈo" 129 :LOAN it
NPRS_X () "roche" "ʁˈɔʃ" 128
NPRS_X () "roche-la-molière" "ʁˈɔʃ#lˈa#moljˈɛʁ" 170
NPRS_X () "roche-la-moliere" "ʁˈɔʃ#lˈa#moljˈɛʁ" 195
NPRS_X () "rochefort" "ʁoʃfˈɔʁ" 125
NPRS_X () "rocher" "ʁɔʃˈe" 142
NPRS_X () "rochester" "ʁoʃɛstˈe" 136 :LOAN en
NPRS_X () "rodez" "ʁodˈe" 132
NPRS_X () "rodgers" "ʁodʒˈɛʁ" 134 :LOAN en
NPRS_X () "rodin" "ʁodˈɛ̃" 136
NPRS_X () "rodney" "ʁodnˈɛ" 133 :LOAN en
NPRS_X () "rodolphe" "ʁodˈɔlf" 130
NPRS_X () "rodrigue" "ʁodʁˈiɡ" 137
NPRS_X () "rodrigues" "ʁodʁˈiɡ" 140
NPRS_X () "rodriguez" "ʁodʁiɡˈe" 126
NPRS_X () "roger" "ʁoʒˈe" 152
NPRS_X () "rognac" "ʁoɲˈak" 166
NPRS_X () "roissy" "ʁwasˈi" 130
NPRS_X () "roissy-en-brie" "ʁwasˈi#ˈɛn#bʁˈi" 163
NPRS_X () "roland" "ʁolˈɑ̃" 113
NPRS_X () "roland-garros" "ʁɔlɑ̃ɡaʁˈos" 150
NPRS_X () "rolande" "ʁolˈɑ̃d" 154
NPRS_X () "rolex" "ʁolˈɛks" 133
NPRS_X () "rolland" "ʁolˈɑ̃" 127
NPRS_X () "rolle" "ʁˈɔl" 155
NPRS_X () "romagnat" "ʁomaɲˈa" 172
NPRS_X () "romain" "ʁɔmˈɛ̃" 132
NPRS_X () "romainville" "ʁomɛ̃vˈil" 149
NPRS_X () "roman" "ʁɔmˈɑ̃" 173
NPRS_X () "romandie" "ʁomɑ̃dˈi" 147
NPRS_X () "romane" "ʁomˈan" 157
NPRS_X () "romanel-sur-lausanne" "ʁomanˈɛl#sˈyʁ#lozˈan" 156
NPRS_X () "romanens" "ʁomanˈɑ̃" 173
NPRS_X () "romans-sur-isère" "ʁomˈɑ̃#sˈyʁ#izˈɛʁ" 158
NPRS_X () "romans-sur-isere" "ʁomˈɑ̃#sˈyʁ#izˈɛʁ" 183
NPRS_X () "rombas" "ʁɔ̃bˈa" 162
NPRS_X () "rome" "ʁˈom" 144
NPRS_X () "romilly-sur-seine" "ʁomijˈi#sˈyʁ#sˈɛn" 167
NPRS_X () "romont" "ʁomˈɔ̃" 156
NPRS_X () "romorantin-lanthenay" "ʁomoʁɑ̃tˈɛ̃#lɑ̃tənˈɛ" 163
NPRS_X () "romuald" "ʁomyˈal" 173
NPRS_X () "romulus" "ʁomylˈys" 142
NPRS_X () "romy" "ʁomˈi" 142
NPRS_X () "roméo" "ʁomeˈo" 127
NPRS_X () "romeo" "ʁomeˈo" 152
NPRS_X () "ronald" "ʁonˈal" 126
NPRS_X () "ronchin" "ʁɔ̃ʃˈɛ̃" 163
NPRS_X () "roncq" "ʁˈɔ̃k" 162
NPRS_X () "ronnie" "ʁonˈi" 130 :LOAN en
NPRS_X () "roosevelt" "ʁusəvˈɛlt" 124 :LOAN en
NPRS_X () "roquebrune-cap-martin" "ʁɔkəbʁˈyn#kˈap#maʁtˈɛ̃" 169
NPRS_X () "roquebrune-sur-argens" "ʁɔkəbʁˈyn#sˈyʁ#aʁʒˈɑ̃" 168
NPRS_X () "roquette" "ʁɔkˈɛt" 155
NPRS_X () "roquevaire" "ʁɔkəvˈɛʁ" 164
NPRS_X () "rosalie" "ʁozalˈi" 134
NPRS_X () "rose" "ʁˈoz" 173
NPRS_X () "roseline" "ʁozəlˈin" 152
NPRS_X () "rosny-sous-bois" "ʁɔsnˈi#sˈu#bwˈa" 156
NPRS_X () "rosselat" "ʁɔsəlˈa" 173
NPRS_X () "rosselet" "ʁɔsəlˈɛ" 173
NPRS_X () "rossellat" "ʁosɛlˈa" 173
NPRS_X () "rossini" "ʁosinˈi" 134 :LOAN it
NPRS_X () "rostov" "ʁostˈɔv" 143
NPRS_X () "roth" "ʁˈɔt" 128 :LOAN de
NPRS_X () "rotterdam" "ʁotɛʁdˈam" 131
NPRS_X () "roubaix" "ʁubˈɛ" 123
NPRS_X () "rouen" "ʁwˈɛn" 110
NPRS_X () "rouet" "ʁwˈɛ" 168
NPRS_X () "roumanie" "ʁumanˈi" 117
NPRS_X () "rousseau" "ʁusˈo" 127
NPRS_X () "rousseaux" "ʁusˈo" 173
NPRS_X () "roussel" "ʁusˈɛl" 147
NPRS_X () "rousset" "ʁusˈɛ" 137
NPRS_X () "roussillon" "ʁusijˈɔ̃" 122
NPRS_X () "rouvroy" "ʁuvʁˈɔj" 158
NPRS_X () "roux" "ʁˈu" 130
NPRS_X () "rowling" "ʁolˈiŋ" 134 :LOAN en
NPRS_X () "roxane" "ʁɔksˈan" 138
NPRS_X () "roy" "ʁwˈa" 113
NPRS_X () "royan" "ʁwajˈɑ̃" 138
NPRS_X () "royaume-uni" "ʁwajˈom#ynˈi" 150
NPRS_X () "royer" "ʁwajˈe" 138
NPRS_X () "ruben" "ʁybˈɛ̃" 134
NPRS_X () "rudolf" "ʁydˈɔlf" 134 :LOAN de
NPRS_X () "rudolph" "ʁydˈɔlf" 139 :LOAN de
NPRS_X () "rudy" "ʁydˈi" 128
NPRS_X () "rue" "ʁˈy" 115
NPRS_X () "rueil-malmaison" "ʁɥˈɛj#malmɛzˈɔ̃" 150
NPRS_X () "ruelle" "ʁɥˈɛl" 164
NPRS_X () "ruelle-sur-touvre" "ʁɥˈɛl#sˈyʁ#tˈuvʁ" 173
NPRS_X () "rueyres" "ʁyˈɛʁ" 157
NPRS_X () "rui" "ʁɥˈi" 140
NPRS_X () "ruiz" "ʁɥˈiz" 132
NPRS_X () "rumilly" "ʁymilˈi" 155
NPRS_X () "russell" "ʁysˈɛl" 115 :LOAN en
NPRS_X () "russie" "ʁysˈi" 95
NPRS_X () "russo" "ʁysˈo" 137
NPRS_X () "rwanda" "ʁʰwɑ̃dˈa" 121
NPRS_X () "ryan" "ʁjˈɑ̃" 112
NPRS_X () "ryanair" "ʁijanˈɛʁ" 135 :LOAN en
NPRS_X () "régine" "ʁeʒˈin" 137
NPRS_X () "regine" "ʁeʒˈin" 162
NPRS_X () "régis" "ʁeʒˈi" 157
NPRS_X () "regis" "ʁeʒˈi" 182
NPRS_X () "rémi" "ʁemˈi" 122
NPRS_X () "remi" "ʁemˈi" 147
NPRS_X () "rémy" "ʁemˈi" 121
NPRS_X () "remy" "ʁemˈi" 146
NPRS_X () "saba" "sabˈa" 142
NPRS_X () "sabine" "sabˈin" 133
NPRS_X () "sablé-sur-sarthe" "sablˈe#sˈyʁ#sˈaʁt" 166
NPRS_X () "sable-sur-sarthe" "sablˈe#sˈyʁ#sˈaʁt" 191
NPRS_X () "sabrina" "sabʁinˈa" 128
NPRS_X () "sacha" "saʃˈa" 125
NPRS_X () "sacré" "sakʁˈe" 153
NPRS_X () "sacre" "sakʁˈe" 178
NPRS_X () "saguenay" "saɡənˈɛ" 123
NPRS_X () "sahara" "saaʁˈa" 123
NPRS_X () "said" "sˈɛd" 128
NPRS_X () "saignelégier" "sɛɲəleʒjˈe" 157
NPRS_X () "saignelegier" "sɛɲəleʒjˈe" 182
NPRS_X () "saigon" "sɛɡˈɔ̃" 139
NPRS_X () "saillon" "sajˈɔ̃" 157
NPRS_X () "saint saphorin" "sˈɛ̃ safoʁˈɛ̃" 157
NPRS_X () "saint-affrique" "sˈɛ̃#afʁˈik" 172
NPRS_X () "saint-amand-les-eaux" "sˈɛ̃#amˈɑ̃#lˈɛ#ˈo" 165
NPRS_X () "saint-amand-montrond" "sˈɛ̃#amˈɑ̃#mɔ̃tʁˈɔ̃" 169
NPRS_X () "saint-ambroise" "sˈɛ̃#ɑ̃bʁwˈaz" 159
NPRS_X () "saint-andré-les-vergers" "sˈɛ̃#ɑ̃dʁˈe#lˈɛ#vɛʁʒˈe" 169
NPRS_X () "saint-andre-les-vergers" "sˈɛ̃#ɑ̃dʁˈe#lˈɛ#vɛʁʒˈe" 194
NPRS_X () "saint-andré-lez-lille" "sˈɛ̃#ɑ̃dʁˈe#lˈe#lˈij" 169
NPRS_X () "saint-andre-lez-lille" "sˈɛ̃#ɑ̃dʁˈe#lˈe#lˈij" 194
NPRS_X () "saint-aubin-lès-elbeuf" "sˈɛ̃#obˈɛ̃#lˈɛ#ɛlbˈœf" 172
NPRS_X () "saint-aubin-les-elbeuf" "sˈɛ̃#obˈɛ̃#lˈɛ#ɛlbˈœf" 197
NPRS_X () "saint-aubin-sauges" "sˈɛ̃#obˈɛ̃#sˈoʒ" 156
NPRS_X () "saint-avertin" "sˈɛ̃#avɛʁtˈɛ̃" 166
NPRS_X () "saint-avold" "sˈɛ̃#avˈɔld" 164
NPRS_X () "saint-avé" "sˈɛ̃#avˈe" 172
NPRS_X () "saint-ave" "sˈɛ̃#avˈe" 197
NPRS_X () "saint-barnabé" "sˈɛ̃#baʁnabˈe" 168
NPRS_X () "saint-barnabe" "sˈɛ̃#baʁnabˈe" 193
NPRS_X () "saint-barthélémy" "sˈɛ̃#baʁtelemˈi" 164
NPRS_X () "saint-barthelemy" "sˈɛ̃#baʁtelemˈi" 189
NPRS_X () "saint-benoît" "sˈɛ̃#bənwˈa" 173
NPRS_X () "saint-benoit" "sˈɛ̃#bənwˈa" 198
NPRS_X () "saint-blaise" "sˈɛ̃#blˈɛz" 156
NPRS_X () "saint-brevin-les-pins" "sˈɛ̃#bʁəvˈɛ̃#lˈɛ#pˈɛ̃" 170
NPRS_X () "saint-brice-sous-forêt" "sˈɛ̃#bʁˈis#sˈu#fɔʁˈɛ" 167
NPRS_X () "saint-brice-sous-foret" "sˈɛ̃#bʁˈis#sˈu#fɔʁˈɛ" 192
NPRS_X () "saint-brieuc" "sˈɛ̃#bʁijˈœk" 154
NPRS_X () "saint-cergue" "sˈɛ̃#sˈɛʁɡ" 157
NPRS_X () "saint-chamond" "sˈɛ̃#ʃamˈɔ̃" 157
NPRS_X () "saint-charles" "sˈɛ̃#ʃˈaʁl" 172
NPRS_X () "saint-claude" "sˈɛ̃#klˈod" 168
NPRS_X () "saint-cloud" "sˈɛ̃#klˈud" 160
NPRS_X () "saint-cyprien-plage" "sˈɛ̃#sipʁijˈɛ̃#plˈaʒ" 171
NPRS_X () "saint-cyr-l'école" "sˈɛ̃#sˈiʁ#lekˈɔl" 165
NPRS_X () "saint-cyr-l'ecole" "sˈɛ̃#sˈiʁ#lekˈɔl" 190
NPRS_X () "saint-cyr-sur-loire" "sˈɛ̃#sˈiʁ#sˈyʁ#lwˈaʁ" 165
NPRS_X () "saint-cyr-sur-mer" "sˈɛ̃#sˈiʁ#sˈyʁ#mˈɛʁ" 168
NPRS_X () "saint-denis" "sˈɛ̃#dənˈi" 148
NPRS_X () "saint-denis-en-val" "sˈɛ̃#dənˈi#ˈɛn#vˈal" 173
NPRS_X () "saint-dizier" "sˈɛ̃#dizjˈe" 159
NPRS_X () "saint-dié-des-vosges" "sˈɛ̃#djˈe#dˈɛ#vˈoʒ" 161
NPRS_X () "saint-die-des-vosges" "sˈɛ̃#djˈe#dˈɛ#vˈoʒ" 186
NPRS_X () "saint-doulchard" "sˈɛ̃#dulʃˈaʁ" 171
NPRS_X () "saint-estève" "sˈɛ̃#ɛstˈɛv" 170
NPRS_X () "saint-esteve" "sˈɛ̃#ɛstˈɛv" 195
NPRS_X () "saint-fargeau-ponthierry" "sˈɛ̃#faʁʒˈo#pɔ̃tjeʁˈi" 168
NPRS_X () "saint-florent-sur-cher" "sˈɛ̃#floʁˈɑ̃#sˈyʁ#ʃˈɛʁ" 174
NPRS_X () "saint-flour" "sˈɛ̃#flˈuʁ" 173
NPRS_X () "saint-fons" "sˈɛ̃#fˈɔ̃" 166
NPRS_X () "saint-françois" "sˈɛ̃#fʁɑ̃swˈa" 167
NPRS_X () "saint-francois" "sˈɛ̃#fʁɑ̃swˈa" 192
NPRS_X () "saint-gall" "sˈɛ̃#ɡˈal" 150
NPRS_X () "saint-gaudens" "sˈɛ̃#ɡodˈɑ̃" 168
NPRS_X () "saint-genis-laval" "sˈɛ̃#ʒənˈi#lavˈal" 163
NPRS_X () "saint-genis-pouilly" "sˈɛ̃#ʒənˈi#pujˈi" 173
NPRS_X () "saint-george" "sˈɛ̃#ʒˈɔʁʒ" 157
NPRS_X () "saint-germain-en-laye" "sˈɛ̃#ʒɛʁmˈɛ̃#ˈɛn#lˈɛj" 156
NPRS_X () "saint-germain-lès-arpajon" "sˈɛ̃#ʒɛʁmˈɛ̃#lˈɛ#aʁpaʒˈɔ̃" 172
NPRS_X () "saint-germain-les-arpajon" "sˈɛ̃#ʒɛʁmˈɛ̃#lˈɛ#aʁpaʒˈɔ̃" 197
NPRS_X () "saint-germain-lès-corbeil" "sˈɛ̃#ʒɛʁmˈɛ̃#lˈɛ#kɔʁbˈɛj" 173
NPRS_X () "saint-germain-les-corbeil" "sˈɛ̃#ʒɛʁmˈɛ̃#lˈɛ#kɔʁbˈɛj" 198
NPRS_X () "saint-gilles" "sˈɛ̃#ʒˈij" 168
NPRS_X () "saint-gilles-croix-de-vie" "sˈɛ̃#ʒˈij#kʁwˈa#dˈɛ#vˈi" 174
NPRS_X () "saint-giniez" "sˈɛ̃#ʒinjˈe" 167
NPRS_X () "saint-girons" "sˈɛ̃#ʒiʁˈɔ̃" 174
NPRS_X () "saint-gratien" "sˈɛ̃#ɡʁasjˈɛ̃" 164
NPRS_X () "saint-grégoire" "sˈɛ̃#ɡʁeɡwˈaʁ" 173
NPRS_X () "saint-gregoire" "sˈɛ̃#ɡʁeɡwˈaʁ" 198
NPRS_X () "saint-gély-du-fesc" "sˈɛ̃#ʒelˈi#dˈy#fˈɛsk" 172
NPRS_X () "saint-gely-du-fesc" "sˈɛ̃#ʒelˈi#dˈy#fˈɛsk" 197
NPRS_X () "saint-herblain" "sˈɛ̃#ɛʁblˈɛ̃" 155
NPRS_X () "saint-hilaire-de-riez" "sˈɛ̃#ilˈɛʁ#dˈɛ#ʁjˈe" 171
NPRS_X () "saint-imier" "sˈɛ̃#imjˈe" 156
NPRS_X () "saint-jacques-de-la-lande" "sˈɛ̃#ʒˈak#dˈɛ#lˈa#lˈɑ̃d" 172
NPRS_X () "saint-jean" "sˈɛ̃#dʒˈin" 171
NPRS_X () "saint-jean-d'angély" "sˈɛ̃#dʒˈin#dɑ̃ʒelˈi" 174
NPRS_X () "saint-jean-d'angely" "sˈɛ̃#dʒˈin#dɑ̃ʒelˈi" 199
NPRS_X () "saint-jean-de-braye" "sˈɛ̃#dʒˈin#dˈɛ#bʁˈɛj" 163
NPRS_X () "saint-jean-de-la-ruelle" "sˈɛ̃#dʒˈin#dˈɛ#lˈa#ʁɥˈɛl" 165
NPRS_X () "saint-jean-de-luz" "sˈɛ̃#dʒˈin#dˈɛ#lˈyz" 167
NPRS_X () "saint-jean-de-maurienne" "sˈɛ̃#dʒˈin#dˈɛ#moʁjˈɛn" 171
NPRS_X () "saint-jean-de-monts" "sˈɛ̃#dʒˈin#dˈɛ#mˈɔ̃" 173
NPRS_X () "saint-jean-de-védas" "sˈɛ̃#dʒˈin#dˈɛ#vedˈa" 171
NPRS_X () "saint-jean-de-vedas" "sˈɛ̃#dʒˈin#dˈɛ#vedˈa" 196
NPRS_X () "saint-jean-le-blanc" "sˈɛ̃#dʒˈin#lˈɛ#blˈɑ̃" 171
NPRS_X () "saint-julien" "sˈɛ̃#ʒyljˈɛ̃" 170
NPRS_X () "saint-julien-en-genevois" "sˈɛ̃#ʒyljˈɛ̃#ˈɛn#ʒənəvwˈa" 170
NPRS_X () "saint-junien" "sˈɛ̃#ʒynjˈɛ̃" 169
NPRS_X () "saint-just" "sˈɛ̃#ʒˈyst" 167
NPRS_X () "saint-just-saint-rambert" "sˈɛ̃#ʒˈyst#sˈɛ̃#ʁɑ̃bˈɛʁ" 167
NPRS_X () "saint-jérôme" "sˈɛ̃#ʒeʁˈom" 170
NPRS_X () "saint-jerome" "sˈɛ̃#ʒeʁˈom" 195
NPRS_X () "saint-lambert" "sˈɛ̃#lɑ̃bˈɛʁ" 171
NPRS_X () "saint-laurent-de-la-salanque" "sˈɛ̃#loʁˈɑ̃#dˈɛ#lˈa#salˈɑ̃k" 172
NPRS_X () "saint-laurent-du-var" "sˈɛ̃#loʁˈɑ̃#dˈy#vˈaʁ" 160
NPRS_X () "saint-lazare" "sˈɛ̃#lazˈaʁ" 170
NPRS_X () "saint-leu" "sˈɛ̃#lˈø" 160
NPRS_X () "saint-leu-la-forêt" "sˈɛ̃#lˈø#lˈa#fɔʁˈɛ" 166
NPRS_X () "saint-leu-la-foret" "sˈɛ̃#lˈø#lˈa#fɔʁˈɛ" 191
NPRS_X () "saint-livres" "sˈɛ̃#lˈivʁ" 157
NPRS_X () "saint-loubès" "sˈɛ̃#lubˈɛs" 173
NPRS_X () "saint-loubes" "sˈɛ̃#lubˈɛs" 198
NPRS_X () "saint-louis" "sˈɛ̃#lwˈi" 163
NPRS_X () "saint-louis-de-terrebonne" "sˈɛ̃#lwˈi#dˈɛ#tɛʁəbˈɔn" 145
NPRS_X () "saint-loup" "sˈɛ̃#lˈu" 166
NPRS_X () "saint-léonard" "sˈɛ̃#leɔnˈaʁ" 157
NPRS_X () "saint-leonard" "sˈɛ̃#leɔnˈaʁ" 182
NPRS_X () "saint-lô" "sˈɛ̃#lˈo" 163
NPRS_X () "saint-lo" "sˈɛ̃#lˈo" 188
NPRS_X () "saint-malo" "sˈɛ̃#malˈo" 154
NPRS_X () "saint-mandé" "sˈɛ̃#mɑ̃dˈe" 163
NPRS_X () "saint-mande" "sˈɛ̃#mɑ̃dˈe" 188
NPRS_X () "saint-marcel" "sˈɛ̃#maʁsˈɛl" 170
NPRS_X () "saint-marcellin" "sˈɛ̃#maʁselˈɛ̃" 173
NPRS_X () "saint-martin-boulogne" "sˈɛ̃#maʁtˈɛ̃#bulˈɔɲ" 168
NPRS_X () "saint-martin-d'hères" "sˈɛ̃#maʁtˈɛ̃#dˈɛʁ" 158
NPRS_X () "saint-martin-d'heres" "sˈɛ̃#maʁtˈɛ̃#dˈɛʁ" 183
NPRS_X () "saint-martin-de-crau" "sˈɛ̃#maʁtˈɛ̃#dˈɛ#kʁˈo" 169
NPRS_X () "saint-maur-des-fossés" "sˈɛ̃#mˈoʁ#dˈɛ#fɔsˈe" 150
NPRS_X () "saint-maur-des-fosses" "sˈɛ̃#mˈoʁ#dˈɛ#fɔsˈe" 175
NPRS_X () "saint-maurice" "sˈɛ̃#moʁˈis" 156
NPRS_X () "saint-mauront" "sˈɛ̃#moʁˈɔ̃" 169
NPRS_X () "saint-max" "sˈɛ̃#mˈaks" 169
NPRS_X () "saint-maximin-la-sainte-baume" "sˈɛ̃#maksimˈɛ̃#lˈa#sˈɛ̃t#bˈom" 166
NPRS_X () "saint-michel-sur-orge" "sˈɛ̃#miʃˈɛl#sˈyʁ#ˈɔʁʒ" 163
NPRS_X () "saint-mitre" "sˈɛ̃#mˈitʁ" 172
NPRS_X () "saint-médard-en-jalles" "sˈɛ̃#medˈaʁ#ˈɛn#ʒˈal" 159
NPRS_X () "saint-medard-en-jalles" "sˈɛ̃#medˈaʁ#ˈɛn#ʒˈal" 184
NPRS_X () "saint-nazaire" "sˈɛ̃#nazˈɛʁ" 151
NPRS_X () "saint-nicolas-de-port" "sˈɛ̃#nikolˈa#dˈɛ#pˈɔʁ" 173
NPRS_X () "saint-omer" "sˈɛ̃#omˈe" 164
NPRS_X () "saint-orens-de-gameville" "sˈɛ̃#oʁˈɑ̃#dˈɛ#ɡaməvˈij" 168
NPRS_X () "saint-ouen" "sˈɛ̃#wˈɛn" 157
NPRS_X () "saint-ouen-l'aumône" "sˈɛ̃#wˈɛn#lomˈon" 162
NPRS_X () "saint-ouen-l'aumone" "sˈɛ̃#wˈɛn#lomˈon" 187
NPRS_X () "saint-pancrace" "sˈɛ̃#pɑ̃kʁˈas" 170
NPRS_X () "saint-paul-lès-dax" "sˈɛ̃#pˈol#lˈɛ#dˈaks" 169
NPRS_X () "saint-paul-les-dax" "sˈɛ̃#pˈol#lˈɛ#dˈaks" 194
NPRS_X () "saint-paul-trois-châteaux" "sˈɛ̃#pˈol#tʁwˈa#ʃatˈo" 173
NPRS_X () "saint-paul-trois-chateaux" "sˈɛ̃#pˈol#tʁwˈa#ʃatˈo" 198
NPRS_X () "saint-pierre" "sɛ̃pjˈɛʁ" 172
NPRS_X () "saint-pierre-de-féric" "sˈɛ̃#pjˈɛʁ#dˈɛ#feʁˈik" 173
NPRS_X () "saint-pierre-de-feric" "sˈɛ̃#pjˈɛʁ#dˈɛ#feʁˈik" 198
NPRS_X () "saint-pierre-des-corps" "sˈɛ̃#pjˈɛʁ#dˈɛ#kˈɔʁ" 166
NPRS_X () "saint-pierre-du-mont" "sˈɛ̃#pjˈɛʁ#dˈy#mˈɔ̃" 173
NPRS_X () "saint-pierre-lès-elbeuf" "sˈɛ̃#pjˈɛʁ#lˈɛ#ɛlbˈœf" 172
NPRS_X () "saint-pierre-les-elbeuf" "sˈɛ̃#pjˈɛʁ#lˈɛ#ɛlbˈœf" 197
NPRS_X () "saint-pol-de-léon" "sˈɛ̃#pˈɔl#dˈɛ#leˈɔ̃" 173
NPRS_X () "saint-pol-de-leon" "sˈɛ̃#pˈɔl#dˈɛ#leˈɔ̃" 198
NPRS_X () "saint-pol-sur-mer" "sˈɛ̃#pˈɔl#sˈyʁ#mˈɛʁ" 162
NPRS_X () "saint-prex" "sˈɛ̃#pʁˈɛks" 156
NPRS_X () "saint-prix" "sˈɛ̃#pʁˈi" 174
NPRS_X () "saint-quentin" "sˈɛ̃#kɑ̃tˈɛ̃" 153
NPRS_X () "saint-quentin-en-yvelines" "sˈɛ̃#kɑ̃tˈɛ̃#ˈɛn#ivəlˈin" 143
NPRS_X () "saint-raphaël" "sˈɛ̃#ʁafaˈɛl" 158
NPRS_X () "saint-raphael" "sˈɛ̃#ʁafaˈɛl" 183
NPRS_X () "saint-renan" "sˈɛ̃#ʁənˈɑ̃" 174
NPRS_X () "saint-roch" "sˈɛ̃#ʁˈɔk" 164
NPRS_X () "saint-roman" "sˈɛ̃#ʁɔmˈɑ̃" 182
NPRS_X () "saint-rémy-de-provence" "sˈɛ̃#ʁemˈi#dˈɛ#pʁovˈɑ̃s" 170
NPRS_X () "saint-remy-de-provence" "sˈɛ̃#ʁemˈi#dˈɛ#pʁovˈɑ̃s" 195
NPRS_X () "saint-rémy-lès-chevreuse" "sˈɛ̃#ʁemˈi#lˈɛ#ʃəvʁˈøz" 172
NPRS_X () "saint-remy-les-chevreuse" "sˈɛ̃#ʁemˈi#lˈɛ#ʃəvʁˈøz" 197
NPRS_X () "saint-saulve" "sˈɛ̃#sˈolv" 169
NPRS_X () "saint-sylvestre" "sˈɛ̃#silvˈɛstʁ" 166
NPRS_X () "saint-sébastien-sur-loire" "sˈɛ̃#sebastjˈɛ̃#sˈyʁ#lwˈaʁ" 160
NPRS_X () "saint-sebastien-sur-loire" "sˈɛ̃#sebastjˈɛ̃#sˈyʁ#lwˈaʁ" 185
NPRS_X () "saint-tronc" "sˈɛ̃#tʁˈɔ̃" 167
NPRS_X () "saint-vallier" "sˈɛ̃#valjˈe" 171
NPRS_X () "saint-victoret" "sˈɛ̃#viktoʁˈɛ" 174
NPRS_X () "saint-vincent de paul" "sˈɛ̃#vɛ̃sˈɑ̃ dˈɛ pˈol" 163
NPRS_X () "saint-yrieix-la-perche" "sˈɛ̃#iʁjˈɛ#lˈa#pˈɛʁʃ" 173
NPRS_X () "saint-égrève" "sˈɛ̃#eɡʁˈɛv" 166
NPRS_X () "saint-egreve" "sˈɛ̃#eɡʁˈɛv" 191
NPRS_X () "saint-étienne" "sˈɛ̃#etjˈɛn" 142
NPRS_X () "saint-etienne" "sˈɛ̃#etjˈɛn" 167
NPRS_X () "saint-étienne-du-rouvray" "sˈɛ̃#etjˈɛn#dˈy#ʁuvʁˈɛ" 160
NPRS_X () "saint-etienne-du-rouvray" "sˈɛ̃#etjˈɛn#dˈy#ʁuvʁˈɛ" 185
NPRS_X () "sainte-adresse" "sˈɛ̃t#adʁˈɛs" 172
NPRS_X () "sainte-anne" "sˈɛ̃t#ˈan" 170
NPRS_X () "sainte-croix" "sˈɛ̃t#kʁwˈa" 156
NPRS_X () "sainte-foy" "sˈɛ̃t#fˈɔj" 146
NPRS_X () "sainte-foy-lès-lyon" "sˈɛ̃t#fˈɔj#lˈɛ#ljˈɔ̃" 163
NPRS_X () "sainte-foy-les-lyon" "sˈɛ̃t#fˈɔj#lˈɛ#ljˈɔ̃" 188
NPRS_X () "sainte-geneviève-des-bois" "sˈɛ̃t#ʒənəvjˈɛv#dˈɛ#bwˈa" 158
NPRS_X () "sainte-genevieve-des-bois" "sˈɛ̃t#ʒənəvjˈɛv#dˈɛ#bwˈa" 183
NPRS_X () "sainte-luce-sur-loire" "sˈɛ̃t#lˈys#sˈyʁ#lwˈaʁ" 168
NPRS_X () "sainte-marguerite" "sˈɛ̃t#maʁɡəʁˈit" 157
NPRS_X () "sainte-maxime" "sˈɛ̃t#maksˈim" 167
NPRS_X () "sainte-savine" "sˈɛ̃t#savˈin" 169
NPRS_X () "saintes" "sˈɛ̃t" 156
NPRS_X () "saitama" "sɛtamˈa" 147
NPRS_X () "sakai" "sakˈe" 144
NPRS_X () "salisbury" "salisbyʁˈi" 137 :LOAN en
NPRS_X () "sallanches" "salˈɑ̃ʃ" 156
NPRS_X () "sallaumines" "salomˈin" 170
NPRS_X () "salma" "salmˈa" 170
NPRS_X () "salmon" "salmˈɔ̃" 161
NPRS_X () "salomé" "salomˈe" 133
NPRS_X () "salome" "salomˈe" 158
NPRS_X () "salon-de-provence" "salˈɔ̃#dˈɛ#pʁovˈɑ̃s" 156
NPRS_X () "salpêtrière" "salpɛtʁijˈɛʁ" 165
NPRS_X () "salpetriere" "salpɛtʁijˈɛʁ" 190
NPRS_X () "salvan" "salvˈɑ̃" 157
NPRS_X () "salzbourg" "salzbˈuʁ" 138
NPRS_X () "sam" "sˈam" 116
NPRS_X () "samantha" "samɑ̃tˈa" 125
NPRS_X () "sami" "samˈi" 171
NPRS_X () "samir" "samˈiʁ" 129
NPRS_X () "samira" "samiʁˈa" 145
NPRS_X () "samoa" "samoˈa" 140
NPRS_X () "samson" "samsˈɔ̃" 127
NPRS_X () "samsung" "samsˈuŋ" 114
NPRS_X () "samuel" "samɥˈɛl" 114
NPRS_X () "samuël" "samɥˈɛl" 173
NPRS_X () "samuel" "samɥˈɛl" 198
NPRS_X () "samy" "samˈi" 138
NPRS_X () "sanaa" "sanaˈa" 142
NPRS_X () "sanary-sur-mer" "sanaʁˈi#sˈyʁ#mˈɛʁ" 164
NPRS_X () "sanchez" "sɑ̃ʃˈe" 124
NPRS_X () "sandoz" "sɑ̃dˈoz" 148
NPRS_X () "sandra" "sɑ̃dʁˈa" 122
NPRS_X () "sandrine" "sɑ̃dʁˈin" 126
NPRS_X () "sandro" "sɑ̃dʁˈo" 133 :LOAN it
NPRS_X () "sannois" "sanwˈa" 155
NPRS_X () "sanofi" "sanofˈi" 135
NPRS_X () "sansonnens" "sɑ̃sonˈɛn" 173
NPRS_X () "sara" "saʁˈa" 125
NPRS_X () "sarah" "saʁˈa" 106
NPRS_X () "sarajevo" "saʁaʒəvˈo" 135
NPRS_X () "saran" "saʁˈɑ̃" 165
NPRS_X () "sarcelles" "saʁsˈɛl" 153
NPRS_X () "sardaigne" "saʁdˈɛɲ" 128
NPRS_X () "sarine" "saʁˈin" 150
NPRS_X () "sarkozy" "saʁkozˈi" 101
NPRS_X () "sarlat-la-canéda" "saʁlˈa#lˈa#kanedˈa" 169
NPRS_X () "sarlat-la-caneda" "saʁlˈa#lˈa#kanedˈa" 194
NPRS_X () "sarre" "sˈaʁ" 136
NPRS_X () "sarrebourg" "saʁəbˈuʁ" 152
NPRS_X () "sarreguemines" "saʁəɡəmˈin" 147
NPRS_X () "sartre" "sˈaʁtʁ" 128
NPRS_X () "sartrouville" "saʁtʁuvˈij" 148
NPRS_X () "sarzeau" "saʁzˈo" 164
NPRS_X () "sasha" "saʃˈa" 131
NPRS_X () "saskatchewan" "saskatʃəwˈɑ̃" 125
NPRS_X () "sassenage" "sasenˈaʒ" 155
NPRS_X () "satie" "sasˈi" 149
NPRS_X () "satigny" "satiɲˈi" 156
NPRS_X () "saubraz" "sobʁˈaz" 157
NPRS_X () "saudan" "sodˈɑ̃" 173
NPRS_X () "saul" "sˈo" 133
NPRS_X () "saumur" "somˈyʁ" 156
NPRS_X () "sausset-les-pins" "sosˈɛ#lˈɛ#pˈɛ̃" 173
NPRS_X () "sauternes" "sotˈɛʁn" 150
NPRS_X () "sautron" "sotʁˈɔ̃" 164
NPRS_X () "sauvage" "sovˈaʒ" 145
NPRS_X () "savard" "savˈaʁ" 144
NPRS_X () "saverne" "savˈɛʁn" 145
NPRS_X () "savigny" "saviɲˈi" 135
NPRS_X () "savigny-le-temple" "saviɲˈi#lˈɛ#tˈɑ̃pl" 161
NPRS_X () "savigny-sur-orge" "saviɲˈi#sˈyʁ#ˈɔʁʒ" 157
NPRS_X () "savièse" "savjˈɛz" 156
NPRS_X () "saviese" "savjˈɛz" 181
NPRS_X () "savoie" "savwˈa" 112
NPRS_X () "saxon" "saksˈɔ̃" 134
NPRS_X () "saïd" "saˈid" 128
NPRS_X () "said" "saˈid" 153
NPRS_X () "sceaux" "sˈo" 163
NPRS_X () "schaffhouse" "ʃafˈuz" 150
NPRS_X () "schiltigheim" "ʃiltiɡˈɛ̃" 148
NPRS_X () "schmidt" "ʃmˈid" 121 :LOAN de
NPRS_X () "schmit" "ʃmˈi" 154
NPRS_X () "schmitt" "ʃmˈit" 133 :LOAN de
NPRS_X () "schoonbroodt" "skɔɔ̃bʁˈud" 173
NPRS_X () "schubert" "ʃybˈɛʁ" 133 :LOAN de
NPRS_X () "schultz" "ʃˈylts" 134 :LOAN en
NPRS_X () "schumacher" "ʃymaʃˈe" 131
NPRS_X () "schumann" "ʃymˈan" 134 :LOAN de
NPRS_X () "schweitzer" "ʃwɛtsˈe" 140 :LOAN de
NPRS_X () "schyns" "ʃˈɛ̃" 170
NPRS_X () "sean" "sˈɑ̃" 120
NPRS_X () "seattle" "seˈatl" 118 :LOAN en
NPRS_X () "sebastien" "səbastjˈɛ̃" 140
NPRS_X () "seclin" "səklˈɛ̃" 150
NPRS_X () "sedan" "sədˈɑ̃" 140
NPRS_X () "segers" "səʒˈɛʁ" 165
NPRS_X () "segré" "səɡʁˈe" 156
NPRS_X () "segre" "səɡʁˈe" 181
NPRS_X () "seguin" "səɡˈɛ̃" 138
NPRS_X () "seine" "sˈɛn" 130
NPRS_X () "senegal" "seneɡˈal" 135 :LOAN it
NPRS_X () "senlis" "sɑ̃lˈi" 137
NPRS_X () "sens" "sˈɑ̃" 160
NPRS_X () "septèmes-les-vallons" "sɛptˈɛm#lˈɛ#valˈɔ̃" 170
NPRS_X () "septemes-les-vallons" "sɛptˈɛm#lˈɛ#valˈɔ̃" 195
NPRS_X () "seraing" "səʁˈɛ̃" 145
NPRS_X () "serge" "sˈɛʁʒ" 128
NPRS_X () "sergio" "sɛʁʒjˈo" 118 :LOAN it
NPRS_X () "sergius" "sɛʁʒjˈys" 161
NPRS_X () "servais" "sɛʁvˈɛ" 164
NPRS_X () "servette" "sɛʁvˈɛt" 150
NPRS_X () "servion" "sɛʁvjˈɔ̃" 157
NPRS_X () "sevran" "səvʁˈɑ̃" 141
NPRS_X () "sevrin" "səvʁˈɛ̃" 173
NPRS_X () "seychelles" "sɛʃˈɛl" 137
NPRS_X () "seynod" "sɛnˈo" 164
NPRS_X () "seyssinet-pariset" "sɛsinˈɛ#paʁizˈɛ" 167
NPRS_X () "seyssins" "sɛsˈɛ̃" 168
NPRS_X () "sfax" "sfˈaks" 144
NPRS_X () "shan" "ʃˈɑ̃" 141
NPRS_X () "shana" "ʃanˈa" 148
NPRS_X () "shandong" "ʃɑ̃dˈɔ̃ɡ" 152
NPRS_X () "shane" "ʃˈan" 127 :LOAN en
NPRS_X () "shang" "ʃˈɑ̃ɡ" 149
NPRS_X () "shanghai" "ʃɑ̃ɡˈe" 129
NPRS_X () "shannon" "ʃanˈɔ̃" 127 :LOAN en
NPRS_X () "shaolin" "ʃaolˈɛ̃" 145
NPRS_X () "shaun" "ʃˈo" 133 :LOAN en
NPRS_X () "sheffield" "ʃefjˈɛl" 137 :LOAN en
NPRS_X () "shelby" "ʃɛlbˈi" 134 :LOAN en
NPRS_X () "sheldon" "ʃɛldˈɔ̃" 137
NPRS_X () "shenzhen" "ʃɛ̃zˈɛn" 141
NPRS_X () "shepard" "ʃəpˈaʁ" 136 :LOAN en
NPRS_X () "sheppard" "ʃɛpˈaʁ" 139 :LOAN en
NPRS_X () "sheraton" "ʃɛʁatˈɔ̃" 150
NPRS_X () "sherbrooke" "ʃɛʁbʁˈuk" 122
NPRS_X () "sherman" "ʃɛʁmˈan" 128 :LOAN en
NPRS_X () "shirley" "ʃiʁlˈɛ" 131
NPRS_X () "sibille" "sibˈij" 159
NPRS_X () "sichuan" "siʃɥˈɑ̃" 144
NPRS_X () "sicile" "sisˈil" 120
NPRS_X () "siegfried" "sjɛɡfʁijˈɛd" 133 :LOAN de
NPRS_X () "sierre" "sjˈɛʁ" 150
NPRS_X () "sigmund" "siɡmˈœ̃" 140 :LOAN de
NPRS_X () "silverstone" "silvɛʁstˈɔn" 151
NPRS_X () "silvia" "silvjˈa" 134 :LOAN it
NPRS_X () "silvio" "silvjˈo" 130 :LOAN it
NPRS_X () "simard" "simˈaʁ" 137
NPRS_X () "simmons" "simˈɔ̃" 130 :LOAN en
NPRS_X () "simon" "simˈɔ̃" 147
NPRS_X () "simone" "simˈɔn" 119
NPRS_X () "simonis" "simonˈi" 156
NPRS_X () "simonne" "simˈon" 158
NPRS_X () "simons" "simˈɔ̃" 140
NPRS_X () "simplon" "sɛ̃plˈɔ̃" 149
NPRS_X () "sin-le-noble" "sˈɛ̃#lˈɛ#nˈɔbl" 165
NPRS_X () "sinaloa" "sinaloˈa" 152
NPRS_X () "singapour" "sɛ̃ɡapˈuʁ" 118
NPRS_X () "singh" "sˈɛ̃ɡ" 125 :LOAN en
NPRS_X () "sion" "sjˈɔ̃" 128
NPRS_X () "siri" "siʁˈi" 136
NPRS_X () "sirois" "siʁwˈa" 154
NPRS_X () "sisteron" "sistəʁˈɔ̃" 148
NPRS_X () "sitten" "sitˈɛn" 151
NPRS_X () "six-fours-les-plages" "sˈiks#fˈuʁ#lˈɛ#plˈaʒ" 158
NPRS_X () "skopje" "skˈɔpʒ" 147
NPRS_X () "skye" "skˈi" 142
NPRS_X () "sloan" "sloˈɑ̃" 137 :LOAN en
NPRS_X () "sloane" "sloˈan" 140
NPRS_X () "slovaquie" "slovakˈi" 127
NPRS_X () "slovénie" "slovenˈi" 127
NPRS_X () "slovenie" "slovenˈi" 152
NPRS_X () "smets" "smˈɛ" 161
NPRS_X () "smirnoff" "smiʁnˈof" 159
NPRS_X () "snapchat" "snapʃˈa" 125 :LOAN en
NPRS_X () "snowden" "snodˈɛn" 126 :LOAN en
NPRS_X () "snyder" "snidˈe" 130 :LOAN en
NPRS_X () "sofia" "sofjˈa" 122
NPRS_X () "sofiane" "sofjˈan" 137
NPRS_X () "soissons" "swasˈɔ̃" 131
NPRS_X () "soisy-sous-montmorency" "swazˈi#sˈu#mɔ̃mɔʁɑ̃sˈi" 165
NPRS_X () "soisy-sur-seine" "swazˈi#sˈyʁ#sˈɛn" 173
NPRS_X () "solange" "solˈɑ̃ʒ" 152
NPRS_X () "soleure" "solˈœʁ" 147
NPRS_X () "soline" "solˈin" 160
NPRS_X () "solliès-pont" "soljˈɛs#pˈɔ̃" 168
NPRS_X () "sollies-pont" "soljˈɛs#pˈɔ̃" 193
NPRS_X () "solomon" "solomˈɔ̃" 133 :LOAN en
NPRS_X () "solène" "solˈɛn" 147
NPRS_X () "solene" "solˈɛn" 172
NPRS_X () "somain" "somˈɛ̃" 161
NPRS_X () "somalie" "somalˈi" 126
NPRS_X () "sonia" "sonjˈa" 124
NPRS_X () "sonja" "sɔ̃ʒˈa" 139 :LOAN de
NPRS_X () "sony" "sonˈi" 116
NPRS_X () "sophia" "sofjˈa" 123
NPRS_X () "sophie" "sɔfˈi" 115
NPRS_X () "soraya" "sɔʁajˈa" 146
NPRS_X () "sorbiers" "sɔʁbjˈe" 173
NPRS_X () "sorbonne" "sɔʁbˈɔn" 147
NPRS_X () "sorgues" "sˈɔʁɡ" 156
NPRS_X () "sottens" "sotˈɑ̃" 157
NPRS_X () "sotteville-lès-rouen" "sɔtəvˈij#lˈɛ#ʁwˈɛn" 159
NPRS_X () "sotteville-les-rouen" "sɔtəvˈij#lˈɛ#ʁwˈɛn" 184
NPRS_X () "soucy" "susˈi" 148
NPRS_X () "soudan" "sudˈɑ̃" 119
NPRS_X () "sousse" "sˈus" 139
NPRS_X () "soweto" "soetˈo" 146
NPRS_X () "soyaux" "swajˈo" 153
NPRS_X () "spacex" "spasˈɛks" 130 :LOAN en
NPRS_X () "spartacus" "spaʁtakˈy" 140
NPRS_X () "spielberg" "spjɛlbˈɛʁɡ" 129 :LOAN en
NPRS_X () "springfield" "spʁinɡfjˈɛl" 132 :LOAN en
NPRS_X () "springsteen" "spʁinɡstˈɛn" 139 :LOAN en
NPRS_X () "sri" "sʁˈi" 123 :LOAN en
NPRS_X () "st-légier-la chiésaz" "sˈɛ#leʒjˈe#lˈa ʃjezˈaz" 157
NPRS_X () "st-legier-la chiesaz" "sˈɛ#leʒjˈe#lˈa ʃjezˈaz" 182
NPRS_X () "stacey" "stasˈɛ" 140 :LOAN en
NPRS_X () "stafford" "stafˈɔʁ" 138 :LOAN en
NPRS_X () "stains" "stˈɛ̃" 159
NPRS_X () "staline" "stalˈin" 123
NPRS_X () "stalingrad" "stalɛ̃ɡʁˈad" 138
NPRS_X () "stamford" "stamfˈɔʁ" 139 :LOAN en
NPRS_X () "stanford" "stɑ̃fˈɔʁ" 125 :LOAN en
NPRS_X () "stanton" "stɑ̃tˈɔ̃" 134 :LOAN en
NPRS_X () "staquet" "stakˈɛ" 173
NPRS_X () "starbucks" "staʁbˈyk" 126 :LOAN en
NPRS_X () "stas" "stˈa" 173
NPRS_X () "stassin" "stasˈɛ̃" 173
NPRS_X () "steele" "stˈɛl" 135 :LOAN en
NPRS_X () "steiner" "stɛnˈe" 131 :LOAN de
NPRS_X () "steph" "stˈɛf" 138
NPRS_X () "stephan" "stɛfˈɑ̃" 131 :LOAN de
NPRS_X () "stephane" "stɛfˈan" 142
NPRS_X () "stephanie" "stefanˈi" 129 :LOAN en
NPRS_X () "stephens" "stɛfˈɛn" 135 :LOAN en
NPRS_X () "steve" "stˈɛv" 108
NPRS_X () "stewart" "stewˈaʁ" 120 :LOAN en
NPRS_X () "stiring-wendel" "stiʁˈiŋ#ʰvɑ̃dˈɛl" 168
NPRS_X () "stockholm" "stokˈɔlm" 123
NPRS_X () "strasbourg" "stʁazbˈuʁ" 105
NPRS_X () "streep" "stʁɛˈɛp" 140 :LOAN en
NPRS_X () "stéphan" "stefˈɑ̃" 142
NPRS_X () "stephan" "stefˈɑ̃" 167
NPRS_X () "stéphane" "stefˈan" 110
NPRS_X () "stephane" "stefˈan" 135
NPRS_X () "stéphanie" "stefanˈi" 122
NPRS_X () "stephanie" "stefanˈi" 147
NPRS_X () "suchard" "syʃˈaʁ" 150
NPRS_X () "sucy-en-brie" "sysˈi#ˈɛn#bʁˈi" 161
NPRS_X () "suisse" "sɥˈis" 129
NPRS_X () "sullivan" "sylivˈɑ̃" 125 :LOAN en
NPRS_X () "sumatra" "symatʁˈa" 140
NPRS_X () "sunderland" "syndɛʁlˈɑ̃" 133 :LOAN en
NPRS_X () "suresnes" "syʁˈɛn" 141
NPRS_X () "suriname" "syʁinˈam" 153
NPRS_X () "surpierre" "syʁpjˈɛʁ" 157
NPRS_X () "susan" "syzˈɑ̃" 118 :LOAN en
NPRS_X () "sussex" "sysˈɛks" 139 :LOAN en
NPRS_X () "sutherland" "sytɛʁlˈɑ̃" 138 :LOAN en
NPRS_X () "sutton" "sytˈɔ̃" 128 :LOAN en
NPRS_X () "suzanne" "syzˈan" 120
NPRS_X () "suzuki" "syzukˈi" 131
NPRS_X () "suède" "sɥˈɛd" 173
NPRS_X () "suede" "sɥˈɛd" 198
NPRS_X () "swansea" "swɑ̃sˈa" 135 :LOAN en
NPRS_X () "swaziland" "swazilˈɑ̃" 147
NPRS_X () "sweeney" "swønˈɛ" 139 :LOAN en
NPRS_X () "sydney" "sidnˈɛ" 114 :LOAN en
NPRS_X () "sykes" "sˈik" 140 :LOAN en
NPRS_X () "sylvain" "silvˈɛ̃" 141
NPRS_X () "sylvia" "silvjˈa" 127
NPRS_X () "sylviane" "silvjˈan" 148
NPRS_X () "sylvianne" "silvjˈan" 173
NPRS_X () "sylvie" "silvˈi" 132
NPRS_X () "syracuse" "siʁakˈyz" 132 :LOAN en
NPRS_X () "syrie" "siʁˈi" 102
NPRS_X () "sâles" "sˈal" 157
NPRS_X () "sales" "sˈal" 182
NPRS_X () "sète" "sˈɛt" 132
NPRS_X () "sete" "sˈɛt" 157
NPRS_X () "sèvres" "sˈɛvʁ" 158
NPRS_X () "sevres" "sˈɛvʁ" 183
NPRS_X () "sébastien" "sebastjˈɛ̃" 111
NPRS_X () "sebastien" "sebastjˈɛ̃" 136
NPRS_X () "séguin" "seɡˈɛ̃" 138
NPRS_X () "seguin" "seɡˈɛ̃" 163
NPRS_X () "sélestat" "selɛstˈa" 142
NPRS_X () "selestat" "selɛstˈa" 167
NPRS_X () "séné" "senˈe" 172
NPRS_X () "sene" "senˈe" 197
NPRS_X () "sénégal" "seneɡˈal" 111
NPRS_X () "senegal" "seneɡˈal" 136
NPRS_X () "séoul" "seˈul" 124
NPRS_X () "seoul" "seˈul" 149
NPRS_X () "sérgio" "seʁʒjˈo" 151
NPRS_X () "sergio" "seʁʒjˈo" 176
NPRS_X () "séverine" "sevəʁˈin" 138
NPRS_X () "severine" "sevəʁˈin" 163
NPRS_X () "séville" "sevˈil" 121
NPRS_X () "seville" "sevˈil" 146
NPRS_X () "tadjikistan" "tadʒikistˈɑ̃" 142
NPRS_X () "taipei" "tɛpˈe" 141
NPRS_X () "taiwan" "tɛwˈɑ̃" 131
NPRS_X () "talange" "talˈɑ̃ʒ" 167
NPRS_X () "talant" "talˈɑ̃" 160
NPRS_X () "talence" "talˈɑ̃s" 144
NPRS_X () "tallinn" "talˈin" 149
NPRS_X () "tamara" "tamaʁˈa" 135
NPRS_X () "tamise" "tamˈiz" 150
NPRS_X () "tampa" "tɑ̃pˈa" 127 :LOAN en
NPRS_X () "tanay" "tanˈɛ" 157
NPRS_X () "tanguay" "tɑ̃ɡˈɛ" 149
NPRS_X () "tanguy" "tɑ̃ɡˈi" 135
NPRS_X () "tania" "tanjˈa" 136
NPRS_X () "tanya" "tanjˈa" 136 :LOAN en
NPRS_X () "tanzanie" "tɑ̃zanˈi" 130
NPRS_X () "tarare" "taʁˈaʁ" 170
NPRS_X () "tarascon" "taʁaskˈɔ̃" 143
NPRS_X () "tarbes" "tˈaʁb" 131
NPRS_X () "tardif" "taʁdˈif" 166
NPRS_X () "tardis" "taʁdˈi" 141
NPRS_X () "tarnos" "taʁnˈo" 157
NPRS_X () "taser" "tazˈe" 137
NPRS_X () "tassin-la-demi-lune" "tasˈɛ̃#lˈa#dəmˈi#lˈyn" 165
NPRS_X () "tatiana" "tasjanˈa" 131
NPRS_X () "tavannes" "tavˈan" 151
NPRS_X () "taverny" "tavɛʁnˈi" 155
NPRS_X () "tay" "tˈɛ" 145
NPRS_X () "taylor" "tɛlˈɔʁ" 109 :LOAN en
NPRS_X () "tchad" "tʃˈad" 122
NPRS_X () "techer" "teʃˈe" 173
NPRS_X () "teixeira" "tɛksɛʁˈa" 148
NPRS_X () "tenerife" "tənəʁˈif" 147
NPRS_X () "tennessee" "tenˈɛs" 128 :LOAN en
NPRS_X () "tenzin" "tɑ̃zˈɛ̃" 155
NPRS_X () "terence" "təʁˈɑ̃s" 139 :LOAN en
NPRS_X () "teresa" "tɛʁəzˈa" 124 :LOAN it
NPRS_X () "tergnier" "tɛʁɲjˈe" 159
NPRS_X () "terrebonne" "tɛʁəbˈɔn" 139
NPRS_X () "tesla" "tɛslˈa" 132
NPRS_X () "tessier" "tesjˈe" 137
NPRS_X () "tessin" "tesˈɛ̃" 143
NPRS_X () "texas" "tɛksˈa" 113
NPRS_X () "texier" "tɛksjˈe" 148
NPRS_X () "thailande" "tɛlˈɑ̃d" 140
NPRS_X () "thales" "tˈal" 136
NPRS_X () "thann" "tˈan" 149
NPRS_X () "thaon-les-vosges" "taˈɔ̃#lˈɛ#vˈoʒ" 173
NPRS_X () "theo" "teˈo" 125 :LOAN de
NPRS_X () "theresa" "tɛʁəzˈa" 130 :LOAN en
NPRS_X () "therrien" "tɛʁjˈɛ̃" 144
NPRS_X () "theys" "tˈɛ" 173
NPRS_X () "thi" "tˈi" 146
NPRS_X () "thiago" "tjaɡˈo" 129
NPRS_X () "thiais" "tjˈɛ" 151
NPRS_X () "thibaud" "tibˈo" 142
NPRS_X () "thibault" "tibˈo" 124
NPRS_X () "thibaut" "tibˈo" 128
NPRS_X () "thibodeau" "tibodˈo" 153
NPRS_X () "thierry" "tjɛeʁˈi" 108
NPRS_X () "thiers" "tjˈe" 128
NPRS_X () "thionville" "tjɔ̃vˈil" 134
NPRS_X () "thirion" "tiʁjˈɔ̃" 155
NPRS_X () "thiry" "tiʁˈi" 153
NPRS_X () "thompson" "tɔ̃psˈɔ̃" 119 :LOAN en
NPRS_X () "thomson" "tɔmsˈɔ̃" 125 :LOAN en
NPRS_X () "thonon" "tonˈɔ̃" 137
NPRS_X () "thonon-les-bains" "tonˈɔ̃#lˈɛ#bˈɛ̃" 159
NPRS_X () "thor" "tˈɔʁ" 129
NPRS_X () "thorens" "toʁˈɑ̃" 148
NPRS_X () "thorigny-sur-marne" "toʁiɲˈi#sˈyʁ#mˈaʁn" 170
NPRS_X () "thornton" "tɔʁntˈɔ̃" 132 :LOAN en
NPRS_X () "thorpe" "tˈɔʁp" 139 :LOAN en
NPRS_X () "thouars" "twˈaʁ" 144
NPRS_X () "thouaré-sur-loire" "twaʁˈe#sˈyʁ#lwˈaʁ" 174
NPRS_X () "thouare-sur-loire" "twaʁˈe#sˈyʁ#lwˈaʁ" 199
NPRS_X () "thoune" "tˈun" 150
NPRS_X () "thuir" "tɥˈiʁ" 157
NPRS_X () "thurgovie" "tyʁɡovˈi" 150
NPRS_X () "thys" "tˈi" 173
NPRS_X () "théa" "teˈa" 156
NPRS_X () "thea" "teˈa" 181
NPRS_X () "théo" "teˈo" 156
NPRS_X () "theo" "teˈo" 181
NPRS_X () "théodore" "teodˈɔʁ" 126
NPRS_X () "theodore" "teodˈɔʁ" 151
NPRS_X () "théophile" "teofˈil" 132
NPRS_X () "theophile" "teofˈil" 157
NPRS_X () "théraulaz" "teʁolˈaz" 173
NPRS_X () "theraulaz" "teʁolˈaz" 198
NPRS_X () "thériault" "teʁjˈo" 146
NPRS_X () "theriault" "teʁjˈo" 171
NPRS_X () "thérèse" "teʁˈɛz" 120
NPRS_X () "therese" "teʁˈɛz" 145
NPRS_X () "thônex" "tonˈɛks" 154
NPRS_X () "thonex" "tonˈɛks" 179
NPRS_X () "tiago" "tjaɡˈo" 147
NPRS_X () "tianjin" "tijɑ̃ʒˈɛ̃" 150
NPRS_X () "tijuana" "tiʒɥanˈa" 148
NPRS_X () "tim" "tˈim" 149
NPRS_X () "timmermans" "timɛʁmˈɑ̃" 154
NPRS_X () "timor" "timˈɔʁ" 173
NPRS_X () "timothy" "timotˈi" 165
NPRS_X () "timothée" "timotˈe" 137
NPRS_X () "timothee" "timotˈe" 162
NPRS_X () "timéo" "timeˈo" 166
NPRS_X () "timeo" "timeˈo" 191
NPRS_X () "tina" "tinˈa" 123 :LOAN de
NPRS_X () "tinguely" "tɛ̃ɡəlˈi" 150
NPRS_X () "tinqueux" "tɛ̃kˈø" 161
NPRS_X () "tintin" "tɛ̃tˈɛ̃" 145
NPRS_X () "tissot" "tisˈo" 139
NPRS_X () "titus" "titˈys" 133
NPRS_X () "tlemcen" "tlɛmsˈɛn" 137
NPRS_X () "tobago" "tobaɡˈo" 141
NPRS_X () "tobias" "tobjˈa" 131 :LOAN de
NPRS_X () "todd" "tˈɔd" 119 :LOAN en
NPRS_X () "togo" "toɡˈo" 123
NPRS_X () "tokelau" "tɔkəlˈo" 162
NPRS_X () "tokio" "tɔkjˈo" 141 :LOAN de
NPRS_X () "tokyo" "tokjˈo" 111
NPRS_X () "toledo" "toledˈo" 139 :LOAN en
NPRS_X () "tolkien" "tɔlkjˈɛ̃" 135 :LOAN en
NPRS_X () "tom" "tˈɔm" 111
NPRS_X () "tomblaine" "tɔ̃blˈɛn" 162
NPRS_X () "tonga" "tɔ̃ɡˈa" 173
NPRS_X () "tonkin" "tɔ̃kˈɛ̃" 138
NPRS_X () "tonnay-charente" "tonˈɛ#ʃaʁˈɑ̃t" 174
NPRS_X () "tonneins" "tonˈɛ̃" 158
NPRS_X () "tony" "tonˈi" 146
NPRS_X () "torcy" "tɔʁsˈi" 139
NPRS_X () "torres" "tˈɔʁ" 165
NPRS_X () "toscane" "tɔskˈan" 150
NPRS_X () "tottenham" "totɑ̃ˈam" 124 :LOAN en
NPRS_X () "toubeau" "tubˈo" 173
NPRS_X () "toul" "tˈul" 136
NPRS_X () "toulon" "tulˈɔ̃" 113
NPRS_X () "toulouse" "tulˈuz" 101
NPRS_X () "tourcoing" "tuʁkwˈɛ̃" 131
NPRS_X () "tourlaville" "tuʁlavˈil" 164
NPRS_X () "tournan-en-brie" "tuʁnˈɑ̃#ˈɛn#bʁˈi" 172
NPRS_X () "tournay" "tuʁnˈɛ" 173
NPRS_X () "tournefeuille" "tuʁnəfˈœj" 156
NPRS_X () "tournon-sur-rhône" "tuʁnˈɔ̃#sˈyʁ#ʁˈon" 170
NPRS_X () "tournon-sur-rhone" "tuʁnˈɔ̃#sˈyʁ#ʁˈon" 195
NPRS_X () "tours" "tˈuʁ" 122
NPRS_X () "toussaint" "tusˈɛ̃" 140
NPRS_X () "townsend" "tunsˈɑ̃" 140 :LOAN en
NPRS_X () "toyota" "twajotˈa" 150
NPRS_X () "trajan" "tʁaʒˈɑ̃" 141
NPRS_X () "tramelan" "tʁaməlˈɑ̃" 156
NPRS_X () "transvaal" "tʁɑ̃svaˈal" 148
NPRS_X () "traore" "tʁaˈɔʁ" 158
NPRS_X () "trappes" "tʁˈap" 160
NPRS_X () "travers" "tʁavˈɛʁ" 132
NPRS_X () "treboux" "tʁəbˈu" 173
NPRS_X () "tremblay" "tʁɑ̃blˈɛ" 124
NPRS_X () "tremblay-en-france" "tʁɑ̃blˈɛ#ˈɛn#fʁˈɑ̃s" 158
NPRS_X () "trent" "tʁˈɑ̃" 131 :LOAN en
NPRS_X () "trets" "tʁˈɛ" 171
NPRS_X () "trevor" "tʁəvˈɔʁ" 125 :LOAN en
NPRS_X () "treyvaux" "tʁɛvˈo" 157
NPRS_X () "triel-sur-seine" "tʁijˈɛl#sˈyʁ#sˈɛn" 168
NPRS_X () "trignac" "tʁiɲˈak" 166
NPRS_X () "trish" "tʁˈiʃ" 149
NPRS_X () "tristan" "tʁistˈɑ̃" 123
NPRS_X () "troinex" "tʁwanˈɛks" 157
NPRS_X () "trois-rivières" "tʁwˈa#ʁivjˈɛʁ" 144
NPRS_X () "trois-rivieres" "tʁwˈa#ʁivjˈɛʁ" 169
NPRS_X () "troistorrents" "tʁwastoʁˈɑ̃" 156
NPRS_X () "trondheim" "tʁɔ̃dˈɛ̃" 151
NPRS_X () "trottier" "tʁotjˈe" 155
NPRS_X () "troyes" "tʁˈɔj" 121
NPRS_X () "truffaut" "tʁyfˈo" 136
NPRS_X () "trélazé" "tʁelazˈe" 161
NPRS_X () "trelaze" "tʁelazˈe" 186
NPRS_X () "trélex" "tʁelˈɛks" 157
NPRS_X () "trelex" "tʁelˈɛks" 182
NPRS_X () "trépanier" "tʁepanjˈe" 157
NPRS_X () "trepanier" "tʁepanjˈe" 182
NPRS_X () "tucson" "tyksˈɔ̃" 138 :LOAN en
NPRS_X () "tulle" "tˈyl" 157
NPRS_X () "tullins" "tylˈɛ̃" 162
NPRS_X () "tunis" "tynˈi" 120
NPRS_X () "tunisie" "tynizˈi" 107
NPRS_X () "tupperware" "typɛʁwˈaʁ" 142
NPRS_X () "turcotte" "tyʁkˈɔt" 141
NPRS_X () "turgeon" "tyʁʒˈɔ̃" 150
NPRS_X () "turin" "tyʁˈɛ̃" 120
NPRS_X () "turk" "tˈyʁk" 141
NPRS_X () "turkménistan" "tyʁkmenistˈɑ̃" 146
NPRS_X () "turkmenistan" "tyʁkmenistˈɑ̃" 171
NPRS_X () "turpin" "tyʁpˈɛ̃" 138
NPRS_X () "turquie" "tyʁkˈi" 104
NPRS_X () "tuvalu" "tyvalˈy" 155
NPRS_X () "twa" "twˈa" 146
NPRS_X () "tyler" "tilˈe" 116 :LOAN en
NPRS_X () "tyrol" "tiʁˈɔl" 138
NPRS_X () "téhéran" "teeʁˈɑ̃" 125
NPRS_X () "teheran" "teeʁˈɑ̃" 150
NPRS_X () "téo" "teˈo" 155
NPRS_X () "teo" "teˈo" 180
NPRS_X () "téteghem" "teteɡˈɛm" 173
NPRS_X () "teteghem" "teteɡˈɛm" 198
NPRS_X () "uckange" "ykˈɑ̃ʒ" 165
NPRS_X () "ugine" "yʒˈin" 157
NPRS_X () "ugo" "yɡˈo" 138 :LOAN it
NPRS_X () "ukraine" "ykʁˈɛn" 111
NPRS_X () "uldry" "yldʁˈi" 173
NPRS_X () "ulm" "ˈylm" 129 :LOAN de
NPRS_X () "ulrich" "ylʁˈiʃ" 130 :LOAN de
NPRS_X () "umberto" "umbɛʁtˈo" 139 :LOAN it
NPRS_X () "unieux" "ynjˈø" 167
NPRS_X () "uppsala" "ypsalˈa" 153
NPRS_X () "uranus" "yʁanˈys" 140
NPRS_X () "urbain" "yʁbˈɛ̃" 152
NPRS_X () "urrugne" "yʁˈyɲ" 165
NPRS_X () "ursula" "yʁsylˈa" 135 :LOAN de
NPRS_X () "uruguay" "yʁyɡˈɛ" 130
NPRS_X () "ussel" "ysˈɛl" 154
NPRS_X () "utah" "ytˈa" 127 :LOAN en
NPRS_X () "uzès" "yzˈɛs" 140
NPRS_X () "uzes" "yzˈɛs" 165
NPRS_X () "vachon" "vaʃˈɔ̃" 142
NPRS_X () "vaillancourt" "vajɑ̃kˈuʁ" 146
NPRS_X () "vaillant" "vajˈɑ̃" 146
NPRS_X () "vaires-sur-marne" "vˈɛʁ#sˈyʁ#mˈaʁn" 168
NPRS_X () "val-de-reuil" "vˈal#dˈɛ#ʁˈœj" 167
NPRS_X () "valais" "valˈɛ" 150
NPRS_X () "valbonne" "valbˈɔn" 147
NPRS_X () "valence" "valˈɑ̃s" 151
NPRS_X () "valencia" "valɑ̃sjˈa" 132 :LOAN en
NPRS_X () "valenciennes" "valɑ̃sjˈɛn" 122
NPRS_X () "valentigney" "valɑ̃tiɲˈɛ" 166
NPRS_X () "valentin" "valɑ̃tˈɛ̃" 133
NPRS_X () "valentina" "valɑ̃tinˈa" 136 :LOAN it
NPRS_X () "valentine" "valɑ̃tˈin" 134
NPRS_X () "valentino" "valɑ̃tinˈo" 135 :LOAN it
NPRS_X () "valenton" "valɑ̃tˈɔ̃" 157
NPRS_X () "valeria" "valeʁjˈa" 140 :LOAN it
NPRS_X () "valerie" "valəʁˈi" 132 :LOAN en
NPRS_X () "valette" "valˈɛt" 135
NPRS_X () "valeyres-sous-montagny" "valˈɛʁ#sˈu#mɔ̃taɲˈi" 157
NPRS_X () "valfin-lès-saint-claude" "valfˈɛ̃#lˈɛ#sˈɛ̃#klˈod" 168
NPRS_X () "valfin-les-saint-claude" "valfˈɛ̃#lˈɛ#sˈɛ̃#klˈod" 193
NPRS_X () "valhalla" "valalˈa" 149
NPRS_X () "valladolid" "valadolˈid" 141
NPRS_X () "vallauris" "valoʁˈi" 146
NPRS_X () "vallet" "valˈɛ" 143
NPRS_X () "vallorbe" "valˈɔʁb" 156
NPRS_X () "vallée" "valˈe" 148
NPRS_X () "vallee" "valˈe" 173
NPRS_X () "vallélian" "valeljˈɑ̃" 173
NPRS_X () "vallelian" "valeljˈɑ̃" 198
NPRS_X () "valognes" "valˈɔɲ" 149
NPRS_X () "valois" "valwˈa" 128
NPRS_X () "valréas" "valʁeˈa" 161
NPRS_X () "valreas" "valʁeˈa" 186
NPRS_X () "valérie" "valeʁˈi" 116
NPRS_X () "valerie" "valeʁˈi" 141
NPRS_X () "vance" "vˈɑ̃s" 134 :LOAN en
NPRS_X () "vandamme" "vɑ̃dˈam" 154
NPRS_X () "vandenberghe" "vɑ̃dɑ̃bˈɛʁɡ" 166
NPRS_X () "vanderheyden" "vɑ̃dɛʁɛjdˈɛn" 173
NPRS_X () "vanderlinden" "vɑ̃dɛʁlɛ̃dˈɛn" 172
NPRS_X () "vandevelde" "vɑ̃dəvˈɛld" 166
NPRS_X () "vandœuvre-lès-nancy" "vɑ̃dˈœvʁ#lˈɛ#nɑ̃sˈi" 159
NPRS_X () "vandœuvre-les-nancy" "vɑ̃dˈœvʁ#lˈɛ#nɑ̃sˈi" 184
NPRS_X () "vandœuvres" "vɑ̃dˈœvʁ" 156
NPRS_X () "vania" "vanjˈa" 151
NPRS_X () "vannes" "vˈan" 153
NPRS_X () "vanuatu" "vanɥatˈy" 148
NPRS_X () "vanves" "vˈɑ̃v" 144
NPRS_X () "varennes-vauzelles" "vaʁˈɛn#vozˈɛl" 170
NPRS_X () "varsovie" "vaʁsɔvˈi" 122
NPRS_X () "vasseur" "vasˈœʁ" 138
NPRS_X () "vaucresson" "vokʁesˈɔ̃" 160
NPRS_X () "vaud" "vˈo" 148
NPRS_X () "vaughan" "voɡˈɑ̃" 141 :LOAN en
NPRS_X () "vaughn" "vˈoɡ" 138 :LOAN en
NPRS_X () "vaulx-en-velin" "vˈo#ˈɛn#vəlˈɛ̃" 157
NPRS_X () "vauréal" "voʁeˈal" 161
NPRS_X () "vaureal" "voʁeˈal" 186
NPRS_X () "vauvert" "vovˈɛʁ" 170
NPRS_X () "vaux-le-pénil" "vˈo#lˈɛ#penˈil" 169
NPRS_X () "vaux-le-penil" "vˈo#lˈɛ#penˈil" 194
NPRS_X () "veauche" "vˈoʃ" 172
NPRS_X () "vedène" "vədˈɛn" 166
NPRS_X () "vedene" "vədˈɛn" 191
NPRS_X () "veilleux" "vɛjˈø" 153
NPRS_X () "velaux" "vəlˈo" 172
NPRS_X () "vence" "vˈɑ̃s" 138
NPRS_X () "vendée" "vɑ̃dˈe" 119
NPRS_X () "vendee" "vɑ̃dˈe" 144
NPRS_X () "vendôme" "vɑ̃dˈom" 128
NPRS_X () "vendome" "vɑ̃dˈom" 153
NPRS_X () "venelles" "vənˈɛl" 173
NPRS_X () "venezuela" "vənəzəlˈa" 118
NPRS_X () "venice" "vənˈis" 140 :LOAN it
NPRS_X () "venise" "vənˈiz" 150
NPRS_X () "veracruz" "vɛʁakʁˈyz" 152
NPRS_X () "verbier" "vɛʁbjˈe" 150
NPRS_X () "verdier" "vɛʁdjˈe" 156
NPRS_X () "verdun" "vɛʁdˈœ̃" 121
NPRS_X () "verduron" "vɛʁdyʁˈɔ̃" 172
NPRS_X () "verhaeghe" "vɛʁaˈɛɡ" 162
NPRS_X () "vermeil" "vɛʁmˈɛj" 159
NPRS_X () "vermont" "vɛʁmˈɔ̃" 127 :LOAN en
NPRS_X () "vern-sur-seiche" "vˈɛʁn#sˈyʁ#sˈɛʃ" 172
NPRS_X () "vernayaz" "vɛʁnajˈaz" 157
NPRS_X () "verneuil-sur-avre" "vɛʁnˈœj#sˈyʁ#ˈavʁ" 174
NPRS_X () "verneuil-sur-seine" "vɛʁnˈœj#sˈyʁ#sˈɛn" 165
NPRS_X () "vernier" "vɛʁnjˈe" 151
NPRS_X () "vernon" "vɛʁnˈɔ̃" 131
NPRS_X () "vernouillet" "vɛʁnujˈɛ" 157
NPRS_X () "verrières-le-buisson" "vɛʁjˈɛʁ#lˈɛ#bɥisˈɔ̃" 165
NPRS_X () "verrieres-le-buisson" "vɛʁjˈɛʁ#lˈɛ#bɥisˈɔ̃" 190
NPRS_X () "versace" "vɛʁsˈas" 135 :LOAN it
NPRS_X () "versailles" "vɛʁsˈaj" 110
NPRS_X () "versoix" "vɛʁswˈa" 154
NPRS_X () "vert-saint-denis" "vˈɛʁ#sˈɛ̃#dənˈi" 172
NPRS_X () "vertou" "vɛʁtˈu" 156
NPRS_X () "verviers" "vɛʁvjˈe" 136
NPRS_X () "vesoul" "vəzˈul" 141
NPRS_X () "vevey" "vəvˈɛ" 145
NPRS_X () "vex" "vˈɛks" 157
NPRS_X () "veyras" "vɛʁˈa" 157
NPRS_X () "veyrier" "vɛʁjˈe" 155
NPRS_X () "vichy" "viʃˈi" 133
NPRS_X () "vicques" "vˈik" 157
NPRS_X () "victoire" "viktwˈaʁ" 146
NPRS_X () "victoria" "viktoʁjˈa" 122
NPRS_X () "vidal" "vidˈal" 172
NPRS_X () "vidauban" "vidobˈɑ̃" 156
NPRS_X () "vieille chapelle" "vjˈɛj ʃapˈɛl" 172
NPRS_X () "vienne" "vjˈɛn" 149
NPRS_X () "vierzon" "vjɛʁzˈɔ̃" 145
NPRS_X () "vietnam" "vjɛtnˈam" 116
NPRS_X () "vieux-condé" "vjˈø#kɔ̃dˈe" 170
NPRS_X () "vieux-conde" "vjˈø#kɔ̃dˈe" 195
NPRS_X () "vigneron" "viɲəʁˈɔ̃" 166
NPRS_X () "vigneux-sur-seine" "viɲˈø#sˈyʁ#sˈɛn" 161
NPRS_X () "viktor" "viktˈɔʁ" 121 :LOAN de
NPRS_X () "vila" "vilˈa" 143
NPRS_X () "vilain" "vilˈɛ̃" 157
NPRS_X () "villard-bonnot" "vilˈaʁ#bonˈo" 173
NPRS_X () "villars" "vilˈaʁ" 133
NPRS_X () "villars-sur-glâne" "vilˈaʁ#sˈyʁ#ɡlˈan" 155
NPRS_X () "villars-sur-glane" "vilˈaʁ#sˈyʁ#ɡlˈan" 180
NPRS_X () "villars-sur-ollon" "vilˈaʁ#sˈyʁ#olˈɔ̃" 156
NPRS_X () "villaz-saint-pierre" "vilˈaz#sˈɛ̃#pjˈɛʁ" 157
NPRS_X () "ville-d'avray" "vˈil#davʁˈɛ" 169
NPRS_X () "ville-la-grand" "vˈil#lˈa#ɡʁˈɑ̃" 174
NPRS_X () "ville-marie" "vˈil#maʁˈi" 147
NPRS_X () "villebon-sur-yvette" "viləbˈɔ̃#sˈyʁ#ivˈɛt" 170
NPRS_X () "villecresnes" "viləkʁˈɛn" 161
NPRS_X () "villefontaine" "viləfɔ̃tˈɛn" 157
NPRS_X () "villefranche-de-rouergue" "viləfʁˈɑ̃ʃ#dˈɛ#ʁwˈɛʁɡ" 167
NPRS_X () "villefranche-sur-mer" "viləfʁˈɑ̃ʃ#sˈyʁ#mˈɛʁ" 174
NPRS_X () "villefranche-sur-saône" "viləfʁˈɑ̃ʃ#sˈyʁ#sˈon" 158
NPRS_X () "villefranche-sur-saone" "viləfʁˈɑ̃ʃ#sˈyʁ#sˈon" 183
NPRS_X () "villejuif" "viləʒɥˈif" 138
NPRS_X () "villemoisson-sur-orge" "viləmwasˈɔ̃#sˈyʁ#ˈɔʁʒ" 174
NPRS_X () "villemomble" "viləmˈɔ̃bl" 155
NPRS_X () "villenave-d'ornon" "vilənˈav#dɔʁnˈɔ̃" 159
NPRS_X () "villeneuve" "vilənˈœv" 118
NPRS_X () "villeneuve-d'ascq" "vilənˈœv#dˈask" 152
NPRS_X () "villeneuve-la-garenne" "vilənˈœv#lˈa#ɡaʁˈɛn" 162
NPRS_X () "villeneuve-le-roi" "vilənˈœv#lˈɛ#ʁwˈa" 165
NPRS_X () "villeneuve-loubet" "vilənˈœv#lubˈɛ" 167
NPRS_X () "villeneuve-lès-avignon" "vilənˈœv#lˈɛ#aviɲˈɔ̃" 167
NPRS_X () "villeneuve-les-avignon" "vilənˈœv#lˈɛ#aviɲˈɔ̃" 192
NPRS_X () "villeneuve-lès-maguelone" "vilənˈœv#lˈɛ#maɡəlˈɔn" 172
NPRS_X () "villeneuve-les-maguelone" "vilənˈœv#lˈɛ#maɡəlˈɔn" 197
NPRS_X () "villeneuve-saint-georges" "vilənˈœv#sˈɛ̃#ʒˈɔʁʒ" 159
NPRS_X () "villeneuve-sur-lot" "vilənˈœv#sˈyʁ#lˈo" 161
NPRS_X () "villeneuve-tolosane" "vilənˈœv#tolozˈan" 171
NPRS_X () "villeparisis" "viləpaʁizˈi" 155
NPRS_X () "villepinte" "viləpˈɛ̃t" 142
NPRS_X () "villepreux" "viləpʁˈø" 156
NPRS_X () "villers-cotterêts" "vilˈe#kotəʁˈɛ" 170
NPRS_X () "villers-cotterets" "vilˈe#kotəʁˈɛ" 195
NPRS_X () "villers-lès-nancy" "vilˈe#lˈɛ#nɑ̃sˈi" 166
NPRS_X () "villers-les-nancy" "vilˈe#lˈɛ#nɑ̃sˈi" 191
NPRS_X () "villerupt" "viləʁˈypt" 166
NPRS_X () "villetaneuse" "vilətanˈøz" 153
NPRS_X () "villeurbanne" "vilœʁbˈan" 129
NPRS_X () "villiers-le-bel" "viljˈe#lˈɛ#bˈɛl" 160
NPRS_X () "villiers-sur-marne" "viljˈe#sˈyʁ#mˈaʁn" 159
NPRS_X () "vilnius" "vilnjˈys" 141
NPRS_X () "vincennes" "vɛ̃sˈɛn" 124
NPRS_X () "vincent" "vɛ̃sˈɑ̃" 147
NPRS_X () "vincenzo" "vɛ̃sɑ̃zˈo" 130 :LOAN it
NPRS_X () "vinciane" "vɛ̃sjˈan" 164
NPRS_X () "violette" "vjɔlˈɛt" 142
NPRS_X () "vionnaz" "vjonˈaz" 157
NPRS_X () "vire" "vˈiʁ" 161
NPRS_X () "virgil" "viʁʒˈil" 138
NPRS_X () "virginia" "viʁʒinjˈa" 124 :LOAN en
NPRS_X () "virginie" "viʁʒinˈi" 147
NPRS_X () "viroflay" "viʁoflˈɛ" 157
NPRS_X () "viry-châtillon" "viʁˈi#ʃatijˈɔ̃" 159
NPRS_X () "viry-chatillon" "viʁˈi#ʃatijˈɔ̃" 184
NPRS_X () "vito" "vitˈo" 130 :LOAN it
NPRS_X () "vitrolles" "vitʁˈɔl" 143
NPRS_X () "vitry-le-françois" "vitʁˈi#lˈɛ#fʁɑ̃swˈa" 165
NPRS_X () "vitry-le-francois" "vitʁˈi#lˈɛ#fʁɑ̃swˈa" 190
NPRS_X () "vitry-sur-seine" "vitʁˈi#sˈyʁ#sˈɛn" 149
NPRS_X () "vitré" "vitʁˈe" 165
NPRS_X () "vitre" "vitʁˈe" 190
NPRS_X () "vivaldi" "vivaldˈi" 137 :LOAN it
NPRS_X () "vivendi" "vivɑ̃dˈi" 135
NPRS_X () "viviane" "vivjˈan" 134
NPRS_X () "vizille" "vizˈij" 156
NPRS_X () "viège" "vjˈɛʒ" 150
NPRS_X () "viege" "vjˈɛʒ" 175
NPRS_X () "vladimir" "vladimˈiʁ" 116
NPRS_X () "vladivostok" "vladivɔstˈɔk" 144
NPRS_X () "voiron" "vwaʁˈɔ̃" 150
NPRS_X () "voisin" "vwazˈɛ̃" 155
NPRS_X () "voisins-le-bretonneux" "vwazˈɛ̃#lˈɛ#bʁətonˈø" 167
NPRS_X () "volgograd" "vɔlɡoɡʁˈad" 149
NPRS_X () "volker" "vɔlkˈɛʁ" 140 :LOAN de
NPRS_X () "voltaire" "vɔltˈɛʁ" 126
NPRS_X () "vonlanthen" "vɔ̃lɑ̃tˈɛn" 173
NPRS_X () "voreppe" "voʁˈɛp" 161
NPRS_X () "vosges" "vˈoʒ" 120
NPRS_X () "vouvry" "vuvʁˈi" 156
NPRS_X () "vrancken" "vʁɑ̃kˈɛn" 172
NPRS_X () "vuadens" "vɥadˈɑ̃" 157
NPRS_X () "vuarrens" "vɥaʁˈɑ̃" 157
NPRS_X () "vuille" "vɥˈij" 173
NPRS_X () "vuisternens-devant-romont" "vɥistɛʁnˈɑ̃#dəvˈɑ̃#ʁomˈɔ̃" 157
NPRS_X () "vuitton" "vɥitˈɔ̃" 130
NPRS_X () "vélizy-villacoublay" "velizˈi#vilakublˈɛ" 163
NPRS_X () "velizy-villacoublay" "velizˈi#vilakublˈɛ" 188
NPRS_X () "vénissieux" "venisjˈø" 143
NPRS_X () "venissieux" "venisjˈø" 168
NPRS_X () "véronique" "veʁɔnˈik" 156
NPRS_X () "veronique" "veʁɔnˈik" 181
NPRS_X () "vétroz" "vetʁˈoz" 156
NPRS_X () "vetroz" "vetʁˈoz" 181
NPRS_X () "vézina" "vezinˈa" 151
NPRS_X () "vezina" "vezinˈa" 176
NPRS_X () "wagner" "ʰwaɲˈe" 152
NPRS_X () "wakefield" "ʰwakəfjˈɛl" 136 :LOAN en
NPRS_X () "walid" "ʰwalˈid" 137
NPRS_X () "wallis" "ʰwalˈi" 134 :LOAN de
NPRS_X () "wallonie" "ʰwalonˈi" 122
NPRS_X () "walmart" "ʰwalmˈaʁ" 133 :LOAN en
NPRS_X () "walsh" "ʰwˈalʃ" 128 :LOAN en
NPRS_X () "walters" "ʰwaltˈɛʁ" 138 :LOAN en
NPRS_X () "walton" "ʰwaltˈɔ̃" 140 :LOAN en
NPRS_X () "wambrechies" "ʰwɑ̃bʁəʃˈi" 169
NPRS_X () "wang" "ʰwˈɑ̃ɡ" 122 :LOAN en
NPRS_X () "warnier" "ʰwaʁnjˈe" 162
NPRS_X () "warwick" "ʰwaʁwˈik" 135 :LOAN en
NPRS_X () "washington" "ʰwaʃɛ̃tˈɔ̃" 99 :LOAN en
NPRS_X () "wasquehal" "ʰwaskeˈal" 152
NPRS_X () "watford" "ʰwatfˈɔʁ" 140 :LOAN en
NPRS_X () "wathelet" "ʰwatəlˈɛ" 163
NPRS_X () "watkins" "ʰwatkˈɛ̃" 140 :LOAN en
NPRS_X () "wattiez" "ʰwatjˈe" 173
NPRS_X () "wattignies" "ʰwatiɲˈi" 160
NPRS_X () "wattrelos" "ʰwatʁəlˈo" 149
NPRS_X () "wauters" "ʰwotˈɛʁ" 152
NPRS_X () "wauthier" "ʰwotjˈe" 156
NPRS_X () "wavrin" "ʰwavʁˈɛ̃" 163
NPRS_X () "wayne" "ʰwaˈin" 114 :LOAN en
NPRS_X () "waziers" "ʰwazjˈe" 165
NPRS_X () "webster" "ʰvɛpstˈɛʁ" 132 :LOAN en
NPRS_X () "wei" "ʰvˈe" 131 :LOAN de
NPRS_X () "weimar" "ʰvajmˈaʁ" 134 :LOAN de
NPRS_X () "welles" "ʰwˈɛl" 142
NPRS_X () "wembley" "ʰvɑ̃blˈɛ" 139 :LOAN en
NPRS_X () "wendy" "ʰvɑ̃dˈi" 129
NPRS_X () "wessex" "ʰvɛsˈɛks" 148
NPRS_X () "westminster" "ʰvɛstmɛ̃stˈɛʁ" 130 :LOAN en
NPRS_X () "weston" "ʰvɛstˈɔ̃" 134 :LOAN en
NPRS_X () "whitman" "ʰwitmˈɑ̃" 138 :LOAN en
NPRS_X () "whitney" "ʰwitnˈɛ" 127 :LOAN en
NPRS_X () "wiggins" "ʰviɡˈɛ̃" 139 :LOAN en
NPRS_X () "wilfried" "ʰwilfʁijˈe" 134 :LOAN de
NPRS_X () "wilkins" "ʰwilkˈɛ̃" 141 :LOAN en
NPRS_X () "wilkinson" "ʰwilkɛ̃sˈɔ̃" 133 :LOAN en
NPRS_X () "willem" "ʰwilˈɛm" 138
NPRS_X () "willems" "ʰwilˈɛm" 149
NPRS_X () "williamson" "ʰwiljamsˈɔ̃" 137 :LOAN en
NPRS_X () "willie" "ʰwilˈi" 127 :LOAN en
NPRS_X () "willis" "ʰwilˈi" 129 :LOAN en
NPRS_X () "willy" "ʰwilˈi" 162
NPRS_X () "wilmet" "ʰwilmˈɛ" 169
NPRS_X () "wilmotte" "ʰwilmˈɔt" 157
NPRS_X () "wilson" "ʰwilsˈɔ̃" 111 :LOAN en
NPRS_X () "wimbledon" "wɛ̃blədˈɔ̃" 124 :LOAN en
NPRS_X () "wimereux" "ʰwiməʁˈø" 158
NPRS_X () "windsor" "wɛ̃dsˈɔʁ" 126 :LOAN en
NPRS_X () "wingles" "ʰvˈɛ̃ɡl" 171
NPRS_X () "wintzenheim" "ʰwintzenˈɛ̃" 170
NPRS_X () "wissembourg" "ʰvisɑ̃bˈuʁ" 150
NPRS_X () "woippy" "ʰwwapˈi" 159
NPRS_X () "wolfsburg" "ʰwɔlfsbˈyʁɡ" 134 :LOAN de
NPRS_X () "woodstock" "wudstˈɔk" 141
NPRS_X () "woodward" "wudwˈaʁ" 140 :LOAN en
NPRS_X () "wouters" "ʰvutˈɛʁ" 156
NPRS_X () "wuhan" "ʰvuʰˈɑ̃" 145
NPRS_X () "wyatt" "ʰwjˈat" 132 :LOAN en
NPRS_X () "wyoming" "ʰwjomˈiŋ" 136 :LOAN en
NPRS_X () "wéry" "ʰweʁˈi" 173
NPRS_X () "wery" "ʰweʁˈi" 198
NPRS_X () "xamax" "ɡzamˈaks" 150
NPRS_X () "xavier" "ɡzavjˈe" 117
NPRS_X () "xian" "ɡzjˈɑ̃" 154
NPRS_X () "xinjiang" "ksɛ̃ʒjˈɑ̃ɡ" 138
NPRS_X () "yale" "ʰjˈal" 127 :LOAN en
NPRS_X () "yanis" "ʰjanˈi" 148
NPRS_X () "yann" "ʰjˈan" 119
NPRS_X () "yannick" "ʰjanˈik" 124
NPRS_X () "yannis" "ʰjanˈi" 144
NPRS_X () "yao" "ʰjaˈo" 141
NPRS_X () "yaoundé" "ʰjaundˈe" 131
NPRS_X () "yaounde" "ʰjaundˈe" 156
NPRS_X () "yasmina" "ʰjasminˈa" 145
NPRS_X () "yasmine" "ʰjasmˈin" 143
NPRS_X () "yassin" "ʰjasˈɛ̃" 152
NPRS_X () "yassine" "ʰjasˈin" 143
NPRS_X () "yates" "ʰjˈat" 136 :LOAN en
NPRS_X () "yemen" "ʰjemˈɛn" 138
NPRS_X () "yerres" "ʰjˈɛʁ" 148
NPRS_X () "yilmaz" "ʰjilmˈaz" 159
NPRS_X () "yoann" "ʰjoˈan" 134
NPRS_X () "yohan" "ʰjoˈɑ̃" 138
NPRS_X () "yokohama" "jokoamˈa" 144
NPRS_X () "yolande" "ʰjolˈɑ̃d" 142
NPRS_X () "yougoslavie" "ʰjuɡɔslavˈi" 127
NPRS_X () "younes" "ʰjˈun" 147
NPRS_X () "youri" "ʰjuʁˈi" 137
NPRS_X () "youssef" "ʰjusˈɛf" 131
NPRS_X () "ypres" "ˈipʁ" 137
NPRS_X () "ysaline" "izalˈin" 173
NPRS_X () "yssingeaux" "isɛ̃ʒˈo" 160
NPRS_X () "yukon" "ʰjukˈɔ̃" 137
NPRS_X () "yuri" "ʰjyʁˈi" 135
NPRS_X () "yusuf" "ʰjyzˈyf" 142
NPRS_X () "yutz" "ʰjˈyts" 160
NPRS_X () "yvan" "ivˈɑ̃" 128
NPRS_X () "yverdon-les-bains" "ivɛʁdˈɔ̃#lˈɛ#bˈɛ̃" 151
NPRS_X () "yves" "ˈiv" 106
NPRS_X () "yvetot" "ivetˈo" 151
NPRS_X () "yvette" "ivˈɛt" 134
NPRS_X () "yvon" "ivˈɔ̃" 128
NPRS_X () "yvonand" "ivonˈɑ̃" 157
NPRS_X () "yvonne" "ivˈon" 132
NPRS_X () "yzeure" "izˈœʁ" 156
NPRS_X () "zacharie" "zaʃaʁˈi" 138
NPRS_X () "zagreb" "zaɡʁˈɛb" 137
NPRS_X () "zakaria" "zakaʁjˈa" 148
NPRS_X () "zambie" "zɑ̃bˈi" 132
NPRS_X () "zaïre" "zaˈiʁ" 137
NPRS_X () "zaire" "zaˈiʁ" 162
NPRS_X () "zeus" "zˈø" 127
NPRS_X () "zhang" "zˈɑ̃ɡ" 129 :LOAN en
NPRS_X () "zhejiang" "zəʒjˈɑ̃ɡ" 152
NPRS_X () "zhou" "zˈu" 140
NPRS_X () "zidane" "zidˈan" 128
NPRS_X () "ziegler" "ziɛɡlˈe" 141 :LOAN de
NPRS_X () "zimbabwe" "zɛ̃bˈab" 129
NPRS_X () "zimmerman" "zimɛʁmˈan" 139 :LOAN en
NPRS_X () "zinal" "zinˈal" 150
NPRS_X () "zoe" "zˈo" 129 :LOAN en
NPRS_X () "zola" "zolˈa" 126
NPRS_X () "zoug" "zˈuɡ" 150
NPRS_X () "zoé" "zoˈe" 126
NPRS_X () "zoe" "zoˈe" 151
NPRS_X () "zurich" "zyʁˈik" 121
NPRS_X () "zélie" "zelˈi" 155
NPRS_X () "zelie" "zelˈi" 180
NPRS_X () "échirolles" "eʃiʁˈɔl" 157
NPRS_X () "echirolles" "eʃiʁˈɔl" 182
NPRS_X () "écosse" "ekˈɔs" 150
NPRS_X () "ecosse" "ekˈɔs" 175
NPRS_X () "écouen" "ekuˈɛ̃" 165
NPRS_X () "ecouen" "ekuˈɛ̃" 190
NPRS_X () "écully" "ekylˈi" 164
NPRS_X () "ecully" "ekylˈi" 189
NPRS_X () "édimbourg" "edimbˈuʁ" 137
NPRS_X () "edimbourg" "edimbˈuʁ" 162
NPRS_X () "édith" "edˈit" 132
NPRS_X () "edith" "edˈit" 157
NPRS_X () "édouard" "edwˈaʁ" 120
NPRS_X () "edouard" "edwˈaʁ" 145
NPRS_X () "éguilles" "eɡˈij" 173
NPRS_X () "eguilles" "eɡˈij" 198
NPRS_X () "égypte" "eʒˈipt" 113
NPRS_X () "egypte" "eʒˈipt" 138
NPRS_X () "élancourt" "elɑ̃kˈuʁ" 159
NPRS_X () "elancourt" "elɑ̃kˈuʁ" 184
NPRS_X () "élisabeth" "elizabˈɛt" 128
NPRS_X () "elisabeth" "elizabˈɛt" 153
NPRS_X () "élise" "elˈiz" 168
NPRS_X () "elise" "elˈiz" 193
NPRS_X () "élodie" "elodˈi" 139
NPRS_X () "elodie" "elodˈi" 164
NPRS_X () "élysée" "elizˈe" 150
NPRS_X () "elysee" "elizˈe" 175
NPRS_X () "éléonore" "eleonˈɔʁ" 144
NPRS_X () "eleonore" "eleonˈɔʁ" 169
NPRS_X () "émerainville" "ɛməʁɛ̃vˈil" 174
NPRS_X () "emerainville" "ɛməʁɛ̃vˈil" 199
NPRS_X () "émile" "emˈil" 123
NPRS_X () "emile" "emˈil" 148
NPRS_X () "émilie" "emilˈi" 128
NPRS_X () "emilie" "emilˈi" 153
NPRS_X () "émond" "emˈɔ̃" 173
NPRS_X () "emond" "emˈɔ̃" 198
NPRS_X () "épernay" "epɛʁnˈɛ" 151
NPRS_X () "epernay" "epɛʁnˈɛ" 176
NPRS_X () "épinal" "epinˈal" 142
NPRS_X () "epinal" "epinˈal" 167
NPRS_X () "épinay-sous-sénart" "epinˈɛ#sˈu#senˈaʁ" 168
NPRS_X () "epinay-sous-senart" "epinˈɛ#sˈu#senˈaʁ" 193
NPRS_X () "épinay-sur-orge" "epinˈɛ#sˈyʁ#ˈɔʁʒ" 171
NPRS_X () "epinay-sur-orge" "epinˈɛ#sˈyʁ#ˈɔʁʒ" 196
NPRS_X () "épinay-sur-seine" "epinˈɛ#sˈyʁ#sˈɛn" 155
NPRS_X () "epinay-sur-seine" "epinˈɛ#sˈyʁ#sˈɛn" 180
NPRS_X () "équateur" "ekwatˈœʁ" 173
NPRS_X () "equateur" "ekwatˈœʁ" 198
NPRS_X () "équeurdreville-hainneville" "ekøʁdʁəvˈij#ʰɛnəvˈil" 164
NPRS_X () "equeurdreville-hainneville" "ekøʁdʁəvˈij#ʰɛnəvˈil" 189
NPRS_X () "éragny" "eʁaɲˈi" 166
NPRS_X () "eragny" "eʁaɲˈi" 191
NPRS_X () "éric" "eʁˈik" 114
NPRS_X () "eric" "eʁˈik" 139
NPRS_X () "érythrée" "eʁitʁˈe" 146
NPRS_X () "erythree" "eʁitʁˈe" 171
NPRS_X () "étampes" "etˈɑ̃p" 162
NPRS_X () "etampes" "etˈɑ̃p" 187
NPRS_X () "étaples" "etˈapl" 164
NPRS_X () "etaples" "etˈapl" 189
NPRS_X () "états-unis" "etazynˈi" 150
NPRS_X () "etats-unis" "etazynˈi" 175
NPRS_X () "étienne" "etjˈɛn" 116
NPRS_X () "etienne" "etjˈɛn" 141
NPRS_X () "évian" "evjˈɑ̃" 148
NPRS_X () "evian" "evjˈɑ̃" 173
NPRS_X () "évian-les-bains" "evjˈɑ̃#lˈɛ#bˈɛ̃" 172
NPRS_X () "evian-les-bains" "evjˈɑ̃#lˈɛ#bˈɛ̃" 197
NPRS_X () "évreux" "evʁˈø" 142
NPRS_X () "evreux" "evʁˈø" 167
NPRS_X () "évron" "evʁˈɔ̃" 167
NPRS_X () "evron" "evʁˈɔ̃" 192
NPRS_X () "évry" "evʁˈi" 144
NPRS_X () "evry" "evʁˈi" 169
NPRS_X () "ézanville" "ezɑ̃vˈil" 171
NPRS_X () "ezanville" "ezɑ̃vˈil" 196
