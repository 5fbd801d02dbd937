export { ThreadPool } from "./pool.ts";
export { serve } from "./serve.ts";
export { inSharedMemory } from "./shared-memory.ts";
