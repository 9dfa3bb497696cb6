def call(server: Int, receiver: Int): String = (server, receiver) match {
  case (0, 0) => "Start"
  case (s, r) if s == r => "Level"
  case (s, r) if s.max(r) >= 7 && (s - r).abs >= 2 => "Over"
  case (s, r) if s > r => "Server leads"
  case _ => "Receiver leads"
}

println(call(0, 0))
println(call(7, 2))
