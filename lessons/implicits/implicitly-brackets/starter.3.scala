def setting[S]: S = summon(S)

def loudness(using volume: Volume, equaliser: Equaliser): Int =
  setting(Equaliser).adjust(setting(Volume).level)
