def anyoneToCall(late: Map[String, Int]): Boolean =
  late.exists { case (name, days) => name != "staff" && days > 14 }

def fines(late: Map[String, Int]): Map[String, Int] =
  late.collect { case (name, days) if days > 0 => name -> days * 20 }

println(fines(Map("Al" -> 2, "Bo" -> 0)))
