import { locked } from "../../locked.js"

export const GET = async () => new Response(await locked())
