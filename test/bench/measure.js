export function median(values) {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Runs each contender in turn, round after round, so that a slow moment of the machine hits them all. Each
 * gives its own time in milliseconds. Returns their medians.
 */
export async function interleaved(contenders, rounds, warmUps = 0) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const time = await run();
      if (round >= 0) times[name].push(time);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, its]) => [name, median(its)]));
}

/** The milliseconds of CPU time that `work` takes in this process, with its garbage collector's threads. */
export function cpuTime(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/**
 * The milliseconds of CPU time that a page's main thread spends on `work`: scripts, styles, layout and paint. Unlike
 * the clock, it leaves out waiting, and whatever else the machine does.
 */
export async function mainThreadTime(session, work) {
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const start = await spent();
  await work();
  const time = ((await spent()) - start) * 1000;
  await session.send('Performance.disable');
  return time;
}

const ms = (time) => `${Number(time.toPrecision(3))} ms`;

/** A row that says how many times as fast as `theirs` we are. */
export const faster = (work, ours, theirs, target) => ({
  work,
  ours: ms(ours),
  theirs: ms(theirs),
  result: `${(theirs / ours).toFixed(1)}× as fast`,
  target: target ? `at least ${target}×` : '',
  isMet: !target || theirs / ours >= target,
});

/** A row that says how many times as long as `baseline` we take. */
export const longer = (work, ours, baseline, target) => ({
  work,
  ours: ms(ours),
  theirs: ms(baseline),
  result: `${(ours / baseline).toFixed(2)}× as long`,
  target: target ? `at most ${target}×` : '',
  isMet: !target || ours / baseline <= target,
});
