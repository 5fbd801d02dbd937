#!/usr/bin/env node
import { Command } from "commander";
import { version } from "../../../package.json";
import { addBuildVoice } from "./commands/build-voice.ts";
import { addInspect } from "./commands/inspect.ts";
import { addPlan } from "./commands/plan.ts";
import { addPronounce } from "./commands/pronounce.ts";
import { addSay } from "./commands/say.ts";
import { addScript } from "./commands/script.ts";
import { addUpgradeVoice } from "./commands/upgrade-voice.ts";
import { releaseStdin } from "./input.ts";
import { runCommand } from "./run-command.ts";
import { tuneV8 } from "./v8-settings.ts";

const COMMANDS = [addSay, addPlan, addPronounce, addBuildVoice, addScript, addInspect, addUpgradeVoice];

const EXAMPLES = `
Examples:
  syntagm say "Hello, how are you today?" -o hello.wav
  syntagm say -f chapter.txt --rate 1.2 -o chapter.wav
  syntagm build-voice recordings --language en -o me.voice`;

tuneV8();
const program = new Command("syntagm")
  .description("Turn text into speech, and recordings into voices.")
  .version(version)
  .addHelpText("after", EXAMPLES);
for (const add of COMMANDS) add(program);

process.exitCode = await runCommand(program, process.argv.slice(2));
releaseStdin();
