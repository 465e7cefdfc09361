# Loans that the imported lexica lack. Their sounds serve where the source language is not loaded.
# By polysvox-inclusion-pairs/recipes/missing_loans.py, from model-labelled lists and the
# frequencies of wordfreq (CC BY-SA 4.0).
# Generated: change the recipe, not this file.

NS_G (sg_s|sg_0,pl_s|pl_0,?) "andante" "an.dˈantə" 143 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "avenue" "avenˈyː" 122 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "backend" "bˈakənt" 140 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "banking" "bˈɛŋkɪŋ" 123 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "benchmark" "bˈɛnçmˌark" 139 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "bistrot" "bˈɪstrˌoːt" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "boost" "bˈoːst" 136 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "brainstorming" "brˈeːnstˌoːmɪŋ" 145 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "briefing" "brˈiːfɪŋ" 139 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "brocante" "brokˈantə" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "brownie" "brˈaʊnjə" 148 :LOAN en
AS_G (?) "busy" "bˈuːzi" 145 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "béchamel" "beʃamˈeːl" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "carbonara" "karbonˈaːra" 148 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "chanson" "ʃɑ̃zˈɔ̃" 136 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "chansonnière" "ʃɑ̃zɔnjˈɛːrə" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "chargé" "ʃarʒˈeː" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "check-in" "tʃˈɛk.ʔˌɪn" 161 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "coiffeuse" "koɪfˈøːzə" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "coiffure" "kɪfˈuːrə" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "communiqué" "kɔmunikˈeː" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "confiserie" "kˈɔnfizˌeːriə" 158 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "consultant" "kɔnzʊltˈant" 134 :LOAN en
AS_G (?) "crazy" "krˈɛsi" 123 :LOAN en
AS_G (?) "creepy" "krˈiːpi" 138 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "crush" "krˈʊʃ" 140 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "dating" "dˈeːtɪŋ" 115 :LOAN en
AS_G (?) "dolce" "dˈɔlsə" 136 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "domaine" "domaˈiːnə" 147 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "drive-in" "drˈaɪf#ˈɪn" 161 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "décolleté" "dekɔletˈeː" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "déformation" "defɔrmatsjˈoːn" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "déjà-vu" "deʒa.vˈyː" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "démarche" "demˈarçə" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "eau" "ˈoː" 134 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "entrecôte" "ɛntrekˈoːtə" 161 :LOAN fr
AS_G (?) "fancy" "fˈɑ̃si" 134 :LOAN en
AS_G (?) "flambé" "flambˈeː" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "fortissimo" "fɔrtˈɪsimo" 153 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "frontend" "frˈɔntənt" 139 :LOAN en
AS_G (?) "funny" "fˈʊni" 130 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "game" "ɡˈaːmə" 105 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "gelateria" "ɡelatˈeːria" 161 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "gelato" "ɡəlˈaːto" 156 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "grand-prix" "ɡrˈɑ̃#prˈɪks" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "haute-couture" "hˈaʊtə#ku.tˈyːɐ̯" 161 :LOAN fr
AS_G (?) "indoor" "ˈɪndˌoːɐ̯" 132 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "issue" "ˈɪsuə" 137 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "italianità" "italjanˈiːta" 161 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "joint-venture" "dʒˈɔʏnt#vɛntˈuːrə" 161 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "jour-fixe" "ʒˈuːɐ̯#fˈɪksə" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "knowhow" "knˈoːhoː" 141 :LOAN en "know-how"
NS_G (sg_s|sg_0,pl_s|pl_0,?) "laissez-faire" "lˈaɪsɛts#fˈaɪrə" 161 :LOAN fr
AS_G (?) "lame" "lˈaːmə" 142 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "leadership" "lˈiːdɐshˌɪp" 133 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "lifting" "lˈɪftɪŋ" 151 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "liken" "lˈaɪkən" 138 :LOAN en "like"
NS_G (sg_s|sg_0,pl_s|pl_0,?) "line-up" "lˈiːnə#ˈap" 161 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "lineup" "linˈɔʏp" 146 :LOAN en "line-up"
NS_G (sg_s|sg_0,pl_s|pl_0,?) "linguine" "lɪŋɡuˈiːnə" 161 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "log-in" "lɔk.ʔˈɪn" 161 :LOAN en "login"
NS_G (sg_s|sg_0,pl_s|pl_0,?) "login" "lˈoːɡɪn" 130 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "logout" "lˈoːɡˌuː" 161 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "longdrink" "lˈɔŋdrˌɪŋk" 160 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "milkshake" "mˈɪlkshˌaːkə" 159 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "millésime" "mɪlezˈiːmə" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "mindset" "mˈɪntsət" 142 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "mood" "mˈoːt" 144 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "négligé" "nˌeːɡliʒˈeː" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "onboarding" "ˈɔnbˌoːɐ̯dɪŋ" 161 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "open-air" "ˈoːpən#ˈɛːɐ̯" 161 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "openair" "openˈɛːɐ̯" 150 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "otaku" "otˈaːku" 153 :LOAN en
AS_G (?) "outdoor" "ˈaʊtdoːɐ̯" 120 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "pancake" "paŋkˈaːkə" 151 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "pancetta" "pantsˈɛta" 161 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "panini" "panˈiːni" 138 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "panino" "panˈiːno" 161 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "parmigiano" "parmiɡjˈaːno" 161 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "payback" "pˈaɪbak" 137 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "pianissimo" "pianˈɪsimo" 153 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "pizzaiolo" "pˈɪtsajˌoːlo" 161 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "playoffs" "plajˈɔfs" 125 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "poulet" "pulˈeːt" 156 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "prequel" "prekvˈeːl" 145 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "prix" "prˈɪks" 121 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "prosciutto" "proskiˈʊto" 159 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "protégé" "proteʒˈeː" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "prêt-à-porter" "prˈeːt#ˈa#pˈɔrtɐ" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "ransomware" "ranzˈoːmvˌaːrə" 144 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "remix" "rˈeːmɪks" 124 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "rencontre" "rɑ̃sˈɔ̃trə" 156 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "ristretto" "rɪstrˈɛto" 161 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "rush" "rˈʊʃ" 128 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "résumé" "rezumˈeː" 158 :LOAN fr
AS_G (?) "sad" "zˈaːt" 131 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "saltimbocca" "zaltɪmbˈɔka" 161 :LOAN it
AS_G (?) "sauté" "zaʊtˈeː" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "scorer" "skˈoːrɐ" 145 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "set-up" "sˈɛt#ˈap" 161 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "setting" "zˈɛtɪŋ" 130 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "setup" "zˈeːtʊp" 133 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "shake" "ʃˈaːkə" 131 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "shaming" "ʃˈaːmɪŋ" 152 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "shareholder" "ʃarehˈɔldɐ" 146 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "shooter" "ʃˈoːtɐ" 126 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "shootout" "ʃˈoːtˌuːt" 153 :LOAN en "shoot-out"
NS_G (sg_s|sg_0,pl_s|pl_0,?) "sightseeing" "zˈaɪtzˌeːɪŋ" 141 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "skating" "skˈeːtɪŋ" 148 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "skill" "skˈɪl" 132 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "skills" "skˈɪls" 126 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "slot" "slˈoːt" 132 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "snowboarding" "snˈoːbˌoːɐ̯dɪŋ" 161 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "sponsoring" "ʃpɔnzˈoːrɪŋ" 128 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "stand-up" "ʃtˈant#ˈap" 161 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "standup" "ʃtˈantʔʊp" 159 :LOAN en "stand-up"
NS_G (sg_s|sg_0,pl_s|pl_0,?) "startup" "ʃtˈartʊp" 124 :LOAN en "start-up"
NS_G (sg_s|sg_0,pl_s|pl_0,?) "steampunk" "stˈiːmpˌʊŋk" 147 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "storytelling" "ʃtˈɔritˌɛlɪŋ" 139 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "streetwear" "strˈiːtveˌaːɐ̯" 155 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "sub" "zˈʊp" 117 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "tagliatelle" "tˈaːkljatˌɛlə" 156 :LOAN it
NS_G (sg_s|sg_0,pl_s|pl_0,?) "take-away" "tˈaːkə#avˈaɪ" 161 :LOAN en "takeaway"
NS_G (sg_s|sg_0,pl_s|pl_0,?) "takeaway" "takˈeːavaɪ" 161 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "task" "tˈask" 131 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "teamwork" "tˈiːmvˌɔrk" 139 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "teaser" "tˈiːzɐ" 131 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "topic" "tˈoːpɪk" 132 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "topping" "tˈɔpɪŋ" 153 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "trader" "trˈaːdɐ" 140 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "trading" "trˈaːdɪŋ" 126 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "trottoir" "trɔtu̯ˈaːɐ̯" 149 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "tuning" "tˈuːnɪŋ" 136 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "tutorial" "tutorjˈaːl" 130 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "vlog" "flˈoːk" 146 :LOAN en
AS_G (?) "weird" "vˈaɪɐ̯t" 134 :LOAN en
AS_G (?) "woke" "vˈoːkə" 146 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "éclair" "eklˈɛːɐ̯" 161 :LOAN fr
NS_G (sg_s|sg_0,pl_s|pl_0,?) "équipe" "ekvˈiːpə" 153 :LOAN fr
NS_G (sg_0,pl_s,f) "band" "bˈant" 99 :LOAN en
NS_G (sg_0,pl_s,f) "gang" "ɡˈaŋ" 127 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "hack" "hˈak" 131 :LOAN en
NS_G (sg_s|sg_0,pl_s|pl_0,?) "post" "pˈɔst" 111 :LOAN en
VS_G (weak,ge) "googel" "ɡˈuːɡəl" 124 :LOAN en "google"
VS_G (weak,ge) "googl" "ɡˈuːɡəl" 138 :LOAN en "google"
VS_G (weak,ge) "hack" "hˈak" 122 :LOAN en
VS_G (weak,ge) "mut" "mˈuːt" 150 :LOAN en "mute"
VS_G (weak,ge) "post" "pˈɔst" 111 :LOAN en
