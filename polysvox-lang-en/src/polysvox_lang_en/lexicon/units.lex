# Units and money, with the marks that tie them to a number.

# The blank of "5 km" does not end a word, so that a unit is read only after a number.
UNIT_GAP_E ()  " "  ""  0  :AFTER "[\d½¼¾]" :BEFORE "[%°‰€$£¢µμΩ]|(?!(of|to|in|and|or|the|was|is|for|on|by|it|he|as|[aI])\b(?!\.[Mm]))[A-Za-z]{1,4}(?![A-Za-z])"
UNIT_GAP_E ()  " "  ""  0  :AFTER "\d" :BEFORE "in[.,)]"
PER_E ()  "/"  "pˈɜːɹ " = "per "  20  :AFTER "[\w$£€]" :BEFORE "[a-zA-Z]"

# Shares and temperatures
UNIT_E (sg|pl)  "%"  = "percent "  15
UNIT_E (sg|pl)  "‰"  = "per mille "  40
UNIT_E (sg)  "°"  = "degree "  30
UNIT_E (pl)  "°"  = "degrees "  30
UNIT_E (sg)  "°C"  = "degree Celsius "  25
UNIT_E (pl)  "°C"  = "degrees Celsius "  25
UNIT_E (sg)  "° C"  = "degree Celsius "  25
UNIT_E (pl)  "° C"  = "degrees Celsius "  25
UNIT_E (sg)  "℃"  = "degree Celsius "  25
UNIT_E (pl)  "℃"  = "degrees Celsius "  25
UNIT_E (sg)  "°F"  = "degree Fahrenheit "  25
UNIT_E (pl)  "°F"  = "degrees Fahrenheit "  25
UNIT_E (sg)  "° F"  = "degree Fahrenheit "  25
UNIT_E (pl)  "° F"  = "degrees Fahrenheit "  25
UNIT_E (sg)  "℉"  = "degree Fahrenheit "  25
UNIT_E (pl)  "℉"  = "degrees Fahrenheit "  25
UNIT_E (sg)  "ppm"  = "part per million "  40
UNIT_E (pl)  "ppm"  = "parts per million "  40
UNIT_E (sg|pl)  "pc"  = "percent "  35  :AFTER "\d"

# 5'11"
FEET_MARK_E ()  "'"   "fˈʊt " = "foot "  10  :AFTER "(?<!\d)\d" :BEFORE "\d\d?(?!\d)"
INCH_MARK_E ()  "\""  ""  0
INCH_MARK_E ()  "''"  ""  0
INCH_MARK_E ()  "”"   ""  0

