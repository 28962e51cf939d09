import pLimit from 'p-limit';
import { Piscina } from 'piscina';
import { type Fault, reviveFault } from './faults.ts';
import type { JobCall, JobTable } from './serve-jobs.ts';

/** The thread died under a job, as when it runs out of memory. */
export class ThreadCrashError extends Error {
  override readonly name = 'ThreadCrashError';
  readonly outOfMemory: boolean;

  constructor(cause: NodeJS.ErrnoException) {
    super(cause.message, { cause });
    this.outOfMemory = cause.code === 'ERR_WORKER_OUT_OF_MEMORY';
  }
}

/** A share of the pool: it runs up to `threads` jobs at once, whatever the other crews do. */
export interface Crew<Jobs extends JobTable> {
  readonly threads: number;
  readonly busy: number;
  /** Aborting `signal` ends the job's thread. */
  run<Name extends keyof Jobs & string>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Jobs[Name]>>>;
}

export interface PoolOptions<CrewName extends string> {
  crews: Record<CrewName, number>;
  /** Threads that are always kept ready. The others start on demand, and end after a minute idle. */
  warmThreads: number;
  threadMemoryMb?: number;
  /** Runs the threads at a lower priority than the one that made the pool. */
  givesWay?: boolean;
}

export class Pool<Jobs extends JobTable, CrewName extends string> {
  readonly crews: Record<CrewName, Crew<Jobs>>;
  readonly #piscina: Piscina<JobCall, { output: never } | { fault: Fault }>;

  /** `workerFile` exports `serveJobs(jobs)` as its default. */
  constructor(workerFile: string, { crews, warmThreads, threadMemoryMb, givesWay }: PoolOptions<CrewName>) {
    const shares = Object.entries<number>(crews);
    this.#piscina = new Piscina({
      filename: workerFile,
      workerData: { givesWay },
      minThreads: warmThreads,
      maxThreads: shares.reduce((sum, [, threads]) => sum + threads, 0),
      idleTimeout: 60_000,
      // A thread that sleeps in Atomics.wait collects no garbage, and would keep a large task's memory.
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: threadMemoryMb },
    });
    const entries = shares.map(([name, threads]) => [name, this.#createCrew(threads)]);
    this.crews = Object.fromEntries(entries);
  }

  /** For trouble that fails no job: a thread that died idle and is replaced, or a fault that one reports. */
  onError(listener: (error: Error) => void): void {
    this.#piscina.on('error', listener).on('message', (fault: Fault) => listener(reviveFault(fault)));
  }

  /** Resolves once the warm threads have loaded their code. */
  async warmUp(): Promise<void> {
    const threads = { length: this.#piscina.minThreads };
    await Promise.all(Array.from(threads, () => this.#run({ name: 'warmUp', input: undefined })));
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
  }

  #createCrew(threads: number): Crew<Jobs> {
    const limit = pLimit(Math.max(1, threads));
    return {
      threads,
      get busy() {
        return limit.activeCount;
      },
      run: (name, input, signal) => limit(() => this.#run({ name, input }, signal)),
    };
  }

  async #run(call: JobCall, signal?: AbortSignal): Promise<never> {
    const reply = await this.#piscina.run(call, { signal }).catch((error: Error) => {
      signal?.throwIfAborted();
      throw new ThreadCrashError(error);
    });
    if ('fault' in reply) throw reviveFault(reply.fault);
    return reply.output;
  }
}
