def tuner(radio: Radio) = knob(radio.station_=)

def volumeDial(radio: Radio) = knob[Int](notch => radio.volume = notch * 10)
