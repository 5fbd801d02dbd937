import { SIGNAL_MODULE } from "./core-module.ts";
import { compile, Instance } from "./instance.ts";

let instance: Instance | undefined;

/**
 * The thread's instance of the `signal` stage, which is compiled apart, with nothing allocated. A page or an encoder that only converts
 * samples then carries a kilobyte, and not the whole core.
 */
export function signalStage(): Instance {
  instance ??= new Instance(compile(SIGNAL_MODULE));
  instance.release();
  return instance;
}
