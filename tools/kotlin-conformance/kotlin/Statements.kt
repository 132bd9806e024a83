typealias Action = Node.() -> Any?
typealias Statement = suspend Node.(Env) -> Any?

private val actions = jobActions + channelActions + hotFlowActions
private val statements = jobStatements + channelStatements + flowStatements

suspend fun Node.runBody(body: List<Node>, env: Env) {
    for (node in body) node.within(lexicalScope).traced { if (op in actions) actions.getValue(op)(this) else statements.getValue(op)(this, env) }
}

fun Node.handle(value: Any?) {
    note("handles", value)
    for (node in handler.orEmpty()) node.traced { actions.getValue(op)(this) }
}

suspend fun Node.visit(value: Any?, env: Env) {
    note("sees", value)
    runBody(body, env)
}

private inline fun Node.traced(perform: Node.() -> Any?) {
    if (!admit()) return
    try {
        note("gave", perform())
    } catch (failure: Throwable) {
        note("threw", failure)
        throw failure
    }
}
