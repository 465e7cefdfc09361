# Readings of homographs that the next or the last word settles where syntax cannot.
# imported-homographs.lex has those that were found in labelled sentences.

NS_E (fixed,sg)  "lead"    "lˈɛd"       70  :BEFORE "[ -](?i:pipe|piping|paint|poison|pencil|acid|oxide|ore|mine|mining|shot|weight|sheet|roof|crystal|glass|solder|bullet|balloon|free|lined|based|level|content|exposure|batter[yi])"
NS_E (fixed,sg)  "lead"    "lˈɛd"       70  :AFTER "\b(?i:molten|white|(zinc|copper|tin|mercury|silver|iron) (and|or)|(made|heavy|tonnes|tons|lump) (of|as)) "
NS_E (fixed,sg|pl)  "bass"  "bˈæs"      95  :AFTER "\b(?i:sea|striped|largemouth|smallmouth|black|grilled|caught) "
NS_E (fixed,sg)  "bass"    "bˈæs"       95  :BEFORE " (?i:fishing|boat|fillet)"
NS_E (fixed,sg)  "bow"     "bˈəʊ"       90  :BEFORE "[ -](?i:tie|and arrow|string|window|legged)"
NS_E (fixed,sg)  "bow"     "bˈaʊ"       90  :AFTER "\b(?i:(take|takes|took|taking) a|port|starboard|deep|low|ship's) "
NS_E (fixed,sg)  "bow"     "bˈaʊ"       90  :BEFORE " (?i:wave|thruster|and stern|of the (ship|boat))"
NS_E (fixed,sg)  "row"     "ɹˈaʊ"       85  :AFTER "\b(?i:blazing|furious|bitter|diplomatic|political|family|(had|have|having) a) "
NS_E (fixed,sg)  "row"     "ɹˈaʊ"       85  :BEFORE " (?i:over|about|erupted|broke out)\b"
NS_E (fixed,sg)  "tear"    "tˈɛəɹ"      90  :AFTER "\b(?i:wear and|muscle|ligament|cartilage|tendon) "
NS_E (fixed,sg)  "tear"    "tˈɪəɹ"      90  :BEFORE " (?i:gas|duct|gland)"
AS_E (bare)      "minute"  "maɪnjˈuːt"  80  :BEFORE " (?i:amounts?|quantit|details?|particles?|traces?)"
AS_E (bare)      "live"    "lˈaɪv"      68  :BEFORE " (?i:music|album|show|broadcast|performance|concert|stream|coverage|wire|ammunition|recording|action)"
AS_E (bare)      "aged"    "ˈeɪdʒɪd"    95  :BEFORE " (?i:man|men|woman|women|mother|father|parents?|aunt)\b"
NS_E (fixed,sg)  "refuse"  "ɹˈɛfjuːs"   90  :BEFORE " (?i:collect|disposal|dump|bin|sack|management)"

# These blanks do not start word analysis, so that the entries above see their cues.
TRM_E (?)  " "  ""  0  :AFTER "\b(?i:lead|bass|bow|row|tear|minute|live|aged|refuse)( (and|of|of the|broke))?"
TRM_E (?)  " "  ""  0  :BEFORE "(?i:((a|and|or|of|as) )?(lead|bass|bow|row|tear))\b"
