#!/usr/bin/env node
import v8 from "node:v8";
import { addBuildVoice } from "./commands/build-voice.ts";
import { addInspect } from "./commands/inspect.ts";
import { addPlan } from "./commands/plan.ts";
import { addPronounce } from "./commands/pronounce.ts";
import { addSay } from "./commands/say.ts";
import { addScript } from "./commands/script.ts";
import { addServe } from "./commands/serve.ts";
import { addStudio } from "./commands/studio.ts";
import { addUpgradeVoice } from "./commands/upgrade-voice.ts";
import { addVoices } from "./commands/voices.ts";
import { runProgram } from "./program.ts";
import { tuneV8 } from "./start/v8-settings.ts";

const COMMANDS = [
  addSay,
  addVoices,
  addServe,
  addPlan,
  addPronounce,
  addStudio,
  addBuildVoice,
  addScript,
  addInspect,
  addUpgradeVoice,
];

tuneV8(v8);
await runProgram(COMMANDS);
