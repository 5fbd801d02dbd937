import { teacher as heart } from "../heart/teacher.ts";
import type { Teacher } from "../teacher/teacher.ts";

/** How the corpus of `john` is read: as `heart`'s is, by a man who needs no slowing down. */
export const teacher: Teacher = { ...heart, speakers: ["am_michael"], speed: 1, median: 115 };
