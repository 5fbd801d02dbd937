import { beforeAll, expect, it } from "vitest";
import { loadVoiceSet } from "../../internal.ts";
import { planTask, tasksOfText } from "../../plan/tasks.ts";
import { plannedAhead } from "./ahead.ts";

let voiceSet;
let tasks;
let plans;
beforeAll(async () => {
  voiceSet = await loadVoiceSet({});
  tasks = [...tasksOfText(Array.from({ length: 40 }, (_, i) => `Gate ${i} is open now.`).join(" "), voiceSet, {})];
  plans = tasks.map((task) => planTask(task, voiceSet, {}));
});

it("gives each task's own plan and units, in order", () => {
  const ready = [...plannedAhead(tasks, voiceSet, {})];
  expect(ready).toMatchObject(plans);
  const { selector } = voiceSet.get(undefined);
  expect(ready.map(({ choice }) => choice.units)).toEqual(plans.map(({ planned }) => selector.select(planned)));
});

it("plans the first sentence alone, and never gets far ahead", () => {
  let read = 0;
  function* counted() {
    for (const task of tasks) {
      read++;
      yield task;
    }
  }
  const leads = Array.from(plannedAhead(counted(), voiceSet, {}), (_, given) => read - given - 1);
  expect(leads[0]).toBe(0);
  expect(Math.max(...leads)).toBeGreaterThan(4);
  expect(Math.max(...leads)).toBeLessThan(20);
});

it.each(["reading", "planning"])("gives all that comes before a failure in %s", (stage) => {
  for (const sound of [0, 1, 5, 22, 23]) {
    function* failing() {
      yield* tasks.slice(0, sound);
      if (stage === "reading") throw new TypeError("unreadable");
      yield { ...tasks[sound], segment: { ...tasks[sound].segment, voice: "nobody" } };
      yield* tasks;
    }
    const given = [];
    expect(() => {
      for (const task of plannedAhead(failing(), voiceSet, {})) given.push(planTask(task, voiceSet, {}));
    }).toThrow(TypeError);
    expect(given).toMatchObject(plans.slice(0, sound));
  }
});
