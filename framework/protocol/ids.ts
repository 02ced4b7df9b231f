import * as v from 'valibot';
import { Int } from '../content/intent-data';

/** Names one `ActivityRecord`, and its window. Only the process that runs it may use it. */
export const ActivityToken = v.pipe(Int, v.brand('ActivityToken'));
export type ActivityToken = v.InferOutput<typeof ActivityToken>;

export const TaskId = v.pipe(Int, v.brand('TaskId'));
export type TaskId = v.InferOutput<typeof TaskId>;

export const Pid = v.pipe(Int, v.brand('Pid'));
export type Pid = v.InferOutput<typeof Pid>;

export const ZYGOTE_PID = 300 as Pid;
export const SYSTEM_SERVER_PID = 500 as Pid;
export const FIRST_APP_PID = 1001 as Pid;
