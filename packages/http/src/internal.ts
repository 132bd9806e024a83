// What `korou/node` builds its handlers on.
export { awaitAnswer } from "./awaitAnswer.ts"
export { REQUEST } from "./FetchCoroutine.ts"
export { fetchHosts } from "./fetchHosts.ts"
