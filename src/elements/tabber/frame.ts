type Write = (() => void) | void;
type Read = () => Write[];

const pending = new Set<Read>();
let frame = 0;

function flush(): void {
  const reads = [...pending];
  pending.clear();
  for (const write of reads.flatMap((read) => read())) write?.();
}

/** Runs `read` before the next paint. Every tabber reads before any writes, so layout is forced once. */
export function scheduleRead(read: Read): void {
  if (!pending.size) frame = requestAnimationFrame(flush);
  pending.add(read);
}

export function cancelRead(read: Read): void {
  if (pending.delete(read) && !pending.size) cancelAnimationFrame(frame);
}