# Length, area and volume
UNIT_E (sg)  "km"  = "kilometre "  30
UNIT_E (pl)  "km"  = "kilometres "  30
UNIT_E (sg)  "m"  = "metre "  35
UNIT_E (pl)  "m"  = "metres "  35
UNIT_E (sg)  "cm"  = "centimetre "  40
UNIT_E (pl)  "cm"  = "centimetres "  40
UNIT_E (sg)  "mm"  = "millimetre "  40
UNIT_E (pl)  "mm"  = "millimetres "  40
UNIT_E (sg)  "µm"  = "micrometre "  40
UNIT_E (pl)  "µm"  = "micrometres "  40
UNIT_E (sg)  "μm"  = "micrometre "  40
UNIT_E (pl)  "μm"  = "micrometres "  40
UNIT_E (sg)  "nm"  = "nanometre "  40
UNIT_E (pl)  "nm"  = "nanometres "  40
UNIT_E (sg)  "mi"  = "mile "  40
UNIT_E (pl)  "mi"  = "miles "  40
UNIT_E (sg)  "yd"  = "yard "  40
UNIT_E (pl)  "yd"  = "yards "  40
UNIT_E (sg)  "yds"  = "yard "  40
UNIT_E (pl)  "yds"  = "yards "  40
UNIT_E (sg)  "ft"  = "foot "  40
UNIT_E (pl)  "ft"  = "feet "  40
UNIT_E (sg)  "km²"  = "square kilometre "  40
UNIT_E (pl)  "km²"  = "square kilometres "  40
UNIT_E (sg)  "km2"  = "square kilometre "  40
UNIT_E (pl)  "km2"  = "square kilometres "  40
UNIT_E (sg)  "sq km"  = "square kilometre "  40
UNIT_E (pl)  "sq km"  = "square kilometres "  40
UNIT_E (sg)  "m²"  = "square metre "  40
UNIT_E (pl)  "m²"  = "square metres "  40
UNIT_E (sg)  "m2"  = "square metre "  40
UNIT_E (pl)  "m2"  = "square metres "  40
UNIT_E (sg)  "sq m"  = "square metre "  40
UNIT_E (pl)  "sq m"  = "square metres "  40
UNIT_E (sg)  "cm²"  = "square centimetre "  40
UNIT_E (pl)  "cm²"  = "square centimetres "  40
UNIT_E (sg)  "cm2"  = "square centimetre "  40
UNIT_E (pl)  "cm2"  = "square centimetres "  40
UNIT_E (sg)  "sq ft"  = "square foot "  40
UNIT_E (pl)  "sq ft"  = "square feet "  40
UNIT_E (sg)  "ft²"  = "square foot "  40
UNIT_E (pl)  "ft²"  = "square feet "  40
UNIT_E (sg)  "sq mi"  = "square mile "  40
UNIT_E (pl)  "sq mi"  = "square miles "  40
UNIT_E (sg)  "ha"  = "hectare "  40
UNIT_E (pl)  "ha"  = "hectares "  40
UNIT_E (sg)  "m³"  = "cubic metre "  40
UNIT_E (pl)  "m³"  = "cubic metres "  40
UNIT_E (sg)  "m3"  = "cubic metre "  40
UNIT_E (pl)  "m3"  = "cubic metres "  40
UNIT_E (sg)  "cm³"  = "cubic centimetre "  40
UNIT_E (pl)  "cm³"  = "cubic centimetres "  40
UNIT_E (sg)  "cm3"  = "cubic centimetre "  40
UNIT_E (pl)  "cm3"  = "cubic centimetres "  40
UNIT_E (sg)  "km³"  = "cubic kilometre "  40
UNIT_E (pl)  "km³"  = "cubic kilometres "  40
UNIT_E (sg)  "l"  = "litre "  50
UNIT_E (pl)  "l"  = "litres "  50
UNIT_E (sg)  "ml"  = "millilitre "  40
UNIT_E (pl)  "ml"  = "millilitres "  40
UNIT_E (sg)  "cl"  = "centilitre "  40
UNIT_E (pl)  "cl"  = "centilitres "  40
UNIT_E (sg)  "dl"  = "decilitre "  40
UNIT_E (pl)  "dl"  = "decilitres "  40
UNIT_E (sg)  "gal"  = "gallon "  40
UNIT_E (pl)  "gal"  = "gallons "  40
UNIT_E (sg)  "fl oz"  = "fluid ounce "  40
UNIT_E (pl)  "fl oz"  = "fluid ounces "  40
UNIT_E (sg)  "tsp"  = "teaspoon "  40
UNIT_E (pl)  "tsp"  = "teaspoons "  40
UNIT_E (sg)  "tbsp"  = "tablespoon "  40
UNIT_E (pl)  "tbsp"  = "tablespoons "  40
UNIT_E (sg)  "in"  = "inch "  45  :AFTER "\d ?"
UNIT_E (pl)  "in"  = "inches "  45  :AFTER "\d ?"

# Weight
UNIT_E (sg)  "kg"  = "kilogram "  35
UNIT_E (pl)  "kg"  = "kilograms "  35
UNIT_E (sg)  "g"  = "gram "  45
UNIT_E (pl)  "g"  = "grams "  45
UNIT_E (sg)  "mg"  = "milligram "  40
UNIT_E (pl)  "mg"  = "milligrams "  40
UNIT_E (sg)  "µg"  = "microgram "  40
UNIT_E (pl)  "µg"  = "micrograms "  40
UNIT_E (sg)  "μg"  = "microgram "  40
UNIT_E (pl)  "μg"  = "micrograms "  40
UNIT_E (sg)  "mcg"  = "microgram "  40
UNIT_E (pl)  "mcg"  = "micrograms "  40
UNIT_E (sg)  "t"  = "tonne "  60
UNIT_E (pl)  "t"  = "tonnes "  60
UNIT_E (sg)  "lb"  = "pound "  40
UNIT_E (pl)  "lb"  = "pounds "  40
UNIT_E (sg)  "lbs"  = "pound "  40
UNIT_E (pl)  "lbs"  = "pounds "  40
UNIT_E (sg)  "oz"  = "ounce "  40
UNIT_E (pl)  "oz"  = "ounces "  40

