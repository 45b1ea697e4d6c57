/** Small enough for progress to move, and for the threads to end together. */
const BATCH = 16

/** One tool's files, which any number of threads can work through. */
export interface Queue<Thread> {
  /** `run` may add to them. */
  readonly files: readonly string[]
  /** A thread for this tool: one that is idle, or else a new one. */
  take(): Thread
  release(thread: Thread): void
  /** Never rejects. It gives `alone` if more threads would repeat work, and `stop` after a failure. */
  run(thread: Thread, files: readonly string[]): Promise<'alone' | 'stop' | undefined>
}

interface State<Thread> {
  readonly queue: Queue<Thread>
  next: number
  threads: number
  isAlone: boolean
  /** How long a thread's first batch took, most of which is loading the tool. */
  startMs: number
  /** The time and the files of the later batches. */
  ms: number
  timed: number
}

/**
 * Works through the queues on at most `cores` threads. Each queue gets one thread. A spare core
 * goes to the queue with most work left, once that is seen to outweigh loading the tool again.
 */
export function schedule<Thread>(queues: readonly Queue<Thread>[], cores: number): Promise<void> {
  const states = queues.map((queue): State<Thread> => ({
    queue,
    next: 0,
    threads: 0,
    isAlone: false,
    startMs: 0,
    ms: 0,
    timed: 0,
  }))
  let busy = 0

  return new Promise((resolve) => {
    function staff(): void {
      while (busy < cores) {
        const [neediest] = states
          .filter((state) => needOf(state) > 0)
          .sort((a, b) => Math.sign(needOf(b) - needOf(a)) || 0)
        if (!neediest) break
        void work(neediest)
      }
      if (busy === 0) resolve()
    }

    async function work(state: State<Thread>): Promise<void> {
      const { queue } = state
      busy++
      state.threads++
      const thread = queue.take()
      for (let isFirst = true; state.next < queue.files.length; isFirst = false) {
        const files = queue.files.slice(state.next, state.next + BATCH)
        state.next += files.length
        const start = performance.now()
        const verdict = await queue.run(thread, files)
        const ms = performance.now() - start
        if (isFirst) state.startMs = Math.max(state.startMs, ms)
        else Object.assign(state, { ms: state.ms + ms, timed: state.timed + files.length })
        if (verdict === 'alone') state.isAlone = true
        if (verdict === 'stop') state.next = queue.files.length
        staff()
      }
      queue.release(thread)
      state.threads--
      busy--
      staff()
    }

    staff()
  })
}

/** The milliseconds that one more thread would have for useful work. */
function needOf<Thread>({
  queue,
  next,
  threads,
  isAlone,
  startMs,
  ms,
  timed,
}: State<Thread>): number {
  const left = queue.files.length - next
  if (left <= 0) return 0
  if (threads === 0) return Infinity
  // A new thread also runs slowly until its code has been optimised, hence twice the start.
  return isAlone || timed === 0 ? 0 : (left * ms) / timed / threads - 2 * startMs
}
