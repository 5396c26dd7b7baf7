/** Stands in for the worker's entry. The job's one parameter says how to go wrong. */
export default function work({ params }) {
  const held = [];
  if (params === 'hoard') for (;;) held.push(new Array(1000).fill(held.length));
  if (params === 'exit') process.exit(3);
  if (params === 'spin') for (;;);
  return { result: 'well' };
}
