import { serve } from "@syntagm/threads";
import type { Request } from "./pool.ts";
import { runTask } from "./tasks.ts";

serve(({ name, input }: Request) => runTask(name, input));
