// Jobs made of other jobs, for an utterance whose input or start is not known at once.
import type { Job } from "./connection.ts";
import type { Course, Place } from "./protocol.ts";

/** A job that can be asked and cancelled before it is there. */
export function laterJob<T>(coming: Promise<Job<T>>): Job<T> {
  // A failure is reported when the utterance's turn comes.
  const settled = coming.catch(() => undefined);
  return {
    next: (course) => coming.then((job) => job.next(course)),
    cancel: (reason) => void settled.then((job) => job?.cancel(reason)),
  };
}

/** A job whose start is at a place. */
export function startingAt<T>(job: Job<T>, start: Place | Promise<Place | undefined>): Job<T> {
  /** A job goes on for as long as it is given the same course. */
  const courses = new WeakMap<Course, Course>();
  return {
    cancel: job.cancel,
    async next(course) {
      const from = await start;
      if (course && !courses.has(course)) courses.set(course, { ...(from && { from }), ...course });
      return job.next(course && courses.get(course));
    },
  };
}