# Time and speed
UNIT_E (sg)  "h"  = "hour "  45
UNIT_E (pl)  "h"  = "hours "  45
UNIT_E (sg)  "hr"  = "hour "  45
UNIT_E (pl)  "hr"  = "hours "  45
UNIT_E (sg)  "hrs"  = "hour "  45
UNIT_E (pl)  "hrs"  = "hours "  45
UNIT_E (sg)  "min"  = "minute "  40
UNIT_E (pl)  "min"  = "minutes "  40
UNIT_E (sg)  "mins"  = "minute "  40
UNIT_E (pl)  "mins"  = "minutes "  40
UNIT_E (sg)  "sec"  = "second "  40
UNIT_E (pl)  "sec"  = "seconds "  40
UNIT_E (sg)  "secs"  = "second "  40
UNIT_E (pl)  "secs"  = "seconds "  40
UNIT_E (sg)  "s"  = "second "  60
UNIT_E (pl)  "s"  = "seconds "  60
UNIT_E (sg)  "ms"  = "millisecond "  40
UNIT_E (pl)  "ms"  = "milliseconds "  40
UNIT_E (sg)  "ns"  = "nanosecond "  40
UNIT_E (pl)  "ns"  = "nanoseconds "  40
UNIT_E (sg)  "yr"  = "year "  40
UNIT_E (pl)  "yr"  = "years "  40
UNIT_E (sg)  "yrs"  = "year "  40
UNIT_E (pl)  "yrs"  = "years "  40
UNIT_E (sg)  "wk"  = "week "  40
UNIT_E (pl)  "wk"  = "weeks "  40
UNIT_E (sg)  "wks"  = "week "  40
UNIT_E (pl)  "wks"  = "weeks "  40
UNIT_E (sg)  "mph"  = "mile per hour "  40
UNIT_E (pl)  "mph"  = "miles per hour "  40
UNIT_E (sg)  "kph"  = "kilometre per hour "  40
UNIT_E (pl)  "kph"  = "kilometres per hour "  40
UNIT_E (sg)  "kmh"  = "kilometre per hour "  40
UNIT_E (pl)  "kmh"  = "kilometres per hour "  40
UNIT_E (sg)  "mpg"  = "mile per gallon "  40
UNIT_E (pl)  "mpg"  = "miles per gallon "  40
UNIT_E (sg)  "rpm"  = "revolution per minute "  40
UNIT_E (pl)  "rpm"  = "revolutions per minute "  40
UNIT_E (sg)  "bpm"  = "beat per minute "  40
UNIT_E (pl)  "bpm"  = "beats per minute "  40
UNIT_E (sg)  "fps"  = "frame per second "  40
UNIT_E (pl)  "fps"  = "frames per second "  40
UNIT_E (sg)  "kn"  = "knot "  55
UNIT_E (pl)  "kn"  = "knots "  55

