class Clock

class Siren(tone: String)

def ringAll(alarms: List[Clock]): List[String] = Nil

println(ringAll(List(new Clock, new Siren("Woo"))))
