class Keymap[K, V](val bindings: PartialFunction[K, V]) {
  def plus[K1 <: K](more: PartialFunction[K1, V]): Keymap[K1, V] =
    new Keymap(bindings.orElse(more))

  def press(key: K, unbound: K => V): V = bindings(key)
}