# Energy and waves
UNIT_E (sg)  "W"  = "watt "  38
UNIT_E (pl)  "W"  = "watts "  38
UNIT_E (sg)  "kW"  = "kilowatt "  40
UNIT_E (pl)  "kW"  = "kilowatts "  40
UNIT_E (sg)  "MW"  = "megawatt "  40
UNIT_E (pl)  "MW"  = "megawatts "  40
UNIT_E (sg)  "GW"  = "gigawatt "  40
UNIT_E (pl)  "GW"  = "gigawatts "  40
UNIT_E (sg)  "kWh"  = "kilowatt hour "  40
UNIT_E (pl)  "kWh"  = "kilowatt hours "  40
UNIT_E (sg)  "MWh"  = "megawatt hour "  40
UNIT_E (pl)  "MWh"  = "megawatt hours "  40
UNIT_E (sg)  "GWh"  = "gigawatt hour "  40
UNIT_E (pl)  "GWh"  = "gigawatt hours "  40
UNIT_E (sg)  "V"  = "volt "  38
UNIT_E (pl)  "V"  = "volts "  38
UNIT_E (sg)  "kV"  = "kilovolt "  40
UNIT_E (pl)  "kV"  = "kilovolts "  40
UNIT_E (sg)  "mA"  = "milliamp "  40
UNIT_E (pl)  "mA"  = "milliamps "  40
UNIT_E (sg)  "mAh"  = "milliamp hour "  40
UNIT_E (pl)  "mAh"  = "milliamp hours "  40
UNIT_E (sg)  "Ω"  = "ohm "  40
UNIT_E (pl)  "Ω"  = "ohms "  40
UNIT_E (sg)  "kJ"  = "kilojoule "  40
UNIT_E (pl)  "kJ"  = "kilojoules "  40
UNIT_E (sg)  "kcal"  = "kilocalorie "  40
UNIT_E (pl)  "kcal"  = "kilocalories "  40
UNIT_E (sg)  "cal"  = "calorie "  40
UNIT_E (pl)  "cal"  = "calories "  40
UNIT_E (sg|pl)  "hp"  = "horsepower "  40
UNIT_E (sg|pl)  "Hz"  = "hertz "  40
UNIT_E (sg|pl)  "kHz"  = "kilohertz "  40
UNIT_E (sg|pl)  "MHz"  = "megahertz "  40
UNIT_E (sg|pl)  "GHz"  = "gigahertz "  40
UNIT_E (sg)  "dB"  = "decibel "  40
UNIT_E (pl)  "dB"  = "decibels "  40
UNIT_E (sg)  "hPa"  = "hectopascal "  40
UNIT_E (pl)  "hPa"  = "hectopascals "  40
UNIT_E (sg)  "kPa"  = "kilopascal "  40
UNIT_E (pl)  "kPa"  = "kilopascals "  40

# Data
UNIT_E (sg)  "kB"  = "kilobyte "  40
UNIT_E (pl)  "kB"  = "kilobytes "  40
UNIT_E (sg)  "MB"  = "megabyte "  40
UNIT_E (pl)  "MB"  = "megabytes "  40
UNIT_E (sg)  "GB"  = "gigabyte "  40
UNIT_E (pl)  "GB"  = "gigabytes "  40
UNIT_E (sg)  "TB"  = "terabyte "  40
UNIT_E (pl)  "TB"  = "terabytes "  40
UNIT_E (sg)  "kbps"  = "kilobit per second "  40
UNIT_E (pl)  "kbps"  = "kilobits per second "  40
UNIT_E (sg)  "Mbps"  = "megabit per second "  40
UNIT_E (pl)  "Mbps"  = "megabits per second "  40
UNIT_E (sg)  "Gbps"  = "gigabit per second "  40
UNIT_E (pl)  "Gbps"  = "gigabits per second "  40
UNIT_E (sg)  "px"  = "pixel "  40
UNIT_E (pl)  "px"  = "pixels "  40
UNIT_E (sg)  "pts"  = "point "  40
UNIT_E (pl)  "pts"  = "points "  40

# Money after its amount: 20 €, 50p
UNIT_E (sg)  "€"  = "euro "  40
UNIT_E (pl)  "€"  = "euros "  40
UNIT_E (sg)  "EUR"  = "euro "  40
UNIT_E (pl)  "EUR"  = "euros "  40
UNIT_E (sg)  "$"  = "dollar "  40
UNIT_E (pl)  "$"  = "dollars "  40
UNIT_E (sg)  "USD"  = "dollar "  40
UNIT_E (pl)  "USD"  = "dollars "  40
UNIT_E (sg)  "£"  = "pound "  40
UNIT_E (pl)  "£"  = "pounds "  40
UNIT_E (sg)  "GBP"  = "pound "  40
UNIT_E (pl)  "GBP"  = "pounds "  40
UNIT_E (sg)  "CHF"  = "Swiss franc "  40
UNIT_E (pl)  "CHF"  = "Swiss francs "  40
UNIT_E (sg)  "¢"  = "cent "  40
UNIT_E (pl)  "¢"  = "cents "  40
UNIT_E (sg)  "p"  = "penny "  50
UNIT_E (pl)  "p"  = "pence "  50

