def setting[S](using value: S): S = value

def loudness(using volume: Volume, equaliser: Equaliser): Int =
  setting[Equaliser].adjust(setting[Volume].level)
