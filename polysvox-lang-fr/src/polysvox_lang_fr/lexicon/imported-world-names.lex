# Names of people, places and companies; a foreign one that is frequent here is a loan.
# From Faker (MIT), GeoNames (CC BY 4.0), misaki (Apache-2.0), model-written lists and the
# frequencies of wordfreq (CC BY-SA 4.0).
# Generated: change the recipe, not this file.

NPRS_X () "aaron" "aaʁˈɔ̃" 120
NPRS_X () "abbeville" "abvˈil" 136
NPRS_X () "abdelkader" "abdɛlkadˈe" 137
NPRS_X () "abdellah" "abdelˈa" 151
NPRS_X () "abdul" "abdˈyl" 130 :LOAN en
NPRS_X () "aberdeen" "abɛʁdˈin" 137 :LOAN en
NPRS_X () "abidjan" "abidʒˈɑ̃" 123
NPRS_X () "ablon-sur-seine" "ablɔ̃syʁsˈɛn" 176
NPRS_X () "abrassart" "abʁasˈaʁ" 173
NPRS_X () "abscon" "apskˈɔ̃" 168
NPRS_X () "acapulco" "akapylkˈo" 143
NPRS_X () "achicourt" "aʃikˈuʁ" 173
NPRS_X () "achille" "aʃˈil" 124
NPRS_X () "achères" "aʃˈɛʁ" 155
NPRS_X () "acheres" "aʃˈɛʁ" 180
NPRS_X () "acigné" "asiɲˈe" 171
NPRS_X () "acigne" "asiɲˈe" 196
NPRS_X () "adam" "adˈam" 108
NPRS_X () "adams" "adˈam" 117 :LOAN en
NPRS_X () "adeline" "adəlˈin" 134
NPRS_X () "adem" "adˈɛm" 153
NPRS_X () "aden" "adˈɛn" 139
NPRS_X () "adidas" "adidˈas" 118 :LOAN de
NPRS_X () "adil" "adˈil" 139
NPRS_X () "adolf" "adˈɔlf" 127 :LOAN de
NPRS_X () "adrian" "adʁijˈɑ̃" 124
NPRS_X () "adriana" "adʁianˈa" 135
NPRS_X () "adriano" "adʁijanˈo" 135 :LOAN it
NPRS_X () "adrien" "adʁijˈɛ̃" 119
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
NPRS_X () "agen" "aʒˈɛ̃" 129
NPRS_X () "agneaux" "aɲˈo" 177
NPRS_X () "agnès" "aɲˈɛs" 119
NPRS_X () "agnes" "aɲˈɛs" 144
NPRS_X () "ahmed" "amˈɛd" 119
NPRS_X () "ahmet" "amˈɛt" 145
NPRS_X () "ahuntsic-cartierville" "aœ̃tsˈik#kaʁtjɛʁvˈil" 144
NPRS_X () "aiffres" "ˈɛfʁ" 175
NPRS_X () "aigle" "ˈɛɡl" 150
NPRS_X () "aigues-mortes" "ɛɡmˈɔʁt" 175
NPRS_X () "aiguillon" "eɡɥijˈɔ̃" 169
NPRS_X () "aimargues" "ɛmˈaʁɡ" 168
NPRS_X () "aimé" "ɛmˈe" 150
NPRS_X () "aime" "ɛmˈe" 175
NPRS_X () "aimée" "emˈe" 154
NPRS_X () "aimee" "emˈe" 179
NPRS_X () "airbus" "ɛʁbˈys" 127
NPRS_X () "aire-la-ville" "ˈɛʁ#lˈa#vˈil" 157
NPRS_X () "aire-sur-l'adour" "ˈɛʁ#sˈyʁ#ladˈuʁ" 175
NPRS_X () "aire-sur-la-lys" "ɛʁsyʁlalˈis" 170
NPRS_X () "aix-en-provence" "ɛksɑ̃pʁɔvˈɑ̃s" 143
NPRS_X () "aix-les-bains" "ɛkslebˈɛ̃" 160
NPRS_X () "aixe-sur-vienne" "ɛkssyʁvjˈɛn" 176
NPRS_X () "aizenay" "ɛzənˈɛ" 161
NPRS_X () "ajaccio" "aʒaksjˈo" 123
NPRS_X () "ajoie" "aʒwˈa" 150
NPRS_X () "akira" "akiʁˈa" 135
NPRS_X () "aladdin" "aladˈɛ̃" 142
NPRS_X () "alain" "alˈɛ̃" 122
NPRS_X () "alamo" "alamˈo" 145
NPRS_X () "alan" "alˈɑ̃" 115
NPRS_X () "alaric" "alaʁˈik" 140
NPRS_X () "albanie" "albanˈi" 127
NPRS_X () "albany" "albanˈi" 137 :LOAN en
NPRS_X () "alber" "albˈe" 173
NPRS_X () "albert" "albˈɛʁ" 108
NPRS_X () "alberta" "albɛʁtˈa" 117
NPRS_X () "alberte" "albˈɛʁt" 173
NPRS_X () "alberto" "albɛʁtˈo" 122 :LOAN it
NPRS_X () "albertville" "albɛʁvˈil" 141
NPRS_X () "albi" "albˈi" 130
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
NPRS_X () "alexia" "alɛksjˈa" 139
NPRS_X () "alexis" "aleksˈi" 114
NPRS_X () "alfonso" "alfɔ̃sˈo" 133 :LOAN it
NPRS_X () "alfortville" "alfɔʁvˈil" 148
NPRS_X () "alfred" "alfʁˈɛd" 117
NPRS_X () "alfredo" "alfʁədˈo" 131 :LOAN it
NPRS_X () "algarve" "alɡˈaʁv" 146
NPRS_X () "alger" "alʒˈe" 112
NPRS_X () "algrange" "alɡʁˈɑ̃ʒ" 169
NPRS_X () "algérie" "alʒeʁˈi" 99
NPRS_X () "algerie" "alʒeʁˈi" 124
NPRS_X () "ali" "alˈi" 108
NPRS_X () "alicante" "alikˈɑ̃t" 142
NPRS_X () "alice" "alˈis" 111
NPRS_X () "alicia" "alisjˈa" 126
NPRS_X () "aline" "alˈin" 133
NPRS_X () "alison" "alizˈɔ̃" 128
NPRS_X () "alisson" "alisˈɔ̃" 161
NPRS_X () "alix" "alˈiks" 132
NPRS_X () "alizée" "alizˈe" 143
NPRS_X () "alizee" "alizˈe" 168
NPRS_X () "allah" "allˈa" 117
NPRS_X () "allain" "alˈɛ̃" 144
NPRS_X () "allan" "alˈɑ̃" 128
NPRS_X () "allard" "alˈaʁ" 135
NPRS_X () "allauch" "alˈoʃ" 157
NPRS_X () "alle" "ˈal" 132
NPRS_X () "allemagne" "almˈaɲ" 156
NPRS_X () "allison" "alizˈɔ̃" 126 :LOAN en
NPRS_X () "allières-et-risset" "aljˈɛʁ#ˈɛ#ʁisˈɛ" 174
NPRS_X () "allieres-et-risset" "aljˈɛʁ#ˈɛ#ʁisˈɛ" 199
NPRS_X () "allonnes" "alˈɔn" 152
NPRS_X () "alpes" "ˈalp" 143
NPRS_X () "alphonse" "alfˈɔ̃s" 122
NPRS_X () "alsace" "alzˈas" 109
NPRS_X () "alstom" "alstˈɔm" 126
NPRS_X () "altkirch" "altkˈiʁʃ" 155
NPRS_X () "alvaro" "alvaʁˈo" 137
NPRS_X () "alves" "ˈalv" 136
NPRS_X () "alyssa" "alisˈa" 142
NPRS_X () "alès" "alˈɛs" 156
NPRS_X () "ales" "alˈɛs" 181
NPRS_X () "amal" "amˈal" 140
NPRS_X () "amanda" "amɑ̃dˈa" 121 :LOAN en
NPRS_X () "amandine" "amɑ̃dˈin" 160
NPRS_X () "amaury" "amɔʁˈi" 135
NPRS_X () "ambarès-et-lagrave" "ɑ̃baʁɛselaɡʁˈav" 168
NPRS_X () "ambares-et-lagrave" "ɑ̃baʁɛselaɡʁˈav" 193
NPRS_X () "ambazac" "ɑ̃bazˈak" 169
NPRS_X () "ambert" "ɑ̃bˈɛʁ" 150
NPRS_X () "amboise" "ɑ̃bwˈaz" 137
NPRS_X () "ambre" "ˈɑ̃bʁ" 156
NPRS_X () "ambérieu-en-bugey" "ɑ̃beʁjˈø#ˈɛn#byʒˈɛ" 168
NPRS_X () "amberieu-en-bugey" "ɑ̃beʁjˈø#ˈɛn#byʒˈɛ" 193
NPRS_X () "amiens" "amjˈɛ̃" 116
NPRS_X () "amilly" "amijˈi" 157
NPRS_X () "amina" "aminˈa" 139
NPRS_X () "amine" "amˈin" 143
NPRS_X () "amir" "amˈiʁ" 135
NPRS_X () "amman" "amˈɑ̃" 140
NPRS_X () "amnéville" "amnevˈil" 153
NPRS_X () "amneville" "amnevˈil" 178
NPRS_X () "amos" "amˈo" 131
NPRS_X () "amplepuis" "ɑ̃pləpɥˈi" 167
NPRS_X () "amsterdam" "amstɛʁdˈam" 115
NPRS_X () "amy" "amˈi" 116 :LOAN en
NPRS_X () "amélia" "ameliˈa" 149
NPRS_X () "amelia" "ameliˈa" 174
NPRS_X () "amélie" "amelˈi" 121
NPRS_X () "amelie" "amelˈi" 146
NPRS_X () "amérique" "ameʁˈik" 150
NPRS_X () "amerique" "ameʁˈik" 175
NPRS_X () "ana" "anˈa" 128
NPRS_X () "anaheim" "anaˈɛ̃" 136 :LOAN en
NPRS_X () "anas" "anˈa" 150
NPRS_X () "anastasia" "anastazjˈa" 137
NPRS_X () "anastasie" "anastazˈi" 155
NPRS_X () "anaëlle" "anaˈɛl" 164
NPRS_X () "anaelle" "anaˈɛl" 189
NPRS_X () "anaïs" "anaˈis" 130
NPRS_X () "anais" "anaˈis" 155
NPRS_X () "ancelotti" "ɑ̃səlotˈi" 132 :LOAN it
NPRS_X () "ancenis" "ɑ̃sənˈi" 150
NPRS_X () "anciaux" "ɑ̃sjˈo" 165
NPRS_X () "andernos-les-bains" "ɑ̃dɛʁnoslebˈɛ̃" 170
NPRS_X () "anderson" "ɑ̃dɛʁsˈɔn" 116 :LOAN en
NPRS_X () "andes" "ˈɑ̃d" 135
NPRS_X () "andorre" "ɑ̃dˈɔʁ" 132
NPRS_X () "andre" "ˈɑ̃dʁ" 125 :LOAN de
NPRS_X () "andrea" "ɑ̃dʁˈa" 117 :LOAN de
NPRS_X () "andreas" "ɑ̃dʁˈa" 125 :LOAN de
NPRS_X () "andres" "ˈɑ̃dʁ" 136 :LOAN de
NPRS_X () "andrew" "ɑ̃dʁˈu" 111 :LOAN en
NPRS_X () "andrews" "ɑ̃dʁˈuz" 130 :LOAN en
NPRS_X () "andré" "ɑ̃dʁˈe" 101
NPRS_X () "andre" "ɑ̃dʁˈe" 126
NPRS_X () "andréa" "ɑ̃dʁeˈa" 138
NPRS_X () "andrea" "ɑ̃dʁeˈa" 163
NPRS_X () "andrée" "ɑ̃dʁˈe" 132
NPRS_X () "andree" "ɑ̃dʁˈe" 157
NPRS_X () "andrésy" "ɑ̃dʁezˈi" 164
NPRS_X () "andresy" "ɑ̃dʁezˈi" 189
NPRS_X () "andrézieux-bouthéon" "ɑ̃dʁezjøbuteˈɔ̃" 171
NPRS_X () "andrezieux-boutheon" "ɑ̃dʁezjøbuteˈɔ̃" 196
NPRS_X () "andy" "ɑ̃ndˈi" 115
NPRS_X () "angela" "ɑ̃ʒelˈa" 117
NPRS_X () "angelina" "ɑ̃ʒəlinˈa" 129
NPRS_X () "angers" "ɑ̃ʒˈe" 113
NPRS_X () "angkor" "ɑ̃ɡkˈɔʁ" 142
NPRS_X () "anglet" "ɑ̃ɡlˈɛ" 141
NPRS_X () "angleterre" "ɑ̃ɡlətˈɛʁ" 150
NPRS_X () "angola" "ɑ̃ɡolˈa" 127
NPRS_X () "angoulême" "ɑ̃ɡulˈɛm" 126
NPRS_X () "angouleme" "ɑ̃ɡulˈɛm" 151
NPRS_X () "angres" "ˈɑ̃ɡʁ" 176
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
NPRS_X () "ankara" "ɑ̃kaʁˈa" 131
NPRS_X () "ann" "ˈan" 123
NPRS_X () "anna" "anˈa" 111
NPRS_X () "annaba" "anabˈa" 139
NPRS_X () "annabelle" "anabˈɛl" 137
NPRS_X () "annalise" "analˈiz" 156
NPRS_X () "annay" "anˈɛ" 171
NPRS_X () "anne" "ˈan" 102
NPRS_X () "annecy" "ansˈi" 123
NPRS_X () "annecy-le-vieux" "ansˈi#lˈɛ#vjˈø" 163
NPRS_X () "annemasse" "anəmˈas" 142
NPRS_X () "annette" "anˈɛt" 167
NPRS_X () "annezin" "anzˈɛ̃" 175
NPRS_X () "annick" "anˈik" 134
NPRS_X () "annie" "anˈi" 116
NPRS_X () "anniviers" "anivjˈe" 150
NPRS_X () "annoeullin" "anœlˈɛ̃" 170
NPRS_X () "annonay" "anɔnˈɛ" 145
NPRS_X () "anny" "anˈi" 153
NPRS_X () "anouk" "anˈuk" 144
NPRS_X () "anse" "ˈɑ̃s" 143
NPRS_X () "antananarivo" "ɑ̃tananaʁivˈo" 141
NPRS_X () "antarctique" "ɑ̃taʁktˈik" 173
NPRS_X () "anthony" "ɑ̃tɔnˈi" 113
NPRS_X () "antibes" "ɑ̃tˈib" 127
NPRS_X () "antigone" "ɑ̃tiɡˈon" 138
NPRS_X () "antigua" "ɑ̃tiɡˈa" 144
NPRS_X () "antilles" "ɑ̃tˈij" 120
NPRS_X () "antoine" "ɑ̃twˈan" 104
NPRS_X () "antoinette" "ɑ̃twanˈɛt" 127
NPRS_X () "antonia" "ɑ̃tonjˈa" 136 :LOAN de
NPRS_X () "antonin" "ɑ̃tɔnˈɛ̃" 142
NPRS_X () "antonio" "ɑ̃tɔnjˈo" 112 :LOAN it
NPRS_X () "antony" "ɑ̃tɔnˈi" 136
NPRS_X () "anvers" "ɑ̃vˈɛʁs" 118
NPRS_X () "anzin" "ɑ̃zˈɛ̃" 153
NPRS_X () "apolline" "apɔlˈin" 149
NPRS_X () "apples" "ˈapl" 157
NPRS_X () "apt" "ˈapt" 168
NPRS_X () "aquarius" "akwaʁjˈys" 145
NPRS_X () "aquitaine" "akitˈɛn" 118
NPRS_X () "aragon" "aʁaɡˈɔ̃" 126
NPRS_X () "aramon" "aʁamˈɔ̃" 179
NPRS_X () "arbois" "aʁbwˈa" 168
NPRS_X () "arcachon" "aʁkaʃˈɔ̃" 134
NPRS_X () "arcadia" "aʁkadjˈa" 146
NPRS_X () "archambault" "aʁʃɑ̃bˈo" 139
NPRS_X () "arcueil" "aʁkˈœj" 146
NPRS_X () "ardennes" "aʁdˈɛn" 125
NPRS_X () "ardon" "aʁdˈɔ̃" 157
NPRS_X () "ardres" "ˈaʁdʁ" 155
NPRS_X () "argeles" "aʁʒˈɛl" 165
NPRS_X () "argentan" "aʁʒɑ̃tˈɑ̃" 148
NPRS_X () "argenteuil" "aʁʒɑ̃tˈœj" 132
NPRS_X () "argentine" "aʁʒɑ̃tˈin" 157
NPRS_X () "argenton-sur-creuse" "aʁʒɑ̃tɔ̃syʁkʁˈøz" 177
NPRS_X () "argentré-du-plessis" "aʁʒɑ̃tʁˈe#dˈy#plɛsˈi" 179
NPRS_X () "argentre-du-plessis" "aʁʒɑ̃tʁˈe#dˈy#plɛsˈi" 204
NPRS_X () "argos" "aʁɡˈo" 139
NPRS_X () "argovie" "aʁɡovˈi" 150
NPRS_X () "ariane" "aʁjˈan" 123
NPRS_X () "aristote" "aʁistˈɔt" 125
NPRS_X () "arkansas" "aʁkɑ̃sˈa" 135 :LOAN en
NPRS_X () "arles" "ˈaʁl" 123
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
NPRS_X () "arnage" "aʁnˈaʒ" 167
NPRS_X () "arnaud" "aʁnˈo" 113
NPRS_X () "arnaude" "aʁnˈod" 173
NPRS_X () "arnhem" "aʁnˈɛm" 151
NPRS_X () "arno" "aʁnˈo" 136 :LOAN de
NPRS_X () "arnold" "aʁnˈɔld" 121 :LOAN de
NPRS_X () "arnould" "aʁnˈul" 144
NPRS_X () "arnouville" "aʁnuvˈil" 161
NPRS_X () "arpajon" "aʁpaʒˈɔ̃" 151
NPRS_X () "arpajon-sur-cère" "aʁpaʒɔ̃syʁsˈɛʁ" 176
NPRS_X () "arpajon-sur-cere" "aʁpaʒɔ̃syʁsˈɛʁ" 201
NPRS_X () "arques" "ˈaʁk" 149
NPRS_X () "arradon" "aʁadˈɔ̃" 169
NPRS_X () "arras" "aʁˈas" 124
NPRS_X () "ars-sur-moselle" "ˈaʁ#sˈyʁ#mɔzˈɛl" 177
NPRS_X () "arsenault" "aʁsənˈo" 145
NPRS_X () "arthur" "aʁtˈyʁ" 109
NPRS_X () "artigues-près-bordeaux" "aʁtˈiɡ#pʁˈɛ#bɔʁdˈo" 175
NPRS_X () "artigues-pres-bordeaux" "aʁtˈiɡ#pʁˈɛ#bɔʁdˈo" 200
NPRS_X () "artois" "aʁtwˈa" 128
NPRS_X () "artur" "aʁtˈyʁ" 136 :LOAN de
NPRS_X () "arturo" "aʁtyʁˈo" 131 :LOAN it
NPRS_X () "aruba" "aʁybˈa" 147
NPRS_X () "arve" "ˈaʁv" 150
NPRS_X () "arzier" "aʁzjˈe" 157
NPRS_X () "arès" "aʁˈɛs" 143
NPRS_X () "ares" "aʁˈɛs" 168
NPRS_X () "asgard" "asɡˈaʁ" 149
NPRS_X () "asher" "aʃˈe" 143
NPRS_X () "ashley" "aʃlˈɛ" 121 :LOAN en
NPRS_X () "ashton" "aʃtˈɔ̃" 127 :LOAN en
NPRS_X () "asia" "azjˈa" 128 :LOAN en
NPRS_X () "asie" "azˈi" 103
NPRS_X () "asnières-sur-seine" "anjɛʁsyʁsˈɛn" 149
NPRS_X () "asnieres-sur-seine" "anjɛʁsyʁsˈɛn" 174
NPRS_X () "asselin" "asəlˈɛ̃" 144
NPRS_X () "assia" "asjˈa" 147
NPRS_X () "astana" "astanˈa" 140
NPRS_X () "aston" "astˈɔ̃" 128 :LOAN en
NPRS_X () "astrid" "astʁˈid" 130
NPRS_X () "astérix" "asteʁˈiks" 125
NPRS_X () "asterix" "asteʁˈiks" 150
NPRS_X () "atalanta" "atalɑ̃tˈa" 140 :LOAN it
NPRS_X () "athena" "atənˈa" 143
NPRS_X () "athis-mons" "atismˈɔ̃s" 159
NPRS_X () "athènes" "atˈɛn" 116
NPRS_X () "athenes" "atˈɛn" 141
NPRS_X () "atlanta" "atlɑ̃tˈa" 120 :LOAN en
NPRS_X () "atlantique" "atlɑ̃tˈik" 150
NPRS_X () "atlantis" "atlɑ̃tˈi" 133
NPRS_X () "attalens" "atalˈɑ̃" 157
NPRS_X () "aubagne" "obˈaɲ" 138
NPRS_X () "aubenas" "obənˈa" 144
NPRS_X () "auberchicourt" "obɛʁʃikˈuʁ" 178
NPRS_X () "aubergenville" "obɛʁʒɑ̃vˈil" 161
NPRS_X () "aubert" "obˈɛʁ" 130
NPRS_X () "aubervilliers" "obɛʁviljˈe" 131
NPRS_X () "aubevoye" "obəvwˈa" 178
NPRS_X () "aubignan" "obiɲˈɑ̃" 172
NPRS_X () "aubigny-sur-nère" "obiɲisyʁnˈɛʁ" 175
NPRS_X () "aubigny-sur-nere" "obiɲisyʁnˈɛʁ" 200
NPRS_X () "aubin" "obˈɛ̃" 129
NPRS_X () "aubière" "objˈɛʁ" 161
NPRS_X () "aubiere" "objˈɛʁ" 186
NPRS_X () "aubonne" "obˈɔn" 156
NPRS_X () "aubry" "obʁˈi" 125
NPRS_X () "aubusson" "obysˈɔ̃" 161
NPRS_X () "auby" "obˈi" 163
NPRS_X () "aucamville" "okɑ̃vˈil" 169
NPRS_X () "auch" "ˈɔʃ" 150
NPRS_X () "auchan" "oʃˈɑ̃" 127
NPRS_X () "auchel" "oʃˈɛl" 165
NPRS_X () "auchy-les-mines" "oʃilemˈin" 178
NPRS_X () "aude" "ˈod" 120
NPRS_X () "audenge" "ˈodənʒ" 168
NPRS_X () "audet" "odˈɛ" 150
NPRS_X () "audi" "odˈi" 118 :LOAN de
NPRS_X () "audincourt" "odɛ̃kˈuʁ" 156
NPRS_X () "audrey" "odʁˈɛ" 119
NPRS_X () "audruicq" "odʁɥˈik" 172
NPRS_X () "audun-le-tiche" "odˈœ̃#lˈɛ#tˈiʃ" 176
NPRS_X () "auger" "oʒˈe" 137
NPRS_X () "auguste" "oɡˈyst" 132
NPRS_X () "auguste raynaud" "oɡˈyst ʁenˈo" 175
NPRS_X () "augustin" "oɡystˈɛ̃" 138
NPRS_X () "augustine" "oɡystˈin" 137 :LOAN en
NPRS_X () "aulnat" "onˈa" 176
NPRS_X () "aulnay-sous-bois" "onɛsubwˈa" 149
NPRS_X () "aulnoy-lez-valenciennes" "olnwˈa#lˈe#valɑ̃sjˈɛn" 172
NPRS_X () "aulnoye-aymeries" "ˈonwaj#ɛməʁˈi" 171
NPRS_X () "auneau" "onˈo" 165
NPRS_X () "auray" "oʁˈe" 142
NPRS_X () "aurec-sur-loire" "oʁəksyʁlwˈaʁ" 177
NPRS_X () "aureilhan" "oʁɛjˈan" 167
NPRS_X () "aurillac" "oʁijˈak" 136
NPRS_X () "auriol" "ɔʁjˈɔl" 146
NPRS_X () "aurore" "oʁˈɔʁ" 148
NPRS_X () "aurélie" "ɔʁelˈi" 123
NPRS_X () "aurelie" "ɔʁelˈi" 148
NPRS_X () "aurélien" "oʁeljˈɛ̃" 130
NPRS_X () "aurelien" "oʁeljˈɛ̃" 155
NPRS_X () "auschwitz" "oʃwˈits" 128
NPRS_X () "aussillon" "osijˈɔ̃" 173
NPRS_X () "aussonne" "osˈɔn" 171
NPRS_X () "austen" "ostˈɛn" 138 :LOAN en
NPRS_X () "austin" "ostˈin" 119 :LOAN en
NPRS_X () "australie" "ostʁalˈi" 106
NPRS_X () "auterive" "otəʁˈiv" 163
NPRS_X () "autriche" "otʁˈiʃ" 108
NPRS_X () "autun" "otˈœ̃" 135
NPRS_X () "auvergne" "ovˈɛʁɲ" 146
NPRS_X () "auvernier" "ovɛʁnjˈe" 157
NPRS_X () "auvers-sur-oise" "ovɛʁsyʁwˈaz" 174
NPRS_X () "auxerre" "osˈɛʁ" 125
NPRS_X () "auxonne" "osˈɔn" 151
NPRS_X () "avallon" "avalˈɔ̃" 144
NPRS_X () "avalon" "avalˈɔ̃" 142
NPRS_X () "avenches" "avˈɑ̃ʃ" 150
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
NPRS_X () "ay" "ˈɛ" 132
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
NPRS_X () "baccarat" "bakaʁˈa" 152
NPRS_X () "badel" "badˈɛl" 164
NPRS_X () "bagdad" "baɡdˈad" 123
NPRS_X () "bagnes" "bˈaɲ" 155
NPRS_X () "bagneux" "baɲˈø" 145
NPRS_X () "bagnolet" "baɲɔlˈɛ" 141
NPRS_X () "bagnols-sur-cèze" "baɲɔlsyʁsˈɛz" 164
NPRS_X () "bagnols-sur-ceze" "baɲɔlsyʁsˈɛz" 189
NPRS_X () "bagnères-de-bigorre" "baɲɛʁdəbiɡˈɔʁ" 171
NPRS_X () "bagneres-de-bigorre" "baɲɛʁdəbiɡˈɔʁ" 196
NPRS_X () "bah" "bˈa" 173
NPRS_X () "bahamas" "baamˈa" 129
NPRS_X () "bahia" "bajˈa" 135
NPRS_X () "bahon" "baˈɔ̃" 173
NPRS_X () "bahrain" "baʁˈɛ̃" 150
NPRS_X () "baillargues" "bajˈaʁɡ" 168
NPRS_X () "baille" "bˈaj" 169
NPRS_X () "bailleul" "bajˈœl" 143
NPRS_X () "bailly" "bɛjˈi" 131
NPRS_X () "bain-de-bretagne" "bɛ̃dəbʁətˈaɲ" 175
NPRS_X () "baird" "bˈɛʁ" 137 :LOAN en
NPRS_X () "baisieux" "bɛzjˈø" 165
NPRS_X () "balaruc-les-bains" "balaʁˈyk#lˈɛ#bˈɛ̃" 175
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
NPRS_X () "bandol" "bɑ̃dˈɔl" 146
NPRS_X () "bangalore" "bɑ̃ɡalˈɔʁ" 141 :LOAN en
NPRS_X () "bangkok" "bɑ̃kˈɔk" 126
NPRS_X () "bangladesh" "bɑ̃ɡladˈɛ" 125
NPRS_X () "bangui" "bɑ̃ɡˈi" 135
NPRS_X () "bannalec" "banalˈɛk" 166
NPRS_X () "banyuls de la marenda" "banjˈyl dˈɛ lˈa maʁɑ̃dˈa" 177
NPRS_X () "bapaume" "bapˈom" 154
NPRS_X () "baptiste" "batˈist" 128
NPRS_X () "bar-le-duc" "baʁlədˈyk" 164
NPRS_X () "bar-sur-aube" "bˈaʁ#sˈyʁ#ˈob" 177
NPRS_X () "barbara" "baʁbaʁˈa" 124
NPRS_X () "barbe" "bˈaʁb" 173
NPRS_X () "barberaz" "baʁbeʁˈa" 177
NPRS_X () "barbey" "baʁbˈɛ" 145
NPRS_X () "barbezieux-saint-hilaire" "baʁbɛzjˈø#sˈɛ̃#ilˈɛʁ" 177
NPRS_X () "barbier" "baʁbjˈe" 143
NPRS_X () "barbieux" "baʁbjˈø" 172
NPRS_X () "barcelona" "baʁsəlonˈa" 132 :LOAN en
NPRS_X () "barcelone" "baʁsəlˈɔn" 107
NPRS_X () "bardella" "baʁdɛlˈa" 150
NPRS_X () "bardot" "baʁdˈo" 142
NPRS_X () "barentin" "baʁɛ̃tˈɛ̃" 155
NPRS_X () "barillon" "baʁijˈɔ̃" 170
NPRS_X () "barlin" "baʁlˈɛ̃" 170
NPRS_X () "barlow" "baʁlˈo" 138 :LOAN en
NPRS_X () "barman" "baʁmˈan" 159
NPRS_X () "barnes" "bˈaʁn" 127 :LOAN en
NPRS_X () "barnier" "baʁnjˈe" 144
NPRS_X () "baron" "baʁˈɔ̃" 173
NPRS_X () "barr" "bˈaʁ" 146
NPRS_X () "barre" "bˈaʁ" 173
NPRS_X () "barry" "baʁˈi" 118
NPRS_X () "barrymore" "baʁimˈɔʁ" 148
NPRS_X () "barth" "bˈaʁt" 134 :LOAN de
NPRS_X () "barthelemy" "baʁtɛləmˈi" 152
NPRS_X () "bartoli" "baʁtolˈi" 138 :LOAN it
NPRS_X () "baruch" "baʁˈyʃ" 151
NPRS_X () "basile" "bazˈil" 131
NPRS_X () "basse-goulaine" "bˈas#ɡulˈɛn" 172
NPRS_X () "basse-nendaz" "bˈas#nɑ̃dˈa" 156
NPRS_X () "bassecourt" "basəkˈuʁ" 156
NPRS_X () "bassens" "basˈɑ̃" 160
NPRS_X () "bastia" "bastjˈa" 118
NPRS_X () "bastien" "bastjˈɛ̃" 128
NPRS_X () "bastille" "bastˈij" 139
NPRS_X () "bastin" "bastˈɛ̃" 157
NPRS_X () "batavia" "batavjˈa" 147
NPRS_X () "bathurst" "batˈœʁst" 140
NPRS_X () "baud" "bˈo" 177
NPRS_X () "baudelaire" "bodlˈɛʁ" 128
NPRS_X () "baudouin" "bodwˈɛ̃" 131
NPRS_X () "baudoux" "bodˈu" 163
NPRS_X () "baudry" "bodʁˈi" 143
NPRS_X () "bauduin" "bodɥˈɛ̃" 162
NPRS_X () "baume-les-dames" "bˈom#lˈɛ#dˈam" 176
NPRS_X () "bauvin" "bovˈɛ̃" 172
NPRS_X () "bauwens" "bowˈɑ̃" 161
NPRS_X () "bavans" "bavˈɑ̃" 178
NPRS_X () "bavaud" "bavˈo" 173
NPRS_X () "bavilliers" "baviljˈe" 172
NPRS_X () "bavière" "bavjˈɛʁ" 124
NPRS_X () "baviere" "bavjˈɛʁ" 149
NPRS_X () "bavois" "bavwˈa" 157
NPRS_X () "baxter" "bakstˈe" 133 :LOAN en
NPRS_X () "bayeux" "bajˈø" 134
NPRS_X () "bayonne" "bajˈɔn" 122
NPRS_X () "bayrou" "bajʁˈu" 121
NPRS_X () "bazas" "bazˈa" 153
NPRS_X () "bazin" "bazˈɛ̃" 136
NPRS_X () "beaconsfield" "beakɔ̃sfjˈɛl" 157
NPRS_X () "beatrice" "beatʁˈis" 138 :LOAN it
NPRS_X () "beatriz" "beatʁˈiz" 149
NPRS_X () "beaucaire" "bokˈɛʁ" 140
NPRS_X () "beauchamp" "boʃˈɑ̃" 137
NPRS_X () "beaucourt" "bokˈuʁ" 158
NPRS_X () "beaucouzé" "bokuzˈe" 169
NPRS_X () "beaucouze" "bokuzˈe" 194
NPRS_X () "beaudoin" "bodwˈɛ̃" 143
NPRS_X () "beaudry" "bodʁˈi" 149
NPRS_X () "beaufort-en-vallée" "bofɔʁɑ̃valˈe" 176
NPRS_X () "beaufort-en-vallee" "bofɔʁɑ̃valˈe" 201
NPRS_X () "beaugency" "boʒɑ̃sˈi" 154
NPRS_X () "beaujean" "boʒˈɑ̃" 173
NPRS_X () "beaulieu" "boljˈø" 124
NPRS_X () "beaumont" "bomˈɔ̃" 124
NPRS_X () "beaumont-sur-oise" "bomɔ̃syʁwˈaz" 171
NPRS_X () "beaune" "bˈon" 130
NPRS_X () "beaupréau" "bopʁeˈo" 160
NPRS_X () "beaupreau" "bopʁeˈo" 185
NPRS_X () "beaurains" "boʁˈɛ̃" 174
NPRS_X () "beauregard" "boʁəɡˈaʁ" 135
NPRS_X () "beaurepaire" "boʁəpˈɛʁ" 150
NPRS_X () "beausoleil" "bosɔlˈɛj" 149
NPRS_X () "beauvais" "bovˈɛ" 146
NPRS_X () "beauvoir" "bowˈaʁ" 134
NPRS_X () "beauzelle" "bozˈɛl" 169
NPRS_X () "becker" "bekˈɛʁ" 128 :LOAN de
NPRS_X () "beckham" "bɛkˈam" 130 :LOAN en
NPRS_X () "becky" "bekˈi" 135 :LOAN en
NPRS_X () "bedford" "bedfˈɔʁ" 135 :LOAN en
NPRS_X () "beethoven" "betɔvˈɛn" 123 :LOAN de
NPRS_X () "begnins" "beɲˈɛ̃" 157
NPRS_X () "beguin" "bəɡˈɛ̃" 160
NPRS_X () "behren-lès-forbach" "beʁˈɛn#lˈɛ#fɔʁbˈak" 170
NPRS_X () "behren-les-forbach" "beʁˈɛn#lˈɛ#fɔʁbˈak" 195
NPRS_X () "beijing" "bɛʒˈiŋ" 133 :LOAN en
NPRS_X () "bel-air" "bɛlˈɛʁ" 157
NPRS_X () "belfast" "bɛlfˈast" 134 :LOAN en
NPRS_X () "belfaux" "bɛlfˈo" 157
NPRS_X () "belfort" "bɛlfˈɔʁ" 126
NPRS_X () "belgique" "bɛlʒˈik" 142
NPRS_X () "belgium" "bɛlʒjˈɔm" 130 :LOAN en
NPRS_X () "belgrade" "bɛlɡʁˈad" 129
NPRS_X () "belize" "bəlˈiz" 145
NPRS_X () "bellac" "belˈak" 160
NPRS_X () "belle de mai" "bˈɛl dˈɛ mˈɛ" 167
NPRS_X () "bellegarde" "bɛləɡˈaʁd" 142
NPRS_X () "bellegarde-sur-valserine" "bɛləɡˈaʁd#sˈyʁ#valsəʁˈin" 169
NPRS_X () "bellerive-sur-allier" "bɛlʁivsyʁaljˈe" 172
NPRS_X () "belleu" "bɛlˈø" 179
NPRS_X () "belleville" "bɛlvˈil" 131
NPRS_X () "bellevue" "bɛlvˈy" 134
NPRS_X () "belley" "bəlˈɛ" 145
NPRS_X () "bellignat" "beliɲˈa" 179
NPRS_X () "belmondo" "bɛlmɔ̃dˈo" 139
NPRS_X () "belmont" "bɛlmˈɔ̃" 139 :LOAN en
NPRS_X () "belmont-sur-lausanne" "bɛlmˈɔ̃#sˈyʁ#lɔzˈan" 156
NPRS_X () "belsunce" "bɛlsˈœ̃s" 159
NPRS_X () "ben" "bˈɛn" 99
NPRS_X () "benard" "bənˈaʁ" 159
NPRS_X () "benghazi" "bɛ̃ɡazˈi" 139 :LOAN en
NPRS_X () "benin" "bɛnˈɛ̃" 142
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
NPRS_X () "bergues" "bˈɛʁɡ" 148
NPRS_X () "berkeley" "bɛʁkəlˈɛ" 128 :LOAN en
NPRS_X () "berlin" "bɛʁlˈɛ̃" 115
NPRS_X () "berlioz" "bɛʁliˈo" 138
NPRS_X () "bernadette" "bɛʁnadˈɛt" 128
NPRS_X () "bernard" "bɛʁnˈaʁ" 100
NPRS_X () "bernardo" "bɛʁnaʁdˈo" 127 :LOAN it
NPRS_X () "bernay" "bɛʁnˈɛ" 147
NPRS_X () "berne" "bˈɛʁn" 136
NPRS_X () "bernex" "bɛʁnˈɛ" 150
NPRS_X () "bernier" "bɛʁnjˈe" 127
NPRS_X () "berolle" "bəʁˈɔl" 157
NPRS_X () "berre-l'étang" "bˈɛʁ#letˈɑ̃" 167
NPRS_X () "berre-l'etang" "bˈɛʁ#letˈɑ̃" 192
NPRS_X () "berset" "bɛʁsˈɛ" 150
NPRS_X () "berthe" "bˈɛʁt" 151
NPRS_X () "berthelot" "bɛʁtəlˈo" 139
NPRS_X () "bertin" "bɛʁtˈɛ̃" 134
NPRS_X () "bertrand" "bɛʁtʁˈɑ̃" 110
NPRS_X () "besançon" "bəzɑ̃sˈɔ̃" 120
NPRS_X () "besancon" "bəzɑ̃sˈɔ̃" 145
NPRS_X () "besençon" "bəzɑ̃sˈɔ̃" 173
NPRS_X () "besencon" "bəzɑ̃sˈɔ̃" 198
NPRS_X () "besnard" "benˈaʁ" 150
NPRS_X () "bessan" "besˈɑ̃" 168
NPRS_X () "bessancourt" "besɑ̃kˈuʁ" 167
NPRS_X () "besse" "bˈɛs" 142
NPRS_X () "besson" "bɛsˈɔ̃" 143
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
NPRS_X () "bex" "bˈe" 150
NPRS_X () "beynes" "bˈɛn" 165
NPRS_X () "beynost" "bɛnˈɔst" 168
NPRS_X () "beyoncé" "bɛjɔ̃sˈe" 123 :LOAN en
NPRS_X () "beyrouth" "bɛʁˈut" 123
NPRS_X () "bezons" "bəzˈɔ̃" 149
NPRS_X () "bezos" "bezˈo" 139 :LOAN en
NPRS_X () "bhoutan" "butˈɑ̃" 143
NPRS_X () "biache-saint-vaast" "bjˈaʃ#sˈɛ̃#vˈast" 179
NPRS_X () "biarritz" "bjaʁˈits" 127
NPRS_X () "bidart" "bidˈaʁ" 155
NPRS_X () "biden" "bidˈɛn" 133 :LOAN en
NPRS_X () "bienne" "bjˈɛn" 143
NPRS_X () "biganos" "biɡanˈo" 159
NPRS_X () "bigot" "biɡˈo" 152
NPRS_X () "bihorel" "bioʁˈɛl" 169
NPRS_X () "bilal" "bilˈal" 138
NPRS_X () "bilbao" "bilbaˈo" 134
NPRS_X () "billom" "bijˈɔ̃" 166
NPRS_X () "billy-berclau" "bijˈi#bɛʁklˈo" 179
NPRS_X () "billy-montigny" "bijˈi#mɔ̃tiɲˈi" 172
NPRS_X () "billère" "bijˈɛʁ" 165
NPRS_X () "billere" "bijˈɛʁ" 190
NPRS_X () "bilodeau" "bilodˈo" 150
NPRS_X () "binoche" "binˈɔʃ" 150
NPRS_X () "biot" "bjˈo" 142
NPRS_X () "birmingham" "biʁmɛ̃ɡˈam" 130 :LOAN en
NPRS_X () "biscarrosse" "biskaʁˈɔs" 157
NPRS_X () "bischwiller" "biskʰwilˈe" 162
NPRS_X () "bismarck" "bismˈaʁk" 130 :LOAN de
NPRS_X () "bissau" "bisˈo" 137
NPRS_X () "bisson" "bisˈɔ̃" 145
NPRS_X () "bitche" "bˈitʃ" 148
NPRS_X () "bizanos" "bizanˈo" 172
NPRS_X () "bizet" "bizˈɛ" 146
NPRS_X () "bière" "bjˈɛʁ" 157
NPRS_X () "biere" "bjˈɛʁ" 182
NPRS_X () "bièvres" "bjˈɛvʁ" 164
NPRS_X () "bievres" "bjˈɛvʁ" 189
NPRS_X () "biélorussie" "bjeloʁysˈi" 128
NPRS_X () "bielorussie" "bjeloʁysˈi" 153
NPRS_X () "blackburn" "blakbˈyʁn" 136 :LOAN en
NPRS_X () "blagnac" "blaɲˈak" 140
NPRS_X () "blain" "blˈɛ̃" 143
NPRS_X () "blaine" "blˈɛn" 139 :LOAN en
NPRS_X () "blainville-sur-orne" "blɛ̃vˈil#sˈyʁ#ˈɔʁn" 178
NPRS_X () "blais" "blˈɛ" 138
NPRS_X () "blaise" "blˈɛz" 132
NPRS_X () "blanc" "blˈɑ̃" 120
NPRS_X () "blanchard" "blɑ̃ʃˈaʁ" 131
NPRS_X () "blanchet" "blɑ̃ʃˈɛ" 155
NPRS_X () "blanchette" "blɑ̃ʃˈɛtə" 149
NPRS_X () "blanquefort" "blɑ̃kfˈɔʁ" 153
NPRS_X () "blanzat" "blɑ̃zˈa" 173
NPRS_X () "blanzy" "blɑ̃zˈi" 160
NPRS_X () "blaye" "blˈaj" 145
NPRS_X () "blendecques" "blɑ̃dˈɛk" 177
NPRS_X () "blin" "blˈɛ̃" 147
NPRS_X () "blois" "blwˈa" 124
NPRS_X () "blonay" "blonˈɛ" 156
NPRS_X () "blondel" "blɔ̃dˈɛl" 139
NPRS_X () "blondiau" "blɔ̃djˈo" 173
NPRS_X () "bloomberg" "bloɔ̃bˈɛʁɡ" 135 :LOAN en
NPRS_X () "blot" "blˈo" 154
NPRS_X () "blouin" "bluˈɛ̃" 149
NPRS_X () "blécherette" "bleʃəʁˈɛt" 156
NPRS_X () "blecherette" "bleʃəʁˈɛt" 181
NPRS_X () "blénod-lès-pont-à-mousson" "blenˈo#lˈɛ#pˈɔ̃#ˈa#musˈɔ̃" 177
NPRS_X () "blenod-les-pont-a-mousson" "blenˈo#lˈɛ#pˈɔ̃#ˈa#musˈɔ̃" 202
NPRS_X () "bléré" "bleʁˈe" 170
NPRS_X () "blere" "bleʁˈe" 195
NPRS_X () "bobigny" "bobiɲˈi" 131
NPRS_X () "bochud" "boʃˈyd" 173
NPRS_X () "bocuse" "bokˈyz" 147
NPRS_X () "bodart" "bodˈaʁ" 156
NPRS_X () "bodin" "bodˈɛ̃" 141
NPRS_X () "boechat" "boøʃˈa" 173
NPRS_X () "bogaert" "boɡaˈɛʁ" 156
NPRS_X () "bogotá" "boɡotˈa" 150
NPRS_X () "bogota" "boɡotˈa" 175
NPRS_X () "bohain-en-vermandois" "bɔɛ̃ɑ̃vɛʁmɑ̃dwˈa" 175
NPRS_X () "boichat" "bwaʃˈa" 173
NPRS_X () "boillat" "bwajˈa" 173
NPRS_X () "boily" "bwalˈi" 164
NPRS_X () "bois-colombes" "bwakɔlˈɔ̃b" 161
NPRS_X () "bois-d'arcy" "bwˈa#daʁsˈi" 167
NPRS_X () "bois-guillaume" "bwaɡijˈom" 167
NPRS_X () "bois-le-roi" "bwaləʁwˈa" 176
NPRS_X () "boissise-le-roi" "bwasˈiz#lˈɛ#ʁwˈa" 179
NPRS_X () "boissy-saint-léger" "bwasisɛ̃leɡˈe" 166
NPRS_X () "boissy-saint-leger" "bwasisɛ̃leɡˈe" 191
NPRS_X () "boisvert" "bwasvˈɛʁ" 146
NPRS_X () "boivin" "bwavˈɛ̃" 140
NPRS_X () "bolbec" "bɔlbˈɛk" 159
NPRS_X () "bolduc" "bɔldˈyk" 173
NPRS_X () "bolivie" "bɔlivˈi" 127
NPRS_X () "bollywood" "bɔliwɔˈɔd" 138 :LOAN en
NPRS_X () "bollène" "bolˈɛn" 152
NPRS_X () "bollene" "bolˈɛn" 177
NPRS_X () "bologne" "bɔlˈɔɲ" 127
NPRS_X () "bolton" "bɔltˈɔ̃" 133 :LOAN en
NPRS_X () "bombay" "bɔ̃bˈɛ" 131
NPRS_X () "bompas" "bɔ̃pˈa" 166
NPRS_X () "bon-encontre" "bɔ̃ɑ̃kˈɔ̃tʁ" 175
NPRS_X () "bon-secours" "bɔ̃səkˈuʁ" 169
NPRS_X () "bonaparte" "bɔnapˈaʁt" 120
NPRS_X () "bonchamp-lès-laval" "bɔ̃ʃɑ̃lɛlavˈal" 177
NPRS_X () "bonchamp-les-laval" "bɔ̃ʃɑ̃lɛlavˈal" 202
NPRS_X () "boncourt" "bɔ̃kˈuʁ" 157
NPRS_X () "bondoufle" "bɔ̃dˈufl" 160
NPRS_X () "bondues" "bɔ̃dˈy" 162
NPRS_X () "bondy" "bɔ̃dˈi" 135
NPRS_X () "bonneau" "bonˈo" 144
NPRS_X () "bonnet" "bɔnˈɛ" 134
NPRS_X () "bonneuil-sur-marne" "bɔnœjsyʁmˈaʁn" 164
NPRS_X () "bonneval" "bɔnvˈal" 145
NPRS_X () "bonneveine" "bɔnəvˈɛn" 173
NPRS_X () "bonneville" "bɔnvˈil" 143
NPRS_X () "bonnin" "bonˈɛ̃" 156
NPRS_X () "bonnières-sur-seine" "bonjˈɛʁ#sˈyʁ#sˈɛn" 179
NPRS_X () "bonnieres-sur-seine" "bonjˈɛʁ#sˈyʁ#sˈɛn" 204
NPRS_X () "bonnétable" "bɔnɛtˈabl" 174
NPRS_X () "bonnetable" "bɔnɛtˈabl" 199
NPRS_X () "bons-en-chablais" "bɔ̃ɑ̃ʃablˈɛ" 179
NPRS_X () "bonvin" "bɔ̃vˈɛ̃" 173
NPRS_X () "bonvini" "bɔ̃vinˈi" 173
NPRS_X () "boone" "bˈun" 134 :LOAN en
NPRS_X () "bordeaux" "bɔʁdˈo" 119
NPRS_X () "borel" "bɔʁˈɛl" 142
NPRS_X () "borgia" "bɔʁŋjˈa" 133 :LOAN it
NPRS_X () "boris" "bɔʁˈi" 120
NPRS_X () "bormes-les-mimosas" "bɔʁmlemimozˈa" 174
NPRS_X () "bosch" "bˈɔʃ" 125 :LOAN de
NPRS_X () "bosnie-herzégovine" "bɔsnˈi#ɛʁzeɡovˈin" 173
NPRS_X () "bosnie-herzegovine" "bɔsnˈi#ɛʁzeɡovˈin" 198
NPRS_X () "botox" "botˈɔks" 143
NPRS_X () "botswana" "bɔtswanˈa" 139
NPRS_X () "bottens" "botˈɑ̃" 157
NPRS_X () "botteron" "botəʁˈɔ̃" 173
NPRS_X () "bouaye" "buˈɛj" 173
NPRS_X () "bouc-bel-air" "bukbɛlˈeʁ" 168
NPRS_X () "boucau" "bukˈo" 156
NPRS_X () "bouchain" "buʃˈɛ̃" 156
NPRS_X () "bouchard" "buʃˈaʁ" 143
NPRS_X () "bouchat" "buʃˈa" 173
NPRS_X () "bouchemaine" "buʃəmˈɛn" 166
NPRS_X () "boucher" "buʃˈe" 145
NPRS_X () "bouchet" "buʃˈe" 141
NPRS_X () "bouchez" "buʃˈe" 173
NPRS_X () "boudart" "budˈaʁ" 173
NPRS_X () "boudreau" "budʁˈo" 148
NPRS_X () "boudry" "budʁˈi" 156
NPRS_X () "bouffémont" "bufemˈɔ̃" 176
NPRS_X () "bouffemont" "bufemˈɔ̃" 201
NPRS_X () "bougival" "buʒivˈal" 155
NPRS_X () "bouguenais" "buɡnˈɛ" 155
NPRS_X () "bouillargues" "bujˈaʁɡ" 176
NPRS_X () "bouillon" "bujˈɔ̃" 148
NPRS_X () "boulanger" "bulɑ̃ʒˈe" 146
NPRS_X () "boulay" "bulˈɛ" 137
NPRS_X () "boulay-moselle" "bulˈɛ#mɔzˈɛl" 178
NPRS_X () "boulogne" "bulˈɔɲ" 118
NPRS_X () "boulogne-billancourt" "bulɔɲbijɑ̃kˈuʁ" 146
NPRS_X () "boulogne-sur-mer" "bulɔɲsyʁmˈɛʁ" 155
NPRS_X () "bourbon-lancy" "buʁbˈɔ̃#lɑ̃sˈi" 176
NPRS_X () "bourbonnais" "buʁbɔnˈɛ" 138
NPRS_X () "bourbourg" "buʁbˈuʁ" 158
NPRS_X () "bourdon" "buʁdˈɔ̃" 154
NPRS_X () "bourg-de-péage" "buʁdəpeˈaʒ" 170
NPRS_X () "bourg-de-peage" "buʁdəpeˈaʒ" 195
NPRS_X () "bourg-en-bresse" "buʁkɑ̃bʁˈɛs" 155
NPRS_X () "bourg-la-reine" "buʁlaʁˈɛn" 164
NPRS_X () "bourg-lès-valence" "buʁlɛvalˈɑ̃s" 164
NPRS_X () "bourg-les-valence" "buʁlɛvalˈɑ̃s" 189
NPRS_X () "bourg-saint-andéol" "buʁsɛ̃tɑ̃deˈɔl" 172
NPRS_X () "bourg-saint-andeol" "buʁsɛ̃tɑ̃deˈɔl" 197
NPRS_X () "bourg-saint-maurice" "bˈuʁ#sˈɛ̃#mɔʁˈis" 172
NPRS_X () "bourgeois" "buʁʒwˈa" 142
NPRS_X () "bourges" "bˈuʁʒ" 150
NPRS_X () "bourgogne" "buʁɡˈɔɲ" 150
NPRS_X () "bourgueil" "buʁɡˈœj" 179
NPRS_X () "bourguignon" "buʁɡiɲˈɔ̃" 153
NPRS_X () "bourquard" "buʁkˈaʁ" 173
NPRS_X () "bourquin" "buʁkˈɛ̃" 156
NPRS_X () "bousbecque" "busbˈek" 176
NPRS_X () "bousquet" "buskˈe" 137
NPRS_X () "boussy-saint-antoine" "busisɛ̃tɑ̃twˈan" 174
NPRS_X () "boutin" "butˈɛ̃" 131
NPRS_X () "bouvet" "buvˈɛ" 158
NPRS_X () "bouvier" "buvjˈe" 147
NPRS_X () "bouxières-aux-dames" "buzjɛʁodˈam" 179
NPRS_X () "bouxieres-aux-dames" "buzjɛʁodˈam" 204
NPRS_X () "bouygues" "bwˈiɡ" 121
NPRS_X () "bouzonville" "buzɔ̃vˈil" 166
NPRS_X () "bovet" "bovˈɛ" 153
NPRS_X () "bovy" "bovˈi" 164
NPRS_X () "boyd" "bˈɔjd" 130 :LOAN en
NPRS_X () "boyer" "bwajˈe" 126
NPRS_X () "boé" "boˈe" 165
NPRS_X () "boe" "boˈe" 190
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
NPRS_X () "bray-dunes" "bʁˈɛ#dˈyn" 178
NPRS_X () "brazzaville" "bʁadzavˈij" 130
NPRS_X () "brebières" "bʁəbjˈɛʁ" 178
NPRS_X () "brebieres" "bʁəbjˈɛʁ" 203
NPRS_X () "brech" "bʁˈɛʃ" 177
NPRS_X () "breda" "bʁədˈa" 149
NPRS_X () "brel" "bʁˈɛl" 132
NPRS_X () "brennan" "bʁənˈɑ̃" 135 :LOAN en
NPRS_X () "bressuire" "bʁɛsɥˈiʁ" 151
NPRS_X () "brest" "bʁˈɛst" 114
NPRS_X () "bretagne" "bʁətˈaɲ" 99
NPRS_X () "breteuil" "bʁətˈœj" 144
NPRS_X () "breton" "bʁətˈɔ̃" 136
NPRS_X () "bretteville-sur-odon" "bʁɛtəvˈij#sˈyʁ#odˈɔ̃" 179
NPRS_X () "breuillet" "bʁøjˈɛ" 163
NPRS_X () "brian" "bʁajˈan" 112
NPRS_X () "briand" "bʁijˈɑ̃" 130
NPRS_X () "briançon" "bʁijɑ̃sˈɔ̃" 138
NPRS_X () "briancon" "bʁijɑ̃sˈɔ̃" 163
NPRS_X () "briare" "bʁijˈaʁ" 157
NPRS_X () "brice" "bʁˈis" 125
NPRS_X () "brichard" "bʁiʃˈaʁ" 173
NPRS_X () "bricquebec" "bʁikəbˈɛk" 166
NPRS_X () "bridget" "bʁidʒˈɛt" 135 :LOAN en
NPRS_X () "brie-comte-robert" "bʁikɔ̃tʁɔbˈɛʁ" 166
NPRS_X () "briec" "bʁjˈɛk" 166
NPRS_X () "brieuc" "bʁijˈœk" 132
NPRS_X () "briey" "bʁiˈɛ" 150
NPRS_X () "brigitte" "bʁiʒˈit" 119
NPRS_X () "brignais" "bʁiɲˈɛ" 158
NPRS_X () "brignoles" "bʁiɲˈɔl" 144
NPRS_X () "brigue" "bʁˈiɡ" 150
NPRS_X () "brindas" "bʁɛ̃dˈa" 173
NPRS_X () "brionne" "bʁijˈon" 159
NPRS_X () "brioude" "bʁijˈud" 150
NPRS_X () "brisbane" "bʁizbˈan" 133 :LOAN en
NPRS_X () "brisson" "bʁisˈɔ̃" 139
NPRS_X () "brittany" "bʁitanˈi" 134 :LOAN en
NPRS_X () "brive-la-gaillarde" "bʁivlaɡajˈaʁd" 154
NPRS_X () "brives-charensac" "bʁivʃaʁɑ̃sˈak" 178
NPRS_X () "broc" "bʁˈo" 157
NPRS_X () "bromwich" "bʁomwˈitʃ" 148
NPRS_X () "bron" "bʁˈɔ̃" 139
NPRS_X () "bronx" "bʁˈɔ̃ks" 134
NPRS_X () "brooke" "bʁˈuk" 128 :LOAN en
NPRS_X () "brooklyn" "bʁuklˈin" 118 :LOAN en
NPRS_X () "broquet" "bʁokˈɛ" 166
NPRS_X () "brou-sur-chantereine" "bʁˈu#sˈyʁ#ʃɑ̃təʁˈɛn" 178
NPRS_X () "broye" "bʁˈɔj" 150
NPRS_X () "bruay-la-buissière" "bʁyˈɛ#lˈa#bɥisjˈɛʁ" 161
NPRS_X () "bruay-la-buissiere" "bʁyˈɛ#lˈa#bɥisjˈɛʁ" 186
NPRS_X () "bruay-sur-l'escaut" "bʁyˈɛ#sˈyʁ#lɛskˈo" 169
NPRS_X () "bruce" "bʁˈys" 113 :LOAN en
NPRS_X () "bruges" "bʁˈyʒ" 150
NPRS_X () "bruguières" "bʁyɡjˈɛʁ" 169
NPRS_X () "bruguieres" "bʁyɡjˈɛʁ" 194
NPRS_X () "brumath" "bʁymˈat" 159
NPRS_X () "brun" "bʁˈœ̃" 138
NPRS_X () "bruneau" "bʁynˈo" 138
NPRS_X () "brunei" "bʁynˈe" 143
NPRS_X () "brunel" "bʁynˈɛl" 141
NPRS_X () "brunet" "bʁynˈɛ" 147
NPRS_X () "bruno" "bʁynˈo" 108
NPRS_X () "brunoy" "bʁynˈɔj" 154
NPRS_X () "brunstatt" "bʁœ̃stˈat" 175
NPRS_X () "brunswick" "bʁynswˈik" 117
NPRS_X () "brussels" "bʁysˈɛl" 130 :LOAN en
NPRS_X () "brutus" "bʁytˈys" 133
NPRS_X () "bruxelles" "bʁysˈɛl" 98
NPRS_X () "bruyère" "bʁɥijˈɛʁ" 163
NPRS_X () "bruyere" "bʁɥijˈɛʁ" 188
NPRS_X () "bruz" "bʁˈy" 167
NPRS_X () "bry-sur-marne" "bʁisyʁmˈaʁn" 166
NPRS_X () "bryan" "bʁijˈan" 123
NPRS_X () "bryant" "bʁijˈɑ̃" 131 :LOAN en
NPRS_X () "bryce" "bʁˈis" 138 :LOAN en
NPRS_X () "bréal-sous-montfort" "bʁeˈal#sˈu#mɔ̃fˈɔʁ" 179
NPRS_X () "breal-sous-montfort" "bʁeˈal#sˈu#mɔ̃fˈɔʁ" 204
NPRS_X () "brésil" "bʁezˈil" 173
NPRS_X () "bresil" "bʁezˈil" 198
NPRS_X () "brétigny-sur-orge" "bʁetiɲisyʁˈɔʁʒ" 161
NPRS_X () "bretigny-sur-orge" "bʁetiɲisyʁˈɔʁʒ" 186
NPRS_X () "buc" "bˈyk" 152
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
NPRS_X () "bures-sur-yvette" "byʁsyʁivˈɛt" 170
NPRS_X () "burgos" "byʁɡˈo" 142
NPRS_X () "burnett" "byʁnˈɛt" 139 :LOAN en
NPRS_X () "burton" "byʁtˈɔ̃" 128
NPRS_X () "burundi" "byʁyndˈi" 125
NPRS_X () "bussigny" "bysiɲˈi" 155
NPRS_X () "bussy-saint-georges" "bysisɛ̃ʒˈɔʁʒ" 170
NPRS_X () "buxerolles" "byksəʁˈɔl" 171
NPRS_X () "buzançais" "byzɑ̃sˈɛ" 168
NPRS_X () "buzancais" "byzɑ̃sˈɛ" 193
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
NPRS_X () "bédarieux" "bedaʁjˈø" 160
NPRS_X () "bedarieux" "bedaʁjˈø" 185
NPRS_X () "bédarrides" "bedaʁˈid" 170
NPRS_X () "bedarrides" "bedaʁˈid" 195
NPRS_X () "bégard" "beɡˈaʁ" 172
NPRS_X () "begard" "beɡˈaʁ" 197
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
NPRS_X () "bénédicte" "benedˈiktə" 138
NPRS_X () "benedicte" "benedˈiktə" 163
NPRS_X () "bérengère" "beʁɑ̃ʒˈɛʁ" 152
NPRS_X () "berengere" "beʁɑ̃ʒˈɛʁ" 177
NPRS_X () "bérubé" "beʁybˈe" 147
NPRS_X () "berube" "beʁybˈe" 172
NPRS_X () "bérénice" "beʁenˈis" 138
NPRS_X () "berenice" "beʁenˈis" 163
NPRS_X () "bétheny" "betnˈi" 168
NPRS_X () "betheny" "betnˈi" 193
NPRS_X () "béthune" "betˈyn" 135
NPRS_X () "bethune" "betˈyn" 160
NPRS_X () "bévilard" "bevilˈaʁ" 157
NPRS_X () "bevilard" "bevilˈaʁ" 182
NPRS_X () "béziers" "bezjˈe" 124
NPRS_X () "beziers" "bezjˈe" 149
NPRS_X () "cabannes" "kabˈan" 157
NPRS_X () "cabestany" "kabɛstˈanj" 158
NPRS_X () "cabriès" "kabʁjˈɛs" 165
NPRS_X () "cabries" "kabʁjˈɛs" 190
NPRS_X () "cachan" "kaʃˈɑ̃" 144
NPRS_X () "cadaujac" "kadoʒˈak" 172
NPRS_X () "cadenet" "kadənˈɛ" 162
NPRS_X () "caen" "kˈɑ̃" 112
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
NPRS_X () "callum" "kalˈɔm" 147
NPRS_X () "calmy-rey" "kalmˈi#ʁˈɛ" 150
NPRS_X () "calonne-ricouart" "kalɔnʁikuˈaʁ" 175
NPRS_X () "caluire-et-cuire" "kalɥiʁekɥˈiʁ" 156
NPRS_X () "calvi" "kalvˈi" 132
NPRS_X () "calvin" "kalvˈɛ̃" 122
NPRS_X () "camargue" "kamˈaʁɡ" 136
NPRS_X () "cambier" "kɑ̃bjˈe" 159
NPRS_X () "cambo-les-bains" "kɑ̃bˈo#lˈɛ#bˈɛ̃" 178
NPRS_X () "cambodge" "kɑ̃bˈɔdʒ" 123
NPRS_X () "cambrai" "kɑ̃bʁˈe" 129
NPRS_X () "cambridge" "kɑ̃bʁˈidʒ" 119 :LOAN en
NPRS_X () "camden" "kamdˈɛn" 138 :LOAN en
NPRS_X () "cameroon" "kaməʁwˈɔ̃" 141 :LOAN en
NPRS_X () "cameroun" "kamʁˈun" 112
NPRS_X () "camilla" "kamijˈa" 136 :LOAN it
NPRS_X () "camille" "kamˈij" 111
NPRS_X () "camon" "kamˈɔ̃" 164
NPRS_X () "campbell" "kɑ̃bˈel" 120 :LOAN en
NPRS_X () "camus" "kamˈy" 130
NPRS_X () "canaan" "kanaˈɑ̃" 144
NPRS_X () "canada" "kanadˈa" 116
NPRS_X () "cancale" "kɑ̃kˈal" 151
NPRS_X () "candaux" "kɑ̃dˈo" 173
NPRS_X () "canet-en-roussillon" "kanɛɑ̃ʁusijˈɔ̃" 169
NPRS_X () "cannes" "kˈan" 117
NPRS_X () "canohès" "kanoˈɛs" 175
NPRS_X () "canohes" "kanoˈɛs" 200
NPRS_X () "canon" "kanˈɔ̃" 115
NPRS_X () "canteleu" "kɑ̃tlˈø" 157
NPRS_X () "canéjan" "kaneʒˈɑ̃" 176
NPRS_X () "canejan" "kaneʒˈɑ̃" 201
NPRS_X () "cap-d'ail" "kˈap#dˈaj" 177
NPRS_X () "capbreton" "kapbʁətˈɔ̃" 153
NPRS_X () "capella" "kapɛlˈa" 143
NPRS_X () "capelle" "kapˈɛl" 147
NPRS_X () "cappelle-la-grande" "kapɛllaɡʁˈɑ̃" 172
NPRS_X () "capucine" "kapysˈin" 171
NPRS_X () "carabacel" "kaʁabasˈɛl" 170
NPRS_X () "caracalla" "kaʁakalˈa" 150
NPRS_X () "caracas" "kaʁakˈa" 132
NPRS_X () "carbon-blanc" "kaʁbˈɔ̃#blˈɑ̃" 174
NPRS_X () "carbonne" "kaʁbˈɔn" 155
NPRS_X () "carcassonne" "kaʁkasˈɔnə" 123
NPRS_X () "cardiff" "kaʁdˈif" 131 :LOAN en
NPRS_X () "cardon" "kaʁdˈɔ̃" 169
NPRS_X () "carentan" "kaʁɑ̃tˈɑ̃" 154
NPRS_X () "carhaix-plouguer" "kaʁɛpluɡˈe" 172
NPRS_X () "carine" "kaʁˈin" 169
NPRS_X () "carl" "kˈaʁl" 114
NPRS_X () "carla" "kaʁlˈa" 121
NPRS_X () "carlier" "kaʁljˈe" 146
NPRS_X () "carlisle" "kaʁlˈisl" 139 :LOAN en
NPRS_X () "carlo" "kaʁlˈo" 115 :LOAN it
NPRS_X () "carlos" "kaʁlˈɔs" 112
NPRS_X () "carlson" "kaʁlsˈɔ̃" 136 :LOAN en
NPRS_X () "carmaux" "kaʁmˈo" 149
NPRS_X () "carmen" "kaʁmˈɛn" 124
NPRS_X () "carnac" "kaʁnˈak" 146
NPRS_X () "carnoux-en-provence" "kaʁnˈu#ˈɛn#pʁɔvˈɑ̃s" 174
NPRS_X () "carole" "kaʁˈɔl" 133
NPRS_X () "caroline" "kaʁɔlˈin" 117
NPRS_X () "carolyn" "kaʁolˈɛ̃" 136 :LOAN en
NPRS_X () "caron" "kaʁˈɔ̃" 126
NPRS_X () "carouge" "kaʁˈuʒ" 149
NPRS_X () "carpentier" "kaʁpɑ̃tjˈe" 135
NPRS_X () "carpentras" "kaʁpɑ̃tʁˈa" 138
NPRS_X () "carquefou" "kaʁkəfˈu" 147
NPRS_X () "carqueiranne" "kaʁkɛʁˈan" 159
NPRS_X () "carraud" "kaʁˈo" 163
NPRS_X () "carraux" "kaʁˈo" 173
NPRS_X () "carre" "kˈaʁ" 154
NPRS_X () "carrefour" "kaʁfˈuʁ" 143
NPRS_X () "carrie" "kaʁˈi" 127 :LOAN en
NPRS_X () "carrier" "kaʁjˈe" 140
NPRS_X () "carrières-sous-poissy" "kaʁjˈɛʁ#sˈu#pwasˈi" 166
NPRS_X () "carrieres-sous-poissy" "kaʁjˈɛʁ#sˈu#pwasˈi" 191
NPRS_X () "carrières-sur-seine" "kaʁjˈɛʁ#sˈyʁ#sˈɛn" 168
NPRS_X () "carrieres-sur-seine" "kaʁjˈɛʁ#sˈyʁ#sˈɛn" 193
NPRS_X () "carroll" "kaʁˈɔl" 133 :LOAN en
NPRS_X () "carron" "kaʁˈɔ̃" 162
NPRS_X () "carros" "kaʁˈɔ" 153
NPRS_X () "carry-le-rouet" "kaʁiləʁuˈɛ" 175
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
NPRS_X () "casteljaloux" "kastɛjʒalˈu" 163
NPRS_X () "castellane" "kastɛlˈan" 143
NPRS_X () "castelnau-le-lez" "kastɛlnˈo#lˈɛ#lˈe" 164
NPRS_X () "castelnaudary" "kastɛlnodaʁˈi" 144
NPRS_X () "castelsarrasin" "kastɛlsaʁazˈɛ̃" 158
NPRS_X () "castres" "kˈastʁ" 129
NPRS_X () "castries" "kastʁˈi" 144
NPRS_X () "caterham" "katɛʁˈam" 155
NPRS_X () "cathay" "katˈɛ" 155
NPRS_X () "catherine" "katʁˈin" 106
NPRS_X () "cathy" "katˈi" 129
NPRS_X () "catia" "kasjˈa" 157
NPRS_X () "catriona" "katʁijonˈa" 163
NPRS_X () "cattin" "katˈɛ̃" 167
NPRS_X () "caudan" "kodˈɑ̃" 167
NPRS_X () "caudebec-lès-elbeuf" "kodbˈɛk#lˈɛ#ɛlbˈœf" 170
NPRS_X () "caudebec-les-elbeuf" "kodbˈɛk#lˈɛ#ɛlbˈœf" 195
NPRS_X () "caudron" "kodʁˈɔ̃" 158
NPRS_X () "caudry" "kodʁˈi" 158
NPRS_X () "caumont-sur-durance" "komˈɔ̃#sˈyʁ#dyʁˈɑ̃s" 178
NPRS_X () "caussade" "kosˈad" 156
NPRS_X () "caux" "kˈo" 142
NPRS_X () "cavaillon" "kavajˈɔ̃" 161
NPRS_X () "cavalaire-sur-mer" "kavalɛʁsyʁmˈɛʁ" 176
NPRS_X () "cecilia" "səsiljˈa" 134 :LOAN it
NPRS_X () "cedric" "sedʁˈik" 138
NPRS_X () "cenon" "sənˈɔ̃" 162
NPRS_X () "cerberus" "sɛʁbəʁˈys" 154
NPRS_X () "ceret" "səʁˈɛ" 172
NPRS_X () "cergy" "sɛʁʒˈi" 132
NPRS_X () "cergy-pontoise" "sɛʁʒˈi#pɔ̃twˈaz" 141
NPRS_X () "cerizay" "səʁizˈɛ" 168
NPRS_X () "cernay" "sɛʁnˈɛ" 150
NPRS_X () "cernier" "sɛʁnjˈe" 157
NPRS_X () "cervin" "sɛʁvˈɛ̃" 150
NPRS_X () "cessole" "sɛsˈɔl" 173
NPRS_X () "cesson" "sɛsˈɔ̃" 146
NPRS_X () "cesson-sévigné" "sɛsɔ̃seviɲˈe" 166
NPRS_X () "cesson-sevigne" "sɛsɔ̃seviɲˈe" 191
NPRS_X () "cestas" "sɛstˈa" 162
NPRS_X () "ceuta" "seutˈa" 141
NPRS_X () "ceyrat" "sɛʁˈa" 169
NPRS_X () "chabeuil" "ʃabˈœj" 163
NPRS_X () "chablais" "ʃablˈɛ" 148
NPRS_X () "chablis" "ʃablˈi" 150
NPRS_X () "chabot" "ʃabˈo" 155
NPRS_X () "chadwick" "ʃadwˈik" 139 :LOAN en
NPRS_X () "chagny" "ʃaɲˈi" 158
NPRS_X () "chalais" "ʃalˈɛ" 153
NPRS_X () "challans" "ʃalˈɑ̃" 152
NPRS_X () "challes-les-eaux" "ʃallezˈo" 178
NPRS_X () "chalon-sur-saône" "ʃalɔ̃syʁsˈon" 155
NPRS_X () "chalon-sur-saone" "ʃalɔ̃syʁsˈon" 180
NPRS_X () "chalonnes-sur-loire" "ʃalˈɔn#sˈyʁ#lwˈaʁ" 176
NPRS_X () "cham" "kˈam" 131 :LOAN de
NPRS_X () "chamalières" "ʃamaljˈɛʁ" 157
NPRS_X () "chamalieres" "ʃamaljˈɛʁ" 182
NPRS_X () "chambly" "ʃɑ̃blˈi" 138
NPRS_X () "chambourcy" "ʃɑ̃buʁsˈi" 163
NPRS_X () "chambray-lès-tours" "ʃɑ̃bʁˈɛ#lˈɛ#tˈuʁ" 169
NPRS_X () "chambray-les-tours" "ʃɑ̃bʁˈɛ#lˈɛ#tˈuʁ" 194
NPRS_X () "chambéry" "ʃɑ̃beʁˈi" 126
NPRS_X () "chambery" "ʃɑ̃beʁˈi" 151
NPRS_X () "chamonix" "ʃamɔnˈi" 134
NPRS_X () "chamonix-mont-blanc" "ʃamɔnimɔ̃blˈɑ̃" 170
NPRS_X () "chamoson" "ʃamozˈɔ̃" 156
NPRS_X () "champagne" "ʃɑ̃pˈaɲ" 125
NPRS_X () "champagne-au-mont-d'or" "ʃɑ̃pˈaɲ#ˈo#mˈɔ̃#dˈɔʁ" 176
NPRS_X () "champagne-sur-oise" "ʃɑ̃paɲsyʁwˈaz" 179
NPRS_X () "champagne-sur-seine" "ʃɑ̃pˈaɲ#sˈyʁ#sˈɛn" 174
NPRS_X () "champagnole" "ʃɑ̃paɲˈɔl" 161
NPRS_X () "champigneulles" "ʃɑ̃piɲˈøl" 168
NPRS_X () "champigny-sur-marne" "ʃɑ̃piɲisyʁmˈaʁn" 150
NPRS_X () "champniers" "ʃɑ̃pnjˈe" 170
NPRS_X () "champs-sur-marne" "ʃˈɑ̃#sˈyʁ#mˈaʁn" 160
NPRS_X () "champs-élysées" "ʃɑ̃zelizˈe" 150
NPRS_X () "champs-elysees" "ʃɑ̃zelizˈe" 175
NPRS_X () "champéry" "ʃɑ̃peʁˈi" 150
NPRS_X () "champery" "ʃɑ̃peʁˈi" 175
NPRS_X () "chancelade" "ʃɑ̃səlˈad" 169
NPRS_X () "chancy" "ʃɑ̃sˈi" 157
NPRS_X () "chanel" "ʃanˈɛl" 125
NPRS_X () "changé" "ʃɑ̃ʒˈe" 176
NPRS_X () "change" "ʃɑ̃ʒˈe" 201
NPRS_X () "chantal" "ʃɑ̃tˈal" 122
NPRS_X () "chanteloup-les-vignes" "ʃɑ̃tlˈu#lˈɛ#vˈiɲ" 171
NPRS_X () "chantepie" "ʃɑ̃təpˈi" 160
NPRS_X () "chantilly" "ʃɑ̃tijˈi" 147
NPRS_X () "chantonnay" "ʃɑ̃tɔnˈɛ" 159
NPRS_X () "chapelle" "ʃapˈɛl" 140
NPRS_X () "chaplin" "ʃaplˈin" 129 :LOAN en
NPRS_X () "chaponost" "ʃapɔnˈo" 170
NPRS_X () "chappuis" "ʃapɥˈi" 149
NPRS_X () "chapuis" "ʃapɥˈi" 145
NPRS_X () "chapuisat" "ʃapɥizˈa" 150
NPRS_X () "charbonneau" "ʃaʁbonˈo" 135
NPRS_X () "charbonnières-les-bains" "ʃaʁbonjˈɛʁ#lˈɛ#bˈɛ̃" 178
NPRS_X () "charbonnieres-les-bains" "ʃaʁbonjˈɛʁ#lˈɛ#bˈɛ̃" 203
NPRS_X () "chardonne" "ʃaʁdˈon" 156
NPRS_X () "charente" "ʃaʁˈɑ̃t" 122
NPRS_X () "charenton-le-pont" "ʃaʁɑ̃tɔ̃ləpˈɔ̃" 159
NPRS_X () "charest" "ʃaʁˈɛst" 123
NPRS_X () "charette" "ʃaʁˈɛt" 138
NPRS_X () "charlemagne" "ʃaʁləmˈaɲ" 125
NPRS_X () "charlene" "ʃaʁlˈɛn" 147
NPRS_X () "charleroi" "ʃaʁləʁwˈa" 122
NPRS_X () "charles" "ʃˈaʁl" 96
NPRS_X () "charleville-mézières" "ʃaʁləvilmezjˈɛʁ" 154
NPRS_X () "charleville-mezieres" "ʃaʁləvilmezjˈɛʁ" 179
NPRS_X () "charley" "ʃaʁlˈɛ" 141
NPRS_X () "charlie" "ʃaʁlˈi" 106
NPRS_X () "charlier" "ʃaʁljˈe" 142
NPRS_X () "charline" "ʃaʁlˈin" 145
NPRS_X () "charlotte" "ʃaʁlˈɔt" 119
NPRS_X () "charlton" "ʃaʁltˈɔ̃" 139 :LOAN en
NPRS_X () "charly" "ʃaʁlˈi" 136
NPRS_X () "charmes" "ʃˈaʁm" 162
NPRS_X () "charmey" "ʃaʁmˈɛ" 157
NPRS_X () "charnay-lès-mâcon" "ʃaʁnɛlɛmakˈɔ̃" 174
NPRS_X () "charnay-les-macon" "ʃaʁnɛlɛmakˈɔ̃" 199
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
NPRS_X () "chasse-sur-rhône" "ʃˈas#sˈyʁ#ʁˈon" 177
NPRS_X () "chasse-sur-rhone" "ʃˈas#sˈyʁ#ʁˈon" 202
NPRS_X () "chasseneuil-du-poitou" "ʃasenˈœj#dˈy#pwatˈu" 179
NPRS_X () "chasseral" "ʃasəʁˈal" 150
NPRS_X () "chassieu" "ʃasjˈø" 162
NPRS_X () "chatham" "ʃatˈam" 139 :LOAN en
NPRS_X () "chatou" "ʃatˈu" 149
NPRS_X () "chatriand" "ʃatʁijˈɑ̃" 173
NPRS_X () "chatriant" "ʃatʁijˈɑ̃" 173
NPRS_X () "chatuzange-le-goubet" "ʃatyzˈɑ̃ʒ#lˈɛ#kɔ̃vˈɛ" 179
NPRS_X () "chaudet" "ʃodˈɛ" 167
NPRS_X () "chauffailles" "ʃofˈaj" 168
NPRS_X () "chaumont" "ʃomˈɔ̃" 132
NPRS_X () "chauny" "ʃonˈi" 150
NPRS_X () "chauray" "ʃoʁˈe" 166
NPRS_X () "chauveau" "ʃovˈo" 141
NPRS_X () "chauvet" "ʃovˈɛ" 143
NPRS_X () "chauvigny" "ʃɔviɲˈi" 157
NPRS_X () "chauvin" "ʃovˈɛ̃" 163
NPRS_X () "chavannes" "ʃavˈan" 148
NPRS_X () "chavannes-le-veyron" "ʃavˈan#lˈɛ#vɛʁˈɔ̃" 157
NPRS_X () "chavanoz" "ʃavanˈo" 179
NPRS_X () "chaville" "ʃavˈil" 155
NPRS_X () "chavornay" "ʃavɔʁnˈɛ" 156
NPRS_X () "chazelles-sur-lyon" "ʃazˈɛl#sˈyʁ#lijˈɔ̃" 177
NPRS_X () "chelles" "ʃˈɛl" 143
NPRS_X () "chelsea" "ʃɛlsˈa" 111 :LOAN en
NPRS_X () "chemillé-melay" "ʃəmijˈe#məlˈɛ" 174
NPRS_X () "chemille-melay" "ʃəmijˈe#məlˈɛ" 199
NPRS_X () "chenaux" "ʃənˈo" 173
NPRS_X () "chengdu" "ʃɑ̃ɡdˈy" 147
NPRS_X () "chennevières-sur-marne" "ʃenvjɛʁsyʁmˈaʁn" 164
NPRS_X () "chennevieres-sur-marne" "ʃenvjɛʁsyʁmˈaʁn" 189
NPRS_X () "chenôve" "ʃnˈov" 163
NPRS_X () "chenove" "ʃnˈov" 188
NPRS_X () "cherbourg" "ʃɛʁbˈuʁ" 128
NPRS_X () "chermignon-d'en haut" "ʃɛʁmiɲˈɔ̃#dˈɑ̃ ʰˈo" 156
NPRS_X () "cheryl" "ʃɛʁˈil" 135 :LOAN en
NPRS_X () "cheseaux" "ʃəzˈo" 156
NPRS_X () "cheseaux-noréaz" "ʃəzˈo#noʁeˈa" 157
NPRS_X () "cheseaux-noreaz" "ʃəzˈo#noʁeˈa" 182
NPRS_X () "chevalier" "ʃəvaljˈe" 131
NPRS_X () "chevalley" "ʃəvalˈɛ" 161
NPRS_X () "chevallier" "ʃəvaljˈe" 140
NPRS_X () "chevigny-saint-sauveur" "ʃviɲisɛ̃sovˈœʁ" 170
NPRS_X () "chevilly" "ʃvijˈi" 155
NPRS_X () "chevilly-larue" "ʃəvijilaʁˈy" 163
NPRS_X () "chevreuse" "ʃəvʁˈøz" 141
NPRS_X () "chevrolet" "ʃəvʁolˈɛ" 131
NPRS_X () "chexbres" "ʃˈɛksbʁ" 157
NPRS_X () "chiapas" "ʃjapˈa" 147
NPRS_X () "chiba" "ʃibˈa" 150
NPRS_X () "chicago" "ʃikaɡˈo" 107 :LOAN en
NPRS_X () "chili" "ʃilˈi" 173
NPRS_X () "chillon" "ʃijˈɔ̃" 150
NPRS_X () "chilly-mazarin" "ʃilˈi#mazaʁˈɛ̃" 164
NPRS_X () "chinon" "ʃinˈɔ̃" 139
NPRS_X () "chippis" "ʃipˈi" 157
NPRS_X () "chirac" "ʃiʁˈak" 116
NPRS_X () "chloe" "klˈo" 130 :LOAN en
NPRS_X () "chloé" "kloˈe" 119
NPRS_X () "chloe" "kloˈe" 144
NPRS_X () "choisy-le-roi" "ʃwaziləʁwˈa" 158
NPRS_X () "cholet" "ʃɔlˈɛ" 133
NPRS_X () "chongqing" "kɔ̃ɡkˈiŋ" 152
NPRS_X () "chopard" "ʃopˈaʁ" 150
NPRS_X () "chopin" "ʃɔpˈɛ̃" 135
NPRS_X () "chouinard" "ʃwinˈaʁ" 150
NPRS_X () "choulex" "ʃulˈɛks" 157
NPRS_X () "chris" "kʁˈis" 103 :LOAN en
NPRS_X () "christelle" "kʁistˈɛl" 137
NPRS_X () "christiaens" "kʁistjaˈɛ̃" 172
NPRS_X () "christian" "kʁistjˈɑ̃" 105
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
NPRS_X () "churchill" "tʃœʁtʃˈil" 124 :LOAN en
NPRS_X () "chutes-lavie" "ʃˈyt#lavˈi" 171
NPRS_X () "chypre" "ʃˈipʁ" 161
NPRS_X () "châlette-sur-loing" "ʃalˈɛt#sˈyʁ#lwˈɛ̃" 167
NPRS_X () "chalette-sur-loing" "ʃalˈɛt#sˈyʁ#lwˈɛ̃" 192
NPRS_X () "châlons-en-champagne" "ʃalɔ̃ɑ̃ʃɑ̃pˈaɲ" 154
NPRS_X () "chalons-en-champagne" "ʃalɔ̃ɑ̃ʃɑ̃pˈaɲ" 179
NPRS_X () "château-d'oex" "ʃatˈo#doˈɛks" 156
NPRS_X () "chateau-d'oex" "ʃatˈo#doˈɛks" 181
NPRS_X () "château-d'olonne" "ʃatˈo#dɔlˈɔn" 167
NPRS_X () "chateau-d'olonne" "ʃatˈo#dɔlˈɔn" 192
NPRS_X () "château-du-loir" "ʃatˈo#dˈy#lwˈaʁ" 176
NPRS_X () "chateau-du-loir" "ʃatˈo#dˈy#lwˈaʁ" 201
NPRS_X () "château-gontier" "ʃatoɡɔ̃tjˈe" 168
NPRS_X () "chateau-gontier" "ʃatoɡɔ̃tjˈe" 193
NPRS_X () "château-renault" "ʃatˈo#ʁənˈo" 176
NPRS_X () "chateau-renault" "ʃatˈo#ʁənˈo" 201
NPRS_X () "château-thierry" "ʃatˈo#tjɛʁˈi" 166
NPRS_X () "chateau-thierry" "ʃatˈo#tjɛʁˈi" 191
NPRS_X () "châteaubourg" "ʃatobˈuʁ" 171
NPRS_X () "chateaubourg" "ʃatobˈuʁ" 196
NPRS_X () "châteaubriant" "ʃatobʁijˈɑ̃" 168
NPRS_X () "chateaubriant" "ʃatobʁijˈɑ̃" 193
NPRS_X () "châteaudun" "ʃatodˈɛ̃" 149
NPRS_X () "chateaudun" "ʃatodˈɛ̃" 174
NPRS_X () "châteaugiron" "ʃatoʒiʁˈɔ̃" 165
NPRS_X () "chateaugiron" "ʃatoʒiʁˈɔ̃" 190
NPRS_X () "châteaulin" "ʃatolˈɛ̃" 155
NPRS_X () "chateaulin" "ʃatolˈɛ̃" 180
NPRS_X () "châteauneuf-les-martigues" "ʃatonˈœf#lˈɛ#maʁtˈiɡ" 169
NPRS_X () "chateauneuf-les-martigues" "ʃatonˈœf#lˈɛ#maʁtˈiɡ" 194
NPRS_X () "châteauneuf-sur-loire" "ʃatonœfsyʁlwˈaʁ" 173
NPRS_X () "chateauneuf-sur-loire" "ʃatonœfsyʁlwˈaʁ" 198
NPRS_X () "châteaurenard" "ʃatoʁənˈaʁ" 155
NPRS_X () "chateaurenard" "ʃatoʁənˈaʁ" 180
NPRS_X () "châteauroux" "ʃatoʁˈu" 134
NPRS_X () "chateauroux" "ʃatoʁˈu" 159
NPRS_X () "châtel-guyon" "ʃatɛlɡjˈɔ̃" 176
NPRS_X () "chatel-guyon" "ʃatɛlɡjˈɔ̃" 201
NPRS_X () "châtel-saint-denis" "ʃatˈɛl#sˈɛ̃#dənˈi" 156
NPRS_X () "chatel-saint-denis" "ʃatˈɛl#sˈɛ̃#dənˈi" 181
NPRS_X () "châtelaillon-plage" "ʃatlɛlɔ̃plˈaʒ" 175
NPRS_X () "chatelaillon-plage" "ʃatlɛlɔ̃plˈaʒ" 200
NPRS_X () "châtellerault" "ʃatɛlʁˈo" 147
NPRS_X () "chatellerault" "ʃatɛlʁˈo" 172
NPRS_X () "châtenay-malabry" "ʃatnɛmalabʁˈi" 158
NPRS_X () "chatenay-malabry" "ʃatnɛmalabʁˈi" 183
NPRS_X () "châtenoy-le-royal" "ʃatənˈɔj#lˈɛ#ʁwajˈal" 175
NPRS_X () "chatenoy-le-royal" "ʃatənˈɔj#lˈɛ#ʁwajˈal" 200
NPRS_X () "châtillon" "ʃatijˈɔ̃" 133
NPRS_X () "chatillon" "ʃatijˈɔ̃" 158
NPRS_X () "châtillon-sur-chalaronne" "ʃatijɔ̃syʁʃalaʁˈɔn" 178
NPRS_X () "chatillon-sur-chalaronne" "ʃatijɔ̃syʁʃalaʁˈɔn" 203
NPRS_X () "châtillon-sur-seiche" "ʃatijˈɔ̃#sˈyʁ#sˈɛʃ" 175
NPRS_X () "chatillon-sur-seiche" "ʃatijˈɔ̃#sˈyʁ#sˈɛʃ" 200
NPRS_X () "châtillon-sur-seine" "ʃatijˈɔ̃#sˈyʁ#sˈɛn" 174
NPRS_X () "chatillon-sur-seine" "ʃatijˈɔ̃#sˈyʁ#sˈɛn" 199
NPRS_X () "chécy" "ʃesˈi" 171
NPRS_X () "checy" "ʃesˈi" 196
NPRS_X () "chéserex" "ʃezəʁˈɛks" 157
NPRS_X () "cheserex" "ʃezəʁˈɛks" 182
NPRS_X () "chézard-saint-martin" "ʃezˈaʁ#sˈɛ̃#maʁtˈɛ̃" 157
NPRS_X () "chezard-saint-martin" "ʃezˈaʁ#sˈɛ̃#maʁtˈɛ̃" 182
NPRS_X () "chêne feuillu" "ʃˈɛn fœjˈy" 177
NPRS_X () "chene feuillu" "ʃˈɛn fœjˈy" 202
NPRS_X () "chêne-bougeries" "ʃˈɛn#buʒəʁˈi" 155
NPRS_X () "chene-bougeries" "ʃˈɛn#buʒəʁˈi" 180
NPRS_X () "chêne-bourg" "ʃˈɛn#bˈuʁ" 155
NPRS_X () "chene-bourg" "ʃˈɛn#bˈuʁ" 180
NPRS_X () "ciara" "sjaʁˈa" 153
NPRS_X () "ciboure" "sibˈuʁ" 163
NPRS_X () "cimiez" "simjˈe" 157
NPRS_X () "cincinnati" "sɛ̃sinatˈi" 128 :LOAN en
NPRS_X () "cindy" "sɛ̃dˈi" 126
NPRS_X () "cinq avenues" "sˈɛ̃k avnˈy" 167
NPRS_X () "citroën" "sitʁɔˈɛn" 124
NPRS_X () "citroen" "sitʁɔˈɛn" 149
NPRS_X () "claes" "klˈa" 154
NPRS_X () "claessens" "klesˈɑ̃" 163
NPRS_X () "claeys" "kleˈɛ" 155
NPRS_X () "claire" "klˈɛʁ" 112
NPRS_X () "claix" "klˈɛ" 157
NPRS_X () "clamart" "klamˈaʁ" 141
NPRS_X () "clamecy" "klaməsˈi" 153
NPRS_X () "clapiers" "klapjˈe" 177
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
NPRS_X () "claye-souilly" "klesujˈi" 169
NPRS_X () "clayton" "klɛjtˈɔ̃" 130 :LOAN en
NPRS_X () "clerc" "klˈɛʁ" 150
NPRS_X () "clermont" "klɛʁmˈɔ̃" 115
NPRS_X () "clermont-ferrand" "klɛʁmɔ̃feʁˈɑ̃" 143
NPRS_X () "cleveland" "kləvəlˈɑ̃" 121 :LOAN en
NPRS_X () "clichy" "kliʃˈi" 126
NPRS_X () "clichy-sous-bois" "kliʃˈi#sˈu#bwˈa" 160
NPRS_X () "clifford" "klifˈɔʁ" 134 :LOAN en
NPRS_X () "clinton" "klɛ̃tˈɔ̃" 111 :LOAN en
NPRS_X () "clio" "kliˈo" 128
NPRS_X () "clisson" "klisˈɔ̃" 144
NPRS_X () "clive" "klˈiv" 132 :LOAN en
NPRS_X () "clohars-carnoët" "klɔaʁkaʁnɔˈɛ" 179
NPRS_X () "clohars-carnoet" "klɔaʁkaʁnɔˈɛ" 204
NPRS_X () "clooney" "klunˈɛ" 131 :LOAN en
NPRS_X () "close" "klˈoz" 129
NPRS_X () "closset" "klɔsˈɛ" 173
NPRS_X () "cloutier" "klutjˈe" 157
NPRS_X () "cloé" "kloˈe" 157
NPRS_X () "cloe" "kloˈe" 182
NPRS_X () "cluny" "klynˈi" 133
NPRS_X () "cluses" "klˈyz" 164
NPRS_X () "clyde" "klˈid" 133
NPRS_X () "clémence" "klemˈɑ̃s" 162
NPRS_X () "clemence" "klemˈɑ̃s" 187
NPRS_X () "clément" "klemˈɑ̃" 143
NPRS_X () "clement" "klemˈɑ̃" 168
NPRS_X () "clémentine" "klemɑ̃tˈin" 171
NPRS_X () "clementine" "klemɑ̃tˈin" 196
NPRS_X () "cléon" "kleˈɔ̃" 152
NPRS_X () "cleon" "kleˈɔ̃" 177
NPRS_X () "cobb" "kˈɔb" 136 :LOAN en
NPRS_X () "cognac" "kɔɲˈak" 163
NPRS_X () "cognin" "koɲˈɛ̃" 171
NPRS_X () "cogolin" "koɡɔlˈɛ̃" 152
NPRS_X () "cohen" "koˈɛn" 120
NPRS_X () "coignières" "kwajnjˈɛʁ" 166
NPRS_X () "coignieres" "kwajnjˈɛʁ" 191
NPRS_X () "coigny" "kwaɲˈi" 159
NPRS_X () "coimbra" "kwɛ̃bʁˈa" 151
NPRS_X () "cointrin" "kwɛ̃tʁˈɛ̃" 150
NPRS_X () "coire" "kwˈaʁ" 150
NPRS_X () "colas" "kɔlˈa" 158
NPRS_X () "coldplay" "kɔldplˈɛ" 138 :LOAN en
NPRS_X () "coleman" "kɔləmˈɑ̃" 132 :LOAN en
NPRS_X () "colette" "kɔlˈet" 125
NPRS_X () "colin" "kɔlˈɛ̃" 126
NPRS_X () "coline" "kolˈin" 142
NPRS_X () "colinet" "kɔlinˈɛ" 162
NPRS_X () "collard" "kolˈaʁ" 134
NPRS_X () "collart" "kolˈaʁ" 164
NPRS_X () "collet" "kɔlˈɛ" 146
NPRS_X () "collette" "kɔlˈɛt" 157
NPRS_X () "collignon" "kɔliɲˈɔ̃" 158
NPRS_X () "collin" "kɔlˈɛ̃" 135
NPRS_X () "collombey" "kolɔ̃bˈɛ" 156
NPRS_X () "colmar" "kɔlmˈaʁ" 125
NPRS_X () "cologne" "kɔlˈɔɲ" 122
NPRS_X () "colombelles" "kɔlɔ̃bˈɛl" 173
NPRS_X () "colombes" "kɔlˈɔ̃b" 149
NPRS_X () "colombie" "kɔlɔ̃bˈi" 111
NPRS_X () "colomiers" "kolomjˈe" 140
NPRS_X () "colot" "kolˈo" 173
NPRS_X () "colson" "kɔlsˈɔ̃" 147
NPRS_X () "columbia" "kɔlœ̃bjˈa" 124 :LOAN en
NPRS_X () "columbus" "kɔlœ̃bˈys" 129 :LOAN en
NPRS_X () "combourg" "kɔ̃bˈuʁ" 158
NPRS_X () "combs-la-ville" "kˈɔ̃b#lˈa#vˈil" 162
NPRS_X () "comines" "kɔmˈin" 150
NPRS_X () "comman" "kɔmˈan" 156
NPRS_X () "comment" "kɔmˈɑ̃" 119
NPRS_X () "commentry" "komɑ̃tʁˈi" 158
NPRS_X () "commercy" "kɔmɛʁsˈi" 149
NPRS_X () "communay" "komynˈɛ" 177
NPRS_X () "como" "komˈo" 133 :LOAN it
NPRS_X () "comores" "komˈɔʁ" 133
NPRS_X () "compiègne" "kɔ̃pjˈɛɲ" 128
NPRS_X () "compiegne" "kɔ̃pjˈɛɲ" 153
NPRS_X () "compère" "kɔ̃pˈɛʁ" 173
NPRS_X () "compere" "kɔ̃pˈɛʁ" 198
NPRS_X () "comte" "kˈɔ̃t" 130
NPRS_X () "conakry" "konakʁˈi" 133
NPRS_X () "concarneau" "kɔ̃kaʁnˈo" 142
NPRS_X () "conches-en-ouche" "kˈɔ̃ʃ#ˈɛn#ˈuʃ" 178
NPRS_X () "condat-sur-vienne" "kɔ̃dˈa#sˈyʁ#vjˈɛn" 179
NPRS_X () "condom" "kɔ̃dˈɔ̃" 148
NPRS_X () "condé-sur-l'escaut" "kɔ̃dˈe#sˈyʁ#lɛskˈo" 170
NPRS_X () "conde-sur-l'escaut" "kɔ̃dˈe#sˈyʁ#lɛskˈo" 195
NPRS_X () "condé-sur-noireau" "kɔ̃dˈe#sˈyʁ#nwaʁˈo" 175
NPRS_X () "conde-sur-noireau" "kɔ̃dˈe#sˈyʁ#nwaʁˈo" 200
NPRS_X () "confignon" "kɔ̃fiɲˈɔ̃" 156
NPRS_X () "conflans-sainte-honorine" "kɔ̃flɑ̃sɛ̃tonɔʁˈin" 157
NPRS_X () "confucius" "kɔ̃fysjˈys" 138
NPRS_X () "connecticut" "kɔnɛktikˈœt" 128 :LOAN en
NPRS_X () "conner" "konˈe" 141 :LOAN en
NPRS_X () "connor" "konˈɔʁ" 127 :LOAN en
NPRS_X () "conrad" "kɔ̃ʁˈad" 124
NPRS_X () "constance" "kɔ̃stˈɑ̃s" 128
NPRS_X () "constant" "kɔ̃stˈɑ̃" 127
NPRS_X () "constantin" "kɔ̃stɑ̃tˈɛ̃" 123
NPRS_X () "constantine" "kɔ̃stɑ̃tˈin" 126
NPRS_X () "constantinople" "kɔ̃stɑ̃tinˈɔpl" 120
NPRS_X () "contes" "kˈɔ̃t" 150
NPRS_X () "conthey" "kɔ̃tˈɛ" 150
NPRS_X () "contrexéville" "kɔ̃tʁɛɡzevˈil" 168
NPRS_X () "contrexeville" "kɔ̃tʁɛɡzevˈil" 193
NPRS_X () "conway" "kɔ̃wˈɛ" 136 :LOAN en
NPRS_X () "cooke" "kˈuk" 141 :LOAN en
NPRS_X () "coop" "kɔˈɔp" 127
NPRS_X () "copenhague" "kɔpənˈaɡ" 124
NPRS_X () "coppens" "kopˈɑ̃" 152
NPRS_X () "coppet" "kopˈɛ" 155
NPRS_X () "coralie" "kɔʁalˈi" 138
NPRS_X () "coraline" "koʁalˈin" 150
NPRS_X () "corbas" "kɔʁbˈa" 160
NPRS_X () "corbat" "kɔʁbˈa" 173
NPRS_X () "corbeil-essonnes" "kɔʁbɛjɛsˈɔn" 156
NPRS_X () "corbie" "kɔʁbˈi" 147
NPRS_X () "corboz" "kɔʁbˈo" 173
NPRS_X () "corbusier" "kɔʁbyzjˈe" 139
NPRS_X () "corcelles-le-jorat" "kɔʁsˈɛl#lˈɛ#ʒoʁˈa" 157
NPRS_X () "cordier" "kɔʁdjˈe" 152
NPRS_X () "corenc" "koʁˈɑ̃" 179
NPRS_X () "corentin" "koʁɑ̃tˈɛ̃" 135
NPRS_X () "corey" "koʁˈɛ" 130 :LOAN en
NPRS_X () "corgémont" "kɔʁʒemˈɔ̃" 157
NPRS_X () "corgemont" "kɔʁʒemˈɔ̃" 182
NPRS_X () "corine" "koʁˈin" 150
NPRS_X () "corinne" "kɔʁˈin" 127
NPRS_X () "corleone" "kɔʁlˈɔn" 140 :LOAN it
NPRS_X () "corman" "kɔʁmˈɑ̃" 152
NPRS_X () "cormeilles-en-parisis" "kɔʁmɛjɑ̃paʁizˈi" 162
NPRS_X () "cormelles-le-royal" "kɔʁmɛlləʁwajˈal" 178
NPRS_X () "cormier" "kɔʁmjˈe" 151
NPRS_X () "corminboeuf" "kɔʁminbˈœf" 157
NPRS_X () "cormontreuil" "kɔʁmɔ̃tʁˈœj" 167
NPRS_X () "cornaux" "kɔʁnˈo" 157
NPRS_X () "cornavin" "kɔʁnavˈɛ̃" 150
NPRS_X () "cornebarrieu" "kɔʁnəbaʁjˈø" 167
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
NPRS_X () "corte" "kɔʁtˈe" 153
NPRS_X () "cory" "koʁˈi" 132 :LOAN en
NPRS_X () "cosandey" "kozɑ̃dˈɛ" 173
NPRS_X () "cosendey" "kosɑ̃dˈɛ" 173
NPRS_X () "cosne-cours-sur-loire" "kɔnkuʁsyʁlwˈaʁ" 169
NPRS_X () "cossonay" "kosonˈɛ" 156
NPRS_X () "cossy" "kosˈi" 173
NPRS_X () "costa" "kɔstˈa" 137
NPRS_X () "coste" "kˈɔst" 161
NPRS_X () "cotonou" "kotonˈu" 137
NPRS_X () "coubron" "kubʁˈɔ̃" 172
NPRS_X () "couchepin" "kuʃəpˈɛ̃" 150
NPRS_X () "coudekerque-branche" "kudkˈɛʁk#bʁˈɑ̃ʃ" 161
NPRS_X () "coulaines" "kulˈɛn" 165
NPRS_X () "coulogne" "kulˈɔɲ" 172
NPRS_X () "coulombe" "kulˈɔ̃b" 156
NPRS_X () "coulommiers" "kulɔmjˈe" 148
NPRS_X () "coulon" "kulˈɔ̃" 145
NPRS_X () "coulounieix-chamiers" "kulunjeʃamjˈe" 171
NPRS_X () "courbevoie" "kuʁbəvwˈa" 136
NPRS_X () "courcelles-lès-lens" "kuʁsɛllɛlˈɛn" 175
NPRS_X () "courcelles-les-lens" "kuʁsɛllɛlˈɛn" 200
NPRS_X () "courcouronnes" "kuʁkuʁˈɔn" 156
NPRS_X () "courdimanche" "kuʁdimˈɑ̃ʃ" 168
NPRS_X () "courfaivre" "kuʁfˈɛvʁ" 157
NPRS_X () "courgenay" "kuʁʒənˈɛ" 157
NPRS_X () "cournon-d'auvergne" "kuʁnɔ̃dovˈɛʁɲ" 164
NPRS_X () "cournonterral" "kuʁnɔnteʁˈal" 176
NPRS_X () "courpière" "kuʁpjˈɛʁ" 172
NPRS_X () "courpiere" "kuʁpjˈɛʁ" 197
NPRS_X () "courrendlin" "kuʁɑ̃dlˈɛ̃" 157
NPRS_X () "courrières" "kuʁjˈɛʁ" 160
NPRS_X () "courrieres" "kuʁjˈɛʁ" 185
NPRS_X () "courroux" "kuʁˈu" 156
NPRS_X () "cours-la-ville" "kˈuʁ#lˈa#vˈil" 178
NPRS_X () "coursan" "kuʁsˈɑ̃" 164
NPRS_X () "courseulles-sur-mer" "kuʁsœlsyʁmˈɛʁ" 179
NPRS_X () "court" "kˈuʁ" 114
NPRS_X () "courtelary" "kuʁtəlaʁˈi" 157
NPRS_X () "courthézon" "kuʁtezˈɔ̃" 176
NPRS_X () "courthezon" "kuʁtezˈɔ̃" 201
NPRS_X () "courtney" "kuʁtnˈɛ" 134 :LOAN en
NPRS_X () "courtois" "kuʁtwˈa" 146
NPRS_X () "courtrai" "kuʁtʁˈe" 137
NPRS_X () "courtry" "kuʁtʁˈi" 173
NPRS_X () "courtételle" "kuʁtetˈɛl" 157
NPRS_X () "courtetelle" "kuʁtetˈɛl" 182
NPRS_X () "courvoisier" "kuʁvwazjˈe" 157
NPRS_X () "cousin" "kuzˈɛ̃" 134
NPRS_X () "cousteau" "kutˈo" 144
NPRS_X () "coutances" "kutˈɑ̃s" 141
NPRS_X () "coutras" "kutʁˈa" 160
NPRS_X () "couture" "kutˈyʁ" 173
NPRS_X () "couturier" "kutyʁjˈe" 173
NPRS_X () "couvet" "kuvˈɛ" 156
NPRS_X () "couvreur" "kuvʁˈœʁ" 173
NPRS_X () "couzeix" "kuzˈɛ" 170
NPRS_X () "couëron" "kueʁˈɔ̃" 164
NPRS_X () "coueron" "kueʁˈɔ̃" 189
NPRS_X () "crahay" "kʁaˈɛ" 168
NPRS_X () "craig" "kʁˈɛɡ" 122
NPRS_X () "cran-gevrier" "kʁanʒəvʁijˈe" 164
NPRS_X () "crans-montana" "kʁˈɑ̃#mɔ̃tanˈa" 150
NPRS_X () "cranves-sales" "kʁavsˈal" 178
NPRS_X () "craon" "kʁˈɑ̃" 150
NPRS_X () "craponne" "kʁapˈon" 158
NPRS_X () "crawford" "kʁawfˈɔʁ" 126 :LOAN en
NPRS_X () "creil" "kʁˈɛj" 139
NPRS_X () "crespin" "kʁɛspˈɛ̃" 150
NPRS_X () "cressier" "kʁesjˈe" 157
NPRS_X () "cretton" "kʁɛtˈɔ̃" 173
NPRS_X () "creutzwald" "kʁøtzwˈald" 165
NPRS_X () "crevoisier" "kʁəvwazjˈe" 173
NPRS_X () "crissier" "kʁisjˈe" 156
NPRS_X () "cristina" "kʁistinˈa" 123 :LOAN it
NPRS_X () "croatie" "kʁoasˈi" 119
NPRS_X () "croissy-sur-seine" "kʁwasˈi#sˈyʁ#sˈɛn" 170
NPRS_X () "croix" "kʁwˈa" 133
NPRS_X () "crolles" "kʁˈɔl" 158
NPRS_X () "crosne" "kʁˈon" 172
NPRS_X () "croteau" "kʁotˈo" 160
NPRS_X () "croulebarbe" "kʁulbˈaʁb" 163
NPRS_X () "crozon" "kʁozˈɔ̃" 149
NPRS_X () "cruz" "kʁˈyz" 121 :LOAN en
NPRS_X () "crégy-lès-meaux" "kʁeʒˈi#lˈɛ#mˈo" 179
NPRS_X () "cregy-les-meaux" "kʁeʒˈi#lˈɛ#mˈo" 204
NPRS_X () "créhange" "kʁeˈɑ̃ʒ" 169
NPRS_X () "crehange" "kʁeˈɑ̃ʒ" 194
NPRS_X () "crépy-en-valois" "kʁepiɑ̃valwˈa" 166
NPRS_X () "crepy-en-valois" "kʁepiɑ̃valwˈa" 191
NPRS_X () "créteil" "kʁetˈɛj" 125
NPRS_X () "creteil" "kʁetˈɛj" 150
NPRS_X () "cuarnens" "kwaʁnˈɑ̃" 157
NPRS_X () "cuba" "kybˈa" 115
NPRS_X () "cucq" "kˈyk" 172
NPRS_X () "cuers" "kˈɛʁ" 150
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
NPRS_X () "cynthia" "sintjˈa" 131
NPRS_X () "cyr" "sˈiʁ" 124
NPRS_X () "cyril" "siʁˈil" 119
NPRS_X () "cyrille" "siʁˈij" 131
NPRS_X () "cyrus" "siʁˈys" 124
NPRS_X () "cysoing" "sizwˈɛ̃" 166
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
NPRS_X () "dagneux" "daɲˈø" 172
NPRS_X () "dahomey" "daomˈɛ" 145
NPRS_X () "daigle" "dˈɛɡl" 154
NPRS_X () "daimler" "dɛmlˈe" 136 :LOAN de
NPRS_X () "dainville" "dɛ̃vˈil" 165
NPRS_X () "daisy" "dɛzˈi" 129
NPRS_X () "dakar" "dakˈaʁ" 118
NPRS_X () "dalian" "daljˈɑ̃" 154
NPRS_X () "dallaire" "dalˈɛʁ" 150
NPRS_X () "dallas" "dalˈa" 115 :LOAN en
NPRS_X () "daly" "dalˈi" 141 :LOAN en
NPRS_X () "damas" "damˈa" 150
NPRS_X () "damien" "damjˈɛ̃" 118
NPRS_X () "dammarie-les-lys" "damaʁˈi#lˈɛ#lˈis" 163
NPRS_X () "dammartin-en-goële" "damaʁtɛ̃ɑ̃ɡwˈal" 172
NPRS_X () "dammartin-en-goele" "damaʁtɛ̃ɑ̃ɡwˈal" 197
NPRS_X () "dane" "dˈan" 139 :LOAN en
NPRS_X () "danemark" "danmˈaʁk" 114
NPRS_X () "daniel" "danjˈɛl" 102
NPRS_X () "daniela" "danjelˈa" 138 :LOAN de
NPRS_X () "daniele" "danjˈɛl" 139 :LOAN it
NPRS_X () "danielle" "daniˈɛl" 122
NPRS_X () "daniels" "danjˈɛl" 129 :LOAN en
NPRS_X () "danilo" "danilˈo" 138 :LOAN it
NPRS_X () "danièle" "danjˈɛl" 133
NPRS_X () "daniele" "danjˈɛl" 158
NPRS_X () "danny" "danˈi" 119
NPRS_X () "danone" "danˈɔn" 137
NPRS_X () "danube" "danˈyb" 128
NPRS_X () "dany" "danˈi" 125
NPRS_X () "daphné" "dafnˈe" 173
NPRS_X () "daphne" "dafnˈe" 198
NPRS_X () "dardagny" "daʁdaɲˈi" 157
NPRS_X () "dardenne" "daʁdˈɛn" 149
NPRS_X () "dardilly" "daʁdijˈi" 166
NPRS_X () "daria" "daʁjˈa" 139 :LOAN it
NPRS_X () "darien" "daʁjˈɛ̃" 155
NPRS_X () "dario" "daʁjˈɔ" 135 :LOAN it
NPRS_X () "darnétal" "daʁnetˈal" 167
NPRS_X () "darnetal" "daʁnetˈal" 192
NPRS_X () "darryl" "daʁˈil" 140 :LOAN en
NPRS_X () "darwin" "daʁwˈin" 124 :LOAN en
NPRS_X () "dave" "dˈav" 113 :LOAN en
NPRS_X () "david" "davˈid" 95
NPRS_X () "davidson" "davidˈɔ̃" 128 :LOAN en
NPRS_X () "davies" "davˈi" 131 :LOAN en
NPRS_X () "davis" "devˈis" 111 :LOAN en
NPRS_X () "davos" "davˈo" 132 :LOAN de
NPRS_X () "dawson" "dawsˈɔ̃" 127 :LOAN en
NPRS_X () "dax" "dˈaks" 157
NPRS_X () "deauville" "dovˈil" 129
NPRS_X () "debbie" "debˈi" 134 :LOAN en
NPRS_X () "deborah" "dəbɔʁˈa" 135
NPRS_X () "debra" "dəbʁˈa" 140 :LOAN en
NPRS_X () "debroux" "dəbʁˈu" 166
NPRS_X () "debussy" "dəbysˈi" 137
NPRS_X () "decamps" "dɛkˈɑ̃" 173
NPRS_X () "decathlon" "dəkatlˈɔ̃" 140
NPRS_X () "decazeville" "dɛkazvˈil" 156
NPRS_X () "dechamps" "dəʃˈɑ̃" 166
NPRS_X () "dechy" "dəʃˈi" 174
NPRS_X () "decize" "desˈiz" 161
NPRS_X () "declercq" "deklˈɛʁk" 163
NPRS_X () "degas" "dəɡˈa" 142
NPRS_X () "degueldre" "dəɡˈɛldʁ" 171
NPRS_X () "dehon" "dəˈɔ̃" 171
NPRS_X () "dejardin" "dəʒaʁdˈɛ̃" 168
NPRS_X () "deladoëy" "dəladoˈɛ" 173
NPRS_X () "deladoey" "dəladoˈɛ" 198
NPRS_X () "delahaye" "dəlaˈɛj" 143
NPRS_X () "delannoy" "dəlanwˈa" 151
NPRS_X () "delattre" "dəlˈatʁ" 148
NPRS_X () "delaunay" "dəlonˈɛ" 137
NPRS_X () "delcourt" "dɛlkˈuʁ" 144
NPRS_X () "delcroix" "dɛlkʁwˈa" 160
NPRS_X () "delforge" "dɛlfˈɔʁʒ" 168
NPRS_X () "delfosse" "dɛlfˈɔs" 160
NPRS_X () "delhaye" "delˈɛj" 163
NPRS_X () "delhez" "dɛlˈe" 173
NPRS_X () "delhi" "delˈi" 124 :LOAN en
NPRS_X () "delisle" "delˈil" 138
NPRS_X () "delle" "dˈɛl" 143
NPRS_X () "delmas" "dɛlmˈa" 134
NPRS_X () "delmotte" "dɛlmˈɔt" 158
NPRS_X () "delon" "dəlˈɔ̃" 136
NPRS_X () "delorme" "dəlˈɔʁm" 138
NPRS_X () "delphine" "dɛlfˈin" 125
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
NPRS_X () "denis" "dənˈi" 102
NPRS_X () "denise" "dənˈiz" 123
NPRS_X () "dennis" "denˈi" 118 :LOAN de
NPRS_X () "denny" "dənˈi" 138 :LOAN en
NPRS_X () "dents-du-midi" "dˈɑ̃#dˈy#midˈi" 150
NPRS_X () "denver" "dɑ̃vˈe" 123 :LOAN en
NPRS_X () "depardieu" "dəpaʁdjˈø" 132
NPRS_X () "deprez" "dəpʁˈe" 154
NPRS_X () "derek" "dəʁˈɛk" 121 :LOAN en
NPRS_X () "desbiens" "dɛsbjˈɛ̃" 154
NPRS_X () "descamps" "dekˈɑ̃" 149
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
NPRS_X () "desvres" "dˈɛsvʁ" 167
NPRS_X () "dethier" "detjˈe" 170
NPRS_X () "detournay" "dətuʁnˈɛ" 173
NPRS_X () "detroit" "detʁwˈa" 122 :LOAN en
NPRS_X () "detry" "detʁˈi" 173
NPRS_X () "deuil-la-barre" "dœjlabˈaʁ" 163
NPRS_X () "devaux" "dəvˈo" 146
NPRS_X () "deville" "dəvˈil" 136
NPRS_X () "devillers" "dəvijˈe" 155
NPRS_X () "devos" "dəvˈo" 143
NPRS_X () "dewez" "duvˈe" 168
NPRS_X () "diablerets" "djabləʁˈɛ" 150
NPRS_X () "diallo" "djalˈo" 131
NPRS_X () "diana" "djanˈa" 120
NPRS_X () "diane" "djˈan" 123
NPRS_X () "dias" "djˈa" 141
NPRS_X () "diaz" "djˈaz" 129
NPRS_X () "dickinson" "dikɛ̃sˈɔ̃" 141 :LOAN en
NPRS_X () "diderot" "didʁˈo" 128
NPRS_X () "didier" "didjˈe" 111
NPRS_X () "die" "dˈi" 119
NPRS_X () "diego" "dieɡˈo" 115
NPRS_X () "dieppe" "djˈɛp" 130
NPRS_X () "dieu" "djˈø" 133
NPRS_X () "dieudonné" "djødɔnˈe" 122
NPRS_X () "dieudonne" "djødɔnˈe" 147
NPRS_X () "dieulouard" "djølwˈaʁ" 173
NPRS_X () "dieuze" "djˈøz" 158
NPRS_X () "digne-les-bains" "diɲlebˈɛ̃" 164
NPRS_X () "digoin" "diɡwˈɛ̃" 158
NPRS_X () "dijon" "diʒˈɔ̃" 112
NPRS_X () "dijoux" "diʒˈu" 173
NPRS_X () "dimitri" "dimitʁˈi" 125
NPRS_X () "dina" "dinˈa" 138
NPRS_X () "dinan" "dinˈɑ̃" 140
NPRS_X () "dinard" "dinˈaʁ" 144
NPRS_X () "dion" "djˈɔ̃" 122
NPRS_X () "dionne" "djˈon" 143
NPRS_X () "dior" "djˈɔʁ" 129
NPRS_X () "dirk" "dˈiʁk" 159
NPRS_X () "disney" "disnˈɛ" 106 :LOAN en
NPRS_X () "dives-sur-mer" "dˈiv#sˈyʁ#mˈɛʁ" 176
NPRS_X () "divion" "divjˈɔ̃" 172
NPRS_X () "divonne-les-bains" "divˈɔn#lˈɛ#bˈɛ̃" 174
NPRS_X () "dixon" "diksˈɔ̃" 130 :LOAN en
NPRS_X () "djerba" "dʒɛʁbˈa" 143
NPRS_X () "djibouti" "dʒibutˈi" 132
NPRS_X () "docquier" "dokjˈe" 173
NPRS_X () "dodd" "dˈɔd" 141 :LOAN en
NPRS_X () "doha" "doˈa" 133
NPRS_X () "dol-de-bretagne" "dˈɔl#dˈɛ#bʁətˈaɲ" 177
NPRS_X () "dole" "dˈɔl" 139
NPRS_X () "dombasle-sur-meurthe" "dɔ̃balsyʁmˈœʁt" 171
NPRS_X () "dombresson" "dɔ̃bʁɛsˈɔ̃" 157
NPRS_X () "domdidier" "dɔ̃didjˈe" 157
NPRS_X () "domfront" "dɔ̃fʁˈɔ̃" 155
NPRS_X () "dominique" "dɔminˈik" 108
NPRS_X () "domont" "domˈɔ̃" 156
NPRS_X () "dompierre-sur-mer" "dɔ̃pjˈɛʁ#sˈyʁ#mˈɛʁ" 177
NPRS_X () "domène" "domˈɛn" 170
NPRS_X () "domene" "domˈɛn" 195
NPRS_X () "domérat" "dɔmeʁˈa" 171
NPRS_X () "domerat" "dɔmeʁˈa" 196
NPRS_X () "donetsk" "donˈɛsk" 138
NPRS_X () "donges" "dˈɔ̃ʒ" 161
NPRS_X () "donnay" "donˈɛ" 158
NPRS_X () "donovan" "donovˈɑ̃" 133
NPRS_X () "dony" "donˈi" 170
NPRS_X () "donzère" "dɔ̃zˈɛʁ" 165
NPRS_X () "donzere" "dɔ̃zˈɛʁ" 190
NPRS_X () "dordogne" "dɔʁdˈɔɲ" 125
NPRS_X () "doria" "dɔʁjˈa" 132 :LOAN it
NPRS_X () "dorian" "doʁjˈɑ̃" 132
NPRS_X () "doris" "dɔʁˈis" 127 :LOAN de
NPRS_X () "dorothy" "dɔʁɔtˈi" 127 :LOAN en
NPRS_X () "dorothée" "dɔʁɔtˈe" 134
NPRS_X () "dorothee" "dɔʁɔtˈe" 159
NPRS_X () "dortmund" "dɔʁtmˈœ̃" 122 :LOAN de
NPRS_X () "douai" "dwˈe" 127
NPRS_X () "douala" "dwalˈa" 130
NPRS_X () "douarnenez" "dwaʁnənˈe" 144
NPRS_X () "doubs" "dˈu" 128
NPRS_X () "doucet" "dusˈɛ" 155
NPRS_X () "douchy-les-mines" "duʃˈi#lˈɛ#mˈin" 170
NPRS_X () "doullens" "dulˈɑ̃" 155
NPRS_X () "doumont" "dumˈɔ̃" 173
NPRS_X () "dourdan" "duʁdˈɑ̃" 153
NPRS_X () "dourges" "dˈuʁʒ" 166
NPRS_X () "douvaine" "duvˈɛn" 170
NPRS_X () "douvres" "dˈuvʁ" 141
NPRS_X () "douvres-la-délivrande" "duvʁladelivʁˈɑ̃d" 177
NPRS_X () "douvres-la-delivrande" "duvʁladelivʁˈɑ̃d" 202
NPRS_X () "douvrin" "duvʁˈɛ̃" 163
NPRS_X () "doué-la-fontaine" "dwˈe#lˈa#fɔ̃tˈɛn" 172
NPRS_X () "doue-la-fontaine" "dwˈe#lˈa#fɔ̃tˈɛn" 197
NPRS_X () "dow" "dˈɔ" 133 :LOAN en
NPRS_X () "downing" "donˈiŋ" 139 :LOAN en
NPRS_X () "doyen" "dwajˈɛ̃" 151
NPRS_X () "doyle" "dɔˈil" 127 :LOAN en
NPRS_X () "draco" "dʁakˈo" 147
NPRS_X () "draguignan" "dʁaɡiɲˈɑ̃" 137
NPRS_X () "drancy" "dʁɑ̃sˈi" 137
NPRS_X () "drap" "dʁˈa" 165
NPRS_X () "draveil" "dʁavˈɛj" 153
NPRS_X () "dreifuss" "dʁefˈys" 150
NPRS_X () "dresde" "dʁˈɛsd" 133
NPRS_X () "dreslincourt" "dʁɛslɛ̃kˈuʁ" 175
NPRS_X () "dreux" "dʁˈø" 135
NPRS_X () "drolet" "dʁolˈɛ" 152
NPRS_X () "dropbox" "dʁopbˈɔks" 137 :LOAN en
NPRS_X () "drouin" "dʁwˈɛ̃" 140
NPRS_X () "droz" "dʁˈo" 141
NPRS_X () "druart" "dʁɥˈaʁ" 173
NPRS_X () "drusenheim" "dʁyzenˈɛ̃" 169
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
NPRS_X () "duclair" "dyklˈɛʁ" 158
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
NPRS_X () "dumas" "dymˈa" 123
NPRS_X () "dumont" "dymˈɔ̃" 124
NPRS_X () "dumortier" "dymɔʁtjˈe" 159
NPRS_X () "dumoulin" "dumulˈɛ̃" 136
NPRS_X () "dunant" "dynˈɑ̃" 150
NPRS_X () "dunbar" "dynbˈaʁ" 141 :LOAN en
NPRS_X () "duncan" "dœnkˈan" 121 :LOAN en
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
NPRS_X () "dylan" "dilˈan" 118
NPRS_X () "dyson" "disˈɔ̃" 140
NPRS_X () "déborah" "deboʁˈa" 144
NPRS_X () "deborah" "deboʁˈa" 169
NPRS_X () "décines-charpieu" "desɛ̃ʃaʁpjˈø" 161
NPRS_X () "decines-charpieu" "desɛ̃ʃaʁpjˈø" 186
NPRS_X () "délèze" "delˈɛz" 173
NPRS_X () "deleze" "delˈɛz" 198
NPRS_X () "déols" "deˈɔl" 163
NPRS_X () "deols" "deˈɔl" 188
NPRS_X () "désertines" "dezɛʁtˈin" 178
NPRS_X () "desertines" "dezɛʁtˈin" 203
NPRS_X () "déville-lès-rouen" "devˈil#lˈɛ#ʁwˈɑ̃" 170
NPRS_X () "deville-les-rouen" "devˈil#lˈɛ#ʁwˈɑ̃" 195
NPRS_X () "easyjet" "asiʒˈɛ" 141 :LOAN en
NPRS_X () "eaton" "eatˈɔ̃" 138 :LOAN en
NPRS_X () "eaubonne" "obˈɔn" 152
NPRS_X () "eauze" "ˈoz" 162
NPRS_X () "ebola" "əbolˈa" 128
NPRS_X () "echallens" "eʃalˈɑ̃" 156
NPRS_X () "eckbolsheim" "ɛkbolʃˈɛ̃" 174
NPRS_X () "ecquevilly" "ekvijˈi" 175
NPRS_X () "ecublens" "əkyblˈɑ̃" 155
NPRS_X () "eddie" "ɛdˈi" 118 :LOAN en
NPRS_X () "eddy" "ɛdˈi" 122
NPRS_X () "eden" "edˈɛn" 122
NPRS_X () "edgard" "ɛdɡˈaʁ" 148
NPRS_X () "edison" "ɛdisˈɔn" 132 :LOAN en
NPRS_X () "edith" "edˈis" 125
NPRS_X () "edmond" "ɛdmˈɔ̃" 124
NPRS_X () "edmund" "ɛdmˈœ̃" 134 :LOAN de
NPRS_X () "edouard" "ɛdwˈaʁ" 118
NPRS_X () "edward" "ɛdwˈaʁ" 111 :LOAN en
NPRS_X () "edwards" "ɛdwˈaʁ" 125 :LOAN en
NPRS_X () "edwin" "edwˈɛ̃" 132 :LOAN en
NPRS_X () "edwy" "edwˈi" 143
NPRS_X () "eiffel" "ɛfˈɛl" 120
NPRS_X () "eileen" "elˈɛn" 136 :LOAN en
NPRS_X () "eindhoven" "ɛ̃dovˈɛn" 144
NPRS_X () "eisenhower" "ezenowˈe" 139
NPRS_X () "el" "ˈɛl" 98
NPRS_X () "elaine" "əlˈɛn" 132 :LOAN en
NPRS_X () "elbeuf" "ɛlbˈœf" 140
NPRS_X () "eleanor" "eleanˈɔʁ" 125 :LOAN en
NPRS_X () "electra" "əlɛktʁˈa" 151
NPRS_X () "elena" "elenˈa" 116 :LOAN it
NPRS_X () "eli" "elˈi" 130
NPRS_X () "elia" "eljˈa" 136 :LOAN it
NPRS_X () "eliane" "ɛljˈan" 145
NPRS_X () "elias" "eljˈas" 130
NPRS_X () "elie" "ɛlˈi" 126
NPRS_X () "elijah" "eliʒˈa" 135 :LOAN en
NPRS_X () "elina" "elinˈa" 149
NPRS_X () "eline" "əlˈin" 159
NPRS_X () "elio" "ɛljˈo" 137 :LOAN it
NPRS_X () "eliot" "ɛljˈo" 137
NPRS_X () "eliott" "eljˈɔt" 149
NPRS_X () "elisabeth" "ɛlisabˈɛt" 120
NPRS_X () "elise" "ɛlˈiz" 129
NPRS_X () "ellie" "elˈi" 132 :LOAN en
NPRS_X () "elliot" "eljˈo" 131
NPRS_X () "elliott" "eljˈɔt" 127 :LOAN en
NPRS_X () "ellis" "elˈi" 124 :LOAN en
NPRS_X () "ellison" "elizˈɔ̃" 140 :LOAN en
NPRS_X () "elne" "ˈɛln" 152
NPRS_X () "elodie" "ɛlɔdˈi" 134
NPRS_X () "elon" "əlˈɔ̃" 138
NPRS_X () "eloy" "elwˈa" 152
NPRS_X () "eloïse" "ɛloˈiz" 151
NPRS_X () "eloise" "ɛloˈiz" 176
NPRS_X () "elsa" "ɛlzˈa" 125
NPRS_X () "elvira" "ɛlviʁˈa" 141 :LOAN it
NPRS_X () "elvis" "ɛlvˈi" 121 :LOAN en
NPRS_X () "ely" "ɛlˈi" 146
NPRS_X () "eléa" "ɛleˈa" 168
NPRS_X () "elea" "ɛleˈa" 193
NPRS_X () "eléna" "elenˈa" 166
NPRS_X () "elena" "elenˈa" 191
NPRS_X () "eléonore" "eleonˈɔʁ" 144
NPRS_X () "eleonore" "eleonˈɔʁ" 169
NPRS_X () "embrun" "ɑ̃bʁˈœ̃" 168
NPRS_X () "emeline" "əɛmlˈin" 151
NPRS_X () "emelyne" "əməlˈin" 170
NPRS_X () "emil" "emˈil" 134 :LOAN de
NPRS_X () "emile" "emˈil" 123
NPRS_X () "emilie" "emilˈi" 127
NPRS_X () "emilien" "əɛmiljˈɛ̃" 152
NPRS_X () "emilio" "əɛmiljˈo" 133 :LOAN it
NPRS_X () "emily" "emilˈi" 118 :LOAN en
NPRS_X () "eminem" "əminˈɛm" 130 :LOAN en
NPRS_X () "emma" "ɛmˈa" 112
NPRS_X () "emmanuel" "emanɥˈɛl" 104
NPRS_X () "emmanuelle" "emanɥˈɛl" 125
NPRS_X () "emy" "emˈi" 157
NPRS_X () "enghien-les-bains" "ɑ̃ɡɛ̃lɛbˈɛ̃" 169
NPRS_X () "englebert" "ɑ̃ɡləbˈɛʁ" 164
NPRS_X () "eni" "enˈi" 139 :LOAN it
NPRS_X () "enrico" "ɑ̃ʁikˈo" 129 :LOAN it
NPRS_X () "ensisheim" "ɑ̃siʃˈɛ̃" 160
NPRS_X () "ensuès-la-redonne" "ɑ̃sɥˈɛs#lˈa#ʁədˈɔn" 178
NPRS_X () "ensues-la-redonne" "ɑ̃sɥˈɛs#lˈa#ʁədˈɔn" 203
NPRS_X () "entraigues-sur-la-sorgue" "ɑ̃tʁɛɡsyʁlasˈɔʁɡ" 174
NPRS_X () "enzo" "ɛnzˈo" 124 :LOAN it
NPRS_X () "eos" "ˈo" 137
NPRS_X () "epalinges" "əpalˈɛ̃ʒ" 155
NPRS_X () "ependes" "əpˈɑ̃d" 157
NPRS_X () "erdogan" "ɛʁdoɡˈɑ̃" 120 :LOAN de
NPRS_X () "ergué-gabéric" "ɛʁɡˈe#ɡabeʁˈik" 173
NPRS_X () "ergue-gaberic" "ɛʁɡˈe#ɡabeʁˈik" 198
NPRS_X () "eric" "eʁˈik" 105
NPRS_X () "erich" "əʁˈiʃ" 138 :LOAN de
NPRS_X () "erik" "eʁˈik" 125
NPRS_X () "erin" "əʁˈɛ̃" 131 :LOAN en
NPRS_X () "ermont" "ɛʁmˈɔ̃" 149
NPRS_X () "ernest" "ɛʁnˈɛst" 122
NPRS_X () "ernesto" "ɛʁnɛstˈo" 133 :LOAN it
NPRS_X () "ernée" "ɛʁnˈe" 162
NPRS_X () "ernee" "ɛʁnˈe" 187
NPRS_X () "erquinghem-lys" "ɛʁkɛ̃ɡˈɛm#lˈis" 178
NPRS_X () "erwan" "ɛʁwˈan" 137
NPRS_X () "erwin" "ɛʁwˈɛ̃" 139 :LOAN de
NPRS_X () "esbly" "ɛsblˈi" 167
NPRS_X () "escalquens" "ɛskalkˈɑ̃" 175
NPRS_X () "escaudain" "ɛskɔdˈɛ̃" 171
NPRS_X () "escaut" "ɛskˈo" 136
NPRS_X () "escautpont" "ɛskotpˈɔ̃" 179
NPRS_X () "eschau" "ɛʃˈo" 177
NPRS_X () "espagne" "ɛspˈaɲ" 95
NPRS_X () "espalion" "ɛspaljˈɔ̃" 160
NPRS_X () "esposito" "ɛspozitˈo" 140 :LOAN it
NPRS_X () "essex" "ɛsˈɛks" 135 :LOAN en
NPRS_X () "essey-lès-nancy" "ɛsˈɛ#lˈɛ#nɑ̃sˈi" 172
NPRS_X () "essey-les-nancy" "ɛsˈɛ#lˈɛ#nɑ̃sˈi" 197
NPRS_X () "estaires" "ɛstˈɛʁ" 166
NPRS_X () "estavayer-le-lac" "ɛstavejˈe#lˈɛ#lˈak" 156
NPRS_X () "esteban" "ɛstbˈɑ̃" 135
NPRS_X () "estelle" "ɛstˈɛl" 128
NPRS_X () "esther" "ɛstˈe" 126
NPRS_X () "estonie" "ɛstonˈi" 130
NPRS_X () "esvres" "ˈɛvʁ" 173
NPRS_X () "ethan" "ɛtˈɑ̃" 128
NPRS_X () "ethiopie" "ɛtjɔpˈi" 132
NPRS_X () "etienne" "etjˈɛn" 112
NPRS_X () "eugene" "øʒˈɛn" 130 :LOAN en
NPRS_X () "eugène" "øʒˈɛn" 118
NPRS_X () "eugene" "øʒˈɛn" 143
NPRS_X () "eugénie" "øʒenˈi" 132
NPRS_X () "eugenie" "øʒenˈi" 157
NPRS_X () "europe" "øʁˈɔp" 84
NPRS_X () "eurostar" "øʁostˈaʁ" 141
NPRS_X () "eva" "evˈa" 115
NPRS_X () "evan" "əvˈɑ̃" 128
NPRS_X () "evans" "əvˈɑ̃" 122 :LOAN en
NPRS_X () "eve" "ˈɛv" 154
NPRS_X () "evelyn" "əvəlˈɛ̃" 130 :LOAN en
NPRS_X () "evelyne" "ɛvlˈin" 136
NPRS_X () "everett" "əvəʁˈɛt" 136 :LOAN en
NPRS_X () "everglades" "əvɛʁɡlˈad" 151
NPRS_X () "everton" "əvɛʁtˈɔ̃" 128 :LOAN en
NPRS_X () "evilard" "əvilˈaʁ" 157
NPRS_X () "evionnaz" "əvjonˈa" 157
NPRS_X () "evolène" "əvolˈɛn" 157
NPRS_X () "evolene" "əvolˈɛn" 182
NPRS_X () "evrard" "əvʁˈaʁ" 146
NPRS_X () "evéquoz" "evekˈo" 173
NPRS_X () "evequoz" "evekˈo" 198
NPRS_X () "ewan" "uvˈan" 145
NPRS_X () "exeter" "ɛɡzətˈe" 141 :LOAN en
NPRS_X () "eybens" "ɛbˈɑ̃" 165
NPRS_X () "eyguières" "ɛɡjˈɛʁ" 168
NPRS_X () "eyguieres" "ɛɡjˈɛʁ" 193
NPRS_X () "eyragues" "ɛʁˈaɡ" 176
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
NPRS_X () "fabrègues" "fabʁˈɛɡ" 165
NPRS_X () "fabregues" "fabʁˈɛɡ" 190
NPRS_X () "faches-thumesnil" "fˈaʃ#tymɛsnˈil" 166
NPRS_X () "fagnières" "faɡnjˈɛʁ" 178
NPRS_X () "fagnieres" "faɡnjˈɛʁ" 203
NPRS_X () "faivre" "fˈɛvʁ" 149
NPRS_X () "falaise" "falˈɛz" 162
NPRS_X () "fameck" "famˈɛk" 165
NPRS_X () "fanny" "fanˈi" 129
NPRS_X () "fargo" "faʁɡˈo" 133 :LOAN en
NPRS_X () "farid" "faʁˈid" 137
NPRS_X () "farrell" "faʁˈɛl" 133 :LOAN en
NPRS_X () "farébersviller" "faʁebevijˈe" 174
NPRS_X () "farebersviller" "faʁebevijˈe" 199
NPRS_X () "fatiha" "fatiˈa" 153
NPRS_X () "fatima" "fatimˈa" 128
NPRS_X () "fatma" "fatmˈa" 152
NPRS_X () "fauconnier" "fokonjˈe" 173
NPRS_X () "faulkner" "folknˈe" 140 :LOAN en
NPRS_X () "faulquemont" "folkəmˈɔ̃" 169
NPRS_X () "faure" "fˈɔʁ" 127
NPRS_X () "faverges" "favˈɛʁʒ" 161
NPRS_X () "favre" "fˈavʁ" 131
NPRS_X () "fayence" "fajˈɑ̃s" 154
NPRS_X () "federer" "fedeʁˈɛʁ" 128 :LOAN de
NPRS_X () "fegersheim" "fəʒɛʁʃˈɛ̃" 174
NPRS_X () "feignies" "fɛɲˈi" 170
NPRS_X () "felix" "felˈiks" 123 :LOAN de
NPRS_X () "fenain" "fənˈɛ̃" 174
NPRS_X () "fenouillet" "fənujˈɛ" 155
NPRS_X () "ferguson" "fɛʁɡyzˈɔ̃" 126 :LOAN en
NPRS_X () "ferland" "fɛʁlˈɑ̃" 148
NPRS_X () "fernand" "feʁnˈɑ̃" 125
NPRS_X () "fernande" "fɛʁnˈɑ̃d" 148
NPRS_X () "fernandes" "fɛʁnˈɑ̃d" 145
NPRS_X () "fernandez" "fɛʁnɑ̃dˈe" 130
NPRS_X () "fernando" "fɛʁnɑ̃dˈo" 122
NPRS_X () "ferney" "fɛʁnˈɛ" 148
NPRS_X () "ferney-voltaire" "fɛʁnˈɛ#vɔltˈɛʁ" 173
NPRS_X () "feron" "fəʁˈɔ̃" 173
NPRS_X () "ferrand" "fɛʁˈɑ̃" 120
NPRS_X () "ferrari" "fɛʁaʁˈi" 113 :LOAN it
NPRS_X () "ferreira" "fɛʁɛʁˈa" 139
NPRS_X () "ferrero" "fɛʁəʁˈo" 138 :LOAN it
NPRS_X () "ferreyres" "fɛʁˈɛʁ" 157
NPRS_X () "ferrière-la-grande" "fɛʁjˈɛʁ#lˈa#ɡʁˈɑ̃d" 176
NPRS_X () "ferriere-la-grande" "fɛʁjˈɛʁ#lˈa#ɡʁˈɑ̃d" 201
NPRS_X () "feurs" "fˈœʁ" 155
NPRS_X () "feytiat" "fetjˈa" 166
NPRS_X () "feyzin" "fɛzˈɛ̃" 158
NPRS_X () "fiat" "fjˈat" 130
NPRS_X () "fifa" "fifˈa" 112
NPRS_X () "figaro" "fiɡaʁˈo" 129
NPRS_X () "figeac" "fiʒˈak" 144
NPRS_X () "fillion" "filjˈɔ̃" 139
NPRS_X () "finlande" "fɛ̃lˈɑ̃d" 117
NPRS_X () "fiona" "fjɔnˈa" 131
NPRS_X () "firefox" "fiʁəfˈɔks" 124 :LOAN en
NPRS_X () "firmenich" "fiʁmənˈiʃ" 150
NPRS_X () "firminy" "fiʁminˈi" 154
NPRS_X () "fismes" "fˈim" 157
NPRS_X () "fitzgerald" "fitsʒəʁˈal" 131 :LOAN en
NPRS_X () "fitzpatrick" "fitspatʁˈik" 139 :LOAN en
NPRS_X () "flament" "flamˈɑ̃" 156
NPRS_X () "flaubert" "flobˈɛʁ" 133
NPRS_X () "flavie" "flavˈi" 147
NPRS_X () "flayosc" "flɛjˈɔsk" 162
NPRS_X () "fleming" "fləmˈiŋ" 133 :LOAN en
NPRS_X () "flers" "flˈɛʁ" 148
NPRS_X () "flers-en-escrebieux" "flˈɛʁ#ˈɛn#ɛskʁəbjˈø" 176
NPRS_X () "fleurance" "flœʁˈɑ̃s" 156
NPRS_X () "fleurier" "flœʁjˈe" 156
NPRS_X () "fleury" "fløʁˈi" 122
NPRS_X () "fleury-les-aubrais" "fløʁilezobʁˈɛ" 163
NPRS_X () "fleury-mérogis" "fløʁˈi#meʁoʒˈi" 171
NPRS_X () "fleury-merogis" "fløʁˈi#meʁoʒˈi" 196
NPRS_X () "fleury-sur-orne" "flœʁisyʁˈɔʁn" 178
NPRS_X () "flines-lez-raches" "flˈin#lˈe#ʁˈaʃ" 176
NPRS_X () "floirac" "flwaʁˈak" 156
NPRS_X () "flora" "flɔʁˈa" 163
NPRS_X () "florange" "flɔʁˈɑ̃ʒ" 149
NPRS_X () "flore" "flˈɔʁ" 147
NPRS_X () "florence" "flɔʁˈɑ̃s" 120
NPRS_X () "florensac" "floʁɑ̃sˈak" 168
NPRS_X () "florent" "flɔʁˈɑ̃" 147
NPRS_X () "florian" "flɔʁjˈɑ̃" 122
NPRS_X () "floriane" "floʁjˈan" 151
NPRS_X () "floride" "flɔʁˈid" 115
NPRS_X () "florine" "floʁˈin" 152
NPRS_X () "flynn" "flˈin" 129 :LOAN en
NPRS_X () "foix" "fwˈa" 132
NPRS_X () "folie méricourt" "fɔlˈi meʁikˈuʁ" 159
NPRS_X () "folie mericourt" "fɔlˈi meʁikˈuʁ" 184
NPRS_X () "folschviller" "folʃvijˈe" 174
NPRS_X () "fondettes" "fɔ̃dˈɛt" 169
NPRS_X () "fonjallaz" "fɔ̃ʒalˈa" 173
NPRS_X () "fonsorbes" "fɔ̃sˈɔʁb" 169
NPRS_X () "fontaine" "fɔ̃tˈɛn" 130
NPRS_X () "fontaine-lès-dijon" "fɔ̃tɛnlɛdiʒˈɔ̃" 171
NPRS_X () "fontaine-les-dijon" "fɔ̃tɛnlɛdiʒˈɔ̃" 196
NPRS_X () "fontainebleau" "fɔ̃tɛnəblˈo" 126
NPRS_X () "fontainemelon" "fɔ̃tɛnəməlˈɔ̃" 157
NPRS_X () "fontaines-sur-saône" "fɔ̃tˈɛn#sˈyʁ#sˈon" 174
NPRS_X () "fontaines-sur-saone" "fɔ̃tˈɛn#sˈyʁ#sˈon" 199
NPRS_X () "fontenais" "fɔ̃tənˈɛ" 157
NPRS_X () "fontenay-aux-roses" "fɔ̃tnɛoʁˈɔz" 161
NPRS_X () "fontenay-le-comte" "fɔ̃tnˈɛ#lˈɛ#kˈɔ̃t" 165
NPRS_X () "fontenay-le-fleury" "fɔ̃tnˈɛ#lˈɛ#fløʁˈi" 168
NPRS_X () "fontenay-sous-bois" "fɔ̃tnɛsubwˈa" 154
NPRS_X () "fontenay-trésigny" "fɔ̃tənɛtʁeziɲˈi" 177
NPRS_X () "fontenay-tresigny" "fɔ̃tənɛtʁeziɲˈi" 202
NPRS_X () "fontvieille" "fɔ̃vjˈɛj" 152
NPRS_X () "forbach" "fɔʁbˈak" 143
NPRS_X () "forbes" "fˈɔʁb" 126 :LOAN en
NPRS_X () "forcalquier" "fɔʁkalkjˈe" 149
NPRS_X () "forget" "fɔʁʒˈɛ" 141
NPRS_X () "forster" "fɔʁstˈe" 139 :LOAN de
NPRS_X () "fortier" "fɔʁtjˈe" 143
NPRS_X () "fortin" "fɔʁtˈɛ̃" 160
NPRS_X () "fortnite" "fɔʁtnˈit" 134 :LOAN en
NPRS_X () "fos-sur-mer" "fˈɔs#sˈyʁ#mˈɛʁ" 165
NPRS_X () "fosses" "fˈos" 170
NPRS_X () "foucart" "fukˈaʁ" 151
NPRS_X () "foucault" "fukˈɔ" 128
NPRS_X () "foucher" "fuʃˈe" 145
NPRS_X () "fouesnant" "fuɛnˈɑ̃" 155
NPRS_X () "fougerolles" "fuʒʁˈɔl" 160
NPRS_X () "fougères" "fuʒˈɛʁ" 162
NPRS_X () "fougeres" "fuʒˈɛʁ" 187
NPRS_X () "fouillard" "fujˈaʁ" 171
NPRS_X () "foulayronnes" "fuleʁˈɔn" 177
NPRS_X () "founex" "funˈɛ" 150
NPRS_X () "fouquet" "fukˈɛ" 138
NPRS_X () "fouquières-lès-lens" "fukjˈɛʁ#lˈɛ#lˈɑ̃" 174
NPRS_X () "fouquieres-les-lens" "fukjˈɛʁ#lˈɛ#lˈɑ̃" 199
NPRS_X () "fouras" "fuʁˈa" 151
NPRS_X () "fourchambault" "fuʁʃɑ̃bˈo" 166
NPRS_X () "fourmies" "fuʁmˈi" 157
NPRS_X () "fournier" "fuʁnjˈe" 139
NPRS_X () "fourqueux" "fuʁkˈø" 166
NPRS_X () "franca" "fʁɑ̃kˈa" 160
NPRS_X () "france" "fʁˈɑ̃s" 70
NPRS_X () "francesca" "fʁɑ̃sɛskˈa" 131 :LOAN it
NPRS_X () "francfort" "fʁɑ̃kfˈɔʁ" 150
NPRS_X () "franches-montagnes" "fʁˈɑ̃ʃ#mɔ̃tˈaɲ" 150
NPRS_X () "francheville" "fʁɑ̃ʃvˈil" 156
NPRS_X () "francillon" "fʁɑ̃sijˈɔ̃" 169
NPRS_X () "francine" "fʁɑ̃sˈin" 127
NPRS_X () "francis" "fʁɑ̃sˈis" 119
NPRS_X () "francisco" "fʁɑ̃siskˈo" 113
NPRS_X () "franck" "fʁˈɑ̃k" 113
NPRS_X () "franco" "fʁɑ̃kˈo" 113
NPRS_X () "franconville" "fʁɑ̃kɔ̃vˈil" 151
NPRS_X () "frank" "fʁˈɑ̃k" 107
NPRS_X () "franssen" "fʁɑ̃ssˈɛn" 173
NPRS_X () "françois" "fʁɑ̃swˈa" 88
NPRS_X () "francois" "fʁɑ̃swˈa" 113
NPRS_X () "françoise" "fʁɑ̃swˈaz" 113
NPRS_X () "francoise" "fʁɑ̃swˈaz" 138
NPRS_X () "freddy" "fʁɛdˈi" 128
NPRS_X () "frederick" "fʁedeʁˈik" 132 :LOAN en
NPRS_X () "fredericton" "fʁədəʁiktˈɔ̃" 145
NPRS_X () "freetown" "fʁɛətˈun" 151
NPRS_X () "fresnes" "fʁˈɛn" 141
NPRS_X () "fresnes-sur-escaut" "fʁˈɛn#sˈyʁ#ɛskˈo" 173
NPRS_X () "frey" "fʁˈɛ" 136 :LOAN de
NPRS_X () "freya" "fʁɛjˈa" 147
NPRS_X () "fribourg" "fʁibˈuʁ" 128
NPRS_X () "friedman" "fʁijdmˈan" 134 :LOAN en
NPRS_X () "friville-escarbotin" "fʁivˈil#ɛskaʁbotˈɛ̃" 178
NPRS_X () "froideville" "fʁwadəvˈil" 157
NPRS_X () "frontignan" "fʁɔ̃tiɲˈɑ̃" 151
NPRS_X () "fronton" "fʁɔ̃tˈɔ̃" 168
NPRS_X () "frouard" "fʁuˈaʁ" 166
NPRS_X () "frouzins" "fʁuzˈɛ̃" 175
NPRS_X () "frère" "fʁˈɛʁ" 152
NPRS_X () "frere" "fʁˈɛʁ" 177
NPRS_X () "fréchette" "fʁeʃˈɛt" 150
NPRS_X () "frechette" "fʁeʃˈɛt" 175
NPRS_X () "frédéric" "fʁedeʁˈik" 107
NPRS_X () "frederic" "fʁedeʁˈik" 132
NPRS_X () "frédérique" "fʁedeʁˈik" 131
NPRS_X () "frederique" "fʁedeʁˈik" 156
NPRS_X () "fréjus" "fʁeʒˈy" 128
NPRS_X () "frejus" "fʁeʒˈy" 153
NPRS_X () "frévent" "fʁevˈɑ̃" 177
NPRS_X () "frevent" "fʁevˈɑ̃" 202
NPRS_X () "fulham" "fylˈam" 138 :LOAN en
NPRS_X () "fully" "fylˈi" 152
NPRS_X () "fumay" "fymˈɛ" 166
NPRS_X () "fumel" "fymˈɛl" 161
NPRS_X () "furiani" "fyʁianˈi" 148
NPRS_X () "fuveau" "fyvˈo" 164
NPRS_X () "fécamp" "fekˈɑ̃" 144
NPRS_X () "fecamp" "fekˈɑ̃" 169
NPRS_X () "félix" "felˈiks" 117
NPRS_X () "felix" "felˈiks" 142
NPRS_X () "gabin" "ɡabˈɛ̃" 141
NPRS_X () "gabon" "ɡabˈɔ̃" 120
NPRS_X () "gabriel" "ɡabʁijˈɛl" 112
NPRS_X () "gabriella" "ɡabʁijɛlˈa" 139 :LOAN it
NPRS_X () "gabrielle" "ɡabʁijˈɛl" 123
NPRS_X () "gael" "ɡˈɛl" 142
NPRS_X () "gagnon" "ɡaɲˈɔ̃" 131
NPRS_X () "gagny" "ɡaɲˈi" 155
NPRS_X () "gagné" "ɡaɲˈe" 163
NPRS_X () "gagne" "ɡaɲˈe" 188
NPRS_X () "gaillac" "ɡajˈak" 147
NPRS_X () "gaillard" "ɡajˈaʁ" 151
NPRS_X () "gaillon" "ɡajˈɔ̃" 147
NPRS_X () "gainsbourg" "ɡɛnsbˈuʁ" 130
NPRS_X () "gairaut" "ɡɛʁˈo" 172
NPRS_X () "galileo" "ɡalilˈo" 136 :LOAN it
NPRS_X () "galland" "ɡalˈɑ̃" 148
NPRS_X () "gallet" "ɡalˈɛ" 139
NPRS_X () "gallez" "ɡalˈe" 173
NPRS_X () "gallimard" "ɡalimˈaʁ" 121
NPRS_X () "gallo" "ɡalˈo" 133
NPRS_X () "gambetta" "ɡɑ̃betˈa" 132
NPRS_X () "gambie" "ɡɑ̃bˈi" 136
NPRS_X () "gambsheim" "ɡamsˈajm" 177
NPRS_X () "gan" "ɡˈan" 149
NPRS_X () "ganesh" "ɡanˈɛʃ" 149
NPRS_X () "gannat" "ɡanˈa" 156
NPRS_X () "gap" "ɡˈap" 133
NPRS_X () "garches" "ɡˈaʁʃ" 149
NPRS_X () "garcia" "ɡaʁsjˈa" 117
NPRS_X () "gardanne" "ɡaʁdˈan" 148
NPRS_X () "gardner" "ɡaʁdnˈe" 129 :LOAN en
NPRS_X () "gare" "ɡˈaʁ" 137
NPRS_X () "gargenville" "ɡaʁʒɑ̃vˈil" 169
NPRS_X () "garges-lès-gonesse" "ɡaʁʒlɛɡɔnˈɛs" 157
NPRS_X () "garges-les-gonesse" "ɡaʁʒlɛɡɔnˈɛs" 182
NPRS_X () "garnier" "ɡaʁnjˈe" 123
NPRS_X () "garonne" "ɡaʁˈɔn" 117
NPRS_X () "garons" "ɡaʁˈɔ̃" 179
NPRS_X () "garry" "ɡaʁˈi" 141 :LOAN en
NPRS_X () "gary" "ɡaʁˈi" 117
NPRS_X () "garéoult" "ɡaʁeˈu" 172
NPRS_X () "gareoult" "ɡaʁeˈu" 197
NPRS_X () "gascogne" "ɡaskˈɔɲ" 133
NPRS_X () "gaspard" "ɡaspˈaʁ" 144
NPRS_X () "gaston" "ɡastˈɔ̃" 119
NPRS_X () "gatineau" "ɡatinˈo" 124
NPRS_X () "gauchy" "ɡoʃˈi" 171
NPRS_X () "gaudin" "ɡodˈɛ̃" 135
NPRS_X () "gaudreault" "ɡodʁˈo" 149
NPRS_X () "gauguin" "ɡoɡˈɛ̃" 140
NPRS_X () "gaulle" "ɡˈol" 127
NPRS_X () "gauthier" "ɡotjˈe" 121
NPRS_X () "gautier" "ɡotjˈe" 122
NPRS_X () "gay" "ɡˈɛ" 111
NPRS_X () "gaya" "ɡajˈa" 151
NPRS_X () "gaza" "ɡazˈa" 116
NPRS_X () "gaël" "ɡaˈɛl" 131
NPRS_X () "gael" "ɡaˈɛl" 156
NPRS_X () "gaëlle" "ɡaˈɛl" 137
NPRS_X () "gaelle" "ɡaˈɛl" 162
NPRS_X () "gaëtan" "ɡaetˈɑ̃" 137
NPRS_X () "gaetan" "ɡaetˈɑ̃" 162
NPRS_X () "geispolsheim" "ʒɛspolʃˈɛ̃" 163
NPRS_X () "genas" "ʒənˈa" 168
NPRS_X () "genay" "ʒənˈɛ" 170
NPRS_X () "gendron" "ʒɑ̃dʁˈɔ̃" 141
NPRS_X () "geneva" "ʒənəvˈa" 139
NPRS_X () "geneviève" "ʒənvjˈɛv" 119
NPRS_X () "genevieve" "ʒənvjˈɛv" 144
NPRS_X () "genlis" "ʒɑ̃lˈi" 152
NPRS_X () "gennevilliers" "ʒœnviljˈe" 141
NPRS_X () "genolier" "ʒənoljˈe" 157
NPRS_X () "genot" "ʒənˈo" 167
NPRS_X () "gentilly" "ʒɑ̃tijˈi" 142
NPRS_X () "genève" "ʒənˈɛv" 105
NPRS_X () "geneve" "ʒənˈɛv" 130
NPRS_X () "geoffrey" "ʒɔfʁˈe" 128
NPRS_X () "geoffroy" "ʒɔfʁwˈa" 126
NPRS_X () "george" "ʒˈɔʁʒ" 103
NPRS_X () "georges" "ʒˈɔʁʒ" 104
NPRS_X () "georgetown" "ʒɔʁʒətˈun" 138 :LOAN en
NPRS_X () "georgette" "ʒɔʁʒˈɛt" 140
NPRS_X () "georgia" "ʒɔʁʒjˈa" 130 :LOAN en
NPRS_X () "geraint" "ʒəʁˈɛ̃" 155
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
NPRS_X () "giberville" "ʒibɛʁvˈil" 173
NPRS_X () "gibraltar" "ʒibʁaltˈaʁ" 132
NPRS_X () "gibson" "ʒibsˈɔ̃" 126 :LOAN en
NPRS_X () "gideon" "ʒidˈɔ̃" 139 :LOAN en
NPRS_X () "gien" "ʒjˈɛ̃" 146
NPRS_X () "gif-sur-yvette" "ʒifsyʁivˈɛt" 162
NPRS_X () "gignac" "ʒiɲˈak" 131
NPRS_X () "gignac-la-nerthe" "ʒiɲaklanˈɛʁt" 171
NPRS_X () "giguère" "ʒiɡˈɛʁ" 150
NPRS_X () "giguere" "ʒiɡˈɛʁ" 175
NPRS_X () "gilbert" "ʒilbˈɛʁ" 122
NPRS_X () "gilberte" "ʒilbˈɛʁt" 145
NPRS_X () "giles" "ʒˈil" 133 :LOAN en
NPRS_X () "gillain" "ʒilˈɛ̃" 164
NPRS_X () "gillard" "ʒijˈaʁ" 153
NPRS_X () "gilles" "ʒˈil" 128
NPRS_X () "gillet" "ʒilˈɛ" 135
NPRS_X () "gillian" "ʒiljˈɑ̃" 140
NPRS_X () "gillièron" "ʒiljɛʁˈɔ̃" 173
NPRS_X () "gillieron" "ʒiljɛʁˈɔ̃" 198
NPRS_X () "gilliéron" "ʒiljeʁˈɔ̃" 171
NPRS_X () "gillieron" "ʒiljeʁˈɔ̃" 196
NPRS_X () "gilmore" "ʒilmˈɔʁ" 137 :LOAN en
NPRS_X () "gilson" "ʒilsˈɔ̃" 150
NPRS_X () "gimel" "ʒimˈɛl" 157
NPRS_X () "gimenez" "ɡimənˈe" 154
NPRS_X () "gina" "ʒinˈa" 130 :LOAN de
NPRS_X () "ginette" "ʒinˈɛt" 134
NPRS_X () "gingras" "ʒɛ̃ɡʁˈa" 151
NPRS_X () "gino" "ʒinˈo" 133 :LOAN it
NPRS_X () "giorgio" "ʒjɔʁʒjˈo" 128 :LOAN it
NPRS_X () "girard" "ʒiʁˈaʁ" 121
NPRS_X () "giraud" "ʒiʁˈo" 131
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
NPRS_X () "gières" "ʒjˈɛʁ" 173
NPRS_X () "gieres" "ʒjˈɛʁ" 198
NPRS_X () "gladys" "ɡladˈi" 140
NPRS_X () "gland" "ɡlˈɑ̃" 150
NPRS_X () "glaris" "ɡlaʁˈi" 150
NPRS_X () "glasgow" "ɡlasɡˈo" 125 :LOAN en
NPRS_X () "gleizé" "ɡlɛzˈe" 172
NPRS_X () "gleize" "ɡlɛzˈe" 197
NPRS_X () "glenn" "ɡlˈɛn" 121 :LOAN en
NPRS_X () "glineur" "ɡlinˈœʁ" 173
NPRS_X () "gloucester" "ɡlusɛstˈe" 140 :LOAN en
NPRS_X () "glovelier" "ɡlovəljˈe" 157
NPRS_X () "goa" "ɡoˈa" 140
NPRS_X () "gobert" "ɡɔbˈɛʁ" 141
NPRS_X () "goblet" "ɡoblˈɛ" 152
NPRS_X () "godard" "ɡɔdˈaʁ" 131
NPRS_X () "godart" "ɡodˈaʁ" 155
NPRS_X () "godefroid" "ɡɔdfʁwˈa" 147
NPRS_X () "godet" "ɡɔdˈɛ" 164
NPRS_X () "godfroid" "ɡodfʁwˈa" 173
NPRS_X () "godin" "ɡodˈɛ̃" 135
NPRS_X () "goethe" "ɡˈøt" 129 :LOAN de
NPRS_X () "goffaux" "ɡofˈo" 173
NPRS_X () "goffin" "ɡofˈɛ̃" 145
NPRS_X () "goffinet" "ɡofinˈɛ" 170
NPRS_X () "golbey" "ɡɔlbˈɛ" 166
NPRS_X () "goldman" "ɡɔldmˈan" 121 :LOAN en
NPRS_X () "gomes" "ɡˈɔm" 138
NPRS_X () "gomez" "ɡomˈe" 126
NPRS_X () "goncalves" "ɡɔ̃kˈalv" 164
NPRS_X () "goncourt" "ɡɔ̃kˈuʁ" 129
NPRS_X () "gond-pontouvre" "ɡˈɔ̃#pɔ̃tˈuvʁ" 175
NPRS_X () "gonesse" "ɡɔnˈɛs" 142
NPRS_X () "gonzalez" "ɡɔ̃zalˈe" 133
NPRS_X () "goodwin" "ɡɔɔdwˈɛ̃" 141 :LOAN en
NPRS_X () "goossens" "ɡoosˈɑ̃" 156
NPRS_X () "gordon" "ɡɔʁdˈɔ̃" 114 :LOAN en
NPRS_X () "gorgier" "ɡɔʁʒjˈe" 157
NPRS_X () "gosselin" "ɡoslˈɛ̃" 137
NPRS_X () "gosset" "ɡɔsˈɛ" 153
NPRS_X () "gossiaux" "ɡosjˈo" 173
NPRS_X () "gothard" "ɡɔtˈaʁ" 147
NPRS_X () "gottéron" "ɡoteʁˈɔ̃" 150
NPRS_X () "gotteron" "ɡoteʁˈɔ̃" 175
NPRS_X () "gouesnou" "ɡuenˈu" 167
NPRS_X () "gould" "ɡˈul" 137 :LOAN en
NPRS_X () "goulet" "ɡulˈɛ" 161
NPRS_X () "gourdon" "ɡuʁdˈɔ̃" 148
NPRS_X () "gourin" "ɡuʁˈɛ̃" 166
NPRS_X () "gournay-en-bray" "ɡuʁnˈɛ#ˈɛn#bʁˈɛ" 175
NPRS_X () "gournay-sur-marne" "ɡuʁnɛsyʁmˈaʁn" 175
NPRS_X () "goussainville" "ɡusɛ̃vˈil" 156
NPRS_X () "gouvieux" "ɡuvjˈø" 160
NPRS_X () "goya" "ɡɔjˈa" 141
NPRS_X () "grabels" "ɡʁabˈɛl" 165
NPRS_X () "gradignan" "ɡʁadiɲˈɑ̃" 157
NPRS_X () "graindorge" "ɡʁɛ̃dˈɔʁʒ" 162
NPRS_X () "granada" "ɡʁanadˈa" 137 :LOAN it
NPRS_X () "grancy" "ɡʁɑ̃sˈi" 157
NPRS_X () "grand" "ɡʁˈɑ̃" 173
NPRS_X () "grand-champ" "ɡʁɑ̃ʃˈɑ̃" 178
NPRS_X () "grand-charmont" "ɡʁˈɑ̃#ʃaʁmˈɔ̃" 177
NPRS_X () "grand-couronne" "ɡʁˈɑ̃#kuʁˈɔn" 171
NPRS_X () "grand-fort-philippe" "ɡʁɑ̃fɔʁfilˈip" 175
NPRS_X () "grand-saint-bernard" "ɡʁˈɑ̃#sˈɛ̃#bɛʁnˈaʁ" 150
NPRS_X () "grand-savagnier" "ɡʁˈɑ̃#savaɲjˈe" 157
NPRS_X () "grande-bretagne" "ɡʁɑ̃dbʁətˈaɲ" 150
NPRS_X () "grande-synthe" "ɡʁˈɑ̃d#sˈɛ̃t" 162
NPRS_X () "grandjean" "ɡʁɑ̃dʒˈin" 150
NPRS_X () "grandson" "ɡʁɑ̃dsˈɔ̃" 156
NPRS_X () "granville" "ɡʁɑ̃vˈil" 137
NPRS_X () "grasse" "ɡʁˈas" 139
NPRS_X () "graulhet" "ɡʁojˈe" 159
NPRS_X () "gravel" "ɡʁavˈɛl" 148
NPRS_X () "gravelines" "ɡʁavlˈin" 141
NPRS_X () "gray" "ɡʁˈe" 131
NPRS_X () "grazia" "ɡʁazjˈa" 151
NPRS_X () "greene" "ɡʁˈɛn" 129 :LOAN en
NPRS_X () "greenpeace" "ɡʁɑ̃pˈas" 124 :LOAN en
NPRS_X () "greenwich" "ɡʁinˈitʃ" 133 :LOAN en
NPRS_X () "greer" "ɡʁˈe" 140 :LOAN en
NPRS_X () "greg" "ɡʁˈɛɡ" 115 :LOAN en
NPRS_X () "gregory" "ɡʁəɡɔʁˈi" 128
NPRS_X () "grenade" "ɡʁənˈad" 164
NPRS_X () "grenay" "ɡʁənˈɛ" 173
NPRS_X () "grenier" "ɡʁənjˈe" 149
NPRS_X () "grenoble" "ɡʁənˈɔbl" 109
NPRS_X () "gretz-armainvilliers" "ɡʁˈɛts#aʁmɛ̃viljˈe" 173
NPRS_X () "griezmann" "ɡʁizmˈan" 131
NPRS_X () "griffith" "ɡʁifˈit" 133 :LOAN en
NPRS_X () "grigny" "ɡʁiɲˈi" 144
NPRS_X () "grigny-sur-rhône" "ɡʁiɲˈi#sˈyʁ#ʁˈon" 172
NPRS_X () "grigny-sur-rhone" "ɡʁiɲˈi#sˈyʁ#ʁˈon" 197
NPRS_X () "grimaud" "ɡʁimˈo" 154
NPRS_X () "grimisuat" "ɡʁimizɥˈa" 157
NPRS_X () "grisons" "ɡʁizˈɔ̃" 150
NPRS_X () "groenland" "ɡʁɔɛnlˈɑ̃d" 131
NPRS_X () "grojean" "ɡʁoʒˈɑ̃" 173
NPRS_X () "grolley" "ɡʁolˈɛ" 157
NPRS_X () "grondin" "ɡʁɔ̃dˈɛ̃" 173
NPRS_X () "gros" "ɡʁˈo" 136
NPRS_X () "grosjean" "ɡʁosʒˈɑ̃" 138
NPRS_X () "groslay" "ɡʁolˈɛ" 166
NPRS_X () "gruyère" "ɡʁyjˈɛʁ" 150
NPRS_X () "gruyere" "ɡʁyjˈɛʁ" 175
NPRS_X () "gruyères" "ɡʁyjˈɛʁ" 150
NPRS_X () "gruyeres" "ɡʁyjˈɛʁ" 175
NPRS_X () "gryon" "ɡʁijˈɔ̃" 157
NPRS_X () "grèce" "ɡʁˈɛs" 104
NPRS_X () "grece" "ɡʁˈɛs" 129
NPRS_X () "grégoire" "ɡʁeɡwˈaʁ" 117
NPRS_X () "gregoire" "ɡʁeɡwˈaʁ" 142
NPRS_X () "grégory" "ɡʁeɡɔʁˈi" 129
NPRS_X () "gregory" "ɡʁeɡɔʁˈi" 154
NPRS_X () "grézieu-la-varenne" "ɡʁezjˈø#lˈa#vaʁˈɛn" 179
NPRS_X () "grezieu-la-varenne" "ɡʁezjˈø#lˈa#vaʁˈɛn" 204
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
NPRS_X () "guebwiller" "ɡɛbvilˈeʁ" 155
NPRS_X () "guer" "ɡˈɛʁ" 155
NPRS_X () "guesnain" "ɡɛsnˈɛ̃" 177
NPRS_X () "gueugnon" "ɡøɲˈɔ̃" 157
NPRS_X () "guibert" "ɡibˈɛʁ" 140
NPRS_X () "guichard" "ɡiʃˈaʁ" 135
NPRS_X () "guichen" "ɡiʃˈɛn" 159
NPRS_X () "guidel-plage" "ɡidˈɛl#plˈaʒ" 171
NPRS_X () "guilbert" "ɡilbˈɛʁ" 146
NPRS_X () "guilers" "ɡilˈe" 173
NPRS_X () "guilherand-granges" "ɡilʁɑ̃ɡʁˈɑ̃ʒ" 169
NPRS_X () "guillaume" "ɡijˈom" 129
NPRS_X () "guillemette" "ɡijəmˈɛt" 145
NPRS_X () "guillet" "ɡilˈe" 150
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
NPRS_X () "guise" "ɡˈiz" 142
NPRS_X () "gujan-mestras" "ɡuʒɑ̃mɛstʁˈa" 164
NPRS_X () "gunnar" "ɡynˈaʁ" 137 :LOAN de
NPRS_X () "gunther" "ɡœ̃tˈe" 137 :LOAN de
NPRS_X () "gustav" "ɡystˈav" 132 :LOAN de
NPRS_X () "gustave" "ɡystˈav" 122
NPRS_X () "gustin" "ɡystˈɛ̃" 155
NPRS_X () "guy" "ɡˈi" 129
NPRS_X () "guyancourt" "ɡɥijɑ̃kˈuʁ" 150
NPRS_X () "guyane" "ɡɥijˈan" 119
NPRS_X () "guyenne" "ɡijˈɛn" 138
NPRS_X () "guyon" "ɡɥijˈɔ̃" 140
NPRS_X () "guyot" "ɡɥijˈo" 138
NPRS_X () "guémené-penfao" "ɡɛmənˈe#pɛnfaˈo" 177
NPRS_X () "guemene-penfao" "ɡɛmənˈe#pɛnfaˈo" 202
NPRS_X () "guénange" "ɡenˈɑ̃ʒ" 172
NPRS_X () "guenange" "ɡenˈɑ̃ʒ" 197
NPRS_X () "guérande" "ɡeʁˈɑ̃d" 142
NPRS_X () "guerande" "ɡeʁˈɑ̃d" 167
NPRS_X () "guéret" "ɡeʁˈɛ" 166
NPRS_X () "gueret" "ɡeʁˈɛ" 191
NPRS_X () "guérin" "ɡeʁˈɛ̃" 130
NPRS_X () "guerin" "ɡeʁˈɛ̃" 155
NPRS_X () "guînes" "ɡˈin" 173
NPRS_X () "guines" "ɡˈin" 198
NPRS_X () "gwenaëlle" "ɡwɛnaˈɛl" 162
NPRS_X () "gwenaelle" "ɡwɛnaˈɛl" 187
NPRS_X () "gwendoline" "ɡwɛndɔlˈin" 150
NPRS_X () "gélinas" "ʒelinˈa" 148
NPRS_X () "gelinas" "ʒelinˈa" 173
NPRS_X () "gémenos" "ʒemənˈo" 163
NPRS_X () "gemenos" "ʒemənˈo" 188
NPRS_X () "géorgie" "ʒeɔʁʒˈi" 123
NPRS_X () "georgie" "ʒeɔʁʒˈi" 148
NPRS_X () "gérald" "ʒeʁˈald" 127
NPRS_X () "gerald" "ʒeʁˈald" 152
NPRS_X () "géraldine" "ʒeʁaldˈin" 137
NPRS_X () "geraldine" "ʒeʁaldˈin" 162
NPRS_X () "gérard" "ʒeʁˈaʁ" 108
NPRS_X () "gerard" "ʒeʁˈaʁ" 133
NPRS_X () "gérardmer" "ʒeʁaʁmˈe" 146
NPRS_X () "gerardmer" "ʒeʁaʁmˈe" 171
NPRS_X () "gênes" "ʒˈɛn" 150
NPRS_X () "genes" "ʒˈɛn" 175
NPRS_X () "haas" "ʰaˈa" 133 :LOAN de
NPRS_X () "habsheim" "ʰapsˈɛ̃" 168
NPRS_X () "hadrien" "ʰadʁiˈɛ̃" 140
NPRS_X () "hagondange" "ʰaɡɔ̃dˈɑ̃ʒ" 160
NPRS_X () "hague" "ʰˈaɡ" 135 :LOAN en
NPRS_X () "haguenau" "ʰaɡnˈo" 141
NPRS_X () "haillicourt" "ʰajikˈuʁ" 177
NPRS_X () "hainaut" "ʰɛnˈo" 127
NPRS_X () "haisnes" "ʰˈɛn" 178
NPRS_X () "haiti" "ʰetˈi" 133 :LOAN en
NPRS_X () "haley" "ʰalˈɛ" 133 :LOAN en
NPRS_X () "halleux" "ʰalˈø" 162
NPRS_X () "halluin" "ʰalɥˈɛ̃" 155
NPRS_X () "hallyday" "ʰalidˈɛ" 128
NPRS_X () "ham" "ʰˈam" 158
NPRS_X () "hama" "ʰamˈa" 138
NPRS_X () "hambourg" "ʰɑ̃bˈuʁ" 124
NPRS_X () "hamel" "ʰamˈɛl" 131
NPRS_X () "hamelin" "ʰaməlˈɛ̃" 139
NPRS_X () "hamilton" "ʰamiltˈon" 113 :LOAN en
NPRS_X () "hammond" "ʰamˈɔ̃" 130 :LOAN en
NPRS_X () "hamon" "ʰamˈɔ̃" 112
NPRS_X () "hampshire" "ʰɑ̃pʃˈiʁ" 133 :LOAN en
NPRS_X () "hampton" "ʰɑ̃ptˈɔ̃" 137 :LOAN en
NPRS_X () "hamza" "ʰamzˈa" 137
NPRS_X () "hancock" "ʰɑ̃kˈɔk" 136 :LOAN en
NPRS_X () "hangzhou" "ʰɑ̃ɡzˈu" 149
NPRS_X () "hanna" "ʰanˈa" 125 :LOAN de
NPRS_X () "hannah" "ʰanˈa" 121 :LOAN en
NPRS_X () "hannecart" "ʰanəkˈaʁ" 173
NPRS_X () "hannibal" "ʰanibˈal" 132
NPRS_X () "hanoi" "ʰanwˈa" 138 :LOAN en
NPRS_X () "hanson" "ʰɑ̃sˈɔ̃" 136 :LOAN en
NPRS_X () "harding" "ʰaʁdˈiŋ" 133 :LOAN en
NPRS_X () "hardy" "ʰaʁdˈi" 126
NPRS_X () "harfleur" "ʰaʁflˈœʁ" 157
NPRS_X () "harlem" "ʰaʁlˈɛm" 124 :LOAN en
NPRS_X () "harmon" "ʰaʁmˈɔ̃" 139 :LOAN en
NPRS_X () "harnes" "ʰˈaʁn" 167
NPRS_X () "harriet" "ʰaʁjˈɛ" 130 :LOAN en
NPRS_X () "harrington" "ʰaʁiɲtˈɔ̃" 139 :LOAN en
NPRS_X () "harris" "ʰaʁˈi" 117 :LOAN en
NPRS_X () "harrison" "ʰaʁizˈɔ̃" 122 :LOAN en
NPRS_X () "harry" "ʰaʁˈi" 104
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
NPRS_X () "haute-goulaine" "ʰˈot#ɡulˈɛn" 177
NPRS_X () "hauteville-lompnes" "ʰotvillˈɔn" 179
NPRS_X () "hautmont" "ʰotmˈɔ̃" 165
NPRS_X () "hawkins" "ʰakˈɛ̃" 132 :LOAN en
NPRS_X () "hayange" "ʰɛjˈɑ̃ʒ" 147
NPRS_X () "hayden" "ʰɛjdˈɛn" 133 :LOAN en
NPRS_X () "haydn" "ʰˈajdən" 138 :LOAN de
NPRS_X () "hayes" "ʰˈɛj" 127 :LOAN en
NPRS_X () "hayley" "ʰɛlˈɛ" 137 :LOAN en
NPRS_X () "haynes" "ʰˈɛn" 141 :LOAN en
NPRS_X () "hazebrouck" "ʰazəbʁˈuk" 151
NPRS_X () "haïti" "ʰaitˈi" 173
NPRS_X () "haiti" "ʰaitˈi" 198
NPRS_X () "hebdo" "ɛbdˈo" 137
NPRS_X () "hebert" "ɛbˈɛʁ" 153
NPRS_X () "hector" "ɛktˈoʁ" 123
NPRS_X () "heillecourt" "ejkˈuʁ" 175
NPRS_X () "heine" "ʰˈɛn" 139 :LOAN de
NPRS_X () "helen" "ɛlˈɛn" 120 :LOAN en
NPRS_X () "helena" "ɛlənˈa" 129
NPRS_X () "helene" "ɛlˈɛn" 138 :LOAN de
NPRS_X () "helga" "ɛlɡˈa" 140 :LOAN de
NPRS_X () "helmand" "ʰɛlmˈɑ̃" 157
NPRS_X () "helsinki" "ɛlsinkˈi" 135
NPRS_X () "hem" "ʰˈɛm" 147
NPRS_X () "hemingway" "ɛmɛ̃ɡwˈɛ" 135 :LOAN en
NPRS_X () "hendaye" "ʰɛ̃dˈaj" 146
NPRS_X () "henderson" "ʰɑ̃dɛʁsˈɔ̃" 128 :LOAN en
NPRS_X () "henin" "ʰenˈɛ̃" 150
NPRS_X () "hennebont" "ʰɛnbˈɔ̃" 155
NPRS_X () "henning" "ʰenˈiŋ" 139 :LOAN de
NPRS_X () "henrard" "ʰɑ̃ʁˈaʁ" 167
NPRS_X () "henri" "ʰɑ̃ʁˈi" 101
NPRS_X () "henriette" "ʰɑ̃ʁjˈɛt" 132
NPRS_X () "henrion" "ʰɑ̃ʁjˈɔ̃" 155
NPRS_X () "henrotte" "ʰɑ̃ʁˈot" 173
NPRS_X () "henry" "ʰɑ̃ʁˈi" 112
NPRS_X () "herbignac" "ɛʁbiɲˈak" 172
NPRS_X () "herblay-sur-seine" "ɛʁblˈɛ#sˈyʁ#sˈɛn" 161
NPRS_X () "herman" "ɛʁmˈan" 128
NPRS_X () "hermans" "ɛʁmˈɑ̃" 161
NPRS_X () "hermes" "ʰˈɛʁm" 135 :LOAN de
NPRS_X () "hermione" "ɛʁmjˈɔn" 133
NPRS_X () "hermès" "ɛʁmˈɛs" 144
NPRS_X () "hermes" "ɛʁmˈɛs" 169
NPRS_X () "hernandez" "ɛʁnɑ̃dˈe" 132
NPRS_X () "herrmann" "ɛʁmˈan" 141 :LOAN de
NPRS_X () "herserange" "ʰɛʁsəʁˈɑ̃ʒ" 178
NPRS_X () "hersin-coupigny" "ʰɛʁsˈɛ̃#kupiɲˈi" 174
NPRS_X () "hervé" "ɛʁvˈe" 115
NPRS_X () "herve" "ɛʁvˈe" 140
NPRS_X () "hettange-grande" "ʰɛtˈɑ̃ʒ#ɡʁˈɑ̃d" 174
NPRS_X () "hewitt" "ʰwˈit" 135 :LOAN en
NPRS_X () "heyrieux" "ʰɛʁjˈø" 173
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
NPRS_X () "hoffmann" "ʰɔfmˈan" 132 :LOAN de
NPRS_X () "hollande" "ʰɔlˈɑ̃d" 132
NPRS_X () "holstein" "ʰɔlʃtˈajn" 137 :LOAN de
NPRS_X () "hombourg-haut" "ʰɔ̃bˈuʁ#ʰˈo" 171
NPRS_X () "homécourt" "omekˈuʁ" 174
NPRS_X () "homecourt" "omekˈuʁ" 199
NPRS_X () "honduras" "ʰɔ̃dyʁˈa" 128
NPRS_X () "honfleur" "ʰɔ̃flˈœʁ" 141
NPRS_X () "hongkong" "ɔ̃ɡkˈɔ̃ɡ" 139 :LOAN de
NPRS_X () "hongrie" "ɔ̃ɡʁˈi" 114
NPRS_X () "honolulu" "onolylˈy" 138 :LOAN en
NPRS_X () "honoré" "ɔnɔʁˈe" 144
NPRS_X () "honore" "ɔnɔʁˈe" 169
NPRS_X () "hoo" "ʰˈu" 141 :LOAN en
NPRS_X () "hopkins" "ʰɔpkˈɛ̃" 129 :LOAN en
NPRS_X () "horace" "ɔʁˈas" 128
NPRS_X () "horbourg-wihr" "ɔʁbˈuʁ#ʰwˈiʁ" 177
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
NPRS_X () "hudson" "ʰytsˈɔn" 122 :LOAN en
NPRS_X () "huet" "ʰɥˈɛ" 139
NPRS_X () "hughes" "ʰˈyɡ" 125 :LOAN en
NPRS_X () "hugo" "ʰyɡˈo" 109
NPRS_X () "hugues" "ʰˈyɡ" 122
NPRS_X () "huguette" "ʰyɡˈɛt" 142
NPRS_X () "humbert" "œ̃bˈɛʁ" 135
NPRS_X () "humboldt" "œ̃bɔldetˈe" 135 :LOAN de
NPRS_X () "humphrey" "œ̃fʁˈɛ" 134 :LOAN en
NPRS_X () "hunan" "ʰynˈɑ̃" 154
NPRS_X () "huningue" "ʰynˈɛ̃ɡ" 155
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
NPRS_X () "héric" "ʰeʁˈik" 170
NPRS_X () "heric" "ʰeʁˈik" 195
NPRS_X () "héricourt" "ʰeʁikˈuʁ" 153
NPRS_X () "hericourt" "ʰeʁikˈuʁ" 178
NPRS_X () "hérimoncourt" "eʁimɔ̃kˈuʁ" 174
NPRS_X () "herimoncourt" "eʁimɔ̃kˈuʁ" 199
NPRS_X () "hérin" "ʰeʁˈɛ̃" 174
NPRS_X () "herin" "ʰeʁˈɛ̃" 199
NPRS_X () "hérouville-saint-clair" "ʰeʁuvˈij#sˈɛ̃#klˈɛʁ" 161
NPRS_X () "herouville-saint-clair" "ʰeʁuvˈij#sˈɛ̃#klˈɛʁ" 186
NPRS_X () "hérémence" "eʁemˈɑ̃s" 157
NPRS_X () "heremence" "eʁemˈɑ̃s" 182
NPRS_X () "hôpital saint-louis" "opitˈal sˈɛ̃#lwˈi" 160
NPRS_X () "hopital saint-louis" "opitˈal sˈɛ̃#lwˈi" 185
NPRS_X () "hœnheim" "oenˈɛ̃" 169
NPRS_X () "hœrdt" "ʰoˈɛʁt" 179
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
NPRS_X () "ille-sur-têt" "ilsyʁtˈɛ" 176
NPRS_X () "ille-sur-tet" "ilsyʁtˈɛ" 201
NPRS_X () "illzach" "illzˈaʃ" 165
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
NPRS_X () "ingrid" "inɡʁˈid" 127 :LOAN de
NPRS_X () "ingré" "ɛ̃ɡʁˈe" 161
NPRS_X () "ingre" "ɛ̃ɡʁˈe" 186
NPRS_X () "ingwiller" "ɛ̃ɡʰwilˈe" 171
NPRS_X () "inès" "inˈɛs" 137
NPRS_X () "ines" "inˈɛs" 162
NPRS_X () "irak" "iʁˈak" 109
NPRS_X () "iran" "iʁˈɑ̃" 107
NPRS_X () "iraq" "iʁˈak" 131 :LOAN en
NPRS_X () "irigny" "iʁiɲˈi" 172
NPRS_X () "irina" "iʁinˈa" 132
NPRS_X () "iris" "iʁˈis" 127
NPRS_X () "irlande" "iʁlˈɑ̃d" 110
NPRS_X () "irving" "iʁvˈɛ̃" 129 :LOAN en
NPRS_X () "irwin" "iʁwˈɛ̃" 137 :LOAN en
NPRS_X () "irène" "iʁˈɛn" 130
NPRS_X () "irene" "iʁˈɛn" 155
NPRS_X () "is-sur-tille" "isyʁtˈij" 179
NPRS_X () "isaac" "izaˈak" 121
NPRS_X () "isabelle" "izabˈɛl" 121
NPRS_X () "isaline" "izalˈin" 173
NPRS_X () "isbergues" "izbˈɛʁɡ" 168
NPRS_X () "ise" "ˈiz" 148
NPRS_X () "isis" "izˈis" 124 :LOAN en
NPRS_X () "isla" "islˈa" 140
NPRS_X () "islande" "islˈɑ̃d" 120
NPRS_X () "isle" "ˈil" 123
NPRS_X () "ismail" "ismˈaj" 145
NPRS_X () "ismaël" "ismaˈɛl" 138
NPRS_X () "ismael" "ismaˈɛl" 163
NPRS_X () "israël" "isʁaˈɛl" 102
NPRS_X () "israel" "isʁaˈɛl" 127
NPRS_X () "issoire" "iswˈaʁ" 146
NPRS_X () "issou" "isˈu" 161
NPRS_X () "issoudun" "isudˈɛ̃" 149
NPRS_X () "issy-les-moulineaux" "isilɛmulinˈo" 152
NPRS_X () "istanbul" "istɑ̃bˈul" 121
NPRS_X () "istres" "ˈistʁ" 141
NPRS_X () "italie" "italˈi" 95
NPRS_X () "itteville" "itvˈil" 175
NPRS_X () "ivan" "ivˈɑ̃" 121
NPRS_X () "ivry-sur-seine" "ivʁisyʁsˈɛn" 153
NPRS_X () "izmir" "izmˈiʁ" 150
NPRS_X () "izon" "izˈɔ̃" 163
NPRS_X () "jackie" "dʒakˈi" 121 :LOAN en
NPRS_X () "jackson" "dʒaksˈɔn" 108 :LOAN en
NPRS_X () "jacksonville" "ʒaksɔ̃vˈil" 140 :LOAN en
NPRS_X () "jacky" "ʒakˈi" 132
NPRS_X () "jacob" "ʒakˈɔb" 120
NPRS_X () "jacobs" "ʒakˈɔb" 131
NPRS_X () "jacou" "ʒakˈu" 169
NPRS_X () "jacqueline" "ʒakəlˈin" 130
NPRS_X () "jacquemart" "ʒakəmˈaʁ" 171
NPRS_X () "jacquemin" "ʒakmˈin" 152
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
NPRS_X () "james" "dʒˈɛms" 102
NPRS_X () "jamie" "ʒamˈi" 119 :LOAN en
NPRS_X () "jamila" "ʒamilˈa" 156
NPRS_X () "jan" "ʒˈɑ̃" 125
NPRS_X () "jana" "ʒanˈa" 140 :LOAN de
NPRS_X () "janice" "ʒanˈis" 139 :LOAN en
NPRS_X () "janine" "ʒanˈin" 136
NPRS_X () "janssens" "ʒɑ̃sˈɑ̃" 149
NPRS_X () "janzé" "ʒɑ̃zˈe" 166
NPRS_X () "janze" "ʒɑ̃zˈe" 191
NPRS_X () "japon" "ʒapˈɔ̃" 158
NPRS_X () "jardin exotique" "ʒaʁdˈɛ̃ ɛɡzɔtˈik" 177
NPRS_X () "jared" "ʒaʁˈɛd" 127 :LOAN en
NPRS_X () "jargeau" "ʒaʁʒˈo" 164
NPRS_X () "jarnac" "ʒaʁnˈak" 149
NPRS_X () "jarny" "ʒaʁnˈi" 163
NPRS_X () "jarville-la-malgrange" "ʒaʁvˈij#lˈa#malɡʁˈɑ̃ʒ" 170
NPRS_X () "jarvis" "ʒaʁvˈi" 138 :LOAN en
NPRS_X () "jason" "ʒazˈɔ̃" 113
NPRS_X () "jassans-riottier" "ʒasˈɑ̃#ʁijotjˈe" 176
NPRS_X () "jaunay-clan" "ʒonˈɛ#klˈɑ̃" 175
NPRS_X () "jayden" "ʒɛdˈɛn" 155
NPRS_X () "jean" "ʒˈɑ̃" 99
NPRS_X () "jean-médecin" "dʒˈin#medsˈɛ̃" 173
NPRS_X () "jean-medecin" "dʒˈin#medsˈɛ̃" 198
NPRS_X () "jeanine" "dʒinˈin" 144
NPRS_X () "jeanne" "ʒˈan" 110
NPRS_X () "jeannine" "ʒanˈin" 145
NPRS_X () "jedi" "ʒədˈi" 128
NPRS_X () "jeff" "ʒˈɛf" 110 :LOAN en
NPRS_X () "jefferson" "ʒefɛʁsˈɔ̃" 127 :LOAN en
NPRS_X () "jenkins" "ʒɑ̃kˈɛ̃" 130 :LOAN en
NPRS_X () "jenna" "ʒenˈa" 133 :LOAN en
NPRS_X () "jennifer" "ʒɛnifˈɛʁ" 117
NPRS_X () "jennings" "ʒenˈiŋ" 134 :LOAN en
NPRS_X () "jenny" "ʒɛnˈi" 132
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
NPRS_X () "jessy" "dʒɛsˈi" 148
NPRS_X () "jesus" "ʒəzˈy" 116 :LOAN en
NPRS_X () "jeumont" "ʒømˈɔ̃" 163
NPRS_X () "jill" "ʒˈil" 128 :LOAN en
NPRS_X () "jim" "ʒˈim" 108 :LOAN en
NPRS_X () "jimmy" "ʒimˈi" 114
NPRS_X () "joachim" "ʒɔaʃˈim" 123 :LOAN de
NPRS_X () "joanna" "ʒoanˈa" 131
NPRS_X () "joaquim" "ʒɔakˈɛ̃" 145
NPRS_X () "job" "ʒˈɔb" 150
NPRS_X () "jocelyne" "ʒɔslˈin" 139
NPRS_X () "joe" "ʒɔˈe" 104 :LOAN en
NPRS_X () "joel" "ʒɔˈɛl" 122 :LOAN en
NPRS_X () "joffrey" "ʒofʁˈɛ" 141
NPRS_X () "johan" "ʒoˈɑ̃" 128
NPRS_X () "johann" "ʒoˈan" 128 :LOAN de
NPRS_X () "johanna" "ʒɔanˈa" 128 :LOAN de
NPRS_X () "johannesburg" "ʒɔanɛsbˈyʁɡ" 133
NPRS_X () "johnny" "ʒɔnˈi" 111
NPRS_X () "johnston" "ʒostˈɔ̃" 133 :LOAN en
NPRS_X () "joigny" "ʒwaɲˈi" 149
NPRS_X () "joinville" "ʒwɛ̃vˈil" 138
NPRS_X () "joinville-le-pont" "ʒwɛ̃villəpˈɔ̃" 164
NPRS_X () "joly" "ʒɔlˈi" 126
NPRS_X () "jomini" "ʒominˈi" 169
NPRS_X () "jon" "ʒˈɔ̃" 117 :LOAN en
NPRS_X () "jonage" "ʒonˈaʒ" 161
NPRS_X () "jonas" "ʒɔnˈa" 123
NPRS_X () "jonathan" "ʒɔnatˈɑ̃" 113
NPRS_X () "jongny" "ʒɔ̃ɲˈi" 157
NPRS_X () "jonquières" "ʒɔ̃kjˈɛʁ" 157
NPRS_X () "jonquieres" "ʒɔ̃kjˈɛʁ" 182
NPRS_X () "jonzac" "ʒɔ̃zˈak" 149
NPRS_X () "jordan" "ʒɔʁdˈan" 114
NPRS_X () "jordanie" "ʒɔʁdanˈi" 125
NPRS_X () "joris" "ʒoʁˈi" 140
NPRS_X () "jose" "ʒˈoz" 126 :LOAN en
NPRS_X () "joseph" "ʒozˈɛf" 111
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
NPRS_X () "jouars-pontchartrain" "ʒwˈaʁ#pɔ̃ʃaʁtʁˈɛ̃" 177
NPRS_X () "joubert" "ʒubˈɛʁ" 136
NPRS_X () "jourdan" "ʒuʁdˈɑ̃" 137
NPRS_X () "jouy-en-josas" "ʒwˈi#ˈɛn#ʒozˈa" 172
NPRS_X () "jouy-le-moutier" "ʒwˈi#lˈɛ#mutjˈe" 164
NPRS_X () "joué-lès-tours" "ʒwˈe#lˈɛ#tˈuʁ" 157
NPRS_X () "joue-les-tours" "ʒwˈe#lˈɛ#tˈuʁ" 182
NPRS_X () "joyce" "ʒwˈajs" 124 :LOAN en
NPRS_X () "joye" "ʒwajˈɛ" 158
NPRS_X () "joão" "ʒoaˈo" 139 :LOAN it
NPRS_X () "joël" "jɔˈɛl" 124
NPRS_X () "joel" "jɔˈɛl" 149
NPRS_X () "joëlle" "ʒoˈɛl" 134
NPRS_X () "joelle" "ʒoˈɛl" 159
NPRS_X () "juan" "ʒuˈɑ̃" 120
NPRS_X () "juan-les-pins" "ʒuˈɑ̃#lˈɛ#pˈɛ̃" 152
NPRS_X () "judith" "ʒydˈit" 126
NPRS_X () "judy" "ʒydˈi" 128 :LOAN en
NPRS_X () "juigné" "ʒyiɲˈe" 158
NPRS_X () "juigne" "ʒyiɲˈe" 183
NPRS_X () "jules" "ʒˈyl" 116
NPRS_X () "julia" "ʒyljˈa" 116
NPRS_X () "julian" "ʒyljˈɑ̃" 120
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
NPRS_X () "juvisy-sur-orge" "ʒyvizisyʁˈɔʁʒ" 168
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
NPRS_X () "katia" "katjˈa" 136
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
NPRS_X () "kennedy" "kɛdˈi" 115 :LOAN en
NPRS_X () "kenneth" "kɛnˈɛt" 126 :LOAN en
NPRS_X () "kenny" "kenˈi" 126
NPRS_X () "kensington" "kɑ̃sɛ̃ɡtˈɔ̃" 137 :LOAN en
NPRS_X () "kentucky" "kɛntykˈi" 128 :LOAN en
NPRS_X () "kenya" "kɛnjˈa" 117
NPRS_X () "kenza" "kɛnzˈa" 153
NPRS_X () "kenzo" "kɛ̃zˈo" 142
NPRS_X () "kepler" "kəplˈe" 138
NPRS_X () "kerr" "kɛʁˈe" 138 :LOAN en
NPRS_X () "kerry" "kɛʁˈi" 125 :LOAN en
NPRS_X () "kervignac" "kɛʁviɲˈak" 178
NPRS_X () "kessler" "kɛslˈe" 136 :LOAN de
NPRS_X () "kevin" "kevˈin" 108
NPRS_X () "khadija" "kadiʒˈa" 150
NPRS_X () "khalid" "ʁalidˈe" 139
NPRS_X () "kharkiv" "kaʁkˈiv" 148
NPRS_X () "khartoum" "kaʁtˈum" 140
NPRS_X () "kieran" "kiəʁˈɑ̃" 143
NPRS_X () "kiev" "kjˈɛv" 122
NPRS_X () "kigali" "kiɡalˈi" 140
NPRS_X () "killian" "kiljˈan" 143
NPRS_X () "kimberley" "kɛ̃bɛʁlˈɛ" 146
NPRS_X () "kimberly" "kɛ̃bɛʁlˈi" 138 :LOAN en
NPRS_X () "kinet" "kinˈɛ" 173
NPRS_X () "kingston" "kiŋstˈɔn" 133 :LOAN en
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
NPRS_X () "kurdistan" "kuʁdistˈɑ̃" 130
NPRS_X () "kylian" "kiljˈɑ̃" 142
NPRS_X () "kyoto" "kjotˈo" 130
NPRS_X () "kyushu" "kjuʃˈy" 150
NPRS_X () "kévin" "kevˈin" 133
NPRS_X () "kevin" "kevˈin" 158
NPRS_X () "la bassée" "lˈa basˈe" 175
NPRS_X () "la bassee" "lˈa basˈe" 200
NPRS_X () "la baule-escoublac" "lˈa bˈol#ɛskublˈak" 165
NPRS_X () "la blancarde" "lˈa blɑ̃kˈaʁd" 166
NPRS_X () "la bouilladisse" "lˈa bujadˈis" 177
NPRS_X () "la bresse" "lˈa bʁˈɛs" 177
NPRS_X () "la cabucelle" "lˈa kabysˈɛl" 171
NPRS_X () "la calade" "lˈa kalˈad" 175
NPRS_X () "la californie" "lˈa kalifɔʁnˈi" 173
NPRS_X () "la capelette" "lˈa kapəlˈɛt" 170
NPRS_X () "la celle-saint-cloud" "lˈa sˈɛl#sˈɛ̃#klˈawd" 163
NPRS_X () "la chapelle-basse-mer" "lˈa ʃapˈɛl#bˈas#mˈɛʁ" 178
NPRS_X () "la chapelle-saint-luc" "lˈa ʃapˈɛl#sˈɛ̃#lˈyk" 167
NPRS_X () "la chapelle-saint-mesmin" "lˈa ʃapˈɛl#sˈɛ̃#mɛsmˈɛ̃" 171
NPRS_X () "la chapelle-sur-crécy" "lˈa ʃapˈɛl#sˈyʁ#kʁesˈi" 179
NPRS_X () "la chapelle-sur-crecy" "lˈa ʃapˈɛl#sˈyʁ#kʁesˈi" 204
NPRS_X () "la chapelle-sur-erdre" "lˈa ʃapˈɛl#sˈyʁ#ˈɛʁdʁ" 164
NPRS_X () "la charité-sur-loire" "lˈa ʃaʁitˈe#sˈyʁ#lwˈaʁ" 176
NPRS_X () "la charite-sur-loire" "lˈa ʃaʁitˈe#sˈyʁ#lwˈaʁ" 201
NPRS_X () "la chaussée-saint-victor" "lˈa ʃosˈe#sˈɛ̃#viktˈɔʁ" 179
NPRS_X () "la chaussee-saint-victor" "lˈa ʃosˈe#sˈɛ̃#viktˈɔʁ" 204
NPRS_X () "la chaux" "lˈa ʃˈo" 157
NPRS_X () "la chaux-de-fonds" "lˈa ʃˈo#dˈɛ#fˈɔ̃" 150
NPRS_X () "la chevrolière" "lˈa ʃəvʁɔljˈɛʁ" 177
NPRS_X () "la chevroliere" "lˈa ʃəvʁɔljˈɛʁ" 202
NPRS_X () "la châtre" "lˈa ʃˈatʁ" 178
NPRS_X () "la chatre" "lˈa ʃˈatʁ" 203
NPRS_X () "la ciotat" "lˈa sjɔtˈa" 158
NPRS_X () "la cité-limoilou" "lˈa sitˈe#limwalˈu" 147
NPRS_X () "la cite-limoilou" "lˈa sitˈe#limwalˈu" 172
NPRS_X () "la colle-sur-loup" "lˈa kˈɔl#sˈyʁ#lˈu" 174
NPRS_X () "la conception" "lˈa kɔ̃sɛpsjˈɔ̃" 171
NPRS_X () "la condamine" "lˈa kɔ̃damˈin" 168
NPRS_X () "la courneuve" "lˈa kuʁnˈøv" 157
NPRS_X () "la couronne" "lˈa kuʁˈɔn" 173
NPRS_X () "la crau" "lˈa kʁˈo" 165
NPRS_X () "la croix-rouge" "lˈa kʁwˈa#ʁˈuʒ" 175
NPRS_X () "la crèche" "lˈa kʁˈɛʃ" 178
NPRS_X () "la creche" "lˈa kʁˈɛʃ" 203
NPRS_X () "la côte-saint-andré" "lˈa kˈot#sˈɛ̃#ɑ̃dʁˈe" 178
NPRS_X () "la cote-saint-andre" "lˈa kˈot#sˈɛ̃#ɑ̃dʁˈe" 203
NPRS_X () "la defense" "lˈa dəfˈɑ̃s" 163
NPRS_X () "la delorme" "lˈa dəlˈɔʁm" 175
NPRS_X () "la fare-les-oliviers" "lˈa fˈaʁ#lˈɛ#ɔlivjˈe" 174
NPRS_X () "la farlède" "lˈa faʁlˈɛd" 174
NPRS_X () "la farlede" "lˈa faʁlˈɛd" 199
NPRS_X () "la ferrière" "lˈa fɛʁjˈɛʁ" 179
NPRS_X () "la ferriere" "lˈa fɛʁjˈɛʁ" 204
NPRS_X () "la ferté-alais" "lˈa fɛʁtˈe#alˈɛ" 179
NPRS_X () "la ferte-alais" "lˈa fɛʁtˈe#alˈɛ" 204
NPRS_X () "la ferté-bernard" "lˈa fɛʁtˈe#bɛʁnˈaʁ" 170
NPRS_X () "la ferte-bernard" "lˈa fɛʁtˈe#bɛʁnˈaʁ" 195
NPRS_X () "la ferté-gaucher" "lˈa fɛʁtˈe#ɡoʃˈe" 178
NPRS_X () "la ferte-gaucher" "lˈa fɛʁtˈe#ɡoʃˈe" 203
NPRS_X () "la ferté-macé" "lˈa fɛʁtˈe#masˈe" 173
NPRS_X () "la ferte-mace" "lˈa fɛʁtˈe#masˈe" 198
NPRS_X () "la ferté-saint-aubin" "lˈa fɛʁtˈe#sˈɛ̃#obˈɛ̃" 174
NPRS_X () "la ferte-saint-aubin" "lˈa fɛʁtˈe#sˈɛ̃#obˈɛ̃" 199
NPRS_X () "la ferté-sous-jouarre" "lˈa fɛʁtˈe#sˈu#ʒwˈaʁ" 171
NPRS_X () "la ferte-sous-jouarre" "lˈa fɛʁtˈe#sˈu#ʒwˈaʁ" 196
NPRS_X () "la flèche" "lˈa flˈɛʃ" 164
NPRS_X () "la fleche" "lˈa flˈɛʃ" 189
NPRS_X () "la fouillouse" "lˈa fujˈuz" 179
NPRS_X () "la fourragère" "lˈa fuʁaʒˈɛʁ" 173
NPRS_X () "la fourragere" "lˈa fuʁaʒˈɛʁ" 198
NPRS_X () "la frette-sur-seine" "lˈa fʁˈɛt#sˈyʁ#sˈɛn" 178
NPRS_X () "la garde" "lˈa ɡˈaʁd" 160
NPRS_X () "la garenne-colombes" "lˈa ɡaʁˈɛn#kɔlˈɔ̃b" 161
NPRS_X () "la gaude" "lˈa ɡˈod" 174
NPRS_X () "la glacerie" "lˈa ɡlasʁˈi" 177
NPRS_X () "la gorgue" "lˈa ɡˈɔʁɡ" 177
NPRS_X () "la grand-croix" "lˈa ɡʁˈɑ̃#kʁwˈa" 177
NPRS_X () "la grande-motte" "lˈa ɡʁˈɑ̃d#mˈɔt" 173
NPRS_X () "la guerche-de-bretagne" "lˈa ɡˈɛʁʃ#dˈɛ#bʁətˈaɲ" 178
NPRS_X () "la haie-fouassière" "lˈa ʰˈɛ#fwasjˈɛʁ" 179
NPRS_X () "la haie-fouassiere" "lˈa ʰˈɛ#fwasjˈɛʁ" 204
NPRS_X () "la joliette" "lˈa ʒɔljˈɛt" 172
NPRS_X () "la londe-les-maures" "lˈa lˈɔ̃d#lˈɛ#mˈoʁ" 171
NPRS_X () "la madeleine" "lˈa madlˈɛn" 162
NPRS_X () "la montagne" "lˈa mɔ̃tˈaɲ" 175
NPRS_X () "la motte-servolex" "lˈa mˈɔt#sɛʁvolˈɛks" 167
NPRS_X () "la mulatière" "lˈa mylatjˈɛʁ" 174
NPRS_X () "la mulatiere" "lˈa mylatjˈɛʁ" 199
NPRS_X () "la mure" "lˈa mˈyʁ" 177
NPRS_X () "la norville" "lˈa nɔʁvˈil" 179
NPRS_X () "la panouse" "lˈa panˈuz" 176
NPRS_X () "la penne-sur-huveaune" "lˈa pˈɛn#sˈyʁ#ʰyvˈon" 175
NPRS_X () "la pointe rouge" "lˈa pwˈɛ̃t ʁˈuʒ" 172
NPRS_X () "la pomme" "lˈa pˈɔm" 165
NPRS_X () "la queue-en-brie" "lˈa kˈø#ˈɛn#bʁˈi" 169
NPRS_X () "la ravoire" "lˈa ʁavwˈaʁ" 174
NPRS_X () "la ricamarie" "lˈa ʁikamaʁˈi" 173
NPRS_X () "la riche" "lˈa ʁˈiʃ" 171
NPRS_X () "la roche" "lˈa ʁˈɔʃ" 157
NPRS_X () "la roche-sur-foron" "lˈa ʁˈɔʃ#sˈyʁ#foʁˈɔ̃" 170
NPRS_X () "la roche-sur-yon" "lˈa ʁˈɔʃ#sˈyʁ#jˈɔ̃" 153
NPRS_X () "la rochelle" "lˈa ʁɔʃˈɛl" 150
NPRS_X () "la roque-d'anthéron" "lˈa ʁˈɔk#dɑ̃teʁˈɔ̃" 176
NPRS_X () "la roque-d'antheron" "lˈa ʁˈɔk#dɑ̃teʁˈɔ̃" 201
NPRS_X () "la roquette-sur-siagne" "lˈa ʁɔkˈɛt#sˈyʁ#sjˈaɲ" 178
NPRS_X () "la rose" "lˈa ʁˈoz" 167
NPRS_X () "la rousse" "lˈa ʁˈus" 174
NPRS_X () "la réole" "lˈa ʁeˈɔl" 178
NPRS_X () "la reole" "lˈa ʁeˈɔl" 203
NPRS_X () "la salvetat-saint-gilles" "lˈa salvətˈa#sˈɛ̃#ʒˈil" 175
NPRS_X () "la sarraz" "lˈa saʁˈa" 157
NPRS_X () "la seyne-sur-mer" "lˈa sˈɛn#sˈyʁ#mˈɛʁ" 152
NPRS_X () "la souterraine" "lˈa sutɛʁˈɛn" 177
NPRS_X () "la talaudière" "lˈa talodjˈɛʁ" 174
NPRS_X () "la talaudiere" "lˈa talodjˈɛʁ" 199
NPRS_X () "la teste-de-buch" "lˈa tˈɛst#dˈɛ#bˈuʃ" 160
NPRS_X () "la timone" "lˈa timˈɔn" 177
NPRS_X () "la tour-de-peilz" "lˈa tˈuʁ#dˈɛ#pˈɛj" 155
NPRS_X () "la tour-de-trême" "lˈa tˈuʁ#dˈɛ#tʁˈɛm" 156
NPRS_X () "la tour-de-treme" "lˈa tˈuʁ#dˈɛ#tʁˈɛm" 181
NPRS_X () "la tour-du-pin" "lˈa tˈuʁ#dˈy#pˈɛ̃" 174
NPRS_X () "la tremblade" "lˈa tʁɑ̃blˈad" 177
NPRS_X () "la trinité" "lˈa tʁinitˈe" 170
NPRS_X () "la trinite" "lˈa tʁinitˈe" 195
NPRS_X () "la tronche" "lˈa tʁˈɔ̃ʃ" 174
NPRS_X () "la turballe" "lˈa tyʁbˈal" 179
NPRS_X () "la valbarelle" "lˈa valbaʁˈɛl" 171
NPRS_X () "la valette-du-var" "lˈa valˈɛt#dˈy#vˈaʁ" 162
NPRS_X () "la verpillière" "lˈa vɛʁpijˈɛʁ" 175
NPRS_X () "la verpilliere" "lˈa vɛʁpijˈɛʁ" 200
NPRS_X () "la verrière" "lˈa vɛʁjˈɛʁ" 175
NPRS_X () "la verriere" "lˈa vɛʁjˈɛʁ" 200
NPRS_X () "la ville-aux-dames" "lˈa vˈil#ˈo#dˈam" 177
NPRS_X () "la ville-du-bois" "lˈa vˈil#dˈy#bwˈa" 175
NPRS_X () "la villette" "lˈa vilˈɛt" 172
NPRS_X () "la viste" "lˈa vˈist" 174
NPRS_X () "la voulte-sur-rhône" "lˈa vˈult#sˈyʁ#ʁˈon" 177
NPRS_X () "la voulte-sur-rhone" "lˈa vˈult#sˈyʁ#ʁˈon" 202
NPRS_X () "la wantzenau" "lˈa ʰvɑ̃tsenˈo" 176
NPRS_X () "labarthe-sur-lèze" "labaʁtsyʁlˈɛz" 177
NPRS_X () "labarthe-sur-leze" "labaʁtsyʁlˈɛz" 202
NPRS_X () "labbé" "labˈe" 140
NPRS_X () "labbe" "labˈe" 165
NPRS_X () "labelle" "labˈɛl" 154
NPRS_X () "labonté" "labɔ̃tˈe" 159
NPRS_X () "labonte" "labɔ̃tˈe" 184
NPRS_X () "labrecque" "labʁˈɛk" 154
NPRS_X () "labruguière" "labʁyɡjˈɛʁ" 172
NPRS_X () "labruguiere" "labʁyɡjˈɛʁ" 197
NPRS_X () "lacasse" "lakˈas" 155
NPRS_X () "lachance" "laʃˈɑ̃s" 145
NPRS_X () "lachapelle" "laʃapˈɛl" 146
NPRS_X () "lacombe" "lakˈɔ̃b" 135
NPRS_X () "lacoste" "lakˈost" 130
NPRS_X () "lacroix" "lakʁwˈa" 125
NPRS_X () "lacroix-saint-ouen" "lakʁwˈa#sˈɛ̃#wˈɛn" 178
NPRS_X () "laetitia" "letisjˈa" 132
NPRS_X () "laflamme" "laflˈam" 149
NPRS_X () "lafontaine" "lafɔ̃tˈɛn" 138
NPRS_X () "lagarde" "laɡˈaʁd" 129
NPRS_X () "lagnieu" "laɲˈø" 161
NPRS_X () "lagny-sur-marne" "laɲisyʁmˈaʁn" 163
NPRS_X () "lagord" "laɡˈɔʁ" 174
NPRS_X () "lagos" "laɡˈo" 135
NPRS_X () "lahaye" "laˈaj" 151
NPRS_X () "laine" "lˈɛn" 153
NPRS_X () "lakota" "lakotˈa" 157
NPRS_X () "laliberté" "lalibɛʁtˈe" 149
NPRS_X () "laliberte" "lalibɛʁtˈe" 174
NPRS_X () "lallaing" "lalˈɛ̃" 175
NPRS_X () "lallemand" "lalmˈɑ̃" 148
NPRS_X () "lalonde" "lalˈɔ̃d" 143
NPRS_X () "laloux" "lalˈu" 162
NPRS_X () "laly" "lalˈi" 158
NPRS_X () "lamballe" "lɑ̃bˈa" 147
NPRS_X () "lambersart" "lɑ̃bɛʁsˈaʁ" 152
NPRS_X () "lambert" "lɑ̃bˈɛʁ" 116
NPRS_X () "lambesc" "lɑ̃bˈɛsk" 159
NPRS_X () "lambot" "lɑ̃bˈo" 169
NPRS_X () "lambotte" "lɑ̃bˈɔt" 168
NPRS_X () "lambres-lez-douai" "lˈɑ̃bʁ#lˈe#dwˈe" 177
NPRS_X () "lamontagne" "lamɔ̃tˈaɲ" 149
NPRS_X () "lamorlaye" "lamɔʁlˈɛj" 169
NPRS_X () "lamotte-beuvron" "lamɔtbøvʁˈɔ̃" 178
NPRS_X () "lamoureux" "lamuʁˈø" 145
NPRS_X () "lampedusa" "lɑ̃pədyzˈa" 141 :LOAN it
NPRS_X () "lamy" "lamˈi" 131
NPRS_X () "lancaster" "lɑ̃kastˈe" 134 :LOAN en
NPRS_X () "lancy" "lɑ̃sˈi" 152
NPRS_X () "lancôme" "lɑ̃kˈom" 150
NPRS_X () "lancome" "lɑ̃kˈom" 175
NPRS_X () "landerneau" "lɑ̃dɛʁnˈo" 166
NPRS_X () "landivisiau" "landivisjˈo" 157
NPRS_X () "landrecies" "lɑ̃dʁəsˈi" 159
NPRS_X () "landry" "lɑ̃dʁˈi" 128
NPRS_X () "lanester" "lanɛstˈe" 156
NPRS_X () "laneuveville-devant-nancy" "lanœvvˈil#dəvˈɑ̃#nɑ̃sˈi" 177
NPRS_X () "lange" "lˈɑ̃ʒ" 142
NPRS_X () "langeais" "lɑ̃ʒˈɛ" 153
NPRS_X () "langlois" "lɑ̃ɡlwˈa" 131
NPRS_X () "langon" "lɑ̃ɡˈɔ̃" 151
NPRS_X () "langres" "lˈɑ̃ɡʁ" 137
NPRS_X () "languedoc" "lɑ̃ɡdˈɔk" 118
NPRS_X () "langueux" "lɑ̃ɡˈø" 162
NPRS_X () "lannemezan" "lanmɛzˈɑ̃" 156
NPRS_X () "lannilis" "lanilˈi" 166
NPRS_X () "lannion" "lanjˈɔ̃" 141
NPRS_X () "lanton" "lɑ̃tˈɔ̃" 175
NPRS_X () "lançon-provence" "lɑ̃sɔ̃pʁɔvˈɑ̃s" 174
NPRS_X () "lancon-provence" "lɑ̃sɔ̃pʁɔvˈɑ̃s" 199
NPRS_X () "laon" "lˈɑ̃" 133
NPRS_X () "laora" "laoʁˈa" 173
NPRS_X () "laos" "laˈo" 139
NPRS_X () "lapierre" "lapjˈɛʁ" 138
NPRS_X () "laplante" "laplˈɑ̃t" 152
NPRS_X () "lapointe" "lapwˈɛ̃t" 134
NPRS_X () "laporte" "lapˈɔʁt" 130
NPRS_X () "lara" "laʁˈa" 128
NPRS_X () "lardinois" "laʁdinwˈa" 173
NPRS_X () "lardy" "laʁdˈi" 178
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
NPRS_X () "laudun-l'ardoise" "lodˈœ̃#laʁdwˈaz" 176
NPRS_X () "launaguet" "lonaɡˈɛ" 165
NPRS_X () "launay" "lonˈɛ" 142
NPRS_X () "laura" "loʁˈa" 113
NPRS_X () "laure" "lˈoʁ" 121
NPRS_X () "lauren" "loʁˈɛn" 121 :LOAN en
NPRS_X () "laurence" "lɔʁˈɑ̃s" 119
NPRS_X () "laurent" "loʁˈɑ̃" 100
NPRS_X () "laurie" "loʁˈi" 128
NPRS_X () "laurine" "loʁˈin" 160
NPRS_X () "lausanne" "lɔzˈan" 118
NPRS_X () "lauzon" "lozˈɔ̃" 141
NPRS_X () "laval" "lavˈal" 110
NPRS_X () "lavallée" "lavalˈe" 143
NPRS_X () "lavallee" "lavalˈe" 168
NPRS_X () "lavaur" "lavˈoʁ" 149
NPRS_X () "lavaux" "lavˈo" 150
NPRS_X () "lavelanet" "lavlanˈɛ" 165
NPRS_X () "laventie" "lavɑ̃tˈi" 173
NPRS_X () "lavigne" "lavˈiɲ" 139
NPRS_X () "lavoie" "lavwˈa" 139
NPRS_X () "lawrence" "loʁˈɑ̃s" 117 :LOAN en
NPRS_X () "lawson" "lawsˈɔ̃" 132 :LOAN en
NPRS_X () "laxou" "laksˈo" 160
NPRS_X () "laëtitia" "letisjˈa" 147
NPRS_X () "laetitia" "letisjˈa" 172
NPRS_X () "le ban saint-martin" "lˈɛ bˈɑ̃ sˈɛ̃#maʁtˈɛ̃" 179
NPRS_X () "le barp" "lˈɛ bˈaʁp" 179
NPRS_X () "le beausset" "lˈɛ bosˈɛ" 172
NPRS_X () "le blanc" "lˈɛ blˈɑ̃" 174
NPRS_X () "le blanc-mesnil" "lˈɛ blˈɑ̃#mɛsnˈil" 155
NPRS_X () "le boulou" "lˈɛ bulˈu" 177
NPRS_X () "le bourget" "lˈɛ buʁʒˈɛ" 168
NPRS_X () "le bourget-du-lac" "lˈɛ buʁʒˈɛ#dˈy#lˈak" 179
NPRS_X () "le bouscat" "lˈɛ buskˈa" 161
NPRS_X () "le cabot" "lˈɛ kabˈo" 169
NPRS_X () "le camas" "lˈɛ kamˈa" 165
NPRS_X () "le canet" "lˈɛ kanˈɛ" 173
NPRS_X () "le cannet" "lˈɛ kanˈe" 156
NPRS_X () "le cap d'agde" "lˈɛ kˈap dˈaɡd" 178
NPRS_X () "le castellet" "lˈɛ kastɛlˈɛ" 179
NPRS_X () "le cendre" "lˈɛ sˈɑ̃dʁ" 177
NPRS_X () "le chambon-feugerolles" "lˈɛ ʃɑ̃bˈɔ̃#føʒəʁˈɔl" 167
NPRS_X () "le chapitre" "lˈɛ ʃapˈitʁ" 174
NPRS_X () "le chenit" "lˈɛ ʃənˈi" 156
NPRS_X () "le chesnay" "lˈɛ ʃɛsnˈɛ" 160
NPRS_X () "le châtelet-en-brie" "lˈɛ ʃatəlˈɛ#ˈɛn#bʁˈi" 177
NPRS_X () "le chatelet-en-brie" "lˈɛ ʃatəlˈɛ#ˈɛn#bʁˈi" 202
NPRS_X () "le coteau" "lˈɛ kɔtˈo" 173
NPRS_X () "le creusot" "lˈɛ kʁøzˈo" 161
NPRS_X () "le croisic" "lˈɛ kʁwazˈik" 178
NPRS_X () "le crès" "lˈɛ kʁˈɛs" 173
NPRS_X () "le cres" "lˈɛ kʁˈɛs" 198
NPRS_X () "le grand-quevilly" "lˈɛ ɡʁˈɑ̃#kvijˈi" 161
NPRS_X () "le grand-saconnex" "lˈɛ ɡʁˈɑ̃#sakonˈɛks" 155
NPRS_X () "le grau-du-roi" "lˈɛ ɡʁˈo#dˈy#ʁwˈa" 175
NPRS_X () "le haillan" "lˈɛ ʰajˈɑ̃" 172
NPRS_X () "le havre" "lˈɛ ʰˈavʁ" 141
NPRS_X () "le houlme" "lˈɛ ʰˈulm" 178
NPRS_X () "le kremlin-bicêtre" "lˈɛ kʁɛmlˈɛ̃#bisˈɛtʁ" 160
NPRS_X () "le kremlin-bicetre" "lˈɛ kʁɛmlˈɛ̃#bisˈɛtʁ" 185
NPRS_X () "le landeron" "lˈɛ lɑ̃dəʁˈɔ̃" 156
NPRS_X () "le lavandou" "lˈɛ lavɑ̃dˈu" 176
NPRS_X () "le locle" "lˈɛ lˈɔkl" 155
NPRS_X () "le loroux-bottereau" "lˈɛ loʁˈu#bɔtəʁˈo" 177
NPRS_X () "le luc" "lˈɛ lˈyk" 173
NPRS_X () "le lude" "lˈɛ lˈyd" 178
NPRS_X () "le mans" "lˈɛ mˈɑ̃" 144
NPRS_X () "le may-sur-èvre" "lˈɛ mˈɛ#sˈyʁ#ˈɛvʁ" 179
NPRS_X () "le may-sur-evre" "lˈɛ mˈɛ#sˈyʁ#ˈɛvʁ" 204
NPRS_X () "le merlan" "lˈɛ mɛʁlˈɑ̃" 171
NPRS_X () "le mesnil-esnard" "lˈɛ mɛsnˈil#ɛsnˈaʁ" 175
NPRS_X () "le mesnil-le-roi" "lˈɛ mɛsnˈil#lˈɛ#ʁwˈa" 175
NPRS_X () "le mesnil-saint-denis" "lˈɛ mɛsnˈil#sˈɛ̃#dənˈi" 174
NPRS_X () "le mont-sur-lausanne" "lˈɛ mˈɔ̃#sˈyʁ#lɔzˈan" 156
NPRS_X () "le muy" "lˈɛ mɥˈi" 172
NPRS_X () "le mée-sur-seine" "lˈɛ mˈe#sˈyʁ#sˈɛn" 162
NPRS_X () "le mee-sur-seine" "lˈɛ mˈe#sˈyʁ#sˈɛn" 187
NPRS_X () "le noirmont" "lˈɛ nwaʁmˈɔ̃" 157
NPRS_X () "le palais-sur-vienne" "lˈɛ palˈɛ#sˈyʁ#vjˈɛn" 176
NPRS_X () "le passage" "lˈɛ pasˈaʒ" 171
NPRS_X () "le pecq" "lˈɛ pˈɛk" 165
NPRS_X () "le pellerin" "lˈɛ pɛlʁˈɛ̃" 179
NPRS_X () "le pen" "lə pˈɛn" 150
NPRS_X () "le perray-en-yvelines" "lˈɛ pɛʁˈɛ#ˈɛn#ivlˈin" 175
NPRS_X () "le perreux-sur-marne" "lˈɛ peʁˈø#sˈyʁ#mˈaʁn" 159
NPRS_X () "le petit-quevilly" "lˈɛ pətˈi#kvijˈi" 162
NPRS_X () "le pharo" "lˈɛ faʁˈo" 175
NPRS_X () "le pian-médoc" "lˈɛ pjˈɑ̃#medˈɔk" 176
NPRS_X () "le pian-medoc" "lˈɛ pjˈɑ̃#medˈɔk" 201
NPRS_X () "le piol" "lˈɛ pjˈɔl" 177
NPRS_X () "le plateau-mont-royal" "lˈɛ platˈo#mˈɔ̃#ʁwajˈal" 147
NPRS_X () "le plessis-bouchard" "lˈɛ plɛsˈi#buʃˈaʁ" 173
NPRS_X () "le plessis-pâté" "lˈɛ plɛsˈi#patˈe" 179
NPRS_X () "le plessis-pate" "lˈɛ plɛsˈi#patˈe" 204
NPRS_X () "le plessis-robinson" "lˈɛ plɛsˈi#ʁɔbɛ̃sˈɔ̃" 162
NPRS_X () "le plessis-trévise" "lˈɛ plɛsˈi#tʁevˈiz" 164
NPRS_X () "le plessis-trevise" "lˈɛ plɛsˈi#tʁevˈiz" 189
NPRS_X () "le poinçonnet" "lˈɛ pwɛ̃sɔnˈɛ" 177
NPRS_X () "le poinconnet" "lˈɛ pwɛ̃sɔnˈɛ" 202
NPRS_X () "le poiré-sur-vie" "lˈɛ pwaʁˈe#sˈyʁ#vˈi" 175
NPRS_X () "le poire-sur-vie" "lˈɛ pwaʁˈe#sˈyʁ#vˈi" 200
NPRS_X () "le pont-de-claix" "lˈɛ pˈɔ̃#dˈɛ#klˈɛ" 169
NPRS_X () "le pontet" "lˈɛ pɔ̃tˈɛ" 166
NPRS_X () "le port-marly" "lˈɛ pˈɔʁ#maʁlˈi" 178
NPRS_X () "le portel" "lˈɛ pɔʁtˈɛl" 169
NPRS_X () "le pouliguen" "lˈɛ puliɡˈɛ̃" 176
NPRS_X () "le pradet" "lˈɛ pʁadˈɛ" 168
NPRS_X () "le pré-saint-gervais" "lˈɛ pʁˈe#sˈɛ̃#ʒɛʁvˈɛ" 165
NPRS_X () "le pre-saint-gervais" "lˈɛ pʁˈe#sˈɛ̃#ʒɛʁvˈɛ" 190
NPRS_X () "le puy-en-velay" "lˈɛ pɥˈi#ˈɛn#vəlˈɛ" 162
NPRS_X () "le puy-sainte-réparade" "lˈɛ pɥˈi#sˈɛ̃t#ʁepaʁˈad" 177
NPRS_X () "le puy-sainte-reparade" "lˈɛ pɥˈi#sˈɛ̃t#ʁepaʁˈad" 202
NPRS_X () "le péage-de-roussillon" "lˈɛ peˈaʒ#dˈɛ#ʁusijˈɔ̃" 174
NPRS_X () "le peage-de-roussillon" "lˈɛ peˈaʒ#dˈɛ#ʁusijˈɔ̃" 199
NPRS_X () "le quesnoy" "lˈɛ kɛnwˈa" 177
NPRS_X () "le redon" "lˈɛ ʁədˈɔ̃" 178
NPRS_X () "le relecq-kerhuon" "lˈɛ ʁələkˈɔ̃k#kɛʁɥˈɔ̃" 169
NPRS_X () "le rheu" "lˈɛ ʁˈø" 174
NPRS_X () "le soler" "lˈɛ solˈe" 175
NPRS_X () "le taillan-médoc" "lˈɛ tajˈɑ̃#medˈɔk" 172
NPRS_X () "le taillan-medoc" "lˈɛ tajˈɑ̃#medˈɔk" 197
NPRS_X () "le teich" "lˈɛ tˈɛʃ" 177
NPRS_X () "le teil" "lˈɛ tˈɛj" 172
NPRS_X () "le thillot" "lˈɛ tijˈo" 179
NPRS_X () "le thor" "lˈɛ tˈɔʁ" 174
NPRS_X () "le touquet-paris-plage" "lˈɛ tukˈɛ#paʁˈi#plˈaʒ" 176
NPRS_X () "le trait" "lˈɛ tʁˈɛ" 176
NPRS_X () "le tréport" "lˈɛ tʁepˈɔʁ" 175
NPRS_X () "le treport" "lˈɛ tʁepˈɔʁ" 200
NPRS_X () "le vaud" "lˈɛ vˈo" 157
NPRS_X () "le versoud" "lˈɛ vɛʁsˈud" 179
NPRS_X () "le vieux-longueuil" "lˈɛ vjˈø#lɔ̃ɡˈœj" 144
NPRS_X () "le vésinet" "lˈɛ vezinˈɛ" 165
NPRS_X () "le vesinet" "lˈɛ vezinˈɛ" 190
NPRS_X () "lea" "leˈa" 132
NPRS_X () "leah" "leˈa" 135 :LOAN en
NPRS_X () "lear" "lˈaʁ" 144
NPRS_X () "lebeau" "ləbˈo" 144
NPRS_X () "lebel" "ləbˈɛl" 159
NPRS_X () "leblanc" "ləblˈɑ̃" 127
NPRS_X () "lebon" "ləbˈɔ̃" 143
NPRS_X () "lebreton" "ləbʁətˈɔ̃" 145
NPRS_X () "lebrun" "ləbʁˈœ̃" 134
NPRS_X () "leclerc" "ləklˈɛʁ" 117
NPRS_X () "leclercq" "ləklˈɛʁk" 142
NPRS_X () "lecocq" "ləkˈɔk" 155
NPRS_X () "lecomte" "ləkˈɔ̃t" 137
NPRS_X () "leconte" "ləkˈɔ̃t" 141
NPRS_X () "lecoq" "ləkˈɔk" 145
NPRS_X () "lectoure" "lɛktˈuʁ" 152
NPRS_X () "ledent" "lədˈɑ̃" 173
NPRS_X () "ledoux" "lədˈu" 139
NPRS_X () "leduc" "lədˈyk" 135
NPRS_X () "leers" "lˈiʁ" 171
NPRS_X () "lefebvre" "ləfˈɛvʁ" 124
NPRS_X () "lefevre" "ləfˈɛvʁ" 150
NPRS_X () "leffrinckoucke" "lefʁɛ̃kˈuk" 175
NPRS_X () "leforest" "ləfoʁˈɛst" 174
NPRS_X () "lefort" "lfˈɔʁ" 142
NPRS_X () "lefèbvre" "ləfˈɛbvʁ" 159
NPRS_X () "lefebvre" "ləfˈɛbvʁ" 184
NPRS_X () "lefèvre" "ləfˈɛvʁ" 134
NPRS_X () "lefevre" "ləfˈɛvʁ" 159
NPRS_X () "legault" "leɡˈo" 120
NPRS_X () "legendre" "ləʒˈɑ̃dʁ" 136
NPRS_X () "legrain" "leɡʁˈɛ̃" 156
NPRS_X () "legrand" "leɡʁˈɑ̃" 128
NPRS_X () "legros" "leɡʁˈo" 146
NPRS_X () "leicester" "lɛsɛstˈe" 125 :LOAN en
NPRS_X () "leigh" "lˈɛɡ" 131 :LOAN en
NPRS_X () "leila" "lɛlˈa" 131
NPRS_X () "leinster" "lɛ̃stˈe" 147
NPRS_X () "lejeune" "ləʒˈœn" 136
NPRS_X () "leleu" "ləlˈø" 153
NPRS_X () "leleux" "ləlˈø" 160
NPRS_X () "lelièvre" "leljˈɛvʁ" 145
NPRS_X () "lelievre" "leljˈɛvʁ" 170
NPRS_X () "leloup" "lelˈu" 144
NPRS_X () "lemaire" "lemˈɛʁ" 129
NPRS_X () "lemay" "ləmˈɛ" 143
NPRS_X () "lemaître" "ləmˈɛtʁ" 139
NPRS_X () "lemaitre" "ləmˈɛtʁ" 164
NPRS_X () "lemieux" "ləmjˈø" 139
NPRS_X () "lemire" "ləmˈiʁ" 147
NPRS_X () "lemmens" "lɛmˈɑ̃" 162
NPRS_X () "lemoine" "ləmwˈan" 133
NPRS_X () "lemonnier" "ləmonjˈe" 147
NPRS_X () "lempdes" "lˈɑ̃d" 167
NPRS_X () "lempereur" "lɛmpəʁˈœʁ" 156
NPRS_X () "lena" "lenˈa" 159
NPRS_X () "lenaerts" "lənaˈɛʁ" 173
NPRS_X () "leningrad" "lənɛ̃ɡʁˈad" 144
NPRS_X () "lennon" "lɛnˈɔ̃" 129 :LOAN en
NPRS_X () "lenny" "lenˈi" 136
NPRS_X () "lenoir" "lɛnwˈaʁ" 136
NPRS_X () "lens" "lˈɑ̃" 120
NPRS_X () "lentilly" "lɑ̃tijˈi" 172
NPRS_X () "leo" "leˈo" 119
NPRS_X () "leonard" "lonˈaʁ" 123
NPRS_X () "leonardo" "lonaʁdˈo" 120 :LOAN it
NPRS_X () "leopold" "leopˈɔld" 139 :LOAN de
NPRS_X () "lepage" "ləpˈaʒ" 128
NPRS_X () "leroux" "leʁˈu" 132
NPRS_X () "leroy" "ləʁwˈa" 121
NPRS_X () "leruth" "ləʁˈyt" 173
NPRS_X () "les andelys" "lˈɛ ɑ̃dəlˈi" 171
NPRS_X () "les angles" "lˈɛ ˈɑ̃ɡl" 172
NPRS_X () "les arcs" "lˈɛ ˈaʁk" 176
NPRS_X () "les arnavaux" "lˈɛ aʁnavˈo" 177
NPRS_X () "les avanchets" "lˈɛ avɑ̃ʃˈɛ" 156
NPRS_X () "les avenières" "lˈɛ avənjˈɛʁ" 178
NPRS_X () "les avenieres" "lˈɛ avənjˈɛʁ" 203
NPRS_X () "les aygalades" "lˈɛ ɛɡalˈad" 174
NPRS_X () "les baumettes" "lˈɛ bomˈɛt" 173
NPRS_X () "les bois" "lˈɛ bwˈa" 157
NPRS_X () "les brenets" "lˈɛ bʁənˈɛ" 157
NPRS_X () "les breuleux" "lˈɛ bʁølˈø" 157
NPRS_X () "les caillols" "lˈɛ kajˈɔl" 171
NPRS_X () "les camoins" "lˈɛ kamwˈɛ̃" 178
NPRS_X () "les chartreux" "lˈɛ ʃaʁtʁˈø" 171
NPRS_X () "les clayes-sous-bois" "lˈɛ klˈɛj#sˈu#bwˈa" 165
NPRS_X () "les clées" "lˈɛ klˈe" 157
NPRS_X () "les clees" "lˈɛ klˈe" 182
NPRS_X () "les crottes" "lˈɛ kʁˈɔt" 179
NPRS_X () "les essarts" "lˈɛ ɛsˈaʁ" 178
NPRS_X () "les essarts-le-roi" "lˈɛ ɛsˈaʁ#lˈɛ#ʁwˈa" 175
NPRS_X () "les geneveys-sur-coffrane" "lˈɛ ʒənəvˈɛ#sˈyʁ#kofʁˈan" 157
NPRS_X () "les grands carmes" "lˈɛ ɡʁˈɑ̃ kˈaʁm" 173
NPRS_X () "les herbiers" "lˈɛ ɛʁbjˈe" 166
NPRS_X () "les lilas" "lˈɛ lilˈa" 163
NPRS_X () "les moulins" "lˈɛ mulˈɛ̃" 166
NPRS_X () "les mureaux" "lˈɛ myʁˈo" 159
NPRS_X () "les olives" "lˈɛ ɔlˈiv" 166
NPRS_X () "les pavillons-sous-bois" "lˈɛ pavijˈɔ̃#sˈu#bwˈa" 164
NPRS_X () "les pennes-mirabeau" "lˈɛ pˈɛn#miʁabˈo" 163
NPRS_X () "les ponts-de-cé" "lˈɛ pˈɔ̃#dˈɛ#sˈe" 168
NPRS_X () "les ponts-de-ce" "lˈɛ pˈɔ̃#dˈɛ#sˈe" 193
NPRS_X () "les ponts-de-martel" "lˈɛ pˈɔ̃#dˈɛ#maʁtˈɛl" 157
NPRS_X () "les sables-d'olonne" "lˈɛ sˈabl#dɔlˈɔn" 166
NPRS_X () "les sorinières" "lˈɛ soʁinjˈɛʁ" 174
NPRS_X () "les sorinieres" "lˈɛ soʁinjˈɛʁ" 199
NPRS_X () "les trois-lucs" "lˈɛ tʁwˈa#lˈyk" 177
NPRS_X () "les ulis" "lˈɛ ylˈi" 161
NPRS_X () "lesage" "lezˈaʒ" 135
NPRS_X () "lescar" "lɛskˈaʁ" 152
NPRS_X () "leslie" "lɛslˈi" 126
NPRS_X () "lesneven" "lɛsnəvˈɛn" 157
NPRS_X () "lesotho" "lɛsotˈo" 147
NPRS_X () "lesparre-médoc" "lɛspˈaʁ#medˈɔk" 176
NPRS_X () "lesparre-medoc" "lɛspˈaʁ#medˈɔk" 201
NPRS_X () "lesquin" "lɛskˈɛ̃" 154
NPRS_X () "lessard" "lɛsˈaʁ" 142
NPRS_X () "letellier" "leteljˈe" 149
NPRS_X () "leto" "letˈo" 140
NPRS_X () "lettonie" "lɛtonˈi" 130
NPRS_X () "levallois" "ləvalwˈa" 127
NPRS_X () "levallois-perret" "ləvalwapɛʁˈɛ" 152
NPRS_X () "leverkusen" "ləvɛʁkyzˈɛn" 137 :LOAN de
NPRS_X () "levine" "ləvˈin" 137 :LOAN en
NPRS_X () "lexington" "lɛksɛ̃tˈɔ̃" 140 :LOAN en
NPRS_X () "leysin" "lɛzˈɛ̃" 150
NPRS_X () "leyte" "lˈɛt" 150
NPRS_X () "leyton" "lɛtˈɔ̃" 160
NPRS_X () "leytron" "lɛtʁˈɔ̃" 157
NPRS_X () "lezoux" "ləzˈu" 164
NPRS_X () "leïla" "leilˈa" 140
NPRS_X () "leila" "leilˈa" 165
NPRS_X () "lheureux" "lœʁˈø" 162
NPRS_X () "lhoir" "lwˈaʁ" 173
NPRS_X () "liam" "ljˈam" 123
NPRS_X () "liancourt" "ljɑ̃kˈuʁ" 152
NPRS_X () "liao" "ljaˈo" 155
NPRS_X () "liban" "libˈɑ̃" 112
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
NPRS_X () "lidl" "lˈidəl" 130 :LOAN de
NPRS_X () "liechtenstein" "ljɛʃtɑ̃stˈɛ̃" 139
NPRS_X () "lieusaint" "ljøzˈɛ̃" 158
NPRS_X () "liffré" "lifʁˈe" 161
NPRS_X () "liffre" "lifʁˈe" 186
NPRS_X () "ligny-en-barrois" "liɲˈi#ˈɛn#baʁwˈa" 177
NPRS_X () "lila" "lilˈa" 163
NPRS_X () "liliane" "liljˈan" 136
NPRS_X () "lille" "lˈil" 102
NPRS_X () "lillebonne" "lilbˈɔ̃n" 157
NPRS_X () "lillers" "lijˈe" 162
NPRS_X () "lilly" "lilˈi" 130 :LOAN de
NPRS_X () "lilou" "lilˈu" 150
NPRS_X () "lily" "lilˈi" 123
NPRS_X () "limas" "limˈa" 168
NPRS_X () "limay" "limˈɛ" 158
NPRS_X () "limbourg" "lɛ̃bˈuʁ" 138
NPRS_X () "limeil-brévannes" "limɛjbʁevˈan" 164
NPRS_X () "limeil-brevannes" "limɛjbʁevˈan" 189
NPRS_X () "limoges" "limˈɔʒ" 141
NPRS_X () "limours" "limˈuʁ" 162
NPRS_X () "limoux" "limˈu" 145
NPRS_X () "lina" "linˈa" 132
NPRS_X () "linas" "linˈa" 155
NPRS_X () "lincoln" "liŋkˈɔln" 117 :LOAN en
NPRS_X () "linda" "lɛ̃dˈa" 122
NPRS_X () "lindsay" "lɛ̃dsˈɛ" 129
NPRS_X () "lindsey" "lɛ̃dzˈɛ" 131 :LOAN en
NPRS_X () "line" "lˈin" 125
NPRS_X () "lingolsheim" "liŋɡɔlsˈajm" 165
NPRS_X () "linselles" "lɛ̃sˈɛl" 172
NPRS_X () "linus" "linˈys" 137 :LOAN de
NPRS_X () "lionel" "ljɔnˈɛl" 115
NPRS_X () "lisa" "lizˈa" 115
NPRS_X () "lisbonne" "lizbˈɔn" 118
NPRS_X () "lise" "lˈiz" 132
NPRS_X () "lisette" "lizˈɛt" 141
NPRS_X () "lisieux" "lizjˈø" 137
NPRS_X () "lisses" "lˈis" 173
NPRS_X () "liszt" "lizˈe" 140
NPRS_X () "lithuanie" "litɥanˈi" 164
NPRS_X () "liverdun" "livɛʁdˈœ̃" 168
NPRS_X () "liverpool" "livœʁpˈul" 113 :LOAN en
NPRS_X () "livia" "livjˈa" 139 :LOAN it
NPRS_X () "livron-sur-drôme" "livʁɔ̃syʁdʁˈom" 172
NPRS_X () "livron-sur-drome" "livʁɔ̃syʁdʁˈom" 197
NPRS_X () "livry-gargan" "livʁiɡaʁˈɑ̃" 157
NPRS_X () "liégeois" "ljeʒwˈa" 173
NPRS_X () "liegeois" "ljeʒwˈa" 198
NPRS_X () "liénard" "ljenˈaʁ" 157
NPRS_X () "lienard" "ljenˈaʁ" 182
NPRS_X () "liévin" "ljevˈɛ̃" 149
NPRS_X () "lievin" "ljevˈɛ̃" 174
NPRS_X () "ljubljana" "lʒyblʒanˈa" 150
NPRS_X () "loan" "loˈɑ̃" 148
NPRS_X () "loches" "lˈɔʃ" 168
NPRS_X () "locmiquélic" "lɔkmikelˈik" 179
NPRS_X () "locmiquelic" "lɔkmikelˈik" 204
NPRS_X () "lodève" "lɔdˈɛv" 148
NPRS_X () "lodeve" "lɔdˈɛv" 173
NPRS_X () "logan" "lɔɡˈɑ̃" 123
NPRS_X () "lognes" "lˈɔɲ" 158
NPRS_X () "loire" "lwˈaʁ" 104
NPRS_X () "loiseau" "lwazˈo" 139
NPRS_X () "loison-sous-lens" "lwazˈɔ̃#sˈu#lˈɑ̃" 176
NPRS_X () "lola" "lolˈa" 123
NPRS_X () "lombard" "lɔ̃bˈaʁ" 139
NPRS_X () "lombardie" "lɔ̃baʁdˈi" 135
NPRS_X () "lomme" "lˈɔm" 149
NPRS_X () "lomé" "lomˈe" 137
NPRS_X () "lome" "lomˈe" 162
NPRS_X () "londres" "lˈɔ̃dʁ" 96
NPRS_X () "longines" "lɔ̃ʒˈin" 150
NPRS_X () "longjumeau" "lɔ̃ʒymˈo" 150
NPRS_X () "longpont-sur-orge" "lɔ̃ɡpˈɔ̃#sˈyʁ#ˈɔʁʒ" 175
NPRS_X () "longueau" "lɔ̃ɡˈo" 162
NPRS_X () "longuenesse" "lɔ̃ɡənˈɛs" 165
NPRS_X () "longueuil" "lɔ̃ɡˈœj" 129
NPRS_X () "longuyon" "lɔ̃ɡjˈɔ̃" 163
NPRS_X () "longvic" "lɔ̃ɡvˈik" 167
NPRS_X () "longwy" "lɔ̃wˈi" 144
NPRS_X () "lons" "lˈɔ̃" 140
NPRS_X () "lons-le-saunier" "lɔ̃sləsonjˈe" 163
NPRS_X () "loon-plage" "loˈɔ̃#plˈaʒ" 174
NPRS_X () "loos" "lˈu" 145
NPRS_X () "loos-en-gohelle" "lˈu#ˈɛn#ɡoˈɛl" 174
NPRS_X () "lopes" "lˈɔp" 145
NPRS_X () "lopez" "lopˈe" 120
NPRS_X () "lorent" "loʁˈɑ̃" 166
NPRS_X () "lorenzo" "loʁɑ̃zˈo" 122 :LOAN it
NPRS_X () "lorgues" "lˈɔʁɡ" 154
NPRS_X () "lorient" "lɔʁjˈɑ̃" 119
NPRS_X () "loriol-sur-drôme" "loʁjˈɔl#sˈyʁ#dʁˈom" 176
NPRS_X () "loriol-sur-drome" "loʁjˈɔl#sˈyʁ#dʁˈom" 201
NPRS_X () "loris" "lɔʁˈi" 150
NPRS_X () "lormont" "lɔʁmˈɔ̃" 154
NPRS_X () "lorraine" "lɔʁˈɛn" 125
NPRS_X () "lou" "lˈu" 123
NPRS_X () "louane" "lwˈan" 153
NPRS_X () "loudun" "ludˈœ̃" 148
NPRS_X () "loudéac" "ludeˈak" 155
NPRS_X () "loudeac" "ludeˈak" 180
NPRS_X () "louhans" "lwˈɑ̃" 156
NPRS_X () "louis" "lwˈi" 98
NPRS_X () "louisa" "luizˈa" 137
NPRS_X () "louise" "lwˈiz" 111
NPRS_X () "louka" "lukˈa" 157
NPRS_X () "louna" "lunˈa" 161
NPRS_X () "lourdes" "lˈuʁd" 130
NPRS_X () "louveciennes" "luvəsjˈɛn" 155
NPRS_X () "louviers" "luvjˈe" 147
NPRS_X () "louvigné-du-désert" "luviɲˈe#dˈy#dezˈɛʁ" 178
NPRS_X () "louvigne-du-desert" "luviɲˈe#dˈy#dezˈɛʁ" 203
NPRS_X () "louvre" "lˈuvʁ" 115
NPRS_X () "louvres" "lˈuvʁ" 154
NPRS_X () "louvroil" "luvʁwˈal" 173
NPRS_X () "lowell" "lowˈɛl" 136 :LOAN en
NPRS_X () "loïc" "lɔˈik" 127
NPRS_X () "loic" "lɔˈik" 152
NPRS_X () "loïs" "loˈi" 147
NPRS_X () "lois" "loˈi" 172
NPRS_X () "lubin" "lybˈɛ̃" 147
NPRS_X () "lubumbashi" "lybumbaʃˈi" 142
NPRS_X () "luc" "lˈyk" 104
NPRS_X () "luc-la-primaube" "lyklapʁimˈob" 177
NPRS_X () "lucas" "lykˈa" 111
NPRS_X () "luce" "lˈys" 139
NPRS_X () "lucens" "lysˈɑ̃" 157
NPRS_X () "lucerne" "lysˈɛʁn" 139
NPRS_X () "lucette" "lysˈɛt" 144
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
NPRS_X () "ludovic" "lydɔvˈik" 128
NPRS_X () "ludres" "lˈydʁ" 163
NPRS_X () "ludwig" "lydwˈiɡ" 130 :LOAN de
NPRS_X () "lufthansa" "lyftɑ̃sˈa" 137 :LOAN de
NPRS_X () "lugano" "lyɡanˈo" 140 :LOAN it
NPRS_X () "luis" "lɥˈi" 122
NPRS_X () "luisa" "lɥizˈa" 136 :LOAN it
NPRS_X () "luisant" "lɥizˈɑ̃" 174
NPRS_X () "luka" "lykˈa" 131
NPRS_X () "lukas" "lykˈa" 134 :LOAN de
NPRS_X () "lumbres" "lˈœ̃bʁ" 168
NPRS_X () "luna" "lynˈa" 144
NPRS_X () "lunel" "lynˈɛl" 143
NPRS_X () "lunéville" "lynevˈil" 142
NPRS_X () "luneville" "lynevˈil" 167
NPRS_X () "luo" "lyˈo" 150
NPRS_X () "lure" "lˈyʁ" 169
NPRS_X () "lussier" "lysjˈe" 148
NPRS_X () "luther" "lytˈɛʁ" 118 :LOAN de
NPRS_X () "lutry" "lytʁˈi" 155
NPRS_X () "lutterbach" "lytɛʁbˈaʃ" 171
NPRS_X () "luxembourg" "lyksɑ̃bˈuʁ" 107
NPRS_X () "luxeuil-les-bains" "lyksœjlebˈɛ̃" 171
NPRS_X () "luynes" "lɥˈin" 145
NPRS_X () "luzarches" "lyzˈaʁʃ" 157
NPRS_X () "luçon" "lysˈɔ̃" 143
NPRS_X () "lucon" "lysˈɔ̃" 168
NPRS_X () "lyam" "ljˈam" 173
NPRS_X () "lydia" "lidjˈa" 127
NPRS_X () "lydie" "lidˈi" 136
NPRS_X () "lynn" "lˈin" 127 :LOAN en
NPRS_X () "lyon" "lijˈɔ̃" 94
NPRS_X () "lyons" "ljˈɔ̃" 140 :LOAN en
NPRS_X () "lys-lez-lannoy" "lˈis#lˈe#lanwˈa" 167
NPRS_X () "lèves" "lˈɛv" 178
NPRS_X () "leves" "lˈɛv" 203
NPRS_X () "léa" "leˈa" 124
NPRS_X () "lea" "leˈa" 149
NPRS_X () "léana" "leanˈa" 172
NPRS_X () "leana" "leanˈa" 197
NPRS_X () "léger" "leʒˈe" 150
NPRS_X () "leger" "leʒˈe" 175
NPRS_X () "léguevin" "leɡəvˈɛ̃" 172
NPRS_X () "leguevin" "leɡəvˈɛ̃" 197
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
NPRS_X () "léonie" "leɔnˈi" 141
NPRS_X () "leonie" "leɔnˈi" 166
NPRS_X () "léopold" "leɔpˈɔld" 125
NPRS_X () "leopold" "leɔpˈɔld" 150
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
NPRS_X () "macarena" "makaʁɛnˈa" 150
NPRS_X () "macau" "makˈo" 153
NPRS_X () "macbeth" "makbˈɛt" 139
NPRS_X () "macdonald" "makdonˈald" 127 :LOAN en
NPRS_X () "mace" "mˈas" 173
NPRS_X () "machecoul" "maʃəkˈul" 158
NPRS_X () "machiavel" "makjavˈɛl" 139
NPRS_X () "mackay" "makˈɛ" 138 :LOAN en
NPRS_X () "mackenzie" "makɛ̃zˈi" 132 :LOAN en
NPRS_X () "macron" "makʁˈɔ̃" 95
NPRS_X () "madagascar" "madaɡaskˈaʁ" 114
NPRS_X () "madeleine" "madlˈɛn" 123
NPRS_X () "madison" "madizˈɔ̃" 157
NPRS_X () "madrid" "madʁˈid" 105
NPRS_X () "mael" "mˈɛl" 146
NPRS_X () "maes" "mˈa" 142
NPRS_X () "maeva" "mevˈa" 149
NPRS_X () "maeve" "mˈɛv" 155
NPRS_X () "magali" "maɡalˈi" 137
NPRS_X () "magdalena" "maɡdalənˈa" 140 :LOAN de
NPRS_X () "magellan" "maʒɛlˈɑ̃" 141
NPRS_X () "maggie" "mˈaɡj" 127
NPRS_X () "maghreb" "maɡʁˈɛb" 120
NPRS_X () "magnan beaumettes" "maɲˈɑ̃ bomˈɛt" 174
NPRS_X () "magnanville" "maɲɑ̃vˈil" 160
NPRS_X () "magnus" "maɡnˈy" 127 :LOAN de
NPRS_X () "magny-en-vexin" "maɲiɑ̃vɛksˈɛ̃" 176
NPRS_X () "magny-le-hongre" "maɲˈi#lˈɛ#ˈɔ̃ɡʁ" 179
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
NPRS_X () "maintenon" "mɛ̃tənˈɔ̃" 146
NPRS_X () "mainvilliers" "mɛ̃viljˈe" 170
NPRS_X () "maire" "mˈɛʁ" 144
NPRS_X () "maison blanche" "mɛzˈɔ̃ blˈɑ̃ʃ" 152
NPRS_X () "maisons-alfort" "mɛzɔ̃alfˈɔʁ" 153
NPRS_X () "maisons-laffitte" "mɛzˈɔ̃#lafˈit" 162
NPRS_X () "maizières-lès-metz" "mɛzjɛʁlɛmˈɛs" 171
NPRS_X () "maizieres-les-metz" "mɛzjɛʁlɛmˈɛs" 196
NPRS_X () "malaisie" "malɛzˈi" 121
NPRS_X () "malakoff" "malakˈɔf" 140
NPRS_X () "malaunay" "malonˈɛ" 166
NPRS_X () "malawi" "malawˈi" 135
NPRS_X () "maldives" "maldˈiv" 132
NPRS_X () "malemort-sur-corrèze" "malmɔʁsyʁkɔʁˈɛz" 174
NPRS_X () "malemort-sur-correze" "malmɔʁsyʁkɔʁˈɛz" 199
NPRS_X () "malesherbes" "malɛzˈɛʁb" 146
NPRS_X () "malherbe" "malˈɛʁb" 156
NPRS_X () "mali" "malˈi" 117
NPRS_X () "malibu" "malibˈy" 137
NPRS_X () "malik" "malˈik" 127
NPRS_X () "malika" "malikˈa" 142
NPRS_X () "mallemort" "malmˈɔʁ" 171
NPRS_X () "malleray" "maləʁˈɛ" 157
NPRS_X () "mallet" "malˈɛ" 136
NPRS_X () "malmesbury" "malmɛsbyʁˈi" 160
NPRS_X () "malone" "malˈɔn" 132 :LOAN en
NPRS_X () "malpassé" "malpasˈe" 169
NPRS_X () "malpasse" "malpasˈe" 194
NPRS_X () "maltais" "maltˈɛ" 173
NPRS_X () "malte" "mˈalt" 123
NPRS_X () "malzéville" "malzevˈil" 169
NPRS_X () "malzeville" "malzevˈil" 194
NPRS_X () "mamadou" "mamadˈu" 130
NPRS_X () "mamers" "mamˈɛʁ" 157
NPRS_X () "mandelieu-la-napoule" "mɑ̃dəljølanapˈul" 164
NPRS_X () "mandeure" "mɑ̃dˈœʁ" 164
NPRS_X () "mandres-les-roses" "mɑ̃dʁlɛʁˈɔz" 179
NPRS_X () "manduel" "mɑ̃dɥˈɛl" 170
NPRS_X () "mandy" "mɑ̃dˈi" 138
NPRS_X () "manet" "manˈɛ" 139
NPRS_X () "manning" "manˈiŋ" 127 :LOAN en
NPRS_X () "manon" "manˈɔ̃" 121
NPRS_X () "manor" "manˈɔʁ" 146
NPRS_X () "manosque" "manˈɔsk" 145
NPRS_X () "mansfield" "mɑ̃sfjˈɛl" 141 :LOAN en
NPRS_X () "mantes-la-jolie" "mɑ̃tlaʒɔlˈi" 155
NPRS_X () "mantes-la-ville" "mɑ̃tɛlavˈil" 163
NPRS_X () "manu" "manˈy" 121
NPRS_X () "manuel" "manɥˈɛl" 110
NPRS_X () "manuela" "manyəlˈa" 138 :LOAN de
NPRS_X () "maquet" "makˈɛ" 158
NPRS_X () "marans" "maʁˈɑ̃" 159
NPRS_X () "marbella" "maʁbɛlˈa" 147
NPRS_X () "marc" "mˈaʁ" 109
NPRS_X () "marcel" "maʁsˈɛl" 116
NPRS_X () "marcelle" "maʁsˈɛl" 138
NPRS_X () "marcello" "maʁsɛlˈo" 135 :LOAN it
NPRS_X () "marchal" "maʁʃˈal" 141
NPRS_X () "marchand" "maʁʃˈɑ̃" 139
NPRS_X () "marchiennes" "maʁʃjˈɛn" 160
NPRS_X () "marck" "mˈaʁk" 146
NPRS_X () "marcotte" "maʁkˈɔt" 173
NPRS_X () "marcoussis" "aʁkusˈi" 146
NPRS_X () "marcoux" "maʁkˈu" 150
NPRS_X () "marcq-en-barœul" "maʁkɑ̃baʁˈœl" 157
NPRS_X () "marechal" "maʁɛkˈal" 152
NPRS_X () "marek" "maʁˈɛk" 138 :LOAN de
NPRS_X () "marennes" "maʁˈɛn" 177
NPRS_X () "margaret" "maʁɡaʁˈɛ" 118 :LOAN en
NPRS_X () "margaud" "maʁɡˈo" 173
NPRS_X () "margaux" "maʁɡˈo" 147
NPRS_X () "margny-lès-compiègne" "maʁɲilɛkopjˈɛɲ" 174
NPRS_X () "margny-les-compiegne" "maʁɲilɛkopjˈɛɲ" 199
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
NPRS_X () "marignier" "maʁiɲjˈe" 172
NPRS_X () "marin" "maʁˈɛ̃" 122
NPRS_X () "marin-epagnier" "maʁˈɛ̃#əpaɲjˈe" 156
NPRS_X () "marine" "maʁˈin" 173
NPRS_X () "marinette" "maʁinˈɛt" 154
NPRS_X () "mario" "maʁjˈo" 108
NPRS_X () "marion" "maʁjˈɔ̃" 116
NPRS_X () "marisa" "maʁizˈa" 139 :LOAN it
NPRS_X () "marissa" "maʁisˈa" 141 :LOAN en
NPRS_X () "marius" "maʁjˈys" 128
NPRS_X () "marjorie" "maʁʒoʁˈi" 137
NPRS_X () "marko" "maʁkˈo" 136 :LOAN de
NPRS_X () "marlene" "maʁlˈɛn" 135 :LOAN de
NPRS_X () "marles-les-mines" "mˈaʁl#lˈɛ#mˈin" 175
NPRS_X () "marlier" "maʁljˈe" 163
NPRS_X () "marly" "maʁlˈi" 136
NPRS_X () "marly-la-ville" "maʁlˈi#lˈa#vˈil" 175
NPRS_X () "marly-le-roi" "maʁlˈi#lˈɛ#ʁwˈa" 165
NPRS_X () "marlène" "maʁlˈen" 134
NPRS_X () "marlene" "maʁlˈen" 159
NPRS_X () "marmande" "maʁmˈɑ̃d" 145
NPRS_X () "marnaz" "maʁnˈa" 178
NPRS_X () "marne la vallée" "mˈaʁn lˈa valˈe" 136
NPRS_X () "marne la vallee" "mˈaʁn lˈa valˈe" 161
NPRS_X () "maroc" "maʁˈɔk" 143
NPRS_X () "marolles-en-hurepoix" "maʁˈɔl#ˈɛn#ʰyʁpwˈa" 177
NPRS_X () "maromme" "maʁˈɔm" 164
NPRS_X () "marques" "mˈaʁk" 137
NPRS_X () "marquet" "maʁkˈɛ" 158
NPRS_X () "marquette-lez-lille" "maʁkˈɛt#lˈe#lˈil" 170
NPRS_X () "marquise" "maʁkˈiz" 151
NPRS_X () "marrakech" "maʁakˈɛʃ" 124
NPRS_X () "marsannay-la-côte" "maʁsɛnˈɛ#lˈa#kˈot" 177
NPRS_X () "marsannay-la-cote" "maʁsɛnˈɛ#lˈa#kˈot" 202
NPRS_X () "marseillan" "maʁsɛjˈɑ̃" 155
NPRS_X () "marseille" "maʁsˈɛj" 97
NPRS_X () "marseille bompard" "maʁsˈɛj bɔpˈaʁ" 179
NPRS_X () "marseille endoume" "maʁsˈɛj ɑ̃dˈum" 177
NPRS_X () "marseille saint-victor" "maʁsˈɛj sˈɛ̃#viktˈɔʁ" 174
NPRS_X () "marseille vauban" "maʁsˈɛj vobˈɑ̃" 171
NPRS_X () "marsens" "maʁsˈɑ̃" 157
NPRS_X () "marsillargues" "maʁsijˈaʁɡ" 175
NPRS_X () "marta" "maʁtˈa" 130 :LOAN it
NPRS_X () "martel" "maʁtˈɛl" 143
NPRS_X () "martens" "maʁtˈɑ̃" 138
NPRS_X () "martha" "maʁtˈa" 123 :LOAN en
NPRS_X () "marthe" "mˈaʁt" 128
NPRS_X () "marti" "maʁtˈi" 149
NPRS_X () "martial" "maʁsjˈal" 139
NPRS_X () "martignas-sur-jalle" "maʁtiɲˈa#sˈyʁ#ʒˈal" 174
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
NPRS_X () "marvejols" "maʁvəʒˈɔl" 161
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
NPRS_X () "masny" "masnˈi" 177
NPRS_X () "massart" "masˈaʁ" 158
NPRS_X () "masse" "mˈas" 173
NPRS_X () "masseron" "masəʁˈɔ̃" 172
NPRS_X () "masset" "masˈɛ" 159
NPRS_X () "massin" "masˈɛ̃" 159
NPRS_X () "masson" "masˈɔ̃" 127
NPRS_X () "massy" "masˈi" 138
NPRS_X () "massé" "masˈe" 172
NPRS_X () "masse" "masˈe" 197
NPRS_X () "mastercard" "mastɛʁkˈaʁ" 134 :LOAN en
NPRS_X () "matagne" "matˈaɲ" 166
NPRS_X () "materne" "matˈɛʁn" 173
NPRS_X () "mathias" "matjˈas" 129
NPRS_X () "mathieu" "matjˈø" 110
NPRS_X () "mathilde" "matˈild" 121
NPRS_X () "mathis" "matˈis" 136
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
NPRS_X () "matteo" "mateˈo" 125 :LOAN it
NPRS_X () "matthew" "mˈatuv" 115 :LOAN en
NPRS_X () "matthews" "mˈatuv" 130 :LOAN en
NPRS_X () "matthias" "matjˈas" 130 :LOAN de
NPRS_X () "matthieu" "matjˈø" 118
NPRS_X () "matthys" "matˈi" 164
NPRS_X () "mattéo" "mateˈo" 156
NPRS_X () "matteo" "mateˈo" 181
NPRS_X () "matéo" "mateˈo" 155
NPRS_X () "mateo" "mateˈo" 180
NPRS_X () "maubeuge" "mobˈyʒ" 140
NPRS_X () "maud" "mˈod" 140
NPRS_X () "maude" "mˈod" 136
NPRS_X () "maudet" "modˈɛ" 150
NPRS_X () "mauguio" "moɡjˈo" 157
NPRS_X () "maui" "moˈi" 140 :LOAN en
NPRS_X () "maule" "mˈol" 175
NPRS_X () "mauraz" "moʁˈa" 157
NPRS_X () "maureen" "moʁˈɛn" 138
NPRS_X () "maurepas" "mɔʁpˈa" 146
NPRS_X () "maurice" "mɔʁˈis" 107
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
NPRS_X () "maxéville" "maʃevˈil" 166
NPRS_X () "maxeville" "maʃevˈil" 191
NPRS_X () "maya" "majˈa" 129
NPRS_X () "mayenne" "majˈɛn" 127
NPRS_X () "mayer" "majˈe" 123 :LOAN de
NPRS_X () "maynard" "mɛnˈaʁ" 137 :LOAN en
NPRS_X () "mayotte" "majˈɔt" 127
NPRS_X () "mazamet" "mazamˈɛ" 151
NPRS_X () "mazan" "mazˈan" 160
NPRS_X () "mazargues" "mazˈaʁɡ" 165
NPRS_X () "mazingarbe" "mazɛ̃ɡˈaʁb" 169
NPRS_X () "mazé" "mazˈe" 179
NPRS_X () "maze" "mazˈe" 204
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
NPRS_X () "megan" "məɡˈɑ̃" 132
NPRS_X () "meghan" "mɛɡˈɑ̃" 140 :LOAN en
NPRS_X () "megève" "məʒˈɛv" 147
NPRS_X () "megeve" "məʒˈɛv" 172
NPRS_X () "mehdi" "medˈi" 125
NPRS_X () "mehun-sur-yèvre" "məœ̃syʁjˈɛvʁ" 174
NPRS_X () "mehun-sur-yevre" "məœ̃syʁjˈɛvʁ" 199
NPRS_X () "meinier" "mɛnjˈe" 157
NPRS_X () "melanie" "məlanˈi" 127 :LOAN de
NPRS_X () "melbourne" "mɛlbˈuʁn" 124 :LOAN en
NPRS_X () "melesse" "melˈɛs" 172
NPRS_X () "melissa" "melisˈa" 127
NPRS_X () "melle" "mˈɛl" 138
NPRS_X () "melun" "məlˈœ̃" 131
NPRS_X () "menard" "mənˈaʁ" 150
NPRS_X () "mende" "mˈɑ̃d" 138
NPRS_X () "mendelssohn" "mɑ̃dɛlsˈo" 141 :LOAN de
NPRS_X () "mendès" "mɛ̃dˈɛs" 140
NPRS_X () "mendes" "mɛ̃dˈɛs" 165
NPRS_X () "mennecy" "mɛnsˈi" 158
NPRS_X () "menthonnex" "mɑ̃tonˈɛks" 173
NPRS_X () "menton" "mɑ̃tˈɔ̃" 156
NPRS_X () "menucourt" "mənykˈuʁ" 177
NPRS_X () "mer" "mˈɛʁ" 120
NPRS_X () "mercier" "mɛʁsjˈe" 136
NPRS_X () "meredith" "mɛʁədˈit" 130 :LOAN en
NPRS_X () "merle" "mˈɛʁl" 140
NPRS_X () "mertens" "mɛʁtˈɑ̃" 139
NPRS_X () "merville" "mɛʁvˈij" 151
NPRS_X () "metz" "mˈɛts" 111
NPRS_X () "meudon" "mødˈɔ̃" 137
NPRS_X () "meulan-en-yvelines" "mølˈɑ̃#ˈɛn#ivlˈin" 172
NPRS_X () "meung-sur-loire" "mœ̃syʁlwˈaʁ" 174
NPRS_X () "meunier" "mønjˈe" 147
NPRS_X () "meurant" "mœʁˈɑ̃" 166
NPRS_X () "meurisse" "mœʁˈis" 158
NPRS_X () "meuse" "mˈøz" 121
NPRS_X () "mex" "mˈɛks" 148
NPRS_X () "meximieux" "mɛksimjˈø" 160
NPRS_X () "mexique" "mɛksˈik" 106
NPRS_X () "meyer" "mejˈe" 121 :LOAN de
NPRS_X () "meyers" "mɛjˈɛʁ" 139 :LOAN en
NPRS_X () "meylan" "mɛlˈɑ̃" 152
NPRS_X () "meyreuil" "mɛʁˈœj" 171
NPRS_X () "meyrin" "mɛʁˈɛ̃" 153
NPRS_X () "meythet" "mɛtˈɛ" 172
NPRS_X () "meyzieu" "mezjˈø" 153
NPRS_X () "mia" "mjˈa" 130
NPRS_X () "michael" "mikaˈɛl" 100
NPRS_X () "michaud" "miʃˈo" 131
NPRS_X () "michaux" "miʃˈo" 143
NPRS_X () "michaël" "mikaˈɛl" 131
NPRS_X () "michael" "mikaˈɛl" 156
NPRS_X () "michel" "miʃˈɛl" 94
NPRS_X () "michelin" "miʃlˈɛ̃" 124
NPRS_X () "micheline" "miʃlˈin" 155
NPRS_X () "michelle" "miʃˈɛl" 118
NPRS_X () "michiels" "miʃjˈɛl" 160
NPRS_X () "michèle" "miʃˈɛl" 122
NPRS_X () "michele" "miʃˈɛl" 147
NPRS_X () "mickaël" "mikaˈɛl" 134
NPRS_X () "mickael" "mikaˈɛl" 159
NPRS_X () "midas" "midˈas" 148
NPRS_X () "middleton" "midœltˈɔ̃" 133 :LOAN en
NPRS_X () "migennes" "miʒˈɛn" 166
NPRS_X () "mignon" "miɲˈɔ̃" 135
NPRS_X () "migné" "miɲˈe" 168
NPRS_X () "migne" "miɲˈe" 193
NPRS_X () "migros" "miɡʁˈo" 150
NPRS_X () "miguel" "miɡˈɛl" 121
NPRS_X () "mike" "mˈik" 109
NPRS_X () "mikhail" "mikˈaj" 138
NPRS_X () "mila" "milˈa" 145
NPRS_X () "milan" "milˈɑ̃" 115
NPRS_X () "milhaud" "milˈo" 149
NPRS_X () "millau" "mijˈo" 135
NPRS_X () "millet" "mijˈɛ" 145
NPRS_X () "milly-la-forêt" "mijˈi#lˈa#fɔʁˈɛ" 178
NPRS_X () "milly-la-foret" "mijˈi#lˈa#fɔʁˈɛ" 203
NPRS_X () "milo" "milˈo" 132
NPRS_X () "milton" "miltˈɔ̃" 127 :LOAN en
NPRS_X () "milwaukee" "milwokˈi" 132 :LOAN en
NPRS_X () "mimet" "mimˈɛ" 178
NPRS_X () "mimizan" "mimizˈɑ̃" 153
NPRS_X () "minecraft" "minɛkʁˈaft" 127 :LOAN en
NPRS_X () "minervois" "minɛʁvwˈa" 145
NPRS_X () "minet" "minˈɛ" 169
NPRS_X () "minne" "mˈin" 173
NPRS_X () "minneapolis" "minapolˈi" 137 :LOAN en
NPRS_X () "minsk" "mˈɛ̃sk" 134
NPRS_X () "mions" "mjˈɔ̃" 166
NPRS_X () "mios" "mjˈo" 177
NPRS_X () "miramas" "miʁamˈa" 154
NPRS_X () "mirande" "miʁˈɑ̃d" 153
NPRS_X () "mirecourt" "miʁəkˈuʁ" 153
NPRS_X () "mireille" "miʁˈɛj" 128
NPRS_X () "miriam" "miʁjˈam" 134 :LOAN de
NPRS_X () "miribel" "miʁibˈɛl" 155
NPRS_X () "missillac" "misijˈak" 177
NPRS_X () "mississippi" "misisipˈi" 128 :LOAN en
NPRS_X () "missouri" "misuʁˈi" 124 :LOAN en
NPRS_X () "mitchell" "mitʃˈɛl" 118 :LOAN en
NPRS_X () "mitry-mory" "mitʁimoʁˈi" 164
NPRS_X () "mitterrand" "mitɛʁˈɑ̃" 119
NPRS_X () "moab" "moˈab" 150
NPRS_X () "modane" "mɔdˈan" 157
NPRS_X () "mohamed" "moamˈɛd" 113
NPRS_X () "mohammad" "moamˈad" 133
NPRS_X () "mohammed" "moamˈɛd" 118
NPRS_X () "moirans" "mwaʁˈɑ̃" 157
NPRS_X () "moiry" "mwaʁˈi" 157
NPRS_X () "moissac" "mwasˈak" 146
NPRS_X () "moissy-cramayel" "mwasˈi#kʁamajˈɛl" 165
NPRS_X () "mojave" "moʒˈav" 150
NPRS_X () "moldavie" "mɔldavˈi" 131
NPRS_X () "molière" "mɔljˈɛʁ" 119
NPRS_X () "moliere" "mɔljˈɛʁ" 144
NPRS_X () "mollens" "molˈɑ̃" 157
NPRS_X () "molsheim" "mɔlsˈajm" 152
NPRS_X () "moléson" "molezˈɔ̃" 150
NPRS_X () "moleson" "molezˈɔ̃" 175
NPRS_X () "mombasa" "mɔ̃bazˈa" 147
NPRS_X () "monaco" "mɔnakˈo" 107
NPRS_X () "monaco-ville" "mɔnakˈo#vˈil" 184
NPRS_X () "mondelange" "mɔ̃dəlˈɑ̃ʒ" 176
NPRS_X () "mondeville" "mɔ̃dəvˈil" 154
NPRS_X () "monein" "mɔnˈɛ̃" 169
NPRS_X () "monet" "mɔnˈɛ" 132
NPRS_X () "monfort" "mɔ̃fˈɔʁ" 143
NPRS_X () "mongolie" "mɔ̃ɡɔlˈi" 173
NPRS_X () "monica" "mɔnikˈa" 121 :LOAN it
NPRS_X () "monique" "mɔnˈik" 123
NPRS_X () "monistrol-sur-loire" "mɔnistʁolsyʁlwˈaʁ" 173
NPRS_X () "monnard" "monˈaʁ" 167
NPRS_X () "monnet" "mɔnˈɛ" 134
NPRS_X () "monney" "monˈɛ" 162
NPRS_X () "monnier" "mɔnjˈe" 139
NPRS_X () "monroe" "mɔnʁɔˈe" 124 :LOAN en
NPRS_X () "monrovia" "mɔ̃ʁovjˈa" 151
NPRS_X () "mons-en-barœul" "mˈɔ̃s#ˈɛn#baʁˈœl" 162
NPRS_X () "mont-alban" "mˈɔ̃#albˈɑ̃" 168
NPRS_X () "mont-blanc" "mɔ̃blˈɑ̃" 150
NPRS_X () "mont-de-marsan" "mɔ̃dmaʁsˈɑ̃" 157
NPRS_X () "mont-saint-aignan" "mɔ̃sɛ̃teɲˈɑ̃" 162
NPRS_X () "mont-saint-martin" "mˈɔ̃#sˈɛ̃#maʁtˈɛ̃" 172
NPRS_X () "montagny" "mɔ̃taɲˈi" 156
NPRS_X () "montaigu" "mɔ̃teɡˈy" 141
NPRS_X () "montana" "mɔ̃tanˈa" 127
NPRS_X () "montandon" "mɔ̃tɑ̃dˈɔ̃" 158
NPRS_X () "montargis" "mɔ̃taʁʒˈi" 141
NPRS_X () "montataire" "mɔ̃tatˈɛʁ" 158
NPRS_X () "montauban" "mɔ̃tobˈɑ̃" 128
NPRS_X () "montauban-de-bretagne" "mɔ̃tobˈɑ̃#dˈɛ#bʁətˈaɲ" 178
NPRS_X () "montauroux" "mɔ̃toʁˈu" 160
NPRS_X () "montbard" "mɔ̃bˈaʁ" 155
NPRS_X () "montbonnot-saint-martin" "mɔ̃bɔnosɛ̃maʁtˈɛ̃" 178
NPRS_X () "montbrison" "mɔ̃bʁizˈɔ̃" 147
NPRS_X () "montbéliard" "mɔ̃beljˈaʁ" 136
NPRS_X () "montbeliard" "mɔ̃beljˈaʁ" 161
NPRS_X () "montceau-les-mines" "mɔ̃solemˈin" 163
NPRS_X () "montchanin" "mɔ̃ʃɑ̃nˈɛ̃" 166
NPRS_X () "montdidier" "mɔ̃didjˈe" 151
NPRS_X () "montebello" "mɔ̃bɛlˈɔ" 144
NPRS_X () "montereau-fault-yonne" "mɔ̃təʁˈo#fˈo#jˈon" 165
NPRS_X () "monterrey" "mɔ̃tɛʁˈɛ" 148
NPRS_X () "montesson" "mɔ̃tɛsˈɔ̃" 156
NPRS_X () "monteux" "mɔ̃tˈø" 156
NPRS_X () "montevideo" "mɔ̃təvidˈo" 138 :LOAN it
NPRS_X () "montfavet" "mɔ̃favˈɛ" 164
NPRS_X () "montfermeil" "mɔ̃fɛʁmˈɛj" 147
NPRS_X () "montfort-sur-meu" "mɔ̃fˈɔʁ#sˈyʁ#mˈø" 175
NPRS_X () "montgeron" "mɔ̃ʒʁˈɔ̃" 152
NPRS_X () "montgomery" "mɔ̃ɡɔmʁˈi" 128 :LOAN en
NPRS_X () "monthey" "mɔ̃tˈɛ" 150
NPRS_X () "montigny-en-gohelle" "mɔ̃tiɲˈi#ˈɛn#ɡoˈɛl" 170
NPRS_X () "montigny-en-ostrevent" "mɔ̃tiɲˈi#ˈɛn#ɔstʁəvˈɑ̃" 177
NPRS_X () "montigny-le-bretonneux" "mɔ̃tiɲiləbʁətɔnˈø" 157
NPRS_X () "montigny-lès-cormeilles" "mɔ̃tiɲˈi#lˈɛ#kɔʁmˈɛj" 165
NPRS_X () "montigny-les-cormeilles" "mɔ̃tiɲˈi#lˈɛ#kɔʁmˈɛj" 190
NPRS_X () "montigny-lès-metz" "mɔ̃tiɲˈi#lˈɛ#mˈɛts" 161
NPRS_X () "montigny-les-metz" "mɔ̃tiɲˈi#lˈɛ#mˈɛts" 186
NPRS_X () "montivilliers" "mɔ̃tiviljˈe" 159
NPRS_X () "montlhéry" "mɔ̃leʁˈi" 156
NPRS_X () "montlhery" "mɔ̃leʁˈi" 181
NPRS_X () "montlouis-sur-loire" "mɔ̃lwisyʁlwˈaʁ" 170
NPRS_X () "montluel" "mɔ̃tlyˈɛl" 160
NPRS_X () "montluçon" "mɔ̃lysˈɔ̃" 142
NPRS_X () "montlucon" "mɔ̃lysˈɔ̃" 167
NPRS_X () "montmagny" "mɔ̃maɲˈi" 144
NPRS_X () "montmartre" "mɔ̃mˈaʁtʁ" 128
NPRS_X () "montmorency" "mɔ̃mɔʁɑ̃sˈi" 129
NPRS_X () "montmorillon" "mɔ̃moʁijˈɔ̃" 156
NPRS_X () "montmélian" "mɔ̃meljˈɑ̃" 159
NPRS_X () "montmelian" "mɔ̃meljˈɑ̃" 184
NPRS_X () "montoir-de-bretagne" "mɔ̃twˈaʁ#dˈɛ#bʁətˈaɲ" 174
NPRS_X () "montoire-sur-le-loir" "mɔ̃twaʁsyʁləlwˈaʁ" 179
NPRS_X () "montolivet" "mɔ̃tolivˈɛ" 168
NPRS_X () "montparnasse" "mɔ̃paʁnˈas" 125
NPRS_X () "montpellier" "mɔ̃pɛljˈe" 105
NPRS_X () "montpon-ménestérol" "mɔ̃pˈɔ̃#menɛsteʁˈɔl" 176
NPRS_X () "montpon-menesterol" "mɔ̃pˈɔ̃#menɛsteʁˈɔl" 201
NPRS_X () "montreal" "mɔ̃tʁəˈal" 124
NPRS_X () "montredon" "mɔ̃tʁədˈɔ̃" 154
NPRS_X () "montreuil" "mɔ̃tʁˈœj" 124
NPRS_X () "montreuil-bellay" "mɔ̃tʁˈœj#bɛllˈɛ" 178
NPRS_X () "montreux" "mɔ̃tʁˈø" 138
NPRS_X () "montrond-les-bains" "mɔ̃ʁˈɔ̃#lˈɛ#bˈɛ̃" 179
NPRS_X () "montrouge" "mɔ̃ʁˈuʒ" 138
NPRS_X () "montréal" "mɔ̃ʁeˈal" 94
NPRS_X () "montreal" "mɔ̃ʁeˈal" 119
NPRS_X () "monts" "mˈɔ̃" 156
NPRS_X () "montserrat" "mɔ̃sɛʁˈa" 148
NPRS_X () "montélimar" "mɔ̃telimˈaʁ" 140
NPRS_X () "montelimar" "mɔ̃telimˈaʁ" 165
NPRS_X () "monéteau" "monetˈo" 176
NPRS_X () "moneteau" "monetˈo" 201
NPRS_X () "morand" "moʁˈɑ̃" 140
NPRS_X () "morangis" "mɔʁɑ̃ʒˈis" 162
NPRS_X () "morard" "moʁˈaʁ" 168
NPRS_X () "morat" "moʁˈa" 150
NPRS_X () "morcenx" "mɔʁsˈɑ̃ks" 168
NPRS_X () "mordelles" "mɔʁdˈɛl" 167
NPRS_X () "moreau" "mɔʁˈo" 131
NPRS_X () "morel" "mɔʁˈɛl" 125
NPRS_X () "moret-sur-loing" "mɔʁˈɛ#sˈyʁ#lwˈɛ̃" 178
NPRS_X () "moreuil" "moʁˈœj" 163
NPRS_X () "morez" "moʁˈe" 161
NPRS_X () "morgan" "mɔʁɡˈan" 121
NPRS_X () "morgane" "mɔʁɡˈan" 162
NPRS_X () "morges" "mˈɔʁʒ" 149
NPRS_X () "morhange" "mɔʁˈɑ̃ʒ" 160
NPRS_X () "morigny-champigny" "moʁiɲˈi#ʃɑ̃piɲˈi" 179
NPRS_X () "morin" "mɔʁˈɛ̃" 122
NPRS_X () "morissette" "moʁisˈɛt" 149
NPRS_X () "moritz" "moʁˈits" 138 :LOAN de
NPRS_X () "morières-lès-avignon" "moʁjˈɛʁ#lˈɛ#aviɲˈɔ̃" 174
NPRS_X () "morieres-les-avignon" "moʁjˈɛʁ#lˈɛ#aviɲˈɔ̃" 199
NPRS_X () "morlaix" "mɔʁlˈɛ" 135
NPRS_X () "morlaàs" "mɔʁlɛaˈɛs" 174
NPRS_X () "morlaas" "mɔʁlɛaˈɛs" 199
NPRS_X () "mormant" "mɔʁmˈɑ̃" 172
NPRS_X () "mornant" "mɔʁnˈɑ̃" 165
NPRS_X () "morris" "moʁˈi" 121 :LOAN en
NPRS_X () "morrison" "moʁizˈɔ̃" 128 :LOAN en
NPRS_X () "morsang-sur-orge" "mɔʁsɑ̃syʁˈɔʁʒ" 163
NPRS_X () "mortagne-au-perche" "mɔʁtaɲopˈɛʁʃ" 177
NPRS_X () "mortagne-sur-sèvre" "mɔʁtaɲsyʁsˈɛvʁ" 175
NPRS_X () "mortagne-sur-sevre" "mɔʁtaɲsyʁsˈɛvʁ" 200
NPRS_X () "morteau" "mɔʁtˈo" 149
NPRS_X () "mortier" "mɔʁtjˈe" 151
NPRS_X () "morton" "mɔʁtˈɔ̃" 133 :LOAN en
NPRS_X () "morvan" "mɔʁvˈɑ̃" 137
NPRS_X () "moscou" "mɔskˈu" 105
NPRS_X () "motown" "motˈun" 150
NPRS_X () "motte" "mˈɔt" 139
NPRS_X () "mottet" "mɔtˈɛ" 173
NPRS_X () "mottiez" "motjˈe" 173
NPRS_X () "motu" "motˈy" 150
NPRS_X () "mouans-sartoux" "mwˈɑ̃#saʁtˈu" 171
NPRS_X () "moudon" "mudˈɔ̃" 156
NPRS_X () "mougins" "muɡˈin" 145
NPRS_X () "mouguerre" "muɡˈɛʁ" 177
NPRS_X () "moulin" "mulˈɛ̃" 135
NPRS_X () "moulins" "mulˈɛ̃" 156
NPRS_X () "moulins-lès-metz" "mulˈɛ̃#lˈɛ#mˈɛts" 178
NPRS_X () "moulins-les-metz" "mulˈɛ̃#lˈɛ#mˈɛts" 203
NPRS_X () "moureau" "muʁˈo" 160
NPRS_X () "mourenx" "muʁˈɑ̃ks" 161
NPRS_X () "mourmelon-le-grand" "muʁməlˈɔ̃#lˈɛ#ɡʁˈɑ̃" 176
NPRS_X () "mouroux" "muʁˈu" 169
NPRS_X () "moutier" "mutjˈe" 150
NPRS_X () "mouton" "mutˈɔ̃" 149
NPRS_X () "mouvaux" "muvˈo" 166
NPRS_X () "mouy" "mwˈi" 157
NPRS_X () "moyen-orient" "mwajˈɛ̃#ɔʁjˈɑ̃" 150
NPRS_X () "moyeuvre-grande" "mwajˈœvʁ#ɡʁˈɑ̃d" 171
NPRS_X () "mozambique" "mɔzɑ̃bˈik" 130
NPRS_X () "mozart" "mɔzˈaʁ" 119 :LOAN de
NPRS_X () "moëlan-sur-mer" "mølˈɑ̃#sˈyʁ#mˈɛʁ" 174
NPRS_X () "moelan-sur-mer" "mølˈɑ̃#sˈyʁ#mˈɛʁ" 199
NPRS_X () "moët" "mɔˈɛt" 150
NPRS_X () "moet" "mɔˈɛt" 175
NPRS_X () "moûtiers" "mutjˈe" 159
NPRS_X () "moutiers" "mutjˈe" 184
NPRS_X () "mueller" "mɥɛlˈe" 133 :LOAN en
NPRS_X () "muhammad" "myʰamˈad" 128 :LOAN en
NPRS_X () "mulhouse" "mylˈuz" 123
NPRS_X () "muller" "mylˈe" 126
NPRS_X () "mulsanne" "mylsˈan" 163
NPRS_X () "mumbai" "mumbˈe" 135 :LOAN en
NPRS_X () "mundolsheim" "myndolʃˈɛ̃" 169
NPRS_X () "munich" "mynˈik" 141
NPRS_X () "munoz" "mynˈo" 150
NPRS_X () "munro" "mynʁˈo" 146
NPRS_X () "munster" "mœ̃stˈɛʁ" 141
NPRS_X () "muret" "myʁˈɛ" 161
NPRS_X () "muriel" "myʁjˈɛl" 129
NPRS_X () "murielle" "myʁjˈɛl" 146
NPRS_X () "muriset" "myʁizˈɛ" 173
NPRS_X () "murray" "myʁˈe" 115 :LOAN en
NPRS_X () "mustafa" "mystafˈa" 139
NPRS_X () "mustapha" "mustafˈa" 133
NPRS_X () "musy" "myzˈi" 169
NPRS_X () "mutzig" "mytsˈiɡ" 165
NPRS_X () "muzillac" "myzijˈak" 167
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
NPRS_X () "mélina" "mɛlinˈa" 150
NPRS_X () "melina" "mɛlinˈa" 175
NPRS_X () "mélissa" "melisˈa" 133
NPRS_X () "melissa" "melisˈa" 158
NPRS_X () "mélodie" "melɔdˈi" 173
NPRS_X () "melodie" "melɔdˈi" 198
NPRS_X () "ménard" "menˈaʁ" 128
NPRS_X () "menard" "menˈaʁ" 153
NPRS_X () "méricourt" "meʁikˈuʁ" 159
NPRS_X () "mericourt" "meʁikˈuʁ" 184
NPRS_X () "mériel" "meʁjˈɛl" 169
NPRS_X () "meriel" "meʁjˈɛl" 194
NPRS_X () "mérignac" "meʁiɲˈak" 141
NPRS_X () "merignac" "meʁiɲˈak" 166
NPRS_X () "méru" "meʁˈy" 160
NPRS_X () "meru" "meʁˈy" 185
NPRS_X () "méry-sur-oise" "meʁˈi#sˈyʁ#wˈaz" 171
NPRS_X () "mery-sur-oise" "meʁˈi#sˈyʁ#wˈaz" 196
NPRS_X () "mézières" "mezjˈɛʁ" 138
NPRS_X () "mezieres" "mezjˈɛʁ" 163
NPRS_X () "mûrs-erigné" "mˈyʁ#ɛʁiɲˈe" 177
NPRS_X () "murs-erigne" "mˈyʁ#ɛʁiɲˈe" 202
NPRS_X () "nabil" "nabˈil" 132
NPRS_X () "nadeau" "nadˈo" 137
NPRS_X () "nadia" "nadjˈa" 125
NPRS_X () "nadine" "nadˈin" 124
NPRS_X () "nadège" "nadˈɛʒ" 144
NPRS_X () "nadege" "nadˈɛʒ" 169
NPRS_X () "nagasaki" "naɡazakˈi" 142
NPRS_X () "nagoya" "naɡojˈa" 146
NPRS_X () "naintré" "nɛ̃tʁˈe" 174
NPRS_X () "naintre" "nɛ̃tʁˈe" 199
NPRS_X () "nairobi" "nɛʁobˈi" 133
NPRS_X () "namibie" "namibˈi" 137
NPRS_X () "nancy" "nɑ̃sˈi" 110
NPRS_X () "nangis" "nɑ̃ʒˈi" 146
NPRS_X () "nanterre" "nɑ̃tˈɛʁ" 122
NPRS_X () "nantes" "nˈɑ̃t" 102
NPRS_X () "nanteuil-lès-meaux" "nɑ̃tˈœj#lˈɛ#mˈo" 176
NPRS_X () "nanteuil-les-meaux" "nɑ̃tˈœj#lˈɛ#mˈo" 201
NPRS_X () "nantua" "nɑ̃tɥˈa" 154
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
NPRS_X () "natasha" "nataʃˈa" 136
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
NPRS_X () "nebraska" "nebʁaskˈa" 132 :LOAN en
NPRS_X () "neil" "nˈɛj" 117 :LOAN en
NPRS_X () "nelly" "nelˈi" 133
NPRS_X () "nemours" "nəmˈuʁ" 136
NPRS_X () "nepal" "nəpˈal" 150
NPRS_X () "neptune" "nɛptˈyn" 131
NPRS_X () "nestlé" "nɛstlˈe" 135
NPRS_X () "nestle" "nɛstlˈe" 160
NPRS_X () "neuchâtel" "nøʃatˈɛl" 130
NPRS_X () "neuchatel" "nøʃatˈɛl" 155
NPRS_X () "neufchâteau" "nøʃatˈo" 147
NPRS_X () "neufchateau" "nøʃatˈo" 172
NPRS_X () "neufchâtel-en-bray" "nøʃatˈɛl#ˈɛn#bʁˈɛ" 176
NPRS_X () "neufchatel-en-bray" "nøʃatˈɛl#ˈɛn#bʁˈɛ" 201
NPRS_X () "neuilly-plaisance" "nœjiplɛzˈɑ̃s" 164
NPRS_X () "neuilly-sur-marne" "nœjisyʁmˈaʁn" 158
NPRS_X () "neuilly-sur-seine" "nœjˈi#sˈyʁ#sˈɛn" 152
NPRS_X () "neumann" "nømˈan" 139 :LOAN de
NPRS_X () "neuves-maisons" "nœvmɛzˈɔ̃" 174
NPRS_X () "neuville" "nøvˈil" 130
NPRS_X () "neuville-aux-bois" "nøvilobwˈa" 179
NPRS_X () "neuville-de-poitou" "nøvildəpwatˈu" 179
NPRS_X () "neuville-en-ferrain" "nøvˈil#ˈɛn#fɛʁˈɛ̃" 171
NPRS_X () "neuville-sur-saône" "nøvˈil#sˈyʁ#sˈon" 173
NPRS_X () "neuville-sur-saone" "nøvˈil#sˈyʁ#sˈon" 198
NPRS_X () "nevada" "nevadˈa" 127 :LOAN en
NPRS_X () "nevers" "nəvˈɛʁ" 129
NPRS_X () "neveu" "nəvˈø" 157
NPRS_X () "newark" "nuvˈaʁk" 135 :LOAN en
NPRS_X () "newcastle" "njukasˈœl" 126 :LOAN en
NPRS_X () "newman" "nuvmˈɑ̃" 129 :LOAN en
NPRS_X () "newport" "nuvpˈɔʁ" 132 :LOAN en
NPRS_X () "nguyen" "nɡɥijˈɛ̃" 136
NPRS_X () "niall" "njˈal" 142
NPRS_X () "niamey" "njamˈɛ" 138
NPRS_X () "nicaise" "nikˈɛz" 149
NPRS_X () "nicaragua" "nikaʁaɡˈa" 133
NPRS_X () "nice" "nˈis" 115
NPRS_X () "nicholas" "nikolˈa" 123 :LOAN en
NPRS_X () "nichols" "niʃˈɔl" 134 :LOAN en
NPRS_X () "nicola" "nikolˈa" 130 :LOAN it
NPRS_X () "nicolas" "nikɔlˈa" 97
NPRS_X () "nicolay" "nikolˈɛ" 157
NPRS_X () "nicole" "nikˈɔl" 115
NPRS_X () "niederbronn-les-bains" "njedɛʁbʁˈɔn#lˈɛ#bˈɛ̃" 178
NPRS_X () "niels" "njˈɛl" 137 :LOAN de
NPRS_X () "nielsen" "njelsˈɛn" 135 :LOAN en
NPRS_X () "nieppe" "njˈɛp" 160
NPRS_X () "nietzsche" "njˈɛtʃ" 124 :LOAN de
NPRS_X () "nieul-sur-mer" "njœlsyʁmˈɛʁ" 175
NPRS_X () "nigel" "niʒˈɛl" 127 :LOAN en
NPRS_X () "niger" "niʒˈɛʁ" 119
NPRS_X () "nigeria" "niʒəʁjˈa" 117
NPRS_X () "nik" "nˈik" 141 :LOAN de
NPRS_X () "nike" "nˈik" 115 :LOAN en
NPRS_X () "niko" "nikˈo" 137 :LOAN de
NPRS_X () "nilvange" "nilvˈɑ̃ʒ" 174
NPRS_X () "nina" "ninˈa" 119
NPRS_X () "nino" "ninˈo" 131 :LOAN it
NPRS_X () "niort" "ɲˈɔʁ" 128
NPRS_X () "niquille" "nikˈij" 173
NPRS_X () "niue" "njˈy" 160
NPRS_X () "nixon" "niksˈɔ̃" 125 :LOAN en
NPRS_X () "nizet" "nizˈɛ" 157
NPRS_X () "noa" "noˈa" 143
NPRS_X () "noah" "noˈa" 123
NPRS_X () "noailles" "nɔˈaj" 136
NPRS_X () "noam" "noˈam" 142
NPRS_X () "noel" "nɔˈɛl" 120
NPRS_X () "nogent-le-bas" "noʒˈɑ̃#lˈɛ#bˈa" 179
NPRS_X () "nogent-le-roi" "nɔʒɑ̃ləʁwˈa" 179
NPRS_X () "nogent-le-rotrou" "nɔʒɑ̃ləʁɔtʁˈu" 168
NPRS_X () "nogent-sur-marne" "noʒˈɑ̃#sˈyʁ#mˈaʁn" 159
NPRS_X () "nogent-sur-oise" "noʒˈɑ̃#sˈyʁ#wˈaz" 164
NPRS_X () "nogent-sur-seine" "noʒˈɑ̃#sˈyʁ#sˈɛn" 175
NPRS_X () "noh" "nˈo" 156
NPRS_X () "noirmoutier-en-l'île" "nwaʁmutjeɑ̃lˈil" 178
NPRS_X () "noirmoutier-en-l'ile" "nwaʁmutjeɑ̃lˈil" 203
NPRS_X () "noiseau" "nwazˈo" 176
NPRS_X () "noisiel" "nwazjˈɛl" 154
NPRS_X () "noisy-le-grand" "nwaziləɡʁˈɑ̃" 152
NPRS_X () "noisy-le-roi" "nwaziləʁwˈa" 172
NPRS_X () "noisy-le-sec" "nwazˈiləsək" 157
NPRS_X () "nokia" "nokjˈa" 125
NPRS_X () "nolan" "nɔlˈan" 126
NPRS_X () "nora" "nɔʁˈa" 128
NPRS_X () "norah" "noʁˈa" 149
NPRS_X () "norbert" "nɔʁbˈɛʁ" 129 :LOAN de
NPRS_X () "norfolk" "nɔʁfˈɔlk" 135 :LOAN en
NPRS_X () "normand" "nɔʁmˈɑ̃" 152
NPRS_X () "normandie" "nɔʁmɑ̃dˈi" 108
NPRS_X () "nort-sur-erdre" "nɔʁsyʁˈɛʁdʁ" 175
NPRS_X () "norton" "nɔʁtˈɔ̃" 131 :LOAN en
NPRS_X () "norvège" "nɔʁvˈɛʒ" 114
NPRS_X () "norvege" "nɔʁvˈɛʒ" 139
NPRS_X () "norwich" "nɔʁwˈitʃ" 138 :LOAN en
NPRS_X () "nostradamus" "nostʁadamˈys" 145
NPRS_X () "notre-dame" "nɔtʁədˈam" 150
NPRS_X () "notre-dame du mont" "nɔtʁədˈam dˈy mˈɔ̃" 174
NPRS_X () "notre-dame limite" "nɔtʁədˈam limˈit" 168
NPRS_X () "notre-dame-de-bondeville" "nɔtʁdamdəbɔ̃dvˈil" 173
NPRS_X () "notre-dame-de-gravenchon" "nˈɔtʁ#dˈam#dˈɛ#ɡʁavɑ̃ʃˈɔ̃" 172
NPRS_X () "nottingham" "notinɡˈam" 135 :LOAN en
NPRS_X () "nouakchott" "nwakʃˈɔt" 145
NPRS_X () "nour" "nˈuʁ" 138
NPRS_X () "nouvelle-zélande" "nuvɛlzelˈɑ̃d" 173
NPRS_X () "nouvelle-zelande" "nuvɛlzelˈɑ̃d" 198
NPRS_X () "nouzonville" "nuzɔ̃vˈil" 172
NPRS_X () "noves" "nˈɔv" 178
NPRS_X () "novgorod" "novɡoʁˈɔd" 145
NPRS_X () "noyal-sur-vilaine" "nwajˈal#sˈyʁ#vilˈɛn" 178
NPRS_X () "noyelles-godault" "nwajˈɛl#ɡodˈo" 176
NPRS_X () "noyelles-sous-lens" "nwajˈɛl#sˈu#lˈɑ̃" 173
NPRS_X () "noyon" "nɛjˈɔ̃" 140
NPRS_X () "nozay" "nɔzˈɛ" 161
NPRS_X () "noé" "nɔˈe" 128
NPRS_X () "noe" "nɔˈe" 153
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
NPRS_X () "nueil-les-aubiers" "nɥˈɛj#lˈɛ#objˈe" 177
NPRS_X () "nuits-saint-georges" "nɥˈi#sˈɛ̃#ʒˈɔʁʒ" 177
NPRS_X () "nunavut" "nynavˈy" 143
NPRS_X () "nuremberg" "nyʁɛ̃bˈɛʁ" 132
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
NPRS_X () "obernai" "ɔbɛʁnˈe" 150
NPRS_X () "obélix" "ɔbelˈiks" 136
NPRS_X () "obelix" "ɔbelˈiks" 161
NPRS_X () "octeville" "ɔktəvˈij" 158
NPRS_X () "octeville-sur-mer" "ɔktəvˈij#sˈyʁ#mˈɛʁ" 177
NPRS_X () "océane" "oseˈan" 169
NPRS_X () "oceane" "oseˈan" 194
NPRS_X () "océanie" "ɔseanˈi" 134
NPRS_X () "oceanie" "ɔseanˈi" 159
NPRS_X () "odessa" "ɔdesˈa" 136
NPRS_X () "odette" "ɔdˈɛt" 137
NPRS_X () "odile" "ɔdˈil" 130
NPRS_X () "odin" "odˈɛ̃" 136
NPRS_X () "offemont" "ɔfmˈɔ̃" 179
NPRS_X () "offenbach" "ofɑ̃bˈak" 141 :LOAN de
NPRS_X () "oger" "ɔʒˈe" 173
NPRS_X () "oignies" "waɲˈi" 157
NPRS_X () "oissel-sur-seine" "wasˈɛl#sˈyʁ#sˈɛn" 169
NPRS_X () "okinawa" "okinawˈa" 139
NPRS_X () "oklahoma" "ɔklaomˈa" 127 :LOAN en
NPRS_X () "olaf" "olˈaf" 131 :LOAN de
NPRS_X () "olga" "ɔlɡˈa" 131
NPRS_X () "olivet" "olivˈɛ" 147
NPRS_X () "olivia" "ɔlivjˈa" 123
NPRS_X () "olivie" "olivˈi" 173
NPRS_X () "olivier" "ɔlivjˈe" 121
NPRS_X () "ollainville" "olɛ̃vˈil" 173
NPRS_X () "ollioules" "ɔljˈul" 152
NPRS_X () "ollivier" "olivjˈe" 142
NPRS_X () "ollon" "olˈɔ̃" 155
NPRS_X () "olonne-sur-mer" "olɔnsyʁmˈɛʁ" 169
NPRS_X () "oloron-sainte-marie" "ɔloʁɔ̃sɛ̃tmaʁˈi" 168
NPRS_X () "olson" "ɔlsˈɔ̃" 140 :LOAN en
NPRS_X () "oman" "omˈɑ̃" 132
NPRS_X () "omar" "omˈaʁ" 117
NPRS_X () "onex" "ɔnˈɛ" 150
NPRS_X () "onnaing" "onˈɛ̃" 169
NPRS_X () "onu" "onˈy" 109
NPRS_X () "opel" "ɔpˈɛl" 128 :LOAN de
NPRS_X () "ophélie" "ɔfelˈi" 137
NPRS_X () "ophelie" "ɔfelˈi" 162
NPRS_X () "opéra" "ɔpeʁˈa" 148
NPRS_X () "opera" "ɔpeʁˈa" 173
NPRS_X () "oraison" "ɔʁɛzˈɔ̃" 179
NPRS_X () "oran" "ɔʁˈɑ̃" 124
NPRS_X () "orange" "ɔʁˈɑ̃ʒ" 116
NPRS_X () "orban" "ɔʁbˈɑ̃" 137
NPRS_X () "orbe" "ˈɔʁb" 150
NPRS_X () "orchies" "ɔʁkˈi" 152
NPRS_X () "oregon" "oʁəɡˈɔ̃" 128 :LOAN en
NPRS_X () "oreste" "oʁˈɛst" 137 :LOAN it
NPRS_X () "orgeval" "ɔʁʒəvˈal" 153
NPRS_X () "orly" "ɔʁlˈi" 130
NPRS_X () "orléans" "ɔʁleˈɑ̃" 109
NPRS_X () "orleans" "ɔʁleˈɑ̃" 134
NPRS_X () "ormesson-sur-marne" "ɔʁmɛsˈɔ̃#sˈyʁ#mˈaʁn" 170
NPRS_X () "ornans" "ɔʁnˈɑ̃" 155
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
NPRS_X () "oscar" "ɔskˈaʁ" 118
NPRS_X () "osiris" "ɔziʁˈis" 137
NPRS_X () "oskar" "ɔskˈaʁ" 139 :LOAN de
NPRS_X () "oslo" "ɔslˈo" 129
NPRS_X () "osny" "ɔsnˈi" 158
NPRS_X () "ostricourt" "ɔstʁikˈuʁ" 171
NPRS_X () "otan" "otˈɑ̃" 115
NPRS_X () "othis" "otˈi" 165
NPRS_X () "ouagadougou" "waɡaduɡˈu" 133
NPRS_X () "ouchy" "uʃˈi" 150
NPRS_X () "ouellet" "wɛlˈɛ" 134
NPRS_X () "ouganda" "uɡɑ̃dˈa" 127
NPRS_X () "ouistreham" "wistʁeˈam" 149
NPRS_X () "oullins" "ulˈɛ̃" 151
NPRS_X () "outreau" "utʁˈo" 147
NPRS_X () "ouzbékistan" "uzbekistˈɑ̃" 138
NPRS_X () "ouzbekistan" "uzbekistˈɑ̃" 163
NPRS_X () "owen" "owˈɛ̃" 126
NPRS_X () "owens" "owˈɛ̃" 133 :LOAN en
NPRS_X () "oxfam" "ɔksfˈam" 138 :LOAN en
NPRS_X () "oye-plage" "wˈa#plˈaʒ" 176
NPRS_X () "oyonnax" "ojonˈa" 140
NPRS_X () "ozoir-la-ferrière" "ozwaʁlafeʁjˈɛʁ" 162
NPRS_X () "ozoir-la-ferriere" "ozwaʁlafeʁjˈɛʁ" 187
NPRS_X () "pablo" "pablˈo" 121
NPRS_X () "paccot" "pakˈo" 173
NPRS_X () "pachoud" "paʃˈud" 173
NPRS_X () "pacifique" "pasifˈik" 150
NPRS_X () "pacy-sur-eure" "pasisyʁˈœʁ" 177
NPRS_X () "pacé" "pasˈe" 164
NPRS_X () "pace" "pasˈe" 189
NPRS_X () "pages" "pˈaʒ" 130
NPRS_X () "pagny-sur-moselle" "paɲˈi#sˈyʁ#mɔzˈɛl" 179
NPRS_X () "paige" "pˈɛʒ" 133 :LOAN en
NPRS_X () "pailly" "pajˈi" 157
NPRS_X () "paimpol" "pɛ̃pˈɔl" 150
NPRS_X () "pakistan" "pakistˈɑ̃" 149
NPRS_X () "palais de justice" "palˈɛ dˈɛ ʒystˈis" 176
NPRS_X () "palaiseau" "palɛzˈo" 143
NPRS_X () "palau" "palaˈo" 152
NPRS_X () "palavas-les-flots" "palavalɛflˈo" 175
NPRS_X () "palestine" "palɛstˈin" 113
NPRS_X () "palexpo" "palɛkspˈo" 150
NPRS_X () "pallas" "palˈas" 141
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
NPRS_X () "papeete" "papeetˈe" 143
NPRS_X () "papouasie-nouvelle-guinée" "papwazˈi#nuvˈɛl#ɡinˈe" 173
NPRS_X () "papouasie-nouvelle-guinee" "papwazˈi#nuvˈɛl#ɡinˈe" 198
NPRS_X () "paquay" "pakˈɛ" 173
NPRS_X () "paquet" "pakˈɛ" 162
NPRS_X () "paquette" "pakˈɛt" 163
NPRS_X () "paquin" "pakˈɛ̃" 145
NPRS_X () "paquot" "pakˈo" 164
NPRS_X () "paradis" "paʁadˈi" 141
NPRS_X () "paraguay" "paʁaɡˈɛ" 137
NPRS_X () "paray-le-monial" "paʁɛləmɔnjˈal" 171
NPRS_X () "paray-vieille-poste" "paʁˈɛ#vjˈɛj#pˈɔst" 173
NPRS_X () "parempuyre" "paʁɑ̃pɥˈiʁ" 173
NPRS_X () "parent" "paʁˈɑ̃" 135
NPRS_X () "paribas" "paʁibˈa" 131
NPRS_X () "paris" "paʁˈi" 99
NPRS_X () "parmain" "paʁmˈɛ̃" 176
NPRS_X () "parmelin" "paʁməlˈɛ̃" 150
NPRS_X () "parmentier" "paʁmɑ̃tjˈe" 155
NPRS_X () "paron" "paʁˈɔ̃" 178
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
NPRS_X () "pasqua" "paskwˈa" 136 :LOAN it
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
NPRS_X () "pauillac" "pojˈak" 152
NPRS_X () "paul" "pˈɔl" 93
NPRS_X () "paula" "polˈa" 128
NPRS_X () "paule" "pˈol" 135
NPRS_X () "paulette" "polˈɛt" 139
NPRS_X () "pauline" "polˈin" 122
NPRS_X () "paulus" "polˈys" 164
NPRS_X () "pauwels" "powˈɛl" 147
NPRS_X () "pavilly" "pavijˈi" 169
NPRS_X () "payerne" "pajˈɛʁn" 150
NPRS_X () "payet" "pɛjˈɛ" 136
NPRS_X () "payne" "peˈin" 129 :LOAN en
NPRS_X () "pays-bas" "pɛibˈa" 173
NPRS_X () "pearce" "peˈaʁs" 136 :LOAN en
NPRS_X () "pearson" "paʁsˈɔ̃" 131 :LOAN en
NPRS_X () "pecquencourt" "pekɑ̃kˈuʁ" 174
NPRS_X () "pedro" "pedʁˈo" 121
NPRS_X () "peeters" "petˈɛʁ" 139
NPRS_X () "peitrequin" "pɛtʁəkˈɛ̃" 173
NPRS_X () "pellet" "pɛlˈɛ" 159
NPRS_X () "pelletier" "pɛltjˈe" 148
NPRS_X () "peltier" "pɛltjˈe" 143
NPRS_X () "penelope" "penəlˈɔp" 133
NPRS_X () "penthalaz" "pɛ̃talˈa" 157
NPRS_X () "penthéréaz" "pɑ̃teʁeˈa" 157
NPRS_X () "penthereaz" "pɑ̃teʁeˈa" 182
NPRS_X () "perceval" "pɛʁsvˈal" 135
NPRS_X () "pereira" "pəʁɛʁˈa" 137
NPRS_X () "perez" "pəʁˈe" 128
NPRS_X () "perkins" "pɛʁkˈɛ̃" 131 :LOAN en
NPRS_X () "pernes-les-fontaines" "pɛʁnəlɛfɔ̃tˈɛn" 170
NPRS_X () "peron" "pəʁˈɔ̃" 151
NPRS_X () "perpignan" "pɛʁpiɲˈɑ̃" 146
NPRS_X () "perreault" "pɛʁˈo" 148
NPRS_X () "perret" "pɛʁˈɛ" 130
NPRS_X () "perrier" "pɛʁjˈe" 142
NPRS_X () "perrin" "pɛʁˈɛ̃" 125
NPRS_X () "perrine" "pɛʁˈin" 140
NPRS_X () "perron" "pɛʁˈɔ̃" 152
NPRS_X () "perros-guirec" "pɛʁoɡiʁˈɛk" 172
NPRS_X () "perrot" "pɛʁˈo" 136
NPRS_X () "perroy" "pɛʁˈɔj" 157
NPRS_X () "persan" "pɛʁsˈɑ̃" 171
NPRS_X () "pershing" "pɛʁʃˈiŋ" 151
NPRS_X () "perth" "pˈɛʁt" 133 :LOAN en
NPRS_X () "pertuis" "pɛʁtɥˈi" 163
NPRS_X () "peseux" "pəzˈø" 156
NPRS_X () "pessac" "pesˈak" 143
NPRS_X () "pete" "pˈɛt" 118
NPRS_X () "peter" "pitˈœʁ" 136
NPRS_X () "peterson" "pətɛʁsˈɔ̃" 125 :LOAN en
NPRS_X () "petit" "pətˈi" 121
NPRS_X () "petit-couronne" "pətˈi#kuʁˈɔn" 172
NPRS_X () "petite-forêt" "pətˈit#fɔʁˈɛ" 177
NPRS_X () "petite-foret" "pətˈit#fɔʁˈɛ" 202
NPRS_X () "petite-rosselle" "pətˈit#ʁɔsˈɛl" 174
NPRS_X () "petitjean" "pətiʒˈɑ̃" 146
NPRS_X () "petr" "pˈɛtʁ" 138 :LOAN de
NPRS_X () "petra" "pɛtʁˈa" 130 :LOAN de
NPRS_X () "peugeot" "pøʒˈo" 117
NPRS_X () "peymeinade" "pɛimɛnˈad" 165
NPRS_X () "peypin" "pɛjpˈɛ̃" 172
NPRS_X () "peyrolles-en-provence" "pɛjʁˈɔl#ˈɛn#pʁɔvˈɑ̃s" 179
NPRS_X () "pfizer" "pfizˈe" 136 :LOAN en
NPRS_X () "phalempin" "falɑ̃pˈɛ̃" 166
NPRS_X () "phalsbourg" "falsbˈuʁ" 155
NPRS_X () "phelps" "fˈɛl" 132 :LOAN en
NPRS_X () "philip" "filˈip" 116 :LOAN en
NPRS_X () "philippart" "filipˈaʁ" 167
NPRS_X () "philippe" "filˈip" 95
NPRS_X () "philippine" "filipˈin" 144
NPRS_X () "philippines" "filipˈin" 148
NPRS_X () "phillip" "filˈip" 132 :LOAN en
NPRS_X () "phillips" "filˈips" 126 :LOAN en
NPRS_X () "phuket" "fykˈɛt" 148
NPRS_X () "pia" "pjˈa" 164
NPRS_X () "piaf" "pjˈaf" 148
NPRS_X () "piaget" "pjaʒˈɛ" 144
NPRS_X () "pibrac" "pibʁˈak" 157
NPRS_X () "picard" "pikˈaʁ" 128
NPRS_X () "picardie" "pikaʁdˈi" 120
NPRS_X () "piccard" "pikˈaʁ" 150
NPRS_X () "pichon" "piʃˈɔ̃" 140
NPRS_X () "piché" "piʃˈe" 153
NPRS_X () "piche" "piʃˈe" 178
NPRS_X () "picpus" "pikpˈys" 152
NPRS_X () "pictet" "piktˈɛ" 149
NPRS_X () "pierard" "pjɛʁˈaʁ" 173
NPRS_X () "pierrard" "pjɛʁˈaʁ" 167
NPRS_X () "pierre" "pjˈɛʁ" 107
NPRS_X () "pierre-bénite" "pjɛʁbenˈit" 170
NPRS_X () "pierre-benite" "pjɛʁbenˈit" 195
NPRS_X () "pierrefeu-du-var" "pjɛʁfœdyvˈaʁ" 178
NPRS_X () "pierrefitte-sur-seine" "pjɛʁfˈit#sˈyʁ#sˈɛn" 160
NPRS_X () "pierrelatte" "pjɛʁəlˈat" 152
NPRS_X () "pierrelaye" "pjɛʁlˈɛ" 164
NPRS_X () "pierret" "pjɛʁˈɛ" 155
NPRS_X () "pierrette" "pjɛʁˈɛt" 142
NPRS_X () "pierson" "pjɛʁsˈɔ̃" 147
NPRS_X () "piette" "pjˈɛt" 152
NPRS_X () "pignan" "piɲˈɑ̃" 171
NPRS_X () "pilon" "pilˈɔ̃" 161
NPRS_X () "pineau" "pinˈo" 164
NPRS_X () "pinocchio" "pinɔkjˈo" 134 :LOAN it
NPRS_X () "pinto" "pɛ̃tˈo" 139
NPRS_X () "piolenc" "pjɔlˈɑ̃" 167
NPRS_X () "pirard" "piʁˈaʁ" 173
NPRS_X () "pire" "pˈiʁ" 152
NPRS_X () "pirelli" "piʁelˈi" 140 :LOAN it
NPRS_X () "pires" "pˈiʁ" 146
NPRS_X () "piret" "piʁˈɛ" 167
NPRS_X () "pirlo" "piʁlˈo" 139 :LOAN it
NPRS_X () "pirlot" "piʁlˈo" 173
NPRS_X () "piron" "piʁˈɔ̃" 145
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
NPRS_X () "plescop" "plɛskˈɔp" 177
NPRS_X () "pleumeur-bodou" "plømœʁbɔdˈu" 179
NPRS_X () "pleurtuit" "plœʁtɥˈi" 168
NPRS_X () "pleyel" "plɛjˈɛl" 157
NPRS_X () "ploemeur" "plemˈœʁ" 157
NPRS_X () "ploeren" "ploeʁˈɛn" 176
NPRS_X () "plomelin" "ploməlˈɛ̃" 176
NPRS_X () "plonéour-lanvern" "ploneˈuʁ#lɑ̃vˈɛʁn" 177
NPRS_X () "ploneour-lanvern" "ploneˈuʁ#lɑ̃vˈɛʁn" 202
NPRS_X () "plouay" "pluˈɛ" 162
NPRS_X () "ploudalmézeau" "pludalmezˈo" 173
NPRS_X () "ploudalmezeau" "pludalmezˈo" 198
NPRS_X () "ploufragan" "plufʁaɡˈɑ̃" 163
NPRS_X () "plougastel-daoulas" "pluɡastɛldaulˈa" 167
NPRS_X () "plouguerneau" "pluɡɛʁnˈo" 163
NPRS_X () "plouha" "pluˈa" 166
NPRS_X () "plouhinec" "pluinˈɛk" 165
NPRS_X () "plouigneau" "pluiɲˈo" 178
NPRS_X () "ploumagoar" "plumaɡɔˈaʁ" 178
NPRS_X () "plourde" "plˈuʁd" 161
NPRS_X () "plourin-lès-morlaix" "pluʁˈɛ̃#lˈɛ#mɔʁlˈɛ" 178
NPRS_X () "plourin-les-morlaix" "pluʁˈɛ̃#lˈɛ#mɔʁlˈɛ" 203
NPRS_X () "plouzané" "pluzanˈe" 161
NPRS_X () "plouzane" "pluzanˈe" 186
NPRS_X () "ploërmel" "ploɛʁmˈɛl" 156
NPRS_X () "ploermel" "ploɛʁmˈɛl" 181
NPRS_X () "pluvigner" "plyviɲˈe" 172
NPRS_X () "plymouth" "plimˈut" 138 :LOAN en
NPRS_X () "plédran" "pledʁˈɑ̃" 174
NPRS_X () "pledran" "pledʁˈɑ̃" 199
NPRS_X () "plérin" "pleʁˈɛ̃" 162
NPRS_X () "plerin" "pleʁˈɛ̃" 187
NPRS_X () "pocahontas" "pɔkaɔ̃tˈa" 146
NPRS_X () "pochet" "poʃˈɛ" 173
NPRS_X () "poirier" "pwaʁjˈe" 156
NPRS_X () "poissy" "pwasˈi" 134
NPRS_X () "poisy" "pwazˈi" 173
NPRS_X () "poitiers" "pwatjˈe" 117
NPRS_X () "poitou" "pwatˈu" 122
NPRS_X () "pol" "pˈɔl" 173
NPRS_X () "polet" "polˈɛ" 173
NPRS_X () "poligny" "poliɲˈi" 151
NPRS_X () "polisario" "polizaʁjˈo" 145
NPRS_X () "polla" "polˈa" 173
NPRS_X () "pollet" "pɔlˈɛ" 148
NPRS_X () "pollux" "pɔlˈyks" 144
NPRS_X () "pologne" "pɔlˈɔɲ" 108
NPRS_X () "polska" "pɔlskˈa" 149
NPRS_X () "pompaples" "pɔ̃pˈapl" 157
NPRS_X () "pompidou" "pɔ̃pidˈu" 125
NPRS_X () "poncelet" "pɔ̃slˈɛ" 147
NPRS_X () "poncin" "pɔ̃sˈɛ̃" 161
NPRS_X () "pons" "pˈɔ̃s" 132
NPRS_X () "pont de vivaux" "pˈɔ̃ dˈɛ vivˈo" 179
NPRS_X () "pont-audemer" "pˈɔ̃#odəmˈe" 171
NPRS_X () "pont-de-chéruy" "pˈɔ̃#dˈɛ#ʃeʁyˈi" 178
NPRS_X () "pont-de-cheruy" "pˈɔ̃#dˈɛ#ʃeʁyˈi" 203
NPRS_X () "pont-de-roide" "pɔ̃dəʁwˈad" 177
NPRS_X () "pont-du-casse" "pˈɔ̃#dˈy#kˈas" 178
NPRS_X () "pont-du-château" "pɔ̃dyʃatˈo" 171
NPRS_X () "pont-du-chateau" "pɔ̃dyʃatˈo" 196
NPRS_X () "pont-l'abbé" "pɔ̃labˈe" 174
NPRS_X () "pont-l'abbe" "pɔ̃labˈe" 199
NPRS_X () "pont-l'évêque" "pɔ̃levˈɛk" 178
NPRS_X () "pont-l'eveque" "pɔ̃levˈɛk" 203
NPRS_X () "pont-la-ville" "pˈɔ̃#lˈa#vˈil" 157
NPRS_X () "pont-saint-esprit" "pˈɔ̃#sˈɛ̃#ɛspʁˈi" 170
NPRS_X () "pont-saint-martin" "pˈɔ̃#sˈɛ̃#maʁtˈɛ̃" 177
NPRS_X () "pont-sainte-marie" "pɔ̃sɛ̃tmaʁˈi" 177
NPRS_X () "pont-sainte-maxence" "pɔ̃sɛ̃tmaksˈɑ̃s" 167
NPRS_X () "pont-à-mousson" "pˈɔ̃#ˈa#musˈɔ̃" 166
NPRS_X () "pont-a-mousson" "pˈɔ̃#ˈa#musˈɔ̃" 191
NPRS_X () "pont-évêque" "pˈɔ̃#evˈɛk" 176
NPRS_X () "pont-eveque" "pˈɔ̃#evˈɛk" 201
NPRS_X () "pontarlier" "pɔ̃taʁljˈe" 144
NPRS_X () "pontault-combault" "pɔ̃tokɔ̃bˈo" 158
NPRS_X () "pontcharra" "pɔ̃tʃaʁˈa" 165
NPRS_X () "pontchâteau" "pɔ̃tʃatˈo" 168
NPRS_X () "pontchateau" "pɔ̃tʃatˈo" 193
NPRS_X () "ponthierry" "pɔ̃tjeʁˈi" 163
NPRS_X () "pontivy" "pɔ̃tivˈy" 146
NPRS_X () "pontoise" "pɔ̃twˈaz" 131
NPRS_X () "pontorson" "pɔ̃tɔʁsˈɔ̃" 159
NPRS_X () "pordic" "pɔʁdˈik" 171
NPRS_X () "pornic" "pɔʁnˈik" 148
NPRS_X () "pornichet" "pɔʁniʃˈɛ" 154
NPRS_X () "porrentruy" "pɔʁɑ̃tʁɥˈi" 148
NPRS_X () "porsche" "pˈɔʁʃ" 118 :LOAN de
NPRS_X () "port-de-bouc" "pˈɔʁ#dˈɛ#bˈuk" 166
NPRS_X () "port-la nouvelle" "pˈɔʁ#lˈa nuvˈɛl" 175
NPRS_X () "port-saint-louis-du-rhône" "pˈɔʁ#sˈɛ̃#lwˈi#dˈy#ʁˈon" 172
NPRS_X () "port-saint-louis-du-rhone" "pˈɔʁ#sˈɛ̃#lwˈi#dˈy#ʁˈon" 197
NPRS_X () "porte saint-denis" "pˈɔʁt sˈɛ̃#dənˈi" 166
NPRS_X () "porte saint-martin" "pˈɔʁt sˈɛ̃#maʁtˈɛ̃" 163
NPRS_X () "portes-lès-valence" "pˈɔʁt#lˈɛ#valˈɑ̃s" 172
NPRS_X () "portes-les-valence" "pˈɔʁt#lˈɛ#valˈɑ̃s" 197
NPRS_X () "portet-sur-garonne" "pɔʁtˈɛ#sˈyʁ#ɡaʁˈɔn" 171
NPRS_X () "portsmouth" "pɔʁtsmˈut" 139 :LOAN en
NPRS_X () "portugal" "pɔʁtyɡˈal" 106
NPRS_X () "portvendres" "pɔʁtvˈɑ̃dʁ" 178
NPRS_X () "potier" "pɔtjˈe" 167
NPRS_X () "pottier" "potjˈe" 147
NPRS_X () "potvin" "pɔtvˈɛ̃" 154
NPRS_X () "poulain" "pulˈɛ̃" 159
NPRS_X () "poulin" "pulˈɛ̃" 144
NPRS_X () "pouliot" "puljˈo" 146
NPRS_X () "pourrières" "puʁjˈɛʁ" 166
NPRS_X () "pourrieres" "puʁjˈɛʁ" 191
NPRS_X () "poussan" "pusˈɑ̃" 170
NPRS_X () "poutine" "putˈin" 150
NPRS_X () "pouzauges" "puzˈoʒ" 162
NPRS_X () "powell" "pawˈɛl" 126 :LOAN en
NPRS_X () "powerpoint" "pawœʁpˈɔjnt" 132 :LOAN en
NPRS_X () "prada" "pʁadˈa" 133 :LOAN it
NPRS_X () "prades" "pʁˈad" 143
NPRS_X () "prades-le-lez" "pʁɛdləlˈe" 178
NPRS_X () "prague" "pʁˈaɡ" 122
NPRS_X () "prangins" "pʁɑ̃ʒˈɛ̃" 156
NPRS_X () "praroman" "pʁaʁomˈɑ̃" 157
NPRS_X () "pravda" "pʁavdˈa" 144
NPRS_X () "presley" "pʁɛslˈɛ" 134 :LOAN en
NPRS_X () "preston" "pʁɛstˈɔ̃" 129 :LOAN en
NPRS_X () "prigonrieux" "pʁiɡɔ̃ʁjˈø" 179
NPRS_X () "prilly" "pʁijˈi" 150
NPRS_X () "priscilla" "pʁisijˈa" 139
NPRS_X () "privas" "pʁivˈa" 148
NPRS_X () "privet" "pʁivˈɛ" 173
NPRS_X () "proche-orient" "pʁɔʃɔʁjˈɑ̃" 150
NPRS_X () "proulx" "pʁulˈo" 140
NPRS_X () "proust" "pʁˈust" 126
NPRS_X () "provence" "pʁɔvˈɑ̃s" 107
NPRS_X () "provencher" "pʁovɑ̃ʃˈe" 153
NPRS_X () "provins" "pʁɔvˈɛ̃" 139
NPRS_X () "provost" "pʁɔvˈɔst" 143
NPRS_X () "prozac" "pʁozˈak" 151
NPRS_X () "pruvost" "pʁyvˈɔst" 160
NPRS_X () "préverenges" "pʁɛvəʁˈɑ̃ʒ" 156
NPRS_X () "preverenges" "pʁɛvəʁˈɑ̃ʒ" 181
NPRS_X () "prévost" "pʁevˈɔst" 132
NPRS_X () "prevost" "pʁevˈɔst" 157
NPRS_X () "publier" "pyblijˈe" 176
NPRS_X () "puebla" "pyblˈa" 150
NPRS_X () "puget-sur-argens" "pyʒesyʁaʁʒˈɑ̃s" 174
NPRS_X () "puidoux" "pɥidˈu" 157
NPRS_X () "puilboreau" "pɥilboʁˈo" 178
NPRS_X () "pully" "pyjˈi" 150
NPRS_X () "pulnoy" "pulnwˈa" 176
NPRS_X () "puplinge" "pyplˈɛ̃ʒ" 157
NPRS_X () "puteaux" "pytˈo" 137
NPRS_X () "putin" "pytˈɛ̃" 131 :LOAN de
NPRS_X () "pyongyang" "piɔ̃ɡjˈɑ̃ɡ" 135
NPRS_X () "pyrénées" "piʁenˈe" 111
NPRS_X () "pyrenees" "piʁenˈe" 136
NPRS_X () "pégomas" "peɡomˈa" 167
NPRS_X () "pegomas" "peɡomˈa" 192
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
NPRS_X () "périgny" "peʁiɲˈi" 158
NPRS_X () "perigny" "peʁiɲˈi" 183
NPRS_X () "périgord" "pɛʁiɡˈɔʁ" 132
NPRS_X () "perigord" "pɛʁiɡˈɔʁ" 157
NPRS_X () "périgueux" "peʁiɡˈø" 134
NPRS_X () "perigueux" "peʁiɡˈø" 159
NPRS_X () "pérols" "peʁˈɔl" 162
NPRS_X () "perols" "peʁˈɔl" 187
NPRS_X () "péronnas" "peʁonˈa" 159
NPRS_X () "peronnas" "peʁonˈa" 184
NPRS_X () "péronne" "peʁˈɔn" 143
NPRS_X () "peronne" "peʁˈɔn" 168
NPRS_X () "pérou" "peʁˈu" 173
NPRS_X () "perou" "peʁˈu" 198
NPRS_X () "péry" "peʁˈi" 157
NPRS_X () "pery" "peʁˈi" 182
NPRS_X () "pézenas" "peznˈa" 151
NPRS_X () "pezenas" "peznˈa" 176
NPRS_X () "qatar" "katˈaʁ" 117
NPRS_X () "qin" "kˈɛ̃" 145
NPRS_X () "qing" "kˈiŋ" 145
NPRS_X () "quartier" "kaʁtjˈe" 173
NPRS_X () "quartier du port" "kaʁtjˈe dˈy pˈɔʁ" 167
NPRS_X () "quebec" "kəbˈɛk" 124
NPRS_X () "quentin" "kɑ̃tˈɛ̃" 117
NPRS_X () "querqueville" "kɛʁkəvˈil" 170
NPRS_X () "quesnoy-sur-deûle" "kɛnwˈa#sˈyʁ#dˈyl" 175
NPRS_X () "quesnoy-sur-deule" "kɛnwˈa#sˈyʁ#dˈyl" 200
NPRS_X () "questembert" "kɛstɑ̃bˈɛʁ" 162
NPRS_X () "quetigny" "ketiɲˈi" 168
NPRS_X () "quiberon" "kɥibəʁˈɔ̃" 140
NPRS_X () "quimper" "kɛ̃pˈe" 152
NPRS_X () "quimperlé" "kɛ̃pɛʁlˈe" 146
NPRS_X () "quimperle" "kɛ̃pɛʁlˈe" 171
NPRS_X () "quincy" "kɛ̃sˈi" 135 :LOAN en
NPRS_X () "quincy-sous-sénart" "kɛ̃sˈi#sˈu#senˈaʁ" 173
NPRS_X () "quincy-sous-senart" "kɛ̃sˈi#sˈu#senˈaʁ" 198
NPRS_X () "quincy-voisins" "kɛ̃sivwazˈɛ̃" 177
NPRS_X () "quinn" "kˈin" 124 :LOAN en
NPRS_X () "quinze-vingts" "kɛ̃zvˈɛ̃" 161
NPRS_X () "quito" "kitˈo" 141
NPRS_X () "quiévrechain" "kjevʁəʃˈɛ̃" 175
NPRS_X () "quievrechain" "kjevʁəʃˈɛ̃" 200
NPRS_X () "québec" "kebˈɛk" 86
NPRS_X () "quebec" "kebˈɛk" 111
NPRS_X () "quéven" "kevˈɛn" 170
NPRS_X () "queven" "kevˈɛn" 195
NPRS_X () "rabastens" "ʁabastˈɛn" 160
NPRS_X () "rachel" "ʁaʃˈɛl" 119
NPRS_X () "rachid" "ʁaʃˈid" 128
NPRS_X () "rachida" "ʁaʃidˈa" 139
NPRS_X () "racine" "ʁasˈin" 132
NPRS_X () "rafael" "ʁafˈɛl" 124
NPRS_X () "rafaël" "ʁafˈɛl" 153
NPRS_X () "rafael" "ʁafˈɛl" 178
NPRS_X () "rahman" "ʁamˈan" 139 :LOAN en
NPRS_X () "raimbeaucourt" "ʁɛ̃bokˈuʁ" 178
NPRS_X () "raismes" "ʁˈɛzm" 164
NPRS_X () "raleigh" "ʁalˈɛɡ" 140 :LOAN en
NPRS_X () "rambervillers" "ʁɑ̃bɛʁvilˈe" 166
NPRS_X () "rambouillet" "ʁɑ̃bujˈɛ" 132
NPRS_X () "ramonville-saint-agne" "ʁamɔ̃vilsɛ̃tˈaɲ" 168
NPRS_X () "ramos" "ʁamˈo" 130
NPRS_X () "ramsey" "ʁamsˈɛ" 133 :LOAN en
NPRS_X () "ramuz" "ʁamˈy" 150
NPRS_X () "randall" "ʁɑ̃dˈal" 131 :LOAN en
NPRS_X () "randogne" "ʁɑ̃dˈoɲ" 156
NPRS_X () "randolph" "ʁɑ̃dˈɔlf" 137 :LOAN en
NPRS_X () "rangoon" "ʁɑ̃ɡwˈɔ̃" 151
NPRS_X () "rania" "ʁanjˈa" 154
NPRS_X () "ranieri" "ʁaniʁˈi" 134 :LOAN it
NPRS_X () "raon-l'étape" "ʁaˈɔ̃#letˈap" 175
NPRS_X () "raon-l'etape" "ʁaˈɔ̃#letˈap" 200
NPRS_X () "raoul" "ʁaˈul" 124
NPRS_X () "raphael" "ʁafaˈɛl" 133
NPRS_X () "raphaël" "ʁafaˈɛl" 117
NPRS_X () "raphael" "ʁafaˈɛl" 142
NPRS_X () "rapin" "ʁapˈɛ̃" 164
NPRS_X () "rappaz" "ʁapˈa" 173
NPRS_X () "rapraz" "ʁapʁˈa" 173
NPRS_X () "raskin" "ʁaskˈɛ̃" 162
NPRS_X () "ravel" "ʁavˈɛl" 136
NPRS_X () "rayan" "ʁɛjˈɑ̃" 173
NPRS_X () "raymond" "ʁɛmˈɔ̃" 110
NPRS_X () "raymonde" "ʁɛmˈɔ̃d" 145
NPRS_X () "raynaud" "ʁenˈo" 141
NPRS_X () "reagan" "ʁəaɡˈɑ̃" 124 :LOAN en
NPRS_X () "rebecca" "ʁəbekˈa" 126
NPRS_X () "reconvilier" "ʁəkɔ̃viljˈe" 157
NPRS_X () "redmond" "ʁədmˈɔ̃" 140 :LOAN en
NPRS_X () "redon" "ʁədˈɔ̃" 140
NPRS_X () "regnier" "ʁəɲjˈe" 153
NPRS_X () "reid" "ʁˈɛ" 124 :LOAN en
NPRS_X () "reignier-ésery" "ʁɛɲjˈe#ezəʁˈi" 176
NPRS_X () "reignier-esery" "ʁɛɲjˈe#ezəʁˈi" 201
NPRS_X () "reilly" "ʁɛjˈi" 137 :LOAN en
NPRS_X () "reims" "ʁˈɛ̃s" 113
NPRS_X () "reinhardt" "ʁɛnˈaʁ" 138 :LOAN de
NPRS_X () "remacle" "ʁəmˈakl" 157
NPRS_X () "remiremont" "ʁəmiʁmˈɔ̃" 149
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
NPRS_X () "revel" "ʁəvˈɛl" 140
NPRS_X () "revin" "ʁəvˈɛ̃" 164
NPRS_X () "rey" "ˈɛ" 123
NPRS_X () "reykjavik" "ʁɛkʒavˈik" 143
NPRS_X () "reynaud" "ʁɛnˈo" 138
NPRS_X () "reynolds" "ʁɛnˈɔld" 124 :LOAN en
NPRS_X () "reyrieux" "ʁɛʁjˈø" 175
NPRS_X () "rezé" "ʁəzˈe" 146
NPRS_X () "reze" "ʁəzˈe" 171
NPRS_X () "rhin" "ʁˈɛ̃" 112
NPRS_X () "rhône" "ʁˈon" 108
NPRS_X () "rhone" "ʁˈon" 133
NPRS_X () "riantec" "ʁiɑ̃tˈɛk" 171
NPRS_X () "riaz" "ʁjˈaz" 157
NPRS_X () "ribeauvillé" "ʁibovijˈe" 156
NPRS_X () "ribeauville" "ʁibovijˈe" 181
NPRS_X () "ribeiro" "ʁibɛʁˈo" 145
NPRS_X () "ribérac" "ʁibeʁˈak" 165
NPRS_X () "riberac" "ʁibeʁˈak" 190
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
NPRS_X () "riec-sur-belon" "ʁiˈɛk#sˈyʁ#bəlˈɔ̃" 179
NPRS_X () "riedisheim" "ʁidisˈajm" 168
NPRS_X () "rigaux" "ʁiɡˈo" 160
NPRS_X () "rihanna" "ʁianˈa" 126 :LOAN en
NPRS_X () "riley" "ʁilˈɛ" 126 :LOAN en
NPRS_X () "rillieux-la-pape" "ʁiljˈø#lˈa#pˈap" 160
NPRS_X () "rimbaud" "ʁɛ̃bˈo" 131
NPRS_X () "rimiez" "ʁimjˈe" 174
NPRS_X () "riom" "ʁjˈɔm" 139
NPRS_X () "riorges" "ʁjˈɔʁʒ" 170
NPRS_X () "riou" "ʁjˈu" 140
NPRS_X () "rioux" "ʁjˈu" 143
NPRS_X () "ripley" "ʁiplˈɛ" 139 :LOAN en
NPRS_X () "riquier" "ʁikjˈe" 150
NPRS_X () "ris-orangis" "ʁisɔʁɑ̃ʒˈis" 161
NPRS_X () "rita" "ʁitˈa" 123
NPRS_X () "rivard" "ʁivˈaʁ" 146
NPRS_X () "rive-de-gier" "ʁivdʒjˈe" 166
NPRS_X () "rives" "ʁˈiv" 159
NPRS_X () "rivesaltes" "ʁivəzˈalt" 147
NPRS_X () "riviera" "ʁivjeʁˈa" 139
NPRS_X () "rivière" "ʁivjˈɛʁ" 148
NPRS_X () "riviere" "ʁivjˈɛʁ" 173
NPRS_X () "rixheim" "ʁiksˈɛ̃" 162
NPRS_X () "roanne" "ʁɔˈan" 134
NPRS_X () "robadey" "ʁobadˈɛ" 173
NPRS_X () "robbins" "ʁobˈɛ̃" 135 :LOAN en
NPRS_X () "roberge" "ʁobˈɛʁʒ" 151
NPRS_X () "robert" "ʁɔbˈɛʁ" 106
NPRS_X () "roberta" "ʁobɛʁtˈa" 136 :LOAN it
NPRS_X () "roberto" "ʁobɛʁtˈo" 119 :LOAN it
NPRS_X () "robertson" "ʁɔbɛʁtsˈɔn" 131 :LOAN en
NPRS_X () "robin" "ʁɔbˈɛ̃" 118
NPRS_X () "robion" "ʁɔbjˈɔ̃" 169
NPRS_X () "robitaille" "ʁobitˈaj" 146
NPRS_X () "robyn" "ʁobˈɛ̃" 141 :LOAN en
NPRS_X () "rocco" "ʁokˈo" 129 :LOAN it
NPRS_X () "roche" "ʁˈɔʃ" 128
NPRS_X () "roche-la-molière" "ʁɔʃlamɔljˈɛʁ" 170
NPRS_X () "roche-la-moliere" "ʁɔʃlamɔljˈɛʁ" 195
NPRS_X () "rochefort" "ʁɔʃfˈɔʁ" 125
NPRS_X () "rochefort-du-gard" "ʁɔʃfˈɔʁ#dˈy#ɡˈaʁ" 175
NPRS_X () "rocher" "ʁɔʃˈe" 142
NPRS_X () "rochester" "ʁoʃɛstˈe" 136 :LOAN en
NPRS_X () "rodez" "ʁodˈɛz" 132
NPRS_X () "rodgers" "ʁodʒˈɛʁ" 134 :LOAN en
NPRS_X () "rodin" "ʁodˈɛ̃" 136
NPRS_X () "rodney" "ʁodnˈɛ" 133 :LOAN en
NPRS_X () "rodolphe" "ʁodˈɔlf" 130
NPRS_X () "rodrigue" "ʁodʁˈiɡ" 137
NPRS_X () "rodrigues" "ʁodʁˈiɡ" 140
NPRS_X () "rodriguez" "ʁodʁiɡˈe" 126
NPRS_X () "roger" "ʁɔʒˈe" 107
NPRS_X () "rognac" "ʁoɲˈak" 166
NPRS_X () "rognes" "ʁˈoɲ" 179
NPRS_X () "roissy" "ʁwasˈi" 130
NPRS_X () "roissy-en-brie" "ʁwasiɛbʁˈi" 163
NPRS_X () "roland" "ʁɔlˈɑ̃" 113
NPRS_X () "roland-garros" "ʁɔlɑ̃ɡaʁˈos" 150
NPRS_X () "rolande" "ʁolˈɑ̃d" 154
NPRS_X () "rolex" "ʁolˈɛks" 133
NPRS_X () "rolland" "ʁɔlˈɑ̃" 127
NPRS_X () "rolle" "ʁˈɔl" 150
NPRS_X () "romagnat" "ʁɔmaɲˈa" 172
NPRS_X () "romain" "ʁɔmˈɛ̃" 132
NPRS_X () "romainville" "ʁɔmɛ̃vˈil" 149
NPRS_X () "roman" "ʁɔmˈɑ̃" 107
NPRS_X () "romandie" "ʁomɑ̃dˈi" 147
NPRS_X () "romane" "ʁɔmˈan" 157
NPRS_X () "romanel-sur-lausanne" "ʁomanˈɛl#sˈyʁ#lɔzˈan" 156
NPRS_X () "romanens" "ʁomanˈɑ̃" 173
NPRS_X () "romans-sur-isère" "ʁɔmɑ̃syʁisˈɛʁ" 158
NPRS_X () "romans-sur-isere" "ʁɔmɑ̃syʁisˈɛʁ" 183
NPRS_X () "rombas" "ʁɔ̃bˈa" 162
NPRS_X () "rome" "ʁˈɔm" 98
NPRS_X () "romilly-sur-seine" "ʁɔmilisyʁsˈɛn" 167
NPRS_X () "romont" "ʁomˈɔ̃" 156
NPRS_X () "romorantin-lanthenay" "ʁɔmɔʁɑ̃tɛ̃lɑ̃tənˈe" 163
NPRS_X () "romuald" "ʁomyˈal" 143
NPRS_X () "romulus" "ʁɔmylˈys" 142
NPRS_X () "romy" "ʁɔmˈi" 142
NPRS_X () "roméo" "ʁɔmeˈo" 127
NPRS_X () "romeo" "ʁɔmeˈo" 152
NPRS_X () "ronald" "ʁonˈald" 126
NPRS_X () "ronchin" "ʁɔ̃ʃˈɛ̃" 163
NPRS_X () "roncq" "ʁˈɔ̃k" 162
NPRS_X () "ronnie" "ʁonˈi" 130 :LOAN en
NPRS_X () "roosevelt" "ʁusəvˈɛlt" 124 :LOAN en
NPRS_X () "roquebrune-cap-martin" "ʁɔkbʁynkapmaʁtˈɛ̃" 169
NPRS_X () "roquebrune-sur-argens" "ʁɔkbʁynsyʁaʁʒˈɑ̃" 168
NPRS_X () "roquefort-la-bédoule" "ʁɔkfˈɔʁ#lˈa#bedˈul" 177
NPRS_X () "roquefort-la-bedoule" "ʁɔkfˈɔʁ#lˈa#bedˈul" 202
NPRS_X () "roquemaure" "ʁɔkəmˈoʁ" 161
NPRS_X () "roques" "ʁˈɔk" 159
NPRS_X () "roquette" "ʁɔkˈɛt" 155
NPRS_X () "roquevaire" "ʁɔkəvˈɛʁ" 164
NPRS_X () "rosalie" "ʁozalˈi" 134
NPRS_X () "rose" "ʁˈoz" 105
NPRS_X () "roseline" "ʁozəlˈin" 152
NPRS_X () "rosheim" "ʁosˈajm" 161
NPRS_X () "rosny-sous-bois" "ʁɔnisubwˈa" 156
NPRS_X () "rosny-sur-seine" "ʁonˈi#sˈyʁ#sˈɛn" 177
NPRS_X () "rosporden" "ʁɔspɔʁdˈɛ̃" 162
NPRS_X () "rosselat" "ʁɔsəlˈa" 173
NPRS_X () "rosselet" "ʁɔsəlˈɛ" 173
NPRS_X () "rossellat" "ʁosɛlˈa" 173
NPRS_X () "rossini" "ʁosinˈi" 134 :LOAN it
NPRS_X () "rostov" "ʁostˈɔv" 143
NPRS_X () "rostrenen" "ʁɔstʁənˈɛ̃" 163
NPRS_X () "roth" "ʁˈɔt" 128 :LOAN de
NPRS_X () "rotterdam" "ʁɔtœʁdˈam" 131
NPRS_X () "roubaix" "ʁubˈɛ" 123
NPRS_X () "rouen" "ʁwˈɑ̃" 110
NPRS_X () "rouet" "ʁwˈɛ" 168
NPRS_X () "rouffach" "ʁufˈaʃ" 161
NPRS_X () "roumanie" "ʁumanˈi" 117
NPRS_X () "rousies" "ʁuzˈi" 178
NPRS_X () "rousseau" "ʁusˈo" 127
NPRS_X () "rousseaux" "ʁusˈo" 173
NPRS_X () "roussel" "ʁusˈɛl" 147
NPRS_X () "rousset" "ʁusˈɛ" 137
NPRS_X () "roussillon" "ʁusijˈɔ̃" 122
NPRS_X () "rouvroy" "ʁuvʁwˈa" 158
NPRS_X () "roux" "ʁˈu" 130
NPRS_X () "rowling" "ʁolˈiŋ" 134 :LOAN en
NPRS_X () "roxane" "ʁɔksˈan" 138
NPRS_X () "roy" "ʁˈɔj" 113
NPRS_X () "royan" "ʁwajˈɑ̃" 138
NPRS_X () "royat" "ʁɔjˈa" 159
NPRS_X () "royaume-uni" "ʁwajomynˈi" 150
NPRS_X () "roye" "ʁˈɔj" 148
NPRS_X () "royer" "ʁwajˈe" 138
NPRS_X () "ruben" "ʁybˈɛ̃" 134
NPRS_X () "rudolf" "ʁydˈɔlf" 134 :LOAN de
NPRS_X () "rudolph" "ʁydˈɔlf" 139 :LOAN de
NPRS_X () "rudy" "ʁydˈi" 128
NPRS_X () "rue" "ʁˈy" 115
NPRS_X () "rue de france" "ʁˈy dˈɛ fʁˈɑ̃s" 177
NPRS_X () "rueil-malmaison" "ʁɥɛjmalmɛzˈɔ̃" 150
NPRS_X () "ruelle" "ʁɥˈɛl" 164
NPRS_X () "ruelle-sur-touvre" "ʁyɛlsyʁtˈuvʁ" 173
NPRS_X () "rueyres" "ʁyˈɛʁ" 157
NPRS_X () "ruffec" "ʁyfˈɛk" 160
NPRS_X () "rui" "ʁɥˈi" 140
NPRS_X () "ruiz" "ʁɥˈiz" 132
NPRS_X () "rumilly" "ʁymilˈi" 155
NPRS_X () "rungis" "ʁœ̃ʒˈis" 143
NPRS_X () "russell" "ʁysˈɛl" 115 :LOAN en
NPRS_X () "russie" "ʁysˈi" 95
NPRS_X () "russo" "ʁysˈo" 137
NPRS_X () "ruy" "ʁɥˈi" 149
NPRS_X () "rwanda" "ʁwɑ̃dˈa" 121
NPRS_X () "ryan" "ʁjˈɑ̃" 112
NPRS_X () "ryanair" "ʁijanˈɛʁ" 135 :LOAN en
NPRS_X () "régine" "ʁɛʒˈin" 137
NPRS_X () "regine" "ʁɛʒˈin" 162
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
NPRS_X () "saguenay" "saɡnˈe" 123
NPRS_X () "sahara" "saaʁˈa" 123
NPRS_X () "said" "sˈɛd" 128
NPRS_X () "saignelégier" "sɛɲəleʒjˈe" 157
NPRS_X () "saignelegier" "sɛɲəleʒjˈe" 182
NPRS_X () "saigon" "sɛɡˈɔ̃" 139
NPRS_X () "saillon" "sajˈɔ̃" 157
NPRS_X () "sailly-sur-la-lys" "sajˈi#sˈyʁ#lˈa#lˈis" 179
NPRS_X () "sainghin-en-weppes" "sɛ̃ɡˈɛ̃#ˈɛn#ʰvˈɛp" 176
NPRS_X () "sains-en-gohelle" "sˈɛ̃#ˈɛn#ɡoˈɛl" 175
NPRS_X () "saint saphorin" "sˈɛ̃ safoʁˈɛ̃" 157
NPRS_X () "saint-affrique" "sɛ̃tafʁˈik" 172
NPRS_X () "saint-alban" "sɛ̃talbˈɑ̃" 177
NPRS_X () "saint-alban-leysse" "sˈɛ̃#albˈɑ̃#lˈɛs" 176
NPRS_X () "saint-amand-les-eaux" "sɛ̃tamɑ̃lɛzˈo" 165
NPRS_X () "saint-amand-montrond" "sɛ̃tamɑ̃mɔ̃tʁˈɔ̃" 169
NPRS_X () "saint-ambroise" "sɛ̃tɑ̃bʁwˈaz" 159
NPRS_X () "saint-andré" "sɛ̃tɑ̃dʁˈe" 178
NPRS_X () "saint-andre" "sɛ̃tɑ̃dʁˈe" 203
NPRS_X () "saint-andré-de-la-roche" "sˈɛ̃#ɑ̃dʁˈe#dˈɛ#lˈa#ʁˈɔʃ" 179
NPRS_X () "saint-andre-de-la-roche" "sˈɛ̃#ɑ̃dʁˈe#dˈɛ#lˈa#ʁˈɔʃ" 204
NPRS_X () "saint-andré-de-sangonis" "sˈɛ̃#ɑ̃dʁˈe#dˈɛ#sɑ̃ɡonˈi" 179
NPRS_X () "saint-andre-de-sangonis" "sˈɛ̃#ɑ̃dʁˈe#dˈɛ#sɑ̃ɡonˈi" 204
NPRS_X () "saint-andré-les-vergers" "sˈɛ̃#ɑ̃dʁˈe#lˈɛ#vɛʁʒˈe" 169
NPRS_X () "saint-andre-les-vergers" "sˈɛ̃#ɑ̃dʁˈe#lˈɛ#vɛʁʒˈe" 194
NPRS_X () "saint-andré-lez-lille" "sˈɛ̃#ɑ̃dʁˈe#lˈe#lˈil" 169
NPRS_X () "saint-andre-lez-lille" "sˈɛ̃#ɑ̃dʁˈe#lˈe#lˈil" 194
NPRS_X () "saint-antoine" "sɛ̃tɑ̃twˈan" 175
NPRS_X () "saint-apollinaire" "sɛ̃apɔlinˈɛʁ" 177
NPRS_X () "saint-arnoult-en-yvelines" "sɛ̃taʁnuɑ̃ivəlˈin" 176
NPRS_X () "saint-astier" "sɛ̃tastjˈe" 177
NPRS_X () "saint-aubin-de-médoc" "sˈɛ̃#obˈɛ̃#dˈɛ#medˈɔk" 176
NPRS_X () "saint-aubin-de-medoc" "sˈɛ̃#obˈɛ̃#dˈɛ#medˈɔk" 201
NPRS_X () "saint-aubin-lès-elbeuf" "sˈɛ̃#obˈɛ̃#lˈɛ#ɛlbˈœf" 172
NPRS_X () "saint-aubin-les-elbeuf" "sˈɛ̃#obˈɛ̃#lˈɛ#ɛlbˈœf" 197
NPRS_X () "saint-aubin-sauges" "sˈɛ̃#obˈɛ̃#sˈoʒ" 156
NPRS_X () "saint-avertin" "sɛ̃tavɛʁtˈɛ̃" 166
NPRS_X () "saint-avold" "sˈɛ̃#avˈɔld" 164
NPRS_X () "saint-avé" "sɛ̃tavˈe" 172
NPRS_X () "saint-ave" "sɛ̃tavˈe" 197
NPRS_X () "saint-barnabé" "sˈɛ̃#baʁnabˈe" 168
NPRS_X () "saint-barnabe" "sˈɛ̃#baʁnabˈe" 193
NPRS_X () "saint-barthélemy" "sɛ̃baʁtelemˈi" 176
NPRS_X () "saint-barthelemy" "sɛ̃baʁtelemˈi" 201
NPRS_X () "saint-barthélémy" "sɛ̃baʁtelemˈi" 164
NPRS_X () "saint-barthelemy" "sɛ̃baʁtelemˈi" 189
NPRS_X () "saint-benoît" "sɛ̃bənwˈa" 173
NPRS_X () "saint-benoit" "sɛ̃bənwˈa" 198
NPRS_X () "saint-berthevin" "sˈɛ̃#bɛʁtəvˈɛ̃" 174
NPRS_X () "saint-blaise" "sˈɛ̃#blˈɛz" 156
NPRS_X () "saint-bonnet-de-mure" "sˈɛ̃#bɔnˈɛ#dˈɛ#mˈyʁ" 176
NPRS_X () "saint-brevin-les-pins" "sɛ̃bʁəvɛ̃lɛpˈɛ̃" 170
NPRS_X () "saint-brice-sous-forêt" "sɛ̃bʁissufɔʁˈɛ" 167
NPRS_X () "saint-brice-sous-foret" "sɛ̃bʁissufɔʁˈɛ" 192
NPRS_X () "saint-brieuc" "sɛ̃bʁijˈø" 154
NPRS_X () "saint-calais" "sɛ̃kalˈɛ" 179
NPRS_X () "saint-cannat" "sɛ̃kanˈa" 178
NPRS_X () "saint-cergue" "sˈɛ̃#sˈɛʁɡ" 157
NPRS_X () "saint-chamas" "sˈɛ̃#ʃamˈa" 174
NPRS_X () "saint-chamond" "sɛ̃ʃamˈɔ̃" 157
NPRS_X () "saint-charles" "sɛ̃ʃˈaʁl" 172
NPRS_X () "saint-christol-les-alès" "sˈɛ̃#kʁistˈɔl#lˈɛ#alˈɛs" 175
NPRS_X () "saint-christol-les-ales" "sˈɛ̃#kʁistˈɔl#lˈɛ#alˈɛs" 200
NPRS_X () "saint-chély-d'apcher" "sɛ̃kelidapʃˈe" 179
NPRS_X () "saint-chely-d'apcher" "sɛ̃kelidapʃˈe" 204
NPRS_X () "saint-chéron" "sɛ̃ʃeʁˈɔ̃" 178
NPRS_X () "saint-cheron" "sɛ̃ʃeʁˈɔ̃" 203
NPRS_X () "saint-claude" "sɛ̃klˈod" 168
NPRS_X () "saint-cloud" "sɛ̃klˈu" 160
NPRS_X () "saint-clément-de-rivière" "sˈɛ̃#klemˈɑ̃#dˈɛ#ʁivjˈɛʁ" 177
NPRS_X () "saint-clement-de-riviere" "sˈɛ̃#klemˈɑ̃#dˈɛ#ʁivjˈɛʁ" 202
NPRS_X () "saint-cyprien-plage" "sˈɛ̃#sipʁjˈɛ̃#plˈaʒ" 171
NPRS_X () "saint-cyr-l'école" "sˈɛ̃#sˈiʁ#lekˈɔl" 165
NPRS_X () "saint-cyr-l'ecole" "sˈɛ̃#sˈiʁ#lekˈɔl" 190
NPRS_X () "saint-cyr-sur-loire" "sɛ̃siʁsyʁlwˈaʁ" 165
NPRS_X () "saint-cyr-sur-mer" "sˈɛ̃#sˈiʁ#sˈyʁ#mˈɛʁ" 168
NPRS_X () "saint-denis" "sɛ̃dənˈi" 148
NPRS_X () "saint-denis-de-pile" "sˈɛ̃#dənˈi#dˈɛ#pˈil" 178
NPRS_X () "saint-denis-en-val" "sɛ̃dəniɑ̃vˈal" 173
NPRS_X () "saint-denis-lès-bourg" "sɛ̃dənilɛbˈyʁ" 177
NPRS_X () "saint-denis-les-bourg" "sɛ̃dənilɛbˈyʁ" 202
NPRS_X () "saint-dizier" "sɛ̃dizjˈe" 159
NPRS_X () "saint-dié-des-vosges" "sˈɛ̃#djˈe#dˈɛ#vˈoʒ" 161
NPRS_X () "saint-die-des-vosges" "sˈɛ̃#djˈe#dˈɛ#vˈoʒ" 186
NPRS_X () "saint-doulchard" "sɛ̃dulʃˈaʁ" 171
NPRS_X () "saint-estève" "sɛ̃tɛstˈɛv" 170
NPRS_X () "saint-esteve" "sɛ̃tɛstˈɛv" 195
NPRS_X () "saint-fargeau-ponthierry" "sˈɛ̃#faʁʒˈo#pɔ̃tjeʁˈi" 168
NPRS_X () "saint-florent-sur-cher" "sɛ̃flɔʁɑ̃syʁʃˈe" 174
NPRS_X () "saint-florentin" "sɛ̃flɔʁɑ̃tˈɛ̃" 175
NPRS_X () "saint-flour" "sɛ̃flˈuʁ" 173
NPRS_X () "saint-fons" "sˈɛ̃#fˈɔ̃" 166
NPRS_X () "saint-françois" "sɛ̃fʁɑ̃swˈa" 167
NPRS_X () "saint-francois" "sɛ̃fʁɑ̃swˈa" 192
NPRS_X () "saint-gall" "sˈɛ̃#ɡˈal" 150
NPRS_X () "saint-galmier" "sˈɛ̃#ɡalmjˈe" 176
NPRS_X () "saint-gaudens" "sˈɛ̃#ɡodˈɑ̃" 168
NPRS_X () "saint-genest-lerpt" "sɛ̃ʒənɛlˈɛʁ" 176
NPRS_X () "saint-genis-laval" "sɛ̃ʒønilavˈal" 163
NPRS_X () "saint-genis-les-ollières" "sˈɛ̃#ʒənˈi#lˈɛ#ɔljˈɛʁ" 177
NPRS_X () "saint-genis-les-ollieres" "sˈɛ̃#ʒənˈi#lˈɛ#ɔljˈɛʁ" 202
NPRS_X () "saint-genis-pouilly" "sɛ̃ʒənipujˈi" 173
NPRS_X () "saint-george" "sˈɛ̃#ʒˈɔʁʒ" 157
NPRS_X () "saint-georges-de-didonne" "sɛ̃ʒɔʁʒdədidˈɔn" 176
NPRS_X () "saint-germain-du-corbéis" "sɛ̃ʒɛʁmɛ̃dykoʁbɛˈis" 179
NPRS_X () "saint-germain-du-corbeis" "sɛ̃ʒɛʁmɛ̃dykoʁbɛˈis" 204
NPRS_X () "saint-germain-du-puy" "sˈɛ̃#ʒɛʁmˈɛ̃#dˈy#pɥˈi" 177
NPRS_X () "saint-germain-en-laye" "sˈɛ̃#ʒɛʁmˈɛ̃#ˈɛn#lˈɛj" 156
NPRS_X () "saint-germain-lès-arpajon" "sˈɛ̃#ʒɛʁmˈɛ̃#lˈɛ#aʁpaʒˈɔ̃" 172
NPRS_X () "saint-germain-les-arpajon" "sˈɛ̃#ʒɛʁmˈɛ̃#lˈɛ#aʁpaʒˈɔ̃" 197
NPRS_X () "saint-germain-lès-corbeil" "sˈɛ̃#ʒɛʁmˈɛ̃#lˈɛ#kɔʁbˈɛj" 173
NPRS_X () "saint-germain-les-corbeil" "sˈɛ̃#ʒɛʁmˈɛ̃#lˈɛ#kɔʁbˈɛj" 198
NPRS_X () "saint-gervais-les-bains" "sɛ̃ʒɛʁvɛlɛbˈɛ̃" 176
NPRS_X () "saint-gilles" "sɛ̃ʒˈil" 168
NPRS_X () "saint-gilles-croix-de-vie" "sˈɛ̃#ʒˈil#kʁwˈa#dˈɛ#vˈi" 174
NPRS_X () "saint-giniez" "sˈɛ̃#ʒinjˈe" 167
NPRS_X () "saint-girons" "sɛ̃ʒiʁˈɔ̃" 174
NPRS_X () "saint-gratien" "sˈɛ̃#ɡʁasjˈɛ̃" 164
NPRS_X () "saint-grégoire" "sˈɛ̃#ɡʁeɡwˈaʁ" 173
NPRS_X () "saint-gregoire" "sˈɛ̃#ɡʁeɡwˈaʁ" 198
NPRS_X () "saint-gély-du-fesc" "sˈɛ̃#ʒelˈi#dˈy#fˈɛsk" 172
NPRS_X () "saint-gely-du-fesc" "sˈɛ̃#ʒelˈi#dˈy#fˈɛsk" 197
NPRS_X () "saint-henri" "sˈɛ̃#ʰɑ̃ʁˈi" 176
NPRS_X () "saint-herblain" "sˈɛ̃#ɛʁblˈɛ̃" 155
NPRS_X () "saint-hilaire de talmont" "sˈɛ̃#ilˈɛʁ dˈɛ talmˈɔ̃" 176
NPRS_X () "saint-hilaire-de-riez" "sɛ̃tilɛʁdəʁjˈe" 171
NPRS_X () "saint-hilaire-du-harcouët" "sɛ̃tilɛʁdyaʁkwˈɛ" 178
NPRS_X () "saint-hilaire-du-harcouet" "sɛ̃tilɛʁdyaʁkwˈɛ" 203
NPRS_X () "saint-imier" "sˈɛ̃#imjˈe" 156
NPRS_X () "saint-ismier" "sɛ̃ismjˈe" 174
NPRS_X () "saint-jacques-de-la-lande" "sˈɛ̃#ʒˈak#dˈɛ#lˈa#lˈɑ̃d" 172
NPRS_X () "saint-jean" "sɛ̃ʒˈɑ̃" 171
NPRS_X () "saint-jean-bonnefonds" "sɛ̃ʒɑ̃bɔnefˈɔ̃" 175
NPRS_X () "saint-jean-d'angély" "sɛ̃ʒɑ̃dɑ̃ʒelˈi" 174
NPRS_X () "saint-jean-d'angely" "sɛ̃ʒɑ̃dɑ̃ʒelˈi" 199
NPRS_X () "saint-jean-d'illac" "sɛ̃ʒɑ̃dijˈak" 174
NPRS_X () "saint-jean-de-boiseau" "sˈɛ̃#dʒˈin#dˈɛ#bwazˈo" 177
NPRS_X () "saint-jean-de-bournay" "sˈɛ̃#dʒˈin#dˈɛ#buʁnˈɛ" 179
NPRS_X () "saint-jean-de-braye" "sɛ̃ʒɑ̃dəbʁˈɛ" 163
NPRS_X () "saint-jean-de-la-ruelle" "sɛ̃ʒɑ̃dəlaʁyˈɛl" 165
NPRS_X () "saint-jean-de-luz" "sɛ̃ʒɑ̃dəlˈyz" 167
NPRS_X () "saint-jean-de-maurienne" "sɛ̃ʒɑ̃dəmoʁjˈɛn" 171
NPRS_X () "saint-jean-de-monts" "sɛ̃ʒɑ̃dəmˈɔ̃" 173
NPRS_X () "saint-jean-de-védas" "sˈɛ̃#dʒˈin#dˈɛ#vedˈa" 171
NPRS_X () "saint-jean-de-vedas" "sˈɛ̃#dʒˈin#dˈɛ#vedˈa" 196
NPRS_X () "saint-jean-le-blanc" "sɛ̃ʒɑ̃ləblˈɑ̃" 171
NPRS_X () "saint-joachim" "sˈɛ̃#ʒɔaʃˈim" 179
NPRS_X () "saint-jorioz" "sˈɛ̃#ʒoʁjˈo" 176
NPRS_X () "saint-jory" "sɛ̃jɔʁˈi" 178
NPRS_X () "saint-joseph" "sɛ̃ʒozˈɛf" 177
NPRS_X () "saint-julien" "sɛ̃ʒyljˈɛ̃" 170
NPRS_X () "saint-julien-de-concelles" "sˈɛ̃#ʒyljˈɛ̃#dˈɛ#kɔ̃sˈɛl" 174
NPRS_X () "saint-julien-en-genevois" "sˈɛ̃#ʒyljˈɛ̃#ˈɛn#ʒənəvwˈa" 170
NPRS_X () "saint-julien-les-villas" "sɛ̃jyljɛ̃lɛvilˈa" 175
NPRS_X () "saint-junien" "sˈɛ̃#ʒynjˈɛ̃" 169
NPRS_X () "saint-just" "sɛ̃ʒˈy" 167
NPRS_X () "saint-just-en-chaussée" "sˈɛ̃#ʒˈyst#ˈɛn#ʃosˈe" 176
NPRS_X () "saint-just-en-chaussee" "sˈɛ̃#ʒˈyst#ˈɛn#ʃosˈe" 201
NPRS_X () "saint-just-malmont" "sɛ̃ʒymalmˈɔ̃" 179
NPRS_X () "saint-just-saint-rambert" "sˈɛ̃#ʒˈyst#sˈɛ̃#ʁɑ̃bˈɛʁ" 167
NPRS_X () "saint-juéry" "sˈɛ̃#ʒɥeʁˈi" 174
NPRS_X () "saint-juery" "sˈɛ̃#ʒɥeʁˈi" 199
NPRS_X () "saint-jérôme" "sˈɛ̃#ʒeʁˈom" 170
NPRS_X () "saint-jerome" "sˈɛ̃#ʒeʁˈom" 195
NPRS_X () "saint-lambert" "sˈɛ̃#lɑ̃bˈɛʁ" 171
NPRS_X () "saint-laurent-blangy" "sˈɛ̃#loʁˈɑ̃#blɑ̃ʒˈi" 176
NPRS_X () "saint-laurent-de-la-salanque" "sɛ̃loʁɑ̃dəlasalˈɑ̃k" 172
NPRS_X () "saint-laurent-de-mure" "sˈɛ̃#loʁˈɑ̃#dˈɛ#mˈyʁ" 178
NPRS_X () "saint-laurent-du-pont" "sˈɛ̃#loʁˈɑ̃#dˈy#pˈɔ̃" 178
NPRS_X () "saint-laurent-du-var" "sˈɛ̃#loʁˈɑ̃#dˈy#vˈaʁ" 160
NPRS_X () "saint-laurent-sur-sèvre" "sɛ̃loʁɑ̃syʁsˈɛvʁ" 178
NPRS_X () "saint-laurent-sur-sevre" "sɛ̃loʁɑ̃syʁsˈɛvʁ" 203
NPRS_X () "saint-lazare" "sɛ̃lazˈaʁ" 170
NPRS_X () "saint-leu" "sɛ̃lˈø" 160
NPRS_X () "saint-leu-la-forêt" "sɛ̃lølafɔʁˈɛ" 166
NPRS_X () "saint-leu-la-foret" "sɛ̃lølafɔʁˈɛ" 191
NPRS_X () "saint-livres" "sˈɛ̃#lˈivʁ" 157
NPRS_X () "saint-loubès" "sˈɛ̃#lubˈɛs" 173
NPRS_X () "saint-loubes" "sˈɛ̃#lubˈɛs" 198
NPRS_X () "saint-louis" "sɛ̃lwˈi" 163
NPRS_X () "saint-louis-de-terrebonne" "sˈɛ̃#lwˈi#dˈɛ#tɛʁəbˈɔn" 145
NPRS_X () "saint-loup" "sɛ̃lˈu" 166
NPRS_X () "saint-loup-sur-semouse" "sɛ̃lusyʁsəmˈuz" 178
NPRS_X () "saint-lubin-des-joncherets" "sˈɛ̃#lybˈɛ̃#dˈɛ#ʒɔ̃ʃəʁˈɛ" 178
NPRS_X () "saint-lys" "sˈɛ̃#lˈis" 175
NPRS_X () "saint-léonard" "sɛ̃leonˈaʁ" 157
NPRS_X () "saint-leonard" "sɛ̃leonˈaʁ" 182
NPRS_X () "saint-léonard-de-noblat" "sˈɛ̃#leɔnˈaʁ#dˈɛ#noblˈa" 178
NPRS_X () "saint-leonard-de-noblat" "sˈɛ̃#leɔnˈaʁ#dˈɛ#noblˈa" 203
NPRS_X () "saint-lô" "sɛ̃lˈo" 163
NPRS_X () "saint-lo" "sɛ̃lˈo" 188
NPRS_X () "saint-macaire-en-mauges" "sɛ̃makɛʁɑ̃mˈoʒ" 175
NPRS_X () "saint-malo" "sɛ̃malˈo" 154
NPRS_X () "saint-mandrier-sur-mer" "sˈɛ̃#mɑ̃dʁijˈe#sˈyʁ#mˈɛʁ" 174
NPRS_X () "saint-mandé" "sɛ̃mɑ̃dˈe" 163
NPRS_X () "saint-mande" "sɛ̃mɑ̃dˈe" 188
NPRS_X () "saint-marcel" "sɛ̃maʁsˈɛl" 170
NPRS_X () "saint-marcel-lès-valence" "sˈɛ̃#maʁsˈɛl#lˈɛ#valˈɑ̃s" 179
NPRS_X () "saint-marcel-les-valence" "sˈɛ̃#maʁsˈɛl#lˈɛ#valˈɑ̃s" 204
NPRS_X () "saint-marcellin" "sˈɛ̃#maʁsɛlˈɛ̃" 173
NPRS_X () "saint-mars-du-désert" "sˈɛ̃#mˈaʁs#dˈy#dezˈɛʁ" 180
NPRS_X () "saint-mars-du-desert" "sˈɛ̃#mˈaʁs#dˈy#dezˈɛʁ" 205
NPRS_X () "saint-martin-boulogne" "sˈɛ̃#maʁtˈɛ̃#bulˈɔɲ" 168
NPRS_X () "saint-martin-d'hères" "sˈɛ̃#maʁtˈɛ̃#dˈɛʁ" 158
NPRS_X () "saint-martin-d'heres" "sˈɛ̃#maʁtˈɛ̃#dˈɛʁ" 183
NPRS_X () "saint-martin-de-crau" "sɛ̃maʁtɛ̃dəkʁˈo" 169
NPRS_X () "saint-martin-de-seignanx" "sˈɛ̃#maʁtˈɛ̃#dˈɛ#sɛɲˈɑ̃ks" 179
NPRS_X () "saint-martin-de-valgalgues" "sɛ̃maʁtɛ̃dəvalɡˈalɡ" 178
NPRS_X () "saint-martin-des-champs" "sˈɛ̃#maʁtˈɛ̃#dˈɛ#ʃˈɑ̃" 177
NPRS_X () "saint-martin-le-vinoux" "sˈɛ̃#maʁtˈɛ̃#lˈɛ#vinˈu" 176
NPRS_X () "saint-mathieu-de-tréviers" "sˈɛ̃#matjˈø#dˈɛ#tʁevjˈe" 178
NPRS_X () "saint-mathieu-de-treviers" "sˈɛ̃#matjˈø#dˈɛ#tʁevjˈe" 203
NPRS_X () "saint-maur-des-fossés" "sɛ̃moʁdɛfɔsˈe" 150
NPRS_X () "saint-maur-des-fosses" "sɛ̃moʁdɛfɔsˈe" 175
NPRS_X () "saint-maurice" "sɛ̃mɔʁˈis" 156
NPRS_X () "saint-maurice-de-beynost" "sˈɛ̃#mɔʁˈis#dˈɛ#bɛnˈɔst" 179
NPRS_X () "saint-mauront" "sˈɛ̃#moʁˈɔ̃" 169
NPRS_X () "saint-max" "sɛ̃mˈaks" 169
NPRS_X () "saint-maximin-la-sainte-baume" "sˈɛ̃#maksimˈɛ̃#lˈa#sˈɛ̃t#bˈom" 166
NPRS_X () "saint-memmie" "sˈɛ̃#mɑ̃mˈi" 176
NPRS_X () "saint-michel-sur-orge" "sɛ̃miʃɛlsyʁˈɔʁʒ" 163
NPRS_X () "saint-mihiel" "sɛ̃mijˈɛl" 177
NPRS_X () "saint-mitre" "sˈɛ̃#mˈitʁ" 172
NPRS_X () "saint-mitre-les-remparts" "sˈɛ̃#mˈitʁ#lˈɛ#ʁɑ̃pˈaʁ" 176
NPRS_X () "saint-médard-en-jalles" "sˈɛ̃#medˈaʁ#ˈɛn#ʒˈal" 159
NPRS_X () "saint-medard-en-jalles" "sˈɛ̃#medˈaʁ#ˈɛn#ʒˈal" 184
NPRS_X () "saint-méen-le-grand" "sˈɛ̃#meˈɛ̃#lˈɛ#ɡʁˈɑ̃" 179
NPRS_X () "saint-meen-le-grand" "sˈɛ̃#meˈɛ̃#lˈɛ#ɡʁˈɑ̃" 204
NPRS_X () "saint-nazaire" "sɛ̃nazˈɛʁ" 151
NPRS_X () "saint-nicolas" "sɛ̃nikɔlˈa" 176
NPRS_X () "saint-nicolas-d'aliermont" "sˈɛ̃#nikɔlˈa#daljɛʁmˈɔ̃" 179
NPRS_X () "saint-nicolas-de-port" "sɛ̃nikɔladpˈɔʁ" 173
NPRS_X () "saint-nom-la-bretêche" "sˈɛ̃#nˈɔ̃#lˈa#bʁətˈɛʃ" 178
NPRS_X () "saint-nom-la-breteche" "sˈɛ̃#nˈɔ̃#lˈa#bʁətˈɛʃ" 203
NPRS_X () "saint-omer" "sɛ̃tomˈɛʁ" 164
NPRS_X () "saint-orens-de-gameville" "sɛ̃oʁɑ̃dəɡamvˈil" 168
NPRS_X () "saint-ouen" "sɛ̃twˈɛ̃" 157
NPRS_X () "saint-ouen-l'aumône" "sˈɛ̃#wˈɛn#lomˈon" 162
NPRS_X () "saint-ouen-l'aumone" "sˈɛ̃#wˈɛn#lomˈon" 187
NPRS_X () "saint-pancrace" "sˈɛ̃#pɑ̃kʁˈas" 170
NPRS_X () "saint-pathus" "sˈɛ̃#patˈys" 177
NPRS_X () "saint-paul-lès-dax" "sˈɛ̃#pˈɔl#lˈɛ#dˈaks" 169
NPRS_X () "saint-paul-les-dax" "sˈɛ̃#pˈɔl#lˈɛ#dˈaks" 194
NPRS_X () "saint-paul-trois-châteaux" "sɛ̃poltʁwaʃatˈo" 173
NPRS_X () "saint-paul-trois-chateaux" "sɛ̃poltʁwaʃatˈo" 198
NPRS_X () "saint-philbert-de-grand-lieu" "sˈɛ̃#filbˈɛʁ#dˈɛ#ɡʁˈɑ̃#ljˈø" 174
NPRS_X () "saint-pierre" "sɛ̃pjˈɛʁ" 172
NPRS_X () "saint-pierre-d'oléron" "sˈɛ̃#pjˈɛʁ#doleʁˈɔ̃" 174
NPRS_X () "saint-pierre-d'oleron" "sˈɛ̃#pjˈɛʁ#doleʁˈɔ̃" 199
NPRS_X () "saint-pierre-de-chandieu" "sˈɛ̃#pjˈɛʁ#dˈɛ#ʃɑ̃djˈø" 179
NPRS_X () "saint-pierre-de-féric" "sˈɛ̃#pjˈɛʁ#dˈɛ#feʁˈik" 173
NPRS_X () "saint-pierre-de-feric" "sˈɛ̃#pjˈɛʁ#dˈɛ#feʁˈik" 198
NPRS_X () "saint-pierre-des-corps" "sɛ̃pjɛʁdekˈɔʁ" 166
NPRS_X () "saint-pierre-du-mont" "sˈɛ̃#pjˈɛʁ#dˈy#mˈɔ̃" 173
NPRS_X () "saint-pierre-du-perray" "sɛ̃pjɛʁdupeʁˈɛ" 175
NPRS_X () "saint-pierre-lès-elbeuf" "sˈɛ̃#pjˈɛʁ#lˈɛ#ɛlbˈœf" 172
NPRS_X () "saint-pierre-les-elbeuf" "sˈɛ̃#pjˈɛʁ#lˈɛ#ɛlbˈœf" 197
NPRS_X () "saint-pierre-lès-nemours" "sˈɛ̃#pjˈɛʁ#lˈɛ#nəmˈuʁ" 175
NPRS_X () "saint-pierre-les-nemours" "sˈɛ̃#pjˈɛʁ#lˈɛ#nəmˈuʁ" 200
NPRS_X () "saint-pol-de-léon" "sɛ̃pɔldəleˈɔ̃" 173
NPRS_X () "saint-pol-de-leon" "sɛ̃pɔldəleˈɔ̃" 198
NPRS_X () "saint-pol-sur-mer" "sˈɛ̃#pˈɔl#sˈyʁ#mˈɛʁ" 162
NPRS_X () "saint-pol-sur-ternoise" "sˈɛ̃#pˈɔl#sˈyʁ#tɛʁnwˈaz" 176
NPRS_X () "saint-pourçain-sur-sioule" "sˈɛ̃#puʁsˈɛ̃#sˈyʁ#sjˈul" 176
NPRS_X () "saint-pourcain-sur-sioule" "sˈɛ̃#puʁsˈɛ̃#sˈyʁ#sjˈul" 201
NPRS_X () "saint-prex" "sˈɛ̃#pʁˈɛks" 156
NPRS_X () "saint-priest-en-jarez" "sɛ̃pʁiɑ̃ʒaʁˈe" 176
NPRS_X () "saint-privat-des-vieux" "sɛ̃pʁivatdeviˈø" 178
NPRS_X () "saint-prix" "sɛ̃pʁˈi" 174
NPRS_X () "saint-pryvé-saint-mesmin" "sˈɛ̃#pʁivˈe#sˈɛ̃#mɛsmˈɛ̃" 177
NPRS_X () "saint-pryve-saint-mesmin" "sˈɛ̃#pʁivˈe#sˈɛ̃#mɛsmˈɛ̃" 202
NPRS_X () "saint-pée-sur-nivelle" "sɛ̃pesyʁnivˈɛl" 178
NPRS_X () "saint-pee-sur-nivelle" "sɛ̃pesyʁnivˈɛl" 203
NPRS_X () "saint-péray" "sɛ̃peʁˈe" 174
NPRS_X () "saint-peray" "sɛ̃peʁˈe" 199
NPRS_X () "saint-quentin" "sɛ̃kɑ̃tˈɛ̃" 153
NPRS_X () "saint-quentin-en-yvelines" "sˈɛ̃#kɑ̃tˈɛ̃#ˈɛn#ivlˈin" 143
NPRS_X () "saint-quentin-fallavier" "sˈɛ̃#kɑ̃tˈɛ̃#falavjˈe" 175
NPRS_X () "saint-raphaël" "sɛ̃ʁafaˈɛl" 158
NPRS_X () "saint-raphael" "sɛ̃ʁafaˈɛl" 183
NPRS_X () "saint-renan" "sˈɛ̃#ʁənˈɑ̃" 174
NPRS_X () "saint-roch" "sɛ̃ʁˈɔk" 164
NPRS_X () "saint-romain-de-colbosc" "sɛ̃ʁɔmɛ̃dəkɔlbˈɔsk" 179
NPRS_X () "saint-roman" "sˈɛ̃#ʁɔmˈɑ̃" 182
NPRS_X () "saint-rémy" "sɛ̃ʁemˈi" 175
NPRS_X () "saint-remy" "sɛ̃ʁemˈi" 200
NPRS_X () "saint-rémy-de-provence" "sˈɛ̃#ʁemˈi#dˈɛ#pʁɔvˈɑ̃s" 170
NPRS_X () "saint-remy-de-provence" "sˈɛ̃#ʁemˈi#dˈɛ#pʁɔvˈɑ̃s" 195
NPRS_X () "saint-rémy-lès-chevreuse" "sˈɛ̃#ʁemˈi#lˈɛ#ʃəvʁˈøz" 172
NPRS_X () "saint-remy-les-chevreuse" "sˈɛ̃#ʁemˈi#lˈɛ#ʃəvʁˈøz" 197
NPRS_X () "saint-saturnin-lès-avignon" "sɛ̃satœʁnɛ̃lɛaviɲˈɔ̃" 179
NPRS_X () "saint-saturnin-les-avignon" "sɛ̃satœʁnɛ̃lɛaviɲˈɔ̃" 204
NPRS_X () "saint-saulve" "sˈɛ̃#sˈolv" 169
NPRS_X () "saint-sever" "sɛ̃səvˈe" 177
NPRS_X () "saint-sulpice" "sɛ̃sylpˈis" 179
NPRS_X () "saint-sulpice-la-pointe" "sɛ̃sylpislapwˈɛ̃t" 174
NPRS_X () "saint-sylvestre" "sˈɛ̃#silvˈɛstʁ" 166
NPRS_X () "saint-sébastien-de-morsent" "sˈɛ̃#sebastjˈɛ̃#dˈɛ#mɔʁsˈɑ̃" 179
NPRS_X () "saint-sebastien-de-morsent" "sˈɛ̃#sebastjˈɛ̃#dˈɛ#mɔʁsˈɑ̃" 204
NPRS_X () "saint-sébastien-sur-loire" "sɛ̃sebastjɛ̃syʁlwˈaʁ" 160
NPRS_X () "saint-sebastien-sur-loire" "sɛ̃sebastjɛ̃syʁlwˈaʁ" 185
NPRS_X () "saint-thibault-des-vignes" "sˈɛ̃#tibˈo#dˈɛ#vˈiɲ" 175
NPRS_X () "saint-tronc" "sˈɛ̃#tʁˈɔ̃" 167
NPRS_X () "saint-tropez" "sɛ̃tʁɔpˈe" 176
NPRS_X () "saint-valery-en-caux" "sˈɛ̃#valʁˈi#ˈɛn#kˈo" 177
NPRS_X () "saint-vallier" "sɛ̃valjˈe" 171
NPRS_X () "saint-victoret" "sˈɛ̃#viktoʁˈɛ" 174
NPRS_X () "saint-vincent de paul" "sˈɛ̃#vɛ̃sˈɑ̃ dˈɛ pˈɔl" 163
NPRS_X () "saint-vincent-de-tyrosse" "sɛ̃vɛ̃sɑ̃dətiʁˈɔs" 176
NPRS_X () "saint-vit" "sɛ̃vˈi" 178
NPRS_X () "saint-xandre" "sˈɛ̃#ɡzˈɑ̃dʁ" 179
NPRS_X () "saint-yrieix-la-perche" "sɛ̃jʁijelapˈɛʁʃ" 173
NPRS_X () "saint-yrieix-sur-charente" "sɛ̃jʁijesyʁʃaʁˈɑ̃t" 174
NPRS_X () "saint-zacharie" "sˈɛ̃#zaʃaʁˈi" 178
NPRS_X () "saint-égrève" "sˈɛ̃#eɡʁˈɛv" 166
NPRS_X () "saint-egreve" "sˈɛ̃#eɡʁˈɛv" 191
NPRS_X () "saint-éloy-les-mines" "sˈɛ̃#elwˈa#lˈɛ#mˈin" 178
NPRS_X () "saint-eloy-les-mines" "sˈɛ̃#elwˈa#lˈɛ#mˈin" 203
NPRS_X () "saint-étienne" "sˈɛ̃#etjˈɛn" 142
NPRS_X () "saint-etienne" "sˈɛ̃#etjˈɛn" 167
NPRS_X () "saint-étienne-au-mont" "sˈɛ̃#etjˈɛn#ˈo#mˈɔ̃" 177
NPRS_X () "saint-etienne-au-mont" "sˈɛ̃#etjˈɛn#ˈo#mˈɔ̃" 202
NPRS_X () "saint-étienne-de-montluc" "sˈɛ̃#etjˈɛn#dˈɛ#mɔ̃tlˈyk" 174
NPRS_X () "saint-etienne-de-montluc" "sˈɛ̃#etjˈɛn#dˈɛ#mɔ̃tlˈyk" 199
NPRS_X () "saint-étienne-du-rouvray" "sˈɛ̃#etjˈɛn#dˈy#ʁuvʁˈɛ" 160
NPRS_X () "saint-etienne-du-rouvray" "sˈɛ̃#etjˈɛn#dˈy#ʁuvʁˈɛ" 185
NPRS_X () "saint-étienne-lès-remiremont" "sˈɛ̃#etjˈɛn#lˈɛ#ʁəmiʁmˈɔ̃" 179
NPRS_X () "saint-etienne-les-remiremont" "sˈɛ̃#etjˈɛn#lˈɛ#ʁəmiʁmˈɔ̃" 204
NPRS_X () "sainte-adresse" "sɛ̃tadʁˈɛs" 172
NPRS_X () "sainte-anne" "sɛ̃tˈan" 170
NPRS_X () "sainte-croix" "sɛ̃tkʁwˈa" 156
NPRS_X () "sainte-eulalie" "sˈɛ̃t#ølalˈi" 178
NPRS_X () "sainte-foy" "sˈɛ̃t#fˈɔj" 146
NPRS_X () "sainte-foy-lès-lyon" "sɛ̃tfwalɛljˈɔ̃" 163
NPRS_X () "sainte-foy-les-lyon" "sɛ̃tfwalɛljˈɔ̃" 188
NPRS_X () "sainte-gemmes-sur-loire" "sˈɛ̃t#ʒˈɛm#sˈyʁ#lwˈaʁ" 179
NPRS_X () "sainte-geneviève-des-bois" "sɛ̃tʒənvjɛvdɛbwˈa" 158
NPRS_X () "sainte-genevieve-des-bois" "sɛ̃tʒənvjɛvdɛbwˈa" 183
NPRS_X () "sainte-livrade-sur-lot" "sɛ̃tlivʁɛdsyʁlˈɔ" 175
NPRS_X () "sainte-luce-sur-loire" "sˈɛ̃t#lˈys#sˈyʁ#lwˈaʁ" 168
NPRS_X () "sainte-marguerite" "sɛ̃tmaʁɡəʁˈit" 157
NPRS_X () "sainte-marie-aux-mines" "sɛ̃tmaʁiomˈin" 175
NPRS_X () "sainte-maure-de-touraine" "sˈɛ̃t#mˈɔʁ#dˈɛ#tuʁˈɛn" 179
NPRS_X () "sainte-maxime" "sɛ̃tmaksˈim" 167
NPRS_X () "sainte-menehould" "sˈɛ̃t#mənʰˈul" 177
NPRS_X () "sainte-savine" "sɛ̃tsavˈin" 169
NPRS_X () "sainte-sigolène" "sɛ̃tsiɡɔlˈɛn" 176
NPRS_X () "sainte-sigolene" "sɛ̃tsiɡɔlˈɛn" 201
NPRS_X () "saintes" "sˈɛ̃t" 156
NPRS_X () "saintry-sur-seine" "sɛ̃tʁˈi#sˈyʁ#sˈɛn" 177
NPRS_X () "saitama" "sɛtamˈa" 147
NPRS_X () "sakai" "sakˈe" 144
NPRS_X () "salbris" "salbʁˈi" 160
NPRS_X () "saleilles" "salˈɛj" 163
NPRS_X () "salies-de-béarn" "salˈi#dˈɛ#beˈaʁn" 177
NPRS_X () "salies-de-bearn" "salˈi#dˈɛ#beˈaʁn" 202
NPRS_X () "salisbury" "salisbyʁˈi" 137 :LOAN en
NPRS_X () "sallanches" "salˈɑ̃ʃ" 156
NPRS_X () "sallaumines" "salomˈin" 170
NPRS_X () "salles" "sˈal" 156
NPRS_X () "salma" "salmˈa" 170
NPRS_X () "salmon" "salmˈɔ̃" 161
NPRS_X () "salomé" "salomˈe" 133
NPRS_X () "salome" "salomˈe" 158
NPRS_X () "salon-de-provence" "salɔ̃dəpʁɔvˈɑ̃s" 156
NPRS_X () "salouël" "salwˈɛl" 179
NPRS_X () "salouel" "salwˈɛl" 204
NPRS_X () "salpêtrière" "salpɛtʁijˈɛʁ" 165
NPRS_X () "salpetriere" "salpɛtʁijˈɛʁ" 190
NPRS_X () "salvan" "salvˈɑ̃" 157
NPRS_X () "salzbourg" "salzbˈuʁ" 138
NPRS_X () "sam" "sˈam" 116
NPRS_X () "samantha" "samɑ̃tˈa" 125
NPRS_X () "sami" "samˈi" 132
NPRS_X () "samir" "samˈiʁ" 129
NPRS_X () "samira" "samiʁˈa" 145
NPRS_X () "samoa" "samoˈa" 140
NPRS_X () "samson" "sɑ̃sˈɔ̃" 127
NPRS_X () "samsung" "samsˈuŋ" 114
NPRS_X () "samuel" "samɥˈɛl" 114
NPRS_X () "samuël" "samɥˈɛl" 173
NPRS_X () "samuel" "samɥˈɛl" 198
NPRS_X () "samy" "samˈi" 138
NPRS_X () "sanaa" "sanaˈa" 142
NPRS_X () "sanary-sur-mer" "sanaʁisyʁmˈɛʁ" 164
NPRS_X () "sanchez" "sɑ̃ʃˈe" 124
NPRS_X () "sandoz" "sɑ̃dˈoz" 148
NPRS_X () "sandra" "sɑ̃dʁˈa" 122
NPRS_X () "sandrine" "sɑ̃dʁˈin" 126
NPRS_X () "sandro" "sɑ̃dʁˈo" 133 :LOAN it
NPRS_X () "sangatte" "sɑ̃ɡˈat" 155
NPRS_X () "sannois" "sanwˈa" 155
NPRS_X () "sanofi" "sanofˈi" 135
NPRS_X () "sansonnens" "sɑ̃sonˈɑ̃" 173
NPRS_X () "santes" "sˈɑ̃t" 164
NPRS_X () "sanvignes-les-mines" "sɑ̃vˈiɲ#lˈɛ#mˈin" 179
NPRS_X () "sara" "saʁˈa" 125
NPRS_X () "sarah" "saʁˈa" 106
NPRS_X () "sarajevo" "saʁaʒəvˈo" 135
NPRS_X () "saran" "saʁˈɑ̃" 149
NPRS_X () "sarcelles" "saʁsˈɛl" 153
NPRS_X () "sardaigne" "saʁdˈɛɲ" 128
NPRS_X () "sarine" "saʁˈin" 150
NPRS_X () "sarkozy" "saʁkɔzˈi" 101
NPRS_X () "sarlat-la-canéda" "saʁlalakanedˈa" 169
NPRS_X () "sarlat-la-caneda" "saʁlalakanedˈa" 194
NPRS_X () "sarralbe" "saʁˈalb" 173
NPRS_X () "sarre" "sˈaʁ" 136
NPRS_X () "sarrebourg" "saʁbˈuʁ" 152
NPRS_X () "sarreguemines" "saʁɡəmˈin" 147
NPRS_X () "sarrians" "saʁjˈɑ̃" 176
NPRS_X () "sartre" "sˈaʁtʁ" 128
NPRS_X () "sartrouville" "saʁtʁuvˈil" 148
NPRS_X () "sarzeau" "saʁzˈo" 164
NPRS_X () "sasha" "saʃˈa" 131
NPRS_X () "saskatchewan" "saskatʃəwˈɑ̃" 125
NPRS_X () "sassenage" "sasenˈaʒ" 155
NPRS_X () "sathonay-camp" "satonˈɛ#kˈɑ̃" 178
NPRS_X () "satie" "satˈi" 149
NPRS_X () "satigny" "satiɲˈi" 156
NPRS_X () "saubraz" "sobʁˈa" 157
NPRS_X () "saudan" "sodˈɑ̃" 173
NPRS_X () "saujon" "soʒˈɔ̃" 162
NPRS_X () "saul" "sˈo" 133
NPRS_X () "saulx-les-chartreux" "soˈo#lˈɛ#ʃaʁtʁˈø" 177
NPRS_X () "saumur" "somˈyʁ" 156
NPRS_X () "sausheim" "swasˈajm" 169
NPRS_X () "sausset-les-pins" "sosˈɛ#lˈɛ#pˈɛ̃" 173
NPRS_X () "sauternes" "sotˈɛʁn" 150
NPRS_X () "sautron" "sotʁˈɔ̃" 164
NPRS_X () "sauvage" "sovˈaʒ" 145
NPRS_X () "sauvian" "sovjˈɑ̃" 175
NPRS_X () "savard" "savˈaʁ" 144
NPRS_X () "savenay" "savənˈɛ" 158
NPRS_X () "saverne" "savˈɛʁn" 145
NPRS_X () "savigny" "saviɲˈi" 135
NPRS_X () "savigny-le-temple" "saviɲˈi#lˈɛ#tˈɑ̃pl" 161
NPRS_X () "savigny-sur-orge" "saviɲisyʁˈɔʁʒ" 157
NPRS_X () "savièse" "savjˈɛz" 156
NPRS_X () "saviese" "savjˈɛz" 181
NPRS_X () "savoie" "savwˈa" 112
NPRS_X () "saxon" "saksˈɔ̃" 134
NPRS_X () "saïd" "saˈid" 128
NPRS_X () "said" "saˈid" 153
NPRS_X () "scaër" "skaˈe" 170
NPRS_X () "scaer" "skaˈe" 195
NPRS_X () "sceaux" "sˈo" 163
NPRS_X () "schaffhouse" "ʃafˈuz" 150
NPRS_X () "schiltigheim" "ʃiltiɡˈɛ̃" 148
NPRS_X () "schmidt" "ʃmidetˈe" 121 :LOAN de
NPRS_X () "schmit" "ʃmˈi" 154
NPRS_X () "schmitt" "ʃmˈit" 133 :LOAN de
NPRS_X () "schoonbroodt" "skɔɔ̃bʁˈud" 173
NPRS_X () "schubert" "ʃubˈɛʁ" 133 :LOAN de
NPRS_X () "schultz" "ʃˈylts" 134 :LOAN en
NPRS_X () "schumacher" "ʃumaʃˈe" 131
NPRS_X () "schumann" "ʃymˈan" 134 :LOAN de
NPRS_X () "schweitzer" "ʃwɛtsˈe" 140 :LOAN de
NPRS_X () "schyns" "ʃˈɛ̃" 170
NPRS_X () "sciez" "sjˈe" 177
NPRS_X () "scionzier" "sjɔ̃zjˈe" 172
NPRS_X () "sean" "sˈɑ̃" 120
NPRS_X () "seattle" "seˈatl" 118 :LOAN en
NPRS_X () "sebastien" "səbastjˈɛ̃" 140
NPRS_X () "seclin" "səklˈɛ̃" 150
NPRS_X () "sedan" "sədˈɑ̃" 140
NPRS_X () "segers" "səʒˈɛʁ" 165
NPRS_X () "segré" "səɡʁˈe" 156
NPRS_X () "segre" "səɡʁˈe" 181
NPRS_X () "seguin" "seɡˈɛ̃" 138
NPRS_X () "seichamps" "sɛʃˈɑ̃" 176
NPRS_X () "seine" "sˈɛn" 130
NPRS_X () "selles-sur-cher" "sɛlsyʁʃˈɛʁ" 177
NPRS_X () "seloncourt" "səlɔ̃kˈuʁ" 175
NPRS_X () "semur-en-auxois" "səmˈyʁ#ˈɛn#okswˈa" 177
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
NPRS_X () "serémange-erzange" "sɛʁemɑ̃ʒɛʁzˈɑ̃ʒ" 179
NPRS_X () "seremange-erzange" "sɛʁemɑ̃ʒɛʁzˈɑ̃ʒ" 204
NPRS_X () "sevran" "səvʁˈɑ̃" 141
NPRS_X () "sevrier" "səvʁijˈe" 177
NPRS_X () "sevrin" "səvʁˈɛ̃" 173
NPRS_X () "seychelles" "sɛʃˈɛl" 137
NPRS_X () "seynod" "sɛnˈo" 164
NPRS_X () "seysses" "sˈɛs" 166
NPRS_X () "seyssinet-pariset" "sɛsinˈɛ#paʁizˈɛ" 167
NPRS_X () "seyssins" "sɛsˈɛ̃" 168
NPRS_X () "sfax" "sfˈaks" 144
NPRS_X () "shan" "ʃˈan" 141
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
NPRS_X () "sigean" "siʒˈɑ̃" 155
NPRS_X () "sigmund" "siɡmˈœ̃" 140 :LOAN de
NPRS_X () "silverstone" "silvɛʁstˈɔn" 151
NPRS_X () "silvia" "silvjˈa" 134 :LOAN it
NPRS_X () "silvio" "silviˈo" 130 :LOAN it
NPRS_X () "simard" "simˈaʁ" 137
NPRS_X () "simiane-collongue" "simjankolˈɔ̃ɡ" 176
NPRS_X () "simmons" "simˈɔ̃" 130 :LOAN en
NPRS_X () "simon" "simˈɔ̃" 105
NPRS_X () "simone" "simˈɔn" 119
NPRS_X () "simonis" "simonˈi" 156
NPRS_X () "simonne" "simˈon" 158
NPRS_X () "simons" "simˈɔ̃" 140
NPRS_X () "simplon" "sɛplˈɔ̃" 149
NPRS_X () "sin-le-noble" "sɛ̃lənˈɔbl" 165
NPRS_X () "sinaloa" "sinaloˈa" 152
NPRS_X () "singapour" "sɛ̃ɡapˈuʁ" 118
NPRS_X () "singh" "sˈɛ̃ɡ" 125 :LOAN en
NPRS_X () "siobhan" "sjobˈɑ̃" 155
NPRS_X () "sion" "sjˈɔ̃" 128
NPRS_X () "siri" "siʁˈi" 136
NPRS_X () "sirois" "siʁwˈa" 154
NPRS_X () "sisteron" "sistəʁˈɔ̃" 148
NPRS_X () "sitten" "sitˈɛn" 151
NPRS_X () "six-fours-les-plages" "sˈiks#fˈuʁ#lˈɛ#plˈaʒ" 158
NPRS_X () "skopje" "skˈɔpʒ" 147
NPRS_X () "skye" "skˈaj" 142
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
NPRS_X () "sochaux" "soʃˈo" 131
NPRS_X () "sofia" "sɔfjˈa" 122
NPRS_X () "sofiane" "sɔfjˈan" 137
NPRS_X () "soissons" "swasˈɔ̃" 131
NPRS_X () "soisy-sous-montmorency" "swazˈi#sˈu#mɔ̃mɔʁɑ̃sˈi" 165
NPRS_X () "soisy-sur-seine" "swazˈi#sˈyʁ#sˈɛn" 173
NPRS_X () "solange" "sɔlˈɑ̃ʒ" 152
NPRS_X () "solesmes" "solˈɛm" 152
NPRS_X () "soleure" "solˈœʁ" 147
NPRS_X () "soline" "sɔlˈin" 160
NPRS_X () "solliès-pont" "sɔliɛpˈɔ̃" 168
NPRS_X () "sollies-pont" "sɔliɛpˈɔ̃" 193
NPRS_X () "solliès-toucas" "sɔliɛtukˈa" 178
NPRS_X () "sollies-toucas" "sɔliɛtukˈa" 203
NPRS_X () "solomon" "solomˈɔ̃" 133 :LOAN en
NPRS_X () "solène" "sɔlˈɛn" 147
NPRS_X () "solene" "sɔlˈɛn" 172
NPRS_X () "somain" "somˈɛ̃" 161
NPRS_X () "somalie" "sɔmalˈi" 126
NPRS_X () "sommières" "sɔmjˈɛʁ" 156
NPRS_X () "sommieres" "sɔmjˈɛʁ" 181
NPRS_X () "sonia" "sɔnjˈa" 124
NPRS_X () "sonja" "sɔ̃ʒˈa" 139 :LOAN de
NPRS_X () "sony" "sonˈi" 116
NPRS_X () "sophia" "sofjˈa" 123
NPRS_X () "sophie" "sɔfˈi" 115
NPRS_X () "soraya" "sɔʁajˈa" 146
NPRS_X () "sorbiers" "sɔʁbjˈe" 173
NPRS_X () "sorbonne" "sɔʁbˈɔn" 147
NPRS_X () "sorgues" "sˈɔʁɡ" 156
NPRS_X () "sormiou" "sɔʁmjˈu" 172
NPRS_X () "sottens" "sotˈɑ̃" 157
NPRS_X () "sotteville-lès-rouen" "sɔtvillɛʁuˈɛn" 159
NPRS_X () "sotteville-les-rouen" "sɔtvillɛʁuˈɛn" 184
NPRS_X () "soucy" "susˈi" 148
NPRS_X () "soudan" "sudˈɑ̃" 119
NPRS_X () "souffelweyersheim" "sufɛlʰvɛjɛʁʃˈɛ̃" 168
NPRS_X () "soufflenheim" "suflenˈɛ̃" 177
NPRS_X () "soultz-haut-rhin" "sˈuts#ʰˈo#ʁˈɛ̃" 174
NPRS_X () "souppes-sur-loing" "supsyʁlwˈɛ̃" 175
NPRS_X () "sousse" "sˈus" 139
NPRS_X () "soustons" "sustˈɔ̃" 161
NPRS_X () "soweto" "soetˈo" 146
NPRS_X () "soyaux" "swajˈo" 153
NPRS_X () "spacex" "spasˈɛks" 130 :LOAN en
NPRS_X () "spartacus" "spaʁtakˈy" 140
NPRS_X () "spielberg" "spjɛlbˈɛʁɡ" 129 :LOAN en
NPRS_X () "springfield" "spʁinɡfjˈɛl" 132 :LOAN en
NPRS_X () "springsteen" "spʁinɡstˈɛn" 139 :LOAN en
NPRS_X () "sri" "sʁˈi" 123 :LOAN en
NPRS_X () "st-légier-la chiésaz" "sˈɛ#leʒjˈe#lˈa ʃjezˈa" 157
NPRS_X () "st-legier-la chiesaz" "sˈɛ#leʒjˈe#lˈa ʃjezˈa" 182
NPRS_X () "stacey" "stasˈɛ" 140 :LOAN en
NPRS_X () "stafford" "stafˈɔʁ" 138 :LOAN en
NPRS_X () "stains" "stˈɛ̃" 159
NPRS_X () "staline" "stalˈin" 123
NPRS_X () "stalingrad" "stalinɡʁˈad" 138
NPRS_X () "stamford" "stamfˈɔʁ" 139 :LOAN en
NPRS_X () "stanford" "stɑ̃fˈɔʁ" 125 :LOAN en
NPRS_X () "stanton" "stɑ̃tˈɔ̃" 134 :LOAN en
NPRS_X () "staquet" "stakˈɛ" 173
NPRS_X () "starbucks" "staʁbˈœks" 126 :LOAN en
NPRS_X () "stas" "stˈa" 152
NPRS_X () "stassin" "stasˈɛ̃" 173
NPRS_X () "steele" "stˈɛl" 135 :LOAN en
NPRS_X () "steenvoorde" "stinvɔˈɔʁd" 170
NPRS_X () "steiner" "stɛnˈe" 131 :LOAN de
NPRS_X () "steph" "stˈɛf" 138
NPRS_X () "stephan" "stefˈɑ̃" 131 :LOAN de
NPRS_X () "stephane" "stɛfˈan" 142
NPRS_X () "stephanie" "stefanˈi" 129 :LOAN en
NPRS_X () "stephens" "stefˈɛn" 135 :LOAN en
NPRS_X () "steve" "stˈiv" 108
NPRS_X () "steven" "stəvˈɛn" 114
NPRS_X () "stevens" "stəvˈɑ̃" 127
NPRS_X () "stewart" "stewˈaʁ" 120 :LOAN en
NPRS_X () "stiring-wendel" "stiʁiŋwɛndˈɛl" 168
NPRS_X () "stockholm" "stɔkˈɔlm" 123
NPRS_X () "strasbourg" "stʁasbˈuʁ" 105
NPRS_X () "streep" "stʁɛˈɛp" 140 :LOAN en
NPRS_X () "stéphan" "stefˈɑ̃" 142
NPRS_X () "stephan" "stefˈɑ̃" 167
NPRS_X () "stéphane" "stefˈan" 110
NPRS_X () "stephane" "stefˈan" 135
NPRS_X () "stéphanie" "stefanˈi" 122
NPRS_X () "stephanie" "stefanˈi" 147
NPRS_X () "suchard" "syʃˈaʁ" 150
NPRS_X () "sucy-en-brie" "sysiɑ̃bʁˈi" 161
NPRS_X () "sucé-sur-erdre" "sysˈe#sˈyʁ#ˈɛʁdʁ" 175
NPRS_X () "suce-sur-erdre" "sysˈe#sˈyʁ#ˈɛʁdʁ" 200
NPRS_X () "suippes" "sɥˈip" 165
NPRS_X () "suisse" "sɥˈis" 129
NPRS_X () "sullivan" "sylivˈɑ̃" 125 :LOAN en
NPRS_X () "sully-sur-loire" "sylˈi#sˈyʁ#lwˈaʁ" 175
NPRS_X () "sumatra" "symatʁˈa" 140
NPRS_X () "sunderland" "sœndɛʁlˈɑ̃d" 133 :LOAN en
NPRS_X () "suresnes" "syʁˈɛn" 141
NPRS_X () "surgères" "syʁʒˈɛʁ" 160
NPRS_X () "surgeres" "syʁʒˈɛʁ" 185
NPRS_X () "suriname" "syʁinˈam" 153
NPRS_X () "surpierre" "syʁpjˈɛʁ" 157
NPRS_X () "sury-le-comtal" "syʁˈi#lˈɛ#kɔ̃tˈal" 177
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
NPRS_X () "sydenham" "sidenˈam" 161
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
NPRS_X () "sées" "sˈe" 151
NPRS_X () "sees" "sˈe" 176
NPRS_X () "séguin" "seɡˈɛ̃" 138
NPRS_X () "seguin" "seɡˈɛ̃" 163
NPRS_X () "sélestat" "selɛstˈa" 142
NPRS_X () "selestat" "selɛstˈa" 167
NPRS_X () "séméac" "semeˈak" 172
NPRS_X () "semeac" "semeˈak" 197
NPRS_X () "sénas" "senˈa" 171
NPRS_X () "senas" "senˈa" 196
NPRS_X () "séné" "senˈe" 172
NPRS_X () "sene" "senˈe" 197
NPRS_X () "sénégal" "seneɡˈal" 111
NPRS_X () "senegal" "seneɡˈal" 136
NPRS_X () "séoul" "seˈul" 124
NPRS_X () "seoul" "seˈul" 149
NPRS_X () "sérgio" "seʁʒjˈo" 151
NPRS_X () "sergio" "seʁʒjˈo" 176
NPRS_X () "sérignan" "seʁiɲˈɑ̃" 161
NPRS_X () "serignan" "seʁiɲˈɑ̃" 186
NPRS_X () "séverine" "sevʁˈin" 138
NPRS_X () "severine" "sevʁˈin" 163
NPRS_X () "séville" "sevˈil" 121
NPRS_X () "seville" "sevˈil" 146
NPRS_X () "sézanne" "sezˈan" 154
NPRS_X () "sezanne" "sezˈan" 179
NPRS_X () "tadjikistan" "tadʒikistˈɑ̃" 142
NPRS_X () "tain-l'hermitage" "tɛ̃lɛʁmitˈaʒ" 176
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
NPRS_X () "tassin-la-demi-lune" "tasɛ̃ladəmilˈyn" 165
NPRS_X () "tatiana" "tasjanˈa" 131
NPRS_X () "tavannes" "tavˈan" 151
NPRS_X () "tavaux" "tavˈo" 171
NPRS_X () "taverny" "tavɛʁnˈi" 155
NPRS_X () "tay" "tˈɛ" 145
NPRS_X () "taylor" "tɛlˈɔʁ" 109 :LOAN en
NPRS_X () "tchad" "tʃˈad" 122
NPRS_X () "techer" "teʃˈe" 173
NPRS_X () "teixeira" "tɛksɛʁˈa" 148
NPRS_X () "templeuve-en-pévèle" "tɑ̃plˈœv#ˈɛn#pevˈɛl" 176
NPRS_X () "templeuve-en-pevele" "tɑ̃plˈœv#ˈɛn#pevˈɛl" 201
NPRS_X () "tenerife" "tənəʁˈif" 147
NPRS_X () "tennessee" "tenˈɛs" 128 :LOAN en
NPRS_X () "tenzin" "tɑ̃zˈɛ̃" 155
NPRS_X () "terence" "təʁˈɑ̃s" 139 :LOAN en
NPRS_X () "teresa" "tɛʁəzˈa" 124 :LOAN it
NPRS_X () "tergnier" "tɛʁɡnjˈe" 159
NPRS_X () "ternay" "tɛʁnˈɛ" 158
NPRS_X () "terrasson-lavilledieu" "tɛʁasɔ̃lavildjˈø" 175
NPRS_X () "terrebonne" "tɛʁəbˈɔn" 139
NPRS_X () "terville" "tɛʁvˈij" 167
NPRS_X () "tesla" "tɛslˈa" 132
NPRS_X () "tessier" "tesjˈe" 137
NPRS_X () "tessin" "tesˈɛ̃" 143
NPRS_X () "texas" "tɛksˈas" 113
NPRS_X () "texier" "tɛksjˈe" 148
NPRS_X () "teyran" "teʁˈɑ̃" 178
NPRS_X () "thailande" "tɛlˈɑ̃d" 140
NPRS_X () "thales" "tˈal" 136
NPRS_X () "thann" "tˈan" 149
NPRS_X () "thaon-les-vosges" "tɑ̃lɛvˈoʒ" 173
NPRS_X () "theix" "tˈɛ" 169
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
NPRS_X () "thierry" "tjɛʁˈi" 108
NPRS_X () "thiers" "tjˈɛʁ" 128
NPRS_X () "thionville" "tjɔ̃vˈil" 134
NPRS_X () "thirion" "tiʁjˈɔ̃" 155
NPRS_X () "thiry" "tiʁˈi" 153
NPRS_X () "thoiry" "twaʁˈi" 154
NPRS_X () "thomas" "tɔmˈa" 107
NPRS_X () "thompson" "tɔ̃psˈɔ̃" 119 :LOAN en
NPRS_X () "thomson" "tɔmsˈɔ̃" 125 :LOAN en
NPRS_X () "thonon" "tonˈɔ̃" 137
NPRS_X () "thonon-les-bains" "tɔnɔ̃lɛbˈɛ̃" 159
NPRS_X () "thor" "tˈɔʁ" 129
NPRS_X () "thorens" "toʁˈɑ̃" 148
NPRS_X () "thorigny-sur-marne" "toʁiɲˈi#sˈyʁ#mˈaʁn" 170
NPRS_X () "thornton" "tɔʁntˈɔ̃" 132 :LOAN en
NPRS_X () "thorpe" "tˈɔʁp" 139 :LOAN en
NPRS_X () "thouars" "twˈaʁ" 144
NPRS_X () "thouaré-sur-loire" "twaʁˈe#sˈyʁ#lwˈaʁ" 174
NPRS_X () "thouare-sur-loire" "twaʁˈe#sˈyʁ#lwˈaʁ" 199
NPRS_X () "thoune" "tˈun" 150
NPRS_X () "thourotte" "tuʁˈot" 175
NPRS_X () "thuir" "tɥˈiʁ" 157
NPRS_X () "thurgovie" "tyʁɡovˈi" 150
NPRS_X () "thyez" "tjˈe" 177
NPRS_X () "thys" "tˈi" 173
NPRS_X () "théa" "teˈa" 156
NPRS_X () "thea" "teˈa" 181
NPRS_X () "théo" "teˈo" 156
NPRS_X () "theo" "teˈo" 181
NPRS_X () "théodore" "teodˈɔʁ" 126
NPRS_X () "theodore" "teodˈɔʁ" 151
NPRS_X () "théophile" "teɔfˈil" 132
NPRS_X () "theophile" "teɔfˈil" 157
NPRS_X () "théraulaz" "teʁolˈa" 173
NPRS_X () "theraulaz" "teʁolˈa" 198
NPRS_X () "thériault" "teʁjˈo" 146
NPRS_X () "theriault" "teʁjˈo" 171
NPRS_X () "thérèse" "teʁˈɛz" 120
NPRS_X () "therese" "teʁˈɛz" 145
NPRS_X () "thônes" "tˈon" 160
NPRS_X () "thones" "tˈon" 185
NPRS_X () "thônex" "tonˈɛ" 150
NPRS_X () "thonex" "tonˈɛ" 175
NPRS_X () "tiago" "tjaɡˈo" 147
NPRS_X () "tianjin" "tijɑ̃ʒˈɛ̃" 150
NPRS_X () "tiffany" "tifanˈi" 134
NPRS_X () "tignieu" "tiɲjˈø" 177
NPRS_X () "tijuana" "tiʒɥanˈa" 148
NPRS_X () "tim" "tˈɛ̃" 112
NPRS_X () "timmermans" "timɛʁmˈɑ̃" 154
NPRS_X () "timor" "timˈɔʁ" 141
NPRS_X () "timothy" "timotˈi" 165
NPRS_X () "timothée" "timɔtˈe" 137
NPRS_X () "timothee" "timɔtˈe" 162
NPRS_X () "timéo" "timeˈo" 166
NPRS_X () "timeo" "timeˈo" 191
NPRS_X () "tina" "tinˈa" 123 :LOAN de
NPRS_X () "tinguely" "tɛ̃ɡlˈi" 150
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
NPRS_X () "tommy" "tɔmˈi" 126
NPRS_X () "tonga" "tɔ̃ɡˈa" 141
NPRS_X () "tonkin" "tɔ̃kˈɛ̃" 138
NPRS_X () "tonnay-charente" "tonˈɛ#ʃaʁˈɑ̃t" 174
NPRS_X () "tonneins" "tɔɲˈɛ̃" 158
NPRS_X () "tonnerre" "tɔnˈɛʁ" 163
NPRS_X () "tony" "tonˈi" 108
NPRS_X () "torcy" "tɔʁsˈi" 139
NPRS_X () "torres" "tˈɔʁ" 124
NPRS_X () "toscane" "tɔskˈan" 150
NPRS_X () "tottenham" "totɑ̃ˈam" 124 :LOAN en
NPRS_X () "toubeau" "tubˈo" 173
NPRS_X () "toul" "tˈul" 136
NPRS_X () "toulon" "tulˈɔ̃" 113
NPRS_X () "toulouges" "tulˈuʒ" 164
NPRS_X () "toulouse" "tulˈuz" 101
NPRS_X () "tourcoing" "tuʁkwˈɛ̃" 131
NPRS_X () "tourlaville" "tuʁlavˈil" 164
NPRS_X () "tournan-en-brie" "tuʁnˈɑ̃#ˈɛn#bʁˈi" 172
NPRS_X () "tournay" "tuʁnˈaj" 152
NPRS_X () "tournefeuille" "tuʁnəfˈœj" 156
NPRS_X () "tournon-sur-rhône" "tuʁnɔ̃syʁʁˈon" 170
NPRS_X () "tournon-sur-rhone" "tuʁnɔ̃syʁʁˈon" 195
NPRS_X () "tournus" "tuʁnˈys" 149
NPRS_X () "tourrette-levens" "tuʁɛtlvˈɑ̃" 179
NPRS_X () "tourrettes-sur-loup" "tuʁˈɛt#sˈyʁ#lˈu" 179
NPRS_X () "tours" "tˈuʁ" 122
NPRS_X () "toussaint" "tusˈɛ̃" 140
NPRS_X () "townsend" "tunsˈɑ̃" 140 :LOAN en
NPRS_X () "toyota" "twajotˈa" 124
NPRS_X () "trajan" "tʁaʒˈɑ̃" 141
NPRS_X () "tramelan" "tʁamlˈɑ̃" 150
NPRS_X () "trans-en-provence" "tʁɑ̃sɑ̃pʁɔvˈɑ̃s" 177
NPRS_X () "transvaal" "tʁɑ̃svˈal" 148
NPRS_X () "traore" "tʁaˈɔʁ" 158
NPRS_X () "trappes" "tʁˈap" 160
NPRS_X () "travers" "tʁavˈɛʁ" 132
NPRS_X () "treboux" "tʁəbˈu" 173
NPRS_X () "treillières" "tʁɛjjˈɛʁ" 175
NPRS_X () "treillieres" "tʁɛjjˈɛʁ" 200
NPRS_X () "tremblay" "tʁɑ̃blˈɛ" 124
NPRS_X () "tremblay-en-france" "tʁɑ̃blɛɑ̃fʁˈɑ̃s" 158
NPRS_X () "trent" "tˈɛnt" 131 :LOAN en
NPRS_X () "trets" "tʁˈɛ" 171
NPRS_X () "trevor" "tʁəvˈɔʁ" 125 :LOAN en
NPRS_X () "treyvaux" "tʁɛvˈo" 157
NPRS_X () "triel-sur-seine" "tʁijˈɛl#sˈyʁ#sˈɛn" 168
NPRS_X () "trignac" "tʁiɲˈak" 166
NPRS_X () "trilport" "tʁilpˈɔʁ" 162
NPRS_X () "trish" "tʁˈiʃ" 149
NPRS_X () "tristan" "tʁistˈɑ̃" 123
NPRS_X () "trith-saint-léger" "tʁˈit#sˈɛ̃#leʒˈe" 175
NPRS_X () "trith-saint-leger" "tʁˈit#sˈɛ̃#leʒˈe" 200
NPRS_X () "troinex" "tʁwanˈɛks" 157
NPRS_X () "trois-rivières" "tʁwaʁivjˈɛʁ" 144
NPRS_X () "trois-rivieres" "tʁwaʁivjˈɛʁ" 169
NPRS_X () "troistorrents" "tʁwastoʁˈɑ̃" 156
NPRS_X () "trondheim" "tʁɔ̃dˈɛ̃" 151
NPRS_X () "trottier" "tʁotjˈe" 155
NPRS_X () "trouville-sur-mer" "tʁuvilsyʁmˈɛʁ" 176
NPRS_X () "troyes" "tʁwˈa" 121
NPRS_X () "trudel" "tʁydˈɛl" 145
NPRS_X () "truffaut" "tʁyfˈo" 136
NPRS_X () "trèbes" "tʁˈɛb" 155
NPRS_X () "trebes" "tʁˈɛb" 180
NPRS_X () "trégunc" "tʁeɡˈœ̃" 167
NPRS_X () "tregunc" "tʁeɡˈœ̃" 192
NPRS_X () "trélazé" "tʁelazˈe" 161
NPRS_X () "trelaze" "tʁelazˈe" 186
NPRS_X () "trélex" "tʁelˈɛks" 157
NPRS_X () "trelex" "tʁelˈɛks" 182
NPRS_X () "trélissac" "tʁelisˈak" 165
NPRS_X () "trelissac" "tʁelisˈak" 190
NPRS_X () "trépanier" "tʁepanjˈe" 157
NPRS_X () "trepanier" "tʁepanjˈe" 182
NPRS_X () "trévoux" "tʁevˈu" 149
NPRS_X () "trevoux" "tʁevˈu" 174
NPRS_X () "tuam" "tɥˈam" 158
NPRS_X () "tucson" "tyksˈɔ̃" 138 :LOAN en
NPRS_X () "tulle" "tˈyl" 157
NPRS_X () "tullins" "tylˈɛ̃" 162
NPRS_X () "tunis" "tynˈis" 120
NPRS_X () "tunisie" "tynizˈi" 107
NPRS_X () "tupperware" "typeʁwˈaʁ" 142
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
NPRS_X () "uefa" "yəfˈa" 122
NPRS_X () "ugine" "yʒˈin" 157
NPRS_X () "ugo" "yɡˈo" 138 :LOAN it
NPRS_X () "ukraine" "ykʁˈɛn" 111
NPRS_X () "uldry" "yldʁˈi" 173
NPRS_X () "ulm" "ˈylm" 129 :LOAN de
NPRS_X () "ulrich" "ylʁˈiʃ" 130 :LOAN de
NPRS_X () "umberto" "umbɛʁtˈo" 139 :LOAN it
NPRS_X () "unesco" "ynɛskˈo" 118
NPRS_X () "unieux" "ynjˈø" 167
NPRS_X () "uppsala" "ypsalˈa" 153
NPRS_X () "uranus" "yʁanˈys" 140
NPRS_X () "urbain" "yʁbˈɛ̃" 152
NPRS_X () "urrugne" "yʁˈyɲ" 165
NPRS_X () "ursula" "yʁsylˈa" 135 :LOAN de
NPRS_X () "uruguay" "yʁyɡˈɛ" 130
NPRS_X () "ussel" "ysˈɛl" 154
NPRS_X () "ustaritz" "ystaʁˈits" 166
NPRS_X () "utah" "ytˈa" 127 :LOAN en
NPRS_X () "uzès" "yzˈɛ" 140
NPRS_X () "uzes" "yzˈɛ" 165
NPRS_X () "vachon" "vaʃˈɔ̃" 142
NPRS_X () "vaillancourt" "vajɑ̃kˈuʁ" 146
NPRS_X () "vaillant" "vajˈɑ̃" 146
NPRS_X () "vaires-sur-marne" "vˈɛʁ#sˈyʁ#mˈaʁn" 168
NPRS_X () "vaison-la-romaine" "vɛzɔ̃laʁɔmˈɛn" 175
NPRS_X () "val-de-reuil" "valdəʁˈœj" 167
NPRS_X () "valais" "valˈɛ" 150
NPRS_X () "valbonne" "valbˈɔn" 147
NPRS_X () "valdahon" "valdaˈɔ̃" 170
NPRS_X () "valdoie" "valdwˈa" 177
NPRS_X () "valence" "valˈɑ̃s" 151
NPRS_X () "valencia" "valɛnsjˈa" 132 :LOAN en
NPRS_X () "valenciennes" "valɑ̃sjˈɛn" 122
NPRS_X () "valentigney" "valɑ̃tiɲˈe" 166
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
NPRS_X () "valladolid" "valadɔlidˈe" 141
NPRS_X () "vallauris" "valoʁˈi" 146
NPRS_X () "vallet" "valˈɛ" 143
NPRS_X () "vallorbe" "valˈɔʁb" 156
NPRS_X () "vallée" "valˈe" 148
NPRS_X () "vallee" "valˈe" 173
NPRS_X () "vallélian" "valeljˈɑ̃" 173
NPRS_X () "vallelian" "valeljˈɑ̃" 198
NPRS_X () "valognes" "valˈɔɲ" 149
NPRS_X () "valois" "valwˈa" 128
NPRS_X () "valras-plage" "valʁaplˈaʒ" 179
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
NPRS_X () "vanessa" "vanɛsˈa" 120
NPRS_X () "vania" "vanjˈa" 151
NPRS_X () "vannes" "vˈan" 153
NPRS_X () "vanuatu" "vanɥatˈy" 148
NPRS_X () "vanves" "vˈɑ̃v" 144
NPRS_X () "varangéville" "vaʁɑ̃ʒevˈil" 169
NPRS_X () "varangeville" "vaʁɑ̃ʒevˈil" 194
NPRS_X () "varennes-sur-allier" "vaʁɛnsyʁaljˈe" 179
NPRS_X () "varennes-vauzelles" "vaʁɛnvozˈɛl" 170
NPRS_X () "varsovie" "vaʁsɔvˈi" 122
NPRS_X () "vasseur" "vasˈœʁ" 138
NPRS_X () "vaucresson" "vokʁøsˈɔ̃" 160
NPRS_X () "vaud" "vˈo" 148
NPRS_X () "vaughan" "voɡˈɑ̃" 141 :LOAN en
NPRS_X () "vaughn" "vˈoɡ" 138 :LOAN en
NPRS_X () "vaugneray" "voɲəʁˈɛ" 168
NPRS_X () "vaujours" "voʒˈuʁ" 162
NPRS_X () "vaulx-en-velin" "voɑ̃vəlˈɛ̃" 157
NPRS_X () "vauréal" "voʁeˈal" 161
NPRS_X () "vaureal" "voʁeˈal" 186
NPRS_X () "vauvert" "vovˈɛʁ" 170
NPRS_X () "vaux-le-pénil" "vˈo#lˈɛ#penˈil" 169
NPRS_X () "vaux-le-penil" "vˈo#lˈɛ#penˈil" 194
NPRS_X () "vaux-sur-seine" "vˈo#sˈyʁ#sˈɛn" 178
NPRS_X () "veauche" "vˈoʃ" 172
NPRS_X () "vedène" "vədˈɛn" 166
NPRS_X () "vedene" "vədˈɛn" 191
NPRS_X () "veigné" "veɲˈe" 176
NPRS_X () "veigne" "veɲˈe" 201
NPRS_X () "veilleux" "vɛjˈø" 153
NPRS_X () "velaux" "vəlˈo" 172
NPRS_X () "vence" "vˈɑ̃s" 138
NPRS_X () "vendargues" "vɑ̃dˈaʁɡ" 165
NPRS_X () "vendenheim" "vɛndənˈajm" 161
NPRS_X () "vendin-le-vieil" "vɛndɛ̃ləvjˈɛj" 174
NPRS_X () "vendée" "vɑ̃dˈe" 119
NPRS_X () "vendee" "vɑ̃dˈe" 144
NPRS_X () "vendôme" "vɑ̃dˈom" 128
NPRS_X () "vendome" "vɑ̃dˈom" 153
NPRS_X () "venelles" "vənˈɛl" 173
NPRS_X () "veneux-les-sablons" "vənølɛsablˈɔ̃" 177
NPRS_X () "venezuela" "venezɥelˈa" 118
NPRS_X () "venice" "vənˈis" 140 :LOAN it
NPRS_X () "venise" "vənˈiz" 150
NPRS_X () "ventabren" "vɑ̃tabʁˈɛn" 173
NPRS_X () "veracruz" "vɛʁakʁˈyz" 152
NPRS_X () "verbier" "vɛʁbjˈe" 150
NPRS_X () "verdier" "vɛʁdjˈe" 156
NPRS_X () "verdun" "vɛʁdˈœ̃" 121
NPRS_X () "verduron" "vɛʁdyʁˈɔ̃" 172
NPRS_X () "verhaeghe" "vɛʁaˈɛɡ" 162
NPRS_X () "vermeil" "vɛʁmˈɛj" 159
NPRS_X () "vermelles" "vɛʁmˈɛl" 173
NPRS_X () "vermont" "vɛʁmˈɔ̃" 127 :LOAN en
NPRS_X () "vern-sur-seiche" "vaʁnsyʁsˈɛʃ" 172
NPRS_X () "vernaison" "vɛʁnɛzˈɔ̃" 172
NPRS_X () "vernayaz" "vɛʁnajˈa" 157
NPRS_X () "verneuil-en-halatte" "vɛʁnˈœj#ˈɛn#ʰalˈat" 179
NPRS_X () "verneuil-sur-avre" "vɛʁnœjsyʁˈavʁ" 174
NPRS_X () "verneuil-sur-seine" "vɛʁnˈœj#sˈyʁ#sˈɛn" 165
NPRS_X () "vernier" "vɛʁnjˈe" 151
NPRS_X () "vernon" "vɛʁnˈɔ̃" 131
NPRS_X () "vernouillet" "vaʁnujˈɛ" 157
NPRS_X () "verrières-le-buisson" "vɛʁjɛʁləbɥisˈɔ̃" 165
NPRS_X () "verrieres-le-buisson" "vɛʁjɛʁləbɥisˈɔ̃" 190
NPRS_X () "versace" "vɛʁsˈas" 135 :LOAN it
NPRS_X () "versailles" "vɛʁsˈaj" 110
NPRS_X () "versoix" "vɛʁswˈa" 154
NPRS_X () "vert-saint-denis" "vɛʁsɛ̃dənˈi" 172
NPRS_X () "vertou" "vɛʁtˈu" 156
NPRS_X () "verviers" "vɛʁvjˈe" 136
NPRS_X () "vesoul" "vəzˈul" 141
NPRS_X () "vevey" "vəvˈɛ" 145
NPRS_X () "vex" "vˈɛks" 157
NPRS_X () "veyras" "vɛʁˈa" 157
NPRS_X () "veyrier" "vɛʁjˈe" 155
NPRS_X () "vezin-le-coquet" "vezɛ̃ləkɔkˈɛ" 179
NPRS_X () "viarmes" "vjˈaʁm" 166
NPRS_X () "vias" "vjˈa" 154
NPRS_X () "vic-en-bigorre" "vikɑ̃biɡˈɔʁ" 177
NPRS_X () "vic-le-comte" "viklkˈɔ̃t" 178
NPRS_X () "vichy" "viʃˈi" 133
NPRS_X () "vicques" "vˈik" 157
NPRS_X () "victoire" "viktwˈaʁ" 146
NPRS_X () "victor" "viktˈɔʁ" 107
NPRS_X () "victoria" "viktɔʁjˈa" 122
NPRS_X () "vidal" "vidˈal" 126
NPRS_X () "vidauban" "vidobˈɑ̃" 156
NPRS_X () "vieille chapelle" "vjˈɛj ʃapˈɛl" 172
NPRS_X () "vieille ville" "vjˈɛj vˈil" 175
NPRS_X () "vienne" "vjˈɛn" 149
NPRS_X () "vierzon" "vjɛʁzˈɔ̃" 145
NPRS_X () "vietnam" "vjɛtnˈam" 116
NPRS_X () "vieux-condé" "vjøkɔ̃dˈe" 170
NPRS_X () "vieux-conde" "vjøkɔ̃dˈe" 195
NPRS_X () "vif" "vˈif" 158
NPRS_X () "vigneron" "viɲəʁˈɔ̃" 166
NPRS_X () "vigneux-de-bretagne" "viɲˈø#dˈɛ#bʁətˈaɲ" 177
NPRS_X () "vigneux-sur-seine" "viɲˈø#sˈyʁ#sˈɛn" 161
NPRS_X () "vihiers" "vijˈe" 170
NPRS_X () "viktor" "viktˈɔʁ" 121 :LOAN de
NPRS_X () "vila" "vilˈa" 143
NPRS_X () "vilain" "vilˈɛ̃" 157
NPRS_X () "villabé" "vilabˈe" 168
NPRS_X () "villabe" "vilabˈe" 193
NPRS_X () "villard-bonnot" "vilˈaʁ#bonˈo" 173
NPRS_X () "villard-de-lans" "vilˈaʁ#dˈɛ#lˈɑ̃" 179
NPRS_X () "villars" "vilˈaʁ" 133
NPRS_X () "villars-les-dombes" "vilˈaʁ#lˈɛ#dˈɔ̃b" 178
NPRS_X () "villars-sur-glâne" "vilˈaʁ#sˈyʁ#ɡlˈan" 155
NPRS_X () "villars-sur-glane" "vilˈaʁ#sˈyʁ#ɡlˈan" 180
NPRS_X () "villars-sur-ollon" "vilˈaʁ#sˈyʁ#olˈɔ̃" 156
NPRS_X () "villaz-saint-pierre" "vilˈa#sˈɛ̃#pjˈɛʁ" 157
NPRS_X () "ville-d'avray" "vildavʁˈɛ" 169
NPRS_X () "ville-la-grand" "vˈil#lˈa#ɡʁˈɑ̃" 174
NPRS_X () "ville-marie" "vˈil#maʁˈi" 147
NPRS_X () "villebon-sur-yvette" "vilbˈɔ̃#sˈyʁ#ivˈɛt" 170
NPRS_X () "villecresnes" "viləkʁˈɛn" 161
NPRS_X () "villefontaine" "viləfɔ̃tˈɛn" 157
NPRS_X () "villefranche-de-rouergue" "vilfʁɑ̃ʃdəʁuˈɛʁɡ" 167
NPRS_X () "villefranche-sur-mer" "vilfʁˈɑ̃ʃ#sˈyʁ#mˈɛʁ" 174
NPRS_X () "villefranche-sur-saône" "vilfʁɑ̃ʃsyʁsˈon" 158
NPRS_X () "villefranche-sur-saone" "vilfʁɑ̃ʃsyʁsˈon" 183
NPRS_X () "villejuif" "vilʒɥˈif" 138
NPRS_X () "villemandeur" "vilmɑ̃dˈœʁ" 175
NPRS_X () "villemoisson-sur-orge" "vilmwasɔ̃syʁˈɔʁʒ" 174
NPRS_X () "villemomble" "vilmˈɔ̃bl" 155
NPRS_X () "villemur-sur-tarn" "vilmyʁsyʁtˈaʁn" 176
NPRS_X () "villenave-d'ornon" "vilənˈav#dɔʁnˈɔ̃" 159
NPRS_X () "villeneuve" "vilnˈœv" 118
NPRS_X () "villeneuve-d'ascq" "vilnˈœv#dˈask" 152
NPRS_X () "villeneuve-la-garenne" "vilnœvlaɡaʁˈɛn" 162
NPRS_X () "villeneuve-le-roi" "vilnœvləʁwˈa" 165
NPRS_X () "villeneuve-loubet" "vilnœvlubˈɛ" 167
NPRS_X () "villeneuve-lès-avignon" "vilnœvlɛaviɲˈɔ̃" 167
NPRS_X () "villeneuve-les-avignon" "vilnœvlɛaviɲˈɔ̃" 192
NPRS_X () "villeneuve-lès-maguelone" "vilnˈœv#lˈɛ#maɡəlˈɔn" 172
NPRS_X () "villeneuve-les-maguelone" "vilnˈœv#lˈɛ#maɡəlˈɔn" 197
NPRS_X () "villeneuve-saint-georges" "vilnœvsɛ̃ʒˈɔʁʒ" 159
NPRS_X () "villeneuve-sur-lot" "vilnœvsyʁlˈɔt" 161
NPRS_X () "villeneuve-sur-yonne" "vilnˈœv#sˈyʁ#jˈon" 176
NPRS_X () "villeneuve-tolosane" "vilnœvtɔlɔzˈan" 171
NPRS_X () "villennes-sur-seine" "vilɛsyʁsˈɛn" 177
NPRS_X () "villeparisis" "vilpaʁizˈis" 155
NPRS_X () "villepinte" "vilpˈɛ̃t" 142
NPRS_X () "villepreux" "vilpʁˈø" 156
NPRS_X () "villerest" "vilʁˈɛ" 169
NPRS_X () "villers-cotterêts" "vilɛʁkɔtʁˈɛ" 170
NPRS_X () "villers-cotterets" "vilɛʁkɔtʁˈɛ" 195
NPRS_X () "villers-le-lac" "vilɛʁləlˈak" 179
NPRS_X () "villers-lès-nancy" "vilɛʁlɛnɑ̃sˈi" 166
NPRS_X () "villers-les-nancy" "vilɛʁlɛnɑ̃sˈi" 191
NPRS_X () "villers-saint-paul" "vilˈe#sˈɛ̃#pˈɔl" 175
NPRS_X () "villerupt" "vilɛʁˈypt" 166
NPRS_X () "villetaneuse" "vilɛtanˈøz" 153
NPRS_X () "villeurbanne" "vilœʁbˈan" 129
NPRS_X () "villiers-le-bel" "viljeləbˈɛl" 160
NPRS_X () "villiers-sur-marne" "viljesyʁmˈaʁn" 159
NPRS_X () "vilnius" "vilnjˈys" 141
NPRS_X () "vimy" "vimˈi" 149
NPRS_X () "vincennes" "vɛ̃sˈɛn" 124
NPRS_X () "vincent" "vɛ̃sˈɑ̃" 101
NPRS_X () "vincenzo" "vɛ̃sɑ̃zˈo" 130 :LOAN it
NPRS_X () "vinciane" "vɛ̃sjˈan" 164
NPRS_X () "vineuil" "vinˈœj" 165
NPRS_X () "violette" "vjɔlˈɛt" 142
NPRS_X () "vionnaz" "vjonˈa" 157
NPRS_X () "vire" "vˈiʁ" 161
NPRS_X () "virgil" "viʁʒˈil" 138
NPRS_X () "virginia" "viʁʒinjˈa" 124 :LOAN en
NPRS_X () "virginie" "viʁʒinˈi" 147
NPRS_X () "viriat" "viʁjˈa" 174
NPRS_X () "viroflay" "viʁɔflˈɛ" 157
NPRS_X () "viry-châtillon" "viʁˈi#ʃatijˈɔ̃" 159
NPRS_X () "viry-chatillon" "viʁˈi#ʃatijˈɔ̃" 184
NPRS_X () "vito" "vitˈo" 130 :LOAN it
NPRS_X () "vitrolles" "vitʁˈɔl" 143
NPRS_X () "vitry-en-artois" "vitʁˈi#ˈɛn#aʁtwˈa" 178
NPRS_X () "vitry-le-françois" "vitʁiləfʁɑ̃swˈa" 165
NPRS_X () "vitry-le-francois" "vitʁiləfʁɑ̃swˈa" 190
NPRS_X () "vitry-sur-seine" "vitʁisyʁsˈɛn" 149
NPRS_X () "vitré" "vitʁˈe" 165
NPRS_X () "vitre" "vitʁˈe" 190
NPRS_X () "vittel" "vitˈɛl" 149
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
NPRS_X () "voisins-le-bretonneux" "vwazɛ̃ləbʁətɔnˈø" 167
NPRS_X () "volgograd" "vɔlɡoɡʁˈad" 149
NPRS_X () "volker" "vɔlkˈɛʁ" 140 :LOAN de
NPRS_X () "voltaire" "vɔltˈɛʁ" 126
NPRS_X () "volvic" "vɔlvˈik" 151
NPRS_X () "vonlanthen" "vɔ̃lɑ̃tˈɛn" 173
NPRS_X () "voreppe" "vɔʁˈɛp" 161
NPRS_X () "vosges" "vˈoʒ" 120
NPRS_X () "vouneuil-sous-biard" "vunœjsubjˈaʁ" 179
NPRS_X () "vouvry" "vuvʁˈi" 156
NPRS_X () "vouziers" "vuzjˈe" 156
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
NPRS_X () "vétraz-monthoux" "vetʁˈa#mɔ̃tˈu" 175
NPRS_X () "vetraz-monthoux" "vetʁˈa#mɔ̃tˈu" 200
NPRS_X () "vétroz" "vetʁˈo" 156
NPRS_X () "vetroz" "vetʁˈo" 181
NPRS_X () "vézina" "vezinˈa" 151
NPRS_X () "vezina" "vezinˈa" 176
NPRS_X () "wagner" "ʰvaɡnˈɛʁ" 152
NPRS_X () "wakefield" "ʰwɛkfˈild" 136 :LOAN en
NPRS_X () "walid" "ʰwalˈid" 137
NPRS_X () "wallers" "ʰwalˈe" 170
NPRS_X () "wallis" "ʰwalˈi" 134 :LOAN de
NPRS_X () "wallonie" "ʰwalɔnˈi" 122
NPRS_X () "walmart" "ʰwalmˈaʁ" 133 :LOAN en
NPRS_X () "walsh" "ʰwˈalʃ" 128 :LOAN en
NPRS_X () "walters" "ʰwaltˈɛʁ" 138 :LOAN en
NPRS_X () "walton" "ʰwɔltˈɔ̃" 140 :LOAN en
NPRS_X () "wambrechies" "ʰwɑ̃bʁəʃˈi" 169
NPRS_X () "wang" "ʰwˈɑ̃ɡ" 122 :LOAN en
NPRS_X () "warnier" "ʰwaʁnjˈe" 162
NPRS_X () "warwick" "ʰwaʁwˈik" 135 :LOAN en
NPRS_X () "washington" "ʰwaʃiŋtˈɔn" 99 :LOAN en
NPRS_X () "wasquehal" "ʰwaskeˈal" 152
NPRS_X () "wasselonne" "ʰwasəlˈɔn" 169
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
NPRS_X () "wendy" "ʰwɛndˈi" 129
NPRS_X () "wervicq-sud" "ʰvɛʁvˈik#sˈyd" 179
NPRS_X () "wessex" "ʰvɛsˈɛks" 148
NPRS_X () "westminster" "ʰwɛstmɛ̃stˈe" 130 :LOAN en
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
NPRS_X () "willis" "ʰwillˈis" 129 :LOAN en
NPRS_X () "willy" "ʰwilˈi" 125
NPRS_X () "wilmet" "ʰwilmˈɛ" 169
NPRS_X () "wilmotte" "ʰwilmˈɔt" 157
NPRS_X () "wilson" "ʰwilsˈɔn" 111 :LOAN en
NPRS_X () "wimbledon" "wɛ̃blədˈɔ̃" 124 :LOAN en
NPRS_X () "wimereux" "ʰwiməʁˈø" 158
NPRS_X () "wimille" "ʰwimˈij" 166
NPRS_X () "windsor" "wɛ̃dsˈɔʁ" 126 :LOAN en
NPRS_X () "wingles" "ʰvˈɛ̃ɡl" 171
NPRS_X () "wintzenheim" "ʰwintzenˈɛ̃" 170
NPRS_X () "wissembourg" "ʰvisɑ̃bˈuʁ" 150
NPRS_X () "wissous" "ʰvisˈu" 156
NPRS_X () "witry-lès-reims" "ʰwitʁilɛʁˈɛm" 178
NPRS_X () "witry-les-reims" "ʰwitʁilɛʁˈɛm" 203
NPRS_X () "woippy" "ʰwɔipˈi" 159
NPRS_X () "wolfisheim" "ʰvɔlfisˈajm" 179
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
NPRS_X () "yanis" "ʰjanˈis" 148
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
NPRS_X () "yffiniac" "ifinjˈak" 173
NPRS_X () "yilmaz" "ʰjilmˈa" 159
NPRS_X () "yoann" "ʰjoˈan" 134
NPRS_X () "yohan" "ʰjɔˈɑ̃" 138
NPRS_X () "yokohama" "jokoamˈa" 144
NPRS_X () "yolande" "ʰjɔlˈɑ̃d" 142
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
NPRS_X () "yvetot" "ivətˈo" 151
NPRS_X () "yvette" "ivˈɛt" 134
NPRS_X () "yvon" "ivˈɔ̃" 128
NPRS_X () "yvonand" "ivonˈɑ̃" 157
NPRS_X () "yvonne" "ivˈɔn" 132
NPRS_X () "yzeure" "izˈœʁ" 156
NPRS_X () "zacharie" "zaʃaʁˈi" 138
NPRS_X () "zagreb" "zaɡʁˈɛb" 137
NPRS_X () "zakaria" "zakaʁjˈa" 148
NPRS_X () "zambie" "zɑ̃bˈi" 132
NPRS_X () "zara" "zaʁˈa" 130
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
NPRS_X () "zoe" "zˈo" 133
NPRS_X () "zola" "zɔlˈa" 126
NPRS_X () "zoug" "zˈuɡ" 150
NPRS_X () "zoé" "zoˈe" 126
NPRS_X () "zoe" "zoˈe" 151
NPRS_X () "zurich" "zyʁˈik" 121
NPRS_X () "zélie" "zelˈi" 155
NPRS_X () "zelie" "zelˈi" 180
NPRS_X () "échirolles" "eʃiʁˈɔl" 157
NPRS_X () "echirolles" "eʃiʁˈɔl" 182
NPRS_X () "écommoy" "ekomwˈa" 178
NPRS_X () "ecommoy" "ekomwˈa" 203
NPRS_X () "écosse" "ekˈɔs" 150
NPRS_X () "ecosse" "ekˈɔs" 175
NPRS_X () "écouen" "ekwˈɑ̃" 165
NPRS_X () "ecouen" "ekwˈɑ̃" 190
NPRS_X () "écrouves" "ekʁˈuv" 179
NPRS_X () "ecrouves" "ekʁˈuv" 204
NPRS_X () "écully" "ekylˈi" 164
NPRS_X () "ecully" "ekylˈi" 189
NPRS_X () "édimbourg" "edɛ̃bˈuʁ" 137
NPRS_X () "edimbourg" "edɛ̃bˈuʁ" 162
NPRS_X () "édith" "edˈit" 132
NPRS_X () "edith" "edˈit" 157
NPRS_X () "édouard" "edwˈaʁ" 120
NPRS_X () "edouard" "edwˈaʁ" 145
NPRS_X () "égletons" "eɡlətˈɔ̃" 172
NPRS_X () "egletons" "eɡlətˈɔ̃" 197
NPRS_X () "égly" "eɡlˈi" 177
NPRS_X () "egly" "eɡlˈi" 202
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
NPRS_X () "élodie" "elɔdˈi" 139
NPRS_X () "elodie" "elɔdˈi" 164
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
NPRS_X () "épernon" "epɛʁnˈɔ̃" 155
NPRS_X () "epernon" "epɛʁnˈɔ̃" 180
NPRS_X () "épinal" "epinˈal" 142
NPRS_X () "epinal" "epinˈal" 167
NPRS_X () "épinay-sous-sénart" "epinˈɛ#sˈu#senˈaʁ" 168
NPRS_X () "epinay-sous-senart" "epinˈɛ#sˈu#senˈaʁ" 193
NPRS_X () "épinay-sur-orge" "epinɛsyʁˈɔʁʒ" 171
NPRS_X () "epinay-sur-orge" "epinɛsyʁˈɔʁʒ" 196
NPRS_X () "épinay-sur-seine" "epinɛsyʁsˈɛn" 155
NPRS_X () "epinay-sur-seine" "epinɛsyʁsˈɛn" 180
NPRS_X () "épône" "epˈon" 174
NPRS_X () "epone" "epˈon" 199
NPRS_X () "équateur" "ekwatˈœʁ" 173
NPRS_X () "equateur" "ekwatˈœʁ" 198
NPRS_X () "équeurdreville-hainneville" "ekœdʁəvilainvˈil" 164
NPRS_X () "equeurdreville-hainneville" "ekœdʁəvilainvˈil" 189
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
NPRS_X () "étoile-sur-rhône" "etwˈal#sˈyʁ#ʁˈon" 179
NPRS_X () "etoile-sur-rhone" "etwˈal#sˈyʁ#ʁˈon" 204
NPRS_X () "étréchy" "etʁeʃˈi" 175
NPRS_X () "etrechy" "etʁeʃˈi" 200
NPRS_X () "évian" "evjˈɑ̃" 148
NPRS_X () "evian" "evjˈɑ̃" 173
NPRS_X () "évian-les-bains" "evjɑ̃lebˈɛ̃" 172
NPRS_X () "evian-les-bains" "evjɑ̃lebˈɛ̃" 197
NPRS_X () "évin-malmaison" "evˈɛ̃#malmɛzˈɔ̃" 178
NPRS_X () "evin-malmaison" "evˈɛ̃#malmɛzˈɔ̃" 203
NPRS_X () "évreux" "evʁˈø" 142
NPRS_X () "evreux" "evʁˈø" 167
NPRS_X () "évron" "evʁˈɔ̃" 167
NPRS_X () "evron" "evʁˈɔ̃" 192
NPRS_X () "évry" "evʁˈi" 144
NPRS_X () "evry" "evʁˈi" 169
NPRS_X () "ézanville" "ezɑ̃vˈil" 171
NPRS_X () "ezanville" "ezɑ̃vˈil" 196
