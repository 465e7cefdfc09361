NS_X ()   "研究生" "jantɕjuʂəŋ" 90
NS_X ()   "年龄"   "njanliŋ"    90
NS_X ()   "生命"   "ʂəŋmiŋ"     90
NS_X ()   "命"     "miŋ"        80
NS_X ()   "起源"   "tɕiɥan"     90
VS_X ()   "研究"   "jantɕju"    90
AS_X ()   "大"     "ta"         60
ADVS_X () "一般"   "ipan"       70
PROS_X () "他"     "ta"         50
ASPS_X () "在"     "tsai"       50
STOP_X () "。"     ""           30

# Words need no blank between them.
TRM_X () ""  "" 0
TRM_X () " " "" 0 :WORD_END
