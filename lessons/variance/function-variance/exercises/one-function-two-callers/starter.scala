val wrap: Book => Box = item => new GiftBox(item.name)

println(post(wrap))
println(giveAway(wrap))
