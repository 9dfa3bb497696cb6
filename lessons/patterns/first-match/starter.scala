def call(server: Int, receiver: Int): String = (server, receiver) match {
  case (s, r) if s == r => "Level"
  case (s, r) if s > r => "Server leads"
  case (0, 0) => "Start"
}

println(call(0, 0))
println(call(7, 2))
