import { locked } from "../locked.js"

export const dynamic = "force-dynamic"

export default async function Page() {
  return <p>{await locked()}</p>
}
