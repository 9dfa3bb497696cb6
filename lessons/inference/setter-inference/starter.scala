def tuner(radio: Radio) = knob(radio.station = _)

def volumeDial(radio: Radio) = knob(notch => radio.volume = notch * 10)
