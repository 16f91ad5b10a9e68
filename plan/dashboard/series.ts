import { parseDay } from "@refrakt/transform/dates";
import type { PlanEvent } from "../model/events.ts";
import { isRetired, isTask, type Item } from "../model/item.ts";
import { type Stage, stageOf, STAGES } from "../model/stages.ts";

/** How many work items and bugs were in each stage, at the end of each of some evenly spaced days. */
export interface Series {
  /** Without git, only the days written in the files are known. */
  from: "git" | "files";
  /** `counts` is in the order of `STAGES`. The last point is the plan as it is now. */
  points: { day: string; counts: number[] }[];
}

/** A move to a stage, or out of the plan. An empty day is before all others. */
interface Move {
  key: string;
  day: string;
  stage?: Stage;
}

const DAY = 86_400_000;
const MOST_POINTS = 40;

export function stagesOverTime(items: Item[], events: PlanEvent[]): Series {
  const tasks = items.filter((item) => isTask(item) && !isRetired(item));
  const committed = events.filter(isTask).reverse().map(({ id, date, kind, status }): Move => (
    {
      key: id,
      day: date.slice(0, 10),
      stage: kind === "deleted" || isRetired({ status }) ? undefined : stageOf(status),
    }
  ));
  // A plan that was committed all at once has no history worth the name.
  const from = new Set(committed.map(({ day }) => day)).size > 1 ? "git" : "files";
  const written = tasks.flatMap(writtenMoves);
  const moves = from === "git" || !written.some(({ day }) => day) ? committed : written;
  const days = moves.map(({ day }) => day).filter(Boolean).sort();
  if (!days.length) return { from, points: [] };

  const first = Date.parse(days[0]);
  const last = Date.parse(days.at(-1)!);
  const step = Math.ceil(((last - first) / DAY + 1) / MOST_POINTS) * DAY;
  const count = (stages: (Stage | undefined)[]): number[] =>
    STAGES.map((stage) => stages.filter((own) => own === stage).length);
  const points = [{ day: days.at(-1)!, counts: count(tasks.map(({ status }) => stageOf(status))) }];
  for (let time = last - step; time >= first; time -= step) {
    const day = new Date(time).toISOString().slice(0, 10);
    const stages = new Map(moves.filter((move) => move.day <= day).map(({ key, stage }) => [key, stage]));
    points.unshift({ day, counts: count([...stages.values()]) });
  }
  return { from, points };
}

/** A file tells when its item was made and finished, but not what came between. */
function writtenMoves({ status, attributes, completed }: Item, index: number): Move[] {
  const key = String(index);
  const stage = stageOf(status);
  const day = parseDay(attributes.created ?? "") ?? "";
  if (stage !== "done") return [{ key, day, stage: "planned" }];
  const finished = parseDay(completed ?? "");
  if (!finished) return [{ key, day, stage }];
  return [{ key, day, stage: "planned" }, { key, day: finished, stage }];
}
