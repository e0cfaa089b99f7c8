let ticket = 0;

export function nextTicket(): number {
  return ++ticket;
}

export function larger(a: number, b: number): number {
  return Math.max(a, b);
}
