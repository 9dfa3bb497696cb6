def setting[S](implicit value: S): S = value

def loudness(implicit volume: Volume, equaliser: Equaliser): Int =
  setting[Equaliser].adjust(setting[Volume].level)
