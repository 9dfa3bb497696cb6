val rating: Prompt[Stars] = Line.expecting[Stars]

println(rating.ask("great", "11", "4"))
