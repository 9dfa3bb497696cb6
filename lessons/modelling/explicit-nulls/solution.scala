def shout(contact: Contact): String =
  val nickname = contact.nickname
  if nickname != null then nickname.toUpperCase else contact.name.toUpperCase

def setting(key: String): Option[String] =
  Option(System.getProperty(key))
