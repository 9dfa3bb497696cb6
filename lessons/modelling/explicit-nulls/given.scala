class Contact(val name: String, var nickname: String | Null)
