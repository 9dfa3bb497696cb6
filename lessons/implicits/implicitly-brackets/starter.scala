def setting[S]: S = implicitly(S)

def loudness(implicit volume: Volume, equaliser: Equaliser): Int =
  setting(Equaliser).adjust(setting(Volume).level)
