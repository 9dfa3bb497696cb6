def report(gauges: List[Gauge[Any]]): List[String] =
  gauges.map(gauge => s"${gauge.name}: ${gauge.reading}")

def switchOff(gauge: Gauge[?]): Unit = gauge.reading = "off"
