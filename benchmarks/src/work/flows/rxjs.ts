import {
  BehaviorSubject,
  combineLatest,
  concatMap,
  filter,
  from,
  lastValueFrom,
  map,
  mergeMap,
  Observable,
  range,
  reduce,
  Subject,
  take,
} from "rxjs"
import type { Workloads } from "../../harness/model.ts"
import { arrayBelow, load, SUBSCRIBERS } from "../shared.ts"

function loaded(n: number): Observable<number> {
  return new Observable((subscriber) => {
    const emitAll = async () => {
      for (let i = 0; i < n && !subscriber.closed; i++) subscriber.next(await load(i))
    }
    emitAll().then(
      () => subscriber.complete(),
      (error) => subscriber.error(error),
    )
  })
}

function sumOf(source: Observable<number>): Promise<number> {
  return lastValueFrom(source.pipe(reduce((total, value) => total + value, 0)))
}

function mapAndFilter(source: Observable<number>): Promise<number> {
  return sumOf(
    source.pipe(
      map((x) => x * 3),
      filter((x) => x % 2 === 0),
    ),
  )
}

export const workloads: Workloads = {
  "map-filter": (n) => mapAndFilter(range(0, n)),

  "array-flow": (n) => mapAndFilter(from(arrayBelow(n))),

  "suspending-map": (n) => sumOf(range(0, n).pipe(concatMap((x) => load(x)))),

  "flat-map-merge": (n) => sumOf(range(0, n).pipe(mergeMap(() => loaded(10), 16))),

  combine: (n) => lastValueFrom(combineLatest([loaded(n), loaded(n)], (a, b) => a + b)),

  async state(n) {
    let total = 0
    const state = new BehaviorSubject(0)
    state.pipe(take(n + 1)).subscribe((value) => (total += value))
    for (let i = 0; i < n; i++) state.next(state.value + 1)
    return total
  },

  async broadcast(n) {
    let total = 0
    const events = new Subject<number>()
    for (let s = 0; s < SUBSCRIBERS; s++) events.pipe(take(n)).subscribe((value) => (total += value))
    for (let i = 0; i < n; i++) events.next(i)
    return total
  },
}
