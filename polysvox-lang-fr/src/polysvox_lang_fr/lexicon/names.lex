# Names of people, places and companies; a foreign one that is frequent here is a loan.
# By polysvox-inclusion-pairs/recipes/names.py, from Faker (MIT), GeoNames (CC BY 4.0), Lefff
# (LGPL-LR), misaki (Apache-2.0), model-written lists and the frequencies of wordfreq (CC BY-SA 4.0).
# Generated: change the recipe, not this file.

NPRS_X () "aaron" "aaʁˈɔ̃" 120
NPRS_X () "abbeville" "abbəvˈij" 136
NPRS_X () "abby" "abbˈi" 137
NPRS_X () "abdallah" "abdalˈa" 130
NPRS_X () "abdel" "abdˈɛl" 127
NPRS_X () "abdelkader" "abdəlkadˈe" 137
NPRS_X () "abdellah" "abdɛlˈa" 151
NPRS_X () "abdul" "abdˈyl" 130 :LOAN en
NPRS_X () "abe" "ˈab" 128
NPRS_X () "aberdeen" "abɛʁdˈɛ̃" 137 :LOAN en
NPRS_X () "abidjan" "abidʒˈɑ̃" 123
NPRS_X () "abner" "abnˈe" 150
NPRS_X () "abrassart" "abʁasˈaʁ" 173
NPRS_X () "acapulco" "akapylkˈo" 143
NPRS_X () "accenture" "aksɑ̃tˈyʁ" 151
NPRS_X () "achicourt" "aʃikˈuʁ" 173
NPRS_X () "achille" "aʃˈij" 124
NPRS_X () "achères" "aʃˈɛʁ" 155
NPRS_X () "adams" "adˈɑ̃" 117 :LOAN en
NPRS_X () "addison" "addizˈɔ̃" 136 :LOAN en
NPRS_X () "adeline" "adəlˈin" 134
NPRS_X () "adem" "adˈɛm" 153
NPRS_X () "aden" "adˈɛ̃" 139
NPRS_X () "adi" "adˈi" 142
NPRS_X () "adidas" "adidˈa" 118 :LOAN de
NPRS_X () "adil" "adˈil" 139
NPRS_X () "adolf" "adˈɔlf" 127 :LOAN de
NPRS_X () "adolphe" "adˈɔlf" 128
NPRS_X () "adour" "adˈuʁ" 139
NPRS_X () "adrian" "adʁjˈɑ̃" 124
NPRS_X () "adriana" "adʁjanˈa" 135
NPRS_X () "adriano" "adʁjanˈo" 135 :LOAN it
NPRS_X () "adrien" "adʁjˈɛ̃" 119
NPRS_X () "adrienne" "adʁjˈɛn" 140
NPRS_X () "adèle" "adˈɛl" 124
NPRS_X () "adélaïde" "adelaˈid" 137
NPRS_X () "aebi" "aəbˈi" 173
NPRS_X () "aeby" "əbˈi" 173
NPRS_X () "aerts" "ˈɛʁ" 161
NPRS_X () "afghanistan" "afɡanistˈɑ̃" 115
NPRS_X () "afrique" "afʁˈik" 92
NPRS_X () "agadir" "aɡadˈiʁ" 137
NPRS_X () "agamemnon" "aɡamɑ̃nˈɔ̃" 142
NPRS_X () "agathe" "aɡˈat" 158
NPRS_X () "agde" "ˈaɡd" 135
NPRS_X () "agen" "aʒˈɛ̃" 129
NPRS_X () "agnès" "aɲˈɛ" 119
NPRS_X () "ahmed" "amˈɛ" 119
NPRS_X () "ahmet" "amˈɛ" 145
NPRS_X () "ahuntsic-cartierville" "ayntsˈik#kaʁtjɛʁvˈij" 144
NPRS_X () "aidan" "ɛdˈɑ̃" 141 :LOAN en
NPRS_X () "aiden" "ɛdˈɛ̃" 144
NPRS_X () "aigle" "ˈɛɡl" 155
NPRS_X () "aignan" "ɛɲˈɑ̃" 128
NPRS_X () "aimé" "emˈe" 152
NPRS_X () "aimée" "emˈe" 154
NPRS_X () "airbnb" "ˈɛʁbb" 125 :LOAN en
NPRS_X () "airbus" "ɛʁbˈys" 150
NPRS_X () "aire-la-ville" "ˈɛʁ#lˈa#vˈil" 157
NPRS_X () "aire-sur-la-lys" "ˈɛʁ#sˈyʁ#lˈa#lˈis" 170
NPRS_X () "aisne" "ˈɛzn" 127
NPRS_X () "aix" "ˈɛ" 112
NPRS_X () "aix-en-provence" "ˈɛ#ˈɑ̃#pʁovˈɑ̃s" 143
NPRS_X () "aix-les-bains" "ˈɛ#lˈɛ#bˈɛ̃" 160
NPRS_X () "ajaccio" "aʒaksjˈo" 123
NPRS_X () "ajoie" "aʒwˈa" 150
NPRS_X () "aki" "akˈi" 145
NPRS_X () "akira" "akiʁˈa" 135
NPRS_X () "aku" "akˈy" 153
NPRS_X () "aladdin" "aladdˈɛ̃" 142
NPRS_X () "alain" "alˈɛ̃" 131
NPRS_X () "alamo" "alamˈo" 145
NPRS_X () "alan" "alˈɑ̃" 135
NPRS_X () "alana" "alanˈa" 152
NPRS_X () "alaric" "alaʁˈik" 140
NPRS_X () "alaska" "alaskˈa" 122 :LOAN en
NPRS_X () "albanie" "albanˈi" 127
NPRS_X () "albany" "albanˈi" 137 :LOAN en
NPRS_X () "alber" "albˈe" 173
NPRS_X () "albert" "albˈɛʁ" 136
NPRS_X () "alberta" "albɛʁtˈa" 117
NPRS_X () "alberte" "albˈɛʁt" 173
NPRS_X () "alberto" "albɛʁtˈo" 122 :LOAN it
NPRS_X () "albertville" "albɛʁtvˈij" 141
NPRS_X () "albi" "albˈi" 154
NPRS_X () "albion" "albjˈɔ̃" 134
NPRS_X () "albuquerque" "albykˈɛʁk" 136 :LOAN en
NPRS_X () "alcatel" "alkatˈɛl" 136
NPRS_X () "aldo" "aldˈo" 132 :LOAN it
NPRS_X () "alençon" "alɑ̃sˈɔ̃" 132
NPRS_X () "alessandra" "alɛsɑ̃dʁˈa" 141 :LOAN it
NPRS_X () "alex" "alˈɛks" 107
NPRS_X () "alexa" "alɛksˈa" 131 :LOAN de
NPRS_X () "alexander" "alɛksɑ̃dˈe" 115 :LOAN de
NPRS_X () "alexandra" "alɛksɑ̃dʁˈa" 149
NPRS_X () "alexandre" "alɛksˈɑ̃dʁ" 103
NPRS_X () "alexandrie" "alɛksɑ̃dʁˈi" 123
NPRS_X () "alexia" "alɛksjˈa" 169
NPRS_X () "alexis" "alɛksˈi" 114
NPRS_X () "alfonso" "alfɔ̃sˈo" 133 :LOAN it
NPRS_X () "alfortville" "alfɔʁtvˈij" 148
NPRS_X () "alfred" "ˈalfʁ" 117
NPRS_X () "alfredo" "alfʁədˈo" 131 :LOAN it
NPRS_X () "algarve" "alɡˈaʁv" 146
NPRS_X () "alger" "alʒˈe" 112
NPRS_X () "algérie" "alʒeʁˈi" 99
NPRS_X () "ali" "alˈi" 131
NPRS_X () "alicante" "alikˈɑ̃t" 142
NPRS_X () "alice" "alˈis" 111
NPRS_X () "alicia" "alisjˈa" 126
NPRS_X () "aline" "alˈin" 133
NPRS_X () "alison" "alizˈɔ̃" 128
NPRS_X () "alisson" "alisˈɔ̃" 161
NPRS_X () "alistair" "alistˈɛʁ" 144
NPRS_X () "alix" "alˈiks" 132
NPRS_X () "alizée" "alizˈe" 143
NPRS_X () "allah" "alˈa" 117
NPRS_X () "allain" "alˈɛ̃" 144
NPRS_X () "allan" "alˈɑ̃" 128
NPRS_X () "allard" "alˈaʁ" 135
NPRS_X () "allauch" "alˈoʃ" 157
NPRS_X () "alle" "ˈal" 132
NPRS_X () "allemagne" "aləmˈaɲ" 156
NPRS_X () "allison" "alizˈɔ̃" 126 :LOAN en
NPRS_X () "allonnes" "alˈɔn" 152
NPRS_X () "alonso" "alɔ̃sˈo" 128
NPRS_X () "alonzo" "alɔ̃zˈo" 140
NPRS_X () "alpes" "ˈalp" 143
NPRS_X () "alphonse" "alfˈɔ̃s" 122
NPRS_X () "alsace" "alsˈas" 109
NPRS_X () "alstom" "alstˈɔm" 126
NPRS_X () "alva" "alvˈa" 153
NPRS_X () "alvaro" "alvaʁˈo" 137
NPRS_X () "alves" "ˈalv" 136
NPRS_X () "alyssa" "alisˈa" 142
NPRS_X () "alès" "alˈɛ" 156
NPRS_X () "amadeus" "amadˈø" 139 :LOAN de
NPRS_X () "amal" "amˈal" 140
NPRS_X () "amanda" "amɑ̃dˈa" 121 :LOAN en
NPRS_X () "amandine" "amɑ̃dˈin" 164
NPRS_X () "amaury" "amoʁˈi" 135
NPRS_X () "amazonie" "amazonˈi" 130
NPRS_X () "ambarès-et-lagrave" "ɑ̃baʁˈɛ#ˈɛ#laɡʁˈav" 168
NPRS_X () "ambert" "ɑ̃bˈɛʁ" 150
NPRS_X () "amboise" "ɑ̃bwˈaz" 137
NPRS_X () "ambre" "ˈɑ̃bʁ" 158
NPRS_X () "ambroise" "ɑ̃bʁwˈaz" 128
NPRS_X () "ambrose" "ɑ̃bʁˈoz" 139
NPRS_X () "ambérieu-en-bugey" "ɑ̃beʁjˈø#ˈɑ̃#byʒˈi" 168
NPRS_X () "amelia" "aməljˈa" 133 :LOAN en
NPRS_X () "amiens" "amjˈɛ̃" 116
NPRS_X () "amilly" "amilˈi" 157
NPRS_X () "amina" "aminˈa" 139
NPRS_X () "amine" "amˈin" 164
NPRS_X () "amir" "amˈiʁ" 158
NPRS_X () "amman" "ɑ̃mˈɑ̃" 140
NPRS_X () "amnéville" "amnevˈij" 153
NPRS_X () "amos" "amˈo" 131
NPRS_X () "amsterdam" "amstɛʁdˈam" 115
NPRS_X () "amy" "amˈi" 116 :LOAN en
NPRS_X () "amédée" "amedˈe" 136
NPRS_X () "amélia" "ameljˈa" 149
NPRS_X () "amélie" "amelˈi" 121
NPRS_X () "amérique" "ameʁˈik" 150
NPRS_X () "amériques" "ameʁˈik" 128
NPRS_X () "ana" "anˈa" 173
NPRS_X () "anaheim" "anaˈɛ" 136 :LOAN en
NPRS_X () "anakin" "anakˈɛ̃" 141
NPRS_X () "anas" "anˈa" 158
NPRS_X () "anastasia" "anastazjˈa" 137
NPRS_X () "anastasie" "anastazˈi" 155
NPRS_X () "anatole" "anatˈɔl" 135
NPRS_X () "anatoly" "anatolˈi" 155
NPRS_X () "anaëlle" "anˈɛl" 164
NPRS_X () "anaïs" "anaˈi" 130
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
NPRS_X () "andrew" "ˈɑ̃dʁ" 111 :LOAN en
NPRS_X () "andrews" "ˈɑ̃dʁ" 130 :LOAN en
NPRS_X () "andreï" "ɑ̃dʁˈi" 137
NPRS_X () "andré" "ɑ̃dʁˈe" 101
NPRS_X () "andréa" "ɑ̃dʁeˈa" 138
NPRS_X () "andrée" "ɑ̃dʁˈe" 132
NPRS_X () "andrés" "ɑ̃dʁˈe" 139
NPRS_X () "andrésy" "ɑ̃dʁezˈi" 164
NPRS_X () "andrézieux-bouthéon" "ɑ̃dʁezjˈø#buteˈɔ̃" 171
NPRS_X () "andy" "ɑ̃dˈi" 115
NPRS_X () "angela" "ɑ̃ʒəlˈa" 117
NPRS_X () "angelina" "ɑ̃ʒəlinˈa" 129
NPRS_X () "angers" "ɑ̃ʒˈe" 142
NPRS_X () "angkor" "ɑ̃ɡkˈɔʁ" 142
NPRS_X () "anglet" "ɑ̃ɡlˈɛ" 156
NPRS_X () "angleterre" "ɑ̃ɡlətˈɛʁ" 150
NPRS_X () "angola" "ɑ̃ɡolˈa" 157
NPRS_X () "angoulême" "ɑ̃ɡulˈɛm" 126
NPRS_X () "anguilla" "ɑ̃ɡijˈa" 168
NPRS_X () "angus" "ɑ̃ɡˈys" 132
NPRS_X () "angèle" "ɑ̃ʒˈɛl" 134
NPRS_X () "angélique" "ɑ̃ʒelˈik" 158
NPRS_X () "aniche" "anˈiʃ" 164
NPRS_X () "anissa" "anisˈa" 152
NPRS_X () "anita" "anitˈa" 132
NPRS_X () "anières" "anjˈɛʁ" 156
NPRS_X () "anjou" "ɑ̃ʒˈu" 122
NPRS_X () "ankara" "ɑ̃kaʁˈa" 150
NPRS_X () "ann" "ˈan" 137
NPRS_X () "anna" "anˈa" 130
NPRS_X () "annaba" "anabˈa" 139
NPRS_X () "annabel" "anabˈɛl" 147
NPRS_X () "annabelle" "anabˈɛl" 137
NPRS_X () "annalise" "analˈiz" 156
NPRS_X () "anne" "ˈan" 102
NPRS_X () "annecy" "anəsˈi" 123
NPRS_X () "annecy-le-vieux" "anəsˈi#lˈɛ#vjˈø" 163
NPRS_X () "annemasse" "anəmˈas" 142
NPRS_X () "annette" "anˈɛt" 151
NPRS_X () "annick" "anˈik" 134
NPRS_X () "annie" "anˈi" 116
NPRS_X () "anniviers" "anivjˈe" 150
NPRS_X () "annoeullin" "anoœlˈɛ̃" 170
NPRS_X () "annonay" "anonˈi" 145
NPRS_X () "anny" "anˈi" 153
NPRS_X () "anouk" "anˈuk" 144
NPRS_X () "ansel" "ɑ̃sˈɛl" 149
NPRS_X () "anselme" "ɑ̃sˈɛlm" 138
NPRS_X () "anson" "ɑ̃sˈɔ̃" 148
NPRS_X () "antananarivo" "ɑ̃tananaʁivˈo" 141
NPRS_X () "antarctique" "ɑ̃taʁktˈik" 173
NPRS_X () "anthony" "ɑ̃tonˈi" 113
NPRS_X () "antibes" "ɑ̃tˈib" 127
NPRS_X () "antigone" "ɑ̃tiɡˈon" 138
NPRS_X () "antigua" "ɑ̃tiɡˈa" 144
NPRS_X () "antilles" "ɑ̃tˈij" 120
NPRS_X () "antoine" "ɑ̃twˈan" 104
NPRS_X () "antoinette" "ɑ̃twanˈɛt" 127
NPRS_X () "antoni" "ɑ̃tonˈi" 149
NPRS_X () "antonia" "ɑ̃tonjˈa" 136 :LOAN de
NPRS_X () "antonin" "ɑ̃tonˈɛ̃" 158
NPRS_X () "antonio" "ɑ̃tonjˈo" 112 :LOAN it
NPRS_X () "antony" "ɑ̃tonˈi" 136
NPRS_X () "anvers" "ɑ̃vˈɛʁ" 118
NPRS_X () "anwar" "anˈaʁ" 146
NPRS_X () "anzin" "ɑ̃zˈɛ̃" 153
NPRS_X () "aoste" "aˈɔst" 143
NPRS_X () "apollinaire" "apolinˈɛʁ" 134
NPRS_X () "apolline" "apolˈin" 173
NPRS_X () "apples" "ˈapl" 157
NPRS_X () "apt" "ˈap" 152
NPRS_X () "aquarius" "akwaʁjˈy" 145
NPRS_X () "aquitaine" "akitˈɛn" 118
NPRS_X () "arabella" "aʁabɛlˈa" 155
NPRS_X () "arabie" "aʁabˈi" 111
NPRS_X () "aragon" "aʁaɡˈɔ̃" 126
NPRS_X () "arcachon" "aʁkaʃˈɔ̃" 134
NPRS_X () "arcadia" "aʁkadjˈa" 146
NPRS_X () "archambault" "aʁʃɑ̃bˈol" 139
NPRS_X () "archibald" "aʁʃibˈal" 140
NPRS_X () "arctic" "aʁktˈik" 135 :LOAN en
NPRS_X () "arcueil" "aʁkɥˈɛj" 146
NPRS_X () "arden" "aʁdˈɛ̃" 143
NPRS_X () "ardennes" "aʁdˈɛn" 125
NPRS_X () "ardon" "aʁdˈɔ̃" 157
NPRS_X () "ardèche" "aʁdˈɛʃ" 125
NPRS_X () "aretha" "aʁətˈa" 148
NPRS_X () "argeles" "aʁʒˈɛl" 165
NPRS_X () "argelès" "aʁʒəlˈɛ" 143
NPRS_X () "argens" "aʁʒˈɑ̃" 143
NPRS_X () "argentan" "aʁʒɑ̃tˈɑ̃" 148
NPRS_X () "argenteuil" "aʁʒɑ̃tˈœj" 132
NPRS_X () "argentine" "aʁʒɑ̃tˈin" 157
NPRS_X () "argos" "aʁɡˈo" 139
NPRS_X () "argovie" "aʁɡovˈi" 150
NPRS_X () "ariane" "aʁjˈan" 153
NPRS_X () "arielle" "aʁjˈɛl" 145
NPRS_X () "aristide" "aʁistˈid" 134
NPRS_X () "aristote" "aʁistˈɔt" 125
NPRS_X () "ariège" "aʁjˈɛʒ" 131
NPRS_X () "arkansas" "aʁkɑ̃sˈa" 135 :LOAN en
NPRS_X () "arles" "ˈaʁl" 123
NPRS_X () "arlette" "aʁlˈɛt" 138
NPRS_X () "arlington" "aʁlɛ̃ɡtˈɔ̃" 138 :LOAN en
NPRS_X () "armand" "aʁmˈɑ̃" 122
NPRS_X () "armando" "aʁmɑ̃dˈo" 139 :LOAN it
NPRS_X () "armani" "aʁmanˈi" 134 :LOAN it
NPRS_X () "armel" "aʁmˈɛl" 144
NPRS_X () "armentières" "aʁmɑ̃sjˈɛʁ" 146
NPRS_X () "armstrong" "aʁmstʁˈɔ̃" 123 :LOAN en
NPRS_X () "arménie" "aʁmenˈi" 125
NPRS_X () "arn" "aʁˈɛ̃" 137
NPRS_X () "arnaud" "aʁnˈo" 113
NPRS_X () "arnaude" "aʁnˈod" 173
NPRS_X () "arnhem" "aʁnˈɛm" 151
NPRS_X () "arno" "aʁnˈo" 136 :LOAN de
NPRS_X () "arnold" "aʁnˈɔl" 121 :LOAN de
NPRS_X () "arnould" "aʁnˈul" 144
NPRS_X () "arnouville" "aʁnuvˈij" 161
NPRS_X () "arpajon" "aʁpaʒˈɔ̃" 151
NPRS_X () "arques" "ˈaʁk" 149
NPRS_X () "arras" "aʁˈa" 154
NPRS_X () "arsenault" "aʁsənˈol" 145
NPRS_X () "arsène" "aʁsˈɛn" 129
NPRS_X () "artagnan" "aʁtaɲˈɑ̃" 140
NPRS_X () "arthur" "aʁtˈyʁ" 109
NPRS_X () "artois" "aʁtwˈa" 128
NPRS_X () "artur" "aʁtˈyʁ" 136 :LOAN de
NPRS_X () "arturo" "aʁtyʁˈo" 131 :LOAN it
NPRS_X () "aruba" "aʁybˈa" 147
NPRS_X () "arve" "ˈaʁv" 150
NPRS_X () "arzier" "aʁzjˈe" 157
NPRS_X () "asgard" "asɡˈaʁ" 149
NPRS_X () "asher" "aʃˈe" 143
NPRS_X () "ashley" "aʃlˈi" 121 :LOAN en
NPRS_X () "ashton" "atˈɔ̃" 127 :LOAN en
NPRS_X () "asia" "asjˈa" 128 :LOAN en
NPRS_X () "asie" "azˈi" 103
NPRS_X () "asnières" "asnjˈɛʁ" 137
NPRS_X () "asnières-sur-seine" "asnjˈɛʁ#sˈyʁ#sˈɛn" 149
NPRS_X () "assas" "asˈa" 142
NPRS_X () "asselin" "asəlˈɛ̃" 144
NPRS_X () "assia" "asjˈa" 147
NPRS_X () "astana" "astanˈa" 140
NPRS_X () "aston" "astˈɔ̃" 128 :LOAN en
NPRS_X () "astrid" "astʁˈi" 130
NPRS_X () "astérix" "asteʁˈi" 125
NPRS_X () "ata" "atˈa" 141 :LOAN it
NPRS_X () "atalanta" "atalɑ̃tˈa" 140 :LOAN it
NPRS_X () "athena" "atənˈa" 143
NPRS_X () "athis-mons" "atˈi#mˈɔ̃s" 159
NPRS_X () "athènes" "atˈɛn" 116
NPRS_X () "atlanta" "atlɑ̃tˈa" 120 :LOAN en
NPRS_X () "atlantique" "atlɑ̃tˈik" 150
NPRS_X () "atlantis" "atlɑ̃tˈi" 133
NPRS_X () "attalens" "atˈal" 157
NPRS_X () "atticus" "atikˈys" 146
NPRS_X () "aubagne" "obˈaɲ" 138
NPRS_X () "aubenas" "obənˈa" 144
NPRS_X () "aubergenville" "obɛʁʒɑ̃vˈij" 161
NPRS_X () "aubert" "obˈɛʁ" 130
NPRS_X () "aubervilliers" "obɛʁviljˈe" 131
NPRS_X () "aubin" "obˈɛ̃" 129
NPRS_X () "aubière" "objˈɛʁ" 161
NPRS_X () "aubonne" "obˈɔn" 156
NPRS_X () "aubrac" "obʁˈak" 141
NPRS_X () "aubrey" "obʁˈi" 139 :LOAN en
NPRS_X () "aubry" "obʁˈi" 125
NPRS_X () "auby" "obˈi" 163
NPRS_X () "auch" "ˈoʃ" 139
NPRS_X () "auchan" "oʃˈɑ̃" 127
NPRS_X () "auchel" "oʃˈɛl" 165
NPRS_X () "aude" "ˈod" 120
NPRS_X () "audet" "odˈɛ" 150
NPRS_X () "audi" "odˈi" 118 :LOAN de
NPRS_X () "audincourt" "odɛ̃kˈuʁ" 156
NPRS_X () "audrey" "odʁˈi" 119
NPRS_X () "auger" "oʒˈe" 167
NPRS_X () "auguste" "oɡˈyst" 143
NPRS_X () "augustin" "oɡystˈɛ̃" 146
NPRS_X () "augustine" "oɡystˈin" 137 :LOAN en
NPRS_X () "aulas" "olˈa" 141
NPRS_X () "aulnay" "olnˈi" 132
NPRS_X () "aulnay-sous-bois" "olnˈi#sˈu#bwˈa" 149
NPRS_X () "aulnoy-lez-valenciennes" "olnoˈi#lˈe#valɑ̃sjˈɛn" 172
NPRS_X () "aulnoye-aymeries" "ˈolnwaj#aiməʁˈi" 171
NPRS_X () "aumale" "omˈal" 143
NPRS_X () "aumont" "omˈɔ̃" 142
NPRS_X () "auray" "oʁˈi" 142
NPRS_X () "aureilhan" "oʁɛˈɑ̃" 167
NPRS_X () "aurelius" "oʁəljˈy" 150
NPRS_X () "aurillac" "oʁijˈak" 136
NPRS_X () "auriol" "oʁjˈɔl" 146
NPRS_X () "aurore" "oʁˈɔʁ" 152
NPRS_X () "aurèle" "oʁˈɛl" 138
NPRS_X () "aurélie" "oʁelˈi" 123
NPRS_X () "aurélien" "oʁeljˈɛ̃" 130
NPRS_X () "auschwitz" "ozʃitˈe" 128
NPRS_X () "aussillon" "osijˈɔ̃" 173
NPRS_X () "austen" "ostˈɛ̃" 138 :LOAN en
NPRS_X () "austin" "ostˈɛ̃" 119 :LOAN en
NPRS_X () "australie" "ostʁalˈi" 106
NPRS_X () "auterive" "otəʁˈiv" 163
NPRS_X () "auteuil" "otˈœj" 131
NPRS_X () "autriche" "otʁˈiʃ" 108
NPRS_X () "autun" "otˈy" 135
NPRS_X () "auvergne" "ovˈɛʁɲ" 147
NPRS_X () "auvernier" "ovɛʁnjˈe" 157
NPRS_X () "auxerre" "oksˈɛʁ" 125
NPRS_X () "auxonne" "oksˈɔn" 151
NPRS_X () "avallon" "avalˈɔ̃" 144
NPRS_X () "avalon" "avalˈɔ̃" 142
NPRS_X () "avenches" "avˈɑ̃ʃ" 156
NPRS_X () "avery" "avəʁˈi" 132 :LOAN en
NPRS_X () "avesnes" "avˈɛsn" 145
NPRS_X () "aveyron" "aviʁˈɔ̃" 128
NPRS_X () "avignon" "aviɲˈɔ̃" 114
NPRS_X () "avion" "avjˈɔ̃" 154
NPRS_X () "avon" "avˈɔ̃" 138
NPRS_X () "avranches" "avʁˈɑ̃ʃ" 138
NPRS_X () "avrillé" "avʁijˈe" 162
NPRS_X () "avry-sur-matran" "avʁˈi#sˈyʁ#matʁˈɑ̃" 157
NPRS_X () "avully" "avylˈi" 157
NPRS_X () "axel" "aksˈɛl" 142
NPRS_X () "axelle" "aksˈɛl" 137
NPRS_X () "ay" "ˈi" 132
NPRS_X () "aya" "ajˈa" 166
NPRS_X () "ayent" "ˈaj" 156
NPRS_X () "aymeric" "aiməʁˈik" 135
NPRS_X () "ayn" "ˈaj" 150
NPRS_X () "ayoub" "ajˈub" 144
NPRS_X () "aytré" "itʁˈe" 166
NPRS_X () "azerbaïdjan" "azɛʁbaidʒˈɑ̃" 131
NPRS_X () "aznavour" "aznavˈuʁ" 135
NPRS_X () "azy" "azˈi" 142
NPRS_X () "aïcha" "aiʃˈa" 142
NPRS_X () "babey" "babˈi" 173
NPRS_X () "babylon" "babilˈɔ̃" 138 :LOAN en
NPRS_X () "badel" "badˈɛl" 164
NPRS_X () "bagdad" "baɡdˈa" 123
NPRS_X () "bagnes" "bˈaɲ" 155
NPRS_X () "bagneux" "baɲˈø" 145
NPRS_X () "bagnolet" "baɲolˈɛ" 141
NPRS_X () "bagnols-sur-cèze" "baɲˈɔl#sˈyʁ#sˈɛz" 164
NPRS_X () "bagnères-de-bigorre" "baɲˈɛʁ#dˈɛ#biɡˈɔʁ" 171
NPRS_X () "bah" "bˈa" 173
NPRS_X () "bahamas" "baamˈa" 129
NPRS_X () "bahia" "bajˈa" 135
NPRS_X () "bahon" "baˈɔ̃" 173
NPRS_X () "bahrain" "baʁˈɛ̃" 150
NPRS_X () "bahreïn" "baʁeˈi" 134
NPRS_X () "baille" "bˈaj" 169
NPRS_X () "bailleul" "bajˈœl" 143
NPRS_X () "bailly" "bajˈi" 131
NPRS_X () "baird" "bˈɛʁ" 137 :LOAN en
NPRS_X () "bakou" "bakˈu" 141
NPRS_X () "bakr" "bˈakʁ" 140
NPRS_X () "bala" "balˈa" 150
NPRS_X () "baldwin" "baldˈɛ̃" 130 :LOAN en
NPRS_X () "balkans" "balkˈɑ̃" 128
NPRS_X () "ballan-miré" "balˈɑ̃#miʁˈe" 173
NPRS_X () "ballancourt-sur-essonne" "balɑ̃kˈuʁ#sˈyʁ#ɛsˈɔn" 174
NPRS_X () "ballens" "bˈal" 157
NPRS_X () "balma" "balmˈa" 152
NPRS_X () "balmain" "balmˈɛ̃" 150
NPRS_X () "balmat" "balmˈa" 173
NPRS_X () "balotelli" "balotelˈi" 135 :LOAN it
NPRS_X () "balthasar" "baltazˈaʁ" 141 :LOAN de
NPRS_X () "baltimore" "baltimˈɔʁ" 121 :LOAN en
NPRS_X () "balzac" "balzˈak" 125
NPRS_X () "bamako" "bamakˈo" 127
NPRS_X () "bambi" "bɑ̃bˈi" 139
NPRS_X () "bandol" "bɑ̃dˈɔl" 172
NPRS_X () "bangalore" "bɑ̃ɡalˈɔʁ" 141 :LOAN en
NPRS_X () "bangkok" "bɑ̃ɡkˈɔk" 126
NPRS_X () "bangladesh" "bɑ̃ɡladˈɛs" 125
NPRS_X () "bangui" "bɑ̃ɡˈi" 135
NPRS_X () "baptiste" "batˈist" 143
NPRS_X () "bar-le-duc" "bˈaʁ#lˈɛ#dˈyk" 164
NPRS_X () "barack" "baʁˈak" 125
NPRS_X () "barak" "baʁˈak" 145
NPRS_X () "barbade" "baʁbˈad" 139
NPRS_X () "barbara" "baʁbaʁˈa" 137
NPRS_X () "barbe" "bˈaʁb" 148
NPRS_X () "barbey" "baʁbˈi" 145
NPRS_X () "barbier" "baʁbjˈe" 155
NPRS_X () "barbieux" "baʁbjˈø" 172
NPRS_X () "barbra" "baʁbʁˈa" 149
NPRS_X () "barcelona" "baʁsəlonˈa" 132 :LOAN en
NPRS_X () "barcelone" "baʁsəlˈɔn" 107
NPRS_X () "barclay" "baʁklˈi" 142
NPRS_X () "bardella" "baʁdɛlˈa" 150
NPRS_X () "bardot" "baʁdˈo" 150
NPRS_X () "barentin" "baʁɑ̃tˈɛ̃" 155
NPRS_X () "barillon" "baʁijˈɔ̃" 170
NPRS_X () "barlin" "baʁlˈɛ̃" 170
NPRS_X () "barlow" "baʁlˈo" 138 :LOAN en
NPRS_X () "barman" "baʁmˈan" 162
NPRS_X () "barnaby" "baʁnabˈi" 150
NPRS_X () "barnabé" "baʁnabˈe" 144
NPRS_X () "barnes" "bˈaʁn" 127 :LOAN en
NPRS_X () "barnier" "baʁnjˈe" 144
NPRS_X () "baron" "baʁˈɔ̃" 173
NPRS_X () "barre" "bˈaʁ" 173
NPRS_X () "barry" "baʁˈi" 139
NPRS_X () "barrymore" "baʁimˈɔʁ" 148
NPRS_X () "barth" "bˈaʁt" 134 :LOAN de
NPRS_X () "barthelemy" "baʁtɛləmˈi" 152
NPRS_X () "barthélémy" "baʁtelemˈi" 136
NPRS_X () "bartlett" "baʁtlˈɛt" 140 :LOAN en
NPRS_X () "bartoli" "baʁtolˈi" 138 :LOAN it
NPRS_X () "baruch" "baʁˈyʃ" 151
NPRS_X () "basile" "bazˈil" 131
NPRS_X () "basse-goulaine" "bˈas#ɡulˈɛn" 172
NPRS_X () "basse-nendaz" "bˈas#nɑ̃dˈaz" 156
NPRS_X () "bassecourt" "basəkˈuʁ" 156
NPRS_X () "bassens" "basˈɛ̃" 160
NPRS_X () "bastia" "bastjˈa" 118
NPRS_X () "bastien" "bastjˈɛ̃" 128
NPRS_X () "bastille" "bastˈij" 150
NPRS_X () "bastin" "bastˈɛ̃" 157
NPRS_X () "batavia" "batavjˈa" 147
NPRS_X () "bathurst" "batˈyʁ" 140
NPRS_X () "baudelaire" "bodəlˈɛʁ" 128
NPRS_X () "baudouin" "bodwˈɛ̃" 131
NPRS_X () "baudoux" "boduˈø" 163
NPRS_X () "baudry" "bodʁˈi" 143
NPRS_X () "bauduin" "bodɥˈɛ̃" 162
NPRS_X () "bauwens" "bˈo" 161
NPRS_X () "bavaud" "bavˈo" 173
NPRS_X () "bavière" "bavjˈɛʁ" 124
NPRS_X () "bavois" "bavwˈa" 157
NPRS_X () "baxter" "bakstˈe" 133 :LOAN en
NPRS_X () "bayeux" "bajˈø" 134
NPRS_X () "bayonne" "bajˈɔn" 122
NPRS_X () "bayrou" "baiʁˈu" 121
NPRS_X () "bazin" "bazˈɛ̃" 136
NPRS_X () "beatrice" "bɛatʁˈis" 138 :LOAN it
NPRS_X () "beatriz" "bɛatʁˈiz" 149
NPRS_X () "beaubourg" "bobˈuʁ" 144
NPRS_X () "beaucaire" "bokˈɛʁ" 140
NPRS_X () "beauce" "bˈos" 128
NPRS_X () "beauchamp" "boʃˈɑ̃" 137
NPRS_X () "beaudoin" "bodwˈɛ̃" 143
NPRS_X () "beaudry" "bodʁˈi" 149
NPRS_X () "beaufort" "bofˈɔʁ" 135
NPRS_X () "beaugency" "boʒɑ̃sˈi" 154
NPRS_X () "beaujean" "boʒˈɑ̃" 173
NPRS_X () "beaulieu" "boljˈø" 124
NPRS_X () "beaumont" "bomˈɔ̃" 124
NPRS_X () "beaumont-sur-oise" "bomˈɔ̃#sˈyʁ#wˈaz" 171
NPRS_X () "beaune" "bˈon" 160
NPRS_X () "beauregard" "boʁəɡˈaʁ" 135
NPRS_X () "beausoleil" "bozolˈɛj" 149
NPRS_X () "beauvais" "bovˈɛ" 154
NPRS_X () "beauvau" "bovˈo" 141
NPRS_X () "beauvoir" "bovwˈaʁ" 134
NPRS_X () "becker" "bɛkkˈe" 128 :LOAN de
NPRS_X () "beckham" "bɛkkˈam" 130 :LOAN en
NPRS_X () "becky" "bɛkkˈi" 135 :LOAN en
NPRS_X () "bedford" "bɛdfˈɔʁ" 135 :LOAN en
NPRS_X () "beethoven" "bɛɛtovˈɛ̃" 123 :LOAN de
NPRS_X () "begnins" "bɛɲˈɛ̃" 157
NPRS_X () "beguin" "bəɡˈɛ̃" 160
NPRS_X () "behren-lès-forbach" "beʁˈɛ̃#lˈɛ#fɔʁbˈaʃ" 170
NPRS_X () "beijing" "beiʒˈiŋ" 133 :LOAN en
NPRS_X () "bel-air" "bˈɛl#ˈɛʁ" 157
NPRS_X () "belfast" "bɛlfˈast" 134 :LOAN en
NPRS_X () "belfaux" "bɛlfˈo" 157
NPRS_X () "belfort" "bɛlfˈɔʁ" 153
NPRS_X () "belgique" "bɛlʒˈik" 142
NPRS_X () "belgium" "bɛlʒjˈɔm" 130 :LOAN en
NPRS_X () "belgrade" "bɛlɡʁˈad" 129
NPRS_X () "belize" "bəlˈiz" 145
NPRS_X () "belle de mai" "bˈɛl dˈɛ mˈɛ" 167
NPRS_X () "bellegarde" "bɛləɡˈaʁd" 142
NPRS_X () "bellegarde-sur-valserine" "bɛləɡˈaʁd#sˈyʁ#valsəʁˈin" 169
NPRS_X () "bellerive-sur-allier" "bɛləʁˈiv#sˈyʁ#aljˈe" 172
NPRS_X () "belleville" "bɛləvˈij" 131
NPRS_X () "bellevue" "bɛləvˈy" 156
NPRS_X () "belley" "belˈi" 145
NPRS_X () "belmondo" "bɛlmɔ̃dˈo" 139
NPRS_X () "belmont" "bɛlmˈɔ̃" 139 :LOAN en
NPRS_X () "belmont-sur-lausanne" "bɛlmˈɔ̃#sˈyʁ#lozˈan" 156
NPRS_X () "belsunce" "bɛlsyˈɑ̃s" 159
NPRS_X () "benard" "bənˈaʁ" 159
NPRS_X () "benelux" "bənɛlˈø" 139
NPRS_X () "benghazi" "bɑ̃ɡazˈi" 139 :LOAN en
NPRS_X () "benin" "bənˈɛ̃" 164
NPRS_X () "benito" "bənitˈo" 138 :LOAN it
NPRS_X () "benjamin" "bɛ̃ʒamˈɛ̃" 140
NPRS_X () "bennett" "benˈɛt" 123 :LOAN en
NPRS_X () "benoit" "bənwˈa" 149
NPRS_X () "benoît" "bənwˈa" 152
NPRS_X () "benson" "bɑ̃sˈɔ̃" 131 :LOAN en
NPRS_X () "benton" "bɑ̃tˈɔ̃" 139 :LOAN en
NPRS_X () "benzema" "bɛ̃zəmˈa" 125
NPRS_X () "beowulf" "beˈulf" 152
NPRS_X () "berberat" "bɛʁbəʁˈa" 173
NPRS_X () "berck" "bˈɛʁk" 143
NPRS_X () "berck-plage" "bˈɛʁk#plˈaʒ" 166
NPRS_X () "bercy" "bɛʁsˈi" 120
NPRS_X () "berger" "bɛʁʒˈe" 146
NPRS_X () "bergerac" "bɛʁʒəʁˈak" 133
NPRS_X () "bergeron" "bɛʁʒəʁˈɔ̃" 134
NPRS_X () "berkeley" "bɛʁkəlˈi" 128 :LOAN en
NPRS_X () "berlin" "bɛʁlˈɛ̃" 115
NPRS_X () "berlioz" "bɛʁlijˈe" 138
NPRS_X () "bermudes" "bɛʁmˈyd" 136
NPRS_X () "bernadette" "bɛʁnadˈɛt" 128
NPRS_X () "bernard" "bɛʁnˈaʁ" 100
NPRS_X () "bernardo" "bɛʁnaʁdˈo" 127 :LOAN it
NPRS_X () "bernat" "bɛʁnˈa" 151
NPRS_X () "bernay" "bɛʁnˈi" 147
NPRS_X () "berne" "bˈɛʁn" 149
NPRS_X () "bernex" "bɛʁnˈɛks" 155
NPRS_X () "bernie" "bɛʁnˈi" 126
NPRS_X () "bernier" "bɛʁnjˈe" 127
NPRS_X () "berolle" "bɛʁˈɔl" 157
NPRS_X () "berre-l'étang" "bˈɛʁ#letˈɑ̃" 167
NPRS_X () "berset" "bɛʁsˈɛ" 150
NPRS_X () "berthe" "bˈɛʁt" 166
NPRS_X () "berthelot" "bɛʁtəlˈo" 139
NPRS_X () "bertin" "bɛʁtˈɛ̃" 164
NPRS_X () "bertrand" "bɛʁtʁˈɑ̃" 140
NPRS_X () "besançon" "bɛsɑ̃sˈɔ̃" 120
NPRS_X () "besençon" "besɑ̃sˈɔ̃" 173
NPRS_X () "besnard" "bɛsnˈaʁ" 150
NPRS_X () "bessancourt" "besɑ̃kˈuʁ" 167
NPRS_X () "besse" "bˈɛs" 142
NPRS_X () "bessie" "besˈi" 148
NPRS_X () "besson" "besˈɔ̃" 157
NPRS_X () "bethesda" "bɛtɛsdˈa" 139 :LOAN en
NPRS_X () "bethoncourt" "bɛtɔ̃kˈuʁ" 174
NPRS_X () "betsy" "bɛtsˈi" 140 :LOAN en
NPRS_X () "betton" "bɛtˈɔ̃" 163
NPRS_X () "betty" "bɛtˈi" 125
NPRS_X () "beuchat" "bœʃˈa" 172
NPRS_X () "beuret" "bœʁˈɛ" 168
NPRS_X () "beurret" "bœʁˈɛ" 173
NPRS_X () "beuvrages" "bœvʁˈaʒ" 173
NPRS_X () "beuvry" "bœvʁˈi" 160
NPRS_X () "bevaix" "bəvˈɛ" 156
NPRS_X () "beverly" "bəvɛʁlˈi" 125 :LOAN en
NPRS_X () "bex" "bˈø" 152
NPRS_X () "beynes" "beˈin" 165
NPRS_X () "beyrouth" "beiʁˈut" 123
NPRS_X () "bezons" "bezˈɔ̃" 149
NPRS_X () "bezos" "bezˈo" 139 :LOAN en
NPRS_X () "bhoutan" "butˈɑ̃" 143
NPRS_X () "biarritz" "bjaʁitˈe" 127
NPRS_X () "biden" "bidˈɛ̃" 133 :LOAN en
NPRS_X () "bienne" "bjˈɛn" 150
NPRS_X () "biganos" "biɡanˈo" 159
NPRS_X () "bigot" "biɡˈo" 164
NPRS_X () "bihorel" "bioʁˈɛl" 169
NPRS_X () "bilal" "bilˈal" 168
NPRS_X () "bilbao" "bilbˈo" 134
NPRS_X () "billancourt" "bijɑ̃kˈuʁ" 134
NPRS_X () "billie" "bilˈi" 135
NPRS_X () "billy-montigny" "bilˈi#mɔ̃tiɲˈi" 172
NPRS_X () "billère" "bijˈɛʁ" 165
NPRS_X () "bilodeau" "bilodˈo" 150
NPRS_X () "binoche" "binˈɔʃ" 150
NPRS_X () "biot" "bjˈo" 172
NPRS_X () "birmanie" "biʁmanˈi" 128
NPRS_X () "birmingham" "biʁmɛ̃ɡˈam" 130 :LOAN en
NPRS_X () "biron" "biʁˈɔ̃" 139
NPRS_X () "biscarrosse" "biskaʁˈɔs" 157
NPRS_X () "bischwiller" "biskijˈe" 162
NPRS_X () "bismarck" "bismˈaʁk" 130 :LOAN de
NPRS_X () "bissau" "bisˈo" 137
NPRS_X () "bisson" "bisˈɔ̃" 173
NPRS_X () "bizet" "bizˈɛ" 146
NPRS_X () "bière" "bjˈɛʁ" 157
NPRS_X () "biélorussie" "bjeloʁysˈi" 128
NPRS_X () "bjarne" "bʒˈaʁn" 154
NPRS_X () "blackburn" "blakkbyʁˈɛ̃" 136 :LOAN en
NPRS_X () "blagnac" "blaɲˈak" 140
NPRS_X () "blain" "blˈɛ̃" 172
NPRS_X () "blaine" "blˈɛn" 139 :LOAN en
NPRS_X () "blais" "blˈɛ" 138
NPRS_X () "blaise" "blˈɛz" 151
NPRS_X () "blanc" "blˈɑ̃" 120
NPRS_X () "blanca" "blɑ̃kˈa" 140
NPRS_X () "blanchard" "blɑ̃ʃˈaʁ" 131
NPRS_X () "blanchet" "blɑ̃ʃˈɛ" 162
NPRS_X () "blanchette" "blɑ̃ʃˈɛt" 149
NPRS_X () "blanquefort" "blɑ̃kəfˈɔʁ" 153
NPRS_X () "blanzy" "blɑ̃zˈi" 160
NPRS_X () "blin" "blˈɛ̃" 173
NPRS_X () "blois" "blwˈa" 124
NPRS_X () "blonay" "blonˈi" 156
NPRS_X () "blondel" "blɔ̃dˈɛl" 139
NPRS_X () "blondiau" "blɔ̃djˈo" 173
NPRS_X () "bloomberg" "bloɔ̃bˈɛʁɡ" 135 :LOAN en
NPRS_X () "blot" "blˈo" 167
NPRS_X () "blouin" "bluˈɛ̃" 149
NPRS_X () "blythe" "blˈit" 151
NPRS_X () "blécherette" "bleʃəʁˈɛt" 156
NPRS_X () "bobigny" "bobiɲˈi" 131
NPRS_X () "bochud" "boʃˈy" 173
NPRS_X () "bocuse" "bokˈyz" 147
NPRS_X () "bodart" "bodˈaʁ" 156
NPRS_X () "bodin" "bodˈɛ̃" 141
NPRS_X () "boechat" "bɔəʃˈa" 173
NPRS_X () "bogaert" "boɡˈɛʁ" 156
NPRS_X () "bogota" "boɡotˈa" 138
NPRS_X () "bogotá" "boɡotˈa" 150
NPRS_X () "boichat" "bwaʃˈa" 173
NPRS_X () "boillat" "bwajˈa" 173
NPRS_X () "boily" "bwalˈi" 164
NPRS_X () "bois-colombes" "bwˈa#kolˈɔ̃b" 161
NPRS_X () "bois-d'arcy" "bwˈa#daʁsˈi" 167
NPRS_X () "bois-guillaume" "bwˈa#ɡijˈom" 167
NPRS_X () "boissy-saint-léger" "bwasˈi#sˈɛ̃#leʒˈe" 166
NPRS_X () "boisvert" "bwazvˈɛʁ" 146
NPRS_X () "boivin" "bwavˈɛ̃" 140
NPRS_X () "bolbec" "bɔlbˈɛk" 159
NPRS_X () "bolduc" "bɔldˈyk" 173
NPRS_X () "bolivie" "bolivˈi" 127
NPRS_X () "bollywood" "boljoˈo" 138 :LOAN en
NPRS_X () "bollène" "bolˈɛn" 152
NPRS_X () "bologne" "bolˈɔɲ" 127
NPRS_X () "bolton" "bɔltˈɔ̃" 133 :LOAN en
NPRS_X () "bombay" "bɔ̃bˈi" 131
NPRS_X () "bompas" "bɔ̃pˈa" 166
NPRS_X () "bon-secours" "bˈɔ̃#səkˈuʁ" 169
NPRS_X () "bona" "bonˈa" 140 :LOAN it
NPRS_X () "bonaparte" "bonapˈaʁt" 120
NPRS_X () "bonaventure" "bonavɑ̃tˈyʁ" 133
NPRS_X () "boncourt" "bɔ̃kˈuʁ" 157
NPRS_X () "bondoufle" "bɔ̃dˈufl" 160
NPRS_X () "bondues" "bɔ̃dˈy" 162
NPRS_X () "bondy" "bɔ̃dˈi" 135
NPRS_X () "boniface" "bonifˈas" 132
NPRS_X () "bonifacio" "bonifasjˈo" 139 :LOAN it
NPRS_X () "bonita" "bonitˈa" 154
NPRS_X () "bonneau" "bonˈo" 144
NPRS_X () "bonnet" "bonˈɛ" 146
NPRS_X () "bonneuil-sur-marne" "bonˈœj#sˈyʁ#mˈaʁn" 164
NPRS_X () "bonneval" "bɔnəvˈal" 145
NPRS_X () "bonneville" "bɔnəvˈij" 143
NPRS_X () "bonnin" "bonˈɛ̃" 156
NPRS_X () "bonvin" "bɔ̃vˈɛ̃" 173
NPRS_X () "bonvini" "bɔ̃vinˈi" 173
NPRS_X () "boone" "bɔˈɔn" 134 :LOAN en
NPRS_X () "bordeaux" "bɔʁdˈo" 129
NPRS_X () "borgia" "bɔʁʒjˈa" 133 :LOAN it
NPRS_X () "boris" "boʁˈi" 120
NPRS_X () "bosch" "bˈɔsk" 125 :LOAN de
NPRS_X () "bosnie-herzégovine" "bɔsnˈi#ɛʁzeɡovˈin" 173
NPRS_X () "botox" "botˈo" 143
NPRS_X () "botswana" "bɔtsanˈa" 139
NPRS_X () "bottens" "bˈɔt" 157
NPRS_X () "botteron" "bɔtəʁˈɔ̃" 173
NPRS_X () "bouc-bel-air" "bˈuk#bˈɛl#ˈɛʁ" 168
NPRS_X () "boucau" "bukˈo" 156
NPRS_X () "bouchard" "buʃˈaʁ" 152
NPRS_X () "bouchat" "buʃˈa" 173
NPRS_X () "boucher" "buʃˈe" 146
NPRS_X () "bouchet" "buʃˈɛ" 141
NPRS_X () "bouchez" "buʃˈe" 173
NPRS_X () "boudart" "budˈaʁ" 173
NPRS_X () "boudreau" "budʁˈo" 148
NPRS_X () "boudry" "budʁˈi" 156
NPRS_X () "bougival" "buʒivˈal" 155
NPRS_X () "bouguenais" "buɡənˈɛ" 155
NPRS_X () "bouillon" "bujˈɔ̃" 151
NPRS_X () "bouin" "buˈɛ̃" 142
NPRS_X () "boulanger" "bulɑ̃ʒˈe" 151
NPRS_X () "boulay" "bulˈi" 137
NPRS_X () "boulogne" "bulˈɔɲ" 118
NPRS_X () "boulogne-billancourt" "bulˈɔɲ#bijɑ̃kˈuʁ" 146
NPRS_X () "boulogne-sur-mer" "bulˈɔɲ#sˈyʁ#mˈɛʁ" 155
NPRS_X () "bourbonnais" "buʁbonˈɛ" 138
NPRS_X () "bourbourg" "buʁbˈuʁ" 158
NPRS_X () "bourdon" "buʁdˈɔ̃" 161
NPRS_X () "bourg-de-péage" "bˈuʁ#dˈɛ#peˈaʒ" 170
NPRS_X () "bourg-en-bresse" "bˈuʁ#ˈɑ̃#bʁˈɛs" 155
NPRS_X () "bourg-la-reine" "bˈuʁ#lˈa#ʁˈɛn" 164
NPRS_X () "bourg-lès-valence" "bˈuʁ#lˈɛ#valˈɑ̃s" 164
NPRS_X () "bourg-saint-andéol" "bˈuʁ#sˈɛ̃#ɑ̃deˈɔl" 172
NPRS_X () "bourg-saint-maurice" "bˈuʁ#sˈɛ̃#moʁˈis" 172
NPRS_X () "bourgeois" "buʁʒwˈa" 142
NPRS_X () "bourges" "bˈuʁʒ" 151
NPRS_X () "bourgogne" "buʁɡˈɔɲ" 150
NPRS_X () "bourguignon" "buʁɡiɲˈɔ̃" 162
NPRS_X () "bourquard" "buʁkˈaʁ" 173
NPRS_X () "bourquin" "buʁkˈɛ̃" 156
NPRS_X () "bousquet" "buskˈɛ" 137
NPRS_X () "boutin" "butˈɛ̃" 131
NPRS_X () "bouvet" "buvˈɛ" 173
NPRS_X () "bouvier" "buvjˈe" 164
NPRS_X () "bouygues" "bwˈiɡ" 121
NPRS_X () "bovet" "bovˈɛ" 153
NPRS_X () "bovy" "bovˈi" 164
NPRS_X () "boyd" "boˈi" 130 :LOAN en
NPRS_X () "boyer" "bwajˈe" 126
NPRS_X () "braden" "bʁadˈɛ̃" 150
NPRS_X () "bradford" "bʁadfˈɔʁ" 138 :LOAN en
NPRS_X () "bradley" "bʁadlˈi" 121 :LOAN en
NPRS_X () "bradshaw" "bʁadsˈa" 141 :LOAN en
NPRS_X () "brady" "bʁadˈi" 128 :LOAN en
NPRS_X () "braga" "bʁaɡˈa" 142
NPRS_X () "brahier" "bʁajˈe" 173
NPRS_X () "brahim" "bʁaˈim" 137
NPRS_X () "brahms" "bʁˈam" 136 :LOAN de
NPRS_X () "braine" "bʁˈɛn" 145
NPRS_X () "brando" "bʁɑ̃dˈo" 138 :LOAN it
NPRS_X () "brandon" "bʁɑ̃dˈɔ̃" 145
NPRS_X () "brandt" "bʁˈɑ̃" 131 :LOAN de
NPRS_X () "brasilia" "bʁaziljˈa" 143
NPRS_X () "brassard" "bʁasˈaʁ" 173
NPRS_X () "brassens" "bʁasˈɛ̃s" 150
NPRS_X () "brasseur" "bʁasˈœʁ" 166
NPRS_X () "bratislava" "bʁatizlavˈa" 141 :LOAN de
NPRS_X () "brazzaville" "bʁazzavˈij" 130
NPRS_X () "breda" "bʁədˈa" 149
NPRS_X () "bree" "bʁˈɛ" 143
NPRS_X () "brel" "bʁˈɛl" 132
NPRS_X () "brennan" "bʁənˈɑ̃" 135 :LOAN en
NPRS_X () "brent" "bʁˈɑ̃" 128 :LOAN en
NPRS_X () "bresson" "bʁɛsˈɔ̃" 140
NPRS_X () "bressuire" "bʁɛsɥˈiʁ" 151
NPRS_X () "brest" "bʁˈɛs" 114
NPRS_X () "bretagne" "bʁətˈaɲ" 99
NPRS_X () "breteuil" "bʁətˈœj" 144
NPRS_X () "breton" "bʁətˈɔ̃" 142
NPRS_X () "breuillet" "bʁœjˈɛ" 163
NPRS_X () "brian" "bʁjˈɑ̃" 134
NPRS_X () "briand" "bʁiˈɑ̃" 130
NPRS_X () "briançon" "bʁjɑ̃sˈɔ̃" 138
NPRS_X () "brice" "bʁˈis" 125
NPRS_X () "brichard" "bʁiʃˈaʁ" 173
NPRS_X () "bridget" "bʁidʒˈɛ" 135 :LOAN en
NPRS_X () "brie-comte-robert" "bʁˈi#kˈɔ̃t#ʁobˈɛʁ" 166
NPRS_X () "brienne" "bʁjˈɛn" 137
NPRS_X () "brieuc" "bʁjˈøk" 132
NPRS_X () "brigitte" "bʁiʒˈit" 119
NPRS_X () "brignais" "bʁiɲˈɛ" 158
NPRS_X () "brignoles" "bʁiɲˈɔl" 144
NPRS_X () "brigue" "bʁˈiɡ" 150
NPRS_X () "brioude" "bʁiˈud" 150
NPRS_X () "brisbane" "bʁisbˈan" 133 :LOAN en
NPRS_X () "brisson" "bʁisˈɔ̃" 139
NPRS_X () "britney" "bʁitnˈi" 132
NPRS_X () "brittany" "bʁitanˈi" 134 :LOAN en
NPRS_X () "brive-la-gaillarde" "bʁˈiv#lˈa#ɡajˈaʁd" 154
NPRS_X () "broc" "bʁˈo" 157
NPRS_X () "brody" "bʁodˈi" 139
NPRS_X () "broglie" "bʁoɡlˈi" 140
NPRS_X () "bron" "bʁˈɔ̃" 139
NPRS_X () "bronx" "bʁɔ̃ˈø" 134
NPRS_X () "brooke" "bʁoˈɔk" 128 :LOAN en
NPRS_X () "brooklyn" "bʁooklˈi" 118 :LOAN en
NPRS_X () "broquet" "bʁokˈɛ" 166
NPRS_X () "broye" "bʁoˈi" 150
NPRS_X () "bruay-la-buissière" "bʁyˈi#lˈa#bɥisjˈɛʁ" 161
NPRS_X () "bruay-sur-l'escaut" "bʁyˈi#sˈyʁ#lɛskˈo" 169
NPRS_X () "bruce" "bʁˈys" 113 :LOAN en
NPRS_X () "bruges" "bʁˈyʒ" 152
NPRS_X () "brumath" "bʁymˈat" 159
NPRS_X () "brun" "bʁˈœ̃" 142
NPRS_X () "bruneau" "bʁynˈo" 138
NPRS_X () "brunei" "bʁynˈi" 143
NPRS_X () "brunel" "bʁynˈɛl" 141
NPRS_X () "brunet" "bʁynˈɛ" 159
NPRS_X () "brunoy" "bʁynoˈi" 154
NPRS_X () "brunswick" "bʁysˈikk" 117
NPRS_X () "brussels" "bʁysˈɛl" 130 :LOAN en
NPRS_X () "brutus" "bʁytˈys" 133
NPRS_X () "bruxelles" "bʁysˈɛl" 98
NPRS_X () "bruyère" "bʁɥijˈɛʁ" 164
NPRS_X () "bruz" "bʁˈyz" 167
NPRS_X () "bry-sur-marne" "bʁˈi#sˈyʁ#mˈaʁn" 166
NPRS_X () "bryan" "bʁijˈɑ̃" 123
NPRS_X () "bryant" "bʁijˈɑ̃" 131 :LOAN en
NPRS_X () "bryce" "bʁˈis" 138 :LOAN en
NPRS_X () "bryson" "bʁizˈɔ̃" 148
NPRS_X () "brésil" "bʁezˈil" 173
NPRS_X () "brétigny-sur-orge" "bʁetiɲˈi#sˈyʁ#ˈɔʁʒ" 161
NPRS_X () "brême" "bʁˈɛm" 137
NPRS_X () "bucarest" "bykˈaʁ" 131
NPRS_X () "buchanan" "byʃanˈɑ̃" 134 :LOAN en
NPRS_X () "buckingham" "byskɛ̃ɡˈam" 130 :LOAN en
NPRS_X () "buckley" "bykklˈi" 139 :LOAN en
NPRS_X () "buda" "bydˈa" 156
NPRS_X () "budapest" "bydˈap" 125
NPRS_X () "buffy" "byfˈi" 131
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
NPRS_X () "burkina" "byʁkinˈa" 118
NPRS_X () "burnett" "byʁnˈɛt" 139 :LOAN en
NPRS_X () "burt" "bˈyʁ" 138
NPRS_X () "burundi" "byʁydˈi" 125
NPRS_X () "bussigny" "bysiɲˈi" 155
NPRS_X () "bussy" "bysˈi" 137
NPRS_X () "bussy-saint-georges" "bysˈi#sˈɛ̃#ʒˈɔʁʒ" 170
NPRS_X () "buxerolles" "byksəʁˈɔl" 171
NPRS_X () "byron" "biʁˈɔ̃" 131
NPRS_X () "bâle" "bˈal" 122
NPRS_X () "bègles" "bˈɛɡl" 143
NPRS_X () "bègue" "bˈɛɡ" 173
NPRS_X () "béatrice" "beatʁˈis" 125
NPRS_X () "bédard" "bedˈaʁ" 140
NPRS_X () "bégin" "beʒˈɛ̃" 146
NPRS_X () "béguelin" "beɡəlˈɛ̃" 173
NPRS_X () "béland" "belˈɑ̃" 156
NPRS_X () "bélanger" "belɑ̃ʒˈe" 137
NPRS_X () "bélisle" "belˈizl" 159
NPRS_X () "bénédicte" "benedˈikt" 138
NPRS_X () "bérengère" "beʁɑ̃ʒˈɛʁ" 152
NPRS_X () "bérubé" "beʁybˈe" 147
NPRS_X () "bérénice" "beʁenˈis" 138
NPRS_X () "béthune" "betˈyn" 135
NPRS_X () "bévilard" "bevilˈaʁ" 157
NPRS_X () "béziers" "bezjˈe" 124
NPRS_X () "cabestany" "kabɛstanˈi" 158
NPRS_X () "cabriès" "kabʁijˈɛ" 165
NPRS_X () "cachan" "kaʃˈɑ̃" 144
NPRS_X () "cadix" "kadˈiks" 138
NPRS_X () "caen" "kaˈɛ̃" 112
NPRS_X () "cagnes-sur-mer" "kˈaɲ#sˈyʁ#mˈɛʁ" 155
NPRS_X () "cahors" "kaˈɔʁ" 162
NPRS_X () "cahuzac" "kayzˈak" 128
NPRS_X () "cai" "kˈɛ" 141 :LOAN it
NPRS_X () "cailler" "kajˈe" 150
NPRS_X () "cain" "kˈɛ̃" 133 :LOAN en
NPRS_X () "caire" "kˈɛʁ" 117
NPRS_X () "caitlin" "kɛtlˈɛ̃" 139 :LOAN en
NPRS_X () "calais" "kalˈɛ" 140
NPRS_X () "calcutta" "kalkytˈa" 137
NPRS_X () "caldwell" "kaldˈɛl" 138 :LOAN en
NPRS_X () "californie" "kalifɔʁnˈi" 150
NPRS_X () "callahan" "kalaˈɑ̃" 140 :LOAN en
NPRS_X () "callens" "kalˈɑ̃" 173
NPRS_X () "callie" "kalˈi" 145
NPRS_X () "calmy-rey" "kalmˈi#ʁəˈi" 150
NPRS_X () "caluire-et-cuire" "kalɥˈiʁ#ˈɛ#kɥˈiʁ" 156
NPRS_X () "calvin" "kalvˈɛ̃" 122
NPRS_X () "camargue" "kamˈaʁɡ" 136
NPRS_X () "cambier" "kɑ̃bjˈe" 173
NPRS_X () "cambodge" "kɑ̃bˈɔdʒ" 123
NPRS_X () "cambrai" "kɑ̃bʁˈɛ" 129
NPRS_X () "cambridge" "kɑ̃bʁˈidʒ" 119 :LOAN en
NPRS_X () "camden" "kɑ̃dˈɛ̃" 138 :LOAN en
NPRS_X () "cameroon" "kaməʁoˈɔ̃" 141 :LOAN en
NPRS_X () "cameroun" "kaməʁˈu" 112
NPRS_X () "camilla" "kamijˈa" 136 :LOAN it
NPRS_X () "camille" "kamˈij" 111
NPRS_X () "campbell" "kɑ̃pbˈɛl" 120 :LOAN en
NPRS_X () "camus" "kamˈy" 150
NPRS_X () "canaan" "kanaˈɑ̃" 144
NPRS_X () "canada" "kanadˈa" 119
NPRS_X () "candaux" "kɑ̃dˈo" 173
NPRS_X () "canet" "kanˈɛ" 135
NPRS_X () "canet-en-roussillon" "kanˈɛ#ˈɑ̃#ʁusijˈɔ̃" 169
NPRS_X () "cannes" "kˈan" 140
NPRS_X () "canteleu" "kɑ̃təlˈø" 157
NPRS_X () "capbreton" "kapbʁətˈɔ̃" 153
NPRS_X () "capella" "kapɛlˈa" 143
NPRS_X () "capelle" "kapˈɛl" 147
NPRS_X () "cappelle-la-grande" "kapˈɛl#lˈa#ɡʁˈɑ̃d" 172
NPRS_X () "capucine" "kapysˈin" 172
NPRS_X () "carabacel" "kaʁabasˈɛl" 170
NPRS_X () "caracalla" "kaʁakalˈa" 150
NPRS_X () "caracas" "kaʁakˈa" 132
NPRS_X () "carcassonne" "kaʁkasˈɔn" 123
NPRS_X () "cardiff" "kaʁdˈif" 131 :LOAN en
NPRS_X () "cardon" "kaʁdˈɔ̃" 173
NPRS_X () "carhaix-plouguer" "kaʁˈɛ#pluɡˈe" 172
NPRS_X () "carine" "kaʁˈin" 153
NPRS_X () "carl" "kˈaʁl" 135
NPRS_X () "carla" "kaʁlˈa" 121
NPRS_X () "carles" "kˈaʁl" 141
NPRS_X () "carlier" "kaʁljˈe" 146
NPRS_X () "carlisle" "kaʁlˈizl" 139 :LOAN en
NPRS_X () "carlo" "kaʁlˈo" 115 :LOAN it
NPRS_X () "carlos" "kaʁlˈo" 112
NPRS_X () "carlson" "kaʁlzˈɔ̃" 136 :LOAN en
NPRS_X () "carlton" "kaʁltˈɔ̃" 133 :LOAN en
NPRS_X () "carlyle" "kaʁlˈil" 140
NPRS_X () "carmaux" "kaʁmˈo" 149
NPRS_X () "carmen" "kaʁmˈɛ̃" 124
NPRS_X () "carnoux-en-provence" "kaʁnˈu#ˈɑ̃#pʁovˈɑ̃s" 174
NPRS_X () "carole" "kaʁˈɔl" 155
NPRS_X () "caroline" "kaʁolˈin" 140
NPRS_X () "carolyn" "kaʁolˈi" 136 :LOAN en
NPRS_X () "caron" "kaʁˈɔ̃" 156
NPRS_X () "carouge" "kaʁˈuʒ" 149
NPRS_X () "carpentier" "kaʁpɑ̃tjˈe" 165
NPRS_X () "carpentras" "kaʁpɑ̃tʁˈa" 138
NPRS_X () "carquefou" "kaʁkəfˈu" 147
NPRS_X () "carqueiranne" "kaʁkiʁˈan" 159
NPRS_X () "carraud" "kaʁˈo" 163
NPRS_X () "carraux" "kaʁˈo" 173
NPRS_X () "carre" "kˈaʁ" 170
NPRS_X () "carrefour" "kaʁəfˈuʁ" 143
NPRS_X () "carrie" "kaʁˈi" 127 :LOAN en
NPRS_X () "carrier" "kaʁjˈe" 138
NPRS_X () "carrières-sous-poissy" "kaʁjˈɛʁ#sˈu#pwasˈi" 166
NPRS_X () "carrières-sur-seine" "kaʁjˈɛʁ#sˈyʁ#sˈɛn" 168
NPRS_X () "carroll" "kaʁˈɔl" 133 :LOAN en
NPRS_X () "carron" "kaʁˈɔ̃" 173
NPRS_X () "carros" "kaʁˈo" 153
NPRS_X () "carson" "kaʁsˈɔ̃" 129 :LOAN en
NPRS_X () "carthage" "kaʁtˈaʒ" 128
NPRS_X () "cartier" "kaʁtjˈe" 150
NPRS_X () "cartigny" "kaʁtiɲˈi" 157
NPRS_X () "carton" "kaʁtˈɔ̃" 147
NPRS_X () "carvin" "kaʁvˈɛ̃" 154
NPRS_X () "casey" "kazˈi" 125 :LOAN en
NPRS_X () "cassandra" "kasɑ̃dʁˈa" 135
NPRS_X () "cassart" "kasˈaʁ" 173
NPRS_X () "cassel" "kasˈɛl" 136
NPRS_X () "cassidy" "kasidˈi" 134 :LOAN en
NPRS_X () "cassini" "kasinˈi" 141
NPRS_X () "cassis" "kasˈi" 164
NPRS_X () "cassius" "kasjˈys" 138
NPRS_X () "castanet-tolosan" "kastanˈɛ#tolozˈɑ̃" 169
NPRS_X () "castelginest" "kastɛlʒinˈɛs" 171
NPRS_X () "castellane" "kastelˈan" 172
NPRS_X () "castelnau-le-lez" "kastɛlnˈo#lˈɛ#lˈe" 164
NPRS_X () "castelnaudary" "kastəlnodaʁˈi" 144
NPRS_X () "castelsarrasin" "kastelsaʁazˈɛ̃" 158
NPRS_X () "castres" "kˈastʁ" 129
NPRS_X () "castries" "kastʁˈi" 144
NPRS_X () "catalina" "katalinˈa" 142
NPRS_X () "cathay" "katˈi" 155
NPRS_X () "catherine" "katəʁˈin" 106
NPRS_X () "cathy" "katˈi" 129
NPRS_X () "catia" "kasjˈa" 157
NPRS_X () "cattin" "katˈɛ̃" 167
NPRS_X () "caucase" "kokˈaz" 128
NPRS_X () "caudan" "kodˈɑ̃" 167
NPRS_X () "caudebec-lès-elbeuf" "kodəbˈɛk#lˈɛ#ɛlbˈœf" 170
NPRS_X () "caudron" "kodʁˈɔ̃" 158
NPRS_X () "caudry" "kodʁˈi" 158
NPRS_X () "caumont" "komˈɔ̃" 143
NPRS_X () "caux" "kˈo" 142
NPRS_X () "cavaillon" "kavajˈɔ̃" 161
NPRS_X () "cazeneuve" "kazənˈœv" 125
NPRS_X () "cecilia" "səsiljˈa" 134 :LOAN it
NPRS_X () "cedric" "sədʁˈik" 138
NPRS_X () "celio" "səljˈo" 147
NPRS_X () "celtic" "sɛltˈik" 132 :LOAN en
NPRS_X () "cenon" "sənˈɔ̃" 162
NPRS_X () "cerberus" "sɛʁbɛʁˈy" 154
NPRS_X () "ceret" "səʁˈɛ" 172
NPRS_X () "cergy" "sɛʁʒˈi" 132
NPRS_X () "cergy-pontoise" "sɛʁʒˈi#pɔ̃twˈaz" 141
NPRS_X () "cernay" "sɛʁnˈi" 150
NPRS_X () "cernier" "sɛʁnjˈe" 157
NPRS_X () "cervin" "sɛʁvˈɛ̃" 150
NPRS_X () "cesson" "sɛsˈɔ̃" 146
NPRS_X () "cesson-sévigné" "sɛsˈɔ̃#seviɲˈe" 166
NPRS_X () "cestas" "sɛstˈa" 162
NPRS_X () "ceuta" "søtˈa" 141
NPRS_X () "ceylan" "sɛilˈɑ̃" 138
NPRS_X () "chablais" "ʃablˈɛ" 148
NPRS_X () "chablis" "ʃablˈi" 150
NPRS_X () "chabot" "ʃabˈo" 163
NPRS_X () "chadwick" "ʃadˈik" 139 :LOAN en
NPRS_X () "chalais" "ʃalˈɛ" 153
NPRS_X () "challans" "ʃalˈɑ̃" 164
NPRS_X () "chalon-sur-saône" "ʃalˈɔ̃#sˈyʁ#sˈon" 155
NPRS_X () "cham" "ʃˈam" 131 :LOAN de
NPRS_X () "chamalières" "ʃamaljˈɛʁ" 157
NPRS_X () "chambly" "ʃɑ̃blˈi" 138
NPRS_X () "chambon" "ʃɑ̃bˈɔ̃" 141
NPRS_X () "chambord" "ʃɑ̃bˈɔʁ" 138
NPRS_X () "chambray-lès-tours" "ʃɑ̃bʁˈi#lˈɛ#tˈuʁ" 169
NPRS_X () "chambéry" "ʃɑ̃beʁˈi" 126
NPRS_X () "chamonix" "ʃamɔnˈi" 134
NPRS_X () "chamonix-mont-blanc" "ʃamonˈiks#mˈɔ̃#blˈɑ̃" 170
NPRS_X () "chamoson" "ʃamozˈɔ̃" 156
NPRS_X () "champagne" "ʃɑ̃pˈaɲ" 137
NPRS_X () "champagnole" "ʃɑ̃paɲˈɔl" 161
NPRS_X () "champigny" "ʃɑ̃piɲˈi" 138
NPRS_X () "champigny-sur-marne" "ʃɑ̃piɲˈi#sˈyʁ#mˈaʁn" 150
NPRS_X () "champs-sur-marne" "ʃˈɑ̃p#sˈyʁ#mˈaʁn" 160
NPRS_X () "champs-élysées" "ʃɑ̃zelizˈe" 150
NPRS_X () "champéry" "ʃɑ̃peʁˈi" 150
NPRS_X () "chancy" "ʃɑ̃sˈi" 157
NPRS_X () "chanel" "ʃanˈɛl" 125
NPRS_X () "channing" "ʃanˈiŋ" 142
NPRS_X () "chantal" "ʃɑ̃tˈal" 122
NPRS_X () "chanteloup-les-vignes" "ʃɑ̃təlˈu#lˈɛ#vˈiɲ" 171
NPRS_X () "chantepie" "ʃɑ̃təpˈi" 160
NPRS_X () "chantilly" "ʃɑ̃tijˈi" 158
NPRS_X () "chantonnay" "ʃɑ̃tonˈi" 159
NPRS_X () "chapelle" "ʃapˈɛl" 140
NPRS_X () "chaplin" "ʃaplˈɛ̃" 129 :LOAN en
NPRS_X () "chaponost" "ʃaponˈɔs" 170
NPRS_X () "chappuis" "ʃapɥˈi" 149
NPRS_X () "chapuis" "ʃapɥˈi" 145
NPRS_X () "chapuisat" "ʃapɥizˈa" 150
NPRS_X () "chara" "ʃaʁˈa" 143
NPRS_X () "charbonneau" "ʃaʁbonˈo" 135
NPRS_X () "chardonne" "ʃaʁdˈɔn" 156
NPRS_X () "charente" "ʃaʁˈɑ̃t" 122
NPRS_X () "charenton-le-pont" "ʃaʁɑ̃tˈɔ̃#lˈɛ#pˈɔ̃" 159
NPRS_X () "charest" "ʃaʁˈɛs" 123
NPRS_X () "charette" "ʃaʁˈɛt" 138
NPRS_X () "charlemagne" "ʃaʁləmˈaɲ" 125
NPRS_X () "charleroi" "ʃaʁləʁwˈa" 122
NPRS_X () "charles" "ʃˈaʁl" 96
NPRS_X () "charleville" "ʃaʁləvˈij" 137
NPRS_X () "charleville-mézières" "ʃaʁləvˈij#mezjˈɛʁ" 154
NPRS_X () "charley" "ʃaʁlˈi" 141
NPRS_X () "charlie" "ʃaʁlˈi" 135
NPRS_X () "charlier" "ʃaʁljˈe" 142
NPRS_X () "charline" "ʃaʁlˈin" 145
NPRS_X () "charlotte" "ʃaʁlˈɔt" 140
NPRS_X () "charlton" "ʃaʁltˈɔ̃" 139 :LOAN en
NPRS_X () "charly" "ʃaʁlˈi" 136
NPRS_X () "charmey" "ʃaʁmˈi" 157
NPRS_X () "charnay-lès-mâcon" "ʃaʁnˈi#lˈɛ#makˈɔ̃" 174
NPRS_X () "charpentier" "ʃaʁpɑ̃tjˈe" 158
NPRS_X () "charpié" "ʃaʁpjˈe" 173
NPRS_X () "charrat" "ʃaʁˈa" 157
NPRS_X () "charrier" "ʃaʁjˈe" 170
NPRS_X () "charron" "ʃaʁˈɔ̃" 169
NPRS_X () "chartier" "ʃaʁtjˈe" 137
NPRS_X () "chartrand" "ʃaʁtʁˈɑ̃" 149
NPRS_X () "chartres" "ʃˈaʁtʁ" 123
NPRS_X () "chartres-de-bretagne" "ʃˈaʁtʁ#dˈɛ#bʁətˈaɲ" 174
NPRS_X () "charvieu-chavagneux" "ʃaʁvjˈø#ʃavaɲˈø" 172
NPRS_X () "chasseral" "ʃasəʁˈal" 150
NPRS_X () "chassieu" "ʃasjˈø" 162
NPRS_X () "chastel" "ʃastˈɛl" 139
NPRS_X () "chatel" "ʃatˈɛl" 138
NPRS_X () "chatham" "ʃatˈam" 139 :LOAN en
NPRS_X () "chatillon" "ʃatijˈɔ̃" 140
NPRS_X () "chatou" "ʃatˈu" 149
NPRS_X () "chatriand" "ʃatʁijˈɑ̃" 173
NPRS_X () "chatriant" "ʃatʁjˈɑ̃" 173
NPRS_X () "chau" "ʃˈo" 143
NPRS_X () "chaudet" "ʃodˈɛ" 167
NPRS_X () "chaumont" "ʃomˈɔ̃" 132
NPRS_X () "chauny" "ʃonˈi" 150
NPRS_X () "chauveau" "ʃovˈo" 141
NPRS_X () "chauvet" "ʃovˈɛ" 143
NPRS_X () "chauvigny" "ʃoviɲˈi" 157
NPRS_X () "chauvin" "ʃovˈɛ̃" 166
NPRS_X () "chavannes" "ʃavˈan" 148
NPRS_X () "chavannes-le-veyron" "ʃavˈan#lˈɛ#veiʁˈɔ̃" 157
NPRS_X () "chaville" "ʃavˈij" 155
NPRS_X () "chavornay" "ʃavɔʁnˈi" 156
NPRS_X () "chaz" "ʃˈaz" 153
NPRS_X () "chelles" "ʃˈɛl" 143
NPRS_X () "chelsea" "ʃɛlsˈa" 111 :LOAN en
NPRS_X () "chenaux" "ʃənˈo" 173
NPRS_X () "cheng" "ʃˈɑ̃" 139
NPRS_X () "chengdu" "ʃɑ̃ɡdˈy" 147
NPRS_X () "chennevières-sur-marne" "ʃɛnəvjˈɛʁ#sˈyʁ#mˈaʁn" 164
NPRS_X () "chenôve" "ʃənˈov" 163
NPRS_X () "cherbourg" "ʃɛʁbˈuʁ" 128
NPRS_X () "cheri" "ʃəʁˈi" 145
NPRS_X () "cherie" "ʃəʁˈi" 140
NPRS_X () "chermignon-d'en haut" "ʃɛʁmiɲˈɔ̃#dˈɛ̃ ʰˈo" 156
NPRS_X () "cheryl" "ʃəʁˈil" 135 :LOAN en
NPRS_X () "cheseaux" "ʃəzˈo" 156
NPRS_X () "cheseaux-noréaz" "ʃəzˈo#noʁeˈaz" 157
NPRS_X () "chevalier" "ʃəvaljˈe" 137
NPRS_X () "chevalley" "ʃəvalˈi" 161
NPRS_X () "chevallier" "ʃəvaljˈe" 140
NPRS_X () "chevigny-saint-sauveur" "ʃəviɲˈi#sˈɛ̃#sovˈœʁ" 170
NPRS_X () "chevilly" "ʃəvijˈi" 155
NPRS_X () "chevilly-larue" "ʃəvijˈi#laʁˈy" 163
NPRS_X () "chevreuse" "ʃəvʁˈøz" 141
NPRS_X () "chevrolet" "ʃəvʁolˈɛ" 131
NPRS_X () "chexbres" "ʃˈɛksbʁ" 157
NPRS_X () "chiapas" "kjapˈa" 147
NPRS_X () "chiba" "ʃibˈa" 150
NPRS_X () "chicago" "ʃikaɡˈo" 107 :LOAN en
NPRS_X () "chili" "ʃilˈi" 173
NPRS_X () "chillon" "ʃijˈɔ̃" 150
NPRS_X () "chilly-mazarin" "ʃilˈi#mazaʁˈɛ̃" 164
NPRS_X () "chinon" "ʃinˈɔ̃" 169
NPRS_X () "chippis" "ʃipˈi" 157
NPRS_X () "chirac" "ʃiʁˈak" 116
NPRS_X () "chloe" "klˈo" 130 :LOAN en
NPRS_X () "chloé" "kloˈe" 119
NPRS_X () "choiseul" "ʃwazˈœl" 138
NPRS_X () "choisy" "ʃwazˈi" 137
NPRS_X () "choisy-le-roi" "ʃwazˈi#lˈɛ#ʁwˈa" 158
NPRS_X () "cholet" "kolˈɛ" 133
NPRS_X () "chongqing" "kɔ̃ɡkˈɛ̃" 152
NPRS_X () "chopard" "ʃopˈaʁ" 150
NPRS_X () "chopin" "ʃopˈɛ̃" 135
NPRS_X () "chouinard" "ʃwinˈaʁ" 150
NPRS_X () "choulex" "ʃulˈɛks" 157
NPRS_X () "chris" "kʁˈi" 103 :LOAN en
NPRS_X () "christelle" "kʁistˈɛl" 137
NPRS_X () "christi" "kʁistˈi" 135 :LOAN de
NPRS_X () "christiaens" "kʁistjˈa" 172
NPRS_X () "christian" "kʁistjˈɑ̃" 105
NPRS_X () "christiane" "kʁistjˈan" 125
NPRS_X () "christianne" "kʁistjˈan" 173
NPRS_X () "christina" "kʁistinˈa" 128
NPRS_X () "christine" "kʁistˈin" 112
NPRS_X () "christophe" "kʁistˈɔf" 106
NPRS_X () "christopher" "kʁistofˈe" 119
NPRS_X () "chrysler" "kʁizlˈe" 127 :LOAN en
NPRS_X () "chrétien" "kʁetjˈɛ̃" 151
NPRS_X () "chun" "ʃˈy" 137
NPRS_X () "chung" "ʃˈyŋ" 134 :LOAN en
NPRS_X () "churchill" "ʃyʁʃˈil" 124 :LOAN en
NPRS_X () "chutes-lavie" "ʃˈyt#lavˈi" 171
NPRS_X () "chypre" "ʃˈipʁ" 161
NPRS_X () "châlette-sur-loing" "ʃalˈɛt#sˈyʁ#lwˈɛ̃" 167
NPRS_X () "châlons-en-champagne" "ʃalˈɔ̃#ˈɑ̃#ʃɑ̃pˈaɲ" 154
NPRS_X () "château-d'oex" "ʃatˈo#doˈø" 156
NPRS_X () "château-d'olonne" "ʃatˈo#dolˈɔn" 167
NPRS_X () "château-gontier" "ʃatˈo#ɡɔ̃tjˈe" 168
NPRS_X () "château-thierry" "ʃatˈo#tjɛʁˈi" 166
NPRS_X () "châteaubriant" "ʃatobʁijˈɑ̃" 168
NPRS_X () "châteaudun" "ʃatodˈy" 149
NPRS_X () "châteauneuf-les-martigues" "ʃatˈonf#lˈɛ#maʁtˈiɡ" 169
NPRS_X () "châteauneuf-sur-loire" "ʃatˈonf#sˈyʁ#lwˈaʁ" 173
NPRS_X () "châteaurenard" "ʃatoʁənˈaʁ" 155
NPRS_X () "châteauroux" "ʃatoʁˈu" 134
NPRS_X () "châtel-saint-denis" "ʃatˈɛl#sˈɛ̃#dənˈi" 156
NPRS_X () "châtellerault" "ʃatɛləʁˈol" 147
NPRS_X () "châtenay-malabry" "ʃatənˈi#malabʁˈi" 158
NPRS_X () "châtillon" "ʃatijˈɔ̃" 133
NPRS_X () "chécy" "kesˈi" 171
NPRS_X () "chéserex" "ʃezəʁˈɛks" 157
NPRS_X () "chézard-saint-martin" "ʃezˈaʁ#sˈɛ̃#maʁtˈɛ̃" 157
NPRS_X () "chêne-bougeries" "ʃˈɛn#buʒəʁˈi" 155
NPRS_X () "chêne-bourg" "ʃˈɛn#bˈuʁ" 155
NPRS_X () "ciara" "sjaʁˈa" 153
NPRS_X () "cimiez" "simjˈe" 157
NPRS_X () "cincinnati" "sɛ̃sinatˈi" 128 :LOAN en
NPRS_X () "cindy" "sɛ̃dˈi" 126
NPRS_X () "cinq avenues" "sˈɛ̃k avənˈy" 167
NPRS_X () "cisjordanie" "sisʒɔʁdanˈi" 132
NPRS_X () "citroën" "sitʁɔˈɛn" 150
NPRS_X () "claes" "klˈa" 154
NPRS_X () "claessens" "klˈɛs" 163
NPRS_X () "claeys" "kleˈi" 155
NPRS_X () "claire" "klˈɛʁ" 131
NPRS_X () "clairefontaine" "klɛʁəfɔ̃tˈɛn" 139
NPRS_X () "claix" "klˈɛ" 157
NPRS_X () "clamart" "klamˈaʁ" 141
NPRS_X () "clancy" "klɑ̃sˈi" 146
NPRS_X () "clara" "klaʁˈa" 118
NPRS_X () "clare" "klˈaʁ" 134 :LOAN en
NPRS_X () "clarisse" "klaʁˈis" 166
NPRS_X () "clark" "klˈaʁk" 113 :LOAN en
NPRS_X () "clarke" "klˈaʁk" 121 :LOAN en
NPRS_X () "claude" "klˈod" 129
NPRS_X () "claudette" "klodˈɛt" 143
NPRS_X () "claudia" "klodjˈa" 122 :LOAN de
NPRS_X () "claudine" "klodˈin" 131
NPRS_X () "claudio" "klodjˈo" 122 :LOAN it
NPRS_X () "claudius" "klodiˈy" 138 :LOAN de
NPRS_X () "claudy" "klodˈi" 154
NPRS_X () "claus" "klˈo" 138 :LOAN de
NPRS_X () "claye-souilly" "klˈaj#sujˈi" 169
NPRS_X () "clayton" "klitˈɔ̃" 130 :LOAN en
NPRS_X () "clem" "klˈɛm" 140
NPRS_X () "clerc" "klˈɛʁ" 157
NPRS_X () "clermont" "klɛʁmˈɔ̃" 115
NPRS_X () "clermont-ferrand" "klɛʁmˈɔ̃#fɛʁˈɑ̃" 143
NPRS_X () "cleve" "klˈɛv" 155
NPRS_X () "cleveland" "kləvəlˈɑ̃" 121 :LOAN en
NPRS_X () "clichy" "klikˈi" 126
NPRS_X () "clichy-sous-bois" "klikˈi#sˈu#bwˈa" 160
NPRS_X () "clifford" "klifˈɔʁ" 134 :LOAN en
NPRS_X () "clinton" "klɛ̃tˈɔ̃" 111 :LOAN en
NPRS_X () "clio" "kliˈo" 128
NPRS_X () "clisson" "klisˈɔ̃" 144
NPRS_X () "clive" "klˈiv" 132 :LOAN en
NPRS_X () "clooney" "kloonˈi" 131 :LOAN en
NPRS_X () "close" "klˈoz" 123
NPRS_X () "closset" "klosˈɛ" 173
NPRS_X () "cloutier" "klutjˈe" 162
NPRS_X () "cloé" "kloˈe" 157
NPRS_X () "cluny" "klynˈi" 133
NPRS_X () "cluses" "klˈyz" 164
NPRS_X () "clyde" "klˈid" 133
NPRS_X () "clémence" "klemˈɑ̃s" 162
NPRS_X () "clément" "klemˈɑ̃" 143
NPRS_X () "clémentine" "klemɑ̃tˈin" 171
NPRS_X () "cobb" "kˈɔb" 136 :LOAN en
NPRS_X () "cochin" "koʃˈɛ̃" 140
NPRS_X () "cognac" "koɲˈak" 163
NPRS_X () "cogolin" "koɡolˈɛ̃" 152
NPRS_X () "cohen" "koˈɛ̃" 120
NPRS_X () "coigny" "kwaɲˈi" 159
NPRS_X () "coimbra" "kwɛ̃bʁˈa" 151
NPRS_X () "cointrin" "kwɛ̃tʁˈɛ̃" 150
NPRS_X () "coire" "kwˈaʁ" 150
NPRS_X () "colas" "kolˈa" 169
NPRS_X () "colbert" "kɔlbˈɛʁ" 128
NPRS_X () "coleman" "kɔləmˈɑ̃" 132 :LOAN en
NPRS_X () "colette" "kolˈɛt" 125
NPRS_X () "coligny" "koliɲˈi" 142
NPRS_X () "colin" "kolˈɛ̃" 143
NPRS_X () "coline" "kolˈin" 142
NPRS_X () "colinet" "kolinˈɛ" 162
NPRS_X () "collard" "kolˈaʁ" 164
NPRS_X () "collart" "kolˈaʁ" 164
NPRS_X () "collet" "kolˈɛ" 159
NPRS_X () "collette" "kolˈɛt" 173
NPRS_X () "collignon" "koliɲˈɔ̃" 173
NPRS_X () "collin" "kolˈɛ̃" 165
NPRS_X () "collins" "kolˈɛ̃" 119 :LOAN en
NPRS_X () "collioure" "koliˈuʁ" 143
NPRS_X () "collombey" "kolɔ̃bˈi" 156
NPRS_X () "colmar" "kɔlmˈaʁ" 125
NPRS_X () "cologne" "kolˈɔɲ" 150
NPRS_X () "colombes" "kolˈɔ̃b" 149
NPRS_X () "colombie" "kolɔ̃bˈi" 111
NPRS_X () "colomiers" "kolomjˈe" 140
NPRS_X () "colot" "kolˈo" 173
NPRS_X () "colson" "kolzˈɔ̃" 147
NPRS_X () "columbia" "kolybjˈa" 124 :LOAN en
NPRS_X () "columbo" "kolybˈo" 144
NPRS_X () "columbus" "kolybˈys" 129 :LOAN en
NPRS_X () "combs-la-ville" "kˈɔ̃b#lˈa#vˈil" 162
NPRS_X () "comines" "komˈin" 150
NPRS_X () "comman" "komˈɑ̃" 156
NPRS_X () "comment" "komˈɑ̃" 119
NPRS_X () "commentry" "komɑ̃tʁˈi" 158
NPRS_X () "commercy" "komɛʁsˈi" 149
NPRS_X () "como" "komˈo" 133 :LOAN it
NPRS_X () "comores" "komˈɔʁ" 133
NPRS_X () "compiègne" "kɔ̃pjˈɛɲ" 128
NPRS_X () "compère" "kɔ̃pˈɛʁ" 173
NPRS_X () "comte" "kˈɔ̃t" 131
NPRS_X () "conakry" "konakʁˈi" 133
NPRS_X () "conan" "konˈɑ̃" 134
NPRS_X () "concarneau" "kɔ̃kaʁnˈo" 142
NPRS_X () "condom" "kɔ̃dˈɔm" 154
NPRS_X () "condorcet" "kɔ̃dɔʁsˈɛ" 135
NPRS_X () "condé-sur-l'escaut" "kɔ̃dˈe#sˈyʁ#lɛskˈo" 170
NPRS_X () "confignon" "kɔ̃fiɲˈɔ̃" 156
NPRS_X () "conflans-sainte-honorine" "kɔ̃flˈɑ̃#sˈɛ̃t#onoʁˈin" 157
NPRS_X () "confucius" "kɔ̃fysjˈys" 138
NPRS_X () "congo" "kɔ̃ɡˈo" 109
NPRS_X () "connecticut" "konɛktikˈy" 128 :LOAN en
NPRS_X () "connell" "konˈɛl" 152
NPRS_X () "conner" "konˈe" 141 :LOAN en
NPRS_X () "connor" "konˈɔʁ" 127 :LOAN en
NPRS_X () "conor" "konˈɔʁ" 138 :LOAN en
NPRS_X () "conrad" "kɔ̃ʁˈa" 124
NPRS_X () "constance" "kɔ̃stˈɑ̃s" 149
NPRS_X () "constant" "kɔ̃stˈɑ̃" 133
NPRS_X () "constantin" "kɔ̃stɑ̃tˈɛ̃" 123
NPRS_X () "constantine" "kɔ̃stɑ̃tˈin" 126
NPRS_X () "constantinople" "kɔ̃stɑ̃tinˈɔpl" 120
NPRS_X () "consuelo" "kɔ̃syəlˈo" 150
NPRS_X () "conthey" "kɔ̃tˈi" 155
NPRS_X () "conway" "konˈi" 136 :LOAN en
NPRS_X () "cooke" "koˈɔk" 141 :LOAN en
NPRS_X () "coop" "kɔˈɔp" 148
NPRS_X () "copenhague" "kopɛ̃ˈaɡ" 124
NPRS_X () "coppens" "kopˈɑ̃" 152
NPRS_X () "coppet" "kopˈɛ" 155
NPRS_X () "coralie" "koʁalˈi" 138
NPRS_X () "coraline" "koʁalˈin" 150
NPRS_X () "corbas" "kɔʁbˈa" 160
NPRS_X () "corbat" "kɔʁbˈa" 173
NPRS_X () "corbeil-essonnes" "kɔʁbˈɛj#ɛsˈɔn" 156
NPRS_X () "corboz" "kɔʁboˈe" 173
NPRS_X () "corbusier" "kɔʁbyzjˈe" 139
NPRS_X () "corcelles-le-jorat" "kɔʁsˈɛl#lˈɛ#ʒoʁˈa" 157
NPRS_X () "cordelia" "kɔʁdəljˈa" 147
NPRS_X () "cordier" "kɔʁdjˈe" 170
NPRS_X () "cordoue" "kɔʁdˈu" 139
NPRS_X () "corentin" "koʁɑ̃tˈɛ̃" 135
NPRS_X () "corey" "koʁˈi" 130 :LOAN en
NPRS_X () "corgémont" "kɔʁʒemˈɔ̃" 157
NPRS_X () "corine" "kɔʁˈin" 150
NPRS_X () "corinne" "koʁˈin" 127
NPRS_X () "corleone" "kɔʁlɛˈɔn" 140 :LOAN it
NPRS_X () "corman" "kɔʁmˈɑ̃" 152
NPRS_X () "cormeilles-en-parisis" "kɔʁmˈɛj#ˈɑ̃#paʁizˈi" 162
NPRS_X () "cormier" "kɔʁmjˈe" 168
NPRS_X () "corminboeuf" "kɔʁminbˈof" 157
NPRS_X () "cornaux" "kɔʁnˈo" 157
NPRS_X () "cornavin" "kɔʁnavˈɛ̃" 150
NPRS_X () "cornelius" "kɔʁnəljˈys" 135 :LOAN de
NPRS_X () "cornet" "kɔʁnˈɛ" 158
NPRS_X () "cornez" "kɔʁnˈe" 173
NPRS_X () "cornil" "kɔʁnˈil" 156
NPRS_X () "cornut" "kɔʁnˈy" 173
NPRS_X () "cornuz" "kɔʁnˈyz" 173
NPRS_X () "corpataux" "kɔʁpatˈo" 173
NPRS_X () "corrèze" "koʁˈɛz" 131
NPRS_X () "corse" "kˈɔʁs" 149
NPRS_X () "corsica" "kɔʁsikˈa" 135 :LOAN it
NPRS_X () "corsier" "kɔʁsjˈe" 157
NPRS_X () "cortaillod" "kɔʁtajˈo" 156
NPRS_X () "corte" "kˈɔʁt" 142
NPRS_X () "cory" "koʁˈi" 132 :LOAN en
NPRS_X () "cosandey" "kosɑ̃dˈi" 173
NPRS_X () "cosendey" "kozɑ̃dˈi" 173
NPRS_X () "cosne-cours-sur-loire" "kˈɔsn#kˈuʁ#sˈyʁ#lwˈaʁ" 169
NPRS_X () "cossonay" "kosonˈi" 156
NPRS_X () "cossy" "kosˈi" 173
NPRS_X () "costa" "kɔstˈa" 121
NPRS_X () "coste" "kˈɔst" 150
NPRS_X () "cotonou" "kotonˈu" 137
NPRS_X () "coty" "kotˈi" 142
NPRS_X () "couchepin" "kuʃəpˈɛ̃" 150
NPRS_X () "coudekerque-branche" "kudəkˈɛʁk#bʁˈɑ̃ʃ" 161
NPRS_X () "coulaines" "kulˈɛn" 165
NPRS_X () "coulombe" "kulˈɔ̃b" 156
NPRS_X () "coulommiers" "kulomjˈe" 148
NPRS_X () "coulon" "kulˈɔ̃" 145
NPRS_X () "coulounieix-chamiers" "kulunjˈi#ʃamjˈe" 171
NPRS_X () "courbevoie" "kuʁbəvwˈa" 136
NPRS_X () "courcelles" "kuʁsˈɛl" 141
NPRS_X () "courchevel" "kuʁʃəvˈɛl" 143
NPRS_X () "courcouronnes" "kuʁkuʁˈɔn" 156
NPRS_X () "courfaivre" "kuʁfˈɛvʁ" 157
NPRS_X () "courgenay" "kuʁʒənˈi" 157
NPRS_X () "cournon-d'auvergne" "kuʁnˈɔ̃#dovˈɛʁɲ" 164
NPRS_X () "courrendlin" "kuʁɑ̃dlˈɛ̃" 157
NPRS_X () "courrières" "kuʁjˈɛʁ" 160
NPRS_X () "courroux" "kuʁˈu" 156
NPRS_X () "court" "kˈuʁ" 114
NPRS_X () "courtelary" "kuʁtəlaʁˈi" 157
NPRS_X () "courtney" "kuʁtnˈi" 134 :LOAN en
NPRS_X () "courtois" "kuʁtwˈa" 152
NPRS_X () "courtrai" "kuʁtʁˈɛ" 137
NPRS_X () "courtételle" "kuʁtetˈɛl" 157
NPRS_X () "courvoisier" "kuʁvwazjˈe" 157
NPRS_X () "cousin" "kuzˈɛ̃" 136
NPRS_X () "cousteau" "kustˈo" 144
NPRS_X () "coutances" "kutˈɑ̃s" 141
NPRS_X () "coutras" "kutʁˈa" 160
NPRS_X () "couture" "kutˈyʁ" 173
NPRS_X () "couturier" "kutyʁjˈe" 161
NPRS_X () "couvet" "kuvˈɛ" 156
NPRS_X () "couvreur" "kuvʁˈœʁ" 173
NPRS_X () "couëron" "kuəʁˈɔ̃" 164
NPRS_X () "crahay" "kʁaaˈi" 168
NPRS_X () "craig" "kʁˈɛ" 118 :LOAN en
NPRS_X () "cran-gevrier" "kʁˈɑ̃#ʒəvʁijˈe" 164
NPRS_X () "crans-montana" "kʁˈɑ̃#mɔ̃tanˈa" 150
NPRS_X () "craponne" "kʁapˈɔn" 158
NPRS_X () "crawford" "kʁafˈɔʁ" 126 :LOAN en
NPRS_X () "creil" "kʁˈɛj" 139
NPRS_X () "cressier" "kʁesjˈe" 157
NPRS_X () "cretton" "kʁətˈɔ̃" 173
NPRS_X () "creutzwald" "kʁøtzˈal" 165
NPRS_X () "crevoisier" "kʁəvwazjˈe" 173
NPRS_X () "crissier" "kʁisjˈe" 156
NPRS_X () "cristina" "kʁistinˈa" 123 :LOAN it
NPRS_X () "croatie" "kʁoatˈi" 119
NPRS_X () "croissy-sur-seine" "kʁwasˈi#sˈyʁ#sˈɛn" 170
NPRS_X () "croix" "kʁwˈa" 133
NPRS_X () "crolles" "kʁˈɔl" 158
NPRS_X () "cros" "kʁˈo" 138
NPRS_X () "crosne" "kʁˈɔn" 172
NPRS_X () "croteau" "kʁotˈo" 160
NPRS_X () "croulebarbe" "kʁuləbˈaʁb" 163
NPRS_X () "crozon" "kʁozˈɔ̃" 149
NPRS_X () "cruz" "kʁˈyz" 121 :LOAN en
NPRS_X () "crépy-en-valois" "kʁepˈi#ˈɑ̃#valwˈa" 166
NPRS_X () "créteil" "kʁetˈɛj" 125
NPRS_X () "cuarnens" "kɥˈaʁn" 157
NPRS_X () "cuba" "kybˈa" 142
NPRS_X () "cuers" "kyˈe" 150
NPRS_X () "cugnaux" "kyɲˈo" 163
NPRS_X () "cugy" "kyʒˈi" 157
NPRS_X () "cuincy" "kɥɛ̃sˈi" 174
NPRS_X () "cullen" "kylˈɛ̃" 139
NPRS_X () "cully" "kylˈi" 157
NPRS_X () "culot" "kylˈo" 173
NPRS_X () "cummings" "kymˈiŋ" 140 :LOAN en
NPRS_X () "cunningham" "kynɛ̃ɡˈam" 136 :LOAN en
NPRS_X () "curdy" "kyʁdˈi" 173
NPRS_X () "curie" "kyʁˈi" 150
NPRS_X () "curtis" "kyʁtˈi" 122 :LOAN en
NPRS_X () "curzon" "kyʁzˈɔ̃" 154
NPRS_X () "cusset" "kysˈɛ" 152
NPRS_X () "cuvelier" "kyvəljˈe" 157
NPRS_X () "cuzco" "kyzkˈo" 149
NPRS_X () "cy" "sˈi" 136
NPRS_X () "cynthia" "sɛ̃tjˈa" 131
NPRS_X () "cyr" "sˈiʁ" 124
NPRS_X () "cyrano" "siʁanˈo" 136
NPRS_X () "cyril" "siʁˈil" 119
NPRS_X () "cyrille" "siʁˈij" 131
NPRS_X () "cyrus" "siʁˈy" 124
NPRS_X () "cébazat" "sebazˈa" 170
NPRS_X () "cécile" "sesˈil" 118
NPRS_X () "cédric" "sedʁˈik" 122
NPRS_X () "célestin" "selɛstˈɛ̃" 171
NPRS_X () "célestine" "selɛstˈin" 144
NPRS_X () "célia" "seljˈa" 143
NPRS_X () "célina" "selinˈa" 164
NPRS_X () "céline" "selˈin" 116
NPRS_X () "césar" "sezˈaʁ" 140
NPRS_X () "cézanne" "sezˈan" 138
NPRS_X () "côme" "kˈom" 136
NPRS_X () "côté" "kotˈe" 153
NPRS_X () "dacca" "dakˈa" 150
NPRS_X () "dahomey" "daomˈi" 145
NPRS_X () "daigle" "dˈɛɡl" 154
NPRS_X () "daimler" "dɛmlˈe" 136 :LOAN de
NPRS_X () "daisy" "dɛzˈi" 150
NPRS_X () "dakar" "dakˈaʁ" 118
NPRS_X () "dalian" "daljˈɑ̃" 154
NPRS_X () "dallaire" "dalˈɛʁ" 150
NPRS_X () "dallas" "dalˈa" 115 :LOAN en
NPRS_X () "daly" "dalˈi" 141 :LOAN en
NPRS_X () "damas" "damˈa" 150
NPRS_X () "damien" "damjˈɛ̃" 118
NPRS_X () "dammarie-les-lys" "damaʁˈi#lˈɛ#lˈis" 163
NPRS_X () "dammartin-en-goële" "damaʁtˈɛ̃#ˈɑ̃#ɡoˈɛl" 172
NPRS_X () "dampierre" "dɑ̃pjˈɛʁ" 143
NPRS_X () "dane" "dˈan" 139 :LOAN en
NPRS_X () "danemark" "danəmˈaʁk" 114
NPRS_X () "daniel" "danjˈɛl" 129
NPRS_X () "daniela" "danjəlˈa" 138 :LOAN de
NPRS_X () "daniele" "danjˈɛl" 139 :LOAN it
NPRS_X () "danielle" "danjˈɛl" 122
NPRS_X () "daniels" "danjˈɛl" 129 :LOAN en
NPRS_X () "danilo" "danilˈo" 138 :LOAN it
NPRS_X () "danièle" "danjˈɛl" 133
NPRS_X () "danny" "danˈi" 119
NPRS_X () "danone" "danˈɔn" 137
NPRS_X () "danube" "danˈyb" 128
NPRS_X () "dany" "danˈi" 155
NPRS_X () "daphné" "dafnˈe" 173
NPRS_X () "darcy" "daʁsˈi" 135
NPRS_X () "dardagny" "daʁdaɲˈi" 157
NPRS_X () "dardenne" "daʁdˈɛn" 149
NPRS_X () "dardilly" "daʁdjˈi" 166
NPRS_X () "daria" "daʁjˈa" 139 :LOAN it
NPRS_X () "darien" "daʁjˈɛ̃" 155
NPRS_X () "dario" "daʁjˈo" 135 :LOAN it
NPRS_X () "darnell" "daʁnˈɛl" 153
NPRS_X () "darnétal" "daʁnetˈal" 167
NPRS_X () "darryl" "daʁˈil" 140 :LOAN en
NPRS_X () "darwin" "daʁˈɛ̃" 124 :LOAN en
NPRS_X () "dave" "dˈav" 113 :LOAN en
NPRS_X () "david" "davˈid" 95
NPRS_X () "davidson" "davidzˈɔ̃" 128 :LOAN en
NPRS_X () "davies" "davˈi" 131 :LOAN en
NPRS_X () "davis" "davˈi" 111 :LOAN en
NPRS_X () "davos" "davˈo" 132 :LOAN de
NPRS_X () "davy" "davˈi" 135
NPRS_X () "dawson" "dazˈɔ̃" 127 :LOAN en
NPRS_X () "dax" "dˈaks" 141
NPRS_X () "deauville" "dovˈij" 129
NPRS_X () "debbie" "dəbbˈi" 134 :LOAN en
NPRS_X () "deborah" "dəboʁˈa" 135
NPRS_X () "debra" "dəbʁˈa" 140 :LOAN en
NPRS_X () "debroux" "dəbʁuˈø" 166
NPRS_X () "debussy" "dəbysˈi" 137
NPRS_X () "decamps" "dəkˈɑ̃p" 173
NPRS_X () "decathlon" "dəkatlˈɔ̃" 150
NPRS_X () "decazeville" "dəkazəvˈij" 156
NPRS_X () "dechamps" "dəʃˈɑ̃p" 166
NPRS_X () "decker" "dɛkkˈe" 134 :LOAN de
NPRS_X () "declercq" "dəklˈɛʁk" 163
NPRS_X () "degas" "dəɡˈa" 150
NPRS_X () "degueldre" "dəɡˈɛldʁ" 171
NPRS_X () "dehon" "dəˈɔ̃" 171
NPRS_X () "deja" "dəʒˈa" 114
NPRS_X () "dejardin" "dəʒaʁdˈɛ̃" 168
NPRS_X () "deladoëy" "dəladoˈi" 173
NPRS_X () "delahaye" "dəlaˈaj" 143
NPRS_X () "delannoy" "dəlanoˈi" 151
NPRS_X () "delattre" "dəlˈatʁ" 148
NPRS_X () "delaunay" "dəlonˈi" 137
NPRS_X () "delcourt" "dɛlkˈuʁ" 144
NPRS_X () "delcroix" "dɛlkʁwˈa" 160
NPRS_X () "delforge" "dɛlfˈɔʁʒ" 168
NPRS_X () "delfosse" "dɛlfˈɔs" 160
NPRS_X () "delhaye" "dɛlˈaj" 163
NPRS_X () "delhez" "dəlˈe" 173
NPRS_X () "delhi" "dɛlˈi" 124 :LOAN en
NPRS_X () "delisle" "dəlˈizl" 138
NPRS_X () "delmas" "dɛlmˈa" 134
NPRS_X () "delmotte" "dɛlmˈɔt" 158
NPRS_X () "delon" "dəlˈɔ̃" 136
NPRS_X () "delorme" "dəlˈɔʁm" 138
NPRS_X () "delphine" "dɛlfˈin" 155
NPRS_X () "delporte" "dɛlpˈɔʁt" 155
NPRS_X () "deltour" "dɛltˈuʁ" 162
NPRS_X () "delvaux" "dɛlvˈo" 146
NPRS_X () "delvigne" "dɛlvˈiɲ" 167
NPRS_X () "delèze" "dəlˈɛz" 173
NPRS_X () "delémont" "dəlemˈɔ̃" 150
NPRS_X () "demanet" "dəmanˈɛ" 173
NPRS_X () "demaret" "dəmaʁˈɛ" 169
NPRS_X () "demers" "dəmˈe" 144
NPRS_X () "demir" "dəmˈiʁ" 162
NPRS_X () "demoulin" "dəmulˈɛ̃" 159
NPRS_X () "denain" "dənˈɛ̃" 147
NPRS_X () "deneuve" "dənˈœv" 140
NPRS_X () "denis" "dənˈi" 132
NPRS_X () "denise" "dənˈiz" 123
NPRS_X () "dennis" "dənˈi" 118 :LOAN de
NPRS_X () "dents-du-midi" "dˈɑ̃#dˈy#midˈi" 150
NPRS_X () "denver" "dɑ̃vˈe" 123 :LOAN en
NPRS_X () "denzel" "dɑ̃zˈɛl" 144
NPRS_X () "depardieu" "dəpaʁdjˈø" 132
NPRS_X () "deprez" "dəpʁˈe" 154
NPRS_X () "derek" "dəʁˈɛk" 121 :LOAN en
NPRS_X () "desbiens" "dɛsbjˈɛ̃" 154
NPRS_X () "descamps" "dɛskˈɑ̃p" 149
NPRS_X () "descartes" "dekˈaʁt" 126
NPRS_X () "deschamps" "dɛʃˈɑ̃p" 120
NPRS_X () "deschênes" "dɛskˈɛn" 152
NPRS_X () "deshusses" "desˈys" 173
NPRS_X () "desjardins" "dɛsʒaʁdˈɛ̃" 125
NPRS_X () "desmet" "desmˈɛ" 161
NPRS_X () "desmond" "dɛsmˈɔ̃" 134
NPRS_X () "desrochers" "desʁoʃˈe" 150
NPRS_X () "desrosiers" "desʁozjˈe" 149
NPRS_X () "dessart" "desˈaʁ" 171
NPRS_X () "dessy" "desˈi" 173
NPRS_X () "dethier" "dɛtjˈe" 170
NPRS_X () "detournay" "dətuʁnˈi" 173
NPRS_X () "detroit" "dɛtʁwˈa" 122 :LOAN en
NPRS_X () "detry" "dɛtʁˈi" 173
NPRS_X () "deuil-la-barre" "dˈœj#lˈa#bˈaʁ" 163
NPRS_X () "devaux" "dəvˈo" 146
NPRS_X () "deville" "dəvˈij" 136
NPRS_X () "devillers" "dəvijˈe" 155
NPRS_X () "dewey" "deˈi" 137
NPRS_X () "dewez" "deˈe" 168
NPRS_X () "diablerets" "djabləʁˈɛ" 150
NPRS_X () "diallo" "djalˈo" 131
NPRS_X () "diane" "djˈan" 146
NPRS_X () "dias" "djˈa" 164
NPRS_X () "diaz" "djˈaz" 129
NPRS_X () "dickinson" "diskɛ̃sˈɔ̃" 141 :LOAN en
NPRS_X () "diderot" "didəʁˈo" 128
NPRS_X () "didier" "didjˈe" 111
NPRS_X () "diego" "djɛɡˈo" 115
NPRS_X () "dieppe" "djˈɛp" 130
NPRS_X () "dieu" "djˈø" 133
NPRS_X () "dieudonné" "djødonˈe" 122
NPRS_X () "digby" "diɡbˈi" 153
NPRS_X () "digne-les-bains" "dˈiɲ#lˈɛ#bˈɛ̃" 164
NPRS_X () "digoin" "diɡwˈɛ̃" 158
NPRS_X () "dijon" "diʒˈɔ̃" 112
NPRS_X () "dijoux" "diʒuˈø" 173
NPRS_X () "dimitri" "dimitʁˈi" 125
NPRS_X () "dina" "dinˈa" 138
NPRS_X () "dinah" "dinˈa" 144
NPRS_X () "dinan" "dinˈɑ̃" 140
NPRS_X () "dinard" "dinˈaʁ" 144
NPRS_X () "dion" "djˈɔ̃" 122
NPRS_X () "dionne" "djˈɔn" 143
NPRS_X () "dionysos" "djonisˈo" 140
NPRS_X () "dior" "djˈɔʁ" 129
NPRS_X () "dirk" "dˈiʁk" 143
NPRS_X () "disney" "diznˈi" 106 :LOAN en
NPRS_X () "divion" "divjˈɔ̃" 172
NPRS_X () "dixon" "diksˈɔ̃" 130 :LOAN en
NPRS_X () "djerba" "dʒɛʁbˈa" 143
NPRS_X () "djibouti" "dʒibutˈi" 132
NPRS_X () "dmitri" "dmitʁˈi" 133
NPRS_X () "docquier" "dokkjˈe" 173
NPRS_X () "dodd" "dˈɔd" 141 :LOAN en
NPRS_X () "doha" "doˈa" 133
NPRS_X () "dole" "dˈɔl" 161
NPRS_X () "dolph" "dˈɔlf" 154
NPRS_X () "dombasle-sur-meurthe" "dɔ̃bˈasl#sˈyʁ#mˈœʁt" 171
NPRS_X () "dombresson" "dɔ̃bʁɛsˈɔ̃" 157
NPRS_X () "domdidier" "dɔ̃didjˈe" 157
NPRS_X () "domingo" "dominɡˈo" 138
NPRS_X () "dominique" "dominˈik" 108
NPRS_X () "domont" "domˈɔ̃" 156
NPRS_X () "domérat" "domeʁˈa" 171
NPRS_X () "donetsk" "donˈɛk" 138
NPRS_X () "donnay" "donˈi" 158
NPRS_X () "donovan" "donovˈɑ̃" 133
NPRS_X () "dony" "donˈi" 170
NPRS_X () "dordogne" "dɔʁdˈɔɲ" 125
NPRS_X () "doria" "doʁjˈa" 132 :LOAN it
NPRS_X () "dorian" "doʁjˈɑ̃" 162
NPRS_X () "doris" "doʁˈi" 127 :LOAN de
NPRS_X () "dorothy" "doʁotˈi" 127 :LOAN en
NPRS_X () "dorothée" "doʁotˈe" 134
NPRS_X () "dortmund" "dɔʁtmˈy" 122 :LOAN de
NPRS_X () "douai" "duˈɛ" 127
NPRS_X () "douala" "dualˈa" 130
NPRS_X () "douarnenez" "duaʁnənˈe" 144
NPRS_X () "doubs" "dˈu" 128
NPRS_X () "doucet" "dusˈɛ" 168
NPRS_X () "douchy-les-mines" "duʃˈi#lˈɛ#mˈin" 170
NPRS_X () "doug" "dˈuŋ" 125
NPRS_X () "doumont" "dumˈɔ̃" 173
NPRS_X () "dourdan" "duʁdˈɑ̃" 153
NPRS_X () "douvres" "dˈuvʁ" 141
NPRS_X () "doué-la-fontaine" "dwˈe#lˈa#fɔ̃tˈɛn" 172
NPRS_X () "dow" "dˈo" 133 :LOAN en
NPRS_X () "downing" "donˈiŋ" 139 :LOAN en
NPRS_X () "doyen" "dwajˈɛ̃" 151
NPRS_X () "doyle" "doˈil" 127 :LOAN en
NPRS_X () "draco" "dʁakˈo" 147
NPRS_X () "draguignan" "dʁaɡiɲˈɑ̃" 137
NPRS_X () "drancy" "dʁɑ̃sˈi" 137
NPRS_X () "draveil" "dʁavˈɛj" 153
NPRS_X () "dreifuss" "dʁifˈys" 150
NPRS_X () "dresde" "dʁˈɛsd" 133
NPRS_X () "dreux" "dʁˈø" 135
NPRS_X () "drolet" "dʁolˈɛ" 152
NPRS_X () "dropbox" "dʁɔpbˈɔks" 137 :LOAN en
NPRS_X () "drouin" "dʁwˈɛ̃" 140
NPRS_X () "droz" "dʁoˈe" 141
NPRS_X () "druart" "dʁɥˈaʁ" 173
NPRS_X () "drummond" "dʁymˈɔ̃" 140
NPRS_X () "drôme" "dʁˈom" 126
NPRS_X () "duane" "dɥˈan" 141 :LOAN en
NPRS_X () "dubai" "dybˈɛ" 130 :LOAN en
NPRS_X () "dubey" "dybˈi" 173
NPRS_X () "dublin" "dyblˈɛ̃" 122 :LOAN en
NPRS_X () "dubois" "dybwˈa" 119
NPRS_X () "dubuisson" "dybɥisˈɔ̃" 143
NPRS_X () "dubé" "dybˈe" 143
NPRS_X () "duchesne" "dyʃˈɛsn" 135
NPRS_X () "duchêne" "dyʃˈɛn" 154
NPRS_X () "dudley" "dydlˈi" 135 :LOAN en
NPRS_X () "duez" "dyˈe" 159
NPRS_X () "dufour" "dyfˈuʁ" 130
NPRS_X () "dufrane" "dyfʁˈan" 173
NPRS_X () "dufrasne" "dyfʁˈazn" 173
NPRS_X () "dufresne" "dyfʁˈɛsn" 137
NPRS_X () "dugny" "dyɲˈi" 160
NPRS_X () "duguay" "dyɡˈi" 146
NPRS_X () "duhamel" "dyamˈɛl" 133
NPRS_X () "dujardin" "dyʒaʁdˈɛ̃" 135
NPRS_X () "dumas" "dymˈa" 153
NPRS_X () "dumont" "dymˈɔ̃" 124
NPRS_X () "dumortier" "dymɔʁtjˈe" 159
NPRS_X () "dumoulin" "dymulˈɛ̃" 136
NPRS_X () "dunant" "dynˈɑ̃" 150
NPRS_X () "duncan" "dykˈɑ̃" 121 :LOAN en
NPRS_X () "dunlop" "dynlˈo" 145
NPRS_X () "dunn" "dˈyn" 132 :LOAN en
NPRS_X () "dupont" "dypˈɔ̃" 117
NPRS_X () "dupré" "dypʁˈe" 136
NPRS_X () "dupuis" "dypɥˈi" 127
NPRS_X () "dupuy" "dypɥˈi" 135
NPRS_X () "duquesne" "dykˈɛsn" 145
NPRS_X () "durand" "dyʁˈɑ̃" 123
NPRS_X () "durant" "dyʁˈɑ̃" 132
NPRS_X () "durieux" "dyʁjˈø" 156
NPRS_X () "duroux" "dyʁuˈø" 170
NPRS_X () "dury" "dyʁˈi" 151
NPRS_X () "dussart" "dysˈaʁ" 160
NPRS_X () "dustin" "dystˈɛ̃" 134 :LOAN en
NPRS_X () "dutrieux" "dytʁjˈø" 173
NPRS_X () "duval" "dyvˈal" 127
NPRS_X () "duvanel" "dyvanˈɛl" 173
NPRS_X () "duvivier" "dyvivjˈe" 149
NPRS_X () "dwayne" "dˈajn" 137 :LOAN en
NPRS_X () "dwight" "dˈiɲ" 132 :LOAN en
NPRS_X () "dylan" "dilˈɑ̃" 118
NPRS_X () "dyson" "dizˈɔ̃" 140
NPRS_X () "déborah" "deboʁˈa" 144
NPRS_X () "décines-charpieu" "desˈin#ʃaʁpjˈø" 161
NPRS_X () "délèze" "delˈɛz" 173
NPRS_X () "déols" "deˈɔl" 163
NPRS_X () "déville-lès-rouen" "devˈij#lˈɛ#ʁuˈɛ̃" 170
NPRS_X () "easyjet" "asiʒˈɛ" 141 :LOAN en
NPRS_X () "eaton" "ɛatˈɔ̃" 138 :LOAN en
NPRS_X () "eaubonne" "obˈɔn" 152
NPRS_X () "ebay" "əbˈi" 121 :LOAN en
NPRS_X () "ebola" "əbolˈa" 128
NPRS_X () "ece" "ˈɛs" 152
NPRS_X () "echallens" "ɛʃˈal" 156
NPRS_X () "ecole" "əkˈɔl" 110
NPRS_X () "ecublens" "əkyblˈɛ̃" 155
NPRS_X () "eddie" "ɛddˈi" 118 :LOAN en
NPRS_X () "eddy" "ɛddˈi" 152
NPRS_X () "eden" "ədˈɛ̃" 149
NPRS_X () "edgard" "ɛdɡˈaʁ" 148
NPRS_X () "edie" "ədˈi" 148
NPRS_X () "edison" "ədizˈɔ̃" 132 :LOAN en
NPRS_X () "edith" "ədˈit" 125
NPRS_X () "edmond" "ɛdmˈɔ̃" 124
NPRS_X () "edmund" "ɛdmˈy" 134 :LOAN de
NPRS_X () "edna" "ɛdnˈa" 140 :LOAN en
NPRS_X () "edouard" "əduˈaʁ" 118
NPRS_X () "edvard" "ɛdvˈaʁ" 152
NPRS_X () "edward" "ədˈaʁ" 111 :LOAN en
NPRS_X () "edwards" "ədˈaʁ" 125 :LOAN en
NPRS_X () "edwin" "ədˈɛ̃" 132 :LOAN en
NPRS_X () "edwy" "ədˈi" 143
NPRS_X () "effie" "efˈi" 156
NPRS_X () "eiffel" "ifˈɛl" 120
NPRS_X () "eileen" "ɛjˈɛ̃" 136 :LOAN en
NPRS_X () "einar" "ɛnˈaʁ" 148
NPRS_X () "eindhoven" "ɛ̃dovˈɛ̃" 144
NPRS_X () "eisenhower" "ɛzənoˈe" 139
NPRS_X () "el" "ˈɛl" 125
NPRS_X () "elaine" "əlˈɛn" 132 :LOAN en
NPRS_X () "elbeuf" "ɛlbˈœf" 140
NPRS_X () "eleanor" "əlanˈɔʁ" 125 :LOAN en
NPRS_X () "electra" "əlɛktʁˈa" 151
NPRS_X () "elena" "ɛlənˈa" 116 :LOAN it
NPRS_X () "eli" "əlˈi" 130
NPRS_X () "elia" "əljˈa" 136 :LOAN it
NPRS_X () "eliane" "əljˈan" 145
NPRS_X () "elias" "əljˈa" 130
NPRS_X () "elie" "əlˈi" 126
NPRS_X () "elijah" "eliʒˈa" 135 :LOAN en
NPRS_X () "elina" "elinˈa" 149
NPRS_X () "eline" "əlˈin" 159
NPRS_X () "elio" "əljˈo" 137 :LOAN it
NPRS_X () "eliot" "əljˈo" 137
NPRS_X () "eliott" "əljˈɔt" 149
NPRS_X () "elisabeth" "əlizabˈɛt" 139
NPRS_X () "elise" "əlˈiz" 159
NPRS_X () "ellie" "ɛlˈi" 132 :LOAN en
NPRS_X () "elliot" "ɛljˈo" 131
NPRS_X () "elliott" "ɛljˈɔt" 127 :LOAN en
NPRS_X () "ellis" "elˈi" 124 :LOAN en
NPRS_X () "ellison" "elizˈɔ̃" 140 :LOAN en
NPRS_X () "elmer" "ɛlmˈe" 146
NPRS_X () "elne" "ˈɛln" 152
NPRS_X () "elodie" "əlodˈi" 134
NPRS_X () "eloi" "əlwˈa" 143
NPRS_X () "eloise" "əlwˈaz" 150
NPRS_X () "elon" "əlˈɔ̃" 138
NPRS_X () "eloy" "əloˈi" 152
NPRS_X () "eloïse" "əloˈiz" 151
NPRS_X () "elsa" "ɛlzˈa" 125
NPRS_X () "elsie" "ɛlsˈi" 146
NPRS_X () "elton" "ɛltˈɔ̃" 137
NPRS_X () "elvira" "ɛlviʁˈa" 141 :LOAN it
NPRS_X () "elvis" "ɛlvˈi" 121 :LOAN en
NPRS_X () "eléa" "əleˈa" 168
NPRS_X () "eléna" "əlenˈa" 166
NPRS_X () "eléonore" "əleonˈɔʁ" 144
NPRS_X () "embrun" "ɑ̃bʁˈœ̃" 172
NPRS_X () "emeline" "əməlˈin" 151
NPRS_X () "emelyne" "əməlˈin" 170
NPRS_X () "emerson" "əmɛʁsˈɔ̃" 133 :LOAN en
NPRS_X () "emi" "əmˈi" 138
NPRS_X () "emil" "əmˈil" 134 :LOAN de
NPRS_X () "emile" "əmˈil" 123
NPRS_X () "emilie" "əmilˈi" 127
NPRS_X () "emilien" "əmiljˈɛ̃" 152
NPRS_X () "emilio" "əmiljˈo" 133 :LOAN it
NPRS_X () "emily" "əmilˈi" 118 :LOAN en
NPRS_X () "emma" "ɑ̃mˈa" 112
NPRS_X () "emmanuel" "ɑ̃manɥˈɛl" 104
NPRS_X () "emmanuelle" "ɑ̃manɥˈɛl" 125
NPRS_X () "emmett" "ɑ̃mˈɛt" 145
NPRS_X () "emy" "əmˈi" 157
NPRS_X () "ena" "ənˈa" 131
NPRS_X () "enghien-les-bains" "ɑ̃ɡjˈɛ̃#lˈɛ#bˈɛ̃" 169
NPRS_X () "englebert" "ɑ̃ɡləbˈɛʁ" 164
NPRS_X () "eni" "ənˈi" 139 :LOAN it
NPRS_X () "enid" "ənˈi" 149
NPRS_X () "enrico" "ɑ̃ʁikˈo" 129 :LOAN it
NPRS_X () "entraigues-sur-la-sorgue" "ɑ̃tʁˈɛɡ#sˈyʁ#lˈa#sˈɔʁɡ" 174
NPRS_X () "enzo" "ɑ̃zˈo" 124 :LOAN it
NPRS_X () "eos" "ˈo" 137
NPRS_X () "epalinges" "əpalˈɛ̃ʒ" 155
NPRS_X () "ependes" "əpˈɑ̃d" 157
NPRS_X () "epernay" "əpɛʁnˈi" 143
NPRS_X () "epinal" "əpinˈal" 138
NPRS_X () "epinay" "əpinˈi" 144
NPRS_X () "eps" "ˈɛp" 131
NPRS_X () "erasmus" "əʁasmˈys" 132
NPRS_X () "erdogan" "ɛʁdoɡˈɑ̃" 120 :LOAN de
NPRS_X () "ergué-gabéric" "ɛʁɡˈe#ɡabeʁˈik" 173
NPRS_X () "eric" "əʁˈik" 105
NPRS_X () "erich" "əʁˈiʃ" 138 :LOAN de
NPRS_X () "erick" "əʁˈikk" 146
NPRS_X () "erik" "əʁˈik" 125
NPRS_X () "erin" "ɛʁˈɛ̃" 131 :LOAN en
NPRS_X () "ermont" "ɛʁmˈɔ̃" 149
NPRS_X () "ernest" "ɛʁnˈɛs" 122
NPRS_X () "ernesto" "ɛʁnɛstˈo" 133 :LOAN it
NPRS_X () "erp" "ˈɛʁp" 143
NPRS_X () "errol" "ɛʁˈɔl" 149
NPRS_X () "erwan" "ɛʁˈɑ̃" 137
NPRS_X () "erwin" "ɛʁˈɛ̃" 139 :LOAN de
NPRS_X () "esa" "ɛsˈa" 135
NPRS_X () "escaudain" "ɛskodˈɛ̃" 171
NPRS_X () "escaut" "ɛskˈo" 136
NPRS_X () "esi" "esˈi" 150
NPRS_X () "esmeralda" "ɛsməʁaldˈa" 146
NPRS_X () "espagne" "ɛspˈaɲ" 95
NPRS_X () "esperanza" "ɛspɛʁɑ̃zˈa" 146
NPRS_X () "espere" "ɛspˈɛʁ" 125
NPRS_X () "esposito" "ɛspozitˈo" 140 :LOAN it
NPRS_X () "essex" "ɛsˈø" 135 :LOAN en
NPRS_X () "essey-lès-nancy" "esˈi#lˈɛ#nɑ̃sˈi" 172
NPRS_X () "essonne" "ɛsˈɔn" 122
NPRS_X () "esta" "ɛstˈa" 142
NPRS_X () "estaing" "ɛstˈɛ̃" 134
NPRS_X () "estavayer-le-lac" "ɛstavajˈe#lˈɛ#lˈak" 156
NPRS_X () "esteban" "ɛstəbˈɑ̃" 135
NPRS_X () "estelle" "ɛstˈɛl" 128
NPRS_X () "esther" "ɛstˈe" 153
NPRS_X () "estonie" "ɛstonˈi" 130
NPRS_X () "etais" "ətˈɛ" 121
NPRS_X () "ethel" "ɛtˈɛl" 141
NPRS_X () "ethiopie" "ɛtjopˈi" 132
NPRS_X () "etienne" "ətjˈɛn" 112
NPRS_X () "etna" "ɛtnˈa" 140 :LOAN it
NPRS_X () "eu" "ˈø" 106
NPRS_X () "eugene" "øʒˈɛn" 130 :LOAN en
NPRS_X () "eugène" "øʒˈɛn" 118
NPRS_X () "eugénie" "øʒenˈi" 132
NPRS_X () "eulalie" "ølalˈi" 145
NPRS_X () "eunice" "œnˈis" 149
NPRS_X () "euphrate" "øfʁˈat" 140
NPRS_X () "europe" "øʁˈɔp" 114
NPRS_X () "eurostar" "øʁostˈaʁ" 141
NPRS_X () "eva" "əvˈa" 137
NPRS_X () "evan" "əvˈɑ̃" 128
NPRS_X () "evans" "əvˈɑ̃" 122 :LOAN en
NPRS_X () "eve" "ˈɛv" 138
NPRS_X () "evelyn" "əvəlˈi" 130 :LOAN en
NPRS_X () "evelyne" "əvəlˈin" 136
NPRS_X () "everett" "əvəʁˈɛt" 136 :LOAN en
NPRS_X () "everglades" "əvɛʁɡlˈad" 151
NPRS_X () "everton" "əvɛʁtˈɔ̃" 128 :LOAN en
NPRS_X () "evie" "əvˈi" 152
NPRS_X () "evilard" "əvilˈaʁ" 157
NPRS_X () "evionnaz" "əvjonˈaz" 157
NPRS_X () "evolène" "əvolˈɛn" 157
NPRS_X () "evrard" "əvʁˈaʁ" 146
NPRS_X () "evreux" "əvʁˈø" 136
NPRS_X () "evry" "əvʁˈi" 134
NPRS_X () "evéquoz" "əvekoˈe" 173
NPRS_X () "ewan" "ˈɑ̃" 145
NPRS_X () "exeter" "ɛɡzɛtˈe" 141 :LOAN en
NPRS_X () "eybens" "eibˈɛ̃" 165
NPRS_X () "eysines" "ɛisˈin" 163
NPRS_X () "ezra" "ezʁˈa" 135
NPRS_X () "fabian" "fabjˈɑ̃" 147
NPRS_X () "fabien" "fabjˈɛ̃" 153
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
NPRS_X () "fallon" "falˈɔ̃" 140
NPRS_X () "fameck" "famˈɛk" 165
NPRS_X () "fanny" "fanˈi" 152
NPRS_X () "farah" "faʁˈa" 138
NPRS_X () "fargo" "faʁɡˈo" 133 :LOAN en
NPRS_X () "farid" "faʁˈi" 137
NPRS_X () "farrah" "faʁˈa" 153
NPRS_X () "farrell" "faʁˈɛl" 133 :LOAN en
NPRS_X () "farébersviller" "faʁebɛʁsvijˈe" 174
NPRS_X () "fatiha" "fatiˈa" 173
NPRS_X () "fatima" "fatimˈa" 128
NPRS_X () "fatma" "fatmˈa" 173
NPRS_X () "fauconnier" "fokonjˈe" 173
NPRS_X () "faulkner" "folknˈe" 140 :LOAN en
NPRS_X () "faure" "fˈoʁ" 127
NPRS_X () "faustine" "fostˈin" 144
NPRS_X () "favre" "fˈavʁ" 131
NPRS_X () "faye" "fˈaj" 134
NPRS_X () "federer" "fədɛʁˈe" 128 :LOAN de
NPRS_X () "feignies" "fɛɲˈi" 170
NPRS_X () "fel" "fˈɛl" 149
NPRS_X () "feliciano" "fəlisjanˈo" 151
NPRS_X () "felix" "fəlˈiks" 123 :LOAN de
NPRS_X () "fergus" "fɛʁɡˈys" 147
NPRS_X () "ferguson" "fɛʁɡyzˈɔ̃" 126 :LOAN en
NPRS_X () "ferland" "fɛʁlˈɑ̃" 148
NPRS_X () "fernand" "fɛʁnˈɑ̃" 125
NPRS_X () "fernande" "fɛʁnˈɑ̃d" 148
NPRS_X () "fernandes" "fɛʁnˈɑ̃d" 145
NPRS_X () "fernandez" "fɛʁnɑ̃dˈe" 130
NPRS_X () "fernando" "fɛʁnɑ̃dˈo" 122
NPRS_X () "ferney-voltaire" "fɛʁnˈi#vɔltˈɛʁ" 173
NPRS_X () "feron" "fəʁˈɔ̃" 173
NPRS_X () "ferrand" "fɛʁˈɑ̃" 120
NPRS_X () "ferrari" "fɛʁaʁˈi" 113 :LOAN it
NPRS_X () "ferreira" "fɛʁəiʁˈa" 139
NPRS_X () "ferrero" "fɛʁəʁˈo" 138 :LOAN it
NPRS_X () "ferreyres" "fɛʁəˈiʁ" 157
NPRS_X () "fessenheim" "fɛsənˈɛm" 142
NPRS_X () "feurs" "fˈœʁ" 155
NPRS_X () "feyzin" "fizˈɛ̃" 158
NPRS_X () "fiat" "fjˈat" 150
NPRS_X () "fidji" "fidʒˈi" 132
NPRS_X () "fifa" "fifˈa" 140
NPRS_X () "figaro" "fiɡaʁˈo" 141
NPRS_X () "figeac" "fiʒˈak" 144
NPRS_X () "fillion" "filjˈɔ̃" 139
NPRS_X () "finistère" "finistˈɛʁ" 122
NPRS_X () "finlande" "fɛ̃lˈɑ̃d" 117
NPRS_X () "fiona" "fjonˈa" 131
NPRS_X () "firefox" "fiʁəfˈɔks" 124 :LOAN en
NPRS_X () "firmenich" "fiʁmənˈik" 150
NPRS_X () "firmin" "fiʁmˈɛ̃" 138
NPRS_X () "firminy" "fiʁminˈi" 154
NPRS_X () "fitzgerald" "fitzʒəʁˈal" 131 :LOAN en
NPRS_X () "fitzpatrick" "fitzpatʁˈikk" 139 :LOAN en
NPRS_X () "flamanville" "flamɑ̃vˈij" 143
NPRS_X () "flament" "flamˈɑ̃" 156
NPRS_X () "flaubert" "flobˈɛʁ" 133
NPRS_X () "flavie" "flavˈi" 147
NPRS_X () "fleming" "fləmˈiŋ" 133 :LOAN en
NPRS_X () "flers" "flˈe" 148
NPRS_X () "fleurier" "flœʁjˈe" 156
NPRS_X () "fleury" "flœʁˈi" 122
NPRS_X () "fleury-les-aubrais" "flœʁˈi#lˈɛ#obʁˈɛ" 163
NPRS_X () "fleury-mérogis" "flœʁˈi#meʁoʒˈi" 171
NPRS_X () "flo" "flˈo" 133
NPRS_X () "floirac" "flwaʁˈak" 156
NPRS_X () "flora" "floʁˈa" 147
NPRS_X () "florange" "floʁˈɑ̃ʒ" 149
NPRS_X () "flore" "flˈɔʁ" 148
NPRS_X () "florence" "floʁˈɑ̃s" 143
NPRS_X () "florent" "flˈɔʁ" 152
NPRS_X () "florian" "floʁjˈɑ̃" 142
NPRS_X () "floriane" "floʁjˈan" 151
NPRS_X () "floride" "floʁˈid" 150
NPRS_X () "florine" "floʁˈin" 173
NPRS_X () "flynn" "flˈin" 129 :LOAN en
NPRS_X () "foix" "fwˈa" 132
NPRS_X () "folie méricourt" "folˈi meʁikˈuʁ" 159
NPRS_X () "fondettes" "fɔ̃dˈɛt" 169
NPRS_X () "fonjallaz" "fɔ̃ʒalˈaz" 173
NPRS_X () "fonsorbes" "fɔ̃sˈɔʁb" 169
NPRS_X () "fontaine" "fɔ̃tˈɛn" 140
NPRS_X () "fontaine-lès-dijon" "fɔ̃tˈɛn#lˈɛ#diʒˈɔ̃" 171
NPRS_X () "fontainebleau" "fɔ̃tɛnəblˈo" 126
NPRS_X () "fontainemelon" "fɔ̃tɛnəməlˈɔ̃" 157
NPRS_X () "fontaines-sur-saône" "fɔ̃tˈɛn#sˈyʁ#sˈon" 174
NPRS_X () "fontenais" "fɔ̃tənˈɛ" 157
NPRS_X () "fontenay" "fɔ̃tənˈi" 129
NPRS_X () "fontenay-aux-roses" "fɔ̃tənˈi#ˈo#ʁˈoz" 161
NPRS_X () "fontenay-le-comte" "fɔ̃tənˈi#lˈɛ#kˈɔ̃t" 165
NPRS_X () "fontenay-le-fleury" "fɔ̃tənˈi#lˈɛ#flœʁˈi" 168
NPRS_X () "fontenay-sous-bois" "fɔ̃tənˈi#sˈu#bwˈa" 154
NPRS_X () "fontenelle" "fɔ̃tənˈɛl" 145
NPRS_X () "fontvieille" "fɔ̃tvjˈɛj" 152
NPRS_X () "forbach" "fɔʁbˈaʃ" 143
NPRS_X () "forbes" "fˈɔʁb" 126 :LOAN en
NPRS_X () "forget" "fɔʁʒˈɛ" 132
NPRS_X () "forrest" "foʁˈɛst" 133 :LOAN en
NPRS_X () "forster" "fɔʁstˈe" 139 :LOAN de
NPRS_X () "fortier" "fɔʁtjˈe" 143
NPRS_X () "fortin" "fɔʁtˈɛ̃" 161
NPRS_X () "fortnite" "fɔʁtnˈit" 134 :LOAN en
NPRS_X () "fos-sur-mer" "fˈo#sˈyʁ#mˈɛʁ" 165
NPRS_X () "fosses" "fˈɔs" 170
NPRS_X () "fouad" "fuˈa" 141
NPRS_X () "foucart" "fukˈaʁ" 151
NPRS_X () "foucault" "fukˈol" 128
NPRS_X () "foucher" "fuʃˈe" 145
NPRS_X () "fouesnant" "fuɛsnˈɑ̃" 155
NPRS_X () "fougères" "fuʒˈɛʁ" 162
NPRS_X () "founex" "funˈø" 157
NPRS_X () "fouquet" "fukˈɛ" 138
NPRS_X () "fouquières-lès-lens" "fukjˈɛʁ#lˈɛ#lˈɛ̃" 174
NPRS_X () "fourmies" "fuʁmˈi" 157
NPRS_X () "fournier" "fuʁnjˈe" 152
NPRS_X () "fraisse" "fʁˈɛs" 139
NPRS_X () "franca" "fʁɑ̃kˈa" 144
NPRS_X () "france" "fʁˈɑ̃s" 70
NPRS_X () "francesca" "fʁɑ̃sɛskˈa" 131 :LOAN it
NPRS_X () "francfort" "fʁɑ̃kfˈɔʁ" 150
NPRS_X () "franches-montagnes" "fʁˈɑ̃ʃ#mɔ̃tˈaɲ" 150
NPRS_X () "francheville" "fʁɑ̃ʃəvˈij" 156
NPRS_X () "francillon" "fʁɑ̃sijˈɔ̃" 169
NPRS_X () "francine" "fʁɑ̃sˈin" 127
NPRS_X () "francis" "fʁɑ̃sˈi" 136
NPRS_X () "francisco" "fʁɑ̃siskˈo" 113
NPRS_X () "franck" "fʁˈɑ̃k" 113
NPRS_X () "franconville" "fʁɑ̃kɔ̃vˈij" 151
NPRS_X () "frankie" "fʁɑ̃kˈi" 134
NPRS_X () "franssen" "fʁɑ̃sˈɛ̃" 173
NPRS_X () "françois" "fʁɑ̃swˈa" 88
NPRS_X () "françoise" "fʁɑ̃swˈaz" 113
NPRS_X () "freddie" "fʁəddˈi" 131
NPRS_X () "freddy" "fʁəddˈi" 128
NPRS_X () "frederick" "fʁədəʁˈikk" 132 :LOAN en
NPRS_X () "fredericton" "fʁədəʁiktˈɔ̃" 145
NPRS_X () "fredrik" "fʁədʁˈik" 150
NPRS_X () "freetown" "fʁɛətˈɔ̃" 151
NPRS_X () "fresnes" "fʁˈɛsn" 141
NPRS_X () "fresnes-sur-escaut" "fʁˈɛsn#sˈyʁ#ɛskˈo" 173
NPRS_X () "frey" "fʁˈi" 136 :LOAN de
NPRS_X () "fribourg" "fʁibˈuʁ" 128
NPRS_X () "friedman" "fʁiədmˈɑ̃" 134 :LOAN en
NPRS_X () "froideville" "fʁwadəvˈij" 157
NPRS_X () "frontenac" "fʁɔ̃tənˈak" 137
NPRS_X () "frontignan" "fʁɔ̃tiɲˈɑ̃" 151
NPRS_X () "frouard" "fʁuˈaʁ" 166
NPRS_X () "frère" "fʁˈɛʁ" 152
NPRS_X () "fréchette" "fʁeʃˈɛt" 150
NPRS_X () "frédéric" "fʁedeʁˈik" 107
NPRS_X () "frédérique" "fʁedeʁˈik" 131
NPRS_X () "fréjus" "fʁeʒˈys" 128
NPRS_X () "fulham" "fylˈam" 138 :LOAN en
NPRS_X () "fully" "fylˈi" 152
NPRS_X () "fuveau" "fyvˈo" 164
NPRS_X () "fécamp" "fekˈɑ̃" 144
NPRS_X () "félix" "felˈiks" 117
NPRS_X () "gabi" "ɡabˈi" 141 :LOAN de
NPRS_X () "gabin" "ɡabˈɛ̃" 141
NPRS_X () "gabon" "ɡabˈɔ̃" 120
NPRS_X () "gabriel" "ɡabʁijˈɛl" 135
NPRS_X () "gabriella" "ɡabʁijɛlˈa" 139 :LOAN it
NPRS_X () "gabrielle" "ɡabʁijˈɛl" 123
NPRS_X () "gael" "ɡˈɛl" 142
NPRS_X () "gagnon" "ɡaɲˈɔ̃" 131
NPRS_X () "gagny" "ɡaɲˈi" 155
NPRS_X () "gagné" "ɡaɲˈe" 163
NPRS_X () "gaillac" "ɡajˈak" 147
NPRS_X () "gaillard" "ɡajˈaʁ" 156
NPRS_X () "gainsbourg" "ɡɛ̃sbˈuʁ" 130
NPRS_X () "gairaut" "ɡɛʁˈo" 172
NPRS_X () "gaius" "ɡɛˈy" 141 :LOAN de
NPRS_X () "galileo" "ɡaljˈo" 136 :LOAN it
NPRS_X () "galland" "ɡalˈɑ̃" 148
NPRS_X () "gallet" "ɡalˈɛ" 169
NPRS_X () "gallez" "ɡalˈe" 173
NPRS_X () "gallimard" "ɡalimˈaʁ" 121
NPRS_X () "gallo" "ɡalˈo" 144
NPRS_X () "gambie" "ɡɑ̃bˈi" 136
NPRS_X () "ganesh" "ɡanˈɛs" 149
NPRS_X () "gap" "ɡˈap" 134
NPRS_X () "garches" "ɡˈaʁʃ" 149
NPRS_X () "garcia" "ɡaʁsjˈa" 117
NPRS_X () "gardanne" "ɡaʁdˈan" 148
NPRS_X () "gardner" "ɡaʁdnˈe" 129 :LOAN en
NPRS_X () "gare" "ɡˈaʁ" 137
NPRS_X () "garfield" "ɡaʁfjˈɛl" 138
NPRS_X () "garges-lès-gonesse" "ɡˈaʁʒ#lˈɛ#ɡonˈɛs" 157
NPRS_X () "garnier" "ɡaʁnjˈe" 153
NPRS_X () "garonne" "ɡaʁˈɔn" 117
NPRS_X () "garry" "ɡaʁˈi" 141 :LOAN en
NPRS_X () "gary" "ɡaʁˈi" 117
NPRS_X () "gascogne" "ɡaskˈɔɲ" 133
NPRS_X () "gaspard" "ɡaspˈaʁ" 159
NPRS_X () "gaston" "ɡastˈɔ̃" 119
NPRS_X () "gatineau" "ɡatinˈo" 124
NPRS_X () "gaudin" "ɡodˈɛ̃" 135
NPRS_X () "gaudreault" "ɡodʁˈol" 149
NPRS_X () "gauguin" "ɡoɡˈɛ̃" 140
NPRS_X () "gaulle" "ɡˈol" 141
NPRS_X () "gaumont" "ɡomˈɔ̃" 139
NPRS_X () "gauthier" "ɡotjˈe" 121
NPRS_X () "gautier" "ɡotjˈe" 122
NPRS_X () "gay" "ɡˈɛ" 173
NPRS_X () "gaya" "ɡajˈa" 151
NPRS_X () "gaye" "ɡˈaj" 141
NPRS_X () "gaza" "ɡazˈa" 116
NPRS_X () "gaétan" "ɡaetˈɑ̃" 139
NPRS_X () "gaël" "ɡˈɛl" 131
NPRS_X () "gaëlle" "ɡˈɛl" 137
NPRS_X () "gaëtan" "ɡətˈɑ̃" 137
NPRS_X () "geispolsheim" "ʒɛspolʃˈɛ̃" 163
NPRS_X () "genas" "ʒənˈa" 168
NPRS_X () "gendron" "ʒɑ̃dʁˈɔ̃" 141
NPRS_X () "geneva" "ʒənəvˈa" 139
NPRS_X () "geneviève" "ʒənəvjˈɛv" 119
NPRS_X () "gennevilliers" "ʒɛnəvjjˈe" 141
NPRS_X () "genolier" "ʒənoljˈe" 157
NPRS_X () "genot" "ʒənˈo" 167
NPRS_X () "gentilly" "ʒɑ̃tijˈi" 142
NPRS_X () "genève" "ʒənˈɛv" 105
NPRS_X () "geoff" "ʒˈɔf" 134 :LOAN en
NPRS_X () "geoffrey" "ʒofʁˈi" 128
NPRS_X () "geoffroy" "ʒofʁoˈi" 126
NPRS_X () "george" "ʒˈɔʁʒ" 103
NPRS_X () "georges" "ʒˈɔʁʒ" 104
NPRS_X () "georgetown" "ʒɔʁʒətˈɔ̃" 138 :LOAN en
NPRS_X () "georgette" "ʒɔʁʒˈɛt" 170
NPRS_X () "georgia" "ʒɔʁʒjˈa" 130 :LOAN en
NPRS_X () "georgie" "ʒɔʁʒˈi" 141
NPRS_X () "gerald" "ʒəʁˈal" 130 :LOAN de
NPRS_X () "gerard" "ʒɛʁˈaʁ" 131
NPRS_X () "gerland" "ʒɛʁlˈɑ̃" 139
NPRS_X () "germain" "ʒɛʁmˈɛ̃" 141
NPRS_X () "germaine" "ʒɛʁmˈɛn" 162
NPRS_X () "gerrard" "ʒɛʁˈaʁ" 140
NPRS_X () "gerry" "ʒɛʁˈi" 134
NPRS_X () "gervais" "ʒɛʁvˈɛ" 127
NPRS_X () "gerzat" "ʒɛʁzˈa" 167
NPRS_X () "gex" "ʒˈø" 144
NPRS_X () "ghana" "ɡanˈa" 122
NPRS_X () "ghislain" "ɡizlˈɛ̃" 137
NPRS_X () "ghislaine" "ɡizlˈɛn" 140
NPRS_X () "giacometti" "ʒjakomɛtˈi" 141 :LOAN it
NPRS_X () "gibbs" "ʒˈibb" 133 :LOAN en
NPRS_X () "gibraltar" "ʒibʁaltˈaʁ" 132
NPRS_X () "gibson" "ʒibzˈɔ̃" 126 :LOAN en
NPRS_X () "gideon" "ʒidˈɔ̃" 139 :LOAN en
NPRS_X () "gien" "ʒjˈɛ̃" 146
NPRS_X () "gif-sur-yvette" "ʒˈif#sˈyʁ#ivˈɛt" 162
NPRS_X () "gigi" "ʒiʒˈi" 132 :LOAN it
NPRS_X () "gignac" "ʒiɲˈak" 131
NPRS_X () "gignac-la-nerthe" "ʒiɲˈak#lˈa#nˈɛʁt" 171
NPRS_X () "giguère" "ʒiɡˈɛʁ" 150
NPRS_X () "gilbert" "ʒilbˈɛʁ" 145
NPRS_X () "gilberte" "ʒilbˈɛʁt" 145
NPRS_X () "giles" "ʒˈil" 133 :LOAN en
NPRS_X () "gillain" "ʒijˈɛ̃" 164
NPRS_X () "gillard" "ʒijˈaʁ" 153
NPRS_X () "gilles" "ʒˈij" 138
NPRS_X () "gillet" "ʒiˈɛ" 135
NPRS_X () "gillis" "ʒiˈi" 147
NPRS_X () "gillièron" "ʒiljɛʁˈɔ̃" 173
NPRS_X () "gilliéron" "ʒiljeʁˈɔ̃" 171
NPRS_X () "gilmore" "ʒilmˈɔʁ" 137 :LOAN en
NPRS_X () "gilroy" "ʒilʁoˈi" 153
NPRS_X () "gilson" "ʒilzˈɔ̃" 150
NPRS_X () "gimel" "ʒimˈɛl" 157
NPRS_X () "gimenez" "ʒimənˈe" 154
NPRS_X () "gina" "ʒinˈa" 130 :LOAN de
NPRS_X () "ginette" "ʒinˈɛt" 134
NPRS_X () "gingras" "ʒɛ̃ɡʁˈa" 151
NPRS_X () "ginny" "ʒinˈi" 143
NPRS_X () "gino" "ʒinˈo" 133 :LOAN it
NPRS_X () "giorgio" "ʒjɔʁʒjˈo" 128 :LOAN it
NPRS_X () "girard" "ʒiʁˈaʁ" 121
NPRS_X () "giraud" "ʒiʁˈo" 161
NPRS_X () "giroux" "ʒiʁuˈø" 143
NPRS_X () "giscard" "ʒiskˈaʁ" 129
NPRS_X () "giselle" "ʒisˈɛl" 146
NPRS_X () "gisors" "ʒisˈɔʁ" 146
NPRS_X () "gisèle" "ʒisˈɛl" 135
NPRS_X () "givaudan" "ʒivodˈɑ̃" 150
NPRS_X () "givenchy" "ʒivɑ̃ʃˈi" 143
NPRS_X () "givet" "ʒivˈɛ" 152
NPRS_X () "givisiez" "ʒivizjˈe" 156
NPRS_X () "givors" "ʒivˈɔʁ" 149
NPRS_X () "gladys" "ɡladˈi" 140
NPRS_X () "gland" "ɡlˈɑ̃" 155
NPRS_X () "glaris" "ɡlaʁˈi" 150
NPRS_X () "glasgow" "ɡlasɡˈo" 125 :LOAN en
NPRS_X () "gleizé" "ɡlizˈe" 172
NPRS_X () "glenn" "ɡlˈɛn" 121 :LOAN en
NPRS_X () "glineur" "ɡlinˈœʁ" 173
NPRS_X () "gloucester" "ɡlusɛstˈe" 140 :LOAN en
NPRS_X () "glovelier" "ɡlovəljˈe" 157
NPRS_X () "goa" "ɡwˈa" 140
NPRS_X () "gobert" "ɡobˈɛʁ" 141
NPRS_X () "goblet" "ɡoblˈɛ" 171
NPRS_X () "godard" "ɡodˈaʁ" 131
NPRS_X () "godart" "ɡodˈaʁ" 155
NPRS_X () "godefroid" "ɡodəfʁwˈa" 147
NPRS_X () "godet" "ɡodˈɛ" 173
NPRS_X () "godfroid" "ɡodfʁwˈa" 173
NPRS_X () "godin" "ɡodˈɛ̃" 135
NPRS_X () "godwin" "ɡodˈɛ̃" 142
NPRS_X () "goethe" "ɡɔˈɛt" 129 :LOAN de
NPRS_X () "goffaux" "ɡofˈo" 173
NPRS_X () "goffin" "ɡofˈɛ̃" 145
NPRS_X () "goffinet" "ɡofinˈɛ" 170
NPRS_X () "golbey" "ɡɔlbˈi" 166
NPRS_X () "goldman" "ɡɔldmˈɑ̃" 121 :LOAN en
NPRS_X () "gomes" "ɡˈɔm" 138
NPRS_X () "gomez" "ɡomˈe" 126
NPRS_X () "goncalves" "ɡɔ̃kˈalv" 164
NPRS_X () "goncourt" "ɡɔ̃kˈuʁ" 129
NPRS_X () "gonesse" "ɡonˈɛs" 142
NPRS_X () "gonzalez" "ɡɔ̃zalˈe" 133
NPRS_X () "gonzalo" "ɡɔ̃zalˈo" 136
NPRS_X () "goodwin" "ɡɔodˈɛ̃" 141 :LOAN en
NPRS_X () "goossens" "ɡoosˈɛ̃" 156
NPRS_X () "gordon" "ɡɔʁdˈɔ̃" 114 :LOAN en
NPRS_X () "gorgier" "ɡɔʁʒjˈe" 157
NPRS_X () "goro" "ɡoʁˈo" 150
NPRS_X () "gosselin" "ɡɔsəlˈɛ̃" 137
NPRS_X () "gosset" "ɡosˈɛ" 153
NPRS_X () "gossiaux" "ɡosjˈo" 173
NPRS_X () "gothard" "ɡotˈaʁ" 147
NPRS_X () "gottéron" "ɡoteʁˈɔ̃" 150
NPRS_X () "gould" "ɡˈul" 137 :LOAN en
NPRS_X () "goulet" "ɡulˈɛ" 169
NPRS_X () "gournay" "ɡuʁnˈi" 145
NPRS_X () "goussainville" "ɡusɛ̃vˈij" 156
NPRS_X () "gouvieux" "ɡuvjˈø" 160
NPRS_X () "goya" "ɡojˈa" 141
NPRS_X () "gradignan" "ɡʁadiɲˈɑ̃" 157
NPRS_X () "graindorge" "ɡʁɛ̃dˈɔʁʒ" 162
NPRS_X () "grammont" "ɡʁamˈɔ̃" 143
NPRS_X () "gramont" "ɡʁamˈɔ̃" 144
NPRS_X () "granada" "ɡʁanadˈa" 137 :LOAN it
NPRS_X () "grancy" "ɡʁɑ̃sˈi" 157
NPRS_X () "grand" "ɡʁˈɑ̃" 173
NPRS_X () "grand-couronne" "ɡʁˈɑ̃#kuʁˈɔn" 171
NPRS_X () "grand-saint-bernard" "ɡʁˈɑ̃#sˈɛ̃#bɛʁnˈaʁ" 150
NPRS_X () "grand-savagnier" "ɡʁˈɑ̃#savaɲjˈe" 157
NPRS_X () "grande-bretagne" "ɡʁˈɑ̃d#bʁətˈaɲ" 150
NPRS_X () "grande-synthe" "ɡʁˈɑ̃d#sˈit" 162
NPRS_X () "grandjean" "ɡʁɑ̃dʒˈɑ̃" 150
NPRS_X () "grandson" "ɡʁɑ̃dzˈɔ̃" 156
NPRS_X () "granville" "ɡʁɑ̃vˈij" 137
NPRS_X () "grasse" "ɡʁˈas" 147
NPRS_X () "gratien" "ɡʁatjˈɛ̃" 143
NPRS_X () "graulhet" "ɡʁolˈɛ" 159
NPRS_X () "gravel" "ɡʁavˈɛl" 152
NPRS_X () "gravelines" "ɡʁavəlˈin" 141
NPRS_X () "gray" "ɡʁˈɛ" 135
NPRS_X () "grazia" "ɡʁazjˈa" 147
NPRS_X () "greene" "ɡʁˈɛn" 129 :LOAN en
NPRS_X () "greenpeace" "ɡʁəɑ̃pˈas" 124 :LOAN en
NPRS_X () "greenwich" "ɡʁənˈiʃ" 133 :LOAN en
NPRS_X () "greer" "ɡʁəˈe" 140 :LOAN en
NPRS_X () "greg" "ɡʁˈɛ" 115 :LOAN en
NPRS_X () "gregory" "ɡʁəɡoʁˈi" 128
NPRS_X () "grenade" "ɡʁənˈad" 164
NPRS_X () "grenier" "ɡʁənjˈe" 149
NPRS_X () "grenoble" "ɡʁənˈɔbl" 109
NPRS_X () "grenville" "ɡʁɑ̃vˈij" 154
NPRS_X () "gretz-armainvilliers" "ɡʁətˈe#aʁmɛ̃viljˈe" 173
NPRS_X () "grier" "ɡʁijˈe" 153
NPRS_X () "griezmann" "ɡʁjɛzmˈan" 131
NPRS_X () "griffith" "ɡʁifˈit" 133 :LOAN en
NPRS_X () "grignon" "ɡʁiɲˈɔ̃" 144
NPRS_X () "grigny" "ɡʁiɲˈi" 144
NPRS_X () "grigny-sur-rhône" "ɡʁiɲˈi#sˈyʁ#ʁˈon" 172
NPRS_X () "grimisuat" "ɡʁimizɥˈa" 157
NPRS_X () "grisons" "ɡʁizˈɔ̃" 150
NPRS_X () "groenland" "ɡʁoɑ̃lˈɑ̃" 131
NPRS_X () "grojean" "ɡʁoʒˈɑ̃" 173
NPRS_X () "grolley" "ɡʁolˈi" 157
NPRS_X () "grondin" "ɡʁɔ̃dˈɛ̃" 173
NPRS_X () "gros" "ɡʁˈo" 136
NPRS_X () "grosjean" "ɡʁosʒˈɑ̃" 138
NPRS_X () "groslay" "ɡʁoslˈi" 166
NPRS_X () "gruyère" "ɡʁyjˈɛʁ" 150
NPRS_X () "gruyères" "ɡʁyjˈɛʁ" 150
NPRS_X () "gryon" "ɡʁjˈɔ̃" 157
NPRS_X () "grèce" "ɡʁˈɛs" 104
NPRS_X () "grégoire" "ɡʁeɡwˈaʁ" 117
NPRS_X () "grégory" "ɡʁeɡoʁˈi" 129
NPRS_X () "grône" "ɡʁˈon" 157
NPRS_X () "guadalajara" "ɡadalaʒaʁˈa" 147
NPRS_X () "guadeloupe" "ɡadəlˈup" 117
NPRS_X () "guam" "ɡˈam" 147
NPRS_X () "guangdong" "ɡɑ̃ɡdˈɔ̃" 149
NPRS_X () "guatemala" "ɡatəmalˈa" 130
NPRS_X () "guay" "ɡˈi" 144
NPRS_X () "guayaquil" "ɡɛjˈakj" 155
NPRS_X () "gubéran" "ɡybeʁˈɑ̃" 173
NPRS_X () "gucci" "ɡyksˈi" 131 :LOAN it
NPRS_X () "guebwiller" "ɡəbijˈe" 155
NPRS_X () "gueugnon" "ɡøɲˈɔ̃" 157
NPRS_X () "guibert" "ɡibˈɛʁ" 140
NPRS_X () "guichard" "ɡiʃˈaʁ" 135
NPRS_X () "guichen" "ɡiʃˈɛ̃" 159
NPRS_X () "guidel-plage" "ɡidˈɛl#plˈaʒ" 171
NPRS_X () "guilbert" "ɡilbˈɛʁ" 146
NPRS_X () "guilers" "ɡilˈe" 173
NPRS_X () "guilherand-granges" "ɡilɛʁˈɑ̃#ɡʁˈɑ̃ʒ" 169
NPRS_X () "guillaume" "ɡijˈom" 134
NPRS_X () "guillemette" "ɡijəmˈɛt" 145
NPRS_X () "guillermo" "ɡiɛʁmˈo" 137
NPRS_X () "guillet" "ɡijˈɛ" 150
NPRS_X () "guillon" "ɡijˈɔ̃" 140
NPRS_X () "guillot" "ɡiˈo" 141
NPRS_X () "guillou" "ɡijˈu" 146
NPRS_X () "guingamp" "ɡɛ̃ɡˈɑ̃" 128
NPRS_X () "guinée" "ɡinˈe" 169
NPRS_X () "guinée-bissau" "ɡinˈe#bisˈo" 173
NPRS_X () "guiot" "ɡjˈo" 156
NPRS_X () "guipavas" "ɡipavˈa" 161
NPRS_X () "guisan" "ɡizˈɑ̃" 150
NPRS_X () "gujan-mestras" "ɡʒˈɑ̃#mɛstʁˈa" 164
NPRS_X () "gul" "ɡˈyl" 151
NPRS_X () "gunnar" "ɡynˈaʁ" 137 :LOAN de
NPRS_X () "gunther" "ɡtˈe" 137 :LOAN de
NPRS_X () "gustav" "ɡystˈav" 132 :LOAN de
NPRS_X () "gustave" "ɡystˈav" 122
NPRS_X () "gustin" "ɡystˈɛ̃" 155
NPRS_X () "guy" "ɡˈi" 113
NPRS_X () "guyancourt" "ɡjɑ̃kˈuʁ" 150
NPRS_X () "guyane" "ɡjˈan" 119
NPRS_X () "guyenne" "ɡjˈɛn" 138
NPRS_X () "guyon" "ɡjˈɔ̃" 140
NPRS_X () "guyot" "ɡjˈo" 168
NPRS_X () "guénange" "ɡenˈɑ̃ʒ" 172
NPRS_X () "guérande" "ɡeʁˈɑ̃d" 142
NPRS_X () "guéret" "ɡeʁˈɛ" 166
NPRS_X () "guérin" "ɡeʁˈɛ̃" 130
NPRS_X () "gwen" "ʒˈɛ̃" 131
NPRS_X () "gwenaëlle" "ʒənˈɛl" 162
NPRS_X () "gwendoline" "ʒɑ̃dolˈin" 150
NPRS_X () "gwyneth" "ʒinˈɛt" 149
NPRS_X () "gélinas" "ʒelinˈa" 148
NPRS_X () "géorgie" "ʒeɔʁʒˈi" 123
NPRS_X () "gérald" "ʒeʁˈal" 127
NPRS_X () "géraldine" "ʒeʁaldˈin" 137
NPRS_X () "gérard" "ʒeʁˈaʁ" 108
NPRS_X () "gérardmer" "ʒeʁaʁdmˈe" 146
NPRS_X () "gênes" "ʒˈɛn" 150
NPRS_X () "haas" "ʰaˈa" 133 :LOAN de
NPRS_X () "habib" "ʰabˈib" 130
NPRS_X () "hadi" "ʰadˈi" 145
NPRS_X () "hadrien" "ʰadʁjˈɛ̃" 140
NPRS_X () "hagondange" "ʰaɡɔ̃dˈɑ̃ʒ" 160
NPRS_X () "hague" "ʰˈaɡ" 135 :LOAN en
NPRS_X () "haguenau" "ʰaɡənˈo" 141
NPRS_X () "hainaut" "ʰɛnˈo" 127
NPRS_X () "haiti" "ʰɛtˈi" 133 :LOAN en
NPRS_X () "hakeem" "ʰakˈɛm" 151
NPRS_X () "haley" "ʰalˈi" 133 :LOAN en
NPRS_X () "halleux" "ʰalˈø" 162
NPRS_X () "halluin" "alyˈɛ̃" 155
NPRS_X () "hallyday" "ʰalidˈi" 128
NPRS_X () "hama" "ʰamˈa" 138
NPRS_X () "hambourg" "ʰɑ̃bˈuʁ" 124
NPRS_X () "hamel" "ʰamˈɛl" 161
NPRS_X () "hamelin" "ʰaməlˈɛ̃" 139
NPRS_X () "hamid" "ʰamˈid" 134
NPRS_X () "hamilton" "ʰamiltˈɔ̃" 113 :LOAN en
NPRS_X () "hammond" "ʰamˈɔ̃" 130 :LOAN en
NPRS_X () "hamon" "ʰamˈɔ̃" 112
NPRS_X () "hampshire" "ʰɑ̃psˈiʁ" 133 :LOAN en
NPRS_X () "hampton" "ʰɑ̃ptˈɔ̃" 137 :LOAN en
NPRS_X () "hamza" "ʰamzˈa" 167
NPRS_X () "hancock" "ʰɑ̃kˈɔk" 136 :LOAN en
NPRS_X () "hangzhou" "ʰɑ̃ɡzˈu" 149
NPRS_X () "hani" "ʰanˈi" 146
NPRS_X () "hanna" "ʰanˈa" 125 :LOAN de
NPRS_X () "hannah" "ʰanˈa" 121 :LOAN en
NPRS_X () "hannecart" "ʰanəkˈaʁ" 173
NPRS_X () "hannibal" "ʰanibˈal" 132
NPRS_X () "hanoi" "ʰanwˈa" 138 :LOAN en
NPRS_X () "hanovre" "ʰanˈɔvʁ" 133
NPRS_X () "hanson" "ʰɑ̃sˈɔ̃" 136 :LOAN en
NPRS_X () "harcourt" "ʰaʁkˈuʁ" 138
NPRS_X () "harding" "ʰaʁdˈiŋ" 133 :LOAN en
NPRS_X () "harfleur" "ʰaʁflˈœʁ" 157
NPRS_X () "hari" "ʰaʁˈi" 143
NPRS_X () "harlan" "ʰaʁlˈɑ̃" 143
NPRS_X () "harlem" "ʰaʁlˈɛm" 124 :LOAN en
NPRS_X () "harmon" "ʰaʁmˈɔ̃" 139 :LOAN en
NPRS_X () "harnes" "ʰˈaʁn" 167
NPRS_X () "harriet" "ʰaʁjˈɛ" 130 :LOAN en
NPRS_X () "harrington" "ʰaʁɛ̃ɡtˈɔ̃" 139 :LOAN en
NPRS_X () "harris" "ʰaʁˈi" 117 :LOAN en
NPRS_X () "harrison" "ʰaʁizˈɔ̃" 122 :LOAN en
NPRS_X () "hartford" "ʰaʁtfˈɔʁ" 140 :LOAN en
NPRS_X () "hartley" "ʰaʁtlˈi" 137 :LOAN en
NPRS_X () "hartmann" "ʰaʁtmˈan" 136 :LOAN de
NPRS_X () "harvard" "ʰaʁvˈaʁ" 117 :LOAN en
NPRS_X () "harvey" "ʰaʁvˈi" 119
NPRS_X () "hasan" "ʰazˈɑ̃" 143
NPRS_X () "hassan" "ʰasˈɑ̃" 120
NPRS_X () "hastings" "ʰastˈiŋ" 131 :LOAN en
NPRS_X () "haubourdin" "ʰobuʁdˈɛ̃" 156
NPRS_X () "hauser" "ʰozˈe" 138 :LOAN de
NPRS_X () "hautmont" "ʰotmˈɔ̃" 165
NPRS_X () "hawking" "ʰakˈɛ̃ŋ" 138 :LOAN en
NPRS_X () "hawkins" "ʰakˈɛ̃" 132 :LOAN en
NPRS_X () "hayange" "ʰajˈɑ̃ʒ" 147
NPRS_X () "hayden" "ʰaidˈɛ̃" 133 :LOAN en
NPRS_X () "haydn" "ʰaˈid" 138 :LOAN de
NPRS_X () "hayes" "ʰˈaj" 127 :LOAN en
NPRS_X () "hayley" "ʰailˈi" 137 :LOAN en
NPRS_X () "haynes" "ʰˈajn" 141 :LOAN en
NPRS_X () "hazebrouck" "ʰazəbʁˈuk" 151
NPRS_X () "haïti" "ʰaitˈi" 173
NPRS_X () "hebdo" "ɛbdˈo" 150
NPRS_X () "hebert" "əbˈɛʁ" 153
NPRS_X () "hector" "ɛktˈɔʁ" 153
NPRS_X () "heine" "ˈɛn" 139 :LOAN de
NPRS_X () "helen" "əlˈɛ̃" 120 :LOAN en
NPRS_X () "helena" "ɛlənˈa" 129
NPRS_X () "helene" "əlˈɛn" 138 :LOAN de
NPRS_X () "helga" "ɛlɡˈa" 140 :LOAN de
NPRS_X () "helmand" "ɛlmˈɑ̃" 157
NPRS_X () "helsinki" "ɛlsɛ̃kˈi" 135
NPRS_X () "hem" "ˈɛm" 163
NPRS_X () "hemingway" "əmɛ̃ɡˈi" 135 :LOAN en
NPRS_X () "hendaye" "ʰɑ̃dˈaj" 146
NPRS_X () "henderson" "ʰɑ̃dɛʁsˈɔ̃" 128 :LOAN en
NPRS_X () "henin" "ənˈɛ̃" 150
NPRS_X () "hennebont" "ɛnəbˈɔ̃" 155
NPRS_X () "henning" "ʰɑ̃nˈiŋ" 139 :LOAN de
NPRS_X () "henrard" "ʰɑ̃ʁˈaʁ" 167
NPRS_X () "henri" "ʰɑ̃ʁˈi" 101
NPRS_X () "henriette" "ʰɑ̃ʁjˈɛt" 132
NPRS_X () "henrion" "ʰɑ̃ʁjˈɔ̃" 155
NPRS_X () "henrique" "ʰɑ̃ʁˈik" 142
NPRS_X () "henrotte" "ʰɑ̃ʁˈɔt" 173
NPRS_X () "herbie" "ɛʁbˈi" 146
NPRS_X () "herblay-sur-seine" "ɛʁblˈi#sˈyʁ#sˈɛn" 161
NPRS_X () "herman" "ɛʁmˈɑ̃" 128
NPRS_X () "hermans" "ɛʁmˈɑ̃" 161
NPRS_X () "hermes" "ˈɛʁm" 135 :LOAN de
NPRS_X () "hermione" "ɛʁmjˈɔn" 133
NPRS_X () "hermès" "ɛʁmˈɛs" 150
NPRS_X () "hernandez" "ɛʁnɑ̃dˈe" 132
NPRS_X () "hernando" "ɛʁnɑ̃dˈo" 153
NPRS_X () "herrmann" "ɛʁmˈan" 141 :LOAN de
NPRS_X () "herschel" "ɛʁʃˈɛl" 147
NPRS_X () "hervé" "ɛʁvˈe" 115
NPRS_X () "hewitt" "ˈɛt" 135 :LOAN en
NPRS_X () "heß" "ˈɛs" 132 :LOAN de
NPRS_X () "hicham" "iʃˈam" 144
NPRS_X () "higgins" "iɡʒˈɛ̃" 129 :LOAN en
NPRS_X () "hilary" "ilaʁˈi" 131 :LOAN en
NPRS_X () "hillary" "ilaʁˈi" 118 :LOAN en
NPRS_X () "hilton" "iltˈɔ̃" 126 :LOAN en
NPRS_X () "hippolyte" "ipolˈit" 132
NPRS_X () "hiram" "iʁˈam" 151
NPRS_X () "hiroshi" "iʁozˈi" 144
NPRS_X () "hiroshima" "iʁozimˈa" 132
NPRS_X () "hirson" "iʁsˈɔ̃" 152
NPRS_X () "hitchcock" "itʃkˈɔk" 132 :LOAN en
NPRS_X () "hoa" "wˈa" 149
NPRS_X () "hoarau" "oaʁˈo" 150
NPRS_X () "hoareau" "oaʁˈo" 165
NPRS_X () "hodgson" "ʰɔdʒzˈɔ̃" 141 :LOAN en
NPRS_X () "hoffmann" "ofmˈan" 132 :LOAN de
NPRS_X () "hollande" "ʰɔlˈɑ̃d" 132
NPRS_X () "hollywood" "ʰoljoˈo" 110 :LOAN en
NPRS_X () "holstein" "olstˈɛ̃" 137 :LOAN de
NPRS_X () "hombourg-haut" "ɔ̃bˈuʁ#ʰˈo" 171
NPRS_X () "honduras" "ɔ̃dyʁˈa" 128
NPRS_X () "honfleur" "ʰɔ̃flˈœʁ" 141
NPRS_X () "hongkong" "ɔ̃ɡkˈɔ̃" 139 :LOAN de
NPRS_X () "hongrie" "ɔ̃ɡʁˈi" 114
NPRS_X () "honolulu" "onolylˈy" 138 :LOAN en
NPRS_X () "honoré" "onoʁˈe" 146
NPRS_X () "hoover" "oovˈe" 136 :LOAN en
NPRS_X () "hopkins" "opkˈɛ̃" 129 :LOAN en
NPRS_X () "horace" "oʁˈas" 128
NPRS_X () "horatio" "oʁasjˈo" 146
NPRS_X () "hortense" "ɔʁtˈɑ̃s" 137
NPRS_X () "horton" "ɔʁtˈɔ̃" 136 :LOAN en
NPRS_X () "horus" "oʁˈy" 142
NPRS_X () "houdain" "ʰudˈɛ̃" 173
NPRS_X () "houde" "ʰˈud" 142
NPRS_X () "houellebecq" "wɛlbˈɛk" 137
NPRS_X () "hougardy" "ʰuɡaʁdˈi" 173
NPRS_X () "houilles" "ʰˈuj" 159
NPRS_X () "houle" "ʰˈul" 170
NPRS_X () "houplines" "ʰuplˈin" 172
NPRS_X () "houston" "ʰustˈɔ̃" 118 :LOAN en
NPRS_X () "howard" "oˈaʁ" 113 :LOAN en
NPRS_X () "huang" "yˈɑ̃" 137 :LOAN en
NPRS_X () "huart" "ʰɥˈaʁ" 173
NPRS_X () "hubbard" "ʰybbˈaʁ" 141 :LOAN en
NPRS_X () "hubble" "ˈybbl" 142
NPRS_X () "hubert" "ʰybˈɛʁ" 116
NPRS_X () "huberty" "ʰybɛʁtˈi" 167
NPRS_X () "hubin" "ʰybˈɛ̃" 167
NPRS_X () "hudson" "ʰydzˈɔ̃" 122 :LOAN en
NPRS_X () "huet" "ɥˈɛ" 139
NPRS_X () "hughes" "ʰˈyɡ" 125 :LOAN en
NPRS_X () "hugo" "ʰyɡˈo" 139
NPRS_X () "hugues" "ʰˈyɡ" 122
NPRS_X () "huguette" "ʰyɡˈɛt" 142
NPRS_X () "humbert" "ʰymbˈɛʁ" 135
NPRS_X () "humboldt" "ʰymbˈɔld" 135 :LOAN de
NPRS_X () "humphrey" "ʰymfʁˈi" 134 :LOAN en
NPRS_X () "hunan" "ʰynˈɑ̃" 154
NPRS_X () "huntington" "ʰytɛ̃ɡtˈɔ̃" 137 :LOAN en
NPRS_X () "huppert" "ʰypˈɛʁ" 143
NPRS_X () "hutchinson" "ʰytʃɛ̃zˈɔ̃" 141 :LOAN en
NPRS_X () "hyde" "ˈid" 129 :LOAN en
NPRS_X () "hyperion" "ipɛʁjˈɔ̃" 155
NPRS_X () "hyun" "iˈy" 140
NPRS_X () "hyères" "iˈɛʁ" 131
NPRS_X () "hébert" "ebˈɛʁ" 129
NPRS_X () "héloïse" "eloˈiz" 139
NPRS_X () "hélène" "elˈɛn" 112
NPRS_X () "hénin-beaumont" "enˈɛ̃#bomˈɔ̃" 161
NPRS_X () "hérault" "eʁˈol" 122
NPRS_X () "hérens" "eʁˈɑ̃" 150
NPRS_X () "héricourt" "eʁikˈuʁ" 153
NPRS_X () "hérouville-saint-clair" "eʁuvˈij#sˈɛ̃#klˈɛʁ" 161
NPRS_X () "hérémence" "eʁemˈɑ̃s" 157
NPRS_X () "hôpital saint-louis" "opitˈal sˈɛ̃#lwˈi" 160
NPRS_X () "hœnheim" "ɔənˈɛm" 169
NPRS_X () "iago" "jaɡˈo" 153
NPRS_X () "ib" "ˈib" 136 :LOAN de
NPRS_X () "iberia" "ibəʁjˈa" 150
NPRS_X () "ibiza" "ibizˈa" 135
NPRS_X () "ibrahim" "ibʁaˈim" 125
NPRS_X () "idaho" "idaˈo" 137 :LOAN en
NPRS_X () "idris" "idʁˈi" 144
NPRS_X () "ifs" "ˈif" 163
NPRS_X () "ignace" "iɲˈas" 134
NPRS_X () "ignacio" "iɲasjˈo" 140
NPRS_X () "igny" "iɲˈi" 158
NPRS_X () "igor" "iɡˈɔʁ" 128
NPRS_X () "ike" "ˈik" 140 :LOAN en
NPRS_X () "ikea" "ikˈa" 123
NPRS_X () "ila" "ilˈa" 141
NPRS_X () "ilan" "ilˈɑ̃" 142
NPRS_X () "iliad" "iljˈa" 150
NPRS_X () "ilias" "iljˈa" 167
NPRS_X () "illzach" "ilzˈaʃ" 165
NPRS_X () "ilya" "iljˈa" 141
NPRS_X () "ilyas" "iljˈa" 159
NPRS_X () "imane" "imˈan" 159
NPRS_X () "imbert" "ɛ̃bˈɛʁ" 143
NPRS_X () "inaya" "inajˈa" 165
NPRS_X () "inde" "ˈɛ̃d" 145
NPRS_X () "indianapolis" "ɛ̃djanapolˈi" 134 :LOAN en
NPRS_X () "indonésie" "ɛ̃donezˈi" 120
NPRS_X () "indra" "ɛ̃dʁˈa" 147
NPRS_X () "indre" "ˈɛ̃dʁ" 126
NPRS_X () "indy" "ɛ̃dˈi" 137 :LOAN en
NPRS_X () "ines" "ˈin" 160
NPRS_X () "inez" "inˈe" 153
NPRS_X () "ingrid" "ɛ̃ɡʁˈi" 127 :LOAN de
NPRS_X () "ingré" "ɛ̃ɡʁˈe" 161
NPRS_X () "instagram" "ɛ̃staɡʁˈam" 111 :LOAN en
NPRS_X () "intermarché" "ɛ̃tɛʁmaʁʃˈe" 137
NPRS_X () "inès" "inˈɛ" 137
NPRS_X () "inés" "inˈe" 156
NPRS_X () "ipad" "ipˈa" 113 :LOAN en
NPRS_X () "iphone" "ifˈɔn" 104 :LOAN en
NPRS_X () "irak" "iʁˈak" 109
NPRS_X () "iran" "iʁˈɑ̃" 107
NPRS_X () "iraq" "iʁˈak" 131 :LOAN en
NPRS_X () "irigny" "iʁiɲˈi" 172
NPRS_X () "irina" "iʁinˈa" 132
NPRS_X () "iris" "iʁˈis" 146
NPRS_X () "irlande" "iʁlˈɑ̃d" 110
NPRS_X () "irvin" "iʁvˈɛ̃" 151
NPRS_X () "irving" "iʁvˈiŋ" 129 :LOAN en
NPRS_X () "irwin" "iʁˈɛ̃" 137 :LOAN en
NPRS_X () "irène" "iʁˈɛn" 130
NPRS_X () "irénée" "iʁenˈe" 143
NPRS_X () "isaac" "izaˈak" 121
NPRS_X () "isabelle" "izabˈɛl" 141
NPRS_X () "isaline" "izalˈin" 173
NPRS_X () "isbergues" "isbˈœʁɡ" 168
NPRS_X () "ise" "ˈiz" 148
NPRS_X () "isidore" "izidˈɔʁ" 134
NPRS_X () "isis" "izˈi" 124 :LOAN en
NPRS_X () "isla" "islˈa" 140
NPRS_X () "islande" "islˈɑ̃d" 120
NPRS_X () "isle" "ˈizl" 149
NPRS_X () "ismail" "ismˈaj" 145
NPRS_X () "ismaël" "ismˈɛl" 138
NPRS_X () "isobel" "izobˈɛl" 153
NPRS_X () "israël" "isʁˈɛl" 102
NPRS_X () "issoire" "iswˈaʁ" 146
NPRS_X () "issoudun" "isudˈy" 149
NPRS_X () "issy" "isˈi" 132
NPRS_X () "issy-les-moulineaux" "isˈi#lˈɛ#mulinˈo" 152
NPRS_X () "istanbul" "istɑ̃bˈyl" 121
NPRS_X () "istres" "ˈistʁ" 141
NPRS_X () "isère" "izˈɛʁ" 121
NPRS_X () "ita" "itˈa" 133 :LOAN it
NPRS_X () "italie" "italˈi" 95
NPRS_X () "ivan" "ivˈɑ̃" 121
NPRS_X () "ivry-sur-seine" "ivʁˈi#sˈyʁ#sˈɛn" 153
NPRS_X () "izmir" "izmˈiʁ" 150
NPRS_X () "jabbar" "ʒabbˈaʁ" 151
NPRS_X () "jackie" "ʒakkˈi" 121 :LOAN en
NPRS_X () "jackson" "ʒakkzˈɔ̃" 108 :LOAN en
NPRS_X () "jacksonville" "ʒakksɔ̃vˈij" 140 :LOAN en
NPRS_X () "jacky" "ʒakkˈi" 132
NPRS_X () "jacob" "ʒakˈɔb" 140
NPRS_X () "jacobs" "ʒakˈɔb" 131
NPRS_X () "jacqueline" "ʒakəlˈin" 153
NPRS_X () "jacquemart" "ʒakəmˈaʁ" 173
NPRS_X () "jacquemin" "ʒakəmˈɛ̃" 152
NPRS_X () "jacques" "ʒˈak" 126
NPRS_X () "jacquet" "ʒakˈɛ" 169
NPRS_X () "jacquot" "ʒakˈo" 172
NPRS_X () "jade" "ʒˈad" 150
NPRS_X () "jadot" "ʒadˈo" 139
NPRS_X () "jadoul" "ʒadˈul" 173
NPRS_X () "jah" "ʒˈa" 148
NPRS_X () "jai" "ʒˈɛ" 118
NPRS_X () "jakarta" "ʒakaʁtˈa" 136 :LOAN en
NPRS_X () "jakob" "ʒakˈɔb" 137 :LOAN de
NPRS_X () "jamal" "ʒamˈal" 135
NPRS_X () "jamar" "ʒamˈaʁ" 159
NPRS_X () "jamaïque" "ʒamaˈik" 128
NPRS_X () "james" "ʒˈam" 102
NPRS_X () "jamie" "ʒamˈi" 119 :LOAN en
NPRS_X () "jamila" "ʒamilˈa" 156
NPRS_X () "jan" "ʒˈɑ̃" 130
NPRS_X () "jana" "ʒanˈa" 140 :LOAN de
NPRS_X () "janelle" "ʒanˈɛl" 151
NPRS_X () "janice" "ʒanˈis" 139 :LOAN en
NPRS_X () "janie" "ʒanˈi" 152
NPRS_X () "janine" "ʒanˈin" 136
NPRS_X () "janssens" "ʒɑ̃sˈɛ̃" 149
NPRS_X () "japon" "ʒapˈɔ̃" 158
NPRS_X () "jardin exotique" "ʒaʁdˈɛ̃ ɛɡzotˈik" 177
NPRS_X () "jared" "ʒˈaʁ" 127 :LOAN en
NPRS_X () "jarny" "ʒaʁnˈi" 163
NPRS_X () "jarville-la-malgrange" "ʒaʁvˈij#lˈa#malɡʁˈɑ̃ʒ" 170
NPRS_X () "jarvis" "ʒaʁvˈi" 138 :LOAN en
NPRS_X () "jason" "ʒazˈɔ̃" 113
NPRS_X () "jax" "ʒˈaks" 139 :LOAN en
NPRS_X () "jayden" "ʒaidˈɛ̃" 155
NPRS_X () "jean" "dʒˈin" 111
NPRS_X () "jean-médecin" "dʒˈin#mɛdsˈɛ̃" 173
NPRS_X () "jeanine" "ʒanˈin" 144
NPRS_X () "jeanne" "ʒˈan" 110
NPRS_X () "jeannie" "ʒanˈi" 148
NPRS_X () "jeannine" "ʒanˈin" 145
NPRS_X () "jedi" "ʒədˈi" 128
NPRS_X () "jeff" "ʒˈɛf" 110 :LOAN en
NPRS_X () "jefferson" "ʒefɛʁsˈɔ̃" 127 :LOAN en
NPRS_X () "jem" "ʒˈɛm" 145
NPRS_X () "jenifer" "ʒənifˈe" 139
NPRS_X () "jenkins" "ʒɑ̃kˈɛ̃" 130 :LOAN en
NPRS_X () "jenna" "ʒenˈa" 133 :LOAN en
NPRS_X () "jennie" "ʒɑ̃nˈi" 144
NPRS_X () "jennifer" "ʒenifˈe" 117
NPRS_X () "jennings" "ʒenˈɛ̃" 134 :LOAN en
NPRS_X () "jens" "ʒˈɛ̃" 134 :LOAN de
NPRS_X () "jensen" "ʒɑ̃sˈɛ̃" 131 :LOAN en
NPRS_X () "jeremiah" "ʒɛʁəmjˈa" 140 :LOAN en
NPRS_X () "jeremy" "ʒɛʁəmˈi" 122
NPRS_X () "jericho" "ʒɛʁikˈo" 139 :LOAN en
NPRS_X () "jerusalem" "ʒəʁyzalˈɛm" 135 :LOAN en
NPRS_X () "jerôme" "ʒɛʁˈom" 158
NPRS_X () "jesse" "ʒˈɛs" 121 :LOAN en
NPRS_X () "jessica" "ʒesikˈa" 116
NPRS_X () "jessy" "ʒesˈi" 148
NPRS_X () "jesus" "ʒesˈy" 116 :LOAN en
NPRS_X () "jethro" "ʒɛtʁˈo" 150
NPRS_X () "jeumont" "ʒœmˈɔ̃" 163
NPRS_X () "jia" "ʒjˈa" 144
NPRS_X () "jiang" "ʒjˈɑ̃" 144
NPRS_X () "jill" "ʒˈil" 128 :LOAN en
NPRS_X () "jim" "ʒˈim" 108 :LOAN en
NPRS_X () "jimi" "ʒimˈi" 142
NPRS_X () "joachim" "ʒoaʃˈim" 123 :LOAN de
NPRS_X () "joanna" "ʒwanˈa" 156
NPRS_X () "joaquim" "ʒwakˈim" 145
NPRS_X () "joaquin" "ʒwakˈɛ̃" 139
NPRS_X () "jocelyne" "ʒɔsəlˈin" 139
NPRS_X () "joe" "ʒˈo" 104 :LOAN en
NPRS_X () "joel" "ʒoˈɛl" 122 :LOAN en
NPRS_X () "joffrey" "ʒofʁˈi" 141
NPRS_X () "johan" "ʒɔˈɑ̃" 128
NPRS_X () "johann" "ʒɔˈan" 128 :LOAN de
NPRS_X () "johanna" "ʒɔanˈa" 128 :LOAN de
NPRS_X () "johannesburg" "ʒɔanɛsbˈyʁ" 133
NPRS_X () "johnnie" "ʒɔnˈi" 148
NPRS_X () "johnston" "ʒɔstˈɔ̃" 133 :LOAN en
NPRS_X () "joigny" "ʒwaɲˈi" 149
NPRS_X () "joinville" "ʒwɛ̃vˈij" 138
NPRS_X () "joinville-le-pont" "ʒwɛ̃vˈij#lˈɛ#pˈɔ̃" 164
NPRS_X () "joly" "ʒolˈi" 126
NPRS_X () "jomini" "ʒominˈi" 169
NPRS_X () "jon" "ʒˈɔ̃" 117 :LOAN en
NPRS_X () "jonah" "ʒonˈa" 134 :LOAN en
NPRS_X () "jonas" "ʒonˈa" 123
NPRS_X () "jonathan" "ʒonatˈɑ̃" 113
NPRS_X () "jongny" "ʒɔ̃ɲˈi" 157
NPRS_X () "joni" "ʒonˈi" 149
NPRS_X () "jordan" "ʒɔʁdˈɑ̃" 114
NPRS_X () "jordanie" "ʒɔʁdanˈi" 125
NPRS_X () "jordi" "ʒɔʁdˈi" 138
NPRS_X () "joris" "ʒoʁˈi" 140
NPRS_X () "jose" "ʒˈoz" 126 :LOAN en
NPRS_X () "josephine" "ʒozɛfˈin" 140 :LOAN en
NPRS_X () "josette" "ʒozˈɛt" 139
NPRS_X () "joshua" "ʒozɥˈa" 126 :LOAN en
NPRS_X () "josiane" "ʒozjˈan" 140
NPRS_X () "josianne" "ʒozjˈan" 167
NPRS_X () "josie" "ʒozˈi" 145
NPRS_X () "josse" "ʒˈɔs" 138
NPRS_X () "josèphe" "ʒozˈɛf" 142
NPRS_X () "josé" "ʒozˈe" 113
NPRS_X () "josée" "ʒozˈe" 134
NPRS_X () "joséphine" "ʒozefˈin" 127
NPRS_X () "joubert" "ʒubˈɛʁ" 136
NPRS_X () "jourdain" "ʒuʁdˈɛ̃" 130
NPRS_X () "jourdan" "ʒuʁdˈɑ̃" 137
NPRS_X () "jouy" "ʒuˈi" 140
NPRS_X () "jouy-en-josas" "ʒuˈi#ˈɑ̃#ʒozˈa" 172
NPRS_X () "jouy-le-moutier" "ʒuˈi#lˈɛ#mutjˈe" 164
NPRS_X () "joué-lès-tours" "ʒwˈe#lˈɛ#tˈuʁ" 157
NPRS_X () "joyce" "ʒɔˈis" 124 :LOAN en
NPRS_X () "joye" "ʒoˈi" 158
NPRS_X () "joão" "ʒoˈo" 139 :LOAN it
NPRS_X () "joël" "ʒoˈɛl" 124
NPRS_X () "joëlle" "ʒoˈɛl" 134
NPRS_X () "juan" "ʁwˈan" 139
NPRS_X () "juan-les-pins" "ʁwˈan#lˈɛ#pˈɛ̃" 152
NPRS_X () "juanita" "ʒɥanitˈa" 149
NPRS_X () "juda" "ʒydˈa" 135
NPRS_X () "judd" "ʒˈyd" 140 :LOAN en
NPRS_X () "judi" "ʒydˈi" 147
NPRS_X () "judith" "ʒydˈit" 126
NPRS_X () "judy" "ʒydˈi" 128 :LOAN en
NPRS_X () "juigné" "ʒɥiɲˈe" 158
NPRS_X () "jules" "ʒˈyl" 139
NPRS_X () "julian" "ʒyljˈɑ̃" 120
NPRS_X () "julianne" "ʒyljˈan" 145
NPRS_X () "julie" "ʒylˈi" 108
NPRS_X () "julien" "ʒyljˈɛ̃" 135
NPRS_X () "juliet" "ʒyljˈɛ" 134 :LOAN en
NPRS_X () "juliette" "ʒyljˈɛt" 117
NPRS_X () "julius" "ʒyljˈy" 128 :LOAN de
NPRS_X () "julliard" "ʒyljˈaʁ" 142
NPRS_X () "jumelles" "ʒymˈɛl" 173
NPRS_X () "juneau" "ʒynˈo" 152
NPRS_X () "jura" "ʒyʁˈa" 145
NPRS_X () "jurançon" "ʒyʁɑ̃sˈɔ̃" 174
NPRS_X () "jurassic" "ʒyʁasˈik" 137
NPRS_X () "jussy" "ʒysˈi" 157
NPRS_X () "justin" "ʒystˈɛ̃" 109
NPRS_X () "justine" "ʒystˈin" 123
NPRS_X () "juventus" "ʒyvɑ̃tˈy" 120 :LOAN it
NPRS_X () "juvignac" "ʒyviɲˈak" 168
NPRS_X () "juvisy-sur-orge" "ʒyvizˈi#sˈyʁ#ˈɔʁʒ" 168
NPRS_X () "jérusalem" "ʒeʁyzalˈɛm" 111
NPRS_X () "jérémie" "ʒeʁemˈi" 127
NPRS_X () "jérémy" "ʒeʁemˈi" 124
NPRS_X () "jérôme" "ʒeʁˈom" 111
NPRS_X () "jésus" "ʒezˈy" 150
NPRS_X () "jœuf" "ʒwˈœf" 174
NPRS_X () "kaboul" "kabˈul" 132
NPRS_X () "kafka" "kafkˈa" 133 :LOAN de
NPRS_X () "kamal" "kamˈal" 142
NPRS_X () "kampala" "kɑ̃palˈa" 147
NPRS_X () "kandahar" "kɑ̃daˈaʁ" 145
NPRS_X () "karachi" "kaʁaʃˈi" 136 :LOAN en
NPRS_X () "kareem" "kaʁˈɛm" 148
NPRS_X () "karel" "kaʁˈɛl" 140
NPRS_X () "karim" "kaʁˈim" 121
NPRS_X () "karima" "kaʁimˈa" 148
NPRS_X () "karin" "kaʁˈɛ̃" 136 :LOAN de
NPRS_X () "karine" "kaʁˈin" 126
NPRS_X () "karl" "kˈaʁl" 110 :LOAN de
NPRS_X () "karol" "kaʁˈɔl" 147
NPRS_X () "katanga" "katɑ̃ɡˈa" 137
NPRS_X () "kathleen" "katlˈɛ̃" 132
NPRS_X () "kathryn" "katʁˈi" 136 :LOAN en
NPRS_X () "kathy" "katˈi" 131 :LOAN en
NPRS_X () "katia" "kasjˈa" 136
NPRS_X () "katie" "katˈi" 127 :LOAN en
NPRS_X () "kato" "katˈo" 146
NPRS_X () "katrina" "katʁinˈa" 135 :LOAN en
NPRS_X () "kaufman" "kofmˈɑ̃" 137 :LOAN en
NPRS_X () "kawasaki" "kaazakˈi" 141
NPRS_X () "kaya" "kajˈa" 145
NPRS_X () "kaye" "kˈaj" 148
NPRS_X () "kazakhstan" "kazakstˈɑ̃" 129
NPRS_X () "kazan" "kazˈɑ̃" 138
NPRS_X () "kean" "kˈɑ̃" 148
NPRS_X () "keane" "kˈan" 144
NPRS_X () "keanu" "kanˈy" 147
NPRS_X () "keaton" "kɛatˈɔ̃" 138
NPRS_X () "keegan" "kɛəɡˈɑ̃" 147
NPRS_X () "keiko" "keikˈo" 148
NPRS_X () "keira" "keiʁˈa" 148
NPRS_X () "keith" "kɛˈit" 118 :LOAN en
NPRS_X () "kelly" "kɛlˈi" 117
NPRS_X () "kendall" "kɑ̃dˈal" 130 :LOAN en
NPRS_X () "kendrick" "kɑ̃dʁˈikk" 137
NPRS_X () "kenji" "kɑ̃ʒˈi" 140
NPRS_X () "kennedy" "kɛnədˈi" 115 :LOAN en
NPRS_X () "kenneth" "kɛnˈɛt" 126 :LOAN en
NPRS_X () "kenny" "kɛnˈi" 126
NPRS_X () "kensington" "kɑ̃sɛ̃ɡtˈɔ̃" 137 :LOAN en
NPRS_X () "kentucky" "kɑ̃tyskˈi" 128 :LOAN en
NPRS_X () "kenya" "kɛnjˈa" 117
NPRS_X () "kenza" "kɛɑ̃zˈa" 153
NPRS_X () "kenzo" "kɛnzˈo" 142
NPRS_X () "kepler" "kɛplˈe" 138
NPRS_X () "kerr" "kɛʁˈe" 138 :LOAN en
NPRS_X () "kerry" "kɛʁˈi" 125 :LOAN en
NPRS_X () "kessler" "kɛslˈe" 136 :LOAN de
NPRS_X () "kevin" "kəvˈɛ̃" 108
NPRS_X () "khadija" "kadiʒˈa" 150
NPRS_X () "khalid" "kalˈid" 139
NPRS_X () "khalifa" "kalifˈa" 132
NPRS_X () "khalil" "kalˈil" 138
NPRS_X () "kharkiv" "kaʁkˈiv" 148
NPRS_X () "khartoum" "kaʁtˈum" 140
NPRS_X () "kidd" "kˈid" 139 :LOAN en
NPRS_X () "kiev" "kjˈɛv" 122
NPRS_X () "kigali" "kiɡalˈi" 140
NPRS_X () "killian" "kiljˈɑ̃" 143
NPRS_X () "kimberley" "kɛ̃bɛʁlˈi" 146
NPRS_X () "kimberly" "kɛ̃bɛʁlˈi" 138 :LOAN en
NPRS_X () "kimmy" "kimˈi" 154
NPRS_X () "kinet" "kinˈɛ" 173
NPRS_X () "kingsley" "kɛ̃ɡslˈi" 138
NPRS_X () "kingston" "kɛ̃ɡstˈɔ̃" 133 :LOAN en
NPRS_X () "kinshasa" "kɛ̃sazˈa" 123
NPRS_X () "kipling" "kiplˈiŋ" 146
NPRS_X () "kira" "kiʁˈa" 135 :LOAN de
NPRS_X () "kirby" "kiʁbˈi" 128 :LOAN en
NPRS_X () "kirghizistan" "kiʁɡizistˈɑ̃" 143
NPRS_X () "kiri" "kiʁˈi" 138
NPRS_X () "kiribati" "kiʁibatˈi" 152
NPRS_X () "kirill" "kiʁˈil" 150
NPRS_X () "kirsten" "kiʁstˈɛ̃" 133 :LOAN de
NPRS_X () "knesset" "knɛsˈɛ" 144
NPRS_X () "knowles" "knˈɔl" 140 :LOAN en
NPRS_X () "knox" "knˈø" 131 :LOAN en
NPRS_X () "kobe" "kˈɔb" 132 :LOAN en
NPRS_X () "kofi" "kofˈi" 146
NPRS_X () "kosovo" "kosovˈo" 128
NPRS_X () "kota" "kotˈa" 151
NPRS_X () "kourou" "kuʁˈu" 144
NPRS_X () "koweit" "koˈɛ" 147
NPRS_X () "koweït" "koeˈi" 132
NPRS_X () "krasnodar" "kʁasnodˈaʁ" 147
NPRS_X () "krishna" "kʁiznˈa" 139 :LOAN en
NPRS_X () "kristin" "kʁistˈɛ̃" 139 :LOAN en
NPRS_X () "kristina" "kʁistinˈa" 133 :LOAN de
NPRS_X () "kubrick" "kybʁˈikk" 138
NPRS_X () "kumar" "kymˈaʁ" 141 :LOAN en
NPRS_X () "kun" "kˈy" 136
NPRS_X () "kung" "kˈyŋ" 132
NPRS_X () "kurdistan" "kyʁdistˈɑ̃" 130
NPRS_X () "kwame" "kˈam" 156
NPRS_X () "kylian" "kiljˈɑ̃" 142
NPRS_X () "kyoto" "kjotˈo" 130
NPRS_X () "kyushu" "kiyzˈy" 150
NPRS_X () "kévin" "kevˈɛ̃" 133
NPRS_X () "la baule-escoublac" "lˈa bˈol#ɛskublˈak" 165
NPRS_X () "la blancarde" "lˈa blɑ̃kˈaʁd" 166
NPRS_X () "la cabucelle" "lˈa kabysˈɛl" 171
NPRS_X () "la californie" "lˈa kalifɔʁnˈi" 173
NPRS_X () "la capelette" "lˈa kapəlˈɛt" 170
NPRS_X () "la celle-saint-cloud" "lˈa sˈɛl#sˈɛ̃#klˈu" 163
NPRS_X () "la chapelle-saint-luc" "lˈa ʃapˈɛl#sˈɛ̃#lˈyk" 167
NPRS_X () "la chapelle-saint-mesmin" "lˈa ʃapˈɛl#sˈɛ̃#mɛsmˈɛ̃" 171
NPRS_X () "la chapelle-sur-erdre" "lˈa ʃapˈɛl#sˈyʁ#ˈɛʁdʁ" 164
NPRS_X () "la chaux" "lˈa ʃˈo" 157
NPRS_X () "la chaux-de-fonds" "lˈa ʃˈo#dˈɛ#fˈɔ̃" 150
NPRS_X () "la ciotat" "lˈa sjotˈa" 158
NPRS_X () "la cité-limoilou" "lˈa sitˈe#limwalˈu" 147
NPRS_X () "la conception" "lˈa kɔ̃sɛpsjˈɔ̃" 171
NPRS_X () "la condamine" "lˈa kɔ̃damˈin" 168
NPRS_X () "la courneuve" "lˈa kuʁnˈœv" 157
NPRS_X () "la couronne" "lˈa kuʁˈɔn" 173
NPRS_X () "la crau" "lˈa kʁˈo" 165
NPRS_X () "la defense" "lˈa dəfˈɑ̃s" 163
NPRS_X () "la ferté-bernard" "lˈa fɛʁtˈe#bɛʁnˈaʁ" 170
NPRS_X () "la ferté-macé" "lˈa fɛʁtˈe#masˈe" 173
NPRS_X () "la ferté-saint-aubin" "lˈa fɛʁtˈe#sˈɛ̃#obˈɛ̃" 174
NPRS_X () "la ferté-sous-jouarre" "lˈa fɛʁtˈe#sˈu#ʒwˈaʁ" 171
NPRS_X () "la flèche" "lˈa flˈɛʃ" 164
NPRS_X () "la fourragère" "lˈa fuʁaʒˈɛʁ" 173
NPRS_X () "la garde" "lˈa ɡˈaʁd" 160
NPRS_X () "la garenne-colombes" "lˈa ɡaʁˈɛn#kolˈɔ̃b" 161
NPRS_X () "la grande-motte" "lˈa ɡʁˈɑ̃d#mˈɔt" 173
NPRS_X () "la joliette" "lˈa ʒoljˈɛt" 172
NPRS_X () "la londe-les-maures" "lˈa lˈɔ̃d#lˈɛ#mˈoʁ" 171
NPRS_X () "la madeleine" "lˈa madəlˈɛn" 162
NPRS_X () "la motte-servolex" "lˈa mˈɔt#sɛʁvolˈɛks" 167
NPRS_X () "la mulatière" "lˈa mylatjˈɛʁ" 174
NPRS_X () "la pointe rouge" "lˈa pwˈɛ̃t ʁˈuʒ" 172
NPRS_X () "la pomme" "lˈa pˈɔm" 165
NPRS_X () "la queue-en-brie" "lˈa kˈø#ˈɑ̃#bʁˈi" 169
NPRS_X () "la ricamarie" "lˈa ʁikamaʁˈi" 173
NPRS_X () "la riche" "lˈa ʁˈiʃ" 171
NPRS_X () "la roche" "lˈa ʁˈɔʃ" 157
NPRS_X () "la roche-sur-foron" "lˈa ʁˈɔʃ#sˈyʁ#foʁˈɔ̃" 170
NPRS_X () "la roche-sur-yon" "lˈa ʁˈɔʃ#sˈyʁ#jˈɔ̃" 153
NPRS_X () "la rochelle" "lˈa ʁoʃˈɛl" 150
NPRS_X () "la rose" "lˈa ʁˈoz" 167
NPRS_X () "la rousse" "lˈa ʁˈus" 174
NPRS_X () "la sarraz" "lˈa saʁˈaz" 157
NPRS_X () "la seyne-sur-mer" "lˈa sɛˈin#sˈyʁ#mˈɛʁ" 152
NPRS_X () "la teste-de-buch" "lˈa tˈɛst#dˈɛ#bˈyʃ" 160
NPRS_X () "la tour-de-peilz" "lˈa tˈuʁ#dˈɛ#pejˈe" 155
NPRS_X () "la tour-de-trême" "lˈa tˈuʁ#dˈɛ#tʁˈɛm" 156
NPRS_X () "la tour-du-pin" "lˈa tˈuʁ#dˈy#pˈɛ̃" 174
NPRS_X () "la trinité" "lˈa tʁinitˈe" 170
NPRS_X () "la tronche" "lˈa tʁˈɔ̃ʃ" 174
NPRS_X () "la valbarelle" "lˈa valbaʁˈɛl" 171
NPRS_X () "la valette-du-var" "lˈa valˈɛt#dˈy#vˈaʁ" 162
NPRS_X () "la villette" "lˈa vilˈɛt" 172
NPRS_X () "labbé" "labbˈe" 140
NPRS_X () "labeaume" "labˈom" 139
NPRS_X () "labelle" "labˈɛl" 169
NPRS_X () "labonté" "labɔ̃tˈe" 159
NPRS_X () "laborde" "labˈɔʁd" 136
NPRS_X () "labrecque" "labʁˈɛkk" 154
NPRS_X () "lacasse" "lakˈas" 155
NPRS_X () "lachaise" "laʃˈɛz" 143
NPRS_X () "lachance" "laʃˈɑ̃s" 145
NPRS_X () "lachapelle" "laʃapˈɛl" 146
NPRS_X () "lacombe" "lakˈɔ̃b" 135
NPRS_X () "lacoste" "lakˈɔst" 130
NPRS_X () "lacroix" "lakʁwˈa" 125
NPRS_X () "laetitia" "lətisjˈa" 132
NPRS_X () "laflamme" "laflˈam" 149
NPRS_X () "lafontaine" "lafɔ̃tˈɛn" 138
NPRS_X () "lagarde" "laɡˈaʁd" 129
NPRS_X () "lagny-sur-marne" "laɲˈi#sˈyʁ#mˈaʁn" 163
NPRS_X () "lagos" "laɡˈo" 135
NPRS_X () "lagrange" "laɡʁˈɑ̃ʒ" 135
NPRS_X () "lahaye" "laˈaj" 151
NPRS_X () "laine" "lˈɛn" 153
NPRS_X () "lakota" "lakotˈa" 157
NPRS_X () "lalande" "lalˈɑ̃d" 139
NPRS_X () "lalanne" "lalˈan" 145
NPRS_X () "laliberté" "lalibɛʁtˈe" 149
NPRS_X () "lalla" "lalˈa" 149
NPRS_X () "lallemand" "laləmˈɑ̃" 148
NPRS_X () "lalonde" "lalˈɔ̃d" 143
NPRS_X () "laloux" "laluˈø" 162
NPRS_X () "laly" "lalˈi" 158
NPRS_X () "lamballe" "lɑ̃bˈal" 147
NPRS_X () "lambersart" "lɑ̃bɛʁsˈaʁ" 152
NPRS_X () "lambert" "lɑ̃bˈɛʁ" 146
NPRS_X () "lambesc" "lɑ̃bˈɛsk" 159
NPRS_X () "lambot" "lɑ̃bˈo" 169
NPRS_X () "lambotte" "lɑ̃bˈɔt" 168
NPRS_X () "lamontagne" "lamɔ̃tˈaɲ" 149
NPRS_X () "lamorlaye" "lamɔʁlˈaj" 169
NPRS_X () "lamothe" "lamˈɔt" 142
NPRS_X () "lamoureux" "lamuʁˈø" 145
NPRS_X () "lampedusa" "lɑ̃pədyzˈa" 141 :LOAN it
NPRS_X () "lamy" "lamˈi" 131
NPRS_X () "lancaster" "lɑ̃kastˈe" 134 :LOAN en
NPRS_X () "lancy" "lɑ̃sˈi" 152
NPRS_X () "lancôme" "lɑ̃sˈom" 150
NPRS_X () "landerneau" "lɑ̃dɛʁnˈo" 166
NPRS_X () "landivisiau" "lɑ̃divizjˈo" 157
NPRS_X () "landry" "lɑ̃dʁˈi" 128
NPRS_X () "lanester" "lanɛstˈe" 156
NPRS_X () "lange" "lˈɑ̃ʒ" 135
NPRS_X () "langley" "lɑ̃ɡlˈi" 138 :LOAN en
NPRS_X () "langlois" "lɑ̃ɡlwˈa" 131
NPRS_X () "langon" "lɑ̃ɡˈɔ̃" 151
NPRS_X () "langres" "lˈɑ̃ɡʁ" 137
NPRS_X () "languedoc" "lɑ̃ɡədˈo" 150
NPRS_X () "lannion" "lanjˈɔ̃" 141
NPRS_X () "lanta" "lɑ̃tˈa" 137
NPRS_X () "lançon-provence" "lɑ̃sˈɔ̃#pʁovˈɑ̃s" 174
NPRS_X () "laon" "laˈɔ̃" 133
NPRS_X () "laora" "laoʁˈa" 173
NPRS_X () "laos" "laˈo" 160
NPRS_X () "lapierre" "lapjˈɛʁ" 138
NPRS_X () "laplante" "laplˈɑ̃t" 152
NPRS_X () "lapointe" "lapwˈɛ̃t" 134
NPRS_X () "laporte" "lapˈɔʁt" 130
NPRS_X () "lara" "laʁˈa" 128
NPRS_X () "larcher" "laʁʃˈe" 137
NPRS_X () "lardinois" "laʁdinwˈa" 173
NPRS_X () "larivière" "laʁivjˈɛʁ" 147
NPRS_X () "larmor-plage" "laʁmˈɔʁ#plˈaʒ" 171
NPRS_X () "laroche" "laʁˈɔʃ" 133
NPRS_X () "larocque" "laʁˈɔk" 152
NPRS_X () "larose" "laʁˈoz" 142
NPRS_X () "larouche" "laʁˈuʃ" 150
NPRS_X () "larry" "laʁˈi" 114 :LOAN en
NPRS_X () "larson" "laʁsˈɔ̃" 136 :LOAN en
NPRS_X () "larvotto" "laʁvotˈo" 177
NPRS_X () "larzac" "laʁzˈak" 143
NPRS_X () "lasalle" "lazˈal" 135
NPRS_X () "lascaux" "laskˈo" 144
NPRS_X () "lasserre" "lasˈɛʁ" 144
NPRS_X () "latour" "latˈuʁ" 134
NPRS_X () "lattes" "lˈat" 165
NPRS_X () "launay" "lonˈi" 142
NPRS_X () "laura" "loʁˈa" 113
NPRS_X () "laure" "lˈoʁ" 151
NPRS_X () "lauren" "loʁˈɛ̃" 121 :LOAN en
NPRS_X () "laurence" "loʁˈɑ̃s" 119
NPRS_X () "laurens" "loʁˈɛ̃" 141
NPRS_X () "laurent" "lˈoʁ" 100
NPRS_X () "laurette" "loʁˈɛt" 144
NPRS_X () "laurie" "loʁˈi" 128
NPRS_X () "laurine" "loʁˈin" 160
NPRS_X () "lausanne" "lozˈan" 118
NPRS_X () "lautrec" "lotʁˈɛk" 143
NPRS_X () "lauzon" "lozˈɔ̃" 141
NPRS_X () "laval" "lavˈal" 110
NPRS_X () "lavallée" "lavalˈe" 143
NPRS_X () "lavaur" "lavˈoʁ" 149
NPRS_X () "lavaux" "lavˈo" 150
NPRS_X () "lavelanet" "lavəlanˈɛ" 165
NPRS_X () "lavergne" "lavˈɛʁɲ" 142
NPRS_X () "laverne" "lavˈɛʁn" 153
NPRS_X () "lavigne" "lavˈiɲ" 139
NPRS_X () "lavoie" "lavwˈa" 139
NPRS_X () "lawrence" "laʁˈɑ̃s" 117 :LOAN en
NPRS_X () "lawson" "lazˈɔ̃" 132 :LOAN en
NPRS_X () "laxou" "laksˈu" 160
NPRS_X () "laye" "lˈaj" 135
NPRS_X () "lazare" "lazˈaʁ" 124
NPRS_X () "lazer" "lazˈe" 155
NPRS_X () "laëtitia" "lətisjˈa" 147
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
NPRS_X () "le chesnay" "lˈɛ ʃɛsnˈi" 160
NPRS_X () "le coteau" "lˈɛ kotˈo" 173
NPRS_X () "le creusot" "lˈɛ kʁøzˈo" 161
NPRS_X () "le crès" "lˈɛ kʁˈɛ" 173
NPRS_X () "le grand-quevilly" "lˈɛ ɡʁˈɑ̃#kəvijˈi" 161
NPRS_X () "le grand-saconnex" "lˈɛ ɡʁˈɑ̃#sakonˈø" 155
NPRS_X () "le haillan" "lˈɛ ʰajˈɑ̃" 172
NPRS_X () "le havre" "lˈɛ ʰˈavʁ" 141
NPRS_X () "le kremlin-bicêtre" "lˈɛ kʁɛmlˈɛ̃#bisˈɛtʁ" 160
NPRS_X () "le landeron" "lˈɛ lɑ̃dəʁˈɔ̃" 156
NPRS_X () "le locle" "lˈɛ lˈɔkl" 155
NPRS_X () "le luc" "lˈɛ lˈyk" 173
NPRS_X () "le mans" "lˈɛ mˈɑ̃" 144
NPRS_X () "le merlan" "lˈɛ mɛʁlˈɑ̃" 171
NPRS_X () "le mont-sur-lausanne" "lˈɛ mˈɔ̃#sˈyʁ#lozˈan" 156
NPRS_X () "le muy" "lˈɛ mɥˈi" 172
NPRS_X () "le mée-sur-seine" "lˈɛ mˈe#sˈyʁ#sˈɛn" 162
NPRS_X () "le noirmont" "lˈɛ nwaʁmˈɔ̃" 157
NPRS_X () "le passage" "lˈɛ pasˈaʒ" 171
NPRS_X () "le pecq" "lˈɛ pˈɛkk" 165
NPRS_X () "le perreux-sur-marne" "lˈɛ pɛʁˈø#sˈyʁ#mˈaʁn" 159
NPRS_X () "le petit-quevilly" "lˈɛ pətˈi#kəvijˈi" 162
NPRS_X () "le plateau-mont-royal" "lˈɛ platˈo#mˈɔ̃#ʁwajˈal" 147
NPRS_X () "le plessis-bouchard" "lˈɛ plesˈi#buʃˈaʁ" 173
NPRS_X () "le plessis-robinson" "lˈɛ plesˈi#ʁobɛ̃sˈɔ̃" 162
NPRS_X () "le plessis-trévise" "lˈɛ plesˈi#tʁevˈiz" 164
NPRS_X () "le pont-de-claix" "lˈɛ pˈɔ̃#dˈɛ#klˈɛ" 169
NPRS_X () "le pontet" "lˈɛ pɔ̃tˈɛ" 166
NPRS_X () "le portel" "lˈɛ pɔʁtˈɛl" 169
NPRS_X () "le pradet" "lˈɛ pʁadˈɛ" 168
NPRS_X () "le pré-saint-gervais" "lˈɛ pʁˈe#sˈɛ̃#ʒɛʁvˈɛ" 165
NPRS_X () "le puy-en-velay" "lˈɛ pɥˈi#ˈɑ̃#vəlˈi" 162
NPRS_X () "le relecq-kerhuon" "lˈɛ ʁəlˈɛkk#kɛʁyˈɔ̃" 169
NPRS_X () "le taillan-médoc" "lˈɛ tajˈɑ̃#medˈɔk" 172
NPRS_X () "le teil" "lˈɛ tˈɛj" 172
NPRS_X () "le thor" "lˈɛ tˈɔʁ" 174
NPRS_X () "le vaud" "lˈɛ vˈo" 157
NPRS_X () "le vieux-longueuil" "lˈɛ vjˈø#lɔ̃ɡˈœj" 144
NPRS_X () "le vésinet" "lˈɛ vezinˈɛ" 165
NPRS_X () "lea" "lˈa" 150
NPRS_X () "leah" "lˈa" 135 :LOAN en
NPRS_X () "lear" "lˈaʁ" 144
NPRS_X () "lebeau" "ləbˈo" 144
NPRS_X () "lebel" "ləbˈɛl" 168
NPRS_X () "leblanc" "ləblˈɑ̃" 127
NPRS_X () "lebon" "ləbˈɔ̃" 143
NPRS_X () "lebreton" "ləbʁətˈɔ̃" 145
NPRS_X () "lebrun" "ləbʁˈy" 134
NPRS_X () "leclerc" "ləklˈɛʁ" 117
NPRS_X () "leclercq" "ləklˈɛʁk" 142
NPRS_X () "lecocq" "ləkˈɔk" 155
NPRS_X () "lecomte" "ləkˈɔ̃t" 137
NPRS_X () "leconte" "ləkˈɔ̃t" 141
NPRS_X () "lecoq" "ləkˈɔk" 145
NPRS_X () "ledent" "lədˈɑ̃" 173
NPRS_X () "ledoux" "ləduˈø" 139
NPRS_X () "leduc" "lədˈyk" 135
NPRS_X () "leers" "lˈe" 171
NPRS_X () "lefebvre" "ləfˈɛbvʁ" 124
NPRS_X () "lefevre" "ləfˈɛvʁ" 150
NPRS_X () "lefort" "ləfˈɔʁ" 142
NPRS_X () "lefèbvre" "ləfˈɛbvʁ" 159
NPRS_X () "lefèvre" "ləfˈɛvʁ" 134
NPRS_X () "legault" "ləɡˈol" 120
NPRS_X () "legendre" "ləʒˈɑ̃dʁ" 136
NPRS_X () "legrain" "ləɡʁˈɛ̃" 156
NPRS_X () "legrand" "ləɡʁˈɑ̃" 128
NPRS_X () "legros" "ləɡʁˈo" 146
NPRS_X () "leia" "ləjˈa" 144
NPRS_X () "leicester" "lisɛstˈe" 125 :LOAN en
NPRS_X () "leigh" "lˈɛɡ" 131 :LOAN en
NPRS_X () "leila" "lɛjˈa" 131
NPRS_X () "leinster" "lɛ̃stˈe" 147
NPRS_X () "lejeune" "ləʒˈœn" 136
NPRS_X () "leleu" "ləlˈø" 153
NPRS_X () "leleux" "ləlˈø" 160
NPRS_X () "lelièvre" "ləljˈɛvʁ" 145
NPRS_X () "leloup" "ləlˈu" 144
NPRS_X () "lemaire" "ləmˈɛʁ" 129
NPRS_X () "lemay" "ləmˈi" 143
NPRS_X () "lemaître" "ləmˈɛtʁ" 139
NPRS_X () "lemieux" "ləmjˈø" 139
NPRS_X () "lemire" "ləmˈiʁ" 147
NPRS_X () "lemmens" "lɑ̃mˈɑ̃" 162
NPRS_X () "lemoine" "ləmwˈan" 133
NPRS_X () "lemonnier" "ləmonjˈe" 147
NPRS_X () "lempdes" "lˈɑ̃pd" 167
NPRS_X () "lempereur" "lɑ̃pəʁˈœʁ" 156
NPRS_X () "lena" "lənˈa" 143
NPRS_X () "lenaerts" "lənˈɛʁ" 173
NPRS_X () "leningrad" "lənɛ̃ɡʁˈa" 144
NPRS_X () "lennie" "lɑ̃nˈi" 155
NPRS_X () "lennon" "lənˈɔ̃" 129 :LOAN en
NPRS_X () "lennox" "lɑ̃noˈo" 140
NPRS_X () "lenny" "lenˈi" 136
NPRS_X () "lenoir" "lənwˈaʁ" 136
NPRS_X () "lens" "lˈɛ̃" 141
NPRS_X () "leo" "lˈo" 119
NPRS_X () "leonard" "lonˈaʁ" 145
NPRS_X () "leonardo" "lonaʁdˈo" 120 :LOAN it
NPRS_X () "leopold" "lɛopˈɔl" 139 :LOAN de
NPRS_X () "lepage" "ləpˈaʒ" 128
NPRS_X () "leroux" "ləʁuˈø" 132
NPRS_X () "leroy" "ləʁoˈi" 121
NPRS_X () "leruth" "ləʁˈyt" 173
NPRS_X () "les andelys" "lˈɛ ɑ̃dəlˈi" 171
NPRS_X () "les angles" "lˈɛ ˈɑ̃ɡl" 172
NPRS_X () "les avanchets" "lˈɛ avɑ̃ʃˈɛ" 156
NPRS_X () "les baumettes" "lˈɛ bomˈɛt" 173
NPRS_X () "les bois" "lˈɛ bwˈa" 157
NPRS_X () "les brenets" "lˈɛ bʁənˈɛ" 157
NPRS_X () "les breuleux" "lˈɛ bʁœlˈø" 157
NPRS_X () "les caillols" "lˈɛ kajˈɔl" 171
NPRS_X () "les chartreux" "lˈɛ ʃaʁtʁˈø" 171
NPRS_X () "les clayes-sous-bois" "lˈɛ klˈaj#sˈu#bwˈa" 165
NPRS_X () "les clées" "lˈɛ klˈe" 157
NPRS_X () "les geneveys-sur-coffrane" "lˈɛ ʒənəvˈi#sˈyʁ#kofʁˈan" 157
NPRS_X () "les grands carmes" "lˈɛ ɡʁˈɑ̃ kˈaʁm" 173
NPRS_X () "les herbiers" "lˈɛ ɛʁbjˈe" 166
NPRS_X () "les lilas" "lˈɛ lilˈa" 163
NPRS_X () "les moulins" "lˈɛ mulˈɛ̃" 166
NPRS_X () "les mureaux" "lˈɛ myʁˈo" 159
NPRS_X () "les olives" "lˈɛ olˈiv" 166
NPRS_X () "les pavillons-sous-bois" "lˈɛ pavijˈɔ̃#sˈu#bwˈa" 164
NPRS_X () "les pennes-mirabeau" "lˈɛ pˈɛn#miʁabˈo" 163
NPRS_X () "les ponts-de-cé" "lˈɛ pˈɔ̃#dˈɛ#sˈe" 168
NPRS_X () "les ponts-de-martel" "lˈɛ pˈɔ̃#dˈɛ#maʁtˈɛl" 157
NPRS_X () "les sables-d'olonne" "lˈɛ sˈabl#dolˈɔn" 166
NPRS_X () "les ulis" "lˈɛ ylˈi" 161
NPRS_X () "lesage" "ləsˈaʒ" 135
NPRS_X () "lescar" "lɛskˈaʁ" 152
NPRS_X () "lescure" "lɛskˈyʁ" 138
NPRS_X () "leslie" "lɛslˈi" 126
NPRS_X () "lesneven" "lɛsnəvˈɛ̃" 157
NPRS_X () "lesotho" "lɛsotˈo" 147
NPRS_X () "lessard" "lesˈaʁ" 142
NPRS_X () "letellier" "lətəljˈe" 149
NPRS_X () "leto" "lɛtˈo" 140
NPRS_X () "lettonie" "lɛtonˈi" 130
NPRS_X () "levallois" "ləvalwˈa" 127
NPRS_X () "levallois-perret" "ləvalwˈa#pɛʁˈɛ" 152
NPRS_X () "leverkusen" "ləvɛʁkyzˈɛ̃" 137 :LOAN de
NPRS_X () "levine" "ləvˈin" 137 :LOAN en
NPRS_X () "levis" "ləvˈi" 138
NPRS_X () "lex" "lˈɛks" 130
NPRS_X () "lexi" "lɛksˈi" 149
NPRS_X () "lexington" "lɛksɛ̃ɡtˈɔ̃" 140 :LOAN en
NPRS_X () "lexus" "lɛksˈys" 142
NPRS_X () "leysin" "lɛisˈɛ̃" 150
NPRS_X () "leyte" "lɛˈit" 150
NPRS_X () "leytron" "lɛitʁˈɔ̃" 157
NPRS_X () "leïla" "leilˈa" 140
NPRS_X () "lheureux" "lœʁˈø" 162
NPRS_X () "lhoir" "lwˈaʁ" 173
NPRS_X () "lhomme" "lˈɔm" 142
NPRS_X () "liam" "ljˈam" 123
NPRS_X () "liao" "liaˈo" 155
NPRS_X () "liban" "libˈɑ̃" 162
NPRS_X () "libercourt" "libɛʁkˈuʁ" 172
NPRS_X () "liberia" "libeʁjˈa" 135
NPRS_X () "libert" "libˈɛʁ" 173
NPRS_X () "libourne" "libˈuʁn" 142
NPRS_X () "libreville" "libʁəvˈij" 134
NPRS_X () "libye" "libˈi" 115
NPRS_X () "libération" "libeʁasjˈɔ̃" 150
NPRS_X () "libéria" "libeʁjˈa" 142
NPRS_X () "lidl" "lˈidl" 130 :LOAN de
NPRS_X () "liechtenstein" "ljɛktɑ̃stˈɛ̃" 139
NPRS_X () "lieusaint" "ljøzˈɛ̃" 158
NPRS_X () "liffré" "lifʁˈe" 161
NPRS_X () "lila" "lilˈa" 147
NPRS_X () "liliane" "liljˈan" 136
NPRS_X () "lille" "lˈij" 102
NPRS_X () "lillebonne" "lijəbˈɔn" 157
NPRS_X () "lillers" "lijˈe" 162
NPRS_X () "lillian" "liljˈɑ̃" 143
NPRS_X () "lilly" "liˈi" 130 :LOAN de
NPRS_X () "lilou" "lilˈu" 150
NPRS_X () "lily" "lilˈi" 146
NPRS_X () "limay" "limˈi" 158
NPRS_X () "limbourg" "lɛ̃bˈuʁ" 138
NPRS_X () "limeil-brévannes" "limˈɛj#bʁevˈan" 164
NPRS_X () "limoges" "limˈɔʒ" 144
NPRS_X () "limoux" "limuˈø" 145
NPRS_X () "lina" "linˈa" 132
NPRS_X () "lincoln" "lɛ̃kˈɔl" 117 :LOAN en
NPRS_X () "lindsay" "lɛ̃dsˈi" 129
NPRS_X () "lindsey" "lɛ̃dsˈi" 131 :LOAN en
NPRS_X () "lindy" "lɛ̃dˈi" 151
NPRS_X () "line" "lˈin" 118
NPRS_X () "lingolsheim" "lɛ̃ɡolʃˈɛ̃" 165
NPRS_X () "linkedin" "lɛ̃kədˈɛ̃" 124 :LOAN en
NPRS_X () "linselles" "lɛ̃sˈɛl" 172
NPRS_X () "linus" "linˈys" 137 :LOAN de
NPRS_X () "lionel" "ljonˈɛl" 115
NPRS_X () "lisa" "lizˈa" 137
NPRS_X () "lisbonne" "lisbˈɔn" 118
NPRS_X () "lise" "lˈiz" 151
NPRS_X () "lisette" "lizˈɛt" 141
NPRS_X () "lisieux" "lizjˈø" 137
NPRS_X () "lisses" "lˈis" 173
NPRS_X () "liszt" "lˈisz" 140
NPRS_X () "lithuanie" "litɥanˈi" 164
NPRS_X () "lituanie" "litɥanˈi" 128
NPRS_X () "liverpool" "livɛʁpoˈɔl" 113 :LOAN en
NPRS_X () "livia" "livjˈa" 139 :LOAN it
NPRS_X () "livron-sur-drôme" "livʁˈɔ̃#sˈyʁ#dʁˈom" 172
NPRS_X () "livry-gargan" "livʁˈi#ɡaʁɡˈɑ̃" 157
NPRS_X () "liz" "lˈiz" 129 :LOAN en
NPRS_X () "liza" "lizˈa" 138
NPRS_X () "lizzie" "lizzˈi" 140
NPRS_X () "lizzy" "lizzˈi" 147
NPRS_X () "liégeois" "ljeʒwˈa" 173
NPRS_X () "liénard" "ljenˈaʁ" 157
NPRS_X () "liévin" "ljevˈɛ̃" 149
NPRS_X () "ljubljana" "lʒyblʒanˈa" 150
NPRS_X () "loan" "loˈɑ̃" 147
NPRS_X () "loches" "lˈɔʃ" 174
NPRS_X () "lodève" "lodˈɛv" 148
NPRS_X () "lognes" "lˈɔɲ" 158
NPRS_X () "loire" "lwˈaʁ" 104
NPRS_X () "loiret" "lwaʁˈɛ" 129
NPRS_X () "loiseau" "lwazˈo" 139
NPRS_X () "lola" "lolˈa" 153
NPRS_X () "lombard" "lɔ̃bˈaʁ" 162
NPRS_X () "lombardie" "lɔ̃baʁdˈi" 135
NPRS_X () "lomme" "lˈɔm" 149
NPRS_X () "lomé" "lomˈe" 137
NPRS_X () "lon" "lˈɔ̃" 133
NPRS_X () "londres" "lˈɔ̃dʁ" 96
NPRS_X () "longchamp" "lɔ̃ɡʃˈɑ̃p" 138
NPRS_X () "longines" "lɔ̃ʒˈin" 150
NPRS_X () "longjumeau" "lɔ̃ɡʒymˈo" 150
NPRS_X () "longuenesse" "lɔ̃ɡənˈɛs" 165
NPRS_X () "longueuil" "lɔ̃ɡˈœj" 129
NPRS_X () "longueville" "lɔ̃ɡəvˈij" 143
NPRS_X () "longvic" "lɔ̃ɡvˈik" 167
NPRS_X () "longwy" "lɔ̃ʒˈi" 144
NPRS_X () "lons" "lˈɔ̃" 140
NPRS_X () "lons-le-saunier" "lˈɔ̃#lˈɛ#sonjˈe" 163
NPRS_X () "loos" "loˈo" 162
NPRS_X () "loos-en-gohelle" "loˈo#ˈɑ̃#ɡoˈɛl" 174
NPRS_X () "lopes" "lˈɔp" 165
NPRS_X () "lopez" "lopˈe" 120
NPRS_X () "lorent" "lˈɔʁ" 166
NPRS_X () "lorenzo" "loʁɑ̃zˈo" 122 :LOAN it
NPRS_X () "lorgues" "lˈɔʁɡ" 154
NPRS_X () "lorie" "loʁˈi" 142
NPRS_X () "lorient" "loʁˈi" 119
NPRS_X () "loris" "lɔʁˈis" 166
NPRS_X () "lormont" "lɔʁmˈɔ̃" 154
NPRS_X () "lorna" "lɔʁnˈa" 147
NPRS_X () "lorne" "lˈɔʁn" 145
NPRS_X () "lorraine" "loʁˈɛn" 141
NPRS_X () "lothaire" "lotˈɛʁ" 142
NPRS_X () "lottie" "lotˈi" 148
NPRS_X () "lou" "lˈu" 146
NPRS_X () "louane" "luˈan" 153
NPRS_X () "loudun" "ludˈy" 148
NPRS_X () "loudéac" "ludeˈak" 155
NPRS_X () "louie" "lwˈi" 139 :LOAN en
NPRS_X () "louis" "lwˈi" 121
NPRS_X () "louisa" "luizˈa" 137
NPRS_X () "louise" "luˈiz" 111
NPRS_X () "louisiane" "luizjˈan" 125
NPRS_X () "louka" "lukˈa" 157
NPRS_X () "louna" "lunˈa" 161
NPRS_X () "lourdes" "lˈuʁd" 143
NPRS_X () "louveciennes" "luvəsjˈɛn" 155
NPRS_X () "louviers" "luvjˈe" 147
NPRS_X () "louvois" "luvwˈa" 143
NPRS_X () "louvre" "lˈuvʁ" 145
NPRS_X () "louvres" "lˈuvʁ" 171
NPRS_X () "louvroil" "luvʁwˈal" 173
NPRS_X () "lowell" "loˈɛl" 136 :LOAN en
NPRS_X () "lozère" "lozˈɛʁ" 132
NPRS_X () "loïc" "loˈik" 127
NPRS_X () "loïs" "loˈi" 147
NPRS_X () "lubin" "lybˈɛ̃" 147
NPRS_X () "lubumbashi" "lybybazˈi" 142
NPRS_X () "luc" "lˈyk" 134
NPRS_X () "lucas" "lykˈa" 111
NPRS_X () "luce" "lˈys" 132
NPRS_X () "lucens" "lysˈɑ̃" 157
NPRS_X () "lucerne" "lysˈɛʁn" 150
NPRS_X () "lucette" "lysˈɛt" 173
NPRS_X () "lucia" "lysjˈa" 129 :LOAN it
NPRS_X () "luciano" "lysjanˈo" 135 :LOAN it
NPRS_X () "lucie" "lysˈi" 119
NPRS_X () "lucien" "lysjˈɛ̃" 118
NPRS_X () "lucienne" "lysjˈɛn" 141
NPRS_X () "lucifer" "lysifˈe" 131
NPRS_X () "lucile" "lysˈil" 137
NPRS_X () "lucille" "lysˈij" 138
NPRS_X () "lucinda" "lysɛ̃dˈa" 148
NPRS_X () "lucio" "lysjˈo" 141 :LOAN it
NPRS_X () "lucius" "lysjˈys" 134
NPRS_X () "lucy" "lysˈi" 121
NPRS_X () "lucé" "lysˈe" 159
NPRS_X () "ludivine" "lydivˈin" 144
NPRS_X () "ludovic" "lydovˈik" 128
NPRS_X () "ludwig" "lydˈiŋ" 130 :LOAN de
NPRS_X () "lufthansa" "lyftɑ̃sˈa" 137 :LOAN de
NPRS_X () "lugano" "lyɡanˈo" 140 :LOAN it
NPRS_X () "luis" "lɥˈi" 143
NPRS_X () "luisa" "lɥizˈa" 136 :LOAN it
NPRS_X () "luisant" "lɥizˈɑ̃" 174
NPRS_X () "luiz" "lɥˈiz" 130
NPRS_X () "luka" "lykˈa" 131
NPRS_X () "lukas" "lykˈa" 134 :LOAN de
NPRS_X () "lula" "lylˈa" 136
NPRS_X () "luna" "lynˈa" 128
NPRS_X () "lunel" "lynˈɛl" 143
NPRS_X () "lunéville" "lynevˈij" 142
NPRS_X () "luo" "lyˈo" 150
NPRS_X () "lupita" "lypitˈa" 152
NPRS_X () "lure" "lˈyʁ" 153
NPRS_X () "lussier" "lysjˈe" 148
NPRS_X () "luther" "lytˈe" 118 :LOAN de
NPRS_X () "lutry" "lytʁˈi" 155
NPRS_X () "luxembourg" "lyksɑ̃bˈuʁ" 107
NPRS_X () "luxeuil-les-bains" "lyksˈœj#lˈɛ#bˈɛ̃" 171
NPRS_X () "luynes" "lyˈin" 145
NPRS_X () "luçon" "lysˈɔ̃" 143
NPRS_X () "lyam" "ljˈam" 173
NPRS_X () "lydia" "lidjˈa" 127
NPRS_X () "lydie" "lidˈi" 136
NPRS_X () "lyle" "lˈil" 140 :LOAN en
NPRS_X () "lyndon" "lɛ̃dˈɔ̃" 140
NPRS_X () "lynette" "linˈɛt" 153
NPRS_X () "lynn" "lˈin" 127 :LOAN en
NPRS_X () "lyon" "ljˈɔ̃" 94
NPRS_X () "lyons" "ljˈɔ̃" 140 :LOAN en
NPRS_X () "lys-lez-lannoy" "lˈis#lˈe#lanoˈi" 167
NPRS_X () "léa" "leˈa" 124
NPRS_X () "léana" "leanˈa" 172
NPRS_X () "léandre" "leˈɑ̃dʁ" 144
NPRS_X () "léger" "leʒˈe" 150
NPRS_X () "léman" "lemˈɑ̃" 135
NPRS_X () "léna" "lenˈa" 138
NPRS_X () "lénine" "lenˈin" 128
NPRS_X () "léo" "leˈo" 118
NPRS_X () "léognan" "leoɲˈɑ̃" 158
NPRS_X () "léon" "leˈɔ̃" 143
NPRS_X () "léonard" "leonˈaʁ" 159
NPRS_X () "léonce" "leˈɔ̃s" 143
NPRS_X () "léonie" "leonˈi" 141
NPRS_X () "léopold" "leopˈɔl" 125
NPRS_X () "lésigny" "leziɲˈi" 171
NPRS_X () "létourneau" "letuʁnˈo" 153
NPRS_X () "lévesque" "levˈɛsk" 129
NPRS_X () "lévis" "levˈi" 128
NPRS_X () "lévy" "levˈi" 124
NPRS_X () "lévêque" "levˈɛk" 148
NPRS_X () "lézignan-corbières" "leziɲˈɑ̃#kɔʁbjˈɛʁ" 171
NPRS_X () "mabel" "mabˈɛl" 142
NPRS_X () "macao" "makaˈo" 137
NPRS_X () "macarena" "makaʁənˈa" 150
NPRS_X () "macau" "makˈo" 153
NPRS_X () "macbeth" "makbˈɛt" 139
NPRS_X () "macbook" "makbɔˈɔk" 130 :LOAN en
NPRS_X () "macdonald" "makdonˈal" 127 :LOAN en
NPRS_X () "mace" "mˈas" 161
NPRS_X () "machiavel" "makjavˈɛl" 139
NPRS_X () "mackay" "makkaˈi" 138 :LOAN en
NPRS_X () "mackenzie" "maskɑ̃zˈi" 132 :LOAN en
NPRS_X () "macron" "makʁˈɔ̃" 128
NPRS_X () "macy" "masˈi" 149
NPRS_X () "madagascar" "madaɡaskˈaʁ" 114
NPRS_X () "madeleine" "madəlˈɛn" 145
NPRS_X () "madge" "mˈadʒ" 152
NPRS_X () "madison" "madizˈɔ̃" 141
NPRS_X () "madrid" "madʁˈid" 105
NPRS_X () "mae" "mˈa" 131
NPRS_X () "mael" "mˈɛl" 146
NPRS_X () "maes" "mˈa" 142
NPRS_X () "maeva" "maəvˈa" 149
NPRS_X () "magali" "maɡalˈi" 137
NPRS_X () "magdalena" "maɡdalənˈa" 140 :LOAN de
NPRS_X () "magellan" "maʒəlˈɑ̃" 141
NPRS_X () "maghreb" "maɡʁˈɛb" 120
NPRS_X () "magnus" "maɲˈys" 127 :LOAN de
NPRS_X () "magny" "maɲˈi" 136
NPRS_X () "magny-les-hameaux" "maɲˈi#lˈɛ#ʰamˈo" 171
NPRS_X () "mahe" "mˈa" 170
NPRS_X () "mahieu" "majˈø" 154
NPRS_X () "mahler" "malˈe" 139 :LOAN de
NPRS_X () "mahmoud" "mamˈu" 129
NPRS_X () "mahomet" "maomˈɛ" 125
NPRS_X () "mahon" "maˈɔ̃" 142
NPRS_X () "mahy" "maˈi" 164
NPRS_X () "maia" "majˈa" 140
NPRS_X () "maillard" "majˈaʁ" 138
NPRS_X () "maillet" "majˈɛ" 168
NPRS_X () "maillot" "majˈo" 156
NPRS_X () "mailly" "majˈi" 137
NPRS_X () "maine" "mˈɛn" 119
NPRS_X () "mainvilliers" "mɛ̃viljˈe" 170
NPRS_X () "maire" "mˈɛʁ" 144
NPRS_X () "maisie" "mezˈi" 153
NPRS_X () "maison blanche" "mɛzˈɔ̃ blˈɑ̃ʃə" 152
NPRS_X () "maisonneuve" "mɛzonˈœv" 130
NPRS_X () "maisons-alfort" "mɛzˈɔ̃#alfˈɔʁ" 153
NPRS_X () "maisons-laffitte" "mɛzˈɔ̃#lafˈit" 162
NPRS_X () "maizières-lès-metz" "mɛzjˈɛʁ#lˈɛ#mɛtˈe" 171
NPRS_X () "malaisie" "malezˈi" 121
NPRS_X () "malakoff" "malakˈɔf" 140
NPRS_X () "malawi" "malˈɛ" 135
NPRS_X () "malcom" "malkˈɔ̃" 144
NPRS_X () "maldives" "maldˈiv" 132
NPRS_X () "malemort-sur-corrèze" "maləmˈɔʁ#sˈyʁ#koʁˈɛz" 174
NPRS_X () "malherbe" "malˈɛʁb" 164
NPRS_X () "mali" "malˈi" 140
NPRS_X () "malibu" "malibˈy" 137
NPRS_X () "malik" "malˈik" 154
NPRS_X () "malika" "malikˈa" 142
NPRS_X () "malleray" "maləʁˈi" 157
NPRS_X () "mallet" "malˈɛ" 166
NPRS_X () "malone" "malˈɔn" 132 :LOAN en
NPRS_X () "malpassé" "malpasˈe" 169
NPRS_X () "maltais" "maltˈɛ" 173
NPRS_X () "malte" "mˈalt" 153
NPRS_X () "malzéville" "malzevˈij" 169
NPRS_X () "mamadou" "mamadˈu" 130
NPRS_X () "mandelieu-la-napoule" "mɑ̃dəljˈø#lˈa#napˈul" 164
NPRS_X () "mandy" "mɑ̃dˈi" 138
NPRS_X () "manet" "manˈɛ" 139
NPRS_X () "manning" "manˈiŋ" 127 :LOAN en
NPRS_X () "manny" "manˈi" 135 :LOAN en
NPRS_X () "manolo" "manolˈo" 143
NPRS_X () "manon" "manˈɔ̃" 151
NPRS_X () "manor" "manˈɔʁ" 149
NPRS_X () "manosque" "manˈɔsk" 145
NPRS_X () "mansfield" "mɑ̃sfjˈɛl" 141 :LOAN en
NPRS_X () "manson" "mɑ̃sˈɔ̃" 137
NPRS_X () "mantes-la-jolie" "mˈɑ̃t#lˈa#ʒolˈi" 155
NPRS_X () "mantes-la-ville" "mˈɑ̃t#lˈa#vˈil" 163
NPRS_X () "manu" "manˈy" 121
NPRS_X () "manuel" "manɥˈɛl" 133
NPRS_X () "manuela" "manyəlˈa" 138 :LOAN de
NPRS_X () "maquet" "makˈɛ" 158
NPRS_X () "marat" "maʁˈa" 140
NPRS_X () "marbella" "maʁbɛlˈa" 147
NPRS_X () "marc" "mˈaʁ" 130
NPRS_X () "marcel" "maʁsˈɛl" 139
NPRS_X () "marcelle" "maʁsˈɛl" 138
NPRS_X () "marcello" "maʁsɛlˈo" 135 :LOAN it
NPRS_X () "marcellus" "maʁselˈys" 144
NPRS_X () "marchal" "maʁʃˈal" 141
NPRS_X () "marchand" "maʁʃˈɑ̃" 141
NPRS_X () "marck" "mˈaʁk" 146
NPRS_X () "marcotte" "maʁkˈɔt" 173
NPRS_X () "marcoussis" "maʁkusˈi" 146
NPRS_X () "marcoux" "maʁkuˈø" 150
NPRS_X () "marcq" "mˈaʁsk" 143
NPRS_X () "marcq-en-barœul" "mˈaʁsk#ˈɑ̃#baʁoˈœl" 157
NPRS_X () "marcy" "maʁsˈi" 146
NPRS_X () "marechal" "maʁəʃˈal" 152
NPRS_X () "marek" "maʁˈɛk" 138 :LOAN de
NPRS_X () "margaret" "maʁɡaʁˈɛ" 118 :LOAN en
NPRS_X () "margaud" "maʁɡˈo" 173
NPRS_X () "margaux" "maʁɡˈo" 166
NPRS_X () "margie" "maʁʒˈi" 155
NPRS_X () "margny-lès-compiègne" "maʁɲˈi#lˈɛ#kɔ̃pjˈɛɲ" 174
NPRS_X () "margo" "maʁɡˈo" 143
NPRS_X () "margot" "maʁɡˈo" 156
NPRS_X () "marguerite" "maʁɡəʁˈit" 145
NPRS_X () "marguerittes" "maʁɡəʁˈit" 168
NPRS_X () "mariam" "maʁjˈam" 142
NPRS_X () "marianne" "maʁjˈan" 147
NPRS_X () "maribor" "maʁibˈɔʁ" 154
NPRS_X () "marie" "maʁˈi" 121
NPRS_X () "marielle" "maʁjˈɛl" 138
NPRS_X () "mariette" "maʁjˈɛt" 141
NPRS_X () "marignane" "maʁiɲˈan" 144
NPRS_X () "marigny" "maʁiɲˈi" 143
NPRS_X () "marin" "maʁˈɛ̃" 138
NPRS_X () "marin-epagnier" "maʁˈɛ̃#əpaɲjˈe" 156
NPRS_X () "marine" "maʁˈin" 173
NPRS_X () "marinette" "maʁinˈɛt" 154
NPRS_X () "mario" "maʁjˈo" 108
NPRS_X () "marion" "maʁjˈɔ̃" 146
NPRS_X () "marisa" "maʁizˈa" 139 :LOAN it
NPRS_X () "marisol" "maʁizˈɔl" 135
NPRS_X () "marissa" "maʁisˈa" 141 :LOAN en
NPRS_X () "marius" "maʁijˈys" 128
NPRS_X () "marjorie" "maʁʒoʁˈi" 137
NPRS_X () "marko" "maʁkˈo" 136 :LOAN de
NPRS_X () "marla" "maʁlˈa" 152
NPRS_X () "marlene" "maʁlˈɛn" 135 :LOAN de
NPRS_X () "marlier" "maʁljˈe" 163
NPRS_X () "marlowe" "maʁlˈo" 146
NPRS_X () "marly" "maʁlˈi" 155
NPRS_X () "marly-le-roi" "maʁlˈi#lˈɛ#ʁwˈa" 165
NPRS_X () "marlène" "maʁlˈɛn" 134
NPRS_X () "marmande" "maʁmˈɑ̃d" 145
NPRS_X () "marne la vallée" "mˈaʁn lˈa valˈe" 136
NPRS_X () "marnie" "maʁnˈi" 149
NPRS_X () "maroc" "maʁˈo" 143
NPRS_X () "maromme" "maʁˈɔm" 164
NPRS_X () "marques" "mˈaʁk" 137
NPRS_X () "marquet" "maʁkˈɛ" 173
NPRS_X () "marquette-lez-lille" "maʁkˈɛt#lˈe#lˈij" 170
NPRS_X () "marrakech" "maʁakˈɛk" 124
NPRS_X () "marsan" "maʁsˈɑ̃" 135
NPRS_X () "marseille" "maʁsˈɛj" 97
NPRS_X () "marseille vauban" "maʁsˈɛj vobˈɑ̃" 171
NPRS_X () "marsens" "maʁsˈɛ̃" 157
NPRS_X () "marta" "maʁtˈa" 130 :LOAN it
NPRS_X () "martel" "maʁtˈɛl" 156
NPRS_X () "martens" "maʁtˈɑ̃" 162
NPRS_X () "martha" "maʁtˈa" 123 :LOAN en
NPRS_X () "marthe" "mˈaʁt" 128
NPRS_X () "marti" "maʁtˈi" 165
NPRS_X () "martial" "maʁsjˈal" 144
NPRS_X () "martigny-combe" "maʁtiɲˈi#kˈɔ̃b" 157
NPRS_X () "martigny-ville" "maʁtiɲˈi#vˈil" 153
NPRS_X () "martigues" "maʁtˈiɡ" 139
NPRS_X () "martin" "maʁtˈɛ̃" 123
NPRS_X () "martina" "maʁtinˈa" 135 :LOAN it
NPRS_X () "martine" "maʁtˈin" 147
NPRS_X () "martineau" "maʁtinˈo" 135
NPRS_X () "martinez" "maʁtinˈe" 152
NPRS_X () "martinique" "maʁtinˈik" 117
NPRS_X () "martino" "maʁtinˈo" 134 :LOAN it
NPRS_X () "martins" "maʁtˈɛ̃" 161
NPRS_X () "marty" "maʁtˈi" 127
NPRS_X () "marvin" "maʁvˈɛ̃" 125
NPRS_X () "marx" "maʁˈø" 114 :LOAN de
NPRS_X () "mary" "maʁˈi" 127
NPRS_X () "maryline" "maʁilˈin" 150
NPRS_X () "marylène" "maʁilˈɛn" 158
NPRS_X () "maryse" "maʁˈiz" 134
NPRS_X () "maréchal" "maʁeʃˈal" 151
NPRS_X () "maría" "maʁjˈa" 136 :LOAN it
NPRS_X () "masha" "mazˈa" 150
NPRS_X () "massart" "masˈaʁ" 158
NPRS_X () "masse" "mˈas" 128
NPRS_X () "masseron" "masəʁˈɔ̃" 172
NPRS_X () "masset" "masˈɛ" 159
NPRS_X () "massin" "masˈɛ̃" 159
NPRS_X () "masson" "masˈɔ̃" 157
NPRS_X () "massy" "masˈi" 157
NPRS_X () "massé" "masˈe" 172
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
NPRS_X () "matias" "masjˈa" 150
NPRS_X () "matignon" "matiɲˈɔ̃" 129
NPRS_X () "matilda" "matildˈa" 141 :LOAN it
NPRS_X () "matile" "matˈil" 173
NPRS_X () "matisse" "matˈis" 150
NPRS_X () "maton" "matˈɔ̃" 173
NPRS_X () "matran" "matʁˈɑ̃" 157
NPRS_X () "matteo" "matˈo" 125 :LOAN it
NPRS_X () "matthew" "mˈat" 115 :LOAN en
NPRS_X () "matthews" "mˈat" 130 :LOAN en
NPRS_X () "matthias" "matjˈa" 130 :LOAN de
NPRS_X () "matthieu" "matjˈø" 118
NPRS_X () "matthys" "matˈi" 164
NPRS_X () "mattéo" "mateˈo" 156
NPRS_X () "matéo" "mateˈo" 155
NPRS_X () "maubeuge" "mobˈœʒ" 140
NPRS_X () "maud" "mˈo" 163
NPRS_X () "maude" "mˈod" 136
NPRS_X () "maudet" "modˈɛ" 150
NPRS_X () "mauguio" "moɡjˈo" 157
NPRS_X () "maui" "maɥˈi" 140 :LOAN en
NPRS_X () "mauraz" "moʁˈaz" 157
NPRS_X () "maureen" "moʁˈɛ̃" 138
NPRS_X () "maurepas" "moʁəpˈa" 146
NPRS_X () "mauriac" "moʁjˈak" 139
NPRS_X () "maurice" "moʁˈis" 107
NPRS_X () "mauricette" "moʁisˈɛt" 158
NPRS_X () "mauricio" "moʁisjˈo" 143
NPRS_X () "maurine" "moʁˈin" 167
NPRS_X () "mauritanie" "moʁitanˈi" 125
NPRS_X () "mauro" "moʁˈo" 136 :LOAN it
NPRS_X () "maury" "moʁˈi" 136
NPRS_X () "max" "mˈaks" 123
NPRS_X () "maxence" "maksˈɑ̃s" 135
NPRS_X () "maxim" "maksˈim" 156
NPRS_X () "maxime" "maksˈim" 142
NPRS_X () "maximilien" "maksimiljˈɛ̃" 131
NPRS_X () "maximus" "maksimˈys" 141
NPRS_X () "maxéville" "maksevˈij" 166
NPRS_X () "maya" "majˈa" 146
NPRS_X () "mayday" "maidˈi" 151
NPRS_X () "mayence" "majˈɑ̃s" 131
NPRS_X () "mayenne" "majˈɛn" 127
NPRS_X () "mayer" "majˈe" 123 :LOAN de
NPRS_X () "maynard" "minˈaʁ" 137 :LOAN en
NPRS_X () "mayotte" "majˈɔt" 127
NPRS_X () "mazamet" "mazamˈɛ" 151
NPRS_X () "mazargues" "mazˈaʁɡ" 165
NPRS_X () "mazingarbe" "mazɛ̃ɡˈaʁb" 169
NPRS_X () "maël" "mˈɛl" 146
NPRS_X () "maëlle" "mˈɛl" 152
NPRS_X () "maëlys" "maəlˈi" 157
NPRS_X () "maëva" "maəvˈa" 160
NPRS_X () "maïté" "maitˈe" 149
NPRS_X () "mbappé" "ɛmbapˈe" 136
NPRS_X () "mccann" "mkkˈan" 139 :LOAN en
NPRS_X () "mccarthy" "mkkaʁtˈi" 130 :LOAN en
NPRS_X () "mccartney" "mkkaʁtnˈi" 133 :LOAN en
NPRS_X () "mccoy" "mkkoˈi" 134 :LOAN en
NPRS_X () "mcdonald" "mkdonˈal" 131 :LOAN en
NPRS_X () "mcgee" "mkʒˈɛ" 140 :LOAN en
NPRS_X () "mckay" "mkkaˈi" 135 :LOAN en
NPRS_X () "mckenzie" "mskɑ̃zˈi" 138 :LOAN en
NPRS_X () "meaux" "mˈo" 126
NPRS_X () "medef" "mədˈɛf" 125
NPRS_X () "mee" "mˈɛ" 147
NPRS_X () "megan" "məɡˈɑ̃" 128 :LOAN en
NPRS_X () "meghan" "mɛɡˈɑ̃" 140 :LOAN en
NPRS_X () "mehdi" "medˈi" 125
NPRS_X () "mehun-sur-yèvre" "meˈyn#sˈyʁ#jˈɛvʁ" 174
NPRS_X () "mei" "mˈi" 132
NPRS_X () "meinier" "menjˈe" 157
NPRS_X () "meir" "mˈɛʁ" 151
NPRS_X () "melanie" "məlanˈi" 127 :LOAN de
NPRS_X () "melbourne" "mɛlbˈuʁn" 124 :LOAN en
NPRS_X () "melissa" "məlisˈa" 127
NPRS_X () "mello" "mɛlˈo" 151
NPRS_X () "melun" "məlˈyn" 131
NPRS_X () "melville" "mɛlvˈij" 141
NPRS_X () "menard" "mənˈaʁ" 173
NPRS_X () "mende" "mˈɑ̃d" 138
NPRS_X () "mendelssohn" "mɑ̃dəlsˈɔ̃" 141 :LOAN de
NPRS_X () "mendès" "mɑ̃dˈɛ" 140
NPRS_X () "mennecy" "mɛnəsˈi" 158
NPRS_X () "menthonnex" "mɑ̃tonˈø" 173
NPRS_X () "menton" "mɑ̃tˈɔ̃" 156
NPRS_X () "mercier" "mɛʁsjˈe" 153
NPRS_X () "meredith" "mɛʁədˈit" 130 :LOAN en
NPRS_X () "merle" "mˈɛʁl" 163
NPRS_X () "merrill" "mɛʁˈil" 136 :LOAN en
NPRS_X () "mertens" "mɛʁtˈɑ̃" 139
NPRS_X () "merville" "mɛʁvˈij" 151
NPRS_X () "meryl" "mɛʁˈil" 141
NPRS_X () "metz" "mɛtˈe" 111
NPRS_X () "meudon" "mødˈɔ̃" 137
NPRS_X () "meulan-en-yvelines" "mølˈɑ̃#ˈɑ̃#ivəlˈin" 172
NPRS_X () "meunier" "mønjˈe" 155
NPRS_X () "meurant" "mœʁˈɑ̃" 166
NPRS_X () "meurisse" "mœʁˈis" 158
NPRS_X () "meuse" "mˈøz" 121
NPRS_X () "mex" "mˈø" 148
NPRS_X () "meximieux" "mɛksimjˈø" 160
NPRS_X () "mexique" "mɛksˈik" 106
NPRS_X () "meyer" "mɛjˈe" 121 :LOAN de
NPRS_X () "meyers" "mɛjˈe" 139 :LOAN en
NPRS_X () "meylan" "meilˈɑ̃" 152
NPRS_X () "meyrin" "meiʁˈɛ̃" 153
NPRS_X () "meythet" "mɛitˈɛ" 172
NPRS_X () "meyzieu" "meizjˈø" 153
NPRS_X () "mia" "mjˈa" 123
NPRS_X () "michael" "miʃˈɛl" 100
NPRS_X () "michaud" "miʃˈo" 131
NPRS_X () "michaux" "miʃˈo" 143
NPRS_X () "michaël" "miʃˈɛl" 131
NPRS_X () "michel" "miʃˈɛl" 124
NPRS_X () "michelin" "miʃəlˈɛ̃" 150
NPRS_X () "micheline" "miʃəlˈin" 166
NPRS_X () "michelle" "miʃˈɛl" 118
NPRS_X () "michiels" "miʃjˈɛl" 160
NPRS_X () "michèle" "miʃˈɛl" 122
NPRS_X () "mickaël" "mikkˈɛl" 134
NPRS_X () "midas" "midˈa" 148
NPRS_X () "middleton" "middlətˈɔ̃" 133 :LOAN en
NPRS_X () "migennes" "miʒˈɛn" 166
NPRS_X () "mignon" "miɲˈɔ̃" 138
NPRS_X () "migros" "miɡʁˈo" 150
NPRS_X () "miguel" "miɡˈɛl" 121
NPRS_X () "mikael" "mikˈɛl" 140
NPRS_X () "mikel" "mikˈɛl" 147
NPRS_X () "mikhail" "mikˈaj" 138
NPRS_X () "mikhaïl" "mikaˈil" 133
NPRS_X () "miki" "mikˈi" 145
NPRS_X () "mila" "milˈa" 138
NPRS_X () "milan" "milˈɑ̃" 138
NPRS_X () "millard" "mijˈaʁ" 153
NPRS_X () "millau" "mijˈo" 135
NPRS_X () "millet" "mijˈɛ" 162
NPRS_X () "milly" "milˈi" 142
NPRS_X () "milton" "miltˈɔ̃" 127 :LOAN en
NPRS_X () "milwaukee" "milokˈɛ" 132 :LOAN en
NPRS_X () "minecraft" "minɛkʁˈaf" 127 :LOAN en
NPRS_X () "minervois" "minɛʁvwˈa" 145
NPRS_X () "minet" "minˈɛ" 171
NPRS_X () "minh" "mˈin" 135
NPRS_X () "minne" "mˈin" 173
NPRS_X () "minneapolis" "minɛapolˈi" 137 :LOAN en
NPRS_X () "minnie" "minˈi" 140
NPRS_X () "minsk" "mˈɛ̃sk" 134
NPRS_X () "mions" "mjˈɔ̃" 166
NPRS_X () "mirabeau" "miʁabˈo" 137
NPRS_X () "mirabel" "miʁabˈɛl" 140
NPRS_X () "miramas" "miʁamˈa" 154
NPRS_X () "mireille" "miʁˈɛj" 128
NPRS_X () "miriam" "miʁjˈam" 134 :LOAN de
NPRS_X () "miribel" "miʁibˈɛl" 155
NPRS_X () "mirza" "miʁzˈa" 149
NPRS_X () "misha" "mizˈa" 149
NPRS_X () "mississippi" "misisipˈi" 128 :LOAN en
NPRS_X () "missouri" "misuʁˈi" 124 :LOAN en
NPRS_X () "mitchell" "mitʃˈɛl" 118 :LOAN en
NPRS_X () "mitry-mory" "mitʁˈi#moʁˈi" 164
NPRS_X () "mitterrand" "mitɛʁˈɑ̃" 119
NPRS_X () "moab" "mwˈab" 150
NPRS_X () "mogadiscio" "moɡadisjˈo" 144
NPRS_X () "mohamed" "mɔˈam" 113
NPRS_X () "mohammad" "mɔamˈa" 133
NPRS_X () "mohammed" "mɔamˈɑ̃" 118
NPRS_X () "moirans" "mwaʁˈɑ̃" 157
NPRS_X () "moiry" "mwaʁˈi" 157
NPRS_X () "moissac" "mwasˈak" 146
NPRS_X () "moissy-cramayel" "mwasˈi#kʁamajˈɛl" 165
NPRS_X () "mojave" "moʒˈav" 150
NPRS_X () "moldavie" "mɔldavˈi" 131
NPRS_X () "molière" "moljˈɛʁ" 119
NPRS_X () "mollens" "molˈɑ̃" 157
NPRS_X () "molsheim" "molʃˈɛ̃" 152
NPRS_X () "moléson" "molezˈɔ̃" 150
NPRS_X () "mombasa" "mɔ̃bazˈa" 147
NPRS_X () "monaco" "monakˈo" 137
NPRS_X () "monaco-ville" "monakˈo#vˈil" 184
NPRS_X () "mondeville" "mɔ̃dəvˈij" 154
NPRS_X () "monet" "monˈɛ" 150
NPRS_X () "monfort" "mɔ̃fˈɔʁ" 143
NPRS_X () "mongolie" "mɔ̃ɡɔlˈi" 173
NPRS_X () "monica" "monikˈa" 121 :LOAN it
NPRS_X () "monique" "monˈik" 123
NPRS_X () "monistrol-sur-loire" "monistʁˈol#sˈyʁ#lwˈaʁ" 173
NPRS_X () "monnard" "monˈaʁ" 167
NPRS_X () "monnet" "monˈɛ" 134
NPRS_X () "monney" "monˈi" 162
NPRS_X () "monnier" "monjˈe" 139
NPRS_X () "monroe" "mɔ̃ʁˈo" 124 :LOAN en
NPRS_X () "monrovia" "mɔ̃ʁovjˈa" 151
NPRS_X () "mons-en-barœul" "mˈɔ̃s#ˈɑ̃#baʁoˈœl" 162
NPRS_X () "mont-alban" "mˈɔ̃#albˈɑ̃" 168
NPRS_X () "mont-blanc" "mɔ̃blˈɑ̃" 150
NPRS_X () "mont-de-marsan" "mˈɔ̃#dˈɛ#maʁsˈɑ̃" 157
NPRS_X () "mont-saint-aignan" "mˈɔ̃#sˈɛ̃#ɛɲˈɑ̃" 162
NPRS_X () "mont-saint-martin" "mˈɔ̃#sˈɛ̃#maʁtˈɛ̃" 172
NPRS_X () "montagny" "mɔ̃taɲˈi" 156
NPRS_X () "montaigu" "mɔ̃tˈɛɡ" 141
NPRS_X () "montana" "mɔ̃tanˈa" 144
NPRS_X () "montandon" "mɔ̃tɑ̃dˈɔ̃" 158
NPRS_X () "montargis" "mɔ̃taʁʒˈi" 141
NPRS_X () "montataire" "mɔ̃tatˈɛʁ" 158
NPRS_X () "montauban" "mɔ̃tobˈɑ̃" 128
NPRS_X () "montbrison" "mɔ̃tbʁizˈɔ̃" 147
NPRS_X () "montbéliard" "mɔ̃tbeljˈaʁ" 136
NPRS_X () "montcalm" "mɔ̃tkˈalm" 140
NPRS_X () "montceau-les-mines" "mɔ̃tsˈo#lˈɛ#mˈin" 163
NPRS_X () "montebello" "mɔ̃təbɛlˈo" 144
NPRS_X () "montebourg" "mɔ̃təbˈuʁ" 128
NPRS_X () "montereau-fault-yonne" "mɔ̃təʁˈo#fˈol#jˈɔn" 165
NPRS_X () "monterrey" "mɔ̃tɛʁˈi" 148
NPRS_X () "montesquieu" "mɔ̃tɛskjˈø" 135
NPRS_X () "montesson" "mɔ̃tesˈɔ̃" 156
NPRS_X () "monteux" "mɔ̃tˈø" 156
NPRS_X () "montevideo" "mɔ̃təvidˈo" 138 :LOAN it
NPRS_X () "montfavet" "mɔ̃tfavˈɛ" 164
NPRS_X () "montfermeil" "mɔ̃tfɛʁmˈɛj" 147
NPRS_X () "montfort" "mɔ̃tfˈɔʁ" 132
NPRS_X () "montgeron" "mɔ̃tʒəʁˈɔ̃" 152
NPRS_X () "montgomery" "mɔ̃tɡoməʁˈi" 128 :LOAN en
NPRS_X () "monthey" "mɔ̃tˈi" 153
NPRS_X () "monticello" "mɔ̃tiselˈo" 153
NPRS_X () "montigny" "mɔ̃tiɲˈi" 132
NPRS_X () "montigny-en-gohelle" "mɔ̃tiɲˈi#ˈɑ̃#ɡoˈɛl" 170
NPRS_X () "montigny-le-bretonneux" "mɔ̃tiɲˈi#lˈɛ#bʁətonˈø" 157
NPRS_X () "montigny-lès-cormeilles" "mɔ̃tiɲˈi#lˈɛ#kɔʁmˈɛj" 165
NPRS_X () "montigny-lès-metz" "mɔ̃tiɲˈi#lˈɛ#mɛtˈe" 161
NPRS_X () "montivilliers" "mɔ̃tiviljˈe" 159
NPRS_X () "montlouis-sur-loire" "mɔ̃tluˈi#sˈyʁ#lwˈaʁ" 170
NPRS_X () "montluçon" "mɔ̃tlysˈɔ̃" 142
NPRS_X () "montmagny" "mɔ̃tmaɲˈi" 144
NPRS_X () "montmartre" "mɔ̃tmˈaʁtʁ" 128
NPRS_X () "montmorency" "mɔ̃tmoʁɑ̃sˈi" 129
NPRS_X () "montmorillon" "mɔ̃tmoʁijˈɔ̃" 156
NPRS_X () "montolivet" "mɔ̃tolivˈɛ" 168
NPRS_X () "montparnasse" "mɔ̃tpaʁnˈas" 125
NPRS_X () "montpellier" "mɔ̃tpeljˈe" 105
NPRS_X () "montpensier" "mɔ̃tpɑ̃sjˈe" 144
NPRS_X () "montreal" "mɔ̃tʁˈal" 124
NPRS_X () "montreuil" "mɔ̃tʁˈœj" 124
NPRS_X () "montreux" "mɔ̃tʁˈø" 138
NPRS_X () "montrouge" "mɔ̃tʁˈuʒ" 138
NPRS_X () "montréal" "mɔ̃tʁeˈal" 94
NPRS_X () "monts" "mˈɔ̃" 156
NPRS_X () "montserrat" "mɔ̃tsɛʁˈa" 148
NPRS_X () "monty" "mɔ̃tˈi" 135
NPRS_X () "montélimar" "mɔ̃telimˈaʁ" 140
NPRS_X () "morand" "moʁˈɑ̃" 140
NPRS_X () "morangis" "moʁɑ̃ʒˈi" 162
NPRS_X () "morard" "moʁˈaʁ" 168
NPRS_X () "morat" "moʁˈa" 150
NPRS_X () "morbihan" "mɔʁbiˈɑ̃" 124
NPRS_X () "moreau" "mɔʁˈo" 149
NPRS_X () "morel" "moʁˈɛl" 155
NPRS_X () "morgane" "mɔʁɡˈan" 162
NPRS_X () "morges" "mˈɔʁʒ" 149
NPRS_X () "morin" "moʁˈɛ̃" 152
NPRS_X () "morissette" "moʁisˈɛt" 149
NPRS_X () "moritz" "moʁitˈe" 138 :LOAN de
NPRS_X () "morières-lès-avignon" "moʁjˈɛʁ#lˈɛ#aviɲˈɔ̃" 174
NPRS_X () "morlaix" "mɔʁlˈɛ" 135
NPRS_X () "morris" "moʁˈi" 121 :LOAN en
NPRS_X () "morrison" "moʁizˈɔ̃" 128 :LOAN en
NPRS_X () "morsang-sur-orge" "mɔʁsˈɑ̃#sˈyʁ#ˈɔʁʒ" 163
NPRS_X () "mortagne" "mɔʁtˈaɲ" 145
NPRS_X () "morten" "mɔʁtˈɛ̃" 149
NPRS_X () "mortier" "mɔʁtjˈe" 155
NPRS_X () "mortimer" "mɔʁtimˈe" 138
NPRS_X () "morton" "mɔʁtˈɔ̃" 133 :LOAN en
NPRS_X () "morty" "mɔʁtˈi" 144
NPRS_X () "morvan" "mɔʁvˈɑ̃" 137
NPRS_X () "mory" "moʁˈi" 144
NPRS_X () "moscou" "mɔskˈu" 105
NPRS_X () "moselle" "mosˈɛl" 118
NPRS_X () "moshe" "mˈoz" 147
NPRS_X () "motown" "motˈɔ̃" 150
NPRS_X () "motte" "mˈɔt" 158
NPRS_X () "mottet" "motˈɛ" 173
NPRS_X () "mottiez" "motjˈe" 173
NPRS_X () "motu" "motˈy" 150
NPRS_X () "mouans-sartoux" "muˈɑ̃#saʁtuˈø" 171
NPRS_X () "moudon" "mudˈɔ̃" 156
NPRS_X () "mougins" "muʒˈɛ̃" 145
NPRS_X () "moulay" "mulˈi" 143
NPRS_X () "moulin" "mulˈɛ̃" 142
NPRS_X () "moulineaux" "mulinˈo" 137
NPRS_X () "moulins" "mulˈɛ̃" 156
NPRS_X () "mouloud" "mulˈu" 144
NPRS_X () "mourad" "muʁˈa" 133
NPRS_X () "moureau" "muʁˈo" 160
NPRS_X () "mourenx" "muʁˈø" 161
NPRS_X () "moussa" "musˈa" 126
NPRS_X () "moutier" "mutjˈe" 155
NPRS_X () "mouton" "mutˈɔ̃" 149
NPRS_X () "mouvaux" "muvˈo" 166
NPRS_X () "moyen-orient" "mwajˈɛ̃#oʁjˈɑ̃" 150
NPRS_X () "moyeuvre-grande" "mwajˈœvʁ#ɡʁˈɑ̃d" 171
NPRS_X () "mozambique" "mozɑ̃bˈik" 130
NPRS_X () "mozart" "mozˈaʁ" 119 :LOAN de
NPRS_X () "moët" "mɔˈɛt" 150
NPRS_X () "mueller" "mɥɛlˈe" 133 :LOAN en
NPRS_X () "muhammad" "myamˈa" 128 :LOAN en
NPRS_X () "mulhouse" "mylˈuz" 123
NPRS_X () "muller" "mylˈe" 156
NPRS_X () "mumbai" "mybˈɛ" 135 :LOAN en
NPRS_X () "munich" "mynˈik" 145
NPRS_X () "munoz" "mynoˈe" 150
NPRS_X () "munro" "mynʁˈo" 146
NPRS_X () "murdoch" "myʁdˈɔʃ" 135
NPRS_X () "muret" "myʁˈɛ" 161
NPRS_X () "muriel" "myʁjˈɛl" 129
NPRS_X () "murielle" "myʁjˈɛl" 146
NPRS_X () "muriset" "myʁizˈɛ" 173
NPRS_X () "murray" "myʁˈi" 115 :LOAN en
NPRS_X () "mustafa" "mystafˈa" 139
NPRS_X () "mustapha" "mystafˈa" 133
NPRS_X () "musy" "myzˈi" 169
NPRS_X () "mya" "mjˈa" 152
NPRS_X () "myanmar" "mjaɑ̃mˈaʁ" 140
NPRS_X () "myers" "mjˈe" 130 :LOAN en
NPRS_X () "myriam" "miʁjˈam" 127
NPRS_X () "mâcon" "makˈɔ̃" 134
NPRS_X () "mèze" "mˈɛz" 161
NPRS_X () "méditerranée" "meditɛʁanˈe" 150
NPRS_X () "médoc" "medˈɔk" 150
NPRS_X () "mégane" "meɡˈan" 142
NPRS_X () "mékong" "mekˈɔ̃" 142
NPRS_X () "mélanie" "melanˈi" 121
NPRS_X () "mélenchon" "melɑ̃ʃˈɔ̃" 114
NPRS_X () "mélina" "melinˈa" 150
NPRS_X () "mélissa" "melisˈa" 133
NPRS_X () "mélodie" "melodˈi" 173
NPRS_X () "ménard" "menˈaʁ" 128
NPRS_X () "méricourt" "meʁikˈuʁ" 159
NPRS_X () "mérignac" "meʁiɲˈak" 141
NPRS_X () "méru" "meʁˈy" 160
NPRS_X () "méry-sur-oise" "meʁˈi#sˈyʁ#wˈaz" 171
NPRS_X () "mézières" "mezjˈɛʁ" 138
NPRS_X () "nabil" "nabˈil" 132
NPRS_X () "nadeau" "nadˈo" 137
NPRS_X () "nader" "nadˈe" 149
NPRS_X () "nadia" "nadjˈa" 125
NPRS_X () "nadine" "nadˈin" 124
NPRS_X () "nadège" "nadˈɛʒ" 144
NPRS_X () "nagasaki" "naɡazakˈi" 142
NPRS_X () "nagoya" "naɡojˈa" 146
NPRS_X () "nairobi" "nɛʁobˈi" 133
NPRS_X () "najat" "naʒˈa" 134
NPRS_X () "najib" "naʒˈib" 152
NPRS_X () "nam" "nˈam" 124
NPRS_X () "namibie" "namibˈi" 137
NPRS_X () "nangis" "nɑ̃ʒˈi" 146
NPRS_X () "nanterre" "nɑ̃tˈɛʁ" 122
NPRS_X () "nantes" "nˈɑ̃t" 102
NPRS_X () "naomi" "nomˈi" 129
NPRS_X () "naples" "nˈapl" 113
NPRS_X () "napoléon" "napoleˈɔ̃" 150
NPRS_X () "nara" "naʁˈa" 145
NPRS_X () "narbonne" "naʁbˈɔn" 122
NPRS_X () "nash" "nˈas" 124 :LOAN en
NPRS_X () "nashville" "nazvˈij" 128 :LOAN en
NPRS_X () "nasir" "nazˈiʁ" 153
NPRS_X () "nassau" "nasˈo" 134
NPRS_X () "nassim" "nasˈim" 149
NPRS_X () "natacha" "nataʃˈa" 133
NPRS_X () "nath" "nˈat" 144
NPRS_X () "nathalie" "natalˈi" 115
NPRS_X () "nathan" "natˈɑ̃" 116
NPRS_X () "nathanaël" "natanˈɛl" 152
NPRS_X () "nathaniel" "natanjˈɛl" 136 :LOAN en
NPRS_X () "nauru" "noʁˈy" 153
NPRS_X () "navarre" "navˈaʁ" 123
NPRS_X () "navarro" "navaʁˈo" 136
NPRS_X () "navez" "navˈe" 160
NPRS_X () "naxos" "naksˈo" 151
NPRS_X () "nazaire" "nazˈɛʁ" 128
NPRS_X () "nazareth" "nazaʁˈɛt" 134
NPRS_X () "naël" "nˈɛl" 170
NPRS_X () "naïm" "naˈim" 154
NPRS_X () "neal" "nˈal" 130 :LOAN en
NPRS_X () "nebraska" "nəbʁaskˈa" 132 :LOAN en
NPRS_X () "neil" "nˈɛj" 117 :LOAN en
NPRS_X () "nellie" "nɛlˈi" 148
NPRS_X () "nelly" "nɛlˈi" 162
NPRS_X () "nemours" "nəmˈuʁ" 136
NPRS_X () "nepal" "nəpˈal" 150
NPRS_X () "neptune" "nɛptˈyn" 131
NPRS_X () "nestlé" "nɛstlˈe" 135
NPRS_X () "netflix" "nɛtflˈiks" 107 :LOAN en
NPRS_X () "neuchâtel" "nøʃatˈɛl" 130
NPRS_X () "neufchâteau" "nøfʃatˈo" 147
NPRS_X () "neuilly" "nœjˈi" 125
NPRS_X () "neuilly-plaisance" "nœjˈi#plɛzˈɑ̃s" 164
NPRS_X () "neuilly-sur-marne" "nœjˈi#sˈyʁ#mˈaʁn" 158
NPRS_X () "neuilly-sur-seine" "nœjˈi#sˈyʁ#sˈɛn" 152
NPRS_X () "neumann" "nømˈan" 139 :LOAN de
NPRS_X () "neuville" "nøvˈij" 130
NPRS_X () "neuville-en-ferrain" "nøvˈij#ˈɑ̃#fɛʁˈɛ̃" 171
NPRS_X () "neuville-sur-saône" "nøvˈij#sˈyʁ#sˈon" 173
NPRS_X () "nevada" "nəvadˈa" 127 :LOAN en
NPRS_X () "nevers" "nəvˈe" 156
NPRS_X () "neveu" "nəvˈø" 157
NPRS_X () "neville" "nəvˈij" 136
NPRS_X () "newark" "nˈaʁk" 135 :LOAN en
NPRS_X () "newcastle" "nəkˈastl" 126 :LOAN en
NPRS_X () "newman" "nəmˈɑ̃" 129 :LOAN en
NPRS_X () "newport" "nəpˈɔʁ" 132 :LOAN en
NPRS_X () "nguyen" "ɑ̃ɡjˈɛ̃" 136
NPRS_X () "niall" "njˈal" 142
NPRS_X () "niamey" "njamˈi" 138
NPRS_X () "nicaise" "nikˈɛz" 149
NPRS_X () "nicaragua" "nikaʁaɡˈa" 133
NPRS_X () "nice" "nˈis" 115
NPRS_X () "nicholas" "nikolˈa" 123 :LOAN en
NPRS_X () "nichols" "niʃˈɔl" 134 :LOAN en
NPRS_X () "nicky" "niskˈi" 135
NPRS_X () "nicola" "nikolˈa" 130 :LOAN it
NPRS_X () "nicolas" "nikolˈa" 97
NPRS_X () "nicolay" "nikolˈi" 157
NPRS_X () "nicole" "nikˈɔl" 115
NPRS_X () "nicosie" "nikozˈi" 144
NPRS_X () "niels" "njˈɛl" 137 :LOAN de
NPRS_X () "nielsen" "njɛlsˈɛ̃" 135 :LOAN en
NPRS_X () "nieppe" "njˈɛp" 160
NPRS_X () "nietzsche" "njˈɛtzʃ" 124 :LOAN de
NPRS_X () "nigel" "niʒˈɛl" 127 :LOAN en
NPRS_X () "niger" "niʒˈe" 119
NPRS_X () "nigeria" "niʒəʁjˈa" 117
NPRS_X () "nigéria" "niʒeʁjˈa" 131
NPRS_X () "nik" "nˈik" 141 :LOAN de
NPRS_X () "nike" "nˈik" 115 :LOAN en
NPRS_X () "nikki" "nikkˈi" 132
NPRS_X () "niko" "nikˈo" 137 :LOAN de
NPRS_X () "nikolaï" "nikolaˈi" 145
NPRS_X () "nikon" "nikˈɔ̃" 136
NPRS_X () "nina" "ninˈa" 119
NPRS_X () "ning" "nˈiŋ" 149
NPRS_X () "nino" "ninˈo" 131 :LOAN it
NPRS_X () "niort" "njˈɔʁ" 128
NPRS_X () "niquille" "nikˈij" 173
NPRS_X () "nir" "nˈiʁ" 151
NPRS_X () "niue" "njˈy" 160
NPRS_X () "nixon" "niksˈɔ̃" 125 :LOAN en
NPRS_X () "nizet" "nizˈɛ" 157
NPRS_X () "nièvre" "njˈɛvʁ" 136
NPRS_X () "noa" "nwˈa" 172
NPRS_X () "noailles" "nwˈaj" 136
NPRS_X () "noam" "nwˈam" 142
NPRS_X () "noel" "noˈɛl" 120
NPRS_X () "noelle" "noˈɛl" 154
NPRS_X () "nogent" "nˈɔʒ" 134
NPRS_X () "nogent-le-rotrou" "nˈɔʒ#lˈɛ#ʁotʁˈu" 168
NPRS_X () "nogent-sur-marne" "nˈɔʒ#sˈyʁ#mˈaʁn" 159
NPRS_X () "nogent-sur-oise" "nˈɔʒ#sˈyʁ#wˈaz" 164
NPRS_X () "noh" "nˈo" 156
NPRS_X () "noisiel" "nwazjˈɛl" 154
NPRS_X () "noisy-le-grand" "nwazˈi#lˈɛ#ɡʁˈɑ̃" 152
NPRS_X () "noisy-le-roi" "nwazˈi#lˈɛ#ʁwˈa" 172
NPRS_X () "noisy-le-sec" "nwazˈi#lˈɛ#sˈɛk" 157
NPRS_X () "nokia" "nokjˈa" 125
NPRS_X () "noor" "noˈɔʁ" 149
NPRS_X () "nora" "noʁˈa" 153
NPRS_X () "norah" "noʁˈa" 149
NPRS_X () "norbert" "nɔʁbˈɛʁ" 129 :LOAN de
NPRS_X () "norfolk" "nɔʁfˈɔlk" 135 :LOAN en
NPRS_X () "norman" "nɔʁmˈɑ̃" 117 :LOAN en
NPRS_X () "normand" "nɔʁmˈɑ̃" 152
NPRS_X () "normandie" "nɔʁmɑ̃dˈi" 108
NPRS_X () "norton" "nɔʁtˈɔ̃" 131 :LOAN en
NPRS_X () "norvège" "nɔʁvˈɛʒ" 114
NPRS_X () "norwich" "nɔʁˈiʃ" 138 :LOAN en
NPRS_X () "nostradamus" "nɔstʁadamˈys" 145
NPRS_X () "notre-dame" "nɔtʁədˈam" 150
NPRS_X () "notre-dame du mont" "nɔtʁədˈam dˈy mˈɔ̃" 174
NPRS_X () "notre-dame limite" "nɔtʁədˈam limˈit" 168
NPRS_X () "notre-dame-de-bondeville" "nˈɔtʁ#dˈam#dˈɛ#bɔ̃dəvˈij" 173
NPRS_X () "notre-dame-de-gravenchon" "nˈɔtʁ#dˈam#dˈɛ#ɡʁavɑ̃ʃˈɔ̃" 172
NPRS_X () "nottingham" "notɛ̃ɡˈam" 135 :LOAN en
NPRS_X () "nouakchott" "nwakʃˈɔt" 145
NPRS_X () "nour" "nˈuʁ" 138
NPRS_X () "nouvelle-zélande" "nuvˈɛl#zelˈɑ̃d" 173
NPRS_X () "novgorod" "novɡoʁˈo" 145
NPRS_X () "noyelles-sous-lens" "nwajˈɛl#sˈu#lˈɛ̃" 173
NPRS_X () "noyon" "nwajˈɔ̃" 140
NPRS_X () "noé" "noˈe" 128
NPRS_X () "noémi" "noemˈi" 158
NPRS_X () "noémie" "noemˈi" 134
NPRS_X () "noël" "noˈɛl" 152
NPRS_X () "noëlla" "noɛlˈa" 161
NPRS_X () "noëlle" "noˈɛl" 140
NPRS_X () "nunavut" "nynavˈy" 143
NPRS_X () "nuremberg" "nyʁɑ̃bˈɛʁɡ" 132
NPRS_X () "nusslé" "nyslˈe" 173
NPRS_X () "nyon" "njˈɔ̃" 141
NPRS_X () "nyons" "njˈɔ̃" 154
NPRS_X () "nys" "nˈi" 172
NPRS_X () "nyssen" "nisˈɛ̃" 153
NPRS_X () "népal" "nepˈal" 128
NPRS_X () "nérac" "neʁˈak" 152
NPRS_X () "nîmes" "nˈim" 120
NPRS_X () "nœux-les-mines" "noˈø#lˈɛ#mˈin" 169
NPRS_X () "oakland" "oaklˈɑ̃" 132 :LOAN en
NPRS_X () "oaxaca" "oaksakˈa" 150
NPRS_X () "obama" "obamˈa" 111
NPRS_X () "obamacare" "obamakˈaʁ" 141 :LOAN en
NPRS_X () "obernai" "obɛʁnˈɛ" 150
NPRS_X () "obélix" "obelˈiks" 136
NPRS_X () "octeville" "ɔktəvˈij" 158
NPRS_X () "océane" "oseˈan" 169
NPRS_X () "océanie" "oseanˈi" 134
NPRS_X () "odette" "odˈɛt" 137
NPRS_X () "odile" "odˈil" 130
NPRS_X () "odin" "odˈɛ̃" 136
NPRS_X () "offenbach" "ofɑ̃bˈaʃ" 141 :LOAN de
NPRS_X () "oger" "oʒˈe" 173
NPRS_X () "oignies" "waɲˈi" 157
NPRS_X () "oise" "wˈaz" 115
NPRS_X () "oissel-sur-seine" "wasˈɛl#sˈyʁ#sˈɛn" 169
NPRS_X () "okinawa" "okinˈa" 139
NPRS_X () "oklahoma" "oklaomˈa" 127 :LOAN en
NPRS_X () "olaf" "olˈaf" 131 :LOAN de
NPRS_X () "oleg" "olˈɛɡ" 134
NPRS_X () "olga" "ɔlɡˈa" 131
NPRS_X () "olivet" "olivˈɛ" 162
NPRS_X () "olivia" "olivjˈa" 123
NPRS_X () "olivie" "olivˈi" 173
NPRS_X () "olivier" "olivjˈe" 133
NPRS_X () "ollioules" "oljˈul" 152
NPRS_X () "ollivier" "olivjˈe" 142
NPRS_X () "ollon" "olˈɔ̃" 155
NPRS_X () "olonne-sur-mer" "olˈɔn#sˈyʁ#mˈɛʁ" 169
NPRS_X () "oloron-sainte-marie" "oloʁˈɔ̃#sˈɛ̃t#maʁˈi" 168
NPRS_X () "olson" "olzˈɔ̃" 140 :LOAN en
NPRS_X () "oman" "omˈɑ̃" 132
NPRS_X () "omar" "omˈaʁ" 117
NPRS_X () "ona" "onˈa" 148
NPRS_X () "onex" "onˈø" 153
NPRS_X () "oni" "onˈi" 149
NPRS_X () "onnaing" "onˈɛ̃" 169
NPRS_X () "onu" "onˈy" 109
NPRS_X () "oo" "oˈo" 127
NPRS_X () "opel" "opˈɛl" 128 :LOAN de
NPRS_X () "ophelia" "ɔfəljˈa" 153
NPRS_X () "ophélie" "ofelˈi" 137
NPRS_X () "oprah" "opʁˈa" 136 :LOAN en
NPRS_X () "oradour" "oʁadˈuʁ" 145
NPRS_X () "oran" "oʁˈɑ̃" 124
NPRS_X () "orange" "oʁˈɑ̃ʒ" 131
NPRS_X () "orban" "ɔʁbˈɑ̃" 137
NPRS_X () "orbe" "ˈɔʁb" 156
NPRS_X () "orchies" "ɔʁʃˈi" 152
NPRS_X () "oregon" "ɔʁəɡˈɔ̃" 128 :LOAN en
NPRS_X () "oren" "oʁˈɛ̃" 152
NPRS_X () "oreo" "oʁˈo" 148
NPRS_X () "oreste" "oʁˈɛst" 137 :LOAN it
NPRS_X () "orly" "ɔʁlˈi" 130
NPRS_X () "orléans" "ɔʁleˈɑ̃" 109
NPRS_X () "ormesson" "ɔʁmesˈɔ̃" 139
NPRS_X () "ormesson-sur-marne" "ɔʁmesˈɔ̃#sˈyʁ#mˈaʁn" 170
NPRS_X () "orny" "ɔʁnˈi" 157
NPRS_X () "oron-la-ville" "oʁˈɔ̃#lˈa#vˈil" 157
NPRS_X () "orsay" "ɔʁsˈi" 124
NPRS_X () "orsini" "ɔʁsinˈi" 140 :LOAN it
NPRS_X () "orsières" "ɔʁsjˈɛʁ" 156
NPRS_X () "orson" "ɔʁsˈɔ̃" 138
NPRS_X () "orthez" "ɔʁtˈe" 142
NPRS_X () "orvault" "ɔʁvˈol" 149
NPRS_X () "orville" "ɔʁvˈij" 151
NPRS_X () "orvin" "ɔʁvˈɛ̃" 157
NPRS_X () "orwell" "oʁˈɛl" 133 :LOAN en
NPRS_X () "oréal" "oʁeˈal" 135
NPRS_X () "osaka" "ozakˈa" 133
NPRS_X () "osborne" "ɔsbˈɔʁn" 133 :LOAN en
NPRS_X () "osbourne" "ɔsbˈuʁn" 148
NPRS_X () "oscar" "ɔskˈaʁ" 173
NPRS_X () "osiris" "oziʁˈi" 137
NPRS_X () "oskar" "ɔskˈaʁ" 139 :LOAN de
NPRS_X () "oslo" "ɔslˈo" 129
NPRS_X () "osmond" "ɔsmˈɔ̃" 151
NPRS_X () "osny" "ɔsnˈi" 158
NPRS_X () "ota" "otˈa" 149
NPRS_X () "otan" "otˈɑ̃" 115
NPRS_X () "othello" "otɛlˈo" 144
NPRS_X () "othis" "otˈi" 165
NPRS_X () "otis" "otˈi" 136
NPRS_X () "ott" "ˈɔt" 136 :LOAN de
NPRS_X () "ouagadougou" "waɡaduɡˈu" 133
NPRS_X () "ouchy" "uʃˈi" 150
NPRS_X () "ouellet" "uɛlˈɛ" 134
NPRS_X () "ouganda" "uɡɑ̃dˈa" 127
NPRS_X () "ouistreham" "uistʁəˈam" 149
NPRS_X () "oullins" "ulˈɛ̃" 151
NPRS_X () "outreau" "utʁˈo" 147
NPRS_X () "ouzbékistan" "uzbekistˈɑ̃" 138
NPRS_X () "owen" "oˈɛ̃" 126
NPRS_X () "owens" "oˈɑ̃" 133 :LOAN en
NPRS_X () "oxfam" "ɔksfˈam" 138 :LOAN en
NPRS_X () "oyonnax" "ojonˈaks" 140
NPRS_X () "ozoir-la-ferrière" "ozwˈaʁ#lˈa#fɛʁjˈɛʁ" 162
NPRS_X () "ozzy" "ozzˈi" 145
NPRS_X () "pablo" "pablˈo" 121
NPRS_X () "paccot" "pakˈo" 173
NPRS_X () "pachoud" "paʃˈu" 173
NPRS_X () "pacifique" "pasifˈik" 150
NPRS_X () "pacé" "pasˈe" 164
NPRS_X () "pages" "pˈaʒ" 130
NPRS_X () "paige" "pˈɛʒ" 133 :LOAN en
NPRS_X () "pailly" "pajˈi" 157
NPRS_X () "paimpol" "pɛ̃pˈɔl" 150
NPRS_X () "pakistan" "pakistˈɑ̃" 132
NPRS_X () "palaiseau" "palɛzˈo" 143
NPRS_X () "palau" "palˈo" 152
NPRS_X () "palestine" "palɛstˈin" 113
NPRS_X () "palexpo" "palɛkspˈo" 150
NPRS_X () "paley" "palˈi" 153
NPRS_X () "pallas" "palˈa" 141
NPRS_X () "paléo" "paleˈo" 150
NPRS_X () "palézieux" "palezjˈø" 157
NPRS_X () "pamiers" "pamjˈe" 146
NPRS_X () "pampigny" "pɑ̃piɲˈi" 157
NPRS_X () "panama" "panamˈa" 148
NPRS_X () "panazol" "panazˈɔl" 170
NPRS_X () "pancras" "pɑ̃kʁˈa" 155
NPRS_X () "pantin" "pɑ̃tˈɛ̃" 154
NPRS_X () "paola" "paolˈa" 135 :LOAN it
NPRS_X () "papeete" "papˈɛt" 143
NPRS_X () "papouasie-nouvelle-guinée" "papwazˈi#nuvˈɛl#ɡinˈe" 173
NPRS_X () "paquay" "pakˈi" 173
NPRS_X () "paquet" "pakˈɛ" 162
NPRS_X () "paquette" "pakˈɛt" 173
NPRS_X () "paquin" "pakˈɛ̃" 145
NPRS_X () "paquot" "pakˈo" 164
NPRS_X () "paradis" "paʁadˈi" 141
NPRS_X () "paraguay" "paʁaɡˈi" 157
NPRS_X () "paray-le-monial" "paʁˈi#lˈɛ#monjˈal" 171
NPRS_X () "paray-vieille-poste" "paʁˈi#vjˈɛj#pˈɔst" 173
NPRS_X () "parempuyre" "paʁɑ̃pɥˈiʁ" 173
NPRS_X () "parent" "paʁˈɑ̃" 135
NPRS_X () "paribas" "paʁibˈa" 131
NPRS_X () "paris" "paʁˈi" 106
NPRS_X () "parisot" "paʁizˈo" 141
NPRS_X () "parmelin" "paʁməlˈɛ̃" 150
NPRS_X () "parmentier" "paʁmɑ̃tjˈe" 167
NPRS_X () "parsifal" "paʁsifˈal" 154
NPRS_X () "parthenay" "paʁtənˈi" 150
NPRS_X () "paré" "paʁˈe" 160
NPRS_X () "pasadena" "pasadənˈa" 141 :LOAN en
NPRS_X () "pascal" "paskˈal" 137
NPRS_X () "pascale" "paskˈal" 156
NPRS_X () "pascaline" "paskalˈin" 152
NPRS_X () "paschoud" "paʃˈu" 173
NPRS_X () "pasolini" "pasolinˈi" 141 :LOAN it
NPRS_X () "pasqua" "paskˈa" 136 :LOAN it
NPRS_X () "pasquier" "paskjˈe" 138
NPRS_X () "passy" "pasˈi" 137
NPRS_X () "pasteur" "pastˈœʁ" 142
NPRS_X () "patek" "patˈɛk" 150
NPRS_X () "patel" "patˈɛl" 157
NPRS_X () "patrice" "patʁˈis" 117
NPRS_X () "patricia" "patʁisjˈa" 123
NPRS_X () "patricio" "patʁisjˈo" 149
NPRS_X () "patrick" "patʁˈikk" 103
NPRS_X () "pattaya" "patɛjˈa" 149
NPRS_X () "patterson" "patɛʁsˈɔ̃" 133 :LOAN en
NPRS_X () "pau" "pˈo" 118
NPRS_X () "paudex" "podˈø" 157
NPRS_X () "paul" "pˈol" 93
NPRS_X () "paula" "polˈa" 128
NPRS_X () "paule" "pˈol" 135
NPRS_X () "paulette" "polˈɛt" 139
NPRS_X () "paulin" "polˈɛ̃" 136
NPRS_X () "pauline" "polˈin" 145
NPRS_X () "paulus" "polˈy" 148
NPRS_X () "pauwels" "paɥˈɛl" 147
NPRS_X () "pavie" "pavˈi" 139
NPRS_X () "payerne" "pajˈɛʁn" 153
NPRS_X () "payet" "pejˈɛ" 136
NPRS_X () "payne" "pˈajn" 129 :LOAN en
NPRS_X () "pays-bas" "peˈi#bˈa" 173
NPRS_X () "pearce" "pˈaʁs" 136 :LOAN en
NPRS_X () "pearson" "paʁsˈɔ̃" 131 :LOAN en
NPRS_X () "pedro" "pədʁˈo" 121
NPRS_X () "peeters" "pɛətˈɛʁ" 139
NPRS_X () "peillon" "pɛjˈɔ̃" 137
NPRS_X () "peitrequin" "pɛtʁəkˈɛ̃" 173
NPRS_X () "pellet" "pɛlˈɛ" 166
NPRS_X () "pelletier" "pɛlətjˈe" 158
NPRS_X () "peltier" "pɛltjˈe" 143
NPRS_X () "penelope" "pɛnəlˈɔp" 133
NPRS_X () "pennsylvanie" "pənsilvanˈi" 129
NPRS_X () "penthalaz" "pɑ̃talˈaz" 157
NPRS_X () "penthéréaz" "pɑ̃teʁeˈaz" 157
NPRS_X () "perceval" "pɛʁsəvˈal" 135
NPRS_X () "percival" "pɛʁsivˈal" 147
NPRS_X () "percy" "pɛʁsˈi" 129
NPRS_X () "pereira" "pɛʁəiʁˈa" 137
NPRS_X () "perez" "pəʁˈe" 128
NPRS_X () "perkins" "pɛʁkˈɛ̃" 131 :LOAN en
NPRS_X () "pernes-les-fontaines" "pˈɛʁn#lˈɛ#fɔ̃tˈɛn" 170
NPRS_X () "peron" "pəʁˈɔ̃" 173
NPRS_X () "perpignan" "pɛʁpiɲˈɑ̃" 146
NPRS_X () "perreault" "pɛʁˈol" 148
NPRS_X () "perret" "pɛʁˈɛ" 130
NPRS_X () "perrier" "pɛʁjˈe" 150
NPRS_X () "perrin" "pɛʁˈɛ̃" 155
NPRS_X () "perrine" "pɛʁˈin" 140
NPRS_X () "perron" "pɛʁˈɔ̃" 159
NPRS_X () "perros-guirec" "pɛʁˈo#ɡiʁˈɛk" 172
NPRS_X () "perrot" "pɛʁˈo" 136
NPRS_X () "perroy" "pɛʁoˈi" 157
NPRS_X () "persan" "pɛʁsˈɑ̃" 171
NPRS_X () "pershing" "pɛʁsˈiŋ" 151
NPRS_X () "perth" "pˈɛʁt" 133 :LOAN en
NPRS_X () "perthes" "pˈɛʁt" 156
NPRS_X () "pertuis" "pɛʁtɥˈi" 163
NPRS_X () "peseux" "pɛsˈø" 156
NPRS_X () "pessac" "pesˈak" 143
NPRS_X () "peta" "pətˈa" 143
NPRS_X () "pete" "pˈɛt" 118
NPRS_X () "peter" "pətˈe" 120
NPRS_X () "peterson" "pətɛʁsˈɔ̃" 125 :LOAN en
NPRS_X () "petit" "pətˈi" 121
NPRS_X () "petit-couronne" "pətˈi#kuʁˈɔn" 172
NPRS_X () "petitjean" "pətitʒˈɑ̃" 146
NPRS_X () "petr" "pˈɛtʁ" 138 :LOAN de
NPRS_X () "petra" "pɛtʁˈa" 130 :LOAN de
NPRS_X () "peugeot" "pœʒˈo" 147
NPRS_X () "peymeinade" "peimɛnˈad" 165
NPRS_X () "peyton" "pɛitˈɔ̃" 135
NPRS_X () "pfizer" "pfizˈe" 136 :LOAN en
NPRS_X () "phelan" "fəlˈɑ̃" 155
NPRS_X () "phelps" "fˈɛlp" 132 :LOAN en
NPRS_X () "philibert" "filibˈɛʁ" 137
NPRS_X () "philip" "filˈip" 116 :LOAN en
NPRS_X () "philippart" "filipˈaʁ" 167
NPRS_X () "philippe" "filˈip" 95
NPRS_X () "philippine" "filipˈin" 151
NPRS_X () "philippines" "filipˈin" 148
NPRS_X () "phillip" "filˈip" 132 :LOAN en
NPRS_X () "phillips" "filˈip" 126 :LOAN en
NPRS_X () "phuket" "fykˈɛ" 148
NPRS_X () "piaf" "pjˈaf" 150
NPRS_X () "piaget" "pjaʒˈɛ" 144
NPRS_X () "pibrac" "pibʁˈak" 157
NPRS_X () "picard" "pikˈaʁ" 151
NPRS_X () "picardie" "pikaʁdˈi" 120
NPRS_X () "piccard" "pikkˈaʁ" 150
NPRS_X () "pichon" "piʃˈɔ̃" 140
NPRS_X () "piché" "piʃˈe" 153
NPRS_X () "picpus" "pikpˈys" 152
NPRS_X () "pictet" "piktˈɛ" 149
NPRS_X () "pierard" "pjɛʁˈaʁ" 173
NPRS_X () "pierrard" "pjɛʁˈaʁ" 167
NPRS_X () "pierre" "pjˈɛʁ" 116
NPRS_X () "pierre-bénite" "pjˈɛʁ#benˈit" 170
NPRS_X () "pierrefitte-sur-seine" "pjɛʁəfˈit#sˈyʁ#sˈɛn" 160
NPRS_X () "pierrelatte" "pjɛʁəlˈat" 152
NPRS_X () "pierrelaye" "pjɛʁəlˈaj" 164
NPRS_X () "pierret" "pjɛʁˈɛ" 155
NPRS_X () "pierrette" "pjɛʁˈɛt" 142
NPRS_X () "pierrick" "pjɛʁˈik" 144
NPRS_X () "pierson" "pjɛʁsˈɔ̃" 147
NPRS_X () "pieter" "pjɛtˈe" 141
NPRS_X () "piette" "pjˈɛt" 152
NPRS_X () "pilar" "pilˈaʁ" 143
NPRS_X () "pilon" "pilˈɔ̃" 164
NPRS_X () "pineau" "pinˈo" 170
NPRS_X () "pinocchio" "pinokjˈo" 134 :LOAN it
NPRS_X () "pinto" "pɛ̃tˈo" 162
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
NPRS_X () "pitcairn" "pitkˈɛʁ" 159
NPRS_X () "pithiviers" "pitivjˈe" 171
NPRS_X () "pittsburgh" "pitsbˈyʁɡ" 122 :LOAN en
NPRS_X () "pixar" "piksˈaʁ" 134 :LOAN en
NPRS_X () "piémont" "pjemˈɔ̃" 150
NPRS_X () "piérard" "pjeʁˈaʁ" 165
NPRS_X () "plabennec" "plabənˈɛk" 164
NPRS_X () "plaine du var" "plˈɛn dˈy vˈaʁ" 163
NPRS_X () "plainpalais" "plɛ̃palˈɛ" 150
NPRS_X () "plaisance-du-touch" "plɛzˈɑ̃s#dˈy#tˈuʃ" 164
NPRS_X () "plaisir" "plezˈiʁ" 152
NPRS_X () "plan-de-cuques" "plˈɑ̃#dˈɛ#kˈyk" 169
NPRS_X () "plan-les-ouates" "plˈɑ̃#lˈɛ#uˈat" 155
NPRS_X () "planck" "plˈɑ̃k" 139 :LOAN de
NPRS_X () "plante" "plˈɑ̃t" 155
NPRS_X () "platini" "platinˈi" 150
NPRS_X () "platon" "platˈɔ̃" 125
NPRS_X () "playstation" "plaistasjˈɔ̃" 118 :LOAN en
NPRS_X () "ploemeur" "plɔəmˈœʁ" 157
NPRS_X () "ploufragan" "plufʁaɡˈɑ̃" 163
NPRS_X () "plougastel-daoulas" "pluɡastˈɛl#daulˈa" 167
NPRS_X () "plourde" "plˈuʁd" 161
NPRS_X () "plouzané" "pluzanˈe" 161
NPRS_X () "ploërmel" "ploɛʁmˈɛl" 156
NPRS_X () "plymouth" "plimˈut" 138 :LOAN en
NPRS_X () "plérin" "pleʁˈɛ̃" 162
NPRS_X () "pocahontas" "pokaɔ̃tˈa" 146
NPRS_X () "pochet" "poʃˈɛ" 173
NPRS_X () "poirier" "pwaʁjˈe" 158
NPRS_X () "poissy" "pwasˈi" 134
NPRS_X () "poitiers" "pwatjˈe" 117
NPRS_X () "poitou" "pwatˈu" 122
NPRS_X () "pol" "pˈɔl" 173
NPRS_X () "polet" "polˈɛ" 173
NPRS_X () "polignac" "poliɲˈak" 143
NPRS_X () "polisario" "polizaʁjˈo" 145
NPRS_X () "polla" "polˈa" 173
NPRS_X () "pollet" "polˈɛ" 148
NPRS_X () "pollux" "polˈø" 144
NPRS_X () "pologne" "polˈɔɲ" 108
NPRS_X () "polska" "pɔlskˈa" 149
NPRS_X () "polynésie" "polinezˈi" 127
NPRS_X () "pompaples" "pɔ̃pˈapl" 157
NPRS_X () "pompidou" "pɔ̃pidˈu" 125
NPRS_X () "poncelet" "pɔ̃səlˈɛ" 147
NPRS_X () "poncin" "pɔ̃sˈɛ̃" 161
NPRS_X () "pons" "pˈɔ̃" 162
NPRS_X () "pont-audemer" "pˈɔ̃#odəmˈe" 171
NPRS_X () "pont-du-château" "pˈɔ̃#dˈy#ʃatˈo" 171
NPRS_X () "pont-la-ville" "pˈɔ̃#lˈa#vˈil" 157
NPRS_X () "pont-saint-esprit" "pˈɔ̃#sˈɛ̃#ɛspʁˈi" 170
NPRS_X () "pont-sainte-maxence" "pˈɔ̃#sˈɛ̃t#maksˈɑ̃s" 167
NPRS_X () "pont-à-mousson" "pˈɔ̃#ˈa#musˈɔ̃" 166
NPRS_X () "pontarlier" "pɔ̃taʁljˈe" 144
NPRS_X () "pontault-combault" "pɔ̃tˈol#kɔ̃bˈol" 158
NPRS_X () "pontchâteau" "pɔ̃tʃatˈo" 168
NPRS_X () "ponthierry" "pɔ̃tjɛʁˈi" 163
NPRS_X () "pontivy" "pɔ̃tivˈi" 146
NPRS_X () "pontoise" "pɔ̃twˈaz" 131
NPRS_X () "pornic" "pɔʁnˈik" 148
NPRS_X () "pornichet" "pɔʁniʃˈɛ" 154
NPRS_X () "porrentruy" "poʁɑ̃tʁɥˈi" 148
NPRS_X () "porsche" "pˈɔʁʃ" 118 :LOAN de
NPRS_X () "port-de-bouc" "pˈɔʁ#dˈɛ#bˈuk" 166
NPRS_X () "port-saint-louis-du-rhône" "pˈɔʁ#sˈɛ̃#lwˈi#dˈy#ʁˈon" 172
NPRS_X () "porte saint-denis" "pˈɔʁt sˈɛ̃#dənˈi" 166
NPRS_X () "porte saint-martin" "pˈɔʁt sˈɛ̃#maʁtˈɛ̃" 163
NPRS_X () "portes-lès-valence" "pˈɔʁt#lˈɛ#valˈɑ̃s" 172
NPRS_X () "portet-sur-garonne" "pɔʁtˈɛ#sˈyʁ#ɡaʁˈɔn" 171
NPRS_X () "portia" "pɔʁsjˈa" 152
NPRS_X () "portsmouth" "pɔʁtsmˈut" 139 :LOAN en
NPRS_X () "portugal" "pɔʁtyɡˈal" 106
NPRS_X () "potier" "potjˈe" 168
NPRS_X () "pottier" "potjˈe" 147
NPRS_X () "potvin" "potvˈɛ̃" 154
NPRS_X () "poulain" "pulˈɛ̃" 159
NPRS_X () "poulin" "pulˈɛ̃" 144
NPRS_X () "pouliot" "puljˈo" 146
NPRS_X () "poutine" "putˈin" 150
NPRS_X () "powell" "poˈɛl" 126 :LOAN en
NPRS_X () "powerpoint" "poɛʁpwˈɛ̃" 132 :LOAN en
NPRS_X () "prada" "pʁadˈa" 133 :LOAN it
NPRS_X () "prades" "pʁˈad" 143
NPRS_X () "prague" "pʁˈaɡ" 122
NPRS_X () "prangins" "pʁɑ̃ʒˈɛ̃" 156
NPRS_X () "praroman" "pʁaʁomˈɑ̃" 157
NPRS_X () "pravda" "pʁavdˈa" 144
NPRS_X () "presley" "pʁɛslˈi" 134 :LOAN en
NPRS_X () "preston" "pʁɛstˈɔ̃" 129 :LOAN en
NPRS_X () "prilly" "pʁilˈi" 155
NPRS_X () "priscilla" "pʁisijˈa" 139
NPRS_X () "privas" "pʁivˈa" 148
NPRS_X () "privet" "pʁivˈɛ" 173
NPRS_X () "proche-orient" "pʁˈɔʃ#oʁjˈɑ̃" 150
NPRS_X () "proulx" "pʁulˈø" 140
NPRS_X () "proust" "pʁˈust" 126
NPRS_X () "provence" "pʁovˈɑ̃s" 107
NPRS_X () "provencher" "pʁovɑ̃ʃˈe" 153
NPRS_X () "provins" "pʁovˈɛ̃" 139
NPRS_X () "provost" "pʁovˈoz" 165
NPRS_X () "prozac" "pʁozˈak" 151
NPRS_X () "pruvost" "pʁyvˈɔs" 160
NPRS_X () "pryce" "pʁˈis" 151
NPRS_X () "préverenges" "pʁevəʁˈɑ̃ʒ" 156
NPRS_X () "prévost" "pʁevˈɔs" 132
NPRS_X () "puebla" "pɥɛblˈa" 150
NPRS_X () "puget" "pyʒˈɛ" 140
NPRS_X () "puidoux" "pɥiduˈø" 157
NPRS_X () "pully" "pylˈi" 154
NPRS_X () "puplinge" "pyplˈɛ̃ʒ" 157
NPRS_X () "puteaux" "pytˈo" 137
NPRS_X () "putin" "pytˈɛ̃" 131 :LOAN de
NPRS_X () "py" "pˈi" 140
NPRS_X () "pyongyang" "piɔ̃ɡjˈɑ̃" 135
NPRS_X () "pyrénées" "piʁenˈe" 111
NPRS_X () "pékin" "pekˈɛ̃" 150
NPRS_X () "pélissanne" "pelisˈan" 171
NPRS_X () "pénélope" "penelˈɔp" 132
NPRS_X () "pépin" "pepˈɛ̃" 173
NPRS_X () "pérenchies" "peʁɑ̃ʃˈi" 171
NPRS_X () "périer" "peʁjˈe" 143
NPRS_X () "périgord" "peʁiɡˈɔʁ" 132
NPRS_X () "périgueux" "peʁiɡˈø" 134
NPRS_X () "pérols" "peʁˈɔl" 162
NPRS_X () "péronne" "peʁˈɔn" 143
NPRS_X () "pérou" "peʁˈu" 173
NPRS_X () "péry" "peʁˈi" 157
NPRS_X () "pézenas" "pezənˈa" 151
NPRS_X () "pô" "pˈo" 136
NPRS_X () "qatar" "katˈaʁ" 117
NPRS_X () "qatari" "kataʁˈi" 140
NPRS_X () "qin" "kˈɛ̃" 145
NPRS_X () "qing" "kˈɛ̃" 145
NPRS_X () "quan" "kˈɑ̃" 136
NPRS_X () "quartier" "kaʁtjˈe" 173
NPRS_X () "quartier du port" "kaʁtjˈe dˈy pˈɔʁ" 167
NPRS_X () "quebec" "kəbˈɛk" 124
NPRS_X () "quentin" "kɑ̃tˈɛ̃" 147
NPRS_X () "quetigny" "kətiɲˈi" 168
NPRS_X () "quiberon" "kibəʁˈɔ̃" 140
NPRS_X () "quimper" "kɛ̃pˈe" 152
NPRS_X () "quimperlé" "kɛ̃pɛʁlˈe" 146
NPRS_X () "quincy" "kɛ̃sˈi" 135 :LOAN en
NPRS_X () "quincy-sous-sénart" "kɛ̃sˈi#sˈu#senˈaʁ" 173
NPRS_X () "quinlan" "kɛ̃lˈɑ̃" 155
NPRS_X () "quinn" "kˈin" 124 :LOAN en
NPRS_X () "quinze-vingts" "kˈɛ̃z#vˈɛ̃ɡ" 161
NPRS_X () "quito" "kitˈo" 141
NPRS_X () "québec" "kebˈɛk" 86
NPRS_X () "quéven" "kevˈɛ̃" 170
NPRS_X () "rachel" "ʁaʃˈɛl" 119
NPRS_X () "rachid" "ʁaʃˈi" 128
NPRS_X () "rachida" "ʁaʃidˈa" 139
NPRS_X () "racine" "ʁasˈin" 143
NPRS_X () "radek" "ʁadˈɛk" 148
NPRS_X () "rae" "ʁˈa" 137
NPRS_X () "rafael" "ʁafˈɛl" 124
NPRS_X () "rafaël" "ʁafˈɛl" 153
NPRS_X () "ragnar" "ʁaɲˈaʁ" 144
NPRS_X () "rahim" "ʁaˈim" 148
NPRS_X () "rahman" "ʁamˈɑ̃" 139 :LOAN en
NPRS_X () "rainier" "ʁɛnjˈe" 146
NPRS_X () "raismes" "ʁˈɛzm" 164
NPRS_X () "raj" "ʁˈaʒ" 135 :LOAN en
NPRS_X () "raleigh" "ʁalˈɛɡ" 140 :LOAN en
NPRS_X () "rambouillet" "ʁɑ̃bujˈɛ" 132
NPRS_X () "ramonville-saint-agne" "ʁamɔ̃vˈij#sˈɛ̃#ˈaɲ" 168
NPRS_X () "ramos" "ʁamˈo" 157
NPRS_X () "ramsay" "ʁamsˈi" 137
NPRS_X () "ramsey" "ʁamsˈi" 133 :LOAN en
NPRS_X () "ramuz" "ʁamˈy" 150
NPRS_X () "ramón" "ʁamˈɔ̃" 148
NPRS_X () "randall" "ʁɑ̃dˈal" 131 :LOAN en
NPRS_X () "randi" "ʁɑ̃dˈi" 155
NPRS_X () "randogne" "ʁɑ̃dˈɔɲ" 156
NPRS_X () "randolph" "ʁɑ̃dˈɔlf" 137 :LOAN en
NPRS_X () "rangoon" "ʁɑ̃ɡoˈɔ̃" 151
NPRS_X () "rania" "ʁanjˈa" 154
NPRS_X () "ranieri" "ʁaniəʁˈi" 134 :LOAN it
NPRS_X () "raoul" "ʁaˈul" 124
NPRS_X () "raphael" "ʁafˈɛl" 133
NPRS_X () "raphaël" "ʁafˈɛl" 117
NPRS_X () "rapin" "ʁapˈɛ̃" 173
NPRS_X () "rappaz" "ʁapˈaz" 173
NPRS_X () "rapraz" "ʁapʁˈaz" 173
NPRS_X () "rashid" "ʁazˈi" 147
NPRS_X () "raskin" "ʁaskˈɛ̃" 162
NPRS_X () "rasmus" "ʁasmˈys" 154
NPRS_X () "ravel" "ʁavˈɛl" 150
NPRS_X () "rayan" "ʁajˈɑ̃" 157
NPRS_X () "raymond" "ʁɛjmˈɔ̃" 110
NPRS_X () "raymonde" "ʁɛjmˈɔ̃d" 145
NPRS_X () "raynaud" "ʁainˈo" 141
NPRS_X () "reagan" "ʁɛaɡˈɑ̃" 124 :LOAN en
NPRS_X () "rebecca" "ʁəbɛkˈa" 126
NPRS_X () "reconvilier" "ʁəkɔ̃viljˈe" 157
NPRS_X () "redmond" "ʁədmˈɔ̃" 140 :LOAN en
NPRS_X () "redon" "ʁədˈɔ̃" 140
NPRS_X () "reggie" "ʁəɡʒˈi" 136 :LOAN en
NPRS_X () "regnier" "ʁəɡnjˈe" 153
NPRS_X () "reid" "ʁˈɛd" 124 :LOAN en
NPRS_X () "reilly" "ʁejˈi" 137 :LOAN en
NPRS_X () "reina" "ʁeinˈa" 139 :LOAN it
NPRS_X () "reinhardt" "ʁɛnˈaʁ" 138 :LOAN de
NPRS_X () "remacle" "ʁəmˈakl" 157
NPRS_X () "remiremont" "ʁəmiʁəmˈɔ̃" 149
NPRS_X () "remus" "ʁəmˈys" 147
NPRS_X () "remy" "ʁəmˈi" 129
NPRS_X () "renard" "ʁənˈaʁ" 148
NPRS_X () "renato" "ʁənatˈo" 137 :LOAN it
NPRS_X () "renaud" "ʁənˈo" 147
NPRS_X () "renault" "ʁənˈo" 141
NPRS_X () "renens" "ʁənˈɑ̃" 153
NPRS_X () "renier" "ʁənjˈe" 162
NPRS_X () "rennes" "ʁˈɛn" 138
NPRS_X () "renoir" "ʁənwˈaʁ" 133
NPRS_X () "renson" "ʁɑ̃sˈɔ̃" 163
NPRS_X () "rené" "ʁənˈe" 138
NPRS_X () "renée" "ʁənˈe" 158
NPRS_X () "rethel" "ʁətˈɛl" 149
NPRS_X () "revel" "ʁəvˈɛl" 166
NPRS_X () "revin" "ʁəvˈɛ̃" 164
NPRS_X () "rey" "ʁəˈi" 123
NPRS_X () "reykjavik" "ʁeikʒavˈik" 143
NPRS_X () "reynaud" "ʁeinˈo" 138
NPRS_X () "reynolds" "ʁeinˈɔld" 124 :LOAN en
NPRS_X () "rezé" "ʁəzˈe" 146
NPRS_X () "rhin" "ʁˈɛ̃" 112
NPRS_X () "rhoda" "ʁodˈa" 155
NPRS_X () "rhône" "ʁˈon" 108
NPRS_X () "riaz" "ʁjˈaz" 157
NPRS_X () "ribeiro" "ʁibeiʁˈo" 145
NPRS_X () "ribéry" "ʁibeʁˈi" 126
NPRS_X () "rica" "ʁikˈa" 124
NPRS_X () "ricardo" "ʁikaʁdˈo" 127
NPRS_X () "richard" "ʁiʃˈaʁ" 127
NPRS_X () "richardson" "ʁiʃaʁdzˈɔ̃" 130 :LOAN en
NPRS_X () "richemont" "ʁiʃəmˈɔ̃" 146
NPRS_X () "richer" "ʁiʃˈe" 152
NPRS_X () "richie" "ʁiʃˈi" 133
NPRS_X () "richmond" "ʁikmˈɔ̃" 126 :LOAN en
NPRS_X () "rickie" "ʁiskˈi" 155
NPRS_X () "ricky" "ʁiskˈi" 126 :LOAN en
NPRS_X () "riddes" "ʁˈidd" 157
NPRS_X () "riedisheim" "ʁiədizɛˈim" 168
NPRS_X () "rieux" "ʁjˈø" 143
NPRS_X () "rigaud" "ʁiɡˈo" 141
NPRS_X () "rigaux" "ʁiɡˈo" 160
NPRS_X () "rigby" "ʁiɡbˈi" 149
NPRS_X () "rik" "ʁˈik" 153
NPRS_X () "riley" "ʁilˈi" 126 :LOAN en
NPRS_X () "rillieux-la-pape" "ʁiljˈø#lˈa#pˈap" 160
NPRS_X () "rimbaud" "ʁɛ̃bˈo" 131
NPRS_X () "rimiez" "ʁimjˈe" 174
NPRS_X () "riom" "ʁjˈɔm" 139
NPRS_X () "riorges" "ʁjˈɔʁʒ" 170
NPRS_X () "riou" "ʁiˈu" 140
NPRS_X () "rioux" "ʁjuˈø" 143
NPRS_X () "ripley" "ʁiplˈi" 139 :LOAN en
NPRS_X () "riquier" "ʁikjˈe" 150
NPRS_X () "ris-orangis" "ʁˈi#oʁɑ̃ʒˈi" 161
NPRS_X () "rita" "ʁitˈa" 123
NPRS_X () "ritchie" "ʁitʃˈi" 138
NPRS_X () "rivard" "ʁivˈaʁ" 146
NPRS_X () "rive-de-gier" "ʁˈiv#dˈɛ#ʒjˈe" 166
NPRS_X () "rivesaltes" "ʁivəsˈalt" 147
NPRS_X () "riviera" "ʁivjɛʁˈa" 150
NPRS_X () "rivière" "ʁivjˈɛʁ" 148
NPRS_X () "rixheim" "ʁiksɛˈɛ̃" 162
NPRS_X () "riyad" "ʁijˈa" 135
NPRS_X () "roanne" "ʁwˈan" 134
NPRS_X () "robadey" "ʁobadˈi" 173
NPRS_X () "robbie" "ʁobbˈi" 127 :LOAN en
NPRS_X () "robbins" "ʁobbˈɛ̃" 135 :LOAN en
NPRS_X () "roberge" "ʁobˈɛʁʒ" 151
NPRS_X () "robert" "ʁobˈɛʁ" 126
NPRS_X () "roberta" "ʁobɛʁtˈa" 136 :LOAN it
NPRS_X () "roberto" "ʁobɛʁtˈo" 119 :LOAN it
NPRS_X () "robertson" "ʁobɛʁtsˈɔ̃" 131 :LOAN en
NPRS_X () "roberval" "ʁobɛʁvˈal" 143
NPRS_X () "robin" "ʁobˈɛ̃" 137
NPRS_X () "robitaille" "ʁobitˈaj" 146
NPRS_X () "robyn" "ʁobˈi" 141 :LOAN en
NPRS_X () "rocco" "ʁokˈo" 129 :LOAN it
NPRS_X () "roche" "ʁˈɔʃ" 141
NPRS_X () "roche-la-molière" "ʁˈɔʃ#lˈa#moljˈɛʁ" 170
NPRS_X () "rochefort" "ʁoʃəfˈɔʁ" 125
NPRS_X () "rocher" "ʁoʃˈe" 144
NPRS_X () "rochester" "ʁoʃɛstˈe" 136 :LOAN en
NPRS_X () "roderick" "ʁodəʁˈikk" 149
NPRS_X () "rodez" "ʁodˈe" 132
NPRS_X () "rodger" "ʁodʒˈe" 153
NPRS_X () "rodgers" "ʁodʒˈe" 134 :LOAN en
NPRS_X () "rodin" "ʁodˈɛ̃" 136
NPRS_X () "rodney" "ʁodnˈi" 133 :LOAN en
NPRS_X () "rodolphe" "ʁodˈɔlf" 130
NPRS_X () "rodrigue" "ʁodʁˈiɡ" 137
NPRS_X () "rodrigues" "ʁodʁˈiɡ" 140
NPRS_X () "rodriguez" "ʁodʁiɡˈe" 126
NPRS_X () "roger" "ʁoʒˈe" 136
NPRS_X () "rognac" "ʁoɲˈak" 166
NPRS_X () "rohan" "ʁoˈɑ̃" 131
NPRS_X () "roissy" "ʁwasˈi" 130
NPRS_X () "roissy-en-brie" "ʁwasˈi#ˈɑ̃#bʁˈi" 163
NPRS_X () "roland" "ʁolˈɑ̃" 113
NPRS_X () "roland-garros" "ʁɔlɑ̃ɡaʁˈos" 150
NPRS_X () "rolande" "ʁolˈɑ̃d" 154
NPRS_X () "rolex" "ʁolˈɛks" 150
NPRS_X () "rolland" "ʁolˈɑ̃" 127
NPRS_X () "rolle" "ʁˈɔl" 148
NPRS_X () "romagnat" "ʁomaɲˈa" 172
NPRS_X () "romain" "ʁomˈɛ̃" 136
NPRS_X () "romainville" "ʁomɛ̃vˈij" 149
NPRS_X () "roman" "ʁomˈɑ̃" 129
NPRS_X () "romandie" "ʁomɑ̃dˈi" 147
NPRS_X () "romane" "ʁomˈan" 157
NPRS_X () "romanel-sur-lausanne" "ʁomanˈɛl#sˈyʁ#lozˈan" 156
NPRS_X () "romanens" "ʁomˈan" 173
NPRS_X () "romans-sur-isère" "ʁomˈɑ̃#sˈyʁ#izˈɛʁ" 158
NPRS_X () "rombas" "ʁɔ̃bˈa" 162
NPRS_X () "rome" "ʁˈom" 128
NPRS_X () "romilly-sur-seine" "ʁomilˈi#sˈyʁ#sˈɛn" 167
NPRS_X () "romont" "ʁomˈɔ̃" 156
NPRS_X () "romorantin-lanthenay" "ʁomoʁɑ̃tˈɛ̃#lɑ̃tənˈi" 163
NPRS_X () "romuald" "ʁomɥˈal" 173
NPRS_X () "romulus" "ʁomylˈys" 142
NPRS_X () "romy" "ʁomˈi" 142
NPRS_X () "roméo" "ʁomeˈo" 127
NPRS_X () "ronald" "ʁonˈal" 126
NPRS_X () "ronchin" "ʁɔ̃ʃˈɛ̃" 163
NPRS_X () "roncq" "ʁˈɔ̃sk" 162
NPRS_X () "ronnie" "ʁonˈi" 130 :LOAN en
NPRS_X () "roosevelt" "ʁoozəvˈɛl" 124 :LOAN en
NPRS_X () "roquebrune" "ʁɔkəbʁˈyn" 143
NPRS_X () "roquebrune-cap-martin" "ʁɔkəbʁˈyn#kˈap#maʁtˈɛ̃" 169
NPRS_X () "roquebrune-sur-argens" "ʁɔkəbʁˈyn#sˈyʁ#aʁʒˈɑ̃" 168
NPRS_X () "roquette" "ʁokˈɛt" 155
NPRS_X () "roquevaire" "ʁɔkəvˈɛʁ" 164
NPRS_X () "rory" "ʁoʁˈi" 130 :LOAN en
NPRS_X () "rosalie" "ʁozalˈi" 134
NPRS_X () "rose" "ʁˈoz" 173
NPRS_X () "roseline" "ʁozəlˈin" 152
NPRS_X () "rosny-sous-bois" "ʁɔsnˈi#sˈu#bwˈa" 156
NPRS_X () "rosselat" "ʁɔsəlˈa" 173
NPRS_X () "rosselet" "ʁɔsəlˈɛ" 173
NPRS_X () "rossellat" "ʁoselˈa" 173
NPRS_X () "rossini" "ʁosinˈi" 134 :LOAN it
NPRS_X () "rostov" "ʁɔstˈɔv" 143
NPRS_X () "roth" "ʁˈɔt" 128 :LOAN de
NPRS_X () "rotterdam" "ʁotɛʁdˈam" 131
NPRS_X () "roubaix" "ʁubˈɛ" 123
NPRS_X () "rouen" "ʁuˈɛ̃" 110
NPRS_X () "rouet" "ʁwˈɛ" 168
NPRS_X () "rougemont" "ʁuʒəmˈɔ̃" 145
NPRS_X () "roumanie" "ʁumanˈi" 117
NPRS_X () "rousseau" "ʁusˈo" 148
NPRS_X () "rousseaux" "ʁusˈo" 173
NPRS_X () "roussel" "ʁusˈɛl" 162
NPRS_X () "rousset" "ʁusˈɛ" 137
NPRS_X () "roussillon" "ʁusijˈɔ̃" 122
NPRS_X () "rouvray" "ʁuvʁˈi" 143
NPRS_X () "rouvroy" "ʁuvʁoˈi" 158
NPRS_X () "roux" "ʁˈu" 141
NPRS_X () "rowling" "ʁolˈiŋ" 134 :LOAN en
NPRS_X () "roxane" "ʁɔksˈan" 138
NPRS_X () "roxanne" "ʁɔksˈan" 141
NPRS_X () "roxy" "ʁɔksˈi" 142
NPRS_X () "roy" "ʁwˈa" 136
NPRS_X () "royan" "ʁwajˈɑ̃" 138
NPRS_X () "royaume-uni" "ʁwajˈom#ynˈi" 150
NPRS_X () "royce" "ʁɔˈis" 133
NPRS_X () "royer" "ʁwajˈe" 138
NPRS_X () "ruben" "ʁybˈɛ̃" 134
NPRS_X () "rudolf" "ʁydˈɔlf" 134 :LOAN de
NPRS_X () "rudolph" "ʁydˈɔlf" 139 :LOAN de
NPRS_X () "rudy" "ʁydˈi" 128
NPRS_X () "rue" "ʁˈy" 116
NPRS_X () "rueil-malmaison" "ʁyˈɛj#malmɛzˈɔ̃" 150
NPRS_X () "ruelle" "ʁɥˈɛl" 164
NPRS_X () "ruelle-sur-touvre" "ʁɥˈɛl#sˈyʁ#tˈuvʁ" 173
NPRS_X () "rueyres" "ʁyˈiʁ" 157
NPRS_X () "rufus" "ʁyfˈy" 136
NPRS_X () "rui" "ʁɥˈi" 140
NPRS_X () "ruiz" "ʁɥˈiz" 132
NPRS_X () "rumilly" "ʁymilˈi" 155
NPRS_X () "rungis" "ʁyʒˈi" 143
NPRS_X () "russel" "ʁysˈɛl" 136
NPRS_X () "russell" "ʁysˈɛl" 115 :LOAN en
NPRS_X () "russie" "ʁysˈi" 95
NPRS_X () "russo" "ʁysˈo" 130
NPRS_X () "rwanda" "ʁɑ̃dˈa" 121
NPRS_X () "ryan" "ʁjˈɑ̃" 112
NPRS_X () "ryanair" "ʁjanˈɛʁ" 135 :LOAN en
NPRS_X () "ryo" "ʁijˈo" 144
NPRS_X () "régine" "ʁeʒˈin" 137
NPRS_X () "régis" "ʁeʒˈi" 157
NPRS_X () "rémi" "ʁemˈi" 122
NPRS_X () "rémy" "ʁemˈi" 121
NPRS_X () "saba" "sabˈa" 142
NPRS_X () "sabine" "sabˈin" 142
NPRS_X () "sablé-sur-sarthe" "sablˈe#sˈyʁ#sˈaʁt" 166
NPRS_X () "sabrina" "sabʁinˈa" 128
NPRS_X () "sacha" "saʃˈa" 125
NPRS_X () "saclay" "saklˈi" 139
NPRS_X () "sacré" "sakʁˈe" 153
NPRS_X () "saddam" "saddˈam" 130
NPRS_X () "saguenay" "saɡənˈi" 123
NPRS_X () "sahara" "saaʁˈa" 123
NPRS_X () "said" "sˈɛd" 128
NPRS_X () "saignelégier" "sɛɲəleʒjˈe" 157
NPRS_X () "saigon" "sɛɡˈɔ̃" 139
NPRS_X () "saillon" "sajˈɔ̃" 157
NPRS_X () "saint saphorin" "sˈɛ̃ safoʁˈɛ̃" 157
NPRS_X () "saint-affrique" "sˈɛ̃#afʁˈik" 172
NPRS_X () "saint-amand-les-eaux" "sˈɛ̃#amˈɑ̃#lˈɛ#ˈo" 165
NPRS_X () "saint-amand-montrond" "sˈɛ̃#amˈɑ̃#mɔ̃tʁˈɔ̃" 169
NPRS_X () "saint-ambroise" "sˈɛ̃#ɑ̃bʁwˈaz" 159
NPRS_X () "saint-andré-les-vergers" "sˈɛ̃#ɑ̃dʁˈe#lˈɛ#vɛʁʒˈe" 169
NPRS_X () "saint-andré-lez-lille" "sˈɛ̃#ɑ̃dʁˈe#lˈe#lˈij" 169
NPRS_X () "saint-aubin-lès-elbeuf" "sˈɛ̃#obˈɛ̃#lˈɛ#ɛlbˈœf" 172
NPRS_X () "saint-aubin-sauges" "sˈɛ̃#obˈɛ̃#sˈoʒ" 156
NPRS_X () "saint-avertin" "sˈɛ̃#avɛʁtˈɛ̃" 166
NPRS_X () "saint-avold" "sˈɛ̃#avˈɔl" 164
NPRS_X () "saint-avé" "sˈɛ̃#avˈe" 172
NPRS_X () "saint-barnabé" "sˈɛ̃#baʁnabˈe" 168
NPRS_X () "saint-barthélémy" "sˈɛ̃#baʁtelemˈi" 164
NPRS_X () "saint-benoît" "sˈɛ̃#bənwˈa" 173
NPRS_X () "saint-blaise" "sˈɛ̃#blˈɛz" 156
NPRS_X () "saint-brevin-les-pins" "sˈɛ̃#bʁəvˈɛ̃#lˈɛ#pˈɛ̃" 170
NPRS_X () "saint-brice-sous-forêt" "sˈɛ̃#bʁˈis#sˈu#foʁˈɛ" 167
NPRS_X () "saint-brieuc" "sˈɛ̃#bʁjˈøk" 154
NPRS_X () "saint-cergue" "sˈɛ̃#sˈɛʁɡ" 157
NPRS_X () "saint-chamond" "sˈɛ̃#ʃamˈɔ̃" 157
NPRS_X () "saint-charles" "sˈɛ̃#ʃˈaʁl" 172
NPRS_X () "saint-claude" "sˈɛ̃#klˈod" 168
NPRS_X () "saint-cloud" "sˈɛ̃#klˈu" 160
NPRS_X () "saint-cyprien-plage" "sˈɛ̃#sipʁjˈɛ̃#plˈaʒ" 171
NPRS_X () "saint-cyr-l'école" "sˈɛ̃#sˈiʁ#lekˈɔl" 165
NPRS_X () "saint-cyr-sur-loire" "sˈɛ̃#sˈiʁ#sˈyʁ#lwˈaʁ" 165
NPRS_X () "saint-cyr-sur-mer" "sˈɛ̃#sˈiʁ#sˈyʁ#mˈɛʁ" 168
NPRS_X () "saint-denis" "sˈɛ̃#dənˈi" 148
NPRS_X () "saint-denis-en-val" "sˈɛ̃#dənˈi#ˈɑ̃#vˈal" 173
NPRS_X () "saint-dizier" "sˈɛ̃#dizjˈe" 159
NPRS_X () "saint-dié-des-vosges" "sˈɛ̃#djˈe#dˈɛ#vˈozʒ" 161
NPRS_X () "saint-doulchard" "sˈɛ̃#dulʃˈaʁ" 171
NPRS_X () "saint-estève" "sˈɛ̃#ɛstˈɛv" 170
NPRS_X () "saint-fargeau-ponthierry" "sˈɛ̃#faʁʒˈo#pɔ̃tjɛʁˈi" 168
NPRS_X () "saint-florent-sur-cher" "sˈɛ̃#flˈɔʁ#sˈyʁ#ʃˈɛʁ" 174
NPRS_X () "saint-flour" "sˈɛ̃#flˈuʁ" 173
NPRS_X () "saint-fons" "sˈɛ̃#fˈɔ̃" 166
NPRS_X () "saint-françois" "sˈɛ̃#fʁɑ̃swˈa" 167
NPRS_X () "saint-gall" "sˈɛ̃#ɡˈal" 150
NPRS_X () "saint-gaudens" "sˈɛ̃#ɡodˈɛ̃" 168
NPRS_X () "saint-genis-laval" "sˈɛ̃#ʒənˈi#lavˈal" 163
NPRS_X () "saint-genis-pouilly" "sˈɛ̃#ʒənˈi#pujˈi" 173
NPRS_X () "saint-george" "sˈɛ̃#ʒˈɔʁʒ" 157
NPRS_X () "saint-germain-en-laye" "sˈɛ̃#ʒɛʁmˈɛ̃#ˈɑ̃#lˈaj" 156
NPRS_X () "saint-germain-lès-arpajon" "sˈɛ̃#ʒɛʁmˈɛ̃#lˈɛ#aʁpaʒˈɔ̃" 172
NPRS_X () "saint-germain-lès-corbeil" "sˈɛ̃#ʒɛʁmˈɛ̃#lˈɛ#kɔʁbˈɛj" 173
NPRS_X () "saint-gilles" "sˈɛ̃#ʒˈij" 168
NPRS_X () "saint-gilles-croix-de-vie" "sˈɛ̃#ʒˈij#kʁwˈa#dˈɛ#vˈi" 174
NPRS_X () "saint-giniez" "sˈɛ̃#ʒinjˈe" 167
NPRS_X () "saint-girons" "sˈɛ̃#ʒiʁˈɔ̃" 174
NPRS_X () "saint-gratien" "sˈɛ̃#ɡʁatjˈɛ̃" 164
NPRS_X () "saint-grégoire" "sˈɛ̃#ɡʁeɡwˈaʁ" 173
NPRS_X () "saint-gély-du-fesc" "sˈɛ̃#ʒelˈi#dˈy#fˈɛsk" 172
NPRS_X () "saint-herblain" "sˈɛ̃#ɛʁblˈɛ̃" 155
NPRS_X () "saint-hilaire-de-riez" "sˈɛ̃#ilˈɛʁ#dˈɛ#ʁjˈe" 171
NPRS_X () "saint-imier" "sˈɛ̃#imjˈe" 156
NPRS_X () "saint-jacques-de-la-lande" "sˈɛ̃#ʒˈak#dˈɛ#lˈa#lˈɑ̃d" 172
NPRS_X () "saint-jean" "sˈɛ̃#dʒˈin" 171
NPRS_X () "saint-jean-d'angély" "sˈɛ̃#dʒˈin#dɑ̃ʒelˈi" 174
NPRS_X () "saint-jean-de-braye" "sˈɛ̃#dʒˈin#dˈɛ#bʁˈɛj" 163
NPRS_X () "saint-jean-de-la-ruelle" "sˈɛ̃#dʒˈin#dˈɛ#lˈa#ʁɥˈɛl" 165
NPRS_X () "saint-jean-de-luz" "sˈɛ̃#dʒˈin#dˈɛ#lˈyz" 167
NPRS_X () "saint-jean-de-maurienne" "sˈɛ̃#dʒˈin#dˈɛ#moʁjˈɛn" 171
NPRS_X () "saint-jean-de-monts" "sˈɛ̃#dʒˈin#dˈɛ#mˈɔ̃" 173
NPRS_X () "saint-jean-de-védas" "sˈɛ̃#dʒˈin#dˈɛ#vedˈa" 171
NPRS_X () "saint-jean-le-blanc" "sˈɛ̃#dʒˈin#lˈɛ#blˈɑ̃" 171
NPRS_X () "saint-julien" "sˈɛ̃#ʒyljˈɛ̃" 170
NPRS_X () "saint-julien-en-genevois" "sˈɛ̃#ʒyljˈɛ̃#ˈɑ̃#ʒənəvwˈa" 170
NPRS_X () "saint-junien" "sˈɛ̃#ʒynjˈɛ̃" 169
NPRS_X () "saint-just" "sˈɛ̃#ʒˈys" 167
NPRS_X () "saint-just-saint-rambert" "sˈɛ̃#ʒˈys#sˈɛ̃#ʁɑ̃bˈɛʁ" 167
NPRS_X () "saint-jérôme" "sˈɛ̃#ʒeʁˈom" 170
NPRS_X () "saint-lambert" "sˈɛ̃#lɑ̃bˈɛʁ" 171
NPRS_X () "saint-laurent-de-la-salanque" "sˈɛ̃#lˈoʁ#dˈɛ#lˈa#salˈɑ̃k" 172
NPRS_X () "saint-laurent-du-var" "sˈɛ̃#lˈoʁ#dˈy#vˈaʁ" 160
NPRS_X () "saint-lazare" "sˈɛ̃#lazˈaʁ" 170
NPRS_X () "saint-leu" "sˈɛ̃#lˈø" 160
NPRS_X () "saint-leu-la-forêt" "sˈɛ̃#lˈø#lˈa#foʁˈɛ" 166
NPRS_X () "saint-livres" "sˈɛ̃#lˈivʁ" 157
NPRS_X () "saint-loubès" "sˈɛ̃#lubˈɛ" 173
NPRS_X () "saint-louis" "sˈɛ̃#lwˈi" 163
NPRS_X () "saint-louis-de-terrebonne" "sˈɛ̃#lwˈi#dˈɛ#tɛʁəbˈɔn" 145
NPRS_X () "saint-loup" "sˈɛ̃#lˈu" 166
NPRS_X () "saint-léonard" "sˈɛ̃#leonˈaʁ" 157
NPRS_X () "saint-lô" "sˈɛ̃#lˈo" 163
NPRS_X () "saint-malo" "sˈɛ̃#malˈo" 154
NPRS_X () "saint-mandé" "sˈɛ̃#mɑ̃dˈe" 163
NPRS_X () "saint-marcel" "sˈɛ̃#maʁsˈɛl" 170
NPRS_X () "saint-marcellin" "sˈɛ̃#maʁselˈɛ̃" 173
NPRS_X () "saint-martin-boulogne" "sˈɛ̃#maʁtˈɛ̃#bulˈɔɲ" 168
NPRS_X () "saint-martin-d'hères" "sˈɛ̃#maʁtˈɛ̃#dˈɛʁ" 158
NPRS_X () "saint-martin-de-crau" "sˈɛ̃#maʁtˈɛ̃#dˈɛ#kʁˈo" 169
NPRS_X () "saint-maur-des-fossés" "sˈɛ̃#mˈoʁ#dˈɛ#fosˈe" 150
NPRS_X () "saint-maurice" "sˈɛ̃#moʁˈis" 156
NPRS_X () "saint-mauront" "sˈɛ̃#moʁˈɔ̃" 169
NPRS_X () "saint-max" "sˈɛ̃#mˈaks" 169
NPRS_X () "saint-maximin-la-sainte-baume" "sˈɛ̃#maksimˈɛ̃#lˈa#sˈɛ̃t#bˈom" 166
NPRS_X () "saint-michel-sur-orge" "sˈɛ̃#miʃˈɛl#sˈyʁ#ˈɔʁʒ" 163
NPRS_X () "saint-mitre" "sˈɛ̃#mˈitʁ" 172
NPRS_X () "saint-médard-en-jalles" "sˈɛ̃#medˈaʁ#ˈɑ̃#ʒˈal" 159
NPRS_X () "saint-nazaire" "sˈɛ̃#nazˈɛʁ" 151
NPRS_X () "saint-nicolas-de-port" "sˈɛ̃#nikolˈa#dˈɛ#pˈɔʁ" 173
NPRS_X () "saint-omer" "sˈɛ̃#omˈe" 164
NPRS_X () "saint-orens-de-gameville" "sˈɛ̃#ˈɔʁ#dˈɛ#ɡaməvˈij" 168
NPRS_X () "saint-ouen" "sˈɛ̃#uˈɛ̃" 157
NPRS_X () "saint-ouen-l'aumône" "sˈɛ̃#uˈɛ̃#lomˈon" 162
NPRS_X () "saint-pancrace" "sˈɛ̃#pɑ̃kʁˈas" 170
NPRS_X () "saint-paul-lès-dax" "sˈɛ̃#pˈol#lˈɛ#dˈaks" 169
NPRS_X () "saint-paul-trois-châteaux" "sˈɛ̃#pˈol#tʁwˈa#ʃatˈo" 173
NPRS_X () "saint-pierre" "sɛ̃pjˈɛʁ" 172
NPRS_X () "saint-pierre-de-féric" "sˈɛ̃#pjˈɛʁ#dˈɛ#feʁˈik" 173
NPRS_X () "saint-pierre-des-corps" "sˈɛ̃#pjˈɛʁ#dˈɛ#kˈɔʁ" 166
NPRS_X () "saint-pierre-du-mont" "sˈɛ̃#pjˈɛʁ#dˈy#mˈɔ̃" 173
NPRS_X () "saint-pierre-lès-elbeuf" "sˈɛ̃#pjˈɛʁ#lˈɛ#ɛlbˈœf" 172
NPRS_X () "saint-pol-de-léon" "sˈɛ̃#pˈɔl#dˈɛ#leˈɔ̃" 173
NPRS_X () "saint-pol-sur-mer" "sˈɛ̃#pˈɔl#sˈyʁ#mˈɛʁ" 162
NPRS_X () "saint-prex" "sˈɛ̃#pʁˈø" 156
NPRS_X () "saint-prix" "sˈɛ̃#pʁˈi" 174
NPRS_X () "saint-quentin" "sˈɛ̃#kɑ̃tˈɛ̃" 153
NPRS_X () "saint-quentin-en-yvelines" "sˈɛ̃#kɑ̃tˈɛ̃#ˈɑ̃#ivəlˈin" 143
NPRS_X () "saint-raphaël" "sˈɛ̃#ʁafˈɛl" 158
NPRS_X () "saint-renan" "sˈɛ̃#ʁənˈɑ̃" 174
NPRS_X () "saint-roch" "sˈɛ̃#ʁˈɔʃ" 164
NPRS_X () "saint-roman" "sˈɛ̃#ʁomˈɑ̃" 182
NPRS_X () "saint-rémy-de-provence" "sˈɛ̃#ʁemˈi#dˈɛ#pʁovˈɑ̃s" 170
NPRS_X () "saint-rémy-lès-chevreuse" "sˈɛ̃#ʁemˈi#lˈɛ#ʃəvʁˈøz" 172
NPRS_X () "saint-saulve" "sˈɛ̃#sˈolv" 169
NPRS_X () "saint-sylvestre" "sˈɛ̃#silvˈɛstʁ" 166
NPRS_X () "saint-sébastien-sur-loire" "sˈɛ̃#sebastjˈɛ̃#sˈyʁ#lwˈaʁ" 160
NPRS_X () "saint-tronc" "sˈɛ̃#tʁˈɔ̃" 167
NPRS_X () "saint-vallier" "sˈɛ̃#valjˈe" 171
NPRS_X () "saint-victoret" "sˈɛ̃#viktoʁˈɛ" 174
NPRS_X () "saint-vincent de paul" "sˈɛ̃#vɛ̃sˈɑ̃ dˈɛ pˈol" 163
NPRS_X () "saint-yrieix-la-perche" "sˈɛ̃#iʁjˈi#lˈa#pˈɛʁʃ" 173
NPRS_X () "saint-égrève" "sˈɛ̃#eɡʁˈɛv" 166
NPRS_X () "saint-étienne" "sˈɛ̃#etjˈɛn" 142
NPRS_X () "saint-étienne-du-rouvray" "sˈɛ̃#etjˈɛn#dˈy#ʁuvʁˈi" 160
NPRS_X () "sainte-adresse" "sˈɛ̃t#adʁˈɛs" 172
NPRS_X () "sainte-anne" "sˈɛ̃t#ˈan" 170
NPRS_X () "sainte-croix" "sˈɛ̃t#kʁwˈa" 156
NPRS_X () "sainte-foy" "sˈɛ̃t#foˈi" 146
NPRS_X () "sainte-foy-lès-lyon" "sˈɛ̃t#foˈi#lˈɛ#ljˈɔ̃" 163
NPRS_X () "sainte-geneviève-des-bois" "sˈɛ̃t#ʒənəvjˈɛv#dˈɛ#bwˈa" 158
NPRS_X () "sainte-luce-sur-loire" "sˈɛ̃t#lˈys#sˈyʁ#lwˈaʁ" 168
NPRS_X () "sainte-marguerite" "sˈɛ̃t#maʁɡəʁˈit" 157
NPRS_X () "sainte-maxime" "sˈɛ̃t#maksˈim" 167
NPRS_X () "sainte-savine" "sˈɛ̃t#savˈin" 169
NPRS_X () "saintes" "sˈɛ̃t" 156
NPRS_X () "saitama" "sɛtamˈa" 147
NPRS_X () "sakai" "sakˈɛ" 144
NPRS_X () "salah" "salˈa" 132
NPRS_X () "saleh" "salˈɛ" 139
NPRS_X () "salim" "salˈim" 137
NPRS_X () "salisbury" "salisbyʁˈi" 137 :LOAN en
NPRS_X () "sallanches" "salˈɑ̃ʃ" 156
NPRS_X () "sallaumines" "salomˈin" 170
NPRS_X () "salma" "salmˈa" 154
NPRS_X () "salman" "salmˈɑ̃" 142
NPRS_X () "salmon" "salmˈɔ̃" 145
NPRS_X () "salomé" "salomˈe" 133
NPRS_X () "salon-de-provence" "salˈɔ̃#dˈɛ#pʁovˈɑ̃s" 156
NPRS_X () "salpêtrière" "salpɛtʁijˈɛʁ" 165
NPRS_X () "salvan" "salvˈɑ̃" 157
NPRS_X () "salzbourg" "salzbˈuʁ" 138
NPRS_X () "sam" "sˈam" 130
NPRS_X () "samantha" "samɑ̃tˈa" 125
NPRS_X () "sami" "samˈi" 155
NPRS_X () "samir" "samˈiʁ" 129
NPRS_X () "samira" "samiʁˈa" 145
NPRS_X () "samoa" "samwˈa" 140
NPRS_X () "samson" "sɑ̃zˈɔ̃" 127
NPRS_X () "samsung" "samsˈyŋ" 114
NPRS_X () "samu" "samˈy" 131
NPRS_X () "samuel" "samɥˈɛl" 114
NPRS_X () "samuël" "samɥˈɛl" 173
NPRS_X () "samy" "samˈi" 138
NPRS_X () "sanaa" "sanaˈa" 142
NPRS_X () "sanary-sur-mer" "sanaʁˈi#sˈyʁ#mˈɛʁ" 164
NPRS_X () "sanchez" "sɑ̃ʃˈe" 124
NPRS_X () "sancho" "sɑ̃ʃˈo" 139
NPRS_X () "sandoz" "sɑ̃doˈe" 148
NPRS_X () "sandra" "sɑ̃dʁˈa" 122
NPRS_X () "sandrine" "sɑ̃dʁˈin" 126
NPRS_X () "sandro" "sɑ̃dʁˈo" 133 :LOAN it
NPRS_X () "sannois" "sanwˈa" 155
NPRS_X () "sanofi" "sanofˈi" 135
NPRS_X () "sansonnens" "sɑ̃sˈɔn" 173
NPRS_X () "sara" "saʁˈa" 133
NPRS_X () "saragosse" "saʁaɡˈɔs" 140
NPRS_X () "sarah" "saʁˈa" 106
NPRS_X () "sarajevo" "saʁaʒəvˈo" 135
NPRS_X () "saran" "saʁˈɑ̃" 149
NPRS_X () "sarcelles" "saʁsˈɛl" 153
NPRS_X () "sardaigne" "saʁdˈɛɲ" 128
NPRS_X () "sarine" "saʁˈin" 150
NPRS_X () "sarko" "saʁkˈo" 125
NPRS_X () "sarkozy" "saʁkozˈi" 101
NPRS_X () "sarlat-la-canéda" "saʁlˈa#lˈa#kanedˈa" 169
NPRS_X () "sarre" "sˈaʁ" 136
NPRS_X () "sarrebourg" "saʁəbˈuʁ" 152
NPRS_X () "sarreguemines" "saʁəɡəmˈin" 147
NPRS_X () "sarthe" "sˈaʁt" 127
NPRS_X () "sartre" "sˈaʁtʁ" 128
NPRS_X () "sartrouville" "saʁtʁuvˈij" 148
NPRS_X () "sarzeau" "saʁzˈo" 164
NPRS_X () "sasha" "sazˈa" 131
NPRS_X () "saskatchewan" "saskatʃˈɑ̃" 125
NPRS_X () "sassenage" "sasənˈaʒ" 155
NPRS_X () "satie" "satˈi" 149
NPRS_X () "satigny" "satiɲˈi" 156
NPRS_X () "saubraz" "sobʁˈaz" 157
NPRS_X () "saudan" "sodˈɑ̃" 173
NPRS_X () "saul" "sˈol" 133
NPRS_X () "sault" "sˈol" 141
NPRS_X () "saumur" "somˈyʁ" 158
NPRS_X () "saunders" "sodˈe" 134 :LOAN en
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
NPRS_X () "savoie" "savwˈa" 112
NPRS_X () "saxon" "saksˈɔ̃" 155
NPRS_X () "saïd" "saˈid" 128
NPRS_X () "scarlett" "skaʁlˈɛt" 131
NPRS_X () "sceaux" "sˈo" 163
NPRS_X () "schaffhouse" "ʃafˈuz" 150
NPRS_X () "schiltigheim" "ʃiltiɡˈɛ̃" 148
NPRS_X () "schmidt" "ʃmˈid" 121 :LOAN de
NPRS_X () "schmit" "ʃmˈi" 154
NPRS_X () "schmitt" "ʃmˈit" 133 :LOAN de
NPRS_X () "schoonbroodt" "ʃoɔ̃bʁɔˈɔd" 173
NPRS_X () "schubert" "ʃybˈɛʁ" 133 :LOAN de
NPRS_X () "schultz" "ʃyltˈe" 134 :LOAN en
NPRS_X () "schumacher" "ʃymaʃˈe" 131
NPRS_X () "schumann" "ʃymˈan" 134 :LOAN de
NPRS_X () "schweitzer" "ʃɛtzˈe" 140 :LOAN de
NPRS_X () "schyns" "ʃˈi" 170
NPRS_X () "sean" "sˈɑ̃" 120
NPRS_X () "seattle" "sˈatl" 118 :LOAN en
NPRS_X () "seb" "sˈɛb" 133
NPRS_X () "sebastien" "səbastjˈɛ̃" 140
NPRS_X () "seclin" "səklˈɛ̃" 150
NPRS_X () "sedan" "sədˈɑ̃" 155
NPRS_X () "segers" "səʒˈe" 165
NPRS_X () "segré" "səɡʁˈe" 156
NPRS_X () "seguin" "səɡˈɛ̃" 138
NPRS_X () "seine" "sˈɛn" 130
NPRS_X () "senegal" "sənəɡˈal" 135 :LOAN it
NPRS_X () "senlis" "sɑ̃lˈi" 137
NPRS_X () "sens" "sˈɑ̃s" 160
NPRS_X () "septèmes-les-vallons" "sɛptˈɛm#lˈɛ#valˈɔ̃" 170
NPRS_X () "seraing" "səʁˈɛ̃" 145
NPRS_X () "serbie" "sɛʁbˈi" 120
NPRS_X () "serge" "sˈɛʁʒ" 140
NPRS_X () "sergio" "sɛʁʒjˈo" 118 :LOAN it
NPRS_X () "sergius" "sɛʁʒjˈy" 161
NPRS_X () "servais" "sɛʁvˈɛ" 167
NPRS_X () "servette" "sɛʁvˈɛt" 150
NPRS_X () "servion" "sɛʁvjˈɔ̃" 157
NPRS_X () "sevran" "səvʁˈɑ̃" 141
NPRS_X () "sevrin" "səvʁˈɛ̃" 173
NPRS_X () "seychelles" "sɛikˈɛl" 137
NPRS_X () "seymour" "seimˈuʁ" 132
NPRS_X () "seyne" "sɛˈin" 139
NPRS_X () "seynod" "sɛiˈo" 164
NPRS_X () "seyssinet-pariset" "seisinˈɛ#paʁizˈɛ" 167
NPRS_X () "seyssins" "seisˈɛ̃" 168
NPRS_X () "sfax" "sfˈaks" 144
NPRS_X () "shakira" "ʃakiʁˈa" 138
NPRS_X () "shan" "ʃˈɑ̃" 141
NPRS_X () "shana" "sanˈa" 148
NPRS_X () "shandong" "ʃɑ̃dˈɔ̃" 152
NPRS_X () "shane" "sˈan" 127 :LOAN en
NPRS_X () "shang" "ʃˈɑ̃" 149
NPRS_X () "shanghai" "ʃɑ̃ɡˈɛ" 144
NPRS_X () "shannon" "ʃanˈɔ̃" 127 :LOAN en
NPRS_X () "shaolin" "ʃaolˈɛ̃" 145
NPRS_X () "shaun" "ʃˈo" 133 :LOAN en
NPRS_X () "sheffield" "ʃefjˈɛl" 137 :LOAN en
NPRS_X () "shelby" "sɛlbˈi" 134 :LOAN en
NPRS_X () "sheldon" "sɛldˈɔ̃" 137
NPRS_X () "shelly" "sɛlˈi" 138 :LOAN en
NPRS_X () "shenzhen" "sɑ̃zˈɛ̃" 141
NPRS_X () "shepard" "ʃəpˈaʁ" 136 :LOAN en
NPRS_X () "sheppard" "ʃɛpˈaʁ" 139 :LOAN en
NPRS_X () "sheraton" "ʃəʁatˈɔ̃" 150
NPRS_X () "sherbrooke" "sɛʁbʁoˈɔk" 122
NPRS_X () "sheridan" "səʁidˈɑ̃" 138
NPRS_X () "sherlock" "sɛʁlˈɔk" 121 :LOAN en
NPRS_X () "sherman" "sɛʁmˈɑ̃" 128 :LOAN en
NPRS_X () "shimon" "ʃimˈɔ̃" 142
NPRS_X () "shirley" "ʃiʁlˈi" 131
NPRS_X () "shiro" "ʃiʁˈo" 149
NPRS_X () "shui" "ʃɥˈi" 140
NPRS_X () "sibille" "sibˈij" 159
NPRS_X () "sibérie" "sibeʁˈi" 126
NPRS_X () "sichuan" "sikɥˈɑ̃" 144
NPRS_X () "sicile" "sisˈil" 120
NPRS_X () "sid" "sˈi" 130
NPRS_X () "sidney" "sidnˈi" 127
NPRS_X () "siegfried" "sjɛɡfʁˈi" 133 :LOAN de
NPRS_X () "sierre" "sjˈɛʁ" 150
NPRS_X () "sigmund" "siɡmˈy" 140 :LOAN de
NPRS_X () "sillery" "sijəʁˈi" 144
NPRS_X () "silverstone" "silvɛʁstˈɔn" 151
NPRS_X () "silvia" "silvjˈa" 134 :LOAN it
NPRS_X () "silvio" "silvjˈo" 130 :LOAN it
NPRS_X () "simard" "simˈaʁ" 137
NPRS_X () "simba" "sɛ̃bˈa" 143
NPRS_X () "simmons" "simˈɔ̃" 130 :LOAN en
NPRS_X () "simon" "simˈɔ̃" 131
NPRS_X () "simone" "simˈɔn" 119
NPRS_X () "simonis" "simonˈi" 156
NPRS_X () "simonne" "simˈɔn" 158
NPRS_X () "simons" "simˈɔ̃" 140
NPRS_X () "simplon" "sɛ̃plˈɔ̃" 149
NPRS_X () "sin-le-noble" "sˈɛ̃#lˈɛ#nˈɔbl" 165
NPRS_X () "sinaloa" "sinalwˈa" 152
NPRS_X () "singapour" "sɛ̃ɡapˈuʁ" 118
NPRS_X () "singh" "sˈɛ̃ɡ" 125 :LOAN en
NPRS_X () "siobhan" "sjobˈɑ̃" 155
NPRS_X () "sion" "sjˈɔ̃" 128
NPRS_X () "siri" "siʁˈi" 136
NPRS_X () "sirois" "siʁwˈa" 154
NPRS_X () "sisteron" "sistəʁˈɔ̃" 148
NPRS_X () "sitten" "sitˈɛ̃" 151
NPRS_X () "sive" "sˈiv" 148
NPRS_X () "six-fours-les-plages" "sˈiks#fˈuʁ#lˈɛ#plˈaʒ" 158
NPRS_X () "skopje" "skˈɔpʒ" 147
NPRS_X () "skye" "skˈi" 142
NPRS_X () "sloan" "sloˈɑ̃" 137 :LOAN en
NPRS_X () "sloane" "slwˈan" 140
NPRS_X () "slovaquie" "slovakˈi" 127
NPRS_X () "slovénie" "slovenˈi" 127
NPRS_X () "smets" "smˈɛ" 161
NPRS_X () "smirnoff" "smiʁnˈɔf" 159
NPRS_X () "snapchat" "snapʃˈa" 125 :LOAN en
NPRS_X () "snowden" "snodˈɛ̃" 126 :LOAN en
NPRS_X () "snyder" "snidˈe" 130 :LOAN en
NPRS_X () "sochaux" "soʃˈo" 131
NPRS_X () "sofia" "sofjˈa" 122
NPRS_X () "sofiane" "sofjˈan" 137
NPRS_X () "soissons" "swasˈɔ̃" 131
NPRS_X () "soisy-sous-montmorency" "swazˈi#sˈu#mɔ̃tmoʁɑ̃sˈi" 165
NPRS_X () "soisy-sur-seine" "swazˈi#sˈyʁ#sˈɛn" 173
NPRS_X () "solange" "solˈɑ̃ʒ" 141
NPRS_X () "soleure" "solˈœʁ" 147
NPRS_X () "soline" "solˈin" 160
NPRS_X () "solliès-pont" "soljˈɛ#pˈɔ̃" 168
NPRS_X () "solomon" "solomˈɔ̃" 133 :LOAN en
NPRS_X () "solène" "solˈɛn" 147
NPRS_X () "somain" "somˈɛ̃" 161
NPRS_X () "somalie" "somalˈi" 126
NPRS_X () "somerset" "somɛʁsˈɛ" 140 :LOAN en
NPRS_X () "sonia" "sonjˈa" 124
NPRS_X () "sonja" "sɔ̃ʒˈa" 139 :LOAN de
NPRS_X () "sony" "sonˈi" 116
NPRS_X () "sophia" "sofjˈa" 123
NPRS_X () "sophie" "sɔfˈi" 138
NPRS_X () "soraya" "sɔʁɛjˈa" 146
NPRS_X () "sorbiers" "sɔʁbjˈe" 173
NPRS_X () "sorbonne" "sɔʁbˈɔn" 150
NPRS_X () "sorgues" "sˈɔʁɡ" 156
NPRS_X () "sottens" "sotˈɛ̃" 157
NPRS_X () "sotteville-lès-rouen" "sɔtəvˈij#lˈɛ#ʁuˈɛ̃" 159
NPRS_X () "soucy" "susˈi" 148
NPRS_X () "soudan" "sudˈɑ̃" 119
NPRS_X () "sousse" "sˈus" 139
NPRS_X () "soweto" "sɔətˈo" 146
NPRS_X () "soyaux" "swajˈo" 153
NPRS_X () "spacex" "spasˈø" 130 :LOAN en
NPRS_X () "spartacus" "spaʁtakˈys" 140
NPRS_X () "spielberg" "spjɛlbˈɛʁɡ" 129 :LOAN en
NPRS_X () "spotify" "spotifˈi" 121 :LOAN en
NPRS_X () "springfield" "spʁɛ̃ɡfjˈɛl" 132 :LOAN en
NPRS_X () "springsteen" "spʁɛ̃ɡstˈɛ̃" 139 :LOAN en
NPRS_X () "sri" "sʁˈi" 123 :LOAN en
NPRS_X () "st-légier-la chiésaz" "s#leʒjˈe#lˈa ʃjezˈaz" 157
NPRS_X () "stacey" "stasˈi" 140 :LOAN en
NPRS_X () "stafford" "stafˈɔʁ" 138 :LOAN en
NPRS_X () "stains" "stˈɛ̃" 159
NPRS_X () "staline" "stalˈin" 123
NPRS_X () "stalingrad" "stalɛ̃ɡʁˈa" 138
NPRS_X () "stamford" "staɑ̃fˈɔʁ" 139 :LOAN en
NPRS_X () "stanford" "stɑ̃fˈɔʁ" 125 :LOAN en
NPRS_X () "stanislas" "stanizlˈa" 127
NPRS_X () "stanton" "stɑ̃tˈɔ̃" 134 :LOAN en
NPRS_X () "staquet" "stakˈɛ" 173
NPRS_X () "starbucks" "staʁbˈykk" 126 :LOAN en
NPRS_X () "stas" "stˈa" 173
NPRS_X () "stassin" "stasˈɛ̃" 173
NPRS_X () "steele" "stˈɛl" 135 :LOAN en
NPRS_X () "stef" "stˈɛf" 143
NPRS_X () "steiner" "stenˈe" 131 :LOAN de
NPRS_X () "steph" "stˈɛf" 138
NPRS_X () "stephan" "stɛfˈɑ̃" 131 :LOAN de
NPRS_X () "stephane" "stɛfˈan" 142
NPRS_X () "stephanie" "stɛfanˈi" 129 :LOAN en
NPRS_X () "stephens" "stɛfˈɑ̃" 135 :LOAN en
NPRS_X () "steve" "stˈɛv" 108
NPRS_X () "stevie" "stəvˈi" 131 :LOAN en
NPRS_X () "stewart" "stˈaʁ" 120 :LOAN en
NPRS_X () "stig" "stˈiŋ" 151
NPRS_X () "stiring-wendel" "stiʁˈiŋ#ɑ̃dˈɛl" 168
NPRS_X () "stockholm" "stɔkkˈɔlm" 123
NPRS_X () "strasbourg" "stʁasbˈuʁ" 105
NPRS_X () "streep" "stʁˈɛp" 140 :LOAN en
NPRS_X () "stu" "stˈy" 135
NPRS_X () "stéphan" "stefˈɑ̃" 142
NPRS_X () "stéphane" "stefˈan" 110
NPRS_X () "stéphanie" "stefanˈi" 122
NPRS_X () "suchard" "syʃˈaʁ" 150
NPRS_X () "sucy-en-brie" "sysˈi#ˈɑ̃#bʁˈi" 161
NPRS_X () "suisse" "sɥˈis" 129
NPRS_X () "sullivan" "sylivˈɑ̃" 125 :LOAN en
NPRS_X () "sumatra" "symatʁˈa" 140
NPRS_X () "sunderland" "sydɛʁlˈɑ̃" 133 :LOAN en
NPRS_X () "suresnes" "syʁˈɛsn" 141
NPRS_X () "suriname" "syʁinˈam" 153
NPRS_X () "surpierre" "syʁpjˈɛʁ" 157
NPRS_X () "susan" "syzˈɑ̃" 118 :LOAN en
NPRS_X () "susannah" "syzanˈa" 153
NPRS_X () "susie" "syzˈi" 144
NPRS_X () "sussex" "sysˈø" 139 :LOAN en
NPRS_X () "sutherland" "sytɛʁlˈɑ̃" 138 :LOAN en
NPRS_X () "sutton" "sytˈɔ̃" 128 :LOAN en
NPRS_X () "suzanne" "syzˈan" 120
NPRS_X () "suze" "sˈyz" 145
NPRS_X () "suzie" "syzˈi" 144
NPRS_X () "suzuki" "syzykˈi" 131
NPRS_X () "suzy" "syzˈi" 140
NPRS_X () "suède" "sɥˈɛd" 173
NPRS_X () "swansea" "sɑ̃sˈa" 135 :LOAN en
NPRS_X () "swaziland" "sazilˈɑ̃" 147
NPRS_X () "sweeney" "sənɛˈi" 139 :LOAN en
NPRS_X () "swiss" "sˈis" 130 :LOAN en
NPRS_X () "sy" "sˈi" 126
NPRS_X () "sybil" "sibˈil" 150
NPRS_X () "syd" "sˈi" 146
NPRS_X () "sydney" "sidnˈi" 114 :LOAN en
NPRS_X () "sykes" "sˈik" 140 :LOAN en
NPRS_X () "sylvain" "silvˈɛ̃" 148
NPRS_X () "sylvia" "silvjˈa" 127
NPRS_X () "sylviane" "silvjˈan" 148
NPRS_X () "sylvianne" "silvjˈan" 173
NPRS_X () "sylvie" "silvˈi" 148
NPRS_X () "syracuse" "siʁakˈyz" 132 :LOAN en
NPRS_X () "syrie" "siʁˈi" 102
NPRS_X () "sâles" "sˈal" 157
NPRS_X () "sète" "sˈɛt" 132
NPRS_X () "sèvres" "sˈɛvʁ" 158
NPRS_X () "sébastien" "sebastjˈɛ̃" 111
NPRS_X () "séguin" "seɡˈɛ̃" 138
NPRS_X () "ségur" "seɡˈœʁ" 142
NPRS_X () "sélestat" "selɛstˈa" 142
NPRS_X () "séné" "senˈe" 172
NPRS_X () "sénégal" "seneɡˈal" 111
NPRS_X () "séoul" "seˈul" 124
NPRS_X () "sérgio" "seʁʒjˈo" 151
NPRS_X () "séverin" "sevəʁˈɛ̃" 145
NPRS_X () "séverine" "sevəʁˈin" 138
NPRS_X () "séville" "sevˈij" 121
NPRS_X () "tadjikistan" "tadʒikistˈɑ̃" 142
NPRS_X () "taipei" "tɛpˈi" 141
NPRS_X () "taiwan" "tajˈɑ̃" 131
NPRS_X () "takashi" "takazˈi" 143
NPRS_X () "talange" "talˈɑ̃ʒ" 167
NPRS_X () "talant" "talˈɑ̃" 160
NPRS_X () "talence" "talˈɑ̃s" 144
NPRS_X () "talia" "taljˈa" 147
NPRS_X () "tallinn" "talˈin" 149
NPRS_X () "tamara" "tamaʁˈa" 135
NPRS_X () "tamise" "tamˈiz" 150
NPRS_X () "tampa" "tɑ̃pˈa" 127 :LOAN en
NPRS_X () "tanay" "tanˈi" 157
NPRS_X () "tanguay" "tɑ̃ɡˈi" 149
NPRS_X () "tanguy" "tɑ̃ɡˈi" 135
NPRS_X () "tania" "tanjˈa" 136
NPRS_X () "tanya" "tanjˈa" 136 :LOAN en
NPRS_X () "tanzanie" "tɑ̃zanˈi" 130
NPRS_X () "tarare" "taʁˈaʁ" 170
NPRS_X () "tarascon" "taʁaskˈɔ̃" 143
NPRS_X () "tarbes" "tˈaʁb" 131
NPRS_X () "tardif" "taʁdˈif" 166
NPRS_X () "tardis" "taʁdˈi" 141
NPRS_X () "tarek" "taʁˈɛk" 141
NPRS_X () "tariq" "taʁˈik" 135
NPRS_X () "tarnos" "taʁnˈo" 157
NPRS_X () "taser" "tazˈe" 137
NPRS_X () "tassin-la-demi-lune" "tasˈɛ̃#lˈa#dəmˈi#lˈyn" 165
NPRS_X () "tatiana" "tasjanˈa" 131
NPRS_X () "tatum" "tatˈɔm" 142
NPRS_X () "tavannes" "tavˈan" 151
NPRS_X () "taverny" "tavɛʁnˈi" 155
NPRS_X () "tay" "tˈi" 145
NPRS_X () "taylor" "tailˈɔʁ" 109 :LOAN en
NPRS_X () "taïwan" "tajˈɑ̃" 128
NPRS_X () "tchad" "tʃˈa" 122
NPRS_X () "teague" "tˈaɡ" 153
NPRS_X () "techer" "təʃˈe" 173
NPRS_X () "teixeira" "tɛksiʁˈa" 148
NPRS_X () "tenerife" "tənəʁˈif" 147
NPRS_X () "tennessee" "tənˈɛs" 128 :LOAN en
NPRS_X () "tenzin" "tɑ̃zˈɛ̃" 155
NPRS_X () "tera" "təʁˈa" 149
NPRS_X () "terence" "tɛʁˈɑ̃s" 139 :LOAN en
NPRS_X () "teresa" "tɛʁəsˈa" 124 :LOAN it
NPRS_X () "tergnier" "tɛʁɲjˈe" 159
NPRS_X () "teri" "təʁˈi" 150
NPRS_X () "terrebonne" "tɛʁəbˈɔn" 139
NPRS_X () "tesla" "tɛslˈa" 148
NPRS_X () "tessier" "tɛsjˈe" 137
NPRS_X () "tessin" "tɛsˈɛ̃" 143
NPRS_X () "texas" "tɛɡzˈa" 113
NPRS_X () "texier" "tɛksjˈe" 148
NPRS_X () "thaddeus" "taddˈø" 154
NPRS_X () "thailande" "tajˈɑ̃d" 140
NPRS_X () "thales" "tˈal" 136
NPRS_X () "thann" "tˈan" 149
NPRS_X () "thaon-les-vosges" "taˈɔ̃#lˈɛ#vˈozʒ" 173
NPRS_X () "thaïlande" "tailˈɑ̃d" 115
NPRS_X () "thelma" "tɛlmˈa" 143
NPRS_X () "theo" "tˈo" 125 :LOAN de
NPRS_X () "theodore" "todˈɔʁ" 135 :LOAN en
NPRS_X () "theresa" "tɛʁəsˈa" 130 :LOAN en
NPRS_X () "theron" "təʁˈɔ̃" 149
NPRS_X () "therrien" "tɛʁjˈɛ̃" 144
NPRS_X () "theys" "tɛˈi" 173
NPRS_X () "thi" "tˈi" 146
NPRS_X () "thiago" "tjaɡˈo" 129
NPRS_X () "thiais" "tjˈɛ" 151
NPRS_X () "thibaud" "tibˈo" 142
NPRS_X () "thibault" "tibˈol" 124
NPRS_X () "thibaut" "tibˈo" 128
NPRS_X () "thibodeau" "tibodˈo" 153
NPRS_X () "thierry" "tjɛʁˈi" 108
NPRS_X () "thiers" "tjˈe" 128
NPRS_X () "thionville" "tjɔ̃vˈij" 134
NPRS_X () "thirion" "tiʁjˈɔ̃" 155
NPRS_X () "thiry" "tiʁˈi" 153
NPRS_X () "thom" "tˈɔm" 142
NPRS_X () "thompson" "tɔ̃pzˈɔ̃" 119 :LOAN en
NPRS_X () "thomson" "tomzˈɔ̃" 125 :LOAN en
NPRS_X () "thonon" "tonˈɔ̃" 137
NPRS_X () "thonon-les-bains" "tonˈɔ̃#lˈɛ#bˈɛ̃" 159
NPRS_X () "thor" "tˈɔʁ" 129
NPRS_X () "thorens" "tˈɔʁ" 148
NPRS_X () "thorigny-sur-marne" "toʁiɲˈi#sˈyʁ#mˈaʁn" 170
NPRS_X () "thornton" "tɔʁɑ̃tˈɔ̃" 132 :LOAN en
NPRS_X () "thorpe" "tˈɔʁp" 139 :LOAN en
NPRS_X () "thouars" "tuˈaʁ" 144
NPRS_X () "thouaré-sur-loire" "twaʁˈe#sˈyʁ#lwˈaʁ" 174
NPRS_X () "thoune" "tˈun" 150
NPRS_X () "thu" "tˈy" 146
NPRS_X () "thuir" "tɥˈiʁ" 157
NPRS_X () "thurgovie" "tyʁɡovˈi" 150
NPRS_X () "thys" "tˈi" 173
NPRS_X () "théa" "teˈa" 156
NPRS_X () "théo" "teˈo" 156
NPRS_X () "théodore" "teodˈɔʁ" 126
NPRS_X () "théophile" "teofˈil" 132
NPRS_X () "théraulaz" "teʁolˈaz" 173
NPRS_X () "thériault" "teʁjˈol" 146
NPRS_X () "thérèse" "teʁˈɛz" 120
NPRS_X () "thônex" "tonˈø" 154
NPRS_X () "tia" "sjˈa" 143
NPRS_X () "tiago" "tjaɡˈo" 147
NPRS_X () "tianjin" "tjɑ̃ʒˈɛ̃" 150
NPRS_X () "tibre" "tˈibʁ" 145
NPRS_X () "tierney" "tjɛʁnˈi" 153
NPRS_X () "tierra" "tjɛʁˈa" 151
NPRS_X () "tignes" "tˈiɲ" 144
NPRS_X () "tijuana" "tiʒɥanˈa" 148
NPRS_X () "til" "tˈil" 131 :LOAN de
NPRS_X () "tim" "tˈim" 133
NPRS_X () "timmermans" "timɛʁmˈɑ̃" 154
NPRS_X () "timor" "timˈɔʁ" 160
NPRS_X () "timothy" "timɔtˈi" 149
NPRS_X () "timothée" "timotˈe" 137
NPRS_X () "timéo" "timeˈo" 166
NPRS_X () "tina" "tinˈa" 123 :LOAN de
NPRS_X () "tinguely" "tɛ̃ɡəlˈi" 150
NPRS_X () "tinqueux" "tɛ̃kˈø" 161
NPRS_X () "tintin" "tɛ̃tˈɛ̃" 150
NPRS_X () "tissot" "tisˈo" 139
NPRS_X () "titus" "titˈy" 133
NPRS_X () "tlemcen" "tlɑ̃sˈɛ̃" 137
NPRS_X () "tobago" "tobaɡˈo" 141
NPRS_X () "tobias" "tobjˈa" 131 :LOAN de
NPRS_X () "tobin" "tobˈɛ̃" 144
NPRS_X () "tocqueville" "tɔkkəvˈij" 139
NPRS_X () "todd" "tˈɔd" 119 :LOAN en
NPRS_X () "togo" "toɡˈo" 123
NPRS_X () "tokelau" "tokəlˈo" 162
NPRS_X () "tokio" "tokjˈo" 141 :LOAN de
NPRS_X () "tokyo" "tokjˈo" 111
NPRS_X () "toledo" "tolədˈo" 139 :LOAN en
NPRS_X () "tolkien" "tɔlkjˈɛ̃" 135 :LOAN en
NPRS_X () "tom" "tˈɔm" 126
NPRS_X () "tomblaine" "tɔ̃blˈɛn" 162
NPRS_X () "tonga" "tɔ̃ɡˈa" 166
NPRS_X () "tonio" "tonjˈo" 148
NPRS_X () "tonkin" "tɔ̃kˈɛ̃" 138
NPRS_X () "tonnay-charente" "tonˈi#ʃaʁˈɑ̃t" 174
NPRS_X () "tonneins" "tonˈɛ̃" 158
NPRS_X () "tony" "tonˈi" 130
NPRS_X () "torcy" "tɔʁsˈi" 139
NPRS_X () "torres" "tˈɔʁ" 149
NPRS_X () "toscane" "toskˈan" 150
NPRS_X () "tottenham" "totɛ̃ˈam" 124 :LOAN en
NPRS_X () "toubeau" "tubˈo" 173
NPRS_X () "toul" "tˈul" 136
NPRS_X () "toulon" "tulˈɔ̃" 113
NPRS_X () "toulouse" "tulˈuz" 101
NPRS_X () "tourcoing" "tuʁkwˈɛ̃" 131
NPRS_X () "tourlaville" "tuʁlavˈij" 164
NPRS_X () "tournan-en-brie" "tuʁnˈɑ̃#ˈɑ̃#bʁˈi" 172
NPRS_X () "tournay" "tuʁnˈi" 152
NPRS_X () "tournefeuille" "tuʁnəfˈœj" 156
NPRS_X () "tournon" "tuʁnˈɔ̃" 142
NPRS_X () "tournon-sur-rhône" "tuʁnˈɔ̃#sˈyʁ#ʁˈon" 170
NPRS_X () "tours" "tˈuʁ" 131
NPRS_X () "toussaint" "tusˈɛ̃" 154
NPRS_X () "townsend" "tɔ̃sˈɑ̃" 140 :LOAN en
NPRS_X () "toyota" "twajotˈa" 146
NPRS_X () "trafford" "tʁafˈɔʁ" 140 :LOAN en
NPRS_X () "trajan" "tʁaʒˈɑ̃" 141
NPRS_X () "tramelan" "tʁaməlˈɑ̃" 156
NPRS_X () "transvaal" "tʁɑ̃svaˈal" 148
NPRS_X () "traore" "tʁaˈɔʁ" 158
NPRS_X () "trappes" "tʁˈap" 160
NPRS_X () "travers" "tʁavˈɛʁ" 132
NPRS_X () "treboux" "tʁəbuˈø" 173
NPRS_X () "tremblay" "tʁɑ̃blˈi" 124
NPRS_X () "tremblay-en-france" "tʁɑ̃blˈi#ˈɑ̃#fʁˈɑ̃s" 158
NPRS_X () "trent" "tʁˈɑ̃" 131 :LOAN en
NPRS_X () "trets" "tʁˈɛ" 171
NPRS_X () "trevor" "tʁəvˈɔʁ" 125 :LOAN en
NPRS_X () "treyvaux" "tʁeivˈo" 157
NPRS_X () "triel-sur-seine" "tʁijˈɛl#sˈyʁ#sˈɛn" 168
NPRS_X () "trignac" "tʁiɲˈak" 166
NPRS_X () "trinidad" "tʁinidˈa" 137 :LOAN en
NPRS_X () "trish" "tʁˈiz" 149
NPRS_X () "tristan" "tʁistˈɑ̃" 123
NPRS_X () "troinex" "tʁwanˈø" 157
NPRS_X () "trois-rivières" "tʁwˈa#ʁivjˈɛʁ" 144
NPRS_X () "troistorrents" "tʁwastoʁˈɑ̃" 156
NPRS_X () "trondheim" "tʁɔ̃dˈɛm" 151
NPRS_X () "trottier" "tʁotjˈe" 155
NPRS_X () "trouville" "tʁuvˈij" 145
NPRS_X () "troyes" "tʁoˈi" 121
NPRS_X () "trudy" "tʁydˈi" 153
NPRS_X () "truffaut" "tʁyfˈo" 136
NPRS_X () "truman" "tʁymˈɑ̃" 136
NPRS_X () "trélazé" "tʁelazˈe" 161
NPRS_X () "trélex" "tʁelˈɛks" 157
NPRS_X () "trépanier" "tʁepanjˈe" 157
NPRS_X () "tucson" "tykˈɔ̃" 138 :LOAN en
NPRS_X () "tulle" "tˈyl" 161
NPRS_X () "tullins" "tylˈɛ̃" 162
NPRS_X () "tully" "tylˈi" 149
NPRS_X () "tunis" "tynˈi" 120
NPRS_X () "tunisie" "tynizˈi" 107
NPRS_X () "tupperware" "typəʁˈaʁ" 142
NPRS_X () "turcotte" "tyʁkˈɔt" 141
NPRS_X () "turenne" "tyʁˈɛn" 138
NPRS_X () "turgeon" "tyʁʒˈɔ̃" 150
NPRS_X () "turin" "tyʁˈɛ̃" 120
NPRS_X () "turk" "tˈyʁk" 141
NPRS_X () "turkménistan" "tyʁkmenistˈɑ̃" 146
NPRS_X () "turpin" "tyʁpˈɛ̃" 138
NPRS_X () "turquie" "tyʁkˈi" 104
NPRS_X () "tuvalu" "tyvalˈy" 155
NPRS_X () "twa" "tˈa" 146
NPRS_X () "ty" "tˈi" 131
NPRS_X () "tyler" "tilˈe" 116 :LOAN en
NPRS_X () "tyr" "tˈiʁ" 139
NPRS_X () "tyrell" "tiʁˈɛl" 149
NPRS_X () "tyrol" "tiʁˈɔl" 138
NPRS_X () "tyson" "tizˈɔ̃" 134
NPRS_X () "téhéran" "teeʁˈɑ̃" 125
NPRS_X () "téo" "teˈo" 155
NPRS_X () "téteghem" "tetəɡˈɛm" 173
NPRS_X () "uckange" "ykkˈɑ̃ʒ" 165
NPRS_X () "uefa" "ɥəfˈa" 122
NPRS_X () "ugine" "yʒˈin" 157
NPRS_X () "ugo" "yɡˈo" 138 :LOAN it
NPRS_X () "ukraine" "ykʁˈɛn" 111
NPRS_X () "uldry" "yldʁˈi" 173
NPRS_X () "ulm" "ˈylm" 129 :LOAN de
NPRS_X () "ulrich" "ylʁˈiʃ" 130 :LOAN de
NPRS_X () "uma" "ymˈa" 141
NPRS_X () "umberto" "ybɛʁtˈo" 139 :LOAN it
NPRS_X () "unesco" "ynɛskˈo" 148
NPRS_X () "unieux" "ynjˈø" 167
NPRS_X () "uppsala" "ypsalˈa" 153
NPRS_X () "uranus" "yʁanˈys" 140
NPRS_X () "urbain" "yʁbˈɛ̃" 152
NPRS_X () "urrugne" "yʁˈyɲ" 165
NPRS_X () "ursula" "yʁsylˈa" 135 :LOAN de
NPRS_X () "uruguay" "yʁyɡˈi" 152
NPRS_X () "ussel" "ysˈɛl" 154
NPRS_X () "utah" "ytˈa" 127 :LOAN en
NPRS_X () "uzès" "yzˈɛ" 140
NPRS_X () "vachon" "vaʃˈɔ̃" 142
NPRS_X () "vaillancourt" "vajɑ̃kˈuʁ" 146
NPRS_X () "vaillant" "vajˈɑ̃" 157
NPRS_X () "vaires-sur-marne" "vˈɛʁ#sˈyʁ#mˈaʁn" 168
NPRS_X () "val-de-reuil" "vˈal#dˈɛ#ʁˈœj" 167
NPRS_X () "valais" "valˈɛ" 150
NPRS_X () "valbonne" "valbˈɔn" 147
NPRS_X () "valence" "valˈɑ̃s" 151
NPRS_X () "valencia" "valɑ̃sjˈa" 132 :LOAN en
NPRS_X () "valenciennes" "valɑ̃sjˈɛn" 122
NPRS_X () "valentigney" "valɑ̃tiɲˈi" 166
NPRS_X () "valentin" "valɑ̃tˈɛ̃" 145
NPRS_X () "valentina" "valɑ̃tinˈa" 136 :LOAN it
NPRS_X () "valentine" "valɑ̃tˈin" 150
NPRS_X () "valentino" "valɑ̃tinˈo" 135 :LOAN it
NPRS_X () "valenton" "valɑ̃tˈɔ̃" 157
NPRS_X () "valeria" "valəʁjˈa" 140 :LOAN it
NPRS_X () "valerie" "valəʁˈi" 132 :LOAN en
NPRS_X () "valerius" "valəʁijˈys" 154
NPRS_X () "valette" "valˈɛt" 135
NPRS_X () "valeyres-sous-montagny" "valˈiʁ#sˈu#mɔ̃taɲˈi" 157
NPRS_X () "valfin-lès-saint-claude" "valfˈɛ̃#lˈɛ#sˈɛ̃#klˈod" 168
NPRS_X () "valhalla" "valalˈa" 149
NPRS_X () "valladolid" "valadolˈi" 141
NPRS_X () "vallauris" "valoʁˈi" 146
NPRS_X () "vallet" "valˈɛ" 143
NPRS_X () "vallorbe" "valˈɔʁb" 156
NPRS_X () "vallée" "valˈe" 148
NPRS_X () "vallélian" "valeljˈɑ̃" 173
NPRS_X () "valmont" "valmˈɔ̃" 145
NPRS_X () "valmy" "valmˈi" 144
NPRS_X () "valognes" "valˈɔɲ" 149
NPRS_X () "valois" "valwˈa" 128
NPRS_X () "valréas" "valʁeˈa" 161
NPRS_X () "valère" "valˈɛʁ" 140
NPRS_X () "valérie" "valeʁˈi" 116
NPRS_X () "valéry" "valeʁˈi" 128
NPRS_X () "vance" "vˈɑ̃s" 134 :LOAN en
NPRS_X () "vandamme" "vɑ̃dˈam" 154
NPRS_X () "vandenberghe" "vɑ̃dɑ̃bˈɛʁɡ" 166
NPRS_X () "vanderheyden" "vɑ̃dəʁɛidˈɛ̃" 173
NPRS_X () "vanderlinden" "vɑ̃dɛʁlɛ̃dˈɛ̃" 172
NPRS_X () "vandevelde" "vɑ̃dəvˈɛld" 166
NPRS_X () "vandœuvre-lès-nancy" "vɑ̃dˈœvʁ#lˈɛ#nɑ̃sˈi" 159
NPRS_X () "vandœuvres" "vɑ̃dˈœvʁ" 156
NPRS_X () "vania" "vanjˈa" 151
NPRS_X () "vannes" "vˈan" 153
NPRS_X () "vanuatu" "vanɥatˈy" 148
NPRS_X () "vanves" "vˈɑ̃v" 144
NPRS_X () "varennes-vauzelles" "vaʁˈɛn#vozˈɛl" 170
NPRS_X () "varsovie" "vaʁsovˈi" 122
NPRS_X () "vasco" "vaskˈo" 139 :LOAN it
NPRS_X () "vasseur" "vasˈœʁ" 138
NPRS_X () "vauban" "vobˈɑ̃" 134
NPRS_X () "vaucluse" "voklˈyz" 126
NPRS_X () "vaucresson" "vokʁesˈɔ̃" 160
NPRS_X () "vaud" "vˈo" 150
NPRS_X () "vaughan" "voɡˈɑ̃" 141 :LOAN en
NPRS_X () "vaughn" "vˈoɲ" 138 :LOAN en
NPRS_X () "vaulx" "volˈø" 142
NPRS_X () "vaulx-en-velin" "volˈø#ˈɑ̃#vəlˈɛ̃" 157
NPRS_X () "vauréal" "voʁeˈal" 161
NPRS_X () "vauvert" "vovˈɛʁ" 170
NPRS_X () "vaux-le-pénil" "vˈo#lˈɛ#penˈil" 169
NPRS_X () "veauche" "vˈoʃ" 172
NPRS_X () "vedène" "vədˈɛn" 166
NPRS_X () "veilleux" "vɛjˈø" 153
NPRS_X () "velaux" "vəlˈo" 172
NPRS_X () "vence" "vˈɑ̃s" 138
NPRS_X () "vendée" "vɑ̃dˈe" 119
NPRS_X () "vendôme" "vɑ̃dˈom" 128
NPRS_X () "venelles" "vənˈɛl" 173
NPRS_X () "venezuela" "vənɛzəlˈa" 118
NPRS_X () "venice" "vənˈis" 140 :LOAN it
NPRS_X () "venise" "vənˈiz" 150
NPRS_X () "veracruz" "vɛʁakʁˈyz" 152
NPRS_X () "verbier" "vɛʁbjˈe" 150
NPRS_X () "verdier" "vɛʁdjˈe" 166
NPRS_X () "verdun" "vɛʁdˈy" 121
NPRS_X () "verduron" "vɛʁdyʁˈɔ̃" 172
NPRS_X () "verhaeghe" "vɛʁʰˈɛɡ" 162
NPRS_X () "vermeil" "vɛʁmˈɛj" 173
NPRS_X () "vermont" "vɛʁmˈɔ̃" 127 :LOAN en
NPRS_X () "vern-sur-seiche" "vɛʁˈɛ̃#sˈyʁ#sˈɛʃ" 172
NPRS_X () "vernayaz" "vɛʁnajˈaz" 157
NPRS_X () "vernet" "vɛʁnˈɛ" 138
NPRS_X () "verneuil" "vɛʁnˈœj" 137
NPRS_X () "verneuil-sur-avre" "vɛʁnˈœj#sˈyʁ#ˈavʁ" 174
NPRS_X () "verneuil-sur-seine" "vɛʁnˈœj#sˈyʁ#sˈɛn" 165
NPRS_X () "vernier" "vɛʁnjˈe" 151
NPRS_X () "vernon" "vɛʁnˈɔ̃" 131
NPRS_X () "vernouillet" "vɛʁnujˈɛ" 157
NPRS_X () "verrières-le-buisson" "vɛʁjˈɛʁ#lˈɛ#bɥisˈɔ̃" 165
NPRS_X () "versace" "vɛʁsˈas" 135 :LOAN it
NPRS_X () "versailles" "vɛʁsˈaj" 110
NPRS_X () "versoix" "vɛʁswˈa" 154
NPRS_X () "vert-saint-denis" "vˈɛʁ#sˈɛ̃#dənˈi" 172
NPRS_X () "vertou" "vɛʁtˈu" 156
NPRS_X () "verviers" "vɛʁvjˈe" 136
NPRS_X () "vesoul" "vesˈul" 141
NPRS_X () "vevey" "vəvˈi" 145
NPRS_X () "vex" "vˈø" 157
NPRS_X () "veyras" "veiʁˈa" 157
NPRS_X () "veyrier" "veiʁjˈe" 155
NPRS_X () "vic" "vˈik" 123
NPRS_X () "vicente" "visˈɑ̃t" 137
NPRS_X () "vichy" "viʃˈi" 150
NPRS_X () "vicky" "viskˈi" 136
NPRS_X () "vico" "vikˈo" 139 :LOAN it
NPRS_X () "vicques" "vˈisk" 157
NPRS_X () "victoire" "viktwˈaʁ" 146
NPRS_X () "victoria" "viktoʁjˈa" 135
NPRS_X () "vidal" "vidˈal" 156
NPRS_X () "vidauban" "vidobˈɑ̃" 156
NPRS_X () "vieille chapelle" "vjˈɛj ʃapˈɛl" 172
NPRS_X () "vienne" "vjˈɛn" 149
NPRS_X () "vierzon" "vjɛʁzˈɔ̃" 145
NPRS_X () "vietnam" "vjɛtnˈam" 116
NPRS_X () "vieux-condé" "vjˈø#kɔ̃dˈe" 170
NPRS_X () "vigneron" "viɲəʁˈɔ̃" 166
NPRS_X () "vigneux-sur-seine" "viɲˈø#sˈyʁ#sˈɛn" 161
NPRS_X () "viktor" "viktˈɔʁ" 121 :LOAN de
NPRS_X () "vila" "vilˈa" 143
NPRS_X () "vilain" "vilˈɛ̃" 157
NPRS_X () "villard" "vijˈaʁ" 141
NPRS_X () "villard-bonnot" "vijˈaʁ#bonˈo" 173
NPRS_X () "villars" "vijˈaʁ" 133
NPRS_X () "villars-sur-glâne" "vijˈaʁ#sˈyʁ#ɡlˈan" 155
NPRS_X () "villars-sur-ollon" "vijˈaʁ#sˈyʁ#olˈɔ̃" 156
NPRS_X () "villaz-saint-pierre" "vijˈaz#sˈɛ̃#pjˈɛʁ" 157
NPRS_X () "ville-d'avray" "vˈil#davʁˈi" 169
NPRS_X () "ville-la-grand" "vˈil#lˈa#ɡʁˈɑ̃" 174
NPRS_X () "ville-marie" "vˈil#maʁˈi" 147
NPRS_X () "villebon-sur-yvette" "vijəbˈɔ̃#sˈyʁ#ivˈɛt" 170
NPRS_X () "villecresnes" "vijəkʁˈɛsn" 161
NPRS_X () "villefontaine" "viləfɔ̃tˈɛn" 157
NPRS_X () "villefranche" "viləfʁˈɑ̃ʃ" 131
NPRS_X () "villefranche-de-rouergue" "viləfʁˈɑ̃ʃ#dˈɛ#ʁuˈɛʁɡ" 167
NPRS_X () "villefranche-sur-mer" "viləfʁˈɑ̃ʃ#sˈyʁ#mˈɛʁ" 174
NPRS_X () "villefranche-sur-saône" "viləfʁˈɑ̃ʃ#sˈyʁ#sˈon" 158
NPRS_X () "villejuif" "vijəʒɥˈif" 138
NPRS_X () "villemoisson-sur-orge" "vijəmwasˈɔ̃#sˈyʁ#ˈɔʁʒ" 174
NPRS_X () "villemomble" "vijəmˈɔ̃bl" 155
NPRS_X () "villenave-d'ornon" "vijənˈav#dɔʁnˈɔ̃" 159
NPRS_X () "villeneuve" "vijənˈœv" 118
NPRS_X () "villeneuve-d'ascq" "vijənˈœv#dˈask" 152
NPRS_X () "villeneuve-la-garenne" "vijənˈœv#lˈa#ɡaʁˈɛn" 162
NPRS_X () "villeneuve-le-roi" "vijənˈœv#lˈɛ#ʁwˈa" 165
NPRS_X () "villeneuve-loubet" "vijənˈœv#lubˈɛ" 167
NPRS_X () "villeneuve-lès-avignon" "vijənˈœv#lˈɛ#aviɲˈɔ̃" 167
NPRS_X () "villeneuve-lès-maguelone" "vijənˈœv#lˈɛ#maɡəlˈɔn" 172
NPRS_X () "villeneuve-saint-georges" "vijənˈœv#sˈɛ̃#ʒˈɔʁʒ" 159
NPRS_X () "villeneuve-sur-lot" "vijənˈœv#sˈyʁ#lˈo" 161
NPRS_X () "villeneuve-tolosane" "vijənˈœv#tolozˈan" 171
NPRS_X () "villeparisis" "viləpaʁizˈi" 155
NPRS_X () "villepinte" "vijəpˈɛ̃t" 142
NPRS_X () "villepreux" "vijəpʁˈø" 156
NPRS_X () "villeroy" "vijəʁoˈi" 141
NPRS_X () "villers" "vijˈe" 130
NPRS_X () "villers-cotterêts" "vijˈe#kɔtəʁˈɛ" 170
NPRS_X () "villers-lès-nancy" "vijˈe#lˈɛ#nɑ̃sˈi" 166
NPRS_X () "villerupt" "vijəʁˈyp" 166
NPRS_X () "villetaneuse" "vilətanˈøz" 153
NPRS_X () "villeurbanne" "vijœʁbˈan" 129
NPRS_X () "villiers" "viljˈe" 126
NPRS_X () "villiers-le-bel" "viljˈe#lˈɛ#bˈɛl" 160
NPRS_X () "villiers-sur-marne" "viljˈe#sˈyʁ#mˈaʁn" 159
NPRS_X () "vilnius" "vilnjˈy" 141
NPRS_X () "vincennes" "vɛ̃sˈɛn" 124
NPRS_X () "vincent" "vɛ̃sˈɑ̃" 131
NPRS_X () "vincenzo" "vɛ̃sɑ̃zˈo" 130 :LOAN it
NPRS_X () "vinciane" "vɛ̃sjˈan" 164
NPRS_X () "vinnie" "vinˈi" 151
NPRS_X () "violette" "vjolˈɛt" 153
NPRS_X () "vionnaz" "vjonˈaz" 157
NPRS_X () "vire" "vˈiʁ" 161
NPRS_X () "virgil" "viʁʒˈil" 138
NPRS_X () "virginia" "viʁʒinjˈa" 124 :LOAN en
NPRS_X () "virginie" "viʁʒinˈi" 148
NPRS_X () "viroflay" "viʁoflˈi" 157
NPRS_X () "viry-châtillon" "viʁˈi#ʃatijˈɔ̃" 159
NPRS_X () "vito" "vitˈo" 130 :LOAN it
NPRS_X () "vitrolles" "vitʁˈɔl" 143
NPRS_X () "vitry-le-françois" "vitʁˈi#lˈɛ#fʁɑ̃swˈa" 165
NPRS_X () "vitry-sur-seine" "vitʁˈi#sˈyʁ#sˈɛn" 149
NPRS_X () "vitré" "vitʁˈe" 165
NPRS_X () "vivaldi" "vivaldˈi" 137 :LOAN it
NPRS_X () "vivendi" "vivɑ̃dˈi" 135
NPRS_X () "viviane" "vivjˈan" 134
NPRS_X () "vizille" "vizˈij" 156
NPRS_X () "viège" "vjˈɛʒ" 150
NPRS_X () "vlad" "vlˈa" 140
NPRS_X () "vladimir" "vladimˈiʁ" 116
NPRS_X () "vladivostok" "vladivɔstˈɔk" 144
NPRS_X () "voiron" "vwaʁˈɔ̃" 150
NPRS_X () "voisin" "vwazˈɛ̃" 155
NPRS_X () "voisins-le-bretonneux" "vwazˈɛ̃#lˈɛ#bʁətonˈø" 167
NPRS_X () "volgograd" "vɔlɡoɡʁˈa" 149
NPRS_X () "volker" "vɔlkˈe" 140 :LOAN de
NPRS_X () "voltaire" "vɔltˈɛʁ" 149
NPRS_X () "vonlanthen" "vɔ̃lɑ̃tˈɛ̃" 173
NPRS_X () "voreppe" "voʁˈɛp" 161
NPRS_X () "vosges" "vˈoʒ" 120
NPRS_X () "vouvry" "vuvʁˈi" 156
NPRS_X () "vrancken" "vʁɑ̃skˈɛ̃" 172
NPRS_X () "vuadens" "vɥadˈɑ̃" 157
NPRS_X () "vuarrens" "vɥaʁˈɛ̃" 157
NPRS_X () "vuille" "vɥˈij" 173
NPRS_X () "vuisternens-devant-romont" "vɥistɛʁnˈɑ̃#dəvˈɑ̃#ʁomˈɔ̃" 157
NPRS_X () "vuitton" "vɥitˈɔ̃" 130
NPRS_X () "vélizy-villacoublay" "velizˈi#vilakublˈi" 163
NPRS_X () "vénissieux" "venisjˈø" 143
NPRS_X () "véronique" "veʁonˈik" 156
NPRS_X () "vétroz" "vetʁoˈe" 156
NPRS_X () "vézina" "vezinˈa" 151
NPRS_X () "wagner" "aɲˈe" 136
NPRS_X () "wakefield" "akəfjˈɛl" 136 :LOAN en
NPRS_X () "walid" "alˈid" 137
NPRS_X () "wallis" "alˈi" 134 :LOAN de
NPRS_X () "wallonie" "alonˈi" 122
NPRS_X () "walmart" "almˈaʁ" 133 :LOAN en
NPRS_X () "walsh" "ˈal" 128 :LOAN en
NPRS_X () "walters" "altˈɛʁ" 138 :LOAN en
NPRS_X () "walton" "altˈɔ̃" 140 :LOAN en
NPRS_X () "wambrechies" "ɑ̃bʁəʃˈi" 169
NPRS_X () "wang" "ˈɑ̃" 122 :LOAN en
NPRS_X () "warnier" "aʁnjˈe" 162
NPRS_X () "warwick" "aʁˈik" 135 :LOAN en
NPRS_X () "washington" "azɛ̃ɡtˈɔ̃" 99 :LOAN en
NPRS_X () "wasquehal" "askəʰˈal" 152
NPRS_X () "watford" "atfˈɔʁ" 140 :LOAN en
NPRS_X () "wathelet" "atəlˈɛ" 163
NPRS_X () "watkins" "atkˈɛ̃" 140 :LOAN en
NPRS_X () "wattiez" "atjˈe" 173
NPRS_X () "wattignies" "atiɲˈi" 160
NPRS_X () "wattrelos" "atʁəlˈo" 149
NPRS_X () "wauters" "otˈɛʁ" 152
NPRS_X () "wauthier" "otjˈe" 156
NPRS_X () "wavrin" "avʁˈɛ̃" 163
NPRS_X () "wayne" "ˈajn" 114 :LOAN en
NPRS_X () "waziers" "azjˈe" 165
NPRS_X () "webb" "ˈɛb" 131 :LOAN en
NPRS_X () "webster" "ɛpstˈe" 132 :LOAN en
NPRS_X () "wei" "ˈi" 131 :LOAN de
NPRS_X () "weimar" "ɛmˈaʁ" 134 :LOAN de
NPRS_X () "welles" "ˈɛl" 142
NPRS_X () "wembley" "ɑ̃blˈi" 139 :LOAN en
NPRS_X () "wendy" "ɑ̃dˈi" 129
NPRS_X () "wessex" "ɛsˈø" 148
NPRS_X () "westminster" "ɛstmɛ̃stˈe" 130 :LOAN en
NPRS_X () "weston" "ɛstˈɔ̃" 134 :LOAN en
NPRS_X () "whitman" "itmˈɑ̃" 138 :LOAN en
NPRS_X () "whitney" "itnˈi" 127 :LOAN en
NPRS_X () "wiggins" "iɡʒˈɛ̃" 139 :LOAN en
NPRS_X () "wikipédia" "ikipedjˈa" 121
NPRS_X () "wil" "ˈil" 139 :LOAN de
NPRS_X () "wilfred" "ˈilfʁ" 143
NPRS_X () "wilfrid" "ilfʁˈi" 138
NPRS_X () "wilfried" "ilfʁˈi" 134 :LOAN de
NPRS_X () "wilkins" "ilkˈɛ̃" 141 :LOAN en
NPRS_X () "wilkinson" "ilkɛ̃sˈɔ̃" 133 :LOAN en
NPRS_X () "willa" "ijˈa" 154
NPRS_X () "willard" "ijˈaʁ" 140 :LOAN en
NPRS_X () "willem" "ilˈɛm" 138
NPRS_X () "willems" "ilˈɛm" 149
NPRS_X () "williamson" "iljamzˈɔ̃" 137 :LOAN en
NPRS_X () "willie" "ilˈi" 127 :LOAN en
NPRS_X () "willis" "ilˈi" 129 :LOAN en
NPRS_X () "willy" "ilˈi" 146
NPRS_X () "wilmet" "ilmˈɛ" 169
NPRS_X () "wilmotte" "ilmˈɔt" 157
NPRS_X () "wilson" "ilzˈɔ̃" 111 :LOAN en
NPRS_X () "wim" "ˈim" 144
NPRS_X () "wimbledon" "ɛ̃blədˈɔ̃" 124 :LOAN en
NPRS_X () "wimereux" "iməʁˈø" 158
NPRS_X () "windsor" "ɛ̃dsˈɔʁ" 126 :LOAN en
NPRS_X () "wingles" "ˈɛ̃ɡl" 171
NPRS_X () "winnie" "inˈi" 134
NPRS_X () "winston" "ɛ̃stˈɔ̃" 128
NPRS_X () "wintzenheim" "ɛ̃tzənˈɛm" 170
NPRS_X () "wissembourg" "isɑ̃bˈuʁ" 150
NPRS_X () "woerth" "oˈɛʁt" 138
NPRS_X () "woippy" "wapˈi" 159
NPRS_X () "wolfsburg" "ɔlfbˈyʁ" 134 :LOAN de
NPRS_X () "woodstock" "ɔodstˈɔk" 141
NPRS_X () "woodward" "ɔodˈaʁ" 140 :LOAN en
NPRS_X () "wouters" "utˈɛʁ" 156
NPRS_X () "wuhan" "yˈɑ̃" 145
NPRS_X () "wyatt" "jˈat" 132 :LOAN en
NPRS_X () "wyoming" "jomˈiŋ" 136 :LOAN en
NPRS_X () "wéry" "eʁˈi" 173
NPRS_X () "xamax" "ɡzamˈaks" 150
NPRS_X () "xavier" "ɡzavjˈe" 140
NPRS_X () "xerox" "ksəʁˈɔks" 149
NPRS_X () "xian" "ksjˈɑ̃" 154
NPRS_X () "xinjiang" "ksɛ̃ʒjˈɑ̃" 138
NPRS_X () "yahya" "ʰjajˈa" 146
NPRS_X () "yale" "jˈal" 127 :LOAN en
NPRS_X () "yan" "jˈɑ̃" 131
NPRS_X () "yanis" "janˈi" 148
NPRS_X () "yann" "jˈan" 119
NPRS_X () "yannick" "janˈik" 124
NPRS_X () "yannis" "janˈi" 144
NPRS_X () "yao" "ʰjaˈo" 141
NPRS_X () "yaoundé" "jaudˈe" 131
NPRS_X () "yasmina" "ʰjasminˈa" 145
NPRS_X () "yasmine" "ʰjasmˈin" 143
NPRS_X () "yasser" "jasˈe" 143
NPRS_X () "yassin" "ʰjasˈɛ̃" 152
NPRS_X () "yassine" "jasˈin" 143
NPRS_X () "yates" "jˈat" 136 :LOAN en
NPRS_X () "yemen" "jəmˈɑ̃" 138
NPRS_X () "yerres" "jˈɛʁ" 148
NPRS_X () "yilmaz" "ʰjilmˈaz" 159
NPRS_X () "yoann" "joˈɑ̃" 134
NPRS_X () "yohan" "ʰjoˈɑ̃" 138
NPRS_X () "yoko" "jokˈo" 137
NPRS_X () "yokohama" "ʰjokoamˈa" 144
NPRS_X () "yolande" "jolˈɑ̃d" 142
NPRS_X () "yong" "jˈɔ̃" 138
NPRS_X () "yonne" "jˈɔn" 128
NPRS_X () "yoshi" "jozˈi" 143
NPRS_X () "yougoslavie" "ʰjuɡoslavˈi" 127
NPRS_X () "younes" "ʰjˈun" 147
NPRS_X () "youri" "ʰjuʁˈi" 137
NPRS_X () "youssef" "ʰjusˈɛf" 131
NPRS_X () "ypres" "ˈipʁ" 137
NPRS_X () "ysaline" "izalˈin" 173
NPRS_X () "yssingeaux" "isɛ̃ʒˈo" 160
NPRS_X () "yuki" "ʰjykˈi" 139
NPRS_X () "yukon" "ʰjykˈɔ̃" 137
NPRS_X () "yun" "jˈy" 139
NPRS_X () "yuri" "ʰjyʁˈi" 135
NPRS_X () "yusuf" "ʰjyzˈyf" 142
NPRS_X () "yutz" "ʰjytˈe" 160
NPRS_X () "yvan" "ivˈɑ̃" 128
NPRS_X () "yvelines" "ivəlˈin" 121
NPRS_X () "yverdon-les-bains" "ivɛʁdˈɔ̃#lˈɛ#bˈɛ̃" 151
NPRS_X () "yves" "ˈiv" 106
NPRS_X () "yvetot" "ivətˈo" 151
NPRS_X () "yvette" "ivˈɛt" 134
NPRS_X () "yvon" "ivˈɔ̃" 128
NPRS_X () "yvonand" "ivonˈɑ̃" 157
NPRS_X () "yvonne" "ivˈɔn" 132
NPRS_X () "yzeure" "izˈœʁ" 156
NPRS_X () "yémen" "jemˈɛ̃" 122
NPRS_X () "zacharie" "zaʃaʁˈi" 138
NPRS_X () "zagreb" "zaɡʁˈɛb" 137
NPRS_X () "zak" "zˈak" 144
NPRS_X () "zakaria" "zakaʁjˈa" 148
NPRS_X () "zambie" "zɑ̃bˈi" 132
NPRS_X () "zayn" "zˈaj" 146
NPRS_X () "zaïre" "zˈajʁ" 137
NPRS_X () "zelda" "zɛldˈa" 128
NPRS_X () "zeus" "zˈø" 127
NPRS_X () "zhang" "zˈɑ̃" 129 :LOAN en
NPRS_X () "zhejiang" "zəʒjˈɑ̃" 152
NPRS_X () "zhou" "zʰˈu" 140
NPRS_X () "zidane" "zidˈan" 128
NPRS_X () "ziegler" "ziɛɡlˈe" 141 :LOAN de
NPRS_X () "zimbabwe" "zɛ̃bˈab" 129
NPRS_X () "zimmerman" "zimɛʁmˈɑ̃" 139 :LOAN en
NPRS_X () "zinal" "zinˈal" 150
NPRS_X () "zlatan" "zlatˈɑ̃" 129
NPRS_X () "zoe" "zˈo" 129 :LOAN en
NPRS_X () "zola" "zolˈa" 126
NPRS_X () "zoug" "zˈuɡ" 150
NPRS_X () "zoé" "zoˈe" 126
NPRS_X () "zurich" "zyʁˈik" 121
NPRS_X () "zélie" "zelˈi" 155
NPRS_X () "échirolles" "eʃiʁˈɔl" 157
NPRS_X () "écosse" "ekˈɔs" 150
NPRS_X () "écouen" "ekuˈɛ̃" 165
NPRS_X () "écully" "ekylˈi" 164
NPRS_X () "édimbourg" "edɛ̃bˈuʁ" 137
NPRS_X () "édith" "edˈit" 132
NPRS_X () "édouard" "edwˈaʁ" 120
NPRS_X () "éguilles" "eɡˈij" 173
NPRS_X () "égypte" "eʒˈipt" 113
NPRS_X () "élancourt" "elɑ̃kˈuʁ" 159
NPRS_X () "élisabeth" "elizabˈɛt" 128
NPRS_X () "élise" "elˈiz" 168
NPRS_X () "élodie" "elodˈi" 139
NPRS_X () "élysée" "elizˈe" 150
NPRS_X () "éléonore" "eleonˈɔʁ" 144
NPRS_X () "émerainville" "emɛʁɛ̃vˈij" 174
NPRS_X () "émile" "emˈil" 123
NPRS_X () "émilie" "emilˈi" 128
NPRS_X () "émond" "emˈɔ̃" 173
NPRS_X () "épernay" "epɛʁnˈi" 151
NPRS_X () "épinal" "epinˈal" 142
NPRS_X () "épinay-sous-sénart" "epinˈi#sˈu#senˈaʁ" 168
NPRS_X () "épinay-sur-orge" "epinˈi#sˈyʁ#ˈɔʁʒ" 171
NPRS_X () "épinay-sur-seine" "epinˈi#sˈyʁ#sˈɛn" 155
NPRS_X () "équateur" "ekwatˈœʁ" 173
NPRS_X () "équeurdreville-hainneville" "ekœʁdʁəvˈij#ʰɛnəvˈij" 164
NPRS_X () "éragny" "eʁaɲˈi" 166
NPRS_X () "éric" "eʁˈik" 114
NPRS_X () "érythrée" "eʁitʁˈe" 146
NPRS_X () "étampes" "etˈɑ̃p" 162
NPRS_X () "étaples" "etˈapl" 164
NPRS_X () "états-unis" "etazynˈi" 150
NPRS_X () "éthiopie" "etjopˈi" 133
NPRS_X () "étienne" "etjˈɛn" 116
NPRS_X () "évelyne" "evəlˈin" 145
NPRS_X () "évian" "evjˈɑ̃" 148
NPRS_X () "évian-les-bains" "evjˈɑ̃#lˈɛ#bˈɛ̃" 172
NPRS_X () "évreux" "evʁˈø" 142
NPRS_X () "évron" "evʁˈɔ̃" 167
NPRS_X () "évry" "evʁˈi" 144
NPRS_X () "ézanville" "ezɑ̃vˈij" 171
