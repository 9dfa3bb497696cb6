val wrap: Item => GiftBox = item => new GiftBox(item.name)

println(post(wrap))
println(giveAway(wrap))