# $5 million, £2bn, 10k
MAGNITUDE_GAP_E ()  " "  ""  0  :AFTER "\d" :BEFORE "(?i:thousand|[mb]illion|trillion|bn|mn)\b"
MAGNITUDE_E ()  "thousand"  = "thousand "  25
MAGNITUDE_E ()  "million"  = "million "  25
MAGNITUDE_E ()  "billion"  = "billion "  25
MAGNITUDE_E ()  "trillion"  = "trillion "  25
MAGNITUDE_E ()  "bn"  = "billion "  25
MAGNITUDE_E ()  "mn"  = "million "  35
MAGNITUDE_E ()  "tn"  = "trillion "  35
MAGNITUDE_E ()  "M"  = "million "  22  :AFTER "\d"
MAGNITUDE_E ()  "k"  = "thousand "  35  :AFTER "\d"
MAGNITUDE_E ()  "m"  = "million "  20  :AFTER "[$£€¥][\d.,]+ ?"
MAGNITUDE_E ()  "b"  = "billion "  20  :AFTER "[$£€¥][\d.,]+ ?"

# $3.50: the sign is silent, and the name follows the amount.
CURRENCY_SIGN_E (dollar)  "$"  "" = ""  20  :BEFORE "\.?\d"
CURRENCY_SIGN_E (dollar)  "US$"  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (dollar)  "USD "  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (dollar)  "A$"  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (dollar)  "C$"  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (dollar)  "$ "  "" = ""  30  :BEFORE "\d"
CURRENCY_E (dollar,sg)  ""  = "dollar "  0
CURRENCY_E (dollar,pl)  ""  = "dollars "  0
COIN_E (dollar,sg)  ""  = "cent "  0
COIN_E (dollar,pl)  ""  = "cents "  0

CURRENCY_SIGN_E (pound)  "£"  "" = ""  20  :BEFORE "\.?\d"
CURRENCY_SIGN_E (pound)  "GBP "  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (pound)  "£ "  "" = ""  30  :BEFORE "\d"
CURRENCY_E (pound,sg)  ""  = "pound "  0
CURRENCY_E (pound,pl)  ""  = "pounds "  0
COIN_E (pound,sg)  ""  = "penny "  0
COIN_E (pound,pl)  ""  = "pence "  0

CURRENCY_SIGN_E (euro)  "€"  "" = ""  20  :BEFORE "\.?\d"
CURRENCY_SIGN_E (euro)  "EUR "  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (euro)  "€ "  "" = ""  30  :BEFORE "\d"
CURRENCY_E (euro,sg)  ""  = "euro "  0
CURRENCY_E (euro,pl)  ""  = "euros "  0
COIN_E (euro,sg)  ""  = "cent "  0
COIN_E (euro,pl)  ""  = "cents "  0

CURRENCY_SIGN_E (franc)  "CHF "  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (franc)  "CHF"  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (franc)  "Fr. "  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (franc)  "SFr. "  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_E (franc,sg)  ""  = "franc "  0
CURRENCY_E (franc,pl)  ""  = "francs "  0
COIN_E (franc,sg)  ""  = "centime "  0
COIN_E (franc,pl)  ""  = "centimes "  0

CURRENCY_SIGN_E (yen)  "¥"  "" = ""  20  :BEFORE "\.?\d"
CURRENCY_SIGN_E (yen)  "JPY "  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (yen)  "¥ "  "" = ""  30  :BEFORE "\d"
CURRENCY_E (yen,sg)  ""  = "yen "  0
CURRENCY_E (yen,pl)  ""  = "yen "  0

CURRENCY_SIGN_E (rupee)  "₹"  "" = ""  20  :BEFORE "\.?\d"
CURRENCY_SIGN_E (rupee)  "Rs "  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (rupee)  "Rs. "  "" = ""  30  :BEFORE "\.?\d"
CURRENCY_SIGN_E (rupee)  "₹ "  "" = ""  30  :BEFORE "\d"
CURRENCY_E (rupee,sg)  ""  = "rupee "  0
CURRENCY_E (rupee,pl)  ""  = "rupees "  0

COIN_MARK_E ()  "."  "ˈænd " = "and "  5  :BEFORE "\d\d(?!\d)"
NO_WHOLE_E ()  "0."  "" = ""  15  :BEFORE "\d\d(?!\d)"
NO_WHOLE_E ()  "."   ""  15  :AFTER "[$£€]" :BEFORE "\d\d(?!\d)"
NO_COINS_E ()  ".00"  "" = ""  20
NO_COINS_E ()  ".–"   ""  20
NO_COINS_E ()  ".-"   ""  20
