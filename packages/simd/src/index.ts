export { Core, spareCore, takeCore } from "./core.ts";
export type { Address } from "./instance.ts";
export { signalStage } from "./signal-stage.ts";
