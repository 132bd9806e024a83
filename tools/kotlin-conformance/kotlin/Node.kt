import kotlinx.coroutines.CoroutineScope

/** One node of a program. program.ts describes the fields. */
@Suppress("UNCHECKED_CAST")
class Node(private val fields: Map<String, Any>, private val scope: CoroutineScope? = null) {
    val op get() = fields["op"] as String
    val id get() = fields["id"] as Int
    val uses get() = fields["uses"] as List<String>? ?: emptyList()
    val ms get() = (fields["ms"] as Int).toLong()
    val count get() = fields["count"] as Int
    val mode get() = fields["mode"] as String?
    val start get() = fields["start"] as String?
    val capacity get() = fields["capacity"] as Int
    val overflow get() = fields["overflow"] as String?
    val context get() = nodes("context") ?: emptyList()
    val body get() = nodes("body") ?: emptyList()
    val catch get() = nodes("catch")
    val finally get() = nodes("finally") ?: emptyList()
    val handler get() = nodes("handler")
    val clauses get() = nodes("clauses") ?: emptyList()
    val flow get() = nodes("flow")!!

    /** The implicit receiver that a `launch` written at this node would have. */
    val lexicalScope get() = scope!!

    fun within(scope: CoroutineScope) = Node(fields, scope)

    private fun nodes(name: String) = fields[name] as List<Node>?
}

/** Reads the JSON that the generator writes: no spaces, no escapes and only whole numbers. */
class NodeReader(text: String) {
    private val tokens = Regex("\"[^\"]*\"|-?\\d+|[\\[\\]{}]").findAll(text).map { it.value }.iterator()

    fun read(token: String = tokens.next()): Any = when (token[0]) {
        '[' -> until("]").map(::read).toList()
        '{' -> Node(until("}").associate { it.trim('"') to read() })
        '"' -> token.trim('"')
        else -> token.toInt()
    }

    private fun until(closing: String) = generateSequence { tokens.next().takeIf { it != closing } }
}
