import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import { finish, type Steps } from "./steps.js";

/** The host's real time, in milliseconds. */
export interface Timers {
  now(): number;
  /** Returns the function that cancels it. */
  schedule(delay: number, callback: () => void): () => void;
}

interface Alarm {
  due: number;
  /** 0 for one that rings once. */
  readonly interval: number;
  readonly ring: () => void;
}

/** Rings an alarm. In an advance, it must deal with what that posts before time moves on. */
type Ringer = (ring: () => void, isAdvancing: boolean) => void;

/** A shorter interval would keep the server busy for one session. */
const MIN_INTERVAL = 10;
export const MAX_RINGS = 100_000;

/** A session's time, in milliseconds since it began. It follows real time until it is paused. */
export class Clock {
  readonly #timers: Timers;
  readonly #ringer: Ringer;
  readonly #alarms = new Set<Alarm>();
  /** The time while paused; otherwise what to add to real time. */
  #offset: number;
  #paused = false;
  #cancelWake: (() => void) | undefined;

  constructor(timers: Timers, ringer: Ringer) {
    this.#timers = timers;
    this.#ringer = ringer;
    this.#offset = -timers.now();
  }

  now(): number {
    return this.#paused ? this.#offset : this.#offset + this.#timers.now();
  }

  /** Be's `system_time()`: whole microseconds. */
  systemTime(): number {
    return Math.round(this.now() * 1000);
  }

  isPaused(): boolean {
    return this.#paused;
  }

  pause(): void {
    this.#set(this.now(), true);
  }

  resume(): void {
    this.#set(this.now(), false);
  }

  /** Takes up a stored session's time. Alarms keep their distance from the present. */
  restore(time: number, paused: boolean): void {
    const shift = time - this.now();
    for (const alarm of this.#alarms) alarm.due += shift;
    this.#set(time, paused);
  }

  /** Moves time on, and rings each alarm at its own moment on the way. */
  advance(milliseconds: number): void {
    finish(this.advanceSteps(milliseconds));
  }

  *advanceSteps(milliseconds: number): Steps {
    if (!(milliseconds >= 0 && Number.isFinite(milliseconds))) {
      throw new StatusError(B_BAD_VALUE, `The clock cannot advance by ${milliseconds} ms.`);
    }
    const [wasPaused, end] = [this.#paused, this.now() + milliseconds];
    let rings = 0;
    for (const { interval } of this.#alarms) rings += interval ? milliseconds / interval : 1;
    if (rings > MAX_RINGS) {
      const limit = `the limit of ${MAX_RINGS} timers in one advance`;
      throw new StatusError(B_BAD_VALUE, `Advancing by ${milliseconds} ms would pass ${limit}.`);
    }
    this.pause();
    for (let left = MAX_RINGS; left > 0; left--) {
      const alarm = this.#earliest();
      if (!alarm || alarm.due > end + 1e-6) break;
      this.#offset = Math.max(this.#offset, alarm.due);
      this.#ringer(this.#take(alarm, alarm.due), true);
      yield;
    }
    this.#set(end, wasPaused);
  }

  /** Calls back once. Returns the function that cancels it. */
  after(delay: number, ring: () => void): () => void {
    return this.#add({ due: this.now() + delay, interval: 0, ring });
  }

  every(interval: number, ring: () => void): () => void {
    interval = Math.max(interval, MIN_INTERVAL);
    return this.#add({ due: this.now() + interval, interval, ring });
  }

  dispose(): void {
    this.#alarms.clear();
    this.pause();
  }

  #add(alarm: Alarm): () => void {
    this.#alarms.add(alarm);
    this.#arm();
    return () => {
      if (this.#alarms.delete(alarm)) this.#arm();
    };
  }

  #set(time: number, paused: boolean): void {
    this.#paused = paused;
    this.#offset = paused ? time : time - this.#timers.now();
    this.#arm();
  }

  #earliest(): Alarm | undefined {
    let earliest: Alarm | undefined;
    for (const alarm of this.#alarms) if (!earliest || alarm.due < earliest.due) earliest = alarm;
    return earliest;
  }

  /** Sets an alarm for its next time, if it has one, and returns what to ring. */
  #take(alarm: Alarm, time: number): () => void {
    if (alarm.interval) alarm.due = time + alarm.interval;
    else this.#alarms.delete(alarm);
    return alarm.ring;
  }

  #arm(): void {
    this.#cancelWake?.();
    this.#cancelWake = undefined;
    const alarm = this.#paused ? undefined : this.#earliest();
    if (!alarm) return;
    const delay = Math.min(Math.max(0, alarm.due - this.now()), 2 ** 31 - 1);
    this.#cancelWake = this.#timers.schedule(delay, () => {
      const late = this.now() - alarm.due;
      // An alarm keeps its beat, but after a stall it skips the beats that it missed.
      const time = late < alarm.interval ? alarm.due : this.now();
      if (late > -1) this.#ringer(this.#take(alarm, time), false);
      this.#arm();
    });
  }
}
