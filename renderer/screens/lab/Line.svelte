<!-- A candidate's line, inside an SVG. Its dashes tell it apart as well as its colour. -->
<script lang="ts">
  const { index, points }: { index: number; points: string } = $props();

  const COLOURS = ['--text', '--sell', '--accent', '--warn', '--buy'];
  const DASHES = ['none', '7 4', '2 3', '10 3 2 3', '4 2', '14 4', '1 5', '8 2 2 2 2 2'];
</script>

<polyline
  {points}
  fill="none"
  stroke-width="1.8"
  stroke-dasharray={DASHES[index]}
  style:stroke="var({COLOURS[index % COLOURS.length]})"
/>
